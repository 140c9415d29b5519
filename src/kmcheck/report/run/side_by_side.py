"""Make the table that compares the implementations, with a row for each estimator."""

from collections.abc import Sequence
from typing import NamedTuple

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.text import counted
from kmcheck.report.run import wording
from kmcheck.run.judging.outcome import CheckVerdict
from kmcheck.run.record.types import ImplementationRecord


class EstimatorStanding(NamedTuple):
    """One cell of the table: how one implementation fared on one estimator."""

    tone: CheckVerdict  # Chooses the cell's colour and sign.
    words: str
    finding: str | None = None  # The id of the gravest.


_NOT_CHECKED = EstimatorStanding("unsupported", "not checked")


def by_estimator(entries: Sequence[ImplementationRecord]) -> dict[str, list[EstimatorStanding]]:
    """Return the rows by the estimator's title. Those that nobody offers share the last row."""
    asked = {check["estimator"] for entry in entries for check in entry["results"]}
    rows = {
        estimator.title: [_standing(entry, name) for entry in entries]
        for name, estimator in ESTIMATORS.items()
        if name in asked
    }
    unchecked = [title for title, row in rows.items() if set(row) == {_NOT_CHECKED}]
    last_row = {", ".join(unchecked): rows[unchecked[0]]} if unchecked else {}
    return {title: row for title, row in rows.items() if title not in unchecked} | last_row


def _standing(entry: ImplementationRecord, estimator: str) -> EstimatorStanding:
    """Name its own defects, or else another estimator's that fail it too, or else differences."""
    defects, roots = wording.defects(entry), wording.roots(entry)
    if own := [finding for finding in defects if finding["estimator"] == estimator]:
        return EstimatorStanding("fail", counted(len(own), "defect"), own[0]["id"])
    behind = _findings_behind(entry, estimator)
    if shared := [finding for finding in defects if finding["id"] in behind]:
        title = ESTIMATORS[shared[0]["estimator"]].title
        return EstimatorStanding("fail", f"follows from {title}", shared[0]["id"])
    differences = [finding for finding in roots if finding["estimator"] == estimator]
    differences = differences or [finding for finding in roots if finding["id"] in behind]
    if differences:
        words = counted(len(differences), "difference")
        return EstimatorStanding("warning", words, differences[0]["id"])
    inputs = sum(own["inputs"] for own in entry["estimators"] if own["name"] == estimator)
    if not inputs:
        return _NOT_CHECKED
    return EstimatorStanding("pass", f"right on {counted(inputs, 'input')}")


def _findings_behind(entry: ImplementationRecord, estimator: str) -> set[str]:
    """Return the ids of the findings that fail the estimator's checks, and of their roots."""
    checks = (check for check in entry["results"] if check["estimator"] == estimator)
    direct = {name for check in checks for name in check.get("findings", ())}
    findings = (finding for finding in entry["findings"] if finding["id"] in direct)
    return direct | {finding["same_as"] for finding in findings if "same_as" in finding}
