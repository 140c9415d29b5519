"""Where a table starts and ends, among lines whose cells only spaces part."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.document import Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import holds_results, is_axis, is_omission, is_result
from kmcheck.reading.printed.tables.relevance import is_telling
from kmcheck.reading.printed.text_tables.aligned import Spaced, grid_of
from kmcheck.reading.printed.text_tables.fields import chunks_of, fields_of, last_values
from kmcheck.reading.printed.text_tables.headings import is_known_header
from kmcheck.reading.printed.text_tables.lines import Text

_FURNITURE = re.compile(r"(?i)\bpage +[0-9]|^\s*(?:table|figure|listing|source|program)\b")
_COMMAND = re.compile(r" *> [a-z]\w*[ (.]")  # At R's prompt.
_MOST_HEADINGS = 4  # Between two rows.
_MOST_HEADER_LINES = 6
_LONGEST_LABEL = 14  # In words.


def with_spaced_tables(pieces: Iterable[Grid | Text]) -> Iterator[Grid | Text]:
    scanner = _Scanner()
    for piece in pieces:
        if isinstance(piece, Grid):
            yield from scanner.close(len(scanner.waiting))
            yield piece
        else:
            yield from scanner.take(piece)
    yield from scanner.close(len(scanner.waiting))


@dataclass
class _Scanner:
    table: Spaced | None = None
    waiting: list[Text] = field(default_factory=list)  # The lines since the last row.
    passed: list[Text] = field(default_factory=list)  # Those within the table that are not of it.

    def take(self, line: Text) -> Iterator[Grid | Text]:
        if line.is_empty or not _may_be_row(line) or self._is_axis(line):
            self.waiting.append(line)
            return
        start, end = _header_in(self.waiting, line, self.table)
        if start == end and self.table and self._goes_on(self.table, line):
            return
        if start < end or _is_set_apart(line):
            above = self.waiting[-1] if self.waiting else None
            if start == end and above and not above.stands_alone and read_label(above.text).items:
                start = end = (
                    end - 1
                )  # Without a header, the line above may say what the row holds.
            header, headings = self.waiting[start:end], self.waiting[end:]
            yield from self.close(start)
            self.table = Spaced(
                [one for one in header if not one.is_empty], [*headings, line], [line]
            )
        else:
            self.waiting.append(line)

    def close(self, kept: int) -> Iterator[Grid | Text]:
        if self.table:
            yield grid_of(self.table)
        yield from (*self.passed, *self.waiting[:kept])
        self.table, self.waiting, self.passed = None, [], []

    def _is_axis(self, line: Text) -> bool:
        """Whether a row of rising numbers is a header, and no row under one."""
        if not _is_axis(line):
            return False
        start, end = _header_in(self.waiting, line, self.table)
        if start < end and not _is_axis(self.waiting[end - 1]):
            return not is_known_header(self.waiting[end - 1].text) and _is_spanner(
                self.waiting[end - 1], line
            )
        if start < end:
            return False
        if not self.table:
            return True
        has_axis = bool(self.table.header) and _is_axis(self.table.header[-1])
        is_labelled = not fields_of(self.table.rows[-1].text)[0].is_value
        is_broken = any(one.stands_alone for one in self.waiting)
        return (has_axis and (is_labelled or is_broken)) or (
            bool(self.waiting)
            and is_labelled
            and bool(self.table.header)
            and not fields_of(line.text)[0].is_value
        )

    def _goes_on(self, table: Spaced, line: Text) -> bool:
        between = [one for one in self.waiting if not one.is_empty]
        last, first = fields_of(table.rows[-1].text), fields_of(line.text)
        if any(one.stands_alone and not dialects.group_heading(one.text) for one in between):
            return False
        if any(_COMMAND.match(one.text) for one in between):
            return False
        if last[0].is_value and last_values(last) > 1 and not _is_labelled(table.rows[-1]):
            if last_values(first) < 2 or (between and len(first) != len(last)):
                return False
            if self.waiting and _is_labelled(line):
                return False
            restarts = _number(first[0].text) <= _number(last[0].text)
            kept = [one for one in between if is_omission(one.text)]
            kept += [one for one in between[-1:] if restarts and _is_heading(one) and not kept]
            kept += [one for one in between if dialects.group_heading(one.text) and one not in kept]
        else:
            is_spaced = _is_set_apart(line) or (not self.waiting and last_values(first) > 1)
            is_spaced = is_spaced or (len(first) == len(last) and not _is_set_apart(table.rows[-1]))
            new_page = line.place.page != table.rows[-1].place.page
            kept = [one for one in self.waiting if one.is_empty or _is_heading(one)]
            if not is_spaced or len(between) > _MOST_HEADINGS * (1 + new_page):
                return False
            if len(kept) < len(self.waiting) and not new_page:
                return False
        self.passed += [one for one in between if one not in kept]
        table.body += [*kept, line]
        table.rows.append(line)
        self.waiting = []
        return True


def _number(text: str) -> float:
    found = re.search(r"[0-9]+\.?[0-9]*", text)
    return float(found[0]) if found else 0


def _is_labelled(line: Text) -> bool:
    fields = fields_of(line.text)
    return not all(one.is_value for one in fields[:2]) or fields[0].text[0] == "("


def _may_be_row(line: Text) -> bool:
    if len(line.text) > dialects.LONGEST_LINE or not re.search(
        r"[0-9]|\bN(?:[AER]|aN)\b|[Nn]ot ", line.text
    ):
        return False
    fields = fields_of(line.text)
    values = last_values(fields)
    if values == len(fields) > 1:
        return not is_omission(line.text)
    if line.stands_alone or _FURNITURE.search(line.text):
        return False
    is_short = len(line.text.split()) - values <= _LONGEST_LABEL and not line.text.endswith(
        tuple(f"{n}." for n in ")%0123456789")
    )
    return _is_set_apart(line) or (
        values > 0 and len(fields) > 1 and is_short and not is_known_header(line.text)
    )


def _is_set_apart(line: Text) -> bool:
    """Whether wide gaps show it to be a row, whatever stands above it."""
    chunks = [one.text for one in chunks_of(line.text)]
    if len(chunks) == 1:
        return line.text.startswith("    ") and is_result(chunks[0]) and chunks[0][0] in "(["
    label, others = ("", chunks) if is_result(chunks[0]) else (chunks[0], chunks[1:])
    is_prose = any(len(text.split()) > _LONGEST_LABEL for text in chunks)
    return not is_prose and holds_results(label, others)


def _is_axis(line: Text) -> bool:
    fields = fields_of(line.text)
    values = last_values(fields)
    label = line.text[: fields[-values].start].strip() if values else ""
    return values > 0 and is_axis(label, [one.text for one in fields[-values:]])


def _is_spanner(line: Text, axis: Text) -> bool:
    return len(chunks_of(line.text)) == 1 and len(fields_of(axis.text)) > 2


def _is_heading(line: Text) -> bool:
    text = line.text.strip()
    is_sentence = len(text.split()) > _LONGEST_LABEL or (text.endswith(".") and " " in text)
    return not is_sentence and not _FURNITURE.search(text) and not line.is_title


def _header_in(lines: list[Text], row: Text, table: Spaced | None) -> tuple[int, int]:
    """The lines that are the header of this row. Headings of rows may stand between them."""
    skipped = 0
    for end in range(len(lines), max(len(lines) - 4 * _MOST_HEADINGS, 0), -1):
        line = lines[end - 1]
        if line.is_empty:
            continue
        if line.stands_alone and not dialects.group_heading(line.text):
            break
        if _heads(line, row, is_first=table is None or len(lines) > 2):
            return _top(lines, end - 1, row), end
        skipped += 1
        if skipped > _MOST_HEADINGS or not _is_heading(line):
            break
    return len(lines), len(lines)


def _heads(line: Text, row: Text, *, is_first: bool) -> bool:
    """Whether a line can be the lowest of a header over this row."""
    if line.stands_alone or is_omission(line.text) or _FURNITURE.search(line.text):
        return False
    chunks, fields = chunks_of(line.text), fields_of(row.text)
    if _is_axis(line):
        is_alone = last_values(fields_of(line.text)) == 1  # It may be the number of a page.
        return last_values(fields) in (1, 2, 3) if is_alone else last_values(fields) > 1
    if len(chunks) > 1 and _is_set_apart(row):
        return all(len(one.text.split()) <= 3 * _LONGEST_LABEL for one in chunks)
    if len(chunks) == 1 and len(fields) > 1 and chunks[0].start >= max(fields[0].end, 3):
        names_columns = is_known_header(line.text) or line.text.strip() in ("p", "Pr(>|z|)")
        return (is_first or names_columns) and _is_set_apart(row)
    if len(line.text.split()) == 1 and last_values(fields) == len(fields) == 2:
        return "survival" in read_label(line.text).statistics  # A series, with times as its index.
    is_index = read_label(line.text).named("keys") and len(line.text.split()) == 1
    has_label = (
        _is_labelled(row)
        and _is_set_apart(row)
        and len(chunks) == 1
        and len(line.text) < fields[-1].start
    )
    return (
        not is_index
        and not has_label
        and is_known_header(line.text)
        and sum(one.is_value for one in fields) > 1
    )


def _top(lines: list[Text], lowest: int, row: Text) -> int:
    """A header goes up to a blank line, a title, or a rule as wide as the table."""
    top, fields = lowest, fields_of(row.text)
    for index in range(lowest - 1, max(lowest - 2 * _MOST_HEADER_LINES, -1), -1):
        line = lines[index]
        if line.is_rule and line.text.startswith(" " * (fields[0].start + 3)):
            continue
        if line.is_empty or line.stands_alone or _FURNITURE.search(line.text):
            break
        chunks = chunks_of(line.text)
        is_spanner = chunks[0].start >= max(fields[0].end, 3) and len(line.text.split()) <= 6
        is_title = (
            len(chunks) == 1 and len(line.text.split()) > 2 and is_telling(read_label(line.text))
        )
        if len(chunks) == 1 and (
            not is_spanner or (is_title and "estimate" in read_label(line.text).parts)
        ):
            break
        top = index
    return top
