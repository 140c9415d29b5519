"""One transform fits all the intervals of rates in a table. Rules ID-2 and ID-3."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from kmcheck.audit.evidence.other_claims import like_printed as wording
from kmcheck.audit.evidence.other_claims.ledger import Ledger, graded
from kmcheck.audit.evidence.other_claims.results import (
    INTERVAL,
    LEVELS,
    Known,
    Result,
    Span,
    z_of,
)
from kmcheck.model import quantities
from kmcheck.model.quantities import Part
from kmcheck.model.reference import identities
from kmcheck.model.text import show

# Exact and bootstrap intervals may be off the centre by this share of their half-width.
OTHER_METHODS = 0.1
_RATES = (
    quantities.SURVIVAL,
    quantities.FAILURE,
    quantities.INCIDENCE,
    quantities.CONDITIONAL_SURVIVAL,
    quantities.INTERVAL_SURVIVAL,
    quantities.INTERVAL_FAILURE,
)


@dataclass(frozen=True)
class Method:
    transform: str
    of_failure: bool  # The transform is applied to 1 − S.
    level: Fraction | None  # Symmetry alone does not show the level; a printed error does.

    def centre(self, rate: Result) -> Span:
        """Where its limits put the rate, as it is printed."""
        _, lower, upper = self._interval(rate)
        centre = identities.centre(lower, upper, identities.TRANSFORMS[self.transform])
        return centre if rate.is_rising == self.of_failure else identities.complement(centre)

    def error(self, rate: Result, z: float) -> Span:
        scale = identities.TRANSFORMS[self.transform]
        return identities.standard_error(*self._interval(rate), scale, z)

    def gap(self, rate: Result) -> float:
        """By how much the rate misses its limits, or these miss its error."""
        gap = self.centre(rate).gap(rate.spans["estimate"])
        if self.level and "se" in rate.spans:
            return max(gap, self.error(rate, z_of(self.level)).gap(rate.spans["se"]))
        return gap

    def _interval(self, rate: Result) -> tuple[Span, Span, Span]:
        estimate, lower, upper = (rate.spans[part] for part in INTERVAL)
        if rate.is_rising == self.of_failure:
            return estimate, lower, upper
        flip = identities.complement
        return flip(estimate), flip(upper), flip(lower)


Fits = dict[Result, list[Method]]


def check_transforms(results: Sequence[Result], ledger: Ledger) -> Fits:
    """The methods that fit each rate, of those that fit the most in its table or paragraph."""
    groups: dict[Hashable, list[Result]] = defaultdict(list)
    for rate in results:
        interval = rate.interval if rate.measure in _RATES else None
        if interval and 0 < interval[0].middle < 1 and ledger.trusts(rate.claims(*INTERVAL)):
            stated = rate.parts["lower"].stated
            groups[rate.passage, stated.ci, stated.level].append(rate)
    fits: Fits = {}
    for rates in groups.values():
        fits |= _check_together(rates, ledger)
    return fits


def error_of(rate: Result, fits: Fits, z: float) -> Known | None:
    """Its standard error: as printed, or as its interval implies if that has the quantile z."""
    if printed := rate.known("se"):
        return printed
    errors = [method.error(rate, z) for method in fits.get(rate, ())]
    if not errors:
        return None
    span = Span(min(error.low for error in errors), max(error.high for error in errors))
    return Known(span, rate.claims("lower", "upper"))


def _check_together(rates: list[Result], ledger: Ledger) -> Fits:
    gaps = {method: [method.gap(rate) for rate in rates] for method in _methods(rates)}
    most = max(row.count(0) for row in gaps.values())
    best = [method for method, row in gaps.items() if row.count(0) == most]
    is_settled = most >= 2 and 2 * most > len(rates)
    words, fits = _in_words(best), {}
    for index, rate in enumerate(rates):
        ledger.hold(rate.claims(*INTERVAL, "se"))
        fits[rate] = [method for method in best if not gaps[method][index]]
        if most == len(rates):
            ledger.methods.update(dict.fromkeys(rate.claims("lower", "upper"), words))
        elif not fits[rate]:
            nearest = min(best if is_settled else gaps, key=lambda method: gaps[method][index])
            _raise_misfit(rate, nearest if gaps[nearest][index] else best[0], is_settled, ledger)
    return fits


def _methods(rates: list[Result]) -> list[Method]:
    stated = rates[0].parts["lower"].stated
    has_errors = any("se" in rate.spans for rate in rates)
    levels = [None] if not has_errors else [stated.level] if stated.level else LEVELS
    usual = "log" if stated.program == "R" else "log-log"
    names = sorted(identities.TRANSFORMS, key=lambda name: name != usual)
    names = [stated.ci] if stated.ci in names else names
    methods = [Method(name, False, level) for level, name in product(levels, names) if name]
    if any(rate.is_rising for rate in rates):  # The other three are their own mirror images.
        skewed = [one for one in methods if one.transform in ("log", "log-log")]
        methods += [Method(one.transform, True, one.level) for one in skewed]
    return methods


def _raise_misfit(rate: Result, method: Method, is_settled: bool, ledger: Ledger) -> None:
    estimate, lower, upper = (rate.spans[part] for part in INTERVAL)
    part: Part = "estimate"
    expected, spread = method.centre(rate), (upper.high - lower.low) / 2
    if expected.gap(estimate) < method.gap(rate):
        part, expected = "se", method.error(rate, z_of(method.level or LEVELS[0]))
        spread = rate.spans[part].high
    digit = rate.spans[part].high - rate.spans[part].low
    if is_settled:
        tolerated, fitting = digit / 4, f"The other intervals fit {_in_words([method])}, which"
    else:
        tolerated = max(digit, OTHER_METHODS * spread)
        fitting = f"Unless the interval is of an exact or bootstrap kind, {_in_words([method])}"
    found = wording.about(rate.parts[part], expected)
    why = f"{fitting} would put the {'error' if part == 'se' else part} at {found}."
    claims = rate.claims(part, *INTERVAL)
    ledger.add(graded(method.gap(rate), tolerated), claims, "ID-2", why)


def _in_words(methods: list[Method]) -> str:
    """Such as "log or plain limits at 95%"."""
    kinds: dict[str, list[str]] = defaultdict(list)
    for one in methods:
        level = f" at {show(100 * one.level)}%" if one.level else ""
        kinds[f"limits{level}{' of 1 − S' * one.of_failure}"].append(one.transform)
    return ", or ".join(
        f"{' or '.join(filter(None, [', '.join(names[:-1]), names[-1]]))} {kind}"
        for kind, names in kinds.items()
    )
