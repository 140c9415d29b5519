"""Recompute a table from its own counts, and trace each error to the number that it starts at."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from kmcheck.audit.evidence.own_counts.carried_errors import trace_carried_errors
from kmcheck.audit.evidence.own_counts.printed_counts import Counts, ImpossibleCounts
from kmcheck.audit.evidence.own_counts.wrong_counts import Repair, repairs
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.judge import (
    CellVerdict,
    CellVerdicts,
    Expectation,
    TableOutcome,
    impossible,
    judge,
    queried,
    untestable,
    wrong,
)
from kmcheck.audit.method import Answers, Method
from kmcheck.audit.search import Search
from kmcheck.model.claims import Claim
from kmcheck.model.text import show

MOST_REPAIRS = 3  # In one curve.
_MOST_GAPS = 20


def from_own_counts(
    curves: Sequence[list[CurveRow]], build: Callable[[list[CurveRow]], Counts]
) -> TableOutcome:
    outcome, listed = TableOutcome("risk sets"), list[Counts]()
    for rows in curves:
        try:
            listed.append(_without_false_gaps(build(rows), build))
        except ImpossibleCounts as error:
            claims = (claim for row in rows for claim in row.claims.values())
            outcome.verdicts |= dict.fromkeys(claims, untestable("the counts are impossible"))
            outcome.verdicts[error.claim] = impossible(str(error))
    search = first = _search(listed, {})
    mended, made = list(listed), list[list[Repair]]()
    for _ in range(MOST_REPAIRS):
        verdicts = search.verdicts
        found = {at: repairs(counts, verdicts, search.answers) for at, counts in enumerate(mended)}
        if not any(found.values()):
            break
        for at, rivals in found.items():
            mended[at] = rivals[0].counts if rivals else mended[at]
        made += filter(None, found.values())
        search = _search(mended, search.answers)
    search.outcome(outcome)
    for counts in mended if wrong(outcome.verdicts) else ():
        trace_carried_errors(counts.rows, outcome.verdicts, Method(outcome.answers))
    if made:
        _blame(outcome, listed, made, first)
    for counts in listed:
        _add_time_order(counts.rows, outcome.verdicts)
    return outcome


def _search(listed: Sequence[Counts], start: Answers) -> Search:
    owner = {claim: counts for counts in listed for claim in counts.index}

    def expect(claim: Claim, method: Method) -> Expectation:
        return owner[claim].expect(claim, method)

    return Search(list(owner), expect, start)


def _finding(counts: Counts, claim: Claim, answers: Answers) -> CellVerdict:
    method = Method(answers)
    return judge(claim, counts.expect(claim, method), method)


def _without_false_gaps(counts: Counts, build: Callable[[list[CurveRow]], Counts]) -> Counts:
    """A stray line may be a lost row or a page number. If the product runs on, nothing was lost."""
    for index in [at for at, row in enumerate(counts.rows) if row.after_gap][:_MOST_GAPS]:
        rows = list(counts.rows)
        rows[index] = replace(rows[index], after_gap=False)
        try:
            closed = build(rows)
        except ImpossibleCounts:
            continue
        near = [
            _finding(closed, claim, {})
            for row in rows[index : index + 2]
            for claim in row.claims.values()
            if claim.measure.scale == "probability" and claim.part == "estimate"
        ]
        if not near or any(verdict.agrees for verdict in near):
            counts = closed
    return counts


def _blame(
    outcome: TableOutcome, listed: Sequence[Counts], made: list[list[Repair]], first: Search
) -> None:
    """Mark the repaired counts as wrong, and what only their printed values fail to give."""
    verdicts, before = outcome.verdicts, first.verdicts
    for counts in listed:
        own = [rivals for rivals in made if rivals[0].claim in counts.index]
        if own and first.answers != outcome.answers:
            before |= {claim: _finding(counts, claim, outcome.answers) for claim in counts.index}
        spoilt = [claim for claim in counts.index if own and before[claim].is_wrong]
        for claim in spoilt:
            causes = [
                one[0].claim for one in own if counts.index[one[0].claim] <= counts.index[claim]
            ]
            if causes and not verdicts[claim].is_wrong:
                verdicts[claim] = replace(before[claim], follows_from=causes[-1])
        for rivals in own:
            for repair in rivals:
                reason = _why(repair, len(rivals))
                verdict = (
                    CellVerdict("mismatch", repair.value, reason)
                    if spoilt
                    else queried(f"unless there is late entry, it is wrong; {reason}", repair.value)
                )
                verdicts[repair.claim] = replace(verdict, same_slip_as=rivals[0].claim)


def _why(repair: Repair, rivals: int) -> str:
    reason = f"the other numbers are reproduced with {show(repair.value)} in its place"
    return reason + (
        f", or with one of {rivals - 1} other counts changed"
        if rivals > 2
        else ", or with one other count changed"
        if rivals > 1
        else ""
    )


def _add_time_order(rows: list[CurveRow], verdicts: CellVerdicts) -> None:
    """The product takes no notice of the times, which are not claims themselves."""
    for before, row in pairwise(rows):
        if row.time.value < before.time.value:
            reason = f"its time is before the {before.time.printed.text} of the row above"
            verdicts[row.first] = impossible(reason)
