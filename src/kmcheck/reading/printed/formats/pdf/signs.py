"""Tell a mathematical sign by its shape, where its font gives it the code of another character.

Journals take signs from fonts of their own, in which `<` may have the code of `,` or `b`, `=` that
of `5` or `¼`, and a dash that of `e`. The codes differ from font to font and the shapes do not. So
each such glyph is drawn once, and its strokes are counted.
"""

from ctypes import addressof, create_string_buffer, string_at
from itertools import groupby

from pypdfium2 import PdfDocument, PdfPage, PdfTextPage, raw

Ink = list[list[bool]]  # Columns of pixels from left to right, each from the top down.

# A font that names a sign or a footnote's mark means it. An asterisk, an X and a dagger have the
# strokes of × and +.
_TRUSTED = frozenset("<>=≤≥⩽⩾±+×xX*∗⁎†‡♦_¯.·•()[]%")
_DASHES = frozenset("-‐‑–—−")
_PIXELS = 48  # The height at which a glyph is drawn.
_LEAST_ALPHA = 100  # Of a pixel that counts as ink. It is the last of its four bytes.
_FLAT = 0.06  # A stroke that rises less than this share of the glyph's height is level.
_THICKEST_STROKE = 0.3  # Of the glyph's height.
_LEAST_DASH_WIDTH = 4  # In its own height.


class SignReader:
    """Remembers what each font shows for each code."""

    def __init__(self, document: PdfDocument) -> None:
        self._document = document
        self._shown: dict[tuple[bytes, int, int], str] = {}

    def shown(self, page: PdfPage, text: PdfTextPage, index: int, named: str, turns: int) -> str:
        """Give what a character that is alone in its text object looks like."""
        if named in _TRUSTED:
            return named
        text_object = raw.FPDFText_GetTextObject(text.raw, index)
        font, name = raw.FPDFTextObj_GetFont(text_object), create_string_buffer(128)
        if not font:
            return named
        raw.FPDFFont_GetBaseFontName(font, name, len(name))
        key = name.value, addressof(font.contents), raw.FPDFText_GetUnicode(text.raw, index)
        if key not in self._shown:
            sign = sign_of(self._ink(page, text_object, turns)) or named
            self._shown[key] = named if {sign, named} <= _DASHES else sign
        return self._shown[key]

    def _ink(self, page: PdfPage, text_object: raw.FPDF_PAGEOBJECT, turns: int) -> Ink:
        left, bottom, right, top = edges = [raw.FS_FLOAT() for _ in range(4)]
        raw.FPDFPageObj_GetBounds(text_object, *edges)
        extent = max(right.value - left.value, top.value - bottom.value)
        if not extent > 0:
            return []
        drawn = raw.FPDFTextObj_GetRenderedBitmap(
            self._document.raw, page.raw, text_object, _PIXELS / extent
        )
        if not drawn:
            return []
        width, step = raw.FPDFBitmap_GetWidth(drawn), raw.FPDFBitmap_GetStride(drawn)
        pixels = string_at(raw.FPDFBitmap_GetBuffer(drawn), step * raw.FPDFBitmap_GetHeight(drawn))
        raw.FPDFBitmap_Destroy(drawn)
        ink = [[alpha > _LEAST_ALPHA for alpha in pixels[4 * x + 3 :: step]] for x in range(width)]
        for _ in range(turns):
            ink = [list(row) for row in zip(*ink, strict=True)][::-1]
        return ink


def sign_of(ink: Ink) -> str | None:
    """Name the sign that these pixels draw, if they are straight strokes that make one."""
    ink = _trimmed(ink)
    if len(ink) < 12:
        return None
    if len(ink) > _LEAST_DASH_WIDTH * len(ink[0]):
        return "−" if all(map(any, ink)) else None
    if len(ink) < 0.6 * len(ink[0]):
        return None
    if _slopes(ink, 0.1, 0.5, 0.9) == "--":
        return "="
    if _slopes(ink, 0.08, 0.18, 0.28) == _slopes(ink, 0.72, 0.82, 0.92) and _has_stem(ink):
        return {"-": "+", "--": "±"}.get(_slopes(ink, 0.08, 0.18, 0.92) or "")
    if (_slopes(ink, 0.1, 0.2, 0.3), _slopes(ink, 0.7, 0.8, 0.9)) == ("\\/", "/\\"):
        return "×"
    for columns, sign, or_equal in ((ink, "<", "≤"), (ink[::-1], ">", "≥")):
        slopes = _slopes(columns, 0.45, 0.67, 0.9)
        tip = _strokes(columns, 0.06)
        if slopes == "/\\" and len(tip) == 1 and tip[0][1] < _THICKEST_STROKE:
            return sign
        if slopes in ("/\\-", "/\\\\") and len(tip) <= 2:
            return or_equal
    return None


def _trimmed(ink: Ink) -> Ink:
    columns = [x for x, column in enumerate(ink) if any(column)]
    rows = [y for y, row in enumerate(zip(*ink, strict=True)) if any(row)]
    if not columns:
        return []
    return [column[rows[0] : rows[-1] + 1] for column in ink[columns[0] : columns[-1] + 1]]


def _strokes(ink: Ink, share: float) -> list[tuple[float, float]]:
    """Give the middle and thickness of each stroke that an upright cut meets, from the top down."""
    column, start, strokes = ink[int(share * len(ink))], 0, []
    for is_ink, run in groupby(column):
        length = len(list(run))
        if is_ink:
            strokes.append(((start + length / 2) / len(column), length / len(column)))
        start += length
    return strokes


def _slopes(ink: Ink, *shares: float) -> str | None:
    r"""Write the strokes that run straight through three cuts as `/`, `\` or `-`, top first."""
    cuts = [_strokes(ink, share) for share in shares]
    if len({len(cut) for cut in cuts}) > 1:
        return None
    slopes, part = "", (shares[1] - shares[0]) / (shares[2] - shares[0])
    for stroke in zip(*cuts, strict=True):
        (first, _), (middle, _), (last, _) = stroke
        is_bent = abs(first + part * (last - first) - middle) > _FLAT / 2
        if is_bent or max(thickness for _, thickness in stroke) > _THICKEST_STROKE + 0.05:
            return None
        slopes += "-" if abs(last - first) < _FLAT else "/" if last < first else "\\"
    return slopes


def _has_stem(ink: Ink) -> bool:
    """Say whether an upright stroke crosses the top bar at its middle, as in + but not in T."""
    stem, bar = _strokes(ink, 0.5), _strokes(ink, 0.18)
    return bool(stem and bar) and stem[0][1] > 0.55 and 0.25 < bar[0][0] < 0.6
