"""What every reading of a table's columns gives: texts with their columns, and then cells."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.text_tables.fields import LineField, fields_of
from kmcheck.reading.printed.text_tables.pasted_lines import PastedLine

# So many rows show what a column holds.
_ROWS_SAMPLED = 20


class ColumnExtent(NamedTuple):
    """Where a column starts and ends in its lines."""

    start: int
    end: int

    def overlap(self, field: LineField) -> int:
        """Count the characters that a field shares with it. A gap between them counts as minus."""
        return min(field.end, self.end) - max(field.start, self.start)


class PlacedText(NamedTuple):
    """A heading or a cell, with the columns that it stands in."""

    text: str
    column: int
    span: int = 1
    doubt: str | None = None  # Why its column is not certain.

    @property
    def columns(self) -> range:
        return range(self.column, self.column + self.span)

    def as_cell(self, line: PastedLine, row: int, indent: float = 0) -> Cell:
        place = replace(line.place, column=self.column + 1)
        return Cell(self.text, place, row, self.column, 1, self.span, indent, doubt=self.doubt)


@dataclass(frozen=True)
class PlacedRows:
    """One reading of the rows of a table. It has `extents` if they stand in columns."""

    rows: list[list[PlacedText]]
    width: int
    extents: Sequence[ColumnExtent] = ()

    @cached_property
    def _samples(self) -> list[list[str]]:
        samples: list[list[str]] = [[] for _ in range(self.width)]
        for row in self.rows[:_ROWS_SAMPLED]:
            for placed in row:
                if placed.span == 1 and not placed.doubt:
                    samples[placed.column].append(placed.text)
        return samples

    def holds_words(self, column: int) -> bool:
        texts = self._samples[column]
        return bool(texts) and not any(map(is_result, texts))

    def holds_brackets(self, column: int) -> bool:
        """Whether it holds only the rest of the column before, such as "(65.0)" or "*"."""
        texts = self._samples[column]
        return bool(texts) and all(text[0] in "([*+" for text in texts)

    def holds_two_columns(self, column: int) -> bool:
        """Whether its cells are a result and a name each, as "0.505 arm=A" is."""
        rows = [fields for text in self._samples[column] if (fields := fields_of(text))]
        return bool(rows) and all(
            first.is_value and "." in first.text and any(read_label(f.text).name for f in rest)
            for first, *rest in rows
        )

    @property
    def has_numbered_labels_parted(self) -> bool:
        """Whether its first two columns are the halves of labels such as "Stage 1", "Stage 2"."""
        names, numbers = self._samples[0], self._samples[min(1, self.width - 1)]
        is_one_name = len(names) > 1 and len(set(names)) == 1 and self.holds_words(0)
        return is_one_name and all(text.isdecimal() and len(text) == 1 for text in numbers)

    def holds_results(self, column: int) -> bool:
        is_filled = bool(self._samples[column])
        return is_filled and not self.holds_words(column) and not self.holds_brackets(column)


def in_order(texts: Iterable[str], first: int = 0) -> list[PlacedText]:
    """Place texts side by side."""
    return [PlacedText(text, column) for column, text in enumerate(texts, first)]


def usual_width(rows: Sequence[Sequence[LineField]]) -> int:
    """Return how many cells a full row has.

    In a listing, the one row with a number more than the others is damaged, as by "0 .656".
    """
    counts = Counter(map(len, rows))
    widest = max(counts)
    is_lone = counts[widest] == 1 and counts[widest - 1] > 1
    return widest - 1 if is_lone and all(row[0].is_value for row in rows) else widest
