"""Read HTML as a browser shows it: parsed by the same rules, and with the page's own styles."""

import re
from dataclasses import replace
from functools import partial
from xml.etree.ElementTree import Element, tostring

import tinyhtml5

from kmcheck.reading.printed.document import Document, DrawingSource, UnopenedPart
from kmcheck.reading.printed.formats.building.assembly import (
    DocumentPiece,
    Picture,
    PlaceCounter,
    assembled,
    embedded_document,
    is_size_of_logo,
)
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.markup.css import ElementStyle, styles_of
from kmcheck.reading.printed.formats.markup.table_rows import CELLS
from kmcheck.reading.printed.formats.markup.walk import Appearance, TreeWalk, by_tag
from kmcheck.reading.printed.formats.xml_tree import whole_number
from kmcheck.reading.shared.refusal import Refusal, library_reading

_HIDDEN = Appearance(hidden=True)
_APPEARANCES = by_tag(
    {
        "head title script style template datalist desc rp annotation annotation-xml": _HIDDEN,
        "del s strike": _HIDDEN,
        "sup": Appearance(raised=True),
        "pre listing xmp textarea": Appearance(listing=True),
        "h1": Appearance(block=True, role="title"),
        "h2 h3 h4 h5 h6": Appearance(block=True, role="heading"),
        "caption figcaption": Appearance(block=True, role="caption"),
        "body p div br hr li ol ul dl dd dt table tr td th blockquote section article main header "
        "footer aside figure details summary center nav address fieldset legend form option": (
            Appearance(block=True)
        ),
        "button text": Appearance(apart=True),
    }
)
_PICTURES = ("img", "svg", "canvas")
_EMBEDDED = ("iframe", "frame", "object", "embed")
_REFERENCES = re.compile(r"(?<![\w-])(?:ref-list|references|bibliography)(?![\w-])")
# A click opens these, so they are read though they are hidden: R Markdown's `tab-pane`.
_CLOSED_PANEL = re.compile(r"tab(?!le)|pane|collaps|accordion", re.IGNORECASE)
_DRAWN_BY_SCRIPT = re.compile(r"(?<![\w-])(?:html-widget|plotly-graph-div)(?![\w-])")
_POINTS_A_PIXEL = 0.75
_CONTAINER_TAG = re.compile(r"<(/?)(?:div|table|section|blockquote|[ou]l)\b", re.IGNORECASE)
_DEEPEST = 1_000  # The parser's time grows with the square of the depth. Browsers stop at 512.


def read(file: InputFile) -> list[Document]:
    return [assembled(file.name, html_pieces(file.text.lstrip(), PlaceCounter(file.name)))]


def html_pieces(markup: str, places: PlaceCounter) -> list[DocumentPiece]:
    """Give the blocks and pictures of a page, or of HTML that stands within another format."""
    _refuse_deep_nesting(markup)
    with library_reading("HTML"):
        root = tinyhtml5.parse(markup, namespace_html_elements=False)
        styles = styles_of(root)
    _erase_unseen_text(root, styles, frozenset())
    appearances = {}
    for element in root.iter():
        if element in styles:  # A comment has no style.
            element.tag = element.tag.rpartition("}")[2]
            appearances[element] = _appearance(element, styles[element])
    return TreeWalk(places, lambda element: appearances.get(element, _HIDDEN)).pieces_of(root)


def _refuse_deep_nesting(markup: str) -> None:
    depth = 0
    for closes in _CONTAINER_TAG.findall(markup):
        depth = max(depth - 1, 0) if closes else depth + 1
        if depth > _DEEPEST:
            raise Refusal("is nested too deeply to be read")


def _appearance(element: Element, style: ElementStyle) -> Appearance:
    shown = _APPEARANCES.get(element.tag, Appearance())
    names = " ".join(element.get(name, "") for name in ("class", "id", "role"))
    if shown.hidden:
        return shown
    is_hidden = style.takes_no_room or (
        "hidden" in element.attrib and "display" not in style.values
    )
    if is_hidden and not (element.tag in ("div", "section") and _CLOSED_PANEL.search(names)):
        if element.tag not in CELLS and next(element.iter("table"), None) is not None:
            return Appearance(block=True, stand_in=partial(_hidden_table, _words_in(element)))
        return _HIDDEN
    if element.tag in _EMBEDDED:
        size = _size(element, style)
        return (
            _HIDDEN if size and is_size_of_logo(*size) else Appearance(stand_in=embedded_document)
        )
    if element.tag == "svg" and (size := _size(element, style)) and is_size_of_logo(*size):
        return Appearance(apart=True)  # Too small for a figure, but a badge may print a number.
    if element.tag in _PICTURES or _DRAWN_BY_SCRIPT.search(names):
        return Appearance(stand_in=partial(_picture, element, style))
    if element.tag == "input" and element.get("type", "text") in ("text", "number"):
        element.text = element.get("value")
        return Appearance(apart=True)
    return replace(
        shown,
        role="reference" if shown.block and _REFERENCES.search(names) else shown.role,
        raised=shown.raised or (style.is_raised and not shown.block),
        apart=shown.apart or style.is_block,
        indent=style.indent,
    )


def _erase_unseen_text(
    element: Element, styles: dict[Element, ElementStyle], outer: frozenset[str]
) -> None:
    """Erase the text that takes its room but cannot be read. An invisible cell keeps its place."""
    veils = styles[element].veils(outer)
    if veils:
        element.text = None
    for child in element:
        child.tail = None if veils else child.tail
        if child in styles:
            _erase_unseen_text(child, styles, veils)


def _words_in(element: Element) -> str:
    return " ".join(" ".join(element.itertext()).split())


def _hidden_table(words: str, places: PlaceCounter) -> UnopenedPart:
    place = places.next("hidden table")
    return UnopenedPart("a hidden table", place, "show it, or take it out of the page", words)


def _picture(element: Element, style: ElementStyle, places: PlaceCounter) -> Picture:
    words = element.get("alt") or element.get("aria-label") or ""
    if element.tag == "svg":
        texts = (text for text in element.iter() if text.tag in ("text", "title"))
        words = " ".join([words, *map(_words_in, texts)]).strip()
    description = "a picture" if element.tag in _PICTURES else "a part that a script draws"
    drawing = DrawingSource("svg", tostring(element)) if element.tag == "svg" else None
    return Picture(places.next("picture"), words, _size(element, style), description, drawing)


def _size(element: Element, style: ElementStyle) -> tuple[float, float] | None:
    """Give the width and height in points. Where only one is stated, it stands for both."""
    stated = []
    for name, styled in zip(("width", "height"), style.size, strict=True):
        if styled is not None:
            stated.append(styled)
        elif re.fullmatch(r"[0-9.]+(?:px|pt)?", element.get(name, "")):
            stated.append(whole_number(element.get(name)) * _POINTS_A_PIXEL)
    return (stated[0], stated[-1]) if stated else None
