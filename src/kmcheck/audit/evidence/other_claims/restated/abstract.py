"""Hold each result of a paper's abstract against the results of its body.

The abstract words its labels in its own way, so which result of the body it means is inferred, and
all that is found here is a query. A result that the body has anywhere, even in a table that was not
understood, is never said to differ.
"""

from collections.abc import Mapping, Sequence
from itertools import combinations, product

from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.restated.counterparts import (
    are_crossed,
    counterpart_of,
    have_one_endpoint,
    is_alike,
    is_headline,
    is_printed_differently,
    printed_differently,
    restates,
)
from kmcheck.audit.evidence.other_claims.restated.mentions import shared_parts
from kmcheck.audit.evidence.other_claims.results import INTERVAL, ReportedResult
from kmcheck.audit.policy import SIGNIFICANCE_LEVEL
from kmcheck.model import quantities
from kmcheck.model.claims import Contrast

_COMPARED = (
    quantities.HAZARD_RATIO,
    quantities.OTHER_RATIO,
    quantities.QUANTILE,
    quantities.FOLLOW_UP,
    quantities.SURVIVAL,
    quantities.FAILURE,
    quantities.INCIDENCE,
    quantities.RESTRICTED_MEAN,
    quantities.SUBJECTS,
)
_MOST_RESULTS = 100  # An abstract with more was not told from its body.
# In characters. So far may a p-value follow an estimate, as in "11 months (9-13) with placebo (p".
_REACH_OF_AN_ESTIMATE = 100

_Restatements = Mapping[ReportedResult, Sequence[ReportedResult]]


def check_abstract(results: Sequence[ReportedResult], ledger: Ledger) -> None:
    """Query a changed number, a changed p-value, swapped arms, and a result that is missing."""
    comparable = [result for result in results if result.measure in _COMPARED and result.known()]
    abstract = [result for result in comparable if result.stated.in_body]
    if not 0 < len(abstract) <= _MOST_RESULTS:
        return
    body = [result for result in comparable if result.stated.section is None]
    restatements = {
        result: [other for other in body if restates(other, result)] for result in abstract
    }
    restated = {other for others in restatements.values() for other in others}
    unmatched = [other for other in body if other not in restated]
    with_p_values = [result for result in results if "p_value" in result.spans]
    for result, others in restatements.items():
        for other in others:
            shared = shared_parts(result, other)
            ledger.hold((*result.claims(*shared), *other.claims(*shared)))
        _check_p_value(result, others, with_p_values, ledger)
        if result.parts["estimate"].stated.in_body == "found":
            continue
        if found := counterpart_of(result, abstract, body, unmatched):
            _raise_difference(result, *found, ledger)
        elif (
            result.parts["estimate"].stated.in_body == "missing"
            and not others
            and is_headline(result, abstract)
        ):
            why = "The abstract gives this result, and the body does not."
            ledger.add("query", result.claims(*INTERVAL), "ID-1", why)
    for first, second in combinations(abstract, 2):
        _check_order_of_arms(first, second, restatements, ledger)


def _raise_difference(
    result: ReportedResult, other: ReportedResult, why: str, ledger: Ledger
) -> None:
    if parts := printed_differently(result, other):
        claims = *result.claims(*parts), *other.claims(*parts)
        sides = (
            {result.side(result.spans[part]), result.side(other.spans[part])} for part in parts
        )
        ledger.add(
            "query", claims, "ID-1", why, changes_conclusion=any(len(both) > 1 for both in sides)
        )


def _check_order_of_arms(
    first: ReportedResult,
    second: ReportedResult,
    restatements: _Restatements,
    ledger: Ledger,
) -> None:
    """Query two medians or rates that the body gives, wherever it does, to each other's arms."""
    is_pair = first.passage == second.passage and first.measure is second.measure
    if not (is_pair and is_alike(first, second) and have_one_endpoint(first, second)):
        return
    if isinstance(first.about, Contrast) or not is_printed_differently(first, second, "estimate"):
        return
    pairs = [
        pair
        for pair in product(restatements[first], restatements[second])
        if pair[0].passage == pair[1].passage and pair[0].curve.arm and pair[1].curve.arm
    ]
    if pairs and all(are_crossed((first, second), pair) for pair in pairs):
        claims = [result.parts["estimate"] for result in (first, second, *pairs[0])]
        why = (
            f"The abstract gives {claims[0].printed.text} for {first.curve.arm}, and the body for"
            f" {pairs[0][0].curve.arm}: the arms may be swapped."
        )
        ledger.add("query", claims, "ID-1", why, changes_conclusion=True)


def _check_p_value(
    result: ReportedResult,
    restatements: Sequence[ReportedResult],
    with_p_values: Sequence[ReportedResult],
    ledger: Ledger,
) -> None:
    """Query the p-value that goes with an estimate, if the body always gives that another.

    An estimate without limits says less, so then the p-value must also be missing from the body.
    """
    own = _test_that_goes_with(result, with_p_values)
    if own is None:
        return
    if own.parts["p_value"].stated.in_body == "found":
        restatements = [
            other for other in restatements if len(shared_parts(result, other)) == len(INTERVAL)
        ]
    tests = [test for other in restatements if (test := _test_that_goes_with(other, with_p_values))]
    # Two comparisons may share an arm, so a p-value that the abstract also has is the other's.
    in_abstract = [test.spans["p_value"] for test in with_p_values if test.stated.in_body]
    is_the_others = any(test.spans["p_value"] in in_abstract for test in tests)
    if tests and not is_the_others and all(_is_another_p_value(own, test) for test in tests):
        claims = own.parts["p_value"], tests[0].parts["p_value"]
        sides = {claim.printed.span[1] <= SIGNIFICANCE_LEVEL for claim in claims}
        why = f"In both places it goes with {result.parts['estimate'].printed.text}."
        ledger.add("query", claims, "ID-1", why, changes_conclusion=len(sides) > 1)


def _test_that_goes_with(
    result: ReportedResult, with_p_values: Sequence[ReportedResult]
) -> ReportedResult | None:
    """Return a ratio itself if it has a p-value, and for a median or rate the test just after."""
    if isinstance(result.about, Contrast):
        return result if "p_value" in result.spans else None
    if not result.is_in_sentence or result.measure in (quantities.SUBJECTS, quantities.FOLLOW_UP):
        return None
    _, end = result.parts["estimate"].place.span or (0, 0)
    for test in with_p_values:
        start, _ = test.parts["p_value"].place.span or (0, 0)
        if test.passage == result.passage and 0 < start - end <= _REACH_OF_AN_ESTIMATE:
            return test if test.measure is quantities.TEST else None
    return None


def _is_another_p_value(first: ReportedResult, second: ReportedResult) -> bool:
    """Whether two p-values differ, though they are not said to be of different tests."""
    left, right = first.parts["p_value"].stated, second.parts["p_value"].stated
    is_other_test = len({left.test, right.test} - {None}) > 1
    is_one_sided_once = bool(left.one_sided) != bool(right.one_sided)
    return is_printed_differently(first, second, "p_value") and not (
        is_other_test or is_one_sided_once
    )
