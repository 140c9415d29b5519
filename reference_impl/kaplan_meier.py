"""The estimator of Kaplan and Meier (1958), with the error of Greenwood (1926). KM-1 to KM-8."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from .arithmetic import Real
from .limits import SMALLEST, UNDEFINED, Confidence, Limits
from .records import Conventions, ExactTime
from .risk_table import RiskSet, RiskTable

FEWEST_FOR_NORMAL_APPROXIMATION = 5


class ProductLimitStep(NamedTuple):
    """A risk set, with S and Greenwood's sum G just after its events."""

    risk: RiskSet
    survival: Real
    greenwood: Real


def product_limit(table: RiskTable) -> Iterator[ProductLimitStep]:
    """S(t) = ∏ (1 − d/n), with Greenwood's sum G = ∑ d / (n (n − d)). Rules KM-1 and KM-2."""
    survival, greenwood = table.number(1), table.number(0)
    for risk in table:
        if risk.events:
            survivors = risk.at_risk - risk.events
            survival *= survivors / risk.at_risk
            if survivors:  # Once S is 0 its variance is undefined.
                greenwood += risk.events / (risk.at_risk * survivors)
        yield ProductLimitStep(risk, survival, greenwood)


def standard_error(
    survival: Real | float, greenwood: Real | float, conventions: Conventions
) -> float | None:
    """S √G. Rules KM-2 and KM-5."""
    if not survival and conventions["error_at_zero"] == "undefined":
        return None
    return float(survival) * math.sqrt(greenwood)


class Estimate(NamedTuple):
    """One row of the curve. Its estimates are None where the curve is undefined."""

    time: ExactTime
    at_risk: Real
    events: Real
    censored: Real
    failed: Real  # Events so far.
    survival: Real | None = None
    failure: Real | None = None
    greenwood: Real | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None

    @property
    def variance(self) -> Real | None:
        if self.se is None or self.survival is None:
            return None
        return self.survival**2 * (self.greenwood or 0)

    @property
    def log_se(self) -> float | None:
        return None if self.greenwood is None else math.sqrt(self.greenwood)

    @property
    def conditional(self) -> Real | None:
        return 1 - self.events / self.at_risk if self.at_risk else None

    @property
    def remaining(self) -> Real:
        return self.at_risk - self.events - self.censored

    @property
    def binomial_variance(self) -> Real | None:
        """d (n − d) / n, which Dudley wants to be at least 5. Rule KM-8."""
        return self.events * (self.at_risk - self.events) / self.at_risk if self.at_risk else None


def kaplan_meier(table: RiskTable, confidence: Confidence) -> Iterator[Estimate]:
    """The curve at each time of the table, with its error and limits. Rules KM-1 to KM-5."""
    failed = table.number(0)
    limits: Limits = UNDEFINED
    se: float | None = 0.0
    for risk, survival, greenwood in product_limit(table):
        failed += risk.events
        if survival and table.is_unknown_at(risk.time):
            yield Estimate(*risk, failed)
            continue
        failure = 1 - survival
        if not failed:
            limits = confidence.at_one(before_first_exit=risk.time < table.first_time)
        elif not survival:
            se, limits = (
                standard_error(survival, greenwood, table.conventions),
                confidence.at_zero(),
            )
        elif risk.events:  # KM-3: between events nothing moves.
            nearest, nearest_sum = float(survival) or SMALLEST, float(greenwood)
            se = standard_error(nearest, nearest_sum, table.conventions)
            limits = confidence.around(nearest, float(failure), math.sqrt(nearest_sum))
        yield Estimate(
            *risk, failed, survival, failure, greenwood if survival else None, se, *limits
        )
