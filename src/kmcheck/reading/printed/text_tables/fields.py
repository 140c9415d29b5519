"""A line parted at its spaces, where these part neither a number from its limits nor a label."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from kmcheck.reading.printed.cells import DASHES, MARK, contents
from kmcheck.reading.printed.result_cells import is_blank

# Bars are rules, but for that of S(4 | 1). A line break that R writes out belongs to its heading.
_BAR = re.compile(r"(?<!\S)\||\|(?!\S)(?<!\|z\|)|\\$")
_KEPT_WHOLE = re.compile(r" *\\n|(?<=\bS)\([0-9. ]{1,12}\|[0-9. ]{1,12}\)")
_ATOM = re.compile(r"(?:\([^()\t]{0,60}\)|\[[^\[\]\t]{0,60}\]|[^\s])+")
_TIES = {"to", "±", "+/-", "/", "=", *DASHES}
_MARK = re.compile(rf"{MARK}|\[[0-9]\]|%|\.")
_PLAIN_NUMBER = re.compile(r"-?[0-9]*\.?[0-9]+")


class Field(NamedTuple):
    text: str
    start: int
    end: int
    is_value: bool
    is_apart: bool  # More than one space, a tab or a bar stands before it.


def joined(fields: Sequence[Field], line: str) -> Field:
    first, last = fields[0], fields[-1]
    is_value = all(one.is_value for one in fields)
    return Field(line[first.start : last.end], first.start, last.end, is_value, first.is_apart)


@lru_cache(maxsize=2**12)
def words_of(line: str) -> tuple[Field, ...]:
    """What stands in brackets is one word."""
    masked = _BAR.sub("\t", _KEPT_WHOLE.sub(lambda found: "_" * len(found[0]), line))
    words, end = [], None
    for found in _ATOM.finditer(masked):
        is_apart = end is None or masked[end : found.start()] != " "
        start, end = found.span()
        words.append(Field(line[start:end], start, end, _is_value(found[0]), is_apart))
    return tuple(words)


def _is_value(word: str) -> bool:
    if _PLAIN_NUMBER.fullmatch(word):
        return True
    found = contents(word)
    return (bool(found.values) and not found.words) or is_blank(word)


@lru_cache(maxsize=2**12)
def fields_of(line: str) -> tuple[Field, ...]:
    """Each value, such as 5.6, NA or 1 to 9*, and each run of words."""
    runs: list[list[Field]] = []
    words = words_of(line)
    is_spaced = any(word.is_apart for word in words[1:])
    for word in words:
        if runs and _goes_on(runs[-1], word, is_spaced=is_spaced):
            is_tie = runs[-1][-1].is_value and (word.text in _TIES or _MARK.fullmatch(word.text))
            runs[-1].append(word._replace(is_value=True) if is_tie else word)
        else:
            runs.append([word])
    return tuple(run[0] if len(run) == 1 else joined(run, line) for run in runs)


def _goes_on(run: list[Field], word: Field, *, is_spaced: bool) -> bool:
    last = run[-1]
    is_mark = bool(_MARK.fullmatch(word.text)) and word.text != "."
    if word.is_apart:
        return last.is_value and word.start - last.end < 4 and (is_mark or last.text[-1] == ",")
    if last.text in ("<", ">", "≤", "≥"):
        run[-1] = last._replace(is_value=word.is_value)
        return True
    if not last.is_value:
        return not word.is_value or last.text[-1] == "="
    if word.text in _TIES or (last.text in _TIES and len(run) > 1) or is_mark:
        return True
    return word.is_value and (last.text[-1] in ",;" or (word.text[0] in "([" and is_spaced))


def chunks_of(line: str) -> list[Field]:
    """The pieces between wide gaps."""
    return [joined(run, line) for run in runs_of(words_of(line))]


def runs_of(fields: Sequence[Field]) -> Iterator[list[Field]]:
    run: list[Field] = []
    for one in fields:
        if one.is_apart and run:
            yield run
            run = []
        run.append(one)
    if run:
        yield run


def last_values(fields: Sequence[Field]) -> int:
    """How many values end the line."""
    return next((at for at, one in enumerate(reversed(fields)) if not one.is_value), len(fields))
