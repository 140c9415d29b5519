"""Prepare the evidence for one finding on the HTML page: both answers, side by side and drawn."""

from typing import NamedTuple
from xml.etree.ElementTree import Element

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.text import show, show_in_full
from kmcheck.report.run.svg_difference import difference_drawing, in_force
from kmcheck.run.comparing.differences import NO_ROW, CellDifference
from kmcheck.run.comparing.series import AnswerCell, ResultSeries, split_into_series
from kmcheck.run.record.types import FindingRecord

ROWS_AROUND = 3  # Shown on each side of the first difference.


class EvidenceRow(NamedTuple):
    """One row of both answers. `first` marks the first difference."""

    key: str
    expected: str
    got: str
    first: bool


class FindingEvidence(NamedTuple):
    """The rows around the first difference in one column, and a drawing if it is a curve."""

    key: str
    column: str
    rows: list[EvidenceRow]
    drawing: Element | None


def evidence(finding: FindingRecord) -> FindingEvidence | None:
    """Return the evidence, or None for a finding without two tables, such as a crash."""
    estimator = ESTIMATORS.get(finding["estimator"])
    if estimator is None or "tables" not in finding or "difference" not in finding:
        return None
    cell = finding["difference"]
    first = CellDifference(
        cell["column"], tuple(cell["label"]), cell["key"], cell["got"], cell["expected"]
    )
    tables, last = finding["tables"], estimator.key[-1]
    known = sorted(key for key in tables["expected"].get(last, ()) if isinstance(key, int | float))
    expected, got = (
        _column(split_into_series(estimator, side, known).get(first.label), first.column)
        for side in (tables["expected"], tables["got"])
    )
    drawing = None
    if first.column in estimator.starts and first.key is not None:
        steps = [
            {at: value for at, value in side.items() if at is not None} for side in (expected, got)
        ]
        if any(at >= first.key for side in steps for at in side):  # Else the record was cut short.
            start = estimator.starts[first.column]
            drawing = difference_drawing(steps[0], steps[1], start, first.key, first.column)
            times = {*steps[0], *steps[1]}
            expected, got = ({at: in_force(side, start, at) for at in times} for side in steps)
    return FindingEvidence(last, first.column, _rows(expected, got, first), drawing)


def _column(series: ResultSeries | None, column: str) -> dict[AnswerCell, AnswerCell]:
    rows = series.rows if series else {}
    return {key: row[column] for key, row in rows.items() if column in row}


def _rows(
    expected: dict[AnswerCell, AnswerCell], got: dict[AnswerCell, AnswerCell], first: CellDifference
) -> list[EvidenceRow]:
    keys = sorted({*expected, *got, first.key}, key=lambda key: (key is None, key))
    place = keys.index(first.key)
    rows = []
    for key in keys[max(place - ROWS_AROUND, 0) : place + ROWS_AROUND + 1]:
        if key == first.key:
            given, wanted = first.values()
        else:
            given, wanted = show(got.get(key, NO_ROW)), show(expected.get(key, NO_ROW))
        rows.append(EvidenceRow(show_in_full(key), wanted, given, key == first.key))
    return rows
