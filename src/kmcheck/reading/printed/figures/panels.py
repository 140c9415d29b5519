"""Pair the axes of a drawing into panels, and find the titles of each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from kmcheck.reading.printed.drawings.drawing import Drawing, Extent
from kmcheck.reading.printed.figures.axes import (
    PlotAxis,
    RuledLine,
    number_labels,
    ruled_lines,
    x_axes,
    y_axes,
)
from kmcheck.reading.printed.figures.phrases import DrawnPhrase, phrases_of

_LARGEST_PERCENTAGE = 125  # An axis may leave room above 100 for a legend.
_MARGIN = 0.25  # Between an axis and the first label of the other, as a share of that one's length.
_TITLE_REACH = 5  # From its axis's labels, in the size of their type.


@dataclass(frozen=True, eq=False)
class PlotPanel:
    """One pair of axes. `extent` is the area in which curves are drawn."""

    x_axis: PlotAxis
    y_axis: PlotAxis
    extent: Extent
    drawing: Drawing

    @cached_property
    def x_title(self) -> DrawnPhrase | None:
        labels = self.x_axis.extent
        below = (
            phrase
            for phrase in phrases_of(self.drawing.words)
            if 0 < phrase.extent.top - labels.bottom + 1 < _TITLE_REACH * self.x_axis.size
            if labels.left + _MARGIN * labels.width < phrase.extent.centre[0] < labels.right
        )
        return next((phrase for phrase in below if phrase.has_letters), None)

    @cached_property
    def y_title(self) -> list[DrawnPhrase]:
        """Give its lines. Long names in a strip push it to the left, and panels may share it."""
        labels = self.y_axis.extent
        beside = [
            phrase
            for phrase in phrases_of(self.drawing.words, turns=1)
            if phrase.has_letters and labels.top < phrase.extent.centre[1] < labels.bottom
            if phrase.extent.left < labels.left and phrase.extent.height < 2 * labels.height
        ]
        return [
            phrase
            for phrase in beside
            if phrase.extent.distance_to(beside[-1].extent) < phrase.size
        ]

    @property
    def above(self) -> Extent:
        """Give the area in which the panel's own title stands."""
        reach = _TITLE_REACH * self.y_axis.size
        # A panel that shares its vertical axis stands far from that axis's labels.
        left = max(self.y_axis.extent.left, self.extent.left - reach) - reach
        return Extent(left, self.extent.top - reach, self.extent.right, self.extent.top)


def panels_of(drawing: Drawing) -> list[PlotPanel]:
    """Give the panels whose vertical axis could be a probability, in reading order."""
    labels = number_labels(drawing.words)
    level, upright = ruled_lines(drawing.shapes)
    across = list(x_axes(labels, upright))
    upward = [
        axis
        for axis in y_axes(labels, level)
        if axis.labels[-1].value <= _LARGEST_PERCENTAGE and axis.slope < 0
    ]
    panels = [
        PlotPanel(time, share, _extent(time, share, level), drawing)
        for time, share in _pairs(across, upward)
    ]
    return sorted(panels, key=lambda panel: (panel.extent.top // 50, panel.extent.left))


def _pairs(across: list[PlotAxis], upward: list[PlotAxis]) -> Iterator[tuple[PlotAxis, PlotAxis]]:
    """Give each vertical axis the nearest one below it, and those that share it side by side."""
    paired = {}
    for share in upward:
        below = [time for time in across if _lies_below(time, share)]
        if below:
            paired[share] = min(below, key=lambda time: time.extent.top + time.extent.left)
    yield from ((time, share) for share, time in paired.items())
    for time in across:
        beside = [
            share
            for share, first in paired.items()
            if abs(first.extent.top - time.extent.top) < 1 and first.ends[1] < time.ends[0]
        ]
        if beside and time not in paired.values():
            yield time, max(beside, key=lambda share: share.extent.right)


def _lies_below(time: PlotAxis, share: PlotAxis) -> bool:
    left, right = time.ends
    if abs(time.position(0) - left) < _MARGIN * (right - left):
        left = time.position(0)
    margin = left - share.extent.right
    is_beside = -share.size < margin < _MARGIN * (right - left) + 2 * share.size
    return is_beside and time.slope > 0 and time.extent.top > share.ends[0] - 1


def _extent(time: PlotAxis, share: PlotAxis, level: Sequence[RuledLine]) -> Extent:
    """Reach to the end of the frame, the axis line or the grid, where those pass the last label."""
    (left, right), (bottom, top) = time.ends, share.ends
    margin = _MARGIN * (right - left)
    frame = [
        rule
        for rule in level
        if abs(rule.start - left) < margin and right - 1 < rule.end < right + 2 * margin
        if top - _MARGIN * (bottom - top) < rule.position < time.extent.top
        if rule.start > share.extent.right - 1
    ]
    boxes = [rule.shape.extent for rule in frame if rule.shape.extent.height < 2 * (bottom - top)]
    top = min([top, *(rule.position for rule in frame), *(box.top for box in boxes)])
    return Extent(
        min(left, time.position(0)), top, max([right, *(rule.end for rule in frame)]), bottom
    )
