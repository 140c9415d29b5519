"""Find the header among the first rows of a file, and a column in the header."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, pairwise
from operator import itemgetter
from typing import NamedTuple

from kmcheck.reading.data.cells.text import DataCell, first_few, is_numeral, text_of
from kmcheck.reading.shared.refusal import Refusal

TITLE_ROWS = 200  # How far down a header is looked for.
# How well a row would serve as the header: whether it has all that is needed, and how much.
HeaderScorer = Callable[[Sequence[str]], tuple[bool, int]]


class HeaderRank(NamedTuple):
    """How likely a row is to be the header. Ranks compare field by field."""

    complete: bool = False  # It has all the names that are needed.
    tops_numbers: bool = False  # It is words, above a row like it that has numbers.
    matches: int = 0
    names: int = 0


def find_header(
    rows: Iterable[Sequence[DataCell]], score_header: HeaderScorer
) -> tuple[HeaderRank, int]:
    """Return the rank and index of the likeliest header.

    That is the first row with all the needed names, or else the best of the others.
    """
    best = HeaderRank(), -1
    # The best of the rows of words just above. If the first subjects have only words, such as
    # "S1,L1,NA", the header stands above those, and not directly above the first numbers.
    above = best
    texts = ((index, [text_of(cell) for cell in row]) for index, row in enumerate(rows))
    filled = ((index, names) for index, names in texts if any(names))
    for (index, names), (_, below) in pairwise(chain(filled, [(-1, [])])):
        complete, matches = score_header(names)
        rank = HeaderRank(complete, complete or _tops(names, below), matches, sum(map(bool, names)))
        if complete:
            return rank, index
        above = max(above, (rank._replace(tops_numbers=True), index), key=itemgetter(0))
        best = max(best, above if rank.tops_numbers else (rank, index), key=itemgetter(0))
        if not _are_words_above_like_row(names, below):
            above = HeaderRank(), -1
    return best


def _tops(names: Sequence[str], below: Sequence[str]) -> bool:
    """Whether a row of words stands above a row of like width that has numbers."""
    return _are_words_above_like_row(names, below) and any(map(is_numeral, below))


def _are_words_above_like_row(names: Sequence[str], below: Sequence[str]) -> bool:
    alike = sum(map(bool, names)) > 1 and 1 < len(below) <= len(names) + 1
    return alike and not any(map(is_numeral, names))


def plain_name(name: str) -> str:
    """Return a name as it is compared: `At risk`, `at.risk` and `AT_RISK` are one."""
    return re.sub(r"[\s_.-]+", "_", name.strip().casefold())


def find_column(header: Sequence[str], name: str) -> int | None:
    """Return the place of the column, or None if there is none or there are several."""
    try:
        return require_column(header, name)
    except Refusal:
        return None


def require_column(header: Sequence[str], name: str) -> int:
    """Return the place of the column, or refuse the file and say which columns it has."""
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
    """List the file's columns for a message."""
    return f"the columns are {first_few(filter(None, header), most=40)}"
