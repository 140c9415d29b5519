"""Tell which quantity a number is, and where on its curve it belongs.

The same word names different measures in different places: "Events" is the total of a curve, or
the events at one time, or those of a life table's interval.
"""

import re
from dataclasses import dataclass, field, replace
from fractions import Fraction

from kmcheck.model import quantities as q
from kmcheck.model.claims import Key, Time
from kmcheck.model.quantities import Measure, Quantity
from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.cell_meaning import (
    PROBABILITIES,
    TEST_PARTS,
    cause_in,
    pairs_count_with_estimate,
)
from kmcheck.reading.printed.tables.meaning.headed_cells import HeadedCell
from kmcheck.reading.printed.tables.meaning.shapes import Slot

_OF_INTERVAL = {
    **dict.fromkeys(("subjects", "at_risk", "entering"), q.ENTERING),
    **dict.fromkeys(("events", "deaths", "failed"), q.INTERVAL_EVENTS),
    "effective": q.EFFECTIVE,
    "censored": q.INTERVAL_CENSORED,
    "conditional_failure": q.INTERVAL_RISK,
    "survival": q.INTERVAL_SURVIVAL,
    "failure": q.INTERVAL_FAILURE,
    "density": q.DENSITY,
    "hazard": q.HAZARD,
    "median_residual": q.MEDIAN_RESIDUAL,
}
_AT_TIME = {
    **dict.fromkeys(("at_risk", "entering", "effective"), q.AT_RISK),
    **dict.fromkeys(("events", "deaths", "observed", "failed"), q.EVENTS_IN_ROW),
    **dict.fromkeys(("survival", "rate"), q.SURVIVAL),
    "censored": q.CENSORED_IN_ROW,
    "remaining": q.REMAINING,
    "removed": q.REMOVED_IN_ROW,
    "entered": q.ENTERED_IN_ROW,
    "failure": q.FAILURE,
    "incidence": q.INCIDENCE,
    "cumulative_hazard": q.CUMULATIVE_HAZARD,
    "restricted_mean": q.RESTRICTED_MEAN,
}
_SO_FAR = {q.EVENTS_IN_ROW: q.EVENTS_SO_FAR, q.CENSORED_IN_ROW: q.CENSORED_SO_FAR}
_OF_CURVE = {
    **dict.fromkeys(("events", "deaths", "failed", "event_kind"), q.EVENTS),
    **dict.fromkeys(("censored", "censoring_kind"), q.CENSORED),
    "subjects": q.SUBJECTS,
    "records": q.RECORDS,
    "minimum": q.SHORTEST,
    "maximum": q.LONGEST,
    "time_at_risk": q.TIME_AT_RISK,
    "event_rate": q.EVENT_RATE,
    "rate_ratio": q.RATE_RATIO,
    "quantile": q.QUANTILE,
    "mean": q.MEAN,
    "deviation": q.OTHER,
    "restricted_mean": q.RESTRICTED_MEAN,
    "observed": q.OBSERVED,
    "expected": q.EXPECTED,
    "rank_sum": q.RANK_SUM,
    "chi2_share": q.CHI2_BY_EXPECTED,
    "chi2_alone": q.CHI2_BY_VARIANCE,
    "test": q.TEST,
    "hazard_ratio": q.HAZARD_RATIO,
    "coefficient": q.LOG_HAZARD_RATIO,
    "inverse_ratio": q.INVERSE_HAZARD_RATIO,
}
_OF_FOLLOW_UP = {
    **dict.fromkeys(("quantile", "minimum", "maximum"), q.FOLLOW_UP),
    "mean": q.MEAN_FOLLOW_UP,
    "deviation": q.FOLLOW_UP_DEVIATION,
}
_OF_TWO_ARMS = {
    ("difference", q.SURVIVAL): q.SURVIVAL_DIFFERENCE,
    ("difference", q.QUANTILE): q.QUANTILE_DIFFERENCE,
    ("difference", q.RESTRICTED_MEAN): q.RESTRICTED_MEAN_DIFFERENCE,
    ("ratio", q.RESTRICTED_MEAN): q.RESTRICTED_MEAN_RATIO,
    ("ratio", q.HAZARD_RATIO): q.HAZARD_RATIO,
    ("ratio", q.EVENT_RATE): q.RATE_RATIO,
}
_RANGE_OF_SOME_TIMES = re.compile(r"(?i)\((event|censored)s?(?: times?)?\)")  # "Range (event)".
_SHARES_OF_ENDS = {"minimum": Fraction(0), "maximum": Fraction(1)}


@dataclass(frozen=True)
class NumberMeaning:
    """What one number is. `label` holds the table's words for one that kmcheck does not compute."""

    quantity: Quantity
    key: Key = field(default_factory=Key)
    label: str = ""


