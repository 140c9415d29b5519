"""Measure with coverage.py which lines of the user's functions the calls have reached."""

from __future__ import annotations

import ast
import glob
import importlib.util
import sys
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from .calling import Unusable


class LineMeter:
    """Answers the commands `find lines`, `watch lines` and `tell lines`, which come in that order.

    They are kmcheck's own, and no part of the protocol that other programs speak.
    """

    def __init__(self) -> None:
        self._files: dict[Path, str] = {}  # Each with the name to show for it.
        self._coverage: Any = None

    def answer(self, request: Mapping[str, Any]) -> dict[str, Any]:
        if request["cmd"] == "find lines":
            try:
                self._find(request["modules"])
            except Unusable as fault:
                return {"error": str(fault)}
        elif request["cmd"] == "watch lines":
            self._coverage.start()
        else:
            self._coverage.stop()
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # That no line was reached is what is to be told.
                return {"functions": [own for file in self._files for own in self._lines_in(file)]}
        return {}

    def _find(self, modules: Sequence[str]) -> None:
        try:
            import coverage
        except ImportError:
            advice = f"Install it with: {sys.executable} -m pip install coverage"
            raise Unusable(f"--cover needs coverage.py. {advice}") from None
        self._files = dict(pair for module in modules for pair in _files_of(module))
        patterns = [glob.escape(str(file)) for file in self._files]
        self._coverage = coverage.Coverage(data_file=None, config_file=False, include=patterns)

    def _lines_in(self, file: Path) -> Iterator[dict[str, Any]]:
        """Describe each function. Lines outside them are run by the import, not by inputs."""
        try:
            text = importlib.util.decode_source(file.read_bytes())
            functions = list(_functions(ast.parse(text), ""))
        except (SyntaxError, ValueError):  # A template, say, which nothing can have imported.
            return
        _, statements, _, missing, _ = self._coverage.analysis2(str(file))
        owners = {line: (name, body) for name, body in functions for line in body}
        lines, missed = text.split("\n"), set(missing)
        for name, body in functions:
            own = [line for line in statements if owners.get(line) == (name, body)]
            if own:
                unreached = [[line, lines[line - 1].strip()] for line in own if line in missed]
                yield {"file": self._files[file], "name": name, "lines": own, "missed": unreached}


def _files_of(module: str) -> list[tuple[Path, str]]:
    """List the source files of a module, a package, a file or a folder, with names to show."""
    is_name = all(part.isidentifier() for part in module.split(".")) and not module.endswith(".py")
    places = _places_of(module) if is_name else []
    if not places and Path(module).exists():
        places = [(Path(module).resolve(), Path(Path(module).resolve().name))]
    files = [
        (file, (shown / file.relative_to(place)).as_posix())
        for place, shown in places
        for file in (sorted(place.rglob("*.py")) if place.is_dir() else [place])
        if file.suffix == ".py"
    ]
    if not files:
        lack = "has no Python source" if places else "is no module that it can import, nor a file"
        raise Unusable(f"--cover {module}: {lack}")
    return files


def _places_of(module: str) -> list[tuple[Path, Path]]:
    """Return the folders of a package or the file of a module, each with the path to show."""
    try:
        spec = importlib.util.find_spec(module)
    except (ImportError, ValueError):
        return []
    if spec is None:
        return []
    shown = Path(*module.split("."))
    if spec.submodule_search_locations:
        return [(Path(folder).resolve(), shown) for folder in spec.submodule_search_locations]
    return [(Path(spec.origin or "").resolve(), shown.with_suffix(".py"))]


def _functions(node: ast.AST, prefix: str) -> Iterator[tuple[str, range]]:
    """Yield each function's full name and the lines of its body, outer ones before inner."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef)):
            yield prefix + child.name, range(child.body[0].lineno, (child.end_lineno or 0) + 1)
        is_named = isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef))
        yield from _functions(child, f"{prefix}{vars(child)['name']}." if is_named else prefix)
