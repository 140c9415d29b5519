"""Compare two result tables: curves as step functions, and any other rows by their key."""

import math
from collections.abc import Iterable

from kmcheck.model.column import ColumnKind
from kmcheck.model.estimator import Tolerance
from kmcheck.model.input import Input
from kmcheck.model.table import Table
from kmcheck.model.text import show_in_full
from kmcheck.run.comparing.counts import compare_counts
from kmcheck.run.comparing.differences import NO_ROW, TWO_ROWS, CellDifference, TableComparison
from kmcheck.run.comparing.float_noise import is_noise
from kmcheck.run.comparing.series import (
    AnswerCell,
    ResultSeries,
    SeriesLabel,
    SeriesRow,
    has_not_moved,
    key_columns,
    split_into_series,
)

TIGHT = Tolerance()

_SupportInterval = tuple[float, float]


def compare(
    input: Input, got: Table, expected: Table, tolerance: Tolerance | None = None
) -> TableComparison:
    """Compare two answers of a program. Either may leave out rows at which nothing happens."""
    return _compare(input, got, expected, tolerance, is_exact=False)


def compare_with_exact(
    input: Input, got: Table, expected: Table, tolerance: Tolerance | None = None
) -> TableComparison:
    """Compare an answer with a table of ours, which has a row for every exit."""
    return _compare(input, got, expected, tolerance, is_exact=True)


def _compare(
    input: Input, got: Table, expected: Table, tolerance: Tolerance | None, *, is_exact: bool
) -> TableComparison:
    estimator = input.estimator
    # Suite 1 compared counts only at event times, and never at looked-up ones.
    looked_up = "at" in input.options and bool(estimator.starts)
    every_count = is_exact and estimator.suite > 1 and bool(estimator.of_kind(ColumnKind.AT_RISK))
    judged = estimator.starts if looked_up and not every_count else estimator.judged
    columns = tuple(n for n in estimator.judged if n in judged and n in got and n in expected)
    bound = tolerance or estimator.looser_bound(input.options) or TIGHT
    tails = estimator.tails if bound.absolute else frozenset()  # Or no value is taken for 0 anyway.
    result = TableComparison(columns, bound, is_exact, tails)
    wanted = split_into_series(estimator, expected)
    given = split_into_series(estimator, got, _known_keys(input, expected))
    for label in sorted(wanted.keys() | given.keys()):
        mine, theirs = wanted.get(label) or ResultSeries(), given.get(label) or ResultSeries()
        for key in (key for key, rows in theirs.twice.items() for _ in rows[1:]):
            result.differences += [
                CellDifference(column, label, key, TWO_ROWS, "one") for column in columns
            ]
        if not estimator.starts or (looked_up and label in wanted):
            _by_key(result, input, label, theirs, mine)
            continue
        _as_steps(result, input, label, theirs, mine)
        if "left" in estimator.columns:
            _supports(result, label, theirs, mine)
        else:
            compare_counts(result, input, label, theirs, mine, every_row=every_count)
    if "group" in got and "group" in input.data:
        _no_other_groups(result, input, given)
    return result


def _no_other_groups(
    result: TableComparison, input: Input, given: dict[SeriesLabel, ResultSeries]
) -> None:
    """Count a row for a group that the data lack as wrong, whatever its values."""
    groups = {show_in_full(group) for group in set(input.data["group"])}
    place = key_columns(input.estimator, input.data).index("group")
    for label, series in given.items():
        for key in series.rows:
            if (*label, key)[place] not in groups:
                result.differences += [
                    CellDifference(name, label, key, "a row", NO_ROW) for name in result.columns
                ]


def _known_keys(input: Input, expected: Table) -> list[float]:
    """Return the times that an answer's own may be rounded from."""
    last = input.estimator.key[-1]
    keys = () if last == "group" else (*expected[last], *input.data.get("entry", ()))
    return sorted(set(keys) - {None})


