"""Judge what was read of one paper or output."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.judge import TableOutcome
from kmcheck.audit.passages import judged
from kmcheck.audit.preparing import prepared
from kmcheck.audit.tables import audited_table, unread_number, with_source
from kmcheck.model.audited import AuditedTable, UnreadNumber
from kmcheck.model.case import PrintedTable
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.passage import Reading


@dataclass(frozen=True)
class AuditedDocument:
    printed: list[PrintedTable]
    outcomes: list[TableOutcome]
    tables: list[AuditedTable]
    elsewhere: list[UnreadNumber]


def audit_reading(
    file: str,
    reading: Reading,
    sample: Sample | None = None,
    stated: Mapping[str, Any] | None = None,
) -> AuditedDocument:
    printed = [
        PrintedTable(
            passage.title,
            prepared(passage.claims, stated),
            tuple(one.text for one in passage.unread),
            is_text=isinstance(passage.source, Paragraph),
        )
        for passage in reading.passages
    ]
    outcomes = judged(file, printed, sample)
    tables = [
        with_source(audited_table(file, table, outcome), passage)
        for table, outcome, passage in zip(printed, outcomes, reading.passages, strict=True)
    ]
    return AuditedDocument(printed, outcomes, tables, list(map(unread_number, reading.elsewhere)))
