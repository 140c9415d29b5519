"""Advise on a file whose columns of time and status do not have the usual names."""

from typing import NamedTuple

from kmcheck.reading.data import column_names
from kmcheck.reading.data.advice.codes import holdings
from kmcheck.reading.data.cells.status_codes import are_flags, flag_value
from kmcheck.reading.data.cells.text import code_of, first_few
from kmcheck.reading.data.columns import census, known_layouts
from kmcheck.reading.data.columns.roles import MissingColumns, named_columns
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.data.formats.header import find_column
from kmcheck.reading.shared.refusal import Alternative, Refusal, as_flags, flag

_MOST_CODES = 8  # Of a column that could be a status.
_STATUSES_SHOWN = 4
_OF_SUBJECTS = {"time", "event", "censor", "start_date", "end_date"}


class _Suggestion(NamedTuple):
    """What can be said of the time, or of the status: flags that settle it, or else a question."""

    flags: dict[str, str]
    remark: str = ""
    is_question: bool = False


def _asking(question: str) -> _Suggestion:
    return _Suggestion({}, question, is_question=True)


def on_columns(refusal: MissingColumns, survey: ColumnSurvey) -> Refusal:
    """Turn "there is no time column" into the flags to add, or into a question."""
    if not any(character.isalpha() for name in survey.header for character in name):
        return Refusal("there is no header; add a first line that names the columns: time,event")
    if not _OF_SUBJECTS.issuperset(refusal.roles):
        flags = " and ".join(f"{flag(role)} COLUMN" for role in refusal.roles)
        return Refusal(f"{refusal.cause}; add {flags}")
    if whole := _endpoints(survey) or _marked_groups(refusal, survey) or _bounds(refusal, survey):
        return whole
    time = _time(survey)
    status = _status(survey, time)
    remarks = [refusal.cause, *filter(None, (time.remark, status.remark))]
    advice = time.flags | status.flags
    if time.is_question or status.is_question or not advice:
        remarks += [f"By the names, the rest is {as_flags(advice)}"] if advice else []
        return Refusal(". ".join(remarks))
    return Refusal(". ".join([*remarks, "By their names"]), advice=advice)


def _free(survey: ColumnSurvey) -> list[int]:
    """Return the columns that no flag names."""
    taken = {find_column(survey.header, name) for name in named_columns(survey.choices).values()}
    return [index for index in survey.top if index not in taken and survey.header[index]]


def _endpoints(survey: ColumnSurvey) -> Refusal | None:
    """Offer each endpoint of a file with several, such as OS_MONTHS and PFS_MONTHS."""
    if named_columns(survey.choices).keys() & _OF_SUBJECTS:
        return None
    header, pairs = survey.header, list(known_layouts.endpoints(survey))
    if len(pairs) < 2 or not all(_is_plain_status(survey, status) for _, status in pairs):
        return None
    several = [
        Alternative(header[status], {"time": header[time], "event": header[status]})
        for time, status in pairs
    ]
    return Refusal(f"the file holds {len(pairs)} endpoints", alternatives=several)


def _marked_groups(refusal: Refusal, survey: ColumnSurvey) -> Refusal | None:
    """Advise --group-column for columns of times such as 6+ that stand side by side."""
    columns = list(survey.top)
    if named_columns(survey.choices) or len(columns) < 2 or not all(map(survey.numbers, columns)):
        return None
    if sum(map(survey.holds_marks, columns)) < 2:
        return None
    cause = f"{refusal.cause}. If each holds the times of one group"
    return Refusal(cause, advice={"group_column": tuple(survey.header)})


def _bounds(refusal: Refusal, survey: ColumnSurvey) -> Refusal | None:
    """Ask about two columns such as `lower` and `upper`, which may be the ends of intervals."""
    numeric = (survey.header[index] for index in _free(survey) if survey.numbers(index))
    if named_columns(survey.choices).keys() & _OF_SUBJECTS or not (
        ends := column_names.bounds_among(numeric)
    ):
        return None
    return Refusal(
        f"{refusal.cause}. If each event lies between {ends[0]} and {ends[1]}, name them with "
        "--left COLUMN --right COLUMN, and any delayed entry with --entry COLUMN. "
        "Otherwise name --time COLUMN and --event COLUMN"
    )


