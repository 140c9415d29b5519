"""What a figure measures, from its form and its topic. None is for a figure that stays unread."""

from dataclasses import dataclass, field

from kmcheck.model import quantities as measures
from kmcheck.model.quantities import Measure
from kmcheck.reading.printed.prose.phrases.contents import Figure, Spread
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.estimate_lists import Slot
from kmcheck.reading.printed.prose.results.topic import OF_A_CURVE, Topic

LARGEST_USUAL_RATIO = 20
_RATIOS = {"hazard_ratio": measures.HAZARD_RATIO, "other_ratio": measures.OTHER_RATIO}
_COUNTS = {"censored": measures.CENSORED, "at_risk": measures.AT_RISK}
_DIFFERENCES = {
    measures.SURVIVAL: measures.SURVIVAL_DIFFERENCE,
    measures.FAILURE: measures.SURVIVAL_DIFFERENCE,
    measures.QUANTILE: measures.QUANTILE_DIFFERENCE,
    measures.RESTRICTED_MEAN: measures.RESTRICTED_MEAN_DIFFERENCE,
}


@dataclass
class Habits:
    """What a paragraph has said once, and may leave out the second time."""

    ratio: Token | None = None
    has_rival: bool = False  # This sentence gives other plain numbers with intervals.
    has_endpoint: bool = False
    may_be_survival: bool = True  # Unless sentences on other things have gone by, and no endpoint.
    spreads: dict[str, Spread] = field(default_factory=dict)  # By the scale of the figure.

    def spread(self, figure: Figure, topic: Topic, scale: str) -> Spread | None:
        """What its interval is, as said beside it, before it, or for the last figure like it."""
        if not figure.interval:
            return None
        return figure.interval.spread or topic.spread or self.spreads.get(scale)


def measure_of(slot: Slot, habits: Habits, *, plain: bool) -> Measure | None:
    """`plain` says that every word of the sentence is known."""
    figure, topic = slot.figure, slot.topic
    is_whole = figure.number.token.kind == "integer" and not figure.interval
    if figure.form == "count" or (figure.form == "plain" and is_whole and topic.counted):
        return _count(figure, topic)
    if figure.form == "plain":
        last = None if habits.has_rival else habits.ratio
        if ratio := _labelled_ratio(slot) or _unlabelled_ratio(slot, last):
            habits.ratio = ratio
            return _RATIOS[ratio.kind]
        if figure.interval:  # Whatever this is, the next figure without a label may be another.
            habits.ratio, habits.has_rival = None, True
        if topic.ratio:
            return None
    is_timed = figure.form == "plain" and topic.statistic in ("median", "restricted_mean")
    if figure.form == "time" or is_timed:
        measure = _time(slot, habits, plain=plain)
    else:
        measure = _rate(slot, plain=plain and habits.may_be_survival)
    if not (measure and (topic.change or figure.before == "by")):
        return measure
    # A gain of 12% may be relative.
    is_absolute = figure.form == "time" or (topic.change and topic.change.kind == "difference")
    return _DIFFERENCES.get(measure) if is_absolute else None


def _count(figure: Figure, topic: Topic) -> Measure | None:
    if topic.counted and not topic.stale:
        measure = _COUNTS.get(topic.counted.kind, measures.EVENTS)
        return measure if topic.times or measure is not measures.AT_RISK else None
    is_size = figure.token.kind == "count" and figure.before in ("of", "in", "the", "")
    return measures.SUBJECTS if is_size else None


def _is_in_place(slot: Slot) -> bool:
    """Whether a number with neither unit nor interval stands where a result is expected."""
    is_next = not slot.topic.answered or slot.run is not slot.run.series[0]
    return is_next and (slot.figure.after != "names" or slot.figure.before in _RATIOS)


def _labelled_ratio(slot: Slot) -> Token | None:
    figure, topic = slot.figure, slot.topic
    interval, sign = figure.interval, figure.number.sign
    if topic.stale or (sign and sign.kind != "dash"):
        return None
    if topic.statistic == "other_statistic" and (figure.number.size or 0) > LARGEST_USUAL_RATIO:
        return None  # A mean HR of 72 is a heart rate.
    if interval and (interval.lower.unit or interval.lower.percent):
        return None
    signs = figure.number.token.kind == "decimal", bool(interval), _is_in_place(slot)
    return topic.ratio if sum(signs) >= 2 else None


