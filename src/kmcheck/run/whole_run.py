"""A run as the command line, the Python API and pytest ask for it: with case files and a baseline.

They call `prepare_run`, then `run_and_record`, and after writing their reports `require_verdicts`.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from kmcheck.adapters.targets import Target
from kmcheck.model.errors import KmcheckError
from kmcheck.reading.cases import read_cases
from kmcheck.run.baseline.changes import accept
from kmcheck.run.baseline.contents import Baseline
from kmcheck.run.baseline.reading import read_baseline
from kmcheck.run.baseline.writing import write_baseline
from kmcheck.run.job import run
from kmcheck.run.progress import RunProgress
from kmcheck.run.record.types import RunRecord
from kmcheck.run.settings import PINNED, RunSettings


def prepare_run(
    cases: Sequence[Path], baseline: Path | None, *, updating: bool = False, **chosen: Any
) -> tuple[RunSettings, Baseline | None]:
    """Read the case files and the baseline, and settle the settings.

    `chosen` are fields of RunSettings as the user gave them. Where one is None, the baseline's
    value holds, or else the default.
    """
    given = {name: value for name, value in chosen.items() if value is not None}
    settings = RunSettings(**given)
    if cases:
        settings = replace(settings, cases=tuple(read_cases(cases)))
    if baseline is None:
        return settings, None
    if settings.explore:
        raise KmcheckError("--explore draws inputs that no baseline pins, so it takes none")
    if updating and (settings.is_partial or settings.fail_fast):
        raise KmcheckError("--update-baseline needs a whole run, without --only or --fail-fast")
    stored = read_baseline(baseline, updating=updating)
    return stored.pin(settings, {name: given[name] for name in PINNED if name in given}), stored


def run_and_record(
    targets: Sequence[Target],
    settings: RunSettings,
    baseline: Baseline | None,
    progress: RunProgress | None = None,
) -> RunRecord:
    """Run, and return the record. If asked, write the baseline and hold the run against that."""
    record = run(targets, settings, baseline, progress)
    entries = record["implementations"]
    if baseline and baseline.updating and not any(entry["shortfall"] for entry in entries):
        write_baseline(baseline, record, settings)
        written = read_baseline(baseline.path)
        for entry in entries:
            accept(entry, written.part(entry["name"], entry["version"], settings), settings)
        record["ok"] = all(entry["ok"] for entry in entries)
    return record


def require_verdicts(record: RunRecord) -> None:
    """Raise if too little of some implementation was compared for a verdict."""
    for entry in record["implementations"]:
        if entry["shortfall"]:
            raise KmcheckError(f"{entry['name']}: {entry['shortfall']}")