@dataclass(frozen=True)
class PanelContext:
    """What the rest of a panel says of each of its numbers."""

    statistics: frozenset[str]  # All those that it names.
    percentages_are_estimates: bool = False  # A note says that they are Kaplan–Meier's, not n/N.
    title_time: Time | None = None  # That of a title such as "Outcomes at one year".
    title_cause: str | None = None  # That of "Cumulative incidence of relapse".
    is_of_follow_up: bool = False  # The title is "Duration of follow-up", or the like.


def meaning_of_number(slot: Slot, cell: HeadedCell, context: PanelContext) -> NumberMeaning | None:
    """Return what the number in this slot is, or None if it is no result that kmcheck knows."""
    if cell.meaning is None:
        return None
    if slot.part in TEST_PARTS and (other_test := _other_test(slot, cell)):
        return other_test
    if slot.part in TEST_PARTS and cell.row.heads_levels:  # It is of all the levels at once.
        causes = [label.name for label in cell.labels if label.is_cause]
        return NumberMeaning(Quantity(q.TEST, slot.part), Key(cause=causes[-1] if causes else None))
    if slot.part == "percent" and _is_estimated_percentage(slot, cell, context):
        time = cell.time or context.title_time
        estimated = q.SURVIVAL if _is_count_above_duration(slot, cell) else q.FAILURE
        return NumberMeaning(Quantity(estimated), Key(time)) if time else None
    measure = _measure(slot, cell, context)
    if measure is None:
        return None
    measure = _modified(
        measure, slot, cell.meaning.modifier or _modifier_of_title(slot, cell, context)
    )
    if measure is q.OTHER:
        return uncomputed(cell)
    key = _key(measure, slot, cell, _cause(measure, slot, cell, context))
    if slot.part in TEST_PARTS and measure not in q.OF_CONTRASTS:
        return _test_beside(measure, key, slot, cell)
    if "share" in measure.keys and key.share is None:
        return None
    return NumberMeaning(Quantity(measure, slot.part), key)


def uncomputed(cell: HeadedCell) -> NumberMeaning:
    """Return the meaning of a number that is understood, yet nothing that kmcheck computes."""
    naming = (label for label in cell.labels if label.items or label.named("uncomputed"))
    words = dict.fromkeys(label.text for label in naming)
    return NumberMeaning(Quantity(q.OTHER), label=", ".join(words))


def _other_test(slot: Slot, cell: HeadedCell) -> NumberMeaning | None:
    """Read a test such as Fisher's as uncomputed, and one of interaction as of no single ratio."""
    naming = [label for label in cell.labels if "other" in label.named("tests")]
    if not naming:
        return None
    if any(map(names_interaction, naming)):
        return NumberMeaning(Quantity(q.TEST, slot.part))
    return uncomputed(cell)


def names_interaction(label: Label) -> bool:
    """Whether a heading is that of a test of interaction, such as "P for interaction"."""
    return "interaction" in label.text.lower() and "trend" not in label.text.lower()


def _test_beside(measure: Measure, key: Key, slot: Slot, cell: HeadedCell) -> NumberMeaning:
    """Read a p-value that stands in the row of the medians, the rates or the events of arms."""
    if any(label.named("tests") for label in cell.labels):
        return NumberMeaning(Quantity(q.TEST, slot.part))
    if measure.scale == "count":  # It may compare the proportions, and not the curves.
        return uncomputed(cell)
    return NumberMeaning(Quantity(q.TEST, slot.part), Key(key.time))


def _is_estimated_percentage(slot: Slot, cell: HeadedCell, context: PanelContext) -> bool:
    if any(map(pairs_count_with_estimate, cell.labels)):
        return True
    is_of_events = slot.statistic in ("events", "deaths") or _is_count_above_duration(slot, cell)
    return context.percentages_are_estimates and is_of_events


def _measure(slot: Slot, cell: HeadedCell, context: PanelContext) -> Measure | None:
    name, timed, statistics = slot.statistic, cell.timed_by, context.statistics
    if timed and timed.is_interval:
        return _OF_INTERVAL.get(name)
    if timed and _is_count_above_duration(slot, cell):
        return q.REMAINING if ">" in timed.text.replace(">=", "") else q.AT_RISK
    if timed and name == "subjects" and _is_at_its_time(cell):
        return q.AT_RISK if cell.row.is_listed and not slot.guessed else None
    if timed and name in _AT_TIME and (name in PROBABILITIES or _is_at_its_time(cell)):
        measure = _AT_TIME[name]
        is_running = measure in _SO_FAR and _is_running(name, cell, context)
        return _SO_FAR[measure] if is_running else measure
    if name in ("rate", "failure", "incidence") and "time_at_risk" in statistics:
        return q.EVENT_RATE
    if name == "rate_ratio" and not statistics & {"time_at_risk", "event_rate"}:
        return None  # It may be of response rates.
    if name == "events" and "expected" in statistics:
        return q.OBSERVED
    return _OF_CURVE.get(name)


