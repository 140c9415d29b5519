"""Read one panel, a header and the rows under it, by calling each stage of the reader in turn."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from kmcheck.model.claims import Claim, Stated, Unit
from kmcheck.model.place import Place
from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.cells import contents
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label, LabelItem
from kmcheck.reading.printed.passage import Unread
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.tables.attribution.arms import TableHeading, find_arms
from kmcheck.reading.printed.tables.attribution.contrasts import contrast_finder
from kmcheck.reading.printed.tables.attribution.row_roles import rows_are_outcomes
from kmcheck.reading.printed.tables.cell_meaning import CellMeaning
from kmcheck.reading.printed.tables.claim_maker import ClaimMaker, NumberReader
from kmcheck.reading.printed.tables.meaning.headed_cells import (
    HeadedCell,
    headed_cells,
    result_numbers,
)
from kmcheck.reading.printed.tables.meaning.measures import PanelContext
from kmcheck.reading.printed.tables.meaning.placeholders import reference_cells
from kmcheck.reading.printed.tables.meaning.relevance import is_telling
from kmcheck.reading.printed.tables.meaning.scales import with_censored_ends, with_percentages
from kmcheck.reading.printed.tables.notes.directions import stated_direction
from kmcheck.reading.printed.tables.notes.footnotes import plain_marks
from kmcheck.reading.printed.tables.notes.label_numbers import label_spans
from kmcheck.reading.printed.tables.notes.sizes import (
    size_claim,
    sizes_beside_rows,
    sizes_over_columns,
)
from kmcheck.reading.printed.tables.notes.statements import (
    StatementTopic,
    TableStatements,
    read_statements,
    topics_of,
)
from kmcheck.reading.printed.tables.notes.study_facts import percentages_are_estimates
from kmcheck.reading.printed.tables.notes.titles import TableWords
from kmcheck.reading.printed.tables.structure.adjusted_effects import with_adjusted_effects
from kmcheck.reading.printed.tables.structure.bands import TablePanel
from kmcheck.reading.printed.tables.structure.causes import with_cause_after_arm, with_causes_marked
from kmcheck.reading.printed.tables.structure.columns import (
    CELLS_SAMPLED,
    TableColumn,
    find_columns,
)
from kmcheck.reading.printed.tables.structure.key_columns import complete_paths, mark_key_columns
from kmcheck.reading.printed.tables.structure.rows import PanelRows, TableRow, find_rows
from kmcheck.reading.printed.tables.structure.stacked_rows import place_in
from kmcheck.reading.shared.numerals import DecimalMark, decimal_mark

_IN_A_HEADING = "it stands in a heading"
_IN_TOTALS = "it stands in a row of totals"


@dataclass(frozen=True)
class PanelReading:
    """What was taken from one panel, and why the rest was not."""

    claims: list[Claim]
    labels: list[Place]
    reasons: list[Unread]
    statements: TableStatements
    is_telling: bool  # Its titles or headings show a survival analysis.
    has_lost_results: bool  # It promises survival results, and some numbers were not read.


def read_panel(panel: TablePanel, words: TableWords) -> PanelReading:
    """Read a panel under the titles and notes of its table."""
    headings = {" ".join(cell.text.strip("*").split()) for row in panel.header for cell in row}
    known = dialects.shown_by(headings, words.stated)
    default = words.default_meaning
    if known.either_way and not default.main:  # gtsummary heads its rates with times alone.
        default = CellMeaning((LabelItem("rate"),))

    columns, mark = find_columns(panel), _decimal_mark(panel)
    mark_key_columns(columns)
    complete_paths(columns, numbers_are_shares=default.main == "quantile")
    are_outcomes = not known.model and rows_are_outcomes(columns, words.titles)
    rows = find_rows(panel.body, columns, mark, are_outcomes=are_outcomes)
    rows = replace(rows, results=_rows_as_meant(rows.results, columns, words, known))

    cells = headed_cells(rows.results, columns, default)
    references = reference_cells(cells)
    numbers = result_numbers([cell for cell in cells if cell not in references])
    fitted = {number.cell for number in numbers if number.slot} | references
    heading = TableHeading(words.titles, words.endpoint, words.group, known.model)
    layout = find_arms([cell for cell in cells if cell in fitted], references, columns, heading)

    context = PanelContext(
        frozenset(number.slot.statistic for number in numbers if number.slot),
        percentages_are_estimates(words.sentences, of_outcomes=are_outcomes),
        words.time,
    )
    reader = NumberReader(context, layout, is_titled=words.is_telling, is_model=known.model)
    meanings, reasons = reader.read(numbers)

    marked_topics: dict[str, set[StatementTopic]] = defaultdict(set)
    for number in numbers:
        marks = [*number.marks, *(mark for label in number.cell.labels for mark in label.marks)]
        for note in plain_marks(marks):
            marked_topics[note].update(
                topics_of(meanings[number].quantity) if number in meanings else ()
            )
    statements = read_statements(known, words.sentences, marked_topics)
    direction = stated_direction([sentence.text for sentence in words.sentences], layout.arms)
    contrasts = contrast_finder(numbers, references, layout, direction)

    has_marked_rows = "remaining" in context.statistics or any(
        row.is_marked for row in rows.results
    )
    maker = ClaimMaker(contrasts, statements, mark, _unit(words, columns), has_marked_rows)
    by_number = {number: maker.claim(number, meaning) for number, meaning in meanings.items()}
    claims = list(with_censored_ends(with_percentages(by_number), words.note_marked).values())
    totals = _totals_of_listing(claims)
    reasons += [Unread(claim.printed.text, claim.place, _IN_TOTALS) for claim in totals]
    claims = [claim for claim in claims if claim not in totals]
    if claims:
        sizes = [
            *sizes_over_columns(panel, columns, layout, claims),
            *sizes_beside_rows(rows, layout),
        ]
        claims += filter(None, [size_claim(cell, curve, known) for cell, curve in sizes])

    labels = {label for row in rows.results for label in row.path}
    labels |= {label for column in columns for label in column.path}
    names_a_result = any(is_telling(label) and label.statistics for label in labels)
    names_a_result = names_a_result or words.promises_results
    return PanelReading(
        claims,
        [*_labels_of_headings(panel, rows), *_labels_among_results(cells, references)],
        [*reasons, *(_whole(cell, _IN_A_HEADING) for cell in _headings(panel, rows))],
        statements,
        is_telling=words.is_telling
        or words.notes_are_telling
        or known.either_way
        or any(map(is_telling, labels)),
        has_lost_results=names_a_result and bool(reasons),
    )


def _decimal_mark(panel: TablePanel) -> DecimalMark | None:
    texts = (cell.text for row in panel.body[:CELLS_SAMPLED] for cell in row)
    return decimal_mark(value.numeral for text in texts for value in contents(text).values)


def _unit(words: TableWords, columns: Sequence[TableColumn]) -> Unit | None:
    """Return the unit of time that the titles and the key columns agree on."""
    labels = [*words.titles, *(column.heading for column in columns if column.key)]
    units = {label.unit for label in labels if label.unit}
    return units.pop() if len(units) == 1 else None


def _rows_as_meant(
    rows: list[TableRow], columns: Sequence[TableColumn], words: TableWords, known: Stated
) -> list[TableRow]:
    """Relabel the rows of those kinds of table whose labels do not mean what they say."""
    if words.rows_end_in_cause:
        return [with_cause_after_arm(row) for row in rows]
    if known.model:
        return [_as_term(row) for row in rows]
    return with_causes_marked(with_adjusted_effects(rows, columns), columns, words.default_meaning)


def _as_term(row: TableRow) -> TableRow:
    """In a model's printout, a row called "trt" or "year" is a term like any other."""
    own = row.own
    if not own or own.name or own.items or own.time or not (own.named("keys") or own.unit):
        return row
    term = Label(own.text, name=own.text)
    path = tuple(term if label is own else label for label in row.path)
    return replace(row, path=path, own=term)