def _time(survey: ColumnSurvey) -> _Suggestion:
    """Suggest the flags for the time: one column, two that share it, start and stop, or dates."""
    choices, header = survey.choices, survey.header
    if choices.start_date and not choices.end_date:
        return _asking("Name the date of the event or censoring with --end-date COLUMN")
    if choices.end_date and not choices.start_date:
        return _asking("Name the date at which time is 0 with --start-date COLUMN")
    if choices.time or choices.start_date:
        return _Suggestion({})
    leaving = find_column(header, "exit")
    if (
        leaving is not None
        and find_column(header, "entry") is not None
        and survey.holds_times(leaving)
    ):
        return _Suggestion({"time": header[leaving]})
    free = _free(survey)
    possible = [header[index] for index in free if survey.might_hold_times(index)]
    if (usual := find_column(header, "time")) is not None and set(possible) <= {header[usual]}:
        return _Suggestion({})
    dates = [header[index] for index in free if survey.holds_dates(index)]
    times = [header[index] for index in free if survey.holds_times(index)]
    if flags := _in_two_columns(times, "time") or _start_and_stop(survey, times):
        return _Suggestion(flags)
    if len(times) == len(possible) == 1:
        return _Suggestion({"time": times[0]})
    if not possible and (flags := _from_dates(dates)):
        return _Suggestion(flags)
    question = "Which is the time" + (f", {first_few(possible)} or another" if possible else "")
    question += "? Name it with --time COLUMN"
    question += ", or name two dates with --start-date COLUMN --end-date COLUMN"
    if survey.named(column_names.is_last_contact):
        question += "; if the censored have theirs in another column, add --last-contact COLUMN"
    return _asking(question)


def _in_two_columns(columns: list[str], role: str) -> dict[str, str]:
    """Recognise a time of the event beside one of last contact, as in TCGA's files."""
    events = list(filter(column_names.is_event_time, columns))
    contacts = list(filter(column_names.is_last_contact, columns))
    if (len(events), len(contacts), len(columns)) != (1, 1, 2):
        return {}
    return {role: events[0], "last_contact": contacts[0]}


def _start_and_stop(survey: ColumnSurvey, times: list[str]) -> dict[str, str]:
    """Recognise start and stop columns. Unless some row starts at 0, they may be dates."""
    header = survey.header
    starts = [
        i for i in _free(survey) if column_names.is_entry(header[i]) and 0 in survey.numbers(i)
    ]
    stops = [
        header[index] for index in survey.named(column_names.is_finish) if survey.numbers(index)
    ]
    if len(starts) != 1 or len(stops) != 1 or set(times) - set(stops):
        return {}
    return {"time": stops[0], "entry": header[starts[0]]}


def _from_dates(dates: list[str]) -> dict[str, str]:
    """Recognise one date of origin, such as `enrolled`, with the date or dates of the end."""
    starts = list(filter(column_names.is_origin, dates))
    ends = [
        name for name in dates if name not in starts and "birth" not in column_names.words(name)
    ]
    if len(starts) != 1:
        return {}
    if len(ends) == 1 and (column_names.is_finish(ends[0]) or column_names.is_event_time(ends[0])):
        return {"start_date": starts[0], "end_date": ends[0]}
    both = _in_two_columns(ends, "end_date")
    return both and {"start_date": starts[0], **both}


def could_be_status(survey: ColumnSurvey, column: int) -> bool:
    """Whether a column may be a status, by its name and few values, or by the words it holds."""
    values, labels = survey.values(column), survey.labels(column)
    if not 0 < len(survey.codes(column)) <= _MOST_CODES or survey.holds_dates(column):
        return False
    said = {column_names.means_event(labels.name(value)) for value in values}
    are_names = said == {None} and len(values) > 2 and not survey.numbers(column)  # Of states, say.
    return said >= {True, False} or (
        column_names.is_status(survey.header[column]) and not are_names
    )


def _is_plain_status(survey: ColumnSurvey, column: int) -> bool:
    """Whether --event can be advised. Not so for 0 and 1 under `censored`: 1 may be either."""
    codes = survey.codes(column)
    numbered = any(":" in code for code in codes)
    return numbered or not (are_flags(codes) and column_names.says_spared(survey.header[column]))


