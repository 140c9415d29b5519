"""Find the rows of a table in markup, and the columns that each cell takes.

There are two kinds. HTML's has `tr` and `td`, with `colspan` and `rowspan`. That of OASIS, which
some publishers use in JATS, has `row` and `entry`, with named columns and `morerows`.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.formats.xml_tree import whole_number
from kmcheck.reading.shared.limits import MOST_COLUMNS
from kmcheck.reading.shared.refusal import Refusal

CELLS = ("td", "th", "entry")
_ROWS = ("tr", "row")
_GROUPS_OF_ROWS = ("tgroup", "thead", "tbody", "tfoot")


@dataclass(frozen=True)
class MarkupCell:
    element: Element
    column: int
    across: int
    down: int


@dataclass
class MarkupTable:
    rows: list[list[MarkupCell]] = field(default_factory=list)
    header_rows: int = 0
    captions: list[Element] = field(default_factory=list)
    strays: list[Element] = field(default_factory=list)  # Whatever else stands among the rows.


def markup_table(element: Element, is_hidden: Callable[[Element], bool]) -> MarkupTable:
    """Lay out a table's own rows, without those of the tables in its cells."""
    table = MarkupTable()
    groups: list[tuple[str, list[Element]]] = []

    def collect(group: Element) -> None:
        rows: list[Element] = []
        groups.append((group.tag, rows))
        for child in group:
            if is_hidden(child):
                continue
            if child.tag in _ROWS:
                rows.append(child)
            elif child.tag in _GROUPS_OF_ROWS:
                collect(child)
            elif child.tag in ("caption", "title"):
                table.captions.append(child)
            else:
                table.strays.append(child)

    collect(element)
    names = _named_columns(element)
    # The head is shown first and the foot last, wherever they are written.
    groups.sort(key=lambda group: {"thead": 0, "tfoot": 2}.get(group[0], 1))
    for tag, rows in groups:
        shown = [[cell for cell in row if not is_hidden(cell)] for row in rows]
        table.rows += _laid_out([[c for c in row if c.tag in CELLS] for row in shown], names)
        table.strays += [other for row in shown for other in row if other.tag not in CELLS]
        table.header_rows += len(rows) if tag == "thead" else 0
    return table


def _named_columns(table: Element) -> dict[str | None, int]:
    names: dict[str | None, int] = {}
    column = 0
    for specification in table.iterfind("tgroup[1]/colspec"):
        column = max(whole_number(specification.get("colnum")), column + 1)
        names[specification.get("colname", "")] = column - 1
    return names


def _laid_out(rows: list[list[Element]], names: dict[str | None, int]) -> list[list[MarkupCell]]:
    """Place the cells of one group of rows. No merged cell reaches beyond its group."""
    free_from: dict[int, int] = {}  # For each column, the row below a merged cell.
    placed: list[list[MarkupCell]] = []
    for number, row in enumerate(rows):
        cells, column = [], 0
        for cell in row:
            column = max(column, names.get(cell.get("namest") or cell.get("colname"), 0))
            while free_from.get(column, 0) > number:
                column += 1
            if column > MOST_COLUMNS:
                raise Refusal(f"has a table of more than {MOST_COLUMNS:,} columns")
            named_end = names.get(cell.get("nameend"), column)
            across = min(
                max(whole_number(cell.get("colspan")), named_end - column + 1, 1), MOST_COLUMNS
            )
            down = max(whole_number(cell.get("rowspan")), whole_number(cell.get("morerows")) + 1, 1)
            down = min(down, len(rows) - number)
            if down > 1:
                free_from |= dict.fromkeys(range(column, column + across), number + down)
            cells.append(MarkupCell(cell, column, across, down))
            column += across
        placed.append(cells)
    return placed
