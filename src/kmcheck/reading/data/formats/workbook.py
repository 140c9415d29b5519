"""Open the sheet of an Excel workbook that holds the data."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import count, islice
from typing import Any, BinaryIO

from openpyxl.reader.excel import ExcelReader

from kmcheck.reading.data.cells.text import DataCell, first_few, plain_cell, text_of
from kmcheck.reading.data.formats.header import TITLE_ROWS, HeaderScorer, find_header
from kmcheck.reading.data.formats.sheet import BLOCK_ROWS, CellBlock, DataSheet, WholeRows, block_of
from kmcheck.reading.data.formats.workbook_markup import SheetMarkup, read_markup
from kmcheck.reading.shared.limits import (
    check_workbook_size,
)
from kmcheck.reading.shared.refusal import Refusal, library_reading

MOST_ROWS = 2**20  # Excel's own limit.
_COMPUTE_ON_OPENING = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_KIND = "an .xlsx workbook"


def open_workbook(stream: BinaryIO, wanted: str | None, score_header: HeaderScorer) -> DataSheet:
    """Return the sheet that was asked for, or else the one visible sheet with such a header."""
    with library_reading(_KIND):
        check_workbook_size(stream)
        reader = ExcelReader(stream, read_only=True, data_only=True, keep_links=False)
        reader.read()
        parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
        sheets = _chosen(reader.wb.worksheets, wanted)
        tops = [list(islice(_rows(sheet), TITLE_ROWS)) for sheet in sheets]
    found = [find_header(top, score_header) for top in tops]
    best = max(range(len(sheets)), key=lambda number: found[number][0])
    sheet, (rank, index) = sheets[best], found[best]
    if index < 0:
        raise Refusal("is empty")
    alike = [
        other.title
        for other, (its, _) in zip(sheets, found, strict=True)
        if its.complete or (rank.matches and its[:3] == rank[:3])
    ]
    if len(alike) > 1:
        raise Refusal(f"several sheets hold such data; add --sheet with one of {first_few(alike)}")
    header = [text_of(cell) for cell in tops[best][index]]
    while not header[-1]:
        header.pop()
    with library_reading(_KIND):
        markup = _markup_of(stream, parts[sheet.title])
    notes = [f"the header is row {index + 1}; the rows above it are not read"] if index else []
    merged = [header[column] for column in markup.merged_columns(index + 2) if column < len(header)]
    notes += [f"a merged cell of {first_few(merged)} holds for each of its rows"] if merged else []
    blocks = partial(_blocks, sheet, markup, index + 1, header)
    kind = f"workbook, sheet {sheet.title}"
    return DataSheet(kind, header, blocks, notes=notes, may_lack_values=bool(markup.unsaved))


def _markup_of(stream: BinaryIO, part_name: str) -> SheetMarkup:
    """Find the sheet's merged cells and uncomputed formulas, which its values do not show."""
    with zipfile.ZipFile(stream) as archive, archive.open(part_name) as part:
        books = [name for name in archive.namelist() if name.endswith("workbook.xml")]
        awaits = any(_COMPUTE_ON_OPENING.search(archive.read(name)) for name in books)
        return read_markup(part, awaits_computing=awaits)


def _chosen(sheets: Sequence[Any], wanted: str | None) -> Sequence[Any]:
    """Return the sheet with this name or number, or without one all the visible sheets."""
    if not sheets:
        raise Refusal("has no sheet of cells")
    if wanted is None:
        return [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    named = [sheet for sheet in sheets if sheet.title.strip().lower() == wanted.strip().lower()]
    numbered = [sheet for number, sheet in enumerate(sheets, start=1) if str(number) == wanted]
    if not named + numbered:
        titles = first_few(sheet.title for sheet in sheets)
        raise Refusal(f"there is no sheet {wanted}; the sheets are {titles}")
    return (named + numbered)[:1]


def _rows(sheet: Any, width: int | None = None) -> Iterator[list[DataCell]]:
    """Yield the saved values of each row."""
    sheet.reset_dimensions()  # Some programs declare too few rows, and the rest would be lost.
    for number, row in enumerate(sheet.iter_rows(max_col=width, values_only=True), start=1):
        if number > MOST_ROWS:
            raise Refusal(f"has more than the {MOST_ROWS:,} rows that a sheet can hold")
        yield list(map(plain_cell, row))


def _blocks(
    sheet: Any, markup: SheetMarkup, header_row: int, header: Sequence[str], wanted: Sequence[int]
) -> Iterator[CellBlock]:
    """Yield the wanted columns of the rows below the header."""
    below = markup.applied(islice(_rows(sheet, len(header)), header_row, None), header_row + 1)
    for first in count(header_row + 1, BLOCK_ROWS):
        with library_reading(_KIND):
            rows = list(islice(below, BLOCK_ROWS))
        if not rows:
            return
        yield block_of(WholeRows(rows, range(first, first + len(rows))), header, wanted, "row")