def _unlabelled_ratio(slot: Slot, last: Token | None) -> Token | None:
    """As in "death (HR 0.8, 0.7–0.9) and relapse (0.7, 0.6–0.9)"."""
    figure, topic, bracket = slot.figure, slot.topic, slot.run.bracket
    number, interval = figure.number, figure.interval
    if not interval or topic.statistic == "other_statistic":
        return None
    if number.sign or interval.lower.sign or interval.lower.unit or interval.lower.percent:
        return None
    if number.token.kind != "decimal" or (number.size or 0) > LARGEST_USUAL_RATIO:
        return None
    if topic.change and topic.change.kind == "difference":
        is_outside = bracket is not None and topic.change.start < bracket
        if not (is_outside and topic.is_of_endpoint):
            return None
    marks = ("open", "semicolon", "comma", "colon")
    is_set_off = bracket is not None and slot.run.figures[0].before in marks
    if topic.ratio or (is_set_off and topic.answered):
        return topic.ratio or last
    awaits_another = topic.times or topic.statistic in OF_A_CURVE
    return last if (is_set_off or topic.is_of_endpoint) and not awaits_another else None


def _time(slot: Slot, habits: Habits, *, plain: bool) -> Measure | None:
    figure, topic = slot.figure, slot.topic
    if figure.form == "plain" and not (figure.interval or _is_in_place(slot)):
        return None
    if figure.before in ("the", "at") and figure.after == "median":  # A 34-month median follow-up.
        return None
    if topic.thing and topic.thing.kind == "follow_up":
        is_median = topic.statistic in ("median", "elapsed") and not topic.stale
        return measures.FOLLOW_UP if is_median else None
    if (topic.thing and not topic.is_of_endpoint) or topic.statistic not in (*OF_A_CURVE, None):
        return None
    if topic.statistic == "restricted_mean":
        # A bare number is in the horizon's unit, unless words that are not known give another.
        is_bare = figure.form == "plain" and topic.times and not plain
        return None if topic.stale or is_bare else measures.RESTRICTED_MEAN
    if topic.statistic != "median":
        return measures.QUANTILE if topic.is_of_endpoint and figure.interval else None
    if not topic.stale and (topic.is_of_endpoint or plain):
        return measures.QUANTILE
    # The median of something unknown is given a confidence interval if it is a time to an event.
    spread = habits.spread(figure, topic, "time")
    return (
        measures.QUANTILE if spread and spread.kind == "level" and figure.form == "time" else None
    )


def _rate(slot: Slot, *, plain: bool) -> Measure | None:
    figure, topic, thing = slot.figure, slot.topic, slot.topic.thing
    size, interval = figure.number.size or 0, figure.interval
    if figure.form == "plain" and not (topic.times and (interval or 0 < size < 1) and size <= 100):
        return None
    if (figure.number.sign and not topic.change) or topic.statistic == "other_statistic":
        return None
    if thing and thing.name in ("response", "per_time"):
        return None
    has_own_subject = figure.after in ("of", "names", "is") and not slot.run.things
    if not (topic.stale or has_own_subject) and (measure := _rate_of_curve(slot, plain=plain)):
        return measure
    # A percentage of something unknown may be a change, or a level of 140%.
    is_proportion = interval and figure.form == "percent" and not topic.change
    return measures.PROPORTION if is_proportion and topic.is_of_endpoint else None


def _rate_of_curve(slot: Slot, *, plain: bool) -> Measure | None:
    topic, thing, interval = slot.topic, slot.topic.thing, slot.figure.interval
    if topic.given:
        return measures.CONDITIONAL_SURVIVAL
    if topic.is_of_endpoint:
        is_meant = topic.times or topic.statistic != "median" or slot.run.things or interval
        return measures.SURVIVAL if is_meant else None
    if thing and thing.kind == "failure" and topic.times:
        return measures.INCIDENCE if thing.name == "incidence" else measures.FAILURE
    is_unnamed = plain and not (thing or topic.labels)
    is_rate = interval or (topic.times and topic.statistic == "rate")
    return measures.SURVIVAL if is_unnamed and is_rate else None
