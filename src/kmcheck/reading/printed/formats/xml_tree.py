"""Parse XML into a tree whose tags and attributes have no namespaces.

Publishers and programs differ in their namespaces and agree in their names: `oasis:row` and `row`
are one tag here, and so are the tags of Word's strict and transitional formats.
"""

import re
from html.entities import html5
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from kmcheck.reading.shared.refusal import Refusal


def parse_xml(content: str | bytes) -> Element:
    """Give the root. No other file is read, and no entity in the text is expanded.

    An entity that HTML knows, such as `&ndash;`, gives its character, and any other gives `�`.
    """
    builder = TreeBuilder()

    def start(tag: str, attributes: dict[str, str]) -> None:
        named = {
            _local(name): value
            for name, value in attributes.items()
            if not name.startswith("xmlns")
        }
        builder.start(_local(tag), named)

    def entity(name: str, _is_parameter: bool = False) -> None:
        builder.data(html5.get(f"{name};", "\ufffd"))

    def unhandled(markup: str) -> None:
        if reference := re.fullmatch(r"&(.+);", markup):
            entity(reference[1])

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.UseForeignDTD(True)  # An entity that the file does not declare is then no error.
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: builder.end(_local(tag))
    parser.CharacterDataHandler = builder.data
    parser.SkippedEntityHandler = entity
    parser.DefaultHandler = unhandled  # With this handler set, Expat expands no entity in text.
    try:
        parser.Parse(content, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise Refusal(f"is damaged XML: {cause}", f"line {error.lineno}") from None
    except (LookupError, ValueError) as error:  # It declares an encoding that Expat lacks.
        raise Refusal(f"is damaged XML: {error}") from None
    return builder.close()


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def whole_number(text: str | None) -> int:
    """Give the whole number that an attribute starts with, or 0."""
    found = re.match(r"\s*(-?[0-9]{1,9})", text or "")
    return int(found[1]) if found else 0
