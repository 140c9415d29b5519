"""What every vector format is flattened to. Lengths are in points, and y runs down the page."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

PagePoint = tuple[float, float]
Colour = tuple[int, int, int]
BLACK: Colour = (0, 0, 0)
WHITE: Colour = (255, 255, 255)


class Extent(NamedTuple):
    """An upright rectangle."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[PagePoint]) -> "Extent":
        across, down = zip(*points, strict=True)
        return cls(min(across), min(down), max(across), max(down))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> PagePoint:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def corners(self) -> tuple[PagePoint, PagePoint]:
        return (self.left, self.top), (self.right, self.bottom)

    def grown(self, margin: float) -> "Extent":
        return Extent(
            self.left - margin, self.top - margin, self.right + margin, self.bottom + margin
        )

    def holds(self, point: PagePoint) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def distance_to(self, other: "Extent") -> float:
        """Give the width or height of the gap between the two, whichever is larger."""
        across = max(other.left - self.right, self.left - other.right)
        return max(0, across, other.top - self.bottom, self.top - other.bottom)


class Pen(NamedTuple):
    """How a line is stroked. A solid line has no `dashes`."""

    colour: Colour
    width: float = 1
    dashes: tuple[float, ...] = ()


class Paint(NamedTuple):
    """How a path is shown: stroked, filled or both. `opacity` is that of the fill."""

    pen: Pen | None = None
    fill: Colour | None = None
    opacity: float = 1

    @property
    def colour(self) -> Colour | None:
        return self.pen.colour if self.pen else self.fill


@dataclass(slots=True, eq=False)
class Shape:
    """One unbroken line or outline. A curve is given by points along it."""

    points: list[PagePoint]
    paint: Paint
    is_curved: bool = False
    extent: Extent = field(init=False)

    def __post_init__(self) -> None:
        self.extent = Extent.around(self.points)


@dataclass(slots=True, eq=False)
class DrawnWord:
    """Text without spaces. `extent` reaches from the baseline to the top of a capital letter.

    A glyph that programs plot as a symbol, such as +, is a word by itself, and its extent is
    centred on its ink. One that is printed over another may have lost its text.
    """

    text: str
    extent: Extent
    size: float
    colour: Colour = BLACK
    turns: int = 0  # Quarter turns against the clock: 1 for the title of a vertical axis.


@dataclass(frozen=True)
class Drawing:
    """Shapes and words, each in the order in which they were drawn."""

    shapes: list[Shape]
    words: list[DrawnWord]
    pictures: list[Extent]  # Where pixels stand.
    # The corners that a source's `box` has here are found by this matrix.
    from_source: tuple[float, float, float, float, float, float] = (1, 0, 0, 1, 0, 0)
