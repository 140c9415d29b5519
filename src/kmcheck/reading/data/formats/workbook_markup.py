"""Find in a worksheet's XML what its values do not show: merged cells and uncomputed formulas."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import IO
from xml.etree.ElementTree import Element

from openpyxl.utils import coordinate_to_tuple, range_boundaries
from openpyxl.xml.functions import iterparse

from kmcheck.reading.data.cells.text import DataCell, ValuelessCell

_WORTH_PARSING = re.compile(rb"[<:](?:f[ >/]|mergeCell)")
_UNSAVED = ValuelessCell(
    "the formula has no saved value; open the workbook in a spreadsheet program and save it"
)


@dataclass
class SheetMarkup:
    """Where a sheet has formulas without a value, and cells merged over several rows.

    Rows count from 1 and columns from 0. Both are kept by row, and a merged cell by its first row,
    as its column and its last row.
    """

    unsaved: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))  # By row.
    merged: dict[int, list[tuple[int, int]]] = field(default_factory=lambda: defaultdict(list))

    def applied(self, rows: Iterable[list[DataCell]], first: int) -> Iterator[list[DataCell]]:
        """Yield the rows from number `first` on, with a merged cell's value in each of its rows."""
        spanning: dict[int, tuple[int, DataCell]] = {}  # The last row and the value, by column.
        for number, row in enumerate(rows, start=first):
            for column in self.unsaved.get(number, ()):
                if column < len(row):
                    row[column] = _UNSAVED
            if spanning and any(cell != "" for cell in row):
                for column, (last, value) in spanning.items():
                    if number <= last:
                        row[column] = value
            for column, last in self.merged.get(number, ()):
                if column < len(row):
                    spanning[column] = last, row[column]
            yield row

    def merged_columns(self, first: int) -> list[int]:
        """Return the columns that have a merged cell from row `first` on."""
        spans = (spans for row, spans in self.merged.items() if row >= first)
        return sorted({column for some in spans for column, _ in some})


def read_markup(part: IO[bytes], *, awaits_computing: bool) -> SheetMarkup:
    """Read a worksheet's XML. `awaits_computing` says that the workbook asks to be computed.

    Programs that cannot compute save a formula with no value, or else save all formulas with 0.
    """
    markup, zeros, computed = SheetMarkup(), [], False
    if not _has_either(part):
        return markup
    part.seek(0)
    number = 0
    for _, element in iterparse(part):
        if _name(element) == "row":
            number = int(float(element.get("r") or number + 1))
            for column, value in _formulas(element):
                if value is None:
                    markup.unsaved[number].append(column)
                elif value == "0" and not computed:
                    zeros.append((number, column))
                else:
                    computed = True
            element.clear()
        elif _name(element) == "mergeCell":
            left, top, _, bottom = range_boundaries(element.get("ref"))
            if left and top and bottom and bottom > top:
                markup.merged[top].append((left - 1, bottom))
    if awaits_computing and not computed:
        for number, column in zeros:
            markup.unsaved[number].append(column)
    return markup


def _has_either(part: IO[bytes]) -> bool:
    """Whether the XML has any formula or merged cell. Most has none, and need not be parsed."""
    tail = b""
    for chunk in iter(partial(part.read, 1 << 20), b""):
        if _WORTH_PARSING.search(tail + chunk):
            return True
        tail = chunk[-16:]
    return False


def _name(element: Element) -> str:
    """Return an element's tag without its namespace."""
    return str(element.tag).rpartition("}")[2]


def _formulas(row: Element) -> Iterator[tuple[int, str | None]]:
    """Yield the column of each formula in a row, and its saved value, which may be empty text."""
    column = -1
    for cell in row:
        address = cell.get("r")
        column = coordinate_to_tuple(address)[1] - 1 if address else column + 1
        parts = {_name(part): part.text for part in cell}
        if "f" in parts:
            is_text = "is" in parts or ("v" in parts and cell.get("t") == "str")
            yield column, parts.get("v") or ("" if is_text else None)
