"""Find the rows of results in a panel, each with the headings over it.

Indents show which heading a row stands under. Where there are none, what the headings say does.
"""

import re
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property, lru_cache

from kmcheck.model.claims import MEDIAN
from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label, LabelItem, read_label
from kmcheck.reading.printed.result_cells import is_blank, is_omission, is_result
from kmcheck.reading.printed.tables.cell_meaning import (
    EVENT_COUNTS,
    PROBABILITIES,
    HeadingPath,
    meaning_of_heading,
    meaning_of_path,
    names_only_an_event,
)
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.heading_owner import HeadingOwners
from kmcheck.reading.printed.tables.structure.key_columns import (
    TIME_KEYS,
    label_of_heading,
    label_of_key,
)
from kmcheck.reading.printed.tables.structure.stacked_rows import place_in, slice_of
from kmcheck.reading.shared.numerals import DecimalMark

_FOURTH_QUARTILE = re.compile(r"(?i)q4\b|(?:4th|fourth) quartile")
_ROW_NUMBER = re.compile(r"([0-9]+):? +(?=\S)")
_CENSORED_TIME = re.compile(r"(^|[0-9] ?)[*+]$")
_LEAST_INDENT = 0.7  # In characters. Less is the noise of a PDF's positions.
_MOST_ROWS_ON_A_PAGE = 10**4


@dataclass(frozen=True, eq=False)
class HeadedRow:
    """A row of results, with all its headings."""

    path: HeadingPath
    cells: tuple[Cell, ...]  # Those that hold results.
    section: int  # Rows under the same headings share it.
    keys: tuple[Cell, ...] = ()
    own: Label | None = None  # The label of the row itself, which a heading over it is not.
    is_listed: bool = False  # Its time comes from a column of times.
    is_marked: bool = False  # That time is marked as censored.
    after_gap: bool = False  # The table shows that rows before it were left out.
    heads_levels: bool = False  # It names a variable, and holds the test of its levels.

    @property
    def number(self) -> int:
        """Rises down a file, so that the pages of a listing can be joined."""
        cell = self.cells[0]
        return cell.place.line or _MOST_ROWS_ON_A_PAGE * (cell.place.page or 0) + cell.row


@dataclass(frozen=True)
class PanelRows:
    """The rows of results, and each cell that heads some of them with the path that it ends."""

    results: list[HeadedRow]
    headings: list[tuple[Cell, HeadingPath]]
    row_numbers: list[Place]  # Those that R puts before the labels.


def find_rows(
    body: list[list[Cell]],
    columns: list[TableColumn],
    mark: DecimalMark | None,
    *,
    are_outcomes: bool,
) -> PanelRows:
    """Read the body of a panel. `are_outcomes` says that rows such as "Stroke" are endpoints."""
    by_index = {index: column for column in columns for index in column.indices}
    has_quartile_groups = any(_FOURTH_QUARTILE.match(cell.text) for row in body for cell in row[:2])
    reader = _RowReader(by_index, mark, are_outcomes, has_quartile_groups)
    unnumbered = _without_row_numbers(body)
    for cells in unnumbered or body:
        reader.take(cells)
    row_numbers = [place_in(row[0], 0, row[0].text.find(" ")) for row in body if row and unnumbered]
    return PanelRows(reader.rows, reader.headings, row_numbers)


def _without_row_numbers(body: list[list[Cell]]) -> list[list[Cell]] | None:
    """Strip labels such as "1 Control" and "2 Drug" of R's row numbers. None if they have none."""
    rows = [row for row in body if row]
    unnumbered = []
    for expected, (first, *others) in enumerate(rows, 1):
        number = _ROW_NUMBER.match(first.text)
        if not number or number[1] != str(expected):
            return None
        label = replace(slice_of(first, number.end(), len(first.text)), indent=0)
        unnumbered.append([label, *others])
    are_times = all(read_label(row[0].text).time or is_result(row[0].text) for row in rows)
    return None if are_times else unnumbered


class _HeadingRank(IntEnum):
    """Without indents, endpoints hold subgroups, and these hold times, statistics and analyses."""

    ENDPOINT = 0
    SUBGROUP = 1
    DETAIL = 2


def _rank_of(label: Label) -> _HeadingRank:
    if label.endpoint and not label.time:
        return _HeadingRank.ENDPOINT
    if label.name and not label.time and meaning_of_heading(label).is_vague:
        return _HeadingRank.SUBGROUP
    return _HeadingRank.DETAIL


@dataclass
class _ParentRow:
    """An earlier row, under which later ones may stand."""

    path: HeadingPath
    indent: float
    is_heading: bool  # It holds no results.
    has_indented_rows: bool = False
    has_rows: bool = False

    @property
    def rank(self) -> _HeadingRank:
        return _rank_of(self.path[-1])

    def holds_without_indent(self, indent: float, heading: Label | None) -> bool:
        """Whether a row, or a `heading`, that is level with this one still stands under it."""
        is_level = indent > self.indent - _LEAST_INDENT
        if not is_level or not self.is_heading or self.has_indented_rows:
            return False
        return not heading or not self.has_rows or self.rank < _rank_of(heading)


