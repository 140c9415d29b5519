"""The likeliest slip: one small change to the print that would make the numbers fit."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, combinations, product

from kmcheck.audit.evidence.other_claims import like_printed as wording
from kmcheck.audit.evidence.other_claims.ledger import Violation
from kmcheck.audit.evidence.other_claims.results import INTERVAL, is_probability
from kmcheck.model.claims import Claim
from kmcheck.model.findings import Mend, MendKind

MOST_OFFERED = 3  # Where more would do as well, none is offered.
MOST_RECHECKED = 12
MOST_SUSPECTS = 5
MOST_DIGITS = 6
Changes = Mapping[Claim, Claim]
# What is found in the changed numbers, once they are changed.
Recheck = Callable[[Changes], Sequence[Violation]]


def likeliest_slips(
    finding: Violation, suspects: Sequence[Claim], quick: Recheck, thorough: Recheck
) -> list[Mend]:
    """Those of the simplest kind that fit best. `quick` looks at few numbers, to weed out most."""
    suspects = [one for one in suspects[:MOST_SUSPECTS] if one.printed.kind == "rounded"]
    best: list[Mend] = []
    fewest = math.inf
    moved = chain(_misplaced(suspects), _misordered(suspects))
    for kind in (_shortened(suspects), moved, _mistyped(suspects)):
        distinct = {_outcome(slip): slip for slip in kind}.values()
        printable = (one for one in distinct if all(map(_is_printable, one.changes.values())))
        plausible = [(_gaps(quick(slip.changes), finding), slip) for slip in printable]
        plausible = [(gaps, slip) for gaps, slip in plausible if gaps < fewest]
        least = min((gaps for gaps, _ in plausible), default=math.inf)
        slips = [slip for gaps, slip in plausible if gaps == least]
        if len(slips) > MOST_RECHECKED:
            break
        scored = [(_gaps(thorough(slip.changes), finding), slip) for slip in slips]
        least = min((gaps for gaps, _ in scored), default=math.inf)
        if least < fewest:
            fewest, best = least, [slip for gaps, slip in scored if gaps == least]
        if not fewest:
            break
    return best if len(best) <= MOST_OFFERED else []


def _outcome(slip: Mend) -> frozenset[tuple[Claim, Fraction | None]]:
    """0.09 and 0.090 are one mend."""
    return frozenset((claim, new.printed.value) for claim, new in slip.changes.items())


def _gaps(left: Sequence[Violation], mended: Violation) -> float:
    """How many slight gaps are left, or infinity if anything more is.

    Numbers that are merely queried may be right, so a slip has to close their gap altogether.
    """
    unclosed = mended.rule if mended.grade == "query" else None
    is_mended = all(one.grade == "slight" and one.rule != unclosed for one in left)
    return len(left) if is_mended else math.inf


def _is_printable(claim: Claim) -> bool:
    """Nobody means a p-value or ratio of 0, or a limit of 240%."""
    value = claim.printed.value or 0
    if not value and (claim.part == "p_value" or claim.measure.scale == "ratio"):
        return False
    return value <= 1 or not is_probability(claim)


def _misplaced(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """Two numbers in each other's place, or a ratio the wrong way up."""
    for one, other in combinations(suspects, 2):
        if one.measure is other.measure and one.printed.percent == other.printed.percent:
            changes = {
                one: replace(one, printed=other.printed),
                other: replace(other, printed=one.printed),
            }
            yield Mend(MendKind.SWAPPED, changes)
    for claim in suspects:
        value, unit = claim.printed.value, claim.printed.unit
        if claim.measure.scale == "ratio" and claim.part == "estimate" and value:
            yield _slip(claim, round(1 / value / unit) * unit, unit, MendKind.INVERTED)


def _misordered(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """Two digits transposed, the decimal point moved, or a sign lost."""
    for claim in suspects:
        value, unit = claim.printed.value or Fraction(0), claim.printed.unit
        digits = _digits(claim)
        for at in range(len(digits) - 1):
            yield from _retyped(claim, digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :])
        if claim.measure.scale != "count" and unit < 1:
            yield _slip(claim, value * 10, unit * 10)
            yield _slip(claim, value / 10, unit / 10)
        if claim.measure.scale in ("difference", "time", "number") and claim.part != "p_value":
            yield _slip(claim, -value, unit)


def _shortened(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """A digit lost, where an estimate or limit has one decimal fewer than the other two."""
    interval = [one for one in suspects if one.part in INTERVAL]
    for claim in interval:
        unit, digits = claim.printed.unit / 10, _digits(claim)
        units = {one.printed.unit for one in interval if one is not claim}
        if units == {unit} and claim.measure.scale != "count":
            sign = -1 if (claim.printed.value or 0) < 0 else 1
            places = product(range(len(digits)), "0123456789")
            for longer in sorted({int(digits[:at] + digit + digits[at:]) for at, digit in places}):
                yield _slip(claim, sign * longer * unit, unit)


def _mistyped(suspects: Sequence[Claim]) -> Iterator[Mend]:
    """One digit for another."""
    for claim in suspects:
        digits = _digits(claim)
        for at in range(len(digits)):
            for digit in "0123456789":
                yield from _retyped(claim, digits[:at] + digit + digits[at + 1 :])


def _digits(claim: Claim) -> str:
    """As printed, with the zeros of 0.05."""
    printed = claim.printed
    decimals = round(-math.log10(printed.unit * (100 if printed.percent else 1)))
    digits = str(round(abs(printed.value or Fraction(0)) / printed.unit)).zfill(decimals + 1)
    return digits if len(digits) <= MOST_DIGITS else ""


def _retyped(claim: Claim, digits: str) -> Iterator[Mend]:
    value, unit = claim.printed.value or Fraction(0), claim.printed.unit
    changed = int(digits) * unit * (-1 if value < 0 else 1)
    if changed != value:
        yield _slip(claim, changed, unit)


def _slip(claim: Claim, value: Fraction, unit: Fraction, kind: MendKind = MendKind.RETYPED) -> Mend:
    changed = replace(claim, printed=replace(claim.printed, value=value, unit=unit))
    text = wording.like(changed, float(value))
    changed = replace(changed, printed=changed.printed.shown_as(text))
    return Mend(kind, {claim: changed})
