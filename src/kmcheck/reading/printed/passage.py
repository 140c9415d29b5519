"""What reading a document gives: its survival tables and paragraphs, each with its claims."""

from dataclasses import dataclass

from kmcheck.model.claims import Claim
from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Grid, Paragraph, UnopenedPart


@dataclass(frozen=True)
class Unread:
    """A number that was given no meaning. `place` has its span, as a claim's has."""

    text: str
    place: Place
    why: str = ""  # Such as "the row 'Median age' is not about survival".


@dataclass(frozen=True)
class Passage:
    """One table or paragraph about survival. One method must explain all of it.

    Each of its numbers is a claim, or is unread, or only labels others, as a time or a level
    does. The place of each is `piece.place.at(start, end)`, where the piece is `source` or one of
    its cells, and the span is in that piece's text. No two cells have the same place.
    """

    title: str  # Such as "table at line 3", "table 2" or "text at line 1".
    source: Grid | Paragraph
    claims: tuple[Claim, ...]  # In reading order.
    unread: tuple[Unread, ...] = ()
    notes: tuple[str, ...] = ()  # What a user should know of how it was read.


@dataclass(frozen=True)
class Reading:
    """`elsewhere` holds lines and rows with numbers outside any survival table or sentence."""

    passages: tuple[Passage, ...]
    elsewhere: tuple[Unread, ...] = ()
    unopened: tuple[UnopenedPart, ...] = ()  # Those that may hold survival results.
