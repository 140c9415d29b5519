"""What reading a document gives: its survival tables and paragraphs, and all their numbers.

`Passage.unread` is the one account of numbers. A reader says only which numbers it took, as
claims or as labels, and what is left over is not read. So no reader can lose a number.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import NamedTuple

from kmcheck.model.claims import Claim, Stated
from kmcheck.model.figures import FigurePicture
from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Cell, Grid, PaperSection, Paragraph, UnopenedPart
from kmcheck.reading.shared.numerals import Numeral, find_numerals

NO_MEANING = "nothing shows what it is"


@dataclass(frozen=True)
class Unread:
    """Numbers that were given no meaning, and why. `place` has their span, as a claim's has."""

    text: str
    place: Place
    why: str = ""  # Such as "'Median age' is not known to be about survival".


class DataNamed(NamedTuple):
    """What the texts around a number say of the data behind it, as the fields of `Stated`."""

    analysis_set: str | None = None
    cutoff: str | None = None
    titles: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Passage:
    """One table or paragraph about survival. One method must explain all of it.

    Every place here is `piece.place.at(start, end)`, where the piece is `source` or one of its
    cells, and the span is in that piece's text. No two cells have the same place. A table's titles
    and footnotes are rows of its grid.
    """

    title: str  # Such as "table at line 3", "table 2" or "text at line 1".
    source: Grid | Paragraph
    claims: tuple[Claim, ...]  # In reading order.
    # Spans whose numbers only label results: a time, a level, a table's number, an arm's dose.
    labels: tuple[Place, ...] = ()
    # Why the numbers in some spans were not taken. A reason neither adds a number nor hides one.
    reasons: tuple[Unread, ...] = ()
    notes: tuple[str, ...] = ()  # What a user should know of how it was read.
    withdrawn: tuple[Unread, ...] = ()  # Claims that were given up, as their numbers refuted them.
    picture: FigurePicture | None = None  # Of a figure, whose numbers `source` sets out.
    # By a claim's place, what its titles, notes or sentence say of the data behind it.
    data_named: Mapping[Place, DataNamed] = field(default_factory=dict)

    @cached_property
    def claims_for_data(self) -> tuple[Claim, ...]:
        """The claims with what the texts around them say of their rows, which only data can use."""

        @cache
        def restated(stated: Stated, named: DataNamed) -> Stated:
            analysis_set = stated.analysis_set or named.analysis_set
            stated = replace(
                stated, analysis_set=analysis_set, cutoff=stated.cutoff or named.cutoff
            )
            return replace(stated, titles=named.titles, notes=named.notes)

        return tuple(
            replace(claim, stated=restated(claim.stated, self.data_named[claim.place]))
            if claim.place in self.data_named
            else claim
            for claim in self.claims
        )

    @cached_property
    def unread(self) -> tuple[Unread, ...]:
        """Every number of the source that no claim or label took, or that was withdrawn."""
        claimed = [claim.place for claim in self.claims] + [
            number.place for number in self.withdrawn
        ]
        taken = self._by_piece([*claimed, *self.labels])
        explained = self._by_piece(reason.place for reason in self.reasons)
        whys = {reason.place: reason.why for reason in self.reasons}
        pieces = self.source.cells if isinstance(self.source, Grid) else (self.source,)
        unread = []
        for piece in pieces:
            name = self._piece_at(piece.place)
            for number in _numbers_left(piece, taken[name]):
                reasons = (whys[place] for place in explained[name] if _overlap(number, place))
                why = next(reasons, "") or NO_MEANING
                unread.append(Unread(number.text, _place_of(number, piece), why))
        return (*unread, *self.withdrawn)

    def _by_piece(self, places: Iterable[Place]) -> dict[object, list[Place]]:
        by_piece: dict[object, list[Place]] = defaultdict(list)
        for place in places:
            by_piece[self._piece_at(place)].append(place)
        return by_piece

    def _piece_at(self, place: Place) -> object:
        """Name the piece that a place lies in. A paragraph is one, though it has several lines."""
        if isinstance(self.source, Paragraph):
            return None
        return place.page, place.line, place.part, place.row, place.column


@dataclass(frozen=True)
class Reading:
    """`elsewhere` holds lines and rows with numbers outside any survival table or sentence."""

    passages: tuple[Passage, ...]
    elsewhere: tuple[Unread, ...] = ()
    unopened: tuple[UnopenedPart, ...] = ()  # Those that may hold survival results.
    title: str | None = None  # Of the paper.
    sections: frozenset[PaperSection] = frozenset()  # Those that were found in it.


def _numbers_left(piece: Cell | Paragraph, taken: list[Place]) -> Iterator[Numeral]:
    """Yield the numbers outside the taken spans. A word such as NE is no number."""
    if any(place.span == (0, len(piece.text)) for place in taken):
        return
    # By offset, as a long paragraph has thousands of numbers and of spans.
    offsets = {offset for place in taken for offset in range(*(place.span or (0, 0)))}
    for numeral in find_numerals(piece.text, piece.raised):
        if numeral.kind != "undefined" and offsets.isdisjoint(range(numeral.start, numeral.end)):
            yield numeral


def _overlap(number: Numeral, place: Place) -> bool:
    start, end = place.span or (0, 0)
    return start < number.end and number.start < end


def _place_of(number: Numeral, piece: Cell | Paragraph) -> Place:
    if isinstance(piece, Paragraph):
        return piece.place_of(number.start, number.end)
    return piece.place.at(number.start, number.end)
