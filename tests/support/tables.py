"""Write a small table in a test, and look at what the table reader makes of it.

A line with bars is a row, and any other line is a title or a note. Spaces before a row's label
are its indent. A cell `<` extends the cell to its left, and `¶` is a line break within a cell.
"""

from dataclasses import replace
from textwrap import dedent

from kmcheck.model.place import Place
from kmcheck.reading.printed.claims import read_claims
from kmcheck.reading.printed.document import Cell, Document, Grid, Paragraph
from kmcheck.reading.printed.tables.structure.bands import find_bands
from kmcheck.reading.printed.tables.structure.columns import find_columns
from kmcheck.reading.printed.tables.structure.key_columns import mark_key_columns


def blocks(text):
    found, row = [], 0
    for number, line in enumerate(dedent(text).strip("\n").splitlines(), 1):
        place = Place("table", line=number)
        if "|" not in line:
            row = 0
            found += [Paragraph(line.strip(), place)] if line.strip() else []
            continue
        earlier = found.pop() if row else Grid((), place)
        found.append(replace(earlier, cells=(*earlier.cells, *_cells(line, row, place))))
        row += 1
    return found


def _cells(line, row, place):
    cells = []
    for column, text in enumerate(line.split("|")):
        if text.strip() == "<" and cells:
            cells[-1] = replace(cells[-1], column_span=cells[-1].column_span + 1)
        elif text.strip():
            indent = 0 if column else len(text) - len(text.lstrip())
            own = replace(place, column=column + 1)
            cells.append(Cell(text.strip().replace("¶", "\n"), own, row, column, indent=indent))
    return cells


def grid(text):
    [found] = [block for block in blocks(text) if isinstance(block, Grid)]
    return found


def columns(text):
    [panel] = find_bands(grid(text)).panels
    found = find_columns(panel)
    mark_key_columns(found)
    return found


def reading(text):
    return read_claims(Document("table", tuple(blocks(text))))


def table(text):
    """The passage of the only survival table."""
    [found] = [passage for passage in reading(text).passages if isinstance(passage.source, Grid)]
    return found


def claims(text):
    """Each claim by its printed text, of which the last is kept if it stands twice."""
    return {claim.printed.text: claim for claim in table(text).claims}


def quantities(text):
    """Each claim as its text, its measure and, unless it is the estimate, its part."""
    return [
        f"{claim.printed.text} {claim.measure.name} {claim.part}".removesuffix(" estimate")
        for claim in table(text).claims
    ]


def unread(text):
    return [number.text for passage in reading(text).passages for number in passage.unread]
