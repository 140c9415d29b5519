"""Where two result tables differ."""

import math
from collections.abc import Iterable
from typing import Any

from kmcheck.model.column import ColumnKind
from kmcheck.model.estimator import Tolerance
from kmcheck.model.probe import Probe
from kmcheck.model.table import Table
from kmcheck.model.text import show_in_full
from kmcheck.run.judging.counts import compare_counts
from kmcheck.run.judging.difference import NO_ROW, TWO_ROWS, Comparison, Difference
from kmcheck.run.judging.noise import is_noise
from kmcheck.run.judging.series import Label, Row, Series, has_not_moved, key_columns, split

TIGHT = Tolerance()

Interval = tuple[float, float]


def compare(
    probe: Probe, got: Table, expected: Table, tolerance: Tolerance | None = None
) -> Comparison:
    """Two answers of a program. Which rows each has is its own affair, so counts are few."""
    return _compare(probe, got, expected, tolerance, is_exact=False)


def compare_with_exact(
    probe: Probe, got: Table, expected: Table, tolerance: Tolerance | None = None
) -> Comparison:
    """An answer beside a table of ours, which has a row wherever something happens."""
    return _compare(probe, got, expected, tolerance, is_exact=True)


def _compare(
    probe: Probe, got: Table, expected: Table, tolerance: Tolerance | None, *, is_exact: bool
) -> Comparison:
    estimator = probe.estimator
    looked_up = "at" in probe.options and bool(estimator.starts)
    every_count = is_exact and estimator.suite > 1 and bool(estimator.of_kind(ColumnKind.AT_RISK))
    judged = estimator.starts if looked_up and not every_count else estimator.judged
    columns = tuple(n for n in estimator.judged if n in judged and n in got and n in expected)
    bound = tolerance or estimator.looser_bound(probe.options) or TIGHT
    result = Comparison(columns, bound, is_exact)
    wanted = split(estimator, expected)
    given = split(estimator, got, _known_keys(probe, expected))
    for label in sorted(wanted.keys() | given.keys()):
        mine, theirs = wanted.get(label) or Series(), given.get(label) or Series()
        for key in (key for key, rows in theirs.twice.items() for _ in rows[1:]):
            result.differences += [Difference(one, label, key, TWO_ROWS, "one") for one in columns]
        if not estimator.starts or (looked_up and label in wanted):
            _by_key(result, probe, label, theirs, mine)
            continue
        _as_steps(result, probe, label, theirs, mine)
        if "left" in estimator.columns:
            _supports(result, label, theirs, mine)
        else:
            compare_counts(result, probe, label, theirs, mine, every_row=every_count)
    if "group" in got and "group" in probe.data:
        _no_other_groups(result, probe, given)
    return result


def _no_other_groups(result: Comparison, probe: Probe, given: dict[Label, Series]) -> None:
    """A group that the data lack has no right value, not even the one that curves start with."""
    groups = {show_in_full(group) for group in set(probe.data["group"])}
    place = key_columns(probe.estimator, probe.data).index("group")
    for label, series in given.items():
        for key in series.rows:
            if (*label, key)[place] not in groups:
                result.differences += [
                    Difference(name, label, key, "a row", NO_ROW) for name in result.columns
                ]


def _known_keys(probe: Probe, expected: Table) -> list[Any]:
    last = probe.estimator.key[-1]
    keys = () if last == "group" else (*expected[last], *probe.data.get("entry", ()))
    return sorted(set(keys) - {None})


def _by_key(result: Comparison, probe: Probe, label: Label, got: Series, expected: Series) -> None:
    estimator = probe.estimator
    keys = list(expected.rows)
    absent: Row = dict.fromkeys(result.columns, NO_ROW)
    if "id" in estimator.key:  # In a matrix, a cell that is left out is 0.
        keys, absent = list(expected.rows | got.rows), dict.fromkeys(result.columns, 0)
    elif estimator.key[-1] in estimator.options.keys() - probe.options.keys():
        # It could not be told which rows to give, so any of the usual ones will do.
        keys = [key for key in keys if key in got.rows] or keys
    for key in keys:
        given, wanted = got.rows.get(key, absent), expected.rows.get(key, absent)
        _row(result, probe, label, key, given, wanted, result.columns)


def _as_steps(
    result: Comparison, probe: Probe, label: Label, got: Series, expected: Series
) -> None:
    """At the jumps of both tables, which also covers the times between and after them."""
    estimator = probe.estimator
    starts = estimator.starts
    curves = [name for name in result.columns if name in starts]
    if None in got.rows and "left" not in estimator.columns:
        result.differences += [Difference(name, label, None, "a row", NO_ROW) for name in curves]
    hidden = _unidentified(probe, expected)
    for time in sorted({*got.times, *expected.times}):
        if ends := next((one for one in hidden if one[0] < time < one[1]), None):
            _between(result, label, time, got, expected, ends)
            continue
        given, wanted = got.step(time), expected.step(time)
        if given is None or wanted is None:
            row = given or wanted or starts
            if has_not_moved(estimator, row):  # Either convention at S = 1 fits a row left out.
                row = {name: starts[name] if row[name] is None else row[name] for name in curves}
            given, wanted = (starts, row) if given is None else (row, starts)
        _row(result, probe, label, time, given, wanted, curves)


def _between(
    result: Comparison, label: Label, time: Any, got: Series, expected: Series, ends: Interval
) -> None:
    """Inside a support interval, survival is undefined or lies between its values at the ends."""
    given = got.rows.get(time, {}).get("survival")
    if "survival" not in result.columns or given is None:
        return
    before, after = expected.step(ends[0]), expected.rows.get(ends[1])
    highest = 1 if before is None or before["survival"] is None else before["survival"]
    lowest = (after and after["survival"]) or 0
    result.cell("survival", label, time, given, min(max(given, lowest), highest))


def _unidentified(probe: Probe, expected: Series) -> list[Interval]:
    """The insides of Turnbull's support intervals. Rule TB-2."""
    if "left" not in probe.estimator.columns:
        return []
    supports = [(row.get("left", time), time) for time, row in expected.rows.items() if time]
    inside = [(-1 if left is None else left, time) for left, time in supports if left != time]
    return [*inside, (probe.times()[-1], math.inf)]


def _supports(result: Comparison, label: Label, got: Series, expected: Series) -> None:
    """Mass is compared as it adds up, since a row may stand anywhere in its support interval."""
    for time in expected.times:
        wanted, given = expected.rows[time], got.rows.get(time)
        if "jump" in result.columns:
            given_so_far, wanted_so_far = (
                sum(series.rows[one]["jump"] or 0 for one in series.times if one <= time)
                for series in (got, expected)
            )
            result.cell("jump", label, time, given_so_far, wanted_so_far)
        has_mass = wanted.get("jump", 0) > result.tolerance.absolute
        # Where `left` is all that it gives, nothing else would show a missing row.
        if "left" in result.columns and has_mass and (given or result.columns == ("left",)):
            left = (given["left"] or 0) if given else NO_ROW
            result.cell("left", label, time, left, wanted["left"] or 0)


def _row(
    result: Comparison,
    probe: Probe,
    label: Label,
    key: Any,
    got: Row,
    expected: Row,
    columns: Iterable[str],
) -> None:
    for name in columns:
        given, wanted = got[name], expected[name]
        if given != wanted and not is_noise(probe, name, got, expected, is_exact=result.is_exact):
            result.cell(name, label, key, given, wanted)
