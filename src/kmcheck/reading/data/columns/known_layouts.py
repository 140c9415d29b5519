"""Recognise the files that say themselves how to read them: ADaM, cBioPortal, Prism, Stata.

A layout is taken only where the flags and the usual names give no reading, and it has just one.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, pairwise

from kmcheck.model.text import counted
from kmcheck.reading.data import column_names
from kmcheck.reading.data.cells.status_codes import are_flags
from kmcheck.reading.data.cells.text import code_of, missing_texts, text_of
from kmcheck.reading.data.choices import DAYS_IN, DataChoices, with_advice
from kmcheck.reading.data.columns import census, reshaping
from kmcheck.reading.data.columns.roles import (
    ColumnLayout,
    MissingColumns,
    assign_roles,
    named_columns,
)
from kmcheck.reading.data.columns.survey import ColumnSurvey, as_number
from kmcheck.reading.data.formats.header import find_column, require_column
from kmcheck.reading.data.formats.sheet import DataSheet
from kmcheck.reading.shared.refusal import Alternative, Refusal


def recognise_layout(sheet: DataSheet, choices: DataChoices) -> ColumnSurvey:
    """Survey the sheet with a subject in each row, and with all the choices that it settles."""
    if sheet.is_list and "group" in sheet.header:
        choices = replace(choices, group=choices.group or "group")
    if choices.fill_down:
        filled = [require_column(sheet.header, name) for name in choices.fill_down]
        sheet = reshaping.filled_down(sheet, filled)
    survey = ColumnSurvey(sheet, choices)
    if choices.alive:
        survey = census.as_counts_per_time(survey)
    elif flags := _census_under_other_flags(survey):
        settled = with_advice(replace(choices, censored=None), flags)
        survey = census.as_counts_per_time(ColumnSurvey(sheet, settled))
    elif _lacks_status(survey):
        recognised = (layout(survey) for layout in (_adam, _cbioportal, _prism, _marks_and_status))
        survey = next(filter(None, recognised), survey)
    if survey.choices.group_column:
        survey = _stacked(survey)
    if len(choices.stratum) > 1:
        survey = _with_one_stratum(survey)
    return _with_periods(_with_cbioportal_codes(survey))


def _census_under_other_flags(survey: ColumnSurvey) -> dict[str, str]:
    """Recognise a census whose living are given as --censored, or passed over by --all-events.

    Counted as censored at every time, 20 animals would be 120. The rows of a file with
    --all-events stay subjects if they can be: if the number alive falls by one in each.
    """
    choices = survey.choices
    if choices.censored and column_names.counts_alive(choices.censored):
        return census.census_flags(survey, choices.time or "time")
    if choices.all_events and not (choices.events or choices.weight):
        flags = census.census_flags(survey, choices.time or "time")
        if flags and not _counts_down(survey, require_column(survey.header, flags["alive"])):
            return flags
    return {}


def _counts_down(survey: ColumnSurvey, column: int) -> bool:
    """Whether a column falls by one from each row to the next, but where a new group starts."""
    numbers = [as_number(cell) or 0 for cell in survey.top[column]]
    by_one = all(after == before - 1 or after > before for before, after in pairwise(numbers))
    return by_one or survey.numbers_rows(column)


def _lacks_status(survey: ColumnSurvey) -> bool:
    """Whether the flags and the usual names leave the file without a status."""
    choices = survey.choices
    if survey.sheet.is_list or choices.implies_status() or choices.group_column:
        return False
    try:
        return not assign_roles(survey.header, choices).form.has_status
    except MissingColumns:
        return not named_columns(choices).keys() & {"left", "right", "start", "end", "events"}


def _adding(survey: ColumnSurvey, note: str | None, **settled: object) -> ColumnSurvey:
    """Return the survey with more choices settled, and note that for the user."""
    survey.sheet.notes.extend([note] if note else [])
    return ColumnSurvey(survey.sheet, with_advice(survey.choices, settled))


def _adam(survey: ColumnSurvey) -> ColumnSurvey | None:
    """Recognise ADaM by its columns AVAL and CNSR. Several endpoints in it are refused."""
    choices = survey.choices
    time, censor = find_column(survey.header, "AVAL"), find_column(survey.header, "CNSR")
    if time is None or censor is None:
        return None
    if several := adam_parameters(survey):
        raise Refusal(f"this ADaM file holds {len(several)} endpoints", alternatives=several)
    settled = {} if choices.time or choices.start_date else {"time": survey.header[time]}
    settled |= {} if choices.event or choices.censor else {"censor": survey.header[censor]}
    return _adding(survey, "read as ADaM, in which a CNSR of 0 is an event", **settled)


def adam_parameters(survey: ColumnSurvey) -> list[Alternative]:
    """List the endpoints among the rows that are kept, if several would go into one curve."""
    code, title = find_column(survey.header, "PARAMCD"), find_column(survey.header, "PARAM")
    column = title if code is None else code
    if column is None or find_column(survey.header, survey.choices.group or "?") in {
        code,
        title,
    } - {None}:
        return []
    if len(counts := survey.counts(column)) < 2:
        return []
    pairs = set(survey.rows([column, column if title is None else title]))
    titles = {text_of(value): text_of(words) for value, words in pairs}
    name = survey.header[column]
    return [
        Alternative(f"{titles[value]}, {counted(rows, 'row')}", {"where": (f"{name}={value}",)})
        for value, rows in counts.items()
    ]


def endpoints(survey: ColumnSurvey) -> Iterator[tuple[int, int]]:
    """Yield the columns of time and status that are named alike, as OS_MONTHS and OS_STATUS are."""
    header = survey.header
    for time in filter(survey.holds_times, survey.top):
        if not (endpoint := column_names.endpoint_of(header[time])):
            continue
        for status, name in enumerate(header):
            alike = (
                column_names.endpoint_of(name) == endpoint
                and status != time
                and not column_names.is_time(name)
            )
            if alike and (column_names.is_status(name) or are_flags(survey.codes(status))):
                yield time, status


def _is_cbioportal(time: str, status: str) -> bool:
    """Whether two columns are named as cBioPortal names them: OS_MONTHS and OS_STATUS."""
    endpoint = column_names.endpoint_of(time)
    suffixes = "months" in column_names.words(time) and "status" in column_names.words(status)
    return suffixes and bool(endpoint) and endpoint == column_names.endpoint_of(status)


def _cbioportal(survey: ColumnSurvey) -> ColumnSurvey | None:
    """Recognise a clinical file of cBioPortal in which just one endpoint can be meant."""
    choices, header = survey.choices, survey.header
    if choices.censor or choices.start_date:
        return None
    pairs = [
        (header[time], header[status])
        for time, status in endpoints(survey)
        if find_column(header, choices.time or header[time]) == time
        and find_column(header, choices.event or header[status]) == status
    ]
    if len(pairs) != 1 or not _is_cbioportal(*pairs[0]):
        return None
    [(time, status)] = pairs
    return _adding(survey, "read as a clinical file of cBioPortal", time=time, event=status)


def _with_cbioportal_codes(survey: ColumnSurvey) -> ColumnSurvey:
    """Settle cBioPortal's status codes, and let its patients without the endpoint be dropped.

    Its older files have the bare words DECEASED and LIVING, where newer ones have 1:DECEASED.
    """
    choices = survey.choices
    if not (choices.time and choices.event and _is_cbioportal(choices.time, choices.event)):
        return survey
    survey = _adding(survey, None, drop_blank=True)
    if not (choices.event_value or choices.censored_value):
        codes = survey.counts(require_column(survey.header, choices.event))
        if len(codes) == 2 and ":" not in "".join(codes):
            event = column_names.the_event_among(codes)
            return _adding(survey, None, event_value=(event,) if event else ())
    return survey


def _time_beside(survey: ColumnSurvey, groups: list[int]) -> str | None:
    """Return the column of times that goes with these groups' columns, if there is just one."""
    times = [index for index in survey.named(column_names.is_time) if index not in groups]
    return survey.choices.time or (survey.header[times[0]] if len(times) == 1 else None)


