"""Find the files of a folder, and write files whole or not at all."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from kmcheck.model.errors import InputError


def files_below(folder: Path, on_error: Callable[[OSError], None]) -> Iterator[Path]:
    """Yield all files below a folder but the hidden ones. Linked folders are followed once."""
    seen = set()
    for parent, folders, files in os.walk(folder, onerror=on_error, followlinks=True):
        if (real := os.path.realpath(parent)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (Path(parent, name) for name in files if not name.startswith("."))


def refuse_existing(path: Path) -> None:
    """Raise InputError if writing here would replace something."""
    if os.path.lexists(path):
        raise InputError(path, None, "already exists; add --force to replace it")


@contextmanager
def writing(path: Path, *, overwrite: bool) -> Iterator[TextIO]:
    """Open a UTF-8 stream that takes the place of `path` only once the block has ended well."""
    if not overwrite:
        refuse_existing(path)
    partial = path.parent / f".{path.name}.{os.getpid()}.partial"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("w", encoding="utf-8", errors="backslashreplace", newline="") as stream:
            yield stream
        partial.replace(path)
    except OSError as error:
        raise InputError(path, None, f"cannot be written: {error.strerror or error}") from None
    finally:
        with suppress(OSError):
            partial.unlink()


def write_text(path: Path, text: str, *, overwrite: bool) -> None:
    """Write a file whole or not at all."""
    with writing(path, overwrite=overwrite) as stream:
        stream.write(text)
