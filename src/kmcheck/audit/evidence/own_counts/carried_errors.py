"""Tell a fresh error from one that merely carries an earlier wrong or rounded number on."""

from dataclasses import dataclass, replace

from kmcheck.audit.evidence.shared.curve_estimates import LIMITS, greenwood_within, limit_within
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, measures_of
from kmcheck.audit.judge import CellVerdict, CellVerdicts, ValueSpan, overlap
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim


@dataclass(frozen=True)
class _Seen:
    """A printed survival or error, beside its recomputed value."""

    span: ValueSpan
    exact: float
    source: Claim | None  # The first wrong number behind it, if it is wrong.


def trace_carried_errors(rows: list[CurveRow], verdicts: CellVerdicts, method: Method) -> None:
    tracer = _Tracer(verdicts, method, of_intervals=q.INTERVAL_SURVIVAL in measures_of(rows))
    for row in rows:
        tracer.trace(row)


class _Tracer:
    def __init__(self, verdicts: CellVerdicts, method: Method, *, of_intervals: bool) -> None:
        self._findings, self._method = verdicts, method
        self._curve = q.INTERVAL_SURVIVAL if of_intervals else q.SURVIVAL
        self._failure = q.INTERVAL_FAILURE if of_intervals else q.FAILURE
        self._survival: _Seen | None = None
        self._excess: tuple[ValueSpan, Claim] | None = None  # What a wrong error has added to G.

    def trace(self, row: CurveRow) -> None:
        before, claim = self._survival, row.claim(self._curve)
        if before and claim and (exact := self._wrong(claim)) is not None:
            low, high = (end * exact / before.exact for end in before.span)
            if before.source:
                self._follows(claim, (low, high), before.source)
            elif not claim.stated.program and claim.printed.reproduced_by((low + high) / 2):
                reason = "follows from the rounded survival in the row before"
                self._findings[claim] = CellVerdict("rounding", exact, reason)
        if survival := self._seen(claim):
            self._survival = survival
            self._after_survival(row, survival)
            self._after_error(row, survival)

    def _after_survival(self, row: CurveRow, survival: _Seen) -> None:
        if not survival.source:
            return
        low, high = survival.span
        self._follows(row.claim(self._failure), (1 - high, 1 - low), survival.source)
        for claim in (
            row.claim(self._curve, "se"),
            row.claim(q.DENSITY),
            row.claim(q.DENSITY, "se"),
        ):
            if (exact := self._wrong(claim)) is not None:
                ratio = exact / survival.exact
                self._follows(claim, (low * ratio, high * ratio), survival.source)

    def _after_error(self, row: CurveRow, survival: _Seen) -> None:
        claim = row.claim(self._curve, "se")
        if (error := self._seen(claim)) is None:
            return
        greenwood = (error.exact / survival.exact) ** 2
        if self._excess:
            added, source = self._excess
            low, high = (
                end * max(greenwood + more, 0) ** 0.5
                for end, more in zip(survival.span, added, strict=True)
            )
            self._follows(claim, (low, high), source)
            error = self._seen(claim) or error
        printed = greenwood_within(survival.span, error.span)
        self._excess = None
        if error.source and error.source.part == "se":
            self._excess = (printed[0] - greenwood, printed[1] - greenwood), error.source
        if cause := survival.source or error.source:
            for limit in filter(None, (row.claim(self._curve, end) for end in LIMITS)):
                confidence = self._method.confidence(limit.stated)
                self._follows(
                    limit, limit_within(survival.span, printed, confidence, limit.part), cause
                )

    def _wrong(self, claim: Claim | None) -> float | None:
        """The recomputed value of a number that is wrong and not yet explained."""
        verdict = self._findings.get(claim) if claim and claim.printed.value is not None else None
        if not verdict or not verdict.is_wrong or verdict.follows_from or verdict.exact is None:
            return None
        return float(verdict.exact)

    def _seen(self, claim: Claim | None) -> _Seen | None:
        verdict = self._findings.get(claim) if claim else None
        if not claim or not verdict or not verdict.exact or claim.printed.kind != "rounded":
            return None
        source = (verdict.follows_from or claim) if verdict.is_wrong else None
        return _Seen(claim.printed.span, float(verdict.exact), source)

    def _follows(self, claim: Claim | None, span: ValueSpan, source: Claim) -> None:
        if claim and self._wrong(claim) is not None and overlap(span, claim.printed.span):
            self._findings[claim] = replace(self._findings[claim], follows_from=source)
