"""Keep the rows that `--where` asks for."""

import operator
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache, partial

from kmcheck.model.text import counted
from kmcheck.reading.data.cells.dates import DateReader
from kmcheck.reading.data.cells.numbers import DataNumber, DataNumberReader
from kmcheck.reading.data.cells.text import (
    AmbiguousCell,
    DataCell,
    UnreadableCell,
    ValuelessCell,
    blank_texts,
    code_of,
    first_few,
)
from kmcheck.reading.data.cells.value_labels import ValueLabels
from kmcheck.reading.data.choices import DataChoices, RowCondition
from kmcheck.reading.data.formats.header import require_column
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet
from kmcheck.reading.shared.refusal import Refusal

_VALUES_SHOWN = 12
_MOST_REMEMBERED = 4096  # Distinct cells of a column whose verdict is kept.
_COMPARISONS: dict[str, Callable[[DataNumber, DataNumber], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


class RowFilter:
    """Tests rows against all the conditions of --where, and remembers what it saw on the way.

    A row must pass for every column that is named. The values asked of one column by = are
    alternatives, while comparisons must all hold, so that two of them give a range.
    """

    def __init__(self, choices: DataChoices, sheet: DataSheet) -> None:
        matches: dict[int, list[RowCondition]] = {}
        comparisons: list[tuple[int, RowCondition]] = []
        for condition in choices.conditions():
            column = require_column(sheet.header, condition.column)
            if condition.operator in _COMPARISONS:
                comparisons.append((column, condition))
            else:
                matches.setdefault(column, []).append(condition)
        self._matches = [_ValueMatch(sheet, column, asked) for column, asked in matches.items()]
        self._comparisons = [_SizeComparison(sheet, *pair, choices) for pair in comparisons]
        self.columns = [*matches, *(column for column, _ in comparisons)]

    def apply(self, block: CellBlock) -> CellBlock:
        """Return the rows that pass, without the filter's own columns, which come last."""
        if not self.columns:
            return block
        start = len(block.columns) - len(self.columns)
        passing = self.passing(block._replace(columns=block.columns[start:]))
        return block._replace(columns=block.columns[:start]).keeping(passing)

    def passing(self, block: CellBlock) -> list[bool]:
        """Say of each row whether it passes. The block has just the filter's own columns."""
        columns = iter(block.columns)
        passing = [True] * len(block.lines)
        for match in self._matches:
            passing = list(map(operator.and_, passing, map(match.passes, next(columns))))
        # These come second, as another endpoint's rows may hold text in the same column.
        for comparison in self._comparisons:
            passing = comparison.narrow(passing, next(columns), block)
        return passing

    def values_seen(self) -> str:
        """Say what the columns hold, for a user whose conditions kept no row."""
        seen = [match.values_seen() for match in self._matches]
        seen += [comparison.values_seen() for comparison in self._comparisons]
        return "; ".join(dict.fromkeys(filter(None, seen)))

    def notes(self) -> list[str]:
        """Tell of values that no row has or that are ambiguous, and of missing values."""
        notes = [note for match in self._matches for note in match.notes()]
        return notes + [note for comparison in self._comparisons for note in comparison.notes()]


class _ValueMatch:
    """The conditions with = and != on one column. A value is a code or its label."""

    def __init__(self, sheet: DataSheet, column: int, conditions: Sequence[RowCondition]) -> None:
        self._name = sheet.header[column]
        self._labels = ValueLabels(self._name, sheet.labels.get(column, {}))
        self._codes = {asked: self._labels.codes(asked.value) for asked in conditions}
        self._unmatched = dict.fromkeys(conditions)
        self._seen: dict[str, None] = {}
        self.passes = lru_cache(_MOST_REMEMBERED)(self._passes)

    def _passes(self, cell: DataCell) -> bool:
        if len(self._seen) < _VALUES_SHOWN:
            self._seen[self._labels.name(cell)] = None
        matched = [asked for asked, codes in self._codes.items() if code_of(cell) in codes]
        for asked in matched:
            self._unmatched.pop(asked, None)
        if matched:
            return all(asked.operator == "=" for asked in matched)
        return all(asked.operator == "!=" for asked in self._codes)

    def values_seen(self) -> str:
        return f"{self._name} holds {first_few(self._seen)}"

    def notes(self) -> list[str]:
        shared = [
            f"{asked.column}={asked.value} stands for the codes {first_few(codes)}"
            for asked, codes in self._codes.items()
            if len(codes) > 1
        ]
        return shared + [f"no row has {asked.column}={asked.value}" for asked in self._unmatched]


class _SizeComparison:
    """One condition such as AGE>=65 or ADT<2024-01-01. A missing value does not pass."""

    def __init__(
        self, sheet: DataSheet, column: int, condition: RowCondition, choices: DataChoices
    ) -> None:
        self._name, self._condition = sheet.header[column], condition
        self._place = partial(sheet.place, column=column)
        self._blanks = blank_texts(choices.missing)
        self._day = condition.day()
        self._bound = self._day.toordinal() if self._day else Decimal(condition.value)
        self._reader: DateReader | DataNumberReader
        if self._day:
            self._reader = DateReader(choices.date_order, "days")
        else:
            self._reader = DataNumberReader(choices.decimal, point_is_usual=sheet.decimal_point)
        self._value_of = lru_cache(_MOST_REMEMBERED)(self._read)
        self._missing = 0
        self._extremes: list[DataNumber] = []

    def narrow(
        self, passing: list[bool], cells: Sequence[DataCell], block: CellBlock
    ) -> list[bool]:
        """Return `passing` without the rows whose cell fails the comparison."""
        rows = [row for row, passes in enumerate(passing) if passes]
        self._reader.learn(dict.fromkeys(cells[row] for row in rows))
        holds, narrowed = _COMPARISONS[self._condition.operator], [False] * len(passing)
        values = list(self._extremes)
        for row in rows:
            try:
                value = self._value_of(cells[row])
            except (UnreadableCell, AmbiguousCell) as error:
                asked = f"--where cannot compare it with {self._condition.value}"
                raise Refusal(f"{asked}: {error}", self._place(block.lines[row])) from None
            if value is None:
                self._missing += block.counts[row] if block.counts else 1
            else:
                narrowed[row] = holds(value, self._bound)
                values.append(value)
        self._extremes = [min(values), max(values)] if values else []
        return narrowed

    def _read(self, cell: DataCell) -> DataNumber | None:
        """Return the cell's number, or the day of its date whatever the time of day."""
        if isinstance(cell, ValuelessCell):
            raise UnreadableCell(cell.cause)
        if code_of(cell) in self._blanks:
            return None
        if isinstance(self._reader, DataNumberReader):
            return self._reader.read(cell)
        return self._reader.read_calendar_day(cell)

    def values_seen(self) -> str:
        if not self._extremes:
            return f"{self._name} is missing" if self._missing else ""
        low, high = (date.fromordinal(int(end)) if self._day else end for end in self._extremes)
        return f"{self._name} runs from {low} to {high}"

    def notes(self) -> list[str]:
        notes = list(self._reader.notes.values())
        if self._missing:
            rows = counted(self._missing, "row")
            notes.append(f"--where left out {rows} in which {self._name} is missing")
        return notes
