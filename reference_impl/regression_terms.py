"""The terms of a regression, and the columns of numbers that each stands for. Rule CR-1.

A term has a value for each row of the data. None is a missing value.
"""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from .records import Undefined

MOST_COEFFICIENTS = 60  # The work grows with their square. A factor with more levels is an id.


class RegressionTerm(NamedTuple):
    """A variable of the model, with a column for each of its coefficients.

    A factor's columns are keyed by their level. A number's one column has the key None.
    """

    name: str
    columns: dict[str | None, list[float | None]]


def numeric_term(name: str, values: Sequence[float | Decimal | Fraction | None]) -> RegressionTerm:
    """A number such as age, whose coefficient is the log hazard ratio for one unit more."""
    column = [None if value is None else float(value) for value in values]
    return RegressionTerm(name, {None: column})


def factor_term(
    name: str, values: Sequence[str | None], reference: str | None = None
) -> RegressionTerm:
    """A factor such as sex, with a column of 0 and 1 for each level but the reference.

    The reference is by default the first level in sorted order.
    """
    levels = sorted({value for value in values if value is not None})
    if len(levels) < 2:
        raise Undefined(f"the factor {name} needs two levels or more (rule CR-1)")
    if len(levels) > MOST_COEFFICIENTS:
        raise Undefined(f"the factor {name} has over {MOST_COEFFICIENTS} levels (rule CR-1)")
    if reference is None:
        reference = levels[0]
    if reference not in levels:
        raise Undefined(f"the factor {name} has no level {reference} (rule CR-1)")
    levels.remove(reference)
    return RegressionTerm(
        name,
        {
            level: [None if value is None else float(value == level) for value in values]
            for level in levels
        },
    )


def interaction(first: RegressionTerm, second: RegressionTerm) -> RegressionTerm:
    """Each column of one term times each of the other, named as in R: arm:sex, level Drug:Male."""
    columns: dict[str | None, list[float | None]] = {}
    for first_level, first_values in first.columns.items():
        for second_level, second_values in second.columns.items():
            levels = [level for level in (first_level, second_level) if level is not None]
            columns[":".join(levels) if levels else None] = [
                None if x is None or y is None else x * y
                for x, y in zip(first_values, second_values, strict=True)
            ]
    return RegressionTerm(f"{first.name}:{second.name}", columns)
