"""What an input has that a plainer one lacks. A fault may show only where some of these meet."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from kmcheck.model.input import Input
from kmcheck.model.table import in_label_order, to_json
from kmcheck.model.validation import SHAPES
from kmcheck.model.words import input_words

_NEEDED = {column for columns in SHAPES.values() for column in columns}


@dataclass(frozen=True)
class InputCondition:
    name: str
    words: str = field(compare=False)  # They follow "with" or "without".
    removed: Callable[[Input], Input] = field(compare=False)
    within: str | None = None  # The condition of which it is a special case.


def conditions_of(input: Input) -> list[InputCondition]:
    return [*of_the_request(input), *of_the_data(input)]


def of_the_request(input: Input) -> Iterator[InputCondition]:
    """Optional columns, and options that are not at their defaults."""
    estimator = input.estimator
    for name in sorted(input.data.keys() - _NEEDED):
        if name != "group" or not estimator.compares_groups:
            yield InputCondition(name, input_words(name), partial(_without_column, name))
    for name, value in unusual_options(input).items():
        option = estimator.options[name]
        words = f"{name}={value}" if option.choices else f"the option {name}"
        if not option.required:
            within = next(iter(option.needs), None)
            yield InputCondition(
                f"{name}=", words, partial(_at_default, name), within and f"{within}="
            )
    for name in sorted(input.left_out):
        yield InputCondition(f"no {name}", f"the default {name}", partial(_spelt_out, name))


def of_the_data(input: Input) -> Iterator[InputCondition]:
    return (one for has, one in _OF_SUBJECTS if "time" in input.data and has(input))


def unusual_options(input: Input) -> dict[str, Any]:
    known = input.estimator.options
    return {name: one for name, one in input.options.items() if one != to_json(known[name].default)}


def _without_column(name: str, input: Input) -> Input:
    return input.with_data(**{name: None})


def _at_default(name: str, input: Input) -> Input:
    return input.with_options(**{name: None})


def _spelt_out(name: str, input: Input) -> Input:
    told = replace(input, left_out=input.left_out - {name})
    is_horizon = name in input.estimator.time_options
    return told.with_options(**{name: input.times()[-1:]}) if is_horizon else told


def _untied(input: Input) -> Input:
    """Tied rows move apart, the censored last, so that everyone stays at risk where they were."""
    times, events, size = input.data["time"], input.data["event"], input.size
    ranked = ranked_times(input).with_times(lambda rank: rank * (size + 1))
    moved, left = list(ranked.data["time"]), Counter(times)
    for row in sorted(range(size), key=lambda row: not events[row]):
        left[times[row]] -= 1
        moved[row] += -left[times[row]] if moved[row] else size - left[times[row]]
    return ranked.with_data(time=moved)


def ranked_times(input: Input) -> Input:
    """With the times 0, 1, 2, … in the same order."""
    asked = (time for name in input.estimator.time_options for time in input.options.get(name, ()))
    ranks = {time: rank for rank, time in enumerate(sorted({0, *input.times(), *asked}))}
    return input.with_times(ranks.__getitem__)


def _each(column: str, change: Callable[[Any], Any]) -> Callable[[Input], Input]:
    return lambda input: input.with_data(**{column: map(change, input.data[column])})


def _two_groups(input: Input) -> Input:
    first, second, *_ = in_label_order(input.data["group"])
    return _each("group", lambda label: first if label == first else second)(input)


def _from_the_first_entry(input: Input) -> Input:
    start = min(input.data["entry"])
    return input.with_times(lambda time: max(time - start, 0))


def _lettered(input: Input) -> Input:
    labels = in_label_order(input.data["group"])
    return _each("group", lambda label: f"G{labels.index(label):03}")(input)


def _sorted(input: Input) -> Input:
    return input.with_rows(sorted(range(input.size), key=input.data["time"].__getitem__))


_OF_SUBJECTS: list[tuple[Callable[[Input], object], InputCondition]] = [
    (
        lambda input: any(weight % 1 for weight in input.weights()),
        InputCondition("fractions", "fractional weights", _each("weight", math.ceil), "weight"),
    ),
    (
        lambda input: 0 in input.weights(),
        InputCondition(
            "zero weight", "a weight of 0", _each("weight", lambda one: one or 1), "weight"
        ),
    ),
    (
        lambda input: min(input.data.get("entry", [0])),
        InputCondition("late start", "everyone entering after 0", _from_the_first_entry, "entry"),
    ),
    (
        lambda input: len(set(input.data.get("group", ()))) > 2,
        InputCondition("many groups", "more than two groups", _two_groups, "group"),
    ),
    (
        lambda input: any(not isinstance(one, str) for one in input.data.get("group", ())),
        InputCondition("numeric labels", "numbers as the groups' labels", _lettered, "group"),
    ),
    (
        lambda input: max(input.data["event"]) > 1,
        InputCondition("causes", "a second cause", _each("event", lambda event: min(event, 1))),
    ),
    (
        lambda input: 0 in input.data["event"],
        InputCondition("censoring", "censoring", _each("event", lambda event: event or 1)),
    ),
    (
        lambda input: len(set(input.data["time"])) < input.size,
        InputCondition("ties", "tied times", _untied),
    ),
    (
        lambda input: 0 in input.data["time"],
        InputCondition(
            "zero", "an exit at time 0", lambda input: input.with_times(lambda t: t + 1)
        ),
    ),
    (
        lambda input: any(time % 1 or time > 10**4 for time in input.times()),
        InputCondition("awkward times", "fractional or very large times", ranked_times),
    ),
    (
        lambda input: input.data["time"] != sorted(input.data["time"]),
        InputCondition("unsorted", "rows out of order", _sorted),
    ),
]
