"""Decide which estimate an interval, an error or a p-value belongs to. In doubt, it is nobody's."""

from collections import deque
from collections.abc import Sequence

from kmcheck.reading.printed.prose.phrases.contents import (
    TextEstimate,
    TextInterval,
    TextNumber,
    words_about,
)
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.topic import LONGEST_LIST

_BEFORE_BARE_INTERVAL = ("open", "comma", "semicolon", "unit")  # As in "0.61 (0.48-0.78)".


class IntervalOwner:
    """Follows a sentence, and knows at each point which estimate may still get more numbers."""

    def __init__(self) -> None:
        self._owner: TextEstimate | None = None  # The last estimate, until the sentence moves on.
        self._listed: Sequence[TextEstimate] = ()  # The list that it ends.
        self._paused = False  # A verb or a conjunction has come since.
        self._intervals: deque[TextInterval] = deque(maxlen=LONGEST_LIST)  # Those after it.
        self._last_ratios: deque[TextEstimate] = deque(maxlen=2)

    def meet_estimate(self, listed: Sequence[TextEstimate], *, is_ratio: bool) -> None:
        """Make the last estimate of a list the owner of what follows."""
        self._owner, self._listed, self._paused = listed[-1], listed, False
        self._intervals.clear()
        if is_ratio:
            self._last_ratios.append(listed[-1])

    def meet_new_topic(self) -> None:
        self._owner = None

    def meet_verb_or_conjunction(self) -> None:
        self._paused = True

    def meet_unknown_words(self) -> None:
        """They may stand between an estimate and its interval, as in "1.05 per year (95% CI"."""
        if self._paused or not self._listed or (self._owner and self._owner.interval):
            self._owner = None

    def leave_bracket_of_estimates(self) -> None:
        """An estimate within a bracket gets no interval from outside it."""
        self._listed = ()

    def attach_interval(self, interval: TextInterval, *, opens_bracket: bool) -> None:
        self._intervals.append(interval)
        if len(self._intervals) == len(self._listed) > 1 and not self._listed[0].interval:
            # Two lists pair off, as in "8 versus 5 months (95% CI 6–10 versus 3–7)".
            for estimate, own in zip(self._listed, self._intervals, strict=True):
                estimate.interval = own
        elif self._paused and (opens_bracket or not interval.meaning):
            self._owner = None  # But "0.5 was seen, with a 95% CI of" goes on.
        elif self._owner and self._listed and self._may_own(self._owner, interval):
            self._owner.interval, self._paused = interval, False

    def attach_error(self, error: TextNumber) -> bool:
        """Give the number of "SE 0.04" to the owner. Return whether there is any."""
        owner = self._owner
        if owner and not (self._paused or owner.error) and owner.number.percent == error.percent:
            owner.error = error
        return owner is not None

    def attach_test(self, test: Token) -> bool:
        """Give a p-value to the owner if it is certainly the owner's. Return whether it was."""
        owner = self._owner
        if owner is None or owner.test or self._paused or is_of_another_question(test):
            return False
        # One p-value after two ratios may compare them.
        others = [ratio for ratio in self._last_ratios if ratio is not owner]
        if owner in self._last_ratios and not all(ratio.test for ratio in others):
            return False
        owner.test = test
        return True

    def _may_own(self, estimate: TextEstimate, interval: TextInterval) -> bool:
        if estimate.interval:  # In "(range 1-40; 95% CI 9-15)", the second tells more.
            return _kind(estimate.interval) in ("range", "quartiles") and _kind(interval) == "level"
        if estimate.form == "count":
            return False
        if not interval.meaning and estimate.after not in _BEFORE_BARE_INTERVAL:
            return False
        if len(self._listed) == 1 or self._listed[-2].interval:
            return True
        return not _may_be_of_the_pair(interval, self._listed[-2], estimate)


def is_of_another_question(test: Token) -> bool:
    """Whether a p-value has words of its own, as "P for interaction" and "P vs placebo" have."""
    return any(word.kind in ("aside", "word", "versus") for word in words_about(test))


def _may_be_of_the_pair(interval: TextInterval, first: TextEstimate, second: TextEstimate) -> bool:
    """After "8 versus 5", an interval may be that of the first, their difference or their ratio."""
    left, right = first.number.size, second.number.size
    if not (left and right) or left == 100:  # A rate of 100% is printed without an interval.
        return False
    candidates = left, left - right, right - left, left / right, right / left
    return any(interval.holds(candidate) for candidate in candidates)


def _kind(interval: TextInterval) -> str | None:
    return interval.meaning.kind if interval.meaning else None
