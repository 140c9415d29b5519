"""Define what every format is read into: a document of paragraphs, grids and lines.

Each piece has its place in the file. What a reader could not open is listed beside them.
"""

from bisect import bisect_right
from dataclasses import dataclass, field
from typing import Literal

from kmcheck.model.place import Place

Role = Literal["title", "heading", "body", "caption", "footnote", "reference"]
# The part of a paper. "back matter" follows the discussion: thanks, references and appendices.
PaperSection = Literal[
    "abstract", "introduction", "methods", "results", "discussion", "back matter"
]


@dataclass(frozen=True)
class Raised:
    """A superscript. It is kept out of the text, where it would join the digits before it."""

    offset: int
    text: str


@dataclass(frozen=True)
class Paragraph:
    """Running text, unwrapped. `turns` holds the offset and place of each later line or page."""

    text: str
    place: Place
    role: Role = "body"
    raised: tuple[Raised, ...] = ()
    turns: tuple[tuple[int, Place], ...] = ()
    section: PaperSection | None = None  # None where no heading or tag says.

    def place_of(self, start: int, end: int) -> Place:
        """The line or page on which a slice of the text starts, with the slice as its span."""
        turn = bisect_right(self.turns, start, key=lambda turn: turn[0])
        return (self.turns[turn - 1][1] if turn else self.place).at(start, end)


@dataclass(frozen=True)
class Cell:
    """A cell of a grid. A merged cell stands once, at its top left corner, counted from 0."""

    text: str  # Stripped. A line break within the cell is "\n".
    place: Place
    row: int
    column: int
    row_span: int = 1
    column_span: int = 1
    indent: float = 0  # In about the widths of a character. Only differences mean anything.
    raised: tuple[Raised, ...] = ()
    doubt: str | None = None  # Why its column is not certain. Its numbers are then not read.


@dataclass(frozen=True)
class Grid:
    """A table, joined over its pages. Empty cells may be left out.

    `captions` and `footnotes` are those that the format ties to the table. Others stand as the
    paragraphs before and after it, or as rows of one cell.
    """

    cells: tuple[Cell, ...]  # Row by row, from left to right.
    place: Place
    header_rows: int | None = None  # None where the format does not say.
    captions: tuple[Paragraph, ...] = ()
    footnotes: tuple[Paragraph, ...] = ()

    @property
    def rows(self) -> list[list[Cell]]:
        """The cells that start in each row."""
        rows: list[list[Cell]] = [[] for _ in range(self.cells[-1].row + 1 if self.cells else 0)]
        for cell in self.cells:
            rows[cell.row].append(cell)
        return rows

    @property
    def width(self) -> int:
        return max((cell.column + cell.column_span for cell in self.cells), default=0)


@dataclass(frozen=True)
class Line:
    """One line of text, with its spaces as they stand."""

    text: str
    place: Place


@dataclass(frozen=True)
class Lines:
    """Text whose line breaks and spaces may mean something: plain text, or a pasted listing."""

    lines: tuple[Line, ...]


Block = Paragraph | Grid | Lines


@dataclass(frozen=True)
class DrawingSource:
    """The bytes of a vector picture, for `drawings/` to flatten if it proves to matter."""

    format: Literal["pdf", "svg", "emf"]
    content: bytes = field(repr=False)
    page: int | None = None  # Of a PDF, from 1.
    # Its region of that page in PDF's own coordinates: left, bottom, right and top. None is all.
    box: tuple[float, float, float, float] | None = None


@dataclass(frozen=True)
class UnopenedPart:
    """A part of a document that may hold numbers, and that was not opened.

    A part with a `caption`, such as a picture, matters only if that speaks of survival. One with
    None, such as a scanned page or an embedded document, may hold anything and always matters.
    """

    description: str  # Such as "a scanned page".
    place: Place
    advice: str  # Such as "retype its table, or audit the file that it was made from".
    caption: str | None = None
    drawing: DrawingSource | None = None  # Of a vector figure, which `figures/` may yet read.


@dataclass(frozen=True)
class Document:
    """One paper or output, in reading order. An export of abstracts gives one for each."""

    file: str
    blocks: tuple[Block, ...]
    identifier: str | None = None  # Such as "PMID 21398619", where the file holds several.
    title: str | None = None
    unopened: tuple[UnopenedPart, ...] = ()
