"""A line of a header, parted into its headings and set over the columns."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from kmcheck.reading.printed.dialects import spelling
from kmcheck.reading.printed.labels import phrase_spans, read_label
from kmcheck.reading.printed.text_tables.fields import Field, chunks_of, joined, runs_of, words_of

Extent = tuple[int, int]  # Where a column starts and ends in its lines.
_LEVEL = re.compile(r"\[?[0-9]{2}(?:\.[0-9])?%")
_SIDE = re.compile(r"(?i)lower|upper")
_LONGEST_HEADER = 400


class Heading(NamedTuple):
    text: str
    column: int
    span: int = 1


@lru_cache(maxsize=2**10)
def headings_of(line: str) -> tuple[Field, ...]:
    """By their meaning, since one space may part both words and headings."""
    within = phrase_spans(line)
    runs: list[list[Field]] = []
    for word in words_of(line):
        is_phrase = any(start < word.start - 1 < end for start, end in within)
        is_next = bool(runs) and (word.is_apart or _is_other_limit(runs[-1], word))
        if runs and not is_next and (is_phrase or _completes(runs[-1], word)):
            runs[-1].append(word)
        else:
            runs.append([word])
    return tuple(joined(run, line) for run in runs)


def _is_other_limit(run: list[Field], word: Field) -> bool:
    """One heading does not name both limits, whatever phrase its end makes with the next."""
    sides = [side for one in (*run, word) for side in _SIDE.findall(one.text)]
    return len(sides) > 1 and bool(_SIDE.search(word.text))


def _completes(run: list[Field], word: Field) -> bool:
    before, text = " ".join(one.text for one in run), word.text
    if spelling(f"{before} {text}") or before.count("[") > before.count("]") + ("," in before):
        return True
    if text[0] == "(" and text[-1] == ")":
        return True
    so_far, said = read_label(before), read_label(text)
    is_side = bool({"lower", "upper"} & {*so_far.parts})
    is_level = bool(_LEVEL.fullmatch(text)) or (text[0] == "." and text[1:].isdecimal())
    if is_side and (is_level or said.parts == ["limits"]):
        return True
    if said.parts in (["lower"], ["upper"]):
        return bool(_LEVEL.fullmatch(before) or before in ("coef", "exp(coef)"))
    is_limits = said.parts == ["limits"] or text.lower().startswith("conf")
    return (is_limits and bool(_LEVEL.fullmatch(before))) or text in ("%", ">") or before == "Pr >"


def is_known_header(line: str) -> bool:
    """Whether a line is mostly headings of results, whatever its spaces."""
    if len(line) > _LONGEST_HEADER:
        return False
    labels = [read_label(spelling(one.text) or one.text, terse=True) for one in headings_of(line)]
    known = [one for one in labels if not one.name and (one.items or one.named("keys") or one.unit)]
    return len(known) > 1 and 5 * len(known) >= 3 * len(labels) and not line.endswith((".", ":"))


def in_order(line: str, width: int) -> list[Heading] | None:
    """One heading for each column, but for a first column without one, and a pair of limits."""
    chunks, headings = chunks_of(line), headings_of(line)
    known = is_known_header(line)
    for pieces in (headings, chunks) if known else (chunks, headings):
        pairs = [_is_pair(one.text) for one in pieces]
        has_key = bool(read_label(pieces[0].text).named("keys"))
        tries = [(False, 0), (True, 0), (False, 1), (True, 1)]
        for doubled, first in tries[:2] if has_key and known else tries:
            spans = [1 + (doubled and is_pair) for is_pair in pairs]
            if first + sum(spans) == width:
                return [
                    Heading(one.text, first + sum(spans[:at]), spans[at])
                    for at, one in enumerate(pieces)
                ]
    return None


def _is_pair(text: str) -> bool:
    label = read_label(text)
    is_interval = label.named("keys") == ["interval"] and not label.items
    return is_interval or (label.parts == ["limits"] and not label.statistics)


def by_position(line: str, columns: Sequence[Extent], *, is_lowest: bool) -> list[Heading]:
    placed: list[Heading] = []
    for run in runs_of(words_of(line)):
        for piece in _parted(run, line, columns):
            over = covered(piece, columns)
            if not is_lowest and len(over) == 1 and over[0] > 0:
                over = _between(piece, columns) or over
            if placed and placed[-1].column + placed[-1].span > over[0]:
                over = [index for index in over if index >= placed[-1].column + placed[-1].span]
            if over:
                placed.append(Heading(piece.text, over[0], len(over)))
            else:
                placed[-1] = placed[-1]._replace(text=f"{placed[-1].text} {piece.text}")
    return placed


def _between(piece: Field, columns: Sequence[Extent]) -> list[int]:
    """The two columns over whose gap a short spanner stands."""
    for index in range(1, len(columns) - 1):
        if columns[index][1] <= piece.start and piece.end <= columns[index + 1][0]:
            return [index, index + 1]
    return []


def _parted(run: list[Field], line: str, columns: Sequence[Extent]) -> list[Field]:
    """R ends each heading where its column ends, and may leave one space before the next."""
    whole = joined(run, line)
    over = covered(whole, columns)
    if len(over) < 2 or _is_pair(whole.text):
        return [whole]
    ends = {columns[index][1] for index in over}
    if len(ends & {word.end for word in run}) >= len(ends) - (over[0] == 0):
        cuts = [at + 1 for at, word in enumerate(run[:-1]) if word.end in ends]
        if over[0] == 0 and columns[0][1] not in {word.end for word in run}:
            cuts = sorted({*cuts, sum(word.start < columns[0][1] for word in run)} - {0, len(run)})
        return [joined(run[a:b], line) for a, b in zip([0, *cuts], [*cuts, None], strict=True)]
    own = [one for one in headings_of(line) if whole.start <= one.start < whole.end]
    return own if len(own) == len(over) and is_known_header(line) else [whole]


def covered(piece: Field, columns: Sequence[Extent]) -> list[int]:
    """The columns that a piece reaches into, or else the nearest."""
    shared = [min(piece.end, end) - max(piece.start, start) for start, end in columns]
    return [at for at, size in enumerate(shared) if size > 0] or [shared.index(max(shared))]
