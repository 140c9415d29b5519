"""S and Greenwood's sum from printed risk sets, which may be rounded or have rows missing."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from kmcheck.audit.evidence.own_counts.printed_counts import MISSING
from kmcheck.audit.evidence.shared.curve_estimates import (
    LIMITS,
    NO_SUCH_PART,
    greenwood_within,
    hazard_options,
)
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.evidence.shared.reference_tables import ReferenceCache, ReferenceTable, computed
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.conventions import DEFAULTS
from kmcheck.model.table import Options, from_rows

RiskSet = tuple[Fraction, Fraction]  # At risk, and events.


class Step(NamedTuple):
    survival: ExpectedValue
    greenwood: ExpectedValue | None


def is_weighted(rows: list[CurveRow]) -> bool:
    counts = (row.value(measure) for row in rows for measure in (q.AT_RISK, q.EVENTS_IN_ROW))
    return any(count and count.denominator > 1 for count in counts)


class Product:
    def __init__(self, rows: list[CurveRow], sets: list[RiskSet | None]) -> None:
        self._rows, self._sets, self._weighted = rows, sets, is_weighted(rows)
        self._gaps = [index for index, row in enumerate(rows) if row.after_gap or not sets[index]]
        self.is_whole = not self._gaps and not self._weighted
        self._steps: dict[tuple[Any, ...], list[Step | None]] = {}
        self._hazards = ReferenceCache()

    def step(self, index: int, options: Options, shifted: Mapping[int, RiskSet]) -> Step | None:
        """`options` are those of exp(−H), if that is the curve. `shifted` replaces risk sets."""
        name = tuple(options.values())
        if name not in self._steps:
            self._steps[name] = list(self._walk(options))
        step = self._steps[name][index]
        if not step or not step.greenwood or not shifted or index < min(shifted):
            return step
        # Each risk set is one factor of S and one term of G, so it can be exchanged on its own.
        survival, greenwood = float(step.survival.value or 0), float(step.greenwood.value or 0)
        for row, new in shifted.items():
            if row <= index:
                (factor, term), (old_factor, old_term) = _terms(new), _terms(self._sets[row])
                survival, greenwood = survival * factor / old_factor, greenwood + term - old_term
        return Step(ExpectedValue(survival), ExpectedValue(max(greenwood, 0)))

    def can_shift(self, index: int) -> bool:
        found = self._sets[index]
        return found is not None and not 0 < found[0] == found[1]

    def hazard(self, claim: Claim, index: int, method: Method) -> Expectation:
        if not self.is_whole:
            return MISSING
        options = hazard_options(method)
        if claim.part in LIMITS:
            ci, level = method.interval(claim.stated)
            options |= {"ci": ci, "z": method.z(claim.stated, level)}
        sets = [found for found in self._sets if found]
        result = self._hazards.get(
            tuple(options.items()),
            method,
            lambda conventions: _result("nelson_aalen", sets, options, conventions),
        )
        column = "cumhaz" if claim.part == "estimate" else f"cumhaz_{claim.part}"
        line = result.rows[index]
        return ExpectedValue(line[column]) if column in line else NO_SUCH_PART

    def _walk(self, options: Options) -> Iterator[Step | None]:
        """From S = 1, and after each gap from the next printed survival and error."""
        rows = self._rows
        yield from self._run(0, (self._gaps or [len(rows)])[0], None, options)
        for start, stop in pairwise([*self._gaps, len(rows)]):
            first = next((at for at in range(start, stop) if rows[at].value(q.SURVIVAL)), stop)
            yield from [None] * (min(first + 1, stop) - start)
            if first < stop:
                yield from self._run(first + 1, stop, rows[first], options)

    def _run(
        self, start: int, stop: int, anchor: CurveRow | None, options: Options
    ) -> Iterator[Step]:
        exact = _curve([found for found in self._sets[start:stop] if found], options)
        if anchor is None and not self._weighted:
            yield from (
                Step(ExpectedValue(value), ExpectedValue(spread)) for value, spread in exact
            )
            return
        low, high = (_curve(list(self._nudged(start, stop, way)), options) for way in (-1, 1))
        scale, extra = _start_at(anchor)
        for (value, spread), (least, most_spread), (most, least_spread) in zip(
            exact, low, high, strict=True
        ):
            ends = float(least) * scale[0], float(most) * scale[1]
            survival = ExpectedValue(float(value) * sum(scale) / 2, ends)
            if extra is None:
                yield Step(survival, None)
            else:
                span = float(least_spread) + extra[0], float(most_spread) + extra[1]
                yield Step(survival, ExpectedValue(float(spread) + sum(extra) / 2, span))

    def _nudged(self, start: int, stop: int, way: int) -> Iterator[RiskSet]:
        """The counts within their rounding that make S least (−1) or greatest (1)."""
        for row, found in zip(self._rows[start:stop], self._sets[start:stop], strict=True):
            size, events = found or (Fraction(0), Fraction(0))
            at_risk, failing = row.claim(q.AT_RISK), row.claim(q.EVENTS_IN_ROW)
            if self._weighted and events and at_risk and failing:
                size += way * at_risk.printed.unit / 2
                events -= way * failing.printed.unit / 2
            yield max(size, Fraction(0)), max(min(events, size), Fraction(0))


def _start_at(anchor: CurveRow | None) -> tuple[tuple[float, float], tuple[float, float] | None]:
    """The spans of S and G, from the row whose printed numbers stand in for the missing ones."""
    if anchor is None:
        return (1, 1), (0, 0)
    scale, error = (
        anchor.claims[q.SURVIVAL, "estimate"].printed.span,
        anchor.claim(q.SURVIVAL, "se"),
    )
    return scale, greenwood_within(
        scale, error.printed.span
    ) if error and error.printed.value else None


def _terms(found: RiskSet | None) -> tuple[float, float]:
    if not found or not found[1]:
        return 1, 0
    size, events = map(float, found)
    return 1 - events / size, events / (size * (size - events))


def _curve(sets: list[RiskSet], options: Options) -> list[tuple[Any, Any]]:
    """S and the variance of log S after each risk set."""
    estimator, spread = (
        ("nelson_aalen", "cumhaz_variance") if options else ("kaplan_meier", "greenwood")
    )
    lines = _result(estimator, sets, options, DEFAULTS).rows if sets else []
    return [(line["survival"], line[spread] or 0) for line in lines]


def _result(
    estimator: str, sets: list[RiskSet], options: Options, conventions: Mapping[str, str]
) -> ReferenceTable:
    """The reference's rows, from subjects who are each at risk in one risk set only."""
    subjects = [(len(sets), len(sets) + 1, 0, Fraction(1))]
    for time, (size, events) in enumerate(sets, 1):
        parts = [(time - 1, time, 1, events), (time - 1, time, 0, size - events)]
        subjects += [part for part in parts if part[-1]]
    data = from_rows(("entry", "time", "event", "weight"), subjects)
    return computed(estimator, data, {**options, "at": list(range(1, len(sets) + 1))}, conventions)
