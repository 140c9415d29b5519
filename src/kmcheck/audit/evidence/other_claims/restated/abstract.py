"""Hold each result of a paper's abstract against the results of its body.

The abstract words its labels in its own way, so which result of the body it means is inferred, and
all that is found here is a query. A result that the body has anywhere, even in a table that was not
understood, is never said to differ.
"""

import re
from collections.abc import Sequence
from itertools import combinations, product

from kmcheck.audit.evidence.other_claims.ledger import Ledger, Violation
from kmcheck.audit.evidence.other_claims.restated.mentions import (
    may_be_one_analysis,
    shared_parts,
    significant_digits,
)
from kmcheck.audit.evidence.other_claims.results import INTERVAL, ReportedResult, Span
from kmcheck.audit.policy import SIGNIFICANCE_LEVEL
from kmcheck.model import quantities
from kmcheck.model.claims import Claim, Contrast
from kmcheck.model.quantities import Part

_COMPARED = (
    quantities.HAZARD_RATIO,
    quantities.OTHER_RATIO,
    quantities.QUANTILE,
    quantities.FOLLOW_UP,
    quantities.SURVIVAL,
    quantities.FAILURE,
    quantities.INCIDENCE,
    quantities.RESTRICTED_MEAN,
)
_OVERALL_SURVIVAL = {"OS", "survival"}  # A bare "survival" is not known to be any other endpoint.
_FEWEST_DIGITS = 4  # Two numbers with fewer between them, as 1.4 and 9, recur by chance.
_MOST_RESULTS = 100  # An abstract with more was not told from its body.


def check_abstract(results: Sequence[ReportedResult], ledger: Ledger) -> None:
    comparable = [result for result in results if result.measure in _COMPARED and result.known()]
    abstract = [result for result in comparable if result.stated.in_body]
    if not 0 < len(abstract) <= _MOST_RESULTS:
        return
    body = [result for result in comparable if result.stated.section is None]
    restatements = {
        result: [other for other in body if _restates(other, result)] for result in abstract
    }
    restated = {other for others in restatements.values() for other in others}
    for result, others in restatements.items():
        for other in others:
            shared = shared_parts(result, other)
            ledger.hold((*result.claims(*shared), *other.claims(*shared)))
        _check_p_value(result, others, ledger)
        if result.stated.in_body == "found":
            continue
        unmatched = [other for other in body if other not in restated and _is_alike(result, other)]
        if counterpart := _sharing_two_numbers(result, unmatched):
            why = "The body has the other two numbers of this result, and nowhere all three."
            _raise_difference(result, counterpart, why, ledger)
        elif others:  # The body has its estimate, and leaves out the limits.
            continue
        elif (counterpart := _main_result_of_body(result, abstract, body)) in unmatched:
            assert counterpart
            why = "The first is the abstract's, and the body gives the second in its place."
            _raise_difference(result, counterpart, why, ledger)
        elif result.stated.in_body == "missing" and _is_headline(result, abstract):
            why = "The abstract gives this result, and the body does not."
            _raise(result.claims(*INTERVAL), why, ledger)
    for first, second in combinations(abstract, 2):
        _check_order_of_arms(first, second, restatements, ledger)


def _is_alike(first: ReportedResult, second: ReportedResult) -> bool:
    """Whether nothing that both state tells them apart: measure, endpoint, time or unit."""
    are_ratios = first.measure.scale == second.measure.scale == "ratio"
    if not (are_ratios or first.measure is second.measure):
        return False
    is_untimed = "time" in first.measure.keys and not (first.key.time and second.key.time)
    units = {first.parts["estimate"].unit, second.parts["estimate"].unit} - {None}
    return (is_untimed or first.position == second.position) and len(units) < 2


def _have_one_endpoint(first: ReportedResult, second: ReportedResult) -> bool:
    endpoints = {first.curve.endpoint, second.curve.endpoint}
    return len(endpoints) == 1 or endpoints <= _OVERALL_SURVIVAL


def _differs(first: ReportedResult, second: ReportedResult, part: Part) -> bool:
    """Unlike in a check of rounding, 27.6 differs from 27.7: one value is not printed as both."""
    left, right = first.parts[part].printed, second.parts[part].printed
    if left.unit and left.unit == right.unit:
        return left.value != right.value
    return bool(first.spans[part].gap(second.spans[part]))


def _differing(first: ReportedResult, second: ReportedResult) -> list[Part]:
    return [part for part in shared_parts(first, second) if _differs(first, second, part)]


def _restates(other: ReportedResult, result: ReportedResult) -> bool:
    """Whether a result of the body has the same numbers, or those of the ratio turned over."""
    if not _is_alike(result, other):
        return False
    if _differing(result, other) and not _is_turned_over(result, other):
        return False
    has_limits = len(shared_parts(result, other)) > 1  # An estimate alone may be equal by chance.
    lacks_endpoint = not (result.curve.endpoint and other.curve.endpoint)
    return has_limits or lacks_endpoint or _have_one_endpoint(result, other)


def _is_turned_over(first: ReportedResult, second: ReportedResult) -> bool:
    """As 0.72 (0.58–0.89) and 1.39 (1.12–1.72) are."""
    mirrored: dict[Part, Part] = {"estimate": "estimate", "lower": "upper", "upper": "lower"}
    return first.measure.scale == "ratio" and not any(
        Span(1, 1).over(first.spans[part]).gap(second.spans[mirrored[part]])
        for part in shared_parts(first, second)
        if mirrored[part] in second.spans
    )


