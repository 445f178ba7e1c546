"""Jobs and readings as CSV that a spreadsheet in the user's language opens as it is."""

import csv
import io
import re

import gearcalc
from gearcalc.numbers import format_count
from gearcalc_tools.exchange.history import Batch
from handheld.store.jobs import Job
from handheld.store.reading import FROM_GAUGE

GUARD = "'"  # before a text that a spreadsheet would run or turn into something else
_NUMBER = re.compile(r"-?[0-9]*[.,]?[0-9]+")
_PLAIN_WHOLE = re.compile(r"[1-9][0-9]{0,10}")
_LIKE_A_NUMBER_OR_DATE = re.compile(r"[0-9.,:/eE% -]*[0-9][0-9.,:/eE% -]*")


def _text(text: str) -> str:
    runs = text.lstrip().startswith(("=", "+", "-", "@", GUARD))
    changes = _LIKE_A_NUMBER_OR_DATE.fullmatch(text) and not _PLAIN_WHOLE.fullmatch(text)
    return GUARD + text if runs or changes else text


def _figure(text: str, mark: str) -> str:
    text = text.replace(".", mark)
    return text if _NUMBER.fullmatch(text) else _text(text)


def _file(rows: list[list[str]], mark: str) -> bytes:
    """Where the comma is the decimal mark, spreadsheets expect semicolons. Excel needs the byte-order mark."""
    text = io.StringIO()
    csv.writer(text, delimiter=";" if mark == "," else ",").writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def jobs_csv(jobs: list[Job], mark: str) -> bytes:
    used = {name for job in jobs for name in job.texts}
    known = [name for name in gearcalc.CALCULATORS if any(job.calculator == name for job in jobs)]
    declared = [field.name for name in known for field in gearcalc.load(name).inputs if field.name in used]
    columns = list(dict.fromkeys(declared + sorted(used)))
    rows = [["number", "name", "calculator", *map(_text, columns)]]
    for job in jobs:
        inputs = [_figure(job.texts.get(name, ""), mark) for name in columns]
        rows.append([str(job.number), _text(job.name), _text(job.calculator), *inputs])
    return _file(rows, mark)


def readings_csv(batches: list[Batch], mark: str) -> bytes:
    rows = []
    for batch in batches:
        job = [str(batch.job.number), _text(batch.job.name), _text(batch.job.calculator), str(batch.number)]
        for part, one in enumerate(batch.readings, 1):
            sizes = [_figure(format_count(count, batch.inch), mark) for count in (one.count, one.low, one.high)]
            rest = ["in" if batch.inch else "mm", one.verdict(), "gauge" if one.flags & FROM_GAUGE else "keys"]
            rows.append([str(one.sequence), *job, str(part), *sizes, *rest])
    head = "sequence job name calculator batch part reading lower upper unit verdict source".split()
    return _file([head, *sorted(rows, key=lambda row: int(row[0]))], mark)
