"""Find where each table starts and ends, among lines whose cells only spaces part.

The lines are taken one by one. Those that are no rows wait for the next row, which makes of them
its header, or headings between the rows of the open table, or running text.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.document import Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import is_omission
from kmcheck.reading.printed.tables.meaning.relevance import is_telling
from kmcheck.reading.printed.text_tables.fields import chunks_of, fields_of, values_at_end
from kmcheck.reading.printed.text_tables.headings import headings_of, is_known_header
from kmcheck.reading.printed.text_tables.layout import SpacedTable, laid_out
from kmcheck.reading.printed.text_tables.line_kinds import (
    MOST_WORDS_IN_LABEL,
    has_label,
    is_caption,
    is_furniture,
    is_plainly_a_row,
    is_scale,
    may_be_row,
    may_head_rows,
)
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine
from kmcheck.reading.shared.numerals import find_numerals

# An endpoint, a subgroup, a statistic and a time may each head the same row.
_MOST_HEADINGS_ABOVE_A_ROW = 4
# So far above a row its header is looked for, blank and ruled lines included.
_MOST_LINES_TO_HEADER = 16
_MOST_LINES_IN_HEADER = 12
_MOST_WORDS_IN_SPANNER = 6
# A line that starts further left is over the labels, and not over the results.
_NARROWEST_LABEL_COLUMN = 3


def with_spaced_tables(pieces: Iterable[Grid | PastedLine]) -> Iterator[Grid | PastedLine]:
    """Yield a grid in place of the lines of each table, and all else as it comes."""
    finder = _TableFinder()
    for piece in pieces:
        if isinstance(piece, Grid):
            yield from finder.close(finder.waiting)
            yield piece
        else:
            yield from finder.take(piece)
    yield from finder.close(finder.waiting)


@dataclass
class _TableFinder:
    table: SpacedTable | None = None  # The open one.
    waiting: list[PastedLine] = field(default_factory=list)  # The lines since its last row.
    strays: list[PastedLine] = field(default_factory=list)  # Among its rows, such as a page number.

    def take(self, line: PastedLine) -> Iterator[Grid | PastedLine]:
        if not may_be_row(line):
            self.waiting.append(line)
            return
        header = _header_among(self.waiting, line, is_after_a_table=self.table is not None)
        if is_scale(line) and self._scale_is_a_header(line, header):
            self.waiting.append(line)
        elif header:
            yield from self._open(header, line)
        elif self.table and (kept := _lines_kept(self.table, self.waiting, line)) is not None:
            self.strays += [other for other in self.waiting if other not in kept]
            self.table.body += [*kept, line]
            self.table.rows.append(line)
            self.waiting = []
        elif is_plainly_a_row(line):
            # With no header, a line such as "Median (95% CI)" above may say what the row holds.
            is_headed = bool(self.waiting) and _names_a_statistic(self.waiting[-1])
            start = len(self.waiting) - is_headed
            yield from self._open(range(start, start), line)
        else:
            self.waiting.append(line)

    def _open(self, header: range, row: PastedLine) -> Iterator[Grid | PastedLine]:
        lines = self.waiting
        yield from self.close(lines[: header.start])
        body = [*lines[header.stop :], row]
        self.table = SpacedTable(lines[header.start : header.stop], body, [row])

    def close(self, after: list[PastedLine]) -> Iterator[Grid | PastedLine]:
        """Yield the open table, and the lines after it that belong to no other."""
        if self.table:
            yield from laid_out(self.table)
        yield from (*self.strays, *after)
        self.table, self.waiting, self.strays = None, [], []

    def _scale_is_a_header(self, scale: PastedLine, header: range | None) -> bool:
        """Whether rising numbers, as "0  6  12", head the rows below, and are no row themselves."""
        if header:  # Only a spanner, such as "Months since randomisation", stands above a scale.
            above = self.waiting[header.stop - 1]
            is_spanner = len(chunks_of(above.text)) == 1 and len(fields_of(scale.text)) > 2
            return is_spanner and not is_scale(above) and not is_known_header(above.text)
        if not self.table:
            return True
        if not self.table.header:
            return False
        follows_a_label = not fields_of(self.table.rows[-1].text)[0].is_value
        follows_a_break = any(line.stands_alone for line in self.waiting)
        if is_scale(self.table.header[-1]) and (follows_a_label or follows_a_break):
            return True  # The next of several such tables, as in R's quantile().
        return bool(self.waiting) and follows_a_label and not fields_of(scale.text)[0].is_value


def _names_a_statistic(line: PastedLine) -> bool:
    return not line.stands_alone and bool(read_label(line.text).items)


def _interrupts(line: PastedLine) -> bool:
    """Whether no table runs on past this line, as it may past "arm=B"."""
    return line.stands_alone and not dialects.group_heading(line.text)


def _lines_kept(
    table: SpacedTable, between: list[PastedLine], row: PastedLine
) -> list[PastedLine] | None:
    """Return which lines between the table and this row are of the table. None if the row isn't."""
    if any(map(_interrupts, between)):
        return None
    last = table.rows[-1]
    if has_label(last) or values_at_end(fields_of(last.text)) < 2 or _is_total(row, last):
        kept = _kept_among_labelled_rows(last, between, row)
        return _kept_around_remarks(table, between, row) if kept is None else kept
    if has_label(row) and any(map(has_label, table.rows)):  # The last was "1", under "ECOG".
        return _kept_among_labelled_rows(last, between, row)
    return _kept_in_a_listing(last, between, row)


