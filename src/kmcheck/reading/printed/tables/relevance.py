"""Whether a table is about survival, and which of its numbers are not."""

from collections.abc import Iterable

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.entries import Crossing
from kmcheck.reading.printed.tables.sides import compared

# Only a survival analysis has these. Any table may have counts, medians, rates and p-values.
_OWN_STATISTICS = {
    *("survival", "at_risk", "hazard_ratio", "inverse_ratio", "cumulative_hazard", "censored"),
    *("restricted_mean", "remaining", "entering", "effective", "density", "chi2_alone"),
}
_OF_ANY_TEST = {"wald", "score", "likelihood", "z", "other", "wilcoxon"}


def is_telling(label: Label) -> bool:
    """Whether these words show a survival analysis."""
    is_incidence = "incidence" in label.statistics and label.text.lower() != "incidence"
    return (
        label.is_about_time_to_event
        or bool(_OWN_STATISTICS.intersection(label.statistics))
        or bool({*label.named("tests")} - _OF_ANY_TEST)
        or "cox" in label.named("qualifiers")
        or (is_incidence and "cum" in label.text.lower())
    )


def has_own_shape(claims: Iterable[Claim]) -> bool:
    """Whether what it holds shows it, where no word does: a median with limits or with events."""
    held = {(one.measure, one.part) for one in claims if not one.curve.population}
    is_limited = any(
        one.measure is q.QUANTILE and one.part == "lower" and not one.stated.bare_interval
        for one in claims
        if not one.curve.population
    )
    return (
        is_limited
        or {(q.QUANTILE, "estimate"), (q.EVENTS, "estimate")} <= held
        or {(q.OBSERVED, "estimate"), (q.EXPECTED, "estimate")} <= held
        or any(one.key.row is not None or one.key.end for one in claims)
    )


def foreign_label(at: Crossing, *, arms_across: bool, is_titled: bool) -> Label | None:
    """The heading that shows a number to be of something else, as "Median age" does."""
    if at.words and at.words.named("other_measures"):
        return at.words
    if at.saying and at.saying.cause:
        return None
    if at.column_leads:
        return _foreign_column(at, is_titled=is_titled)
    for label in at.column.path:
        if label.statistics and _is_other_measure(label):
            return label
    is_within = is_titled or any(map(is_telling, at.labels))
    for label in reversed(at.line.path):
        if _is_other_measure(label) and (label.statistics or not (is_within and _is_level(label))):
            return label
        if is_telling(label):
            return None
        is_unknown = label.name and not compared(label) and not label.named("populations")
        if is_unknown and arms_across and (label.statistics or not is_within):
            return label
    return None


def _foreign_column(at: Crossing, *, is_titled: bool) -> Label | None:
    for label in reversed(at.column.path):
        if _is_other_measure(label) and not _is_level(label):
            return label
        if is_telling(label):
            return None
    # A column "Median (95% CI)" is of whatever its rows are.
    if any(map(is_telling, at.line.path)):
        return None
    rows = at.line.path[-1:] if is_titled else at.line.path
    return next((one for one in rows if _is_other_measure(one) and not _is_level(one)), None)


def _is_other_measure(label: Label) -> bool:
    return bool(label.named("other_measures")) and not is_telling(label)


def _is_level(label: Label) -> bool:
    """Whether it names a subgroup, as "Age < 65" does."""
    return not label.statistics and any(map(str.isdecimal, label.text))
