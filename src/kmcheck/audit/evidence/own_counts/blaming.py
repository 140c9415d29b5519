"""Judge a table by its own counts, so that each slip is blamed once, on the number where it starts.

One wrong count spoils every survival below it. So the counts are first mended where that puts the
other numbers right. The mended counts are blamed, and what they spoilt merely follows from them.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from kmcheck.audit.evidence.own_counts.carried_errors import trace_carried_errors
from kmcheck.audit.evidence.own_counts.printed_counts import (
    ImpossibleCounts,
    PrintedCounts,
    verdict_of,
)
from kmcheck.audit.evidence.own_counts.wrong_counts import MendedCount, mended_counts
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.judge import (
    CUT_OFF,
    CellVerdict,
    CellVerdicts,
    Expectation,
    TableOutcome,
    impossible,
    queried,
    untestable,
    wrong,
)
from kmcheck.audit.method import Answers, Method
from kmcheck.audit.search import Search
from kmcheck.model.claims import Claim
from kmcheck.model.text import show

# In one curve. With more freedom, some counts could be found for any wrong curve.
_MOST_COUNTS_MENDED = 3
# Each gap that is tried costs a recomputation of the whole curve.
_MOST_GAPS_TRIED = 20

CountsBuilder = Callable[[list[CurveRow]], PrintedCounts]
# The counts of which any one would put the same numbers right, the likeliest first.
RivalMends = list[MendedCount]


def judged_by_counts(curves: Sequence[list[CurveRow]], build: CountsBuilder) -> TableOutcome:
    """Judge the curves of one table under one method. `build` says what kind of table it is."""
    outcome = TableOutcome("risk sets")
    printed: list[PrintedCounts] = []
    for rows in curves:
        try:
            printed.append(_without_false_gaps(build(rows), build))
        except ImpossibleCounts as error:
            claims = (claim for row in rows for claim in row.claims.values())
            outcome.verdicts |= dict.fromkeys(claims, untestable("the counts are impossible"))
            outcome.verdicts[error.claim] = impossible(str(error))
    as_printed = _best_method(printed, {})
    mended, mends, as_mended = _with_counts_mended(printed, as_printed)
    as_mended.outcome(outcome)
    if wrong(outcome.verdicts):
        for counts in mended:
            trace_carried_errors(counts.rows, outcome.verdicts, Method(outcome.answers))
    for counts in printed:
        if own := [rivals for rivals in mends if rivals[0].claim in counts.row_index]:
            _blame_counts(counts, own, as_printed, outcome)
        _object_to_falling_times(counts.rows, outcome.verdicts)
    return outcome


def _best_method(curves: Sequence[PrintedCounts], start: Answers) -> Search:
    curve_of = {claim: counts for counts in curves for claim in counts.row_index}

    def expect(claim: Claim, method: Method) -> Expectation:
        return curve_of[claim].expect(claim, method)

    return Search(list(curve_of), expect, start)


def _without_false_gaps(counts: PrintedCounts, build: CountsBuilder) -> PrintedCounts:
    """Close each "..." past which the product runs on, since no row with events was left out."""
    gaps = [index for index, row in enumerate(counts.rows) if row.after_gap]
    for index in gaps[:_MOST_GAPS_TRIED]:
        rows = list(counts.rows)
        rows[index] = replace(rows[index], after_gap=False)
        try:
            closed = build(rows)
        except ImpossibleCounts:
            continue
        next_rates = [
            verdict_of(claim, closed, {})
            for row in rows[index : index + 2]
            for claim in row.claims.values()
            if claim.measure.scale == "probability" and claim.part == "estimate"
        ]
        if not next_rates or any(verdict.agrees for verdict in next_rates):
            counts = closed
    return counts


def _with_counts_mended(
    curves: Sequence[PrintedCounts], search: Search
) -> tuple[list[PrintedCounts], list[RivalMends], Search]:
    """Mend one count of each curve at a time. Return the curves, the mends and the best method."""
    mended = list(curves)
    mends: list[RivalMends] = []
    for _ in range(_MOST_COUNTS_MENDED):
        answers, found = _mends_of_each(mended, search)
        if not any(found):
            break
        mended = [
            rivals[0].counts if rivals else counts
            for counts, rivals in zip(mended, found, strict=True)
        ]
        mends += filter(None, found)
        search = _best_method(mended, answers)
    return mended, mends, search


def _mends_of_each(
    curves: Sequence[PrintedCounts], search: Search
) -> tuple[Answers, list[RivalMends]]:
    """Return the best mends of each curve, and the method under which they were found.

    A number at risk that is too high raises every later rate a little, which looks like digits
    that were cut off. So where cutting off leaves errors, a mend with rounding is tried first.
    """
    verdicts = search.verdicts
    if CUT_OFF.name in search.answers and wrong(verdicts):
        answers = {name: answer for name, answer in search.answers.items() if name != CUT_OFF.name}
        rounded = {c: verdict_of(c, counts, answers) for counts in curves for c in counts.row_index}
        if any(found := [mended_counts(counts, rounded, answers) for counts in curves]):
            return answers, found
    return search.answers, [mended_counts(counts, verdicts, search.answers) for counts in curves]


def _blame_counts(
    counts: PrintedCounts, mends: list[RivalMends], as_printed: Search, outcome: TableOutcome
) -> None:
    """Mark the mended counts of one curve as wrong, and what they spoilt as following from them."""
    verdicts, row_index, unmended = outcome.verdicts, counts.row_index, as_printed.verdicts
    if as_printed.answers != outcome.answers:
        unmended = {claim: verdict_of(claim, counts, outcome.answers) for claim in row_index}
    spoilt = [claim for claim in row_index if unmended[claim].is_wrong]
    likeliest = [rivals[0].claim for rivals in mends]
    for claim in spoilt:
        above = [count for count in likeliest if row_index[count] <= row_index[claim]]
        if above and not verdicts[claim].is_wrong:
            verdicts[claim] = replace(unmended[claim], follows_from=above[-1])
    for rivals in mends:
        for mend in rivals:
            reason = _reason_for(mend, others=len(rivals) - 1)
            verdict = CellVerdict("mismatch", mend.value, reason)
            if not spoilt:  # It only settles the query about a risk set that grows.
                verdict = queried(f"unless there is late entry, it is wrong; {reason}", mend.value)
            verdicts[mend.claim] = replace(verdict, same_slip_as=rivals[0].claim)


def _reason_for(mend: MendedCount, others: int) -> str:
    reason = f"the other numbers are reproduced with {show(mend.value)} in its place"
    if others == 0:
        return reason
    if others == 1:
        return f"{reason}, or with one other count changed"
    return f"{reason}, or with one of {others} other counts changed"


def _object_to_falling_times(rows: list[CurveRow], verdicts: CellVerdicts) -> None:
    """The product takes no notice of the times. They are no claims, so their row is marked."""
    for previous, row in pairwise(rows):
        if row.time.value < previous.time.value:
            reason = f"its time is before the {previous.time.printed.text} of the row above"
            verdicts[row.first] = impossible(reason)
