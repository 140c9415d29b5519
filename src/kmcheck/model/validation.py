"""Check a data table against the rules DATA-1 to DATA-8 of the specification."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from operator import gt
from typing import TypeGuard

from kmcheck.model.errors import InvalidData
from kmcheck.model.table import Number, Table, exact, length
from kmcheck.model.text import show_in_full

SHAPES = {
    "subjects": ("time", "event"),
    "intervals": ("left", "right"),
    "counts": ("start", "end", "events", "censored"),
}
LABELS = ("group", "stratum", "id")
_RULES = {
    **dict.fromkeys(("time", "entry", "left", "right", "latest", "start", "end"), "DATA-1"),
    **dict.fromkeys(("events", "censored", "entering"), "DATA-6"),
    "event": "DATA-2",
    "weight": "DATA-3",
}
_OPEN_ENDED = ("left", "right", "latest", "end")
COLUMNS = (*_RULES, *LABELS, "among")


def shape_of(data: Table, among: Sequence[str] = tuple(SHAPES)) -> str:
    """Return the first of the shapes whose columns the table has, or raise InvalidData."""
    for shape in among:
        if all(column in data for column in SHAPES[shape]):
            return shape
    wanted = "; or ".join(", ".join(SHAPES[shape]) for shape in among)
    raise InvalidData(f"the data need the columns {wanted}")


def check_table(data: Table, *, causes: bool = False) -> None:
    """Raise InvalidData at the first cell that breaks a rule. `causes` allows events 2, 3, …."""
    shape_of(data)
    for column, values in data.items():
        if not isinstance(values, list):
            raise InvalidData("is not a list of values", None, column)
    rows = length(data)
    for column, values in data.items():
        if column not in COLUMNS:
            raise InvalidData(f"unknown column; the choices are {', '.join(COLUMNS)}", None, column)
        if len(values) != rows:
            raise InvalidData(f"has {len(values)} values where others have {rows}", None, column)
        if column in _RULES:
            _check_numbers(column, values)
        elif column in LABELS and None in values:
            raise InvalidData("the value is missing (rule DATA-7)", values.index(None), column)
    if not rows:
        raise InvalidData("the data have no rows (rule DATA-8)")
    for columns, check in _ROW_RULES:
        if all(column in data for column in columns):
            check(data)
    if "event" in data:
        _check_events(data["event"], causes)


def number_fault(value: object) -> str | None:
    """Say why the value is not a finite number of 0 or more, or return None if it is one."""
    if value is None:
        return "the value is missing"
    if not isinstance(value, int | float | Decimal | Fraction):
        return f"{value!r} is not a number"
    try:
        nearest = float(value)
    except (OverflowError, ValueError):
        nearest = math.inf
    if not math.isfinite(nearest):
        return "the value is not a finite number"
    if value < 0:
        return f"{show_in_full(value)} is negative"
    return "the value is too close to 0 to compute with" if value and not nearest else None


def _check_numbers(column: str, values: Sequence[object]) -> None:
    if _plainly_valid(values):
        return
    for row, value in enumerate(values):
        fault = None if value is None and column in _OPEN_ENDED else number_fault(value)
        if fault:
            raise InvalidData(f"{fault} (rule {_RULES[column]})", row, column)


def _are_exact(values: Sequence[object]) -> TypeGuard[Sequence[int | Decimal]]:
    return set(map(type, values)) <= {int, Decimal}


def _plainly_valid(values: Sequence[object]) -> bool:
    """Give a quick yes for the long columns of whole or decimal numbers that data files have."""
    if not values or not _are_exact(values):
        return False
    try:
        return not number_fault(max(values)) and not number_fault(
            min(filter(None, values), default=0)
        )
    except ArithmeticError:  # A decimal NaN cannot be ordered.
        return False


def _check_events(events: Sequence[Number], causes: bool) -> None:
    wrong = {code for code in set(events) if code != int(code) or (code > 1 and not causes)}
    if wrong:
        row = next(row for row, code in enumerate(events) if code in wrong)
        allowed = "a whole number" if causes else "0 or 1"
        cause = f"the event code {show_in_full(events[row])} is not {allowed} (rule DATA-2)"
        raise InvalidData(cause, row, "event")


def _after(one: Number, other: Number) -> bool:
    """Whether one time is after another, reading a float as the reference does."""
    if isinstance(one, float) != isinstance(other, float):
        return exact(one) > exact(other)
    return bool(one > other)


def _check_entries(data: Table) -> None:
    if _are_exact(data["entry"] + data["time"]) and not any(map(gt, data["entry"], data["time"])):
        return
    for row, (entry, time) in enumerate(zip(data["entry"], data["time"], strict=True)):
        if _after(entry, time):
            cause = f"entry {show_in_full(entry)} is after exit {show_in_full(time)} (rule DATA-4)"
            raise InvalidData(cause, row, "entry")


def _check_intervals(data: Table) -> None:
    absent = [None] * length(data)
    columns = (data.get(name, absent) for name in ("left", "right", "entry", "latest"))
    for row, ends in enumerate(zip(*columns, strict=True)):
        fault = _interval_fault(*(None if end is None else exact(end) for end in ends))
        if fault:
            raise InvalidData(f"{fault[1]} (rule DATA-5)", row, fault[0])


def _interval_fault(
    left: Fraction | None, right: Fraction | None, entry: Fraction | None, latest: Fraction | None
) -> tuple[str, str] | None:
    """Return the column and the cause if an interval is impossible. None is an open end."""
    if left is None and right is None:
        return "left", "both ends of the interval are open"
    if left is not None and right is not None and left > right:
        return "left", f"left {show_in_full(left)} is after right {show_in_full(right)}"
    if entry is not None and right is not None and entry >= right and not entry == left == right:
        return "entry", "the event lies at or before entry"
    if latest is not None:
        if left is not None and left >= latest and not latest == left == right:
            return "latest", "the event lies after the latest time at which it could be seen"
        if entry is not None and entry >= latest:
            return "latest", "latest is not after entry"
    return None


def _check_counts(data: Table) -> None:
    previous_ends: dict[str | None, Fraction | None] = {}
    for row in range(length(data)):
        group = data["group"][row] if "group" in data else None
        start, end = exact(data["start"][row]), data["end"][row]
        leaving = exact(data["events"][row]) + exact(data["censored"][row])
        if end is not None and exact(end) <= start:
            raise InvalidData("the interval does not end after it starts (rule DATA-6)", row, "end")
        if previous_ends.get(group, start) != start:
            cause = "the interval does not start where the one before it ends (rule DATA-6)"
            raise InvalidData(cause, row, "start")
        if "entering" in data and leaving > exact(data["entering"][row]):
            cause = "events and censored together exceed the number entering (rule DATA-6)"
            raise InvalidData(cause, row, "entering")
        previous_ends[group] = None if end is None else exact(end)


_ROW_RULES: list[tuple[tuple[str, ...], Callable[[Table], None]]] = [
    (("entry", "time"), _check_entries),
    (SHAPES["intervals"], _check_intervals),
    (SHAPES["counts"], _check_counts),
]
