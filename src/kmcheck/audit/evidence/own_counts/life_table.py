"""What each number of a life table should be, from the counts that it prints."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple, Self

from kmcheck.audit.evidence.own_counts.printed_counts import (
    INPUT,
    LEFT_BY_ROW_BEFORE,
    ROWS_MISSING,
    AmendedCounts,
    FlowOfSubjects,
    ImpossibleCounts,
    count_in,
    row_index_of,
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
from kmcheck.model.table import Options, from_rows

_FLOW = FlowOfSubjects(q.ENTERING, q.INTERVAL_EVENTS, q.INTERVAL_CENSORED)


class _CountedInterval(NamedTuple):
    """One row of the reference's input, whose columns have these names."""

    start: Fraction
    end: Fraction | None
    events: Fraction
    censored: Fraction
    entering: Fraction

    @property
    def left(self) -> Fraction:
        return self.entering - self.events - self.censored


@dataclass(eq=False)
class _AdjoiningRows:
    """Rows with no gap between them. A table from which rows were left out has several such."""

    indices: list[int] = field(default_factory=list)
    intervals: list[_CountedInterval] = field(default_factory=list)

    def computed(self, options: Options, conventions: Mapping[str, str]) -> ReferenceTable:
        data = from_rows(_CountedInterval._fields, self.intervals)
        return computed("life_table", data, options, conventions)


def is_life_table(rows: list[CurveRow]) -> bool:
    """Whether the rows of a curve print the events and the size of each interval."""
    measures = measures_of(rows)
    return q.INTERVAL_EVENTS in measures and bool(measures & {q.ENTERING, q.EFFECTIVE})


