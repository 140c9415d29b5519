"""The implementations side by side, estimator by estimator."""

from collections.abc import Sequence
from typing import NamedTuple

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.text import counted
from kmcheck.report.run import wording
from kmcheck.report.run.wording import Json


class EstimatorStanding(NamedTuple):
    tone: str
    words: str
    finding: str | None = None  # The id of the gravest.


_NOT_CHECKED = EstimatorStanding("unsupported", "not checked")


def by_estimator(entries: Sequence[Json]) -> dict[str, list[EstimatorStanding]]:
    """By the estimator's title. Those that none of them offers share the last row."""
    asked = {result["estimator"] for entry in entries for result in entry["results"]}
    rows = {
        estimator.title: [_standing(entry, name) for entry in entries]
        for name, estimator in ESTIMATORS.items()
        if name in asked
    }
    idle = [title for title, row in rows.items() if set(row) == {_NOT_CHECKED}]
    last = {", ".join(idle): rows[idle[0]]} if idle else {}
    return {title: row for title, row in rows.items() if title not in idle} | last


def _standing(entry: Json, name: str) -> EstimatorStanding:
    own = [one for one in wording.roots(entry) if one["estimator"] == name]
    if defects := [one for one in own if one in wording.defects(entry)]:
        return EstimatorStanding("fail", counted(len(defects), "defect"), defects[0]["id"])
    failed = (one for one in entry["results"] if one["estimator"] == name)
    behind = {found for one in failed for found in one.get("findings", ())}
    behind |= {
        one["same_as"] for one in entry["findings"] if one["id"] in behind and "same_as" in one
    }
    if shared := [one for one in wording.defects(entry) if one["id"] in behind]:
        title = ESTIMATORS[shared[0]["estimator"]].title
        return EstimatorStanding("fail", f"follows from {title}", shared[0]["id"])
    if others := own or [one for one in wording.roots(entry) if one["id"] in behind]:
        return EstimatorStanding("warning", counted(len(others), "difference"), others[0]["id"])
    inputs = sum(one["inputs"] for one in entry["estimators"] if one["name"] == name)
    if not inputs:
        return _NOT_CHECKED
    return EstimatorStanding("pass", f"right on {counted(inputs, 'input')}")
