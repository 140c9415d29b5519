"""The limits on the size of a file, past which it is refused before it is read."""

import zipfile
from typing import BinaryIO

from kmcheck.reading.shared.refusal import Refusal

MEBIBYTE = 2**20
MOST_BYTES = 256 * MEBIBYTE  # Of a file, and of all the parts of an archive when unpacked.
MOST_TEXT_BYTES = 64 * MEBIBYTE  # Of text and markup, which take far more room once parsed.
MOST_PARTS = 10_000
MOST_PAGES = 5_000
MOST_CHARACTERS = 20_000_000  # Of a PDF.
MOST_COLUMNS = 1_000


def require_at_most(size: int, limit: int, how: str = "") -> None:
    if size > limit:
        raise Refusal(
            f"is larger than {limit // MEBIBYTE} MiB{how}; split it. Raw data go after --data"
        )


MOST_WORKBOOK_BYTES = 2**31  # Unpacked. A full sheet of 40 columns fits.
MOST_HELD_BYTES = 2**28  # Of the parts other than sheets, which are held in memory.
MOST_PACKING = 200  # Sheets pack about tenfold.
_ALWAYS_SMALL = 2**24


def check_workbook_size(stream: BinaryIO) -> None:
    """Refuse a workbook of data that is too large unpacked. zipfile keeps to the declared sizes."""
    with zipfile.ZipFile(stream) as archive:
        parts = archive.infolist()
    if not any(part.filename == "[Content_Types].xml" for part in parts):
        raise Refusal("is a zip archive but not an .xlsx workbook; save it as .xlsx or CSV")
    size = sum(part.file_size for part in parts)
    held = sum(part.file_size for part in parts if "/worksheets/" not in part.filename)
    packing = size // max(1, stream.seek(0, 2)) if size > _ALWAYS_SMALL else 1
    for amount, limit, what in (
        (len(parts), MOST_PARTS, "parts"),
        (size, MOST_WORKBOOK_BYTES, "bytes when unpacked"),
        (held, MOST_HELD_BYTES, "bytes of texts, styles and pictures"),
        (packing, MOST_PACKING, "times its packed size inside"),
    ):
        if amount > limit:
            raise Refusal(f"has {amount:,} {what}, over the limit of {limit:,}; save it as CSV")
