"""What the checks find, and which numbers they could have found wrong."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from kmcheck.model.claims import Claim

# A slight gap is not raised. It only tells a number that fits exactly from one that nearly does.
Grade = Literal["contradiction", "query", "slight"]


@dataclass(frozen=True)
class Violation:
    grade: Grade
    claims: tuple[Claim, ...]
    rule: str
    why: str  # A sentence that may follow a list of the numbers.
    changes_conclusion: bool = False


@dataclass
class Ledger:
    findings: list[Violation] = field(default_factory=list)
    held: set[Claim] = field(default_factory=set)
    methods: dict[Claim, str] = field(default_factory=dict)
    contradicted: set[Claim] = field(default_factory=set)

    def hold(self, sources: Iterable[Hashable]) -> None:
        self.held.update(claims_in(sources))

    def add(
        self,
        grade: Grade,
        sources: Iterable[Hashable],
        rule: str,
        why: str,
        *,
        changes_conclusion: bool = False,
    ) -> None:
        claims = claims_in(sources)
        self.findings.append(Violation(grade, claims, rule, why, changes_conclusion))
        self.held.update(claims)
        if grade == "contradiction":
            self.contradicted.update(claims)

    def trusts(self, claims: Iterable[Claim]) -> bool:
        """Whether none of them is contradicted yet, so that more may be built on them."""
        return self.contradicted.isdisjoint(claims)


def claims_in(sources: Iterable[Hashable]) -> tuple[Claim, ...]:
    """The reference hands back whatever it was given as the sources of a bound."""
    return tuple(one for one in dict.fromkeys(sources) if isinstance(one, Claim))


def graded(gap: float, tolerated: float) -> Grade:
    """For an identity that another method may miss by as much as `tolerated`."""
    return "query" if gap > tolerated else "slight"
