"""Print a result table in aligned columns. No cell is ever cut to fit."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TextIO

from kmcheck.model.table import Number, Value, exact
from kmcheck.model.text import show, show_in_full
from kmcheck.reading.data.cells.numbers import rounded_half_up
from kmcheck.report.estimate.csv_and_json import as_fraction, column_batches
from kmcheck.report.shared.columns import aligned, width
from kmcheck.report.shared.escape import one_line
from kmcheck.tabulate.estimate_table import EstimateTable

_LABELS = ("group", "id")


@dataclass(frozen=True)
class NumberStyle:
    """How numbers are written, as --digits and --fractions say."""

    digits: int = 4
    fractions: bool = False

    def fixed(self, value: Value) -> str:
        """Write `digits` decimals, or an exponent if a value that is not 0 would show as 0."""
        if value is None or isinstance(value, str):
            return one_line(show(value))
        if self.fractions and (fraction := as_fraction(value)):
            return fraction
        nearest = float(value)
        if nearest and not 10**-self.digits / 2 < abs(nearest) < 1e15:
            return f"{nearest:.{max(self.digits - 2, 0)}e}"
        shown = rounded_half_up(value, self.digits) if isinstance(value, Fraction) else nearest
        return f"{shown + 0:.{self.digits}f}"  # Adding 0 turns -0.0 into 0.0.

    def short(self, value: Value) -> str:
        """Write the same without trailing zeros."""
        text = self.fixed(value)
        trim = not isinstance(value, str) and "." in text and "e" not in text
        return text.rstrip("0").removesuffix(".") if trim else text

    def key(self, value: Value) -> str:
        """Write a time as it was given. One from a division, such as 1/3, is rounded."""
        endless = isinstance(value, Fraction) and exact(float(value)) != value
        return self.short(value) if endless else one_line(show_in_full(value))


def write_table(result: EstimateTable, out: TextIO, style: NumberStyle) -> None:
    """Print the table under its title."""
    (_write_with_remarks if result.remarks else _write_columns)(result, out, style)


def _write_with_remarks(result: EstimateTable, out: TextIO, style: NumberStyle) -> None:
    """Print a comparison, with the reason for each undefined value below the table."""
    rows = [dict(zip(result.columns, row, strict=True)) for row in result.rows]
    columns = [name for name in result.columns if name not in result.remarks]
    title = f"{result.title}, against {one_line(show(rows[0]['reference']))}"
    numbers = [tuple(row[name] for name in columns) for row in rows]
    _write_columns(replace(result, title=title, columns=columns, rows=numbers), out, style)
    for row in rows:
        if row["reason"]:
            key = ", ".join(f"{name} {style.key(row[name])}" for name in result.key)
            out.write(f"\n{key}: {one_line(row['reason'])}\n")


def _write_columns(result: EstimateTable, out: TextIO, style: NumberStyle) -> None:
    """Print the rows as they come. The first batch settles each column's width and form."""
    formats: list[Callable[[Value], str]] = []
    widths: list[int] = []
    left = [name in _LABELS for name in result.columns]
    for columns in column_batches(result.rows):
        first = not formats
        formats = formats or [
            style.key if name in result.key else _form(column, style)
            for name, column in zip(result.columns, columns, strict=True)
        ]
        texts = [list(map(form, column)) for form, column in zip(formats, columns, strict=True)]
        if first:
            texts = [[name, *column] for name, column in zip(result.columns, texts, strict=True)]
            widths = [max(map(width, column)) for column in texts]
            out.write(f"{result.title}\n\n")
        out.writelines(aligned(zip(*texts, strict=True), widths, left))
    if not formats:
        out.write(f"{result.title}\n\nThe table has no rows, as there are no events.\n")


def _form(column: Sequence[Value], style: NumberStyle) -> Callable[[Value], str]:
    """Choose how a column is written. Counts and short exact numbers are not padded with zeros."""
    numbers = [value for value in column if not isinstance(value, str | None)]
    short = all(not isinstance(value, float) and _is_whole(value * 100) for value in numbers)
    exact_fractions = style.fractions and not any(isinstance(value, float) for value in numbers)
    return style.short if short or exact_fractions else style.fixed


def _is_whole(value: Number) -> bool:
    return bool(value == int(value))  # A decimal of many digits has no remainder to take.
