"""What is expected of a life table, from the counts that it prints."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Self

from kmcheck.audit.evidence.own_counts.printed_counts import (
    INPUT,
    LEFT_BEFORE,
    MISSING,
    ImpossibleCounts,
    count_in,
    indexed,
    left_by,
    mostly_chained,
)
from kmcheck.audit.evidence.shared import life_tables
from kmcheck.audit.evidence.shared.curve_estimates import between, complement
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, measures_of
from kmcheck.audit.evidence.shared.reference_tables import (
    ReferenceCache,
    ReferenceRow,
    ReferenceTable,
    computed,
)
from kmcheck.audit.judge import Expectation, ExpectedValue, impossible
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.conventions import DEFAULTS
from kmcheck.model.errors import InvalidData
from kmcheck.model.reference import life_table
from kmcheck.model.table import from_rows

_FLOW = (q.ENTERING, q.INTERVAL_EVENTS, q.INTERVAL_CENSORED)
_COLUMNS = ("start", "end", "events", "censored", "entering")
_Period = tuple[Fraction, Fraction | None, Fraction, Fraction, Fraction]


@dataclass(eq=False)
class _Run:
    """Rows that follow each other, with the intervals that Stata leaves out put back."""

    indices: list[int]
    periods: list[_Period]


def has_periods(rows: list[CurveRow]) -> bool:
    measures = measures_of(rows)
    return q.INTERVAL_EVENTS in measures and bool(measures & {q.ENTERING, q.EFFECTIVE})


class Periods:
    inputs: tuple[q.Measure, ...] = _FLOW
    is_quick_to_amend = False

    def __init__(
        self, rows: list[CurveRow], changes: Mapping[Claim, Fraction] | None = None
    ) -> None:
        self.rows, self.index, self._changes = rows, indexed(rows), dict(changes or {})
        self._chained = mostly_chained(rows, _FLOW)
        self._results = ReferenceCache()
        self._runs = {
            censoring: {index: run for run in self._runs_of(share) for index in run.indices}
            for censoring, share in life_table.WITHDRAWN.items()
        }
        for run in dict.fromkeys(self._runs["middle"].values()):
            try:
                computed("life_table", from_rows(_COLUMNS, run.periods), {}, DEFAULTS)
            except InvalidData as error:
                start = run.periods[error.row or 0][0]
                row = next((one for one in rows if one.time.value >= start), rows[-1])
                raise ImpossibleCounts(
                    row.claim(q.INTERVAL_EVENTS) or row.first, error.cause
                ) from None

    def amended(self, claim: Claim, count: Fraction) -> Self:
        return type(self)(self.rows, self._changes | {claim: count})

    def expect(self, claim: Claim, method: Method) -> Expectation:
        index = self.index[claim]
        if claim.measure in _FLOW:
            return self._count(claim, index)
        censoring = method.ask(life_tables.CENSORING)
        run = self._runs[censoring].get(index)
        if run is None or claim.measure not in life_tables.MEASURES:
            return "its row lacks a count"
        if (
            claim.measure is q.EFFECTIVE
            and index == run.indices[0]
            and not self.rows[index].claim(q.ENTERING)
        ):
            return INPUT
        try:
            result = self._result(run, censoring, method)
        except InvalidData as error:
            return error.cause
        expected = life_tables.from_line(claim, self._line(result, index), method)
        if isinstance(expected, str):
            return expected
        if claim.measure is q.MEDIAN_RESIDUAL and expected.value is None:
            _, _, events, censored, entering = run.periods[-1]
            return (
                "the rows that it needs are not listed"
                if entering > events + censored
                else expected
            )
        if claim.measure in (*life_tables.CURVES, q.DENSITY) and self._is_under_way(run):
            return self._anchored(claim, expected, run, result, method)
        return expected

    def _line(self, result: ReferenceTable, index: int) -> ReferenceRow:
        return result.row(start=self.rows[index].time.value) or {}

    def _result(self, run: _Run, censoring: str, method: Method) -> ReferenceTable:
        def make(conventions: Mapping[str, str]) -> ReferenceTable:
            if run.indices[-1] + 1 < len(self.rows):  # Only the last row is a last interval.
                conventions = {**conventions, "last_interval": "given"}
            data = from_rows(_COLUMNS, run.periods)
            return computed("life_table", data, {"censoring": censoring}, conventions)

        return self._results.get((run, censoring), method, make)

    def _count(self, claim: Claim, index: int) -> Expectation:
        before, row = self.rows[index - 1], self.rows[index]
        follows = index and before.first.key.end and before.first.key.end.value == row.time.value
        left = left_by(before, _FLOW, self._changes) if follows and self._chained else None
        if claim.measure is not q.ENTERING or left is None:
            return INPUT
        if claim in self._changes:
            return INPUT if left == self._changes[claim] else impossible(LEFT_BEFORE)
        return ExpectedValue(left, origin=LEFT_BEFORE)

    def _runs_of(self, share: Fraction) -> Iterator[_Run]:
        run = _Run([], [])
        for index, row in enumerate(self.rows):
            size, events, censored = (count_in(row, measure, self._changes) for measure in _FLOW)
            start, censored = row.time.value, censored or Fraction(0)
            if size is None and (effective := row.value(q.EFFECTIVE)) is not None:
                size = effective + share * censored
            if events is None or size is None:
                continue
            if run.periods:
                _, end, *leaving, entering = run.periods[-1]
                left = entering - sum(leaving)
                if end is not None and end < start and left == size:
                    run.periods.append((end, start, Fraction(0), Fraction(0), left))
                elif end != start:
                    yield run
                    run = _Run([], [])
                elif not row.claim(q.ENTERING):
                    size = left
            run.indices.append(index)
            run.periods.append((start, self._end_of(index), events, censored, size))
        if run.indices:
            yield run

    def _end_of(self, index: int) -> Fraction | None:
        end = self.rows[index].first.key.end
        if end is None or end.printed.value is None:
            return self.rows[index + 1].time.value if index + 1 < len(self.rows) else None
        return end.value

    def _is_under_way(self, run: _Run) -> bool:
        """Whether the curve has fallen before the run starts, in rows that are not shown."""
        first = self.rows[run.indices[0]]
        if run.indices[0] or not first.time.value:
            return bool(run.indices[0])
        has_error = first.value(q.INTERVAL_SURVIVAL, "se") and first.value(q.INTERVAL_SURVIVAL) != 1
        return first.after_gap or bool(first.claim(q.EFFECTIVE) and has_error)

    def _anchored(
        self,
        claim: Claim,
        expected: ExpectedValue,
        run: _Run,
        result: ReferenceTable,
        method: Method,
    ) -> Expectation:
        """The first printed survival stands in for all that went before."""
        anchor = self.rows[run.indices[0]].claim(q.INTERVAL_SURVIVAL)
        if claim.part != "estimate" or not anchor or claim is anchor or not anchor.printed.value:
            return MISSING
        start, _ = life_tables.curve_of(anchor, self._line(result, run.indices[0]), method)
        if not start or expected.value is None:
            return MISSING
        rises = claim.measure is q.INTERVAL_FAILURE
        ratio = float(1 - expected.value if rises else expected.value) / float(start)
        low, high = anchor.printed.span
        scaled = between((low * ratio, high * ratio))
        return complement(scaled) if rises else scaled
