"""Read RTF, as SAS, r2rtf and word processors write it.

A file holds several stories: the body, the header and footer of the page, notes and text boxes.
SAS puts a table's titles in the header and its footnotes in the footer, so those are read before
and after each page. A note or a text box follows the paragraph or table that it hangs on.
"""

from dataclasses import dataclass, field, replace

from kmcheck.reading.printed.document import Document, DrawingSource, Role
from kmcheck.reading.printed.formats.building.assembly import (
    DocumentPiece,
    Picture,
    PlaceCounter,
    assembled,
    embedded_document,
    with_notes,
    with_notes_of_titles_lowered,
)
from kmcheck.reading.printed.formats.building.grids import (
    CellDraft,
    EdgedCell,
    by_edges,
    is_tabular,
    table_blocks,
)
from kmcheck.reading.printed.formats.building.text_builder import (
    TWIPS_A_CHARACTER,
    TextBuilder,
    TextRun,
)
from kmcheck.reading.printed.formats.building.typed_listings import (
    typed_lines,
    with_listings_joined,
)
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.office.rtf_tokens import (
    END_OF_STORY,
    STORIES,
    RtfToken,
    RtfTokenizer,
)
from kmcheck.reading.shared.decoding import best_reading
from kmcheck.reading.shared.limits import MOST_TEXT_BYTES, require_at_most

_TWIPS_A_POINT = 20
_NESTED_WORDS = {"nestcell": "cell", "nestrow": "row"}
_PICTURE_WORDS = ("picwgoal", "pichgoal", "picscalex", "picscaley")


@dataclass
class _CellDefinition:
    """What the definition of a row says of one cell."""

    right: int = 0
    continues_left: bool = False
    continues_above: bool = False


@dataclass
class _RowDefinition:
    cells: list[_CellDefinition] = field(default_factory=lambda: [_CellDefinition()])
    left: int = 0
    is_header: bool = False


@dataclass
class _Story:
    """Collects the paragraphs and tables of the body, or of a header, footer, note or text box."""

    places: PlaceCounter
    kind: str = "body"
    pieces: list[DocumentPiece] = field(default_factory=list)
    attachments: list[DocumentPiece] = field(default_factory=list)  # Of the open paragraph.
    cells: list[TextBuilder] = field(default_factory=list)  # Of the open row.
    _text: TextBuilder = field(default_factory=TextBuilder)
    _runs: list[TextRun] = field(default_factory=list)
    _rows: list[list[EdgedCell]] = field(default_factory=list)
    _table_attachments: list[DocumentPiece] = field(default_factory=list)
    _definition: _RowDefinition = field(default_factory=_RowDefinition)
    _header_rows: int = 0
    _nested: "_Story | None" = None  # A table within the open cell.

    def take(self, token: RtfToken) -> None:
        is_nested = token.word in _NESTED_WORDS or token.format.group == "nesttableprops"
        is_nested = is_nested or (token.format.table_depth > 1 and token.word in ("", "par"))
        if is_nested:
            self._nested = self._nested or _Story(self.places)
            self._nested._take(token._replace(word=_NESTED_WORDS.get(token.word, token.word)))
        else:
            self._take(token)

    def _take(self, token: RtfToken) -> None:
        definition = self._definition
        match token.word:
            case "":
                self._write(token)
            case "par" if token.format.table_depth or self.cells:
                self._write(token._replace(text="\n"))
            case "par":
                self.end()
            case "cell":
                self._end_nested_table()
                self.cells.append(self._text)
                self._table_attachments += self.attachments
                self._text, self._runs, self.attachments = TextBuilder(), [], []
            case "row":
                self._end_row()
            case "trowd":
                self._definition = _RowDefinition()
            case "trleft":
                definition.left = token.number
            case "trhdr":
                definition.is_header = True
            case "clmrg":
                definition.cells[-1].continues_left = True
            case "clvmrg":
                definition.cells[-1].continues_above = True
            case "cellx":
                definition.cells[-1].right = token.number
                definition.cells.append(_CellDefinition())

    def end(self) -> None:
        """End the table and the paragraph that are open."""
        self._end_nested_table()
        self._end_row()
        if self._rows:
            place = self.places.next("table")
            blocks = table_blocks(by_edges(self._rows), place, self._header_rows or None)
            self.pieces += with_notes(blocks, self._table_attachments)
            self._rows, self._header_rows, self._table_attachments = [], 0, []
        if self._text:
            place = self.places.next("paragraph")
            role: Role = "footnote" if self.kind == "footnote" else "body"
            self.pieces.append(typed_lines(self._runs, place) or self._text.paragraph(place, role))
        self.pieces += self.attachments
        self._text, self._runs, self.attachments = TextBuilder(), [], []

    def _write(self, token: RtfToken) -> None:
        self._end_nested_table()
        if not self._text and token.text.strip():
            self._text.indent += (token.format.left + token.format.first_line) / TWIPS_A_CHARACTER
        self._text.add(token.text, raised=token.format.is_raised)
        self._runs.append(TextRun(token.text, token.format.is_raised))

    def _end_nested_table(self) -> None:
        nested, self._nested = self._nested, None
        if nested is None:
            return
        nested._end_row()
        texts = [[cell.draft.content for cell in row] for row in nested._rows]
        if is_tabular(sum(map(bool, row)) for row in texts):
            nested.end()
            self.attachments += nested.pieces
            return
        for text in [*(text for row in texts for text in row), nested._text]:
            self._text.add("\n")
            self._text.add_all(text)
        self._text.add("\n")

    def _end_row(self) -> None:
        row: list[EdgedCell] = []
        definitions = self._definition.cells
        for index, text in enumerate(self.cells):
            left = row[-1].right if row else self._definition.left
            cell = definitions[min(index, len(definitions) - 1)]
            right = max(cell.right, left + 1)
            if row and cell.continues_left:
                row[-1].right = right
            else:
                draft = CellDraft(text, continues_above=cell.continues_above)
                row.append(EdgedCell(draft, left, right))
        if row:
            self._header_rows += self._definition.is_header and self._header_rows == len(self._rows)
            self._rows.append(row)
        self.cells = []


