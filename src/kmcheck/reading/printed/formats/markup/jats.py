"""Articles in JATS XML, as PubMed Central and publishers give them."""

from dataclasses import replace

from kmcheck.reading.printed.document import Block, Document, Grid, Paragraph
from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.markup.walk import (
    Element,
    Look,
    Walk,
    by_tag,
    parent_tag,
    parse_xml,
    tag_of,
)

_LOOKS = by_tag(
    {
        "journal-meta article-id article-categories contrib-group aff author-notes pub-date volume "
        "issue fpage lpage elocation-id history permissions counts custom-meta-group kwd-group "
        "funding-group object-id tex-math alt-title alt-text processing-meta": Look(hidden=True),
        "sup": Look(raised=True),
        "preformat code": Look(listing=True),
        "title-group": Look(block=True, role="title"),
        "title": Look(block=True, role="heading"),
        "caption": Look(block=True, role="caption"),
        "table-wrap-foot fn-group": Look(block=True, role="footnote"),
        "ref": Look(block=True, role="reference"),
        "p sec abstract body back table table-wrap fig list-item def-item term fn break hr td th "
        "boxed-text": Look(block=True),
    }
)


def read(source: InputFile) -> list[Document]:
    articles = list(parse_xml(source).iter("{*}article"))
    return [_article(one, source.name, named=len(articles) > 1) for one in articles]


def _article(article: Element, file: str, *, named: bool) -> Document:
    walk = Walk(file, _look)
    walk.visit(article)
    walk.end_paragraph()
    title = article.find(".//{*}title-group/{*}article-title")
    numbers = {one.get("pub-id-type"): one.text or "" for one in article.iter("{*}article-id")}
    identifier = f"PMC{numbers['pmc'].removeprefix('PMC')}" if "pmc" in numbers else None
    return Document(
        file,
        tuple(_with_notes_tied(walk.blocks)),
        (identifier or numbers.get("doi")) if named else None,
        None if title is None else walk.inline(title).text,
    )


def _look(element: Element) -> Look:
    tag, within = tag_of(element), parent_tag(element)
    if tag == "label":
        return _LOOKS["caption"] if within in ("table-wrap", "fig") else Look(raised=within == "fn")
    if tag == "xref":  # Marks of footnotes are set as superscripts, with or without `sup`.
        return Look(raised=element.get("ref-type") in ("table-fn", "fn"))
    if (tag, within) == ("title", "caption"):
        return Look(block=True)
    before = element.getprevious()
    if (tag, within) == ("p", "fn") and before is not None and tag_of(before) == "label":
        return Look()  # It runs on from its mark.
    return _LOOKS.get(tag, Look())


def _with_notes_tied(blocks: list[Block]) -> list[Block]:
    """A table takes the caption before it, from its label on, and the footnotes after it."""
    tied: list[Block] = []
    for block in blocks:
        last = tied[-1] if tied else None
        if isinstance(block, Paragraph) and block.role == "footnote" and isinstance(last, Grid):
            tied[-1] = replace(last, footnotes=(*last.footnotes, block))
        else:
            tied.append(_with_caption(block, tied) if isinstance(block, Grid) else block)
    return tied


def _with_caption(grid: Grid, before: list[Block]) -> Grid:
    while before and isinstance(caption := before[-1], Paragraph) and caption.role == "caption":
        grid = replace(grid, captions=(caption, *grid.captions))
        before.pop()
        if is_caption(caption.text):
            break
    return grid
