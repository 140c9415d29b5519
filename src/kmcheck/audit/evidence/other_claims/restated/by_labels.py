"""A result that stands in the abstract, the text and a table agrees with itself. Rule ID-1."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import combinations, product

from kmcheck.audit.evidence.other_claims.identities.ranges import side
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger
from kmcheck.audit.evidence.other_claims.results import INTERVAL, Result, Span
from kmcheck.model import quantities
from kmcheck.model.claims import Contrast, Curve
from kmcheck.model.quantities import Part

MOST_VERSIONS = 6  # More than these under one name are different results.
LAST_DIGITS = 1.5  # Another program or stratification may move the last digit by up to 2.
# Two of these may well differ. So do the numbers randomised, treated and analysed.
_AMBIGUOUS = (quantities.OTHER, quantities.OTHER_RATIO, quantities.PROPORTION, quantities.SUBJECTS)
_METHOD = ("stratified", "ties", "limits", "ci", "weighted", "robust")
Version = list[Result]  # Results that agree.


def same_curve(result: Result) -> Hashable:
    """Equal across passages where a curve is the same one. Without an endpoint that is unknown."""
    curve = result.curve
    where = None if curve.endpoint else result.stated.printout or result.passage
    return replace(curve, arm=curve.arm and curve.arm.casefold()), where


def check_repeats(results: Sequence[Result], ledger: Ledger) -> None:
    groups: dict[Hashable, list[Result]] = defaultdict(list)
    for result in results:
        is_placed = all(getattr(result.key, name) is not None for name in result.measure.keys)
        if is_placed and result.measure not in _AMBIGUOUS and "estimate" in result.spans:
            groups[_name(result)].append(result)
    for group in groups.values():
        for one, other in combinations(_versions(group, ledger), 2):
            if all(_may_be_one(*pair) for pair in product(one[:3], other[:3])):
                _raise(one[0], other[0], ledger)


def _name(result: Result) -> Hashable:
    """A sentence does not say which arm of a contrast comes first, so a contrast's are left out."""
    curve, unit = result.curve, result.parts["estimate"].unit
    if isinstance(result.about, Contrast):
        where = None if curve.endpoint else result.passage
        return replace(curve, arm=None), where, result.measure, result.position, unit
    return same_curve(result), result.measure, result.position, unit


def _versions(results: list[Result], ledger: Ledger) -> list[Version]:
    versions: list[Version] = []
    for result in results:
        version = next((one for one in versions if _agree(one[0], result)), None)
        if version:
            if _may_be_one(version[0], result):
                shared = _shared(version[0], result)
                ledger.hold((*version[0].claims(*shared), *result.claims(*shared)))
            version.append(result)
        elif len(versions) == MOST_VERSIONS:
            return []
        else:
            versions.append([result])
    return [sorted(one, key=lambda result: not _names_arms(result)) for one in versions]


def _shared(one: Result, other: Result) -> list[Part]:
    has_other_level = None not in (one.level, other.level) and one.level != other.level
    is_bare = any(
        limit.stated.bare_interval and result.measure.scale == "time"
        for result in (one, other)
        for limit in result.claims("lower")
    )
    parts = INTERVAL[:1] if has_other_level or is_bare else INTERVAL
    return [part for part in parts if part in one.spans and part in other.spans]


def _differing(one: Result, other: Result) -> list[Part]:
    return [part for part in _shared(one, other) if one.spans[part].gap(other.spans[part])]


def _agree(one: Result, other: Result) -> bool:
    """A contrast may be given the other way round."""
    if not _differing(one, other):
        return True
    if not isinstance(one.about, Contrast):
        return False
    estimate, is_ratio = other.spans["estimate"], one.measure.scale == "ratio"
    mirrored = Span(1, 1).over(estimate) if is_ratio else Span(0, 0).minus(estimate)
    return "estimate" in _differing(one, other) and not mirrored.gap(one.spans["estimate"])


def _names_arms(result: Result) -> bool:
    return isinstance(result.about, Curve) or result.curve.arm is not None


def _may_be_one(one: Result, other: Result) -> bool:
    """Whether nothing says that they are different results."""
    first, second = one.about, other.about
    if first != second and one.passage == other.passage:
        return False
    if isinstance(first, Contrast) and isinstance(second, Contrast):
        labels = [(first.curve.arm, second.curve.arm), (first.reference, second.reference)]
        labels.append((first.analysis, second.analysis))
        if any(a and b and a.casefold() != b.casefold() for a, b in labels):
            return False
    methods = ({getattr(one.stated, name), getattr(other.stated, name)} for name in _METHOD)
    is_alike = all(len(values - {None}) < 2 for values in methods)
    return is_alike and one.stated.adjusted == other.stated.adjusted


def _raise(one: Result, other: Result, ledger: Ledger) -> None:
    shared, differing = _shared(one, other), _differing(one, other)
    claims = (*one.claims(*differing), *other.claims(*differing))
    grade: Grade = "query"
    why = "Unless they are of different analyses, they are one result."
    if len(differing) == 1 and len(shared) == len(INTERVAL):
        why = "The result is otherwise the same in both places."
        first, second = one.spans[differing[0]], other.spans[differing[0]]
        digit = max(first.high - first.low, second.high - second.low)
        if first.gap(second) > LAST_DIGITS * digit:
            grade = "contradiction"
    changes = any(side(one, one.spans[part]) != side(one, other.spans[part]) for part in differing)
    ledger.add(grade, claims, "ID-1", why, changes_conclusion=changes)
