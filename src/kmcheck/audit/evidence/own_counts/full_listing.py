"""What is expected of a full listing, from the numbers at risk and of events that it prints."""

from collections.abc import Mapping
from copy import copy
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
from kmcheck.audit.evidence.own_counts.product_limit import Product, RiskSet, Step, is_weighted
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

_RESULTS = {q.SURVIVAL, q.FAILURE, q.CUMULATIVE_HAZARD}
_FLOW = (q.AT_RISK, q.EVENTS_IN_ROW, q.CENSORED_IN_ROW)
_RISES = "more are at risk than the row before leaves, which needs late entry"


def has_risk_sets(rows: list[CurveRow]) -> bool:
    measures = measures_of(rows)
    counts = {q.AT_RISK, q.EVENTS_IN_ROW} <= measures or {q.EVENTS_SO_FAR, q.REMAINING} <= measures
    return counts and bool(measures & _RESULTS) and q.INCIDENCE not in measures


def risk_set(rows: list[CurveRow], index: int, changes: Mapping[Claim, Fraction]) -> RiskSet | None:
    """None where the listing does not give it.

    SAS's rows of single subjects need no grouping, since S and G over tied events telescope.
    """
    row = rows[index]
    if row.claim(q.REMAINING):
        failed, left = count_in(row, q.EVENTS_SO_FAR, changes), count_in(row, q.REMAINING, changes)
        earlier = count_in(rows[index - 1], q.EVENTS_SO_FAR, changes) if index else Fraction(0)
        if failed is None or earlier is None or left is None or (not index and failed > 1):
            return None
        events = Fraction(0) if row.is_censored else failed - earlier
        return left + events, events
    size = count_in(row, q.AT_RISK, changes)
    events = count_in(row, q.EVENTS_IN_ROW, changes) or Fraction(0)
    if size is None:
        return None if events else (Fraction(0), events)
    entered = row.value(q.ENTERED_IN_ROW) if index else None  # lifelines counts them a row early.
    return size - entered if entered else size, events


