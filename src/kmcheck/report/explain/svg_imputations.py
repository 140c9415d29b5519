"""The pictures of `explain`: follow-up lines, the curve, the matrix and the imputed share."""

from collections.abc import Sequence
from typing import Any
from xml.etree.ElementTree import Element

from kmcheck.explain.explanation import Explanation, ImputedRow
from kmcheck.explain.group_data import NamedSubject
from kmcheck.model.table import length
from kmcheck.report.explain import words
from kmcheck.report.shared import svg
from kmcheck.report.shared.svg import COLOURS, FAINT, INK, AxisScale, add
from kmcheck.report.shared.svg_curve import curve_drawing

OWN, GHOST = COLOURS[:2]
ROW, TALLEST, LEGIBLE = 26, 900, 13  # Rows shrink to fit, and lose their text when too low for it.


def imputations_svg(figures: Sequence[Explanation], title: str, number: words.Notation) -> str:
    rows = []
    for figure in figures:
        if figure.matrix:
            rows.append(
                [follow_up(figure, figure.matrix), _heat_map(figure, figure.matrix, number)]
            )
        rows.append([curve(figure), imputed_share(figure)])
    return svg.markup(svg.arranged(rows, title))


def tint(row: ImputedRow, time: Any) -> float:
    """How strongly a cell is coloured, from 0 to what dark text can still be read on."""
    mass = float(row.mass_at(time)) / float(row.subject.weight)
    return round(0.07 + 0.45 * min(mass, 1), 2) if mass else 0


def _titled(figure: Explanation, title: str) -> str:
    return title if figure.sample.group is None else f"{title}, group {figure.sample.group}"


def _last_time(figure: Explanation) -> float:
    return float(figure.curve["time"][-1])


def curve(figure: Explanation) -> Element:
    def look_up(times: Sequence[Any]) -> dict[str, list[Any]]:
        return figure.sample.compute("kaplan_meier", {"at": times})

    title = _titled(figure, "Survival, with its 95% band and censoring marks")
    return curve_drawing(figure.curve, title, "time", look_up)


def _row_height(matrix: list[ImputedRow]) -> float:
    return min(ROW, TALLEST / len(matrix))


def _draw_name(root: Element, name: str, middle: float) -> None:
    place = {"x": svg.MARGIN - 10, "y": middle + 4, "text_anchor": "end"}
    add(root, "text", svg.shortened(name, 8), fill=FAINT, **place)


def follow_up(figure: Explanation, matrix: list[ImputedRow]) -> Element:
    height, top = _row_height(matrix), 54
    bottom = top + height * len(matrix)
    ends = [float(row.subject.right) for row in matrix if row.subject.right is not None]
    x = svg.time_scale(max([_last_time(figure), *ends]))
    title = _titled(figure, "Follow-up")
    root = svg.drawing(svg.WIDTH, bottom + 72, title)
    svg.draw_title(root, title)
    svg.draw_time_axis(root, x, top, bottom, "time")
    for position, row in enumerate(matrix):
        middle = top + height * (position + 0.5)
        if height >= LEGIBLE:
            _draw_name(root, row.subject.name, middle)
        _draw_subject(root, x, middle, row.subject, min(4.5, height / 2))
    key = "● event     ○ censored     ┄ before entry, unseen"
    if any(row.subject.right is not None and not row.subject.exact for row in matrix):
        key += "     ▭ event in this interval"
    _draw_caption(root, key, bottom + 58)
    return root


def _draw_caption(root: Element, text: str, y: float) -> None:
    add(root, "text", text.replace("  ", "\u2003"), x=svg.MARGIN, y=y, fill=FAINT)


