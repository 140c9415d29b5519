"""Draw the random subjects for one combination of features, on a grid of times."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, product

from kmcheck.model.estimator import Estimator
from kmcheck.run.suite.combinations.dimensions import Combination
from kmcheck.run.suite.random_subjects import RandomSubjects
from kmcheck.run.suite.subjects import FRACTIONAL_WEIGHTS, WHOLE_WEIGHTS

CohortLabel = str | int | None  # None in data without that column.

# As text, 10 comes before 2.
_GROUPS: dict[str, tuple[str | int, ...]] = {
    "two": ("A", "B"),
    "three": ("A", "B", "C"),
    "numbered": (2, 10),
    "dozen": tuple(f"site {number}" for number in range(1, 13)),
}
_STRATA: dict[str, tuple[str | int, ...]] = {"three": ("x", "y", "z"), "numbered": (0, 2, 10)}
_CAUSES = {"one": (1,), "two": (1, 2), "six": (1, 2, 3, 4, 5, 10)}
_WEIGHTS: dict[str, tuple[float, ...]] = {
    "whole": WHOLE_WEIGHTS,
    "fractional": FRACTIONAL_WEIGHTS,
    "huge": tuple(weight * 10**9 for weight in WHOLE_WEIGHTS),
}
_SIZE = 18  # Subjects in all, or more where that leaves a group in a stratum under three.
_TIED_TIMES = 8
_UNTIED_STEP = 0.37
_AGE_AT_FIRST_ENTRY = 40


@dataclass
class CohortMember:
    """One subject, whose entry and exit are steps of the grid."""

    group: CohortLabel
    stratum: CohortLabel
    exit: int
    event: int
    entry: float = 0
    weight: float = 1


class Cohort:
    """Random subjects, of whom one in each group and stratum is followed from first to last.

    That keeps every estimate identified. Tied data have whole times and end with censoring. Untied
    data have times with decimals, end with an event, and lack one group in one stratum.
    """

    def __init__(self, source: RandomSubjects, combination: Combination, *, tied: bool) -> None:
        self.source, self.combination, self.tied = source, combination, tied
        estimator = source.estimator
        self.groups = _groups(estimator, combination)
        cells = list(product(self.groups, _STRATA.get(combination.get("stratum", ""), (None,))))
        if estimator.compares_groups and "stratum" in combination and not tied:
            del cells[0]
        sizes = [max(_SIZE // len(cells), 3) + source.below(3) for _ in cells]
        self.last = _TIED_TIMES if tied else sum(sizes) - len(cells) + 1
        self.members = self._members(cells, sizes)

    def time(self, step: float) -> float:
        """Turn a step of the grid into a time."""
        step -= "start" in self.combination
        time = step if self.tied else round(step * _UNTIED_STEP, 4)
        return round(time + _AGE_AT_FIRST_ENTRY * (self.combination.get("entry") == "all-late"), 4)

    def events_beside(self, member: CohortMember) -> list[int]:
        """Return the steps at which the member's group and stratum have events."""
        cell = member.group, member.stratum
        return sorted({m.exit for m in self.members if m.event and (m.group, m.stratum) == cell})

    def _members(
        self, cells: list[tuple[CohortLabel, CohortLabel]], sizes: list[int]
    ) -> list[CohortMember]:
        """Draw so many members for each pair of a group and a stratum."""
        source, estimator = self.source, self.source.estimator
        exits, members = self._exits(), []
        for place, (cell, size) in enumerate(zip(cells, sizes, strict=True)):
            # Groups that are compared share a risk set, in which equal ends would be a tie.
            apart = place if estimator.compares_groups and not self.tied else 0
            members.append(CohortMember(*cell, self.last + apart, int(not self.tied)))
            for row in range(size - 1):
                leaves, event = next(exits), int(row == 0 or source.below(10) < 7)
                members.append(CohortMember(*cell, leaves, event, self._entry(leaves)))
        if "start" in self.combination:
            first = min(members, key=lambda member: member.exit)
            first.exit, first.event = 1, 1
        codes = _CAUSES[self.combination.get("causes", "two" if estimator.causes else "one")]
        for turn, member in enumerate(
            source.shuffled([member for member in members if member.event])
        ):
            member.event = codes[turn % len(codes)]
        for member in members:
            member.weight = source.pick(_WEIGHTS.get(self.combination.get("weight", ""), (1,)))
        return source.shuffled(members)

    def _exits(self) -> Iterator[int]:
        if self.tied:
            return (1 + self.source.below(self.last) for _ in count())
        return iter(self.source.shuffled(list(range(1, self.last))))

    def _entry(self, leaves: int) -> float:
        step = self.source.below(leaves) if self.source.below(3) else 0
        return step if self.tied or not step else step + 0.5


def _groups(estimator: Estimator, combination: Combination) -> tuple[CohortLabel, ...]:
    """Return the labels of the groups that the combination calls for."""
    usual = "two" if estimator.compares_groups else ""
    groups = _GROUPS.get(combination.get("group", usual))
    if groups is None:
        return (None,)
    if len(groups) == 2 and any(option.per_group for option in estimator.options.values()):
        return (*groups, groups[-1] * 3)  # Any two scores give the same test.
    return groups
