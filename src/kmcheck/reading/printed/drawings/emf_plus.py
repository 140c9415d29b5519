"""Flatten the EMF+ records that stand in a metafile's comments, as SAS and Office write them.

The records are those of Microsoft's [MS-EMFPLUS].
"""

from enum import IntEnum
from itertools import pairwise
from struct import iter_unpack, unpack_from

from kmcheck.reading.printed.drawings.canvas import (
    Affine,
    BaselineText,
    Canvas,
    PathOutline,
    estimated_widths,
)
from kmcheck.reading.printed.drawings.drawing import BLACK, Colour, Extent, PagePoint, Paint, Pen
from kmcheck.reading.shared.refusal import Refusal

# Dashes and gaps, in widths of the pen.
DASH_STYLES = {1: (3, 1), 2: (1, 1), 3: (3, 1, 1, 1), 4: (3, 1, 1, 1, 1, 1)}


class PlusRecord(IntEnum):
    """The kinds of record that bear on lines and words."""

    HEADER, OBJECT = 0x4001, 0x4008
    FILL_RECTANGLES, RECTANGLES, FILL_POLYGON, LINES, FILL_ELLIPSE, ELLIPSE = range(0x400A, 0x4010)
    FILL_PATH, PATH, IMAGE, IMAGE_POINTS, STRING = 0x4014, 0x4015, 0x401A, 0x401B, 0x401C
    SAVE, RESTORE, BEGIN_CONTAINER, END_CONTAINER = 0x4025, 0x4026, 0x4028, 0x4029
    SET_MATRIX, RESET_MATRIX, MULTIPLY, TRANSLATE, SCALE, ROTATE, PAGE_UNIT = range(0x402A, 0x4031)
    PLACED_STRING = 0x4036


_FILLS = (PlusRecord.FILL_RECTANGLES, PlusRecord.FILL_POLYGON, PlusRecord.FILL_ELLIPSE)
_CONTINUED = _OWN_COLOUR = 0x8000
_SHORT_POINTS = 0x4000
_CLOSED = _APPLIED_LAST = 0x2000
_RELATIVE_POINTS = 0x0800
_POINTS_IN_UNIT = {3: 1, 4: 72, 5: 72 / 300, 6: 72 / 25.4}  # The other units are pixels.
# The optional fields of a pen that stand before its dashes, each by its flag, with their sizes.
_PEN_FIELDS = {0x1: 24, 0x2: 4, 0x4: 4, 0x8: 4, 0x10: 4, 0x20: 4, 0x40: 4, 0x80: 4}
_PEN_STYLE, _PEN_DASHES = 0x20, 0x100
# The type of a path's point is in its low bits, and one high bit closes the figure.
_POINT_TYPE, _STARTS, _LINE, _CLOSES = 0x07, 0, 1, 0x80
# Of a placed string: its glyphs are Unicode, and only the first has a place.
_IS_UNICODE, _ONE_PLACE = 0x1, 0x4
_ASCENT, _LINE_HEIGHT = 0.9, 1.15  # Of usual faces, as shares of the size of the type.


def _colour(data: bytes, offset: int) -> tuple[Colour, float]:
    blue, green, red, alpha = data[offset : offset + 4]
    return (red, green, blue), alpha / 255


def _points(data: bytes, offset: int, count: int, flags: int) -> list[PagePoint]:
    if flags & _RELATIVE_POINTS:
        raise Refusal("its points are packed in a way that kmcheck does not read")
    layout, size = ("<2h", 4) if flags & _SHORT_POINTS else ("<2f", 8)
    return list(iter_unpack(layout, data[offset : offset + count * size]))


def _pen(data: bytes) -> Pen | None:
    flags, width = unpack_from("<I4xf", data, 8)
    offset, dashes = 20, tuple[float, ...]()
    for flag, size in _PEN_FIELDS.items():
        if flags & flag:
            dashes = DASH_STYLES.get(data[offset], ()) if flag == _PEN_STYLE else dashes
            offset += size
    if flags & _PEN_DASHES:
        dashes = unpack_from(f"<{unpack_from('<I', data, offset)[0]}f", data, offset + 4)
    colour, opacity = _colour(data, len(data) - 4)  # Its brush comes last.
    return Pen(colour, width, tuple(width * part for part in dashes)) if opacity else None


