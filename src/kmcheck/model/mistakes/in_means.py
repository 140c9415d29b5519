"""List the known mistakes in the area under the curve, and in its variance."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple, Unpack

from kmcheck.model.estimator import Tolerance
from kmcheck.model.expected import Profile
from kmcheck.model.input import Input
from kmcheck.model.mistakes.mistake import (
    FloatRow,
    Mistake,
    MistakeTraits,
    WrongCalculation,
    curve_of,
    either,
    of,
    sums_after,
    z_of,
)
from kmcheck.model.mistakes.work import reference_table
from kmcheck.model.table import Table

_is_mean = of("restricted_mean", "mean_to_last_event")


class AreaStrip(NamedTuple):
    """The area under the curve from one row's time to the next."""

    start: float
    end: float
    survival: float
    next_survival: float


def _rectangle(strip: AreaStrip) -> float:
    return (strip.end - strip.start) * strip.survival


def _greenwood(area: float, n: float, d: float) -> float:
    return area**2 * d / (n * (n - d)) if n > d else 0


def _exactly_tau(rows: list[FloatRow], tau: float) -> float:
    return tau


@dataclass(frozen=True)
class FloatMean:
    """The mean as a wrong calculation. It is right in each step left at its default.

    Rules RM-1 to RM-3.
    """

    area: Callable[[AreaStrip], float] = _rectangle
    at_events_only: bool = True  # Whether a censoring leaves a strip whole.
    start: Callable[[Input], float] = lambda input: 0
    end: Callable[[list[FloatRow], float], float] = _exactly_tau
    term: Callable[[float, float, float], float] = _greenwood  # From the area after a time, n, d.
    other_factor: bool = False  # m / (m − 1) where it does not belong, or none where it does.

    def __call__(self, input: Input, profile: Profile) -> Iterator[Table]:
        right, curve = reference_table(input, profile) or {}, curve_of(input, profile)
        rows = [row for row in curve if row["events"] or not self.at_events_only]
        pairs = [self._at(input, rows, self.end(curve, tau)) for tau in right["tau"]]
        given = zip(pairs, right["mean"], strict=True)
        yield _with(right, input, [(None, None) if own is None else pair for pair, own in given])

    def _at(self, input: Input, curve: list[FloatRow], tau: float) -> tuple[float, float | None]:
        """Return the area up to one horizon, and its variance."""
        rows = [row for row in curve if row["time"] <= tau]
        times = [min(self.start(input), tau), *(row["time"] for row in rows), tau]
        heights = [1, *(row["survival"] for row in rows)]
        strips = map(AreaStrip, times, times[1:], heights, [*heights[1:], heights[-1]])
        areas = list(map(self.area, strips))
        variance = sum(
            self.term(area_after, row["at_risk"], row["events"])
            for row, area_after in zip(rows, sums_after(areas), strict=False)
            if row["events"]
        )
        if (input.estimator.name == "mean_to_last_event") == self.other_factor:
            return sum(areas), variance
        events = sum(row["events"] for row in rows)
        return sum(areas), variance * events / (events - 1) if events > 1 else None


def _with(right: Table, input: Input, pairs: list[tuple[float | None, float | None]]) -> Table:
    """Put these means and variances into the table, with the limits that follow from them."""
    means = [mean for mean, _ in pairs]
    errors = [None if variance is None else math.sqrt(max(variance, 0)) for _, variance in pairs]
    table = right | {"mean": means, "se": errors}
    for name, z in (("lower", -z_of(input)), ("upper", z_of(input))):
        table[name] = [
            None if mean is None or se is None else mean + z * se
            for mean, se in zip(means, errors, strict=True)
        ]
    return table


def _event_times(input: Input) -> list[float]:
    return list(compress(input.data["time"], input.data["event"]))


def _either_rows(area: Callable[[AreaStrip], float]) -> WrongCalculation:
    """Make a mistake in the strips, with a variant in which censorings cut them too."""
    return either(FloatMean(area), FloatMean(area, at_events_only=False))


def _last(column: str) -> Callable[[list[FloatRow], float], float]:
    """Make an end of the area: the last time up to tau at which this column is not 0."""
    return lambda rows, tau: max(
        (r["time"] for r in rows if r[column] and r["time"] <= tau), default=0
    )


