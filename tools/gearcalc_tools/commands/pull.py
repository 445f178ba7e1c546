"""Saves a handheld's jobs and readings as jobs.csv and readings.csv, and its last crash report if it has one.

The language sets the decimal mark and the separator. Nothing on the handheld changes.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from gearcalc_tools import paths
from gearcalc_tools.build.firmware import write_files
from gearcalc_tools.build.texts import wording
from gearcalc_tools.commands.options import add_language, add_source
from gearcalc_tools.errors import UserError
from gearcalc_tools.exchange.csv_out import jobs_csv, readings_csv
from gearcalc_tools.exchange.history import History
from gearcalc_tools.exchange.source import opened


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("into", type=Path, nargs="?", help="a folder; default: a new one, named by the date")
    add_source(parser)
    add_language(parser, None)
    parser.add_argument("--replace", action="store_true", help="write over the files of an earlier pull")


def run(options: Namespace) -> None:
    with opened(options.port, options.folder) as source:
        stored = source.read()
    history, into = History(stored), options.into or paths.dated("gearcalc")
    mark = wording(options.lang or history.language, False, ()).mark
    files = {"jobs.csv": jobs_csv(history.jobs, mark), "readings.csv": readings_csv(history.batches, mark)}
    files |= {name: stored[name] for name in stored if name == "crash.txt"}
    for name, data in files.items():
        if (into / name).exists() and (into / name).read_bytes() != data and not options.replace:
            raise UserError(f"{into / name} is there already. Give another folder, or --replace.")
    write_files(files, into)
    for damage in history.damage:
        print(damage, file=sys.stderr)
    readings = sum(len(batch.readings) for batch in history.batches)
    print(f"Wrote {', '.join(files)} in {into}. Jobs: {len(history.jobs)}. Readings: {readings}.")
