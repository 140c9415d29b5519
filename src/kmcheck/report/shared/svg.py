"""Build SVG drawings: elements, axes and step lines. Each stands alone, without a style sheet."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate
from xml.etree.ElementTree import Element, SubElement, tostring

from kmcheck.model.text import show
from kmcheck.report.shared.escape import one_line

INK, FAINT, GRID = "#1c2430", "#566070", "#e3e7ec"
# Told apart with any kind of colour vision. The dashes do the same on paper.
COLOURS = ["#0b62a8", "#c2500a", "#0a7d5c", "#9b4f96", "#7a6400", "#3d4654"]
DASHES = ["none", "7 3", "2 3", "9 3 2 3", "4 2"]
WIDTH, MARGIN = 720, 72

Pixel = tuple[float, float]
LineStyle = Mapping[str, object]  # The attributes of an SVG line.


def drawing(width: float, height: float, title: str) -> Element:
    """Start a drawing with a white ground, and a title for screen readers."""
    root = Element("svg", xmlns="http://www.w3.org/2000/svg", role="img")
    root.attrib |= _attributes(
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        width=round(width),
        height=round(height),
        font_family="system-ui, sans-serif",
        font_size=13,
        fill=INK,
    )
    add(root, "title", title)
    add(root, "rect", width="100%", height="100%", fill="#fff")
    return root


def add(parent: Element, tag: str, text: str | None = None, /, **attributes: object) -> Element:
    """Add an element. The _ in an attribute's name, as in `stroke_width`, is written as -."""
    element = SubElement(parent, tag, _attributes(**attributes))
    element.text = text and one_line(text)
    return element


def markup(root: Element) -> str:
    """Return the drawing as XML."""
    return tostring(root, encoding="unicode") + "\n"


def arranged(rows: Sequence[Sequence[Element]], title: str) -> Element:
    """Put drawings of the usual width side by side in rows."""
    heights = [max(int(part.attrib["height"]) for part in row) for row in rows]
    root = drawing(WIDTH * max(map(len, rows)), sum(heights), title)
    for row, top in zip(rows, accumulate(heights, initial=0), strict=False):
        for column, part in enumerate(row):
            part.attrib |= _attributes(x=WIDTH * column, y=top)
            root.append(part)
    return root


def _attributes(**attributes: object) -> dict[str, str]:
    return {
        name.replace("_", "-"): f"{round(value, 2):g}" if isinstance(value, float) else str(value)
        for name, value in attributes.items()
    }


def shortened(text: str, length: int) -> str:
    """Cut text to one line of at most this length."""
    text = one_line(text)
    return text if len(text) <= length else text[: length - 1] + "…"


def line_style(number: int) -> LineStyle:
    """Return the colour and dashes of the curve with this number, counted from 0."""
    colour, dashes = COLOURS[number % len(COLOURS)], DASHES[number % len(DASHES)]
    return {"stroke": colour, "stroke_dasharray": dashes, "stroke_width": 2, "fill": "none"}


@dataclass(frozen=True)
class AxisScale:
    """Maps the values from `low` to `high` onto the pixels from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        # Halved, so that the distance between two huge values cannot overflow.
        share = (value / 2 - self.low / 2) / (self.high / 2 - self.low / 2 or 1)
        return self.start + (self.end - self.start) * min(max(share, 0), 1)

    def ticks(self, most: int = 8) -> list[Decimal]:
        """Return round values that cover the scale in at most `most` steps."""
        low, high = Decimal(repr(self.low)), Decimal(repr(self.high))
        least = (high - low) / most or Decimal(1)
        steps = [Decimal(digit).scaleb(least.adjusted()) for digit in (1, 2, 5, 10)]
        step = next(step for step in steps if step >= least)
        return [step * k for k in range(math.ceil(low / step), math.floor(high / step) + 1)]


def time_scale(last: float) -> AxisScale:
    """Map the times from 0 to `last` onto the usual width."""
    return AxisScale(0, last or 1, MARGIN, WIDTH - 28)


def draw_title(root: Element, title: str) -> None:
    add(root, "text", shortened(title, 72), x=MARGIN - 46, y=22, font_size=15, font_weight=600)


def draw_time_axis(root: Element, x: AxisScale, top: float, bottom: float, label: str) -> None:
    """Draw the time axis at `bottom`, with grid lines up to `top`."""
    for tick in x.ticks():
        at = x(float(tick))
        add(root, "line", x1=at, x2=at, y1=top, y2=bottom + 4, stroke=GRID)
        add(root, "text", tick_text(tick), x=at, y=bottom + 17, text_anchor="middle", fill=FAINT)
    add(root, "line", x1=x.start, x2=x.end, y1=bottom, y2=bottom, stroke=FAINT)
    middle = (x.start + x.end) / 2
    add(root, "text", shortened(label, 60), x=middle, y=bottom + 34, text_anchor="middle")


def draw_axes(root: Element, x: AxisScale, y: AxisScale, x_label: str, y_label: str) -> None:
    """Draw both axes, with their grid lines and labels."""
    for tick in y.ticks(5):
        at = y(float(tick))
        add(root, "line", x1=x.start - 4, x2=x.end, y1=at, y2=at, stroke=GRID)
        add(root, "text", tick_text(tick), x=x.start - 8, y=at + 4, text_anchor="end", fill=FAINT)
    draw_time_axis(root, x, y.end, y.start, x_label)
    place = f"translate({x.start - 46:.0f} {(y.start + y.end) / 2:.0f}) rotate(-90)"
    add(root, "text", shortened(y_label, 30), transform=place, text_anchor="middle")


def tick_text(tick: Decimal) -> str:
    return show(tick, 4) if abs(tick) < 10**7 else f"{float(tick):.3g}"


def draw_key(root: Element, x: float, y: float, label: str, style: LineStyle) -> None:
    """Draw one entry of a legend: a piece of line in this style, and its label."""
    add(root, "line", x1=x, x2=x + 26, y1=y - 4, y2=y - 4, **style)
    add(root, "text", label, x=x + 32, y=y)


def thinned(points: Iterable[Pixel]) -> list[Pixel]:
    """Keep the last point in each half pixel, so that a path does not grow with the data."""
    return list({round(2 * x) / 2: y for x, y in points}.items())


def staircase(points: Sequence[Pixel], end: float) -> list[Pixel]:
    """Return the corners of a right-continuous step line through these pixels, up to `end`."""
    corners = [points[0]]
    for x, y in thinned(points[1:]):
        if y != corners[-1][1]:
            corners += [(x, corners[-1][1]), (x, y)]
    return [*corners, (end, corners[-1][1])]


def path(corners: Iterable[Pixel]) -> str:
    """Write corners as the data of an SVG path."""
    return "M" + " ".join(f"{round(x, 1):g},{round(y, 1):g}" for x, y in corners)
