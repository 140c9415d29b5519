"""What the estimators are given, and how they say that no answer exists."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

ExactTime = int | Fraction | Decimal
Weight = int | Fraction

# The choice made for each question on which correct programs differ.
Conventions = Mapping[str, str]


class Subject(NamedTuple):
    """Followed from `entry`, or from the start, to `time`. `event` is 0 for censored."""

    time: ExactTime
    event: int
    entry: ExactTime | None = None
    weight: Weight = 1


class Interval(NamedTuple):
    """An event in (left, right], seen only because it lay in (entry, latest]. Rule DATA-5."""

    left: ExactTime | None
    right: ExactTime | None
    entry: ExactTime | None = None
    latest: ExactTime | None = None
    weight: Weight = 1


class Period(NamedTuple):
    """The counts of a life table's interval [start, end). Rule DATA-6."""

    start: ExactTime
    end: ExactTime | None
    events: Weight
    censored: Weight
    entering: Weight | None = None


class Undefined(ValueError):
    """The estimator has no value on these data. `row` is the record at fault, counted from 0."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(cause)
        self.row = row
