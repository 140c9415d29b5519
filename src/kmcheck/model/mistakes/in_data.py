"""List the known mistakes that give the right answer for other data, such as a flipped flag."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Unpack

from kmcheck.model.expected import Profile
from kmcheck.model.input import Input
from kmcheck.model.mistakes.mistake import DataRewrite, Mistake, MistakeTraits, has, stacked
from kmcheck.model.mistakes.work import reference_table
from kmcheck.model.table import Number, Table, as_time, exact, in_label_order, length, take, to_json

_NEAR = 1.5e-8  # The root of the precision of a float.
_UNITS = (
    ("days", "weeks", "7"),
    ("days", "months", "30.4375"),
    ("days", "months of 30 days", "30"),
    ("days", "years", "365.25"),
    ("days", "years of 365 days", "365"),
    ("months", "years", "12"),
)


def in_data(
    name: str, cause: str, rule: str, needs: str, change: DataRewrite, **more: Unpack[MistakeTraits]
) -> Mistake:
    """Make a mistake from a change of the data. `needs` lists the columns that it takes."""

    def rewrite(data: Table) -> Table | None:
        changed = change(data) if data.keys() >= set(needs.split()) else None
        return None if changed == data else changed

    def tables(input: Input, profile: Profile) -> Iterator[Table | None]:
        data = to_json(rewrite(input.data) or input.data)
        table = reference_table(replace(input, data=data) if length(data) else input, profile)
        yield table if length(data) else table and take(table, [])

    applies = has(*needs.split())
    return Mistake(
        name, cause, rule, applies, tables, shared=True, rewrite=rewrite, across_groups=True, **more
    )


def _each(column: str, change: Callable[[Number], object]) -> DataRewrite:
    """Make a change of every cell of one column."""
    return lambda data: data | {column: list(map(change, data[column]))}


def _ignored(column: str, cause: str, rule: str, *, in_print: bool = False) -> Mistake:
    """Make the mistake of ignoring an optional column."""

    def without(data: Table) -> Table:
        return {name: cells for name, cells in data.items() if name != column}

    return in_data(f"{column}-ignored", cause, rule, column, without, in_print=in_print)


def _keeping(column: str) -> DataRewrite:
    """Make a change that keeps only the rows in which the column is not 0."""
    return lambda data: take(data, [row for row, cell in enumerate(data[column]) if cell])


def _distinct_rows(data: Table) -> Table:
    rows = {row: place for place, row in enumerate(zip(*data.values(), strict=True))}
    return take(data, list(rows.values()))


def _merge_near_ties(data: Table) -> Table:
    """Tie the times that are within the root of the machine's precision, as R does."""
    columns = [name for name in ("time", "entry") if name in data]
    merged: dict[float, float] = {}
    previous = None
    for time in sorted({time for name in columns for time in data[name]}):
        near = previous is not None and time - previous <= _NEAR * max(time, 1)
        merged[time] = merged[previous] if previous is not None and near else time
        previous = time
    return data | {name: [merged[time] for time in data[name]] for name in columns}


def _never_leaving(data: Table) -> Table:
    """Move every censoring to the largest time."""
    end, pairs = max(data["time"]), zip(data["time"], data["event"], strict=True)
    return data | {"time": [time if event else end for time, event in pairs]}


def _just_before(data: Table) -> Callable[[Number], Number]:
    """Make a function that moves a time back by half the way to the one before it."""
    times = sorted(set(map(exact, [0, *data["time"], *data.get("entry", ())])))
    return lambda time: (exact(time) + times[max(bisect_left(times, exact(time)) - 1, 0)]) / 2


def censored_first(data: Table) -> Table:
    """Move each censoring to just before its time, and so before the events at it."""
    earlier, pairs = _just_before(data), zip(data["time"], data["event"], strict=True)
    return data | {"time": [exact(time) if event else earlier(time) for time, event in pairs]}


def entering_early(data: Table) -> Table:
    """Move each entry to just before its time, so that it counts for the events at it."""
    return data | {"entry": list(map(_just_before(data), data["entry"]))}


def _swapped_groups(data: Table) -> Table | None:
    labels = list(dict.fromkeys(data["group"]))
    other = dict(zip(labels, reversed(labels), strict=True))
    return _each("group", other.get)(data) if len(labels) == 2 else None


def _one_stratum(place: int) -> DataRewrite:
    """Make a change that keeps only the first stratum, or the last."""

    def rewrite(data: Table) -> Table:
        kept = in_label_order(data["stratum"])[place]
        return take(data, [row for row, label in enumerate(data["stratum"]) if label == kept])

    return rewrite


