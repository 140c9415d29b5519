"""Tables that are data sets and no reports: a listing of subjects, and a program's file of results.

Both have a column that flags each row as an event or as censored, which counts nothing.
"""

import re
from dataclasses import replace

from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import is_result

LISTS_SUBJECTS = "its table lists single subjects, and is no curve; give such data with --data"
_SUBJECT_ID = re.compile(r"(?i)(?:u?subj(?:ect)?|patient|participant|pt)[ ._]?(?:id|no\.?|number)?")
# What a listing of subjects may have a column for, beside their times and traits.
_OF_ONE_SUBJECT = {"events", "deaths", "censored", "event_kind", "censoring_kind", "follow_up"}
# Fewer rows of 0 and 1 may be counts.
_FEWEST_SUBJECTS = 3


def as_data_set(grid: Grid) -> Grid:
    """Return a grid with what its kind of data set means. Any other grid is returned as it is."""
    rows = [row for row in grid.rows if row]
    first = next((at for at, row in enumerate(rows) if any(map(_holds_a_number, row[1:]))), 0)
    header = [cell for row in rows[:first] for cell in row if len(row) > 1]
    if _lists_subjects(header, rows[first:]):
        return replace(grid, cells=tuple(replace(c, doubt=LISTS_SUBJECTS) for c in grid.cells))
    columns = {cell.text: cell.column for cell in header}
    if "_CENSOR_" in columns:  # SAS's OUTSURV.
        return _without_dots_of_censored(grid, columns["_CENSOR_"])
    if {"Censor", "Survival", "Left"} <= columns.keys():  # Its ProductLimitEstimates.
        return _with_censored_times_marked(grid, columns["Censor"])
    return grid


def _holds_a_number(cell: Cell) -> bool:
    return is_result(cell.text)


def _lists_subjects(header: list[Cell], body: list[list[Cell]]) -> bool:
    """Whether it has no estimate, and either an id for each row or an event that is only 0 or 1."""
    if len(body) < _FEWEST_SUBJECTS:
        return False
    ids = [cell for cell in header if _SUBJECT_ID.fullmatch(cell.text)]
    labels = {cell: read_label(cell.text, terse=True) for cell in header if cell not in ids}
    if any({*label.statistics} - _OF_ONE_SUBJECT for label in labels.values()):
        return False

    def texts_under(heading: Cell) -> list[str]:
        return [cell.text for row in body for cell in row if cell.column == heading.column]

    if any(len(set(texts_under(heading))) == len(body) for heading in ids):
        return True
    flags = [texts_under(cell) for cell, label in labels.items() if label.statistics]
    has_times = any("time" in label.named("keys") for label in labels.values())
    return has_times and bool(flags) and all(set(texts) <= {"0", "1"} for texts in flags)


def _censored_rows(grid: Grid, flag: int) -> set[int]:
    return {cell.row for cell in grid.cells if cell.column == flag and cell.text == "1"}


def _without_dots_of_censored(grid: Grid, flag: int) -> Grid:
    """Drop the dots beside a censored time, which do not claim that its limits are undefined."""
    censored = _censored_rows(grid, flag)
    kept = (cell for cell in grid.cells if cell.row not in censored or cell.text != ".")
    return replace(grid, cells=tuple(kept))


def _with_censored_times_marked(grid: Grid, flag: int) -> Grid:
    """Star each censored time, as the printed listing does. The times stand left of the flag."""
    censored = _censored_rows(grid, flag)
    cells = (
        replace(cell, text=f"{cell.text}*")
        if cell.row in censored and cell.column == flag - 1
        else cell
        for cell in grid.cells
    )
    return replace(grid, cells=tuple(cells))