def _by_key(
    result: TableComparison,
    input: Input,
    label: SeriesLabel,
    got: ResultSeries,
    expected: ResultSeries,
) -> None:
    """Compare rows that have the same key, such as the quantiles of one share."""
    estimator = input.estimator
    keys = list(expected.rows)
    absent: SeriesRow = dict.fromkeys(result.columns, NO_ROW)
    if "id" in estimator.key:  # In a matrix, a cell that is left out is 0.
        keys, absent = list(expected.rows | got.rows), dict.fromkeys(result.columns, 0)
    elif estimator.key[-1] in estimator.options.keys() - input.options.keys():
        # It could not be told which rows to give, so any of the usual ones will do.
        keys = [key for key in keys if key in got.rows] or keys
    for key in keys:
        given, wanted = got.rows.get(key, absent), expected.rows.get(key, absent)
        _row(result, input, label, key, given, wanted, result.columns)


def _as_steps(
    result: TableComparison,
    input: Input,
    label: SeriesLabel,
    got: ResultSeries,
    expected: ResultSeries,
) -> None:
    """Compare two curves at the jumps of both, which also covers the times between and after."""
    estimator = input.estimator
    starts = estimator.starts
    curves = [name for name in result.columns if name in starts]
    if None in got.rows and "left" not in estimator.columns:
        result.differences += [
            CellDifference(name, label, None, "a row", NO_ROW) for name in curves
        ]
    hidden = _unidentified(input, expected)
    for time in sorted({*got.times, *expected.times}):
        if ends := next((inside for inside in hidden if inside[0] < time < inside[1]), None):
            _between(result, label, time, got, expected, ends)
            continue
        given, wanted = got.step(time), expected.step(time)
        if given is None or wanted is None:
            row = given or wanted or starts
            if has_not_moved(estimator, row):  # Either convention at S = 1 fits a row left out.
                row = {name: starts[name] if row[name] is None else row[name] for name in curves}
            given, wanted = (starts, row) if given is None else (row, starts)
        _row(result, input, label, time, given, wanted, curves)


def _between(
    result: TableComparison,
    label: SeriesLabel,
    time: float,
    got: ResultSeries,
    expected: ResultSeries,
    ends: _SupportInterval,
) -> None:
    """Inside a support interval, require survival to be undefined or between its ends' values."""
    given = got.rows.get(time, {}).get("survival")
    if "survival" not in result.columns or given is None:
        return
    before, after = expected.step(ends[0]), expected.rows.get(ends[1])
    highest = 1 if before is None or before["survival"] is None else before["survival"]
    lowest = (after and after["survival"]) or 0
    result.cell("survival", label, time, given, min(max(given, lowest), highest))


def _unidentified(input: Input, expected: ResultSeries) -> list[_SupportInterval]:
    """Return the insides of Turnbull's support intervals. Rule TB-2."""
    if "left" not in input.estimator.columns:
        return []
    supports = [(row.get("left", time), time) for time, row in expected.rows.items() if time]
    inside = [(-1 if left is None else left, time) for left, time in supports if left != time]
    return [*inside, (input.times()[-1], math.inf)]


def _supports(
    result: TableComparison, label: SeriesLabel, got: ResultSeries, expected: ResultSeries
) -> None:
    """Compare mass as it adds up, since a row may stand anywhere in its support interval."""
    for time in expected.times:
        wanted, given = expected.rows[time], got.rows.get(time)
        if "jump" in result.columns:
            given_so_far, wanted_so_far = (
                sum(
                    series.rows[earlier]["jump"] or 0 for earlier in series.times if earlier <= time
                )
                for series in (got, expected)
            )
            result.cell("jump", label, time, given_so_far, wanted_so_far)
        has_mass = wanted.get("jump", 0) > result.tolerance.absolute
        # Where `left` is all that it gives, nothing else would show a missing row.
        if "left" in result.columns and has_mass and (given or result.columns == ("left",)):
            left = (given["left"] or 0) if given else NO_ROW
            result.cell("left", label, time, left, wanted["left"] or 0)


def _row(
    result: TableComparison,
    input: Input,
    label: SeriesLabel,
    key: AnswerCell,
    got: SeriesRow,
    expected: SeriesRow,
    columns: Iterable[str],
) -> None:
    """Compare the cells of two rows, allowing for float noise."""
    for name in columns:
        given, wanted = got[name], expected[name]
        if given != wanted and not is_noise(input, name, got, expected, is_exact=result.is_exact):
            result.cell(name, label, key, given, wanted)
