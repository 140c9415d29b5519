"""A result table, read as the contract says: curves as steps, and other rows by their key."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from typing import Any

from kmcheck.model.estimator import Estimator
from kmcheck.model.table import Table, rows_of
from kmcheck.model.text import show_in_full

SeriesRow = Mapping[str, Any]
SeriesLabel = tuple[str, ...]

_SAME_KEY = 1e-12  # A key that went through 15-digit text is still that key.


class ResultSeries:
    """The rows of one group and cause, by the last column of the key."""

    def __init__(self) -> None:
        self.rows: dict[Any, SeriesRow] = {}
        self.twice: dict[
            Any, list[SeriesRow]
        ] = {}  # Keys that were given different rows, with those.
        self._times: list[Any] | None = None

    @property
    def times(self) -> list[Any]:
        if self._times is None:
            self._times = sorted(key for key in self.rows if key is not None)
        return self._times

    def step(self, time: float) -> SeriesRow | None:
        """The row in force at `time`, or None before the first."""
        index = bisect_right(self.times, time)
        return self.rows[self.times[index - 1]] if index else None


def split_into_series(
    estimator: Estimator, table: Table, known: Sequence[Any] = ()
) -> dict[SeriesLabel, ResultSeries]:
    """The table's series.

    A key within rounding of one of the sorted `known` becomes that one, unless that has a row.
    """
    *outer, last = key_columns(estimator, table)
    found: dict[SeriesLabel, ResultSeries] = {}
    rows = [(tuple(show_in_full(row[name]) for name in outer), row) for row in rows_of(table)]
    given = {(label, row[last]) for label, row in rows}
    for label, row in rows:
        series = found.get(label) or found.setdefault(label, ResultSeries())
        key = show_in_full(row[last]) if last == "group" else _nearest(row[last], known)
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
    grouped = "group" in table and not estimator.compares_groups
    return ("group", *estimator.key) if grouped else estimator.key


def has_not_moved(estimator: Estimator, row: SeriesRow) -> bool:
    """Whether a curve's row still has the values that it starts with."""
    curves = (name for name in estimator.column_groups[0].columns if name in estimator.starts)
    moved = [row[name] != estimator.starts[name] for name in curves if name in row]
    return bool(estimator.starts) and not any(moved)


def _nearest(key: Any, known: Sequence[Any]) -> Any:
    if key is None or not known:
        return key
    index = bisect_left(known, key)
    nearest = min(known[max(index - 1, 0) : index + 1], key=lambda near: abs(near - key))
    return nearest if abs(nearest - key) <= _SAME_KEY * abs(nearest) else key
