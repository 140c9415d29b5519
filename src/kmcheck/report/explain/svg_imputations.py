"""Draw the pictures of `explain`: follow-up lines, the matrix, the curve and the imputed share."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

from kmcheck.explain.explanation import Explanation, ImputedRow
from kmcheck.explain.group_data import NamedSubject
from kmcheck.model.table import Number, Table, length
from kmcheck.report.explain import words
from kmcheck.report.shared import svg
from kmcheck.report.shared.svg import COLOURS, FAINT, INK, AxisScale, add
from kmcheck.report.shared.svg_curve import curve_drawing

OWN, GHOST = COLOURS[:2]
ROW, TALLEST, LEGIBLE = 26, 900, 13  # Rows shrink to fit, and lose their text when too low for it.


def imputations_svg(explanations: Sequence[Explanation], title: str, number: words.Notation) -> str:
    """Return one drawing with the pictures of all groups."""
    rows = []
    for explanation in explanations:
        if explanation.matrix:
            rows.append(
                [
                    follow_up(explanation, explanation.matrix),
                    _heat_map(explanation, explanation.matrix, number),
                ]
            )
        rows.append([curve(explanation), imputed_share(explanation)])
    return svg.markup(svg.arranged(rows, title))


def tint(row: ImputedRow, time: Number | None) -> float:
    """Return a cell's opacity: more for more mass, but never too dark for its text."""
    mass = float(row.mass_at(time)) / float(row.subject.weight)
    return round(0.07 + 0.45 * min(mass, 1), 2) if mass else 0


def _titled(explanation: Explanation, title: str) -> str:
    return (
        title if explanation.sample.group is None else f"{title}, group {explanation.sample.group}"
    )


def _last_time(explanation: Explanation) -> float:
    return float(explanation.curve["time"][-1])


def curve(explanation: Explanation) -> Element:
    """Draw the survival curve with its band and its numbers at risk."""

    def look_up(times: Sequence[Number]) -> Table:
        return explanation.sample.compute("kaplan_meier", {"at": times})

    title = _titled(explanation, "Survival, with its 95% band and censoring marks")
    return curve_drawing(explanation.curve, title, "time", look_up)


def _row_height(matrix: list[ImputedRow]) -> float:
    return min(ROW, TALLEST / len(matrix))


def _draw_name(root: Element, name: str, middle: float) -> None:
    place = {"x": svg.MARGIN - 10, "y": middle + 4, "text_anchor": "end"}
    add(root, "text", svg.shortened(name, 8), fill=FAINT, **place)


def follow_up(explanation: Explanation, matrix: list[ImputedRow]) -> Element:
    """Draw a line for each subject, from entry to the event or censoring."""
    height, top = _row_height(matrix), 54
    bottom = top + height * len(matrix)
    ends = [float(row.subject.right) for row in matrix if row.subject.right is not None]
    x = svg.time_scale(max([_last_time(explanation), *ends]))
    title = _titled(explanation, "Follow-up")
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


def _heat_map(
    explanation: Explanation, matrix: list[ImputedRow], number: words.Notation
) -> Element:
    """Draw the matrix, with a subject's own mass in blue and their ghosts in orange."""
    height, top, times = _row_height(matrix), 54, explanation.columns["time"]
    width = min(110, (svg.WIDTH - svg.MARGIN - 28) / len(times))
    bottom = top + height * len(matrix)
    title = _titled(explanation, "Where each subject's mass goes, by event time")
    root = svg.drawing(svg.WIDTH, bottom + 72, title)
    svg.draw_title(root, title)
    centred = add(root, "g", text_anchor="middle")
    middles = [svg.MARGIN + width * (column + 0.5) for column in range(len(times))]
    names, totals = words.time_names(explanation), [*map(number, explanation.columns["mass"])]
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


def imputed_share(explanation: Explanation) -> Element:
    """Draw, at each event time, the share of its mass that was not observed there."""
    x, y = svg.time_scale(_last_time(explanation)), AxisScale(0, 1, 318, 38)
    title = _titled(explanation, "Share of the mass at each event time that is imputed")
    root = svg.drawing(svg.WIDTH, y.start + 48, title)
    svg.draw_title(root, title)
    svg.draw_axes(root, x, y, "time", "share imputed")
    shares = zip(explanation.columns["time"], explanation.columns["imputed_share"], strict=True)
    points = svg.thinned((x(float(at)), y(float(share))) for at, share in shares if at is not None)
    few = length(explanation.columns) <= 60
    stems = "".join(f"M{left:g},{y.start:g}V{top:.1f}" for left, top in points)
    add(root, "path", d=stems, stroke=OWN, stroke_width=2 if few else 0.5, opacity=0.4)
    dots = "".join(f"M{left:g},{top:.1f}h0" for left, top in points)
    add(root, "path", d=dots, stroke=OWN, stroke_width=9 if few else 3, stroke_linecap="round")
    return root
