"""Record what the checks find, and which numbers they could have found wrong."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from kmcheck.model.claims import Claim

# A slight gap is not raised. It only tells a number that fits exactly from one that nearly does.
Grade = Literal["contradiction", "query", "slight"]


@dataclass(frozen=True)
class Violation:
    """Numbers that break one rule of the specification. One slip may give several violations."""

    grade: Grade
    claims: tuple[Claim, ...]
    rule: str
    why: str  # A sentence that may follow a list of the numbers.
    changes_conclusion: bool = False  # As where only one of two numbers is significant.


@dataclass
class Ledger:
    """What has been found in one document so far."""

    violations: list[Violation] = field(default_factory=list)
    held: set[Claim] = field(default_factory=set)  # Those in a check that could have failed.
    methods: dict[Claim, str] = field(default_factory=dict)  # Such as "log limits".
    contradicted: set[Claim] = field(default_factory=set)

    @property
    def raised(self) -> list[Violation]:
        return [violation for violation in self.violations if violation.grade != "slight"]

    def hold(self, sources: Iterable[Hashable]) -> None:
        """Note that these numbers took part in a check that could have failed."""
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
        """Record a violation by the numbers that a span or a bound comes from."""
        self.record(Violation(grade, claims_in(sources), rule, why, changes_conclusion))

    def record(self, violation: Violation) -> None:
        self.violations.append(violation)
        self.held.update(violation.claims)
        if violation.grade == "contradiction":
            self.contradicted.update(violation.claims)

    def trusts(self, claims: Iterable[Claim]) -> bool:
        """Whether none of them is contradicted yet, so that more may be built on them."""
        return self.contradicted.isdisjoint(claims)


def claims_in(sources: Iterable[Hashable]) -> tuple[Claim, ...]:
    """Return each claim once. The reference hands back what it was given as a bound's sources."""
    return tuple(source for source in dict.fromkeys(sources) if isinstance(source, Claim))


def query_beyond(gap: float, tolerated: float) -> Grade:
    """Grade the gap in an identity that another method may miss by as much as `tolerated`."""
    return "query" if gap > tolerated else "slight"