def _is_total(row: PastedLine, last: PastedLine) -> bool:
    """Whether it is the "Total" under rows whose groups are numbers."""
    label, *values = fields_of(row.text)
    is_as_wide = len(values) == len(fields_of(last.text)) - 1
    return not label.is_value and is_as_wide and read_label(label.text).is_everyone


def _kept_in_a_listing(
    last: PastedLine, between: list[PastedLine], row: PastedLine
) -> list[PastedLine] | None:
    """A listing runs on past anything, such as a page's titles, if the next row is like its own."""
    texts = [line for line in between if not line.is_empty]
    fields, last_fields = fields_of(row.text), fields_of(last.text)
    if values_at_end(fields) < 2 or (texts and len(fields) != len(last_fields)):
        return None
    if between and has_label(row):
        return None
    kept = [line for line in texts if is_omission(line.text) or dialects.group_heading(line.text)]
    starts_again = _first_number(row) <= _first_number(last)
    if starts_again and texts and not kept and may_head_rows(texts[-1]):
        return texts[-1:]  # Stata names the next group in a line of its own.
    return kept


def _first_number(line: PastedLine) -> float:
    numerals = find_numerals(fields_of(line.text)[0].text)
    return float(numerals[0].printed().value or 0) if numerals else 0


def _kept_among_labelled_rows(
    last: PastedLine, between: list[PastedLine], row: PastedLine
) -> list[PastedLine] | None:
    """Only headings stand between the rows of a report's table, unless a page ends there."""
    fields = fields_of(row.text)
    is_like_the_last = len(fields) == len(fields_of(last.text)) and not is_plainly_a_row(last)
    follows_at_once = not between and (values_at_end(fields) > 1 or not is_plainly_a_row(last))
    if not (is_plainly_a_row(row) or is_like_the_last or follows_at_once):
        return None
    is_on_a_new_page = row.place.page != last.place.page
    kept = [line for line in between if line.is_empty or may_head_rows(line)]
    most = _MOST_HEADINGS_ABOVE_A_ROW * (2 if is_on_a_new_page else 1)
    if sum(not line.is_empty for line in between) > most:
        return None
    return kept if len(kept) == len(between) or is_on_a_new_page else None


def _kept_around_remarks(
    table: SpacedTable, between: list[PastedLine], row: PastedLine
) -> list[PastedLine] | None:
    """A sentence among the rows does not end a table, if the next row stands in its columns.

    It is left out, and becomes one of the table's notes.
    """
    texts = [line for line in between if not line.is_empty]
    if not (table.header and is_plainly_a_row(row)) or len(texts) > _MOST_HEADINGS_ABOVE_A_ROW:
        return None
    if any(line.is_title or is_caption(line) for line in texts):
        return None
    above = [cell for other in table.rows for cell in chunks_of(other.text)[1:]]
    results = chunks_of(row.text)[1:]
    if results and all(any(a.start < r.end and r.start < a.end for a in above) for r in results):
        return [line for line in between if line.is_empty or may_head_rows(line)]
    return None


