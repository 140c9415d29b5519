"""Open R's own data files, .rda and .rds, with the rdata library. No R code is run."""

import bz2
import gzip
import lzma
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import datetime, timedelta
from io import BufferedIOBase
from typing import Any, BinaryIO, NamedTuple

from kmcheck.reading.data.cells.text import DataCell, ValuelessCell, first_few, plain_cell, text_of
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet, sheet_in_memory
from kmcheck.reading.shared.refusal import Refusal, library_reading

MOST_R_BYTES = 256 * 2**20  # Unpacked. The file is held whole.

_KIND = "R data"
_UNPACKERS: dict[bytes, Callable[[BinaryIO], BufferedIOBase]] = {
    b"\x1f\x8b": lambda stream: gzip.GzipFile(fileobj=stream, mode="rb"),
    b"BZh": bz2.BZ2File,
    b"\xfd7zXZ": lzma.LZMAFile,
}
_WORKSPACE = (b"RDX2\nX\n", b"RDX3\nX\n")  # What save() writes: objects with their names.
_ONE_OBJECT = (b"X\n\0\0\0\2", b"X\n\0\0\0\3")  # What saveRDS() writes.
_EPOCH = datetime(1970, 1, 1)
_NOT_A_VECTOR = ValuelessCell("it holds a matrix or a list, not a single value")


class _DataFrame(NamedTuple):
    columns: dict[str, list[DataCell]]


def is_r_data(stream: BinaryIO) -> bool:
    """Whether the file is R's, which shows only inside the compression that it usually has."""
    with suppress(OSError, EOFError, lzma.LZMAError, zlib.error):
        return _unpacked(stream, 8).startswith(_WORKSPACE + _ONE_OBJECT)
    return False


def open_r_data(stream: BinaryIO, wanted: str | None, encoding: str | None) -> DataSheet:
    """Return the file's one data frame, or the one that --sheet names."""
    import rdata

    with library_reading(_KIND):
        content = _unpacked(stream, MOST_R_BYTES + 1)
        if len(content) > MOST_R_BYTES:
            raise Refusal(f"is R data of over {MOST_R_BYTES // 2**20} MiB; save it as CSV")
        is_workspace = content.startswith(_WORKSPACE)
        parsed = rdata.parser.parse_data(content, extension=".rda" if is_workspace else ".rds")
        classes = {**rdata.conversion.DEFAULT_CLASS_MAP, **_CLASSES}
        found = rdata.conversion.convert(
            parsed, constructor_dict=classes, default_encoding=encoding or "utf-8"
        )
    objects = found if is_workspace else {"": found}
    frames = {name: value for name, value in objects.items() if isinstance(value, _DataFrame)}
    if not frames:
        raise Refusal("is R data without a data frame; save the data frame itself")
    if wanted is None and len(frames) > 1:
        raise Refusal(f"holds several data frames; add --sheet with one of {first_few(frames)}")
    name = next(iter(frames)) if wanted is None else wanted
    if name not in frames:
        raise Refusal(
            f"there is no data frame {name}; it has {first_few(frames) or 'one, unnamed'}"
        )
    columns = frames[name].columns
    rows = {len(cells) for cells in columns.values()}
    if len(rows) != 1:
        raise Refusal("the data frame has no columns, or columns of unequal length")
    cells = CellBlock(list(columns.values()), range(1, rows.pop() + 1))
    return sheet_in_memory(
        f"{_KIND}, {name}" if name else _KIND, list(map(text_of, columns)), cells, {}
    )


def _unpacked(stream: BinaryIO, most: int) -> bytes:
    """Return at most so many of the file's first bytes, unpacked if it is compressed."""
    stream.seek(0)
    start = stream.read(8)
    stream.seek(0)
    for signature, unpacker in _UNPACKERS.items():
        if start.startswith(signature):
            with unpacker(stream) as unpacked:
                return unpacked.read(most)
    return stream.read(most)


def _data_frame(columns: Any, attributes: Mapping[str, Any]) -> _DataFrame:
    """Turn the library's vectors into cells. Its own data frame fails on a column of Surv."""
    if not isinstance(columns, dict) or len(columns) < len(attributes["names"]):
        raise Refusal("the data frame's columns do not each have a name of their own")
    return _DataFrame({str(name): _cells(values) for name, values in columns.items()})


def _cells(vector: Any) -> list[DataCell]:
    if isinstance(vector, list) or getattr(vector, "ndim", 0) != 1:
        rows = next(iter(vector.columns.values()), ()) if isinstance(vector, _DataFrame) else vector
        return [_NOT_A_VECTOR] * len(rows)
    values = vector.values if hasattr(vector, "dims") else vector  # A vector that has names.
    return list(map(plain_cell, values.tolist()))


def _moments(vector: Any, unit: str) -> Any:
    """R keeps a date as days, and a time as seconds, since 1970."""
    import numpy

    cells = _cells(vector)
    moments = [cell if cell == "" else _EPOCH + timedelta(**{unit: cell}) for cell in cells]
    return numpy.array(moments, dtype=object)


_CLASSES: dict[str | bytes, Callable[[Any, Mapping[str, Any]], Any]] = {
    "data.frame": _data_frame,
    "Date": lambda vector, _: _moments(vector, "days"),
    "POSIXct": lambda vector, _: _moments(vector, "seconds"),
}
