"""What pasting does to a listing, and the grids that kmcheck makes of plain text."""

import re

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Grid, Line, Lines, Paragraph
from kmcheck.reading.printed.text_tables import blocks_of

# These move cells against each other.
SHIFTING = {
    "lost indents": lambda text: re.sub(r"(?m)^ +", "", text),
    "lost first indent": str.strip,
    "lost alignment": lambda text: re.sub(r"(?m)^ +", "", re.sub(" +", " ", text)),
    "tabs": lambda text: re.sub("  +", "\t", text),
}
PASTINGS = SHIFTING | {
    "knitr": lambda text: re.sub(r"(?m)^", "## ", text),
    "reprex": lambda text: re.sub(r"(?m)^", "#> ", text),
    "quoted in a mail": lambda text: re.sub(r"(?m)^", "> ", text),
    "double spaced": lambda text: text.replace("\n", "\n\n"),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "coloured": lambda text: text.replace("1", "\x1b[4m1\x1b[24m"),
    "fenced": lambda text: f"```r\n{text}\n```\n",
}


def lines_of(text):
    numbered = enumerate(text.split("\n"), 1)
    return Lines(tuple(Line(line, Place("text", line=number)) for number, line in numbered))


def grids_of(text):
    return [block for block in blocks_of(lines_of(text)) if isinstance(block, Grid)]


def paragraphs_of(text):
    return [block.text for block in blocks_of(lines_of(text)) if isinstance(block, Paragraph)]


def drawn(grid):
    """Each row as "a|b|c", with < in the further columns of a cell, and ? before one in doubt."""
    rows = [[""] * grid.width for _ in grid.rows]
    for cell in grid.cells:
        texts = [f"?{cell.text}" if cell.doubt else cell.text, *"<" * (cell.column_span - 1)]
        rows[cell.row][cell.column : cell.column + cell.column_span] = texts
    return ["|".join(row) for row in rows if any(row)]


def table_of(*lines):
    """The one table that these lines hold, drawn."""
    (grid,) = grids_of("\n".join(lines))
    return drawn(grid)