def _header_among(
    lines: list[PastedLine], row: PastedLine, *, is_after_a_table: bool
) -> range | None:
    """Return which of the lines above a row are its header. Headings of rows may stand between."""
    # Close under a row, one indented phrase is the rest of its cell or a heading of rows.
    is_close_to_a_row = is_after_a_table and len(lines) <= 2
    headings = 0
    for index in reversed(range(len(lines))[-_MOST_LINES_TO_HEADER:]):
        line = lines[index]
        if line.is_empty:
            continue
        if _interrupts(line):
            break
        if _heads_columns(line, row, is_close_to_a_row=is_close_to_a_row):
            return range(_top_of_header(lines, index, row), index + 1)
        headings += 1
        if headings > _MOST_HEADINGS_ABOVE_A_ROW or not may_head_rows(line):
            break
    return None


def _heads_columns(line: PastedLine, row: PastedLine, *, is_close_to_a_row: bool) -> bool:
    """Whether a line can be the lowest of a header over this row."""
    if line.stands_alone or is_omission(line.text) or is_furniture(line):
        return False
    chunks, fields = chunks_of(line.text), fields_of(row.text)
    if not chunks:
        return False
    if is_scale(line):
        may_be_a_page_number = values_at_end(fields_of(line.text)) == 1
        values = values_at_end(fields)
        return 1 <= values <= 3 if may_be_a_page_number else values > 1
    if len(chunks) > 1 and is_plainly_a_row(row):  # "Drug    Placebo"
        return all(len(chunk.text.split()) <= 3 * MOST_WORDS_IN_LABEL for chunk in chunks)
    if len(headings_of(line.text)) == 1 and len(fields) == 2 and _heads_one_column(line, row):
        return True
    if len(chunks) == 1 and len(fields) > 1 and _stands_over_results(line, row):
        names_columns = is_known_header(line.text) or line.text.strip() in ("p", "Pr(>|z|)")
        if is_plainly_a_row(row) and (names_columns or not is_close_to_a_row):
            return True
    results = chunks_of(row.text)[1:]
    if is_close_to_a_row and has_label(row) and results and len(line.text) < results[0].start:
        return False  # "Follow-up, reverse Kaplan-Meier (months)" lies wholly among the labels.
    ends_before_the_results = len(chunks) == 1 and len(line.text) < fields[-1].start
    if has_label(row) and is_plainly_a_row(row) and ends_before_the_results:
        # "Median (95% CI)" heads the rows below it. "n events median" has lost its indent.
        return (
            is_known_header(line.text) and len(headings_of(line.text)) >= values_at_end(fields) > 2
        )
    return is_known_header(line.text) and sum(field.is_value for field in fields) > 1


def _heads_one_column(line: PastedLine, row: PastedLine) -> bool:
    """Whether it is such as "KM_estimate" above times and rates, or "p" where R has wrapped."""
    label = read_label(line.text)
    if {"survival", "cumulative_hazard"} & {*label.statistics} and len(line.text.split()) == 1:
        return values_at_end(fields_of(row.text)) == 2
    is_a_part = bool(label.parts) and not label.statistics and not label.name
    return is_a_part and (len(line.text) == len(row.text) or line.text[0].isdecimal())


def _stands_over_results(line: PastedLine, row: PastedLine) -> bool:
    """Whether a line starts right of the labels, or after the bar that Stata sets them off by."""
    labels_end = max(fields_of(row.text)[0].end, _NARROWEST_LABEL_COLUMN)
    return line.text.startswith("|") or chunks_of(line.text)[0].start >= labels_end


def _top_of_header(lines: list[PastedLine], lowest: int, row: PastedLine) -> int:
    """A header goes up to a blank line, a title, or a rule as wide as the table."""
    top = lowest
    for index in reversed(range(lowest)[-_MOST_LINES_IN_HEADER:]):
        line = lines[index]
        if line.is_rule and line.indent >= row.indent + _NARROWEST_LABEL_COLUMN:
            continue  # It underlines a spanner.
        if line.is_empty or line.stands_alone or is_furniture(line):
            break
        if len(chunks_of(line.text)) == 1 and not _is_spanner(line, row):
            break
        top = index
    return top


def _is_spanner(line: PastedLine, row: PastedLine) -> bool:
    """Whether one phrase heads some columns, as the title "Survival Estimates" does not."""
    words, label = len(line.text.split()), read_label(line.text)
    is_title = words > 2 and is_telling(label) and "estimate" in label.parts
    return _stands_over_results(line, row) and words <= _MOST_WORDS_IN_SPANNER and not is_title
