"""Turn RTF into a stream of text and control words, each with the format that holds for it.

striprtf gives the tables of names. Its own reader loses the edges of cells and superscripts.
"""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from striprtf.striprtf import charset_map, destinations, specialchars

from kmcheck.reading.printed.formats.building.symbol_font import (
    SYMBOL_FONT,
    character_of_code,
    character_of_field,
)
from kmcheck.reading.shared.refusal import Refusal

# A control word with its number, bytes in hex, a control symbol, a brace, or plain text.
_TOKEN = re.compile(
    r"\\([a-zA-Z]{1,32})(-?[0-9]{1,10})? ?|((?:\\'[0-9a-fA-F]{2})+)|\\(.)|([{}])|([^\\{}\r\n]+)",
    re.DOTALL,
)
_PICTURE_DATA = re.compile(
    r"(?:\s|\{[^{}]*+\}|\\(?!bin[0-9])[a-z]++-?[0-9]*+)*+"
    r"(?:\\bin(?P<length>[0-9]{1,10}) ?|(?P<hex>[0-9a-fA-F\s]++))"
)
_MORE_FOLLOWS = re.compile(r"[\x00\x1a\s}]*+.", re.DOTALL)

# The groups whose text stands apart from the body, and the kind of each.
STORIES = {f"{side}{pages}": side for side in ("header", "footer") for pages in ("", *"flr")} | {
    "footnote": "footnote",
    "shptxt": "text box",
    "dptxbxtext": "text box",
}
END_OF_STORY = "end of story"
_EQUATIONS = ("mmath", "moMath", "moMathPara", "mr", "me", "md", "msSup", "msSub", "msup", "msub")
_FRACTIONS = ("mf", "mnum", "mden")
_PRINTED_GROUPS = {
    *("field", "fldrslt", "fldinst", "listtext", "pntext", "upr", "nesttableprops"),
    *("shp", "shpgrp", "shpinst", "shprslt", "shppict", "do", "object"),
    *_EQUATIONS,
    *_FRACTIONS,
    *STORIES,
}
_GROUPS_WITHOUT_TEXT = ("pict", "sp", "sn", "sv")  # Their control words tell of a picture.
_SKIPPED_GROUPS = {*destinations, "nonshppict", "mmathPict"} - {
    *_PRINTED_GROUPS,
    *_GROUPS_WITHOUT_TEXT,
}
_COPIES = {"field": "fldrslt", "shp": "shprslt"}  # The part that may repeat the rest of a group.
_BREAKS = ("par", "sect", "page", "cell", "row", "nestcell", "nestrow", "\n", "\r")
_CHARACTERS = {name: text for name, text in specialchars.items() if name not in _BREAKS} | {
    "_": "-"
}
_CODE_PAGES = {"ansi": "cp1252", "mac": "mac_roman", "pc": "cp437", "pca": "cp850"}
_SYMBOL_CHARSET = 2
_LEAST_LIFT = 4  # Half points. Less only trims the line, and makes no superscript.


class RtfFormat(NamedTuple):
    """What a group inherits, and loses at its end."""

    group: str = ""  # The innermost group that has a name, such as "fonttbl".
    is_skipped: bool = False
    is_hidden: bool = False
    is_deleted: bool = False
    is_struck_out: bool = False
    is_raised: bool = False
    stories: int = 0  # How many headers, notes or text boxes it stands in.
    table_depth: int = 0
    left: int = 0
    first_line: int = 0
    font: int | None = None
    substitutes: int = 1  # How many characters follow a Unicode one, for readers without it.


class RtfToken(NamedTuple):
    word: str  # Empty for text.
    number: int
    text: str
    format: RtfFormat


