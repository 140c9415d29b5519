"""Figures that stand side by side, and how lists of endpoints, times and arms pair with them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TypeVar

from kmcheck.model.claims import Time
from kmcheck.reading.printed.prose.phrases.contents import Figure, Label
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.topic import LONGEST_LIST, Topic

T = TypeVar("T")


@dataclass(eq=False)
class Run:
    """Figures with only "and", "versus" or a comma between them, and what trails them."""

    topic: Topic
    series: list["Run"]  # All the runs under the same words, as in "9 with A and 7 with B".
    bracket: int | None  # Where the bracket that it stands in opens.
    new_ratio: Token | None  # One named since the run before, even if only in passing.
    figures: list[Figure] = field(default_factory=list)
    joins: list[str] = field(default_factory=list)  # The conjunction before each figure.
    times: tuple[Time, ...] = ()
    labels: tuple[Label, ...] = ()
    things: tuple[Token, ...] = ()

    @property
    def is_trailed(self) -> bool:
        return bool(self.labels or self.things or self.times)

    def takes(self, join: str, figure: Figure) -> bool:
        last = self.figures[-1]
        if not join or figure.before in ("at", "by", "of", "in"):
            return False
        if join == "semicolon" or (join == "comma" and "count" in (last.form, figure.form)):
            return False
        if last.form == figure.form or self.topic.ratio:
            return last.form == figure.form
        return last.form == "plain" or (figure.form == "plain" and join in ("and", "versus"))


@dataclass(frozen=True)
class Slot:
    """One figure of a run. Its topic has one endpoint, one time and one label at most."""

    figure: Figure
    topic: Topic
    run: Run
    position: int | None  # Among the arms that stand side by side.
    doubtful: bool  # The lists do not pair with the figures.


def share_units(series: Sequence[Run]) -> None:
    """As in "2.8 versus 4.2 months" and in "66 months with A versus 73 with B"."""
    figures = [figure for run in series for figure in run.figures]
    if series[0].topic.ratio and figures[0].form == "plain":
        return
    for figure in figures:
        if figure.interval and figure.interval.lower.unit:
            figure.measure_as(figure.interval.lower)
    for later, earlier in pairwise(reversed(figures)):
        if earlier.after != "names":
            earlier.measure_as(later.number)
    for earlier, later in pairwise(figures):
        if later.before in ("and", "versus"):
            later.measure_as(earlier.number)


def slots(run: Run, arms: tuple[Label, ...]) -> Iterator[Slot]:
    """`arms` is the sentence's list of arms, for figures that have no labels of their own."""
    things, times = run.things or run.topic.things, _times(run)
    lengths = [len(listed) for listed in (things, times) if len(listed) > 1]
    groups = _versus_groups(run) if lengths else [run.figures]
    fits = lengths in ([], [len(groups)])
    for index, group in enumerate(groups):
        labels, is_single = _labels(run, len(group), arms), len(group) == 1
        # In "no difference: 9 versus 8", neither figure is the difference.
        may_be_change = is_single and not (run.labels and len(run.series) > 1)
        topic = replace(
            run.topic,
            things=_nth(things, index, fits=fits),
            times=_nth(times, index, fits=fits),
            change=run.topic.change if may_be_change else None,
        )
        doubtful = not fits or "to" in run.joins[1:2]  # "From 7 to 9" may be a range.
        for position, figure in enumerate(group):
            own = replace(topic, labels=labels[position : position + 1])
            yield Slot(figure, own, run, None if is_single else position, doubtful)


def _versus_groups(run: Run) -> list[list[Figure]]:
    """In "80% versus 70% and 60% versus 50%", each pair is of one time or endpoint."""
    groups: list[list[Figure]] = []
    for figure, join in zip(run.figures, run.joins, strict=True):
        if not groups or join != "versus":
            groups.append([])
        groups[-1].append(figure)
    return groups


def _times(run: Run) -> tuple[Time, ...]:
    if run.figures[0].form == "time" and run.topic.statistic != "restricted_mean":
        return ()
    # In "60% at 2 years with A and 50% with B", the time is said once for both.
    said = {one.times for one in run.series[:LONGEST_LIST] if one.times} if run.labels else set()
    return run.times or (said.pop() if len(said) == 1 else run.topic.times)


def _labels(run: Run, size: int, arms: tuple[Label, ...]) -> tuple[Label, ...]:
    before, after = run.topic.labels, run.labels
    # As in "with A it was 9, against 7 with B", but not in "in men it was 9, against 7 with B".
    may_pair = not run.topic.labels_first or all(label.is_arm for label in before + after)
    choices = after or before, before + after if may_pair else (), arms
    return next((labels for labels in choices if len(labels) == size), ())


def _nth(listed: tuple[T, ...], index: int, *, fits: bool) -> tuple[T, ...]:
    if len(listed) == 1:
        return listed
    return listed[index : index + 1] if fits else listed[:0]
