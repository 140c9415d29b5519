"""Open SAS, Stata and SPSS files, with their value labels and variable labels.

pyreadstat reads them, in the process of `statistical_worker.py`. pandas is not used, as it reads a
transport file's 0 as 5.4e-79.
"""

import codecs
import json
import mmap
import pickle
import re
import struct
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from typing import Any, BinaryIO, Literal

from kmcheck.reading.data.cells.text import DataCell, plain_cell
from kmcheck.reading.data.choices import DAYS_IN
from kmcheck.reading.data.formats import statistical_worker
from kmcheck.reading.data.formats.sheet import BLOCK_ROWS, CellBlock, DataSheet
from kmcheck.reading.shared.decoding import NOT_UNICODE
from kmcheck.reading.shared.refusal import Refusal

_KINDS = {"xport": "SAS transport", "sas7bdat": "SAS", "dta": "Stata", "sav": "SPSS"}
_PERIODS = {unit[0]: unit for unit in DAYS_IN}  # By the letter of Stata's format, as in %tm.
_SMALL_BYTES = 2**20
_RECORD = 80  # Bytes. A transport file is made of these, and padded with spaces.


def open_statistical(stream: BinaryIO, kind: str, encoding: str | None) -> DataSheet:
    """Return the file as a sheet. `kind` is pyreadstat's name for its format, such as xport."""
    notes: list[str] = []
    ask = partial(_ask, stream, kind, encoding and _standard_name(encoding), notes)
    # Starting the worker takes longer than reading a small file, so that is read once, whole.
    is_small = stream.seek(0, 2) <= _SMALL_BYTES
    (names, types, formats, labels, titles, width), *whole = ask("all" if is_small else None)
    if kind == "xport":
        _check_transport(stream, width)

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        used, first = [names[index] for index in wanted], 1
        for table in whole or ask(list(set(used))):
            for start in range(0, len(table[used[0]]), BLOCK_ROWS):
                part = slice(start, start + BLOCK_ROWS)
                columns = [_cells(table[name][part], types[name]) for name in used]
                yield CellBlock(columns, range(first, first + len(columns[0])))
                first += len(columns[0])

    by_place = {index: labels[name] for index, name in enumerate(names) if name in labels}
    periods = {
        index: _PERIODS[found[1]]
        for index, name in enumerate(names)
        if (found := re.match("%-?t([dwmqhy])", formats.get(name) or ""))
    }
    header = list(map(str, names))
    return DataSheet(
        _KINDS[kind],
        header,
        blocks,
        labels=by_place,
        periods=periods,
        notes=notes,
        column_labels={index: title for index, title in enumerate(titles) if title},
    )


def _standard_name(encoding: str) -> str:
    """Spell an encoding as the library does: it knows iso8859-1, but not latin-1."""
    try:
        return codecs.lookup(encoding).name
    except (LookupError, ValueError):
        return encoding


def _ask(
    stream: BinaryIO,
    kind: str,
    encoding: str | None,
    notes: list[str],
    columns: list[str] | Literal["all"] | None,
) -> Iterator[Any]:
    """Start the worker, and yield what `statistical_worker.answers` gives for these columns."""
    unreadable = f"cannot be read as {_KINDS[kind]} data"
    request = json.dumps([kind, encoding, columns])
    command = [sys.executable, "-P", statistical_worker.__file__, request]
    with (
        subprocess.Popen(
            command, stdin=stream, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as worker,
        ExitStack() as stack,
    ):
        stack.callback(worker.kill)  # If the caller stops early. It shares our place in the file.
        while worker.stdout:
            try:
                answer = pickle.load(worker.stdout)
            except (EOFError, pickle.UnpicklingError):
                worker.wait()
                break
            if isinstance(answer, str):
                raise Refusal(f"{unreadable}: {' '.join(answer.split())[:200]}")
            if answer is not None:
                yield answer
            elif NOT_UNICODE not in notes:
                notes.append(NOT_UNICODE)
    if worker.returncode:
        raise Refusal(f"{unreadable}: it is damaged, and pyreadstat crashed on it")


def _check_transport(stream: BinaryIO, width: int) -> None:
    """Refuse a transport file that is cut short or holds several data sets.

    The format has no count of rows, so the library cannot tell when some are missing.
    """
    with mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content:
        start = content.find(b"HEADER RECORD*******OBS") + _RECORD
        if content.find(b"HEADER RECORD*******MEMB", start) >= 0:
            raise Refusal("holds several data sets; export the one that is meant on its own")
        rest = content[len(content) - (len(content) - start) % max(width, 1) :]
        if len(content) % _RECORD or len(rest) >= _RECORD or rest.strip(b" \x00"):
            raise Refusal("is cut short: its last row is not whole")


def _cells(values: Sequence[Any], kind: str) -> list[DataCell]:
    """Turn the values of a variable of this storage type into cells."""
    cells = list(map(plain_cell, values))
    if kind != "float":
        return cells
    shortest = {cell: _as_typed(cell) for cell in set(cells) if isinstance(cell, float)}
    return [shortest.get(cell, cell) for cell in cells]


def _as_typed(value: float) -> float:
    """Return the shortest decimal with the same four bytes: Stata keeps 0.1 as 0.10000000149."""
    candidates = (float(f"{value:.{digits}g}") for digits in range(1, 10))
    stored = struct.pack("f", value)
    return next((near for near in candidates if struct.pack("f", near) == stored), value)
