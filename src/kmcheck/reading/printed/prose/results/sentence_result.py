"""A result as a sentence states it: an estimate with its limits, its endpoint, time and arm."""

from dataclasses import dataclass, field

from kmcheck.model import quantities as measures
from kmcheck.model.claims import MEDIAN, Key
from kmcheck.model.quantities import Measure
from kmcheck.reading.printed.prose.phrases.contents import Figure, Label, Spread
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.choose_measure import Habits, measure_of
from kmcheck.reading.printed.prose.results.estimate_lists import Slot

ANY_SURVIVAL = "survival"  # The endpoint, where the text says no more.
_CONTRASTS = (
    measures.HAZARD_RATIO,
    measures.OTHER_RATIO,
    measures.TEST,
    measures.SURVIVAL_DIFFERENCE,
    measures.QUANTILE_DIFFERENCE,
    measures.RESTRICTED_MEAN_DIFFERENCE,
)
_NEVER_OF_A_CURVE = (measures.OTHER_RATIO, measures.PROPORTION, measures.INCIDENCE)


@dataclass(frozen=True)
class Statement:
    measure: Measure
    figure: Figure
    key: Key = field(default_factory=Key)
    endpoint: str | None = None
    arm: Label | None = None
    position: int | None = None  # Among the arms that stand side by side.
    spread: Spread | None = None
    doubtful: bool = False  # Its endpoint, time or arm could not be told.
    name: str = ""  # Of a ratio other than of hazards.

    @property
    def is_contrast(self) -> bool:
        return self.measure in _CONTRASTS

    @property
    def is_of_study(self) -> bool:
        """Whether it is the same for every endpoint."""
        return self.measure in (measures.SUBJECTS, measures.FOLLOW_UP)

    @property
    def is_untimed(self) -> bool:
        return "time" in self.measure.keys and not self.key.time

    @property
    def token(self) -> Token:
        p_value = self.figure.p_value
        return p_value if p_value and self.measure is measures.TEST else self.figure.token


def statement_of(slot: Slot, habits: Habits, *, plain: bool) -> Statement | None:
    measure, topic = measure_of(slot, habits, plain=plain), slot.topic
    if measure is None:
        return None
    scale = measure.name if measure is measures.FOLLOW_UP else measure.scale
    if spread := habits.spread(slot.figure, topic, scale):
        habits.spreads[scale] = spread
    key = Key(
        time=topic.times[0] if topic.times and "time" in measure.keys else None,
        given=topic.given[0] if topic.given and "given" in measure.keys else None,
        share=MEDIAN if "share" in measure.keys else None,
    )
    event = topic.counted if measure is measures.EVENTS else topic.ratio and topic.ratio_of
    return Statement(
        measure,
        slot.figure,
        key,
        _endpoint(event) or _endpoint(topic.thing),
        topic.labels[0] if topic.labels else None,
        slot.position,
        spread,
        slot.doubtful or topic.stale or _is_doubtful(measure, slot),
        habits.ratio.text if habits.ratio and measure is measures.OTHER_RATIO else "",
    )


def _endpoint(token: Token | None) -> str | None:
    if token is None:
        return None
    if token.kind == "survival":
        return ANY_SURVIVAL
    if token.name == "mortality":
        return "OS"
    return token.name if token.kind in ("endpoint", "events") and token.name != "any" else None


def _is_doubtful(measure: Measure, slot: Slot) -> bool:
    topic, thing = slot.topic, slot.topic.thing
    if measure in (measures.SUBJECTS, measures.FOLLOW_UP):
        return False
    if measure in (measures.EVENTS, measures.CENSORED):  # Those by a given time are not all.
        return bool(topic.times) or (topic.counted is not None and topic.counted.kind == "occurred")
    if measure is measures.HAZARD_RATIO and topic.times and slot.run.bracket is None:
        return True  # That of the first two years, say.
    if measure is measures.QUANTILE and topic.statistic != "median":
        return True  # It may be a mean.
    is_of_something_else = thing is not None and thing.kind in ("failure", "other")
    return measure in _NEVER_OF_A_CURVE or (is_of_something_else and not _endpoint(thing))
