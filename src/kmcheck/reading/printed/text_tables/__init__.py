"""Plain text as grids and paragraphs, so that it is read like any other format.

`delimited` takes the tables whose cells are parted by a sign. Among the other lines, `spaced` finds
where each table starts and ends, `fields` parts its rows, `aligned` puts them into columns, and
`headings` sets the header over them. What is left is running text.
"""

from collections.abc import Iterator
from itertools import groupby

from kmcheck.reading.printed.document import Grid, Lines, Paragraph
from kmcheck.reading.printed.formats.building.continued_tables import with_tables_joined
from kmcheck.reading.printed.text_tables.delimited import with_delimited_tables
from kmcheck.reading.printed.text_tables.lines import Text, cleaned, paragraphs
from kmcheck.reading.printed.text_tables.spaced import with_spaced_tables

__all__ = ["blocks_of"]


def blocks_of(lines: Lines) -> list[Grid | Paragraph]:
    found = _with_paragraphs(with_spaced_tables(with_delimited_tables(cleaned(lines))))
    return [one for one in with_tables_joined(list(found)) if not isinstance(one, Lines)]


def _with_paragraphs(pieces: Iterator[Grid | Text]) -> Iterator[Grid | Paragraph]:
    for _, grouped in groupby(pieces, type):
        run = list(grouped)
        yield from (one for one in run if isinstance(one, Grid))
        yield from paragraphs([one for one in run if isinstance(one, Text)])
