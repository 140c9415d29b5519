"""Lay the traced curves over each figure, and mark the place of each finding, for the page."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from kmcheck.audit.job import Audit
from kmcheck.model.audited import AuditedCell, AuditedTable
from kmcheck.model.figures import CurvePoint, FigurePicture
from kmcheck.model.findings import Finding, FindingKind
from kmcheck.report.audit.record_types import FindingJson


class TracedOverlay(NamedTuple):
    """One curve as it was read, in the picture's points. `mark` names its verdict."""

    name: str
    mark: str
    line: str
    limits: list[str]
    marks: list[tuple[float, float]]


class FindingRing(NamedTuple):
    x: float
    y: float
    mark: str
    message: str


class FigureOverlay(NamedTuple):
    picture: FigurePicture
    curves: list[TracedOverlay]
    rings: list[FindingRing]


def figure_overlays(audit: Audit, findings: Sequence[FindingJson]) -> dict[int, FigureOverlay]:
    """Return the overlay of each figure, by its index among the record's tables."""
    tables = [table for file in audit.files for table in file.tables]
    cells = [cell for table in tables for cell in table.cells]
    messages = {cells[found["cells"][0]].claim: found["message"] for found in findings}
    worded = {
        finding: messages.get(finding.claims[0], "")
        for table in tables
        for finding in table.findings
    }
    return {
        index: FigureOverlay(
            table.picture,
            list(_curves(table, table.picture)),
            list(_rings(table, table.picture, worded)),
        )
        for index, table in enumerate(tables)
        if table.picture
    }


def _mark(cell: AuditedCell) -> str:
    if cell.verdict != "unchecked":
        return cell.verdict
    return "query" if cell.query else "unchecked"


def _curves(table: AuditedTable, picture: FigurePicture) -> Iterator[TracedOverlay]:
    def line(points: Sequence[CurvePoint]) -> str:
        return " ".join("{:.2f},{:.2f}".format(*picture.position(*point)) for point in points)

    for cell in table.cells:
        if drawn := cell.claim and cell.claim.drawn:
            marks = (
                picture.position(mark.latest, drawn.level_at(mark.latest)) for mark in drawn.marks
            )
            yield TracedOverlay(
                cell.name,
                _mark(cell),
                line(drawn.points),
                [line(limit) for limit in (drawn.lower, drawn.upper) if limit],
                [(round(x, 1), round(y, 1)) for x, y in marks],
            )


def _rings(
    table: AuditedTable, picture: FigurePicture, findings: dict[Finding, str]
) -> Iterator[FindingRing]:
    """Ring the point of the curve that a finding speaks of, and the numbers that it blames."""
    own = {cell.claim for cell in table.cells}
    for finding, message in findings.items():
        claims = [claim for claim in finding.claims if claim in own]
        places = [picture.cells.get(replace(claim.place, span=None)) for claim in claims]
        if claims and finding.drawn_at:
            places.append(picture.position(*finding.drawn_at))
        mark = "query" if finding.kind is FindingKind.QUERY else "mismatch"
        for x, y in dict.fromkeys(filter(None, places)):
            yield FindingRing(round(x, 1), round(y, 1), mark, message)
