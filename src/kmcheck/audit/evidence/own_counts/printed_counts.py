"""What the two kinds of printed counts have in common."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Protocol, Self

from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.judge import CellVerdict, Expectation
from kmcheck.audit.method import Method
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import Measure

INPUT = CellVerdict(
    "unchecked", reason="the recomputation starts from it", state="held_against_others"
)
MISSING = "rows before it are missing"
LEFT_BEFORE = "that is what the row before leaves"


class ImpossibleCounts(Exception):
    def __init__(self, claim: Claim, cause: str) -> None:
        super().__init__(cause)
        self.claim = claim


class Counts(Protocol):
    """The rows of one curve. Building it raises ImpossibleCounts if no data could give them."""

    rows: list[CurveRow]
    index: dict[Claim, int]  # The row of each claim.
    inputs: tuple[Measure, ...]  # The counts that the rest is recomputed from.
    is_quick_to_amend: bool

    def expect(self, claim: Claim, method: Method) -> Expectation: ...

    def amended(self, claim: Claim, count: Fraction) -> Self:
        """The same rows with another count in the place of one."""


def indexed(rows: list[CurveRow]) -> dict[Claim, int]:
    return {claim: index for index, row in enumerate(rows) for claim in row.claims.values()}


def count_in(row: CurveRow, measure: Measure, changes: Mapping[Claim, Fraction]) -> Fraction | None:
    claim = row.claims.get((measure, "estimate"))
    return changes.get(claim, claim.printed.value) if claim else None


def left_by(
    row: CurveRow, measures: tuple[Measure, Measure, Measure], changes: Mapping[Claim, Fraction]
) -> Fraction | None:
    """A row's size less its events and censored, if it prints all three in whole numbers."""
    counts = [count_in(row, measure, changes) for measure in measures]
    whole = [one for one in counts if one is not None and one.denominator == 1]
    return whole[0] - whole[1] - whole[2] if len(whole) == len(counts) else None


def mostly_chained(rows: list[CurveRow], measures: tuple[Measure, Measure, Measure]) -> bool:
    """Whether most rows start with what the row before leaves. In a period table they do not."""

    def links() -> Iterator[bool]:
        for before, row in pairwise(rows):
            if (left := left_by(before, measures, {})) is not None:
                yield left == row.value(measures[0])

    found = list(links())
    return 2 * sum(found) > len(found)
