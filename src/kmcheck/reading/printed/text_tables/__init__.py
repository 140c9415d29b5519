"""Turn plain text into grids and paragraphs, so that it is read like any other format.

In: the lines of a text file or of a pasted listing. Out: a grid for each table, and paragraphs
for all the rest. No line is lost, and a cell whose column is not certain carries a `doubt`.

`blocks_of` below runs the stages. For the hard part, read `layout` first.

    pasted_lines    takes off what pasting adds, such as "## "
    delimited       finds the tables whose cells are parted by bars, tabs or commas
    cell_per_line   finds those that were saved with each cell on a line of its own
    boundaries      finds where the tables start and end whose cells only spaces part
    layout          chooses the reading of such a table's columns that its header confirms:
                    `by_position` or `by_count`, with `headings` set over the columns
    paragraphs      joins the other lines

`fields` parts one line, and `line_kinds` says what one line may be.
"""

from collections.abc import Iterator
from itertools import groupby

from kmcheck.reading.printed.document import Grid, Lines, Paragraph
from kmcheck.reading.printed.formats.building.continued_tables import with_tables_joined
from kmcheck.reading.printed.text_tables.boundaries import with_spaced_tables
from kmcheck.reading.printed.text_tables.cell_per_line import with_cell_per_line_tables
from kmcheck.reading.printed.text_tables.delimited import with_delimited_tables
from kmcheck.reading.printed.text_tables.paragraphs import paragraphs_of
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine, cleaned

__all__ = ["blocks_of"]


def blocks_of(lines: Lines) -> list[Grid | Paragraph]:
    """Return the tables and paragraphs of a text, with each table joined over its pages."""
    blocks = with_tables_joined(list(blocks_page_by_page(lines)))
    return [block for block in blocks if not isinstance(block, Lines)]


def blocks_page_by_page(lines: Lines) -> Iterator[Grid | Paragraph]:
    """Yield the tables and paragraphs of a text, which between them hold all its words."""
    pieces = with_spaced_tables(with_cell_per_line_tables(with_delimited_tables(cleaned(lines))))
    for _, grouped in groupby(pieces, type):
        run = list(grouped)
        yield from (piece for piece in run if isinstance(piece, Grid))
        yield from paragraphs_of([piece for piece in run if isinstance(piece, PastedLine)])
