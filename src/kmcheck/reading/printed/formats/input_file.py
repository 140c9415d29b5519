"""The bytes of a file, and the limits on how much of them is read."""

import io
import zipfile
from dataclasses import dataclass
from functools import cached_property

from kmcheck.reading.shared.decoding import decoded, encoding_of
from kmcheck.reading.shared.limits import (
    MOST_BYTES,
    MOST_PARTS,
    MOST_TEXT_BYTES,
    require_at_most,
)
from kmcheck.reading.shared.refusal import Refusal, library_reading

_HEAD = 16_384


@dataclass(frozen=True)
class InputFile:
    content: bytes
    name: str
    encoding: str | None  # As the user stated it.

    @cached_property
    def head(self) -> str:
        """Enough of the start to tell the format."""
        start = self.content[:_HEAD]
        return start.decode(encoding_of(io.BytesIO(start)), "replace")

    def text(self, declared: str | None = None) -> str:
        """All of it. An encoding that the file `declared` counts unless it is plainly Unicode."""
        require_at_most(len(self.content), MOST_TEXT_BYTES)
        stream = io.BytesIO(self.content)
        found = self.encoding or encoding_of(stream)
        if declared and not self.encoding and not found.startswith("utf"):
            found = declared
        with decoded(stream, found) as reader:
            return reader.read().rstrip("\x00")

    def has_folder(self, folder: str) -> bool:
        """Whether it is a zip archive with this folder, as Word's and Excel's files are."""
        return any(name.startswith(f"{folder}/") for name in self._parts)

    @cached_property
    def _parts(self) -> list[str]:
        if not self.content.startswith(b"PK\x03\x04"):
            return []
        with library_reading("a Word document or a workbook"):
            parts = zipfile.ZipFile(io.BytesIO(self.content)).infolist()
        if len(parts) > MOST_PARTS:
            raise Refusal(f"has {len(parts):,} parts, over the limit of {MOST_PARTS:,}")
        # The declared sizes can be trusted: zipfile unpacks no more than they say.
        markup = [part for part in parts if part.filename.endswith((".xml", ".rels"))]
        require_at_most(sum(part.file_size for part in parts), MOST_BYTES, " when unpacked")
        require_at_most(sum(part.file_size for part in markup), MOST_TEXT_BYTES, " when unpacked")
        return [part.filename for part in parts]
