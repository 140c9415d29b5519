"""Find what a paper is cited by: the id that its file gives, or the DOI that it prints."""

import re
from collections.abc import Iterator

from kmcheck.reading.printed.document import Document, Lines, Paragraph

# As in "doi:10.1056/NEJMoa1234567" or "https://doi.org/10.1016/S0140-6736(19)31234-5."
_DOI = re.compile(r"(?i)(?:doi\.org/|doi\s*:?\s*)(10\.[0-9]{4,9}/\S*[A-Za-z0-9])")
# A paper prints its own DOI among its first lines. Later ones are those of the papers it cites.
_FRONT_LINES = 40


def identifier_of(document: Document) -> str | None:
    if document.identifier:
        return document.identifier
    for text in _front_matter(document):
        if found := _DOI.search(text):
            return f"doi:{found[1]}"
    return None


def _front_matter(document: Document) -> Iterator[str]:
    pieces = []
    for block in document.blocks:
        if isinstance(block, Lines):
            pieces += [(line.place, line.text) for line in block.lines[:_FRONT_LINES]]
        elif isinstance(block, Paragraph) and block.role != "reference":
            pieces.append((block.place, block.text))
    for index, (place, text) in enumerate(pieces):
        if place.page == 1 or (place.page is None and index < _FRONT_LINES):
            yield text
