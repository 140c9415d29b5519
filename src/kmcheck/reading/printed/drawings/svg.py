"""Flatten an SVG, following its groups, transforms, styles and uses. Nothing is fetched."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.document import DrawingSource
from kmcheck.reading.printed.drawings.canvas import (
    Affine,
    BaselineText,
    Canvas,
    PathOutline,
    estimated_widths,
    require_few_paths,
)
from kmcheck.reading.printed.drawings.drawing import Colour, Drawing, Extent, Paint, Pen
from kmcheck.reading.printed.drawings.svg_paths import (
    colour_of,
    length_of,
    matrix_of,
    numbers_in,
    outline_of,
)
from kmcheck.reading.printed.formats.xml_tree import parse_xml
from kmcheck.reading.shared.refusal import Refusal, library_reading

SvgStyle = dict[str, str]

_POINTS_IN_A_PIXEL = 0.75
_DEEPEST = 100  # Groups within groups. A `use` of itself would never end.
_SHAPE_TAGS = (b"<path", b"<line", b"<poly", b"<rect", b"<circle", b"<use")
_GROUPS = ("svg", "g", "a", "switch")
_INHERITED: SvgStyle = {
    "fill": "#000000",
    "stroke": "none",
    "color": "#000000",
    "visibility": "visible",
    "stroke-width": "1",
    "stroke-dasharray": "none",
    "fill-opacity": "1",
    "stroke-opacity": "1",
    "font-size": "16",
    "font-family": "",
    "text-anchor": "start",
    "white-space": "normal",
    "dominant-baseline": "auto",
    "opacity": "1",
    "display": "inline",
}
_WIDE_FACES = re.compile(r"\W*(?:DejaVu Sans|Verdana)")
_WIDENING = 1.145  # Of those faces, against Helvetica.
_ANCHORS = {"middle": 0.5, "end": 1}
_BASELINES = {"middle": 0.27, "central": 0.35, "hanging": 0.75, "text-before-edge": 0.9}


def read(source: DrawingSource) -> Drawing:
    require_few_paths(sum(map(source.content.count, _SHAPE_TAGS)))  # Parsing so many is slow.
    root = parse_xml(source.content)
    with library_reading("an SVG"):
        reader = _SvgReader(root)
        reader.visit(root, _INHERITED, Affine(_POINTS_IN_A_PIXEL, d=_POINTS_IN_A_PIXEL), 0)
    return reader.canvas.drawing


class _SvgReader:
    def __init__(self, root: Element) -> None:
        self.canvas = Canvas()
        self._by_id = {element.get("id"): element for element in root.iter()}
        self._rules = sorted(_style_rules(root), key=lambda rule: _specificity(rule[0]))

    def visit(self, element: Element, inherited: SvgStyle, outer: Affine, depth: int) -> None:
        if depth > _DEEPEST:
            raise Refusal("its groups are nested too deeply")
        style = self._style(element, inherited)
        if style["display"] == "none":
            return
        matrix = matrix_of(element.get("transform", "")).then(outer)
        x, y = length_of(element.get("x")), length_of(element.get("y"))
        if element.tag in _GROUPS or element.tag == "symbol":
            matrix = _viewport(element).then(matrix) if element.tag == "svg" else matrix
            self.canvas.count(0, 1)
            for child in element:
                if child.tag != "symbol":
                    self.visit(child, style, matrix, depth + 1)
        elif element.tag == "use":
            used = self._by_id.get(element.get("href", "").removeprefix("#"))
            if used is not None:
                self.visit(used, style, Affine(e=x, f=y).then(matrix), depth + 1)
        elif style["visibility"] != "visible":
            return
        elif element.tag == "text":
            self._write(element, style, matrix)
        elif element.tag == "image":
            width, height = length_of(element.get("width")), length_of(element.get("height"))
            self.canvas.place_picture(Extent(x, y, x + width, y + height), matrix)
        else:
            self.canvas.draw(_outline(element), _paint(element, style), matrix)

    def _style(self, element: Element, inherited: SvgStyle) -> SvgStyle:
        own = {name: value for name, value in element.attrib.items() if name in _INHERITED}
        names = {"*", element.tag, f"#{element.get('id')}"}
        names |= {f".{name}" for name in element.get("class", "").split()}
        for selector, declarations in self._rules:
            if names.issuperset(selector):
                own |= declarations
        own |= _declarations(element.get("style", ""))
        if element.get("space") == "preserve":
            own["white-space"] = "pre"
        size = length_of(inherited["font-size"])
        if "font-size" in own:
            own["font-size"] = str(length_of(own["font-size"], size, size) or size)
        if "opacity" in own:
            own["opacity"] = str(length_of(own["opacity"], 1) * float(inherited["opacity"]))
        return inherited | {name: value for name, value in own.items() if value != "inherit"}

    def _write(self, text: Element, style: SvgStyle, matrix: Affine) -> None:
        """Set each piece after the one before, and anchor those that start at one place."""
        x = y = 0.0
        chunks: list[tuple[float, list[BaselineText]]] = []
        for element, own, words in self._pieces(text, style):
            size = length_of(own["font-size"])
            if element is not None:
                if "x" in element.attrib or not chunks:
                    chunks.append((_ANCHORS.get(own["text-anchor"], 0), []))
                x = _coordinate(element, "x", x, size)
                y = _coordinate(element, "y", y, size)
            if not own["white-space"].startswith("pre"):
                words = re.sub(r"\s+", " ", words if chunks[-1][1] else words.lstrip())
            widths = _widths(words, own, element)
            if words and (fill := _ink(own, "fill")):
                baseline = y + size * _BASELINES.get(own["dominant-baseline"], 0)
                chunks[-1][1].append(BaselineText(words, (x, baseline), size, fill[0], widths))
            x += sum(widths)
        for anchor, runs in chunks:
            shift = Affine(e=-anchor * sum(sum(run.widths) for run in runs))
            for run in runs:
                self.canvas.write(run, shift.then(matrix))

    def _pieces(
        self, element: Element, style: SvgStyle
    ) -> Iterator[tuple[Element | None, SvgStyle, str]]:
        yield element, style, element.text or ""
        for child in element:
            own = self._style(child, style)
            if child.tag in ("tspan", "a") and own["display"] != "none":
                yield from self._pieces(child, own)
            yield None, style, child.tail or ""


def _style_rules(root: Element) -> Iterator[tuple[list[str], SvgStyle]]:
    """Yield each rule by the last part of its selector, such as `line` of `.svglite line`."""
    for sheet in root.iter("style"):
        for rule in (sheet.text or "").split("}"):
            selectors, _, body = rule.rpartition("{")
            for selector in filter(str.strip, selectors.rpartition("*/")[2].split(",")):
                if declarations := _declarations(body):
                    yield re.findall(r"[.#]?[^.#]+", selector.split()[-1]), declarations


def _specificity(selector: list[str]) -> int:
    return sum({"#": 100, ".": 10, "*": 0}.get(part[0], 1) for part in selector)


def _declarations(text: str) -> SvgStyle:
    pairs = (declaration.partition(":") for declaration in text.split(";"))
    found = {name.strip(): value.strip() for name, _, value in pairs}
    if font := re.search(r"([0-9.]{1,12}p[xt])\S* (.*)", found.get("font", "")):
        found |= {"font-size": font[1], "font-family": font[2]}
    return {name: value for name, value in found.items() if name in _INHERITED}


def _viewport(svg: Element) -> Affine:
    """Give the matrix that fits the `viewBox` into the picture's size."""
    place = Affine(e=length_of(svg.get("x")), f=length_of(svg.get("y")))
    box = numbers_in(svg.get("viewBox", ""))
    if len(box) != 4 or min(box[2:]) <= 0:
        return place
    left, top, width, height = box
    across = length_of(svg.get("width"), width) / width or 1
    down = length_of(svg.get("height"), height) / height or across
    if svg.get("preserveAspectRatio") != "none":
        across = down = min(across, down)
    return Affine(across, 0, 0, down, -left * across, -top * down).then(place)