class PrintedLifeTable:
    """The rows of one life table."""

    inputs: tuple[q.Measure, ...] = _FLOW
    is_quick_to_amend = False

    def __init__(self, rows: list[CurveRow], amended: AmendedCounts | None = None) -> None:
        self.rows, self.row_index, self._amended = rows, row_index_of(rows), dict(amended or {})
        self._is_a_cohort = _FLOW.links_most(rows)  # A period table has new subjects in each row.
        self._tables = ReferenceCache()
        # Where only effective sizes are printed, the numbers entering depend on the censoring rule.
        self._adjoining = {
            censoring: {index: rows for rows in self._stretches(share) for index in rows.indices}
            for censoring, share in life_table.WITHDRAWN.items()
        }
        for stretch in dict.fromkeys(self._adjoining["middle"].values()):
            self._require_possible(stretch)

    def _require_possible(self, stretch: _AdjoiningRows) -> None:
        try:
            stretch.computed({}, DEFAULTS)
        except InvalidData as error:
            start = stretch.intervals[error.row or 0].start
            row = next((row for row in self.rows if row.time.value >= start), self.rows[-1])
            raise ImpossibleCounts(row.claim(q.INTERVAL_EVENTS) or row.first, error.cause) from None

    def amended(self, claim: Claim, count: Fraction) -> Self:
        return type(self)(self.rows, self._amended | {claim: count})

    def expect(self, claim: Claim, method: Method) -> Expectation:
        index = self.row_index[claim]
        if claim.measure in _FLOW:
            return self._expect_count(claim, index)
        censoring = method.ask(life_tables.CENSORING)
        stretch = self._adjoining[censoring].get(index)
        if stretch is None or claim.measure not in life_tables.MEASURES:
            return "its row lacks a count"
        gives_the_size = index == stretch.indices[0] and not self.rows[index].claim(q.ENTERING)
        if claim.measure is q.EFFECTIVE and gives_the_size:
            return INPUT
        try:
            table = self._reference_table(stretch, censoring, method)
        except InvalidData as error:
            return error.cause
        expected = life_tables.from_line(claim, self._row_in(table, index), method)
        if isinstance(expected, str):
            return expected
        if claim.measure is q.MEDIAN_RESIDUAL and expected.value is None:
            goes_on = stretch.intervals[-1].left > 0
            return "the rows that it needs are not listed" if goes_on else expected
        if claim.measure in (*life_tables.CURVES, q.DENSITY) and self._starts_midway(stretch):
            return self._scaled_to_first_row(claim, expected, stretch.indices[0], table, method)
        return expected

    def _row_in(self, table: ReferenceTable, index: int) -> ReferenceRow:
        return table.row(start=self.rows[index].time.value) or ReferenceRow()

    def _reference_table(
        self, stretch: _AdjoiningRows, censoring: str, method: Method
    ) -> ReferenceTable:
        def make(conventions: Mapping[str, str]) -> ReferenceTable:
            if stretch.indices[-1] + 1 < len(self.rows):  # Only the last row is a last interval.
                conventions = {**conventions, "last_interval": "given"}
            return stretch.computed({"censoring": censoring}, conventions)

        return self._tables.get((stretch, censoring), method, make)

    def _expect_count(self, claim: Claim, index: int) -> Expectation:
        """A count is an input, but for the number entering, which the row before leaves."""
        if claim.measure is not q.ENTERING or not index or not self._is_a_cohort:
            return INPUT
        previous = self.rows[index - 1]
        end, left = previous.first.key.end, _FLOW.left_after(previous, self._amended)
        if left is None or not end or end.value != self.rows[index].time.value:
            return INPUT
        if claim in self._amended:  # It is the amended count that must fit, not the printed one.
            return INPUT if left == self._amended[claim] else impossible(LEFT_BY_ROW_BEFORE)
        return ExpectedValue(left, origin=LEFT_BY_ROW_BEFORE)

    def _stretches(self, share_withdrawn: Fraction) -> Iterator[_AdjoiningRows]:
        stretch = _AdjoiningRows()
        for index, row in enumerate(self.rows):
            interval = self._interval_at(index, share_withdrawn)
            if interval is None:
                continue
            last = stretch.intervals[-1] if stretch.intervals else None
            if last and last.end == interval.start:
                if not row.claim(q.ENTERING):  # Exact, while an effective size may be rounded.
                    interval = interval._replace(entering=last.left)
            elif last and last.end is not None and _nobody_left_between(last, interval):
                nobody = Fraction(0)
                stretch.intervals.append(
                    _CountedInterval(last.end, interval.start, nobody, nobody, last.left)
                )
            elif last:
                yield stretch
                stretch = _AdjoiningRows()
            stretch.indices.append(index)
            stretch.intervals.append(interval)
        if stretch.indices:
            yield stretch

    def _interval_at(self, index: int, share_withdrawn: Fraction) -> _CountedInterval | None:
        row = self.rows[index]
        entering, events, censored = (count_in(row, measure, self._amended) for measure in _FLOW)
        censored = censored or Fraction(0)
        if entering is None and (effective := row.value(q.EFFECTIVE)) is not None:
            entering = effective + share_withdrawn * censored
        if events is None or entering is None:
            return None
        return _CountedInterval(row.time.value, self._end_of(index), events, censored, entering)

    def _end_of(self, index: int) -> Fraction | None:
        """Return the printed end of an interval, or else the start of the next."""
        end = self.rows[index].first.key.end
        if end is not None and end.printed.value is not None:
            return end.value
        return self.rows[index + 1].time.value if index + 1 < len(self.rows) else None

    def _starts_midway(self, stretch: _AdjoiningRows) -> bool:
        """Whether the curve has fallen before these rows, in others that are not shown."""
        if stretch.indices[0] > 0:
            return True
        first = self.rows[0]
        if not first.time.value:
            return False
        # SAS prints survival at an interval's start, so in a true first row it is 1, with no error.
        has_fallen = (
            first.value(q.INTERVAL_SURVIVAL, "se") and first.value(q.INTERVAL_SURVIVAL) != 1
        )
        return first.after_gap or bool(first.claim(q.EFFECTIVE) and has_fallen)

    def _scaled_to_first_row(
        self,
        claim: Claim,
        expected: ExpectedValue,
        first: int,
        table: ReferenceTable,
        method: Method,
    ) -> Expectation:
        """Let the first printed survival stand in for all the rows that are missing above it."""
        anchor = self.rows[first].claim(q.INTERVAL_SURVIVAL)
        if claim.part != "estimate" or not anchor or claim is anchor or not anchor.printed.value:
            return ROWS_MISSING
        at_anchor, _ = life_tables.survival_in(self._row_in(table, first), anchor, method)
        if not at_anchor or expected.value is None:
            return ROWS_MISSING
        is_failure = claim.measure is q.INTERVAL_FAILURE
        ratio = float(1 - expected.value if is_failure else expected.value) / float(at_anchor)
        low, high = anchor.printed.span
        scaled = between((low * ratio, high * ratio))
        return complement(scaled) if is_failure else scaled


def _nobody_left_between(earlier: _CountedInterval, later: _CountedInterval) -> bool:
    """Whether the gap between two rows is only an interval without exits, which Stata omits."""
    return earlier.end is not None and earlier.end < later.start and earlier.left == later.entering
