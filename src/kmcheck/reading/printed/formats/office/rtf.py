"""RTF, as SAS, r2rtf and word processors write it."""

from dataclasses import dataclass, field

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document
from kmcheck.reading.printed.formats.building.grids import (
    CellDraft,
    EdgedCell,
    by_edges,
    table_blocks,
)
from kmcheck.reading.printed.formats.building.text_builder import TWIPS_A_CHARACTER, TextBuilder
from kmcheck.reading.printed.formats.building.typed_listings import (
    typed_lines,
    with_listings_joined,
)
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.office.rtf_tokens import MARGINS, Token, tokens
from kmcheck.reading.shared.limits import MOST_TEXT_BYTES, require_at_most


@dataclass
class _Edge:
    """What the definition of a row says of one cell."""

    right: int = 0
    continues_left: bool = False
    continues_above: bool = False


@dataclass
class _Places:
    file: str
    page: int = 1  # By the breaks that the file holds.
    counts: dict[str, int] = field(default_factory=dict)

    def next(self, kind: str) -> Place:
        self.counts[kind] = self.counts.get(kind, 0) + 1
        return Place(self.file, self.page, part=f"{kind} {self.counts[kind]}")


@dataclass
class _Flow:
    """The body, or the header or footer of the page."""

    places: _Places
    blocks: list[Block] = field(default_factory=list)
    runs: list[Token] = field(default_factory=list)
    cells: list[TextBuilder] = field(default_factory=list)
    rows: list[list[EdgedCell]] = field(default_factory=list)
    edges: list[_Edge] = field(default_factory=lambda: [_Edge()])
    left: int = 0
    is_header: bool = False
    header_rows: int = 0

    def take(self, token: Token) -> None:
        match token.word:
            case "":
                self.runs.append(token)
            case "par" if token.format.in_table or self.cells:
                self.runs.append(token._replace(text="\n"))
            case "par":
                self.end()
            case "cell":
                self.cells.append(self._text())
            case "row":
                self._end_row()
            case "trowd":
                self.edges, self.left, self.is_header = [_Edge()], 0, False
            case "trleft":
                self.left = token.number
            case "trhdr":
                self.is_header = True
            case "clmrg":
                self.edges[-1].continues_left = True
            case "clvmrg":
                self.edges[-1].continues_above = True
            case "cellx":
                self.edges[-1].right = token.number
                self.edges.append(_Edge())

    def end(self) -> None:
        """End the table and the paragraph that are open."""
        self._end_row()
        if self.rows:
            place = self.places.next("table")
            self.blocks += table_blocks(by_edges(self.rows), place, self.header_rows or None)
            self.rows, self.header_rows = [], 0
        runs, text = [(run.text, run.format.raised) for run in self.runs], self._text()
        if text.text:
            place = self.places.next("paragraph")
            self.blocks.append(typed_lines(runs, place) or text.paragraph(place))

    def _text(self) -> TextBuilder:
        text = TextBuilder()
        for run in self.runs:
            if not text and run.text.strip():
                text.indent += (run.format.left + run.format.first_line) / TWIPS_A_CHARACTER
            text.add(run.text, raised=run.format.raised)
        self.runs = []
        return text

    def _end_row(self) -> None:
        row: list[EdgedCell] = []
        for index, text in enumerate(self.cells):
            left = row[-1].right if row else self.left
            edge = self.edges[min(index, len(self.edges) - 1)]
            right = max(edge.right, left + 1)
            if row and edge.continues_left:
                row[-1].right = right
            else:
                row.append(
                    EdgedCell(CellDraft(text, continues_above=edge.continues_above), left, right)
                )
        if row:
            self.header_rows += self.is_header and self.header_rows == len(self.rows)
            self.rows.append(row)
        self.cells = []


def read(source: InputFile) -> list[Document]:
    require_at_most(len(source.content), MOST_TEXT_BYTES)
    places = _Places(source.name)
    # SAS puts a table's titles in the header of the page, and its footnotes in the footer.
    flows = {margin: _Flow(places) for margin in ("header", "", "footer")}
    blocks: list[Block] = []

    def end_page() -> None:
        for flow in flows.values():
            flow.end()
            blocks.extend(flow.blocks)
            flow.blocks = []
        places.page += 1

    for token in tokens(source.content.decode("latin-1")):
        if token.word in ("page", "sect", "pagebb") and not flows[""].cells:
            end_page()
        elif token.word in MARGINS:
            flows[token.format.margin].end()
        else:
            flows[token.format.margin].take(token)
    end_page()
    return [Document(source.name, with_listings_joined(blocks))]
