"""HTML, with as much of its styles as shows indents, superscripts and what is hidden."""

import codecs
import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial

from lxml import etree

from kmcheck.reading.printed.document import Block, Document
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.markup.walk import Element, Look, Walk, by_tag, tag_of
from kmcheck.reading.shared.refusal import Refusal

_LOOKS = by_tag(
    {
        "head script style template noscript nav svg button select": Look(hidden=True),
        "sup": Look(raised=True),
        "pre": Look(listing=True),
        "h1": Look(block=True, role="title"),
        "h2 h3 h4 h5 h6": Look(block=True, role="heading"),
        "caption figcaption": Look(block=True, role="caption"),
        "body p div br hr li ol ul dd dt table tr td th blockquote section article main header "
        "footer aside figure details summary center": Look(block=True),
    }
)
_REFERENCES = re.compile(r"(?<![\w-])(?:ref-list|references|bibliography)(?![\w-])")
_LENGTH = re.compile(r"(?<![\w.-])([0-9]{0,6}\.?[0-9]{1,9})(px|pt|r?em|in|cm|mm)")
_CHARACTERS = {"px": 1 / 7, "pt": 1 / 5, "em": 2, "rem": 2, "in": 14, "cm": 5.6, "mm": 0.56}


def read(source: InputFile) -> list[Document]:
    declared = None
    if found := re.search(r"charset *= *[\"']?([\w-]+)", source.head, re.IGNORECASE):
        with suppress(LookupError):
            declared = codecs.lookup(found[1]).name
    # Browsers read Latin-1 as Windows-1252, which adds the dashes.
    text = source.text(None if declared in ("iso8859-1", "ascii", "utf-8") else declared)
    return [Document(source.name, tuple(html_blocks(text, source.name)))]


def html_blocks(text: str, file: str, tables_before: int = 0) -> list[Block]:
    parser = etree.HTMLParser(
        encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True, huge_tree=True
    )
    root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    if root is None:
        raise Refusal("is empty")
    walk = Walk(file, partial(_look, _class_styles(root)), {"table": tables_before})
    walk.visit(root)
    walk.end_paragraph()
    return walk.blocks


def _class_styles(root: Element) -> dict[str, str]:
    """The declarations of selectors that end in one class, such as `#table .indent_1`."""
    styles: dict[str, dict[str, None]] = {}
    for sheet in root.iter("style"):
        for rule in (sheet.text or "").split("}"):
            selectors, _, declarations = rule.rpartition("{")
            for selector in selectors.split(","):
                if found := re.fullmatch(r"(?:#[\w-]+ +)?\w*\.([\w-]+)", selector.strip()):
                    styles.setdefault(found[1], {})[declarations] = None
    return {name: ";".join(declarations) for name, declarations in styles.items()}


def _look(styles: dict[str, str], element: Element) -> Look:
    look = _LOOKS.get(tag_of(element), Look())
    classes = element.get("class") or ""
    if look.block and _REFERENCES.search(f"{classes} {element.get('id')}"):
        look = replace(look, role="reference")
    own = element.get("style") or ""
    return _styled(look, ";".join([*(styles.get(name, "") for name in classes.split()), own]))


@lru_cache(maxsize=1024)
def _styled(look: Look, declarations: str) -> Look:
    pairs = (one.partition(":") for one in declarations.lower().split(";"))
    style = {name.strip(): value.strip() for name, _, value in pairs}
    lifted = style.get("position") == "relative" and _characters(style.get("bottom", "")) > 0
    lifted = lifted or style.get("vertical-align") == "super"
    indents = [style.get(name, "") for name in ("text-indent", "padding-left", "margin-left")]
    return replace(
        look,
        # A whole table or section that is hidden may be a closed tab, which a reader can open.
        hidden=look.hidden or (style.get("display") == "none" and not look.block),
        raised=look.raised or (lifted and not look.block),
        indent=sum(map(_characters, indents)),
    )


def _characters(length: str) -> float:
    found = _LENGTH.search(length)
    return float(found[1]) * _CHARACTERS[found[2]] if found else 0
