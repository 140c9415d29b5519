"""Open a file, or standard input, as a stream of bytes that can be read more than once."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO, cast

from kmcheck.reading.shared.refusal import Refusal


@contextmanager
def opened(source: Path | str) -> Iterator[BinaryIO]:
    """Give the source as a stream that can be read twice. A pipe is copied to a temporary file."""
    with ExitStack() as stack:
        piped = str(source) == "-"
        if piped and sys.stdin is None:
            raise Refusal("is closed")
        stream = sys.stdin.buffer if piped else stack.enter_context(Path(source).open("rb"))
        if piped or not stream.seekable():
            copy = stack.enter_context(TemporaryFile())
            shutil.copyfileobj(stream, copy)
            stream = cast(BinaryIO, copy)
        stream.seek(0)
        yield stream
