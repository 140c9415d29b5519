"""Make the inputs of the checks on state: what a call leaves behind, in its arguments or later."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from operator import mul

from kmcheck.model.estimator import Estimator
from kmcheck.model.input import Input
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.subjects import (
    ENTRY,
    FRACTIONAL,
    PLAIN,
    WHOLE,
    GeneratedSubject,
    build_input,
    horizon_options,
)

STATE = "state"  # The family of these checks, and the first part of their ids.
ARGUMENTS, EARLIER_CALLS = "arguments", "earlier-calls"
STATE_RULE = "RISK-11"
STATE_SINCE = 3

# Not in order of time, so that sorting a column in place shows.
_SUBJECTS = (
    GeneratedSubject(8, 1, entry=4, weight=2, mark=1),
    GeneratedSubject(3, 1, entry=0, weight=1, mark=0),
    GeneratedSubject(14, 0, entry=6, weight=3, mark=0),
    GeneratedSubject(5, 1, entry=1, weight=2, mark=1),
    GeneratedSubject(11, 1, entry=0, weight=1, mark=0),
    GeneratedSubject(17, 1, entry=2, weight=2, mark=1),
)
# Programs drop or repair such rows, and may do that in the caller's own array.
_AWKWARD = (
    GeneratedSubject(0.0, 0, entry=0.0, weight=1.5, mark=0),
    GeneratedSubject(6.5, 1, entry=6.5, weight=2.5, mark=1),
    GeneratedSubject(9.5, 0, entry=0.5, weight=0.0, mark=0),
)
_NEARLY = 1.0005  # A cache may be keyed on a rounded level, and take 0.8004 for 0.8.
_MANY_ROWS, _CHANGED_ROW = 1100, 337  # A cache may serve only data that seem worth it.
_LOOK_UPS = ([9, 4, 12], [13, 6, 3])


def state_check_groups(estimator: Estimator) -> Iterator[CheckGroup]:
    """Yield the estimator's two checks."""
    for name, inputs in ((ARGUMENTS, _changeable), (EARLIER_CALLS, _near_misses)):
        yield CheckGroup(
            f"{STATE}/{estimator.name}/{name}",
            STATE,
            estimator,
            PLAIN.name,
            partial(inputs, estimator),
            rules=(STATE_RULE,),
            since=STATE_SINCE,
        )


def _changeable(estimator: Estimator) -> list[Input]:
    """List inputs with every kind of column, some in floats, which numpy takes without a copy."""
    halves = [
        subject._replace(time=subject.time + 0.5, entry=subject.entry + 0.5, weight=row + 1.5)
        for row, subject in enumerate(_SUBJECTS)
    ]
    plain = build_input(estimator, _SUBJECTS)
    in_floats = [
        build_input(estimator, subjects, features)
        for subjects in (halves, [*halves, *_AWKWARD])
        for features in (PLAIN, ENTRY, FRACTIONAL)
        if features.suits(estimator)
    ]
    return [plain, *in_floats, *_with_labels(plain), *_with_times_asked(plain)]


def _near_misses(estimator: Estimator) -> list[Input]:
    """List calls in which each is like the one before but for one thing, which a cache may omit.

    Each turn begins with the plain input, on a scale of time that no other turn has. So a cache
    that keeps its first answer has another one to keep when the calls are sent backwards.
    """
    plain, first, rest = build_input(estimator, _SUBJECTS), _SUBJECTS[0], _SUBJECTS[1:]
    others = [first._replace(time=7), first._replace(event=0), first._replace(mark=0)]
    turns = [[build_input(estimator, [other, *rest])] for other in others]
    for features, other in ((ENTRY, first._replace(entry=0)), (WHOLE, first._replace(weight=5))):
        if features.suits(estimator):
            both = (_SUBJECTS, [other, *rest])
            turns.append([build_input(estimator, subjects, features) for subjects in both])
    turns += [_with_labels(plain), _with_times_asked(plain), *_with_other_options(plain)]
    turns.append(_large_and_alike(estimator))
    turns.append([plain.with_times(lambda time: time - _SUBJECTS[0].time)])  # To be rejected.
    calls = [
        input.with_times(partial(mul, scale))
        for scale, turn in enumerate(filter(None, turns), 1)
        for input in (plain, *turn)
    ]
    return [*calls, plain]


def _large_and_alike(estimator: Estimator) -> list[Input]:
    """List two large inputs that differ in one row, which a key of sampled values would miss."""
    if estimator.spreads_mass:  # Their answers on so many rows are slow to come.
        return []
    subjects = [
        GeneratedSubject(1 + row % 7, int(row % 11 == 0), mark=row % 2) for row in range(_MANY_ROWS)
    ]
    changed = list(subjects)
    changed[_CHANGED_ROW] = subjects[_CHANGED_ROW]._replace(event=1)
    return [build_input(estimator, own) for own in (subjects, changed)]


def _with_labels(plain: Input) -> list[Input]:
    """List the input with two different divisions into groups, and into strata."""
    estimator, rows = plain.estimator, range(plain.size)
    if estimator.shapes[0] == "counts":
        return []
    divisions = (["xy"[row % 2] for row in rows], ["xy"[2 * row // plain.size] for row in rows])
    return [
        plain.with_data(**{column: labels})
        for column in ("group", "stratum")
        if column in estimator.honours and column not in plain.data
        for labels in divisions
    ]


def _with_times_asked(plain: Input) -> list[Input]:
    """List the input with two different lists of times to look up, or of horizons."""
    estimator = plain.estimator
    names = {*horizon_options(estimator), *estimator.options.keys() & {"at"}}
    return [plain.with_options(**{name: times}) for name in sorted(names) for times in _LOOK_UPS]


def _with_other_options(plain: Input) -> Iterator[list[Input]]:
    """Yield for each option the input without it, in case a value sticks, and its other values."""
    for name, option in plain.estimator.options.items():
        if values := option.choices[1:] or [*_and_nearly_the_same(option.tried[:1])]:
            usual = plain.with_options(**option.needs)
            others = [usual.with_options(**{name: value}) for value in values]
            yield [replace(usual, left_out=frozenset({name})), *others]


def _and_nearly_the_same(values: Iterable[float | list[float]]) -> Iterator[object]:
    """Yield each number, or list of numbers, and then one that rounding would take for it."""
    for value in values:
        yield value
        yield [own * _NEARLY for own in value] if isinstance(value, list) else value * _NEARLY
