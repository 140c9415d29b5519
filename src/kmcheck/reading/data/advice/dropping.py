"""Advise on rows that cannot be used. Leaving them out is often the worst thing to do."""

from collections import Counter

from kmcheck.model.text import counted
from kmcheck.reading.data import column_names
from kmcheck.reading.data.cells.text import first_few
from kmcheck.reading.data.columns.roles import ColumnLayout
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.data.rows.faults import NO_ENDPOINT, FaultyRow, LostRows
from kmcheck.reading.shared.refusal import Refusal

# Dropping is one-sided if it takes this much more of one outcome than of the other, or if the
# difference is this many standard errors, and rests on at least so many rows.
_SHARE, _STANDARD_ERRORS, _FEWEST = 0.2, 2, 3
_MOST_LOST = 1 / 3  # If more rows than this are faulty, the reading is more likely at fault.


def one_sided(losses: LostRows) -> str | None:
    """Say what dropping the faulty rows would take, if that would bias the curve."""
    lost, every = losses.lost, losses.lost + losses.kept
    if (unknown := lost[None] + losses.blank) and bool(every[True]) != bool(every[False]):
        left = "an event" if every[True] else "censored"
        return f"{counted(unknown, 'row')} without a status, when every other row is {left}"
    if not (every[True] and every[False] and (known := lost[True] + lost[False])):
        return None
    gap = abs(lost[True] / every[True] - lost[False] / every[False])
    share = known / (every[True] + every[False])
    error = (share * (1 - share) * (1 / every[True] + 1 / every[False])) ** 0.5
    if gap < _SHARE and (known < _FEWEST or gap <= _STANDARD_ERRORS * error):
        return None
    return (
        f"{lost[False]:,} of the {every[False]:,} censored rows "
        f"and {lost[True]:,} of the {every[True]:,} events"
    )


def warnings(losses: LostRows) -> list[str]:
    """Warn if --drop-invalid has removed mostly one outcome."""
    taken = one_sided(losses)
    return [f"the curve is likely to be biased: --drop-invalid removed {taken}"] if taken else []


def on_faulty_row(
    first: FaultyRow, losses: LostRows, layout: ColumnLayout, survey: ColumnSurvey
) -> Refusal:
    """Refuse the file at its first faulty row, advising --drop-invalid only if it is harmless."""
    cause, place = first.fault.cause, first.place
    lost = losses.lost.total()
    is_empty = first.fault.kind == "missing" or first.fault == NO_ENDPOINT
    if is_empty and (mended := _on_missing(first, losses, layout, survey)):
        return mended
    if taken := one_sided(losses):
        return Refusal(f"{cause}; correct such rows, as leaving them out would take {taken}", place)
    rows = sum(losses.by_cause.values())
    told = f"{cause}; {counted(rows, 'row')} of {rows + losses.kept.total():,} cannot be used"
    too_many = lost > _MOST_LOST * (lost + losses.kept.total())
    if losses.legible or too_many or not losses.kept.total() or layout.form.name == "per time":
        return Refusal(f"{told}: correct the file or the flags", place)
    return Refusal(f"{told}. To leave them out and count them", place, {"drop_invalid": True})


def _on_missing(
    first: FaultyRow, losses: LostRows, layout: ColumnLayout, survey: ColumnSurvey
) -> Refusal | None:
    """Recognise empty cells that mean something: censored, still followed, or as above."""
    role, cause = first.fault.role, first.fault.cause
    if role == "event" or first.fault == NO_ENDPOINT:
        if "event" in layout.columns and losses.kept[True] and not losses.kept[False]:
            cause += ", and every status that is given is an event. If an empty cell means "
            return Refusal(f"{cause}censored, say so with --censored-value ''", first.place)
    elif role in ("time", "end_date") and layout.form.is_of_subjects:
        mostly_censored = losses.lost[False] > max(losses.lost[True], losses.kept[False])
        if mostly_censored and not survey.choices.has_open_ends():
            return _on_open_ends(first, layout, survey)
    elif role in ("group", "stratum") and _heads_its_rows(survey, layout.columns[role]):
        cause += ". Each label stands once, above empty cells. If it holds for those too"
        return Refusal(cause, first.place, {"fill_down": (layout.name(role),)})
    return None


def _on_open_ends(first: FaultyRow, layout: ColumnLayout, survey: ColumnSurvey) -> Refusal:
    """Ask when follow-up ended for the censored, whose times are missing."""
    cause = f"{first.fault.cause}, as it is for most or all of the censored"
    dated = first.fault.role == "end_date"
    holds_times = survey.holds_dates if dated else survey.numbers
    contacts = [
        survey.header[index]
        for index in survey.named(column_names.is_last_contact)
        if index not in layout.columns.values() and holds_times(index)
    ]
    end = layout.name("end_date" if dated else "time")
    if len(contacts) == 1 and column_names.unit_of(contacts[0]) == column_names.unit_of(end):
        return Refusal(f"{cause}. To take theirs", first.place, {"last_contact": contacts[0]})
    cause += ". When did their follow-up end? Name a column with --last-contact COLUMN"
    cause += f" ({first_few(contacts)}?)" if contacts else ""
    if dated:
        cause += ", or give the day on which the data were drawn with --cutoff-date YYYY-MM-DD"
    return Refusal(cause, first.place)


def _heads_its_rows(survey: ColumnSurvey, column: int) -> bool:
    """Whether each label stands once above empty cells, as merged cells are saved as text."""
    cells = survey.top.get(column, ())
    labels = Counter(cell for cell in cells if not survey.is_blank(cell))
    starts = bool(cells) and not survey.is_blank(cells[0])
    return starts and set(labels.values()) == {1} and 2 * len(labels) <= len(cells)
