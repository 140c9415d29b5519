"""Turn the bytes of a file into text."""

import codecs
import io
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import BinaryIO, TextIO

from kmcheck.reading.shared.refusal import Refusal

NOT_UNICODE = "the file is not Unicode and was read as Windows-1252; see --encoding"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def encoding_of(stream: BinaryIO) -> str:
    stream.seek(0)
    start = stream.read(400)
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset::2].count(0) > len(start) // 4 and start[1 - offset :: 2].count(0) < 3:
            return encoding
    stream.seek(0)
    try:
        for _ in codecs.iterdecode(iter(partial(stream.read, 1 << 16), b""), "utf-8"):
            pass
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


@contextmanager
def decoded(stream: BinaryIO, encoding: str) -> Iterator[TextIO]:
    """The file from its start, with every kind of line end as a line feed."""
    stream.seek(0)
    try:
        text = io.TextIOWrapper(stream, encoding)
    except (LookupError, ValueError):
        raise Refusal(f"--encoding {encoding} is not a known text encoding") from None
    try:
        yield text
    except UnicodeError:
        raise Refusal(f"is not text in {encoding}; name its encoding with --encoding") from None
    finally:
        with suppress(ValueError):  # Closed already, if a refusal cut the reading short.
            text.detach()
