"""Find what in a file that was read could change the curve, though no flag speaks of it."""

import math
from collections.abc import Callable, Iterator
from operator import le, lt
from statistics import median
from typing import NamedTuple

from kmcheck.reading.data import column_names
from kmcheck.reading.data.advice.columns import could_be_status
from kmcheck.reading.data.cells.dates import are_years
from kmcheck.reading.data.cells.text import code_of, first_few
from kmcheck.reading.data.choices import DAYS_IN
from kmcheck.reading.data.columns import known_layouts
from kmcheck.reading.data.columns.roles import ColumnLayout
from kmcheck.reading.data.columns.survey import ColumnSurvey, as_number
from kmcheck.reading.data.formats.header import find_column

_OF_OTHER_FORMS = ("event", "events", "censored", "left", "right")
_FEWEST_TIMES = 15  # With fewer, one column may lie below another by chance.
_ROWS_FOR_EACH_SEQUEL = 5  # If one row in so many starts where the last ended, that is no chance.
_FEWEST_TOTALS = 4  # Fewer rows, or a smaller sum, may add up to one number by chance.
_POPULATIONS = ("ITTFL", "FASFL", "SAFFL", "PPROTFL", "ANL01FL")

_Order = Callable[[float, float], bool]


class Doubt(NamedTuple):
    """A remark on the file. A grave one is shown as a warning, and any other as a note."""

    text: str
    grave: bool = False


def doubts(layout: ColumnLayout, survey: ColumnSurvey, *, has_id: bool) -> Iterator[Doubt]:
    """Yield all doubts about the columns that were used and those that were not."""
    filtered = {find_column(survey.header, asked.column) for asked in survey.choices.conditions()}
    used = {*layout.columns.values(), *filtered}
    unused = [index for index, name in enumerate(survey.header) if name and index not in used]
    yield from filter(None, (_on_column(index, layout, survey) for index in unused))
    if layout.form.is_of_subjects:
        yield from _on_statuses(unused, layout, survey)
        yield from _on_pairing(unused, layout, survey)
        yield from _on_times(unused, layout, survey)
        yield from _on_adam(unused, survey)
    if {"time", "events", "censored"} <= layout.columns.keys():
        yield from _on_running_totals(layout, survey)
    if "time" in layout.columns:
        yield from _on_scale(layout, survey)
    if {"time", "entry"} <= layout.columns.keys() and not has_id:
        yield from _on_spells(layout, survey)


def _on_column(column: int, layout: ColumnLayout, survey: ColumnSurvey) -> Doubt | None:
    """Doubt an unused column that is named as a count, a census, an entry, a weight or a group."""
    name = survey.header[column]
    unused = f"column {name} is not used"
    wanted = {role for role in layout.form.takes if role not in layout.columns}
    if "weight" in wanted and column_names.is_count(name) and _could_be_counts(survey, column):
        counts = "if it says how many subjects a row stands for"
        return Doubt(f"{unused}, so each row is one subject; {counts}, add --weight {name}", True)
    counts_living = column_names.counts_alive(name) and max(survey.numbers(column), default=0) > 1
    if counts_living and not layout.form.has_status:
        census = "if the rows count those still alive at each time"
        return Doubt(f"{unused}, so each row is one subject; {census}, name it with --alive", True)
    if "entry" in layout.form.takes and (late := _on_entry(column, layout, survey)):
        return late
    if "weight" in wanted and column_names.is_weight(name):
        return Doubt(f"{unused}; if it holds case weights, not body weights, name it with --weight")
    if "group" in wanted and column_names.is_group(name) and len(survey.values(column)) > 1:
        return Doubt(f"{unused}; --group {name} would use it")
    if "stratum" in wanted and code_of(name) == "stratum":
        return Doubt(f"{unused}; --stratum {name} would use it")
    if code_of(name) in _OF_OTHER_FORMS and not (
        layout.form.is_of_subjects and could_be_status(survey, column)
    ):
        return Doubt(unused)
    return None


