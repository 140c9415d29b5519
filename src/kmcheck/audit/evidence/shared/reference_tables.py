"""The reference's tables, each computed once however many numbers and methods ask for it."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from kmcheck.audit.method import Conventions, Method
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.compute import evaluate
from kmcheck.model.errors import InvalidData
from kmcheck.model.table import Options, Table
from kmcheck.model.text import show

ReferenceRow = Mapping[str, Any]


class ReferenceTable:
    """A result table, indexed on demand by any of its key columns."""

    def __init__(self, lines: Iterable[ReferenceRow]) -> None:
        self.lines = list(lines)
        self._indexes: dict[tuple[str, ...], dict[tuple[Any, ...], ReferenceRow]] = {}

    def line(self, **key: Any) -> ReferenceRow | None:
        names = tuple(key)
        if names not in self._indexes:
            self._indexes[names] = {
                tuple(_comparable(line[name]) for name in names): line for line in self.lines
            }
        return self._indexes[names].get(tuple(map(_comparable, key.values())))

    def at(self, time: Any) -> ReferenceRow:
        """The row of a time that was looked up."""
        line = self.line(time=time)
        if line is None:
            raise InvalidData(f"there is no row for time {show(time)}")
        return line


def _comparable(value: Any) -> Any:
    return value if value is None or isinstance(value, str) else float(value)


def computed(
    estimator: str, data: Table, options: Options, conventions: Mapping[str, str]
) -> ReferenceTable:
    columns, rows = evaluate(ESTIMATORS[estimator], data, options, conventions, details=True)
    return ReferenceTable(dict(zip(columns, row, strict=True)) for row in rows)


class ReferenceCache:
    """A table serves again wherever the conventions that went into it are the same."""

    def __init__(self) -> None:
        self._known: dict[Hashable, list[tuple[dict[Any, str], ReferenceTable | InvalidData]]] = {}

    def get(
        self, name: Hashable, method: Method, make: Callable[[Mapping[str, str]], ReferenceTable]
    ) -> ReferenceTable:
        """Raises InvalidData, as often as it is asked, if `make` does."""
        known = self._known.setdefault(name, [])
        for read, result in known:  # noqa: B007, as the one that fits is used below
            if all(method.convention(question) == answer for question, answer in read.items()):
                break
        else:
            own = Method(method.answers)
            try:
                result = make(Conventions(own))
            except InvalidData as error:
                result = error
            known.append(({name: method.ask(one) for name, one in own.asked.items()}, result))
        if isinstance(result, InvalidData):
            raise result.with_traceback(None)
        return result
