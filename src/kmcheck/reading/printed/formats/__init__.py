"""A file's bytes as documents. The format is told from the content, whatever the name says.

No reader here knows of survival, fetches anything or runs anything.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from importlib import import_module
from importlib.util import find_spec

from kmcheck.model.errors import InputError
from kmcheck.reading.printed.document import Document
from kmcheck.reading.printed.formats.building.continued_tables import with_tables_joined
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.shared.limits import MOST_BYTES, require_at_most
from kmcheck.reading.shared.opening import opened
from kmcheck.reading.shared.refusal import Refusal

__all__ = ["read_bytes", "read_documents"]


@dataclass(frozen=True)
class Format:
    module: str  # Has `read(InputFile) -> list[Document]`, and is imported when it is needed.
    name: str
    library: str | None
    holds: Callable[[InputFile], object]


def _starts(pattern: str) -> Callable[[InputFile], object]:
    return lambda source: re.match(pattern, source.head, re.IGNORECASE | re.DOTALL)


def _has_root(names: str) -> Callable[[InputFile], object]:
    prologue = r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\])?\s*>)*+"
    return _starts(rf"{prologue}<(?:{names})[\s>/]")


_JATS_ROOTS = r"pmc-articleset|article(?=[^>]*>\s*(?:<\?.*?\?>\s*)*+<(?:front|processing|body))"
_HTML_ROOTS = (
    "html|head|body|meta|title|style|link|script|div|table|p|h[1-6]|pre|section|article|figure|main"
    "|span|center"
)
FORMATS = (
    Format("office.docx", "a Word document", "docx", lambda source: source.has_folder("word")),
    Format("office.xlsx", "a workbook", "openpyxl", lambda source: source.has_folder("xl")),
    Format("pdf", "a PDF", "pypdfium2", lambda source: source.content[:64].count(b"%PDF-")),
    Format("office.rtf", "an RTF document", "striprtf", _starts(r"\s*\{\\rtf")),
    Format("markup.pubmed_xml", "PubMed's XML", "lxml", _has_root("PubmedArticle(?:Set)?")),
    Format("markup.jats", "JATS XML", "lxml", _has_root(_JATS_ROOTS)),
    Format("markup.html", "HTML", "lxml", _has_root(_HTML_ROOTS)),
    Format("text", "text", None, lambda source: True),
)


def read_bytes(path: str, name: str) -> bytes:
    """The content of a file, or of standard input for `-`."""
    try:
        with opened(path) as stream:
            require_at_most(stream.seek(0, 2), MOST_BYTES)
            stream.seek(0)
            return stream.read(MOST_BYTES)
    except Refusal as refusal:
        raise InputError(name, refusal.place, refusal.cause) from None
    except OSError as error:
        raise InputError(name, None, f"cannot be read: {error.strerror or error}") from None


def read_documents(content: bytes, name: str, encoding: str | None = None) -> list[Document]:
    """One document, or one for each paper of an export."""
    source = InputFile(content, name, encoding)
    try:
        found = next(one for one in FORMATS if one.holds(source))
        if found.library and not find_spec(found.library):
            raise Refusal(f"reading {found.name} needs kmcheck's `files` extra; see its README")
        documents = import_module(f"{__name__}.{found.module}").read(source)
        if not any(one.blocks or one.identifier for one in documents):
            raise Refusal("holds no text; if the table is a picture, retype it")
    except Refusal as refusal:
        raise InputError(name, refusal.place, refusal.cause) from None
    except RecursionError:
        raise InputError(name, None, "is nested too deeply to be read") from None
    return [replace(one, blocks=with_tables_joined(one.blocks)) for one in documents]
