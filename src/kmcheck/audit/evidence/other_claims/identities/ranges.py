"""Each number lies in its range, and each estimate between its limits. Rule ID-1."""

from itertools import combinations, pairwise

from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.results import (
    INTERVAL,
    Result,
    Span,
    Table,
    is_probability,
)
from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.model.reference import identities

_DIFFERENCES = (
    quantities.SURVIVAL_DIFFERENCE,
    quantities.QUANTILE_DIFFERENCE,
    quantities.RESTRICTED_MEAN_DIFFERENCE,
    quantities.LOG_HAZARD_RATIO,
)
_SIGNED = (*_DIFFERENCES, quantities.RANK_SUM, quantities.OTHER)


def no_effect(result: Result) -> float | None:
    """The value at which the arms do not differ, if the result compares arms."""
    return 1 if result.measure.scale == "ratio" else 0 if result.measure in _DIFFERENCES else None


def side(result: Result, span: Span) -> int:
    """+1 above no effect, −1 below it, and 0 where the span holds it."""
    null = no_effect(result)
    return 0 if null is None else (span.low > null) - (span.high < null)


def check_order(table: Table, ledger: Ledger) -> None:
    for result in table.results:
        for part, span in result.spans.items():
            _check_range(result.parts[part], span, ledger)
        _check_limits(result, ledger)
    for results in table.curves.values():
        _check_times(results, quantities.QUANTILE, ledger)
        _check_times(results, quantities.FOLLOW_UP, ledger)


def _check_range(claim: Claim, span: Span, ledger: Ledger) -> None:
    """Limits need not be clipped. Nearly any wrong digit passes, so nothing counts as held."""
    if claim.part in ("lower", "upper", "z"):
        return
    if is_probability(claim):
        if span.gap(Span(0, 1)):
            whole = "100%" if claim.printed.percent else "1"
            ledger.add("contradiction", [claim], "ID-1", f"It must lie between 0 and {whole}.")
    elif span.high < 0 and not (claim.measure in _SIGNED and claim.part == "estimate"):
        ledger.add("contradiction", [claim], "ID-1", "It cannot be negative.")


def _check_limits(result: Result, ledger: Ledger) -> None:
    estimate, lower, upper = map(result.spans.get, INTERVAL)
    claims = result.claims(*INTERVAL)
    ordered = [span for span in (lower, estimate, upper) if span]
    if len(ordered) < 2 or not ledger.trusts(claims):
        return
    ledger.hold(claim for claim in claims if claim.part in result.spans)
    if not any(identities.exceeds(one.low, other.high) for one, other in combinations(ordered, 2)):
        return
    if lower and upper and identities.exceeds(lower.low, upper.high):
        why = "The lower limit is above the upper one."
    else:
        why = "An estimate lies between its limits."
    sides = {side(result, span) for span in ordered}
    ledger.add("contradiction", claims, "ID-1", why, changes_conclusion=len(sides) > 1)


def _check_times(results: list[Result], measure: quantities.Measure, ledger: Ledger) -> None:
    """Quantiles lie in order, between the shortest and the longest time."""
    ends = {quantities.SHORTEST: 0, quantities.LONGEST: 1} if measure is quantities.QUANTILE else {}
    ranked = {
        ends.get(one.measure, one.key.share): one
        for one in results
        if (one.measure is measure or one.measure in ends)
        and "estimate" in one.spans
        and one.key.cause is None
    }
    shares = sorted(share for share in ranked if share is not None)
    for first, second in pairwise(shares):
        early, late = ranked[first], ranked[second]
        claims = (*early.claims("estimate"), *late.claims("estimate"))
        if claims[0].unit == claims[1].unit and ledger.trusts(claims):
            ledger.hold(claims)
            if identities.exceeds(early.spans["estimate"].low, late.spans["estimate"].high):
                ledger.add("contradiction", claims, "BD-2", "The first cannot be the larger.")
