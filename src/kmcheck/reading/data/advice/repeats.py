"""Advise on a subject whose rows overlap in time, and who would so be counted twice."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice

from kmcheck.reading.data import column_names
from kmcheck.reading.data.cells.text import DataCell, first_few, text_of
from kmcheck.reading.data.columns import known_layouts
from kmcheck.reading.data.columns.roles import ColumnLayout
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.data.rows.repeated_ids import Overlap
from kmcheck.reading.shared.refusal import Refusal

_ROWS_COMPARED = 50_000
_MOST_KINDS = 12  # Of rows for one subject, such as endpoints.

CellsByColumn = dict[int, DataCell]


def on_overlap(
    overlap: Overlap, column: int, layout: ColumnLayout, survey: ColumnSurvey
) -> Refusal:
    """Refuse the overlap, with its likely cause: endpoints, duplicates or start–stop rows."""
    unit, header = survey.sheet.unit, survey.header
    place = f"{unit} {overlap.second}, column {header[column]}"
    cause = f"subject {overlap.name} is also at {unit} {overlap.first}, and the follow-up overlaps"
    if several := known_layouts.adam_parameters(survey):
        return Refusal(f"{cause}: there are {len(several)} endpoints", place, alternatives=several)
    used = [index for role, index in layout.columns.items() if role != "id"]
    subjects = _repeated(survey, column, sorted({*survey.top, *used, column}))
    if subjects and all(_distinct(rows, used) == 1 for rows in subjects):
        cause += ". The rows of each subject agree; to count them once"
        return Refusal(cause, place, {"drop_duplicates": True})
    telling = [
        index
        for index in survey.top
        if index not in used and all(_distinct(rows, [index]) == len(rows) for rows in subjects)
    ]
    starts = [header[i] for i in telling if column_names.is_entry(header[i]) and survey.numbers(i)]
    if len(starts) == 1 and "time" in layout.columns and "entry" not in layout.columns:
        return Refusal(f"{cause}. If each row starts at {starts[0]}", place, {"entry": starts[0]})
    kinds = [header[index] for index in telling if len(survey.values(index)) <= _MOST_KINDS]
    cause += ". Keep one row for each subject with --where COLUMN=VALUE"
    cause += f" (the rows differ in {first_few(kinds, 4)})" if kinds else ""
    if not kinds or "group" in layout.columns:
        cause += "; only if they are separate subjects, as two eyes are, add --allow-repeated-ids"
    return Refusal(cause, place)


def _repeated(
    survey: ColumnSurvey, column: int, columns: Sequence[int]
) -> list[list[CellsByColumn]]:
    """Return the rows of each subject who has several, among the first rows of the file."""
    by_id = defaultdict(list)
    for cells in islice(survey.rows(columns), _ROWS_COMPARED):
        row = dict(zip(columns, cells, strict=True))
        by_id[text_of(row[column])].append(row)
    return [rows for name, rows in by_id.items() if name and len(rows) > 1]


def _distinct(rows: list[CellsByColumn], columns: Sequence[int]) -> int:
    """Count the rows that differ in these columns."""
    return len({tuple(text_of(row[index]) for index in columns) for row in rows})
