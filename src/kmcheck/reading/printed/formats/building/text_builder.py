"""Text as it is collected from a format's runs, with its superscripts kept apart."""

import re
import unicodedata
from dataclasses import dataclass, field

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Paragraph, Raised, Role

TWIPS_A_CHARACTER = 100  # Word and RTF measure in twentieths of a point.

_SUPERSCRIPTS = re.compile("([¹²³⁰ⁱ⁴-ⁿᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗ]+)")
_PIECES = re.compile(r"\n|[^\S\n]+|\S+(?: \S+)*")
# What the font Symbol shows for these codes. Word moves them to U+F000 and up.
_SYMBOLS = dict(zip("£³±´-»¥¹×abcm<=>%", "≤≥±×−≈∞≠·αβχμ<=>%", strict=True))
SYMBOL_FONT = str.maketrans(_SYMBOLS)
_PLAIN = str.maketrans(
    dict.fromkeys("\u00ad\u200b\u2060\ufeff\r\x00", "")
    | {chr(0xF000 + ord(code)): shown for code, shown in _SYMBOLS.items()}
    | {ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄ"}
)
_WIDTHS = {"\t": 4, "\u2003": 2}
_CAPTION = re.compile(
    r"(?:Supplementary |e)?(?:Table|TABLE|Figure|FIGURE|Fig\.?|Listing) ?[A-Z]?[0-9IVX]+"
    r"(?:[-.][0-9]+)*+[a-z]?(?:$| +[^a-z(]|[:|.])"
)


@dataclass
class TextBuilder:
    """Runs of spaces become one. Those at the start are counted as the indent."""

    indent: float = 0
    _parts: list[str] = field(default_factory=list)
    _length: int = 0
    _gap: str = ""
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
        text = text.translate(_PLAIN)
        if raised:
            self._raise(text.strip())
            self._write(text[len(text.rstrip()) :])
            return
        for index, part in enumerate(_SUPERSCRIPTS.split(text)):
            if index % 2:
                self._raise(unicodedata.normalize("NFKC", part))
            else:
                self._write(part)

    def turn(self, place: Place) -> None:
        """What follows stands on another line or page."""
        self._turns.append((self._length + len(self._gap), place))

    def paragraph(self, place: Place, role: Role = "body") -> Paragraph:
        text = self.text.replace("\n", " ")
        if role in ("body", "heading") and is_caption(text):
            role = "caption"
        return Paragraph(text, place, role, self.raised, tuple(self._turns))

    def _write(self, text: str) -> None:
        for piece in _PIECES.findall(text):
            if not piece.isspace():
                self._parts.append(self._gap + piece)
                self._length += len(self._parts[-1])
                self._gap = ""
            elif self._parts:
                self._gap = "\n" if "\n" in (piece, self._gap) else " "
            elif piece != "\n" and not self._raised:
                self.indent += sum(_WIDTHS.get(space, 1) for space in piece)

    def _raise(self, text: str) -> None:
        if text and self._raised and self._raised[-1].offset == self._length:
            text = self._raised.pop().text + text
        if text:
            self._raised.append(Raised(self._length, text))


def is_caption(text: str) -> bool:
    """Whether it starts like "Table 2. Survival", and not like "Table 2 shows"."""
    return bool(_CAPTION.match(text))
