"""The rates, quantiles, means and counts of one curve against each other. Rules BD-1 to BD-9."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from kmcheck.audit.evidence.other_claims.bounds import shape_of_curve as shape
from kmcheck.audit.evidence.other_claims.bounds.printed_curve import RATES, PrintedCurve, first_rise
from kmcheck.audit.evidence.other_claims.bounds.ties_at_visits import usual_ties
from kmcheck.audit.evidence.other_claims.identities.transforms import Fits
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger, claims_in
from kmcheck.audit.evidence.other_claims.restated.by_labels import same_curve
from kmcheck.audit.evidence.other_claims.results import Known, Result, Span, Table
from kmcheck.model import quantities
from kmcheck.model.claims import DAYS, Curve
from kmcheck.model.quantities import AT_RISK, EVENTS, EVENTS_IN_ROW, QUANTILE
from kmcheck.model.reference import bounds
from kmcheck.model.text import show

MOST_TIMES = 30  # Of quantiles, that are looked at for a pattern of visits.


@dataclass(frozen=True)
class Totals:
    subjects: Known | None
    events: Known | None
    times: Sequence[Span]  # Of the table's quantiles and their limits.


def check_curves(table: Table, fits: Fits, ledger: Ledger) -> None:
    times = list(_quantile_times(table.results))[:MOST_TIMES]
    for curve, results in table.curves.items():
        totals = Totals(table.most_subjects(curve), table.total(curve, EVENTS), times)
        for printed in _comparable(results, fits, ledger):
            if shape.check_shape(printed, ledger) and _is_plain(printed, ledger):
                _check_counts(printed, totals, ledger)


def check_across_passages(results: Sequence[Result], fits: Fits, ledger: Ledger) -> None:
    """A median in the abstract against a rate in a table. The analyses may differ, so: queries."""
    doubted = {claim for one in ledger.findings if one.grade != "slight" for claim in one.claims}
    curves: dict[Hashable, list[Result]] = defaultdict(list)
    for result in results:
        if isinstance(result.about, Curve) and result.curve.endpoint:
            curves[same_curve(result)].append(result)
    for group in curves.values():
        passages = {one.passage for one in group}
        is_one_curve = len({(one.passage, one.curve) for one in group}) == len(passages)
        claims = (claim for one in group for claim in one.parts.values())
        if len(passages) > 1 and is_one_curve and doubted.isdisjoint(claims):
            apart = Ledger()
            for printed in _comparable(group, fits, apart):
                shape.check_shape(printed, apart)
            ledger.hold(apart.held)
            for one in apart.findings:
                grade: Grade = "slight" if one.grade == "slight" else "query"
                ledger.add(grade, one.claims, one.rule, one.why)


def _quantile_times(results: Sequence[Result]) -> Iterator[Span]:
    for one in results:
        if one.measure is QUANTILE:
            for part, (low, high) in one.spans.items():
                unit = one.parts[part].unit
                factor = float(DAYS[unit]) if unit else 1
                if high - low < high:
                    yield Span(low * factor, high * factor)


def _comparable(results: Sequence[Result], fits: Fits, ledger: Ledger) -> Iterator[PrintedCurve]:
    """Times with a unit and times without one are kept apart, as are causes and timeless rates."""
    groups: dict[Hashable, list[Result]] = defaultdict(list)
    for one in results:
        if not ledger.trusts(one.parts.values()):
            continue
        if one.measure is QUANTILE:
            groups[one.key.cause, any(claim.unit for claim in one.parts.values())].append(one)
        elif one.key.time:
            cause = one.key.cause or (one.measure is quantities.INCIDENCE and "any") or None
            groups[cause, bool(one.key.time.unit)].append(one)
        elif one.measure in RATES:
            groups[one].append(one)
    return (PrintedCurve(group, fits) for group in groups.values())


def _is_plain(printed: PrintedCurve, ledger: Ledger) -> bool:
    """Whether the counts are those of Kaplan–Meier without late entry or weights."""
    results = printed.results
    for one in results:
        stated = one.stated
        if stated.late_entry or stated.weighted or stated.robust or stated.from_hazard:
            return False
        if stated.adjusted or stated.prediction or one.key.cause:
            return False
        is_fractional = one.measure.scale == "count" and one.spans.get("estimate", (0,))[0] % 0.5
        if is_fractional or one.measure is quantities.INCIDENCE:
            return False
    if rise := first_rise(printed.rows):
        is_certain = any(one.stated.late_entry is False for one in results)
        why = "The number at risk rises, which needs late entry."
        sources = rise[0].sources + rise[1].sources
        ledger.add("contradiction" if is_certain else "query", sources, "BD-3", why)
    # A listing of every event time is recomputed from its own counts.
    return not rise and not any(one.stated.rows == "events" for one in results)


def _check_counts(printed: PrintedCurve, totals: Totals, ledger: Ledger) -> None:
    readings = [False]
    if any(one.measure is EVENTS_IN_ROW and not one.stated.program for one in printed.results):
        readings.append(True)  # A column of events may hold running totals.
    certain = {one: _summary(printed, totals, False, one) for one in readings}
    conflicts = {
        one: bounds.CountBounds(certain[one], stepwise=False).conflicts() for one in readings
    }
    running = min(readings, key=lambda one: _badness(conflicts[one]))
    if running:
        events = (one.parts["estimate"] for one in printed.results if one.measure is EVENTS_IN_ROW)
        ledger.methods.update(dict.fromkeys(events, "events as running totals"))
    ledger.hold(_testable(certain[running]))
    for conflict in conflicts[running]:
        _raise(conflict, "contradiction", ledger)
    if not conflicts[running]:
        for conflict in bounds.CountBounds(_summary(printed, totals, True, running)).conflicts():
            _raise(conflict, "query", ledger)


def _badness(conflicts: Sequence["bounds.Conflict"]) -> tuple[bool, int]:
    """Counts that do not even add up are the worse sign that a column was misread."""
    return any(one.rule == "BD-3" for one in conflicts), len(conflicts)


def _summary(printed: PrintedCurve, totals: Totals, usual: bool, running: bool) -> "bounds.Summary":
    summary = printed.summary(usual=usual, running_events=running)
    landmarks = summary.landmarks
    if usual:
        landmarks = [
            one
            if one.failed
            else one._replace(tied=usual_ties(one, totals.times, in_days=printed.is_in_days))
            for one in landmarks
        ]
    at_start = next((row.count(AT_RISK) for row in printed.rows[:1] if row.time == 0), None)
    return bounds.Summary(landmarks, summary.quantiles, totals.subjects or at_start, totals.events)


def _testable(summary: "bounds.Summary") -> Iterator[Hashable]:
    """The numbers that some bound limits. A rate beside N alone, for one, could be anything."""
    totals = [one for one in (summary.subjects, summary.events) if one]
    sized = [one for one in summary.landmarks if one.at_risk or one.failed or one.error]
    if len(totals) + len(sized) < 2:
        return
    known = [*totals, *(time for _, time in summary.quantiles if sized or len(totals) == 2)]
    for one in summary.landmarks:
        if one.at_risk or one.failed or one.error or _is_uncensored(summary):
            known += filter(None, (one.survival, one.at_risk, one.failed, one.error))
    for number in known:
        yield from number.sources


def _is_uncensored(summary: "bounds.Summary") -> bool:
    subjects, events = summary.subjects, summary.events
    return bool(subjects and events and subjects.span.high == events.span.low)


def _raise(conflict: "bounds.Conflict", grade: Grade, ledger: Ledger) -> None:
    floor, ceiling = conflict.floor, conflict.ceiling
    least, most = show(floor.value, 4), show(ceiling.value, 4)
    why = {
        "BD-3": "The events so far and those still at risk do not add up",
        "BD-4": "Survival does not fall without an event",
        "BD-5": f"The curve would rest on at least {least} subjects, and on at most {most}",
        "BD-8": f"There would be at least {least} events, and at most {most}",
        "BD-9": "Nobody is censored, so survival is a whole number of subjects out of all",
    }[conflict.rule]
    claims = claims_in(floor.sources + ceiling.sources)
    if grade == "query":
        measures = {claim.measure for claim in claims}
        doubts = {
            "many fail at exactly one landmark": AT_RISK in measures,
            "the errors are not Greenwood's": any(claim.part != "estimate" for claim in claims),
            "NR means not reported": any(claim.printed.may_be_unreported for claim in claims),
        }
        unless = " or ".join(doubt for doubt, applies in doubts.items() if applies)
        why += f", unless {unless}" if unless else ""
    ledger.add(grade, claims, conflict.rule, f"{why}.")
