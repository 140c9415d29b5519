"""What a full listing and a life table have in common: rows of counts that give all the rest."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, Protocol, Self

from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.judge import CellVerdict, Expectation, judge
from kmcheck.audit.method import Answers, Method
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import Measure

# The verdict of a count that the other numbers are recomputed from.
INPUT = CellVerdict(
    "unchecked", reason="the recomputation starts from it", state="held_against_others"
)
ROWS_MISSING = "rows before it are missing"
LEFT_BY_ROW_BEFORE = "that is what the row before leaves"

# Counts that are tried in the place of printed ones, to find the one that is wrong.
AmendedCounts = Mapping[Claim, Fraction]


class ImpossibleCounts(Exception):
    """No data could give these counts, as with more events than subjects at risk."""

    def __init__(self, claim: Claim, cause: str) -> None:
        super().__init__(cause)
        self.claim = claim


class PrintedCounts(Protocol):
    """The rows of one curve. Building them raises ImpossibleCounts if no data could give them."""

    rows: list[CurveRow]
    row_index: dict[Claim, int]
    inputs: tuple[Measure, ...]  # The counts that the rest is recomputed from.
    is_quick_to_amend: bool  # `amended` need not recompute every row.

    def expect(self, claim: Claim, method: Method) -> Expectation:
        """Return what one number of these rows should be."""

    def amended(self, claim: Claim, count: Fraction) -> Self:
        """Return the same rows with another count in the place of one."""


class FlowOfSubjects(NamedTuple):
    """The three counts of a row from which the size of the next follows."""

    size: Measure
    events: Measure
    censored: Measure

    def left_after(self, row: CurveRow, amended: AmendedCounts) -> Fraction | None:
        """Return a row's size less its events and censored, if all three are whole numbers."""
        size, events, censored = (count_in(row, measure, amended) for measure in self)
        if size is None or events is None or censored is None:
            return None
        are_whole = all(count.denominator == 1 for count in (size, events, censored))
        return size - events - censored if are_whole else None

    def links_most(self, rows: list[CurveRow]) -> bool:
        """Whether most rows start with what the row before leaves. With late entry they do not."""
        links = [
            left == row.value(self.size)
            for previous, row in pairwise(rows)
            if (left := self.left_after(previous, {})) is not None
        ]
        return 2 * sum(links) > len(links)


def row_index_of(rows: list[CurveRow]) -> dict[Claim, int]:
    return {claim: index for index, row in enumerate(rows) for claim in row.claims.values()}


def count_in(row: CurveRow, measure: Measure, amended: AmendedCounts) -> Fraction | None:
    """Return a count of a row as printed, or as amended. None if the row does not print it."""
    claim = row.claim(measure)
    return amended.get(claim, claim.printed.value) if claim else None


def verdict_of(claim: Claim, counts: PrintedCounts, answers: Answers) -> CellVerdict:
    """Judge one number by these counts, under the method that `answers` describe."""
    method = Method(answers)
    return judge(claim, counts.expect(claim, method), method)
