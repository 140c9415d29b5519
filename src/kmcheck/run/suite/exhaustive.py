"""Make the exhaustive checks, which try every distinct pattern of ties and censoring on few rows.

Most estimators depend only on the order of the times. So a program that is right on every pattern
up to five subjects is right on every data set of that size.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from itertools import combinations_with_replacement, product

from kmcheck.model.estimator import Estimator
from kmcheck.model.input import Input
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.generated_checks import generated_check_group, is_fair, rules_of, variants
from kmcheck.run.suite.subjects import (
    ENTRY,
    FEATURE_SETS,
    PLAIN,
    FeatureSet,
    GeneratedSubject,
    build_input,
)

TiePattern = tuple[GeneratedSubject, ...]
_SubjectKind = tuple[int, int]  # An event flag and a mark.


def guarantee(depth: int) -> str:
    """Say what the exhaustive checks cover at this depth."""
    return (
        f"every distinct pattern of ties and censoring up to {depth} subjects, "
        f"and with delayed entry up to {_shallower(depth)}"
    )


def exhaustive_check_groups(estimator: Estimator, depth: int) -> Iterator[CheckGroup]:
    """Yield a group for each feature set, each choice, and a few special cases."""
    small, tiny = _shallower(depth), _shallower(depth, 3)

    def check_group(
        name: str,
        feature: str,
        found: Callable[[], Iterable[Input]],
        option: str | None = None,
        rules: tuple[str, ...] = (),
    ) -> CheckGroup:
        plain = feature == PLAIN.name
        return generated_check_group(
            "exhaustive",
            estimator,
            name,
            feature,
            found,
            option=option,
            rules=rules,
            calibrates=plain,
        )

    def inputs(features: FeatureSet, size: int, **options: str) -> Iterator[Input]:
        return (
            build_input(estimator, pattern, features, options)
            for pattern in _with_features(features, size)
        )

    def answerable(features: FeatureSet, size: int, **options: str) -> Iterator[Input]:
        """One subject more where so few have no answer, as two have no discrete hazard ratio."""
        is_enough = estimator.suite == 1 or any(map(is_fair, inputs(features, size, **options)))
        return inputs(features, size + (not is_enough), **options)

    for features in FEATURE_SETS:
        size = tiny if features.entry and features.weights else small
        size = depth if features is PLAIN else size
        if features.suits(estimator):
            found = partial(inputs, features, size)
            yield check_group(features.name, features.name, found, rules=rules_of(features))
    for name, choice, features in variants(estimator):
        size = small if features is PLAIN else tiny
        found = partial(answerable, features, size, **{name: choice})
        yield check_group(f"{features.name}/{name}={choice}", features.name, found, option=name)
    yield check_group(
        "time-zero", "plain", partial(_from_zero, estimator, small), rules=("RISK-4",)
    )
    if estimator.causes or estimator.compares_groups:
        name = "causes" if estimator.causes else "groups"
        yield check_group(name, "plain", partial(_with_every_mark, estimator, small))
    if "entry" in estimator.honours and not estimator.spreads_mass:
        found = partial(_entry_at_exit, estimator, max(tiny, 2))
        yield check_group("entry-at-exit", "entry", found, rules=("RISK-6",))
    if estimator.shapes[0] == "intervals":
        yield check_group(
            "intervals", "intervals", partial(_intervals, estimator, tiny), rules=("TB-2",)
        )


def _shallower(depth: int, by: int = 2) -> int:
    """Return fewer subjects, for features that multiply the number of patterns."""
    return max(depth - by, min(depth, 2))


@cache
def patterns(size: int, kinds: tuple[_SubjectKind, ...] = ((1, 0), (0, 0))) -> list[TiePattern]:
    """List every way for `size` subjects of these kinds to fall on the times 1, 2, …."""
    if not size:
        return [()]
    found = []
    for last in range(1, size + 1):
        for earlier in patterns(size - last, kinds):
            time = earlier[-1].time + 1 if earlier else 1
            for tied in combinations_with_replacement(kinds, last):
                found.append(
                    (*earlier, *(GeneratedSubject(time, event, mark=mark) for event, mark in tied))
                )
    return found


@cache
def patterns_with_entry(size: int, *, at_exit: bool = False) -> list[TiePattern]:
    """List the patterns with exits at 2, 4, … and entries at, between or before them."""
    found: dict[TiePattern, None] = {}
    for pattern in patterns(size):
        exits = [2 * int(subject.time) for subject in pattern]
        for entries in product(*([0, *range(2, leaves + at_exit)] for leaves in exits)):
            subjects = [
                GeneratedSubject(leaves, subject.event, entry)
                for subject, entry, leaves in zip(pattern, entries, exits, strict=True)
            ]
            if not at_exit or any(subject.entry == subject.time for subject in subjects):
                found[tuple(sorted(subjects))] = None
    return list(found)


def _with_features(features: FeatureSet, most: int) -> Iterator[TiePattern]:
    """Yield the patterns of up to `most` subjects, with the feature set's entries and weights."""
    for size in range(1, most + 1):
        for pattern in patterns_with_entry(size) if features.entry else patterns(size):
            for weights in _weightings(features, size):
                yield _marked(
                    subject._replace(weight=weight)
                    for subject, weight in zip(pattern, weights, strict=True)
                )


def _weightings(features: FeatureSet, size: int) -> list[list[float]]:
    """Return the feature set's weights in order and, if they are fractions, backwards too."""
    weights = features.weights or (1,)
    orders = [weights, weights[::-1]] if min(weights) < 1 else [weights]
    return [[order[row % len(order)] for row in range(size)] for order in orders]


def _marked(subjects: Iterable[GeneratedSubject]) -> TiePattern:
    """Put the subjects into two groups, or give them two causes, by turns."""
    return tuple(subject._replace(mark=row % 2) for row, subject in enumerate(subjects))


def _from_zero(estimator: Estimator, most: int) -> Iterator[Input]:
    """Yield the plain patterns, moved so that the first exit is at time 0."""
    for pattern in _with_features(PLAIN, most):
        yield build_input(
            estimator, [subject._replace(time=subject.time - 1) for subject in pattern]
        )


def _with_every_mark(estimator: Estimator, most: int) -> Iterator[Input]:
    """Yield the patterns with every assignment of two causes or two groups."""
    kinds = ((1, 0), (1, 1), (0, 0), *([(0, 1)] if estimator.compares_groups else []))
    for size in range(1, most + 1):
        yield from (build_input(estimator, pattern) for pattern in patterns(size, kinds))


def _entry_at_exit(estimator: Estimator, most: int) -> Iterator[Input]:
    """Yield patterns in which someone enters as they exit, beside two ordinary subjects."""
    for size in range(1, most + 1):
        for pattern in patterns_with_entry(size, at_exit=True):
            others = [GeneratedSubject(2 * size + 1, 1), GeneratedSubject(2 * size + 2, 0)]
            yield build_input(estimator, _marked([*others, *pattern]), ENTRY)


def _intervals(estimator: Estimator, most: int) -> Iterator[Input]:
    """Yield every set of up to `most` intervals whose ends are 1 to 4, or open."""
    ends = (1, 2, 3, 4)
    every: list[tuple[int | None, int | None]] = list(combinations_with_replacement(ends, 2))
    every += [(None, end) for end in ends] + [(end, None) for end in ends]
    for size in range(1, most + 1):
        for chosen in combinations_with_replacement(every, size):
            left, right = zip(*chosen, strict=True)
            yield Input(estimator, {"left": list(left), "right": list(right)})
