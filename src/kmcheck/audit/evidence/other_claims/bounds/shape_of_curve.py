"""What holds for any survival curve: its order, quantiles, area and ratios. BD-1, BD-2, ID-5."""

import math

from kmcheck.audit.evidence.other_claims import like_printed as wording
from kmcheck.audit.evidence.other_claims.bounds.printed_curve import PrintedCurve
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger, claims_in, graded
from kmcheck.audit.evidence.other_claims.results import INTERVAL, Known, Result, Span, days
from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.model.reference import bounds, identities
from kmcheck.model.text import show

# A quantile's limits may come from another transform than a rate's, which moves the rate's limits
# by up to this share of their half-width.
OTHER_TRANSFORM = 0.3


def check_shape(printed: PrintedCurve, ledger: Ledger) -> bool:
    """Whether some curve has these rates and quantiles."""
    summary = printed.summary(usual=False)
    rates = [one.survival for one in summary.landmarks if one.survival]
    times = [time for _, time in summary.quantiles]
    if times and len(times) + len(rates) > 1:
        ledger.hold(source for known in (*rates, *times) for source in known.sources)
    survival = bounds.survival_of(summary)
    if _has_conflicts(survival, "contradiction", ledger):
        return False
    usual = printed.summary(usual=True)
    if len(usual.quantiles) > len(times) and _has_conflicts(
        bounds.survival_of(usual), "query", ledger
    ):
        return False
    for result in printed.results:
        if "estimate" in result.spans and result.measure is quantities.RESTRICTED_MEAN:
            _check_mean(printed, result, survival, ledger)
        elif "estimate" in result.spans and result.measure is quantities.CONDITIONAL_SURVIVAL:
            _check_conditional(result, survival, ledger)
    for quantile in printed.quantiles:
        _check_quantile_limits(printed, quantile, ledger)
    return True


def _has_conflicts(survival: "bounds.Falling", grade: Grade, ledger: Ledger) -> bool:
    conflicts = list(survival.conflicts("BD-1"))
    for _, floor, ceiling in conflicts:
        claims = claims_in(floor.sources + ceiling.sources)
        quantiles = [one for one in claims if one.measure is quantities.QUANTILE]
        if not quantiles:
            ledger.add(grade, claims, "BD-1", "Survival cannot rise, nor failure fall, with time.")
            continue
        ordered = sorted(claims, key=lambda one: one not in quantiles)
        level = f"{show(100 * (1 - (quantiles[0].key.share or 0)))}%"
        name = wording.quantile_name(quantiles[0])
        why = f"Survival is at least {level} until the {name}, and at most {level} from then on"
        unless = ", unless NR means not reported" if grade == "query" else ""
        ledger.add(grade, ordered, "BD-2", f"{why}{unless}.")
    return bool(conflicts)


def _check_mean(
    printed: PrintedCurve, mean: Result, survival: "bounds.Falling", ledger: Ledger
) -> None:
    claim, horizon = mean.parts["estimate"], mean.key.time
    if horizon is None or bool(claim.unit) > bool(horizon.unit):
        return
    tau, half = (
        days(horizon),
        days(horizon) * float(horizon.printed.unit / (horizon.value or 1)) / 2,
    )
    least, most = bounds.area(survival, Span(max(tau - half, 0), tau + half))
    unit = claim.unit or horizon.unit
    span = printed.time(mean.spans["estimate"], unit)
    ledger.hold((claim, *least.sources, *most.sources))
    per_unit = printed.time(Span(1, 1), unit).middle
    if identities.exceeds(least.value, span.high):
        why = f"The area under such a curve is at least {show(least.value / per_unit, 4)}."
        ledger.add("contradiction", (claim, *least.sources), "BD-2", why)
    elif identities.exceeds(span.low, most.value):
        why = f"The area under such a curve is at most {show(most.value / per_unit, 4)}."
        ledger.add("contradiction", (claim, *most.sources), "BD-2", why)


def _check_conditional(result: Result, survival: "bounds.Falling", ledger: Ledger) -> None:
    if not (result.key.time and result.key.given):
        return
    later, earlier = (
        bounds.between(survival, days(t)) for t in (result.key.time, result.key.given)
    )
    expected, claim = later.over(earlier), result.parts["estimate"]
    if expected.span.low > 0 or expected.span.high < 1:
        ledger.hold((claim, *expected.sources))
    if expected.span.gap(result.spans["estimate"]):
        found = wording.about(claim, Span(expected.span.low, min(expected.span.high, 1)))
        why = f"The quotient of the two rates is {found}."
        ledger.add("contradiction", (claim, *expected.sources), "ID-5", why)


def _check_quantile_limits(printed: PrintedCurve, quantile: Result, ledger: Ledger) -> None:
    """A median's interval holds the times at which the interval of the rate holds 50%.

    Limits can cross that level twice, and there are other intervals for a median: so, a query.
    """
    level = 1 - float(quantile.key.share or 0)
    if "estimate" not in quantile.spans and "upper" in quantile.spans:
        why = "A quantile that is not reached has no upper limit."
        ledger.add("query", quantile.claims("estimate", "upper")[::-1], "BD-2", why)
    if "lower" not in quantile.spans or quantile.parts["lower"].stated.bare_interval:
        return
    for row in printed.rows:
        rate = row.rate
        if not (rate and rate in printed.fits and rate.key.time and rate.z == quantile.z):
            continue
        estimate, lower, upper = _as_survival(rate)
        tolerated = OTHER_TRANSFORM * (upper.span.high - lower.span.low) / 2
        for part, limit in zip(INTERVAL[1:], (lower, upper), strict=True):
            if claim := quantile.parts.get(part):
                ledger.hold((claim, *limit.sources))
                time = quantile.spans.get(part, Span(math.inf, math.inf))
                allowed = _allowed(printed.time(time, claim.unit), row.time, level)
                # Where few are left, an upper limit often rises again.
                is_tail = part == "upper" and estimate.span.high < level / 2
                if (gap := allowed.gap(limit.span)) and not (is_tail and allowed.high == level):
                    _raise_limit(claim, limit, graded(gap, tolerated), level, ledger)


def _as_survival(rate: Result) -> list[Known]:
    parts = (INTERVAL[0], *INTERVAL[:0:-1]) if rate.is_rising else INTERVAL
    turn = identities.complement if rate.is_rising else lambda span: span
    return [Known(turn(rate.spans[part]), (rate.parts[part],)) for part in parts]


def _allowed(crossing: Span, time: float, level: float) -> Span:
    """For a pointwise limit that falls to `level` at `crossing`."""
    return Span(level if time < crossing.low else 0, level if time > crossing.high else 1)


def _raise_limit(claim: Claim, limit: Known, grade: Grade, level: float, ledger: Ledger) -> None:
    name, percent = wording.quantile_name(claim), show(100 * level)
    why = f"The {claim.part} limit of the {name} is when that of survival falls to {percent}%."
    ledger.add(grade, (claim, *limit.sources), "BD-2", why)