def _could_be_counts(survey: ColumnSurvey, column: int) -> bool:
    """Whether its values could be weights that matter: not all 1, negative, or row numbers."""
    numbers = set(survey.numbers(column))
    return bool(numbers - {1}) and min(numbers) >= 0 and not survey.numbers_rows(column)


def _on_entry(column: int, layout: ColumnLayout, survey: ColumnSurvey) -> Doubt | None:
    """Doubt an unused column that may be the time of delayed entry, such as `tstart`."""
    name = survey.header[column]
    role = "left" if "left" in layout.columns else "time"
    if role not in layout.columns or not any(numbers := survey.numbers(column)):
        return None
    if "entry" in layout.columns:
        if (
            role == "time"
            and column_names.is_finish(name)
            and not column_names.is_finish(layout.name(role))
        ):
            scale = "the time must be on the scale of the entry, not counted from it"
            return Doubt(f"column {name} is not used, though {scale}; see --time", True)
        return None
    unused = f"column {name} is not used, so all are at risk from time 0"
    if column_names.is_entry(name) and not are_years(numbers):
        if role == "time" and not _mostly_precedes(survey, column, layout.columns[role]):
            above = f"it is mostly above {layout.name(role)}"
            return Doubt(
                f"{unused}; {above}, so as an entry it would need a --time on its own scale"
            )
        return Doubt(f"{unused}; if they are only from then on, name it with --entry", True)
    if _always_precedes(survey, column, layout.columns[role], le if role == "left" else lt):
        never = f"it is never above {layout.name(role)}"
        return Doubt(f"{unused}; {never}, so see --entry if entry is delayed")
    return None


def _mostly_precedes(survey: ColumnSurvey, column: int, time: int) -> bool:
    """Whether a column is at most the time in most rows. An age beside years on study is not."""
    pairs = list(zip(survey.top[column], survey.top.get(time, ()), strict=False))
    later = sum((as_number(own) or 0) > (as_number(end) or math.inf) for own, end in pairs)
    return 2 * later <= len(pairs)


def _always_precedes(survey: ColumnSurvey, column: int, time: int, precedes: _Order) -> bool:
    """Whether a column is below the time in each row, though it is not small."""
    times = survey.numbers(time)
    if len(times) < _FEWEST_TIMES or max(survey.numbers(column)) <= median(times):
        return False
    pairs = zip(survey.top[column], survey.top.get(time, ()), strict=False)
    numbers = (tuple(map(as_number, pair)) for pair in pairs)
    return all(own is not None and end is not None and precedes(own, end) for own, end in numbers)


def _on_statuses(unused: list[int], layout: ColumnLayout, survey: ColumnSurvey) -> Iterator[Doubt]:
    """Doubt unused columns that look like a status."""
    found = [survey.header[index] for index in unused if could_be_status(survey, index)]
    if found:
        told = f"column {found[0]} looks" if len(found) == 1 else f"columns {first_few(found)} look"
        text = f"{told} like a status, but "
        if layout.status is None:
            yield Doubt(f"{text}none is used; see --event and --censor", True)
        else:
            yield Doubt(f"{text}only {survey.header[layout.status]} is used")


def _on_pairing(unused: list[int], layout: ColumnLayout, survey: ColumnSurvey) -> Iterator[Doubt]:
    """Doubt one endpoint's time with another's status, as ptime and death in R's mgus2.

    Files set each status beside its time, and on the same side of it.
    """
    time, status, header = layout.columns.get("time"), layout.status, survey.header
    if time is None or status is None or abs(time - status) == 1:
        return
    for side in (1, -1):
        own_status, own_time = time + side, status - side
        if not {own_status, own_time} <= set(unused) & survey.top.keys():
            continue
        if could_be_status(survey, own_status) and survey.holds_times(own_time):
            yield Doubt(
                f"{header[time]} and {header[status]} may be of different endpoints: by their "
                f"places, {header[time]} goes with {header[own_status]}, and {header[status]} "
                f"with {header[own_time]}",
                grave=True,
            )
            return


