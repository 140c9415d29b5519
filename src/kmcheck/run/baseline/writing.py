"""A run as a baseline of format 2: findings to be read, then one packed line for the gate."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import yaml

from kmcheck.model.errors import InputError
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.model.files import write_text
from kmcheck.reading.nodes import Node
from kmcheck.run.baseline.changes import columns_compared
from kmcheck.run.baseline.changes_by_cause import findings_and_warnings
from kmcheck.run.baseline.contents import (
    FAILING,
    INVALID,
    AcceptedFinding,
    Baseline,
    BaselinePart,
    KnownFailure,
)
from kmcheck.run.baseline.packed_checks import packed
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.building import ImplementationRecord, RunRecord
from kmcheck.run.record.findings import slug
from kmcheck.run.settings import PINNED, RunSettings

_HEADER = """\
# A kmcheck baseline: `kmcheck run --baseline` fails on any difference from it.
# Give each known finding a `reason`. Add `class: difference` if it breaks no documented promise,
# or `same_as: ID` if it has the root of another. --update-baseline keeps these three.
# `checks` packs the state of every single check, and is not for editing.
"""
_DIGEST = 6  # Hexadecimal digits: one changed check in 16 million goes unseen.


def write_baseline(baseline: Baseline, record: RunRecord, settings: RunSettings) -> None:
    """Implementations that did not run keep their parts, so long as the settings stay."""
    pinned = {name: getattr(settings, name) for name in PINNED}
    files: dict[Path, dict[str, BaselinePart]] = {}
    for entry in record["implementations"]:
        before = baseline.part(entry["name"], entry["version"], settings)
        _require_same_checks(before, entry)
        path = _file_for(baseline, entry)
        kept = {one.name: one for one in baseline.parts if one.path == path}
        files.setdefault(path, kept)[entry["name"]] = replace(_part(entry, before), settings=pinned)
    for path, parts in files.items():
        if others := [name for name, one in parts.items() if one.settings != pinned]:
            cause = f"also holds {', '.join(others)}; to change its settings, run them all"
            raise InputError(path, None, cause)
    for path, parts in files.items():
        implementations = {name: _as_yaml(part) for name, part in parts.items()}
        document = {"format": 2, "settings": pinned, "implementations": implementations}
        text = yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=100)
        write_text(path, _HEADER + text, overwrite=True)


def _file_for(baseline: Baseline, entry: ImplementationRecord) -> Path:
    if not baseline.path.is_dir():
        return baseline.path
    for part in baseline.parts:
        if (part.name, part.version) == (entry["name"], entry["version"]):
            return part.path
    version = ".".join(slug(one) for one in entry["version"].split(".") if one)
    path = baseline.path / f"{slug(entry['name'])}{f'-{version}' * bool(version)}.yaml"
    if any(part.path == path and part.name == entry["name"] for part in baseline.parts):
        raise InputError(path, None, f"is on another version than {entry['version']}; rename it")
    return path


def _require_same_checks(before: BaselinePart, entry: ImplementationRecord) -> None:
    """An update from other CASES would wipe out every known failure, and the reasons with them."""
    ran = {result["id"] for result in entry["results"]}
    if before.known and ran.isdisjoint([*before.known, *before.checked]):
        cause = f"holds none of these checks, but others such as {next(iter(before.known))}"
        raise InputError(before.path, None, f"{cause}; name another file, or remove this one")


def _part(entry: ImplementationRecord, before: BaselinePart) -> BaselinePart:
    judged = [result for result in entry["results"] if result["verdict"] != "unsupported"]
    return BaselinePart(
        entry["name"],
        entry["version"],
        profile={n: one for n, one in entry["conventions"].items() if one != NOT_EXERCISED},
        columns=columns_compared(entry),
        checked=[result["id"] for result in judged if result["verdict"] not in FAILING],
        known={result["id"]: _known(result) for result in judged if result["verdict"] in FAILING},
        accepted=dict(_accepted(entry)),
        ledger=before.ledger,
    )


def _accepted(entry: ImplementationRecord) -> Iterator[tuple[str, AcceptedFinding]]:
    reasons = {one["finding"]: one["reason"] for one in entry["baseline"]["causes"]}
    for one in findings_and_warnings(entry):
        remarks = {"class": one["class"]} if one.get("classed_by") == "baseline" else {}
        remarks |= {"same_as": one["same_as"]} if "same_as" in one else {}
        wrong, reason = one["message"].partition("\n")[0], reasons.get(one["id"], "")
        yield one["id"], AcceptedFinding(one["title"], one["input"], wrong, reason, remarks)


def _known(result: Mapping[str, Any]) -> KnownFailure:
    stored = result.get("counterexample")
    inputs = 0 if stored else result.get("inputs", 0)
    return KnownFailure(
        result["verdict"],
        tuple(result.get("findings", [INVALID])),
        result.get("digest", ""),
        result.get("marks", ""),
        inputs if inputs > 1 else 0,
        input=Node(json.dumps(stored), "", 0, 0) if stored else None,
    )


def _as_yaml(part: BaselinePart) -> dict[str, Any]:
    defaults = {name: one for name, one in part.profile.items() if DEFAULT_PROFILE.get(name) == one}
    failed = {name: _in_the_ledger(known) for name, known in part.known.items()}
    ledger = {"defaults": defaults, "passed": part.checked, "failed": failed}
    return {
        "version": part.version,
        "known": {name: _entry(part, name) for name in sorted(part.accepted)},
        "conventions": {name: one for name, one in part.profile.items() if name not in defaults},
        "columns": {name: ", ".join(columns) for name, columns in part.columns.items()},
        "checks": packed(ledger, part.ledger),
    }


def _entry(part: BaselinePart, name: str) -> dict[str, str]:
    one = part.accepted[name]
    wrong = one.wrong or next((k.wrong for k in part.known.values() if name in k.of), "")
    told = {"what": one.title, "input": one.input, "wrong": wrong, **one.remarks}
    return {key: text for key, text in told.items() if text} | {"reason": one.reason}


def _in_the_ledger(known: KnownFailure) -> dict[str, Any]:
    fields = asdict(replace(known, digest=known.digest[:_DIGEST], wrong="", input=None))
    fields |= {"of": list(known.of), "input": known.input and known.input.text}
    return {name: value for name, value in fields.items() if value}
