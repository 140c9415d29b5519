"""Ask the reference for its tables, and compute each once however many numbers need it."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from fractions import Fraction
from typing import NamedTuple, cast

from kmcheck.audit.method import AskedConventions, Method
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.compute import evaluate
from kmcheck.model.errors import InvalidData
from kmcheck.model.reference import arithmetic
from kmcheck.model.table import Number, Options, Table, Value, exact
from kmcheck.model.text import show

# A long curve without censoring still has values such as 35/64. Tests, means and incidences have
# short fractions only on a few times, and on hundreds their exact sums take many seconds.
_SHOWN_AS_FRACTIONS = ("kaplan_meier", "life_table")
_LARGEST_WITH_SHORT_FRACTIONS = 30


class ReferenceRow(dict[str, Value]):
    """One row of a table of the reference, by the names of the catalogue's columns."""

    def number(self, column: str) -> Number | None:
        """Return a cell of a numeric column, or None where the value is undefined."""
        return cast("Number | None", self[column])

    def label(self, column: str) -> str | Number:
        return cast("str | Number", self[column])

    def real(self, column: str) -> float | None:
        number = self.number(column)
        return None if number is None else float(number)

    def exactly(self, column: str) -> Fraction:
        """Return a cell that is always defined, such as a count or a time, as a fraction."""
        return exact(cast("Number", self[column]))


class ReferenceTable:
    """A table of the reference, whose rows can be looked up by any of its key columns."""

    def __init__(self, rows: Iterable[ReferenceRow]) -> None:
        self.rows = list(rows)
        self._indexes: dict[tuple[str, ...], dict[Hashable, ReferenceRow]] = {}

    def row(self, **key: Value) -> ReferenceRow | None:
        names = tuple(key)
        if names not in self._indexes:
            self._indexes[names] = {
                tuple(_comparable(row[name]) for name in names): row for row in self.rows
            }
        return self._indexes[names].get(tuple(map(_comparable, key.values())))

    def at(self, time: Number) -> ReferenceRow:
        """Return the row of a time that the option `at` asked for."""
        row = self.row(time=time)
        if row is None:
            raise InvalidData(f"there is no row for time {show(time)}")
        return row


def _comparable(value: Value) -> str | float | None:
    """A key may come as a fraction, a decimal or a float, and floats are the quickest to hash."""
    return value if value is None or isinstance(value, str) else float(value)


def computed(
    estimator: str, data: Table, options: Options, conventions: Mapping[str, str]
) -> ReferenceTable:
    """Return an estimator's table with all its columns. Raises InvalidData if it has none."""
    columns, rows = evaluate(ESTIMATORS[estimator], data, options, conventions, details=True)
    with arithmetic_of_audit(estimator, for_limits="ci" in options):
        return ReferenceTable(ReferenceRow(zip(columns, row, strict=True)) for row in rows)


def arithmetic_of_audit(
    estimator: str, *, for_limits: bool = False
) -> AbstractContextManager[None]:
    """Have the reference use its 40-digit decimals wherever a report could show no fraction."""
    if estimator in _SHOWN_AS_FRACTIONS and not for_limits:
        return nullcontext()
    return arithmetic.exact_up_to(_LARGEST_WITH_SHORT_FRACTIONS)


class _KnownTable(NamedTuple):
    conventions: dict[str, str]  # Only those that the reference read.
    result: ReferenceTable | InvalidData


class ReferenceCache:
    """Tables by name. One serves again wherever the conventions that went into it are the same."""

    def __init__(self) -> None:
        self._known: dict[Hashable, list[_KnownTable]] = {}

    def get(
        self, name: Hashable, method: Method, make: Callable[[Mapping[str, str]], ReferenceTable]
    ) -> ReferenceTable:
        """Return the table under `method`, which is asked every convention that bears on it.

        Raises InvalidData, as often as it is called, if `make` does.
        """
        variants = self._known.setdefault(name, [])
        known = next((variant for variant in variants if _suits(variant, method)), None)
        if known is None:
            known = _made(make, method)
            variants.append(known)
        if isinstance(known.result, InvalidData):
            raise known.result.with_traceback(None)
        return known.result


def _suits(known: _KnownTable, method: Method) -> bool:
    return all(method.convention(name) == choice for name, choice in known.conventions.items())


def _made(make: Callable[[Mapping[str, str]], ReferenceTable], method: Method) -> _KnownTable:
    observer = Method(method.answers)
    result: ReferenceTable | InvalidData
    try:
        result = make(AskedConventions(observer))
    except InvalidData as error:
        result = error
    return _KnownTable({name: method.convention(name) for name in map(str, observer.asked)}, result)
