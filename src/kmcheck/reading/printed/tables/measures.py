"""Which quantity a number is, and where on its curve it belongs."""

from dataclasses import dataclass
from fractions import Fraction

from kmcheck.model import quantities as q
from kmcheck.model.claims import Key
from kmcheck.model.quantities import Measure, Quantity
from kmcheck.reading.printed.tables.entries import Crossing
from kmcheck.reading.printed.tables.saying import OF_TESTS, PROBABILITIES, cause_in
from kmcheck.reading.printed.tables.slots import Slot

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
_OF_CURVE = {
    **dict.fromkeys(("events", "deaths", "failed", "event_kind"), q.EVENTS),
    **dict.fromkeys(("censored", "censoring_kind"), q.CENSORED),
    "subjects": q.SUBJECTS,
    "records": q.RECORDS,
    "minimum": q.SHORTEST,
    "maximum": q.LONGEST,
    "time_at_risk": q.TIME_AT_RISK,
    "event_rate": q.EVENT_RATE,
    "quantile": q.QUANTILE,
    "mean": q.MEAN,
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
_MODIFIED: dict[tuple[str | None, Measure], Measure] = {
    ("follow_up", q.QUANTILE): q.FOLLOW_UP,
    ("difference", q.SURVIVAL): q.SURVIVAL_DIFFERENCE,
    ("difference", q.QUANTILE): q.QUANTILE_DIFFERENCE,
    ("difference", q.RESTRICTED_MEAN): q.RESTRICTED_MEAN_DIFFERENCE,
    ("ratio", q.RESTRICTED_MEAN): q.RESTRICTED_MEAN_RATIO,
    ("ratio", q.HAZARD_RATIO): q.HAZARD_RATIO,
}
CONTRASTS = {
    *(q.TEST, q.HAZARD_RATIO, q.LOG_HAZARD_RATIO, q.INVERSE_HAZARD_RATIO, q.SURVIVAL_DIFFERENCE),
    *(q.QUANTILE_DIFFERENCE, q.RESTRICTED_MEAN_DIFFERENCE, q.RESTRICTED_MEAN_RATIO),
}


@dataclass(frozen=True)
class Meaning:
    quantity: Quantity
    key: Key = Key()  # noqa: RUF009, as a key is frozen
    label: str = ""


def meaning_of(slot: Slot, at: Crossing, statistics: frozenset[str]) -> Meaning | None:
    """`statistics` are all those that the table names."""
    saying = at.saying
    if saying is None:
        return None
    measure = _measure(slot, at, statistics)
    is_foreign_test = slot.part in OF_TESTS and any(
        "other" in one.named("tests") for one in at.labels
    )
    if slot.statistic is None or is_foreign_test:
        return _other(at)
    if measure is None:
        return None
    if saying.modifier and measure is not q.TEST:
        measure = _MODIFIED.get((saying.modifier, measure), q.OTHER)
    if measure is q.OTHER:
        return _other(at)
    key = _key(measure, slot, at)
    if slot.part in OF_TESTS and measure not in CONTRASTS:
        is_named = any(one.named("tests") for one in at.labels)
        if measure.scale == "count" and not is_named:  # It may compare the proportions.
            return _other(at)
        return Meaning(Quantity(q.TEST, slot.part), Key(key.time if not is_named else None))
    if "share" in measure.keys and key.share is None:
        return None
    return Meaning(Quantity(measure, slot.part), key)


def _other(at: Crossing) -> Meaning:
    words = dict.fromkeys(one.text for one in at.labels if one.items or one.named("uncomputed"))
    return Meaning(Quantity(q.OTHER), label=", ".join(words))


def _measure(slot: Slot, at: Crossing, statistics: frozenset[str]) -> Measure | None:
    name, timed = slot.statistic or "", at.timed
    if timed and timed.is_interval:
        return _OF_INTERVAL.get(name)
    if timed and name == "subjects" and (at.line.is_listed or _stands_under(at)):
        return q.AT_RISK if at.line.is_listed and not slot.guessed else None
    if timed and name in _AT_TIME and (name in PROBABILITIES or _stands_under(at)):
        is_running = name == "failed" or any(
            "cum" in one.text.lower() for one in at.labels if one.statistics == [name]
        )
        if _AT_TIME[name] is q.EVENTS_IN_ROW and is_running:
            is_plain = (
                "remaining" not in statistics
                and at.saying
                and at.saying.label
                and "cum" not in at.saying.label.text.lower()
            )
            return q.EVENTS_IN_ROW if is_plain else q.EVENTS_SO_FAR
        return q.CENSORED_SO_FAR if name == "censored" and is_running else _AT_TIME[name]
    if name in ("rate", "failure", "incidence") and "time_at_risk" in statistics:
        return q.EVENT_RATE
    if name == "events" and "expected" in statistics:
        return q.OBSERVED
    if name == "mean" and timed and timed.time and "restricted_mean" in statistics:
        return q.RESTRICTED_MEAN
    return _OF_CURVE.get(name)


def _stands_under(at: Crossing) -> bool:
    """Whether a count is of that time. The N beside a row "5-year survival" is not."""
    label, own = at.timed, at.column.path if at.column_leads else at.line.path
    return at.line.is_listed or label in own or not (label and (label.statistics or label.endpoint))


def _key(measure: Measure, slot: Slot, at: Crossing) -> Key:
    saying, timed, line = at.saying, at.timed, at.line
    causes = [one.name for one in at.labels if one.is_cause]
    cause = causes[-1] if causes else saying.cause if saying else None
    if slot.statistic in ("event_kind", "censoring_kind") and saying and saying.label:
        cause = cause or saying.label.text
    if slot.statistic == "deaths" and measure is q.EVENTS and saying and saying.label:
        endpoints = {one.endpoint for one in at.labels} - {None, "OS"}
        cause = cause or (saying.label.text if endpoints else None)
    if measure is q.INCIDENCE and saying and saying.label:
        cause = cause or cause_in(saying.label)
    if measure is q.SUBJECTS:
        cause = None
    if "time" not in measure.keys or timed is None:
        share = slot.share or _share(at) if "share" in measure.keys else None
        return Key(share=share, cause=cause)
    is_row = line.is_listed and not timed.is_interval and measure is not q.RESTRICTED_MEAN
    row = line.number if is_row else None
    return Key(timed.time, timed.end, cause=cause, row=row, after_gap=line.after_gap)


def _share(at: Crossing) -> Fraction | None:
    """That of a column headed 25, under "Quantile"."""
    numbers = [one.numbers[0].value for one in at.labels if len(one.numbers) == 1 and not one.name]
    value = numbers[-1] if numbers else None
    return value / (100 if value >= 1 else 1) if value and value < 100 else None