def _prism(survey: ColumnSurvey) -> ColumnSurvey | None:
    """Recognise Prism's layout: a time, then 1 or 0 in the column of the subject's group."""
    choices = survey.choices
    if named_columns(choices).keys() - {"time"} or not (name := _time_beside(survey, [])):
        return None
    time = require_column(survey.header, name)
    groups = [index for index in survey.top if index > time]
    if len(groups) < 2 or not all(survey.codes(index) <= {"0", "1"} for index in groups):
        return None
    filled = [sum(not survey.is_blank(cell) for cell in row) for row in survey.rows(groups)]
    headings = tuple(survey.header[index] for index in groups)
    if any(map(column_names.is_status, headings)) or 2 * filled.count(1) <= len(filled):
        return None
    note = "read as Prism lays it out: a column for each group, in which 1 is an event"
    return _adding(survey, note, time=name, group_column=headings)


def _stacked(survey: ColumnSurvey) -> ColumnSurvey:
    """Stack the groups' columns. They hold statuses if there is a column of times, else times."""
    groups = [require_column(survey.header, name) for name in survey.choices.group_column]
    time = _time_beside(survey, groups)
    if not time and all(are_flags(survey.codes(index)) for index in groups):
        raise Refusal("the groups' columns hold a status; name the times with --time COLUMN")
    sheet = reshaping.stacked(survey.sheet, groups, survey.is_blank)
    cells, headings = sheet.header[-2:]
    choices = replace(survey.choices, group_column=(), group=headings, time=time or cells)
    return ColumnSurvey(sheet, replace(choices, event=cells) if time else choices)


