"""Compare the counts in the rows of a whole curve: those at risk, events and censorings."""

import math

from kmcheck.model.column import ColumnKind
from kmcheck.model.input import Input
from kmcheck.model.text import show_in_full
from kmcheck.run.comparing.differences import NO_ROW, TableComparison
from kmcheck.run.comparing.series import ResultSeries, SeriesLabel


def compare_counts(
    result: TableComparison,
    input: Input,
    label: SeriesLabel,
    got: ResultSeries,
    expected: ResultSeries,
    every_row: bool,
) -> None:
    """Add the wrong counts to `result`. An answer needs a row at each event time.

    With `every_row`, any other row that it has is compared too. Without, only its jumps must be 0.
    """
    traits = input.estimator.traits
    counts = [traits[name] for name in result.columns if traits[name].kind is not ColumnKind.STEP]
    if not counts:
        return
    for time in sorted({*got.times, *expected.times}):
        given, wanted = got.rows.get(time, {}), expected.rows.get(time, {})
        for column in counts:
            name, is_jump = (
                column.name,
                column.kind is ColumnKind.INSTANT and not column.counts_rows,
            )
            if wanted.get("events") or (every_row and given and wanted):
                result.cell(name, label, time, given.get(name, NO_ROW), wanted[name])
            elif every_row and given:
                sides = _around(input, label, time) if column.kind is ColumnKind.AT_RISK else (0,)
                right = min(sides, key=lambda side: abs(side - (given[name] or 0)))
                result.cell(name, label, time, given[name], right)
            elif is_jump and given.get(name):
                result.cell(name, label, time, given[name], wanted.get(name, 0))


def _around(input: Input, label: SeriesLabel, time: float) -> tuple[float, float]:
    """Count those at risk just before and just after a time without exits. Rule RISK-9."""
    data = input.data
    entries = data.get("entry") or [-math.inf] * input.size
    groups = data.get("group")
    followed = [
        (entries[row], weight)
        for row, weight in enumerate(input.weights())
        if data["time"][row] > time and (not groups or show_in_full(groups[row]) == label[0])
    ]
    before = math.fsum(weight for entry, weight in followed if entry < time)
    return before, math.fsum(weight for entry, weight in followed if entry <= time)
