"""Read PubMed's XML export, which gives the title and the abstract of each paper."""

from dataclasses import replace
from xml.etree.ElementTree import Element

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Document
from kmcheck.reading.printed.formats.building.assembly import PlaceCounter
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.markup.walk import Appearance, TreeWalk
from kmcheck.reading.printed.formats.xml_tree import parse_xml

_PAPERS = ("PubmedArticle", "PubmedBookArticle")


def read(file: InputFile) -> list[Document]:
    root = parse_xml(file.text.lstrip())
    return [_paper(element, file.name) for element in root.iter() if element.tag in _PAPERS]


def _paper(paper: Element, file: str) -> Document:
    places = PlaceCounter(file)
    walk = TreeWalk(places, lambda element: Appearance(raised=element.tag == "sup"))
    titles = [
        walk.text_of(title).paragraph(Place(file, part="title"), "title")
        for title in paper.findall(".//ArticleTitle")[:1]
    ]
    paragraphs = []
    for part in paper.iterfind(".//Abstract/AbstractText"):
        text = TextBuilder()
        if label := part.get("Label"):
            text.add(f"{label}: ")
        paragraph = walk.text_of(part, text).paragraph(places.next("paragraph"))
        paragraphs.append(replace(paragraph, section="abstract"))
    return Document(file, (*titles, *paragraphs), f"PMID {paper.findtext('.//PMID', 'unknown')}")
