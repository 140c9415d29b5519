"""Turn the bytes of a file into text. charset-normalizer says which encodings fit them."""

import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import BinaryIO, TextIO

from charset_normalizer import CharsetMatch, from_bytes

from kmcheck.reading.shared.refusal import Refusal

WINDOWS_1252 = "cp1252"
NOT_UNICODE = "the file is not Unicode and was read as Windows-1252; see --encoding"

_WIDE_ENCODINGS = ["utf_16", "utf_32", "utf_16_le", "utf_16_be"]
# The library's measure of odd characters. A table of signs and digits stays far below this, and
# UTF-16 that is read a byte at a time, with a NUL after each letter, is far above it.
_MOST_MESS = 2.5
_BLOCK, _LONGEST_SAMPLE, _WIDEST_CHARACTER = 2**14, 2**20, 4  # Bytes.


def best_reading(content: bytes, code_page: str = WINDOWS_1252) -> CharsetMatch | None:
    """Give the library's reading of the bytes, as Unicode or in a code page, if any fits.

    UTF-8 is preferred to the code page, and that to UTF-16. The library's own order is by the
    look of the words, and a table has too few of them to go by.
    """
    fitting = from_bytes(
        content, threshold=math.inf, cp_isolation=["utf_8", code_page, *_WIDE_ENCODINGS]
    )
    return min(filter(_could_be_table, fitting), key=_preference, default=None)


def _could_be_table(reading: CharsetMatch) -> bool:
    """Nearly any bytes pass as UTF-16, but then as Chinese without one letter or digit."""
    return reading.encoding not in _WIDE_ENCODINGS or bool(re.search(r"[ -~\n]", str(reading)))


def _preference(reading: CharsetMatch) -> tuple[bool, bool, bool]:
    return (
        reading.chaos > _MOST_MESS,
        reading.encoding != "utf_8",
        reading.encoding in _WIDE_ENCODINGS,
    )


@contextmanager
def as_text(
    stream: BinaryIO, encoding: str | None = None, code_page: str = WINDOWS_1252
) -> Iterator[TextIO]:
    """Read a file from its start, with every kind of line end as a line feed.

    Unless the user has stated an `encoding`, it is the best reading of a sample of the file.
    """
    if encoding is None:
        reading = best_reading(_sample(stream), code_page)
        if reading is None:
            raise Refusal(
                f"is not text in Unicode or {code_page}; name its encoding with --encoding"
            )
        encoding = "utf_8_sig" if reading.encoding == "utf_8" else reading.encoding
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


def _sample(stream: BinaryIO) -> bytes:
    """Take the start of a file and its blocks that are not ASCII, so that memory stays level."""
    stream.seek(0)
    sample = bytearray(stream.read(_BLOCK))
    for block in iter(partial(stream.read, _BLOCK), b""):
        if len(sample) > _LONGEST_SAMPLE and sample[-1:].isascii():  # No character is cut in two.
            break
        if not block.isascii():
            sample += block
    padding = len(sample) - len(sample.rstrip(b"\0"))  # Some programs fill a file's last block.
    return bytes(sample[: len(sample) - padding // _WIDEST_CHARACTER * _WIDEST_CHARACTER])
