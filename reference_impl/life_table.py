"""The actuarial life table. Rules LT-1 to LT-8."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from .arithmetic import DECIMAL_NOISE, Real, arithmetic_for
from .kaplan_meier import standard_error
from .records import Conventions, ExactTime, Period, Subject, Undefined, Weight

# The part of an interval's censored that is taken off its size. Rule LT-2.
WITHDRAWN = {"middle": Fraction(1, 2), "end": Fraction(0), "start": Fraction(1)}


@dataclass
class LifeTableRow:
    """One interval. `survival` is that at its start, and `survival_end` that at its end."""

    start: ExactTime
    end: ExactTime | None
    entering: Weight
    events: Weight
    censored: Weight
    effective: Real
    width: Real | None
    q: Real | None = None
    p: Real | None = None
    q_se: float | None = None
    survival: Real | None = None
    failure: Real | None = None
    greenwood: Real | None = None
    se: float | None = None
    survival_end: Real | None = None
    greenwood_end: Real | None = None
    variance_end: Real | None = None
    se_end: float | None = None
    pdf: Real | None = None
    pdf_se: float | None = None
    hazard: Real | None = None
    hazard_se: float | None = None
    median_residual: Real | None = None
    median_residual_se: float | None = None


def count_periods(subjects: Iterable[Subject], breaks: Sequence[ExactTime]) -> list[Period]:
    """Events and censorings between each two breaks. Rule LT-1."""
    events: list[Weight] = [0] * len(breaks)
    censored: list[Weight] = [0] * len(breaks)
    for row, subject in enumerate(subjects):
        if subject.time < breaks[0]:
            raise Undefined("the time is before the first break (rule LT-1)", row)
        counts = events if subject.event else censored
        counts[bisect_right(breaks, subject.time) - 1] += subject.weight
    periods = list(map(Period, breaks, [*breaks[1:], None], events, censored))
    return periods if events[-1] or censored[-1] else periods[:-1]


def life_table(
    periods: Sequence[Period], censoring: str, conventions: Conventions
) -> list[LifeTableRow]:
    """A row for each interval, filled in column by column. Rules LT-1 to LT-8."""
    rows = list(_conditional_probabilities(periods, censoring))
    _add_survival(rows, conventions)
    for row in rows:
        if row is rows[-1] and (row.end is None or conventions["last_interval"] == "undefined"):
            break
        _add_density_and_hazard(row, conventions)
    _add_median_residuals(rows)
    return rows


def _conditional_probabilities(periods: Sequence[Period], censoring: str) -> Iterator[LifeTableRow]:
    """Rules LT-1 to LT-3, and LT-8."""
    number = arithmetic_for(len(periods))
    entering: Weight = sum(period.events + period.censored for period in periods)
    for start, end, events, censored, given in periods:
        entering = entering if given is None else given
        effective = number(entering - WITHDRAWN[censoring] * censored)
        width = None if end is None else number(end) - number(start)
        row = LifeTableRow(start, end, entering, events, censored, effective, width)
        if effective:
            row.q = number(events) / effective
            row.p = 1 - row.q
            row.q_se = math.sqrt(row.p * row.q / effective)
        yield row
        entering -= events + censored


def _add_survival(rows: list[LifeTableRow], conventions: Conventions) -> None:
    """Rules LT-4 and LT-7."""
    number = arithmetic_for(len(rows))
    survival, greenwood = number(1), number(0)
    for row in rows:
        row.survival, row.failure, row.greenwood = survival, 1 - survival, greenwood
        row.se = standard_error(survival, greenwood, conventions)
        if row.p is not None:
            survival *= row.p
            if row.p:
                greenwood += (1 - row.p) / (row.effective * row.p)
        elif survival and conventions["empty_interval"] == "undefined":
            return
        row.survival_end = survival
        row.se_end = standard_error(survival, greenwood, conventions)
        row.greenwood_end = greenwood if survival else None
        row.variance_end = None if row.se_end is None else survival**2 * greenwood


def _add_density_and_hazard(row: LifeTableRow, conventions: Conventions) -> None:
    """Rule LT-5."""
    q, p, width, size = row.q, row.p, row.width, row.effective
    if q is None or p is None or width is None:
        return
    row.hazard = 2 * q / (width * (1 + p))
    if q:
        row.hazard_se = math.sqrt(row.hazard**2 * (1 - (q / (1 + p)) ** 2) / (size * q))
    elif conventions["error_without_events"] == "zero":
        row.hazard_se = 0.0
    if row.survival is None or row.greenwood is None:
        return
    row.pdf = row.survival * q / width
    if q:
        row.pdf_se = standard_error(row.pdf, row.greenwood + p / (size * q), conventions)
    else:
        row.pdf_se = row.hazard_se


def _add_median_residuals(rows: list[LifeTableRow]) -> None:
    """Rule LT-6. The last interval's end is not a start, so the median never falls in it."""
    number = arithmetic_for(len(rows))
    falls = [
        (row.survival_end, row.survival, row.pdf, row.start)
        for row in rows[:-1]
        if row.survival_end is not None and row.survival and row.pdf
    ]
    # In decimals, survival that only touches the half may be rounded to just below it.
    rounding = number(0 if number is Fraction else DECIMAL_NOISE)
    for row in rows:
        if not row.survival or not row.effective:
            continue
        half = row.survival / 2
        first_below = bisect_right(falls, half * (rounding - 1), key=lambda fall: -fall[0])
        if first_below < len(falls):
            _, survival, pdf, start = falls[first_below]
            row.median_residual = number(start) - number(row.start) + (survival - half) / pdf
            row.median_residual_se = float(half / pdf) / math.sqrt(row.effective)
