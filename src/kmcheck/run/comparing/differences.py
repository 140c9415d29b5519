"""The result of comparing two tables: the cells that differ, and how closely the others agree."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from kmcheck.model.estimator import Tolerance
from kmcheck.model.input import Input
from kmcheck.model.text import show, show_in_full
from kmcheck.run.comparing.series import AnswerCell, SeriesLabel, key_columns

MOST_DIGITS = 16.0
_LEAST_SCALE = 1e-3  # Below this, digits are counted after the decimal point, not as significant.
# Below this, the usual absolute bound of 1e-12 would ask for fewer than six digits of a p-value.
_TINY_TAIL = _DIGITS_OF_A_TAIL = 1e-6
NO_ROW = "no row"
TWO_ROWS = "two different rows"


class CellDifference(NamedTuple):
    """One cell that differs. A value may also be None, NO_ROW or TWO_ROWS."""

    column: str
    label: SeriesLabel
    key: AnswerCell
    got: AnswerCell
    expected: AnswerCell

    def where(self, input: Input) -> str:
        """Name its row, as in "group A, time 3"."""
        names = key_columns(input.estimator, input.data)
        key = "null" if self.key is None else show_in_full(self.key)
        pairs = zip(names, (*self.label, key), strict=False)
        return ", ".join(f"{name} {value}" for name, value in pairs)

    def values(self) -> tuple[str, str]:
        """Show both values, with enough digits to tell them apart."""
        shown = [(show(self.got, digits), show(self.expected, digits)) for digits in (6, 12, 17)]
        return next((pair for pair in shown if pair[0] != pair[1]), shown[0])

    def told(self, input: Input) -> str:
        """Tell it in a line, as in "survival at time 3: got 0.5, expected 0.375"."""
        got, expected = self.values()
        return f"{self.column} at {self.where(input)}: got {got}, expected {expected}"


@dataclass
class TableComparison:
    """Collects the differences between two tables, cell by cell."""

    columns: tuple[str, ...]  # Those that both tables have.
    tolerance: Tolerance
    is_exact: bool  # What is expected is a calculation of ours, and no answer of a program.
    tails: frozenset[str] = frozenset()  # Those columns that hold p-values.
    differences: list[CellDifference] = field(default_factory=list)
    worst: dict[str, float] = field(default_factory=dict)  # Relative error where cells agree.

    def cell(
        self,
        column: str,
        label: SeriesLabel,
        key: AnswerCell,
        got: AnswerCell,
        expected: AnswerCell,
    ) -> None:
        """Compare one cell, and note either the difference or how closely it agrees."""
        if got == expected:
            return
        if isinstance(got, int | float) and expected is not None:
            error = abs(got - expected)
            is_close = error <= self.tolerance.absolute + self.tolerance.relative * abs(expected)
            if column in self.tails and self.tolerance.least_tail < expected < _TINY_TAIL:
                is_close = self._is_same_tail(got, expected)
            if is_close:
                relative = error / max(abs(expected), _LEAST_SCALE)
                self.worst[column] = max(relative, self.worst.get(column, 0))
                return
        self.differences.append(CellDifference(column, label, key, got, expected))

    def _is_same_tail(self, got: float, expected: float) -> bool:
        """Compare tiny p-values, which any absolute bound would take for 0. Rule LR-3.

        log p is about −z²/2, and z is an estimate over its error. If each of those two is within
        the relative bound, log p is within four times that.
        """
        if got <= 0:
            return False
        bound = _DIGITS_OF_A_TAIL + 4 * self.tolerance.relative * -math.log(expected)
        return abs(math.log(got) - math.log(expected)) <= bound

    def within(self, columns: Iterable[str]) -> list[CellDifference]:
        """Return the differences in these columns."""
        return [difference for difference in self.differences if difference.column in columns]

    def digits(self, columns: Iterable[str]) -> float:
        """Return the fewest correct digits among the cells of these columns that agree."""
        worst = max((self.worst.get(column, 0) for column in columns), default=0)
        return min(-math.log10(worst), MOST_DIGITS) if worst else MOST_DIGITS
