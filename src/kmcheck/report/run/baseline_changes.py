"""Put into words how a run differs from its baseline, one cause at a time."""

from collections import Counter

from kmcheck.model.text import counted
from kmcheck.run.record.types import CauseRecord, FindingRecord, ImplementationRecord


def causes(entry: ImplementationRecord, *, known: bool = True) -> list[CauseRecord]:
    """Return the causes of its changes and, with `known`, the findings that are as before."""
    every = entry["baseline"]["causes"] if entry["baseline"] else []
    return [cause for cause in every if known or cause["status"] != "known"]


def counts(entry: ImplementationRecord) -> str:
    """Count the causes, as in "2 new, 1 fixed, 9 still known"."""
    parts = []
    for status, number in Counter(cause["status"] for cause in causes(entry)).items():
        if status == "convention":
            parts.append(counted(number, status))
        else:
            parts.append(f"{number} still known" if status == "known" else f"{number} {status}")
    return ", ".join(parts)


def heading(cause: CauseRecord) -> str:
    """Name a cause in a line, as in "fixed: Kaplan–Meier: weights are ignored"."""
    return f"{cause['status']}: {cause['title']}"


def cause_lines(cause: CauseRecord) -> list[str]:
    """Show an input, its answer then and now, and the reason why it was accepted."""
    was, now = cause.get("was"), cause.get("now")
    lines = [f"input: {was['input']}", f"was: {was['answer']}"] if was else []
    if now:
        if not was or was["input"] != now["input"]:
            lines.append(f"input: {now['input']}")
        lines.append(f"now: {now['answer']}")
    if "how" in cause:
        lines.append(cause["how"])
    if not lines and cause["status"] == "no longer checked":
        lines.append(first_and_more(cause["checks"]))
    return lines + [f"accepted because: {line}" for line in cause["reason"].splitlines()]


def first_and_more(check_ids: list[str]) -> str:
    """Name one check for many, as in "edge/groups/estimate and 12 more"."""
    first, *others = check_ids
    return f"{first} and {len(others):,} more" if others else first


def reason_for(entry: ImplementationRecord, finding: FindingRecord) -> str | None:
    """Return why the baseline accepts a finding, which may be empty, or None if it does not."""
    known = (cause for cause in causes(entry) if cause["status"] == "known")
    return next((cause["reason"] for cause in known if cause["finding"] == finding["id"]), None)


def cause_of(entry: ImplementationRecord, check_id: str) -> CauseRecord | None:
    """Return the cause of a check's change, or None if it has not changed."""
    return next((cause for cause in causes(entry) if check_id in cause["checks"]), None)
