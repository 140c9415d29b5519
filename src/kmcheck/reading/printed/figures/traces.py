"""Follow the lines that leave a panel's origin, whether whole, in fragments or as outlines."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median

from kmcheck.reading.printed.drawings.drawing import WHITE, Colour, Extent, PagePoint, Pen, Shape

# These are in points.
SAME_POINT = 0.002
_JOINED = 0.03  # The ends of two fragments that a program drew one after the other.
_NEAR_ORIGIN = 3
_WIDEST_DASH_GAP, _LONGEST_DASH = 6, 20
_BACKTRACK = 0.7  # How far a line that was redrawn by hand may run backwards.
_THICKEST_OUTLINE = 3.2
_FEWEST_DASHES = 8  # Fewer pieces with gaps between them are no dashed line.
_SHORTEST = 0.04  # Of a curve, as a share of the panel's width.
_LATEST_START = 0.2  # Of stairs that begin at their first event, as a share of the panel.
_SHARE_BEFORE_A_TAIL = 0.98  # Of its points. A long line may turn back over its own end.
_GREY = 25  # The most by which its red, green and blue differ.
_PALE = 150  # The least of its red, green and blue.
_SAME_COLOUR = 20


@dataclass(eq=False)
class PageTrace:
    """A line from left to right. It is `redrawn` if it has gaps, bends or an outline."""

    points: list[PagePoint]
    pen: Pen
    shapes: list[Shape]
    is_redrawn: bool = False

    @cached_property
    def across(self) -> list[float]:
        return [x for x, _ in self.points]

    @cached_property
    def drops(self) -> list[float]:
        """Give the places at which the line is upright."""
        return [
            x
            for (x, y), (after, below) in pairwise(self.points)
            if after - x < SAME_POINT < abs(below - y)
        ]

    @property
    def is_stairs(self) -> bool:
        """Tell that most of its changes of level are upright."""
        changes = sum(abs(below - y) > SAME_POINT for (_, y), (_, below) in pairwise(self.points))
        return 2 * len(self.drops) >= changes

    def levels_near(self, x: float, reach: float = 0) -> tuple[float, float]:
        """Give the least and greatest y within reach of x, or those of the nearer end."""
        first, last = bisect_left(self.across, x - reach), bisect_right(self.across, x + reach)
        levels = [y for _, y in self.points[first:last]]
        levels += [self._level(x - reach, first), self._level(x + reach, last)]
        return min(levels), max(levels)

    def _level(self, x: float, following: int) -> float:
        if not 0 < following < len(self.points):
            return self.points[min(following, len(self.points) - 1)][1]
        (left, start), (right, end) = self.points[following - 1 : following + 1]
        return start + (end - start) * (x - left) / (right - left) if right > left else end

    def gap_to(self, point: PagePoint, reach: float = 0) -> float:
        """Give how far a point lies above or below the line."""
        top, bottom = self.levels_near(point[0], reach)
        return max(top - point[1], point[1] - bottom, 0)


def is_grey(colour: Colour) -> bool:
    return max(colour) - min(colour) < _GREY


def is_same_colour(first: Colour, second: Colour) -> bool:
    return math.dist(first, second) < _SAME_COLOUR


def traces_from(
    origin: PagePoint, shapes: Sequence[Shape], area: Extent, downward: int
) -> list[PageTrace]:
    """Give the lines from this origin, in the order drawn. `downward` is −1 where they rise."""
    stroked = [shape for shape in shapes if shape.paint.pen and shape.paint.pen.colour != WHITE]
    traces = _followed(list(_joined(stroked)), origin, area, downward)
    # Beside stroked curves, only dashes are sought as outlines: a browser prints them so.
    filled = [
        shape
        for shape in shapes
        if shape.paint.pen is None and not (traces and shape.extent.width > _LONGEST_DASH)
    ]
    outlines = (_centre_line(shape, downward) for shape in filled)
    outlined = _followed([line for line in outlines if line], origin, area, downward)
    # A narrow band looks like an outline, but is paler than its curve.
    dark = [trace for trace in outlined if min(trace.pen.colour) < _PALE]
    if traces:
        return traces + [
            trace for trace in dark if all(_parts_from(trace, other) for other in traces)
        ]
    return dark or outlined


def _parts_from(dashes: PageTrace, curve: PageTrace) -> bool:
    """Tell a dashed curve from a run of filled marks along another."""
    return any(
        curve.gap_to(point, _THICKEST_OUTLINE) > _THICKEST_OUTLINE for point in dashes.points
    )


def _joined(shapes: Sequence[Shape]) -> Iterator[PageTrace]:
    """Join what each pen drew without lifting, and yield the pieces that never run backwards."""
    pieces: list[PageTrace] = []
    latest: dict[Pen, PageTrace] = {}
    for shape in shapes:
        pen, points = shape.paint.pen, shape.points
        if pen is None or (len(points) > 3 and points[0] == points[-1]):
            continue
        if pen in latest and _extend(latest[pen].points, points):
            latest[pen].shapes.append(shape)
            latest[pen].is_redrawn |= shape.is_curved
        else:
            latest[pen] = PageTrace(list(points), pen, [shape], shape.is_curved)
            pieces.append(latest[pen])
    for piece in pieces:
        if piece.points[-1][0] < piece.points[0][0]:
            piece.points.reverse()
        moves = enumerate(pairwise(piece.points), 1)
        turn = next((at for at, (point, after) in moves if after[0] < point[0] - _BACKTRACK), None)
        if turn is None or turn > _SHARE_BEFORE_A_TAIL * len(piece.points):
            piece.points = piece.points[:turn]
            yield piece


def _extend(line: list[PagePoint], piece: list[PagePoint]) -> bool:
    for points in (piece, piece[::-1]):
        turns_back = (line[-1][0] - line[0][0]) * (points[-1][0] - points[0][0]) < 0
        if math.dist(line[-1], points[0]) < _JOINED and not turns_back:
            line += points[1:]
            return True
    return False


def _followed(
    pieces: list[PageTrace], origin: PagePoint, area: Extent, downward: int
) -> list[PageTrace]:
    for piece in pieces:
        (left, first), (right, last) = piece.points[0], piece.points[-1]
        if right - left < SAME_POINT and downward * (last - first) < 0:
            piece.points.reverse()
    at_origin = [piece for piece in pieces if math.dist(piece.points[0], origin) < _NEAR_ORIGIN]
    spare = _SparePieces(
        [piece for piece in pieces if not _is_long(piece, area) or piece not in at_origin]
    )
    traces = []
    for piece in sorted(at_origin, key=lambda piece: not _is_long(piece, area)):
        if _is_long(piece, area) or spare.take(piece):
            spare.continue_line(piece, downward)
            traces.append(piece)
    traces = [trace for trace in traces if not spare.lie_beyond(trace, area)]
    if not any(_is_long(trace, area) and not _is_furniture(trace) for trace in traces):
        traces = [piece for piece in spare.left() if _starts_at_first_event(piece, origin, area)]
    order = {piece: position for position, piece in enumerate(pieces)}
    return [
        _with_corners_only(trace, downward)
        for trace in sorted(traces, key=order.__getitem__)
        if _is_long(trace, area) and not _is_furniture(trace)
    ]


def _is_long(trace: PageTrace, area: Extent) -> bool:
    return trace.points[-1][0] - trace.points[0][0] > _SHORTEST * area.width


def _starts_at_first_event(piece: PageTrace, origin: PagePoint, area: Extent) -> bool:
    x, y = piece.points[0]
    is_early = -_NEAR_ORIGIN < x - origin[0] < _LATEST_START * area.width
    is_near = is_early and abs(y - origin[1]) < _LATEST_START * area.height
    return is_near and len(piece.drops) > 2 and piece.is_stairs


def _is_furniture(trace: PageTrace) -> bool:
    """Tell an axis, a frame or a grid line: it is grey, and keeps to the edge of its own box."""
    box = Extent.around(trace.points)
    inside = box.grown(-_BACKTRACK)
    middles = (Extent.around(pair).centre for pair in pairwise(trace.points))
    is_straight = len(trace.points) == 2 and box.height > _BACKTRACK
    return is_straight or (is_grey(trace.pen.colour) and not any(map(inside.holds, middles)))


class _SparePieces:
    """The fragments that no line has taken yet, found by their pens and their first points."""

    def __init__(self, pieces: list[PageTrace]) -> None:
        self._by_square: dict[tuple[Pen, int, int], list[PageTrace]] = defaultdict(list)
        for piece in pieces:
            self._by_square[self._square(piece.pen, piece.points[0])].append(piece)

    @staticmethod
    def _square(pen: Pen, point: PagePoint) -> tuple[Pen, int, int]:
        return pen, int(point[0] // _WIDEST_DASH_GAP), int(point[1] // _WIDEST_DASH_GAP)

    def left(self) -> list[PageTrace]:
        return [piece for pieces in self._by_square.values() for piece in pieces]

    def lie_beyond(self, line: PageTrace, area: Extent) -> bool:
        """Tell that a dashed line was lost on its way: more of its dashes stand past its end."""
        beyond = area._replace(left=line.points[-1][0])
        alike = (piece for piece in self.left() if piece.pen == line.pen)
        is_dashed = line.is_redrawn and len(line.shapes) >= _FEWEST_DASHES
        return is_dashed and sum(beyond.holds(piece.points[0]) for piece in alike) > len(
            line.shapes
        )

    def take(self, piece: PageTrace) -> bool:
        pieces = self._by_square[self._square(piece.pen, piece.points[0])]
        if piece not in pieces:
            return False
        pieces.remove(piece)
        return True

    def continue_line(self, line: PageTrace, downward: int) -> None:
        """Add the nearest fragment again and again. A gap is crossed only in a dashed line."""
        added: list[tuple[float, PageTrace]] = []
        end = line.points[-1]
        while found := min(
            self._ahead(line.pen, end, downward), key=lambda pair: pair[0], default=None
        ):
            self.take(found[1])
            added.append(found)
            end = found[1].points[-1]
        is_dashed = sum(gap > _BACKTRACK for gap, _ in added) >= _FEWEST_DASHES
        for gap, piece in added:
            if gap > _BACKTRACK and not is_dashed:
                break
            line.points += piece.points
            line.shapes += piece.shapes
            line.is_redrawn |= piece.is_redrawn or gap > _JOINED

    def _ahead(self, pen: Pen, end: PagePoint, downward: int) -> Iterator[tuple[float, PageTrace]]:
        _, column, row = self._square(pen, end)
        for across in (-1, 0, 1):
            for down in (-1, 0, 1):
                for piece in self._by_square.get((pen, column + across, row + down), ()):
                    (x, y), (far_x, far_y) = piece.points[0], piece.points[-1]
                    is_ahead = min(x - end[0], downward * (y - end[1])) > -_BACKTRACK
                    goes_on = far_x + downward * far_y > end[0] + downward * end[1]
                    gap = math.dist(end, (x, y))
                    if is_ahead and goes_on and gap < _WIDEST_DASH_GAP:
                        yield gap, piece


def _with_corners_only(trace: PageTrace, downward: int) -> PageTrace:
    """Leave out the points within a level or upright stretch, and a mark that stands on the end."""
    corners = trace.points[:1]
    for x, y in trace.points[1:]:
        point = max(x, corners[-1][0]), y
        if math.dist(point, corners[-1]) < SAME_POINT:
            continue
        if len(corners) > 1 and any(
            abs(corners[-2][axis] - point[axis]) + abs(corners[-1][axis] - point[axis]) < SAME_POINT
            for axis in (0, 1)
        ):
            corners.pop()
        corners.append(point)
    if len(corners) > 2 and len(trace.shapes) > 1:
        (x, y), (last_x, last_y) = corners[-2:]
        if last_x - x < SAME_POINT and downward * (last_y - y) < 0:
            corners.pop()
    return PageTrace(corners, trace.pen, trace.shapes, trace.is_redrawn)


def sides_of(ring: list[PagePoint]) -> tuple[list[PagePoint], list[PagePoint]]:
    """Cut an outline at its leftmost and rightmost points, and give both sides from the left."""
    ring = ring[:-1] if ring[0] == ring[-1] else ring
    first = min(range(len(ring)), key=lambda index: ring[index][0])
    ring = ring[first:] + ring[: first + 1]
    last = max(range(len(ring)), key=lambda index: ring[index][0])
    return ring[: last + 1], ring[last:][::-1]


def _centre_line(shape: Shape, downward: int) -> PageTrace | None:
    """Give the middle of a stroke that was turned into an outline, or None for any other shape.

    Seen along the diagonal, both edges of a staircase are plain functions, which can be averaged.
    """
    if shape.paint.fill in (None, WHITE) or shape.paint.opacity < 1 or len(shape.points) < 4:
        return None
    slanted = [(x + downward * y, x - downward * y) for x, y in shape.points]
    pen = Pen(shape.paint.fill or WHITE)
    first, second = (PageTrace(sorted(side), pen, []) for side in sides_of(slanted))
    places = sorted({*first.across, *second.across})
    edges = [(first.levels_near(place)[0], second.levels_near(place)[0]) for place in places]
    widths = sorted(abs(one - other) for one, other in edges)
    # A band widens, while a stroke is as thick all along.
    is_dash = shape.extent.width < _LONGEST_DASH and shape.is_curved
    usual = _THICKEST_OUTLINE if is_dash else min(_THICKEST_OUTLINE, median(widths) + _BACKTRACK)
    if len(places) < 2 or widths[-1] > 2 * usual:
        return None
    middles = [(place, sum(pair) / 2) for place, pair in zip(places, edges, strict=True)]
    middles = middles[1:-1] if len(middles) > 3 else middles  # Its two ends are corners of the ink.
    points = [((along + off) / 2, downward * (along - off) / 2) for along, off in middles]
    return PageTrace(points, pen, [shape], is_redrawn=True)