@dataclass
class _RowReader:
    """Goes down the body of a panel, and keeps the headings that are open."""

    columns: dict[int, TableColumn]
    mark: DecimalMark | None
    are_outcomes: bool
    has_quartile_groups: bool  # Beside a row "Q4", "Q1" names subjects and is no quartile of time.
    rows: list[HeadedRow] = field(default_factory=list)
    headings: list[tuple[Cell, HeadingPath]] = field(default_factory=list)
    parents: list[_ParentRow] = field(default_factory=list)
    owners: HeadingOwners = field(default_factory=HeadingOwners)
    labels_above: dict[int, Label] = field(default_factory=dict)  # The last in each key column.
    endpoint: str | None = None
    section: int = 0
    after_gap: bool = False

    def take(self, cells: list[Cell]) -> None:
        keys = [cell for cell in cells if self.columns[cell.column].key]
        others = [cell for cell in cells if not self.columns[cell.column].key]
        filled = [cell for cell in others if not is_blank(cell.text)]
        results = tuple(cell for cell in filled if cell.text != "<NA>")  # R's empty cell.
        if not cells:
            self._close_at_blank_row()
        elif all(is_omission(cell.text) for cell in cells):
            self.after_gap = True
        elif not keys and results and self.rows and _are_bracketed(results):
            # The limits of the estimates above, on a line of their own.
            self.rows[-1] = replace(self.rows[-1], cells=(*self.rows[-1].cells, *results))
        elif results:
            self.rows.append(self._row(keys, results))
            self.after_gap = False
        elif len(others) == len(filled):  # Dashes stand for results, so that row is no heading.
            for cell in keys:
                self._open(label_of_heading(cell), cell.indent)
                self.headings.append((cell, self._with_endpoint(self._path())))

    def _row(self, keys: list[Cell], results: tuple[Cell, ...]) -> HeadedRow:
        labels, indent = self._labels(keys), keys[0].indent if keys else 0
        if len(labels) == 1 and self._heads_its_levels(labels[0], results):
            self._open(labels[0], indent)
            path = self._with_endpoint(self._path())
            return HeadedRow(path, results, self.section, tuple(keys), heads_levels=True)
        self._close(indent, None)
        for parent in self.parents:
            parent.has_rows = True
        is_listed = any(self.columns[cell.column].key in TIME_KEYS for cell in keys)
        is_listed = is_listed and any(label.time for label in labels)
        if labels and not is_listed:
            labels = self._in_context(labels, results)
        path = (*self._path(), *labels[:-1])
        if labels:
            path = self.owners.path_of(path, labels[-1])
        if len(labels) == 1 and not is_listed:
            self.parents.append(_ParentRow(path, indent, is_heading=False))
        naming = [label for label in labels if label.name or label.is_everyone] or labels
        return HeadedRow(
            path=self._with_endpoint(path),
            cells=results,
            section=self.section,
            keys=tuple(keys),
            own=naming[-1] if naming else None,
            is_listed=is_listed,
            is_marked=is_listed and any(_CENSORED_TIME.search(cell.text) for cell in keys),
            after_gap=self.after_gap,
        )

    def _labels(self, keys: list[Cell]) -> list[Label]:
        """Return a label for each key column. Where the first are blank, those above hold."""
        first = min((cell.column for cell in keys), default=0)
        labels = {
            index: label
            for index, label in self.labels_above.items()
            if index < first and self.columns[index].key in ("label", "group")
        }
        for cell in keys:
            column = self.columns[cell.column]
            if column.key == "index" or not cell.text.strip("*+"):
                continue
            label, index = label_of_key(column, cell, self.mark), column.indices[0]
            if column.key == "end" and index - 1 in labels:
                index -= 1
            if index in labels and labels[index].time:  # An interval's start, and then its end.
                label = replace(labels[index], end=label.time or label.end)
            labels[index] = label
        self.labels_above = labels
        return sorted(labels.values(), key=lambda label: bool(label.items))

    def _in_context(self, labels: list[Label], results: tuple[Cell, ...]) -> list[Label]:
        """Read as an endpoint or a level what only the headings above show to be one."""
        labels = [self._as_name(label) for label in labels]
        if self.has_quartile_groups:
            labels = list(map(_as_group_if_quartile, labels))
        columns = (self.columns[cell.column] for cell in results)
        if self.are_outcomes and any(meaning_of_path(column.path).compares for column in columns):
            labels = [self._as_outcome(labels[0]), *labels[1:]]
        return [*labels[:-1], _as_level(labels[-1], (*self._path(), *labels[:-1]))]

    @cached_property
    def _columns_name_everything(self) -> bool:
        """Whether it is a table of ratios in which no column needs a row to name its statistic."""
        results = [column for column in self.columns.values() if not column.key and column.sample]
        meanings = [meaning_of_path(column.path) for column in results]
        has_ratios = any(meaning.main == "hazard_ratio" for meaning in meanings)
        return has_ratios and all(
            meaning.items and not (meaning.is_vague and column.heading.name)
            for column, meaning in zip(results, meanings, strict=True)
        )

    def _as_name(self, label: Label) -> Label:
        """In such a table, "Waist–hip ratio" or "Median income" is only the name of a row."""
        is_mixed = label.name and label.items and not label.endpoint
        if not is_mixed or not self._columns_name_everything or self.are_outcomes:
            return label
        return replace(label, items=(), name=label.text, time=None)

    def _as_outcome(self, label: Label) -> Label:
        """Make "Stroke" or "Cardiovascular death" an endpoint, unless it stands under one."""
        has_endpoint = any(heading.endpoint for heading in (*self._path(), label))
        names_an_event = label.name or {"deaths", "event_kind", "failure"} & {*label.statistics}
        is_plain = {*label.statistics} <= {*EVENT_COUNTS, "failure", "subjects"}
        if has_endpoint or not names_an_event or not is_plain:
            return label
        return _outcome(label)

    def _path(self) -> HeadingPath:
        return self.parents[-1].path if self.parents else ()

    def _with_endpoint(self, path: HeadingPath) -> HeadingPath:
        """An endpoint holds until the next is named, whatever the indents."""
        named = [label.endpoint for label in path if label.endpoint]
        if named:
            self.endpoint = named[-1]
        return (_only_endpoint(self.endpoint), *path) if self.endpoint and not named else path

    def _heads_its_levels(self, label: Label, results: tuple[Cell, ...]) -> bool:
        """Whether it is a variable such as "Sex", with only the p-value of the levels below it."""
        parts = [part for cell in results for part in self.columns[cell.column].heading.parts]
        is_a_variable = (label.name and not label.items) or names_only_an_event(label)
        return parts == ["p_value"] and len(results) == 1 and bool(is_a_variable)

    def _open(self, label: Label, indent: float) -> None:
        label = self._as_name(label)
        if label.is_category:
            label = _as_level(label, ())
        self._close(indent, label)
        self.parents.append(_ParentRow((*self._path(), label), indent, is_heading=True))
        self.section += 1
        self.owners = HeadingOwners()

    def _close(self, indent: float, heading: Label | None) -> None:
        """Drop the parents that a row, or a `heading`, at this indent does not stand under."""
        while self.parents:
            parent = self.parents[-1]
            if indent >= parent.indent + _LEAST_INDENT:
                parent.has_indented_rows = True
                return
            if parent.holds_without_indent(indent, heading):
                return
            if self.parents.pop().is_heading:
                self.section += 1

    def _close_at_blank_row(self) -> None:
        """A blank row ends a section such as "Stratified analysis" whose rows are not indented."""
        headings = [parent for parent in self.parents if parent.is_heading]
        if not headings:
            return
        last = headings[-1]
        if last.has_rows and not last.has_indented_rows and last.rank is _HeadingRank.DETAIL:
            del self.parents[self.parents.index(last) :]
            self.section += 1
            self.owners = HeadingOwners()


