"""Run pyreadstat in a process of its own, as its C library can crash on a damaged file.

The file is standard input. Each answer is a pickle on standard output; a text is a complaint,
and None says that the next answer had to be read as Windows-1252.
"""

import json
import pickle
import sys
import warnings
from collections.abc import Generator, Iterator
from typing import Any, Literal

FIRST_ROWS = 2_000  # Few, as they may be all that is wanted.
MOST_COLUMNS_AT_ONCE = 60  # Of a wider file, only the columns in use are read.
CHUNK_ROWS = 250_000  # Large, as some formats are read from the top for each chunk.


def answers(
    kind: str, encoding: str | None, columns: list[str] | Literal["all"] | None
) -> Iterator[Any]:
    """Yield these columns in chunks. For None yield the metadata, and for "all" both."""
    import pyreadstat

    def attempt(encoding: str | None, options: dict[str, Any]) -> Any:
        sys.stdin.buffer.seek(0)
        reader = getattr(pyreadstat, f"read_{kind}")
        return reader(sys.stdin.buffer, output_format="dict", encoding=encoding, **options)

    def read(**options: Any) -> Generator[None, None, Any]:
        try:
            return attempt(encoding, options)
        except UnicodeDecodeError:  # A transport file does not name its encoding.
            if encoding:
                raise
        yield None
        return attempt("cp1252", options)

    if not isinstance(columns, list):
        _, about = yield from read(metadataonly=True)
        yield (
            about.column_names,
            about.readstat_variable_types,
            about.original_variable_types,
            about.variable_value_labels,
            about.column_labels,
            sum(about.variable_storage_width.values()),
        )
        if columns is None or not 0 < len(about.column_names) <= MOST_COLUMNS_AT_ONCE:
            return
        columns = list(about.column_names)
    offset, size = 0, FIRST_ROWS
    while True:
        table, _ = yield from read(usecols=columns, row_offset=offset, row_limit=size)
        yield table
        if len(table[columns[0]]) < size:
            return
        offset, size = offset + size, CHUNK_ROWS


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    try:
        for answer in answers(*json.loads(sys.argv[1])):
            pickle.dump(answer, sys.stdout.buffer)
            sys.stdout.buffer.flush()
    except Exception as error:
        pickle.dump(str(error) or type(error).__name__, sys.stdout.buffer)
