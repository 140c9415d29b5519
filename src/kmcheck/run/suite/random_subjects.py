"""Seeded random subjects."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import Any, TypeVar

from kmcheck.model.estimator import Estimator
from kmcheck.model.input import Input
from kmcheck.run.suite.subjects import PLAIN, FeatureSet, GeneratedSubject, build_input

_Shuffled = TypeVar("_Shuffled")


@dataclass
class RandomSubjects:
    """Draws inputs. Only `random()` is used, as Python keeps just that stable."""

    estimator: Estimator
    random: Random
    examples: int

    def below(self, limit: int) -> int:
        return int(self.random.random() * limit)

    def pick(self, choices: tuple[Any, ...]) -> Any:
        return choices[self.below(len(choices))]

    def shuffled(self, items: list[_Shuffled]) -> list[_Shuffled]:
        return sorted(items, key=lambda _: self.random.random())

    def subjects(
        self, features: FeatureSet = PLAIN, size: int = 0, span: int = 0
    ) -> list[GeneratedSubject]:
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

    def input(self, features: FeatureSet = PLAIN, **options: Any) -> Input:
        return build_input(self.estimator, self.subjects(features), features, options)

    def inputs(self, features: FeatureSet = PLAIN, **options: Any) -> Iterator[Input]:
        return (self.input(features, **options) for _ in range(self.examples))
