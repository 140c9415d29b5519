"""Each number in the body of a panel, with the headings of its row and of its column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from kmcheck.model.claims import Time
from kmcheck.model.place import Place
from kmcheck.reading.printed.cells import Value, contents
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Item, Label, read_label
from kmcheck.reading.printed.tables.columns import Column
from kmcheck.reading.printed.tables.rows import Line
from kmcheck.reading.printed.tables.saying import (
    PROBABILITIES,
    Path,
    Saying,
    crossed,
    own_saying,
    refined,
    said_by,
)
from kmcheck.reading.printed.tables.slots import Slot, fitted


@dataclass(frozen=True, eq=False)
class Crossing:
    """Where a row meets a column."""

    line: Line
    column: Column
    saying: Saying | None  # None where the two name different things.
    column_leads: bool
    is_spanning: bool  # Its cell lies under several columns.
    words: Label | None = None  # Those within the cell.

    @cached_property
    def labels(self) -> Path:
        """The nearest last, where the axis that names the statistic is the nearer."""
        row, column = self.line.path, self.column.path
        own = (self.words,) if self.words else ()
        return (*row, *column, *own) if self.column_leads else (*column, *row, *own)

    @cached_property
    def timed(self) -> Label | None:
        return next((one for one in reversed(self.labels) if one.time), None)

    @property
    def time(self) -> Time | None:
        return self.timed.time if self.timed else None


@dataclass(frozen=True, eq=False)
class Entry:
    value: Value
    cell: Cell
    slot: Slot | None
    at: Crossing

    @property
    def place(self) -> Place:
        return self.cell.place.at(self.value.start, self.value.end)


def entries_of(
    lines: Sequence[Line], columns: Sequence[Column], default: Saying
) -> Iterator[Entry]:
    """`default` is what the titles say that the table holds."""
    by_index = {index: column for column in columns for index in column.indices}
    for line, cells in _with_continuations(lines):
        grouped: dict[int, list[Cell]] = {}
        for cell in cells:
            grouped.setdefault(by_index[cell.column].indices[0], []).append(cell)
        for index, own in grouped.items():
            last = own[0].column + own[0].column_span - 1
            column = by_index[index]
            is_spanning = any(index < one.indices[0] <= last for one in columns)
            yield from _entries(line, column, own, default, is_spanning=is_spanning)


def _with_continuations(lines: Sequence[Line]) -> list[tuple[Line, list[Cell]]]:
    whole: list[tuple[Line, list[Cell]]] = []
    for line in lines:
        if line.is_continued and whole:
            whole[-1][1].extend(line.cells)
        else:
            whole.append((line, list(line.cells)))
    return whole


def _entries(
    line: Line, column: Column, cells: list[Cell], default: Saying, *, is_spanning: bool
) -> Iterator[Entry]:
    values = _values(cells)
    if not values:
        return
    said = " ".join(filter(None, (contents(cell.text).words for cell in cells)))
    words = read_label(said) if said else None
    saying, leads = crossed(said_by(line.path), said_by(column.path)) or (None, False)
    at = Crossing(line, column, saying, leads, is_spanning, words)
    if saying is not None:
        saying = _with_words(_implied(saying, at, default), words)
        at = replace(at, saying=saying)
    is_lost = is_spanning and line.is_listed
    filled = _filled(saying, values) if saying and not is_lost else [(one, None) for one in values]
    for value, slot in filled:
        yield Entry(value, cells[value.piece], slot, at)


def _values(cells: list[Cell]) -> list[Value]:
    """Those of all the cells, as if they were one."""
    return [
        replace(value, piece=piece, bracket=value.bracket and value.bracket + 10 * piece)
        if piece
        else value
        for piece, cell in enumerate(cells)
        for value in contents(cell.text).values or _damaged(cell)
    ]


def _damaged(cell: Cell) -> tuple[Value, ...]:
    """One word with a digit, such as O.5l7, stands where a number should."""
    is_damaged = re.fullmatch(r"\S*[0-9]\S*", cell.text) and "." in cell.text
    return (Value(cell.text, 0, "damaged"),) if is_damaged else ()


def _implied(saying: Saying, at: Crossing, default: Saying) -> Saying:
    """What a cell holds whose headings name no statistic, such as "1-year OS"."""
    if saying.main or {*(item.name for item in saying.parts)} & {"p_value", "chi2", "df", "z"}:
        return saying
    if default.main and (at.time or default.main not in (*PROBABILITIES, "at_risk")):
        outer = default
    elif at.time and (
        any(one.is_about_time_to_event or "estimate" in one.parts for one in at.labels)
    ):
        outer = _SURVIVAL
    else:
        return saying
    return _under(outer, saying)


_SURVIVAL = Saying((Item("survival"),))


@lru_cache(maxsize=2**10)
def _under(outer: Saying, inner: Saying) -> Saying:
    if inner.parts and all(item.aside for item in inner.parts):
        return replace(refined(outer, inner), borrowed=False, modifier=inner.modifier)
    return refined(outer, inner)


def _with_words(saying: Saying, words: Label | None) -> Saying:
    """A cell may name its own statistic, as in "HR 0.7 (0.5, 0.9)"."""
    own = own_saying(words) if words else None
    return own if own and own.main and own.main != saying.main and not own.is_vague else saying


def _filled(saying: Saying, values: list[Value]) -> list[tuple[Value, Slot | None]]:
    *others, last = values
    if last.words and "p_value" in read_label(last.words).parts:
        slot = Slot(saying.main if others and saying.main else "test", "p_value")
        if others or not saying.compares:
            rest = tuple(item for item in saying.items if item.name != "p_value")
            return [*(fitted(replace(saying, items=rest), others) if others else ()), (last, slot)]
        return [(last, replace(slot, statistic=saying.main or "test"))]
    return fitted(saying, values)
