"""A check is recomputed just as it says, and may declare a misprint or its author's rounding."""

from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter

from kmcheck.audit.cases.rounding import Intermediate, NotRounding, carried, rounded_once
from kmcheck.audit.cases.values import Recomputed
from kmcheck.audit.judge import CUT_OFF, CellVerdict, CellVerdicts, ExpectedValue, judge
from kmcheck.audit.method import Method
from kmcheck.model.claims import Claim
from kmcheck.model.printed import Printed, parse_printed
from kmcheck.model.table import Number, exact
from kmcheck.model.text import show
from kmcheck.reading.cases.formula import Formula


def as_declared(cells: Sequence[tuple[Claim, Recomputed]]) -> CellVerdicts:
    """For all the cells of a case, since a formula may name a cell of another check."""
    held = _intermediates(cells)
    return {claim: _judged(claim, one, held) for claim, one in cells}


def _intermediates(cells: Sequence[tuple[Claim, Recomputed]]) -> dict[str, Intermediate]:
    """The named cells that are reproduced or a rounding, and so may be built on."""
    named = {one.cell.name: (claim, one) for claim, one in cells if one.cell.name}
    needs = {
        name: Formula(one.cell.rounding).names if one.cell.rounding else []
        for name, (_, one) in named.items()
    }
    held: dict[str, Intermediate] = {}
    for name in TopologicalSorter(needs).static_order():
        claim, one = named[name]
        if one.value is None or claim.printed.kind in ("below", "above"):
            continue
        verdict = _judged(claim, one, held)
        if verdict.verdict == "rounding" and one.cell.rounding:
            held[name] = carried(claim.printed, float(one.value), Formula(one.cell.rounding), held)
        elif verdict.agrees:
            held[name] = rounded_once(claim.printed, float(one.value))
    return held


def _judged(claim: Claim, one: Recomputed, held: Mapping[str, Intermediate]) -> CellVerdict:
    if one.absent:
        return CellVerdict("mismatch", reason=one.absent)
    cell, value = one.cell, one.value
    verdict = judge(claim, ExpectedValue(value), Method())
    if cell.erratum is not None:
        return _erratum(one, cell.erratum, claim.printed, verdict)
    if not verdict.is_wrong or value is None or claim.printed.value is None:
        return verdict
    if cell.rounding:
        return _carried_rounding(claim.printed, value, cell.rounding, held)
    # A check need not be one table of one author, so each cell may be cut off on its own.
    verdict = judge(claim, ExpectedValue(value), Method({CUT_OFF.name: True}))
    return (
        verdict
        if verdict.agrees
        else CellVerdict("mismatch", value, _difference(claim.printed, value))
    )


def _carried_rounding(
    printed: Printed, value: Number, formula: str, held: Mapping[str, Intermediate]
) -> CellVerdict:
    try:
        carried(printed, float(value), Formula(formula), held)
    except NotRounding as error:
        return CellVerdict("mismatch", value, f"{formula} does not explain it: {error}")
    inputs = [f"{name} = {show(held[name].printed, 15)}" for name in Formula(formula).names]
    return CellVerdict("rounding", value, f"follows from {formula} with {', '.join(inputs)}")


def _erratum(
    one: Recomputed, correction: str, printed: Printed, uncorrected: CellVerdict
) -> CellVerdict:
    corrected, why = parse_printed(correction), one.cell.why
    if uncorrected.agrees:
        reason = "recorded as an erratum, but the printed value reproduces"
    elif corrected.kind in ("below", "above") or corrected.unit > printed.unit > 0:
        reason = f"its correction {correction} is less precise than the printed value"
    elif not corrected.reproduced_by(one.value):
        reason = f"recorded as an erratum, but its correction {correction} does not reproduce"
    else:
        return CellVerdict(
            "erratum", one.value, f"should be {correction}" + (f": {why}" if why else "")
        )
    return CellVerdict("mismatch", one.value, reason)


def _difference(printed: Printed, value: Number) -> str:
    if not printed.unit:
        return "not the exact value" if printed.kind in ("exact", "root") else "outside this bound"
    units = abs(exact(value) - (printed.value or 0)) / printed.unit
    if units >= 99:
        return "differs before the last two digits"
    return f"off by {show(units, 2)} in the last digit"
