"""Make claims of the sizes that headings and titles give, as in "Placebo (N = 80)"."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Curve, Stated
from kmcheck.model.quantities import Quantity
from kmcheck.reading.printed.cells import SIZE
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.tables.attribution.arms import ArmLayout
from kmcheck.reading.printed.tables.attribution.compared_names import names_in
from kmcheck.reading.printed.tables.cell_meaning import HeadingPath
from kmcheck.reading.printed.tables.structure.bands import TablePanel
from kmcheck.reading.printed.tables.structure.columns import TableColumn
from kmcheck.reading.printed.tables.structure.rows import HeadedRow, PanelRows
from kmcheck.reading.printed.tables.structure.stacked_rows import place_in
from kmcheck.reading.shared.numerals import read_numeral


def sizes_over_columns(
    panel: TablePanel, columns: Sequence[TableColumn], layout: ArmLayout, claims: Sequence[Claim]
) -> Iterator[tuple[Cell, Curve]]:
    """Yield each cell of the header that gives a size, with its curve."""
    blocks = {(claim.curve.endpoint, claim.curve.population) for claim in claims}
    # The N of a column is an endpoint's only where the panel has no other.
    endpoint, population = blocks.pop() if len(blocks) == 1 else (None, None)
    headings = {cell: column for column in reversed(columns) for cell in column.header}
    for cell, column in headings.items():
        if not _gives_size(cell) or cell in panel.kept_header:
            continue
        path = () if column.key else _headings_down_to(cell, column)
        curve = layout.curve(None, path, path)
        if layout.arms_across and curve.arm and curve.arm not in layout.arms:
            # A name over several arms, as in "Japanese patients (N = 54)", is a subgroup.
            curve = Curve(None, None, ", ".join(names_in(path)))
        if panel.kept_header:  # New sizes under the same arms are those of the rows below.
            curve = replace(curve, population=population or curve.population)
        named = [label.endpoint for label in path if label.endpoint]
        yield cell, replace(curve, endpoint=named[-1] if named else endpoint)


def sizes_beside_rows(rows: PanelRows, layout: ArmLayout) -> Iterator[tuple[Cell, Curve]]:
    """Yield each label of a row, or heading over rows, that gives a size, with its curve."""
    for row in rows.results:
        for cell in filter(_gives_size, row.keys):
            yield cell, layout.curve(row, (), row.path)
    for cell, path in rows.headings:
        if _gives_size(cell):
            curve = layout.curve(HeadedRow(path, (), 0), (), path)
            if curve.arm and curve.arm not in layout.arms:  # It stands over the arms' rows.
                subgroup = ", ".join(names_in(path)) if layout.has_sections else None
                curve = Curve(curve.endpoint, None, subgroup)
            yield cell, curve


def size_claim(cell: Cell, curve: Curve, stated: Stated) -> Claim | None:
    """Return the claim of a cell that gives one size. Of two, nothing says which is whose."""
    sizes = list(SIZE.finditer(cell.text))
    numeral = read_numeral(sizes[0][1]) if len(sizes) == 1 else None
    if numeral is None:
        return None
    place = place_in(cell, *sizes[0].span(1))
    return Claim(Quantity(q.SUBJECTS), curve, numeral.printed(), place, stated=stated)


def _gives_size(cell: Cell) -> bool:
    return "=" in cell.text and bool(SIZE.search(cell.text))


def _headings_down_to(cell: Cell, column: TableColumn) -> HeadingPath:
    own = column.path[-len(column.levels) :]  # Before these may stand an owner's headings.
    level = next(index for index, cells in enumerate(column.levels) if cell in cells)
    return own[: level + 1]
