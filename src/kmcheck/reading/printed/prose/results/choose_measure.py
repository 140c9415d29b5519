"""Say what an estimate measures, from its form and its topic. None leaves it not read."""

from dataclasses import dataclass, field

from kmcheck.model import quantities
from kmcheck.model.quantities import Measure
from kmcheck.reading.printed.prose.phrases.contents import IntervalMeaning, TextEstimate
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.prose.results.estimate_lists import PairedEstimate
from kmcheck.reading.printed.prose.results.topic import COUNTED, CURVE_STATISTICS, RATIOS, Topic

_LARGEST_USUAL_RATIO = 20  # A larger number needs a clear label: a mean HR of 72 is a heart rate.
_RATIO_OF_KIND = {"hazard_ratio": quantities.HAZARD_RATIO, "other_ratio": quantities.OTHER_RATIO}
_OF_SURVIVORS = ("surviving", "alive")
_COUNT_OF_KIND = {"censored": quantities.CENSORED, "at_risk": quantities.AT_RISK}
_DIFFERENCE_OF = {
    quantities.SURVIVAL: quantities.SURVIVAL_DIFFERENCE,
    quantities.FAILURE: quantities.SURVIVAL_DIFFERENCE,
    quantities.QUANTILE: quantities.QUANTILE_DIFFERENCE,
    quantities.RESTRICTED_MEAN: quantities.RESTRICTED_MEAN_DIFFERENCE,
}


@dataclass
class ParagraphMemory:
    """What a paragraph has said once, and may leave out the second time."""

    ratio: Token | None = None  # The last kind of ratio that was named.
    has_rival: bool = False  # This sentence gives other plain numbers with intervals.
    has_endpoint: bool = False
    may_be_survival: bool = True  # Until sentences on other things have gone by, and no endpoint.
    intervals: dict[str, IntervalMeaning] = field(default_factory=dict)  # By the estimate's scale.

    def meaning_of_interval(
        self, estimate: TextEstimate, topic: Topic, scale: str
    ) -> IntervalMeaning | None:
        """Return what is said beside the interval, or before it, or of the last one like it."""
        if not estimate.interval:
            return None
        return estimate.interval.meaning or topic.interval or self.intervals.get(scale)


def measure_of(
    paired: PairedEstimate, memory: ParagraphMemory, *, all_words_known: bool
) -> Measure | None:
    """Return the measure of an estimate, and note in `memory` which ratio is now in force."""
    estimate, topic = paired.estimate, paired.topic
    is_bare_whole = estimate.number.token.kind == "integer" and not estimate.interval
    if estimate.form == "count" or (estimate.form == "plain" and is_bare_whole and topic.counted):
        return _kind_of_count(estimate, topic)
    if estimate.form == "plain":
        remembered = None if memory.has_rival else memory.ratio
        if ratio := _labelled_ratio(paired) or _unlabelled_ratio(paired, remembered):
            memory.ratio = ratio
            return _RATIO_OF_KIND[ratio.kind]
        if estimate.interval:  # Whatever this is, the next one without a label may be another.
            memory.ratio, memory.has_rival = None, True
        if topic.ratio:
            return None
    lacks_its_unit = estimate.form == "plain" and topic.statistic in ("median", "restricted_mean")
    if estimate.form == "time" or lacks_its_unit:
        measure = _kind_of_time(paired, memory, all_words_known=all_words_known)
    else:
        measure = _kind_of_rate(paired, may_be_unnamed=all_words_known and memory.may_be_survival)
    if measure and (topic.change or estimate.before == "by"):
        return _DIFFERENCE_OF.get(measure) if _is_absolute_change(estimate, topic) else None
    return measure


def _is_absolute_change(estimate: TextEstimate, topic: Topic) -> bool:
    """A "gain of 3 months" and a "difference of 12%" are, while a "gain of 12%" may be relative."""
    return estimate.form == "time" or (
        topic.change is not None and topic.change.kind == "difference"
    )


def _kind_of_count(estimate: TextEstimate, topic: Topic) -> Measure | None:
    if topic.counted and not topic.stale:
        # 337 in "109 deaths among 337 patients" is no count of deaths.
        if estimate.before == "in" and estimate.after not in COUNTED and topic.answered:
            return None
        measure = _COUNT_OF_KIND.get(topic.counted.kind, quantities.EVENTS)
        return None if measure is quantities.AT_RISK and not topic.times else measure
    # "Of 120 patients" gives a size, while "rash affected 20 patients" does not.
    is_size = estimate.token.kind == "count" and estimate.before in ("of", "in", "the", "")
    return quantities.SUBJECTS if is_size else None


def _is_awaited(paired: PairedEstimate) -> bool:
    """Whether a number stands where a result is expected, as 2 does not in "HR for 2 doses"."""
    is_next = not paired.topic.answered or paired.listed is not paired.listed.parallel[0]
    return is_next and (paired.estimate.after != "names" or paired.estimate.before in RATIOS)


def _has_limits_with_unit(estimate: TextEstimate) -> bool:
    interval = estimate.interval
    return interval is not None and bool(interval.lower.unit or interval.lower.percent)


def _labelled_ratio(paired: PairedEstimate) -> Token | None:
    """Return the topic's ratio if the number shows two of three signs of being one."""
    estimate, topic = paired.estimate, paired.topic
    number = estimate.number
    is_threshold = number.sign is not None and number.sign.kind != "dash"  # "An HR of <1".
    is_too_large = (
        topic.statistic == "other_statistic" and (number.size or 0) > _LARGEST_USUAL_RATIO
    )
    if topic.stale or is_threshold or is_too_large or _has_limits_with_unit(estimate):
        return None
    signs = number.token.kind == "decimal", estimate.interval is not None, _is_awaited(paired)
    return topic.ratio if sum(signs) >= 2 else None