def _with_factor(input: Input, profile: Profile) -> Iterator[Table]:
    """Multiply the variance by m / (m − 1), in the three ways that programs do.

    They count the events up to tau or all of them, and may guard against m = 1.
    """
    right = reference_table(input, profile) or {}
    for table in FloatMean(other_factor=True)(input, profile):
        yield table
        yield table | {
            name: [
                own if cell is None else cell for cell, own in zip(table[name], cells, strict=True)
            ]
            for name, cells in right.items()
        }
    events = sum(row["events"] for row in curve_of(input, profile))
    factor = events / (events - 1) if events > 1 else 1
    pairs = zip(right["mean"], right["se"], strict=True)
    yield _with(right, input, [(mean, se and se**2 * factor) for mean, se in pairs])


def _spread_of_lifetimes(input: Input, profile: Profile) -> Iterator[Table]:
    """Give the variance of min(T, tau), from the restricted mean of squared times."""
    right = reference_table(input, profile) or {}
    if squares := reference_table(input.with_times(lambda time: time * time), profile):
        pairs = zip(right["mean"], squares["mean"], strict=True)
        yield _with(right, input, [(mean, mean and square - mean**2) for mean, square in pairs])


def _plain_mean(input: Input, profile: Profile) -> Iterator[Table]:
    right, pairs = (
        reference_table(input, profile) or {},
        [*zip(input.data["time"], input.weights(), strict=True)],
    )
    areas = [sum(min(time, tau) * weight for time, weight in pairs) for tau in right["tau"]]
    yield right | {"mean": [area / sum(input.weights()) for area in areas]}


def _to_last_event(input: Input, profile: Profile) -> Iterator[Table | None]:
    yield reference_table(input.with_options(tau=sorted(_event_times(input))[-1:] or None), profile)


def _slip(
    name: str, rule: str, cause: str, recompute: WrongCalculation, **more: Unpack[MistakeTraits]
) -> Mistake:
    return Mistake(name, cause, rule, _is_mean, recompute, **more)


MISTAKES = [
    _slip(
        "area-after-the-drop",
        "RM-1",
        "each strip of the area has the height after its drop: S(t) for S(t−)",
        _either_rows(lambda strip: (strip.end - strip.start) * strip.next_survival),
    ),
    _slip(
        "trapezoids",
        "RM-1",
        "the area is summed in trapezoids, and the curve is a step function",
        _either_rows(lambda s: (s.end - s.start) * (s.survival + s.next_survival) / 2),
        in_print=True,
    ),
    _slip(
        "area-from-first-time",
        "RM-1",
        "the area starts at the first time in the table, not at 0",
        either(
            FloatMean(start=lambda input: min(_event_times(input), default=0)),
            FloatMean(start=lambda input: min(input.data["time"])),
        ),
    ),
    Mistake(
        "area-from-first-entry",
        "the area starts at the first entry, not at 0",
        "RM-1",
        lambda input: _is_mean(input) and "entry" in input.data,
        FloatMean(start=lambda input: min(input.data["entry"])),
    ),
    _slip(
        "last-strip-lost",
        "RM-1",
        "the area stops at the last time in the table before tau",
        either(FloatMean(end=_last("events")), FloatMean(end=_last("at_risk"))),
    ),
    _slip(
        "tau-ignored",
        "RM-1",
        "tau is ignored: the area goes to the largest time",
        FloatMean(end=lambda rows, tau: rows[-1]["time"]),
    ),
    Mistake(
        "tau-is-last-event",
        "without tau it stops at the last event, not at the largest time",
        "RM-1",
        lambda input: "tau" in input.estimator.options and "tau" not in input.options,
        _to_last_event,
        in_print=True,
    ),
    _slip(
        "plain-mean",
        "RM-1",
        "it is the plain mean of the times, censored or not",
        _plain_mean,
        in_print=True,
    ),
    Mistake(
        "small-sample-factor",
        "the variance is multiplied by m / (m − 1) for m events, as SAS does for its own mean",
        "RM-2",
        of("restricted_mean"),
        _with_factor,
        in_print=True,
    ),
    Mistake(
        "no-small-sample-factor",
        "the variance lacks the factor m / (m − 1) for m events",
        "RM-3",
        of("mean_to_last_event"),
        FloatMean(other_factor=True),
    ),
    _slip(
        "mean-simple-variance",
        "RM-2",
        "the variance's terms have d / n² for d / (n (n − d))",
        FloatMean(term=lambda area, n, d: area**2 * d / n**2),
    ),
    _slip(
        "area-not-squared",
        "RM-2",
        "the variance's terms have the area A where A² belongs",
        FloatMean(term=lambda area, n, d: area * _greenwood(1, n, d)),
    ),
    _slip(
        "spread-of-lifetimes",
        "RM-2",
        "the variance is that of min(T, tau), not that of the estimated mean",
        _spread_of_lifetimes,
        tolerance=Tolerance(1e-2, 1e-2),  # Programs that do this integrate numerically.
    ),
]
