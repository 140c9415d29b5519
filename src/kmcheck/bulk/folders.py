"""List the files that a screening or a study run is to open."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kmcheck.audit.sources import STANDARD_INPUT, portable_names
from kmcheck.model.errors import InputError, KmcheckError
from kmcheck.model.files import files_below

# What Word, Windows and macOS leave beside people's files: ~$paper.docx, Thumbs.db, __MACOSX/.
_CLUTTER = re.compile(r"(?i)(?:^|/)(?:~\$[^/]*|(?:eh)?thumbs\.db|desktop\.ini|__MACOSX/.*)$")


class ListedFile(NamedTuple):
    path: str
    name: str  # For the reports, without this machine's folders.
    problem: str = ""  # Why it is not to be opened, if it is not.


def listed_files(
    paths: Sequence[Path | str], leave_out: Callable[[Path], bool]
) -> list[ListedFile]:
    """Return the given files and those below the given folders, each once."""
    problems = dict(pair for path in paths for pair in _files(str(path), leave_out))
    if not problems:
        raise InputError(paths[0], None, "holds no file")
    names = portable_names(list(problems)) | {"-": STANDARD_INPUT}
    return [ListedFile(path, names[path], problem) for path, problem in problems.items()]


def problem_in_words(error: Exception, *names: str) -> str:
    """Say why a file has no audit, without repeating its name."""
    if not isinstance(error, KmcheckError):
        return f"a bug in kmcheck, which `kmcheck audit` on this file shows in full: {error!r}"
    said = str(error)
    for name in names:
        said = said.removeprefix(f"{name}: ")
    return said


def _files(path: str, leave_out: Callable[[Path], bool]) -> Iterator[tuple[str, str]]:
    if not os.path.isdir(path):  # noqa: PTH112, as Path.is_dir raises on some names
        yield path, ""
        return
    errors: list[OSError] = []
    for file in sorted(files_below(Path(path), errors.append)):
        if not leave_out(file) and not _CLUTTER.search(file.as_posix()):
            is_ordinary = os.path.isfile(file)  # noqa: PTH113, and a pipe would wait for ever
            yield str(file), "" if is_ordinary else "is not an ordinary file"
    yield from ((error.filename, f"cannot be read: {error.strerror}") for error in errors)
