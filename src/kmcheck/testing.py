"""One pytest item for each check. Nothing here loads into pytest unless a test file imports it.

@pytest.mark.parametrize("check", kmcheck.testing.checks("my_km.py"))
def test_conformance(check):
    check()
"""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

import pytest

from kmcheck.api import File, run_checks
from kmcheck.report.run import baseline_changes, wording
from kmcheck.report.shared.escape import one_line, printable

__all__ = ["checks"]


def checks(impl: File | Callable[..., Any] | None = None, **settings: Any) -> list[Any]:
    """Parameters for `pytest.mark.parametrize`, each a function that fails if its check does.

    It takes the arguments of `kmcheck.run_checks`. The run takes place now, as the tests are
    collected, since one profile has to explain all answers before any can be judged.
    """
    return list(_items(run_checks(impl, **settings)["implementations"][0]))


def _items(entry: Mapping[str, Any]) -> Iterator[Any]:
    told: dict[str, str] = {}
    for result in entry["results"]:
        message = one_line(result.get("message", ""))
        marks = []
        if "known" in result and result["verdict"] != "warning":
            marks = [pytest.mark.xfail(strict=True, reason=one_line(result["known"]) or message)]
        elif result["ok"] and result["verdict"] in ("unsupported", "warning"):
            marks = [pytest.mark.skip(reason=f"{result['verdict']}: {message}")]
        is_wrong = result["verdict"] in ("fail", "error")
        lines = wording.why_it_fails(entry, result) if is_wrong or not result["ok"] else []
        cause = None if result["ok"] else _cause(entry, result)
        check = partial(_check, result["id"], lines, cause, told, result["verdict"])
        yield pytest.param(check, id=result["id"], marks=marks)
    for change in wording.changes_beyond_results(entry):
        name, own = f"baseline/{change['id']}", baseline_changes.cause_of(entry, change["id"])
        lines = wording.cause_in_full(entry, own or {})
        yield pytest.param(partial(_check, name, lines, "\n".join(lines), told, "fail"), id=name)
    for gap in entry["not_run"]:
        name, lines = f"require/{gap['pattern']}", [f"did not run: {gap['reason']}"]
        yield pytest.param(partial(_check, name, lines, gap["reason"], told, "fail"), id=name)


def _cause(entry: Mapping[str, Any], result: Mapping[str, Any]) -> str | None:
    """The same for checks that fail the run for one reason."""
    if change := baseline_changes.cause_of(entry, result["id"]):
        return "\n".join(wording.cause_in_full(entry, change))
    return " ".join(result.get("findings", ())) or result.get("message")


def _check(
    name: str, failure: list[str], cause: str | None, told: dict[str, str], verdict: str
) -> None:
    """Of the items with one cause, the first to run fails. So any selection of them fails too."""
    first = told.setdefault(cause, name) if cause else name
    if failure and first == name:
        pytest.fail(printable("\n".join(failure)), pytrace=False)
    if failure and verdict not in ("pass", "convention"):
        pytest.xfail(one_line(f"the same cause as {first}"))
