"""Tell a fresh error from one that merely carries an earlier wrong or rounded number on.

An author who mistypes one survival and multiplies on from it has made one slip. So has one whose
wrong standard error goes into the limits beside it and into the errors below it.
"""

from dataclasses import replace
from typing import NamedTuple

from kmcheck.audit.evidence.shared.curve_estimates import LIMITS, greenwood_within, limit_within
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, measures_of
from kmcheck.audit.judge import CellVerdict, CellVerdicts, ValueSpan, overlap
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim


class _PrintedBesideExact(NamedTuple):
    """A printed survival or error, and its recomputed value."""

    printed: ValueSpan
    exact: float
    slip: Claim | None  # If it is wrong, the first wrong number behind it, which may be itself.


def trace_carried_errors(rows: list[CurveRow], verdicts: CellVerdicts, method: Method) -> None:
    """Mark, in `verdicts`, each wrong number of a curve that follows from an earlier one."""
    tracer = _ErrorTracer(verdicts, method, is_life_table=q.INTERVAL_SURVIVAL in measures_of(rows))
    for row in rows:
        tracer.trace(row)


class _ErrorTracer:
    """Goes down the rows, and recomputes each wrong number from the printed ones before it."""

    def __init__(self, verdicts: CellVerdicts, method: Method, *, is_life_table: bool) -> None:
        self._verdicts, self._method = verdicts, method
        self._survival = q.INTERVAL_SURVIVAL if is_life_table else q.SURVIVAL
        self._failure = q.INTERVAL_FAILURE if is_life_table else q.FAILURE
        self._last_survival: _PrintedBesideExact | None = None
        # What a wrong standard error has added to Greenwood's sum, and that error.
        self._added_to_greenwood: tuple[ValueSpan, Claim] | None = None

    def trace(self, row: CurveRow) -> None:
        claim = row.claim(self._survival)
        if claim and self._last_survival:
            self._trace_from_row_above(claim, self._last_survival)
        if survival := self._beside_exact(claim):
            self._last_survival = survival
            self._trace_from_survival(row, survival)
            self._trace_from_error(row, survival)

    def _trace_from_row_above(self, claim: Claim, above: _PrintedBesideExact) -> None:
        """Survival is that of the row above, as printed, times this row's factor."""
        if (exact := self._unexplained(claim)) is None:
            return
        low, high = (end * exact / above.exact for end in above.printed)
        if above.slip:
            self._explain(claim, (low, high), above.slip)
        elif not claim.stated.program and claim.printed.reproduced_by((low + high) / 2):
            reason = "follows from the rounded survival in the row before"  # As only people round.
            self._verdicts[claim] = CellVerdict("rounding", exact, reason)

    def _trace_from_survival(self, row: CurveRow, survival: _PrintedBesideExact) -> None:
        """Failure is 1 less survival, and its error and the density are in proportion to it."""
        if not survival.slip:
            return
        low, high = survival.printed
        self._explain(row.claim(self._failure), (1 - high, 1 - low), survival.slip)
        error = row.claim(self._survival, "se")
        for claim in (error, row.claim(q.DENSITY), row.claim(q.DENSITY, "se")):
            if (exact := self._unexplained(claim)) is not None:
                ratio = exact / survival.exact
                self._explain(claim, (low * ratio, high * ratio), survival.slip)

    def _trace_from_error(self, row: CurveRow, survival: _PrintedBesideExact) -> None:
        """The error is S times the root of Greenwood's running sum, and the limits use both."""
        claim = row.claim(self._survival, "se")
        if (error := self._beside_exact(claim)) is None:
            return
        exact_sum = (error.exact / survival.exact) ** 2
        if self._added_to_greenwood:
            added, slip = self._added_to_greenwood
            low, high = (
                end * max(exact_sum + excess, 0) ** 0.5
                for end, excess in zip(survival.printed, added, strict=True)
            )
            self._explain(claim, (low, high), slip)
            error = self._beside_exact(claim) or error
        printed_sum = greenwood_within(survival.printed, error.printed)
        self._added_to_greenwood = None
        if error.slip and error.slip.part == "se":
            added = printed_sum[0] - exact_sum, printed_sum[1] - exact_sum
            self._added_to_greenwood = added, error.slip
        if cause := survival.slip or error.slip:
            for limit in filter(None, (row.claim(self._survival, part) for part in LIMITS)):
                confidence = self._method.confidence(limit.stated)
                span = limit_within(survival.printed, printed_sum, confidence, limit.part)
                self._explain(limit, span, cause)

    def _unexplained(self, claim: Claim | None) -> float | None:
        """Return the recomputed value of a number that is wrong and follows from no other yet."""
        if claim is None or claim.printed.value is None:
            return None
        verdict = self._verdicts.get(claim)
        if not verdict or not verdict.is_wrong or verdict.follows_from or verdict.exact is None:
            return None
        return float(verdict.exact)

    def _beside_exact(self, claim: Claim | None) -> _PrintedBesideExact | None:
        verdict = self._verdicts.get(claim) if claim else None
        if not claim or not verdict or not verdict.exact or claim.printed.kind != "rounded":
            return None
        slip = (verdict.follows_from or claim) if verdict.is_wrong else None
        return _PrintedBesideExact(claim.printed.span, float(verdict.exact), slip)

    def _explain(self, claim: Claim | None, carried: ValueSpan, slip: Claim) -> None:
        """Mark a wrong number as following from a slip, if it is what that slip would give."""
        if claim and self._unexplained(claim) is not None and overlap(carried, claim.printed.span):
            self._verdicts[claim] = replace(self._verdicts[claim], follows_from=slip)
