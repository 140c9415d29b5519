"""Flatten one page of a PDF, following its forms and their matrices."""

import math
from collections.abc import Iterator
from ctypes import addressof, c_double, c_float, c_int, c_uint
from dataclasses import replace
from typing import Any

import pypdfium2
from pypdfium2 import raw

from kmcheck.reading.printed.document import DrawingSource
from kmcheck.reading.printed.drawings.canvas import (
    CAPITAL_HEIGHT,
    SYMBOLS,
    Affine,
    Canvas,
    PathOutline,
    require_few_paths,
)
from kmcheck.reading.printed.drawings.drawing import (
    BLACK,
    Colour,
    Drawing,
    DrawnWord,
    Extent,
    PagePoint,
    Paint,
    Pen,
)
from kmcheck.reading.printed.formats.pdf.placing import clipping_corners
from kmcheck.reading.shared.refusal import library_reading

_LETTER_GAP = 0.17  # A wider gap, as a share of the size of the type, ends a word.
_LARGEST_SYMBOL = 20  # In points.


def read(source: DrawingSource) -> Drawing:
    with library_reading("a PDF"), pypdfium2.PdfDocument(source.content) as document:
        page = document[(source.page or 1) - 1]
        view = _view(page)
        canvas, texts = Canvas(), {}
        count = raw.FPDFPage_CountObjects(page.raw)
        require_few_paths(count)
        objects = (raw.FPDFPage_GetObject(page.raw, index) for index in range(count))
        for drawn, outer in _within_forms(objects, view):
            kind = raw.FPDFPageObj_GetType(drawn)
            if kind == raw.FPDF_PAGEOBJ_PATH:
                _draw_path(drawn, _matrix(drawn).then(outer), canvas)
            elif kind == raw.FPDF_PAGEOBJ_IMAGE:
                canvas.place_picture(_bounds(drawn), outer)
            elif kind == raw.FPDF_PAGEOBJ_TEXT:
                canvas.count(1)
                texts[addressof(drawn.contents)] = drawn, outer
        text_page = page.get_textpage()
        words = list(_words(text_page.raw, view, texts))
        return replace(canvas.drawing, words=words, from_source=view)


def _view(page: Any) -> Affine:
    """Give the matrix to the page as it is shown: turned upright, with y running down."""
    left, bottom, right, top = page.get_bbox()
    return {
        0: Affine(1, 0, 0, -1, -left, top),
        90: Affine(0, 1, 1, 0, -bottom, -left),
        180: Affine(-1, 0, 0, 1, right, -bottom),
        270: Affine(0, -1, -1, 0, top, right),
    }[page.get_rotation()]


def _within_forms(objects: Iterator[Any], outer: Affine) -> Iterator[tuple[Any, Affine]]:
    for drawn in objects:
        if raw.FPDFPageObj_GetType(drawn) == raw.FPDF_PAGEOBJ_FORM:
            count = raw.FPDFFormObj_CountObjects(drawn)
            require_few_paths(count)
            inner = (raw.FPDFFormObj_GetObject(drawn, index) for index in range(count))
            yield from _within_forms(inner, _matrix(drawn).then(outer))
        else:
            yield drawn, outer


def _matrix(drawn: Any) -> Affine:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(drawn, matrix)
    return Affine(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f)


def _bounds(drawn: Any) -> Extent:
    sides = [c_float() for _ in range(4)]
    raw.FPDFPageObj_GetBounds(drawn, *sides)
    return Extent(*(side.value for side in sides))


def _colour(getter: Any, drawn: Any) -> tuple[Colour, float]:
    """Give a colour and its opacity."""
    red, green, blue, alpha = (c_uint() for _ in range(4))
    if not getter(drawn, red, green, blue, alpha):
        return BLACK, 1
    return (red.value, green.value, blue.value), alpha.value / 255


def _paint(path: Any) -> Paint:
    is_filled, is_stroked, width = c_int(), c_int(), c_float()
    raw.FPDFPath_GetDrawMode(path, is_filled, is_stroked)
    pen = None
    if is_stroked.value:
        colour, opacity = _colour(raw.FPDFPageObj_GetStrokeColor, path)
        raw.FPDFPageObj_GetStrokeWidth(path, width)
        dashes = (c_float * max(0, raw.FPDFPageObj_GetDashCount(path)))()
        raw.FPDFPageObj_GetDashArray(path, dashes, len(dashes))
        pen = Pen(colour, width.value, tuple(dashes)) if opacity else None
    if not is_filled.value:
        return Paint(pen)
    fill, opacity = _colour(raw.FPDFPageObj_GetFillColor, path)
    return Paint(pen, fill if opacity else None, opacity)


