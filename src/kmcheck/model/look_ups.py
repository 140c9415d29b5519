"""The rows of a curve at the times that were asked for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from kmcheck.model.column import ColumnKind
from kmcheck.model.estimator import Estimator
from kmcheck.model.reference import numbers_at_risk
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import TableRow


def looked_up(
    estimator: Estimator,
    given: ReferenceArguments,
    columns: Sequence[str],
    rows: Iterable[TableRow],
) -> Iterator[TableRow]:
    """`rows` are those of the whole curve, with one at each of the times."""
    where, times = columns.index("time"), given.look_ups()
    wanted, summed = set(times), _summed_columns(estimator, given)
    curves: dict[TableRow, dict[Any, TableRow]] = defaultdict(dict)
    for row in rows:
        if summed or row[where] in wanted:
            curves[row[:where]][row[where]] = row
    for curve in curves.values():
        counts: dict[str, Any] = _at_risk_after(estimator, given)
        for name in summed:
            exits = {time: row[columns.index(name)] for time, row in curve.items()}
            counts[name] = numbers_at_risk.exits_shown(exits, times, given.conventions)
        for time in times:
            cells = zip(columns, curve[time], strict=True)
            yield tuple(counts[name][time] if name in counts else cell for name, cell in cells)


def _summed_columns(estimator: Estimator, given: ReferenceArguments) -> list[str]:
    if (
        not estimator.of_kind(ColumnKind.AT_RISK)
        or given.conventions["exits_counted"] == "at-the-time"
    ):
        return []
    return estimator.of_kind(ColumnKind.INSTANT)


def _at_risk_after(estimator: Estimator, given: ReferenceArguments) -> dict[str, dict[Any, Any]]:
    return {
        name: numbers_at_risk.still_followed(given.subjects(), given.look_ups())
        for name in estimator.of_kind(ColumnKind.AT_RISK)
        if given.conventions["at_risk_counted"] == "after"
    }
