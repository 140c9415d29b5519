"""Check that counts add up, and that a percentage is its count over the subjects. Rule ID-5."""

from collections.abc import Sequence
from fractions import Fraction

from kmcheck.audit.evidence.other_claims.ledger import Grade, Ledger
from kmcheck.audit.evidence.other_claims.like_printed import span_like
from kmcheck.audit.evidence.other_claims.results import Known, ReportedResult, ResultTable, Span
from kmcheck.model.claims import Curve
from kmcheck.model.quantities import AT_RISK, CENSORED, EVENTS, HAZARD_RATIO, SUBJECTS, Measure
from kmcheck.model.reference import identities
from kmcheck.model.text import show

# A percentage that is so many times its count's share of a borrowed N is of other subjects.
_OTHER_DENOMINATOR = 2
_FAR_FROM_A_SHARE = 0.01  # One percentage point, which no way of rounding explains.


def check_counts(table: ResultTable, ledger: Ledger) -> None:
    for curve, results in table.curves.items():
        _check_events_and_censored(table, curve, ledger)
        for result in results:
            if result.measure in (EVENTS, CENSORED, AT_RISK) and not result.stated.weighted:
                _check_part_of_subjects(table, result, ledger)
        if curve.arm is None:
            _check_total_column(table, curve, ledger)


def sum_of(counts: Sequence[Known]) -> Known:
    low, high = sum(count.span.low for count in counts), sum(count.span.high for count in counts)
    return Known(Span(low, high), tuple(source for count in counts for source in count.sources))


def _check_events_and_censored(table: ResultTable, curve: Curve, ledger: Ledger) -> None:
    events, censored = table.total(curve, EVENTS), table.total(curve, CENSORED)
    subjects = table.most_subjects(curve)
    if events and censored and subjects:
        both = sum_of([events, censored])
        sources = both.sources + subjects.sources
        ledger.hold(sources)
        if both.span.gap(subjects.span):
            why = f"Events and censored come to {show(both.span.middle)}."
            ledger.add("contradiction", sources, "ID-5", why)


def _check_part_of_subjects(table: ResultTable, result: ReportedResult, ledger: Ledger) -> None:
    count, subjects = result.known(), table.most_subjects(result.curve)
    if not (count and subjects):
        return
    size = subjects.span.high
    if identities.exceeds(count.span.low, size):
        why = "There cannot be more of them than subjects."
        ledger.add("contradiction", count.sources + subjects.sources, "BD-3", why)
        return
    percent = result.known("percent")
    if not (percent and size):
        return
    sources = percent.sources + count.sources + subjects.sources
    ledger.hold(sources)
    share = count.span.over(Span(size, size))
    if percent.span.gap(share) and not _is_share_of_its_kind(table, result):
        grade, remark = _other_meaning(table, result, percent.span, share)
        found = span_like(result.parts["percent"], share)
        why = f"{show(count.span.middle)} of {show(size)} is {found}{remark}."
        ledger.add(grade, sources, "ID-5", why)


def _gap_from_share(result: ReportedResult, whole: Span) -> float:
    """Return by how much a count's percentage misses its share of some whole."""
    return result.spans["percent"].gap(result.spans["estimate"].over(whole))


def _is_share_of_its_kind(table: ResultTable, result: ReportedResult) -> bool:
    """Under "Events 40", the row "Death 10 (25%)" may give a share of the events."""
    of_any_cause = table.total(result.curve, result.measure) if result.key.cause else None
    if of_any_cause is None:
        return False
    return not _gap_from_share(result, of_any_cause.span)


