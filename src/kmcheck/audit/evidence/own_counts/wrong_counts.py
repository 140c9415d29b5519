"""Find the count that, were it another, would put right the numbers that follow from it.

A count that is off by 1 may move the curve so little that it first shows many rows later, in a
number that lay close to being rounded the other way. That number is not the slip.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from kmcheck.audit.evidence.own_counts.printed_counts import Counts, ImpossibleCounts
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.judge import CellVerdict, CellVerdicts, judge
from kmcheck.audit.method import Answers, Method
from kmcheck.audit.search import spread
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim

_NEAR = (1, -1, 2, -2, 3, -3, 10, -10)
_WINDOW = 8  # Rows from the first wrong one, all of whose numbers a repair is tried on.
_TIGHTEST = 60  # Right numbers that are nearest to being rounded otherwise, which it is too.
_MOST_FAILING = 24
_MOST_RIVALS = 12
_MOST_FULL_TRIALS = 150  # Of distant counts that put the first wrong number right.


class Repair(NamedTuple):
    claim: Claim
    value: Fraction
    counts: Counts


def repairs(counts: Counts, verdicts: CellVerdicts, answers: Answers) -> list[Repair]:
    """The changes of one count that do best, the likeliest first. The listing cannot choose."""
    claims = _telling(counts, verdicts)
    failing = [claim for claim in claims if _fails(verdicts[claim])]
    if not failing or (len(failing) == 1 and not _is_barely_off(failing[0], verdicts[failing[0]])):
        return []
    first = counts.index[failing[0]]
    near = [claim for claim in failing if counts.index[claim] < first + _WINDOW]
    later = spread(failing[len(near) :], _MOST_FAILING)
    right = _at_stake(
        counts, [claim for claim in claims if not _fails(verdicts[claim])], verdicts, first
    )
    found: list[tuple[int, Repair]] = []
    tried = 0
    for claim, count in _trials(counts, first, is_slight=len(failing) == 1):
        try:
            trial = _Trial(Repair(claim, count, counts.amended(claim, count)), answers)
        except ImpossibleCounts:
            continue
        if not trial.holds(failing[0]) or not all(
            map(trial.holds, _around(counts, claim, verdicts))
        ):
            continue
        tried += 1
        left = sum(not trial.holds(one) for one in (*near, *later))
        mends = not left or sum(map(trial.holds, near)) >= max(2, len(near) / 2)
        if mends and all(map(trial.holds, right)):
            found.append((left, trial.repair))
        if tried >= _MOST_FULL_TRIALS or sum(not left for left, _ in found) >= _MOST_RIVALS:
            break
    fewest = min((left for left, _ in found), default=0)
    best = {repair.claim: repair for left, repair in reversed(found) if left == fewest}
    return sorted(best.values(), key=lambda repair: -counts.index[repair.claim])


class _Trial(NamedTuple):
    repair: Repair
    answers: Answers

    def holds(self, claim: Claim) -> bool:
        method = Method(self.answers)
        return not _fails(judge(claim, self.repair.counts.expect(claim, method), method))


def _fails(verdict: CellVerdict) -> bool:
    return verdict.is_wrong or verdict.query


def _telling(counts: Counts, verdicts: CellVerdicts) -> list[Claim]:
    """CurveRow by row. Limits are left out if most fail, as their method cannot then be known."""
    claims = [claim for claim in counts.index if claim in verdicts]
    limits = [verdicts[claim].is_wrong for claim in claims if claim.part in LIMITS]
    if 2 * sum(limits) > len(limits):
        return [claim for claim in claims if claim.part not in LIMITS]
    return claims


def _is_barely_off(claim: Claim, verdict: CellVerdict) -> bool:
    """A number that is wrong all alone is its own slip, unless it was only just tipped over."""
    if claim.measure.scale == "count":
        return True
    return verdict.exact is not None and 0.5 <= _units_off(claim, verdict) < 0.8


def _units_off(claim: Claim, verdict: CellVerdict) -> float:
    if verdict.exact is None or claim.printed.kind != "rounded":
        return 0
    low, high = claim.printed.span
    return abs(float(verdict.exact) - (low + high) / 2) / (high - low or 1)


def _at_stake(
    counts: Counts, right: list[Claim], verdicts: CellVerdicts, first: int
) -> list[Claim]:
    """The right numbers that a wrong repair would be the first to spoil."""
    tightest = sorted(right, key=lambda claim: -_units_off(claim, verdicts[claim]))[:_TIGHTEST]
    window = [claim for claim in right if abs(counts.index[claim] - first) < _WINDOW]
    return list(dict.fromkeys([*tightest, *window]))


def _around(counts: Counts, changed: Claim, verdicts: CellVerdicts) -> list[Claim]:
    """The counts that a changed one is linked to, and the right numbers of its row."""
    index = counts.index[changed]
    return [
        claim
        for row in counts.rows[index : index + 2]
        for claim in row.claims.values()
        if claim is changed or (claim in verdicts and not _fails(verdicts[claim]))
    ]


def _trials(counts: Counts, first: int, *, is_slight: bool) -> Iterator[tuple[Claim, Fraction]]:
    """Near the first wrong row, many values. Further up, only those that could hide so long."""
    rows = counts.rows
    for index in range(first, -1, -1):
        is_near = first - index < 2
        if not is_near and not counts.is_quick_to_amend:
            return
        for measure in counts.inputs if is_near else (q.AT_RISK,):
            claim = rows[index].claim(measure)
            if claim is None or (count := claim.printed.value) is None or count.denominator > 1:
                continue
            values = [
                count + step for step in (_NEAR if is_near else _NEAR[: 2 if is_slight else 4])
            ]
            values += _suggested(rows, index, measure) if is_near else []
            yield from ((claim, value) for value in dict.fromkeys(values) if 0 <= value != count)


def _suggested(rows: list[CurveRow], index: int, measure: q.Measure) -> list[Fraction]:
    """The neighbours' counts, and those that the printed survival implies."""
    row, before = rows[index], rows[index - 1] if index else None
    counts = [one.value(measure) for one in rows[max(index - 1, 0) : index + 2] if one is not row]
    values = [count + step for count in counts if count is not None for step in (0, -1, 1)]
    if before and (size := before.value(measure)) and measure in (q.AT_RISK, q.ENTERING):
        leaving = (q.EVENTS_IN_ROW, q.CENSORED_IN_ROW, q.INTERVAL_EVENTS, q.INTERVAL_CENSORED)
        values.append(size - sum(before.value(one) or 0 for one in leaving))
    survival, earlier = row.value(q.SURVIVAL), before.value(q.SURVIVAL) if before else Fraction(1)
    size, events = row.value(q.AT_RISK), row.value(q.EVENTS_IN_ROW)
    if survival is not None and earlier and size and events and survival < earlier:
        hazard = 1 - survival / earlier
        implied = {q.AT_RISK: events / hazard, q.EVENTS_IN_ROW: size * hazard}.get(measure)
        values += (
            [] if implied is None else [Fraction(round(implied) + step) for step in (0, 1, -1)]
        )
    return values
