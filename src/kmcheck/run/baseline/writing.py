"""Write a run as a baseline of format 2: findings for people to read, then the packed checks."""

import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import yaml

from kmcheck.model.errors import InputError
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.model.files import write_text
from kmcheck.reading.nodes import Node
from kmcheck.run.baseline.changes import columns_compared
from kmcheck.run.baseline.contents import (
    FAILING,
    INVALID,
    AcceptedFinding,
    Baseline,
    BaselinePart,
    KnownFailure,
)
from kmcheck.run.baseline.matching import current_findings
from kmcheck.run.baseline.packed_checks import PackedChecks, PackedFailure, pack
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.findings import slug
from kmcheck.run.record.types import CheckRecord, ImplementationRecord, RunRecord
from kmcheck.run.settings import RunSettings

_HEADER = """\
# A kmcheck baseline: `kmcheck run --baseline` fails on any difference from it.
# Give each known finding a `reason`. Add `class: difference` if it breaks no documented promise,
# or `same_as: ID` if it has the root of another. --update-baseline keeps these three.
# `checks` packs the state of every single check, and is not for editing.
"""
_DIGEST_LENGTH = 6  # Hexadecimal digits: one changed check in 16 million goes unseen.


def write_baseline(baseline: Baseline, record: RunRecord, settings: RunSettings) -> None:
    """Write the parts of the implementations that ran. Others in the same file keep theirs.

    Nothing is written until every file is known to be sound.
    """
    pinned = settings.pinned()
    files: dict[Path, dict[str, BaselinePart]] = {}
    for entry in record["implementations"]:
        before = baseline.part(entry["name"], entry["version"], settings)
        _require_same_checks(before, entry)
        path = _file_for(baseline, entry)
        kept = {part.name: part for part in baseline.parts if part.path == path}
        files.setdefault(path, kept)[entry["name"]] = replace(_part(entry, before), settings=pinned)
    for path, parts in files.items():
        if others := [name for name, part in parts.items() if part.settings != pinned]:
            cause = f"also holds {', '.join(others)}; to change its settings, run them all"
            raise InputError(path, None, cause)
    for path, parts in files.items():
        implementations = {name: _as_yaml(part) for name, part in parts.items()}
        document = {"format": 2, "settings": pinned, "implementations": implementations}
        text = yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=100)
        write_text(path, _HEADER + text, overwrite=True)


def _file_for(baseline: Baseline, entry: ImplementationRecord) -> Path:
    """Return the file itself, or in a folder this version's, such as lifelines-0.30.3.yaml."""
    if not baseline.path.is_dir():
        return baseline.path
    for part in baseline.parts:
        if (part.name, part.version) == (entry["name"], entry["version"]):
            return part.path
    version = ".".join(slug(piece) for piece in entry["version"].split(".") if piece)
    stem = f"{slug(entry['name'])}-{version}" if version else slug(entry["name"])
    path = baseline.path / f"{stem}.yaml"
    if any(part.path == path and part.name == entry["name"] for part in baseline.parts):
        raise InputError(path, None, f"is on another version than {entry['version']}; rename it")
    return path


def _require_same_checks(before: BaselinePart, entry: ImplementationRecord) -> None:
    """Refuse an update from other cases, which would wipe out every known failure and reason."""
    ran = {check["id"] for check in entry["results"]}
    if before.known and ran.isdisjoint([*before.known, *before.checked]):
        cause = f"holds none of these checks, but others such as {next(iter(before.known))}"
        raise InputError(before.path, None, f"{cause}; name another file, or remove this one")


def _part(entry: ImplementationRecord, before: BaselinePart) -> BaselinePart:
    """Make the part that accepts this run as it is."""
    judged = [check for check in entry["results"] if check["verdict"] != "unsupported"]
    conventions = entry["conventions"].items()
    return BaselinePart(
        entry["name"],
        entry["version"],
        profile={name: choice for name, choice in conventions if choice != NOT_EXERCISED},
        columns=columns_compared(entry),
        checked=[check["id"] for check in judged if check["verdict"] not in FAILING],
        known={check["id"]: _known(check) for check in judged if check["verdict"] in FAILING},
        accepted=dict(_accepted_findings(entry)),
        packed_checks=before.packed_checks,
    )


def _accepted_findings(entry: ImplementationRecord) -> Iterator[tuple[str, AcceptedFinding]]:
    """Yield each finding by id, with the reason and remarks that the old baseline gave it."""
    assert entry["baseline"]
    reasons = {cause["finding"]: cause["reason"] for cause in entry["baseline"]["causes"]}
    classes = {own["id"]: own["class"] for own in entry["findings"] if "classed_by" in own}
    roots = {own["id"]: own["same_as"] for own in entry["findings"] if "same_as" in own}
    for finding in current_findings(entry):
        name = finding.id
        remarks = reasons.get(name, ""), classes.get(name), roots.get(name, "")
        yield name, AcceptedFinding(finding.title, finding.input, finding.wrong, *remarks)


def _known(check: CheckRecord) -> KnownFailure:
    """Keep what tells whether a check still fails in this way, and on as many inputs."""
    stored = check.get("counterexample")
    inputs = 0 if stored else check.get("inputs", 0)  # An invariant stops at its first failure.
    return KnownFailure(
        check["verdict"],
        tuple(check.get("findings", [INVALID])),
        check.get("digest", ""),
        check.get("marks", ""),
        inputs if inputs > 1 else 0,
        input=Node(json.dumps(stored), "", 0, 0) if stored else None,
    )


def _as_yaml(part: BaselinePart) -> dict[str, object]:
    """Lay a part out. Only the conventions that are not the default are worth reading."""
    profile = part.profile.items()
    defaults = {name: choice for name, choice in profile if DEFAULT_PROFILE.get(name) == choice}
    failed = {check_id: _packed(known) for check_id, known in part.known.items()}
    checks: PackedChecks = {"defaults": defaults, "passed": part.checked, "failed": failed}
    return {
        "version": part.version,
        "known": {name: _finding_as_yaml(part, name) for name in sorted(part.accepted)},
        "conventions": {name: choice for name, choice in profile if name not in defaults},
        "columns": {name: ", ".join(columns) for name, columns in part.columns.items()},
        "checks": pack(checks, part.packed_checks),
    }


def _finding_as_yaml(part: BaselinePart, name: str) -> dict[str, str]:
    """Lay out one finding. An empty `reason` is written too, for its keeper to fill in."""
    finding = part.accepted[name]
    from_format_1 = (known.wrong for known in part.known.values() if name in known.of)
    fields = {
        "what": finding.title,
        "input": finding.input,
        "wrong": finding.wrong or next(from_format_1, ""),
        "class": finding.finding_class,
        "same_as": finding.same_as,
    }
    return {key: text for key, text in fields.items() if text} | {"reason": finding.reason}


def _packed(known: KnownFailure) -> PackedFailure:
    packed: PackedFailure = {"verdict": known.verdict, "of": list(known.of)}
    if known.digest:
        packed["digest"] = known.digest[:_DIGEST_LENGTH]
    if known.marks:
        packed["marks"] = known.marks
    if known.inputs:
        packed["inputs"] = known.inputs
    if known.input:
        packed["input"] = known.input.text
    return packed
