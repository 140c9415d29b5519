"""A run as the command line, the API and pytest all ask for it: with files and a baseline."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from kmcheck.adapters.supervisor import GIVEN_UP
from kmcheck.adapters.targets import Target
from kmcheck.model.errors import KmcheckError
from kmcheck.reading.cases import read_cases
from kmcheck.run.baseline.changes import accept
from kmcheck.run.baseline.contents import Baseline
from kmcheck.run.baseline.reading import read_baseline
from kmcheck.run.baseline.writing import write_baseline
from kmcheck.run.job import Progress, run
from kmcheck.run.record.building import RunRecord
from kmcheck.run.settings import PINNED, RunSettings


def prepare_run(
    cases: Sequence[Path], baseline: Path | None, *, updating: bool = False, **chosen: Any
) -> tuple[RunSettings, Baseline | None]:
    """`chosen` are fields of Settings. For None, the baseline's value or the default holds."""
    given: Mapping[str, Any] = {name: one for name, one in chosen.items() if one is not None}
    settings = RunSettings(**given)
    if cases:
        settings = replace(settings, cases=tuple(read_cases(cases)))
    if baseline is None:
        return settings, None
    if updating and (settings.only or settings.fail_fast):
        raise KmcheckError("--update-baseline needs a whole run, without --only or --fail-fast")
    stored = read_baseline(baseline, updating=updating)
    return stored.pin(settings, {name: given[name] for name in PINNED if name in given}), stored


def run_and_record(
    targets: Sequence[Target],
    settings: RunSettings,
    baseline: Baseline | None,
    progress: Progress | None = None,
) -> RunRecord:
    """The record of a run. If the baseline is being updated, it is held against the new one."""
    record = run(targets, settings, baseline, progress)
    entries = record["implementations"]
    if baseline and baseline.updating and not any(entry["shortfall"] for entry in entries):
        for entry in entries:
            if any(GIVEN_UP in result.get("message", "") for result in entry["results"]):
                raise KmcheckError(
                    f"{entry['name']} broke down too often to finish, so the baseline was not "
                    "written; run it without --update-baseline to see why"
                )
        write_baseline(baseline, record, settings)
        written = read_baseline(baseline.path)
        for entry in entries:
            accept(entry, written.part(entry["name"], entry["version"], settings), settings)
        record["ok"] = all(entry["ok"] for entry in entries)
    return record


def require_verdicts(record: RunRecord) -> None:
    for entry in record["implementations"]:
        if entry["shortfall"]:
            raise KmcheckError(f"{entry['name']}: {entry['shortfall']}")
