"""Counts that add up, and percentages that are a count over the subjects. Rule ID-5."""

from collections.abc import Sequence

from kmcheck.audit.evidence.other_claims import like_printed as wording
from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger
from kmcheck.audit.evidence.other_claims.results import Known, Result, Span, Table, pooled
from kmcheck.model.claims import Curve
from kmcheck.model.quantities import AT_RISK, CENSORED, EVENTS, SUBJECTS, Measure
from kmcheck.model.reference import identities
from kmcheck.model.text import show


def check_counts(table: Table, ledger: Ledger) -> None:
    for curve, results in table.curves.items():
        _check_sum(table, curve, ledger)
        for result in results:
            if result.measure in (EVENTS, CENSORED, AT_RISK):
                _check_part_of_all(table, result, ledger)
        if curve.arm is None:
            _check_total_column(table, curve, ledger)


def _check_sum(table: Table, curve: Curve, ledger: Ledger) -> None:
    events, censored = table.total(curve, EVENTS), table.total(curve, CENSORED)
    subjects = table.most_subjects(curve)
    if events and censored and subjects:
        both = _sum([events, censored])
        sources = both.sources + subjects.sources
        ledger.hold(sources)
        if both.span.gap(subjects.span):
            why = f"Events and censored come to {show(both.span.middle)}."
            ledger.add("contradiction", sources, "ID-5", why)


def _check_part_of_all(table: Table, result: Result, ledger: Ledger) -> None:
    count, subjects = result.known(), table.most_subjects(result.curve)
    if not subjects or result.stated.weighted:
        return
    if count and identities.exceeds(count.span.low, subjects.span.high):
        why = "There cannot be more of them than subjects."
        ledger.add("contradiction", count.sources + subjects.sources, "BD-3", why)
    elif count and (percent := result.known("percent")) and subjects.span.high:
        wholes = [Known(Span(subjects.span.high, subjects.span.high), subjects.sources)]
        if result.key.cause and (of_any_cause := table.total(result.curve, result.measure)):
            wholes.append(of_any_cause)
        sources = percent.sources + count.sources + subjects.sources
        ledger.hold(sources)
        shares = [count.span.over(whole.span) for whole in wholes]
        if all(percent.span.gap(share) for share in shares):
            grade, remark = _other_meaning(table, result, percent.span, shares[0])
            found = wording.about(result.parts["percent"], shares[0])
            why = f"{show(count.span.middle)} of {show(subjects.span.high)} is {found}{remark}."
            ledger.add(grade, sources, "ID-5", why)


def _other_meaning(table: Table, result: Result, percent: Span, share: Span) -> tuple[Grade, str]:
    """How a percentage that is not its count over N could yet be meant."""
    if not percent.gap(Span(share.low - (percent.high - percent.low) / 2, share.high)):
        return "slight", ", unless its digits were cut off"
    if percent.low > share.high:
        if not table.total(result.curve, SUBJECTS):
            return "query", ", unless fewer were analysed"
        is_in_sentence = result.parts["percent"].place.column is None  # No heading says "n (%)".
        if is_in_sentence and result.measure is EVENTS and not table.total(result.curve, CENSORED):
            return "query", ", unless the percentage is a Kaplan–Meier estimate"
    return "contradiction" if table.total(result.curve, SUBJECTS) else "query", ""


def _check_total_column(table: Table, curve: Curve, ledger: Ledger) -> None:
    """A total may pool only some arms. Where its other counts are those of all, so is this one."""
    sums = {}
    for measure in (SUBJECTS, EVENTS, CENSORED):
        if (total := table.total(curve, measure)) and (arms := _of_arms(table, curve, measure)):
            sums[measure] = total, arms
    if not any(not total.span.gap(arms.span) for total, arms in sums.values()):
        return
    for total, arms in sums.values():
        ledger.hold(total.sources + arms.sources)
        if total.span.gap(arms.span):
            why = f"The arms come to {show(arms.span.middle)}."
            ledger.add("query", total.sources + arms.sources, "ID-5", why)


def _of_arms(table: Table, curve: Curve, measure: Measure) -> Known | None:
    counts = [table.total(arm, measure) for arm in table.arms(pooled(curve))]
    known = [count for count in counts if count]
    return _sum(known) if len(known) == len(counts) > 1 else None


def _sum(counts: Sequence[Known]) -> Known:
    span = Span(sum(one.span.low for one in counts), sum(one.span.high for one in counts))
    return Known(span, tuple(source for one in counts for source in one.sources))
