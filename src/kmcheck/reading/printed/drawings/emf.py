"""Flatten an Enhanced Metafile, as Word, Stata and Prism write one. SAS's are in `emf_plus.py`.

The records are those of Microsoft's [MS-EMF]. A file that draws in EMF+ repeats that drawing in
classic records, with coarser coordinates, so those are then left aside.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from struct import iter_unpack, unpack_from

from kmcheck.reading.printed.document import DrawingSource
from kmcheck.reading.printed.drawings.canvas import (
    Affine,
    BaselineText,
    Canvas,
    PathOutline,
    estimated_widths,
)
from kmcheck.reading.printed.drawings.drawing import (
    BLACK,
    WHITE,
    Colour,
    Drawing,
    Extent,
    PagePoint,
    Paint,
    Pen,
)
from kmcheck.reading.printed.drawings.emf_plus import DASH_STYLES, EmfPlusReader
from kmcheck.reading.shared.refusal import Refusal, library_reading


class EmfRecord(IntEnum):
    """The kinds of record that bear on lines and words."""

    BEZIER, POLYGON, POLYLINE, BEZIER_TO, POLYLINE_TO, POLYLINES, POLYGONS = range(2, 9)
    WINDOW_SIZE, WINDOW_ORIGIN, VIEWPORT_SIZE, VIEWPORT_ORIGIN = range(9, 13)
    MAP_MODE, TEXT_ALIGNMENT, TEXT_COLOUR, MOVE_TO = 17, 22, 24, 27
    SAVE, RESTORE, SET_MATRIX, MODIFY_MATRIX, SELECT, PEN, BRUSH = range(33, 40)
    ELLIPSE, RECTANGLE, LINE_TO = 42, 43, 54
    BEGIN_PATH, END_PATH, CLOSE, FILL_PATH, STROKE_AND_FILL_PATH, STROKE_PATH = range(59, 65)
    CLIP_PATH, COMMENT, BITMAP, FONT, TEXT, EXTENDED_PEN = 67, 70, 81, 82, 84, 95


_SHORT_POINTS = 83  # Added to the kind of a record of points, if they have 16 bits and not 32.
_STOCK = 0x80000000  # Added to the number of a pen or brush that every device has.
_NO_PEN, _HOLLOW_BRUSH = 5, 1
_SCALED_MAP_MODES = (7, 8)
_ASCENT, _DESCENT = 0.9, 0.21  # Of usual faces, as shares of the size of the type.
_GLYPH_NUMBERS = 0x10  # The text is given as a font's own numbers, which name no letters.


@dataclass(frozen=True)
class _DeviceState:
    """What is saved and restored together."""

    pen: Pen | None = Pen(BLACK)  # noqa: RUF009, as a Pen cannot be changed
    brush: Colour | None = WHITE
    font: tuple[float, float] = (12, 0)  # Its size, and its angle in degrees.
    text_colour: Colour = BLACK
    alignment: int = 0
    world: Affine = Affine()  # noqa: RUF009
    is_scaled: bool = False
    window_size: PagePoint = (1, 1)
    window_origin: PagePoint = (0, 0)
    viewport_size: PagePoint = (1, 1)
    viewport_origin: PagePoint = (0, 0)


def read(source: DrawingSource) -> Drawing:
    with library_reading("an EMF"):
        pixels, _, millimetres, _ = unpack_from("<4i", source.content, 72)
        point = millimetres / pixels * 72 / 25.4
        plus, classic = EmfPlusReader(), _EmfReader(Affine(point, d=point))
        records = list(_records(source.content, plus.canvas))
        for kind, record in records:
            if kind == EmfRecord.COMMENT and record[12:16] == b"EMF+":
                plus.play(record[16:])
        if plus.canvas.drawing.shapes and plus.canvas.drawing.words:
            return plus.canvas.drawing
        for kind, record in records:
            classic.play(kind, record)
        return classic.canvas.drawing if classic.canvas.drawing.shapes else plus.canvas.drawing


def _records(content: bytes, canvas: Canvas) -> Iterator[tuple[int, bytes]]:
    start = 0
    while start + 8 <= len(content):
        kind, size = unpack_from("<II", content, start)
        if size < 8 or start + size > len(content):
            raise Refusal("it is a damaged EMF")
        canvas.count(0, 1)
        yield kind, content[start : start + size]
        start += size


def _colour(record: bytes, offset: int) -> Colour:
    return record[offset], record[offset + 1], record[offset + 2]


class _EmfReader:
    def __init__(self, to_points: Affine) -> None:
        self.canvas = Canvas()
        self._to_points = to_points
        self._state = _DeviceState()
        self._saved: list[_DeviceState] = []
        self._position: PagePoint = (0, 0)
        self._path: PathOutline | None = None
        # What selecting each object changes.
        self._objects: dict[int, dict[str, object]] = {
            _STOCK + 0: {"brush": WHITE},
            _STOCK + 4: {"brush": BLACK},
            _STOCK + 5: {"brush": None},
            _STOCK + 6: {"pen": Pen(WHITE)},
            _STOCK + 7: {"pen": Pen(BLACK)},
            _STOCK + 8: {"pen": None},
        }

    def play(self, kind: int, record: bytes) -> None:
        if EmfRecord.BEZIER <= kind <= EmfRecord.POLYGONS:
            self._draw_points(kind, record, "<2i")
        elif EmfRecord.BEZIER <= kind - _SHORT_POINTS <= EmfRecord.POLYGONS:
            self._draw_points(kind - _SHORT_POINTS, record, "<2h")
        else:
            self._define(kind, record)
            self._draw(kind, record)
            if changes := self._changes(kind, record):
                self._state = replace(self._state, **changes)  # type: ignore[arg-type]

    @property
    def _matrix(self) -> Affine:
        state = self._state
        across, down = (
            viewport / window if state.is_scaled else 1
            for viewport, window in zip(state.viewport_size, state.window_size, strict=True)
        )
        to_window = Affine(e=-state.window_origin[0], f=-state.window_origin[1])
        to_device = Affine(across, 0, 0, down, *state.viewport_origin)
        return state.world.then(to_window).then(to_device).then(self._to_points)

    def _define(self, kind: int, record: bytes) -> None:
        match kind:
            case EmfRecord.PEN:
                number, style, width = unpack_from("<IIi", record, 8)
                self._objects[number] = {"pen": _pen(style, width, _colour(record, 24), ())}
            case EmfRecord.EXTENDED_PEN:
                number, style, width, count = unpack_from("<I16xII12xI", record, 8)
                dashes = unpack_from(f"<{count}I", record, 52)
                self._objects[number] = {"pen": _pen(style, width, _colour(record, 40), dashes)}
            case EmfRecord.BRUSH:
                number, style = unpack_from("<II", record, 8)
                brush = None if style == _HOLLOW_BRUSH else _colour(record, 16)
                self._objects[number] = {"brush": brush}
            case EmfRecord.FONT:
                number, height, tenths = unpack_from("<Ii4xi", record, 8)
                size = -height if height < 0 else height / (_ASCENT + _DESCENT)
                self._objects[number] = {"font": (size, tenths / 10)}
            case EmfRecord.SAVE:
                self._saved.append(self._state)
            case EmfRecord.RESTORE:
                [back] = unpack_from("<i", record, 8)
                if -len(self._saved) <= back < 0:
                    self._state = self._saved[back]
                    del self._saved[back:]

    def _changes(self, kind: int, record: bytes) -> dict[str, object]:
        if EmfRecord.WINDOW_SIZE <= kind <= EmfRecord.VIEWPORT_ORIGIN:
            return {EmfRecord(kind).name.lower(): unpack_from("<2i", record, 8)}
        match kind:
            case EmfRecord.SELECT:
                return self._objects.get(unpack_from("<I", record, 8)[0], {})
            case EmfRecord.MAP_MODE:
                return {"is_scaled": record[8] in _SCALED_MAP_MODES}
            case EmfRecord.TEXT_ALIGNMENT:
                return {"alignment": record[8]}
            case EmfRecord.TEXT_COLOUR:
                return {"text_colour": _colour(record, 8)}
            case EmfRecord.SET_MATRIX:
                return {"world": Affine(*unpack_from("<6f", record, 8))}
            case EmfRecord.MODIFY_MATRIX:
                given, world = Affine(*unpack_from("<6f", record, 8)), self._state.world
                by_mode = {1: Affine(), 2: given.then(world), 3: world.then(given)}
                return {"world": by_mode.get(record[32], given)}
        return {}

    def _draw(self, kind: int, record: bytes) -> None:
        match kind:
            case EmfRecord.MOVE_TO:
                self._position = unpack_from("<2i", record, 8)
                if self._path:
                    self._path.move_to(self._position)
            case EmfRecord.LINE_TO:
                self._continue([unpack_from("<2i", record, 8)], is_curved=False)
            case EmfRecord.RECTANGLE | EmfRecord.ELLIPSE:
                box, outline = Extent(*unpack_from("<4i", record, 8)), self._path or PathOutline()
                if kind == EmfRecord.ELLIPSE:
                    outline.ellipse(*box.centre, box.width / 2, box.height / 2)
                else:
                    outline.rectangle(box.left, box.top, box.width, box.height)
                self._show(outline, is_filled=True)
            case EmfRecord.BEGIN_PATH:
                self._path = PathOutline()
            case EmfRecord.CLOSE if self._path:
                self._path.close()
            case EmfRecord.CLIP_PATH:
                self._path = None
            case EmfRecord.FILL_PATH | EmfRecord.STROKE_AND_FILL_PATH | EmfRecord.STROKE_PATH:
                pen = None if kind == EmfRecord.FILL_PATH else self._state.pen
                fill = None if kind == EmfRecord.STROKE_PATH else self._state.brush
                self.canvas.draw(self._path or PathOutline(), Paint(pen, fill), self._matrix)
                self._path = None
            case EmfRecord.BITMAP:
                self.canvas.place_picture(Extent(*unpack_from("<4i", record, 8)), self._to_points)
            case EmfRecord.TEXT:
                self._write(record)

    def _draw_points(self, kind: int, record: bytes, layout: str) -> None:
        [count] = unpack_from("<I", record, 24)
        is_several = kind in (EmfRecord.POLYLINES, EmfRecord.POLYGONS)
        counts = unpack_from(f"<{count}I", record, 32) if is_several else (count,)
        start = 32 + 4 * count if is_several else 28
        size = sum(counts) * (8 if layout == "<2i" else 4)
        points = list(iter_unpack(layout, record[start : start + size]))
        if kind in (EmfRecord.BEZIER, EmfRecord.BEZIER_TO, EmfRecord.POLYLINE_TO):
            if kind == EmfRecord.BEZIER:
                self._position = points.pop(0)
            self._continue(points, is_curved=kind != EmfRecord.POLYLINE_TO)
            return
        outline, is_closed = (
            self._path or PathOutline(),
            kind in (EmfRecord.POLYGON, EmfRecord.POLYGONS),
        )
        done = 0
        for length in counts:
            outline.polyline(points[done : done + length], closed=is_closed)
            done += length
        self._show(outline, is_filled=is_closed)

    def _continue(self, points: list[PagePoint], *, is_curved: bool) -> None:
        outline = self._path or PathOutline()
        if not outline.lines or outline.position != self._position:
            outline.move_to(self._position)
        if is_curved:
            for start in range(0, len(points) - 2, 3):
                outline.curve_to(*points[start : start + 3])
        else:
            outline.lines[-1] += points
        self._position = outline.position
        self._show(outline, is_filled=False)

    def _show(self, outline: PathOutline, *, is_filled: bool) -> None:
        """Draw it now, unless it is part of a path that is still being built."""
        if outline is not self._path:
            paint = Paint(self._state.pen, self._state.brush if is_filled else None)
            self.canvas.draw(outline, paint, self._matrix)

    def _write(self, record: bytes) -> None:
        x, y, count, start, options, advances = unpack_from("<2i3I16xI", record, 36)
        if options & _GLYPH_NUMBERS:
            return
        state, (size, degrees) = self._state, self._state.font
        text = record[start : start + 2 * count].decode("utf-16-le", "replace")
        widths = list(unpack_from(f"<{count}I", record, advances)) if advances else []
        widths = widths if any(widths) else estimated_widths(text, size)
        across = {2: 1, 6: 0.5}.get(state.alignment & 6, 0) * sum(widths)
        down = {24: 0, 8: -_DESCENT}.get(state.alignment & 24, _ASCENT) * size
        matrix = self._matrix
        # Text stays upright where the map turns the page over.
        upright = Affine(d=math.copysign(1, matrix.a * matrix.d - matrix.b * matrix.c))
        placed = Affine.turn(-degrees).then(upright).then(Affine(e=x, f=y)).then(matrix)
        self.canvas.write(
            BaselineText(text, (-across, down), size, state.text_colour, widths), placed
        )


def _pen(style: int, width: int, colour: Colour, dashes: tuple[int, ...]) -> Pen | None:
    style &= 0xF
    if style == _NO_PEN:
        return None
    width = max(width, 1)
    return Pen(colour, width, dashes or tuple(width * part for part in DASH_STYLES.get(style, ())))
