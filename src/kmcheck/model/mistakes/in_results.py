"""List the known mistakes in the last steps: reading values off a curve, and printing them."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import accumulate, groupby, pairwise, product

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.estimator import Estimator, Tolerance
from kmcheck.model.expected import Profile
from kmcheck.model.input import Input
from kmcheck.model.mistakes.mistake import (
    FloatRow,
    Mistake,
    changing,
    gives,
    has_fractional_weights,
    of,
    with_each,
)
from kmcheck.model.mistakes.work import reference_table, require_affordable
from kmcheck.model.table import Table, from_rows, rows_of


def _rounded(input: Input, profile: Profile) -> Iterator[Table | None]:
    """Round as a listing does. Halves go up in SAS and Excel, and by the float's bits in C."""
    columns = input.estimator.judged
    for decimals in (2, 3, 4, 5):
        for nudge in (1 + 1e-12, 1):
            rounding = partial(_nearest, decimals=decimals, nudge=nudge)
            yield from with_each(rounding, *columns)(input, profile)


def _nearest(value: float, decimals: int, nudge: float) -> float:
    return round(value * nudge, decimals)


def _value_before_the_step(input: Input, profile: Profile) -> Iterator[Table | None]:
    """Give each row the value that the curve had just before its time."""
    estimator = input.estimator
    whole = reference_table(input.with_options(at=None), profile) or {}
    steps = list(rows_of(whole))
    outer = estimator.key[:-1]
    for moving_only in (False, True):  # One row late, among all rows or among those of events.
        rows = list(rows_of(reference_table(input, profile) or {}))
        require_affordable(len(rows) * len(steps))
        for row in rows:
            if row[estimator.main.name] is None:  # Past its end, a curve has no step to be late.
                continue
            same = [step for step in steps if all(step[name] == row[name] for name in outer)]
            reached = [
                step for step in same if step["time"] <= row["time"] and step.get("events", 1)
            ]
            now = reached[-1]["time"] if moving_only and reached else row["time"]
            earlier = [step for step in same if step["time"] < now]
            row.update(
                {
                    name: (earlier[-1] if earlier else estimator.starts)[name]
                    for name in estimator.starts
                }
            )
        yield from_rows(list(whole), (list(row.values()) for row in rows))


def _interpolated(input: Input, profile: Profile) -> Iterator[Table | None]:
    """Look each time up on straight lines between the curve's events, or between all its exits.

    The first line may start at the origin. Survival may follow from an interpolated hazard.
    """
    estimator = input.estimator
    whole = reference_table(input.with_options(at=None), profile) or {}
    steps, outer = list(rows_of(whole)), estimator.key[:-1]
    for origin, events_only in product(([{"time": 0, **estimator.starts}], []), (True, False)):
        rows = list(rows_of(reference_table(input, profile) or {}))
        require_affordable(len(rows) * len(steps))
        corners = [step for step in steps if step.get("events", 1) or not events_only]
        for row in rows:
            own = [step for step in corners if all(step[name] == row[name] for name in outer)]
            row.update(_on_the_line([*origin, *own], row["time"], estimator))
        table = from_rows(list(whole), (list(row.values()) for row in rows))
        yield table
        if "cumhaz" in table:
            hazards = table["cumhaz"]
            yield table | {"survival": [None if own is None else math.exp(-own) for own in hazards]}


def _on_the_line(corners: list[FloatRow], time: float, estimator: Estimator) -> FloatRow:
    """Return the curves' values between the two corners around a time, or none outside them."""
    for before, after in pairwise(corners):
        if before["time"] <= time < after["time"]:
            share = (time - before["time"]) / (after["time"] - before["time"])
            known = (name for name in estimator.starts if None not in (before[name], after[name]))
            return {name: before[name] + share * (after[name] - before[name]) for name in known}
    return {}


def _hazard_across_gaps(input: Input, profile: Profile) -> Iterator[Table | None]:
    """Add 1 + 1/2 + … up to the largest risk set wherever people enter an empty one."""
    times = input.times()
    table = (
        reference_table(input.with_options(at=times), {**profile, "after_last": "carried"}) or {}
    )
    first = sum(
        w
        for w, entry in zip(input.weights(), input.data["entry"], strict=True)
        if entry == times[0]
    )
    largest = int(max(first, *table["at_risk"]))
    require_affordable(largest)
    spurious = sum(1 / n for n in range(1, largest + 1))
    added = accumulate(spurious * (not n and row > 0) for row, n in enumerate(table["at_risk"]))
    cumhaz = [right + extra for right, extra in zip(table["cumhaz"], added, strict=True)]
    yield {"time": times, "cumhaz": cumhaz, "survival": [math.exp(-hazard) for hazard in cumhaz]}


