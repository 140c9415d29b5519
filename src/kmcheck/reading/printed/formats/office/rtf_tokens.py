"""RTF as a stream of text and control words, with the format that holds for each.

striprtf gives the tables of names. Its own reader loses the edges of cells and superscripts.
"""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from striprtf.striprtf import charset_map, destinations, specialchars

from kmcheck.reading.printed.formats.building.text_builder import SYMBOL_FONT
from kmcheck.reading.shared.refusal import Refusal

_TOKEN = re.compile(
    r"\\([a-zA-Z]{1,32})(-?[0-9]{1,10})? ?|((?:\\'[0-9a-fA-F]{2})+)|\\(.)|([{}])|([^\\{}\r\n]+)",
    re.DOTALL,
)
_MORE = re.compile(r"[\x00\x1a\s}]*+.", re.DOTALL)
MARGINS = {f"{side}{pages}": side for side in ("header", "footer") for pages in ("", *"flr")}
_HIDDEN = destinations - {"field", "fldrslt", "listtext", "pntext", "shprslt", "shp", *MARGINS}
_BREAKS = ("par", "sect", "page", "cell", "row", "\n", "\r")
_CHARACTERS = {name: text for name, text in specialchars.items() if name not in _BREAKS} | {
    "_": "-",
    "nestcell": "\t",
    "nestrow": "\n",
}
_SYMBOL_CHARSET = 2


class Format(NamedTuple):
    """What a group inherits, and loses at its end."""

    skipped: bool = False
    unseen: bool = False  # Hidden or deleted text.
    raised: bool = False
    margin: str = ""  # "header" or "footer"
    in_table: bool = False
    left: int = 0
    first_line: int = 0
    font: int = 0
    substitutes: int = 1  # How many characters follow a Unicode one, for readers without it.


class Token(NamedTuple):
    word: str  # Empty for text.
    number: int
    text: str
    format: Format


@dataclass
class _Decoder:
    code_page: str = "cp1252"
    charsets: dict[int, int] = field(default_factory=dict)
    to_skip: int = 0

    def note(self, word: str, number: int, now: Format) -> None:
        if word == "fcharset":
            self.charsets[now.font] = number
        elif word == "ansicpg":
            with suppress(LookupError):
                self.code_page = codecs.lookup(f"cp{number}").name

    def unicode(self, number: int, now: Format) -> str:
        self.to_skip, code = now.substitutes, number % 0x10000
        return "\ufffd" if 0xD800 <= code < 0xE000 else chr(code)

    def text(self, raw: bytes, now: Format) -> str:
        raw, self.to_skip = raw[self.to_skip :], max(self.to_skip - len(raw), 0)
        charset = self.charsets.get(now.font, 0)
        if charset == _SYMBOL_CHARSET:
            return raw.decode("latin-1").translate(SYMBOL_FONT)
        with suppress(UnicodeDecodeError):
            return raw.decode("utf-8")  # Not RTF, but some programs write it.
        with suppress(LookupError):
            if charset > _SYMBOL_CHARSET:
                return raw.decode(charset_map[charset], "replace")
        return raw.decode(self.code_page, "replace")


def tokens(rtf: str) -> Iterator[Token]:
    now, outer, decoder, at = Format(), list[Format](), _Decoder(), 0
    while found := _TOKEN.search(rtf, at):
        at = found.end()
        word, digits, escaped, symbol, brace, text = found.groups()
        word, number = word or ("par" if symbol in ("\n", "\r") else symbol), int(digits or 0)
        if brace == "{":
            outer.append(now)
        elif brace and len(outer) > 1:
            now, decoder.to_skip = outer.pop(), 0
        elif brace:
            if not _MORE.match(rtf, at):  # Some programs close a group too many.
                return
        elif word == "bin":
            at += max(number, 0)
        elif word and word != "u" and word not in _CHARACTERS:
            now = _after(now, word, number if digits else 1)
            decoder.note(word, number, now)
            if not now.skipped:
                yield Token(word, number, "", now)
        elif not now.skipped and not now.unseen:
            if word:
                text = decoder.unicode(number, now) if word == "u" else _CHARACTERS[word]
            else:
                raw = (
                    bytes.fromhex(escaped.replace("\\'", "")) if escaped else text.encode("latin1")
                )
                text = decoder.text(raw, now)
            yield Token("", 0, text, now)
    raise Refusal("is a damaged RTF document: it ends too early")


def _after(now: Format, word: str, number: int) -> Format:
    match word:
        case "super" | "up":
            return now._replace(raised=bool(number))
        case "nosupersub" | "sub":
            return now._replace(raised=False)
        case "plain":
            return now._replace(raised=False, unseen=False)
        case "v" | "deleted":
            return now._replace(unseen=bool(number))
        case "pard":
            return now._replace(in_table=False, left=0, first_line=0)
        case "intbl":
            return now._replace(in_table=True)
        case "li":
            return now._replace(left=number)
        case "fi":
            return now._replace(first_line=number)
        case "f":
            return now._replace(font=number)
        case "uc":
            return now._replace(substitutes=max(number, 0))
    if word in MARGINS:
        return now._replace(margin=MARGINS[word], in_table=False)
    return now._replace(skipped=True) if word == "*" or word in _HIDDEN else now
