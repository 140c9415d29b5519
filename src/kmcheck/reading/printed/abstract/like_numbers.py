"""Tell whether two printed numbers may be one value, or one result with a slip in it."""

import math
from collections.abc import Sequence

from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.reading.printed.abstract.body_numbers import SeenNumber

_FLOAT_ERROR = 1e-9
_YEARS = range(1950, 2050)
# On the log scale. Another data cut moves a ratio by about a tenth.
_NEAR_MATCH = 0.2
_FEWEST_DIGITS_OF_A_TYPING_SLIP = 3  # Most shorter numbers are one digit from a given one.


def may_be_the_same(number: SeenNumber, seen: SeenNumber) -> bool:
    """Whether one is the other rounded. The body may give 48.1% as 0.481."""
    size, unit = seen.size, seen.unit
    if number.numeral.percent and size < 1 < number.size and unit < number.unit / 50:
        size, unit = 100 * size, 100 * unit
    coarse, fine = max(number.unit, unit), min(number.unit, unit)
    if not fine:
        return False
    is_as_precise = coarse < 2 * fine
    return abs(number.size - size) <= (0 if is_as_precise else coarse / 2) + _FLOAT_ERROR


def is_coarser(number: SeenNumber, seen: SeenNumber) -> bool:
    """Whether the one seen is rounded to fewer digits, as 1.1 is beside 1.07."""
    return seen.unit > 2 * number.unit


def fits_too_much(number: SeenNumber, seen: SeenNumber) -> bool:
    """Whether it is a lone digit for a longer number, as the citation 1 would be for 0.76."""
    return seen.printed.significant_digits == 1 and is_coarser(number, seen)


def has_its_form(claim: Claim, number: SeenNumber, seen: SeenNumber) -> bool:
    """Whether it is written as the same statistic would be: whole, in percent or with decimals."""
    if not seen.unit:
        return False
    if claim.part == "p_value":
        return seen.size <= 1
    if claim.measure.scale == "count" and (seen.numeral.percent or seen.unit < 1):
        return False
    if claim.measure is quantities.SUBJECTS and seen.has_a_percentage != number.has_a_percentage:
        return False
    if seen.size in _YEARS and "," not in seen.numeral.digits and not seen.counts_subjects:
        return False
    may_omit_the_sign = not seen.line.is_sentence or claim.part != "estimate"
    if number.numeral.percent != seen.numeral.percent and not may_omit_the_sign:
        return False
    return not number.unit < 1 <= seen.unit


def is_near(number: SeenNumber, seen: SeenNumber) -> bool:
    """Whether it is close, as 0.71 is to 0.76, or next in its last digit, as 5 is to 4."""
    if not (seen.unit and seen.size and number.size):
        return False
    is_next = seen.unit == number.unit >= abs(number.size - seen.size) - _FLOAT_ERROR
    return is_next or abs(math.log(number.size / seen.size)) <= _NEAR_MATCH


def is_mistyped(number: SeenNumber, seen: SeenNumber) -> bool:
    """Whether one digit differs or two are exchanged, as in 28.4 and 40.2 for 20.4."""
    left, right = number.numeral.digits, seen.numeral.digits
    if (
        len(left) != len(right)
        or number.printed.significant_digits < _FEWEST_DIGITS_OF_A_TYPING_SLIP
    ):
        return False
    changed = sum(first != second for first, second in zip(left, right, strict=True))
    return changed == 1 or (changed == 2 and sorted(left) == sorted(right))


def times_as_wide(first: Sequence[SeenNumber], second: Sequence[SeenNumber]) -> float:
    """Compare two intervals, each as a share of its estimate. The wider one is the numerator.

    0.74–1.04 and 0.85–0.98 rest on far different numbers of events, whatever the data cut.
    """
    widths = [
        (abs(upper.size - lower.size) + upper.unit or 1) / (estimate.size or 1)
        for estimate, lower, upper in (first, second)
    ]
    return max(widths) / min(widths)
