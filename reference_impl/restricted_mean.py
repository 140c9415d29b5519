"""The area under the Kaplan–Meier curve. Rules RM-1 to RM-3."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from .arithmetic import Real
from .kaplan_meier import product_limit
from .records import ExactTime
from .risk_table import RiskTable


class Mean(NamedTuple):
    """The mean survival time up to the horizon `tau`, with its error and limits."""

    tau: ExactTime
    mean: Real | None = None
    variance: Real | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None


class Area(NamedTuple):
    """The area under the curve up to a horizon, and the height of the curve there."""

    mean: Real
    variance: Real
    survival_at_tau: Real


def area_under_curve(table: RiskTable, tau: ExactTime) -> Area:
    """∫ S from 0 to tau, with variance ∑ A² d / (n (n − d)). Rules RM-1 and RM-2."""
    number = table.number
    area, since, survival, greenwood = number(0), number(0), number(1), number(0)
    drops = []  # The area before each event time, and that time's term of Greenwood's sum.
    for step in product_limit(table):
        if step.risk.time > tau:
            break
        if step.risk.events:
            time = number(step.risk.time)
            area += survival * (time - since)
            drops.append((area, step.greenwood - greenwood))
            since, survival, greenwood = time, step.survival, step.greenwood
    area += survival * (number(tau) - since)
    variance = sum(((area - before) ** 2 * term for before, term in drops), number(0))
    return Area(area, variance, survival)


def restricted_mean(table: RiskTable, tau: ExactTime, z: float) -> Mean:
    """The area up to tau, with limits ± z se. Rules RM-1 and RM-2."""
    mean, variance, survival = area_under_curve(table, tau)
    if survival and table.is_unknown_at(tau):
        return Mean(tau)
    se = math.sqrt(variance)
    return Mean(tau, mean, variance, se, float(mean) - z * se, float(mean) + z * se)


def mean_to_last_event(table: RiskTable) -> Iterator[Mean]:
    """SAS's mean: one row, or none if there is no event. Rule RM-3."""
    if not table.events:
        return
    tau, events = max(table.events), table.number(sum(table.events.values()))
    mean, variance, _ = area_under_curve(table, tau)
    if events > 1:
        variance *= events / (events - 1)
        yield Mean(tau, mean, variance, math.sqrt(variance))
    else:
        yield Mean(tau, mean)