def _modifier_of_title(slot: Slot, cell: HeadedCell, context: PanelContext) -> str | None:
    """Under the title "Duration of follow-up", a bare "Median" is not that of survival."""
    if not context.is_of_follow_up or slot.statistic not in _OF_FOLLOW_UP:
        return None
    texts = " ".join(label.text for label in cell.labels).lower()
    is_of_survival = "survival" in texts or any(
        label.is_about_time_to_event for label in cell.labels
    )
    return None if is_of_survival else "follow_up"


def _modified(measure: Measure, slot: Slot, modifier: str | None) -> Measure:
    if modifier is None or measure is q.TEST:
        return measure
    if modifier == "follow_up":
        return _OF_FOLLOW_UP.get(slot.statistic, q.OTHER)
    return _OF_TWO_ARMS.get((modifier, measure), q.OTHER)


def _is_count_above_duration(slot: Slot, cell: HeadedCell) -> bool:
    """Whether it counts those whose time is at least so long: "Response ≥ 6 months, n (%)"."""
    timed = cell.timed_by
    is_of_subjects = slot.statistic == "subjects" and not slot.is_denominator
    return is_of_subjects and bool(timed and timed.is_lower_bound and not timed.name)


def _is_at_its_time(cell: HeadedCell) -> bool:
    """Whether a count is of the time in its headings. The N beside "5-year survival" is not."""
    timed = cell.timed_by
    if cell.row.is_listed or timed is None or timed in cell.leading_axis.path:
        return True
    return not (timed.statistics or timed.endpoint)


def _is_running(name: str, cell: HeadedCell, context: PanelContext) -> bool:
    """Whether a count is of all the events, or censorings, up to its time."""
    if name == "failed" and "remaining" in context.statistics:  # SAS's "Failed" and "Left".
        return True
    if context.percentages_are_estimates and not cell.row.is_listed:
        return True
    is_beside_risk = bool(cell.meaning and cell.meaning.main == "at_risk")  # "17 (15)"
    return is_beside_risk or any(
        pairs_count_with_estimate(label)
        or ("cum" in label.text.lower() and label.statistics == [name])
        for label in cell.labels
    )


def _key(measure: Measure, slot: Slot, cell: HeadedCell, cause: str | None) -> Key:
    key, timed = Key(cause=cause), cell.timed_by
    if "share" in measure.keys:
        return replace(key, share=_share(slot, cell))
    if "time" not in measure.keys or timed is None:
        return key
    is_row = cell.row.is_listed and not timed.is_interval and measure is not q.RESTRICTED_MEAN
    row = cell.row.number if is_row else None
    return Key(timed.time, timed.end, cause=key.cause, row=row, after_gap=cell.row.after_gap)


def _cause(measure: Measure, slot: Slot, cell: HeadedCell, context: PanelContext) -> str | None:
    """Return the competing cause, or the kind of event or of censoring, that a number is of."""
    meaning = cell.meaning
    if measure is q.SUBJECTS or meaning is None:
        return None
    if measure in (q.SHORTEST, q.LONGEST) and meaning.label:
        times = _RANGE_OF_SOME_TIMES.search(meaning.label.text)
        return times and ("events" if times[1].lower() == "event" else "censored")
    causes = [label.name for label in cell.labels if label.is_cause]
    if causes or meaning.cause:
        return causes[-1] if causes else meaning.cause
    if measure is q.INCIDENCE:
        return (meaning.label and cause_in(meaning.label)) or context.title_cause
    # Deaths are one kind of event of any endpoint but overall survival.
    are_some_events = slot.statistic == "deaths" and measure is q.EVENTS
    are_some_events &= bool({"incidence", "event_kind"} & context.statistics) or any(
        label.endpoint not in (None, "OS") for label in cell.labels
    )
    is_a_kind = are_some_events or slot.statistic in ("event_kind", "censoring_kind")
    return meaning.label.text if is_a_kind and meaning.label else None


def _share(slot: Slot, cell: HeadedCell) -> Fraction | None:
    """Return a quantile's share. Under "Quantile", a column may be headed 25 or 0.25."""
    if slot.share or slot.statistic in _SHARES_OF_ENDS:
        return slot.share or _SHARES_OF_ENDS[slot.statistic]
    bare = [label for label in cell.labels if len(label.numbers) == 1 and not label.name]
    value = bare[-1].numbers[0].value if bare else None
    if not value or value >= 100:
        return None
    return value / 100 if value >= 1 else value