def _sharing_two_numbers(
    result: ReportedResult, candidates: Sequence[ReportedResult]
) -> ReportedResult | None:
    """Return the first result with two of the same three numbers, as 0.76 (0.61–0.94) has."""
    for other in candidates:
        differing = _differing(result, other)
        if len(shared_parts(result, other)) == len(INTERVAL) and len(differing) == 1:
            same = [part for part in INTERVAL if part not in differing]
            digits = sum(
                min(significant_digits(mention.parts[part].printed) for mention in (result, other))
                for part in same
            )
            if digits >= _FEWEST_DIGITS:
                return other
    return None


def _first_mentions(
    result: ReportedResult, results: Sequence[ReportedResult]
) -> list[ReportedResult]:
    """Return the first ratio, or the first two arms, that are given for this result's endpoint.

    An abstract and a body both give the main analysis of an endpoint before any other.
    """
    alike = [
        other
        for other in results
        if other.measure is result.measure
        and _is_alike(result, other)
        and _have_one_endpoint(result, other)
    ]
    first = [other for other in alike if other.passage == alike[0].passage]
    return first[:1] if isinstance(result.about, Contrast) else first[:2]


def _is_headline(result: ReportedResult, abstract: Sequence[ReportedResult]) -> bool:
    return result.curve.endpoint is not None and result in _first_mentions(result, abstract)


def _main_result_of_body(
    result: ReportedResult, abstract: Sequence[ReportedResult], body: Sequence[ReportedResult]
) -> ReportedResult | None:
    """Return the body's main result for the endpoint and arm of a headline of the abstract."""
    if not _is_headline(result, abstract):
        return None
    of_everyone = [other for other in body if not _is_of_a_subgroup(other)]
    own, others = _first_mentions(result, abstract), _first_mentions(result, of_everyone)
    if len(own) != len(others):
        return None
    if len(own) == 2 and _are_crossed(own, others):
        others.reverse()
    other = others[own.index(result)]
    return other if may_be_one_analysis(result, other) else None


def _is_of_a_subgroup(result: ReportedResult) -> bool:
    is_of_covariate = isinstance(result.about, Contrast) and result.about.term is not None
    return is_of_covariate or result.curve.population is not None


def _likeness_of_arms(first: ReportedResult, second: ReportedResult) -> float:
    """Return the share of their arms' words that both have."""
    left, right = (
        set(re.findall(r"\w+", (arm or "").casefold()))
        for arm in (first.curve.arm, second.curve.arm)
    )
    return len(left & right) / len(left | right) if left and right else 0


def _are_crossed(firsts: Sequence[ReportedResult], seconds: Sequence[ReportedResult]) -> bool:
    """Whether each of two arms is named more like the other pair's second than like its own."""
    return all(
        _likeness_of_arms(result, crossed) > _likeness_of_arms(result, straight)
        for result, straight, crossed in zip(firsts, seconds, reversed(seconds), strict=True)
    )


def _check_order_of_arms(
    first: ReportedResult,
    second: ReportedResult,
    restatements: dict[ReportedResult, list[ReportedResult]],
    ledger: Ledger,
) -> None:
    """Query two medians or rates that the body gives, wherever it does, to each other's arms."""
    is_pair = first.passage == second.passage and first.measure is second.measure
    if not (is_pair and _is_alike(first, second) and _have_one_endpoint(first, second)):
        return
    if isinstance(first.about, Contrast) or not _differs(first, second, "estimate"):
        return
    pairs = [
        pair
        for pair in product(restatements[first], restatements[second])
        if pair[0].passage == pair[1].passage and pair[0].curve.arm and pair[1].curve.arm
    ]
    if pairs and all(_are_crossed((first, second), pair) for pair in pairs):
        claims = [result.parts["estimate"] for result in (first, second, *pairs[0])]
        why = (
            f"The abstract gives {claims[0].printed.text} for {first.curve.arm}, and the body for"
            f" {pairs[0][0].curve.arm}: the arms may be swapped."
        )
        _raise(claims, why, ledger, changes_conclusion=True)


def _check_p_value(
    result: ReportedResult, others: Sequence[ReportedResult], ledger: Ledger
) -> None:
    """Query a p-value that no mention of the same estimate and limits has in the body."""
    if "p_value" not in result.spans:
        return
    with_p = [
        other
        for other in others
        if "p_value" in other.spans and len(shared_parts(result, other)) == len(INTERVAL)
    ]
    if with_p and all(_is_another_p_value(result, other) for other in with_p):
        claims = result.parts["p_value"], with_p[0].parts["p_value"]
        sides = {claim.printed.span[1] <= SIGNIFICANCE_LEVEL for claim in claims}
        why = "The estimate and its limits are the same in both places."
        _raise(claims, why, ledger, changes_conclusion=len(sides) > 1)


def _is_another_p_value(first: ReportedResult, second: ReportedResult) -> bool:
    """Whether two p-values differ, though they are not said to be of different tests."""
    left, right = first.parts["p_value"].stated, second.parts["p_value"].stated
    is_other_test = len({left.test, right.test} - {None}) > 1
    is_one_sided_once = bool(left.one_sided) != bool(right.one_sided)
    return _differs(first, second, "p_value") and not (is_other_test or is_one_sided_once)


def _raise_difference(
    result: ReportedResult, other: ReportedResult, why: str, ledger: Ledger
) -> None:
    parts = _differing(result, other)
    crosses = any(
        result.side(result.spans[part]) != result.side(other.spans[part]) for part in parts
    )
    if parts:
        _raise(
            (*result.claims(*parts), *other.claims(*parts)), why, ledger, changes_conclusion=crosses
        )


def _raise(
    claims: Sequence[Claim], why: str, ledger: Ledger, *, changes_conclusion: bool = False
) -> None:
    ledger.record(Violation("query", tuple(claims), "ID-1", why, changes_conclusion))
