"""Join the characters of a PDF's page into words, and tell which of them are superscripts."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from ctypes import addressof, c_double
from itertools import pairwise
from typing import NamedTuple

from pypdfium2 import PdfPage, PdfTextPage, raw

from kmcheck.reading.printed.formats.building.symbol_font import character_of_code
from kmcheck.reading.printed.formats.pdf.placing import PlacedObject, on_page
from kmcheck.reading.printed.formats.pdf.signs import SignReader
from kmcheck.reading.printed.pages.page import PageBox, PageWord

# PDFium's marks for a hyphen that ends a line, and the codes of TeX's fonts that name no glyphs.
_CODES = {0x2: "-", 0xFFFE: "-", 0x10: "“", 0x11: "”", 0x15: "–", 0x16: "—", 0x88: "•"} | dict(
    enumerate("ﬀﬁﬂﬃﬄ", 0x1B)
)
_MOST_SLANT = 0.05  # Of a quarter turn. Text that slants more is a watermark.
_SIZES = (2, 1000)  # Points. Outside these, the font's own scale is odd and the box is measured.
_CITATION_OR_MARK = re.compile(r"[0-9][-–,0-9]*|[*†‡§¶#|]+|[a-z]")
_LEAST_DROP_CAPITAL = 20  # Points.
_CELL = 8  # Points. Words are looked up in squares of this size.
# In the size of the type:
_SCRIPT_SIZES = (0.4, 0.9)  # Beside a drop capital, a word of the text is smaller still.
_WIDEST_GAP_IN_WORD, _WIDEST_GAP_TO_SCRIPT = 0.15, 0.5
_LEAST_LIFT, _MOST_LIFT = 0.12, 0.7  # Of a superscript, or drop of a subscript.


class _TypeSetting(NamedTuple):
    """What all the characters of one of PDF's text objects share."""

    turns: int
    size: float  # 0 if the font does not tell.
    is_invisible: bool
    frame: PageBox | None  # If it is cut off.


def words_of(
    page: PdfPage,
    text: PdfTextPage,
    signs: SignReader,
    objects: Iterable[PlacedObject],
    *,
    is_scan: bool,
) -> list[PageWord]:
    """Give the words of a page. Invisible ones count only on a scan, where OCR has put them."""
    words: list[PageWord] = []
    word: PageWord | None = None
    follows_space = False
    box, x, y = raw.FS_RECTF(), c_double(), c_double()
    frames = {addressof(own.drawn.contents): own.frame for own in objects if own.is_cut_text}
    for index, character, setting in _characters(page, text, signs, frames):
        if setting is None or (setting.is_invisible and not is_scan):
            word, follows_space = None, character == " "
            continue
        raw.FPDFText_GetLooseCharBox(text.raw, index, box)
        frame = setting.frame
        if frame and not frame.meets(on_page(box.left, box.bottom, box.right, box.top)):
            word = None
            continue
        raw.FPDFText_GetCharOrigin(text.raw, index, x, y)
        left, right, baseline = _upright(box, x.value, y.value, setting.turns)
        height = box.right - box.left if setting.turns % 2 else box.top - box.bottom
        size = setting.size or abs(height) or 1
        if word and word.turns == setting.turns and _runs_on(word, left, baseline, size):
            word.pitch *= abs(right - left - word.pitch) < 0.12 * word.pitch
            word.text, word.right = word.text + character, max(right, word.right)
        else:
            word = PageWord(character, left, right, baseline, size, setting.turns, right - left)
            word.follows_space, follows_space = follows_space, False
            words.append(word)
    return _with_scripts_placed(_with_drop_capitals_placed(words))


def _characters(
    page: PdfPage, text: PdfTextPage, signs: SignReader, frames: Mapping[int, PageBox]
) -> list[tuple[int, str, _TypeSetting | None]]:
    """Give each character with its setting, which is None for a space and for slanted text."""
    characters: list[tuple[int, str, _TypeSetting | None]] = []
    objects: list[list[int]] = []  # The characters of each text object.
    address, setting = None, None
    for index in range(text.count_chars()):
        character = _character(raw.FPDFText_GetUnicode(text.raw, index))
        text_object = None if character.isspace() else raw.FPDFText_GetTextObject(text.raw, index)
        if not text_object:
            characters.append((index, character, None))
            continue
        if address != (address := addressof(text_object.contents)):
            setting = _setting(text, index, text_object, frames.get(address))
            objects.append([])
        objects[-1].append(index)
        characters.append((index, character, setting))
    # A sign from a font of its own is an object of its own.
    for index in (indices[0] for indices in objects if len(indices) == 1):
        _, character, setting = characters[index]
        if setting:
            sign = signs.shown(page, text, index, character, setting.turns)
            characters[index] = index, sign, setting
    return characters


