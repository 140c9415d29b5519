"""What a page holds before it is read: words and shapes, each with its place.

Lengths are in points. x runs to the right and y downwards, as the page is held to read it.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple


class PageBox(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def area(self) -> float:
        return self.width * self.height

    def gap_across(self, other: "PageBox") -> float:
        """Give the space between two boxes from side to side. It is negative if they overlap."""
        return max(other.left - self.right, self.left - other.right)

    def gap_down(self, other: "PageBox") -> float:
        return max(other.top - self.bottom, self.top - other.bottom)

    def meets(self, other: "PageBox") -> bool:
        return self.gap_across(other) < 0 and self.gap_down(other) < 0

    def cut_to(self, frame: "PageBox") -> "PageBox":
        """Give the part within a frame. If there is none, its width or height is negative."""
        left, top = max(self.left, frame.left), max(self.top, frame.top)
        return PageBox(left, top, min(self.right, frame.right), min(self.bottom, frame.bottom))

    def holds_middle_of(self, other: "PageBox") -> bool:
        x, y = (other.left + other.right) / 2, (other.top + other.bottom) / 2
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def turned(self, quarters: int) -> "PageBox":
        """Give the box as it lies when the page is turned clockwise so many times."""
        box = self
        for _ in range(quarters % 4):
            box = PageBox(-box.bottom, box.left, -box.top, box.right)
        return box


def box_around(boxes: Iterable[PageBox]) -> PageBox:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return PageBox(min(lefts), min(tops), max(rights), max(bottoms))


@dataclass(slots=True, eq=False)
class PageWord:
    """Its place is given as if the page were turned so that this word stands upright."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    turns: int  # Quarter turns of the word against most of the page's text.
    pitch: float  # The width of each character, or 0 if they differ.
    follows_space: bool = False
    raised: bool = False

    @property
    def box(self) -> PageBox:
        """Where it lies on the page."""
        top, bottom = self.baseline - 0.75 * self.size, self.baseline + 0.15 * self.size
        return PageBox(self.left, top, self.right, bottom).turned(-self.turns)


class PageShape(NamedTuple):
    """Something drawn. A curve is a long line with many bends, and a mark is any other path."""

    kind: Literal["image", "curve", "mark"]
    box: PageBox


@dataclass
class PageContent:
    number: int  # From 1.
    box: PageBox
    words: list[PageWord]
    shapes: list[PageShape]
    turns: int = 0  # How the page was turned from its file, so that most of its text is upright.
