"""Find the header among the first rows of a file, and a column in the header."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from kmcheck.reading.data.cells.text import DataCell, first_few, is_numeral, text_of
from kmcheck.reading.shared.refusal import Refusal

TITLE_ROWS = 200  # How far down a header is looked for.
# How well a row would serve as the header: whether it has all that is needed, and how much.
HeaderScorer = Callable[[Sequence[str]], tuple[bool, int]]


class HeaderRank(NamedTuple):
    """How likely a row is to be the header."""

    complete: bool = False  # It has all the names that are needed.
    tops_numbers: bool = False  # It is words, above a row like it that has numbers.
    matches: int = 0
    names: int = 0


def find_header(rows: Iterable[Sequence[DataCell]], fit: HeaderScorer) -> tuple[HeaderRank, int]:
    """The rank and index of the likeliest header: the first that has all the needed names."""
    best = HeaderRank(), -1
    texts = ((index, [text_of(cell) for cell in row]) for index, row in enumerate(rows))
    filled = ((index, names) for index, names in texts if any(names))
    for (index, names), (_, below) in pairwise(chain(filled, [(-1, [])])):
        complete, matches = fit(names)
        rank = HeaderRank(complete, complete or _tops(names, below), matches, sum(map(bool, names)))
        if complete:
            return rank, index
        if rank > best[0]:
            best = rank, index
    return best


def _tops(names: Sequence[str], below: Sequence[str]) -> bool:
    alike = sum(map(bool, names)) > 1 and 1 < len(below) <= len(names) + 1
    return alike and not any(map(is_numeral, names)) and any(map(is_numeral, below))


def plain_name(name: str) -> str:
    return re.sub(r"[\s_.-]+", "_", name.strip().casefold())


def find_column(header: Sequence[str], name: str) -> int | None:
    """The place of the column, or None if there is none or several."""
    try:
        return require_column(header, name)
    except Refusal:
        return None


def require_column(header: Sequence[str], name: str) -> int:
    matches = [index for index, cell in enumerate(header) if plain_name(cell) == plain_name(name)]
    if not matches:
        raise Refusal(f"there is no column {name}; {columns_in_words(header)}")
    if len(matches) > 1:
        matches = [index for index in matches if header[index] == name] or matches
    if len(matches) > 1:
        places = " and ".join(str(index + 1) for index in matches)
        raise Refusal(f"columns {places} are all named {name}; rename those that are not meant")
    return matches[0]


def columns_in_words(header: Sequence[str]) -> str:
    return f"the columns are {first_few(filter(None, header), most=40)}"
