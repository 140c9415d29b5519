"""Work out which CSS holds for each element of a page, as far as it changes what is read.

That is whether the element is hidden or struck out, raised, a block, and how far it is indented.
tinycss2 parses the styles, and cssselect2 matches their selectors. No linked sheet is fetched.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2
from tinycss2.ast import Node

_INDENTS = ("text-indent", "padding-left", "margin-left")
_PROPERTIES = {
    *("display", "visibility", "opacity", "font-size", "font", "mso-hide", "width", "height"),
    *("text-decoration", "text-decoration-line", "vertical-align", "position", "top", "bottom"),
    *_INDENTS,
}
# A type of 10 points is assumed, with characters half as wide.
_POINTS = {"px": 0.75, "pt": 1, "em": 10, "rem": 10, "ex": 5, "in": 72, "cm": 28.3, "mm": 2.83}
_POINTS_A_CHARACTER = 5
_LEAST_LIFT = 2  # Points. Less only trims the line, and makes no superscript.
_BLOCKS = ("block", "flex", "grid", "list-item", "table", "table-row", "table-cell")


@dataclass(frozen=True)
class CssValue:
    words: tuple[str, ...] = ()
    points: float | None = None  # A percentage is taken of the size of the type.
    is_percentage: bool = False
    is_important: bool = False


@dataclass(frozen=True)
class ElementStyle:
    """The declarations that win for one element."""

    values: dict[str, CssValue]

    def has(self, name: str, *words: str) -> bool:
        return name in self.values and any(word in self.values[name].words for word in words)

    def points(self, name: str) -> float | None:
        return self.values[name].points if name in self.values else None

    @property
    def takes_no_room(self) -> bool:
        return self.has("display", "none") or self.has("mso-hide", "all")

    def veils(self, inherited: frozenset[str]) -> frozenset[str]:
        """Name the properties that keep the element's text from being read.

        An element can undo the visibility and the size that it inherits, but not the others.
        """
        veils = set(inherited)
        if any(self.has(f"text-decoration{end}", "line-through") for end in ("", "-line")):
            veils.add("text-decoration")
        if self.points("opacity") == 0:
            veils.add("opacity")
        if self.has("visibility", "hidden", "collapse"):
            veils.add("visibility")
        elif self.has("visibility", "visible"):
            veils.discard("visibility")
        if self.points("font-size") == 0:
            veils.add("font-size")
        elif "font-size" in self.values or "font" in self.values:
            veils.discard("font-size")
        return frozenset(veils)

    @property
    def is_block(self) -> bool:
        return self.has("display", *_BLOCKS)

    @property
    def is_raised(self) -> bool:
        lift = self.points("vertical-align") or 0
        if self.has("position", "relative"):
            lift += self.points("bottom") or -(self.points("top") or 0)
        is_small_at_top = self.has("vertical-align", "top", "text-top") and self._is_small
        return lift >= _LEAST_LIFT or self.has("vertical-align", "super") or is_small_at_top

    @property
    def _is_small(self) -> bool:
        size = self.points("font-size")
        return self.has("font-size", "smaller", "x-small", "xx-small") or 0 < (size or 0) <= 8

    @property
    def indent(self) -> float:
        """In the widths of a character."""
        lengths = (self.values[name] for name in _INDENTS if name in self.values)
        points = sum(max(value.points or 0, 0) for value in lengths if not value.is_percentage)
        return round(points / _POINTS_A_CHARACTER)

    @property
    def size(self) -> tuple[float | None, float | None]:
        """The width and height in points, where they are stated as lengths."""
        width, height = (self.values.get(name, CssValue()) for name in ("width", "height"))
        return (
            None if width.is_percentage else width.points,
            None if height.is_percentage else height.points,
        )


def styles_of(root: Element) -> dict[Element, ElementStyle]:
    """Give the style of each element, from the page's own sheets and its `style` attributes."""
    matcher = cssselect2.Matcher()
    for sheet in root.iter("style"):
        if _is_for_screen(sheet.get("media", "")):
            _add_rules(matcher, tinycss2.parse_stylesheet(sheet.text or ""))
    styles = {}
    for element in cssselect2.ElementWrapper.from_html_root(root).iter_subtree():
        matched = [values for _, _, pseudo, values in matcher.match(element) if pseudo is None]
        own = _own_values(element.etree_element.get("style", ""))
        declared = [pair for values in (*matched, own) for pair in values]
        declared.sort(key=lambda pair: pair[1].is_important)
        styles[element.etree_element] = ElementStyle(dict(declared))
    return styles


def _is_for_screen(media: str) -> bool:
    """Leave out the rules for print and for narrow windows, which hide what others show."""
    return any(query.strip() in ("", "all", "screen") for query in media.lower().split(","))


def _add_rules(matcher: cssselect2.Matcher, rules: Iterable[Node]) -> None:
    for rule in rules:
        if rule.type == "qualified-rule" and (values := tuple(_values(rule.content))):
            with suppress(cssselect2.SelectorError):  # A browser skips such a rule too.
                for selector in cssselect2.compile_selector_list(rule.prelude):
                    matcher.add_selector(selector, values)
        elif (
            rule.type == "at-rule"
            and rule.lower_at_keyword == "media"
            and _is_for_screen(tinycss2.serialize(rule.prelude))
        ):
            _add_rules(matcher, tinycss2.parse_rule_list(rule.content or []))


@lru_cache(maxsize=1024)
def _own_values(style: str) -> tuple[tuple[str, CssValue], ...]:
    return tuple(_values(style))


def _values(declarations: str | list[Node]) -> Iterator[tuple[str, CssValue]]:
    for declaration in tinycss2.parse_blocks_contents(declarations):
        if declaration.type == "declaration" and declaration.lower_name in _PROPERTIES:
            tokens = declaration.value
            words = tuple(token.lower_value for token in tokens if token.type == "ident")
            points = next((p for token in tokens if (p := _points(token)) is not None), None)
            is_percentage = any(token.type == "percentage" for token in tokens)
            yield (
                declaration.lower_name,
                CssValue(words, points, is_percentage, declaration.important),
            )


def _points(token: Node) -> float | None:
    units = {"number": 1, "percentage": _POINTS["em"] / 100}
    scale = _POINTS.get(token.lower_unit) if token.type == "dimension" else units.get(token.type)
    return None if scale is None else max(min(float(token.value), 1e6), -1e6) * scale
