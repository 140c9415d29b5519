"""One cell in which two result tables differ, and all such cells."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from kmcheck.model.estimator import Tolerance
from kmcheck.model.input import Input
from kmcheck.model.text import show, show_in_full
from kmcheck.run.comparing.series import SeriesLabel, key_columns

MOST_DIGITS = 16.0
NO_ROW = "no row"
TWO_ROWS = "two different rows"


class CellDifference(NamedTuple):
    column: str
    label: SeriesLabel
    key: Any
    got: Any
    expected: Any

    def where(self, input: Input) -> str:
        names = key_columns(input.estimator, input.data)
        key = "null" if self.key is None else show_in_full(self.key)
        pairs = zip(names, (*self.label, key), strict=False)
        return ", ".join(f"{name} {value}" for name, value in pairs)

    def values(self) -> tuple[str, str]:
        """Both, with enough digits to tell them apart."""
        shown = [(show(self.got, digits), show(self.expected, digits)) for digits in (6, 12, 17)]
        return next((pair for pair in shown if pair[0] != pair[1]), shown[0])

    def told(self, input: Input) -> str:
        got, expected = self.values()
        return f"{self.column} at {self.where(input)}: got {got}, expected {expected}"


@dataclass
class TableComparison:
    columns: tuple[str, ...]  # Those that both tables have.
    tolerance: Tolerance
    is_exact: bool  # What is expected is a calculation of ours, and no answer of a program.
    differences: list[CellDifference] = field(default_factory=list)
    worst: dict[str, float] = field(default_factory=dict)  # Relative error where cells agree.

    def cell(self, column: str, label: SeriesLabel, key: Any, got: Any, expected: Any) -> None:
        if got == expected:
            return
        if isinstance(got, int | float) and expected is not None:
            error = abs(got - expected)
            if error <= self.tolerance.absolute + self.tolerance.relative * abs(expected):
                relative = error / max(abs(expected), 1e-3)
                self.worst[column] = max(relative, self.worst.get(column, 0))
                return
        self.differences.append(CellDifference(column, label, key, got, expected))

    def within(self, columns: Iterable[str]) -> list[CellDifference]:
        return [difference for difference in self.differences if difference.column in columns]

    def digits(self, columns: Iterable[str]) -> float:
        worst = max((self.worst.get(column, 0) for column in columns), default=0)
        return min(-math.log10(worst), MOST_DIGITS) if worst else MOST_DIGITS
