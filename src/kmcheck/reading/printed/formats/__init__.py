"""Read a file of any format into documents: paragraphs, grids and lines, each with its place.

The bytes of a file go in. What a reader of the file would see comes out, and what could not be
opened is listed with it. Nothing here knows of survival, fetches anything or runs anything.

Read `recognition.py` first: it tells the format from the content, and names its reader. The readers
are `text.py` and those in `markup/`, `office/` and `pdf/`. They share the parts in `building/`.
"""

from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec

from kmcheck.model.errors import InputError
from kmcheck.reading.printed.document import Document
from kmcheck.reading.printed.formats.building.continued_tables import with_tables_joined
from kmcheck.reading.printed.formats.building.sections import with_sections
from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.recognition import format_of
from kmcheck.reading.shared.limits import MOST_BYTES, require_at_most
from kmcheck.reading.shared.opening import opened
from kmcheck.reading.shared.refusal import Refusal

__all__ = ["read_bytes", "read_documents"]


def read_bytes(path: str, name: str) -> bytes:
    """Give the content of a file, or of standard input for `-`."""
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
    """Give the file's one document, or one for each paper of an export."""
    try:
        documents = _documents(InputFile(content, name, encoding))
    except Refusal as refusal:
        raise InputError(name, refusal.place, refusal.cause) from None
    except RecursionError:
        raise InputError(name, None, "is nested too deeply to be read") from None
    return [
        with_sections(replace(document, blocks=with_tables_joined(document.blocks)))
        for document in documents
    ]


def _documents(file: InputFile) -> list[Document]:
    found = format_of(file)
    if not all(map(find_spec, found.libraries)):
        raise Refusal(f"reading {found.name} needs kmcheck's `files` extra; see its README")
    documents: list[Document] = import_module(f"{__name__}.{found.module}").read(file)
    parts = [part for document in documents for part in document.unopened]
    has_drawing = any(part.drawing for part in parts)
    if has_drawing or any(document.blocks or document.identifier for document in documents):
        return documents
    for part in parts:
        raise Refusal(f"holds no text but {part.description}; {part.advice}")
    raise Refusal("holds no text; if the table is a picture, retype it")
