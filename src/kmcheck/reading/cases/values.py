"""Read the single values of a case's data, keys and options: exact numbers, or labels."""

import re
from collections.abc import Collection, Iterator
from decimal import Decimal
from fractions import Fraction

from kmcheck.model.printed import LONGEST_TEXT, UNSIGNED
from kmcheck.model.table import Value
from kmcheck.model.text import counted
from kmcheck.model.validation import LABELS
from kmcheck.reading.nodes import Node, quoted

TEXT_COLUMNS = (*LABELS, "among")
MISSING = ("NA", "null")
NOT_CHECKED = "~"

_WHOLE = re.compile(r"[+-]?[0-9]+")
_DECIMAL = re.compile(rf"[+-]?{UNSIGNED}")
_FRACTION = re.compile(r"[+-]?[0-9]+/0*[1-9][0-9]*")
_NOT_FINITE = re.compile(r"[+-]?\.?(inf|infinity|nan)", re.IGNORECASE | re.ASCII)


def value_of(node: Node, column: str) -> Value:
    """Read a cell of this column. A label needs quotes to be "NA", "null", "~" or empty."""
    if column not in TEXT_COLUMNS:
        return number_of(node)
    return None if node.text in (*MISSING, NOT_CHECKED, "") and not node.in_quotes else node.text


def is_left_out(node: Node, column: str) -> bool:
    """Whether the cell is `~`, which leaves it unchecked."""
    return node.value == NOT_CHECKED and not (node.in_quotes and column in TEXT_COLUMNS)


def number_of(node: Node) -> Value:
    """Read a whole number, a decimal or a fraction exactly. NA is None."""
    text = node.text
    if len(text) <= LONGEST_TEXT:
        if _WHOLE.fullmatch(text):
            return int(text)
        if _DECIMAL.fullmatch(text):
            return Decimal(text)
        if text in MISSING:
            return None
        if _FRACTION.fullmatch(text):
            return Fraction(text)
        if _NOT_FINITE.fullmatch(text):
            return float(text.replace(".", ""))
    raise node.error(f"expected a number such as 4.5 or 1/3, or NA, found {node.described}")


def column_names(columns: Node, known: Collection[str], what: str) -> list[str]:
    """Read a list of columns, each of which must be known and be named once."""
    names: list[str] = []
    for node in columns.items:
        if node.one_of(what, known) in names:
            raise node.error(f"the column {quoted(node.text)} is named twice")
        names.append(node.text)
    return names


def full_rows(rows: Node, width: int) -> Iterator[Node]:
    """Yield the rows, refusing one that has not a value for each column."""
    for row in rows.items:
        if len(row.items) != width:
            raise row.error(
                f"the row has {counted(len(row.items), 'value')} for {counted(width, 'column')}"
            )
        yield row
