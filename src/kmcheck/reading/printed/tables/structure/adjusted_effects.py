"""Read a table in which each row gives the treatment's ratio, adjusted for the row's covariate.

                               Treatment Effect Adjusted for Covariate
                                 n     Hazard Ratio      95% CI
    Drug vs control (Placebo)   247        0.97       (0.71, 1.32)
    Age                         247        0.95       (0.70, 1.29)

tern prints it so. Without its heading, 0.95 would be the ratio for a year of age.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from kmcheck.reading.printed.labels import Label, read_label
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.rows import HeadedRow
from kmcheck.reading.printed.vocabulary import Term

_HEADING = re.compile(r"(?i)\btreatment effects? adjusted for (?:each )?covariates?\b")


def with_adjusted_effects(rows: list[HeadedRow], columns: Sequence[TableColumn]) -> list[HeadedRow]:
    """Relabel the rows of such a table by what they hold, and take its heading off the columns."""
    is_such_a_table = any(
        _HEADING.search(cell.text) for column in columns for cell in column.header
    )
    comparisons = [row.own for row in rows if row.own and "versus" in row.own.named("qualifiers")]
    if not is_such_a_table or len(comparisons) != 1:
        return rows
    for column in columns:
        texts = (_HEADING.sub("", label.text).strip() for label in column.path)
        column.path = tuple(read_label(text) for text in texts if text)
    [comparison] = comparisons
    is_with_interactions = any("interaction" in column.heading.text.lower() for column in columns)
    return [
        replace(row, path=(comparison, _model_of(row, is_with_interactions)), own=comparison)
        if row.own is not comparison
        else row
        for row in rows
    ]


def _model_of(row: HeadedRow, has_interaction: bool) -> Label:
    """Return the label of a row's model. kmcheck does not compute effects within an interaction."""
    names = [label.text for label in row.path if label.name]
    if has_interaction or not row.own:
        return Label(", ".join(names), terms=frozenset({Term("uncomputed", "fit")}))
    return Label(f"Adjusted for {row.own.text}", terms=frozenset({Term("qualifiers", "adjusted")}))
