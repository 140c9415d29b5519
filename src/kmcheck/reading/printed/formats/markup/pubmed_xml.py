"""PubMed's XML export: a document for each paper."""

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Document
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.markup.walk import Element, Look, Walk, parse_xml, tag_of


def read(source: InputFile) -> list[Document]:
    papers = parse_xml(source).iter("PubmedArticle", "PubmedBookArticle")
    return [_paper(one, source.name) for one in papers]


def _paper(paper: Element, file: str) -> Document:
    walk = Walk(file, lambda element: Look(raised=tag_of(element) == "sup"))
    titles = [
        walk.inline(one).paragraph(Place(file, part="title"), "title")
        for one in paper.iter("ArticleTitle")
    ][:1]
    sections = []
    for number, section in enumerate(paper.iterfind(".//Abstract/AbstractText"), 1):
        text = TextBuilder()
        if label := section.get("Label"):
            text.add(f"{label}: ")
        walk.inline(section, text)
        sections.append(text.paragraph(Place(file, part=f"paragraph {number}")))
    identifier = f"PMID {paper.findtext('.//PMID', 'unknown')}"
    return Document(file, (*titles, *sections), identifier, titles[0].text if titles else None)
