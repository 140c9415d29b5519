"""Make the checks on seeded random data, for what small patterns cannot show.

`RANDOM_CHECKS` lists them: many rows, large counts, extreme times and so on. Each function above it
draws the inputs of one.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from operator import mul
from random import Random
from typing import NamedTuple

from kmcheck.model.estimator import Estimator
from kmcheck.model.input import Input
from kmcheck.model.table import Table
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.generated_checks import (
    DESIGN_SINCE,
    generated_check_group,
    rules_of,
    variants,
)
from kmcheck.run.suite.random_subjects import RandomSubjects
from kmcheck.run.suite.subjects import (
    ENTRY,
    FEATURE_SETS,
    GROUPS,
    PLAIN,
    WHOLE,
    FeatureSet,
    GeneratedSubject,
    build_input,
    goes_event_by_event,
)

_Draw = Callable[[RandomSubjects], Iterator[Input]]


def many_rows(source: RandomSubjects) -> Iterator[Input]:
    """Yield thousands of rows in heavy ties, and then many distinct times."""
    estimator = source.estimator
    costly = estimator.spreads_mass or estimator.causes  # Often quadratic, or worse.
    for size, span in ((200, 10), (60, 10**4)) if costly else ((3000, 30), (1200, 10**6)):
        yield build_input(estimator, source.subjects(size=size, span=span))


def very_many_rows(source: RandomSubjects) -> Iterator[Input]:
    """Yield 200,000 rows on five times. A product of four counts passes 2⁶³ from 110,000."""
    subjects = [
        subject._replace(mark=subject.mark % 2) for subject in source.subjects(size=400, span=5)
    ]
    input = build_input(source.estimator, subjects)
    yield input.with_data(**{name: cells * 500 for name, cells in input.data.items()})


def large_counts(source: RandomSubjects) -> Iterator[Input]:
    """Yield weights from tens to billions."""
    for power in range(1, 10):
        subjects = [
            subject._replace(weight=10**power + source.below(9 * 10**power) // 4)
            for subject in source.subjects(size=8, span=6)
        ]
        yield build_input(source.estimator, subjects, WHOLE)
        if "at_risk" in source.estimator.columns:  # One event among very many.
            subjects = [
                GeneratedSubject(1, 1),
                GeneratedSubject(2, 1, weight=10**power),
                GeneratedSubject(3, 0, weight=2),
            ]
            yield build_input(source.estimator, subjects, WHOLE)


def with_choice(
    source: RandomSubjects, features: FeatureSet, options: dict[str, str]
) -> Iterator[Input]:
    """Yield inputs for one choice of an option, and large ones if it chooses a formula.

    Each formula overflows at a size of its own: n³ needs only 1,291 rows to pass 2³¹.
    """
    yield from source.inputs(features, **options)
    if options.keys() & {"variance", "weights"}:
        if features is PLAIN:
            yield build_input(source.estimator, source.subjects(size=1500, span=4), options=options)
        elif features is WHOLE:
            subjects = [
                subject._replace(weight=subject.weight * 10**9)
                for subject in source.subjects(WHOLE)
            ]
            yield build_input(source.estimator, subjects, WHOLE, options)


def extreme_times(source: RandomSubjects) -> Iterator[Input]:
    """Yield times on scales from 10⁻⁹ to 10¹⁵."""
    for scale in (1e-9, 1e-3, 1 / 365.25, 1e9, 1e15):
        yield source.input().with_times(partial(mul, scale))


def near_ties(source: RandomSubjects) -> Iterator[Input]:
    """Yield seconds since 1970, and times that differ in the ninth, twelfth and last digit."""
    for origin, step in ((1_700_000_000, 1), (1, 1e-9), (1, 1e-12), (0.3, math.ulp(0.3))):
        subjects = source.subjects(size=8, span=6)
        near = [subject._replace(time=origin + subject.time * step) for subject in subjects]
        yield build_input(source.estimator, near)


def levels(source: RandomSubjects) -> Iterator[Input]:
    """Yield confidence levels other than 95%."""
    return (source.input(level=level) for level in (0.5, 0.8, 0.9, 0.99, 0.999, 0.123))


def look_ups(source: RandomSubjects, features: FeatureSet = PLAIN) -> Iterator[Input]:
    """Yield look-ups that are unsorted: before the first time, at times and between them."""
    for input in source.inputs(features):
        last = max(input.data["time"])
        at = [last, 0, *(source.below(2 * last) / 2 for _ in range(6)), min(input.data["time"])]
        yield input.with_options(at=list(dict.fromkeys(at)))


def past_the_end(source: RandomSubjects, option: str) -> Iterator[Input]:
    """Yield a look-up or a horizon after the last time, which is an event or a censoring."""
    for last_is_event in (0, 1, 0, 1):
        subjects = source.subjects(size=6, span=5)
        subjects.append(GeneratedSubject(6, last_is_event))
        yield build_input(source.estimator, subjects, options={option: [9, 2.5, 6]})


def horizons(source: RandomSubjects) -> Iterator[Input]:
    """Yield horizons before the first time, at times and between them."""
    for input in source.inputs():
        first, last = min(input.data["time"]), max(input.data["time"])
        yield input.with_options(tau=list(dict.fromkeys([last, first / 2, first, last - 0.75])))


def plateaus(source: RandomSubjects) -> Iterator[Input]:
    """Yield curves that stay at exactly 1/2, until a later event or until the end."""
    event = int(not source.estimator.reverses)
    for size in (*range(2, 41, 2), 64, 100, 200):
        for later in (event, 1 - event):
            flags = [event] * (size // 2) + [later] * (size // 2)
            yield build_input(
                source.estimator, [GeneratedSubject(*pair) for pair in enumerate(flags, 1)]
            )


def shares(source: RandomSubjects) -> Iterator[Input]:
    """Yield quantiles other than the quartiles, unsorted."""
    return source.inputs(p=[0.613, 0.047, 0.137, 0.953])


def powers(source: RandomSubjects) -> Iterator[Input]:
    """Yield Fleming–Harrington tests with several pairs of powers."""
    for rho, gamma in ((0, 0), (0, 1), (1, 1), (0.5, 0), (2, 0.5)):
        yield source.input(weights="fleming-harrington", rho=rho, gamma=gamma)


def labelled(source: RandomSubjects, column: str, features: FeatureSet = PLAIN) -> Iterator[Input]:
    """Yield inputs with three groups, or three strata."""
    for _ in range(source.examples):
        if source.estimator.shapes[0] == "counts":
            parts = [source.input().data for _ in GROUPS]
            joined = {name: [cell for part in parts for cell in part[name]] for name in parts[0]}
            labels = [name for name, part in zip(GROUPS, parts, strict=True) for _ in part["start"]]
            yield Input(source.estimator, {**joined, column: labels})
        else:
            input = build_input(source.estimator, source.subjects(features, size=18), features)
            input = input.with_data(**{column: ["xyz"[row % 3] for row in range(input.size)]})
            yield input.with_options(tau=[1] if "tau" in input.options else None)


def widths(source: RandomSubjects) -> Iterator[Input]:
    """Yield life tables with unequal intervals, some empty, and every other last one open."""
    for index, input in enumerate(source.inputs(WHOLE)):
        input = input.with_times(lambda time: time * time / 4)
        emptied = {name: list(input.data[name]) for name in ("events", "censored")}
        if index % 3 == 2 and input.size > 1:
            emptied["events"][-1] = emptied["censored"][-1] = 0
        ends = [*input.data["end"][:-1], None] if index % 2 else input.data["end"]
        yield input.with_data(end=ends, **emptied)


def period_tables(source: RandomSubjects) -> Iterator[Input]:
    """Yield life tables that give their own numbers entering."""
    for input in source.inputs(WHOLE):
        leaving = zip(input.data["events"], input.data["censored"], strict=True)
        yield input.with_data(entering=[d + w + 1 + source.below(30) for d, w in leaving])


def breaks(source: RandomSubjects) -> Iterator[Input]:
    """Yield subjects that are to be counted into a life table."""
    for _ in range(source.examples):
        subjects = source.subjects(span=10)
        data: Table = {
            name: [getattr(subject, name) for subject in subjects] for name in ("time", "event")
        }
        yield Input(source.estimator, data, {"breaks": [0, 2, 3, 7, 11]})


def intervals(source: RandomSubjects, truncation: str | None = None) -> Iterator[Input]:
    """Yield interval-censored data. Exact events at both ends keep the estimate identified."""
    for _ in range(source.examples):
        rows: list[tuple[int | None, int | None]] = [(1, 1), (4, 4), (7, 7), (9, 9)]
        for _ in range(3 + source.below(6)):
            left = source.below(8)
            rows.append((left or None, left + 3 if left < 6 or truncation == "latest" else None))
        left_ends, right_ends = map(list, zip(*rows, strict=True))
        input = Input(source.estimator, {"left": left_ends, "right": right_ends})
        if truncation == "entry":
            input = input.with_data(entry=[0] * 4 + [source.below(a or 1) for a, _ in rows[4:]])
        elif truncation == "latest":
            input = input.with_data(
                latest=[20] * 4 + [(b or 0) + source.below(3) for _, b in rows[4:]]
            )
        yield input


class RandomCheck(NamedTuple):
    """One kind of random input, and the estimators that get it."""

    name: str
    feature: str
    applies: Callable[[Estimator], object]
    inputs: _Draw
    rules: tuple[str, ...] = ()
    option: str | None = None  # If set, only the columns that depend on it are judged.
    since: int = 1
    bulky: bool = False


def _takes(option: str) -> Callable[[Estimator], bool]:
    return lambda estimator: option in estimator.options and not estimator.spreads_mass


def _honours(column: str) -> Callable[[Estimator], bool]:
    return lambda estimator: column in estimator.honours


def _counts_rows(estimator: Estimator) -> bool:
    return estimator.shapes == ("subjects",)


def _takes_large_counts(estimator: Estimator) -> bool:
    return not goes_event_by_event(estimator, {})


def _on_intervals(estimator: Estimator) -> bool:
    return estimator.spreads_mass


def _by_group(estimator: Estimator) -> bool:
    return not estimator.compares_groups


RANDOM_CHECKS = (
    RandomCheck("many-rows", "plain", bool, many_rows),
    RandomCheck("200000-rows", "plain", _counts_rows, very_many_rows, since=2, bulky=True),
    RandomCheck("large-counts", "whole-weights", _takes_large_counts, large_counts, ("RISK-5",)),
    RandomCheck("extreme-times", "plain", bool, extreme_times, ("RISK-8",)),
    RandomCheck(
        "near-ties", "plain", lambda estimator: estimator.order_only, near_ties, ("RISK-8",)
    ),
    RandomCheck(
        "levels",
        "plain",
        lambda estimator: "level" in estimator.options,
        levels,
        ("CI-1",),
        "level",
    ),
    RandomCheck("look-ups", "look-up", _takes("at"), look_ups, ("KM-3",), "at"),
    RandomCheck(
        "look-ups+entry", "entry+look-up", _takes("at"), partial(look_ups, features=ENTRY), (), "at"
    ),
    RandomCheck(
        "past-the-end", "look-up", _takes("at"), partial(past_the_end, option="at"), ("KM-4",), "at"
    ),
    RandomCheck(
        "past-the-end", "plain", _takes("tau"), partial(past_the_end, option="tau"), ("KM-4",)
    ),
    RandomCheck("horizons", "plain", _takes("tau"), horizons),
    RandomCheck("plateaus", "plain", _takes("p"), plateaus, ("Q-2", "Q-3")),
    RandomCheck("shares", "plain", _takes("p"), shares),
    RandomCheck("powers", "plain", _takes("gamma"), powers, ("LR-4",)),
    RandomCheck("groups", "groups", _by_group, partial(labelled, column="group"), ("DATA-7",)),
    RandomCheck("strata", "groups", _honours("stratum"), partial(labelled, column="stratum")),
    RandomCheck(
        "strata+entry",
        "entry+groups",
        lambda estimator: (
            estimator.compares_groups and {"stratum", "entry"} <= {*estimator.honours}
        ),
        partial(labelled, column="stratum", features=ENTRY),
        ("LR-5",),
    ),
    RandomCheck("widths", "plain", _takes("breaks"), widths, ("LT-5", "LT-7")),
    RandomCheck("period-tables", "plain", _honours("entering"), period_tables, ("LT-8",)),
    RandomCheck("breaks", "plain", _takes("breaks"), breaks, ("LT-1",)),
    RandomCheck("intervals", "intervals", _on_intervals, intervals, ("DATA-5",)),
    RandomCheck(
        "intervals+entry", "intervals+entry", _on_intervals, partial(intervals, truncation="entry")
    ),
    RandomCheck(
        "intervals+latest",
        "intervals+entry",
        _honours("latest"),
        partial(intervals, truncation="latest"),
    ),
)


def random_check_groups(estimator: Estimator, seed: int, examples: int) -> Iterator[CheckGroup]:
    """Yield a group for each feature set, each choice, and each of `RANDOM_CHECKS`."""

    def seeded(name: str, draw: _Draw) -> Callable[[], Iterator[Input]]:
        random = Random(f"{seed}/{estimator.name}/{name}")
        return partial(draw, RandomSubjects(estimator, random, examples))

    for features in FEATURE_SETS:
        if features.suits(estimator):
            name, rules = features.name, rules_of(features)
            inputs = seeded(name, partial(RandomSubjects.inputs, features=features))
            yield generated_check_group("random", estimator, name, name, inputs, rules=rules)
    for option, choice, features in variants(estimator):
        # From suite 2 on, the combinations cross each choice with the other features.
        if features is PLAIN or estimator.suite < DESIGN_SINCE:
            name = f"{features.name}/{option}={choice}"
            inputs = seeded(name, partial(with_choice, features=features, options={option: choice}))
            yield generated_check_group(
                "random", estimator, name, features.name, inputs, option=option
            )
    for check in RANDOM_CHECKS:
        if check.since <= estimator.suite and check.applies(estimator):
            yield generated_check_group(
                "random",
                estimator,
                check.name,
                check.feature,
                seeded(check.name, check.inputs),
                option=check.option,
                rules=check.rules,
                calibrates=check.feature == "look-up" or check.inputs is plateaus,
                bulky=check.bulky,
            )
