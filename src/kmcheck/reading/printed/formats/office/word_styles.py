"""Work out how Word sets a run or a paragraph, from its own properties and from its styles."""

from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.document import Role
from kmcheck.reading.printed.formats.building.text_builder import TWIPS_A_CHARACTER
from kmcheck.reading.printed.formats.xml_tree import whole_number

# By the style's name, which is in English whatever the language of Word.
_ROLES: dict[str, Role] = {
    "title": "title",
    "heading": "heading",
    "caption": "caption",
    "tablecaption": "caption",
    "imagecaption": "caption",
    "bibliography": "reference",
    "endnotebibliography": "reference",
}
_LONGEST_CHAIN = 20  # Of styles that are based on each other. A damaged file may have a circle.


@dataclass(frozen=True)
class RunStyle:
    is_unseen: bool  # Hidden or struck out.
    is_superscript: bool
    lift: int  # Above the baseline, in half points.
    is_symbol_font: bool


def is_on(switch: Element | None) -> bool:
    """Read a property such as `<w:vanish/>`, which is on unless its value turns it off."""
    return switch is not None and switch.get("val") not in ("0", "false", "off")


def value_of(element: Element, path: str) -> str:
    child = element.find(path)
    return "" if child is None else child.get("val", "")


class WordStyles:
    def __init__(self, styles: Element) -> None:
        self._styles = {style.get("styleId", ""): style for style in styles.iterfind("style")}

    def of_run(self, run: Element, paragraph: Element) -> RunStyle:
        holders = [
            run,
            *self._chain(value_of(run, "rPr/rStyle")),
            *self._chain(value_of(paragraph, "pPr/pStyle")),
        ]
        # The nearest statement of each property wins.
        found = {
            part.tag: part for holder in reversed(holders) for part in holder.iterfind("rPr/*")
        }
        unset = Element("unset")
        return RunStyle(
            is_unseen=any(is_on(found.get(name)) for name in ("vanish", "strike", "dstrike")),
            is_superscript=found.get("vertAlign", unset).get("val") == "superscript",
            lift=_in_parts_of_point(found.get("position", unset).get("val"), 2),
            is_symbol_font=found.get("rFonts", unset).get("ascii") == "Symbol",
        )

    def role(self, paragraph: Element) -> Role | None:
        style_id = value_of(paragraph, "pPr/pStyle")
        for name in (style_id, *(value_of(style, "name") for style in self._chain(style_id))):
            if role := _ROLES.get(name.lower().replace(" ", "").rstrip("0123456789")):
                return role
        return None

    def indent(self, paragraph: Element) -> float:
        """Give the indent of the first line, in the widths of a character."""
        holders = [paragraph, *self._chain(value_of(paragraph, "pPr/pStyle"))]
        twips = {
            side: _in_parts_of_point(length, 20)
            for holder in reversed(holders)
            for indent in holder.iterfind("pPr/ind")
            for side, length in indent.items()
        }
        inwards = sum(twips.get(side, 0) for side in ("left", "start", "firstLine"))
        return (inwards - twips.get("hanging", 0)) / TWIPS_A_CHARACTER

    def _chain(self, style_id: str) -> Iterator[Element]:
        for _ in range(_LONGEST_CHAIN):
            if not style_id or style_id not in self._styles:
                return
            yield self._styles[style_id]
            style_id = value_of(self._styles[style_id], "basedOn")


def _in_parts_of_point(length: str | None, parts: int) -> int:
    """Strict Open XML writes "3pt" where the usual format counts half points or twentieths."""
    return whole_number(length) * (parts if length and length.endswith("pt") else 1)
