"""Read the headings of a table of cumulative incidences that name a competing cause.

Elsewhere "Relapse" or "Non-relapse mortality" announces a count or a rate. Here it says whose
incidence the numbers under it are.
"""

from collections.abc import Sequence
from dataclasses import replace

from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.cell_meaning import (
    CellMeaning,
    HeadingPath,
    names_only_an_event,
)
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.rows import HeadedRow


def with_causes_marked(
    rows: Sequence[HeadedRow], columns: Sequence[TableColumn], default: CellMeaning
) -> list[HeadedRow]:
    """Return the rows with their causes marked, and mark those of the columns in place."""
    of_rows = {label for row in rows for label in row.path}
    of_columns = {label for column in columns if not column.key for label in column.path}
    names_incidence = any("incidence" in label.statistics for label in of_rows | of_columns)
    if default.main != "incidence" and not names_incidence:
        return list(rows)
    for column in columns:
        if not column.key:
            column.path = _marked(column.path, includes_last=_have_times(of_rows, default))
    has_times = _have_times(of_columns, default)
    return [
        replace(row, path=_marked(row.path, includes_last=has_times or row.heads_levels))
        for row in rows
    ]


def with_cause_after_arm(row: HeadedRow) -> HeadedRow:
    """Read the label of a row that cmprsk prints: "Drug 1" is an arm, and then a cause."""
    if not row.path:
        return row
    arm, _, cause = row.path[-1].text.rpartition(" ")
    own = Label(arm, name=arm)
    return replace(row, path=(own, Label(cause, name=cause, is_cause=True)), own=own)


def _have_times(labels: set[Label], default: CellMeaning) -> bool:
    """Whether these headings say at what time an incidence is."""
    is_of_incidences = default.main == "incidence"
    return any(
        label.time and (is_of_incidences or "incidence" in label.statistics) for label in labels
    )


def _marked(path: HeadingPath, *, includes_last: bool) -> HeadingPath:
    """A last heading "Deaths" counts them, unless the other axis makes its cells incidences."""
    outer = path if includes_last else path[:-1]
    return tuple(
        Label(label.text, name=label.text, is_cause=True)
        if label in outer and names_only_an_event(label)
        else label
        for label in path
    )
