"""Pair estimates that stand side by side with the sentence's lists of endpoints, times and arms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TypeVar

from kmcheck.model.claims import Time
from kmcheck.reading.printed.prose.phrases.contents import ArmLabel, TextEstimate
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.topic import LONGEST_LIST, Topic

_Listed = TypeVar("_Listed")
_PREPOSITIONS = ("at", "by", "of", "in")


@dataclass(eq=False)
class EstimateList:
    """Estimates with only "and", "versus" or a comma between them, and the words that trail them.

    "60% and 50% at 2 years" is one list. "9 months with A and 7 with B" is two parallel lists.
    """

    topic: Topic
    parallel: list["EstimateList"]  # All the lists under the same words, this one among them.
    bracket: int | None  # Where the bracket that it stands in opens.
    new_ratio: Token | None  # One that was named since the list before, even if only in passing.
    estimates: list[TextEstimate] = field(default_factory=list)
    conjunctions: list[str] = field(default_factory=list)  # The one before each estimate.
    times: tuple[Time, ...] = ()
    labels: tuple[ArmLabel, ...] = ()
    outcomes: tuple[Token, ...] = ()

    @property
    def has_trailing_words(self) -> bool:
        return bool(self.labels or self.outcomes or self.times)

    def is_continued_by(self, conjunction: str, estimate: TextEstimate) -> bool:
        """Whether the next estimate is one more of this list."""
        last = self.estimates[-1]
        if not conjunction or conjunction == "semicolon" or estimate.before in _PREPOSITIONS:
            return False
        if conjunction == "comma" and "count" in (last.form, estimate.form):  # "Of 60, 47 died".
            return False
        if last.form == estimate.form:
            return True
        # One of the two leaves out its unit, as in "2.8 versus 4.2 months" and "80% and 55".
        leaves_out_unit = estimate.form == "plain" and conjunction in ("and", "versus")
        return not self.topic.ratio and (last.form == "plain" or leaves_out_unit)


@dataclass(frozen=True)
class PairedEstimate:
    """One estimate of a list. Its topic has one endpoint, one time and one label at most."""

    estimate: TextEstimate
    topic: Topic
    listed: EstimateList
    position: int | None  # Among the arms that stand side by side.
    doubtful: bool  # The lists do not pair off with the estimates.


def share_units(parallel: Sequence[EstimateList]) -> None:
    """Lend units, as in "2.8 versus 4.2 months" and "66 months with A versus 73 with B"."""
    estimates = [estimate for listed in parallel for estimate in listed.estimates]
    if parallel[0].topic.ratio and estimates[0].form == "plain":
        return
    for estimate in estimates:
        if estimate.interval and estimate.interval.lower.unit:  # "14 (11 to 18 months)".
            estimate.borrow_unit(estimate.interval.lower)
    without_unit = [
        listed for listed in parallel if all(own.form == "plain" for own in listed.estimates)
    ]
    for later, earlier in pairwise(reversed(estimates)):
        if _may_borrow_from_next(earlier):
            earlier.borrow_unit(later.number)
    for earlier, later in pairwise(estimates):
        if later.before in ("and", "versus"):
            later.borrow_unit(earlier.number)
    for listed in without_unit:
        for estimate in listed.estimates:
            estimate.has_distant_unit = estimate.form != "plain"


def _may_borrow_from_next(estimate: TextEstimate) -> bool:
    """Neither 12 in "12 centres and 15%" nor 300 in "16% in 300 to 15%" is a percentage."""
    return estimate.after != "names" and not (estimate.before == "in" and estimate.after == "to")


def paired_estimates(listed: EstimateList, arms: tuple[ArmLabel, ...]) -> Iterator[PairedEstimate]:
    """Give each estimate of a list its own endpoint, time and arm.

    `arms` is the sentence's list of arms, for estimates that have no labels of their own.
    """
    outcomes, times = listed.outcomes or listed.topic.outcomes, _times(listed)
    lengths = [len(several) for several in (outcomes, times) if len(several) > 1]
    groups = _versus_groups(listed) if lengths else [listed.estimates]
    pairs_off = lengths in ([], [len(groups)])
    may_be_a_range = "to" in listed.conjunctions[1:2]  # "From 7 to 9".
    for index, group in enumerate(groups):
        is_single = len(group) == 1
        # In "no difference: 9 versus 8", neither estimate is the difference.
        may_be_a_change = is_single and not (listed.labels and len(listed.parallel) > 1)
        topic = replace(
            listed.topic,
            outcomes=_own(outcomes, index, pairs_off=pairs_off),
            times=_own(times, index, pairs_off=pairs_off),
            change=listed.topic.change if may_be_a_change else None,
        )
        labels = _labels(listed, len(group), arms)
        for position, estimate in enumerate(group):
            yield PairedEstimate(
                estimate,
                replace(topic, labels=labels[position : position + 1]),
                listed,
                position=None if is_single else position,
                doubtful=may_be_a_range or not pairs_off,
            )


def _versus_groups(listed: EstimateList) -> list[list[TextEstimate]]:
    """In "80% versus 70% and 60% versus 50%", each pair is of one time or endpoint."""
    groups: list[list[TextEstimate]] = []
    for estimate, conjunction in zip(listed.estimates, listed.conjunctions, strict=True):
        if not groups or conjunction != "versus":
            groups.append([])
        groups[-1].append(estimate)
    return groups


def _times(listed: EstimateList) -> tuple[Time, ...]:
    if listed.estimates[0].form == "time" and listed.topic.statistic != "restricted_mean":
        return ()  # A median lies at no time.
    if listed.times:
        return listed.times
    # In "60% at 2 years with A and 50% with B", the time is said once for both.
    said = {other.times for other in listed.parallel[:LONGEST_LIST] if other.times}
    return said.pop() if listed.labels and len(said) == 1 else listed.topic.times


def _labels(listed: EstimateList, size: int, arms: tuple[ArmLabel, ...]) -> tuple[ArmLabel, ...]:
    """Return the first list of labels that is as long as the estimates, if any is."""
    before, after = listed.topic.labels, listed.labels
    # As in "with A it was 9, against 7 with B", but not in "in men it was 9, against 7 with B".
    may_pair = not listed.topic.labels_first or all(label.is_arm for label in before + after)
    choices = after or before, before + after if may_pair else (), arms
    return next((labels for labels in choices if len(labels) == size), ())


def _own(several: tuple[_Listed, ...], index: int, *, pairs_off: bool) -> tuple[_Listed, ...]:
    """Return the endpoint or time of one group: the only one, or that at the group's index."""
    if len(several) == 1:
        return several
    return several[index : index + 1] if pairs_off else ()
