"""Find the count that, were it another, would put right the numbers that follow from it.

A count that is off by 1 may move the curve so little that it first shows many rows later, in a
number that lay close to being rounded the other way. That number is not the slip. So the counts
above the first failing number are changed one at a time, and each change is tried on a sample of
the other numbers.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from kmcheck.audit.evidence.own_counts.printed_counts import (
    ImpossibleCounts,
    PrintedCounts,
    verdict_of,
)
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.judge import CellVerdict, CellVerdicts
from kmcheck.audit.method import Answers
from kmcheck.audit.search import spread
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim

# By how much a count is tried as mistyped, in the first failing row and the one above it.
_TYPING_SLIPS = (1, -1, 2, -2, 3, -3, 10, -10)
# A lone failing number blames a count only if it is so few units of its last digit off.
_JUST_TIPPED_OVER = 0.8

# These keep the work on a long listing in proportion to its length.
_ROWS_TRIED_IN_FULL = 8  # From the first failing number.
_LATER_FAILURES_TRIED = 24
_RIGHT_NUMBERS_TRIED = 60  # Those nearest to being rounded the other way.
_MOST_PROMISING_CHANGES = 150
_MOST_RIVALS = 12


class MendedCount(NamedTuple):
    """Another value for one printed count, and the curve's counts with that value."""

    claim: Claim
    value: Fraction
    counts: PrintedCounts


@dataclass(frozen=True)
class _NumbersTried:
    """The numbers on which a change of a count is tried."""

    near: list[Claim]  # That fail, from the first of them.
    later: Iterable[Claim]  # That fail further down.
    right: list[Claim]  # That a wrong change would be the first to spoil.


def mended_counts(
    counts: PrintedCounts, verdicts: CellVerdicts, answers: Answers
) -> list[MendedCount]:
    """Return the changes of one count that do equally best, the nearest to the failure first."""
    claims = _numbers_that_tell(counts, verdicts)
    failing = [claim for claim in claims if _fails(verdicts[claim])]
    if not failing or (len(failing) == 1 and _is_its_own_slip(failing[0], verdicts[failing[0]])):
        return []
    tried = _numbers_to_try(counts, claims, verdicts)
    found: list[tuple[int, MendedCount]] = []  # Each with how many numbers still fail.
    promising = _promising_changes(counts, failing, verdicts, answers)
    for number, mend in enumerate(promising, 1):
        if (failures := _failures_left(mend, tried, answers)) is not None:
            found.append((failures, mend))
        perfect = sum(failures == 0 for failures, _ in found)
        if number >= _MOST_PROMISING_CHANGES or perfect >= _MOST_RIVALS:
            break
    fewest = min((failures for failures, _ in found), default=0)
    best: dict[Claim, MendedCount] = {}
    for failures, mend in found:
        if failures == fewest:
            best.setdefault(mend.claim, mend)
    return sorted(best.values(), key=lambda mend: counts.row_index[mend.claim])[::-1]


def _fails(verdict: CellVerdict) -> bool:
    return verdict.is_wrong or verdict.query


def _holds(claim: Claim, mend: MendedCount, answers: Answers) -> bool:
    return not _fails(verdict_of(claim, mend.counts, answers))


def _numbers_that_tell(counts: PrintedCounts, verdicts: CellVerdicts) -> list[Claim]:
    """Return the numbers row by row, without the limits if most fail: their method is unknown."""
    claims = [claim for claim in counts.row_index if claim in verdicts]
    wrong_limits = [verdicts[claim].is_wrong for claim in claims if claim.part in LIMITS]
    if 2 * sum(wrong_limits) > len(wrong_limits):
        return [claim for claim in claims if claim.part not in LIMITS]
    return claims


def _is_its_own_slip(claim: Claim, verdict: CellVerdict) -> bool:
    """Whether a number that fails alone is too far off for a count to have tipped it over."""
    if claim.measure.scale == "count":
        return False
    return not 0.5 <= _units_off(claim, verdict) < _JUST_TIPPED_OVER


def _units_off(claim: Claim, verdict: CellVerdict) -> float:
    """Return how far a number is from its recomputed value, in units of its last digit."""
    if verdict.exact is None or claim.printed.kind != "rounded":
        return 0
    low, high = claim.printed.span
    return abs(float(verdict.exact) - (low + high) / 2) / (high - low or 1)


