"""Plant a fault in what was read of a true figure, as if the figure had been drawn so."""

import random
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.model.compute import compute
from kmcheck.model.figures import CensoringMark, DrawnCurve
from kmcheck.model.printed import parse_printed
from kmcheck.model.quantities import Quantity
from kmcheck.model.table import Table

# Each claim that changes, and what it becomes. It is empty if the figure cannot have this fault.
FaultChanges = dict[Claim, Claim]
PlantedFault = Callable[[Sequence[Claim], Table, random.Random], FaultChanges]


def _curves(claims: Sequence[Claim]) -> list[tuple[Claim, DrawnCurve]]:
    return [(claim, claim.drawn) for claim in claims if claim.drawn]


def _counts(claims: Sequence[Claim]) -> list[Claim]:
    return [claim for claim in claims if claim.quantity == Quantity(quantities.AT_RISK)]


def _reprinted(claim: Claim, value: Fraction) -> FaultChanges:
    text = claim.printed.like(value)
    return (
        {claim: replace(claim, printed=parse_printed(text))} if text != claim.printed.text else {}
    )


def _redrawn(claim: Claim, **changes: object) -> FaultChanges:
    return {claim: replace(claim, drawn=replace(claim.drawn, **changes))}  # type: ignore[type-var]


def legend_swapped(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    if len(curves := _curves(claims)) < 2:
        return {}
    first, second = curves[0][0].about, curves[1][0].about
    other = {first: second, second: first}
    drawn = (claim for claim in claims if claim.measure in quantities.DRAWN)
    return {claim: replace(claim, about=other.get(claim.about, claim.about)) for claim in drawn}


def row_shifted(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    counts = _counts(claims)
    row = [claim for claim in counts if claim.about == counts[0].about]
    return {claim: replace(claim, printed=before.printed) for before, claim in pairwise(row)}


def rise(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    """Let the curve rise by 0.01 in the middle of one of its level stretches."""
    claim, drawn = chance.choice(_curves(claims))
    points = drawn.points
    index = chance.choice([at for at in range(1, len(points)) if points[at][0] > points[at - 1][0]])
    middle = (points[index - 1][0] + points[index][0]) / 2, points[index - 1][1]
    raised = ((time, level + 0.01) for time, level in (middle, *points[index:]))
    return _redrawn(claim, points=(*points[:index], middle, *raised))


def curve_reused(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    curves = _curves(claims)
    return {curves[1][0]: replace(curves[1][0], drawn=curves[0][1])} if curves[1:] else {}


def older_cut(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    """Draw the curves from a cut that is a twelfth of the study earlier: 3 months of 36."""
    last = max(data["time"])
    changes: FaultChanges = {}
    for claim, drawn in _curves(claims):
        times, events = [], []
        for time, event, arm in zip(data["time"], data["event"], data["group"], strict=True):
            if claim.curve.arm in (arm, None):
                time, last = float(time), float(last)
                # A patient with an event would have been followed for longer.
                followed = chance.uniform(max(time, last / 2), last) if event else time
                cut = followed - last / 12 if followed >= last / 2 else time
                times.append(round(min(time, cut), 3))
                events.append(int(event and time <= cut))
        curve = compute("kaplan_meier", {"time": times, "event": events})
        points, marks = [(0.0, 1.0)], []
        for time, level, censored in zip(
            curve["time"], curve["survival"], curve["censored"], strict=True
        ):
            if level != points[-1][1]:
                points += [(float(time), points[-1][1]), (float(time), float(level))]
            if censored and drawn.marks:
                marks.append(CensoringMark(float(time), float(time) + drawn.time_error))
        points.append((max(times), points[-1][1]))
        changes |= _redrawn(claim, points=tuple(points), marks=tuple(marks))
    return changes


def last_drop_halved(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    claim, drawn = chance.choice(_curves(claims))
    end = drawn.points[-1][1]
    before = min((level for _, level in drawn.points if level > end + 1e-6), default=None)
    if before is None:
        return {}
    points = (
        (time, level if level >= before else (before + end) / 2) for time, level in drawn.points
    )
    return _redrawn(claim, points=tuple(points))


def count_off_by_one(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    counts = [claim for claim in _counts(claims) if claim.printed.value]
    claim = chance.choice(counts) if counts else None
    return (
        _reprinted(claim, (claim.printed.value or Fraction(0)) + chance.choice((-1, 1)))
        if claim
        else {}
    )


def _first(claims: Sequence[Claim], quantity: Quantity) -> tuple[Claim, Fraction] | None:
    printed = (
        claim for claim in claims if claim.quantity == quantity and claim.printed.kind == "rounded"
    )
    return next(((claim, claim.printed.value) for claim in printed if claim.printed.value), None)


def ratio_off(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    found = _first(claims, Quantity(quantities.HAZARD_RATIO))
    return _reprinted(found[0], found[1] + Fraction(chance.choice((-2, 2)), 100)) if found else {}


def p_doubled_or_halved(
    claims: Sequence[Claim], data: Table, chance: random.Random
) -> FaultChanges:
    found = _first(claims, Quantity(quantities.TEST, "p_value"))
    return _reprinted(found[0], found[1] * 2 if found[1] < 0.05 else found[1] / 2) if found else {}


def median_off(claims: Sequence[Claim], data: Table, chance: random.Random) -> FaultChanges:
    found = _first(claims, Quantity(quantities.QUANTILE))
    return _reprinted(found[0], found[1] + Fraction(1, 2)) if found else {}


FAULTS: tuple[PlantedFault, ...] = (
    legend_swapped,
    row_shifted,
    rise,
    curve_reused,
    older_cut,
    last_drop_halved,
    count_off_by_one,
    ratio_off,
    p_doubled_or_halved,
    median_off,
)
