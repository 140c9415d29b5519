"""Find how a run differs from its baseline, check by check. Any difference fails the run."""

from collections.abc import Iterator, Sequence

from kmcheck.run.baseline.changes_by_cause import ChangesByCause
from kmcheck.run.baseline.contents import FAILING, BaselinePart, KnownFailure
from kmcheck.run.judging.outcome import CheckOutcome
from kmcheck.run.judging.profile_inference import NOT_EXERCISED
from kmcheck.run.record.building import conclude
from kmcheck.run.record.types import ChangeKind, ChangeRecord, CheckRecord, ImplementationRecord
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.plan import belongs_to_the_run


def hold_against(
    entry: ImplementationRecord,
    part: BaselinePart,
    settings: RunSettings,
    outcomes: Sequence[CheckOutcome],
    *,
    updating: bool,
) -> None:
    """Add the changes to the record, mark its known failures, and decide `ok` anew."""
    entry["changes"] = _find_changes(entry, part, settings)
    by_cause = ChangesByCause(entry, part, outcomes, hide_rows=settings.hide_rows)
    by_cause.apply_remarks()
    entry["baseline"] = {"version": part.version, "updated": False, "causes": by_cause.causes()}
    if entry["checked"] and not entry["changes"] and not updating:
        entry["shortfall"] = None  # The baseline shows that it never gave more.
    conclude(entry)


def accept(entry: ImplementationRecord, written: BaselinePart, settings: RunSettings) -> None:
    """Hold the record against the baseline that has just been written from it.

    Its causes stay as they were against the old baseline, and so tell what was accepted.
    """
    assert entry["baseline"]
    entry["changes"] = _find_changes(entry, written, settings)
    entry["baseline"]["updated"] = True
    conclude(entry)


def columns_compared(entry: ImplementationRecord) -> dict[str, list[str]]:
    """Return, for each estimator, the columns that any check compared."""
    compared: dict[str, set[str]] = {}
    for check in entry["results"]:
        compared.setdefault(check["estimator"], set()).update(check.get("columns", ()))
    return {estimator: sorted(columns) for estimator, columns in compared.items() if columns}


def _find_changes(
    entry: ImplementationRecord, part: BaselinePart, settings: RunSettings
) -> list[ChangeRecord]:
    """List the changes. On the way, set each check's `ok`, and `known` if it fails as before."""
    checks = {check["id"]: check for check in entry["results"]}
    failed = {check["id"] for check in entry["results"] if check["verdict"] in ("fail", "error")}
    was_cut_short = settings.fail_fast and bool(failed - part.known.keys())
    is_whole = not settings.is_partial and not was_cut_short
    changes = list(_changed_conventions(entry, part, is_whole))
    if is_whole:
        changes += _lost_columns(entry, part)
    passed_before = set(part.checked)
    for check_id, check in checks.items():
        known = part.known.get(check_id)
        change = _change_of_check(check, known, check_id in passed_before, settings)
        if settings.strict and not change:
            change = _unpinned_convention(check, {*entry["declared"], *part.profile})
        check["ok"] = change is None
        if change:
            changes.append(change)
        elif known and check["verdict"] in FAILING:
            check["known"] = part.accepted[known.of[0]].reason
    if not was_cut_short:
        changes += [
            _change("stale", check_id, "checked", "there is no such check")
            for check_id in (*part.checked, *part.known)
            if check_id not in checks and belongs_to_the_run(check_id, settings)
        ]
    return changes


def _change_of_check(
    check: CheckRecord, known: KnownFailure | None, passed_before: bool, settings: RunSettings
) -> ChangeRecord | None:
    """Compare one check with what the baseline has on it."""
    check_id, verdict, now = check["id"], check["verdict"], _first_wrong_value(check)
    if verdict == "unsupported":
        return _change("unsupported", check_id, "checked", now) if known or passed_before else None
    was_or_is_wrong = verdict in ("fail", "error") or (known and known.verdict != "warning")
    if not was_or_is_wrong and not settings.strict:
        return None  # Only a strict run minds whether invalid input is rejected.
    if known is None:
        was = "right" if passed_before else "not checked"
        return _change("new", check_id, was, now) if verdict in FAILING else None
    # The baseline may have been written without --hide-rows.
    was = known.wrong if known.wrong and not settings.hide_rows else "a known failure"
    if verdict not in FAILING:
        return _change("fixed", check_id, was, verdict)
    digest = check.get("digest", "")[: len(known.digest) or None]
    if (known.verdict, known.digest) != (verdict, digest):
        return _change("changed", check_id, was, now)
    if (inputs := check.get("inputs", 0)) < known.inputs:
        return _change("unsupported", check_id, f"checked on {known.inputs} inputs", f"on {inputs}")
    return None


def _first_wrong_value(check: CheckRecord) -> str:
    first_line = check.get("message", "").partition("\n")[0]
    others = check.get("failed", 1) - 1
    return f"{first_line} (and {others} more inputs)" if others else first_line


def _unpinned_convention(check: CheckRecord, settled: set[str]) -> ChangeRecord | None:
    """A strict run accepts a convention only if it is declared, or the baseline pins it."""
    loose = ", ".join(name for name in check.get("conventions", ()) if name not in settled)
    now = f"agrees only under the undeclared {loose}"
    return _change("new", check["id"], "not pinned", now) if loose else None


def _changed_conventions(
    entry: ImplementationRecord, part: BaselinePart, is_whole: bool
) -> Iterator[ChangeRecord]:
    """Yield each convention that it no longer follows. A partial run need not show them all."""
    for name, was in part.profile.items():
        now = entry["conventions"].get(name, NOT_EXERCISED)
        if now != was and (is_whole or now != NOT_EXERCISED):
            yield _change("profile", name, was, now)


def _lost_columns(entry: ImplementationRecord, part: BaselinePart) -> Iterator[ChangeRecord]:
    """Yield each column that it no longer gives. The checks tell of a lost estimator."""
    compared = columns_compared(entry)
    for estimator, columns in part.columns.items():
        for column in columns:
            if estimator in compared and column not in compared[estimator]:
                yield _change("unsupported", f"{estimator} column {column}", "checked", "not given")


def _change(kind: ChangeKind, subject: str, was: str, now: str) -> ChangeRecord:
    return {"kind": kind, "id": subject, "was": was, "now": now}
