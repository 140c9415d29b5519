"""Cut from a built-in adapter the source that one estimator needs, for a standalone test."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple


class _SourceDefinition(NamedTuple):
    """One top-level statement of an adapter, with the names that it defines and uses."""

    text: str
    defines: set[str]
    uses: set[str]


def excerpt(file: Path, *names: str) -> str:
    """Return the definitions of these names and of all that they use, in the file's order."""
    text = file.read_text(encoding="utf-8")
    pieces = list(_of_r(text) if file.suffix == ".R" else _of_python(text))
    wanted = set(names)
    while (
        more := {name for piece in pieces if piece.defines & wanted for name in piece.uses} - wanted
    ):
        wanted |= more
    kept = [piece.text for piece in pieces if piece.defines & wanted]
    return "\n".join(
        f"\n{definition}\n" if "\n" in definition else definition for definition in kept
    ).strip()


def _of_python(text: str) -> Iterator[_SourceDefinition]:
    lines = text.splitlines()
    for node in ast.parse(text).body:
        names = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
        first = min(part.lineno for part in (node, *getattr(node, "decorator_list", ())))
        own = "\n".join(lines[first - 1 : node.end_lineno])
        if isinstance(node, ast.Import | ast.ImportFrom):
            yield _SourceDefinition(
                own, {alias.asname or alias.name for alias in node.names}, set()
            )
        elif isinstance(node, ast.FunctionDef):
            yield _SourceDefinition(own, {node.name}, names)
        elif isinstance(node, ast.Assign):
            yield _SourceDefinition(own, {ast.unparse(target) for target in node.targets}, names)


def _of_r(text: str) -> Iterator[_SourceDefinition]:
    """Yield each `name <- …`, with the indented lines and closing brackets that follow it."""
    for found in re.finditer(r"(?m)^(\w+) <- .*(?:\n[ })].*)*", text):
        calls = re.findall(r"(?<![\w$.])(?:[a-z_]+(?=\()|[A-Z_]{2,})", found[0])
        yield _SourceDefinition(found[0], {found[1]}, set(calls))
