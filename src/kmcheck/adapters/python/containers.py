"""Put a column into an array, a Series or the like, as users really pass their data.

numpy and pandas are imported only if the adapter asks for such containers.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

# Each container, and the library that makes it.
LIBRARIES = {
    "arrays": "numpy",
    "series": "pandas",
    "booleans": "numpy",
    "categoricals": "pandas",
    "int32": "numpy",
    "float32": "numpy",
}
_LABELS = ("group", "stratum", "id")
_TIMES = ("time", "entry", "left", "right", "latest", "start", "end")


def contained(container: str, column: str, cells: list[Any]) -> Any:
    """Return the column in this container, or in a plain array if that is for other columns.

    A column with an open end stays a list, since None is how the function knows that.
    """
    if None in cells:
        return list(cells)
    library = import_module(LIBRARIES[container])
    if container == "series":
        rows = range(len(cells))
        return library.Series(cells, index=[*rows[1::2], *rows[::2]][::-1], name=column)
    if container == "categoricals" and column in _LABELS:
        levels = sorted(set(cells), key=str, reverse=True)
        return library.Series(library.Categorical(cells, categories=levels), name=column)
    return import_module("numpy").array(cells, dtype=_type(container, column, cells))


def _type(container: str, column: str, cells: list[Any]) -> str | None:
    """Return the numpy type that the container calls for in this column, if any."""
    if container == "booleans" and column == "event" and set(cells) <= {0, 1}:
        return "bool"
    if container == "float32" and column in _TIMES:
        return "float32"
    if container == "int32" and all(isinstance(cell, int) and cell < 2**31 for cell in cells):
        return "int32"
    return None
