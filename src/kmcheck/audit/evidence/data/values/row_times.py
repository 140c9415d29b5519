"""The time in the data that each row of a curve stands for."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from kmcheck.audit.evidence.data.sample import Exits, Groups, Many
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.method import Method, Question
from kmcheck.model.claims import Claim

_TIMES = Question(
    "times",
    {"printed": "times as printed", "events": "rounded event times", "exits": "rounded exit times"},
)


@dataclass(frozen=True)
class Moment:
    groups: Groups
    rows: list[CurveRow]
    times: Many  # One for each row, so that the reference is asked for all of them at once.
    index: int

    @property
    def time(self) -> Any:
        return self.times.values[self.index]

    @property
    def time_before(self) -> Any:
        return self.times.values[self.index - 1] if self.index else None


def moment_of(claim: Claim, scene: TableData, method: Method) -> Moment:
    if claim.key.time is None:
        raise NotRecomputed("its time is not given")
    if "rows" not in scene.memo:
        scene.memo["rows"] = {
            (curve, row.first.key.row, None if row.first.key.row is not None else row.time): (
                rows,
                index,
            )
            for curve, rows in scene.rows.items()
            for index, row in enumerate(rows)
        }
    key = claim.key
    rows, index = scene.memo["rows"][claim.curve, key.row, key.time if key.row is None else None]
    groups = scene.groups(claim.curve, method)
    is_listed = key.row is not None and claim.stated.rows != "landmarks"
    meaning = method.ask(_TIMES) if is_listed else "printed"
    name = ("times", id(rows), groups, meaning, scene.scale(claim.key.time.unit, method))
    if name not in scene.memo:
        times: list[Any] = [scene.time(row.time, method) for row in rows]
        if meaning != "printed":
            times = _unrounded(rows, times, scene.sample.exits(groups), meaning)
        scene.memo[name] = Many(times)
    return Moment(groups, rows, scene.memo[name], index)


def _unrounded(rows: list[CurveRow], printed: list[Any], exits: Exits, meaning: str) -> list[Any]:
    """A program that lists event times rounds them, and S steps at the true ones."""
    pool = [line["time"] for line in exits.lines if line["events"] or meaning == "exits"]
    nearest = [float(time) for time in pool]
    times, matched = [], 0
    for time, run in groupby(zip(printed, rows, strict=True), lambda pair: pair[0]):
        tied = [row for _, row in run]
        scale = float(time / tied[0].time.value) if time else 1
        low, high = (end * scale for end in tied[0].time.printed.span)
        near = pool[bisect_left(nearest, low) : bisect_right(nearest, high)]
        if len(near) in (1, len(tied)):
            times += near if len(near) > 1 else near * len(tied)
            matched += len(tied)
        else:
            times += [time] * len(tied)
    return times if 4 * matched >= 3 * (len(rows) - (printed[0] == 0)) else printed