def _outline(element: Element) -> PathOutline:
    def lengths(*names: str) -> list[float]:
        return [length_of(element.get(name)) for name in names]

    match element.tag:
        case "path":
            return outline_of(element.get("d", ""))
        case "line":
            x1, y1, x2, y2 = lengths("x1", "y1", "x2", "y2")
            return PathOutline().polyline([(x1, y1), (x2, y2)])
        case "polyline" | "polygon":
            closing = "Z" if element.tag == "polygon" else ""
            return outline_of(f"M{element.get('points', '')}{closing}")
        case "rect":
            return PathOutline().rectangle(*lengths("x", "y", "width", "height"))
        case "circle":
            return PathOutline().ellipse(*lengths("cx", "cy", "r", "r"))
        case "ellipse":
            return PathOutline().ellipse(*lengths("cx", "cy", "rx", "ry"))
    return PathOutline()


def _ink(style: SvgStyle, name: str) -> tuple[Colour, float] | None:
    """Give the colour and opacity of the `fill` or the `stroke`, or None if it is not seen."""
    found = colour_of(style["color"] if style[name] == "currentColor" else style[name])
    if found is None:
        return None
    opacity = found[1] * length_of(style[f"{name}-opacity"], 1) * float(style["opacity"])
    return (found[0], opacity) if opacity > 0 else None


def _paint(element: Element, style: SvgStyle) -> Paint:
    stroke, width = _ink(style, "stroke"), length_of(style["stroke-width"])
    dashes = tuple(numbers_in(style["stroke-dasharray"]))
    pen = Pen(stroke[0], width, dashes if any(dashes) else ()) if stroke and width else None
    fill = None if element.tag == "line" else _ink(style, "fill")
    return Paint(pen, *fill) if fill else Paint(pen)


def _coordinate(element: Element, name: str, current: float, size: float) -> float:
    """Give where a piece of text starts. Of a list of places, one for each letter, the first."""
    given, shift = (
        re.split(r"[\s,]+", element.get(key, "").strip())[0] for key in (name, f"d{name}")
    )
    return (length_of(given, em=size) if given else current) + length_of(shift, em=size)


def _widths(text: str, style: SvgStyle, element: Element | None) -> list[float]:
    widths = estimated_widths(text, length_of(style["font-size"]))
    stated = 0 if element is None else length_of(element.get("textLength"))
    if stated and any(widths):
        stretch = stated / sum(widths)
    else:
        stretch = _WIDENING if _WIDE_FACES.match(style["font-family"]) else 1
    return [stretch * width for width in widths]
