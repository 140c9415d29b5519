"""Check that each number lies in its range, and each estimate between its limits. Rule ID-1."""

from collections.abc import Sequence
from itertools import combinations, pairwise

from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.results import (
    DIFFERENCES,
    INTERVAL,
    ReportedResult,
    ResultTable,
    Span,
    is_probability,
)
from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import Measure
from kmcheck.model.reference import identities

_MAY_BE_NEGATIVE = (*DIFFERENCES, quantities.RANK_SUM, quantities.OTHER)
_SHARE_AT_EXTREME = {quantities.SHORTEST: 0, quantities.LONGEST: 1}


def check_ranges(table: ResultTable, ledger: Ledger) -> None:
    for result in table.results:
        for part, span in result.spans.items():
            _check_range(result.parts[part], span, ledger)
        _check_between_limits(result, ledger)
    for results in table.curves.values():
        _check_order_of_quantiles(results, (quantities.QUANTILE, *_SHARE_AT_EXTREME), ledger)
        _check_order_of_quantiles(results, (quantities.FOLLOW_UP,), ledger)


def _check_range(claim: Claim, span: Span, ledger: Ledger) -> None:
    """Limits need not be clipped. Nearly any wrong digit passes, so nothing counts as held."""
    if claim.part in ("lower", "upper", "z"):
        return
    if is_probability(claim):
        if span.gap(Span(0, 1)):
            whole = "100%" if claim.printed.percent else "1"
            ledger.add("contradiction", [claim], "ID-1", f"It must lie between 0 and {whole}.")
    elif span.high < 0 and not (claim.measure in _MAY_BE_NEGATIVE and claim.part == "estimate"):
        ledger.add("contradiction", [claim], "ID-1", "It cannot be negative.")


def _check_between_limits(result: ReportedResult, ledger: Ledger) -> None:
    estimate, lower, upper = map(result.spans.get, INTERVAL)
    claims = result.claims(*INTERVAL)
    in_order = [span for span in (lower, estimate, upper) if span]
    if len(in_order) < 2 or not ledger.trusts(claims):
        return
    ledger.hold(claim for claim in claims if claim.part in result.spans)
    if not any(
        identities.exceeds(left.low, right.high) for left, right in combinations(in_order, 2)
    ):
        return
    if lower and upper and identities.exceeds(lower.low, upper.high):
        why = "The lower limit is above the upper one."
    else:
        why = "An estimate lies between its limits."
    sides = {result.side(span) for span in in_order}
    ledger.add("contradiction", claims, "ID-1", why, changes_conclusion=len(sides) > 1)


def _check_order_of_quantiles(
    results: Sequence[ReportedResult], measures: Sequence[Measure], ledger: Ledger
) -> None:
    """Quantiles lie in order, between the shortest and the longest time. Rule BD-2."""
    by_share = {
        _SHARE_AT_EXTREME.get(result.measure, result.key.share): result
        for result in results
        if result.measure in measures and "estimate" in result.spans and result.key.cause is None
    }
    shares = sorted(share for share in by_share if share is not None)
    for early, late in pairwise(by_share[share] for share in shares):
        claims = early.parts["estimate"], late.parts["estimate"]
        if claims[0].unit == claims[1].unit and ledger.trusts(claims):
            ledger.hold(claims)
            if identities.exceeds(early.spans["estimate"].low, late.spans["estimate"].high):
                ledger.add("contradiction", claims, "BD-2", "The first cannot be the larger.")