def _days_added(days: int) -> DataRewrite:
    def rewrite(data: Table) -> Table | None:
        if "entry" in data or min(data["time"]) + days < 0:
            return None
        return _each("time", lambda time: as_time(time) + days)(data)

    return rewrite


def _in_unit(printed: str, of_data: str, times: str, over: str) -> Mistake:
    """Make the mistake of printing times in another unit: the data's × `times` / `over`."""

    def scaled(time: Number) -> Decimal:
        ratio = exact(time)
        return ratio.numerator * Decimal(times) / (ratio.denominator * Decimal(over))

    def rewrite(data: Table) -> Table:
        return data | {name: [*map(scaled, data[name])] for name in data.keys() & {"time", "entry"}}

    name = f"{printed} for {of_data}".replace(" ", "-")
    return _on_paper(name, f"its times are {printed} and the data's are {of_data}", "time", rewrite)


def _on_paper(name: str, cause: str, needs: str, rewrite: DataRewrite) -> Mistake:
    """Make a mistake that authors make in preparing data, and that no program can."""
    return in_data(name, cause, "RISK-1", needs, rewrite, in_print=True, in_programs=False)


def _groups_pooled(input: Input, profile: Profile) -> Iterator[Table | None]:
    table = reference_table(input.with_data(group=None), profile)
    yield table and stacked([{"group": [g] * length(table), **table} for g in input.by_group()])


MISTAKES = [
    _ignored(
        "entry", "entry is ignored: everyone is at risk from the start", "RISK-1", in_print=True
    ),
    _ignored("weight", "weights are ignored", "RISK-5"),
    _ignored("stratum", "strata are ignored", "LR-5", in_print=True),
    _ignored("latest", "right truncation is ignored", "TB-1"),
    _ignored("entering", "the given numbers entering are ignored", "LT-8"),
    Mistake(
        "group-ignored",
        "groups are ignored: each is given the result of all together",
        "DATA-7",
        Input.by_group,
        _groups_pooled,
        shared=True,
        across_groups=True,
    ),
    in_data(
        "event-flag-flipped",
        "the event flag is flipped, as when a censoring flag such as CNSR is used as the event",
        "DATA-2",
        "event",
        _each("event", lambda event: int(not event)),
        in_print=True,
    ),
    in_data(
        "censored-never-leave",
        "the censored stay at risk to the end, which gives the naive proportion of all subjects",
        "RISK-1",
        "time event",
        _never_leaving,
        in_print=True,
    ),
    in_data(
        "censored-as-events",
        "censorings are counted as events",
        "DATA-2",
        "event",
        _each("event", lambda event: event or 1),
        in_print=True,
    ),
    in_data(
        "censored-dropped",
        "censored rows are dropped",
        "RISK-1",
        "event",
        _keeping("event"),
        in_print=True,
    ),
    in_data(
        "time-zero-dropped",
        "rows at time 0 are dropped",
        "RISK-4",
        "time",
        _keeping("time"),
        in_print=True,
    ),
    in_data(
        "times-sorted-alone",
        "the times are sorted, but the other columns are not sorted with them",
        "RISK-8",
        "time",
        lambda data: data | {"time": sorted(data["time"])},
    ),
    in_data("equal-rows-merged", "equal rows count as one", "RISK-1", "time", _distinct_rows),
    in_data(
        "times-cut-to-whole", "times are cut to whole numbers", "RISK-8", "time", _each("time", int)
    ),
    in_data(
        "weights-cut-to-whole",
        "weights are cut to whole numbers",
        "RISK-5",
        "weight",
        _each("weight", math.floor),
    ),
    in_data(
        "near-ties-merged",
        "times that are nearly equal are treated as tied",
        "RISK-8",
        "time",
        _merge_near_ties,
    ),
    in_data("first-stratum", "only the first stratum counts", "LR-5", "stratum", _one_stratum(0)),
    in_data("last-stratum", "only the last stratum counts", "LR-5", "stratum", _one_stratum(-1)),
    in_data(
        "groups-swapped",
        "the two groups are swapped",
        "DATA-7",
        "group",
        _swapped_groups,
        in_print=True,
    ),
    *(_in_unit(large, small, "1", ratio) for small, large, ratio in _UNITS),
    *(_in_unit(small, large, ratio, "1") for small, large, ratio in _UNITS),
    _on_paper(
        "day-lost",
        "every time is 1 less, as when the first day is not counted",
        "time",
        _days_added(-1),
    ),
    _on_paper(
        "day-added",
        "every time is 1 more, as when the first day is counted",
        "time",
        _days_added(1),
    ),
]
