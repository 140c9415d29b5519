"""Survival and Greenwood's sum from the risk sets of a listing, by the reference.

Weighted counts are printed rounded, and rows may be left out. Each value is then a span, and after
a gap it starts from the next printed survival and error.
"""

from collections.abc import Hashable, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from kmcheck.audit.evidence.own_counts.printed_counts import ROWS_MISSING
from kmcheck.audit.evidence.shared.curve_estimates import (
    LIMITS,
    NO_SUCH_PART,
    greenwood_within,
    hazard_options,
)
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.evidence.shared.reference_tables import ReferenceCache, ReferenceTable, computed
from kmcheck.audit.judge import NOISE, Expectation, ExpectedValue, ValueSpan
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.conventions import DEFAULTS
from kmcheck.model.quantity_columns import column_of
from kmcheck.model.table import Number, Options, from_rows


class ListedRiskSet(NamedTuple):
    """The two counts of a row that survival depends on."""

    at_risk: Fraction
    events: Fraction

    @property
    def ends_the_curve(self) -> bool:
        return 0 < self.at_risk == self.events

    @property
    def factor_of_survival(self) -> float:
        return 1 - float(self.events) / float(self.at_risk) if self.events else 1

    @property
    def term_of_greenwood(self) -> float:
        at_risk, events = float(self.at_risk), float(self.events)
        return events / (at_risk * (at_risk - events)) if events else 0


class SurvivalAtRow(NamedTuple):
    survival: ExpectedValue
    greenwood: ExpectedValue | None  # None after a gap, in a listing that prints no errors.


def is_weighted(rows: list[CurveRow]) -> bool:
    """Whether some count is no whole number."""
    counts = (row.value(measure) for row in rows for measure in (q.AT_RISK, q.EVENTS_IN_ROW))
    return any(count and count.denominator > 1 for count in counts)


class ProductLimit:
    """The curve of one listing. A risk set is None where its row does not give it."""

    def __init__(self, rows: list[CurveRow], risk_sets: list[ListedRiskSet | None]) -> None:
        self._rows, self.risk_sets, self._is_weighted = rows, risk_sets, is_weighted(rows)
        self._gaps = [
            index for index, row in enumerate(rows) if row.after_gap or risk_sets[index] is None
        ]
        self.is_exact = not self._gaps and not self._is_weighted
        self._curves: dict[Hashable, list[SurvivalAtRow | None]] = {}
        self._hazards = ReferenceCache()

    def at_row(
        self, index: int, options: Options, exchanged: Mapping[int, ListedRiskSet]
    ) -> SurvivalAtRow | None:
        """Return the curve at a row, or None if rows that it needs are missing.

        `options` are those of the hazard H, if the curve is exp(−H). `exchanged` holds other risk
        sets for some rows, of which neither the old nor the new may end the curve.
        """
        name = tuple(options.values())
        if name not in self._curves:
            self._curves[name] = list(self._whole_curve(options))
        point = self._curves[name][index]
        if not point or not point.greenwood or not exchanged or index < min(exchanged):
            return point
        # Each risk set is one factor of S and one term of G, so it can be exchanged on its own.
        survival, greenwood = float(point.survival.value or 0), float(point.greenwood.value or 0)
        for row, new in exchanged.items():
            if row <= index and (old := self.risk_sets[row]):
                survival = survival * new.factor_of_survival / old.factor_of_survival
                greenwood = greenwood + new.term_of_greenwood - old.term_of_greenwood
        if survival > 1 - NOISE:  # No event is left, and floats have not quite cancelled.
            survival, greenwood = 1, 0
        return SurvivalAtRow(ExpectedValue(survival), ExpectedValue(max(greenwood, 0)))

    def cumulative_hazard(self, claim: Claim, index: int, method: Method) -> Expectation:
        """Return the Nelson–Aalen estimate at a row, or its error or limit."""
        if not self.is_exact:
            return ROWS_MISSING
        options = dict(hazard_options(method))
        if claim.part in LIMITS:
            ci, level = method.interval(claim.stated)
            options |= {"ci": ci, "z": method.z(claim.stated, level)}
        risk_sets = list(filter(None, self.risk_sets))
        table = self._hazards.get(
            tuple(options.items()),
            method,
            lambda conventions: _reference_table("nelson_aalen", risk_sets, options, conventions),
        )
        column, row = column_of(claim.quantity), table.rows[index]
        return ExpectedValue(row.number(column)) if column and column in row else NO_SUCH_PART

    def _whole_curve(self, options: Options) -> Iterator[SurvivalAtRow | None]:
        """Go from S = 1 to the first gap, and after each gap from the next printed survival."""
        rows, stops = self._rows, [*self._gaps, len(self._rows)]
        yield from self._stretch(range(stops[0]), None, options)
        for gap, stop in pairwise(stops):
            printing = (index for index in range(gap, stop) if rows[index].value(q.SURVIVAL))
            anchor = next(printing, stop)
            yield from [None] * (min(anchor + 1, stop) - gap)
            if anchor < stop:
                yield from self._stretch(range(anchor + 1, stop), rows[anchor], options)

    def _stretch(
        self, indices: range, anchor: CurveRow | None, options: Options
    ) -> Iterator[SurvivalAtRow]:
        """Yield the curve over rows without a gap. `anchor` stands in for all before them."""
        as_printed = _curve([self._within_rounding(index, 0) for index in indices], options)
        if anchor is None and not self._is_weighted:
            for survival, greenwood in as_printed:
                yield SurvivalAtRow(ExpectedValue(survival), ExpectedValue(greenwood))
            return
        lowest, highest = (
            _curve([self._within_rounding(index, direction) for index in indices], options)
            for direction in (-1, 1)
        )
        start, greenwood_so_far = _spans_at(anchor)
        for (survival, greenwood), low, high in zip(as_printed, lowest, highest, strict=True):
            span = float(low[0]) * start[0], float(high[0]) * start[1]
            expected = ExpectedValue(float(survival) * sum(start) / 2, span)
            if greenwood_so_far is None:
                yield SurvivalAtRow(expected, None)
                continue
            # The counts that make survival highest make Greenwood's sum least.
            span = float(high[1]) + greenwood_so_far[0], float(low[1]) + greenwood_so_far[1]
            middle = float(greenwood) + sum(greenwood_so_far) / 2
            yield SurvivalAtRow(expected, ExpectedValue(middle, span))

    def _within_rounding(self, index: int, direction: int) -> ListedRiskSet:
        """Return the counts that print as a row's do, and make S least (−1) or greatest (1)."""
        at_risk, events = self.risk_sets[index] or (Fraction(0), Fraction(0))
        printed_at_risk, printed_events = map(self._rows[index].claim, (q.AT_RISK, q.EVENTS_IN_ROW))
        if direction and self._is_weighted and events and printed_at_risk and printed_events:
            at_risk = max(at_risk + direction * printed_at_risk.printed.unit / 2, Fraction(0))
            events -= direction * printed_events.printed.unit / 2
            events = max(min(events, at_risk), Fraction(0))
        return ListedRiskSet(at_risk, events)


