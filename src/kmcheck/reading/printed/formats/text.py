"""Plain text, which holds CSV and Markdown too. Its lines are given as they stand."""

import re
from collections.abc import Iterator
from importlib.util import find_spec

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Block, Document, Line, Lines
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.pubmed_text import exported_papers
from kmcheck.reading.shared.refusal import Refusal

_PAGE_BREAK = re.compile(r"^\\s\\n", re.MULTILINE)  # As rtables writes one.
_PICTURE = "is a picture, and kmcheck reads no pictures; retype the table as text"
_NOT_TEXT = {
    b"\x89PNG": _PICTURE,
    b"\xff\xd8\xff": _PICTURE,
    b"GIF8": _PICTURE,
    b"II*\x00": _PICTURE,
    b"MM\x00*": _PICTURE,
    b"\xd0\xcf\x11\xe0": (
        "is encrypted, or in the old format of Word or Excel; "
        "save it as .docx or .xlsx without a password"
    ),
    b"PK\x03\x04": "is an archive, but no .docx or .xlsx file; unpack it, or save it as one",
    b"\x1f\x8b": "is compressed; unpack it first",
}


def read(source: InputFile) -> list[Document]:
    for signature, cause in _NOT_TEXT.items():
        if source.content.startswith(signature):
            raise Refusal(cause)
    if "\x00" in source.head.rstrip("\x00") or "\x00" in (text := source.text()):
        raise Refusal("is not text; raw data go after --data")
    if not text.strip():
        raise Refusal("is empty")
    lines = list(_lines(text, source.name))
    return exported_papers(lines, source.name) or [Document(source.name, tuple(_blocks(lines)))]


def _lines(text: str, file: str) -> Iterator[Line]:
    text = _PAGE_BREAK.sub("\f", text)
    page = 1 if "\f" in text else None
    for number, line in enumerate(re.split(r"\r*\n|\r", text), 1):
        page = page and page + line.count("\f")
        yield Line(line, Place(file, page, number))


def _blocks(lines: list[Line]) -> Iterator[Block]:
    """Markdown may hold tables in HTML, as knitr and Jupyter write them."""
    taken, start, tables = 0, None, 0
    for index, line in enumerate(lines):
        if start is None and re.match(r"\s*<table[\s>]", line.text, re.IGNORECASE):
            start = index
        if start is not None and line.text.rstrip().lower().endswith("</table>"):
            if not find_spec("lxml"):
                break
            from kmcheck.reading.printed.formats.markup.html import html_blocks

            yield Lines(tuple(lines[taken:start]))
            markup = "\n".join(one.text for one in lines[start : index + 1])
            yield from html_blocks(markup, line.place.file, tables)
            taken, start, tables = index + 1, None, tables + 1
    yield Lines(tuple(lines[taken:]))
