"""Open a Parquet file, of which only the columns in use are read."""

from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO

import pyarrow
import pyarrow.parquet

from kmcheck.reading.data.cells.text import DataCell, ValuelessCell, plain_cell, text_of
from kmcheck.reading.data.formats.sheet import BLOCK_ROWS, CellBlock, DataSheet
from kmcheck.reading.shared.refusal import library_reading


def open_parquet(stream: BinaryIO) -> DataSheet:
    """Return the file as a sheet whose rows are read a batch at a time."""
    with library_reading("Parquet"):
        file = pyarrow.parquet.ParquetFile(stream)
        names = file.schema_arrow.names

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        used = [names[index] for index in wanted]
        first = 1
        with library_reading("Parquet"):
            for batch in file.iter_batches(BLOCK_ROWS, columns=list(set(used)), use_threads=False):
                columns = [_cells(batch.column(name)) for name in used]
                yield CellBlock(columns, range(first, first + batch.num_rows))
                first += batch.num_rows

    nested = any(map(pyarrow.types.is_nested, file.schema_arrow.types))
    header = list(map(text_of, names))
    return DataSheet("Parquet", header, blocks, decimal_point=True, may_lack_values=nested)


def _cells(column: Any) -> list[DataCell]:
    """Turn an Arrow array into cells."""
    if pyarrow.types.is_nested(column.type):
        return [ValuelessCell("it holds a list or a record, not a single value")] * len(column)
    if pyarrow.types.is_float32(column.type):  # Widened, its 0.1 would be 0.10000000149.
        column = column.cast("string").cast("float64")
    return list(map(plain_cell, column.to_pylist()))
