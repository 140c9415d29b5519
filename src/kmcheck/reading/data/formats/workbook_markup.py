"""What a sheet's values alone do not show: merged cells, and formulas that were never computed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import IO, Any

from openpyxl.utils import coordinate_to_tuple, range_boundaries
from openpyxl.xml.functions import iterparse

from kmcheck.reading.data.cells.text import DataCell, ValuelessCell

_WORTH_PARSING = re.compile(rb"[<:](?:f[ >/]|mergeCell)")
_UNSAVED = ValuelessCell(
    "the formula has no saved value; open the workbook in a spreadsheet program and save it"
)


@dataclass
class SheetMarkup:
    """Rows count from 1 and columns from 0."""

    unsaved: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))  # By row.
    merged: dict[int, list[tuple[int, int]]] = field(default_factory=lambda: defaultdict(list))

    def applied(self, rows: Iterable[list[DataCell]], first: int) -> Iterator[list[DataCell]]:
        """The rows from number `first` on, with a merged cell in each row that has others."""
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
        spans = (spans for row, spans in self.merged.items() if row >= first)
        return sorted({column for some in spans for column, _ in some})


def read_markup(part: IO[bytes], *, awaits_computing: bool) -> SheetMarkup:
    """Programs that cannot compute save a formula with no value, or else all of them with 0."""
    hidden, zeros, computed = SheetMarkup(), [], False
    if not _has_either(part):
        return hidden
    part.seek(0)
    number = 0
    for _, element in iterparse(part):
        if _name(element) == "row":
            number = int(float(element.get("r") or number + 1))
            for column, value in _formulas(element):
                if value is None:
                    hidden.unsaved[number].append(column)
                elif value == "0" and not computed:
                    zeros.append((number, column))
                else:
                    computed = True
            element.clear()
        elif _name(element) == "mergeCell":
            left, top, _, bottom = range_boundaries(element.get("ref"))
            if left and top and bottom and bottom > top:
                hidden.merged[top].append((left - 1, bottom))
    for number, column in zeros if awaits_computing and not computed else ():
        hidden.unsaved[number].append(column)
    return hidden


def _has_either(part: IO[bytes]) -> bool:
    tail = b""
    for chunk in iter(partial(part.read, 1 << 20), b""):
        if _WORTH_PARSING.search(tail + chunk):
            return True
        tail = chunk[-16:]
    return False


def _name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def _formulas(row: Any) -> Iterator[tuple[int, str | None]]:
    """The column of each formula, and its saved value. That may be an empty text."""
    column = -1
    for cell in row:
        column = coordinate_to_tuple(cell.get("r"))[1] - 1 if cell.get("r") else column + 1
        parts = {_name(part): part.text for part in cell}
        if "f" in parts:
            is_text = "is" in parts or ("v" in parts and cell.get("t") == "str")
            yield column, parts.get("v") or ("" if is_text else None)
