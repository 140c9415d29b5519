"""Check that a difference, its limits and its p-value follow from the two arms. Rule ID-6."""

from collections.abc import Iterator, Sequence

from kmcheck.audit.evidence.other_claims import tolerances
from kmcheck.audit.evidence.other_claims.identities.p_values import check_p_value
from kmcheck.audit.evidence.other_claims.identities.transforms import (
    FittingMethods,
    standard_error_of,
)
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger, query_beyond
from kmcheck.audit.evidence.other_claims.like_printed import span_like
from kmcheck.audit.evidence.other_claims.results import (
    INTERVAL,
    Known,
    ReportedResult,
    ResultTable,
    Span,
)
from kmcheck.model import quantities
from kmcheck.model.claims import Contrast, Curve
from kmcheck.model.quantities import Measure
from kmcheck.model.reference import identities

# Each contrast, with the measures of the arms that it may compare.
_COMPARES = {
    quantities.SURVIVAL_DIFFERENCE: (quantities.SURVIVAL, quantities.FAILURE, quantities.INCIDENCE),
    quantities.QUANTILE_DIFFERENCE: (quantities.QUANTILE,),
    quantities.RESTRICTED_MEAN_DIFFERENCE: (quantities.RESTRICTED_MEAN,),
    quantities.RESTRICTED_MEAN_RATIO: (quantities.RESTRICTED_MEAN,),
}
_TwoArms = tuple[ReportedResult, ReportedResult]


def check_differences(table: ResultTable, fitting: FittingMethods, ledger: Ledger) -> None:
    """Either arm may be the reference, as may any arm where the table does not say which."""
    for result in table.results:
        if result.measure not in _COMPARES or result.stated.adjusted or result.stated.stratified:
            continue
        pairs = list(_arms_compared(table, result))
        is_difference = result.measure.scale != "ratio"
        if pairs and (printed := result.spans.get("estimate")):
            choices = [(span, arms) for arms in pairs for span in _either_way(result, arms)]
            expected, arms = min(choices, key=lambda choice: choice[0].gap(printed))
            _check_estimate(result, arms, expected, ledger)
            if is_difference and not expected.gap(printed):
                _check_margin(result, arms, fitting, ledger)
        if is_difference and "p_value" in result.spans and not result.interval:
            _check_p_value_without_limits(result, pairs, fitting, ledger)


def _arms_compared(table: ResultTable, contrast: ReportedResult) -> Iterator[_TwoArms]:
    """Yield each pair of results that a contrast may be the difference or ratio of."""
    assert isinstance(contrast.about, Contrast)
    for curves in table.pairs(contrast.about):
        for measure in _COMPARES[contrast.measure]:
            first, second = (_alike(table, curve, measure, contrast) for curve in curves)
            if len(first) == len(second) == 1:
                yield first[0], second[0]


def _alike(
    table: ResultTable, curve: Curve, measure: Measure, contrast: ReportedResult
) -> list[ReportedResult]:
    """Return an arm's results that are at the time of a contrast, and in its unit."""
    unit = next((claim.unit for claim in contrast.claims("estimate")), None)
    return [
        result
        for result in table.all_of(curve, measure)
        if result.position == contrast.position
        and "estimate" in result.spans
        and unit in (None, result.parts["estimate"].unit)
    ]


def _either_way(contrast: ReportedResult, arms: _TwoArms) -> tuple[Span, Span]:
    first, second = (arm.spans["estimate"] for arm in arms)
    if contrast.measure.scale == "ratio":
        return first.over(second), second.over(first)
    return first.minus(second), second.minus(first)


def _check_estimate(
    contrast: ReportedResult, arms: _TwoArms, expected: Span, ledger: Ledger
) -> None:
    claims = tuple(result.parts["estimate"] for result in (contrast, *arms))
    if not ledger.trusts(claims):
        return
    ledger.hold(claims)
    if gap := expected.gap(contrast.spans["estimate"]):
        why = f"The two arms give {span_like(claims[0], expected)}."
        ledger.add(_grade_of_gap(contrast, gap), claims, "ID-6", why)


def _grade_of_gap(contrast: ReportedResult, gap: float) -> Grade:
    estimate = contrast.spans["estimate"]
    if gap < (estimate.high - estimate.low) / 2:
        return "slight"
    if interval := contrast.interval:
        if contrast.measure is quantities.QUANTILE_DIFFERENCE:  # It may be Hodges and Lehmann's.
            return "query"
        margin = identities.margin(*interval, identities.LINEAR).high
    else:
        margin = abs(estimate.middle) / 2  # As if it were well clear of 0.
    return "contradiction" if gap > tolerances.UNSTATED_MODEL * margin else "query"


def _check_margin(
    difference: ReportedResult, arms: _TwoArms, fitting: FittingMethods, ledger: Ledger
) -> None:
    error = _error_of_difference(arms, fitting)
    if not (error and difference.interval and ledger.trusts(difference.claims(*INTERVAL))):
        return
    expected = Span(difference.z * error.span.low, difference.z * error.span.high)
    sources = (*difference.claims("lower", "upper"), *error.sources)
    ledger.hold(sources)
    if gap := expected.gap(identities.margin(*difference.interval, identities.LINEAR)):
        found = span_like(difference.parts["upper"], expected)
        why = f"The errors of the two arms put each limit at {found} from the difference."
        tolerated = tolerances.OTHER_INTERVAL_OF_DIFFERENCE * expected.high
        ledger.add(query_beyond(gap, tolerated), sources, "ID-6", why)


def _check_p_value_without_limits(
    difference: ReportedResult, pairs: Sequence[_TwoArms], fitting: FittingMethods, ledger: Ledger
) -> None:
    """In a sentence, a p-value of no named test may be that of the whole curves."""
    p_value = difference.parts["p_value"]
    test = p_value.stated.test
    is_walds = test == "wald" or (test is None and not difference.is_in_sentence)
    if len(pairs) != 1 or not is_walds:
        return
    basis = [claim for arm in pairs[0] for claim in arm.claims(*INTERVAL, "se")]
    if (error := _error_of_difference(pairs[0], fitting)) and ledger.trusts(basis):
        statistic = identities.wald_statistic(_either_way(difference, pairs[0])[0], error.span)
        check_p_value(difference, p_value, statistic, basis, ledger)


def _error_of_difference(arms: _TwoArms, fitting: FittingMethods) -> Known | None:
    first, second = (_error_of_arm(arm, fitting) for arm in arms)
    if not (first and second):
        return None
    error = identities.error_of_difference(first.span, second.span)
    return Known(error, first.sources + second.sources)


def _error_of_arm(arm: ReportedResult, fitting: FittingMethods) -> Known | None:
    if arm.measure is quantities.RESTRICTED_MEAN and arm.interval and "se" not in arm.spans:
        error = identities.standard_error(*arm.interval, identities.LINEAR, arm.z)
        return Known(error, arm.claims("lower", "upper"))
    return standard_error_of(arm, fitting, arm.z)
