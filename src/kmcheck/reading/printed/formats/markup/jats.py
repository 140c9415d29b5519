"""Read articles in JATS XML, as PubMed Central and publishers give them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.document import Document, Grid, PaperSection, Paragraph
from kmcheck.reading.printed.formats.building.assembly import (
    DocumentPiece,
    Picture,
    PlaceCounter,
    assembled,
)
from kmcheck.reading.printed.formats.building.sections import section_named
from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.markup.walk import Appearance, TreeWalk, by_tag
from kmcheck.reading.printed.formats.xml_tree import parse_xml

_HIDDEN = Appearance(hidden=True)
_BLOCK = Appearance(block=True)
_UNKNOWN = Appearance(apart=True)
_APPEARANCES = by_tag(
    {
        # What identifies the article and its authors holds no results.
        "journal-meta article-id article-categories contrib-group aff author-notes pub-date volume "
        "issue fpage lpage elocation-id history permissions counts custom-meta-group kwd-group "
        "funding-group object-id alt-title alt-text processing-meta annotation strike": _HIDDEN,
        "italic bold sc underline overline roman sans-serif monospace sub named-content "
        "styled-content ext-link abbrev inline-formula alternatives tex-math article-title": (
            Appearance()
        ),
        "email uri funding-source award-id institution": Appearance(),
        "math semantics mrow mi mn mo mtext mstyle msub msup msubsup": Appearance(),
        "sup": Appearance(raised=True),
        "preformat code": Appearance(listing=True),
        "title-group": Appearance(block=True, role="title"),
        "title": Appearance(block=True, role="heading"),
        "caption": Appearance(block=True, role="caption"),
        "table-wrap-foot fn-group": Appearance(block=True, role="footnote"),
        "ref": Appearance(block=True, role="reference"),
        "abstract trans-abstract": Appearance(block=True, section="abstract"),
        "back": Appearance(block=True, section="back matter"),
        "p sec body table table-wrap fig list-item def-item term fn break hr td th entry "
        "boxed-text disp-quote disp-formula": _BLOCK,
    }
)
_FLOATS = ("table-wrap", "fig", "fig-group", "table-wrap-group")
_TEX_PREAMBLE = re.compile(r".*\\begin\{document\}|\\end\{document\}.*|\$", re.DOTALL)
# Of a section that its title does not name, such as "Statistical analysis".
_SECTION_TYPES: dict[str, PaperSection] = {
    "intro": "introduction",
    "methods": "methods",
    "materials": "methods",
    "results": "results",
    "discussion": "discussion",
    "conclusions": "discussion",
}


def read(file: InputFile) -> list[Document]:
    root = parse_xml(file.text.lstrip())
    articles = list(root.iter("article")) or [root]
    return [_article(article, file.name, is_named=len(articles) > 1) for article in articles]


def _article(article: Element, file: str, *, is_named: bool) -> Document:
    appearances = dict(_appearances(article))
    walk = TreeWalk(PlaceCounter(file), lambda element: appearances.get(element, _BLOCK))
    document = assembled(file, _with_captions_and_footnotes_tied(walk.pieces_of(article)))
    title = article.find(".//title-group/article-title")
    return replace(
        document,
        identifier=_identifier(article) if is_named else None,
        title=None if title is None else walk.text_of(title).text,
    )


def _identifier(article: Element) -> str | None:
    numbers = {
        number.get("pub-id-type"): (number.text or "").strip()
        for number in reversed(list(article.iter("article-id")))
    }
    if pmc := numbers.get("pmcid") or numbers.get("pmc"):
        return f"PMC{pmc.removeprefix('PMC')}"
    return numbers.get("doi") or (f"PMID {numbers['pmid']}" if "pmid" in numbers else None)


def _appearances(
    parent: Element, float_: Element | None = None, *, is_introduction: bool = False
) -> Iterator[tuple[Element, Appearance]]:
    """Say how each element is shown. `float_` is the table or figure that it stands in.

    Some publishers nest all the sections of a paper within its introduction.
    """
    before = None
    section: PaperSection | None = "introduction"  # It often has no heading.
    for element in parent:
        shown = _appearance(element, parent, before)
        if element.tag == "graphic" and not (float_ is not None and _is_typed_out(float_)):
            shown = Appearance(stand_in=partial(_picture, element if float_ is None else float_))
        if parent.tag == "alternatives" and element is not _best_alternative(parent):
            shown = _HIDDEN
        if parent.tag == "body" or (is_introduction and _is_named_section(element)):
            section = _section_of(element, section)
            shown = replace(shown, section=section)
        if element.tag == "tex-math":
            element.text = _TEX_PREAMBLE.sub("", element.text or "")
        yield element, shown
        yield from _appearances(
            element,
            element if element.tag in _FLOATS else float_,
            is_introduction=shown.section == "introduction",
        )
        before = element


def _appearance(element: Element, parent: Element, before: Element | None) -> Appearance:
    if element.tag == "label" and parent.tag in _FLOATS:
        return _APPEARANCES["caption"]
    if element.tag == "label" and parent.tag == "fn":
        return Appearance(raised=True)
    if element.tag == "xref":  # Marks of footnotes are set as superscripts, with or without `sup`.
        return Appearance(raised=element.get("ref-type") in ("table-fn", "fn"))
    if (element.tag, parent.tag) == ("title", "caption"):
        return _BLOCK
    if (element.tag, parent.tag) == ("p", "fn") and before is not None and before.tag == "label":
        return Appearance()  # It runs on from its mark.
    return _APPEARANCES.get(element.tag, _UNKNOWN)


def _is_named_section(element: Element) -> bool:
    return _section_of(element, None) is not None


def _section_of(element: Element, before: PaperSection | None) -> PaperSection | None:
    """Give the section of a part of the body. An unnamed one goes on with the one before."""
    if element.tag != "sec":
        return before
    title = element.find("title")
    named = None if title is None else section_named("".join(title.itertext()).strip())
    typed = _SECTION_TYPES.get(element.get("sec-type", "").split("|")[0])
    if named == "abstract":  # A "Summary" in the body closes it.
        return "discussion"
    return named or typed or (None if before == "introduction" else before)


def _best_alternative(alternatives: Element) -> Element:
    """Prefer a table or MathML to the same in TeX, and that to a picture of it."""
    ranks = {"tex-math": 1, "graphic": 2, "inline-graphic": 2, "media": 2}
    return min(alternatives, key=lambda element: ranks.get(element.tag, 0))


def _is_typed_out(float_: Element) -> bool:
    return float_.tag == "table-wrap" and float_.find(".//table") is not None


def _picture(float_: Element, places: PlaceCounter) -> Picture:
    parts = (part for part in float_ if part.tag in ("label", "caption", "alt-text"))
    words = " ".join(" ".join(text for part in parts for text in part.itertext()).split())
    description = "a table that is a picture" if float_.tag == "table-wrap" else "a picture"
    return Picture(places.next("picture"), words, description=description)


def _with_captions_and_footnotes_tied(pieces: list[DocumentPiece]) -> list[DocumentPiece]:
    """Give each table the caption before it, from its label on, and the footnotes after it."""
    tied: list[DocumentPiece] = []
    for piece in pieces:
        last = tied[-1] if tied else None
        if isinstance(piece, Paragraph) and piece.role == "footnote" and isinstance(last, Grid):
            tied[-1] = replace(last, footnotes=(*last.footnotes, piece))
        else:
            tied.append(_with_caption(piece, tied) if isinstance(piece, Grid) else piece)
    return tied


def _with_caption(grid: Grid, before: list[DocumentPiece]) -> Grid:
    while before and isinstance(caption := before[-1], Paragraph) and caption.role == "caption":
        grid = replace(grid, captions=(caption, *grid.captions))
        before.pop()
        if is_caption(caption.text):
            break
    return grid
