"""Define the table in which all data and results travel, and convert the numbers in it.

A table is a dict of equally long lists, in which None means undefined. Its cells are typed Any, as
they come from files, users' programs and the reference; `validation.py` checks those of data.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence, Sized
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeVar, overload

Number = int | Fraction | Decimal | float
Value = Number | str | None
Table = dict[str, list[Any]]
TableRow = tuple[Any, ...]  # One value for each column, in the order of the columns.
Options = Mapping[str, Any]
OptionValue = Value | Sequence[Number]

_Label = TypeVar("_Label", bound=Value)


def length(table: Mapping[str, Sized]) -> int:
    """Return the number of rows."""
    return len(next(iter(table.values()), ()))


def rows_of(table: Table) -> Iterator[dict[str, Any]]:
    """Yield each row as a dict by column."""
    for values in zip(*table.values(), strict=True):
        yield dict(zip(table, values, strict=True))


def from_rows(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> Table:
    """Make a table of rows whose values are in the order of `columns`."""
    cells = list(zip(*rows, strict=True)) or [()] * len(columns)
    return {name: list(values) for name, values in zip(columns, cells, strict=True)}


def take(table: Table, indices: Sequence[int]) -> Table:
    """Return the table of these rows, in this order."""
    return {name: [values[index] for index in indices] for name, values in table.items()}


def in_label_order(labels: Iterable[_Label]) -> list[_Label]:
    """Sort the distinct labels: numbers by size, then text by its characters."""

    def place(label: _Label) -> tuple[float, str]:
        try:
            number = math.inf if label is None else float(label)
        except (ValueError, OverflowError):
            number = math.inf
        return math.inf if math.isnan(number) else number, str(label)

    return sorted(set(labels), key=place)


def exact(number: Number) -> Fraction:
    """Return a number as a fraction. A float is its shortest text, so 0.1 is 1/10."""
    return Fraction(as_time(number))


@overload
def as_time(number: Number) -> int | Fraction | Decimal: ...
@overload
def as_time(number: None) -> None: ...
def as_time(number: Number | None) -> int | Fraction | Decimal | None:
    """Return a time, or None, in a type that is exact yet quick to sort. 0.1 is 1/10."""
    return Decimal(repr(float(number))) if isinstance(number, float) else number


def as_weight(number: Number) -> int | Fraction:
    """Return a weight exactly, as an int if it is whole."""
    if isinstance(number, int):
        return number
    weight = exact(number)
    return weight.numerator if weight.denominator == 1 else weight


def native(value: object) -> Any:
    """Turn an array, a Series or one of their cells into Python's own types. NaN becomes None."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [native(item) for item in value]
    return None if isinstance(value, float) and math.isnan(value) else value


def to_json(value: Any) -> Any:
    """Turn a cell, list or table into what JSON holds: int, float, text or None."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, Mapping):
        return {name: to_json(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [item if type(item) is int else to_json(item) for item in value]
    nearest = float(value)
    return int(nearest) if nearest.is_integer() and abs(nearest) < 2**53 else to_json(nearest)
