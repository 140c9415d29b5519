"""A result as a sentence states it: an estimate with its measure, endpoint, time and arm."""

from dataclasses import dataclass, field

from kmcheck.model import quantities
from kmcheck.model.claims import ANY_SURVIVAL, MEDIAN, Key
from kmcheck.model.quantities import Measure
from kmcheck.reading.printed.prose.phrases.contents import ArmLabel, IntervalMeaning, TextEstimate
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.choose_measure import ParagraphMemory, measure_of
from kmcheck.reading.printed.prose.results.estimate_lists import PairedEstimate

_NEVER_OF_A_CURVE = (quantities.OTHER_RATIO, quantities.PROPORTION, quantities.INCIDENCE)


@dataclass(frozen=True)
class SentenceResult:
    """One result. That of a test is the `test` of its estimate, whose number is another result."""

    measure: Measure
    estimate: TextEstimate
    key: Key = field(default_factory=Key)
    endpoint: str | None = None
    arm: ArmLabel | None = None
    position: int | None = None  # Among the arms that stand side by side.
    interval_meaning: IntervalMeaning | None = None
    doubtful: bool = False  # Its endpoint, time or arm could not be told.
    ratio: Token | None = None  # The word that makes it a ratio, which may be of another sentence.

    @property
    def is_contrast(self) -> bool:
        return self.measure in quantities.OF_CONTRASTS or self.measure is quantities.OTHER_RATIO

    @property
    def is_of_study(self) -> bool:
        """Whether it is the same for every endpoint."""
        return self.measure in (quantities.SUBJECTS, quantities.FOLLOW_UP)

    @property
    def lacks_its_time(self) -> bool:
        return "time" in self.measure.keys and not self.key.time

    @property
    def token(self) -> Token:
        """The phrase that holds its main number."""
        test = self.estimate.test
        return test if test and self.measure is quantities.TEST else self.estimate.token


def result_of(
    paired: PairedEstimate, memory: ParagraphMemory, *, all_words_known: bool
) -> SentenceResult | None:
    """Make the result of an estimate, or return None if it measures nothing that is known."""
    measure, topic = measure_of(paired, memory, all_words_known=all_words_known), paired.topic
    if measure is None:
        return None
    # A follow-up is given with its range, and that says nothing of the interval of a median.
    scale = measure.name if measure is quantities.FOLLOW_UP else measure.scale
    if meaning := memory.meaning_of_interval(paired.estimate, topic, scale):
        memory.intervals[scale] = meaning
    key = Key(
        time=topic.times[0] if topic.times and "time" in measure.keys else None,
        given=topic.given[0] if topic.given and "given" in measure.keys else None,
        share=MEDIAN if "share" in measure.keys else None,
    )
    event = topic.counted if measure is quantities.EVENTS else topic.ratio and topic.ratio_of
    return SentenceResult(
        measure,
        paired.estimate,
        key,
        endpoint=endpoint_named_by(event) or endpoint_named_by(topic.outcome),
        arm=topic.labels[0] if topic.labels else None,
        position=paired.position,
        interval_meaning=meaning,
        doubtful=paired.doubtful or topic.stale or _may_not_be_of_a_whole_curve(measure, paired),
        ratio=memory.ratio if measure.scale == "ratio" else None,
    )


def endpoint_named_by(word: Token | None) -> str | None:
    """Return "OS" for "overall survival", "deaths" or "mortality", and None for "events"."""
    if word is None:
        return None
    if word.kind == "survival":
        return ANY_SURVIVAL
    if word.name == "mortality":
        return "OS"
    return word.name if word.kind in ("endpoint", "events") and word.name != "any" else None


def _may_not_be_of_a_whole_curve(measure: Measure, paired: PairedEstimate) -> bool:
    topic, outcome = paired.topic, paired.topic.outcome
    if measure in (quantities.SUBJECTS, quantities.FOLLOW_UP):
        return False
    if measure in (quantities.EVENTS, quantities.CENSORED):
        # "30 deaths by 1 year" are not all of them, and "occurred in 30" may be of anything.
        return bool(topic.times) or (topic.counted is not None and topic.counted.kind == "occurred")
    if measure is quantities.HAZARD_RATIO and topic.times and paired.listed.bracket is None:
        return True  # "Over the first 2 years, the HR was".
    if measure is quantities.QUANTILE and topic.statistic != "median":
        return True  # "OS was 14 months" may give a mean.
    if measure is quantities.QUANTILE and _may_be_of_those_with_an_event(paired):
        return True
    is_of_something_else = outcome is not None and outcome.kind in ("failure", "other")
    return measure in _NEVER_OF_A_CURVE or (is_of_something_else and not endpoint_named_by(outcome))


def _may_be_of_those_with_an_event(paired: PairedEstimate) -> bool:
    """In "the median time to death was 16 days (IQR 7-49)", it is that of those who died."""
    outcome, interval = paired.topic.outcome, paired.estimate.interval
    meaning = (interval.meaning or paired.topic.interval) if interval else None
    is_time_to = outcome is not None and outcome.text.lower().startswith("time to")
    return is_time_to and meaning is not None and meaning.kind in ("range", "quartiles")
