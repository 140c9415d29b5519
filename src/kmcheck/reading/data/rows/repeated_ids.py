"""Find subjects who have several rows, without holding all ids in memory.

A first pass finds the ids that may be repeated, by their hashes. Their rows are then looked at:
start–stop rows may follow one another, but rows that overlap count a subject twice.
"""

from array import array
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from tempfile import SpooledTemporaryFile
from typing import BinaryIO, NamedTuple, cast

from kmcheck.model.table import rows_of
from kmcheck.reading.data import column_names
from kmcheck.reading.data.cells.status_codes import are_flags
from kmcheck.reading.data.cells.text import DataCell, code_of, missing_texts, text_of
from kmcheck.reading.data.columns.roles import ColumnLayout
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.data.dataset import DataTime
from kmcheck.reading.data.formats.sheet import CellBlock
from kmcheck.reading.data.rows.row_validation import ValidRows
from kmcheck.reading.shared.refusal import Refusal

_MOST_COLUMNS = 3  # That are watched for repeats.
_ROWS_OF_A_STUDY = 4  # A `study_id` with so many rows for each value names studies, not subjects.
_NO_ID = missing_texts(())
_RUN = 100_000  # Hashes held before they are sorted and written out.
_BOUNDS = range(-(2**63), 2**63 + 1, 2**56)  # 256 ranges, each read back alone.


def id_columns(layout: ColumnLayout, survey: ColumnSurvey) -> list[int]:
    """Return the id's column, and others named like one: a plain `id` may number samples."""
    own = [layout.columns["id"]] if "id" in layout.columns else []
    if survey.choices.id or (own and layout.name("id").upper() == "USUBJID"):
        return own
    others = [
        index
        for index in (survey.named(column_names.is_id) if "id" in layout.form.takes else ())
        if index not in layout.columns.values() and _could_name_subjects(survey, index)
    ]
    if survey.choices.drop_duplicates and not own + others:
        raise Refusal("--drop-duplicates needs the subjects' ids; name them with --id COLUMN")
    return [*own, *others][:_MOST_COLUMNS]


def _could_name_subjects(survey: ColumnSurvey, column: int) -> bool:
    """Whether a column that is named like an id has values like one.

    `case` has not if it holds 0 and 1, nor `unit` if it always says days, nor `study_id` if it
    names a few pooled studies.
    """
    values, rows = len(survey.values(column)), len(survey.top.get(column, ()))
    if "study" in survey.header[column].casefold() and _ROWS_OF_A_STUDY * values <= rows:
        return False
    return values > 1 and not are_flags(survey.codes(column))


def is_id(text: str) -> bool:
    """Whether the text is an id, and not a missing value."""
    return code_of(text) not in _NO_ID


class Duplicates:
    """Leaves out rows that repeat an earlier one in their first `width` cells and in an id."""

    def __init__(self, width: int) -> None:
        self._width = width
        self._seen: set[tuple[object, ...]] = set()

    def without(self, block: CellBlock) -> CellBlock:
        """Return the block's rows that have not been seen before."""
        rows = zip(*(map(text_of, column) for column in block.columns), strict=True)
        return block.keeping([self._is_new(row) for row in rows])

    def _is_new(self, row: tuple[str, ...]) -> bool:
        cells, ids = row[: self._width], row[self._width :]
        keys = {(place, name, *cells) for place, name in enumerate(ids) if is_id(name)}
        is_new = self._seen.isdisjoint(keys)
        self._seen |= keys
        return is_new


def among(suspects: set[int], ids: Sequence[DataCell]) -> list[bool]:
    """Say of each id whether its hash is one of the suspects."""
    found = zip(hashes(ids), ids, strict=True)
    return [value in suspects and is_id(name) for value, name in found]


def only_suspects(block: CellBlock, suspects: set[int]) -> CellBlock:
    """Return the block with all other ids, which are its last column, left empty."""
    *others, ids = block.columns
    kept = [name if held else "" for name, held in zip(ids, among(suspects, ids), strict=True)]
    return block._replace(columns=[*others, kept])


def hashes(ids: Sequence[DataCell]) -> Iterator[int]:
    """Hash each id without the spaces around it."""
    trim = str.strip if set(map(type, ids)) == {str} else text_of
    return map(hash, map(trim, ids))


@contextmanager
def repeat_finder() -> Iterator["RepeatFinder"]:
    """Make a finder whose scratch file is removed when the block ends."""
    with SpooledTemporaryFile(1 << 20) as scratch:
        yield RepeatFinder(cast(BinaryIO, scratch))


class RepeatFinder:
    """Finds the hashes that occur twice, by sorting them in pieces in a scratch file.

    That takes eight bytes a row. Equal hashes are only suspects, as two ids may share one.
    """

    def __init__(self, scratch: BinaryIO) -> None:
        self._scratch = scratch
        self._held: list[int] = []
        self._runs: list[array[int]] = []  # Where each range starts in each run, in bytes.

    def add(self, ids: Sequence[DataCell]) -> None:
        self._held += hashes(ids)
        if len(self._held) >= _RUN:
            self._spill()

    def suspects(self) -> set[int]:
        """Return the hashes that occurred more than once."""
        self._spill()
        repeated: set[int] = set()
        for places in zip(*map(pairwise, self._runs), strict=True):
            found = array("q")
            for start, end in places:
                self._scratch.seek(start)
                found.frombytes(self._scratch.read(end - start))
            if len(set(found)) < len(found):
                repeated.update(value for value, count in Counter(found).items() if count > 1)
        return repeated - {hash("")}

    def _spill(self) -> None:
        """Sort the hashes that are held, and write them out as one run."""
        self._held.sort()
        start = self._scratch.tell()
        self._runs.append(array("q", (start + 8 * bisect_left(self._held, b) for b in _BOUNDS)))
        self._scratch.write(array("q", self._held))
        self._held = []


class Spell(NamedTuple):
    """One row of a subject who has several."""

    entry: DataTime
    time: DataTime
    line: int
    event: int


class Overlap(Exception):
    """Two rows of one subject cover the same time."""

    def __init__(self, name: str, *lines: int) -> None:
        super().__init__(name)
        self.name, self.first, self.second = name, min(lines), max(lines)


class Spells:
    """The rows of ids that occur more than once. They may follow one another, but not overlap."""

    def __init__(self) -> None:
        self._by_id: dict[str, list[Spell]] = defaultdict(list)

    def add(self, batch: ValidRows) -> None:
        """Take in rows with their ids. Without entry times, a second row always overlaps."""
        for row, line in zip(rows_of(batch.table), batch.lines, strict=True):
            spell = Spell(row.get("entry", 0), row.get("time", 0), line, row.get("event", 0))
            spells = self._by_id[row["id"]]
            if spells and not row.keys() >= {"entry", "time"}:
                raise Overlap(row["id"], spells[0].line, line)
            spells.append(spell)

    def continued(self) -> int:
        """Count the rows that follow another of the same subject, or raise Overlap."""
        for name, spells in self._by_id.items():
            for earlier, later in pairwise(sorted(spells)):
                if later.entry < earlier.time:
                    raise Overlap(name, earlier.line, later.line)
        return sum(len(spells) - 1 for spells in self._by_id.values())

    def followed_past_an_event(self) -> int:
        """Count the subjects who have a row after one that ends in an event."""
        earlier = (sorted(spells)[:-1] for spells in self._by_id.values())
        return sum(any(spell.event for spell in spells) for spells in earlier)