def _spans_at(anchor: CurveRow | None) -> tuple[ValueSpan, ValueSpan | None]:
    """Return where S and Greenwood's sum lie, by a row's printed survival and error."""
    if anchor is None:
        return (1, 1), (0, 0)
    survival = anchor.claims[q.SURVIVAL, "estimate"].printed.span
    error = anchor.claim(q.SURVIVAL, "se")
    if not error or not error.printed.value:
        return survival, None
    return survival, greenwood_within(survival, error.printed.span)


def _curve(risk_sets: list[ListedRiskSet], options: Options) -> list[tuple[Number, Number]]:
    """Return S and the variance of log S after each risk set."""
    if not risk_sets:
        return []
    estimator, variance = "kaplan_meier", "greenwood"
    if options:
        estimator, variance = "nelson_aalen", "cumhaz_variance"
    rows = _reference_table(estimator, risk_sets, options, DEFAULTS).rows
    return [(row.number("survival") or 0, row.number(variance) or 0) for row in rows]


def _reference_table(
    estimator: str, risk_sets: list[ListedRiskSet], options: Options, conventions: Mapping[str, str]
) -> ReferenceTable:
    """Give the reference data that have just these risk sets, at the times 1, 2, 3 and so on.

    Each risk set is made of its own weighted subjects, who enter just before its time. One more
    subject enters after the last, so that the curve is defined at every time.
    """
    last = len(risk_sets)
    subjects = [(last, last + 1, 0, Fraction(1))]
    for time, (at_risk, events) in enumerate(risk_sets, 1):
        weights = {1: events, 0: at_risk - events}
        subjects += [(time - 1, time, event, weight) for event, weight in weights.items() if weight]
    data = from_rows(("entry", "time", "event", "weight"), subjects)
    return computed(estimator, data, {**options, "at": list(range(1, last + 1))}, conventions)
