"""Keep track of what a sentence's next estimate will be an estimate of, word by word."""

from collections.abc import Set
from dataclasses import dataclass, replace

from kmcheck.model.claims import Time
from kmcheck.reading.printed.prose.phrases.contents import (
    ArmLabel,
    IntervalMeaning,
    interval_meaning,
    times_of,
)
from kmcheck.reading.printed.prose.phrases.tokens import Token

# Kinds of tokens.
RATIOS = ("hazard_ratio", "other_ratio")
ENDPOINTS = ("endpoint", "survival")
OUTCOMES = (*ENDPOINTS, "failure", "follow_up", "other")
COUNTED = ("events", "censored", "at_risk", "occurred")
CURVE_STATISTICS = ("median", "restricted_mean", "rate")  # These carry over to the next endpoint.

LONGEST_LIST = 8  # Of endpoints or times. The bound keeps reading linear in a sentence's length.

# The field of the topic that each kind of token sets.
FIELD_OF_KIND = {
    **dict.fromkeys(RATIOS, "ratio"),
    **dict.fromkeys((*CURVE_STATISTICS, "elapsed", "other_statistic"), "statistic"),
    **dict.fromkeys(OUTCOMES, "outcomes"),
    **dict.fromkeys(COUNTED, "counted"),
    **dict.fromkeys(("difference", "change"), "change"),
    **dict.fromkeys(("level", "range", "quartiles"), "interval"),
    **dict.fromkeys(("time", "landmark"), "times"),
}


@dataclass(frozen=True)
class Topic:
    """What the words so far say of the estimates that follow them."""

    statistic: str | None = None  # Such as "median".
    outcomes: tuple[Token, ...] = ()  # Endpoints, the follow-up, or something else such as age.
    times: tuple[Time, ...] = ()
    given: tuple[Time, ...] = ()  # The time already survived, for conditional survival.
    labels: tuple[ArmLabel, ...] = ()
    labels_first: bool = False  # They came before the measure, as in "In men, the median".
    ratio: Token | None = None
    ratio_of: Token | None = None  # "Death" in "the hazard ratio for death".
    change: Token | None = None  # "Difference", "gain" and the like.
    counted: Token | None = None  # "Deaths", "censored" and the like.
    interval: IntervalMeaning | None = None  # As announced in "Median (95% CI) was".
    answered: bool = False  # It has had its first estimate.
    stale: bool = False  # Unknown words have come since, and may have changed the subject.

    @property
    def outcome(self) -> Token | None:
        return self.outcomes[0] if self.outcomes else None

    @property
    def is_of_endpoint(self) -> bool:
        return self.outcome is not None and self.outcome.kind in ENDPOINTS


def topic_after(topic: Topic, word: Token, fresh: Set[str], conjunction: str, before: str) -> Topic:
    """Return the topic after one more word. What the word does not change carries over.

    `fresh` names the fields that were set since the last estimate. `conjunction` is the kind of the
    last one, if it is still in force, and `before` the kind of the token before this word.
    """
    if not fresh:
        topic = _for_next_estimate(topic)
    is_listed = bool(conjunction)
    match FIELD_OF_KIND[word.kind]:
        case "ratio":
            return replace(topic, ratio=word, ratio_of=None, change=None, stale=False)
        case "statistic":
            return _with_statistic(topic, word.kind, fresh, is_listed=is_listed)
        case "outcomes":
            return _with_outcome(topic, word, fresh, is_listed=is_listed)
        case "counted" if topic.ratio and ("ratio" in fresh or before == "in"):
            # "The hazard ratio for death" is that of OS, but not that "for relapse or death".
            return replace(topic, ratio_of=None if conjunction == "or" else word)
        case "counted":
            keeps_its_noun = word.kind == "occurred" and topic.counted  # "Death occurred in".
            counted = topic.counted if keeps_its_noun else word
            return replace(topic, counted=counted, ratio=None, stale=False)
        case "change":
            ends_ratio = word.kind == "difference" and "ratio" not in fresh
            return replace(topic, change=word, ratio=None if ends_ratio else topic.ratio)
        case "interval":
            return replace(topic, interval=interval_meaning(word))
    return _with_times(topic, word, is_listed=is_listed and "times" in fresh)


def _for_next_estimate(topic: Topic) -> Topic:
    """Drop what is said of one estimate only. A "95% CI" lasts, while a "range" does not."""
    interval = topic.interval if topic.interval and topic.interval.kind == "level" else None
    return replace(topic, counted=None, change=None, interval=interval, answered=False)


def _with_statistic(topic: Topic, kind: str, fresh: Set[str], *, is_listed: bool) -> Topic:
    describes_ratio = "ratio" in fresh and not is_listed  # "The HR for values above the median".
    is_second_name = kind == "rate" and "statistic" in fresh  # "The median survival rate".
    follows_mean = is_listed and "statistic" in fresh and topic.statistic == "other_statistic"
    if describes_ratio or is_second_name or follows_mean:  # The last as in "the mean and median".
        return topic
    keeps_outcome = "outcomes" in fresh or (topic.is_of_endpoint and kind != "elapsed")
    outcomes = topic.outcomes if keeps_outcome else ()
    return replace(topic, statistic=kind, outcomes=outcomes, ratio=None, stale=False)


def _with_outcome(topic: Topic, outcome: Token, fresh: Set[str], *, is_listed: bool) -> Topic:
    if "outcomes" in fresh and topic.outcomes:
        last = topic.outcomes[-1]
        are_endpoints = last.kind in ENDPOINTS and outcome.kind in ENDPOINTS
        if is_listed and are_endpoints and outcome.name != last.name:  # "PFS and OS".
            return replace(topic, outcomes=(*topic.outcomes[-LONGEST_LIST:], outcome))
        if not is_listed and _only_describes(outcome, last, topic):
            return topic
    statistic_carries_over = topic.is_of_endpoint and topic.statistic in CURVE_STATISTICS
    statistic = topic.statistic if statistic_carries_over or "statistic" in fresh else None
    return replace(topic, outcomes=(outcome,), statistic=statistic, stale=False)


def _only_describes(word: Token, outcome: Token, topic: Topic) -> bool:
    """Whether a word leaves the outcome before it as it is.

    So do the last words of "PFS survival", "adverse event rate", "the median survival of those
    with a response" and "the median follow-up for overall survival".
    """
    if outcome.kind == "follow_up" and topic.statistic == "median":
        return word.kind in ENDPOINTS
    if (outcome.kind, word.kind) in (("endpoint", "survival"), ("other", "failure")):
        return True
    return topic.statistic == "median" and outcome.kind in ENDPOINTS and word.kind == "other"


def _with_times(topic: Topic, phrase: Token, *, is_listed: bool) -> Topic:
    if phrase.kind == "landmark":  # S(4 | 1) names the statistic and the outcome too.
        survival = phrase._replace(kind="survival")
        return Topic("rate", (survival,), times_of(phrase), times_of(phrase, "given"), topic.labels)
    earlier = topic.times[-LONGEST_LIST:] if is_listed else ()
    return replace(topic, times=earlier + times_of(phrase), given=())