def _numbers_to_try(
    counts: PrintedCounts, claims: list[Claim], verdicts: CellVerdicts
) -> _NumbersTried:
    failing = [claim for claim in claims if _fails(verdicts[claim])]
    right = [claim for claim in claims if not _fails(verdicts[claim])]

    def is_near(claim: Claim) -> bool:
        return abs(counts.row_index[claim] - counts.row_index[failing[0]]) < _ROWS_TRIED_IN_FULL

    near = list(filter(is_near, failing))
    tightest = sorted(right, key=lambda claim: -_units_off(claim, verdicts[claim]))
    at_stake = dict.fromkeys([*tightest[:_RIGHT_NUMBERS_TRIED], *filter(is_near, right)])
    return _NumbersTried(near, spread(failing[len(near) :], _LATER_FAILURES_TRIED), list(at_stake))


def _failures_left(mend: MendedCount, tried: _NumbersTried, answers: Answers) -> int | None:
    """Count the numbers that still fail. Return None if the change mends too few, or spoils one."""
    mended_near = sum(_holds(claim, mend, answers) for claim in tried.near)
    failures = len(tried.near) - mended_near
    failures += sum(not _holds(claim, mend, answers) for claim in tried.later)
    # With a second slip further down, it must still mend half the numbers near the first.
    mends_enough = failures == 0 or mended_near >= max(2, len(tried.near) / 2)
    if mends_enough and all(_holds(claim, mend, answers) for claim in tried.right):
        return failures
    return None


def _promising_changes(
    counts: PrintedCounts, failing: list[Claim], verdicts: CellVerdicts, answers: Answers
) -> Iterator[MendedCount]:
    """Yield the changes that put the first failing number right and spoil nothing beside them."""
    for claim, value in _changes(counts, counts.row_index[failing[0]], len(failing)):
        try:
            mend = MendedCount(claim, value, counts.amended(claim, value))
        except ImpossibleCounts:
            continue
        index = counts.row_index[claim]
        beside = (
            other
            for row in counts.rows[index : index + 2]
            for other in row.claims.values()
            if other is claim or (other in verdicts and not _fails(verdicts[other]))
        )
        if _holds(failing[0], mend, answers) and all(_holds(c, mend, answers) for c in beside):
            yield mend


def _changes(counts: PrintedCounts, first: int, failures: int) -> Iterator[tuple[Claim, Fraction]]:
    """Yield other values for the counts, from the first failing row upwards.

    Beside that row any count may be far off. Further up, only a number at risk that is off by 1
    or 2 could have stayed hidden so long, and only one off by 1 could spoil but a single number.
    """
    hidden_slips = (1, -1) if failures == 1 else (1, -1, 2, -2)
    for index in range(first, -1, -1):
        is_beside = first - index < 2
        if not is_beside and not counts.is_quick_to_amend:
            return
        for measure in counts.inputs if is_beside else (q.AT_RISK,):
            claim, count = counts.rows[index].claim(measure), counts.rows[index].value(measure)
            if claim is None or count is None or count.denominator > 1:
                continue
            values = [count + slip for slip in (_TYPING_SLIPS if is_beside else hidden_slips)]
            if is_beside:
                values += _suggested_by_neighbours(counts.rows, index, measure)
                values += _suggested_by_survival(counts.rows, index, measure)
            yield from ((claim, value) for value in dict.fromkeys(values) if 0 <= value != count)


def _suggested_by_neighbours(
    rows: list[CurveRow], index: int, measure: q.Measure
) -> list[Fraction]:
    """Return the counts of the rows above and below, give or take 1, and what the upper leaves."""
    neighbours = [row for row in rows[max(index - 1, 0) : index + 2] if row is not rows[index]]
    counts = (row.value(measure) for row in neighbours)
    values = [count + step for count in counts if count is not None for step in (0, -1, 1)]
    if index and measure in (q.AT_RISK, q.ENTERING) and (size := rows[index - 1].value(measure)):
        exits = (q.EVENTS_IN_ROW, q.CENSORED_IN_ROW, q.INTERVAL_EVENTS, q.INTERVAL_CENSORED)
        values.append(size - sum(rows[index - 1].value(kind) or 0 for kind in exits))
    return values


def _suggested_by_survival(rows: list[CurveRow], index: int, measure: q.Measure) -> list[Fraction]:
    """Return the count that the printed fall of survival implies, give or take 1."""
    survival = rows[index].value(q.SURVIVAL)
    earlier = rows[index - 1].value(q.SURVIVAL) if index else Fraction(1)
    at_risk, events = rows[index].value(q.AT_RISK), rows[index].value(q.EVENTS_IN_ROW)
    if survival is None or not earlier or not at_risk or not events or survival >= earlier:
        return []
    hazard = 1 - survival / earlier
    implied = {q.AT_RISK: events / hazard, q.EVENTS_IN_ROW: at_risk * hazard}.get(measure)
    return [] if implied is None else [Fraction(round(implied) + step) for step in (0, 1, -1)]
