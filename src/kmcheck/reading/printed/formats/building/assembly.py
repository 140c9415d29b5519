"""Put what a reader found together as a document, and find the caption of each picture.

No picture is read here. One by a caption is listed as an unopened part, with that caption,
so that the audit can say whether it may hold survival results. A logo is not listed.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import (
    Block,
    Document,
    DrawingSource,
    Grid,
    Paragraph,
    UnopenedPart,
)
from kmcheck.reading.printed.formats.building.text_builder import is_caption, is_figure_caption

PICTURE_ADVICE = "retype its numbers, or audit the output that it was made from"

# In points. Even a table of two rows is wider and higher, and a logo or an icon is not.
_WIDEST_LOGO, _HIGHEST_ORNAMENT = 150, 30
_MOST_TITLE_LINES = 4  # Paragraphs from a caption's first line to what it is the caption of.
_LONGEST_TITLE_LINE = 250


@dataclass(frozen=True)
class Picture:
    """A picture or chart, as it stands among the blocks."""

    place: Place
    words: str = ""  # Its own: the text in it, its description, or a caption tied to it.
    size: tuple[float, float] | None = None  # Width and height in points, where the file says.
    description: str = "a picture"
    drawing: DrawingSource | None = None  # If it is made of lines and words, and not of pixels.

    @property
    def is_logo(self) -> bool:
        return is_size_of_logo(*self.size) if self.size else False


DocumentPiece = Block | Picture | UnopenedPart


def is_size_of_logo(width: float, height: float) -> bool:
    return width < _WIDEST_LOGO or height < _HIGHEST_ORNAMENT


@dataclass
class PlaceCounter:
    """Numbers the paragraphs, tables and pictures of a file that has no lines to point to."""

    file: str
    page: int | None = None  # By the breaks that the file holds.
    _counts: Counter[str] = field(default_factory=Counter)

    def turn_pages(self, count: int) -> None:
        self.page = (self.page or 1) + count

    def next(self, kind: str) -> Place:
        self._counts[kind] += 1
        return Place(self.file, self.page, part=f"{kind} {self._counts[kind]}")


def embedded_document(places: PlaceCounter) -> UnopenedPart:
    advice = "save it as a file of its own and audit that, or audit a PDF of the whole"
    return UnopenedPart("an embedded document", places.next("object"), advice)


def assembled(file: str, pieces: Sequence[DocumentPiece]) -> Document:
    """Sort the pieces into the blocks that were read and the parts that were not."""
    blocks: list[Block] = []
    unopened: list[UnopenedPart] = []
    pictures: list[tuple[int, Picture, str]] = []  # With the blocks before it, and its heading.
    heading = ""
    for piece in pieces:
        if isinstance(piece, UnopenedPart):
            unopened.append(piece)
        elif isinstance(piece, Picture):
            pictures.append((len(blocks), piece, heading))
        else:
            blocks.append(piece)
            if isinstance(piece, Paragraph) and piece.role in ("heading", "caption"):
                heading = piece.text
    return Document(file, tuple(blocks), unopened=(*unopened, *_unopened(pictures, blocks)))


def _unopened(
    pictures: list[tuple[int, Picture, str]], blocks: list[Block]
) -> Iterator[UnopenedPart]:
    listed: set[tuple[int, str]] = set()  # The panels of one figure are one entry.
    for index, picture, heading in pictures:
        before = blocks[max(index - _MOST_TITLE_LINES, 0) : index]
        after = blocks[index : index + _MOST_TITLE_LINES]
        if picture.is_logo or _stands_in_title_of_table(picture, before, after):
            continue
        caption = picture.words
        if not is_caption(caption):
            nearby = _caption_beside(before, after) or (heading if picture.size else "")
            caption = f"{nearby} {picture.words}".strip()
        if picture.drawing or (caption and (index, caption) not in listed):
            listed.add((index, caption))
            yield UnopenedPart(
                picture.description, picture.place, PICTURE_ADVICE, caption, picture.drawing
            )


def _stands_in_title_of_table(picture: Picture, before: list[Block], after: list[Block]) -> bool:
    """Tell a sponsor's logo between "Table 14.2.1" and the table itself, whatever its size."""
    titles = _title_lines(before)
    is_under_title = bool(titles) and is_caption(titles[0]) and not is_figure_caption(titles[0])
    return is_under_title and not is_caption(picture.words) and _leads_to_table(after)


def _leads_to_table(blocks: list[Block]) -> bool:
    for block in blocks:
        if not isinstance(block, Paragraph):
            return not (isinstance(block, Grid) and block.captions)
        if block.role in ("caption", "heading"):
            return False
    return False


def _caption_beside(before: list[Block], after: list[Block]) -> str:
    """Take the title above a picture and the caption below it, unless that heads a table."""
    lines = _title_lines(before)
    below = after[0] if after else None
    if not (isinstance(below, Paragraph) and below.role == "caption"):
        return " ".join(lines)
    if is_figure_caption(below.text) and not (lines and is_caption(lines[0])):
        return below.text
    if is_figure_caption(below.text) or not _leads_to_table(after[1:]):
        lines.append(below.text)  # Between two captions, nothing tells which is the picture's.
    return " ".join(lines)


def _title_lines(before: list[Block]) -> list[str]:
    """Give the lines back to a caption or heading, or else the one short line just above."""
    lines: list[str] = []
    for block in reversed(before):
        if not isinstance(block, Paragraph):
            break
        if block.role in ("caption", "heading"):
            return [block.text, *lines]
        if len(block.text) > _LONGEST_TITLE_LINE or block.text.endswith("."):
            break
        lines.insert(0, block.text)
    return lines[-1:]


def with_notes(blocks: Sequence[Block], notes: Sequence[DocumentPiece]) -> list[DocumentPiece]:
    """Set the notes and text boxes of a table after it. Notes join any footnotes that it has."""
    table = blocks[-1] if blocks else None
    if not (isinstance(table, Grid) and table.footnotes):
        return [*blocks, *notes]
    footnotes: list[Paragraph] = []
    others: list[DocumentPiece] = []
    for note in notes:
        if isinstance(note, Paragraph) and note.role == "footnote":
            footnotes.append(note)
        else:
            others.append(note)
    return [*blocks[:-1], replace(table, footnotes=(*table.footnotes, *footnotes)), *others]


def with_notes_of_titles_lowered(pieces: Sequence[DocumentPiece]) -> list[DocumentPiece]:
    """Move a title's footnote below its table, so that it does not part the two."""
    ordered: list[DocumentPiece] = []
    for piece in pieces:
        notes: list[DocumentPiece] = []
        while isinstance(piece, Grid) and ordered and _is_marked_footnote(ordered[-1]):
            notes.insert(0, ordered.pop())
        title = ordered[-1] if ordered else None
        if notes and isinstance(piece, Grid) and isinstance(title, Paragraph) and title.raised:
            ordered += with_notes([piece], notes)
        else:
            ordered += [*notes, piece]
    return ordered


def _is_marked_footnote(piece: DocumentPiece) -> bool:
    return isinstance(piece, Paragraph) and piece.role == "footnote" and bool(piece.raised)
