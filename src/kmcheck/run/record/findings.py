"""A finding as the record holds it, with a case file and a command that rerun it alone."""

import os
import re
import shlex
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from kmcheck.model.case import Case, Check
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.expected import expect
from kmcheck.model.table import Table, from_rows, length
from kmcheck.model.text import numbered
from kmcheck.model.words import input_in_a_line
from kmcheck.reading.cases import case_text
from kmcheck.run.diagnosis.findings import RunFinding
from kmcheck.run.diagnosis.severity import class_of, subject_of, title_of
from kmcheck.run.judging.profile_inference import NOT_EXERCISED, ProfileInference
from kmcheck.run.record.local_paths import without_paths
from kmcheck.run.record.standalone_tests import standalone_test
from kmcheck.run.settings import PINNED, RunSettings

FOLDER = "counterexamples"
SOURCE = "A smallest failing input, found by kmcheck run"
MOST_SHOWN = 200  # Rows of an input or an answer in the record. The case file has them all.


def slug(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")[:80] or "unnamed"


def finding_names(findings: Sequence[RunFinding]) -> list[str]:
    stems = [slug(f"{one.example.input.estimator.name} {_subject(one)}") for one in findings]
    return numbered(stems, "{}-{}")


def _subject(finding: RunFinding) -> str:
    example = finding.example
    if finding.cause:
        return finding.mistakes[0].name if finding.mistakes else "repeated rows"
    what = (
        finding.column_group.name
        if finding.column_group
        else finding.first.check_group.invariant or "recorded"
    )
    return " ".join(
        [
            what if example.kind == "wrong value" else example.kind,
            *example.input.features,
        ]
    )


def finding_entry(
    label: str,
    finding: RunFinding,
    implementation: str,
    arguments: Sequence[str],
    settings: RunSettings,
    inference: ProfileInference,
) -> dict[str, Any]:
    example, check_group = finding.example, finding.first.check_group
    input = example.input
    entry: dict[str, Any] = {
        "id": label,
        "verdict": example.verdict,
        "estimator": input.estimator.name,
        "title": title_of(finding),
        "subject": subject_of(finding),
        **class_of(finding),
        "cause": finding.cause,
        "kind": example.kind,
        "narrowed": finding.narrowed,
        "inputs": len(finding.inputs),
        "rule": _rule(finding),
        "message": without_paths(
            example.discreet_message if settings.hide_rows else example.message
        ),
        "input": input_in_a_line({}, input.size, {}, ()),
        "rows": input.size,
        "results": [outcome.id for outcome in finding.outcomes],
        "rerun": _rerun(settings, arguments, finding.first.id),
    }
    if settings.hide_rows or check_group.printed:
        return entry
    data = _in_runs(input.data)
    entry |= {
        "data": _head(data),
        "input": input_in_a_line(data, input.size, input.options, sorted(input.left_out)),
        "left_out": sorted(input.left_out),
        "options": dict(input.options),
        "stderr": without_paths(example.answer.stderr),
    }
    expected = check_group.recorded or expect(input, inference.profile).table or {}
    if example.answer.table is None and not example.violation and expected:
        entry["expected"] = _head(expected)
    if example.differences:
        first = example.differences[0]
        entry["difference"] = first._asdict() | {
            "label": list(first.label),
            "where": first.where(input),
        }
        entry["tables"] = {"got": _head(example.answer.table or {}), "expected": _head(expected)}
    if check_group.recorded is None and not check_group.invalid:
        entry["case"] = case_text(_case(label, finding, implementation, inference))
        entry["case_file"] = f"{FOLDER}/{slug(implementation)}/{label}.yaml"
        test = standalone_test(
            f"{entry['title']}\n{SOURCE}.", example, expected, [*map(_from_here, arguments)]
        )
        if test:
            entry["test"] = test.text
        if settings.out is not None:
            if test:
                name = f"test_{label.replace('-', '_')}{test.suffix}"
                beside = (settings.out / entry["case_file"]).with_name(name)
                entry["test_file"] = _from_here(beside.as_posix())
            own = {
                n: one for n, one in _concerned(finding, inference).items() if n not in CONVENTIONS
            }
            path = (settings.out / entry["case_file"]).as_posix()
            entry["rerun"] = _command(
                [_as_argument(path)], arguments, {**own, **settings.conventions}
            )
    return entry


def _rule(finding: RunFinding) -> str | None:
    if finding.mistakes and finding.mistakes[0].rule:
        return finding.mistakes[0].rule
    column_group = finding.column_group or finding.first.column_group
    return column_group.rule if column_group else next(iter(finding.first.check_group.rules), None)


def _in_runs(data: Table) -> Table:
    """Very many rows as a case file can have them: equal neighbours once, with `repeat`."""
    runs = [(*row, len([*equal])) for row, equal in groupby(zip(*data.values(), strict=True))]
    is_shorter = length(data) > MOST_SHOWN and 2 * len(runs) < length(data)
    return from_rows([*data, "repeat"], runs) if is_shorter else data


def _head(table: Table) -> Table:
    return {name: cells[:MOST_SHOWN] for name, cells in table.items()} if length(table) else table


def _case(
    label: str, finding: RunFinding, implementation: str, inference: ProfileInference
) -> Case:
    """It carries the profile, or one input alone could pass for another convention."""
    example, rule = finding.example, _rule(finding)
    input = example.input
    invariant = None if finding.column_group else finding.first.check_group.invariant
    check = Check(
        input.estimator.name,
        input.estimator.name,
        dict(input.options),
        rules=(rule,) if rule else (),
        invariant=invariant,
        left_out=tuple(sorted(input.left_out)),
        note=without_paths(example.message.partition("\n")[0]),
    )
    profile = {n: one for n, one in _concerned(finding, inference).items() if n in CONVENTIONS}
    title = f"{implementation}: {finding.cause or label}"
    return Case(label, "", title, SOURCE, _in_runs(input.data), (check,), profile=profile)


def _concerned(finding: RunFinding, inference: ProfileInference) -> dict[str, str]:
    """The choices of its profile that bear on this input. An invariant may ask anything."""
    described = {n: one for n, one in inference.described().items() if one != NOT_EXERCISED}
    if finding.column_group is None and finding.first.check_group.invariant:
        return described
    reads = expect(finding.example.input, inference.profile).reads
    return {n: inference.profile[n] for n in reads if n in CONVENTIONS or n in described}


def _rerun(settings: RunSettings, arguments: Sequence[str], result_id: str) -> str:
    files = [case.file for case in settings.cases or () if result_id.startswith(f"{case.id}/")]
    words = [*map(_as_argument, files[:1])]
    if not files:
        words += ["--only", result_id] if settings.cases is None else []
        changed = [
            name for name in PINNED if getattr(settings, name) != getattr(RunSettings(), name)
        ]
        words += [word for name in changed for word in (f"--{name}", str(getattr(settings, name)))]
    hidden = ["--hide-rows"] if settings.hide_rows else []
    return _command(words + hidden, arguments, dict(settings.conventions))


def _command(words: list[str], arguments: Sequence[str], conventions: dict[str, str]) -> str:
    chosen = [f"{name}={one}" for name, one in conventions.items() if one != NOT_EXERCISED]
    flags = [word for pair in chosen for word in ("--convention", pair)]
    return shlex.join(["kmcheck", "run", *map(_from_here, [*words, *arguments]), *flags])


def _from_here(word: str) -> str:
    """A path within the folder of the run holds on any machine that has that folder."""
    inside = word.removeprefix(f"{Path.cwd()}{os.sep}")
    is_still_a_path = os.sep in inside or inside.endswith((".py", ".yaml", ".csv"))
    return word if inside == word else _as_argument(inside) if is_still_a_path else f"./{inside}"


def _as_argument(path: str) -> str:
    return f"./{path}" if path.startswith("-") else path
