"""Say what is expected of each cell of a check, given the misprints and roundings it declares.

A plain cell is expected to be the reference's value, and goes to the same judge as a number of any
table. A cell that declares why it differs is believed only if that explanation works out.
"""

from collections.abc import Mapping
from graphlib import TopologicalSorter

from kmcheck.audit.cases.rounding import Intermediate, NotRounding, carried, rounded_once
from kmcheck.audit.cases.values import RecomputedCell
from kmcheck.audit.judge import CellVerdict, Expectation, ExpectedValue
from kmcheck.model.case import DIGITS_CUT_OFF
from kmcheck.model.claims import Claim
from kmcheck.model.printed import Printed, parse_printed
from kmcheck.model.table import Number, exact
from kmcheck.model.text import show
from kmcheck.reading.cases.formula import Formula

_FAR_OFF = 99  # Units of the last digit, beyond which their count says nothing to a reader.


def expectations(cells: Mapping[Claim, RecomputedCell]) -> dict[Claim, Expectation]:
    """Take all the cells of a case at once, since a formula may name a cell of another check."""
    intermediates = _intermediates(cells)
    return {
        claim: _expectation(claim.printed, recomputed, intermediates)
        for claim, recomputed in cells.items()
    }


def _intermediates(cells: Mapping[Claim, RecomputedCell]) -> dict[str, Intermediate]:
    """Return the named cells that are reproduced or a rounding, and so may be built on."""
    named = {found.cell.name: (claim, found) for claim, found in cells.items() if found.cell.name}
    formulas = {
        name: Formula(found.cell.rounding)
        for name, (_, found) in named.items()
        if found.cell.rounding and found.cell.rounding != DIGITS_CUT_OFF
    }
    needs = {name: formulas[name].names if name in formulas else [] for name in named}
    held: dict[str, Intermediate] = {}
    for name in TopologicalSorter(needs).static_order():
        claim, found = named[name]
        printed, value = claim.printed, found.value
        if value is None or found.cell.erratum or printed.kind in ("below", "above"):
            continue
        if printed.reproduced_by(value) or (name not in formulas and printed.cut_from(value)):
            held[name] = rounded_once(printed, float(value))
        elif name in formulas:
            try:
                held[name] = carried(printed, float(value), formulas[name], held)
            except NotRounding:
                continue  # Its own verdict will say why.
    return held


def _expectation(
    printed: Printed, recomputed: RecomputedCell, intermediates: Mapping[str, Intermediate]
) -> Expectation:
    cell, value = recomputed.cell, recomputed.value
    if recomputed.absent:
        return CellVerdict("mismatch", reason=recomputed.absent)
    if cell.erratum is not None:
        return _erratum(printed, value, cell.erratum, cell.why)
    if value is None or printed.value is None or printed.reproduced_by(value):
        return ExpectedValue(value)
    if cell.rounding == DIGITS_CUT_OFF:
        if printed.cut_from(value):
            return CellVerdict("rounding", value, "the digits were cut off, not rounded")
    elif cell.rounding:
        return _carried_rounding(printed, value, cell.rounding, intermediates)
    return ExpectedValue(value, origin=_difference(printed, value))


def _carried_rounding(
    printed: Printed, value: Number, formula: str, held: Mapping[str, Intermediate]
) -> CellVerdict:
    try:
        carried(printed, float(value), Formula(formula), held)
    except NotRounding as error:
        return CellVerdict("mismatch", value, f"{formula} does not explain it: {error}")
    inputs = [f"{name} = {show(held[name].printed, 15)}" for name in Formula(formula).names]
    return CellVerdict("rounding", value, f"follows from {formula} with {', '.join(inputs)}")


def _erratum(printed: Printed, value: Number | None, correction: str, why: str) -> CellVerdict:
    corrected = parse_printed(correction)
    if printed.reproduced_by(value):
        reason = "recorded as an erratum, but the printed value reproduces"
    elif corrected.kind in ("below", "above") or corrected.unit > printed.unit > 0:
        reason = f"its correction {correction} is less precise than the printed value"
    elif not corrected.reproduced_by(value):
        reason = f"recorded as an erratum, but its correction {correction} does not reproduce"
    else:
        return CellVerdict("erratum", value, f"should be {correction}" + (why and f": {why}"))
    return CellVerdict("mismatch", value, reason)


def _difference(printed: Printed, value: Number) -> str:
    """Say how a printed number misses its value."""
    if not printed.unit:
        return "not the exact value" if printed.kind in ("exact", "root") else "outside this bound"
    if printed.cut_from(value):
        return (
            "its digits are cut off while others are rounded; if the source prints it so, "
            f"give the cell `rounding: {DIGITS_CUT_OFF}`"
        )
    units = abs(exact(value) - (printed.value or 0)) / printed.unit
    if units >= _FAR_OFF:
        return "differs before the last two digits"
    return f"off by {show(units, 2)} in the last digit"
