"""Workbooks. A number is read as its format shows it, which is its printed precision."""

import io
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.worksheet._reader import WorkSheetParser

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document, Line, Lines
from kmcheck.reading.printed.formats.building.grids import CellDraft, table_blocks
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder, is_caption
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.office.xlsx_numbers import shown
from kmcheck.reading.shared.limits import MOST_COLUMNS
from kmcheck.reading.shared.refusal import Refusal, library_reading

_CHARACTERS_AN_INDENT = 2

Rows = dict[int, list[CellDraft]]


def read(source: InputFile) -> list[Document]:
    blocks: list[Block] = []
    with library_reading("an .xlsx workbook"):
        book = openpyxl.load_workbook(
            io.BytesIO(source.content), read_only=True, keep_links=False, rich_text=True
        )
        for sheet in book.worksheets:
            place = Place(source.name, part=f"sheet {sheet.title}")
            for rows in _tables(_filled_rows(sheet, place)):
                blocks += _blocks(rows, place)
    return [Document(source.name, tuple(blocks))]


def _filled_rows(sheet: Any, place: Place) -> Rows:
    cells, merged = _parsed(sheet, saved_values=True)
    spans = {(one.min_row, one.min_col): one.size for one in merged}
    rows: Rows = {}
    for cell, typed in zip(cells, _parsed(sheet, saved_values=False)[0], strict=True):
        if cell.value is None and (typed.data_type, cell.data_type) == ("f", "n"):
            raise Refusal(
                "a formula has no saved value; open the workbook in a spreadsheet and save it",
                f"{place.part}, cell {cell.coordinate}",
            )
        if cell.value is not None and (text := _text(cell)):
            span = spans.get((cell.row, cell.column), {"columns": 1, "rows": 1})
            draft = CellDraft(text, cell.column, min(span["columns"], MOST_COLUMNS), span["rows"])
            draft.place = replace(place, row=cell.row, column=cell.column)
            rows.setdefault(cell.row, []).append(draft)
    return rows


def _parsed(sheet: Any, *, saved_values: bool) -> tuple[list[Any], list[Any]]:
    """The cells that are written, and the merged ranges.

    openpyxl's usual sheet makes every cell of a merged range, however large. Its read-only sheet
    loses merged ranges and superscripts. The parser behind both does neither.
    """
    with sheet._get_source() as xml:
        parser = WorkSheetParser(
            xml,
            sheet._shared_strings,
            data_only=saved_values,
            date_formats=sheet.parent._date_formats,
            rich_text=True,
        )
        cells = [ReadOnlyCell(sheet, **cell) for _, row in parser.parse() for cell in row]
    return cells, list(parser.merged_cells.mergeCell) if parser.merged_cells else []


def _text(cell: Any) -> TextBuilder:
    text = TextBuilder(indent=_CHARACTERS_AN_INDENT * (cell.alignment.indent or 0))
    if isinstance(cell.value, CellRichText):
        for run in cell.value:
            font = getattr(run, "font", None)
            text.add(str(run), raised=font is not None and font.vertAlign == "superscript")
    elif isinstance(cell.value, int | float) and not isinstance(cell.value, bool):
        text.add(shown(cell.value, cell.number_format))
    else:
        text.add(str(cell.value))
    return text


def _tables(rows: Rows) -> Iterator[Rows]:
    """A new table starts at a caption, or after two empty rows. One empty row is only a gap."""
    table: Rows = {}
    last, has_cells = 0, False
    for number, row in rows.items():
        if has_cells and (number - last > 2 or is_caption(row[0].content.text)):
            yield table
            table, has_cells = {}, False
        table[number], last, has_cells = row, number, has_cells or len(row) > 1
    if table:
        yield table


def _blocks(rows: Rows, place: Place) -> list[Block]:
    drafts = [draft for row in rows.values() for draft in row]
    if len({draft.column for draft in drafts}) == 1:  # A listing that was pasted into one column.
        return [Lines(tuple(Line(one.content.text, one.place or place) for one in drafts))]
    first, numbers = min(draft.column for draft in drafts), list(rows)
    for index, (number, row) in enumerate(rows.items()):
        for draft in row:
            draft.column -= first
            draft.row_span = bisect_left(numbers, number + draft.row_span) - index
    return table_blocks(list(rows.values()), place)
