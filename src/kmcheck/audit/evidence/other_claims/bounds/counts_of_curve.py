"""Check that N, the events, those at risk, the rates and their errors fit one Kaplan–Meier curve.

These are rules BD-3 to BD-9. What cannot hold under any ties or method is a contradiction, and what
cannot hold under the usual ones is a query.
"""

from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise

from kmcheck.audit.evidence.other_claims.bounds.printed_curve import PrintedCurve
from kmcheck.audit.evidence.other_claims.bounds.ties_at_visits import usual_ties
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger, claims_in
from kmcheck.audit.evidence.other_claims.results import ReportedResult, ResultTable
from kmcheck.model.claims import Curve
from kmcheck.model.quantities import AT_RISK, EVENTS, EVENTS_IN_ROW, INCIDENCE
from kmcheck.model.reference import bounds
from kmcheck.model.text import show


def check_counts_of_curve(
    printed: PrintedCurve, table: ResultTable, curve: Curve, ledger: Ledger
) -> None:
    """Check the results of `curve`, with the totals that its `table` gives for it."""
    if not all(map(_is_plain_kaplan_meier, printed.results)) or _raise_rise(printed, ledger):
        return
    if any(result.stated.rows == "events" for result in printed.results):
        return  # A listing of every event time is recomputed from its own counts.
    events = [result for result in printed.results if result.measure is EVENTS_IN_ROW]
    # Where no program says otherwise, a column of events may hold running totals.
    readings = [False, True] if any(not result.stated.program for result in events) else [False]
    summaries = {
        running: _summary(printed, table, curve, usual=False, running_events=running)
        for running in readings
    }
    conflicts = {
        running: bounds.CountBounds(summary, stepwise=False).conflicts()
        for running, summary in summaries.items()
    }
    running = min(readings, key=lambda running: _signs_of_misreading(conflicts[running]))
    if running:
        counts = (result.parts["estimate"] for result in events)
        ledger.methods.update(dict.fromkeys(counts, "events as running totals"))
    ledger.hold(_numbers_that_a_bound_limits(summaries[running]))
    for conflict in conflicts[running]:
        _raise_conflict(conflict, "contradiction", ledger)
    if not conflicts[running]:
        usual = _summary(printed, table, curve, usual=True, running_events=running)
        for conflict in bounds.CountBounds(usual).conflicts():
            _raise_conflict(conflict, "query", ledger)


def _is_plain_kaplan_meier(result: ReportedResult) -> bool:
    """Whether nothing shows late entry, weights, a model, competing risks or another error."""
    stated = result.stated
    if stated.late_entry or stated.weighted or stated.robust or stated.from_hazard:
        return False
    if stated.adjusted or stated.prediction or result.key.cause or result.measure is INCIDENCE:
        return False
    count = result.spans.get("estimate") if result.measure.scale == "count" else None
    return count is None or count.low % 0.5 == 0  # Any other fraction comes from weights.


def _raise_rise(printed: PrintedCurve, ledger: Ledger) -> bool:
    """Record the first number at risk that exceeds the one before. Return whether there is any."""
    sizes = [size for row in printed.rows if (size := row.count(AT_RISK)) and size.span.high]
    for earlier, later in pairwise(sizes):
        if later.span.low > earlier.span.high:
            is_certain = any(result.stated.late_entry is False for result in printed.results)
            grade: Grade = "contradiction" if is_certain else "query"
            why = "The number at risk rises, which needs late entry."
            ledger.add(grade, later.sources + earlier.sources, "BD-3", why)
            return True
    return False


def _signs_of_misreading(conflicts: Sequence["bounds.Conflict"]) -> tuple[bool, int]:
    """Counts that do not even add up are the worse sign that a column was misread."""
    return any(conflict.rule == "BD-3" for conflict in conflicts), len(conflicts)


def _summary(
    printed: PrintedCurve, table: ResultTable, curve: Curve, *, usual: bool, running_events: bool
) -> "bounds.Summary":
    """Add the curve's totals to its summary and, if `usual`, the ties that are usual."""
    summary = printed.summary(usual=usual, running_events=running_events)
    landmarks = list(summary.landmarks)
    for index, landmark in enumerate(landmarks):
        if usual and not landmark.failed:
            tied = usual_ties(landmark, table.quantile_times, in_days=printed.is_in_days)
            landmarks[index] = landmark._replace(tied=tied)
    subjects = table.most_subjects(curve)
    if subjects is None and printed.rows and printed.rows[0].time == 0:
        subjects = printed.rows[0].count(AT_RISK)
    return bounds.Summary(landmarks, summary.quantiles, subjects, table.total(curve, EVENTS))


def _numbers_that_a_bound_limits(summary: "bounds.Summary") -> Iterator[Hashable]:
    """Yield the claims that could have failed. A rate beside N alone could be anything."""
    subjects, events = summary.subjects, summary.events
    totals = [total for total in (subjects, events) if total]
    sized = [mark for mark in summary.landmarks if mark.at_risk or mark.failed or mark.error]
    if len(totals) + len(sized) < 2:
        return
    is_uncensored = subjects and events and subjects.span.high == events.span.low
    limited = [*totals, *(time for _, time in summary.quantiles)]
    for mark in summary.landmarks if is_uncensored else sized:
        limited += filter(None, (mark.survival, mark.at_risk, mark.failed, mark.error))
    for number in limited:
        yield from number.sources


def _raise_conflict(conflict: "bounds.Conflict", grade: Grade, ledger: Ledger) -> None:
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
    excuses = {
        "many fail at exactly one landmark": any(claim.measure is AT_RISK for claim in claims),
        "the errors are not Greenwood's": any(claim.part != "estimate" for claim in claims),
        "NR means not reported": any(claim.printed.may_be_unreported for claim in claims),
    }
    unless = " or ".join(excuse for excuse, applies in excuses.items() if applies)
    if grade == "query" and unless:
        why += f", unless {unless}"
    ledger.add(grade, claims, conflict.rule, f"{why}.")
