"""Write an audit's record into a folder, as JSON, as Markdown and as a page."""

import json
from pathlib import Path

from kmcheck.model.files import write_text
from kmcheck.report.audit.record_types import AuditRecord


def audit_json(record: AuditRecord) -> str:
    return json.dumps(record, indent=1, allow_nan=False) + "\n"


def write_audit(record: AuditRecord, folder: Path) -> None:
    from kmcheck.report.audit import markdown, page  # Jinja is slow to import.

    views = {
        "json": audit_json(record),
        "md": markdown.audit_markdown(record),
        "html": page.render(record),
    }
    for suffix, text in views.items():
        write_text(folder / f"audit.{suffix}", text, overwrite=True)
