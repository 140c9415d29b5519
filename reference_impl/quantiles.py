"""Quantiles of the Kaplan–Meier curve, with their limits. Rules Q-1 to Q-6."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from .arithmetic import DECIMAL_NOISE, Real
from .kaplan_meier import Estimate
from .records import ExactTime, Weight
from .risk_table import RiskTable

DENSITY_MARGIN = Fraction(1, 20)


class Drop(NamedTuple):
    """The curve and its interval at an event time."""

    time: ExactTime
    survival: Real
    lower: float
    upper: float
    se: float | None


class Quantile(NamedTuple):
    """The time by which the share p has failed, with its limits. None is not reached."""

    p: Fraction
    time: ExactTime | None
    lower: ExactTime | float | None = None
    upper: ExactTime | float | None = None
    se: float | None = None  # Only where the limits are made from it.


def quantiles(
    table: RiskTable,
    curve: Iterable[Estimate],
    shares: Iterable[Fraction],
    z: float,
    *,
    zero_has_interval: bool = False,
) -> Iterator[Quantile]:
    """The first time at which S ≤ 1 − p, for each of the shares p. Rules Q-1 to Q-6.

    `curve` is the table's Kaplan–Meier curve, with the limits to invert.
    """
    drops = list(_drops(curve))
    with_interval = drops
    if (
        drops
        and not (drops[-1].survival or zero_has_interval)
        and table.conventions["quantile_zero_crossing"] == "ignored"
    ):
        with_interval = drops[:-1]
    method = table.conventions["quantile_limits"]
    limits = _first_crossings if method == "crossing" else _test_inversion
    for p in shares:
        time = _quantile(table, drops, 1 - p)
        if method != "density":
            yield Quantile(p, time, *limits(with_interval, float(1 - p)))
        elif time is None or (se := _error_from_density(drops, time, 1 - p)) is None:
            yield Quantile(p, time)
        else:
            margin = z * se
            yield Quantile(p, time, max(float(time) - margin, 0.0), float(time) + margin, se)


def _drops(curve: Iterable[Estimate]) -> Iterator[Drop]:
    for row in curve:
        if row.events and row.survival is not None:
            yield Drop(row.time, row.survival, row.lower or 0.0, row.upper or 0.0, row.se)
            if not row.survival:
                return


def _quantile(table: RiskTable, drops: list[Drop], level: Fraction) -> ExactTime | None:
    """Rules Q-1 to Q-3."""
    above, below = (table.number(level + side * DECIMAL_NOISE) for side in (1, -1))
    for index, drop in enumerate(drops):
        if drop.survival > above:
            continue
        survival = _exact_survival(table, drop.time) if drop.survival > below else None
        if survival is None or survival < level:
            return drop.time
        if survival == level:
            later = drops[index + 1].time if index + 1 < len(drops) else None
            return _on_plateau(table, drop.time, later)
    return None


def _on_plateau(
    table: RiskTable, left: ExactTime, next_event: ExactTime | None
) -> ExactTime | None:
    """The quantile where S equals 1 − p from `left` on. Rules Q-2 and Q-3."""
    if next_event is None:
        choice, right = table.conventions["quantile_last_plateau"], table.last_time
    else:
        choice, right = table.conventions["quantile_plateau"], next_event
    midpoint = (Fraction(left) + Fraction(right)) / 2
    return {"left": left, "midpoint": midpoint, "right": right, "undefined": None}[choice]


def _exact_survival(table: RiskTable, until: ExactTime) -> Fraction:
    """∏ (n − d) / n in fractions. Equal factors cancel first, as most do without censoring."""
    powers: Counter[Weight] = Counter()
    for time, at_risk, events, _ in table.counts():
        if time > until:
            break
        if events:
            powers[at_risk - events] += 1
            powers[at_risk] -= 1
    factors = (Fraction(factor) ** power for factor, power in powers.items() if power)
    return math.prod(factors, start=Fraction(1))


def _first_crossings(drops: list[Drop], level: float) -> tuple[ExactTime | None, ExactTime | None]:
    """Rule Q-4."""
    lower = next((drop.time for drop in drops if drop.lower <= level), None)
    upper = next((drop.time for drop in drops if drop.upper <= level), None)
    return lower, upper


def _test_inversion(drops: list[Drop], level: float) -> tuple[ExactTime | None, ExactTime | None]:
    """The interval of Brookmeyer and Crowley (1982), as SAS prints it. Rule Q-4."""
    inside = [index for index, drop in enumerate(drops) if drop.lower <= level <= drop.upper]
    if not inside:
        return None, None
    after = inside[-1] + 1
    return drops[inside[0]].time, drops[after].time if after < len(drops) else None


def _error_from_density(drops: list[Drop], time: ExactTime, level: Fraction) -> float | None:
    """se(S)/f at the quantile, with the density f = (S(u) − S(l))/(l − u). Rule Q-6.

    u is the last event time with S ≥ level + 0.05, and l the first with S ≤ level − 0.05.
    Collett (2015).
    """
    margin = DENSITY_MARGIN - DECIMAL_NOISE
    early = next((drop for drop in reversed(drops) if drop.survival >= level + margin), None)
    late = next((drop for drop in drops if drop.survival <= level - margin), None)
    se = next(drop.se for drop in reversed(drops) if drop.time <= time)
    if early is None or late is None or not se:
        return None
    width = Fraction(late.time) - Fraction(early.time)
    return se * float(width) / float(early.survival - late.survival)
