"""A difference and its limits follow from the two arms. Rule ID-6."""

from collections.abc import Iterator

from kmcheck.audit.evidence.other_claims import like_printed as wording
from kmcheck.audit.evidence.other_claims.identities.p_values import check_p_value
from kmcheck.audit.evidence.other_claims.identities.transforms import Fits, error_of
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger, graded
from kmcheck.audit.evidence.other_claims.results import INTERVAL, Known, Result, Span, Table
from kmcheck.model import quantities
from kmcheck.model.claims import Contrast
from kmcheck.model.reference import identities

# Strata or covariates that go unmentioned may move a difference by this share of its margin.
UNSTATED_MODEL = 0.5
OTHER_INTERVAL = 0.15  # Another method may change the margin by this share.
_OF_ARMS = {
    quantities.SURVIVAL_DIFFERENCE: (quantities.SURVIVAL, quantities.FAILURE, quantities.INCIDENCE),
    quantities.QUANTILE_DIFFERENCE: (quantities.QUANTILE,),
    quantities.RESTRICTED_MEAN_DIFFERENCE: (quantities.RESTRICTED_MEAN,),
    quantities.RESTRICTED_MEAN_RATIO: (quantities.RESTRICTED_MEAN,),
}
Pair = tuple[Result, Result]


def check_differences(table: Table, fits: Fits, ledger: Ledger) -> None:
    """Either arm may be the reference, as may any arm where the table does not say which."""
    for result in table.results:
        if result.measure not in _OF_ARMS or result.stated.adjusted or result.stated.stratified:
            continue
        if printed := result.spans.get("estimate"):
            choices = [
                (expected.gap(printed), expected, pair)
                for pair in _pairs(table, result)
                for expected in _either_way(result, pair)
            ]
            if choices:
                gap, expected, pair = min(choices, key=lambda choice: choice[0])
                _check_estimate(result, pair, expected, ledger)
                if not gap and result.measure.scale != "ratio":
                    _check_margin(result, pair, fits, ledger)
        if "p_value" in result.spans and not result.interval and result.measure.scale != "ratio":
            _check_test(result, list(_pairs(table, result)), fits, ledger)


def _pairs(table: Table, result: Result) -> Iterator[Pair]:
    assert isinstance(result.about, Contrast)
    unit = next((claim.unit for claim in result.claims("estimate")), None)
    for arms in table.pairs(result.about):
        for measure in _OF_ARMS[result.measure]:
            first, second = (
                [
                    one
                    for one in table.all_of(arm, measure)
                    if one.position == result.position
                    and "estimate" in one.spans
                    and unit in (None, one.parts["estimate"].unit)
                ]
                for arm in arms
            )
            if len(first) == len(second) == 1:
                yield first[0], second[0]


def _either_way(result: Result, pair: Pair) -> tuple[Span, Span]:
    one, other = (arm.spans["estimate"] for arm in pair)
    if result.measure.scale == "ratio":
        return one.over(other), other.over(one)
    return one.minus(other), other.minus(one)


def _check_estimate(result: Result, pair: Pair, expected: Span, ledger: Ledger) -> None:
    claims = tuple(one.parts["estimate"] for one in (result, *pair))
    if not ledger.trusts(claims):
        return
    ledger.hold(claims)
    if gap := expected.gap(result.spans["estimate"]):
        why = f"The two arms give {wording.about(claims[0], expected)}."
        ledger.add(_grade(result, gap), claims, "ID-6", why)


def _grade(result: Result, gap: float) -> Grade:
    estimate = result.spans["estimate"]
    if gap < (estimate.high - estimate.low) / 2:
        return "slight"
    if interval := result.interval:
        if result.measure is quantities.QUANTILE_DIFFERENCE:  # It may be Hodges and Lehmann's.
            return "query"
        scope = identities.margin(*interval, identities.LINEAR).high
    else:
        scope = abs(estimate.middle) / 2
    return "contradiction" if gap > UNSTATED_MODEL * scope else "query"


def _check_margin(result: Result, pair: Pair, fits: Fits, ledger: Ledger) -> None:
    first, second = (_error(arm, fits) for arm in pair)
    if not (first and second and result.interval and ledger.trusts(result.claims(*INTERVAL))):
        return
    error = identities.error_of_difference(first.span, second.span)
    expected = Span(result.z * error.low, result.z * error.high)
    sources = (*result.claims("lower", "upper"), *first.sources, *second.sources)
    ledger.hold(sources)
    if gap := expected.gap(identities.margin(*result.interval, identities.LINEAR)):
        found = wording.about(result.parts["upper"], expected)
        why = f"The errors of the two arms put each limit at {found} from the difference."
        ledger.add(graded(gap, OTHER_INTERVAL * expected.high), sources, "ID-6", why)


def _check_test(result: Result, pairs: list[Pair], fits: Fits, ledger: Ledger) -> None:
    """The p-value of a difference without limits. In a sentence it may be that of whole curves."""
    p_value = result.parts["p_value"]
    if len(pairs) != 1 or p_value.stated.test not in (None, "wald"):
        return
    first, second = (_error(arm, fits) for arm in pairs[0])
    if first and second and (p_value.stated.test or p_value.place.column is not None):
        error = identities.error_of_difference(first.span, second.span)
        statistic = identities.wald_statistic(_either_way(result, pairs[0])[0], error)
        basis = [claim for arm in pairs[0] for claim in arm.claims(*INTERVAL, "se")]
        if ledger.trusts(basis):
            check_p_value(result, p_value, statistic, basis, ledger)


def _error(arm: Result, fits: Fits) -> Known | None:
    if arm.measure is quantities.RESTRICTED_MEAN and arm.interval and "se" not in arm.spans:
        error = identities.standard_error(*arm.interval, identities.LINEAR, arm.z)
        return Known(error, arm.claims("lower", "upper"))
    return error_of(arm, fits, arm.z)
