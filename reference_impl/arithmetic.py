"""Choose the kind of number that the estimators compute with.

Fractions are the definition. Past a stated size the same functions run on 40-digit decimals. Roots,
logarithms and normal quantiles are floats, taken at the last step.
"""

from collections.abc import Callable
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction
from typing import TypeAlias, TypeVar, cast

LARGEST_EXACT_TABLE = 500  # Distinct times. The cost of fractions grows faster than its square.
FORTY_DIGITS = Context(prec=40, Emin=MIN_EMIN, Emax=MAX_EMAX)  # Callers compute within it.
DECIMAL_NOISE = Fraction(1, 10**30)  # More than the rounding of a billion such steps adds up to.

# A Fraction, or the Decimal that stands in for it. One calculation never mixes the two.
Real: TypeAlias = Fraction
Arithmetic = Callable[[int | float | Fraction | Decimal], Real]
Scalar = TypeVar("Scalar", Real, float)  # For algebra that serves exact and iterated results alike.


def arithmetic_for(size: int) -> Arithmetic:
    """The function that turns a count or a time into the kind of number to compute with."""
    return cast(Arithmetic, Fraction if size <= LARGEST_EXACT_TABLE else _decimal)


def _decimal(number: int | float | Fraction | Decimal) -> Decimal:
    if type(number) is Fraction:  # isinstance is slow for an abstract number.
        return Decimal(number.numerator) / number.denominator
    return Decimal(number)  # type: ignore[arg-type]
