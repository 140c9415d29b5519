"""Save the reports and the counterexamples of a run in its output folder."""

import json
from pathlib import Path

from kmcheck.model.errors import InputError
from kmcheck.model.files import write_text
from kmcheck.report.run import junit, markdown, page
from kmcheck.run.record.findings import WRITTEN_BY_A_RUN, counterexamples_of
from kmcheck.run.record.types import RunRecord


def write_reports(record: RunRecord, out: Path) -> None:
    """Make every text, and only then save them in place of those of an earlier run."""
    texts = {
        out / "report.json": json.dumps(record, indent=1, allow_nan=False) + "\n",
        out / "report.md": markdown.render(record),
        out / "report.html": page.render(record),
        out / "junit.xml": junit.render(record),
    }
    for entry in record["implementations"]:
        for finding in entry["findings"]:
            if "case" in finding:
                texts[out / finding["case_file"]] = finding["case"]
            if "test_file" in finding:
                name = Path(finding["test_file"]).name
                texts[out / counterexamples_of(entry["name"]) / name] = finding["test"]
    for path, text in texts.items():
        write_text(path, text, overwrite=True)
    if record["guarantee"]:  # Only a whole run shows that a counterexample is out of date.
        for entry in record["implementations"]:
            _remove_stale(out / counterexamples_of(entry["name"]), set(texts))


def _remove_stale(folder: Path, current: set[Path]) -> None:
    """Remove the counterexamples of earlier runs, and leave any file that a user put there."""
    try:
        for path in set(filter(Path.is_file, folder.glob("*.*"))) - current:
            if WRITTEN_BY_A_RUN in path.read_text(encoding="utf-8", errors="replace"):
                path.unlink()
    except OSError as error:
        raise InputError(folder, None, f"cannot be tidied: {error.strerror}") from None
