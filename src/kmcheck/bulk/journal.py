"""Keep the rows of a screening as they finish, so that an interrupted one can go on."""

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from kmcheck.model.errors import InputError
from kmcheck.model.files import refuse_existing, write_text
from kmcheck.report.audit.screening import TABLE, PaperRow, papers_csv

JOURNAL = ".unfinished.jsonl"


class ScreenedPart(NamedTuple):
    """The rows of one file, or of one batch of the papers of an export."""

    file: str
    stamp: str  # Changes with the file, the options and kmcheck's version.
    number: int
    parts: int  # Of the whole file.
    rows: list[PaperRow]
    strict_failures: int = 0


class ScreeningJournal:
    """While a screening runs, papers.csv grows row by row, and a hidden file says what is done."""

    def __init__(self, folder: Path, *, overwrite: bool) -> None:
        self._table, self._file = folder / TABLE, folder / JOURNAL
        self.earlier: list[ScreenedPart] = []
        if self._file.exists() and not overwrite:
            with suppress(ValueError, TypeError):  # A power cut may leave half a last line.
                for line in self._file.read_text(encoding="utf-8").splitlines():
                    part = ScreenedPart(*json.loads(line))
                    self.earlier.append(part._replace(rows=[PaperRow(*row) for row in part.rows]))
        elif not overwrite:
            refuse_existing(self._table)

    def start(self, kept: list[ScreenedPart]) -> None:
        write_text(self._file, "".join(map(_line, kept)), overwrite=True)
        self._write_table(row for part in kept for row in part.rows)

    def add(self, part: ScreenedPart) -> None:
        _append(self._file, _line(part))
        _append(self._table, papers_csv(part.rows, with_header=False))

    def finish(self, rows: Iterable[PaperRow]) -> None:
        """Write the rows again in the order of their files, whichever finished first."""
        self._write_table(rows)
        self._file.unlink()

    def _write_table(self, rows: Iterable[PaperRow]) -> None:
        write_text(self._table, papers_csv(rows, with_header=True), overwrite=True)


def _line(part: ScreenedPart) -> str:
    return json.dumps(part) + "\n"


def _append(path: Path, text: str) -> None:
    try:
        with path.open("a", encoding="utf-8", errors="backslashreplace", newline="") as stream:
            stream.write(text)
    except OSError as error:
        cause = f"cannot be written: {error.strerror or error}; the same command goes on from here"
        raise InputError(path, None, cause) from None
