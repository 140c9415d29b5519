"""What each number of a listing of every event time should be, from the counts that it prints.

R, Stata and lifelines print the numbers at risk and of events at each time. SAS prints a row for
each subject, with the events so far and the number left.
"""

from copy import copy
from fractions import Fraction
from typing import Self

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
from kmcheck.audit.evidence.own_counts.product_limit import (
    ListedRiskSet,
    ProductLimit,
    SurvivalAtRow,
    is_weighted,
)
from kmcheck.audit.evidence.shared.curve_estimates import (
    LIMITS,
    between,
    from_survival,
    greenwood_within,
    hazard_options,
    limit_within,
)
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, measures_of
from kmcheck.audit.judge import Expectation, ExpectedValue, impossible, queried
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.programs import program_named

_ESTIMATES = {q.SURVIVAL, q.FAILURE, q.CUMULATIVE_HAZARD}
_FLOW = FlowOfSubjects(q.AT_RISK, q.EVENTS_IN_ROW, q.CENSORED_IN_ROW)
_NEEDS_LATE_ENTRY = "more are at risk than the row before leaves, which needs late entry"


def has_risk_sets(rows: list[CurveRow]) -> bool:
    """Whether the rows of a curve print its estimates, and the counts that give them."""
    measures = measures_of(rows)
    has_counts = measures >= {q.AT_RISK, q.EVENTS_IN_ROW} or measures >= {
        q.EVENTS_SO_FAR,
        q.REMAINING,
    }
    return has_counts and bool(measures & _ESTIMATES) and q.INCIDENCE not in measures


def risk_set_at(rows: list[CurveRow], index: int, amended: AmendedCounts) -> ListedRiskSet | None:
    """Return the risk set of a row, or None if the listing does not give it."""
    row = rows[index]
    if row.claim(q.REMAINING):
        return _risk_set_of_subject(rows, index, amended)
    at_risk = count_in(row, q.AT_RISK, amended)
    events = count_in(row, q.EVENTS_IN_ROW, amended) or Fraction(0)
    if at_risk is None:
        return None if events else ListedRiskSet(Fraction(0), events)
    # lifelines counts those who enter at a time as at risk of its events, which they are not.
    entering = row.value(q.ENTERED_IN_ROW) if index else None
    return ListedRiskSet(at_risk - (entering or 0), events)


def _risk_set_of_subject(
    rows: list[CurveRow], index: int, amended: AmendedCounts
) -> ListedRiskSet | None:
    """Tied subjects need no grouping: (9/10)(8/9) is 8/10, and Greenwood's terms add up alike."""
    row = rows[index]
    so_far, left = count_in(row, q.EVENTS_SO_FAR, amended), count_in(row, q.REMAINING, amended)
    before = count_in(rows[index - 1], q.EVENTS_SO_FAR, amended) if index else Fraction(0)
    if so_far is None or before is None or left is None:
        return None
    if index == 0 and so_far > 1:  # The listing does not start at its first row.
        return None
    events = Fraction(0) if row.is_censored else so_far - before
    return ListedRiskSet(left + events, events)


