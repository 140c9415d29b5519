"""Tell what the named rows of a table of hazard ratios are: arms, subgroups, terms or endpoints.

arms                subgroups           terms of a Cox model     endpoints
Placebo   Ref       All       0.62      Drug vs placebo  0.49    Stroke   0.81
Low dose  0.80      Sex                 Age, per year    1.02    Death    0.92
High dose 0.61        Male    0.88      Sex
                      Female  0.55        Female         Ref
                                          Male           0.97
"""

from collections.abc import Collection, Sequence
from enum import Enum, auto

from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.attribution.compared_names import (
    comparison_in,
    names_in,
    reference_in,
    sides_of_versus,
)
from kmcheck.reading.printed.tables.cell_meaning import meaning_of_path
from kmcheck.reading.printed.tables.meaning.headed_cells import HeadedCell
from kmcheck.reading.printed.tables.notes.study_facts import analysis_set_in
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.rows import HeadedRow
from kmcheck.reading.printed.vocabulary import Lexicon

_ROLE_WORDS = Lexicon("row_roles")
_LEVELS_OF_ANY_VARIABLE = {"yes", "no", "0", "1"}


class RowRole(Enum):
    """What the innermost name in a row's headings stands for."""

    ARM = auto()
    SUBGROUP = auto()
    TERM = auto()


def rows_are_outcomes(columns: Sequence[TableColumn], titles: Sequence[Label]) -> bool:
    """Whether each row with a ratio is an endpoint, as under "Outcome" or "Efficacy endpoints"."""
    has_ratios = any(meaning_of_path(column.path).main == "hazard_ratio" for column in columns)
    if not has_ratios or any(title.endpoint for title in titles):
        return False
    roles = _roles_named(columns[0].path)
    if not roles and not columns[0].heading.text:
        roles = _roles_named(titles)
    return roles == {"endpoints"} and columns[0].key == "label"


def role_of_rows(
    cells: Sequence[HeadedCell],
    references: Collection[HeadedCell],
    columns: Sequence[TableColumn],
    titles: Sequence[Label],
) -> RowRole:
    """Say what the rows are, in a table whose arms do not head its columns."""
    with_ratio = dict.fromkeys(
        cell.row
        for cell in cells
        if cell.column_leads and cell.meaning and cell.meaning.main == "hazard_ratio"
    )
    named = [row for row in with_ratio if row.own and row.own.name]
    is_headed_as_arms = any(column.key == "group" for column in columns)
    if not named or (is_headed_as_arms and not _has_variables(named)):
        return RowRole.ARM
    if all(row.own and _is_analysis_set(row.own.name) for row in named):
        return RowRole.SUBGROUP  # "Safety population" is no arm.
    headings = [label for column in columns for label in column.path]
    roles = _roles_named([*titles, *headings])
    reference_rows = {cell.row for cell in references}
    has_reference = bool(reference_rows) or any(
        reference_in(label.text) for row in named for label in row.path
    )
    variables = _count_variables(named, reference_rows)
    compares_levels = has_reference or any(row.own and sides_of_versus(row.own) for row in named)
    if not compares_levels and _each_has_a_ratio(cells, with_ratio):
        has_total = any(row.own and row.own.is_everyone for row in with_ratio)
        is_sectioned = variables > 1 and _has_variables(named) and "terms" not in roles
        if has_total or "subgroups" in roles or is_sectioned:
            return RowRole.SUBGROUP
    if variables > 1 and ("terms" in roles or (has_reference and _has_variables(named))):
        return RowRole.TERM
    return RowRole.ARM


def _is_analysis_set(name: str) -> bool:
    first_words = name.partition(" (")[0]  # Of "Safety population (as treated)".
    return analysis_set_in([first_words]) == first_words


def _roles_named(labels: Sequence[Label]) -> set[str]:
    return {term.name for label in labels for term in _ROLE_WORDS.terms(label.text)}


def _variable_of(row: HeadedRow) -> tuple[str, ...]:
    return tuple(names_in(tuple(label for label in row.path if label is not row.own)))


def _has_variables(rows: Sequence[HeadedRow]) -> bool:
    """Whether the rows stand under names, and these have different levels under them."""
    levels: dict[tuple[str, ...], set[str]] = {}
    for row in rows:
        if row.own and (variable := _variable_of(row)):
            levels.setdefault(variable, set()).add(row.own.name.lower())
    # The same names under "Male" and "Female" are the arms of two subgroups.
    shared = set.intersection(*levels.values()) if len(levels) > 1 else set()
    return bool(levels) and not shared - _LEVELS_OF_ANY_VARIABLE


def _each_has_a_ratio(cells: Sequence[HeadedCell], with_ratio: Collection[HeadedRow]) -> bool:
    """Whether no row is left to be the reference. One too small for a ratio may be among many."""
    named = {
        cell.row
        for cell in cells
        if cell.row.own and cell.row.own.name and not cell.row.heads_levels
    }
    without = [row for row in named if row not in with_ratio]
    return len(without) < len({_variable_of(row) for row in named})


def _count_variables(rows: Sequence[HeadedRow], reference_rows: Collection[HeadedRow]) -> int:
    """Count each heading over levels, and each row that stands under none."""
    headings = {_variable_of(row) for row in rows} - {()}
    lone = [row for row in rows if not _variable_of(row)]
    labels = {row.own.text: row.own for row in lone if row.own}
    pairs = [pair for label in labels.values() if (pair := comparison_in(label))]
    # "Low vs placebo" and "High vs placebo" share a name, and so are of one variable.
    are_linked = len(pairs) == len(labels) and len({*sum(pairs, ())}) <= len(pairs) + 1
    are_levels = are_linked or any(row in reference_rows for row in lone)
    under_headings = len(headings) if _has_variables(rows) else min(len(headings), 1)
    return under_headings + (min(len(labels), 1) if are_levels else len(labels))
