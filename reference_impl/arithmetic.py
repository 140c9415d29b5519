"""Choose the kind of number that the estimators compute with.

Fractions are the definition. Past a stated size the same functions run on 40-digit decimals. Roots,
logarithms and normal quantiles are floats, taken at the last step.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction
from typing import TypeAlias, TypeVar, cast

LARGEST_EXACT_TABLE = 500  # Distinct times. The cost of fractions grows faster than its square.
FORTY_DIGITS = Context(prec=40, Emin=MIN_EMIN, Emax=MAX_EMAX)  # Callers compute within it.
DECIMAL_NOISE = Fraction(1, 10**30)  # More than the rounding of a billion such steps adds up to.
_largest_wanted = ContextVar("largest_wanted", default=LARGEST_EXACT_TABLE)

# A Fraction, or the Decimal that stands in for it. One calculation never mixes the two.
Real: TypeAlias = Fraction
Arithmetic = Callable[[int | float | Fraction | Decimal], Real]
Scalar = TypeVar("Scalar", Real, float)  # For algebra that serves exact and iterated results alike.


def arithmetic_for(size: int) -> Arithmetic:
    """The function that turns a count or a time into the kind of number to compute with."""
    is_exact = size <= min(LARGEST_EXACT_TABLE, _largest_wanted.get())
    return cast(Arithmetic, Fraction if is_exact else _decimal)


@contextmanager
def exact_up_to(size: int) -> Iterator[None]:
    """Within the block, go over to decimals sooner. It is for callers who need only digits."""
    token = _largest_wanted.set(size)
    try:
        yield
    finally:
        _largest_wanted.reset(token)


def _decimal(number: int | float | Fraction | Decimal) -> Decimal:
    if type(number) is Fraction:  # isinstance is slow for an abstract number.
        return Decimal(number.numerator) / number.denominator
    return Decimal(number)  # type: ignore[arg-type]
