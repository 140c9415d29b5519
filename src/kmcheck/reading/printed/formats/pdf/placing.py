"""List what a PDF's page draws, each with its box and the frame beyond which it is cut off.

A figure is often a whole page of the manuscript, placed in a form and cut down to the picture. The
text of that page is still in the file, where it lies unseen over the real text.
"""

from collections.abc import Iterator
from ctypes import c_float
from typing import NamedTuple

from pypdfium2 import PdfMatrix, PdfPage, raw

from kmcheck.reading.printed.pages.page import PageBox

_DEEPEST_FORM = 15  # A form is a drawing that is placed within another.
_CORNERS_OF_A_BOX = 6  # With the first again, and a line that closes it.


class PlacedObject(NamedTuple):
    """A path, an image or a piece of text."""

    drawn: raw.FPDF_PAGEOBJECT
    kind: int
    box: PageBox
    frame: PageBox

    @property
    def is_cut_text(self) -> bool:
        return self.kind == raw.FPDF_PAGEOBJ_TEXT and self.box.cut_to(self.frame) != self.box


def placed_objects(page: PdfPage, shown: PageBox) -> list[PlacedObject]:
    """Give all but the text outside forms, which nothing cuts off but the page's edge."""
    count = raw.FPDFPage_CountObjects(page.raw)
    objects = [raw.FPDFPage_GetObject(page.raw, index) for index in range(count)]
    return list(_placed(objects, PdfMatrix(), shown, 0))


def clipping_corners(drawn: raw.FPDF_PAGEOBJECT) -> Iterator[list[tuple[float, float]]]:
    """Yield the corners of each box that cuts an object off."""
    clip, x, y = raw.FPDFPageObj_GetClipPath(drawn), c_float(), c_float()
    for path in range(raw.FPDFClipPath_CountPaths(clip)):
        count, corners = raw.FPDFClipPath_CountPathSegments(clip, path), []
        for index in range(count if count <= _CORNERS_OF_A_BOX else 0):
            raw.FPDFPathSegment_GetPoint(raw.FPDFClipPath_GetPathSegment(clip, path, index), x, y)
            corners.append((x.value, y.value))
        if corners:
            yield corners


def _placed(
    objects: list[raw.FPDF_PAGEOBJECT], placing: PdfMatrix, outer: PageBox, depth: int
) -> Iterator[PlacedObject]:
    edges = [c_float() for _ in range(4)]
    for drawn in objects:
        kind, frame = raw.FPDFPageObj_GetType(drawn), outer
        if kind == raw.FPDF_PAGEOBJ_TEXT and not depth:
            continue
        for corners in clipping_corners(drawn) if depth or kind == raw.FPDF_PAGEOBJ_FORM else ():
            across, up = zip(*corners, strict=True)
            sides = min(across), min(up), max(across), max(up)
            frame = frame.cut_to(on_page(*placing.on_rect(*sides)))
        if kind != raw.FPDF_PAGEOBJ_FORM:
            raw.FPDFPageObj_GetBounds(drawn, *edges)
            bounds = [edge.value for edge in edges]
            box = on_page(*(placing.on_rect(*bounds) if depth else bounds))
            yield PlacedObject(drawn, kind, box, frame)
        elif depth < _DEEPEST_FORM:
            matrix = raw.FS_MATRIX()
            raw.FPDFPageObj_GetMatrix(drawn, matrix)
            count = raw.FPDFFormObj_CountObjects(drawn)
            inner = [raw.FPDFFormObj_GetObject(drawn, index) for index in range(count)]
            yield from _placed(
                inner, PdfMatrix.from_raw(matrix).multiply(placing), frame, depth + 1
            )


def on_page(left: float, bottom: float, right: float, top: float) -> PageBox:
    """PDF measures up from the foot of a page, and a `PageBox` down."""
    return PageBox(left, -top, right, -bottom)
