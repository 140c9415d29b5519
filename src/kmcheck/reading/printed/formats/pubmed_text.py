"""Read PubMed's two text exports, "PubMed" and "Abstract (text)", as a document for each paper."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from kmcheck.reading.printed.document import Document, Line, Paragraph, Role
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder

_FIELD = re.compile(r"([A-Z]{2,4}) {0,2}- ")
_IDENTIFIER = re.compile(r"PMID: *(\d+)(?: +\[[^]]*\])?\s*$")
_CITATION = re.compile(r"(?:\d+\. )?\S.{0,200}\. (?:18|19|20)\d\d\b")
_SECTION = re.compile(r"[A-Z][A-Z ,&/-]{3,}: ")
_NOT_ABSTRACT = re.compile(
    r"Author information:|Collaborators:|(?:Comment|Erratum|Update|Retraction) (?:in|on|of|for)\b"
    r"|Copyright|©"
)


def exported_papers(lines: Sequence[Line], file: str) -> list[Document]:
    """Give the papers, or none if the text is no such export."""
    first = next(line.text for line in lines if line.text.strip())
    if re.match(r"PMID- \d", first):
        return list(_tagged(lines, file))
    if _CITATION.match(first) and any(_IDENTIFIER.match(line.text) for line in lines):
        return list(_plain(lines, file))
    return []


def _tagged(lines: Sequence[Line], file: str) -> Iterator[Document]:
    """Read the export in which each field starts with a tag, such as `AB  - ` for the abstract."""
    papers: list[dict[str, list[Line]]] = []
    tag = ""
    for line in lines:
        if field := _FIELD.match(line.text):
            tag, line = field[1], Line(line.text[field.end() :], line.place)
            if tag == "PMID":
                papers.append({tag: [line]})
        if line.text.strip():
            papers[-1].setdefault(tag, []).append(line)
    for fields in papers:
        number = fields["PMID"][0].text.strip()
        yield _paper(file, number, fields.get("TI", []), [fields.get("AB", [])])


def _plain(lines: Sequence[Line], file: str) -> Iterator[Document]:
    """Read the export of citation, title, authors, abstract and PMID, parted by blank lines."""
    parts: list[list[Line]] = []
    for filled, group in groupby(lines, key=lambda line: bool(line.text.strip())):
        if not filled:
            continue
        part = list(group)
        if found := next(filter(None, (_IDENTIFIER.match(line.text) for line in part)), None):
            yield _plain_paper(file, found[1], parts)
            parts = []
        else:
            parts.append(part)
    if any(_CITATION.match(part[0].text) for part in parts):  # The file was cut short.
        yield _plain_paper(file, "unknown", parts)


def _plain_paper(file: str, number: str, parts: list[list[Line]]) -> Document:
    # The conflicts of interest of the paper before may stand above the citation.
    start = next((at for at, part in enumerate(parts) if _CITATION.match(part[0].text)), 0)
    title, *rest = parts[start + 1 :] or [[]]
    return _paper(
        file, number, title, [part for part in rest if not _NOT_ABSTRACT.match(part[0].text)]
    )


def _paper(file: str, number: str, title: list[Line], parts: list[list[Line]]) -> Document:
    sections: list[list[Line]] = []
    for part in parts:
        for line in part:
            if line is part[0] or _SECTION.match(line.text):
                sections.append([])
            sections[-1].append(line)
    heading = [_unwrapped(title, "title")] if title else []
    abstract = [replace(_unwrapped(lines, "body"), section="abstract") for lines in sections]
    return Document(file, (*heading, *abstract), f"PMID {number}")


def _unwrapped(lines: list[Line], role: Role) -> Paragraph:
    text = TextBuilder()
    for line in lines:
        if text:
            text.turn(line.place)
        text.add(f"{line.text} ")
    return text.paragraph(lines[0].place, role)
