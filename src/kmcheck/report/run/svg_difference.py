"""Draw two step curves on one plot, with their first difference marked."""

from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element

from kmcheck.report.shared import svg
from kmcheck.report.shared.svg import INK, AxisScale, add
from kmcheck.run.comparing.series import AnswerCell

WIDTH = 460
_EXPECTED = {"stroke": "#8db8e0", "stroke_width": 6, "fill": "none"}
_GOT = {"stroke": "#a8201a", "stroke_width": 2, "stroke_dasharray": "6 3", "fill": "none"}

# A curve's value from each time on. It has a gap where that is no number.
StepCurve = Mapping[float, AnswerCell]


def difference_drawing(
    expected: StepCurve, got: StepCurve, start: float, at: float, column: str
) -> Element:
    """Draw both curves from their `start` value, and mark the time `at`."""
    times, values = [at, *expected, *got], _numbers([*expected.values(), *got.values()])
    first, last = min(0, *times), max(times)
    x = AxisScale(first, min(1.1 * last, 1.7e308) if last > 0 else 1, 62, WIDTH - 14)
    y = AxisScale(min([0, *values]), max([start, *values]) or 1, 200, 40)
    root = svg.drawing(WIDTH, 240, f"{column}: the expected curve and the one given")
    svg.draw_axes(root, x, y, "time", column)
    for position, label, steps, style in (
        (62, "expected", expected, _EXPECTED),
        (178, "got", got, _GOT),
    ):
        add(root, "path", d=_line(steps, start, x, y), **style)
        svg.draw_key(root, position, 18, label, style)
    marker = {"stroke": INK, "stroke_dasharray": "2 2"}
    svg.draw_key(root, 258, 18, "first difference", marker)
    add(root, "line", x1=x(at), x2=x(at), y1=y.end - 8, y2=y.start, **marker)
    for steps, style in ((expected, _EXPECTED), (got, _GOT)):
        for value in _numbers([in_force(steps, start, at)]):
            add(root, "circle", cx=x(at), cy=y(value), r=4.5, fill=style["stroke"], stroke=INK)
    return root


def in_force(steps: StepCurve, start: float, at: float) -> AnswerCell:
    """Return the value of a step curve at a time."""
    earlier = [time for time in steps if time <= at]
    return steps[max(earlier)] if earlier else start


def _numbers(values: Iterable[object]) -> list[float]:
    return [float(value) for value in values if isinstance(value, int | float)]


def _line(steps: StepCurve, start: float, x: AxisScale, y: AxisScale) -> str:
    """Return the path of a curve, with a gap wherever it has no number."""
    pieces, run = [], [(x.start, y(start))]
    for time in sorted(steps):
        if _numbers([steps[time]]):
            run.append((x(time), y(steps[time])))
        elif run:
            pieces.append(svg.staircase(run, x(time)))
            run = []
    pieces += [svg.staircase(run, x.end)] if run else []
    return "".join(map(svg.path, pieces))