def _with_one_stratum(survey: ColumnSurvey) -> ColumnSurvey:
    """Combine the columns of several --stratum flags into one."""
    strata = [require_column(survey.header, name) for name in survey.choices.stratum]
    missing = missing_texts(survey.choices.missing)
    sheet = reshaping.combined(survey.sheet, strata, lambda cell: code_of(cell) in missing)
    return ColumnSurvey(sheet, replace(survey.choices, stratum=(sheet.header[-1],)))


def time_unit(layout: ColumnLayout, survey: ColumnSurvey) -> str | None:
    """Return the unit of the times as read, such as "months", if the flags or the file state it."""
    choices = survey.choices
    if choices.unit:
        return choices.unit.lower() if choices.unit.lower() in DAYS_IN else None
    if choices.start_date:
        return choices.dates_in or "days"
    return own_unit(layout, survey)


def own_unit(layout: ColumnLayout, survey: ColumnSurvey) -> str | None:
    """Return the unit of the file's times, as the time column's name or ADaM's AVALU states it."""
    name = layout.name("time") if "time" in layout.columns else ""
    stated = find_column(survey.header, "AVALU") if name.upper() == "AVAL" else None
    said = (
        [name] if stated is None else [text_of(row[0]) for row in islice(survey.rows([stated]), 1)]
    )
    return column_names.unit_of(" ".join(said))


def _marks_and_status(survey: ColumnSurvey) -> ColumnSurvey | None:
    """Find the status beside times such as 6+. The marks alone need not tell all censorings."""
    time = find_column(survey.header, survey.choices.time or "time")
    statuses = survey.named(
        lambda name: column_names.is_status(name) and not column_names.says_spared(name)
    )
    flags = [index for index in statuses if index != time and are_flags(survey.codes(index))]
    if time is None or len(flags) != 1 or not survey.holds_marks(time):
        return None
    return _adding(survey, None, event=survey.header[flags[0]])


def _with_periods(survey: ColumnSurvey) -> ColumnSurvey:
    """Settle what Stata's dates count: a monthly date is a number that only its format explains."""
    choices, periods = survey.choices, survey.sheet.periods
    if not periods or not choices.start_date or choices.dates_in:
        return survey
    dates = (choices.start_date, choices.end_date, choices.entry_date, choices.last_contact)
    units = {
        name: periods.get(require_column(survey.header, name), "days") for name in dates if name
    }
    if len(set(units.values())) > 1:
        told = ", ".join(f"{name} counts {unit}" for name, unit in units.items())
        raise Refusal(f"the dates are of different kinds: {told}")
    unit = units[choices.start_date]
    return survey if unit == "days" else _adding(survey, None, dates_in=unit)
