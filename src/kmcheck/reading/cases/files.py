"""Find case files, and give each case its id."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from importlib import resources
from pathlib import Path

from kmcheck.model.case import Case
from kmcheck.model.errors import InputError
from kmcheck.model.files import files_below
from kmcheck.reading.cases.case import build_case, checked_case
from kmcheck.reading.nodes import parse_nodes, read_nodes

SUFFIXES = (".yaml", ".yml")


def read_case(path: Path | str) -> Case:
    """Read the case in a file. Its id is the file's name without the suffix."""
    path = Path(path)
    return checked_case(read_nodes(path), path.stem)


def read_cases(paths: Iterable[Path | str]) -> list[Case]:
    """Read the cases in files and folders, each once. In a folder, the id is the path below it."""
    found: dict[str, tuple[Path, str]] = {}
    for given in map(Path, paths):
        is_folder = os.path.isdir(given)  # noqa: PTH112 - Path.is_dir raises on some names.
        for path, name in _files_in(given) if is_folder else [(given, given.stem)]:
            found.setdefault(os.path.realpath(path), (path, name))
    uses = Counter(name for _, name in found.values())
    return [
        checked_case(read_nodes(path), name if uses[name] == 1 else path.as_posix())
        for path, name in found.values()
    ]


def shipped_cases() -> list[Case]:
    """Read the cases that come with kmcheck. For speed only the tests validate them."""
    with resources.as_file(resources.files("kmcheck.cases")) as folder:
        return [
            build_case(parse_nodes(path.read_bytes(), f"cases/{name}{path.suffix}"), name)
            for path, name in _files_in(folder)
        ]


def _files_in(folder: Path) -> list[tuple[Path, str]]:
    """List the case files at any depth of a folder, each with its id."""
    paths = sorted(_walk(folder))
    if not paths:
        raise InputError(folder, None, "holds no case file (*.yaml or *.yml)")
    return [(path, path.relative_to(folder).with_suffix("").as_posix()) for path in paths]


def _walk(folder: Path) -> Iterator[Path]:
    """Yield the case files below a folder. One that cannot be listed is an error."""

    def refuse(error: OSError) -> None:
        raise InputError(error.filename, None, f"cannot be read: {error.strerror}")

    return (file for file in files_below(folder, refuse) if file.name.lower().endswith(SUFFIXES))