def _draw_subject(
    root: Element, x: AxisScale, y: float, subject: NamedSubject, size: float
) -> None:
    entry = x(float(subject.entry or 0))
    left = max(entry, x(float(subject.left or 0)))
    line = {"y1": y, "y2": y, "stroke_width": size / 2.5}
    if subject.entry:
        add(root, "line", x1=x.start, x2=entry, stroke=GHOST, stroke_dasharray="2 4", **line)
    add(root, "line", x1=entry, x2=left, stroke=INK, **line)
    outline = {"stroke": OWN, "stroke_width": size / 2.5}
    if subject.exact or subject.right is None:
        add(root, "circle", cx=left, cy=y, r=size, fill=OWN if subject.exact else "#fff", **outline)
    else:
        box = {
            "x": left,
            "y": y - size,
            "width": x(float(subject.right)) - left,
            "height": 2 * size,
        }
        add(root, "rect", fill=OWN, fill_opacity=0.15, **box, **outline)


def _heat_map(figure: Explanation, matrix: list[ImputedRow], number: words.Notation) -> Element:
    height, top, times = _row_height(matrix), 54, figure.columns["time"]
    width = min(110, (svg.WIDTH - svg.MARGIN - 28) / len(times))
    bottom = top + height * len(matrix)
    title = _titled(figure, "Where each subject's mass goes, by event time")
    root = svg.drawing(svg.WIDTH, bottom + 72, title)
    svg.draw_title(root, title)
    centred = add(root, "g", text_anchor="middle")
    middles = [svg.MARGIN + width * (column + 0.5) for column in range(len(times))]
    names, totals = words.time_names(figure), [*map(number, figure.columns["mass"])]
    every = int(8 * (max(map(len, names)) + 1) / width) + 1
    for middle, name in list(zip(middles, names, strict=True))[::every]:
        add(centred, "text", name, x=middle, y=top - 7, fill=FAINT)
    legible = height >= LEGIBLE and width >= 7.5 * (max(map(len, totals)) + 2)
    for position, row in enumerate(matrix):
        y = top + height * position
        if height >= LEGIBLE:
            _draw_name(root, row.subject.name, y + height / 2)
        for middle, time in zip(middles, times, strict=True):
            if row.mass_at(time):
                ghost, text = time in row.ghosts_at, number(row.mass_at(time))
                box = {
                    "x": middle - width / 2,
                    "y": y,
                    "width": width * 0.98,
                    "height": height * 0.94,
                }
                add(centred, "rect", fill=GHOST if ghost else OWN, opacity=tint(row, time), **box)
                if legible:
                    text = f"({text})" if ghost else text
                    add(centred, "text", text, x=middle, y=y + height / 2 + 3.5)
    add(root, "line", x1=svg.MARGIN, x2=middles[-1] + width / 2, y1=bottom, y2=bottom, stroke=FAINT)
    if legible:
        _draw_name(root, "total M", bottom + 13)
        for middle, total in zip(middles, totals, strict=True):
            add(centred, "text", total, x=middle, y=bottom + 17, font_weight=600)
    ghosts = "orange, in brackets" if legible else "orange"
    _draw_caption(root, f"Blue: own mass. Ghosts, at or before entry: {ghosts}.", bottom + 58)
    return root


def imputed_share(figure: Explanation) -> Element:
    x, y = svg.time_scale(_last_time(figure)), AxisScale(0, 1, 318, 38)
    title = _titled(figure, "Share of the mass at each event time that is imputed")
    root = svg.drawing(svg.WIDTH, y.start + 48, title)
    svg.draw_title(root, title)
    svg.draw_axes(root, x, y, "time", "share imputed")
    shares = zip(figure.columns["time"], figure.columns["imputed_share"], strict=True)
    points = svg.thinned((x(float(at)), y(float(share))) for at, share in shares if at is not None)
    few = length(figure.columns) <= 60
    stems = "".join(f"M{left:g},{y.start:g}V{top:.1f}" for left, top in points)
    add(root, "path", d=stems, stroke=OWN, stroke_width=2 if few else 0.5, opacity=0.4)
    dots = "".join(f"M{left:g},{top:.1f}h0" for left, top in points)
    add(root, "path", d=dots, stroke=OWN, stroke_width=9 if few else 3, stroke_linecap="round")
    return root
