"""Put the results of one curve in the form that the reference's bounds take."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from kmcheck.audit.evidence.other_claims import tolerances
from kmcheck.audit.evidence.other_claims.identities.transforms import (
    FittingMethods,
    standard_error_of,
)
from kmcheck.audit.evidence.other_claims.ledger import Ledger
from kmcheck.audit.evidence.other_claims.results import (
    LEVELS,
    Known,
    ReportedResult,
    Span,
    in_days,
    z_of,
)
from kmcheck.model import quantities
from kmcheck.model.claims import DAYS, Unit
from kmcheck.model.programs import program_named
from kmcheck.model.quantities import AT_RISK, EVENTS_IN_ROW, EVENTS_SO_FAR, QUANTILE, Measure
from kmcheck.model.reference import bounds, identities

_RATES = (quantities.SURVIVAL, quantities.FAILURE, quantities.INCIDENCE)
_CALENDAR_UNITS = ("months", "years")
_MOST_CITED = 20  # Terms of a running total that a finding names.


@dataclass(frozen=True)
class LandmarkRow:
    """What is printed of a curve for one time."""

    time: float
    results: dict[Measure, ReportedResult]

    @property
    def rate(self) -> ReportedResult | None:
        return next((self.results[rate] for rate in _RATES if rate in self.results), None)

    def count(self, measure: Measure) -> Known | None:
        return self.results[measure].known() if measure in self.results else None


class PrintedCurve:
    """The results of one curve whose times are all in days, or all without a unit."""

    def __init__(self, results: Sequence[ReportedResult], fitting: FittingMethods) -> None:
        self.results, self.fitting = results, fitting
        self.rows = _rows(results)
        self.quantiles = [
            result for result in results if result.measure is QUANTILE and result.key.share
        ]
        times = [result.key.time for result in results if result.key.time]
        self.is_in_days = any(time.unit for time in times)
        self._rows_are_in_calendar_units = {time.unit in _CALENDAR_UNITS for time in times}
        # The times of a full listing are rounded too.
        listed = (result.key.time for result in results if result.stated.rows == "events")
        self._rounding = max((float(time.printed.unit) for time in listed if time), default=0) / 2

    def on_scale_of_rows(self, time: Span, unit: Unit | None) -> Span:
        """Convert a printed time, such as a median, and widen it by what is not known."""
        factor = float(DAYS[unit]) if unit else 1
        mixes_days_and_months = bool(self._rows_are_in_calendar_units - {unit in _CALENDAR_UNITS})
        slack = tolerances.CALENDAR if mixes_days_and_months else 0
        low, high = time.low - self._rounding, time.high + self._rounding
        return Span(low * factor * (1 - slack), high * factor * (1 + slack))

    def summary(self, *, usual: bool, running_events: bool = False) -> "bounds.Summary":
        """Return what is certain, or with `usual` what follows if no method was an unusual one.

        With `running_events`, the column of events holds the events so far.
        """
        so_far = _events_so_far(self.rows, running_events=running_events)
        landmarks = [
            self._landmark(row, failed, usual=usual)
            for row, failed in zip(self.rows, so_far, strict=True)
        ]
        return bounds.Summary(landmarks, list(self._quantile_times(usual=usual)))

    def _quantile_times(self, *, usual: bool) -> Iterator[tuple[float, Known]]:
        """One that is not reached lies at infinity. NR usually means that, but not certainly."""
        for quantile in self.quantiles:
            claim, share = quantile.parts.get("estimate"), float(quantile.key.share or 0)
            if claim and "estimate" in quantile.spans:
                time = self.on_scale_of_rows(quantile.spans["estimate"], claim.unit)
                yield share, Known(time, (claim,))
            elif claim and (usual or not claim.printed.may_be_unreported):
                yield share, Known(Span(math.inf, math.inf), (claim,))

    def _landmark(
        self, row: LandmarkRow, failed: Known | None, *, usual: bool
    ) -> "bounds.Landmark":
        rate, at_risk = row.rate, row.count(AT_RISK)
        survival = _as_survival(rate) if rate else None
        is_inside = survival and survival.span.low > 0 and survival.span.high < 1
        error = self._greenwood_error(rate, usual=usual) if rate and is_inside else None
        program = row.results[AT_RISK].stated.program if at_risk else None
        if at_risk and program_named(program).printouts.at_risk_of_last_exit:
            # At chosen times it may print those at risk at the last exit before each.
            at_risk = Known(Span(0, at_risk.span.high), at_risk.sources)
        return bounds.Landmark(row.time, survival, at_risk, failed, error)

    def _greenwood_error(self, rate: ReportedResult, *, usual: bool) -> Known | None:
        """An interval of unstated level is certainly too narrow only if it is so at 80% too."""
        z = rate.z if usual or rate.level else z_of(min(LEVELS))
        error = standard_error_of(rate, self.fitting, z)
        if error is None:
            return None
        low, high = error.span
        if usual:
            low, high = low / tolerances.USUAL_METHOD, high * tolerances.USUAL_METHOD
        elif "se" not in rate.spans:
            low, high = 0, high * (1 if rate.parts["lower"].stated.ci else tolerances.ANY_METHOD)
        return Known(Span(low, high), error.sources)


def printed_curves(
    results: Sequence[ReportedResult], fitting: FittingMethods, ledger: Ledger
) -> list[PrintedCurve]:
    """Part one arm's results into those that can be held against each other.

    Times with a unit and times without one are kept apart, as are competing causes. A rate without
    a time stands alone.
    """
    comparable: dict[Hashable, list[ReportedResult]] = defaultdict(list)
    for result in results:
        if not ledger.trusts(result.parts.values()):
            continue
        cause = result.key.cause
        if result.measure is QUANTILE:
            comparable[cause, any(claim.unit for claim in result.parts.values())].append(result)
        elif result.key.time:
            if result.measure is quantities.INCIDENCE:  # It is not 1 − S, even without a cause.
                cause = cause or "any"
            comparable[cause, bool(result.key.time.unit)].append(result)
        elif result.measure in _RATES:
            comparable[result].append(result)
    return [PrintedCurve(group, fitting) for group in comparable.values()]


def _as_survival(rate: ReportedResult) -> Known | None:
    known = rate.known()
    if known and rate.is_rising:
        return Known(identities.complement(known.span), known.sources)
    return known


def _rows(results: Sequence[ReportedResult]) -> list[LandmarkRow]:
    """Rows of a listing that share a time stay apart, as if one came an instant after another."""
    gathered: dict[tuple[float, int], dict[Measure, ReportedResult]] = defaultdict(dict)
    for result in results:
        habits = program_named(result.stated.program).printouts
        if result.measure is quantities.INCIDENCE and habits.prints_states_as_incidences:
            continue  # It may be the probability of a state that can be left again.
        if result.measure in (*_RATES, AT_RISK, EVENTS_IN_ROW, EVENTS_SO_FAR) and result.spans:
            time = in_days(result.key.time) if result.key.time else 0
            gathered[time, result.key.row or 0].setdefault(result.measure, result)
    rows: list[LandmarkRow] = []
    for time, row_number in sorted(gathered):
        is_tied = rows and time <= rows[-1].time
        own_time = math.nextafter(rows[-1].time, math.inf) if is_tied else time
        rows.append(LandmarkRow(own_time, gathered[time, row_number]))
    return rows


def _events_so_far(rows: Sequence[LandmarkRow], *, running_events: bool) -> Iterator[Known | None]:
    """Yield the events up to each row, as printed or as summed. After a gap they are unknown."""
    total: Known | None = Known(Span(0, 0))
    for row in rows:
        so_far, events = row.count(EVENTS_SO_FAR), row.count(EVENTS_IN_ROW)
        if so_far or running_events:
            total = so_far or events
        elif total and events and not row.results[EVENTS_IN_ROW].key.after_gap:
            span = Span(total.span.low + events.span.low, total.span.high + events.span.high)
            total = Known(span, total.sources[-_MOST_CITED:] + events.sources)
        else:
            total = None
        yield total