def _character(code: int) -> str:
    """A glyph that the font does not name stays visible, so that no number changes unseen."""
    if code < 0x20 and code not in _CODES and chr(code) not in "\t\n\r":
        return "\ufffd"
    return _CODES.get(code) or character_of_code(code)


def _setting(
    text: PdfTextPage, index: int, text_object: raw.FPDF_PAGEOBJECT, frame: PageBox | None
) -> _TypeSetting | None:
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(text.raw, index, matrix)
    turns = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
    if not math.isfinite(turns) or abs(turns - round(turns)) > _MOST_SLANT:
        return None
    size = abs(raw.FPDFText_GetFontSize(text.raw, index)) * math.hypot(matrix.c, matrix.d)
    is_invisible = (
        raw.FPDFTextObj_GetTextRenderMode(text_object) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
    )
    size = size if _SIZES[0] < size < _SIZES[1] else 0
    return _TypeSetting(round(turns) % 4, size, is_invisible, frame)


def _upright(box: raw.FS_RECTF, x: float, y: float, turns: int) -> tuple[float, float, float]:
    """Give the start, the end and the baseline, as if the page were turned to read the text."""
    if turns == 0:
        return x, box.right, -y
    if turns == 1:
        return y, box.top, x
    return (-x, -box.left, y) if turns == 2 else (-y, -box.bottom, -x)


def _runs_on(word: PageWord, left: float, baseline: float, size: float) -> bool:
    is_level = abs(baseline - word.baseline) < 0.1 * size and abs(size - word.size) < 0.15 * size
    return is_level and word.left - 0.01 <= left < word.right + _WIDEST_GAP_IN_WORD * size


def _with_drop_capitals_placed(words: list[PageWord]) -> list[PageWord]:
    """Move a large first letter up to the first of the lines that stand beside it."""
    for letter in (word for word in words if len(word.text) == 1 and word.text.isupper()):
        if letter.size < _LEAST_DROP_CAPITAL:
            continue
        beside = [
            word
            for word in words
            if 2 * word.size < letter.size
            and abs(word.left - letter.right) < word.size
            and -1 < letter.baseline - word.baseline < letter.size
        ]
        if len(beside) > 1:
            rest = min(beside, key=lambda word: word.baseline)
            letter.baseline, letter.size, letter.right = rest.baseline, rest.size, rest.left
    return words


def _with_scripts_placed(words: list[PageWord]) -> list[PageWord]:
    """Move superscripts and subscripts to the baseline of the larger word that they touch.

    Most follow that word in the file. Some programs write all of a paragraph's at its end.
    """
    for first, second in [*pairwise(words), *_level_neighbours(words), *pairwise(words)]:
        gap = (second.left - first.right) / max(first.size, second.size)
        if not -0.3 < gap < _WIDEST_GAP_TO_SCRIPT:
            continue
        small, large = (second, first) if second.size <= first.size else (first, second)
        is_script = _SCRIPT_SIZES[0] < small.size / large.size < _SCRIPT_SIZES[1]
        if small.size > _SCRIPT_SIZES[1] * large.size and (gap < 0.1 or first.raised):
            # Some manuscripts raise a citation or a mark and leave it at its full size.
            small, large = sorted((first, second), key=lambda word: word.baseline)
            is_lifted = large.baseline - small.baseline > 2 * _LEAST_LIFT * large.size
            is_script = is_lifted and bool(_CITATION_OR_MARK.fullmatch(small.text))
        lift = (large.baseline - small.baseline) / large.size
        if is_script and _LEAST_LIFT < abs(lift) < _MOST_LIFT:
            small.raised, small.baseline, small.size = lift > 0, large.baseline, large.size
    return words


def _level_neighbours(words: list[PageWord]) -> Iterator[tuple[PageWord, PageWord]]:
    """Pair each word with those that end just where it starts, a little lower."""
    ends: dict[tuple[int, int], list[PageWord]] = {}
    for word in words:
        ends.setdefault((round(word.right / _CELL), round(word.baseline / _CELL)), []).append(word)
    for word in words:
        x, y = round(word.left / _CELL), round(word.baseline / _CELL)
        for cell in ((x, y), (x - 1, y), (x, y + 1), (x - 1, y + 1)):
            for other in ends.get(cell, ()):
                if other.turns == word.turns and word.baseline < other.baseline:
                    yield other, word
