"""Advise on a status column whose codes, such as 1 and 2 or Dead and Alive, are not known."""

from collections.abc import Mapping

from kmcheck.model.table import in_label_order
from kmcheck.model.text import counted
from kmcheck.reading.data import column_names
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.shared.refusal import Refusal

_CODES_SHOWN = 12


def holdings(survey: ColumnSurvey, column: int) -> str:
    """List each code of the column with its count: "1 (Alive) in 63 rows, 2 in 165 rows"."""
    counts, labels = survey.counts(column), survey.labels(column)
    shown = [
        f"{code[:40]}{f' ({label})' if (label := labels.label(code)) else ''} "
        f"in {counted(counts[code], 'row')}"
        for code in in_label_order(counts)[:_CODES_SHOWN]
    ]
    rest = len(counts) - len(shown)
    return ", ".join(shown) + (f" and {counted(rest, 'more code')}" if rest else "")


def on_code(refusal: Refusal, survey: ColumnSurvey, column: int) -> Refusal:
    """Add the column's codes to the refusal, and the flag that settles them if their words do."""
    choices = survey.choices
    cause = f"{refusal.cause}; the column holds {holdings(survey, column)}"
    if choices.event_value or choices.censored_value:
        return Refusal(f"{cause}: name them all", refusal.place)
    counts, labels = survey.counts(column), survey.labels(column)
    if advice := _by_meaning({labels.name(code): code for code in counts}):
        return Refusal(f"{cause}. By their meaning", refusal.place, advice)
    cause += ". Which is the event? Say so with --event-value CODE"
    if len(counts) > 2:
        cause += ", and name the censored with --censored-value CODE; both can be repeated"
        cause += "" if choices.causes else ". Competing causes need the estimator aalen_johansen"
    return Refusal(cause, refusal.place)


def _by_meaning(codes: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    """Return the flags that the codes' words call for. `codes` has each code under its words."""
    if (event := column_names.the_event_among(codes)) is None:
        return {}
    others = tuple(code for words, code in codes.items() if words != event)
    advice: dict[str, tuple[str, ...]] = {"event_value": (codes[event],)}
    return advice | ({"censored_value": others} if len(others) > 1 else {})
