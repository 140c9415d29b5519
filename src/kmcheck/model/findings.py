"""A finding is one slip, however many printed numbers it touches. `report/` puts it in words."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from kmcheck.model.claims import Claim


class FindingKind(StrEnum):
    WRONG_VALUE = "wrong value"  # It is not what was recomputed.
    CONTRADICTION = "contradiction"  # The numbers cannot all be right, whatever the data.
    DAMAGED = "damaged"  # It stands for a number and is none, as 0.5a7.
    QUERY = "query"  # Unusual, but not impossible.


class MendKind(StrEnum):
    RETYPED = "retyped"  # 0.27 for 0.72.
    SWAPPED = "swapped"  # Two numbers stand in each other's place.
    INVERTED = "inverted"  # A ratio is the wrong way up.


@dataclass(frozen=True)
class Mend:
    """One small change to the print that would make the numbers of a finding fit."""

    kind: MendKind
    changes: Mapping[Claim, Claim]  # Each number as it is printed, and as it might have been meant.


@dataclass(frozen=True, eq=False)
class Finding:
    """Numbers that are wrong or odd for one reason. The one to look at first leads `claims`.

    A finding from holding numbers against each other has the `rule` of the specification that they
    break. One from recomputing has none, and the verdict of each claim holds its right value.
    """

    kind: FindingKind
    claims: tuple[Claim, ...]
    rule: str | None = None
    explanation: str = ""  # With a rule: a sentence that may follow a list of the numbers.
    mends: tuple[Mend, ...] = ()
    cause: str | None = None  # A known mistake that reproduces the wrong numbers.
    spoilt: tuple[Claim, ...] = ()  # Numbers that are wrong only since they carry this slip on.
    changes_conclusion: bool = False
    of_figure: bool = False  # It is about a drawn curve, and `explanation` says all of it.
    drawn_at: tuple[float, float] | None = None  # The time and survival at which that shows.