def _path(data: bytes) -> PathOutline:
    count, flags = unpack_from("<II", data, 4)
    points = _points(data, 12, count, flags)
    kinds = data[12 + count * (4 if flags & _SHORT_POINTS else 8) :]
    outline, controls = PathOutline(), []
    for point, kind in zip(points, kinds, strict=False):
        if kind & _POINT_TYPE == _STARTS:
            outline.move_to(point)
        elif kind & _POINT_TYPE == _LINE:
            outline.line_to(point)
        else:
            controls.append(point)
            if len(controls) == 3:
                outline.curve_to(*controls)
                controls.clear()
        if kind & _CLOSES:
            outline.close()
    return outline


class EmfPlusReader:
    """Plays the EMF+ records of one comment after another on its canvas."""

    def __init__(self) -> None:
        self.canvas = Canvas()
        self._pixel = self._unit = 0.75  # In points.
        self._world = Affine()
        self._saved: dict[bytes, Affine] = {}
        self._objects: dict[int, bytes] = {}
        self._unfinished = b""

    def play(self, comment: bytes) -> None:
        start = 0
        while start + 12 <= len(comment):
            kind, flags, size, length = unpack_from("<HHII", comment, start)
            data = comment[start + 12 : start + 12 + length]
            start += max(size, 12)
            if kind == PlusRecord.OBJECT:
                self._define(flags, data)
            else:
                self._update_transform(kind, flags, data)
                self._draw(kind, flags, data)

    @property
    def _matrix(self) -> Affine:
        return self._world.then(Affine(self._unit, d=self._unit))

    def _define(self, flags: int, data: bytes) -> None:
        """Keep an object's bytes. A long one comes in parts, each after the size of the whole."""
        if flags & _CONTINUED:
            self._unfinished += data[4:]
            if len(self._unfinished) < unpack_from("<I", data)[0]:
                return
            data = b""
        self._objects[flags & 0xFF], self._unfinished = self._unfinished + data, b""

    def _update_transform(self, kind: int, flags: int, data: bytes) -> None:
        change = None
        match kind:
            case PlusRecord.HEADER:
                self._pixel = self._unit = 72 / unpack_from("<I", data, 8)[0]
            case PlusRecord.PAGE_UNIT:
                unit = _POINTS_IN_UNIT.get(flags & 0xFF, self._pixel)
                self._unit = unit * unpack_from("<f", data)[0]
            case PlusRecord.SAVE | PlusRecord.BEGIN_CONTAINER:
                self._saved[data[:4]] = self._world
            case PlusRecord.RESTORE | PlusRecord.END_CONTAINER:
                self._world = self._saved.get(data[:4], self._world)
            case PlusRecord.SET_MATRIX:
                self._world = Affine(*unpack_from("<6f", data))
            case PlusRecord.RESET_MATRIX:
                self._world = Affine()
            case PlusRecord.MULTIPLY:
                change = Affine(*unpack_from("<6f", data))
            case PlusRecord.TRANSLATE:
                change = Affine(1, 0, 0, 1, *unpack_from("<2f", data))
            case PlusRecord.SCALE:
                across, down = unpack_from("<2f", data)
                change = Affine(across, d=down)
            case PlusRecord.ROTATE:
                change = Affine.turn(*unpack_from("<f", data))
        if change:
            is_last = flags & _APPLIED_LAST
            self._world = self._world.then(change) if is_last else change.then(self._world)

    def _draw(self, kind: int, flags: int, data: bytes) -> None:
        if PlusRecord.FILL_RECTANGLES <= kind <= PlusRecord.ELLIPSE:
            if kind in _FILLS:
                paint, data = Paint(None, *self._brush(flags, data)), data[4:]
            else:
                paint = Paint(_pen(self._objects[flags & 0xFF]))
            self._show(_plain_outline(kind, flags, data), paint)
        elif kind == PlusRecord.FILL_PATH:
            self._show(_path(self._objects[flags & 0xFF]), Paint(None, *self._brush(flags, data)))
        elif kind == PlusRecord.PATH:
            self._show(_path(self._objects[flags & 0xFF]), Paint(_pen(self._objects[data[0]])))
        elif kind in (PlusRecord.IMAGE, PlusRecord.IMAGE_POINTS):
            self.canvas.place_picture(Extent(0, 0, *unpack_from("<2f", data, 16)), self._matrix)
        elif kind == PlusRecord.STRING:
            self._write_in_box(flags, data)
        elif kind == PlusRecord.PLACED_STRING:
            self._write_placed(flags, data)

    def _show(self, outline: PathOutline, paint: Paint) -> None:
        if paint.opacity:
            self.canvas.draw(outline, paint, self._matrix)

    def _brush(self, flags: int, data: bytes) -> tuple[Colour, float]:
        if flags & _OWN_COLOUR:
            return _colour(data, 0)
        brush = self._objects[data[0]]
        is_solid = unpack_from("<I", brush, 4)[0] == 0  # Others are hatchings and gradients.
        return _colour(brush, 8) if is_solid else (BLACK, 0.5)

    def _font_size(self, flags: int) -> float:
        size, unit = unpack_from("<fI", self._objects[flags & 0xFF], 4)
        return float(size * _POINTS_IN_UNIT.get(unit, self._unit) / self._unit)

    def _write_in_box(self, flags: int, data: bytes) -> None:
        layout, count, x, y, width, height = unpack_from("<II4f", data, 4)
        text, size = (
            data[28 : 28 + 2 * count].decode("utf-16-le", "replace"),
            self._font_size(flags),
        )
        across, down = (0, 0)
        if layout in self._objects:
            across, down = unpack_from("<II", self._objects[layout], 12)
        widths = estimated_widths(text, size)
        x += (width - sum(widths)) * across / 2
        y += (height - _LINE_HEIGHT * size) * down / 2 + _ASCENT * size
        colour, _ = self._brush(flags, data)
        self.canvas.write(BaselineText(text, (x, y), size, colour, widths), self._matrix)

    def _write_placed(self, flags: int, data: bytes) -> None:
        options, has_matrix, count = unpack_from("<3I", data, 4)
        if not options & _IS_UNICODE or not count:  # A font's own numbers name no letters.
            return
        text, size = (
            data[16 : 16 + 2 * count].decode("utf-16-le", "replace"),
            self._font_size(flags),
        )
        places = _points(data, 16 + 2 * count, 1 if options & _ONE_PLACE else count, 0)
        widths = estimated_widths(text, size)
        for index, (place, following) in enumerate(pairwise(places[: len(text)])):
            widths[index] = following[0] - place[0]
        own = Affine()
        if has_matrix:
            own = Affine(*unpack_from("<6f", data, 16 + 2 * count + 8 * len(places)))
        colour, _ = self._brush(flags, data)
        self.canvas.write(
            BaselineText(text, places[0], size, colour, widths), own.then(self._matrix)
        )


def _plain_outline(kind: int, flags: int, data: bytes) -> PathOutline:
    outline = PathOutline()
    if kind in (PlusRecord.FILL_ELLIPSE, PlusRecord.ELLIPSE):
        (x, y), (width, height) = _points(data, 0, 2, flags)
        return outline.ellipse(x + width / 2, y + height / 2, width / 2, height / 2)
    [count] = unpack_from("<I", data)
    if kind in (PlusRecord.FILL_POLYGON, PlusRecord.LINES):
        is_closed = kind == PlusRecord.FILL_POLYGON or bool(flags & _CLOSED)
        return outline.polyline(_points(data, 4, count, flags), closed=is_closed)
    pairs = _points(data, 4, 2 * count, flags)
    for corner, size in zip(pairs[::2], pairs[1::2], strict=False):
        outline.rectangle(*corner, *size)
    return outline
