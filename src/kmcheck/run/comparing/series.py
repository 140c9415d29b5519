"""Split a result table into a series of rows for each group and cause, and read curves as steps."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

from kmcheck.model.estimator import Estimator
from kmcheck.model.table import Table, rows_of
from kmcheck.model.text import show_in_full

# A cell of a program's answer: a number, None, or in a key a group's label.
AnswerCell: TypeAlias = Any
SeriesRow = Mapping[str, AnswerCell]
SeriesLabel = tuple[str, ...]  # The values of the key but the last, such as a group and a cause.

_SAME_KEY = 1e-12  # A key that went through 15-digit text is still that key.


class ResultSeries:
    """The rows of one group and cause, by the last column of the key."""

    def __init__(self) -> None:
        self.rows: dict[AnswerCell, SeriesRow] = {}
        # The keys that were given several different rows, with those rows.
        self.twice: dict[AnswerCell, list[SeriesRow]] = {}
        self._times: list[float] | None = None

    @property
    def times(self) -> list[float]:
        """Its keys in order, without a null one."""
        if self._times is None:
            self._times = sorted(key for key in self.rows if key is not None)
        return self._times

    def step(self, time: float) -> SeriesRow | None:
        """Return the row in force at `time`, or None before the first."""
        index = bisect_right(self.times, time)
        return self.rows[self.times[index - 1]] if index else None


def split_into_series(
    estimator: Estimator, table: Table, known: Sequence[float] = ()
) -> dict[SeriesLabel, ResultSeries]:
    """Return the table's series by their label.

    A key within rounding of one of the sorted `known` becomes that one, unless that has a row.
    """
    *outer, last = key_columns(estimator, table)
    found: dict[SeriesLabel, ResultSeries] = {}
    rows = [(tuple(show_in_full(row[name]) for name in outer), row) for row in rows_of(table)]
    given = {(label, row[last]) for label, row in rows}
    for label, row in rows:
        series = found.get(label) or found.setdefault(label, ResultSeries())
        key: AnswerCell = show_in_full(row[last]) if last == "group" else _nearest(row[last], known)
        if last != "group" and (label, key) in given:
            key = row[last]
        earlier = series.rows.setdefault(key, row)
        if earlier is not row and earlier != row:
            # An origin row may stand beside the row of an event at time 0.
            if key == 0 and has_not_moved(estimator, earlier):
                series.rows[key] = row
            elif not (key == 0 and has_not_moved(estimator, row)):
                series.twice.setdefault(key, [earlier]).append(row)
    return found


def key_columns(estimator: Estimator, table: Table) -> tuple[str, ...]:
    """Return the columns that identify a row, with `group` first if the table has it."""
    grouped = "group" in table and not estimator.compares_groups
    return ("group", *estimator.key) if grouped else estimator.key


def has_not_moved(estimator: Estimator, row: SeriesRow) -> bool:
    """Tell whether a curve's row still has the values that the curve starts with."""
    curves = (name for name in estimator.column_groups[0].columns if name in estimator.starts)
    moved = [row[name] != estimator.starts[name] for name in curves if name in row]
    return bool(estimator.starts) and not any(moved)


def _nearest(key: float | None, known: Sequence[float]) -> float | None:
    """Return the known key that this one is, but for rounding, or else this one."""
    if key is None or not known:
        return key
    index = bisect_left(known, key)
    nearest = min(known[max(index - 1, 0) : index + 1], key=lambda near: abs(near - key))
    return nearest if abs(nearest - key) <= _SAME_KEY * abs(nearest) else key