def _are_bracketed(cells: tuple[Cell, ...]) -> bool:
    return all(cell.text[0] in "([" for cell in cells)


def _as_group_if_quartile(label: Label) -> Label:
    is_quartile = len(label.items) == 1 and label.items[0].share not in (None, MEDIAN)
    return Label(label.text, name=label.text) if is_quartile else label


def _as_level(label: Label, parents: HeadingPath) -> Label:
    """Give a name to a level that has no unknown word: "0" under "ECOG", "No", or "≤3 years"."""
    above = meaning_of_path(parents).main
    if label.items or label.endpoint or label.is_everyone:
        return label
    if label.is_category:
        is_a_duration = label.is_lower_bound and not label.name and not _names_variable(parents)
        return label if is_a_duration else replace(label, name=label.text, time=None)
    if above in (*PROBABILITIES, "quantile"):  # A bare number is then a time or a share.
        return label
    is_bare = not (label.name or label.time or label.unit or label.named("qualifiers"))
    if is_bare and not label.named("tests") and (label.numbers or _names_variable(parents)):
        return replace(label, name=label.text)
    return label


def _names_variable(parents: HeadingPath) -> bool:
    return bool(parents and parents[-1].name and not parents[-1].endpoint)


@lru_cache(maxsize=2**10)
def _outcome(label: Label) -> Label:
    """The deaths of the endpoint "Cardiovascular death" are its events."""
    items = tuple(
        LabelItem("events") if item.name in EVENT_COUNTS else item for item in label.items
    )
    endpoint = re.split(r",? \(?(?:n|no\.?) ?\(%", label.text, flags=re.IGNORECASE)[0]
    return replace(label, items=items, endpoint=endpoint, name="")


@lru_cache
def _only_endpoint(endpoint: str) -> Label:
    return Label("", endpoint=endpoint)
