"""The columns of a panel, each with the headings over it."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, pairwise

from kmcheck.reading.printed.dialects import in_plain_words
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label, read_label
from kmcheck.reading.printed.result_cells import is_blank, is_result
from kmcheck.reading.printed.tables.bands import Panel
from kmcheck.reading.printed.tables.saying import Path

_SAMPLE = 200  # So many cells tell what a column holds.


@dataclass(eq=False)
class Column:
    """One column as a reader sees it. An estimate and its limits may fill two of the grid."""

    indices: list[int]
    header: list[Cell] = field(default_factory=list)  # From the top.
    sample: list[str] = field(default_factory=list)  # Its first cells that are not blank.
    path: Path = ()
    # What its cells say of their row: a term of `keys`, "share" or "label". None for results.
    key: str | None = None

    @property
    def heading(self) -> Label:
        return self.path[-1] if self.path else read_label("")

    @cached_property
    def holds_words(self) -> bool:
        numeric = sum(is_result(text) or not text.strip("*+") for text in self.sample)
        return 2 * numeric < len(self.sample)


def columns_of(panel: Panel) -> list[Column]:
    columns = _with_cells(panel)
    _widen_title(panel, columns)
    _widen_spanners(columns)
    columns = _joined(columns)
    stacks = [_stacked(column.header) for column in columns]
    leaves = in_plain_words([stack[-1] if stack else "" for stack in stacks])
    terse = _heads_results(leaves)
    for column, stack, leaf in zip(columns, stacks, leaves, strict=True):
        above = tuple(map(read_label, stack[:-1]))
        raised = [one.text for cell in column.header for one in cell.raised]
        column.path = (*above, read_label(leaf, terse=terse).marked(raised)) if leaf else above
    return columns


def _with_cells(panel: Panel) -> list[Column]:
    """The columns of the grid in which some cell of the body starts, or a heading alone."""
    header = [cell for row in panel.header for cell in row]
    own = {cell.column for row in panel.body for cell in row}
    own |= {cell.column for cell in header if cell.column_span == 1}
    columns = {index: Column([index]) for index in sorted(own)}
    for cell in header:
        for index in range(cell.column, cell.column + cell.column_span):
            if index in columns:
                columns[index].header.append(cell)
    for row in panel.body:
        for cell in row:
            sample = columns[cell.column].sample
            is_heading = len(row) == 1 and not is_result(cell.text)
            if len(sample) < _SAMPLE and not is_heading and not is_blank(cell.text):
                sample.append(cell.text)
    return list(columns.values())


def _widen_title(panel: Panel, columns: list[Column]) -> None:
    """A centred title reaches over only some of the arms, and its endpoint is that of them all."""
    for title, *others in reversed(panel.header[:-1]):
        under = [column for column in columns if title in column.header[:-1]]
        if others or not under or not read_label(title.text).endpoint:
            continue
        kinds = {_kind_of_heading(column) for column in under}
        for column in columns[1:]:
            is_free = column.header and title.row < column.header[0].row
            has_own = any(read_label(cell.text).endpoint for cell in column.header)
            if is_free and not has_own and _kind_of_heading(column) in kinds:
                column.header.insert(0, title)


def _kind_of_heading(column: Column) -> str | None:
    """The lowest heading's text, or None for any arm."""
    label = read_label(column.header[-1].text)
    return None if label.name or label.is_everyone else label.text


def _widen_spanners(columns: list[Column]) -> None:
    """Plain text cannot merge cells, so a spanner stands over only some of its columns."""
    leaves = Counter(column.header[-1].text for column in columns if column.header)
    covered = {(cell, column.header[-1].text) for column in columns for cell in column.header[:-1]}
    for before, column in [*pairwise(columns), *pairwise(columns[:0:-1])]:
        for cell in reversed(before.header[:-1]) if column.header else ():
            leaf = column.header[-1]
            is_free = cell.row < column.header[0].row and (cell, leaf.text) not in covered
            if is_free and _spans(cell, leaf, is_repeated=leaves[leaf.text] > 1):
                column.header.insert(0, cell)
                covered.add((cell, leaf.text))


def _spans(spanner: Cell, leaf: Cell, *, is_repeated: bool) -> bool:
    over, under = read_label(spanner.text), read_label(leaf.text)
    if is_repeated:
        return bool(over.name or over.endpoint or over.time or over.statistics or not under.items)
    is_bare = not under.items and not under.named("keys")
    return is_bare and bool(over.statistics or over.endpoint or over.unit)


def _joined(columns: list[Column]) -> list[Column]:
    joined: list[Column] = []
    for column in columns:
        if joined and _goes_with(joined[-1], column):
            joined[-1].indices += column.indices
        else:
            joined.append(column)
    return joined


def _goes_with(left: Column, column: Column) -> bool:
    """Whether it holds only the rest of what the column before it began."""
    if left.holds_words or column.holds_words or not left.sample:
        return False
    if column.header:
        return column.header[-1:] == left.header[-1:]
    announced = left.header and "limits" in read_label(left.header[-1].text).parts
    return bool(announced) or all(text[0] in "([*+" or text[-1] == "%" for text in column.sample)


def _stacked(header: list[Cell]) -> list[str]:
    """Lines of one width are one heading: "Standard" over "Error"."""
    return [
        " ".join(" ".join(cell.text for cell in cells).split())
        for _, cells in groupby(header, lambda cell: (cell.column, cell.column_span))
    ]


def _heads_results(leaves: list[str]) -> bool:
    """Whether the headings are of results, so that "d" and "Total" are too, and not arms."""
    labels = [read_label(leaf, terse=True) for leaf in leaves[1:] if leaf]
    plain = [read_label(leaf) for leaf in leaves]
    has_sure = any(
        (one.statistics or "time" in one.named("keys")) and not one.name for one in plain
    )
    has_sure = has_sure or leaves[:1] == ["t"]
    names = sum(bool(one.name) for one in labels)
    compares = any({"hazard_ratio", "difference"} & {*one.statistics} for one in plain)
    return has_sure and (not names if compares else 3 * names <= len(labels))
