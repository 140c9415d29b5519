"""Collect the text of a paragraph or cell from its runs, and keep its superscripts apart."""

import re
import unicodedata
from dataclasses import dataclass, field
from typing import NamedTuple

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Paragraph, Raised, Role
from kmcheck.reading.printed.formats.building.symbol_font import PRIVATE_SYMBOLS

TWIPS_A_CHARACTER = 100  # Word and RTF measure in twentieths of a point.

_SUPERSCRIPT_CHARACTERS = re.compile("([¹²³⁰ⁱ⁴-ⁿᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗ]+)")
# A thin space that parts thousands, as in 12 345, belongs to its number.
_WORDS_OR_SPACES = re.compile(r"\n|[^\S\n]+|\S+(?:(?: |(?<=\d)[\u2009\u202f](?=\d{3}\b))\S+)*")
_PLAIN_CHARACTERS = (
    dict.fromkeys(map(ord, "\u00ad\u200b\u2060\ufeff\r\x00"), "")
    | PRIVATE_SYMBOLS
    | {ord(ligature): unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄ"}
)
_WIDTHS_OF_SPACES = {"\t": 4, "\u2003": 2}
_CAPTION = re.compile(
    r"(?:Supplementary |Supplemental |Appendix |Extended Data |e)?"
    r"(?:Table|TABLE|Figure|FIGURE|Fig\.?|FIG\.?|Listing) ?[A-Z]?[0-9IVX]+"
    r"(?:[-.][0-9]+)*+[a-z]?(?:$| +[^a-z(]|[:|.])|(?:Table|Figure)\.(?: +[A-Z]|$)"
)
# Authors set a whole footnote as a superscript to make it small: "a Adjusted for age, HR 0.7".
_SMALL_PRINT = re.compile(r"[^\W\d]{3}\W+(?:\w+\W+)*?[^\W\d]{3}\W+\w|\d\.\d+ *[(\[]")
_LONGEST_MARK = 200


class TextRun(NamedTuple):
    """A stretch of text in one style."""

    text: str
    raised: bool = False


@dataclass
class TextBuilder:
    """The text so far. Runs of spaces become one, and those at the start count as the indent."""

    indent: float = 0
    _parts: list[str] = field(default_factory=list)
    _length: int = 0
    _gap: str = ""  # The space or line break to write if more text follows.
    _raised: list[Raised] = field(default_factory=list)
    _turns: list[tuple[int, Place]] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self._parts or self._raised)

    @property
    def text(self) -> str:
        return "".join(self._parts)

    @property
    def raised(self) -> tuple[Raised, ...]:
        return tuple(self._raised)

    def add(self, text: str, *, raised: bool = False) -> None:
        text = text.translate(_PLAIN_CHARACTERS)
        if raised and len(text) < _LONGEST_MARK and not _SMALL_PRINT.search(text):
            self._raise(text.strip())
            self._write(text[len(text.rstrip()) :])
            return
        for index, part in enumerate(_SUPERSCRIPT_CHARACTERS.split(text)):
            if index % 2:
                self._raise(unicodedata.normalize("NFKC", part))
            else:
                self._write(part)

    def add_all(self, other: "TextBuilder") -> None:
        """Add another's text with its superscripts."""
        text, start = other.text, 0
        for mark in other.raised:
            self._write(text[start : mark.offset])
            self._raise(mark.text)
            start = mark.offset
        self._write(text[start:])

    def turn(self, place: Place) -> None:
        """Note that what follows stands on another line or page."""
        self._turns.append((self._length + len(self._gap), place))

    def paragraph(self, place: Place, role: Role = "body") -> Paragraph:
        if not self._parts:  # With nothing to stand on, a superscript is the text.
            return Paragraph("".join(mark.text for mark in self._raised), place, role)
        text = self.text.replace("\n", " ")
        if role in ("body", "heading") and is_caption(text):
            role = "caption"
        return Paragraph(text, place, role, self.raised, tuple(self._turns))

    def _write(self, text: str) -> None:
        for piece in _WORDS_OR_SPACES.findall(text):
            if not piece.isspace():
                self._parts.append(self._gap + piece)
                self._length += len(self._parts[-1])
                self._gap = ""
            elif self._parts:
                self._gap = "\n" if "\n" in (piece, self._gap) else " "
            elif piece != "\n" and not self._raised:
                self.indent += sum(_WIDTHS_OF_SPACES.get(space, 1) for space in piece)

    def _raise(self, text: str) -> None:
        if text and self._raised and self._raised[-1].offset == self._length:
            text = self._raised.pop().text + text
        if text:
            self._raised.append(Raised(self._length, text))


def is_caption(text: str) -> bool:
    """Say whether a text starts like "Table 2. Survival", and not like "Table 2 shows"."""
    return bool(_CAPTION.match(text))


def is_figure_caption(text: str) -> bool:
    """Say whether a text starts like "Figure 2. Survival"."""
    caption = _CAPTION.match(text)
    return caption is not None and "fig" in caption[0].lower()