def _from_hazard(input: Input, profile: Profile) -> Iterator[Table | None]:
    """Give exp(−H) for survival, with plain and with smoothed ties."""
    options = {name: value for name, value in input.options.items() if name != "variance"}
    for ties in ("plain", "smoothed"):
        hazard = Input(ESTIMATORS["nelson_aalen"], input.data, {**options, "ties": ties})
        if table := reference_table(hazard, profile):
            failure = [None if share is None else 1 - share for share in table["survival"]]
            yield (reference_table(input, profile) or {}) | table | {"failure": failure}


def _carried_over(table: Table, input: Input) -> Table:
    """Multiply each group's curve by the last value of the group before it."""
    survival: list[float] = []
    for _, rows in groupby(rows_of(table), key=lambda row: row["group"]):
        start = survival[-1] if survival else 1
        survival += [start * (row["survival"] or 0) for row in rows]
    return {"survival": survival, "failure": [1 - share for share in survival]}


def _unit_widths(input: Input, profile: Profile) -> Iterator[Table | None]:
    starts = range(input.size)
    table = reference_table(
        input.with_data(start=starts, end=[start + 1 for start in starts]), profile
    )
    yield table and {**table, "start": input.data["start"]}


MISTAKES = [
    Mistake(
        "wrong-side-of-step",
        "the wrong side of a step: the curve drops one step late",
        "KM-3",
        lambda input: input.estimator.starts,
        _value_before_the_step,
    ),
    Mistake(
        "steps-interpolated",
        "the curve is interpolated between its steps, where it should stay level",
        "KM-3",
        lambda input: input.estimator.starts and "at" in input.options,
        _interpolated,
    ),
    Mistake(
        "failure-for-survival",
        "it gives 1 − S for S",
        "KM-1",
        gives("survival"),
        with_each(lambda value: 1 - value, "survival", "failure"),
        in_print=True,
    ),
    Mistake(
        "counts-rounded-down",
        "fractional counts are rounded down to whole numbers",
        "RISK-5",
        has_fractional_weights,
        lambda input, profile: [
            table
            for columns in (("censored",), ("at_risk", "events", "censored"))
            for table in with_each(math.floor, *columns)(input, profile)
        ],
    ),
    Mistake(
        "hazard-across-gap",
        "smoothed Nelson–Aalen adds hazard where people enter an empty risk set",
        "RISK-7",
        lambda input: gives("cumhaz")(input) and "entry" in input.data,
        _hazard_across_gaps,
    ),
    Mistake(
        "survival-from-hazard",
        "survival is exp(−H) from Nelson–Aalen, not Kaplan–Meier",
        "KM-1",
        of("kaplan_meier"),
        _from_hazard,
        in_print=True,
    ),
    Mistake(
        "curve-carried-over",
        "the curve is not reset in each group: it starts where the one before ended",
        "DATA-7",
        lambda input: of("kaplan_meier")(input) and "group" in input.data,
        changing(_carried_over),
        across_groups=True,
    ),
    Mistake(
        "survival-at-interval-end",
        "survival is given at the end of each interval, not at its start",
        "LT-4",
        gives("survival_end"),
        changing(lambda table, input: {"survival": table["survival_end"], "se": table["se_end"]}),
    ),
    Mistake(
        "widths-ignored",
        "every interval is taken to be of width 1",
        "LT-5",
        lambda input: "start" in input.data,
        _unit_widths,
    ),
    Mistake(
        "few-digits",
        "precision is lost: the values are right to about six digits only; give every digit, "
        "or for 32-bit floats use --precision single",
        None,
        # Far from 0, a quantile at the wrong step is right to nine digits.
        lambda input: "p" not in input.estimator.options,
        changing(lambda table, input: {}),
        intermittent=True,
        tolerance=Tolerance(1e-5, 1e-6),
    ),
    Mistake(
        "few-decimals",
        "precision is lost: the values are rounded to a few decimals; give every digit",
        None,
        bool,
        _rounded,
        shared=True,
    ),
]