class RiskSets:
    inputs: tuple[q.Measure, ...] = (*_FLOW, q.EVENTS_SO_FAR, q.REMAINING)

    def __init__(
        self, rows: list[CurveRow], changes: Mapping[Claim, Fraction] | None = None
    ) -> None:
        self.rows, self.index, self._changes = rows, indexed(rows), dict(changes or {})
        self._stated = stated = rows[0].first.stated
        self._product = Product(rows, [self._checked(index) for index in range(len(rows))])
        self._shifted: dict[int, RiskSet] = {}  # Risk sets that differ from those of the product.
        measures, weighted = measures_of(rows), is_weighted(rows)
        self._robust = stated.robust or (
            stated.robust is None and stated.program == "R" and weighted
        )
        entering = any(row.value(q.ENTERED_IN_ROW) for row in rows[1:])
        self._chained = not entering and (
            stated.program in ("lifelines", "Stata") or mostly_chained(rows, _FLOW)
        )
        self._may_rise = bool(
            stated.late_entry or entering or weighted or stated.program == "Stata"
        )
        # Several rises are late entry, of which one query is enough.
        self._rises = [index for index in range(len(rows)) if self._rises_at(index)]
        self.is_quick_to_amend = (
            self._product.is_whole
            and not stated.from_hazard
            and q.CUMULATIVE_HAZARD not in measures
        )
        self._first_without_limits = next(
            (index for index, row in enumerate(rows) if _lacks_limits(row)), len(rows)
        )

    def amended(self, claim: Claim, count: Fraction) -> Self:
        changes = self._changes | {claim: count}
        near = range(self.index[claim], min(self.index[claim] + 2, len(self.rows)))
        if not (self.is_quick_to_amend and all(map(self._product.can_shift, near))):
            return type(self)(self.rows, changes)
        other = copy(self)
        other._changes = changes
        sets = {index: other._checked(index) for index in near}
        if any(found is None or 0 < found[0] == found[1] for found in sets.values()):
            return type(self)(self.rows, changes)
        other._shifted = self._shifted | {index: found for index, found in sets.items() if found}
        return other

    def _checked(self, index: int) -> RiskSet | None:
        found, row = risk_set(self.rows, index, self._changes), self.rows[index]
        if found and not 0 <= found[1] <= found[0]:
            claim = row.claim(q.EVENTS_IN_ROW) or row.claim(q.EVENTS_SO_FAR) or row.first
            cause = "the number of events must lie between 0 and the number at risk"
            raise ImpossibleCounts(claim, cause)
        return found

    def expect(self, claim: Claim, method: Method) -> Expectation:
        index = self.index[claim]
        if claim.measure not in _RESULTS:
            return self._count(claim, index)
        if claim.measure is q.CUMULATIVE_HAZARD:
            return self._product.hazard(claim, index, method)
        options = hazard_options(method) if self._stated.from_hazard else {}
        step = self._product.step(index, options, self._shifted)
        if step is None or (step.greenwood is None and claim.part != "estimate"):
            return MISSING
        if self._robust and claim.part != "estimate":
            return self._from_printed_error(claim, self.rows[index], step, method)
        early = index < self._first_without_limits
        return from_survival(
            claim, method, step.survival, step.greenwood or ExpectedValue(0), early=early
        )

    def _from_printed_error(
        self, claim: Claim, row: CurveRow, step: Step, method: Method
    ) -> Expectation:
        error, value = row.claim(claim.measure, "se"), float(step.survival.value or 0)
        if claim.part not in LIMITS or (0 < value < 1 and not (error and error.printed.value)):
            return "robust errors need the raw data"
        if not error or not 0 < value < 1:
            return from_survival(claim, method, step.survival, ExpectedValue(0))
        span = step.survival.span or (value, value)
        greenwood = greenwood_within(span, error.printed.span)
        return between(limit_within(span, greenwood, method.confidence(claim.stated), claim.part))

    def _count(self, claim: Claim, index: int) -> Expectation:
        """Counts are inputs, except where a listing prints more of them than are needed."""
        row, measure = self.rows[index], claim.measure
        if measure is q.REMOVED_IN_ROW:
            leaving = [count_in(row, one, self._changes) for one in _FLOW[1:]]
            return INPUT if None in leaving else ExpectedValue(sum(filter(None, leaving)))
        if claim.part != "estimate" or measure not in (*self.inputs, q.ENTERED_IN_ROW):
            return "the listing's counts do not give it"
        due = None if not index or row.after_gap else self._due(measure, index)
        if due is not None and claim in self._changes:  # It stands in for the printed number.
            return INPUT if due.value == self._changes[claim] else impossible(LEFT_BEFORE)
        if due is not None:
            return due
        if measure is q.AT_RISK and self._rises_at(index):
            if self._stated.late_entry is False:
                return impossible(_RISES)
            if len(self._rises) < 2 or index == self._rises[0]:
                return queried(_RISES)
        return INPUT

    def _due(self, measure: q.Measure, index: int) -> ExpectedValue | None:
        """A count as it follows from the row before."""
        before, row, changes = self.rows[index - 1], self.rows[index], self._changes
        if measure is q.AT_RISK and self._chained:
            left = left_by(before, _FLOW, changes)
            return None if left is None else ExpectedValue(left, origin=LEFT_BEFORE)
        if self._stated.program != "SAS":
            return None
        left = count_in(before, q.REMAINING, changes)
        failed, now = (count_in(one, q.EVENTS_SO_FAR, changes) for one in (before, row))
        if left is None or failed is None or now is None:
            return None
        if measure is q.EVENTS_SO_FAR and row.is_censored:
            return ExpectedValue(failed, origin="a censored subject is no event")
        if measure is q.REMAINING and not row.is_censored and now > failed:
            return ExpectedValue(left - (now - failed), origin=LEFT_BEFORE)
        return None

    def _rises_at(self, index: int) -> bool:
        if self._may_rise or not index:
            return False
        size, earlier = (
            count_in(self.rows[at], q.AT_RISK, self._changes) for at in (index, index - 1)
        )
        if not size or earlier is None:
            return False
        return size > earlier - (
            count_in(self.rows[index - 1], q.EVENTS_IN_ROW, self._changes) or 0
        )


def _lacks_limits(row: CurveRow) -> bool:
    lower = row.claim(q.SURVIVAL, "lower") or row.claim(q.FAILURE, "lower")
    return lower is not None and lower.printed.value is None
