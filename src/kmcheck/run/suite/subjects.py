"""Turn generated subjects into an input for any estimator.

Generators think only of subjects with a time and an event. `build_input` makes of them what the
estimator takes: intervals, the counts of a life table, causes or groups.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from kmcheck.model.estimator import Estimator
from kmcheck.model.input import Input
from kmcheck.model.table import Options, Table

WHOLE_WEIGHTS = (2, 1, 3, 5)
# Halves and quarters are exact in binary, and so would hide faults.
FRACTIONAL_WEIGHTS = (0.1, 0.2, 0.3, 0.7, 1.9, 2.3)
GROUPS = "ABC"


class GeneratedSubject(NamedTuple):
    """One made-up subject. An input has its entry, weight and mark only if it needs them."""

    time: float
    event: int
    entry: float = 0
    weight: float = 1
    mark: int = 0  # Its cause or its group, counted from 0.


class FeatureSet(NamedTuple):
    """A choice of delayed entry and weights. Each has its own checks, so no fault hides another."""

    name: str
    entry: bool = False
    weights: tuple[float, ...] = ()

    def suits(self, estimator: Estimator) -> bool:
        """Tell whether the estimator can be given these features."""
        if estimator.shapes[0] == "counts":
            return not self.entry and self.weights != FRACTIONAL_WEIGHTS
        return "entry" in estimator.honours or not self.entry


PLAIN = FeatureSet("plain")
ENTRY = FeatureSet("entry", entry=True)
WHOLE = FeatureSet("whole-weights", weights=WHOLE_WEIGHTS)
FRACTIONAL = FeatureSet("fractional-weights", weights=FRACTIONAL_WEIGHTS)
FEATURE_SETS = (
    PLAIN,
    ENTRY,
    WHOLE,
    FRACTIONAL,
    FeatureSet("entry+whole-weights", True, WHOLE_WEIGHTS),
    FeatureSet("entry+fractional-weights", True, FRACTIONAL_WEIGHTS),
)


def build_input(
    estimator: Estimator,
    subjects: Sequence[GeneratedSubject],
    features: FeatureSet = PLAIN,
    options: Options | None = None,
) -> Input:
    """Make an input of the subjects, with the columns that the feature set calls for."""
    options = dict(options or {})
    times = [subject.time for subject in subjects]
    for name in horizon_options(estimator):
        end = _common_end(subjects) if estimator.compares_groups else max(times)
        options.setdefault(name, sorted({(min(times) + end) / 2, end}))
    if estimator.shapes[0] == "counts":
        return Input(estimator, counts_of(subjects), options)
    data: Table = {"time": times, "event": [subject.event for subject in subjects]}
    if estimator.causes:
        data["event"] = [subject.event * (subject.mark + 1) for subject in subjects]
    if estimator.compares_groups:
        data["group"] = [GROUPS[subject.mark] for subject in subjects]
    if estimator.compares_groups and estimator.causes:  # The marks are taken by the groups.
        data["event"] = [
            subject.event * (1 + (row % 3 == 2)) for row, subject in enumerate(subjects)
        ]
    if features.entry:
        data["entry"] = [subject.entry for subject in subjects]
    if features.weights:
        data["weight"] = [weight_for(estimator, options, subject) for subject in subjects]
    return in_first_shape(Input(estimator, data, options))


def horizon_options(estimator: Estimator) -> list[str]:
    """Return the options that list the times at which it is wanted, such as `tau`."""
    timed = ((name, option) for name, option in estimator.options.items() if option.times)
    return [name for name, option in timed if option.required or name in estimator.key]


def goes_event_by_event(estimator: Estimator, options: Options) -> bool:
    """Tell whether its choices need counts of events that are whole, and not huge."""
    known = estimator.options.items()
    return any(options.get(name, option.default) in option.event_by_event for name, option in known)


def in_first_shape(input: Input) -> Input:
    """Write subjects as intervals, for an estimator whose usual data are intervals."""
    if input.estimator.shapes[0] != "intervals" or "time" not in input.data:
        return input
    times, events = input.data["time"], input.data["event"]
    right = [time if event else None for time, event in zip(times, events, strict=True)]
    rest = {name: cells for name, cells in input.data.items() if name not in ("time", "event")}
    return replace(input, data={"left": times, "right": right, **rest})


def simplest_input(estimator: Estimator) -> Input:
    """Return an input that anything which offers the estimator can answer."""
    events = (1, 1, 1, 1, 0)
    subjects = [GeneratedSubject(row + 1, event, mark=row % 2) for row, event in enumerate(events)]
    input = build_input(estimator, subjects)
    return input.with_options(
        **{n: None for n in input.options if not estimator.options[n].required}
    )


def _common_end(subjects: Sequence[GeneratedSubject]) -> float:
    """Return the last time to which every group is followed."""
    marks = {subject.mark for subject in subjects}
    return min(max(subject.time for subject in subjects if subject.mark == mark) for mark in marks)


def weight_for(estimator: Estimator, options: Options, subject: GeneratedSubject) -> float:
    """Adjust a subject's weight, where the estimator has no fair answer for the drawn one."""
    if subject.event and goes_event_by_event(estimator, options):
        return math.ceil(subject.weight)
    if subject.weight < 1 and estimator.corrects_for_size:
        # Floats cannot tell whether 0.3 + 0.7 is above 1.
        return round(subject.weight + 1, 6)
    return subject.weight


def counts_of(subjects: Sequence[GeneratedSubject]) -> Table:
    """Count the subjects into a life table, with an interval from each time to the next."""
    starts = sorted({subject.time for subject in subjects})
    counts: dict[int, dict[float, float]] = {event: dict.fromkeys(starts, 0) for event in (0, 1)}
    for subject in subjects:
        counts[subject.event][subject.time] += subject.weight
    return {
        "start": starts,
        "end": [*starts[1:], starts[-1] + 1],
        "events": list(counts[1].values()),
        "censored": list(counts[0].values()),
    }