class FullListing:
    """The rows of one curve, taken as all its event times."""

    inputs: tuple[q.Measure, ...] = (*_FLOW, q.EVENTS_SO_FAR, q.REMAINING)

    def __init__(self, rows: list[CurveRow], amended: AmendedCounts | None = None) -> None:
        self.rows, self.row_index, self._amended = rows, row_index_of(rows), dict(amended or {})
        self._stated = stated = rows[0].first.stated
        self._product = ProductLimit(rows, list(map(self._possible_risk_set, range(len(rows)))))
        self._exchanged: dict[int, ListedRiskSet] = {}  # Where they differ from the product's.
        self.is_quick_to_amend = self._product.is_exact and not (
            stated.from_hazard or q.CUMULATIVE_HAZARD in measures_of(rows)
        )

        program, has_weights = program_named(stated.program), is_weighted(rows)
        self._habits = program.printouts
        is_robust_untold = has_weights and program.robust_for_fractional_weights
        self._is_robust = is_robust_untold if stated.robust is None else stated.robust
        has_entries = any(row.value(q.ENTERED_IN_ROW) for row in rows[1:])
        self._lists_every_exit = not has_entries and (
            self._habits.lists_every_exit or _FLOW.links_most(rows)
        )
        self._may_grow = (
            stated.late_entry or has_entries or has_weights or self._habits.censored_net_of_entries
        )
        self._growing_rows = list(filter(self._grows_at, range(len(rows))))
        without_limits = (index for index, row in enumerate(rows) if _has_undefined_limits(row))
        self._first_without_limits = next(without_limits, len(rows))

    def amended(self, claim: Claim, count: Fraction) -> Self:
        amended = self._amended | {claim: count}
        if not self.is_quick_to_amend:
            return type(self)(self.rows, amended)
        other = copy(self)
        other._amended, other._exchanged = amended, dict(self._exchanged)
        # A count of events so far bears on the next row too.
        for index in range(len(self.rows))[self.row_index[claim] :][:2]:
            old, new = self._product.risk_sets[index], other._possible_risk_set(index)
            if old is None or new is None or old.ends_the_curve or new.ends_the_curve:
                return type(self)(self.rows, amended)
            other._exchanged[index] = new
        return other

    def _possible_risk_set(self, index: int) -> ListedRiskSet | None:
        risk_set, row = risk_set_at(self.rows, index, self._amended), self.rows[index]
        if risk_set and not 0 <= risk_set.events <= risk_set.at_risk:
            claim = row.claim(q.EVENTS_IN_ROW) or row.claim(q.EVENTS_SO_FAR) or row.first
            cause = "the number of events must lie between 0 and the number at risk"
            raise ImpossibleCounts(claim, cause)
        return risk_set

    def expect(self, claim: Claim, method: Method) -> Expectation:
        index = self.row_index[claim]
        if claim.measure not in _ESTIMATES:
            return self._expect_count(claim, index)
        if claim.measure is q.CUMULATIVE_HAZARD:
            return self._product.cumulative_hazard(claim, index, method)
        options = hazard_options(method) if self._stated.from_hazard else {}
        point = self._product.at_row(index, options, self._exchanged)
        needs_variance = claim.part != "estimate"
        if point is None or (needs_variance and point.greenwood is None):
            return ROWS_MISSING
        if needs_variance and self._is_robust:
            return _from_printed_error(claim, self.rows[index], point, method)
        greenwood, is_early = (
            point.greenwood or ExpectedValue(0),
            index < self._first_without_limits,
        )
        return from_survival(claim, method, point.survival, greenwood, early=is_early)

    def _expect_count(self, claim: Claim, index: int) -> Expectation:
        """A count is an input, unless the listing prints more counts than it needs."""
        row, measure = self.rows[index], claim.measure
        if measure is q.REMOVED_IN_ROW:
            events = self._count(index, q.EVENTS_IN_ROW)
            censored = self._count(index, q.CENSORED_IN_ROW)
            return INPUT if events is None or censored is None else ExpectedValue(events + censored)
        if claim.part != "estimate" or measure not in (*self.inputs, q.ENTERED_IN_ROW):
            return "the listing's counts do not give it"
        due = self._due_from_row_before(measure, index) if index and not row.after_gap else None
        if due is None:
            return self._expect_no_growth(index) if measure is q.AT_RISK else INPUT
        if claim in self._amended:  # It is the amended count that must fit, not the printed one.
            return INPUT if due.value == self._amended[claim] else impossible(LEFT_BY_ROW_BEFORE)
        return due

    def _count(self, index: int, measure: q.Measure) -> Fraction | None:
        return count_in(self.rows[index], measure, self._amended)

    def _due_from_row_before(self, measure: q.Measure, index: int) -> ExpectedValue | None:
        if measure is q.AT_RISK and self._lists_every_exit:
            left = _FLOW.left_after(self.rows[index - 1], self._amended)
            return None if left is None else ExpectedValue(left, origin=LEFT_BY_ROW_BEFORE)
        if not self._habits.lists_single_subjects:
            return None
        left = self._count(index - 1, q.REMAINING)
        before, so_far = (
            self._count(index - 1, q.EVENTS_SO_FAR),
            self._count(index, q.EVENTS_SO_FAR),
        )
        if left is None or before is None or so_far is None:
            return None
        is_censored = self.rows[index].is_censored
        if measure is q.EVENTS_SO_FAR and is_censored:
            return ExpectedValue(before, origin="a censored subject is no event")
        if measure is q.REMAINING and not is_censored and so_far > before:
            return ExpectedValue(left - (so_far - before), origin=LEFT_BY_ROW_BEFORE)
        return None

    def _expect_no_growth(self, index: int) -> Expectation:
        """Where nothing rules out late entry, one query is enough for all the rows that need it."""
        if not self._grows_at(index):
            return INPUT
        if self._stated.late_entry is False:
            return impossible(_NEEDS_LATE_ENTRY)
        is_the_first = len(self._growing_rows) < 2 or index == self._growing_rows[0]
        return queried(_NEEDS_LATE_ENTRY) if is_the_first else INPUT

    def _grows_at(self, index: int) -> bool:
        if self._may_grow or not index:
            return False
        at_risk, before = self._count(index, q.AT_RISK), self._count(index - 1, q.AT_RISK)
        if not at_risk or before is None:
            return False
        return at_risk > before - (self._count(index - 1, q.EVENTS_IN_ROW) or 0)


def _from_printed_error(
    claim: Claim, row: CurveRow, point: SurvivalAtRow, method: Method
) -> Expectation:
    """Counts do not give a robust error, but the limits beside it still follow from it."""
    error, survival = row.claim(claim.measure, "se"), float(point.survival.value or 0)
    if claim.part in LIMITS and not 0 < survival < 1:
        return from_survival(claim, method, point.survival, ExpectedValue(0))
    if claim.part not in LIMITS or not error or not error.printed.value:
        return "robust errors need the raw data"
    span = point.survival.span or (survival, survival)
    greenwood = greenwood_within(span, error.printed.span)
    return between(limit_within(span, greenwood, method.confidence(claim.stated), claim.part))


def _has_undefined_limits(row: CurveRow) -> bool:
    """While S is 1, R prints limits of 1 until somebody is censored, and NA from then on."""
    lower = row.claim(q.SURVIVAL, "lower") or row.claim(q.FAILURE, "lower")
    return lower is not None and lower.printed.value is None
