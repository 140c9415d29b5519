"""Give the cells of a sheet as a spreadsheet shows them, without hidden rows and columns.

openpyxl's own reader is not used: it either makes every cell of a merged range, however large, or
loses merged ranges and superscripts.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, get_column_letter, range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.utils.escape import unescape

from kmcheck.model.place import Place
from kmcheck.reading.printed.formats.building.grids import CellDraft
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.formats.office.word_styles import is_on, value_of
from kmcheck.reading.printed.formats.office.xlsx_numbers import shown
from kmcheck.reading.printed.formats.xml_tree import whole_number
from kmcheck.reading.shared.limits import MOST_COLUMNS
from kmcheck.reading.shared.refusal import Refusal, library_reading

SheetRows = dict[int, list[CellDraft]]  # The filled cells, by the row's number among those shown.

_CHARACTERS_AN_INDENT = 2
_LAST_COLUMN = 16_384
_TRUE = ("1", "true")


@dataclass(frozen=True)
class _CellStyle:
    number_format: str = "General"
    indent: int = 0
    font: Element | None = None


class WorkbookCells:
    """What the cells of all sheets share: their texts and their styles."""

    def __init__(self, shared_texts: Element, styles: Element) -> None:
        self._texts = dict(enumerate(shared_texts.iterfind("si")))
        formats = dict(BUILTIN_FORMATS) | {
            whole_number(entry.get("numFmtId")): entry.get("formatCode", "General")
            for entry in styles.iterfind("numFmts/numFmt")
        }
        fonts = dict(enumerate(styles.iterfind("fonts/font")))
        self._styles = {
            index: _CellStyle(
                formats.get(whole_number(style.get("numFmtId")), "General"),
                sum(whole_number(align.get("indent")) for align in style.iterfind("alignment")),
                fonts.get(whole_number(style.get("fontId"))),
            )
            for index, style in enumerate(styles.iterfind("cellXfs/xf"))
        }

    def words_of(self, sheet: Element) -> str:
        with library_reading("an .xlsx workbook"):
            return " ".join(self._text(cell).text for cell in sheet.iter("c"))

    def rows_of(self, sheet: Element, place: Place) -> SheetRows:
        with library_reading("an .xlsx workbook"):
            return self._rows(sheet, place)

    def _rows(self, sheet: Element, place: Place) -> SheetRows:
        hidden_columns = _hidden_columns(sheet)
        hidden_rows = sorted(number for number, row in _numbered_rows(sheet) if _is_hidden(row))
        ends = dict(_merged_ranges(sheet))
        rows: SheetRows = {}
        for row, column, cell in _cells(sheet):
            last_row, last_column = ends.get((row, column), (row, column))
            top, down = _among_shown(row, last_row, hidden_rows)
            left, across = _among_shown(column, last_column, hidden_columns)
            if down < 1 or across < 1:
                continue
            if cell.find("f") is not None and cell.get("t", "n") == "n" and not cell.findtext("v"):
                raise Refusal(
                    "a formula has no saved value; open the workbook in a spreadsheet and save it",
                    f"{place.part}, cell {get_column_letter(column)}{row}",
                )
            if text := self._text(cell):
                draft = CellDraft(text, left, min(across, MOST_COLUMNS), down)
                draft.place = replace(place, row=row, column=column)
                rows.setdefault(top, []).append(draft)
        return {top: sorted(rows[top], key=lambda cell: cell.column) for top in sorted(rows)}

    def _text(self, cell: Element) -> TextBuilder:
        style = self._styles.get(whole_number(cell.get("s")), _CellStyle())
        text = TextBuilder(indent=_CHARACTERS_AN_INDENT * style.indent)
        kind, value = cell.get("t", "n"), cell.findtext("v") or ""
        written = self._texts[int(value)] if kind == "s" and value else cell.find("is")
        if written is None:
            _add(text, _value_as_shown(kind, value, style.number_format), style.font)
            return text
        for run in (written, *written.iterfind("r")):
            own_font = run.find("rPr")
            font = style.font if own_font is None else own_font
            _add(text, unescape(run.findtext("t") or ""), font)
        return text


def _add(text: TextBuilder, run: str, font: Element | None) -> None:
    if font is None:
        text.add(run)
    elif not is_on(font.find("strike")):
        text.add(run, raised=value_of(font, "vertAlign") == "superscript")


def _value_as_shown(kind: str, value: str, number_format: str) -> str:
    if kind == "b":
        return "TRUE" if value in _TRUE else "FALSE"
    if kind != "n" or not value:
        return value
    if is_date_format(number_format):
        try:
            return str(from_excel(float(value))).removesuffix(" 00:00:00")
        except (OverflowError, ValueError):
            return "####"  # As a spreadsheet shows a date that cannot be.
    return shown(float(value), number_format)


def _is_hidden(row_or_column: Element) -> bool:
    return row_or_column.get("hidden") in _TRUE


def _hidden_columns(sheet: Element) -> list[int]:
    hidden: set[int] = set()
    for columns in filter(_is_hidden, sheet.findall("cols/col")[:_LAST_COLUMN]):
        first, last = (whole_number(columns.get(end)) for end in ("min", "max"))
        hidden.update(range(max(first, 1), min(last, _LAST_COLUMN) + 1))
    return sorted(hidden)


def _among_shown(first: int, last: int, hidden: list[int]) -> tuple[int, int]:
    """Give the start and the length of a range of rows or columns, counting only those shown."""
    start, end = (number - bisect_left(hidden, number) for number in (first, last + 1))
    return start, end - start


def _merged_ranges(sheet: Element) -> Iterator[tuple[tuple[int, int], tuple[int, int]]]:
    for merged in sheet.iterfind("mergeCells/mergeCell"):
        left, top, right, bottom = range_boundaries(merged.get("ref", ""))
        if left and top and right and bottom:
            yield (top, left), (bottom, right)


def _numbered_rows(sheet: Element) -> Iterator[tuple[int, Element]]:
    number = 0
    for row in sheet.iterfind("sheetData/row"):
        number = whole_number(row.get("r")) or number + 1
        yield number, row


def _cells(sheet: Element) -> Iterator[tuple[int, int, Element]]:
    """Give each cell with its row and column. One that names no place follows the last."""
    for number, row in _numbered_rows(sheet):
        column = 0
        for cell in row.iterfind("c"):
            column = coordinate_to_tuple(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            yield number, column, cell
