"""Write the files of an audit: its record, and the tables and pages of many."""

import hashlib
import json
import os
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path

from kmcheck.audit.job import Audit
from kmcheck.model.files import write_text
from kmcheck.report.audit.record_types import AuditRecord
from kmcheck.report.shared.escape import csv_text

LONGEST_NAME = 60


def audit_json(record: Mapping[str, object]) -> str:
    return json.dumps(record, indent=1, allow_nan=False) + "\n"


def write_audit(audit: Audit, record: AuditRecord, folder: Path) -> None:
    from kmcheck.report.audit import markdown, page  # Jinja is slow to import.

    views = {
        "json": audit_json(record),
        "md": markdown.audit_markdown(record),
        "html": page.render(record, audit),
    }
    for suffix, text in views.items():
        write_text(folder / f"audit.{suffix}", text, overwrite=True)


def csv_lines(rows: Iterable[Sequence[object]], header: Sequence[str] = ()) -> str:
    """Return rows as CSV in which no field is a formula. None is an empty field."""
    lines = [",".join("" if cell is None else csv_text(str(cell)) for cell in row) for row in rows]
    if header:
        # Without a byte-order mark, Excel on Windows would not take the file for UTF-8.
        lines.insert(0, ("\ufeff" if os.name == "nt" else "") + ",".join(header))
    return "".join(f"{line}\n" for line in lines)


def page_name(label: str, identity: object) -> str:
    """Return a name that is safe on any file system, the same in every run, and no other page's."""
    name = re.sub(r"[^A-Za-z0-9]+", "-", label).strip("-")[:LONGEST_NAME] or "page"
    return f"{name}-{hashlib.sha256(ascii(identity).encode()).hexdigest()[:8]}"


def is_of_earlier_run(file: Path, folder: Path | None, names: Collection[str], pages: str) -> bool:
    """Tell the files that a run over many wrote into `folder`, which may lie among its inputs."""
    if folder is None:
        return False
    if file.name in names:
        return file.parent.resolve() == folder.resolve()
    return is_page_name(file.name) and file.parent.resolve() == (folder / pages).resolve()


def is_page_name(name: str) -> bool:
    return bool(re.fullmatch(r".*-[0-9a-f]{8}\.html", name))
