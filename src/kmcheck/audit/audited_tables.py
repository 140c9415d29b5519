"""Set out what was found of a table: its cells with their names, its findings and its own text."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from kmcheck.audit import names
from kmcheck.audit.findings import findings_of
from kmcheck.audit.judge import CellVerdict, TableOutcome
from kmcheck.model.audited import AuditedCell, AuditedTable, NumberSpan, PrintedPiece, UnreadNumber
from kmcheck.model.case import PrintedTable
from kmcheck.model.claims import Claim
from kmcheck.model.place import Place
from kmcheck.model.quantities import DRAWN
from kmcheck.model.text import show
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.passage import Passage, Unread


def audited_table(
    file: str, table: PrintedTable, outcome: TableOutcome, named: Sequence[tuple[str, str]] = ()
) -> AuditedTable:
    """Join a table's claims to their verdicts.

    `named` gives each claim's row and column, where its file has names of its own.
    """
    places = dict(zip(table.claims, named or names.rows_and_columns(table.claims), strict=True))
    cells = []
    for claim in table.claims:
        verdict = outcome.verdicts[claim]
        cell = _audited_cell(claim, verdict, *places[claim])
        if source := verdict.follows_from:
            row, column = places[source]
            reason = f"follows from the {names.in_words(source)}"
            cell = replace(cell, follows_from=f"{column} at {row}", reason=reason)
        cells.append(cell)
    return AuditedTable(
        file=file,
        title=table.title,
        kind=outcome.kind or names.kind_of(table.claims, is_text=table.is_text),
        cells=tuple(cells),
        notes=tuple(dict.fromkeys(outcome.notes)),
        basis=outcome.basis,
        methods=tuple(outcome.methods),
        inferred=outcome.inferred,
        diagnosis=outcome.diagnosis,
        findings=findings_of(table.claims, outcome),
        unread=tuple(UnreadNumber(text, "") for text in table.unread),
    )


def _audited_cell(claim: Claim, verdict: CellVerdict, row: str, column: str) -> AuditedCell:
    exact = verdict.exact
    fraction = show(exact, fractions=True) if isinstance(exact, Fraction) else ""
    differs = verdict.state == "recomputed" and verdict.verdict != "reproduced"
    is_drawn = claim.measure in DRAWN
    return AuditedCell(
        row=row,
        column=column,
        printed=claim.printed.text,
        exact=None if exact is None else float(exact),
        verdict=verdict.verdict,
        reason=verdict.reason,
        place=str(claim.place),
        fraction=fraction if "/" in fraction else None,
        query=verdict.query,
        state=verdict.state,
        name=names.in_words(claim),
        should_be=claim.printed.like(exact, cut_off=verdict.cut_off)
        if differs and not is_drawn
        else None,
        claim=claim,
    )


def with_source(table: AuditedTable, passage: Passage) -> AuditedTable:
    """Add the user's own table or paragraph, with the place of each number in it."""
    spans: dict[Place, list[NumberSpan]] = defaultdict(list)
    read = [(claim.place, index) for index, claim in enumerate(passage.claims)]
    unread = [(number.place, None) for number in passage.unread]
    for place, index in [*read, *unread]:
        if place.span:
            spans[replace(place, span=None)].append(NumberSpan(*place.span, index))
    source = passage.source
    if isinstance(source, Paragraph):
        every_span = [span for found in spans.values() for span in found]
        pieces = [PrintedPiece(source.text, marks=_in_order(every_span))]
    else:
        pieces = [
            PrintedPiece(
                cell.text,
                cell.row,
                cell.column,
                cell.row_span,
                cell.column_span,
                cell.indent,
                _in_order(spans[replace(cell.place, span=None)]),
            )
            for cell in source.cells
        ]
    return replace(
        table,
        section=source.section if isinstance(source, Paragraph) else None,
        notes=(*passage.notes, *table.notes),
        unread=tuple(map(unread_number, passage.unread)),
        as_printed=tuple(pieces),
        picture=passage.picture,
    )


def unread_number(unread: Unread) -> UnreadNumber:
    return UnreadNumber(unread.text, str(unread.place), unread.place.line, unread.why)


def _in_order(spans: list[NumberSpan]) -> tuple[NumberSpan, ...]:
    return tuple(sorted(spans, key=lambda span: span.start))
