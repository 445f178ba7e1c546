"""Writes an inspection record that prints on A4.

Each batch starts a page, with the gear, its limits, the statistics, a control chart and the readings.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from gearcalc_tools import paths
from gearcalc_tools.commands.options import add_language, add_source
from gearcalc_tools.documents.page import write_page
from gearcalc_tools.documents.record import inspection_record
from gearcalc_tools.errors import UserError
from gearcalc_tools.exchange.history import History
from gearcalc_tools.exchange.source import opened


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, nargs="?", help="an HTML file; default: a new one, named by the date")
    add_source(parser)
    add_language(parser, None)
    parser.add_argument("--job", type=int, help="only this job's batches; 0 for readings without a job")
    parser.add_argument("--last", action="store_true", help="only the batch that was measured last")


def run(options: Namespace) -> None:
    with opened(options.port, options.folder) as source:
        history = History(source.read())
    if not history.batches:
        raise UserError("The log has no readings.", 1)
    batches = [batch for batch in history.batches if options.job in (None, batch.job.number)]
    if not batches:
        jobs = ", ".join(map(str, sorted({batch.job.number for batch in history.batches})))
        raise UserError(f"--job {options.job} has no readings. These have: {jobs}.")
    if options.last:
        batches = [max(batches, key=lambda batch: batch.readings[-1].sequence)]
    path = options.file or paths.dated("gearcalc-report", ".html")
    write_page(path, inspection_record(batches, options.lang or history.language, len(history.damage)))
    for damage in history.damage:
        print(damage, file=sys.stderr)
    print(f"Wrote {path}. Batches: {len(batches)}.")
