"""Turn a validated table and its options into the arguments that the reference's functions take."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from itertools import islice, repeat
from typing import Any

from kmcheck.model.reference import life_table, limits, records, redistribution, risk_table
from kmcheck.model.table import (
    Options,
    Table,
    TableRow,
    Value,
    as_time,
    as_weight,
    exact,
    length,
    take,
)

_ROWS_SAMPLED = 1000


@dataclass
class ReferenceArguments:
    """One group's data, options and conventions, from which an estimator takes its own."""

    data: Table
    shape: str
    options: Options
    conventions: Mapping[str, str]
    rows: Sequence[int]  # For each record last handed out, its row in `data`.
    numbers: Sequence[int]  # For each row in `data`, its row in the table of all groups.

    def labels(self, column: str) -> Sequence[Any]:
        """Return a column as it is, or None for each row if the data lack it."""
        return self.data.get(column) or [None] * length(self.data)

    def times(self, column: str) -> Iterator[Any]:
        """Yield a column of times as exact numbers, or None for ever if the data lack it."""
        return map(as_time, self.data[column]) if column in self.data else repeat(None)

    def weights(self) -> Iterator[records.Weight]:
        return map(as_weight, self.data["weight"]) if "weight" in self.data else repeat(1)

    def subjects(self) -> Iterator[records.Subject]:
        events = map(int, self.data["event"])
        return map(records.Subject, self.times("time"), events, self.times("entry"), self.weights())

    def counting_subjects(self) -> list[records.Subject]:
        """Return the subjects, less those that count for nothing. Rules DATA-3 and RISK-6."""
        subjects = list(self.subjects())
        self._keep([risk_table.is_counted(subject, self.conventions) for subject in subjects])
        return [subjects[row] for row in self.rows]

    def people(self) -> list[tuple[records.Subject, ...]]:
        """Return the rows that count, with those of one `id` together. Rule KM-9."""
        subjects, ids = self.counting_subjects(), self.labels("id")
        people = defaultdict(list)
        for row, subject in zip(self.rows, subjects, strict=True):
            people[(row,) if ids[row] in (None, "") else ids[row]].append(subject)
        return [tuple(rows) for rows in people.values()]

    def only(self, rows: Sequence[int]) -> "ReferenceArguments":
        """Return the same arguments for some of the rows."""
        numbers = [self.numbers[row] for row in rows]
        return replace(self, data=take(self.data, rows), rows=range(len(rows)), numbers=numbers)

    def risk_table(self) -> risk_table.RiskTable:
        subjects = self._equal_subjects_as_one() if self._has_many_equal_rows() else self.subjects()
        return risk_table.RiskTable(subjects, self.conventions, self.look_ups())

    def look_ups(self) -> Sequence[records.ExactTime]:
        return self.options.get("at") or ()

    def z(self) -> float:
        """Return the normal quantile that was given, or else that of the level."""
        if self.options["z"] is None:
            return limits.normal_quantile(exact(self.options["level"]))
        return float(self.options["z"])

    def confidence(self) -> limits.Confidence:
        return limits.Confidence(self.options.get("ci", "log-log"), self.z(), self.conventions)

    def periods(self) -> list[records.Period]:
        """Return the intervals of a life table, counting subjects into them if need be."""
        if self.shape == "subjects":
            if self.options["breaks"] is None:
                raise records.Undefined("a life table from subjects needs `breaks` (rule LT-1)")
            return life_table.count_periods(self.counting_subjects(), self.options["breaks"])
        events, censored = (map(as_weight, self.data[name]) for name in ("events", "censored"))
        entering = (
            None if count is None else as_weight(count) for count in self.labels("entering")
        )
        starts, ends = self.times("start"), self.times("end")
        periods = list(map(records.Period, starts, ends, events, censored, entering))
        self._keep([any(period.events or period.censored or period.entering for period in periods)])
        return periods

    def intervals(self) -> list[records.Interval]:
        """Return either shape as intervals within (entry, latest], less those that do not count."""
        if self.shape == "subjects":
            ends = (
                (subject.time, subject.time if subject.event else None)
                for subject in self.subjects()
            )
        else:
            ends = (pair for pair in zip(self.times("left"), self.times("right"), strict=True))
        rest = zip(self.times("entry"), self.times("latest"), self.weights(), strict=False)
        given = [records.Interval(*pair, *others) for pair, others in zip(ends, rest, strict=False)]
        self._keep([bool(interval.weight) and not _ends_at_entry(interval) for interval in given])
        return [_within_window(given[row]) for row in self.rows]

    def redistribution_records(self) -> list[redistribution.RecordToSpread]:
        intervals, among, strata = self.intervals(), self.labels("among"), self.labels("stratum")
        return [
            redistribution.RecordToSpread(interval, _listed_times(among[row], index), strata[row])
            for index, (row, interval) in enumerate(zip(self.rows, intervals, strict=True))
        ]

    def _has_many_equal_rows(self) -> bool:
        """Tell by its first rows whether a long table is quicker to count than to go through."""
        if length(self.data) < _ROWS_SAMPLED:
            return False
        return 2 * len(set(islice(self._cells_of_subjects(), _ROWS_SAMPLED))) < _ROWS_SAMPLED

    def _equal_subjects_as_one(self) -> Iterator[records.Subject]:
        """Yield each distinct subject once, with the weight of all who are like it. Rule RISK-5."""
        for (time, event, entry, weight), count in Counter(self._cells_of_subjects()).items():
            total = count * (1 if weight is None else as_weight(weight))
            yield records.Subject(as_time(time), int(event), as_time(entry), total)

    def _cells_of_subjects(self) -> Iterator[TableRow]:
        columns = (self.data.get(name) or repeat(None) for name in records.Subject._fields)
        return zip(*columns, strict=False)

    def _keep(self, counts: list[bool]) -> None:
        """Note which rows count, so that an error of the reference can name its row in the data."""
        self.rows = [row for row, kept in enumerate(counts) if kept]
        if not self.rows:
            raise records.Undefined("nobody is ever at risk (rule DATA-8)")


def _ends_at_entry(interval: records.Interval) -> bool:
    left, right, entry, latest, _ = interval
    return entry is not None and entry == left and (right == left or right is latest is None)


def _within_window(interval: records.Interval) -> records.Interval:
    left, right, entry, latest, weight = interval
    if entry is not None and (left is None or left < entry):
        left = entry
    if latest is not None and (right is None or right > latest):
        right = latest
    return records.Interval(left, right, entry, latest, weight)


def _listed_times(cell: Value, row: int) -> Sequence[records.ExactTime] | None:
    """Read a cell of `among`, which lists the times that a record may be spread over."""
    if cell is None or cell == "":
        return None
    if not isinstance(cell, str):
        return [as_time(cell)]
    try:
        times = [Decimal(word) for word in cell.split()]
    except InvalidOperation:
        times = []
    if not times or not all(time.is_finite() for time in times):
        raise records.Undefined(f"`among` must list times, not {cell!r} (rule RD-7)", row)
    return times
