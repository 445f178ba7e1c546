"""A CSV file as people save it: finds its encoding, its separator and its header."""

import codecs
import csv
import io
import unicodedata
from pathlib import Path
from typing import NamedTuple

from gearcalc_tools.errors import UserError
from gearcalc_tools.exchange.csv_out import GUARD

LARGEST = 1_000_000
NUMBER_HEADINGS = ("number", "job", "no", "no.", "nr", "nr.")


class Grid(NamedTuple):
    """Rows are numbered as a spreadsheet shows them. `notes` tell what was assumed."""

    separator: str
    header_row: int
    header: list[str]
    rows: list[tuple[int, list[str]]]
    notes: list[str]


def folded(text: str) -> str:
    """Lower case, whether or not a Turkish keyboard made the capitals."""
    return text.replace("İ", "i").replace("ı", "i").lower()


def has_job_number(header: list[str], row: list[str]) -> bool:
    return any(folded(heading) in NUMBER_HEADINGS and cell.strip()[:1].isdigit() for heading, cell in zip(header, row))


def _decoded(path: Path, data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise UserError(f"{path} is a spreadsheet's own file. Save it as CSV.")
    if not encoding and data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif not encoding and data.count(0) > len(data) // 4:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    for trial in [encoding] if encoding else ["utf-8", "cp1254", "cp1252"]:
        try:
            text = data.decode(trial)
        except UnicodeError:
            continue
        except LookupError as error:
            raise UserError(f"--encoding {trial} is unknown. Give one like utf-8, cp1254 or cp1252.") from error
        # No file says its code page. These two differ in six letters, Turkish in one and Icelandic in the other.
        guessed = not encoding and trial != "utf-8"
        notes = [f"Read as Windows-{trial[2:]}. If the names look wrong, give --encoding cp1252 or another."] * guessed
        return unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a")), notes
    raise UserError(f"{path} is not text in {encoding or 'a known encoding'}. Save it as CSV, in UTF-8.")


def _rows(text: str, separator: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    rows = [[cell.strip().removeprefix(GUARD) for cell in row] for row in reader]
    return [(number, row) for number, row in enumerate(rows, 1) if any(row)]


def _header_at(rows: list[list[str]]) -> int | None:
    """The last likely row above the first job, as a title may say "Job" too."""
    found = None
    for at, row in enumerate(rows):
        if found is not None and has_job_number(rows[found], row):
            break
        if sum(map(bool, row)) > 2 and any(folded(cell) in NUMBER_HEADINGS for cell in row):
            found = at
    return found


def read_grid(path: Path, encoding: str | None = None) -> Grid:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST + 1)
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}.") from error
    if len(data) > LARGEST:
        raise UserError(f"{path} is over 1 MB, which no list of jobs is.")
    text, notes = _decoded(path, data, encoding)
    grids = []
    for separator in ",;\t":
        try:
            rows = _rows(text, separator)
        except csv.Error:
            continue
        at = _header_at([row for _, row in rows])
        if at is not None:
            grids.append(Grid(separator, *rows[at], rows[at + 1 :], notes))
    if not grids:
        raise UserError(f"{path} has no header row. It needs the columns number, name, calculator and the inputs.")
    return max(grids, key=lambda grid: len(grid.header))
