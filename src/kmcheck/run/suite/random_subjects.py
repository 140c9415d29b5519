"""Draw random subjects and inputs from a seed."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import TypeVar

from kmcheck.model.estimator import Estimator
from kmcheck.model.input import Input
from kmcheck.run.suite.subjects import PLAIN, FeatureSet, GeneratedSubject, build_input

_Drawn = TypeVar("_Drawn")


@dataclass
class RandomSubjects:
    """Draws the inputs of one group of checks.

    Only `random()` is used, as that is all that Python keeps the same in every version.
    """

    estimator: Estimator
    random: Random
    examples: int

    def below(self, limit: int) -> int:
        """Draw a whole number from 0 up to, but not including, the limit."""
        return int(self.random.random() * limit)

    def pick(self, choices: tuple[_Drawn, ...]) -> _Drawn:
        return choices[self.below(len(choices))]

    def shuffled(self, items: list[_Drawn]) -> list[_Drawn]:
        return sorted(items, key=lambda _: self.random.random())

    def subjects(
        self, features: FeatureSet = PLAIN, size: int = 0, span: int = 0
    ) -> list[GeneratedSubject]:
        """Draw `size` subjects on the times 1 to `span`. Either is drawn too, if it is 0."""
        size = size or 5 + self.below(16)
        span = span or self.pick((4, size, 3 * size))
        marks = self.pick((2, 3))
        found = []
        for row in range(size):
            time = 1 + self.below(span)
            entry = self.below(time) if self.below(2) else 0
            weight = self.pick(features.weights or (1,))
            mark = row if row < marks else self.below(marks)
            found.append(GeneratedSubject(time, int(self.below(10) < 7), entry, weight, mark))
        return found

    def input(self, features: FeatureSet = PLAIN, **options: object) -> Input:
        """Draw one input with these features and options."""
        return build_input(self.estimator, self.subjects(features), features, options)

    def inputs(self, features: FeatureSet = PLAIN, **options: object) -> Iterator[Input]:
        """Draw as many inputs as the run's `examples`."""
        return (self.input(features, **options) for _ in range(self.examples))
