"""What was found of a table, as the record holds it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from kmcheck.audit import names
from kmcheck.audit.judge import CellVerdict, TableOutcome
from kmcheck.model.audited import AuditedCell, AuditedTable, Mark, Piece, UnreadNumber
from kmcheck.model.case import PrintedTable
from kmcheck.model.claims import Claim
from kmcheck.model.place import Place
from kmcheck.model.text import show
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.passage import Passage, Unread


def audited_table(
    file: str, table: PrintedTable, outcome: TableOutcome, named: Sequence[tuple[str, str]] = ()
) -> AuditedTable:
    """`named` gives each claim's row and column, where its file has names of its own."""
    places = dict(zip(table.claims, named or names.rows_and_columns(table.claims), strict=True))
    cells = []
    for claim in table.claims:
        verdict = outcome.verdicts[claim]
        cell = audited_cell(claim, verdict, *places[claim])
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
        diagnosis=outcome.diagnosis,
        for_authors=tuple(dict.fromkeys(outcome.for_authors)) or _for_authors(cells, outcome),
        unread=tuple(UnreadNumber(text, "") for text in table.unread),
    )


def audited_cell(claim: Claim, verdict: CellVerdict, row: str, column: str) -> AuditedCell:
    exact = verdict.exact
    fraction = show(exact, fractions=True) if isinstance(exact, Fraction) else ""
    differs = verdict.state == "recomputed" and verdict.verdict != "reproduced"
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
        should_be=claim.printed.like(exact, cut_off=verdict.cut_off) if differs else None,
    )


def _for_authors(cells: list[AuditedCell], outcome: TableOutcome) -> tuple[str, ...]:
    """One sentence about the first verdict. It asks, and accuses nobody."""
    found = [cell for cell in cells if cell.verdict == "mismatch" and not cell.follows_from]
    found += [cell for cell in cells if cell.query]
    if not found or outcome.basis == "data":
        return ()
    cell = found[0]
    why = (
        f"from them we obtain {cell.should_be}"
        if cell.should_be
        else cell.reason.removeprefix("impossible: ")
    )
    others = " The same question applies to the other entries listed." if len(found) > 1 else ""
    return (
        f"We could not reconcile the reported {cell.name}, {cell.printed}, with the other reported "
        f"figures: {why}. Could the authors check it, and state how it was calculated?{others}",
    )


def with_source(table: AuditedTable, passage: Passage) -> AuditedTable:
    """Adds the user's own table or paragraph, with the place of each number in it."""
    marks: dict[Place, list[Mark]] = defaultdict(list)
    numbered = [(claim.place, index) for index, claim in enumerate(passage.claims)]
    for place, index in [*numbered, *((one.place, None) for one in passage.unread)]:
        if place.span:
            marks[_whole(place)].append(Mark(*place.span, index))
    source = passage.source
    if isinstance(source, Paragraph):
        every = sorted((mark for found in marks.values() for mark in found), key=_start)
        pieces = [Piece(source.text, marks=tuple(every))]
    else:
        pieces = [
            Piece(
                *(cell.text, cell.row, cell.column, cell.row_span, cell.column_span, cell.indent),
                tuple(sorted(marks.get(_whole(cell.place), ()), key=_start)),
            )
            for cell in source.cells
        ]
    return replace(
        table,
        notes=(*passage.notes, *table.notes),
        unread=tuple(map(unread_number, passage.unread)),
        as_printed=tuple(pieces),
    )


def unread_number(unread: Unread) -> UnreadNumber:
    return UnreadNumber(unread.text, str(unread.place), unread.place.line, unread.why)


def _whole(place: Place) -> Place:
    return Place(place.file, place.page, place.line, place.part, place.row, place.column)


def _start(mark: Mark) -> int:
    return mark.start
