"""List the small changes by which a printed number may have come from the one that was meant."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, combinations, product

from kmcheck.audit.evidence.other_claims.like_printed import value_like
from kmcheck.audit.evidence.other_claims.results import INTERVAL, is_probability
from kmcheck.model.claims import Claim
from kmcheck.model.findings import Mend, MendKind

_MOST_DIGITS = 6  # A longer number was pasted, and not typed.
_DIGITS = "0123456789"


def possible_mends(suspects: Sequence[Claim]) -> Iterator[list[Mend]]:
    """Yield the mends of these numbers, kind by kind, starting with the most telling kind."""
    suspects = [claim for claim in suspects if claim.printed.kind == "rounded"]
    moved = chain(_swapped(suspects), _inverted(suspects), _digits_moved(suspects))
    for mends in (_digit_lost(suspects), moved, _digit_mistyped(suspects)):
        distinct = {_new_values(mend): mend for mend in mends}.values()
        yield [mend for mend in distinct if all(map(_could_be_meant, mend.changes.values()))]


def _new_values(mend: Mend) -> frozenset[tuple[Claim, Fraction | None]]:
    """0.09 and 0.090 are one mend."""
    return frozenset((claim, new.printed.value) for claim, new in mend.changes.items())


def _could_be_meant(claim: Claim) -> bool:
    """Nobody means a p-value or ratio of 0, or a limit of 240%."""
    value = claim.printed.value or 0
    if not value and (claim.part == "p_value" or claim.measure.scale == "ratio"):
        return False
    return value <= 1 or not is_probability(claim)


def _swapped(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """Two numbers stand in each other's place, as in "0.72 (0.89 to 0.58)"."""
    for first, second in combinations(suspects, 2):
        if first.measure is second.measure and first.printed.percent == second.printed.percent:
            changes = {
                first: replace(first, printed=second.printed),
                second: replace(second, printed=first.printed),
            }
            yield Mend(MendKind.SWAPPED, changes)


def _inverted(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """A ratio is the wrong way up, as in "1.39 (0.64 to 0.81)"."""
    for claim in suspects:
        value, unit = claim.printed.value, claim.printed.unit
        if claim.measure.scale == "ratio" and claim.part == "estimate" and value:
            yield _changed_to(claim, round(1 / value / unit) * unit, unit, MendKind.INVERTED)


def _digits_moved(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """Two digits are transposed (0.27), the point has moved (7.2), or a sign is lost."""
    for claim in suspects:
        value, unit = claim.printed.value or Fraction(0), claim.printed.unit
        digits = _digits_of(claim)
        for at in range(len(digits) - 1):
            yield from _retyped(claim, digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :])
        if claim.measure.scale != "count" and unit < 1:
            yield _changed_to(claim, value * 10, unit * 10)
            yield _changed_to(claim, value / 10, unit / 10)
        if claim.measure.scale in ("difference", "time", "number") and claim.part != "p_value":
            yield _changed_to(claim, -value, unit)


def _digit_lost(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """One of three numbers has a decimal fewer than the others, as in "0.5 (0.82 to 0.88)"."""
    interval = [claim for claim in suspects if claim.part in INTERVAL]
    for claim in interval:
        unit, digits = claim.printed.unit / 10, _digits_of(claim)
        units_of_others = {other.printed.unit for other in interval if other is not claim}
        if units_of_others == {unit} and claim.measure.scale != "count":
            sign = -1 if (claim.printed.value or 0) < 0 else 1
            places = product(range(len(digits)), _DIGITS)
            for longer in sorted({int(digits[:at] + digit + digits[at:]) for at, digit in places}):
                yield _changed_to(claim, sign * longer * unit, unit)


def _digit_mistyped(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """One digit stands for another, as in "0.42 (0.58 to 0.89)"."""
    for claim in suspects:
        digits = _digits_of(claim)
        for at, digit in product(range(len(digits)), _DIGITS):
            yield from _retyped(claim, digits[:at] + digit + digits[at + 1 :])


def _digits_of(claim: Claim) -> str:
    """Return the digits as printed, with the zeros of 0.05, or none if there are too many."""
    printed = claim.printed
    decimals = round(-math.log10(printed.unit * (100 if printed.percent else 1)))
    digits = str(round(abs(printed.value or Fraction(0)) / printed.unit)).zfill(decimals + 1)
    return digits if len(digits) <= _MOST_DIGITS else ""


def _retyped(claim: Claim, digits: str) -> Iterator[Mend]:
    value, unit = claim.printed.value or Fraction(0), claim.printed.unit
    changed = int(digits) * unit * (-1 if value < 0 else 1)
    if changed != value:
        yield _changed_to(claim, changed, unit)


def _changed_to(
    claim: Claim, value: Fraction, unit: Fraction, kind: MendKind = MendKind.RETYPED
) -> Mend:
    changed = replace(claim, printed=replace(claim.printed, value=value, unit=unit))
    text = value_like(changed, float(value))
    return Mend(kind, {claim: replace(changed, printed=changed.printed.shown_as(text))})