def _on_times(unused: list[int], layout: ColumnLayout, survey: ColumnSurvey) -> Iterator[Doubt]:
    """Doubt the column called `time` if the status had to be named and other times are there."""
    choices = survey.choices
    if "time" not in layout.columns or choices.time or not (choices.event or choices.censor):
        return
    if others := [survey.header[index] for index in unused if survey.might_hold_times(index)]:
        yield Doubt(
            f"{layout.name('time')} is taken as the time, not {first_few(others)}; see --time"
        )


def _on_adam(unused: list[int], survey: ColumnSurvey) -> Iterator[Doubt]:
    """Doubt ADaM rows of several endpoints, or with a population flag that is not always Y."""
    if find_column(survey.header, "PARAMCD") in unused and (
        several := known_layouts.adam_parameters(survey)
    ):
        pooled = f"the rows of {len(several)} endpoints are pooled"
        yield Doubt(f"{pooled}; keep one with --where PARAMCD=VALUE", True)
    for name in _POPULATIONS:
        column = find_column(survey.header, name)
        if column in unused and {code_of(cell) for cell in survey.top.get(column, ())} > {"y"}:
            by_words = (
                ", unless a title or label names that set"
                if survey.choices.selects_by_words
                else ""
            )
            yield Doubt(f"rows are read whatever their {name}{by_words}; see --where")


def _on_scale(layout: ColumnLayout, survey: ColumnSurvey) -> Iterator[Doubt]:
    """Doubt --unit on times that are not in days, and times that look like calendar years."""
    name, choices = layout.name("time"), survey.choices
    unit = known_layouts.own_unit(layout, survey) if choices.time_divisor() != 1 else None
    if unit not in (None, "days") and str(choices.unit).lower() in DAYS_IN:
        yield Doubt(f"{name} seems to be in {unit}, but --unit takes it for days", True)
    dated = column_names.words(name) & {"year", "yr", "date"} and "entry" not in layout.columns
    if dated and are_years(survey.numbers(layout.columns["time"])):
        yield Doubt(f"{name} seems to hold calendar years, not durations; see --start-date", True)


def _on_running_totals(layout: ColumnLayout, survey: ColumnSurvey) -> Iterator[Doubt]:
    """Doubt counts per time that may be a census, as 0 and 20, 2 and 18, 5 and 15 may."""
    events, censored = (survey.top.get(layout.columns[role], ()) for role in ("events", "censored"))
    pairs = zip(events, censored, strict=False)
    sums = [(as_number(dead) or 0) + (as_number(rest) or 0) for dead, rest in pairs]
    is_fixed = len(sums) >= _FEWEST_TOTALS and len(set(sums)) == 1 and sums[0] >= _FEWEST_TOTALS
    name = layout.name("censored")
    if is_fixed or column_names.counts_alive(name):
        yield Doubt(
            f"those in column {name} are read as leaving at that time; if they are still followed, "
            "name the column with --alive in place of --censored",
            grave=True,
        )


def _on_spells(layout: ColumnLayout, survey: ColumnSurvey) -> Iterator[Doubt]:
    """Doubt a file without ids in which many rows start where the one above ends."""
    entries, times = (survey.top.get(layout.columns[role], ()) for role in ("entry", "time"))
    following = sum(time == entry for time, entry in zip(times, entries[1:], strict=False))
    is_common = following > 1 and _ROWS_FOR_EACH_SEQUEL * following >= len(times)
    if is_common and not survey.choices.allow_repeated_ids:
        yield Doubt(
            "many rows start where the one above ends, yet each counts as a subject in N and in "
            "follow-up; if they continue a subject, name its column with --id",
            grave=True,
        )
