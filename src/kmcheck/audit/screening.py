"""Audit many papers, each on its own. One that cannot be read does not stop the rest."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from kmcheck.audit.job import Audit, AuditRequest, audit_source
from kmcheck.audit.sources import (
    STANDARD_INPUT,
    AuditSource,
    checksum,
    portable_names,
    reading_of,
)
from kmcheck.model.errors import InputError
from kmcheck.model.files import files_below
from kmcheck.reading.cases.files import SUFFIXES
from kmcheck.reading.printed.document import Document
from kmcheck.reading.printed.formats import read_bytes, read_documents


@dataclass(frozen=True)
class Paper:
    """One paper of a screening. It has its `audit`, or else a `problem`."""

    file: str
    identifier: str | None = None
    title: str | None = None
    audit: Audit | None = None
    problem: str = ""


def holds_papers(path: str) -> bool:
    """Whether it is a folder with files, of which none is a case."""
    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on some names.
        return False
    names = [file.name.lower() for file in files_below(Path(path), lambda error: None)]
    return bool(names) and not any(name.endswith(SUFFIXES) for name in names)


def screen(
    paths: Sequence[str],
    *,
    encoding: str | None = None,
    strict: bool = False,
    leave_out: Callable[[Path], bool] = lambda path: False,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Iterator[Paper]:
    """The papers of files, exports and folders. `progress` counts an unopened file as one."""
    problems = dict(pair for path in paths for pair in _files(path, leave_out))
    if not problems:
        raise InputError(paths[0], None, "holds no file")
    names = portable_names(list(problems)) | {"-": STANDARD_INPUT}
    done, total = 0, len(problems)
    for path, problem in problems.items():
        name, documents, sha256 = names[path], list[Document](), ""
        if not problem:
            try:
                content = read_bytes(path, name)
                sha256 = checksum(content)
                documents = read_documents(content, name, encoding)
            except Exception as error:
                problem = _in_words(error, name)
        total += max(len(documents) - 1, 0)
        papers = (_audited(document, sha256, strict) for document in documents)
        for paper in papers if documents else [Paper(name, problem=problem)]:
            done += 1
            progress(done, total)
            yield paper


def _files(path: str, leave_out: Callable[[Path], bool]) -> Iterator[tuple[str, str]]:
    """Each file, and why it is not to be opened, if it is not."""
    if not os.path.isdir(path):  # noqa: PTH112
        yield path, ""
        return
    errors: list[OSError] = []
    for file in sorted(files_below(Path(path), errors.append)):
        if not leave_out(file):  # A pipe would wait for ever.
            yield str(file), "" if os.path.isfile(file) else "is not an ordinary file"  # noqa: PTH113
    yield from ((error.filename, f"cannot be read: {error.strerror}") for error in errors)


def _audited(document: Document, sha256: str, strict: bool) -> Paper:
    names = document.file, document.identifier, document.title
    try:
        request = AuditRequest([document.file], strict=strict)
        source = AuditSource(document.file, sha256, [reading_of(document)])
        return Paper(*names, Audit(request, [audit_source(source, None, request)]))
    except Exception as error:
        return Paper(*names, problem=_in_words(error, document.file))


def _in_words(error: Exception, name: str) -> str:
    if isinstance(error, InputError):
        return str(error).removeprefix(f"{name}: ")
    return f"a bug in kmcheck, which `kmcheck audit` on this file shows in full: {error!r}"
