"""List the paths and images of a PDF's page, each by its box. They show where the figures are."""

from collections.abc import Iterator
from ctypes import c_float

from pypdfium2 import PdfMatrix, PdfPage, raw

from kmcheck.reading.printed.pages.page import PageBox, PageShape

_DEEPEST_FORM = 15  # A form is a drawing that is placed within another.
_SMALLEST_CURVE = (40, 10)  # Points wide and high. Letters and symbols are drawn smaller.
_FEWEST_BENDS = 6  # In one line. A frame has four.
_MOST_SEGMENTS_LOOKED_AT = 200


def shapes_of(page: PdfPage, shown: PageBox) -> Iterator[PageShape]:
    """Give the shapes, cut down to the part of the page that is `shown`."""
    count = raw.FPDFPage_CountObjects(page.raw)
    objects = [raw.FPDFPage_GetObject(page.raw, index) for index in range(count)]
    for kind, (left, top, right, bottom) in _shapes(objects, PdfMatrix(), 0):
        box = PageBox(
            max(left, shown.left),
            max(top, shown.top),
            min(right, shown.right),
            min(bottom, shown.bottom),
        )
        if box.width >= 0 and box.height >= 0:
            yield PageShape(kind, box)


def _shapes(
    objects: list[raw.FPDF_PAGEOBJECT], placing: PdfMatrix, depth: int
) -> Iterator[PageShape]:
    edges = [c_float() for _ in range(4)]
    for drawn in objects:
        kind = raw.FPDFPageObj_GetType(drawn)
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
            matrix = raw.FS_MATRIX()
            raw.FPDFPageObj_GetMatrix(drawn, matrix)
            count = raw.FPDFFormObj_CountObjects(drawn)
            inner = [raw.FPDFFormObj_GetObject(drawn, index) for index in range(count)]
            yield from _shapes(inner, PdfMatrix.from_raw(matrix).multiply(placing), depth + 1)
        elif kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE):
            raw.FPDFPageObj_GetBounds(drawn, *edges)
            bounds = [edge.value for edge in edges]
            left, bottom, right, top = placing.on_rect(*bounds) if depth else bounds
            box = PageBox(left, -top, right, -bottom)
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                yield PageShape("image", box)
            else:
                yield PageShape("curve" if _is_curve(drawn, box) else "mark", box)


def _is_curve(path: raw.FPDF_PAGEOBJECT, box: PageBox) -> bool:
    """Tell a plotted line from a table's rules, from a frame, and from the outlines of letters.

    It is one stroke of many straight pieces that keeps moving the same way along one side.
    """
    sides = sorted((box.width, box.height), reverse=True)
    count = raw.FPDFPath_CountSegments(path)
    if sides[0] < _SMALLEST_CURVE[0] or sides[1] < _SMALLEST_CURVE[1] or count <= _FEWEST_BENDS:
        return False
    x, y = c_float(), c_float()
    points: list[tuple[float, float]] = []
    for index in range(min(count, _MOST_SEGMENTS_LOOKED_AT)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if raw.FPDFPathSegment_GetType(segment) != raw.FPDF_SEGMENT_LINETO:
            points = []
        if (x.value, y.value) not in points[-1:]:
            points.append((x.value, y.value))
        last = points[-_FEWEST_BENDS - 1 :]
        if len(last) > _FEWEST_BENDS and any(map(_keeps_its_way, zip(*last, strict=True))):
            return True
    return False


def _keeps_its_way(values: tuple[float, ...]) -> bool:
    return len(set(values)) > 3 and list(values) in (sorted(values), sorted(values, reverse=True))
