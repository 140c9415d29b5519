"""Read a table in which each row gives the treatment's ratio, adjusted for the row's covariate.

                               Treatment Effect Adjusted for Covariate
                                 n     Hazard Ratio      95% CI
    Drug vs control (Placebo)   247        0.97       (0.71, 1.32)
    Age                         247        0.95       (0.70, 1.29)

tern prints it so. In any other table, 0.95 would be the ratio for a year of age. Where the heading
is missing, tern's own words show it: "vs control (Placebo)", and the section "Covariate".
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from kmcheck.reading.printed.labels import Label, read_label
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.rows import HeadedRow
from kmcheck.reading.printed.vocabulary import Term

_HEADING = re.compile(r"(?i)\btreatment effects? adjusted for (?:each )?covariates?\b")
_TERNS_COMPARISON = re.compile(r" vs control \(.+\)$")
_TERNS_SECTION = "Covariate"


def with_adjusted_effects(rows: list[HeadedRow], columns: Sequence[TableColumn]) -> list[HeadedRow]:
    """Relabel the rows of such a table by what they hold, and take its heading off the columns."""
    comparisons = [row.own for row in rows if row.own and "versus" in row.own.named("qualifiers")]
    if len(comparisons) != 1:
        return rows
    [comparison] = comparisons
    has_heading = any(_HEADING.search(cell.text) for column in columns for cell in column.header)
    has_section = any(row.path and row.path[0].text == _TERNS_SECTION for row in rows)
    if not (has_heading or (has_section and _TERNS_COMPARISON.search(comparison.text))):
        return rows
    for column in columns:
        texts = (_HEADING.sub("", label.text).strip() for label in column.path)
        column.path = tuple(read_label(text) for text in texts if text)
    if any("interaction" in column.heading.text.lower() for column in columns):
        return [_as_subgroup(row, comparison, rows) for row in rows]
    return [
        replace(row, path=(comparison, _model_of(row)), own=comparison)
        if row.own is not comparison
        else row
        for row in rows
    ]


def _model_of(row: HeadedRow) -> Label:
    """Return the label of a row's model."""
    if not row.own:
        return _uncomputed(row)
    return Label(f"Adjusted for {row.own.text}", terms=frozenset({Term("qualifiers", "adjusted")}))


def _as_subgroup(row: HeadedRow, comparison: Label, rows: Sequence[HeadedRow]) -> HeadedRow:
    """With interactions, a covariate's row has their test, and a level's the treatment's ratio.

    A lone level, as 62 under "Age", is a value of a number at which the ratio is given. kmcheck
    does not compute that, nor its test.
    """
    if row.own is comparison:
        return replace(row, path=(comparison,), own=read_label("All"))
    named = [label for label in row.path if label.name]  # The covariate, and any level.
    levels = [other for other in rows if named and named[0] in other.path[:-1]]
    if len(levels) < 2:
        return replace(row, path=(comparison, _uncomputed(row)), own=None)
    is_a_level = len(named) > 1
    own = row.own if is_a_level else None
    return replace(row, path=(comparison, *named), own=own, heads_levels=not is_a_level)


def _uncomputed(row: HeadedRow) -> Label:
    names = [label.text for label in row.path if label.name]
    return Label(", ".join(names), terms=frozenset({Term("uncomputed", "fit")}))