def _draw_path(path: Any, matrix: Affine, canvas: Canvas) -> None:
    outline, controls = PathOutline(), list[PagePoint]()
    x, y = c_float(), c_float()
    count = raw.FPDFPath_CountSegments(path)
    require_few_paths(1, count)
    for index in range(count):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_MOVETO:
            outline.move_to((x.value, y.value))
        elif kind == raw.FPDF_SEGMENT_LINETO:
            outline.line_to((x.value, y.value))  # PDFium gives the line that closes a path, too.
        else:
            controls.append((x.value, y.value))
            if len(controls) == 3:
                outline.curve_to(*controls)
                controls.clear()
    canvas.draw(outline, _paint(path), matrix)


def _words(page: Any, view: Affine, texts: dict[int, tuple[Any, Affine]]) -> Iterator[DrawnWord]:
    """Yield the words, and then the glyphs that PDFium leaves out as overprinted."""
    unseen = dict(texts)
    word: DrawnWord | None = None
    for index in range(raw.FPDFText_CountChars(page)):
        code = raw.FPDFText_GetUnicode(page, index)
        character = chr(code) if 0x20 <= code < 0xD800 or code in (9, 10, 13) else "\ufffd"
        drawn = raw.FPDFText_GetTextObject(page, index)
        is_same_text = not drawn or unseen.pop(addressof(drawn.contents), None) is None
        letter = None if character.isspace() or not drawn else _letter(page, index, view)
        # A label may touch the first count of its row.
        starts_count = word and not is_same_text and word.text[-1].isalpha() and character.isdigit()
        if (
            letter
            and word
            and character not in SYMBOLS
            and not starts_count
            and _runs_on(word, letter, is_same_text)
        ):
            word.text += character
            word.extent = Extent.around([*word.extent.corners, *letter.extent.corners])
            continue
        if word:
            yield word
        word = letter if letter and _is_visible(drawn, character) else None
        if word:
            word.text = character
            word.colour, _ = _colour(raw.FPDFPageObj_GetFillColor, drawn)
            if character in SYMBOLS:
                word.extent = _ink(page, index, view)
    if word:
        yield word
    for drawn, outer in unseen.values():
        extent = Extent.around(map(outer.moved, _bounds(drawn).corners))
        if extent.width and max(extent.width, extent.height) < _LARGEST_SYMBOL:
            colour, _ = _colour(raw.FPDFPageObj_GetFillColor, drawn)
            yield DrawnWord("", extent, extent.height, colour)


def _is_visible(text: Any, character: str) -> bool:
    """Tell text from the hidden guesses that OCR lays over a scan, and from what is cropped.

    A cropped symbol stays, as does the end of the curve that it marks.
    """
    if raw.FPDFTextObj_GetTextRenderMode(text) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
        return False
    boxes = () if character in SYMBOLS else map(Extent.around, clipping_corners(text))
    return not any(_bounds(text).distance_to(box) for box in boxes)


def _letter(page: Any, index: int, view: Affine) -> DrawnWord | None:
    matrix, box, x, y = raw.FS_MATRIX(), raw.FS_RECTF(), c_double(), c_double()
    raw.FPDFText_GetMatrix(page, index, matrix)
    raw.FPDFText_GetLooseCharBox(page, index, box)
    raw.FPDFText_GetCharOrigin(page, index, x, y)
    size = abs(raw.FPDFText_GetFontSize(page, index)) * math.hypot(matrix.c, matrix.d)
    if not 0 < size < math.inf:
        return None
    turns = Affine(matrix.a, matrix.b).then(view).turns
    loose = Extent.around([view.moved((box.left, box.top)), view.moved((box.right, box.bottom))])
    across, down = view.moved((x.value, y.value))
    height = CAPITAL_HEIGHT * size
    extent = (
        Extent(across, down - height, loose.right, down),
        Extent(across - height, loose.top, across, down),
        Extent(loose.left, down, across, down + height),
        Extent(across, down, across + height, loose.bottom),
    )[turns]
    return DrawnWord("", extent, size, turns=turns)


def _ink(page: Any, index: int, view: Affine) -> Extent:
    left, right, bottom, top = (c_double() for _ in range(4))
    raw.FPDFText_GetCharBox(page, index, left, right, bottom, top)
    corners = (left.value, top.value), (right.value, bottom.value)
    return Extent.around(map(view.moved, corners))


def _runs_on(word: DrawnWord, letter: DrawnWord, is_same_text: bool) -> bool:
    if word.text in SYMBOLS or word.turns != letter.turns:
        return False
    before, after = word.extent, letter.extent
    if word.turns % 2:
        shift = after.right - before.right
        gap = before.top - after.bottom if word.turns == 1 else after.top - before.bottom
    else:
        shift = after.bottom - before.bottom
        gap = before.left - after.right if word.turns else after.left - before.right
    # The letters of a ligature share one box, so they overlap by all of it.
    overlap = 0.7 if is_same_text else _LETTER_GAP
    return abs(shift) < 0.1 * word.size and -overlap < gap / word.size < _LETTER_GAP
