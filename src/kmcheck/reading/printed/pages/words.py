"""The words of each page, with their places, in points from the top left of the text."""

import math
from collections.abc import Iterator
from ctypes import c_double
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import pypdfium2
from pypdfium2 import raw

from kmcheck.reading.shared.limits import MOST_PAGES
from kmcheck.reading.shared.refusal import Refusal, library_reading

MOST_CHARACTERS = 20_000_000
# The marks for a hyphen at the end of a line, and the codes of TeX's fonts that name no glyphs.
_CODES = {0x2: "-", 0xFFFE: "-", 0x10: "“", 0x11: "”", 0x15: "–", 0x16: "—", 0x88: "•"} | dict(
    enumerate("ﬀﬁﬂﬃﬄ", 0x1B)
)


@dataclass(slots=True)
class Word:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    turns: int  # Quarter turns of the text against the page.
    pitch: float  # The width of each character, or 0 if they differ.
    raised: bool = False


def words_by_page(content: bytes) -> Iterator[list[Word]]:
    with library_reading("a PDF"):
        try:
            document = pypdfium2.PdfDocument(content)
        except pypdfium2.PdfiumError as error:
            locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            cause = "is encrypted; save it without a password" if locked else "is a damaged PDF"
            raise Refusal(cause) from None
    with document:
        if len(document) > MOST_PAGES:
            raise Refusal(f"has {len(document):,} pages, over the limit of {MOST_PAGES:,}")
        characters = 0
        for number in range(len(document)):
            with library_reading("a PDF"):
                page = document[number]
                text = page.get_textpage()
            if (characters := characters + text.count_chars()) > MOST_CHARACTERS:
                raise Refusal(f"has more than {MOST_CHARACTERS:,} characters; split it")
            words = _words(text.raw, text.count_chars())
            page.close()
            yield _with_scripts_placed(words)


def _words(page: Any, count: int) -> list[Word]:
    words: list[Word] = []
    word: Word | None = None
    box, x, y = raw.FS_RECTF(), c_double(), c_double()
    setting: tuple[int, float] | None = None
    across = (0.0, 0.0)
    for index in range(count):
        code = raw.FPDFText_GetUnicode(page, index)
        character = _CODES.get(code) or _character(code)
        if character.isspace():
            word = None
            continue
        raw.FPDFText_GetLooseCharBox(page, index, box)
        raw.FPDFText_GetCharOrigin(page, index, x, y)
        if word is None or across != _across(box, word.turns):
            setting = _setting(page, index)
        if setting is None:
            word = None
            continue
        turns, size = setting
        across = _across(box, turns)
        left, right, baseline = _upright(box, x.value, y.value, turns)
        size = size or abs(across[1] - across[0]) or 1
        if word and _runs_on(word, left, baseline, size):
            word.pitch *= abs(right - left - word.pitch) < 0.12 * word.pitch
            word.text, word.right = word.text + character, max(right, word.right)
        else:
            word = Word(character, left, right, baseline, size, turns, right - left)
            words.append(word)
    return words


def _character(code: int) -> str:
    """A glyph that the font does not name stays visible, so that no number changes unseen."""
    if code in (0x9, 0xA, 0xD) or (
        code >= 0x20 and not 0xD800 <= code < 0xE000 and code < 0x110000
    ):
        return chr(code)
    return "\ufffd"


def _setting(page: Any, index: int) -> tuple[int, float] | None:
    """The turn and size of a character. None if it is slanted, as a watermark is."""
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(page, index, matrix)
    turns = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
    if not abs(turns) <= 2 or abs(turns - round(turns)) > 0.05:
        return None
    size = abs(raw.FPDFText_GetFontSize(page, index)) * math.hypot(matrix.c, matrix.d)
    return round(turns) % 4, size if 2 < size < 1000 else 0


def _across(box: Any, turns: int) -> tuple[float, float]:
    return (box.left, box.right) if turns % 2 else (box.bottom, box.top)


def _upright(box: Any, x: float, y: float, turns: int) -> tuple[float, float, float]:
    """The start, the end and the baseline, as if the page were turned to read the text."""
    if turns == 0:
        return x, box.right, -y
    if turns == 1:
        return y, box.top, x
    return (-x, -box.left, y) if turns == 2 else (-y, -box.bottom, -x)


def _runs_on(word: Word, left: float, baseline: float, size: float) -> bool:
    level = abs(baseline - word.baseline) < 0.1 * size and abs(size - word.size) < 0.15 * size
    return level and word.left - 0.01 <= left < word.right + 0.15 * size


def _with_scripts_placed(words: list[Word]) -> list[Word]:
    """Superscripts and subscripts are moved to the baseline of the word that they touch."""
    for first, second in pairwise(words):
        small, large = sorted((second, first), key=lambda word: word.size)
        lift = (large.baseline - small.baseline) / large.size
        touch = -0.3 < (second.left - first.right) / large.size < 0.5
        if touch and small.size < 0.9 * large.size and 0.12 < abs(lift) < 0.7:
            small.raised, small.baseline, small.size = lift > 0, large.baseline, large.size
    return words
