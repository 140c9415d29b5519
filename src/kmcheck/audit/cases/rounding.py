"""Decide whether a printed number follows from its author's rounded intermediates.

The case declares the arithmetic. It is believed only if it gives the exact value from exact
inputs and the printed value from printed ones, and if it does not blow a small rounding up into a
large one: any number at all is `x + k * (y - exact y)` for some k.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from kmcheck.model.printed import Printed
from kmcheck.model.text import show
from kmcheck.reading.cases.formula import Formula

MOST_GAIN = 5  # S - z * se magnifies its inputs' errors at most 3.3 times at the 99.9% level.
# Nor may the difference pass both this share of the value and so many units of its last digit.
MOST_SHARE, MOST_UNITS = 0.02, 2


@dataclass(frozen=True)
class Intermediate:
    """A named cell that holds. Its errors add up all the rounding that went into it."""

    printed: float
    exact: float
    error: float
    relative_error: float


class NotRounding(Exception):
    """Says why the declared arithmetic does not explain the printed number."""


def rounded_once(printed: Printed, exact: float) -> Intermediate:
    """Return a cell that was rounded from its exact value."""
    return _with_rounding(printed, exact, exact, 0, 0)


def carried(
    printed: Printed, exact: float, formula: Formula, held: Mapping[str, Intermediate]
) -> Intermediate:
    """Return a cell that its formula gives from rounded cells, or raise NotRounding."""
    if lacking := [name for name in formula.names if name not in held]:
        raise NotRounding(f"its input {lacking[0]} is neither reproduced nor a rounding")
    inputs = {name: held[name] for name in formula.names}
    from_exact = formula.value({name: cell.exact for name, cell in inputs.items()})
    if from_exact is None or not math.isclose(from_exact, exact, rel_tol=1e-9):
        raise NotRounding(f"from exact inputs it gives {show(from_exact)}, not the exact value")
    result = formula.value({name: cell.printed for name, cell in inputs.items()})
    if result is None or not printed.unit or not printed.reproduced_by(result):
        raise NotRounding(f"from the printed inputs it gives {show(result)}")
    error = sum(cell.error for cell in inputs.values())
    relative_error = sum(cell.relative_error for cell in inputs.values())
    if abs(result - exact) > min(
        MOST_GAIN * max(error, relative_error * abs(exact)),
        max(MOST_SHARE * abs(exact), MOST_UNITS * float(printed.unit)),
    ):
        raise NotRounding("the difference is too large to be put down to rounding")
    return _with_rounding(printed, exact, result, error, relative_error)


def _with_rounding(
    printed: Printed, exact: float, unrounded: float, error: float, relative_error: float
) -> Intermediate:
    shown = float(printed.value or 0)
    lost = abs(shown - unrounded)
    return Intermediate(shown, exact, error + lost, relative_error + lost / (abs(exact) or 1))