def _totals_of_listing(claims: Sequence[Claim]) -> set[Claim]:
    """Return the claims of one last row "Total" under the rows of arms. It is no pooled curve."""
    listed = [claim for claim in claims if claim.key.row is not None]
    pooled = [claim for claim in listed if claim.curve.arm is None]
    is_last_row = len({claim.key.row for claim in pooled}) == 1 and listed[-1] in pooled
    if is_last_row and len(pooled) < len(listed) and len({claim.key.time for claim in listed}) > 1:
        return set(pooled)
    return set()


def _headings(panel: TablePanel, rows: PanelRows) -> Iterator[Cell]:
    yield from (cell for row in panel.header for cell in row)
    yield from (cell for cell, _ in rows.headings)
    yield from (cell for row in rows.results if not row.is_listed for cell in row.keys)


def _labels_of_headings(panel: TablePanel, rows: PanelRows) -> Iterator[Place]:
    """Yield the spans of the times, levels and names in the header and in the key columns."""
    listed_keys = (cell for row in rows.results if row.is_listed for cell in row.keys)
    for cell in (*panel.repeated_header, *listed_keys):
        yield place_in(cell, 0, len(cell.text))
    for cell in _headings(panel, rows):
        if not _holds_stray_results(cell):
            yield from (place_in(cell, *span) for span in label_spans(cell.text, is_heading=True))
    yield from rows.row_numbers


def _holds_stray_results(cell: Cell) -> bool:
    """Whether a heading is only numbers, as "1340 (100)" is. A range such as "0–6" is a label."""
    values = contents(cell.text).values
    is_range = (
        len(values) == 2 and values[0].bracket == values[1].bracket and values[1].joint != "/"
    )
    return (
        len(values) > 1 and not is_range and not contents(cell.text).words and is_result(cell.text)
    )


def _labels_among_results(
    cells: Sequence[HeadedCell], references: set[HeadedCell]
) -> Iterator[Place]:
    """Yield the spans of the 1 of a reference group, and of levels and marks within cells."""
    for cell in cells:
        for piece in cell.pieces:
            spans = contents(piece.text, piece.raised).label_spans
            for span in [(0, len(piece.text))] if cell in references else spans:
                yield place_in(piece, *span)


def _whole(cell: Cell, why: str) -> Unread:
    return Unread(cell.text, place_in(cell, 0, len(cell.text)), why)