class _RtfReader:
    """Hands each token to the story that it stands in, and puts the stories in reading order."""

    def __init__(self, places: PlaceCounter) -> None:
        self._places = places
        self._stories = [_Story(self._places)]  # The body, and those that are open within it.
        self._margins: dict[str, list[DocumentPiece]] = {"header": [], "footer": []}
        self._pieces: list[DocumentPiece] = []
        self._notes = 0
        self._picture: dict[str, int] = {}  # The size and scale of the last picture.

    def pieces_of(self, tokens: RtfTokenizer) -> list[DocumentPiece]:
        for token in tokens:
            self._take(token)
        while len(self._stories) > 1:
            self._end_story()
        self._end_page()
        return self._pieces

    def _take(self, token: RtfToken) -> None:
        story = self._stories[-1]
        if token.word in STORIES:
            self._stories.append(_Story(self._places, STORIES[token.word]))
        elif token.word == END_OF_STORY:
            self._end_story()
        elif token.word in ("page", "sect", "pagebb") and story.kind == "body" and not story.cells:
            self._end_page()
            self._places.turn_pages(1)
        elif token.word == "chftn":  # The number of a note, in the text and again in the note.
            self._notes += story.kind != "footnote"
            story.take(RtfToken("", 0, str(self._notes), token.format._replace(is_raised=True)))
        elif token.word in ("objemb", "objlink", "objautlink"):
            story.attachments.append(embedded_document(self._places))
        elif token.word == "pict":
            self._picture = {}
            story.attachments.append(Picture(self._places.next("picture")))
        elif token.word == "emfblip":
            if story.attachments and isinstance(picture := story.attachments[-1], Picture):
                drawing = DrawingSource("emf", token.text.encode("latin-1"))
                story.attachments[-1] = replace(picture, drawing=drawing)
        elif token.word in _PICTURE_WORDS:
            self._size_picture(token, story.attachments)
        else:
            story.take(token)

    def _size_picture(self, token: RtfToken, attachments: list[DocumentPiece]) -> None:
        self._picture[token.word] = token.number
        width, height = (
            self._picture.get(f"pic{side}goal", 0) * self._picture.get(f"picscale{axis}", 100) / 100
            for side, axis in ("wx", "hy")
        )
        if width and height and attachments and isinstance(attachments[-1], Picture):
            size = width / _TWIPS_A_POINT, height / _TWIPS_A_POINT
            attachments[-1] = replace(attachments[-1], size=size)

    def _end_story(self) -> None:
        story = self._stories.pop()
        story.end()
        if story.kind in self._margins:
            # A picture in the margin of every page is a logo.
            pieces = (piece for piece in story.pieces if not isinstance(piece, Picture))
            self._margins[story.kind] += pieces
        else:
            self._stories[-1].attachments += story.pieces

    def _end_page(self) -> None:
        body = self._stories[0]
        body.end()
        self._pieces += [*self._margins["header"], *body.pieces, *self._margins["footer"]]
        body.pieces, self._margins = [], {"header": [], "footer": []}


def read(file: InputFile) -> list[Document]:
    pieces = rtf_pieces(file.content, PlaceCounter(file.name, page=1))
    return [with_listings_joined(assembled(file.name, pieces))]


def rtf_pieces(content: bytes, places: PlaceCounter) -> list[DocumentPiece]:
    """Give the blocks and pictures of an RTF file, or of one that stands within a Word document."""
    require_at_most(len(content), MOST_TEXT_BYTES)
    reading = best_reading(content)
    tokens = RtfTokenizer(content, is_utf8=reading is not None and reading.encoding == "utf_8")
    return with_notes_of_titles_lowered(_RtfReader(places).pieces_of(tokens))
