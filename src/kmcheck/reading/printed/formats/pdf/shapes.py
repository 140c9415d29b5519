"""List the paths and images of a PDF's page, each by its box. They show where the figures are."""

from collections.abc import Iterable, Iterator
from ctypes import c_float

from pypdfium2 import raw

from kmcheck.reading.printed.formats.pdf.placing import PlacedObject
from kmcheck.reading.printed.pages.page import PageBox, PageShape

_SMALLEST_CURVE = (40, 10)  # Points wide and high. Letters and symbols are drawn smaller.
_FEWEST_BENDS = 6  # In one line. A frame has four.
_MOST_SEGMENTS_LOOKED_AT = 200


def shapes_of(objects: Iterable[PlacedObject]) -> Iterator[PageShape]:
    """Give the shapes, cut down to what is shown of them."""
    for drawn, kind, box, frame in objects:
        shown = box.cut_to(frame)
        if shown.width < 0 or shown.height < 0:
            continue
        if kind == raw.FPDF_PAGEOBJ_IMAGE:
            yield PageShape("image", shown)
        elif kind == raw.FPDF_PAGEOBJ_PATH:
            yield PageShape("curve" if _is_curve(drawn, box) else "mark", shown)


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