def _status(survey: ColumnSurvey, time: _Suggestion) -> _Suggestion:
    """Suggest the flags for the status, given those for the time."""
    choices, header = survey.choices, survey.header
    if choices.event or choices.censor or find_column(header, "event") is not None:
        return _Suggestion({})
    time_name = time.flags.get("time", choices.time or "time")
    times = {find_column(header, name) for name in (time_name, *time.flags.values())}
    free = [index for index in _free(survey) if index not in times]
    if flags := census.census_flags(survey, time_name):
        return _Suggestion(flags)
    if counts := _counts_per_time(survey, free):
        return counts
    paired = [status for own, status in known_layouts.endpoints(survey) if own in times]
    statuses = paired or [index for index in free if could_be_status(survey, index)]
    if not statuses:
        implied = "last_contact" in time.flags or choices.implies_status()
        marked = any(survey.holds_marks(index) for index in times if index is not None)
        return (
            _Suggestion({}) if implied or marked else _asking(_no_status(survey, free, time_name))
        )
    held = "; ".join(f"{header[i]} holds {holdings(survey, i)}" for i in statuses[:_STATUSES_SHOWN])
    if len(statuses) == 1 and _is_plain_status(survey, statuses[0]):
        plain = survey.codes(statuses[0]) == {"0", "1"}
        is_open = time.is_question and len(survey.codes(statuses[0])) > 2  # It will be asked next.
        remark = f"Column {held}" if is_open else ""
        remark = f"Column {held}, with 1 for an event" if plain else remark
        return _Suggestion({"event": header[statuses[0]]}, remark)
    return _asking(
        f"Column {held}. Name the status with --event COLUMN if 1 means an event, "
        "or with --censor COLUMN if 1 means censored"
    )


def _counts_per_time(survey: ColumnSurvey, free: list[int]) -> _Suggestion | None:
    """Recognise a column of deaths beside one of censorings.

    If each row has 1 in just one of them, the rows are subjects and the deaths are the status.
    """
    header = survey.header
    events = [i for i in free if column_names.counts_events(header[i]) and survey.numbers(i)]
    censored = [i for i in free if column_names.counts_censored(header[i]) and survey.numbers(i)]
    if len(events) != 1 or len(censored) != 1:
        return None
    rows = zip(survey.top[events[0]], survey.top[censored[0]], strict=True)
    pairs = {tuple(flag_value(code_of(cell)) or 0 for cell in row) for row in rows}
    if pairs <= {(0, 1), (1, 0)}:
        return _Suggestion({"event": header[events[0]]})
    if len({max(pair) for pair in pairs} - {0}) < 2 or all(a == b for a, b in pairs):
        return None
    flags = {"events": header[events[0]], "censored": header[censored[0]]}
    if column_names.is_count(flags["events"]) and all(n and flag <= 1 for n, flag in pairs):
        return _asking(
            f"If {flags['events']} and {flags['censored']} both count subjects, name them with "
            f"--events COLUMN --censored COLUMN. If {flags['censored']} is a status, name it with "
            "--event COLUMN or --censor COLUMN, and the count with --weight COLUMN"
        )
    return _Suggestion({role: name for role, name in flags.items() if name != role})


def _no_status(survey: ColumnSurvey, free: list[int], time: str) -> str:
    """Ask for the status. Mention --all-events unless a column or an empty time contradicts it."""
    question = "Name the status with --event COLUMN (or --censor COLUMN, if 1 means censored)"
    flags = [survey.header[index] for index in free if are_flags(survey.codes(index))]
    if flags:
        return f"{question}; those with two values such as 0 and 1 are {first_few(flags)}"
    if any(set(survey.numbers(index)) == {1, 2} for index in free):
        return question
    column = find_column(survey.header, time)
    if column is not None and any(map(survey.is_blank, survey.top.get(column, ()))):
        return (
            f"{question}. If {time} is empty for those without an event, name the time at which "
            "they were last seen with --last-contact COLUMN"
        )
    return f"{question}. If there is none because nobody is censored, say so with --all-events"
