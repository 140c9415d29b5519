"""The bytes of a file that is to be read, seen as text or as the parts of a zip archive."""

import io
import re
import zipfile
from dataclasses import dataclass
from functools import cached_property

import webencodings

from kmcheck.reading.shared.decoding import WINDOWS_1252, as_text
from kmcheck.reading.shared.limits import MOST_BYTES, MOST_PARTS, MOST_TEXT_BYTES, require_at_most
from kmcheck.reading.shared.refusal import Refusal, library_reading

_HEAD = 16_384  # The tag or command that tells a format stands within so many characters.
_DECLARED_ENCODING = re.compile(rb"(?is)\s*<.*?(?:charset|encoding) *= *[\"']?([\w-]+)")


@dataclass(frozen=True)
class InputFile:
    content: bytes
    name: str
    encoding: str | None = None  # As the user stated it.

    @cached_property
    def text(self) -> str:
        """All of it, without the NUL bytes that some programs pad a file with."""
        require_at_most(len(self.content), MOST_TEXT_BYTES)
        with as_text(io.BytesIO(self.content), self.encoding, self._code_page) as reader:
            return reader.read().rstrip("\x00")

    @property
    def head(self) -> str:
        """Enough of the text to tell the format."""
        return self.text[:_HEAD]

    @property
    def _code_page(self) -> str:
        """The one that HTML or XML declares, as a browser understands its name."""
        label = _DECLARED_ENCODING.match(self.content[:_HEAD])
        declared = webencodings.lookup(label[1].decode()) if label else None
        if declared is None or declared.name.startswith(("utf", "replacement", "x-user")):
            return WINDOWS_1252
        return str(declared.codec_info.name)

    def has_part(self, pattern: str) -> bool:
        """Say whether it is a zip archive with a part whose name starts with this pattern."""
        return self.content.startswith(b"PK\x03\x04") and any(
            re.match(pattern, name) for name in self.archive.namelist()
        )

    @cached_property
    def archive(self) -> zipfile.ZipFile:
        with library_reading("a Word document or a workbook"):
            archive = zipfile.ZipFile(io.BytesIO(self.content))
        parts = archive.infolist()
        if len(parts) > MOST_PARTS:
            raise Refusal(f"has {len(parts):,} parts, over the limit of {MOST_PARTS:,}")
        # The declared sizes can be trusted: zipfile unpacks no more than they say.
        markup = [part for part in parts if part.filename.endswith((".xml", ".rels"))]
        require_at_most(sum(part.file_size for part in parts), MOST_BYTES, " when unpacked")
        require_at_most(sum(part.file_size for part in markup), MOST_TEXT_BYTES, " when unpacked")
        return archive
