"""Check the expected cells of a case: each must be a number, and each formula must resolve."""

from graphlib import CycleError, TopologicalSorter

from kmcheck.model.case import DIGITS_CUT_OFF, Case
from kmcheck.model.conventions import unknown
from kmcheck.model.printed import parse_printed
from kmcheck.reading.cases.formula import Formula
from kmcheck.reading.nodes import Node, quoted


def check_cells(root: Node, case: Case) -> None:
    """Refuse the first cell, erratum or formula that cannot be read, at its place."""
    annotated = []
    for node, check in zip(root.items_of("checks"), case.checks, strict=True):
        if not check.rows:
            continue
        columns = [column.text for column in node.fields["columns"].items]
        for row_node, row in zip(node.fields["rows"].items, check.rows, strict=True):
            for column, cell in zip(columns, row_node.items, strict=True):
                if isinstance(cell.value, dict):
                    annotated.append(cell)
                elif column in row.cells:
                    _check_number(cell)
    for cell in annotated:
        _check_number(cell.fields["printed"])
        if "erratum" in cell.fields:
            _check_number(cell.fields["erratum"])
            if "rounding" in cell.fields:
                raise cell.error("a cell is an erratum or a rounding, not both")
    _check_formulas(annotated)


def _check_number(node: Node) -> None:
    try:
        parse_printed(node.text)
    except ValueError as error:
        cause = str(error) if node.text else "the cell is empty; write ~ to leave it unchecked"
        raise node.error(cause) from None


def _check_formulas(cells: list[Node]) -> None:
    """Refuse a name that is given twice, and formulas that depend on themselves."""
    named: dict[str, Node] = {}
    for cell in cells:
        if (name := cell.text_of("name")) and (first := named.setdefault(name, cell)) is not cell:
            raise cell.fields["name"].error(f"{quoted(name)} is already on line {first.line}")
    needs = {}
    for cell in cells:
        if "rounding" in cell.fields and cell.text_of("rounding") != DIGITS_CUT_OFF:
            needs[cell.text_of("name")] = _inputs(cell.fields["rounding"], named)
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        name = error.args[1][0]
        cause = f"the formula of {quoted(name)} depends on itself"
        raise named[name].fields["rounding"].error(cause) from None


def _inputs(node: Node, named: dict[str, Node]) -> list[str]:
    """Return the names of the cells that a formula uses, all of which must exist."""
    try:
        names = Formula(node.text).names
    except ValueError as error:
        raise node.error(str(error)) from None
    if not names:
        raise node.error("the formula names no cell, so no rounding can enter it")
    for name in names:
        if name not in named:
            raise node.error(unknown("cell name", name, named))
    return names
