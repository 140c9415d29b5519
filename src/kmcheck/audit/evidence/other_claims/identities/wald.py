"""A ratio, difference or mean against its interval, p-value and events. ID-2 to ID-4, BD-10.

Profile, bootstrap and repeated intervals exist, and a log-rank p-value is not Wald's. So all that
is found here is a query, and a gap that such methods explain is slight.
"""

import math

from kmcheck.audit.evidence.other_claims import like_printed as wording
from kmcheck.audit.evidence.other_claims.identities.p_values import check_p_value, p_values_of
from kmcheck.audit.evidence.other_claims.identities.ranges import side
from kmcheck.audit.evidence.other_claims.ledger import Ledger, graded
from kmcheck.audit.evidence.other_claims.results import (
    INTERVAL,
    Known,
    Result,
    Span,
    Table,
    pooled,
)
from kmcheck.model import quantities
from kmcheck.model.claims import Contrast, Curve
from kmcheck.model.quantities import EVENTS, HAZARD_RATIO
from kmcheck.model.reference import bounds, identities

OFF_CENTRE = 0.2  # The share of an interval's half-width by which its estimate may be off centre,
OFF_CENTRE_RATIO = 0.05  # but for a ratio no more than this on the log scale,
OFF_CENTRE_PROFILE = 0.09  # or this, where a profile interval would lean that way.
ROBUST_ERROR = 0.85  # A robust error may be this share of the least that a Cox model gives.
_SYMMETRIC = (
    quantities.SURVIVAL_DIFFERENCE,
    quantities.RESTRICTED_MEAN_DIFFERENCE,
    quantities.LOG_HAZARD_RATIO,
    quantities.RESTRICTED_MEAN,
    quantities.MEAN,
)


def check_wald(table: Table, ledger: Ledger) -> None:
    for result in table.results:
        is_ratio = result.measure.scale == "ratio"
        if not (is_ratio or result.measure in _SYMMETRIC):
            continue
        if (interval := result.interval) and ledger.trusts(result.claims(*INTERVAL)):
            scale = identities.LOGARITHMIC if is_ratio else identities.LINEAR
            margin = identities.margin(*interval, scale)
            if _is_centred(result, scale, margin, ledger):
                error = margin.over(Span(result.z, result.z))
                for p_value in p_values_of(table, result):
                    statistic = identities.wald_statistic(scale.of(interval[0]), error)
                    check_p_value(result, p_value, statistic, result.claims(*INTERVAL), ledger)
                if result.measure is HAZARD_RATIO:
                    _check_width(table, result, error, ledger)


def _is_centred(
    result: Result, scale: "identities.IntervalScale", margin: Span, ledger: Ledger
) -> bool:
    estimate, lower, upper = (result.spans[part] for part in INTERVAL)
    centre = identities.centre(lower, upper, scale)
    gap = scale.of(centre).gap(scale.of(estimate))
    if not gap:
        return True
    tolerated, size, may_be_profile = OFF_CENTRE * margin.high, "", False
    if scale is identities.LOGARITHMIC:
        # A profile interval leans away from 1 by up to a sixth of its half-width squared.
        leans_out = (centre.low > estimate.high) == (estimate.middle > 1)
        leaning = margin.high**2 / 6
        may_be_profile = leans_out and gap <= leaning and result.stated.limits is None
        if result.stated.limits in (None, "wald"):  # Score intervals of risks may lean inwards.
            may_lean = leans_out or result.measure is not HAZARD_RATIO
            leaning = min(leaning, OFF_CENTRE_PROFILE) * may_lean
        tolerated = max(min(tolerated, OFF_CENTRE_RATIO), leaning)
        size = f" on the log scale, which the estimate misses by {math.expm1(min(gap, 9)):.0%}"
    why = f"The interval is centred on {wording.about(result.parts['estimate'], centre)}{size}."
    why += " A profile-likelihood interval could lean so." * may_be_profile
    grade, changes = graded(gap, tolerated), not may_be_profile and _could_cross(result, scale)
    ledger.add(grade, result.claims(*INTERVAL), "ID-2", why, changes_conclusion=changes)
    return grade == "slight"


def _could_cross(result: Result, scale: "identities.IntervalScale") -> bool:
    """Whether a limit would lie across no effect, if it were the mirror image of the other."""
    estimate, lower, upper = (result.spans[part] for part in INTERVAL)
    twice = 2 * scale.forward(scale.inside(estimate.middle))
    for limit, other in ((lower, upper), (upper, lower)):
        image = scale.back(twice - scale.forward(scale.inside(other.middle)))
        if side(result, limit) * side(result, Span(image, image)) < 0:
            return True
    return False


def _check_width(table: Table, ratio: Result, error: Span, ledger: Ledger) -> None:
    assert isinstance(ratio.about, Contrast)
    if ratio.stated.weighted or ratio.stated.robust:
        return
    choices = [[_most_events(table, arm) for arm in pair] for pair in table.pairs(ratio.about)]
    if not choices and ratio.stated.program and not ratio.about.reference:
        return  # A model's term may be a measurement, such as age, whose ratio is for one unit.
    choices = choices or [[_most_events(table, pooled(ratio.curve))]]
    known = [[count for count in counts if count and count.span.high > 0] for counts in choices]
    if list(map(len, known)) != list(map(len, choices)):
        return
    least, counts = min(
        (
            (bounds.least_error_of_log_ratio([count.span.high for count in counts]), counts)
            for counts in known
        ),
        key=lambda choice: choice[0],
    )
    sources = (*ratio.claims("lower", "upper"), *(one for c in counts for one in c.sources))
    ledger.hold(sources)
    if identities.exceeds(least, error.high):
        needed = math.ceil(4 / max(error.high, 1e-6) ** 2)
        why = (
            f"The interval is {1 - error.high / least:.0%} narrower than a Cox model can give for"
            f" these counts: it needs {needed:,} events even if they are evenly split."
        )
        ledger.add(graded(least - error.high, (1 - ROBUST_ERROR) * least), sources, "BD-10", why)


def _most_events(table: Table, curve: Curve) -> Known | None:
    return table.total(curve, EVENTS) or table.most_subjects(curve)
