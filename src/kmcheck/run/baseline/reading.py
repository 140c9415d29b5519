"""Read baselines of both formats, from a file or a folder."""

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
from kmcheck.run.baseline.packed_checks import unpack
from kmcheck.run.diagnosis.severity import FINDING_CLASSES
from kmcheck.run.record.findings import slug

_SCHEMAS = {"1": "baseline", "2": "baseline-2"}


def read_baseline(path: Path, *, updating: bool = False) -> Baseline:
    """Read every part. A baseline that is being updated need not exist yet."""
    if not path.exists() and not updating:
        raise InputError(path, None, "there is no such file; make it with --update-baseline")
    files = sorted(path.glob("*.yaml")) if path.is_dir() else filter(Path.exists, [path])
    parts: dict[tuple[str, str], BaselinePart] = {}
    for part in (part for file in files for part in _parts(file)):
        first = parts.setdefault((part.name, part.version), part)
        if first is not part:
            cause = f"is on {part.name} {part.version}, as {first.path.name} is; remove one"
            raise InputError(part.path, None, cause)
    return Baseline(path, tuple(parts.values()), updating)


def _parts(file: Path) -> Iterator[BaselinePart]:
    """Validate one file, and yield its part on each implementation."""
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
    """Read the findings and the packed checks. A finding that is struck out is not accepted."""
    line, findings = part.fields["checks"], part.fields["known"].fields
    checks = unpack(line)
    known = {
        check_id: KnownFailure(
            failure["verdict"],
            tuple(failure["of"]),
            failure.get("digest", ""),
            failure.get("marks", ""),
            failure.get("inputs", 0),
            input=replace(line, value=failure["input"]) if "input" in failure else None,
        )
        for check_id, failure in checks["failed"].items()
        if failure["of"] and all(finding in findings for finding in failure["of"])
    }
    return replace(
        common,
        profile=checks["defaults"] | plain(part.fields["conventions"]),
        checked=[*checks["passed"], *(name for name in checks["failed"] if name not in known)],
        known=known,
        accepted={name: _accepted(node, findings) for name, node in findings.items()},
        packed_checks=line,
    )


def _accepted(finding: Node, findings: dict[str, Node]) -> AcceptedFinding:
    """Read one finding. Its `same_as` must name another that has none."""
    if same := finding.fields.get("same_as"):
        root = findings[same.one_of("finding", findings)]
        if "same_as" in root.fields:
            raise same.error(f"{same.text} has a same_as itself; name the finding that has none")
    what, input, wrong, reason = map(finding.text_of, ("what", "input", "wrong", "reason"))
    finding_class = next((own for own in FINDING_CLASSES if own == finding.text_of("class")), None)
    return AcceptedFinding(what, input, wrong, reason, finding_class, finding.text_of("same_as"))


def _of_format_1(part: Node, common: BaselinePart) -> BaselinePart:
    """Read the first release's format, which lists every failing check under its cause."""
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
    """Make an id for a finding, since format 1 stores only its cause."""
    unknown = re.fullmatch(r"unknown \((.+)\)", cause)
    return INVALID if cause == INVALID_TITLE else unknown[1] if unknown else slug(cause)


def _lists(node: Node) -> dict[str, list[str]]:
    """Read a mapping whose values are written as "a, b, c"."""
    return {name: field.text.split(", ") for name, field in node.fields.items()}