def _unlabelled_ratio(paired: PairedEstimate, remembered: Token | None) -> Token | None:
    """Return the ratio that 0.7 is in "death (HR 0.8, 0.7–0.9) and relapse (0.7, 0.6–0.9)"."""
    topic = paired.topic
    if not _looks_like_a_ratio(paired.estimate) or topic.statistic == "other_statistic":
        return None
    if _may_be_the_difference(paired):
        return None
    opens_an_item = paired.listed.estimates[0].before in ("open", "semicolon", "comma", "colon")
    is_set_off = opens_an_item and paired.listed.bracket is not None
    if topic.ratio or (is_set_off and topic.answered):
        return topic.ratio or remembered
    awaits_rate_or_median = topic.times or topic.statistic in CURVE_STATISTICS
    return (
        remembered if (is_set_off or topic.is_of_endpoint) and not awaits_rate_or_median else None
    )


def _looks_like_a_ratio(estimate: TextEstimate) -> bool:
    """Whether it is a small positive decimal with positive limits, all without a unit."""
    number, interval = estimate.number, estimate.interval
    if not interval or number.sign or interval.lower.sign or _has_limits_with_unit(estimate):
        return False
    return number.token.kind == "decimal" and (number.size or 0) <= _LARGEST_USUAL_RATIO


def _may_be_the_difference(paired: PairedEstimate) -> bool:
    """So 0.7 may be in "a difference of 0.7", but not in "a difference in OS (0.7, 0.6–0.9)"."""
    change, bracket = paired.topic.change, paired.listed.bracket
    if not (change and change.kind == "difference"):
        return False
    return not (bracket is not None and change.start < bracket and paired.topic.is_of_endpoint)


def _kind_of_time(
    paired: PairedEstimate, memory: ParagraphMemory, *, all_words_known: bool
) -> Measure | None:
    estimate, topic = paired.estimate, paired.topic
    if estimate.form == "plain" and not (estimate.interval or _is_awaited(paired)):
        return None
    if estimate.before in ("the", "at") and estimate.after == "median":  # "At 34 months median".
        return None
    if topic.outcome and topic.outcome.kind == "follow_up":
        is_median = topic.statistic in ("median", "elapsed") and not topic.stale
        return quantities.FOLLOW_UP if is_median else None
    if topic.outcome and not topic.is_of_endpoint:  # "Median age".
        return None
    if topic.outcome and topic.outcome.text.lower() in _OF_SURVIVORS:
        return None  # "The median age of surviving patients", "alive at a median of 3 years".
    if topic.statistic == "restricted_mean":
        # A bare number is in the horizon's unit, unless words that are not known give another.
        lacks_unit = estimate.form == "plain" and topic.times and not all_words_known
        return None if topic.stale or lacks_unit else quantities.RESTRICTED_MEAN
    if topic.statistic in (None, "rate"):  # "OS was 14 months (11-18)".
        return quantities.QUANTILE if topic.is_of_endpoint and estimate.interval else None
    if topic.statistic != "median":
        return None
    if not topic.stale and (topic.is_of_endpoint or all_words_known):
        return quantities.QUANTILE
    # The median of something unknown is given a confidence interval if it is a time to an event.
    meaning = memory.meaning_of_interval(estimate, topic, "time")
    has_confidence_limits = meaning is not None and meaning.kind == "level"
    return quantities.QUANTILE if has_confidence_limits and estimate.form == "time" else None


def _kind_of_rate(paired: PairedEstimate, *, may_be_unnamed: bool) -> Measure | None:
    estimate, topic = paired.estimate, paired.topic
    if estimate.form == "plain" and not _is_rate_without_percent_sign(estimate, topic):
        return None
    if (estimate.number.sign and not topic.change) or topic.statistic == "other_statistic":
        return None
    if topic.outcome and topic.outcome.name in ("response", "per_time"):
        return None
    # "45% of the women" and "45% had a rash" say themselves what they count.
    has_own_subject = estimate.after in ("of", "names", "is") and not paired.listed.outcomes
    measure = _rate_of_curve(paired, may_be_unnamed=may_be_unnamed)
    if measure and not (topic.stale or has_own_subject):
        return measure
    # A percentage of something unknown may be a change, or a level of 140%.
    is_proportion = estimate.interval and estimate.form == "percent" and not topic.change
    return quantities.PROPORTION if is_proportion and topic.is_of_endpoint else None


def _is_rate_without_percent_sign(estimate: TextEstimate, topic: Topic) -> bool:
    """As in "2-year survival was 0.45" and "2-year survival was 45 (35-55)"."""
    size = estimate.number.size or 0
    return bool(topic.times) and (0 < size < 1 or (estimate.interval is not None and size <= 100))


def _rate_of_curve(paired: PairedEstimate, *, may_be_unnamed: bool) -> Measure | None:
    topic, outcome, interval = paired.topic, paired.topic.outcome, paired.estimate.interval
    if topic.given:
        return quantities.CONDITIONAL_SURVIVAL
    if topic.is_of_endpoint:
        # In "median OS was 14 months (45%)", the percentage is of something else.
        is_meant = topic.times or topic.statistic != "median" or paired.listed.outcomes or interval
        return quantities.SURVIVAL if is_meant else None
    if outcome and outcome.kind == "failure" and topic.times:
        return quantities.INCIDENCE if outcome.name == "incidence" else quantities.FAILURE
    # In a paragraph on survival, "the 2-year rate was 45%" needs no endpoint.
    is_unnamed = may_be_unnamed and not (outcome or topic.labels)
    is_rate = interval or (topic.times and topic.statistic == "rate")
    return quantities.SURVIVAL if is_unnamed and is_rate else None