class RtfTokenizer:
    def __init__(self, content: bytes, is_utf8: bool) -> None:
        self._rtf = content.decode("latin-1")  # One character for each byte.
        self._is_utf8 = is_utf8  # RTF does not allow it, but some programs write it.
        self._format, self._outer = RtfFormat(), list[RtfFormat]()
        self._code_page, self._default_font = "cp1252", 0
        self._charsets: dict[int | None, int] = {}
        self._substitutes_left = 0
        self._is_optional = False  # After `\*`: skip the group, unless its name is known.
        self._instruction = ""  # Of the field that is being read.
        self._copies_to_skip: set[str] = set()  # Groups that will repeat what has been read.

    def __iter__(self) -> Iterator[RtfToken]:
        position = 0
        while found := _TOKEN.search(self._rtf, position):
            position = found.end()
            word, digits, escaped, symbol, brace, text = found.groups()
            word = word or ("par" if symbol in ("\n", "\r") else symbol)
            if brace == "{":
                self._outer.append(self._format)
                self._substitutes_left = 0
            elif brace and len(self._outer) > 1:
                yield from self._close_group()
            elif brace:
                if not _MORE_FOLLOWS.match(self._rtf, position):  # Some close a group too many.
                    return
            elif word == "bin":
                position += max(int(digits or 0), 0)
            elif word == "emfblip" and not self._format.is_skipped:
                yield RtfToken(word, 0, _metafile_at(self._rtf, position), self._format)
            elif word:
                yield from self._control_word(word, int(digits) if digits else None)
            elif escaped:
                yield from self._bytes(bytes.fromhex(escaped.replace("\\'", "")), False)
            else:
                yield from self._bytes(text.encode("latin-1"), self._is_utf8)
        raise Refusal("is a damaged RTF document: it ends too early")

    def _close_group(self) -> Iterator[RtfToken]:
        inner, self._format, self._substitutes_left = self._format, self._outer.pop(), 0
        for _ in range(inner.stories - self._format.stories):
            yield RtfToken(END_OF_STORY, 0, "", self._format)
        if inner.group == "fldinst" != self._format.group:
            character, self._instruction = character_of_field(self._instruction), ""
            if character:
                self._copies_to_skip.add("fldrslt")
                yield from self._text(character)
        elif inner.group in _COPIES and inner.group != self._format.group:
            self._copies_to_skip.discard(_COPIES[inner.group])

    def _control_word(self, word: str, number: int | None) -> Iterator[RtfToken]:
        if word == "u":
            self._substitutes_left = self._format.substitutes
            yield from self._text(character_of_code((number or 0) % 0x10000))
        elif word in _CHARACTERS and self._substitutes_left:
            self._substitutes_left -= 1  # As in `\u8722\endash`.
        elif word in _CHARACTERS:
            yield from self._text(_CHARACTERS[word])
        elif word == "*":
            self._is_optional = True
        else:
            self._substitutes_left = 0
            self._note_encoding(word, number or 0)
            self._format = _changed(self._entered(word), word, number)
            if word == "mden":
                yield from self._text("/")
            elif not self._format.is_skipped:
                yield RtfToken(word, number or 0, "", self._format)

    def _entered(self, word: str) -> RtfFormat:
        """Give the format within the group that the word names, if it names one."""
        now, is_optional, self._is_optional = self._format, self._is_optional, False
        if now.is_skipped:
            return now
        if word in self._copies_to_skip:
            self._copies_to_skip.remove(word)
            return now._replace(group=word, is_skipped=True)
        if word in ("shptxt", "pict") and now.group in ("shpinst", "sv"):
            self._copies_to_skip.add("shprslt")  # The same shape, for older readers.
        if word in STORIES:
            return now._replace(group=word, stories=now.stories + 1, table_depth=0, is_raised=False)
        if word in _PRINTED_GROUPS or word in _GROUPS_WITHOUT_TEXT:
            return now._replace(group=word, is_raised=now.is_raised or word == "msup")
        if is_optional or word in _SKIPPED_GROUPS:
            return now._replace(group=word, is_skipped=True)
        return now

    def _note_encoding(self, word: str, number: int) -> None:
        if word == "fcharset":
            self._charsets[self._format.font] = number
        elif word == "deff":
            self._default_font = number
        elif word in _CODE_PAGES:
            self._code_page = _CODE_PAGES[word]
        elif word == "ansicpg":
            with suppress(LookupError):
                self._code_page = codecs.lookup(
                    "mac_roman" if number == 10000 else f"cp{number}"
                ).name

    def _bytes(self, raw: bytes, is_utf8: bool) -> Iterator[RtfToken]:
        now, skipped = self._format, min(self._substitutes_left, len(raw))
        raw, self._substitutes_left = raw[skipped:], self._substitutes_left - skipped
        if now.group == "fonttbl" and raw.strip().startswith(b"Symbol"):
            self._charsets[now.font] = _SYMBOL_CHARSET
        charset = self._charsets.get(self._default_font if now.font is None else now.font, 0)
        if charset == _SYMBOL_CHARSET and now.group != "fldinst":
            yield from self._text(raw.decode("latin-1").translate(SYMBOL_FONT))
        else:
            yield from self._text(
                raw.decode("utf-8" if is_utf8 else self._codec(charset), "replace")
            )

    def _codec(self, charset: int) -> str:
        with suppress(LookupError):
            if charset > _SYMBOL_CHARSET:
                return codecs.lookup(charset_map[charset]).name
        return self._code_page

    def _text(self, text: str) -> Iterator[RtfToken]:
        now = self._format
        is_unseen = now.is_skipped or now.is_hidden or now.is_deleted or now.is_struck_out
        if now.group == "fldinst":
            self._instruction += text
        elif text and not is_unseen and now.group not in _GROUPS_WITHOUT_TEXT:
            yield RtfToken("", 0, text, now)


def _metafile_at(rtf: str, position: int) -> str:
    """Give the bytes of the picture whose control words go on here, one character for each."""
    found = _PICTURE_DATA.match(rtf, position)
    if found and found["length"]:
        return rtf[found.end() : found.end() + int(found["length"])]
    digits = "".join(found["hex"].split()) if found else ""
    return bytes.fromhex(digits[: len(digits) // 2 * 2]).decode("latin-1")


def _changed(now: RtfFormat, word: str, number: int | None) -> RtfFormat:
    """Give the format after a control word. A number of 0 turns a property off."""
    is_on, value = number != 0, number or 0
    match word:
        case "super":
            return now._replace(is_raised=is_on)
        case "up":
            return now._replace(is_raised=number is None or number >= _LEAST_LIFT)
        case "nosupersub" | "sub":
            return now._replace(is_raised=False)
        case "plain":
            return now._replace(
                is_raised=False, is_hidden=False, is_deleted=False, is_struck_out=False, font=None
            )
        case "v":
            return now._replace(is_hidden=is_on)
        case "deleted":
            return now._replace(is_deleted=is_on)
        case "strike" | "striked":
            return now._replace(is_struck_out=is_on)
        case "pard":
            return now._replace(table_depth=0, left=0, first_line=0)
        case "intbl":
            return now._replace(table_depth=max(now.table_depth, 1))
        case "itap":
            return now._replace(table_depth=value)
        case "li":
            return now._replace(left=value)
        case "fi":
            return now._replace(first_line=value)
        case "f":
            return now._replace(font=value)
        case "uc":
            return now._replace(substitutes=max(value, 0))
    return now
