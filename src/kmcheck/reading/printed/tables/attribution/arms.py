"""Find the arms of a panel, and so the curve of each cell: its endpoint, arm and subgroup.

The arms head either the columns or the rows. The names on the other axis are then subgroups.
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from kmcheck.model.claims import Curve
from kmcheck.reading.printed.cells import SIZE
from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.attribution.compared_names import is_control, names_in
from kmcheck.reading.printed.tables.attribution.row_roles import RowRole, role_of_rows
from kmcheck.reading.printed.tables.cell_meaning import HeadingPath, meaning_of_path
from kmcheck.reading.printed.tables.meaning.headed_cells import HeadedCell
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.rows import HeadedRow


@dataclass(frozen=True)
class ArmLayout:
    """Where the arms of a panel stand, and what holds for all of its curves."""

    arms: list[str]
    arms_across: bool  # They head the columns.
    row_role: RowRole
    has_sections: bool  # Headings over the arms' rows tell subgroups apart.
    endpoint: str | None = None  # That of the titles.
    group: str | None = None  # What a program heads the table with, such as "arm=A".
    subgroups_across: frozenset[str] = frozenset()  # Names that span the columns of all the arms.

    def curve_of_cell(self, cell: HeadedCell) -> Curve:
        """Return the curve that a cell's headings name."""
        return self.curve(cell.row, cell.column.path, cell.labels)

    def curve(self, row: HeadedRow | None, column: HeadingPath, labels: HeadingPath) -> Curve:
        """Return the curve of a row and a column. `labels` are the headings of both."""
        endpoints = [label.endpoint for label in labels if label.endpoint]
        across = names_in(column)
        down = [*filter(None, [self.group]), *(names_in(row.path) if row else [])]
        arm, subgroups = None, [*down, *across]
        if self.arms_across:
            # Of two levels of names, the upper may be the arm and the lower its dose.
            of_arm = [name for name in across if name not in self.subgroups_across]
            if of_arm and not _is_everyone(column):
                arm = " ".join(of_arm)
                subgroups = [*down, *(name for name in across if name not in of_arm)]
        elif self.row_role is RowRole.ARM:
            if down and not (row and _is_no_arm(row)):
                arm = down.pop()
            subgroups = [*(down if self.has_sections else []), *across]
        endpoint = endpoints[-1] if endpoints else self.endpoint
        return Curve(endpoint, arm, ", ".join(subgroups) or None)

    def arm_called(self, name: str) -> str | None:
        """Return the one arm that a comparison or a note means, perhaps by a part of its name."""
        exact = [arm for arm in self.arms if arm.casefold() == name.casefold()]
        as_words = re.compile(rf"(?i)(?<!\w){re.escape(name)}(?!\w)")
        found = exact or [arm for arm in self.arms if name and as_words.search(arm)]
        return found[0] if len(found) == 1 else None


@dataclass(frozen=True)
class TableHeading:
    """What stands over a whole panel."""

    titles: Sequence[Label]
    endpoint: str | None
    group: str | None
    is_model_printout: bool  # A program's terms are read as arms, which its dialect revises.


def find_arms(
    cells: Sequence[HeadedCell],
    references: Collection[HeadedCell],
    columns: Sequence[TableColumn],
    heading: TableHeading,
) -> ArmLayout:
    """Find the arms among the headings of the cells that were read."""
    of_arms = _columns_of_arms(cells, columns)
    subgroups = _subgroups_across(of_arms, cells)
    own_names = (
        [name for name in names_in(column.path) if name not in subgroups] for column in of_arms
    )
    arms = list(dict.fromkeys(" ".join(names) for names in own_names if names))
    role = RowRole.ARM
    if not arms and not heading.is_model_printout:
        role = role_of_rows(cells, references, columns, heading.titles)
    if of_arms and role is RowRole.ARM:  # A lone column "Total" leaves the rows to be subgroups.
        return ArmLayout(
            arms, True, RowRole.SUBGROUP, False, heading.endpoint, heading.group, subgroups
        )
    rows = dict.fromkeys(cell.row for cell in cells)
    # A variable's own row has an empty level, so that it counts as a section and not as an arm.
    paths = [(*names_in(row.path), "") if row.heads_levels else names_in(row.path) for row in rows]
    arms = list(dict.fromkeys(path[-1] for path in paths if path and path[-1]))
    has_sections = len({tuple(path[:-1]) for path in paths if path}) > 1
    has_sections = has_sections or bool(heading.group and arms)
    arms = arms if role is RowRole.ARM else []
    return ArmLayout(arms, False, role, has_sections, heading.endpoint, heading.group)


def _columns_of_arms(
    cells: Sequence[HeadedCell], all_columns: Sequence[TableColumn]
) -> list[TableColumn]:
    """Return the columns of curves if arms head them, and otherwise none."""
    with_statistic = [cell for cell in cells if cell.meaning and cell.meaning.main]
    of_curves = [cell for cell in with_statistic if cell.meaning and not cell.meaning.compares]
    columns = list(dict.fromkeys(cell.column for cell in of_curves or with_statistic))
    if not of_curves and not any(cell.column_leads for cell in with_statistic):
        # The reference arm's column is empty beside a row of ratios.
        columns = [column for column in all_columns if not column.key and names_in(column.path)]
    elif not of_curves:  # "Drug (n = 110)" heads an arm, even if its cells could not be read.
        columns = [column for column in all_columns if _gives_a_size(column)] or columns
    own = [column for column in columns if not _is_other_measure(column)]
    names = list(dict.fromkeys(" ".join(names_in(column.path)) for column in own))
    has_total = any(_is_everyone(column.path) and not column.heading.items for column in columns)
    # One name beside a column without any, as in "Dose | Median", is no arm.
    are_arms = has_total or sum(map(bool, names)) > 1 or "" not in names
    return own if are_arms else []


def _subgroups_across(
    of_arms: Sequence[TableColumn], cells: Sequence[HeadedCell]
) -> frozenset[str]:
    """Return "Male" and "Female" where each spans the same arms, and compares them.

    "Drug A" and "Drug B" over "Low dose" and "High dose" have no control and no ratio of their own.
    """
    under: dict[tuple[str, ...], set[str]] = {}
    for column in of_arms:
        if (names := names_in(column.path)) and not _is_everyone(column.path):
            under.setdefault(tuple(names[:-1]), set()).add(names[-1])
    arms, *others = under.values() or [set()]
    if len(arms) < 2 or not others or any(other != arms for other in others):
        return frozenset()
    spanners = frozenset(name for names in under for name in names)
    compares_within = any(
        cell.meaning
        and cell.meaning.compares
        and cell.column not in of_arms
        and spanners.intersection(names_in(cell.column.path))
        for cell in cells
    )
    has_total = () in under  # Beside "Overall population", a spanner is a part of it.
    return spanners if compares_within or has_total or any(map(is_control, arms)) else frozenset()


def _gives_a_size(column: TableColumn) -> bool:
    is_of_curves = not column.key and not meaning_of_path(column.path).compares
    return is_of_curves and any(SIZE.search(cell.text) for cell in column.header)


def _is_other_measure(column: TableColumn) -> bool:
    return any(label.named("other_measures") and not label.numbers for label in column.path)


def _is_everyone(path: HeadingPath) -> bool:
    named = [label for label in path if label.name or label.is_everyone]
    return bool(named) and named[-1].is_everyone


def _is_no_arm(row: HeadedRow) -> bool:
    """Whether a row among the arms is their total, or the variable whose levels they are."""
    return row.heads_levels or bool(row.own and row.own.is_everyone and not row.own.items)