def _other_meaning(
    table: ResultTable, result: ReportedResult, percent: Span, share: Span
) -> tuple[Grade, str]:
    """Say how a percentage that is not its count over N could yet be meant."""
    half_a_digit = (percent.high - percent.low) / 2
    if not percent.gap(Span(share.low - half_a_digit, share.high)):
        return "slight", ", unless its digits were cut off"
    if _stands_before_its_count(result) or _is_of_a_row_of_rates(table, result):
        return "slight", ""
    has_own_size = table.total(result.curve, SUBJECTS) is not None
    is_too_large = percent.low > share.high
    # Censoring lifts a Kaplan–Meier percentage above its count's share. Journals print one so in
    # "29 patients (38%) died", and in a row with a hazard ratio.
    has_a_ratio = any(own.measure is HAZARD_RATIO for own in table.in_row_of(result))
    may_be_an_estimate = is_too_large and result.measure is EVENTS
    may_be_an_estimate &= not table.total(result.curve, CENSORED)
    if may_be_an_estimate and has_a_ratio and percent.gap(share) < half_a_digit:
        return "slight", ""
    if not has_own_size:
        is_far = percent.low > _OTHER_DENOMINATOR * share.high
        if (is_far and not _fits_a_retyped_size(table, result)) or _fits_another_size(
            table, result
        ):
            return "slight", ""
        return "query", ", unless fewer were analysed" if is_too_large else ""
    if may_be_an_estimate and result.is_in_sentence:
        return "query", ", unless the percentage is a Kaplan–Meier estimate"
    return "contradiction", ""


def _stands_before_its_count(result: ReportedResult) -> bool:
    """In the cells "6,702 | (100) | 777 | (11.6)", 100 goes with the number on its left."""
    percent, count = (result.parts[part].place.column or 0 for part in ("percent", "estimate"))
    return percent < count


def _is_of_a_row_of_rates(table: ResultTable, result: ReportedResult) -> bool:
    """A slip is lone. Where several arms' "446 (3.75)" are no shares of N, they may be rates."""
    misses = [
        _gap_from_share(other, subjects.span)
        for other in table.in_row_of(result)
        if {"percent", "estimate"} <= other.spans.keys()
        and (subjects := table.most_subjects(other.curve))
        and subjects.span.low
    ]
    return sum(miss > _FAR_FROM_A_SHARE for miss in misses) > 1


def _fits_a_retyped_size(table: ResultTable, result: ReportedResult) -> bool:
    """So does "53 (35.3%)" beside 450 subjects, if these are 150. A whole percent fits too many."""
    subjects = table.most_subjects(result.curve)
    if subjects is None or result.parts["percent"].printed.unit >= Fraction(1, 100):
        return False
    rest = str(round(subjects.span.high))[1:]
    sizes = (int(first + rest) for first in "123456789")
    return any(not _gap_from_share(result, Span(size, size)) for size in sizes)


def _fits_another_size(table: ResultTable, result: ReportedResult) -> bool:
    """Each block of a table may have its own "(n=294)", which was not known to be this count's."""
    sizes = (
        other.known()
        for other in table.results
        if other.measure is SUBJECTS and not other.is_in_sentence
    )
    return any(not _gap_from_share(result, size.span) for size in sizes if size and size.span.low)


def _check_total_column(table: ResultTable, curve: Curve, ledger: Ledger) -> None:
    """A total may pool only some arms. Where one of its counts is that of all, so are the rest."""
    pairs = []
    for measure in (SUBJECTS, EVENTS, CENSORED):
        total, of_arms = table.total(curve, measure), _sum_of_arms(table, curve, measure)
        if total and of_arms:
            pairs.append((total, of_arms))
    if all(total.span.gap(of_arms.span) for total, of_arms in pairs):
        return
    for total, of_arms in pairs:
        ledger.hold(total.sources + of_arms.sources)
        if total.span.gap(of_arms.span):
            why = f"The arms come to {show(of_arms.span.middle)}."
            ledger.add("query", total.sources + of_arms.sources, "ID-5", why)


def _sum_of_arms(table: ResultTable, curve: Curve, measure: Measure) -> Known | None:
    arms = table.arms(curve)
    counts = [count for arm in arms if (count := table.total(arm, measure))]
    return sum_of(counts) if len(counts) == len(arms) > 1 else None
