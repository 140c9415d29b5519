"""The rows of a panel, each with the headings over it, found by indents and by what they say."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from kmcheck.reading.printed.cells import DecimalMark
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label, read_label
from kmcheck.reading.printed.result_cells import is_blank, is_omission, is_result
from kmcheck.reading.printed.tables.bands import Row
from kmcheck.reading.printed.tables.columns import Column
from kmcheck.reading.printed.tables.keys import TIME_KEYS, heading_label, key_label
from kmcheck.reading.printed.tables.lineage import Lineage
from kmcheck.reading.printed.tables.saying import Path, own_saying

_ROW_NUMBER = re.compile(r"([0-9]+):? +(?=\S)")
_LEAST_INDENT = 0.7
_ENDPOINT, _SUBGROUP, _DETAIL = range(3)


@dataclass(frozen=True)
class Line:
    """A row of results."""

    path: Path
    cells: tuple[Cell, ...]
    section: int  # Rows under the same headings share it.
    keys: tuple[Cell, ...] = ()
    own: Label | None = None  # The label of the row itself, which a heading over it is not.
    is_listed: bool = False  # Its time comes from a column of times.
    is_marked: bool = False  # That time is marked as censored.
    after_gap: bool = False
    is_continued: bool = False  # It has no label, and holds the rest of the row above.
    heads_levels: bool = False  # It names a variable, and holds the test of its levels.

    @property
    def number(self) -> int:
        """Rises down a file, so that the pages of a listing can be joined."""
        cell = self.cells[0]
        return cell.place.line or 10**4 * (cell.place.page or 0) + cell.row


@dataclass
class _Parent:
    path: Path
    indent: float
    is_heading: bool
    has_indented_rows: bool = False
    has_rows: bool = False

    @property
    def rank(self) -> int:
        return _rank(self.path[-1])


def lines_of(body: list[Row], columns: list[Column], mark: DecimalMark) -> Iterator[Line]:
    reader = _Reader({index: one for one in columns for index in one.indices}, mark)
    for row in _without_row_numbers(body):
        if line := reader.take(row):
            yield line


def _without_row_numbers(body: list[Row]) -> list[Row]:
    """R numbers the rows of a data frame."""
    rows = [row for row in body if row]
    found = [_ROW_NUMBER.match(row[0].text) for row in rows]
    if [one and one[1] for one in found] != [str(number + 1) for number in range(len(rows))]:
        return body
    if all(read_label(row[0].text).time or is_result(row[0].text) for row in rows):
        return body
    return [
        [replace(row[0], text=row[0].text[number.end() :], indent=0), *row[1:]]
        for row, number in zip(rows, found, strict=True)
        if number
    ]


@dataclass
class _Reader:
    columns: dict[int, Column]
    mark: DecimalMark
    parents: list[_Parent] = field(default_factory=list)
    lineage: Lineage = field(default_factory=Lineage)
    above: dict[int, Label] = field(default_factory=dict)  # The last label in each column.
    endpoint: str | None = None
    last: Line | None = None
    section: int = 0
    gap: bool = False

    def take(self, row: Row) -> Line | None:
        keys = [cell for cell in row if self.columns[cell.column].key]
        others = [cell for cell in row if not self.columns[cell.column].key]
        results = tuple(cell for cell in others if not is_blank(cell.text))
        if not row:
            self._close_at_blank()
        elif all(is_omission(cell.text) for cell in row):
            self.gap = True
        elif all(cell.text == "<NA>" for cell in results):
            # Dashes stand for results that a row does not have, so it is no heading.
            for cell in keys if len(others) == len(results) else ():
                self._open(heading_label(cell), cell.indent)
        elif not keys and self.last and all(cell.text[0] in "([" for cell in results):
            return replace(self.last, cells=results, is_continued=True)
        else:
            self.last, self.gap = self._line(keys, results), False
            return self.last
        return None

    def _line(self, keys: list[Cell], results: tuple[Cell, ...]) -> Line:
        results = tuple(cell for cell in results if cell.text != "<NA>")
        labels, indent = self._labels(keys), keys[0].indent if keys else 0
        if len(labels) == 1 and self._heads_its_levels(labels[0], results):
            self._open(labels[0], indent)
            return Line(self._with_endpoint(self._path()), results, self.section, heads_levels=True)
        self._close(indent, None)
        for parent in self.parents:
            parent.has_rows = True
        path = (*self._path(), *labels[:-1])
        path = self.lineage.path(path, labels[-1]) if labels else path
        is_listed = any(self.columns[cell.column].key in TIME_KEYS for cell in keys)
        is_listed = is_listed and any(label.time for label in labels)
        if len(labels) == 1 and not is_listed:
            self.parents.append(_Parent(path, indent, is_heading=False))
        is_marked = is_listed and any(re.search(r"(^|[0-9] ?)[*+]$", cell.text) for cell in keys)
        own = next((label for label in reversed(labels) if label.name or label.is_everyone), None)
        own = own or (labels[-1] if labels else None)
        path = self._with_endpoint(path)
        return Line(path, results, self.section, tuple(keys), own, is_listed, is_marked, self.gap)

    def _path(self) -> Path:
        return self.parents[-1].path if self.parents else ()

    def _with_endpoint(self, path: Path) -> Path:
        """An endpoint holds until the next is named, whatever the indents."""
        named = [label.endpoint for label in path if label.endpoint]
        self.endpoint = named[-1] if named else self.endpoint
        return (_only_endpoint(self.endpoint), *path) if self.endpoint and not named else path

    def _heads_its_levels(self, label: Label, results: tuple[Cell, ...]) -> bool:
        """Whether it is a variable, with only the p-value of the groups below it."""
        parts = [part for cell in results for part in self.columns[cell.column].heading.parts]
        return parts == ["p_value"] and len(results) == 1 and bool(label.name) and not label.items

    def _labels(self, keys: list[Cell]) -> list[Label]:
        """One for each column of keys. Where the first are blank, those above hold."""
        first = min((cell.column for cell in keys), default=0)
        labels = {
            index: label
            for index, label in self.above.items()
            if index < first and self.columns[index].key in ("label", "group")
        }
        for cell in keys:
            column = self.columns[cell.column]
            if column.key != "index" and cell.text.strip("*+"):
                label, index = key_label(column, cell, self.mark), column.indices[0]
                index -= column.key == "end" and index - 1 in labels
                is_end = index in labels and labels[index].time
                labels[index] = (
                    replace(labels[index], end=label.time or label.end) if is_end else label
                )
        self.above = labels
        return sorted(labels.values(), key=lambda label: bool(label.items))

    def _open(self, label: Label, indent: float) -> None:
        self._close(indent, label)
        self.parents.append(_Parent((*self._path(), label), indent, is_heading=True))
        self.section += 1
        self.lineage = Lineage()

    def _close(self, indent: float, heading: Label | None) -> None:
        """Drop the parents that a row or heading at this indent does not stand under."""
        while self.parents:
            parent = self.parents[-1]
            if indent >= parent.indent + _LEAST_INDENT:
                parent.has_indented_rows = True
                return
            is_level = indent > parent.indent - _LEAST_INDENT
            is_flat = is_level and parent.is_heading and not parent.has_indented_rows
            if is_flat and (not heading or not parent.has_rows or parent.rank < _rank(heading)):
                return
            self.section += self.parents.pop().is_heading

    def _close_at_blank(self) -> None:
        headings = [parent for parent in self.parents if parent.is_heading]
        last = headings[-1] if headings else None
        if last and last.has_rows and not last.has_indented_rows and last.rank == _DETAIL:
            del self.parents[self.parents.index(last) :]
            self.section += 1


def _rank(label: Label) -> int:
    """Without indents, endpoints hold subgroups, and these hold times, statistics and analyses."""
    if label.endpoint and not label.time:
        return _ENDPOINT
    return _SUBGROUP if label.name and not label.time and own_saying(label).is_vague else _DETAIL


@lru_cache
def _only_endpoint(endpoint: str) -> Label:
    return Label("", endpoint=endpoint)
