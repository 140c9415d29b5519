"""Find the time in the data that each printed row of a curve stands for.

A program that lists event times rounds them: a death at 1.04 is listed at 1.0. The curve steps at
the true time, so looking it up at 1.0 would miss that death.
"""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby

from kmcheck.audit import policy
from kmcheck.audit.evidence.data.sample import ExitCounts, PooledGroups, TimeList
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.method import Method, Question
from kmcheck.model.claims import Claim

_LISTED_TIMES = Question(
    "times",
    {"printed": "times as printed", "events": "rounded event times", "exits": "rounded exit times"},
)


@dataclass(frozen=True)
class RowTime:
    """Where one claim stands among the rows of its curve, and the data's time for each of them."""

    groups: PooledGroups
    rows: list[CurveRow]
    all_times: TimeList  # One for each row, so that the reference is asked for all of them at once.
    index: int

    @property
    def time(self) -> Fraction:
        return self.all_times.times[self.index]

    @property
    def time_before(self) -> Fraction | None:
        return self.all_times.times[self.index - 1] if self.index else None


def row_time(claim: Claim, table: TableData, method: Method) -> RowTime:
    if claim.key.time is None:
        raise NotRecomputed("its time is not given")
    rows, index = table.curve_row(claim)
    groups = table.groups(claim.curve, method)
    is_listed = claim.key.row is not None and claim.stated.rows != "landmarks"
    meaning = method.ask(_LISTED_TIMES) if is_listed else "printed"
    name = (rows[0], groups, meaning, table.scale(claim.key.time.unit, method))
    if name not in table.time_lists:
        times = [table.in_data_unit(row.time, method) for row in rows]
        if meaning != "printed":
            times = _unrounded(rows, times, _times_listed(table.sample.exits(groups), meaning))
        table.time_lists[name] = TimeList(times)
    return RowTime(groups, rows, table.time_lists[name], index)


def _times_listed(exits: ExitCounts, meaning: str) -> list[Fraction]:
    timed = zip(exits.times, exits.rows, strict=True)
    return [time for time, row in timed if meaning == "exits" or row["events"]]


def _unrounded(
    rows: list[CurveRow], printed: list[Fraction], true_times: list[Fraction]
) -> list[Fraction]:
    """Give each row the true time that rounds to its own, if enough rows have just one.

    Rows printed at 1.0 and 1.0 take the true times 0.96 and 1.04 in turn.
    """
    as_floats = [float(time) for time in true_times]
    times: list[Fraction] = []
    matched = 0
    for time, run in groupby(zip(printed, rows, strict=True), lambda pair: pair[0]):
        tied = [row for _, row in run]
        scale = float(time / tied[0].time.value) if time else 1
        low, high = (end * scale for end in tied[0].time.printed.span)
        near = true_times[bisect_left(as_floats, low) : bisect_right(as_floats, high)]
        if len(near) in (1, len(tied)):
            times += near if len(near) > 1 else near * len(tied)
            matched += len(tied)
        else:
            times += [time] * len(tied)
    rows_after_origin = len(rows) - (printed[0] == 0)
    return times if matched >= policy.SHARE_OF_ROWS_AT_DATA_TIMES * rows_after_origin else printed
