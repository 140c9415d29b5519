"""What the figures of a sentence are figures of, as the words before them have it."""

from collections.abc import Set
from dataclasses import dataclass, replace

from kmcheck.model.claims import Time
from kmcheck.reading.printed.prose.phrases.contents import Label, Spread, spread_of, times_of
from kmcheck.reading.printed.prose.phrases.tokens import Token

RATIOS = ("hazard_ratio", "other_ratio")
ENDPOINTS = ("endpoint", "survival")
THINGS = (*ENDPOINTS, "failure", "follow_up", "other")
COUNTED = ("events", "censored", "at_risk", "occurred")
OF_A_CURVE = ("median", "restricted_mean", "rate")  # These carry over to the next endpoint.
LONGEST_LIST = 8

# The part of the topic that each kind of token sets.
SLOTS = {
    **dict.fromkeys(RATIOS, "ratio"),
    **dict.fromkeys((*OF_A_CURVE, "elapsed", "other_statistic"), "statistic"),
    **dict.fromkeys(THINGS, "thing"),
    **dict.fromkeys(COUNTED, "counted"),
    **dict.fromkeys(("difference", "change"), "change"),
    **dict.fromkeys(("level", "range", "quartiles"), "spread"),
    **dict.fromkeys(("time", "landmark"), "time"),
}


@dataclass(frozen=True)
class Topic:
    statistic: str | None = None  # Such as "median".
    things: tuple[Token, ...] = ()  # Endpoints, the follow-up, or something else such as age.
    times: tuple[Time, ...] = ()
    given: tuple[Time, ...] = ()
    labels: tuple[Label, ...] = ()
    labels_first: bool = False  # They came before the measure, as in "In men, the median".
    ratio: Token | None = None
    ratio_of: Token | None = None  # As in "the hazard ratio for death".
    change: Token | None = None  # "difference", "gain" and the like.
    counted: Token | None = None
    spread: Spread | None = None  # As announced in "Median (95% CI) was".
    answered: bool = False  # It has had its first figure.
    stale: bool = False  # Unknown words have come since, and may have changed the subject.

    @property
    def thing(self) -> Token | None:
        return self.things[0] if self.things else None

    @property
    def is_of_endpoint(self) -> bool:
        return self.thing is not None and self.thing.kind in ENDPOINTS


def told(topic: Topic, token: Token, said: Set[str], join: str, before: str) -> Topic:
    """The topic after one more word. What the word does not change carries over.

    `said` holds the slots that were set since the last figure, `join` the last conjunction, and
    `before` the kind of the token before this one.
    """
    if not said:
        spread = topic.spread if topic.spread and topic.spread.kind == "level" else None
        topic = replace(topic, counted=None, change=None, spread=spread, answered=False)
    match SLOTS[token.kind]:
        case "ratio":
            return replace(topic, ratio=token, ratio_of=None, change=None, stale=False)
        case "statistic":
            return _with_statistic(topic, token.kind, said, listed=bool(join))
        case "thing":
            return _with_thing(topic, token, said, listed=bool(join))
        case "counted" if topic.ratio and ("ratio" in said or before == "in"):
            return replace(topic, ratio_of=token if join != "or" else None)  # "Relapse or death".
        case "counted":
            counted = topic.counted if token.kind == "occurred" and topic.counted else token
            return replace(topic, counted=counted, ratio=None, stale=False)
        case "change":
            ends_ratio = token.kind == "difference" and "ratio" not in said
            return replace(topic, change=token, ratio=None if ends_ratio else topic.ratio)
        case "spread":
            return replace(topic, spread=spread_of(token))
    if token.kind == "landmark":
        things = (token._replace(kind="survival"),)
        return Topic("rate", things, times_of(token), times_of(token, "given"), topic.labels)
    earlier = topic.times[-LONGEST_LIST:] if "time" in said and join else ()
    return replace(topic, times=earlier + times_of(token), given=())


def _with_statistic(topic: Topic, kind: str, said: Set[str], *, listed: bool) -> Topic:
    if ("ratio" in said and not listed) or (kind == "rate" and "statistic" in said):
        return topic  # As in "the hazard ratio for values above the median".
    if listed and "statistic" in said and topic.statistic == "other_statistic":
        return topic  # "The mean and median".
    stays = "thing" in said or (topic.is_of_endpoint and kind != "elapsed")
    things = topic.things if stays else ()
    return replace(topic, statistic=kind, things=things, ratio=None, stale=False)


def _with_thing(topic: Topic, thing: Token, said: Set[str], *, listed: bool) -> Topic:
    if "thing" in said and topic.things:
        last = topic.things[-1].kind
        is_new = thing.name != topic.things[-1].name
        if listed and is_new and last in ENDPOINTS and thing.kind in ENDPOINTS:
            return replace(topic, things=(*topic.things[-LONGEST_LIST:], thing))
        if not listed and (last, thing.kind) in (("endpoint", "survival"), ("other", "failure")):
            return topic
        if (
            not listed
            and topic.statistic == "median"
            and last in ENDPOINTS
            and thing.kind == "other"
        ):
            return topic  # "The median survival of those with a response".
    carries = topic.is_of_endpoint and topic.statistic in OF_A_CURVE
    statistic = topic.statistic if carries or "statistic" in said else None
    return replace(topic, things=(thing,), statistic=statistic, stale=False)
