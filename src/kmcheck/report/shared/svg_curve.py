"""Draw a result table as a step plot, with its band, censoring marks and numbers at risk."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import groupby
from xml.etree.ElementTree import Element

from kmcheck.model.errors import KmcheckError
from kmcheck.model.table import Table, Value, length, take
from kmcheck.model.text import show
from kmcheck.report.shared import svg
from kmcheck.report.shared.svg import AxisScale, add

MOST_CURVES = 30
PLOT_HEIGHT, LINE = 280, 19
_JUST_AFTER_ZERO = Decimal("1e-300")

LookUp = Callable[[list[Decimal]], Table]


def curve_svg(
    table: Table, *, title: str = "", time_label: str = "time", look_up: LookUp | None = None
) -> str:
    """Draw the `survival` or `incidence` of a result table, a curve for each group and cause.

    The table may hold `lower` and `upper`, `censored`, `at_risk` and Turnbull's `left`.
    `look_up(times)` gives the same table at other times. Delayed entry needs it, as the numbers
    at risk between two exits then cannot be read from the table.
    """
    return svg.markup(curve_drawing(table, title, time_label, look_up))


def curve_drawing(table: Table, title: str, time_label: str, look_up: LookUp | None) -> Element:
    """Return what `curve_svg` draws as an element, to be put into a page or a larger drawing."""
    column = "incidence" if "incidence" in table else "survival"
    if column not in table or not {"time", "start"} & table.keys():
        raise KmcheckError("only a table of survival or incidence over time can be drawn")
    curves = _curves(table)
    if len(curves) > MOST_CURVES:
        raise KmcheckError(
            f"{len(curves):,} curves are too many to draw; {MOST_CURVES} is the most"
        )
    last = max((curve["time"][-1] for curve in curves.values()), default=0.0)
    top = 38 if title else 16
    x, y = svg.time_scale(last), AxisScale(0, 1, top + PLOT_HEIGHT, top)
    counts = _numbers_at_risk(curves, x.ticks(), look_up) if "at_risk" in table else {}
    # A name stands on a line of its own, above its numbers, so a long one covers nothing.
    lines = sum(bool(name) + bool(counts) for name in curves) + bool(counts)
    root = svg.drawing(
        svg.WIDTH, y.start + 48 + LINE * lines, title or f"{column} over {time_label}"
    )
    if title:
        svg.draw_title(root, title)
    svg.draw_axes(root, x, y, time_label, column)
    for number, curve in enumerate(curves.values()):
        _draw_curve(root, x, y, curve, column, svg.line_style(number))
    _draw_legend(root, x, y.start + 58, list(curves), counts)
    return root


def _curves(table: Table) -> dict[str, Table]:
    """Return the rows of each curve, by its name, in order of time."""
    times = [float(time) for time in table["time" if "time" in table else "start"]]
    keys = [key for key in ("group", "cause") if key in table]
    members: dict[tuple[Value, ...], list[int]] = {}
    for index in range(length(table)):
        members.setdefault(tuple(table[key][index] for key in keys), []).append(index)
    return {
        ", ".join(
            f"cause {value}" if key == "cause" else show(value) or "(blank)"
            for key, value in zip(keys, values, strict=True)
        ): take({**table, "time": times}, sorted(rows, key=times.__getitem__))
        for values, rows in members.items()
    }


def _draw_curve(
    root: Element, x: AxisScale, y: AxisScale, curve: Table, column: str, style: svg.LineStyle
) -> None:
    colour = style["stroke"]
    start = y(column == "survival")
    places = [x(time) for time in curve["time"]]
    known = [
        (place, y(float(value)))
        for place, value in zip(places, curve[column], strict=True)
        if value is not None
    ]
    if "lower" in curve and "upper" in curve:
        add(root, "path", d=_band(places, curve, y), fill=colour, fill_opacity=0.13)
    if "left" in curve:
        add(root, "path", d=_boxes(curve, x, y), fill=colour, fill_opacity=0.2)
    corners = svg.staircase([(x.start, start), *known], known[-1][0] if known else x.start)
    add(root, "path", d=svg.path(corners), **style)
    if "censored" in curve and "start" not in curve:
        marks = {
            round(place): y(float(value))
            for place, value, censored in zip(places, curve[column], curve["censored"], strict=True)
            if censored and value is not None
        }
        strokes = "".join(f"M{place},{height - 5:.1f}v10" for place, height in marks.items())
        add(root, "path", d=strokes, stroke=colour, stroke_width=1.5 if len(marks) < 99 else 0.4)


def _band(places: list[float], curve: Table, y: AxisScale) -> str:
    """Outline the band over each run of rows that have both limits."""
    ends = [*places[1:], places[-1]]
    rows = zip(places, ends, curve["lower"], curve["upper"], strict=True)
    outlines = []
    for defined, members in groupby(rows, key=lambda row: None not in row):
        if defined:
            run = list(members)
            lower, upper = (
                svg.staircase([(row[0], y(float(row[side]))) for row in run], run[-1][1])
                for side in (2, 3)
            )
            outlines.append(svg.path([*upper, *reversed(lower)]) + "z")
    return "".join(outlines)


def _boxes(curve: Table, x: AxisScale, y: AxisScale) -> str:
    """Outline Turnbull's intervals with mass, inside which the curve may take any path (TB-2)."""
    boxes, before = [], y(1)
    for left, time, survival in zip(curve["left"], curve["time"], curve["survival"], strict=True):
        start, end, after = x(float(left or 0)), x(time), y(float(survival))
        if end - start > 0.5 and after > before:
            boxes.append(f"M{start:.1f},{before:.1f}H{end:.1f}V{after:.1f}H{start:.1f}z")
        before = after
    return "".join(boxes)


def _numbers_at_risk(
    curves: dict[str, Table], ticks: list[Decimal], look_up: LookUp | None
) -> dict[str, list[Value]]:
    """Return each curve's number at risk at each tick of the time axis."""
    if look_up is None:
        return {name: [_next_at_risk(curves[name], tick) for tick in ticks] for name in curves}
    # Those who enter at 0 are at risk only after it, yet readers expect to find them there.
    found = _curves(look_up([ticks[0], _JUST_AFTER_ZERO, *ticks[1:]]))
    return {name: [max(rows["at_risk"][:2]), *rows["at_risk"][2:]] for name, rows in found.items()}


def _next_at_risk(curve: Table, time: Decimal) -> Value:
    row = bisect_left(curve["time"], float(time))
    at_risk: list[Value] = curve["at_risk"]
    return at_risk[row] if row < length(curve) else 0


def _draw_legend(
    root: Element, x: AxisScale, top: float, names: Sequence[str], counts: dict[str, list[Value]]
) -> None:
    if counts:
        add(root, "text", "Number at risk", x=x.start - 46, y=top, font_weight=600)
        top += LINE
    for number, name in enumerate(names):
        style = svg.line_style(number)
        if name:
            svg.draw_key(root, x.start - 46, top, svg.shortened(name, 80), style)
            top += LINE
        if counts:
            row = add(root, "g", fill=style["stroke"], text_anchor="middle")
            for tick, count in zip(x.ticks(), counts[name], strict=True):
                add(row, "text", show(count, 4), x=x(float(tick)), y=top)
            top += LINE
