"""Read and write a study's plan: a YAML file with the flags for each of its outputs.

A plan's keys are the flags' names. Those at the top hold for every output, and paths are relative
to the plan.
"""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path

import yaml

from kmcheck.model.conventions import unknown
from kmcheck.reading.data import DataChoices
from kmcheck.reading.nodes import Node, read_nodes

FORMAT = 1
FlagValue = str | list[str]
Flags = dict[str, FlagValue]  # By the flag's name, with _ for -.

_DATA_FLAGS = {choice.name: choice.default for choice in fields(DataChoices) if choice.metadata}
_REPEATABLE = {"arm", "method", *(name for name, default in _DATA_FLAGS.items() if default == ())}
METHOD_FLAGS = ("ci", "level", "ties", "reference", "rows", "cause")
_FLAGS = ["data", "arm", "strict", *METHOD_FLAGS, "method", *_DATA_FLAGS]
_PATHS = ("data", "join")


@dataclass(frozen=True)
class PlannedOutput:
    """One output with its own flags. `accept` gives a reason for what cannot be recomputed."""

    file: str
    flags: Flags = field(default_factory=dict)
    accept: dict[str, str] = field(default_factory=dict)
    place: str | None = None  # In the plan.


@dataclass(frozen=True)
class StudyPlan:
    """Its paths are as the working folder sees them."""

    flags: Flags = field(default_factory=dict)
    outputs: tuple[PlannedOutput, ...] = ()
    accept: dict[str, str] = field(default_factory=dict)


def read_plan(path: Path) -> StudyPlan:
    root = read_nodes(path)
    if root.text_of("format") != str(FORMAT):
        cause = f"a plan starts with `format: {FORMAT}`, which is the one that this kmcheck reads"
        raise root.fields.get("format", root).error(cause)
    outputs: dict[str, PlannedOutput] = {}
    for node in root.items_of("outputs"):
        if "file" not in node.fields:
            raise node.error("an output needs its `file`")
        file = _path(node.fields["file"].text, path)
        if file in outputs:
            raise node.error(f"{node.text_of('file')} is already at {outputs[file].place}")
        outputs[file] = PlannedOutput(file, _flags(node, path, "file"), _accept(node), node.place)
    return StudyPlan(
        _flags(root, path, "format", "outputs"), tuple(outputs.values()), _accept(root)
    )


def plan_text(plan: StudyPlan, path: Path) -> str:
    """Return the plan as it is to stand in a file at `path`."""
    outputs = [
        {"file": _relative(output.file, path), **_written(output.flags, output.accept, path)}
        for output in plan.outputs
    ]
    content = {"format": FORMAT, **_written(plan.flags, plan.accept, path), "outputs": outputs}
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, default_flow_style=None)


def _flags(node: Node, plan: Path, *other_keys: str) -> Flags:
    flags: Flags = {}
    for key, value in node.fields.items():
        name = key.replace("-", "_")
        if name in (*other_keys, "accept"):
            continue
        if name not in _FLAGS:
            raise value.key_error(unknown("key", key[:60], [*other_keys, "accept", *_FLAGS]))
        texts = _texts(value) if name in _REPEATABLE else [value.text]
        if name in _PATHS:
            texts = [_path(text, plan) for text in texts]
        flags[name] = texts if name in _REPEATABLE else texts[0]
    return flags


def _texts(node: Node) -> list[str]:
    """Read one value, a list, or pairs such as `arm: {Drug X: ACTIVE}`."""
    if isinstance(node.value, dict):
        return [f"{key}={value.text}" for key, value in node.value.items()]
    return [node.text] if isinstance(node.value, str) else [item.text for item in node.items]


def _accept(node: Node) -> dict[str, str]:
    accepted = node.fields["accept"].fields if "accept" in node.fields else {}
    for words, reason in accepted.items():
        if not any(map(str.isalnum, words)) or not reason.text.strip():
            raise reason.key_error("accept takes the words for a result, and then the reason")
    return {words: reason.text for words, reason in accepted.items()}


def _path(text: str, plan: Path) -> str:
    return os.path.normpath(plan.parent / text.replace("\\", "/"))


def _relative(file: str, plan: Path) -> str:
    path = Path(file).absolute()
    if path.drive != plan.absolute().drive:  # No relative path leads to another drive.
        return path.as_posix()
    return Path(os.path.relpath(path, plan.parent)).as_posix()


def _written(flags: Flags, accept: Mapping[str, str], plan: Path) -> dict[str, object]:
    written: dict[str, object] = {}
    for name, value in flags.items():
        if name in _PATHS and isinstance(value, str):
            value = _relative(value, plan)
        elif name in _PATHS:
            value = [_relative(file, plan) for file in value]
        written[name.replace("_", "-")] = value if isinstance(value, str) else list(value)
    if accept:
        written["accept"] = dict(accept)
    return written
