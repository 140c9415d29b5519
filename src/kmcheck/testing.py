"""Offer the checks of a run as pytest items. Nothing here loads unless a test file imports it.

@pytest.mark.parametrize("check", kmcheck.testing.checks("my_km.py"))
def test_conformance(check):
    check()
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, cast

import pytest

from kmcheck.api import File, run_checks
from kmcheck.model.text import counted
from kmcheck.report.run import baseline_changes, wording
from kmcheck.report.shared.escape import one_line, printable
from kmcheck.run.judging.outcome import AGREEING
from kmcheck.run.record.types import CheckRecord, ImplementationRecord, RunRecord

__all__ = ["checks"]


def checks(impl: File | Callable[..., Any] | None = None, **settings: Any) -> list[Any]:
    """Return parameters for `pytest.mark.parametrize`: functions that fail if their check does.

    It takes the arguments of `kmcheck.run_checks`. The run takes place now, as the tests are
    collected, since one profile has to explain all answers before any can be judged.
    """
    record = cast(RunRecord, run_checks(impl, **settings))
    return list(_parameters(record["implementations"][0]))


@dataclass(frozen=True)
class _PytestCheck:
    """What a test calls. Of the items with one cause, the first to run fails and the rest xfail.

    So one bug is one failure, and any selection of its items still fails.
    """

    name: str
    failure: list[str]  # The lines to fail with. Empty if all is well.
    cause: str | None  # Equal for items that fail for one reason.
    first_by_cause: dict[str, str]  # Shared by all items of the run.
    has_right_values: bool = False  # It fails only for a change, or under --strict.

    def __call__(self) -> None:
        first = self.first_by_cause.setdefault(self.cause, self.name) if self.cause else self.name
        if self.failure and first == self.name:
            pytest.fail(printable("\n".join(self.failure)), pytrace=False)
        if self.failure and not self.has_right_values:
            pytest.xfail(one_line(f"the same cause as {first}"))


def _parameters(entry: ImplementationRecord) -> Iterator[object]:
    """Yield an item for each check that ran, and one for each other thing that fails the run.

    Thousands of checks may be unsupported for one reason, so they share one skipped item.
    """
    first_by_cause: dict[str, str] = {}
    not_checked: dict[str, list[str]] = {}
    for check in entry["results"]:
        if check["ok"] and check["verdict"] == "unsupported":
            not_checked.setdefault(check.get("message", ""), []).append(check["id"])
            continue
        is_wrong = check["verdict"] in ("fail", "error") or not check["ok"]
        lines = wording.why_it_fails(entry, check) if is_wrong else []
        cause = None if check["ok"] else _cause_of(entry, check)
        item = _PytestCheck(check["id"], lines, cause, first_by_cause, check["verdict"] in AGREEING)
        yield pytest.param(item, id=item.name, marks=_marks(check))
    for reason, check_ids in not_checked.items():
        item = _PytestCheck(check_ids[0], [], None, first_by_cause)
        told = f"unsupported: {reason} ({counted(len(check_ids), 'check')})"
        yield pytest.param(item, id=item.name, marks=pytest.mark.skip(reason=one_line(told)))
    for change in wording.changes_beyond_checks(entry):
        its_cause = baseline_changes.cause_of(entry, change["id"])
        assert its_cause, "every change is under one cause"
        lines = wording.cause_in_full(entry, its_cause)
        item = _PytestCheck(f"baseline/{change['id']}", lines, "\n".join(lines), first_by_cause)
        yield pytest.param(item, id=item.name)
    for gap in entry["not_run"]:
        lines = [f"did not run: {gap['reason']}"]
        item = _PytestCheck(f"require/{gap['pattern']}", lines, gap["reason"], first_by_cause)
        yield pytest.param(item, id=item.name)


def _marks(check: CheckRecord) -> list[pytest.MarkDecorator]:
    """Expect a known failure to fail, and skip what only warns."""
    message = one_line(check.get("message", ""))
    if "known" in check and check["verdict"] != "warning":
        return [pytest.mark.xfail(strict=True, reason=one_line(check["known"]) or message)]
    if check["ok"] and check["verdict"] == "warning":
        return [pytest.mark.skip(reason=f"{check['verdict']}: {message}")]
    return []


def _cause_of(entry: ImplementationRecord, check: CheckRecord) -> str | None:
    """Return a key that is equal for checks which fail the run for one reason."""
    if cause := baseline_changes.cause_of(entry, check["id"]):
        return "\n".join(wording.cause_in_full(entry, cause))
    return " ".join(check.get("findings", ())) or check.get("message")
