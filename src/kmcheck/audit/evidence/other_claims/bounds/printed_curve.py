"""The results of one curve, in the form that the reference's bounds take."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from kmcheck.audit.evidence.other_claims.identities.transforms import Fits, error_of
from kmcheck.audit.evidence.other_claims.results import LEVELS, Known, Result, Span, days, z_of
from kmcheck.model import quantities
from kmcheck.model.claims import DAYS, Unit
from kmcheck.model.quantities import AT_RISK, EVENTS_IN_ROW, EVENTS_SO_FAR, QUANTILE, Measure
from kmcheck.model.reference import bounds, identities

RATES = (quantities.SURVIVAL, quantities.FAILURE, quantities.INCIDENCE)
CALENDAR = 0.09  # Against days or weeks, a month may mean anything from 28 days to 31.
ANY_METHOD = 1.12  # Another method may give an interval narrower than Greenwood's by this factor,
USUAL_METHOD = 1.025  # and a usual one may be narrower or wider by this.
MOST_CITED = 20  # Terms of a running total.


@dataclass(frozen=True)
class Row:
    """What is printed for one time."""

    time: float
    results: dict[Measure, Result]

    @property
    def rate(self) -> Result | None:
        return next((self.results[one] for one in RATES if one in self.results), None)

    def count(self, measure: Measure) -> Known | None:
        return self.results[measure].known() if measure in self.results else None


class PrintedCurve:
    """Results whose times are all in days, or all without a unit."""

    def __init__(self, results: Sequence[Result], fits: Fits) -> None:
        self.results, self.fits = results, fits
        self.rows = _rows(results)
        self.quantiles = [one for one in results if one.measure is QUANTILE and one.key.share]
        times = [one.key.time for one in results if one.key.time]
        self.is_in_days = any(time.unit for time in times)
        self._is_monthly = {time.unit in ("months", "years") for time in times}
        # The times of a full listing are rounded too.
        listed = (one.key.time for one in results if one.stated.rows == "events")
        self._blur = max((float(time.printed.unit) for time in listed if time), default=0) / 2

    def time(self, span: Span, unit: Unit | None) -> Span:
        """A printed time, such as a median, on the scale of the rows."""
        factor = float(DAYS[unit]) if unit else 1
        is_foreign = bool(self._is_monthly - {unit in ("months", "years")})
        slack = CALENDAR if is_foreign else 0
        low, high = span.low - self._blur, span.high + self._blur
        return Span(low * factor * (1 - slack), high * factor * (1 + slack))

    def summary(self, *, usual: bool, running_events: bool = False) -> "bounds.Summary":
        """What is certain, or with `usual` what follows if nothing was done in an unusual way."""
        failed = _running_totals(self.rows, running_events)
        landmarks = [
            self._landmark(row, so_far, usual)
            for row, so_far in zip(self.rows, failed, strict=True)
        ]
        return bounds.Summary(landmarks, list(self._quantiles(usual)))

    def _quantiles(self, usual: bool) -> Iterator[tuple[float, Known]]:
        for one in self.quantiles:
            claim, share = one.parts.get("estimate"), float(one.key.share or 0)
            if claim and "estimate" in one.spans:
                yield share, Known(self.time(one.spans["estimate"], claim.unit), (claim,))
            elif claim and (usual or not claim.printed.may_be_unreported):
                yield share, Known(Span(math.inf, math.inf), (claim,))

    def _landmark(self, row: Row, failed: Known | None, usual: bool) -> "bounds.Landmark":
        rate, at_risk = row.rate, row.count(AT_RISK)
        survival = survival_of(rate) if rate else None
        error = self._error(rate, survival, usual) if rate and survival else None
        if at_risk and row.results[AT_RISK].stated.program == "Stata":
            # At chosen times it may print those at risk at the last exit before each.
            at_risk = Known(Span(0, at_risk.span.high), at_risk.sources)
        return bounds.Landmark(row.time, survival, at_risk, failed, error)

    def _error(self, rate: Result, survival: Known, usual: bool) -> Known | None:
        """An interval of unstated level is certainly too narrow only if it is so at 80% too."""
        error = error_of(rate, self.fits, rate.z if usual or rate.level else z_of(min(LEVELS)))
        if not (error and survival.span.low > 0 and survival.span.high < 1):
            return None
        low, high = error.span
        if usual:
            low, high = low / USUAL_METHOD, high * USUAL_METHOD
        elif "se" not in rate.spans:
            low, high = 0, high * (1 if rate.parts["lower"].stated.ci else ANY_METHOD)
        return Known(Span(low, high), error.sources)


def survival_of(rate: Result) -> Known | None:
    known = rate.known()
    if known and rate.is_rising:
        return Known(identities.complement(known.span), known.sources)
    return known


def _rows(results: Sequence[Result]) -> list[Row]:
    """Rows of a listing that share a time stay apart, as if one came an instant after another."""
    gathered: dict[tuple[float, int], dict[Measure, Result]] = defaultdict(dict)
    for one in results:
        if one.measure is quantities.INCIDENCE and one.stated.program == "R":
            continue  # It may be the probability of a state that can be left again.
        if one.measure in (*RATES, AT_RISK, EVENTS_IN_ROW, EVENTS_SO_FAR) and one.spans:
            time = days(one.key.time) if one.key.time else 0
            gathered[time, one.key.row or 0].setdefault(one.measure, one)
    rows: list[Row] = []
    for (time, _), found in sorted(gathered.items(), key=lambda item: item[0]):
        is_tied = rows and time <= rows[-1].time
        rows.append(Row(math.nextafter(rows[-1].time, math.inf) if is_tied else time, found))
    return rows


def _running_totals(rows: Sequence[Row], already: bool) -> Iterator[Known | None]:
    """Events so far. With `already`, the column of events holds these."""
    total: Known | None = Known(Span(0, 0))
    for row in rows:
        so_far, events = row.count(EVENTS_SO_FAR), row.count(EVENTS_IN_ROW)
        if so_far or already:
            total = so_far or events
        elif total and events and not row.results[EVENTS_IN_ROW].key.after_gap:
            span = Span(total.span.low + events.span.low, total.span.high + events.span.high)
            total = Known(span, total.sources[-MOST_CITED:] + events.sources)
        else:
            total = None
        yield total


def first_rise(rows: Sequence[Row]) -> tuple[Known, Known] | None:
    """The first number at risk that is larger than the one before it, and that one."""
    sizes = [size for row in rows if (size := row.count(AT_RISK)) and size.span.high]
    return next(((b, a) for a, b in pairwise(sizes) if b.span.low > a.span.high), None)
