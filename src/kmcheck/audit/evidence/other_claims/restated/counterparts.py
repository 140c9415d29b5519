"""Tell whether a result of a paper's body restates one of its abstract, and which matter most."""

from collections.abc import Sequence

from kmcheck.audit.evidence.other_claims.restated.mentions import shared_parts
from kmcheck.audit.evidence.other_claims.results import ReportedResult, Span
from kmcheck.model.claims import MEDIAN, Contrast, is_one_endpoint
from kmcheck.model.quantities import Part

_LONGEST_ITEM_OF_A_LIST = 70  # In characters: an interval and a few words.


def restates(other: ReportedResult, result: ReportedResult) -> bool:
    """Whether a result of the body has the same numbers, or those of the ratio turned over."""
    if not _is_alike(result, other):
        return False
    shared = shared_parts(result, other)
    differs = any(_is_printed_differently(result, other, part) for part in shared)
    if differs and not _is_turned_over(result, other):
        return False
    has_limits = len(shared) > 1  # An estimate alone may be equal by chance.
    return has_limits or _may_be_of_one_endpoint(result, other)


def _is_alike(first: ReportedResult, second: ReportedResult) -> bool:
    """Whether nothing that both state tells them apart: measure, endpoint, time or unit."""
    are_ratios = first.measure.scale == second.measure.scale == "ratio"
    if not (are_ratios or first.measure is second.measure):
        return False
    is_untimed = "time" in first.measure.keys and not (first.key.time and second.key.time)
    units = {first.parts["estimate"].unit, second.parts["estimate"].unit} - {None}
    return (is_untimed or first.position == second.position) and len(units) < 2


def _is_printed_differently(first: ReportedResult, second: ReportedResult, part: Part) -> bool:
    """Unlike in a check of rounding, 27.6 differs from 27.7: one value is not printed as both."""
    left, right = first.parts[part].printed, second.parts[part].printed
    if left.unit and left.unit == right.unit:
        return left.value != right.value
    return bool(first.spans[part].gap(second.spans[part]))


def is_headline(result: ReportedResult, abstract: Sequence[ReportedResult]) -> bool:
    """Whether it is the first ratio, or of the first two arms, for an endpoint that is named."""
    return result.key.share in (None, MEDIAN) and result in _first_mentions(result, abstract)


def _is_turned_over(first: ReportedResult, second: ReportedResult) -> bool:
    """As 0.72 (0.58–0.89) and 1.39 (1.12–1.72) are."""
    mirrored: dict[Part, Part] = {"estimate": "estimate", "lower": "upper", "upper": "lower"}
    return first.measure.scale == "ratio" and not any(
        Span(1, 1).over(first.spans[part]).gap(second.spans[mirrored[part]])
        for part in shared_parts(first, second)
        if mirrored[part] in second.spans
    )


def _first_mentions(
    result: ReportedResult, results: Sequence[ReportedResult]
) -> list[ReportedResult]:
    """Return the first ratio, or the first two arms, that are given for this result's endpoint.

    An abstract gives the main analysis of an endpoint before any other.
    """
    alike = [
        other
        for other in results
        if other.measure is result.measure
        and _is_alike(result, other)
        and is_one_endpoint(result.curve.endpoint, other.curve.endpoint)
    ]
    first = [other for other in alike if other.passage == alike[0].passage]
    if not isinstance(result.about, Contrast):
        return first[:2]
    return [] if len(first) > 1 and _stand_side_by_side(first[0], first[1]) else first[:1]


def _stand_side_by_side(first: ReportedResult, second: ReportedResult) -> bool:
    """In "0.67 (0.52–0.84) in men and 0.89 (0.71–1.13) in women", neither is the main result."""
    spans = first.parts["estimate"].place.span, second.parts["estimate"].place.span
    if not (first.is_in_sentence and spans[0] and spans[1]):
        return False
    return spans[1][0] - spans[0][1] <= _LONGEST_ITEM_OF_A_LIST


def _may_be_of_one_endpoint(first: ReportedResult, second: ReportedResult) -> bool:
    endpoints = first.curve.endpoint, second.curve.endpoint
    return None in endpoints or is_one_endpoint(*endpoints)
