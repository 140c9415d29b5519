"""A function of time that never rises, known only by some floors and ceilings. Rule BD-1.

Every bound remembers the printed numbers that it came from, so a conflict can name them all.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

from .identities import exceeds

# A time, and whether it is taken just before what happens then, at it, or just after it.
Moment = tuple[float, int]
BEFORE, AT, AFTER = -1, 0, 1
START: Moment = (-math.inf, AT)
END: Moment = (math.inf, AFTER)
Sources = tuple[Hashable, ...]


class Bound(NamedTuple):
    """A floor or a ceiling, with the printed numbers that it follows from."""

    value: float
    sources: Sources = ()

    def plus(self, factor: float, term: "Bound") -> "Bound":
        """This, and `factor` times the term."""
        if not factor:
            return self
        return Bound(self.value + factor * term.value, self.sources + term.sources)

    def citing(self, other: "Bound") -> "Bound":
        return Bound(self.value, self.sources + other.sources)


TimedBound = tuple[Moment, Bound]


class Conflict(NamedTuple):
    """Something must be at least `floor`, and yet at most `ceiling`, which is less."""

    rule: str
    floor: Bound
    ceiling: Bound


class Falling:
    """A floor holds up to its moment, and a ceiling from its moment on."""

    def __init__(
        self,
        floors: Iterable[TimedBound],
        ceilings: Iterable[TimedBound],
        least: float,
        most: float,
    ) -> None:
        self.floors = sorted([*floors, (END, Bound(least))], key=_moment)
        self.ceilings = sorted([(START, Bound(most)), *ceilings], key=_moment)
        self._highest = list(accumulate((bound for _, bound in self.floors[::-1]), higher))[::-1]
        self._lowest = list(accumulate((bound for _, bound in self.ceilings), lower))

    def at_least(self, moment: Moment) -> Bound:
        return self._highest[bisect_left(self.floors, moment, key=_moment)]

    def at_most(self, moment: Moment) -> Bound:
        return self._lowest[bisect_right(self.ceilings, moment, key=_moment) - 1]

    def conflicts(self, rule: str) -> Iterator[Conflict]:
        """Each floor that lies above an earlier ceiling."""
        for moment, floor in self.floors:
            ceiling = self.at_most(moment)
            if exceeds(floor.value, ceiling.value):
                yield Conflict(rule, floor, ceiling)


def higher(one: Bound, other: Bound) -> Bound:
    return other if other.value > one.value else one


def lower(one: Bound, other: Bound) -> Bound:
    return other if other.value < one.value else one


def _moment(mark: TimedBound) -> Moment:
    return mark[0]
