"""Baselines of both formats, from a file or a folder."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote

from kmcheck.model.errors import InputError
from kmcheck.model.text import numbered
from kmcheck.reading.nodes import Node, read_nodes
from kmcheck.reading.schema import plain, shipped_schema, validate
from kmcheck.run.baseline.contents import (
    INVALID,
    INVALID_TITLE,
    AcceptedFinding,
    Baseline,
    BaselinePart,
    KnownFailure,
)
from kmcheck.run.baseline.packed_checks import unpacked
from kmcheck.run.record.findings import slug

_REMARKS = ["class", "same_as"]
_SCHEMAS = {"1": "baseline", "2": "baseline-2"}


def read_baseline(path: Path, *, updating: bool = False) -> Baseline:
    if not path.exists() and not updating:
        raise InputError(path, None, "there is no such file; make it with --update-baseline")
    files = sorted(path.glob("*.yaml")) if path.is_dir() else [path] * path.exists()
    parts: dict[tuple[str, str], BaselinePart] = {}
    for part in (part for file in files for part in _parts(file)):
        first = parts.setdefault((part.name, part.version), part)
        if first is not part:
            cause = f"is on {part.name} {part.version}, as {first.path.name} is; remove one"
            raise InputError(part.path, None, cause)
    return Baseline(path, tuple(parts.values()), updating)


def _parts(file: Path) -> Iterator[BaselinePart]:
    root = read_nodes(file)
    number = root.text_of("format", "2")
    if number not in _SCHEMAS:
        raise root.fields["format"].error("this kmcheck reads formats 1 and 2; upgrade it")
    validate(root, shipped_schema(_SCHEMAS[number]))
    settings = {name: int(node.text) for name, node in root.fields["settings"].fields.items()}
    for name, node in root.fields["implementations"].fields.items():
        common = BaselinePart(name, node.text_of("version"), file, settings)
        common = replace(common, columns=_lists(node.fields["columns"]))
        yield (_of_format_1 if number == "1" else _of_format_2)(node, common)


def _of_format_2(part: Node, common: BaselinePart) -> BaselinePart:
    line, entries = part.fields["checks"], part.fields["known"].fields
    ledger = unpacked(line)
    known = {}
    for name, one in ledger["failed"].items():
        # To strike a finding from the file is to accept it no longer.
        if all(finding in entries for finding in one["of"]) and one["of"]:
            stored = replace(line, value=one["input"]) if "input" in one else None
            known[name] = KnownFailure(**one | {"of": tuple(one["of"]), "input": stored})
    return replace(
        common,
        profile=ledger["defaults"] | plain(part.fields["conventions"]),
        checked=[*ledger["passed"], *(name for name in ledger["failed"] if name not in known)],
        known=known,
        accepted={name: _accepted(node, entries) for name, node in entries.items()},
        ledger=line,
    )


def _accepted(entry: Node, entries: dict[str, Node]) -> AcceptedFinding:
    if same := entry.fields.get("same_as"):
        root = entries[same.one_of("finding", entries)]
        if "same_as" in root.fields:
            raise same.error(f"{same.text} has a same_as itself; name the finding that has none")
    remarks = {key: entry.text_of(key) for key in _REMARKS if key in entry.fields}
    what, example, wrong, reason = map(entry.text_of, ("what", "input", "wrong", "reason"))
    return AcceptedFinding(what, example, wrong, reason, remarks)


def _of_format_1(part: Node, common: BaselinePart) -> BaselinePart:
    groups = part.fields["known"].items
    ids = numbered([_id_in_format_1(group.text_of("cause")) for group in groups], "{}-{}")
    known, accepted = {}, {}
    for label, group in zip(ids, groups, strict=True):
        accepted[label] = AcceptedFinding(group.text_of("cause"), reason=group.text_of("reason"))
        for name, failure in group.fields["failures"].fields.items():
            known[name] = KnownFailure(
                failure.text_of("verdict"),
                (label,),
                failure.text_of("digest"),
                inputs=int(failure.text_of("inputs", "0")),
                wrong=failure.text_of("wrong"),
                input=failure.fields.get("input"),
            )
    folders = _lists(part.fields["checked"]).items()
    checked = [f"{folder}/{unquote(leaf)}" for folder, leaves in folders for leaf in leaves]
    profile = plain(part.fields["profile"])
    return replace(common, profile=profile, checked=checked, known=known, accepted=accepted)


def _id_in_format_1(cause: str) -> str:
    unknown = re.fullmatch(r"unknown \((.+)\)", cause)
    return INVALID if cause == INVALID_TITLE else unknown[1] if unknown else slug(cause)


def _lists(node: Node) -> dict[str, list[str]]:
    return {name: one.text.split(", ") for name, one in node.fields.items()}
