"""The files that a run leaves in its output folder."""

import json
from pathlib import Path

from kmcheck.model.errors import InputError
from kmcheck.model.files import write_text
from kmcheck.report.run import junit
from kmcheck.report.run import markdown as run_markdown
from kmcheck.report.run import page as html_run
from kmcheck.report.run.wording import Json
from kmcheck.run.record.findings import FOLDER, SOURCE, slug


def write_reports(record: Json, out: Path) -> None:
    texts = {
        "report.json": json.dumps(record, indent=1, allow_nan=False) + "\n",
        "report.md": run_markdown.render(record),
        "report.html": html_run.render(record),
        "junit.xml": junit.render(record),
    }
    for entry in record["implementations"]:
        texts |= {one["case_file"]: one["case"] for one in entry["findings"] if "case" in one}
        tested = (one for one in entry["findings"] if "test_file" in one)
        texts |= {_within(one): one["test"] for one in tested}
    for name, text in texts.items():
        write_text(out / name, text, overwrite=True)
    if record["guarantee"]:  # Only a whole run shows that a counterexample is out of date.
        for entry in record["implementations"]:
            _remove_stale(out / FOLDER / slug(entry["name"]), {out / name for name in texts})


def _within(finding: Json) -> str:
    """The test stands beside the case."""
    return str(Path(finding["case_file"]).with_name(Path(finding["test_file"]).name))


def _remove_stale(folder: Path, current: set[Path]) -> None:
    try:
        for path in {one for one in folder.glob("*.*") if one.is_file()} - current:
            if SOURCE in path.read_text(encoding="utf-8", errors="replace"):
                path.unlink()
    except OSError as error:
        raise InputError(folder, None, f"cannot be tidied: {error.strerror}") from None
