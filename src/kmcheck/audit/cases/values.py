"""Compute the reference's value for each cell of a check, with the check's own options."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from kmcheck.model.case import DERIVED_COLUMNS, Case, CaseCell, CaseRow, Check
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.compute import compute
from kmcheck.model.errors import InputError
from kmcheck.model.table import Number, Table, as_time, exact, length
from kmcheck.model.text import show_in_full
from kmcheck.model.validation import LABELS


@dataclass(frozen=True, slots=True)
class RecomputedCell:
    """A cell of a check beside the reference's value for it."""

    cell: CaseCell
    value: Number | None = None
    absent: str = ""  # Why the reference has no value to compare, not even an undefined one.


def row_name(row: CaseRow) -> str:
    """Name a row by its key, as in "group A, time 12"."""
    return ", ".join(f"{name} {show_in_full(key)}" for name, key in row.key.items()) or "all rows"


def recomputed(case: Case, check: Check) -> Iterator[RecomputedCell]:
    """Yield the cells row by row. Raise InvalidData if the estimator is undefined here."""
    looks_up = "at" in ESTIMATORS[check.estimator].options
    tables: dict[bool, _IndexedResult] = {}
    for row in check.rows:
        at_times = looks_up and "time" in row.key
        if at_times not in tables:
            tables[at_times] = _IndexedResult(_table(case, check, at_times))
        result = tables[at_times]
        key = {part: value for part, value in row.key.items() if part != "given"}
        selected = result.select(key)
        for column, cell in row.cells.items():
            if column == "conditional_survival":
                earlier = result.select(key | {"time": row.key["given"]})
                curve = result.table["survival"]
                pairs = zip(selected, earlier, strict=True)
                values = [_ratio(curve[now], curve[then]) for now, then in pairs]
            else:
                values = [result.table[column][index] for index in selected]
            if not values:
                yield RecomputedCell(cell, absent="the reference's table has no such row")
            elif any(value != values[0] for value in values[1:]):
                raise InputError(case.file, cell.place, _ambiguous(case, check, row, column))
            else:
                yield RecomputedCell(cell, values[0])


def _ratio(later: Number | None, earlier: Number | None) -> Number | None:
    return exact(later) / exact(earlier) if earlier and later is not None else None


def _ambiguous(case: Case, check: Check, row: CaseRow, column: str) -> str:
    keys = [*ESTIMATORS[check.estimator].key, *(["group"] if "group" in case.data else [])]
    lacking = " and ".join(dict.fromkeys(key for key in keys if key not in row.key))
    advice = f"give its {lacking}" if lacking else "the data repeat its id"
    return f"{column} differs between the result rows that this row selects; {advice}"


def _table(case: Case, check: Check, at_times: bool) -> Table:
    """Return the reference's table, with the columns that sources print and it lacks."""
    options = check.options
    if at_times:
        times = {
            as_time(row.key[name])
            for row in check.rows
            for name in row.key.keys() & {"time", "given"}
        }
        options = options | {"at": sorted(times)}
    table = compute(check.estimator, case.data, options, check.conventions, details=True)
    wanted = {column for row in check.rows for column in row.cells} - {"conditional_survival"}
    for column in wanted.intersection(DERIVED_COLUMNS.get(check.estimator, ())):
        table[column] = (
            _events_since(table, check) if column == "events_since" else _derived(table, column)
        )
    return table


def _derived(table: Table, column: str) -> list[Number | None]:
    """Work out 1 − S of a naive estimate, those who survive a time, or observed less expected."""
    if column.startswith("failure_"):
        shares = table[column.replace("failure_", "wrong_")]
        return [None if share is None else 1 - exact(share) for share in shares]
    first, second = ("at_risk", "events") if column == "survivors" else ("observed", "expected")
    return [
        exact(whole) - exact(part) for whole, part in zip(table[first], table[second], strict=True)
    ]


def _events_since(table: Table, check: Check) -> list[Number | None]:
    """Count the events after the previous time that the check lists for the same group."""
    listed = {
        (row.key.get("group"), as_time(row.key["time"]))
        for row in check.rows
        if "time" in row.key and "given" not in row.key
    }
    before: dict[str | None, Fraction] = defaultdict(Fraction)
    counts: list[Number | None] = []
    groups = table.get("group", [None] * length(table))
    for group, time, failed in zip(groups, table["time"], table["failed"], strict=True):
        counts.append(exact(failed) - before[group])
        if not listed or (None, time) in listed or (_comparable("group", group), time) in listed:
            before[group] = exact(failed)
    return counts


class _IndexedResult:
    """A result table, indexed on demand by any of its key columns."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self._indexes: dict[tuple[str, ...], dict[tuple[Hashable, ...], list[int]]] = {}

    def select(self, key: Mapping[str, Number | str | None]) -> list[int]:
        names = tuple(key)
        if names not in self._indexes:
            index = self._indexes[names] = defaultdict(list)
            for row in range(length(self.table)):
                index[tuple(_comparable(name, self.table[name][row]) for name in names)].append(row)
        return self._indexes[names].get(tuple(_comparable(*item) for item in key.items()), [])


def _comparable(column: str, value: Number | str | None) -> Hashable:
    """Make equal keys equal, whether they were written as 1, 1.0 or "1"."""
    if value is None:
        return None
    return str(value) if column in LABELS or isinstance(value, str) else as_time(value)
