"""How a run differs from its baseline. Any difference fails it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from kmcheck.run.baseline.changes_by_cause import ChangesByCause
from kmcheck.run.baseline.contents import FAILING, BaselinePart, KnownFailure
from kmcheck.run.judging.outcome import CheckOutcome
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.building import ImplementationRecord, conclude
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.plan import is_selected

ChangeRecord = dict[str, str]

_IN_FULL = re.compile(r"\w+ at .*: got ")
_UNTOLD = "a known failure"


def hold_against(
    entry: ImplementationRecord,
    pinned: BaselinePart,
    settings: RunSettings,
    outcomes: Sequence[CheckOutcome],
    *,
    updating: bool,
) -> None:
    """Adds the changes to the entry, marks its known failures, and decides `ok` anew."""
    entry["changes"] = _changes(entry, pinned, settings)
    story = ChangesByCause(entry, pinned, outcomes, hide_rows=settings.hide_rows)
    story.apply_remarks()
    entry["baseline"] = {"version": pinned.version, "updated": False, "causes": story.causes()}
    if entry["checked"] and not entry["changes"] and not updating:
        entry["shortfall"] = None  # The baseline shows that it never gave more.
    conclude(entry)


def accept(entry: ImplementationRecord, written: BaselinePart, settings: RunSettings) -> None:
    """Its causes stay as they were against the old baseline, and tell what was accepted."""
    entry["changes"] = _changes(entry, written, settings)
    entry["baseline"]["updated"] = True
    conclude(entry)


def columns_compared(entry: ImplementationRecord) -> dict[str, list[str]]:
    found: dict[str, set[str]] = {}
    for result in entry["results"]:
        found.setdefault(result["estimator"], set()).update(result.get("columns", ()))
    return {estimator: sorted(columns) for estimator, columns in found.items() if columns}


def _wrong_values(result: Mapping[str, Any]) -> str:
    first_line = result.get("message", "").partition("\n")[0]
    more = result.get("failed", 1) - 1
    return f"{first_line} (and {more} more inputs)" if more else str(first_line)


def _changes(
    entry: ImplementationRecord, pinned: BaselinePart, settings: RunSettings
) -> list[ChangeRecord]:
    results = {result["id"]: result for result in entry["results"]}
    failed = {name for name, result in results.items() if result["verdict"] in ("fail", "error")}
    cut_short = settings.fail_fast and bool(failed - pinned.known.keys())
    whole = not settings.only and not cut_short
    changes = [*_of_profile(entry, pinned, whole), *(_of_columns(entry, pinned) if whole else ())]
    checked = set(pinned.checked)
    for name, result in results.items():
        known = pinned.known.get(name)
        if known and (settings.hide_rows or not known.wrong):
            known = replace(known, wrong=_UNTOLD)  # It may have been written in full.
        change = _of_result(result, known, name in checked, settings.strict)
        if settings.strict and not change:
            change = _of_conventions(result, {*entry["declared"], *pinned.profile})
        changes += [change] if change else []
        result["ok"] = change is None
        if known and not change and result["verdict"] in FAILING:
            result["known"] = pinned.accepted[known.of[0]].reason
    for name in (*pinned.checked, *pinned.known) if not cut_short else ():
        if name not in results and is_selected(name, settings.only):
            changes.append(_change("stale", name, "checked", "there is no such check"))
    return changes


def _change(kind: str, subject: str, was: str, now: str) -> ChangeRecord:
    return {"kind": kind, "id": subject, "was": was, "now": now}


def _of_result(
    result: Mapping[str, Any], known: KnownFailure | None, was_checked: bool, strict: bool
) -> ChangeRecord | None:
    name, verdict, now = result["id"], result["verdict"], _wrong_values(result)
    if verdict == "unsupported":
        is_lost = (known or was_checked) and not result.get("too_slow")
        return _change("unsupported", name, "checked", now) if is_lost else None
    if (
        verdict not in ("fail", "error")
        and not strict
        and (not known or known.verdict == "warning")
    ):
        return None  # Only a strict run minds whether invalid input is rejected.
    if verdict not in FAILING:
        return _change("fixed", name, known.wrong, verdict) if known else None
    if known is None:
        return _change("new", name, "right" if was_checked else "not checked", now)
    # An exception's words may change with a dependency, and are no wrong value.
    # Under --hide-rows a wrong value has no place, and the digest alone tells a change.
    reworded = known.wrong != now and all(_IN_FULL.match(one) for one in (known.wrong, now))
    digest = result.get("digest", "")[: len(known.digest) or None]
    if (known.verdict, known.digest) != (verdict, digest) or reworded:
        return _change("changed", name, known.wrong, now)
    if (inputs := result.get("inputs", 0)) < known.inputs:
        return _change("unsupported", name, f"checked on {known.inputs} inputs", f"on {inputs}")
    return None


def _of_conventions(result: Mapping[str, Any], settled: set[str]) -> ChangeRecord | None:
    """A strict run accepts a convention only if it is declared, or the baseline pins it."""
    loose = ", ".join(name for name in result.get("conventions", ()) if name not in settled)
    now = f"agrees only under the undeclared {loose}"
    return _change("new", result["id"], "not pinned", now) if loose else None


def _of_profile(
    entry: ImplementationRecord, pinned: BaselinePart, whole: bool
) -> Iterator[ChangeRecord]:
    for name, was in pinned.profile.items():
        now = entry["conventions"].get(name, NOT_EXERCISED)
        if now != was and (whole or now != NOT_EXERCISED):
            yield _change("profile", name, was, now)


def _of_columns(entry: ImplementationRecord, pinned: BaselinePart) -> Iterator[ChangeRecord]:
    compared = columns_compared(entry)
    for estimator, columns in pinned.columns.items():
        for column in columns if estimator in compared else ():
            if column not in compared[estimator]:
                yield _change("unsupported", f"{estimator} column {column}", "checked", "not given")
