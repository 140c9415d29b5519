"""A run against its baseline, by cause."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from kmcheck.model.text import counted

Json = Mapping[str, Any]

_COUNTED = {
    "new": "{} new",
    "changed": "{} changed",
    "fixed": "{} fixed",
    "no longer checked": "{} no longer checked",
    "known": "{} still known",
}


def causes(entry: Json, *, known: bool = True) -> list[Json]:
    every = entry["baseline"]["causes"] if entry["baseline"] else []
    return [one for one in every if known or one["status"] != "known"]


def counts(entry: Json) -> str:
    """2 new, 1 fixed, 9 still known"""
    return ", ".join(
        _COUNTED[status].format(number) if status in _COUNTED else counted(number, status)
        for status, number in Counter(one["status"] for one in causes(entry)).items()
    )


def heading(cause: Json) -> str:
    return f"{cause['status']}: {cause['title']}"


def cause_lines(cause: Json) -> list[str]:
    """An input, and its answer then and now."""
    was, now = cause.get("was"), cause.get("now")
    lines = [f"input: {was['input']}", f"was: {was['answer']}"] if was else []
    if now:
        lines += [] if was and was["input"] == now["input"] else [f"input: {now['input']}"]
        lines.append(f"now: {now['answer']}")
    lines += [cause["how"]] if "how" in cause else []
    if not lines and cause["status"] == "no longer checked":
        first, *others = cause["checks"]
        lines.append(first + f" and {len(others):,} more" * bool(others))
    return lines + [f"accepted because: {line}" for line in cause["reason"].splitlines()]


def reason_for(entry: Json, finding: Json) -> str | None:
    """Why the baseline accepts it, which may be empty. None where it does not."""
    known = (one for one in causes(entry) if one["status"] == "known")
    return next((one["reason"] for one in known if one["finding"] == finding["id"]), None)


def cause_of(entry: Json, check: str) -> Json | None:
    return next((one for one in causes(entry) if check in one["checks"]), None)
