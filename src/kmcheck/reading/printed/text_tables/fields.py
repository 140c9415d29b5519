"""Part one line at its spaces, in three grains.

line     Median (95% CI)    5.2 (2.4, 6.7)    NE 1 to 9*
words    Median ¦ (95% CI) ¦ 5.2 ¦ (2.4, 6.7) ¦ NE ¦ 1 ¦ to ¦ 9*
fields   Median (95% CI) ¦ 5.2 (2.4, 6.7) ¦ NE ¦ 1 to 9*
chunks   Median (95% CI) ¦ 5.2 (2.4, 6.7) ¦ NE 1 to 9*
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from kmcheck.reading.printed.cells import MARK, contents
from kmcheck.reading.printed.result_cells import is_blank
from kmcheck.reading.shared.numerals import DASHES

# A bar is a ruled line, as in Stata's "arm | 12", and so is the backslash at which pandas wraps.
_VERTICAL_RULE = re.compile(r"(?<!\S)\||\|(?!\S)(?<!\|z\|)|\\$")
# The bar of "S(4 | 1)" is no rule, and a line break that R writes out as \n is no gap.
_KEPT_WHOLE = re.compile(r" *\\n|(?<=\bS)\([0-9. ]{1,12}\|[0-9. ]{1,12}\)")
_WORD = re.compile(r"(?:\([^()\t]{0,60}\)|\[[^\[\]\t]{0,60}\]|[^\s])+")
_BETWEEN_TWO_NUMBERS = {"to", "±", "+/-", "/", "=", *DASHES}
_BOUNDS = ("<", ">", "≤", "≥")
_AFTER_A_NUMBER = re.compile(rf"{MARK}|\[[0-9]\]|%")
# "0.0179 *" and "0.1,   35.8" are padded to line up, by at most so many spaces.
_WIDEST_PADDING = 3
# Each line of a listing is parted once to find its table, and again to find its columns.
_LINES_REMEMBERED = 2**14


class LineField(NamedTuple):
    """A word of a line, or several that belong together."""

    text: str
    start: int
    end: int
    is_value: bool  # It is a number, or stands for one as NA does.
    is_apart: bool  # More than one space, a tab or a bar stands before it.


def joined(fields: Sequence[LineField], line: str) -> LineField:
    """Return neighbouring fields of a line as one."""
    first, last = fields[0], fields[-1]
    if first is last:
        return first
    is_value = all(field.is_value for field in fields)
    return LineField(line[first.start : last.end], first.start, last.end, is_value, first.is_apart)


@lru_cache(maxsize=_LINES_REMEMBERED)
def words_of(line: str) -> tuple[LineField, ...]:
    """Part a line at every space outside brackets."""
    masked = _VERTICAL_RULE.sub("\t", _KEPT_WHOLE.sub(lambda kept: "_" * len(kept[0]), line))
    words, end = [], None
    for word in _WORD.finditer(masked):
        is_apart = end is None or masked[end : word.start()] != " "
        start, end = word.span()
        words.append(LineField(line[start:end], start, end, _is_value(word[0]), is_apart))
    return tuple(words)


def _is_value(word: str) -> bool:
    is_plain = word.replace(".", "", 1).isdecimal()  # As most are, and quickest to tell.
    if is_plain or is_blank(word):
        return True
    held = contents(word)  # Such as "(2.4, 6.7)" and "226*".
    return bool(held.values) and not held.words


@lru_cache(maxsize=_LINES_REMEMBERED)
def fields_of(line: str) -> tuple[LineField, ...]:
    """Part a line into its values and its runs of words."""
    words = words_of(line)
    has_wide_gaps = any(word.is_apart for word in words[1:])
    runs: list[list[LineField]] = []
    for word in words:
        if not runs or not _belongs_to(runs[-1], word, has_wide_gaps=has_wide_gaps):
            runs.append([word])
            continue
        run = runs[-1]
        if run[-1].text in _BOUNDS:
            run[-1] = run[-1]._replace(is_value=word.is_value)
        is_part_of_value = run[-1].is_value and _ties_or_marks(word)
        run.append(word._replace(is_value=True) if is_part_of_value else word)
    return tuple(joined(run, line) for run in runs)


def _ties_or_marks(word: LineField) -> bool:
    return word.text in _BETWEEN_TWO_NUMBERS or bool(_AFTER_A_NUMBER.fullmatch(word.text))


def _belongs_to(run: list[LineField], word: LineField, *, has_wide_gaps: bool) -> bool:
    """Whether a word is part of the same field as the words before it."""
    last = run[-1]
    if word.is_apart:
        is_padded = last.is_value and word.start - last.end <= _WIDEST_PADDING
        return is_padded and (last.text[-1] == "," or bool(_AFTER_A_NUMBER.fullmatch(word.text)))
    if last.text in _BOUNDS:  # "< 0.001"
        return True
    if not last.is_value:  # "Hazard ratio", and "N = 30"
        return not word.is_value or last.text[-1] == "="
    if _ties_or_marks(word) or (last.text in _BETWEEN_TWO_NUMBERS and len(run) > 1):  # "1 to 9 *"
        return True
    # Without wide gaps, "5.2 (2.4, 6.7)" may be one cell or two, which its header must settle.
    opens_a_bracket = word.text[0] in "([" and has_wide_gaps
    return word.is_value and (last.text[-1] in ",;" or opens_a_bracket)


def with_brackets_joined(fields: Sequence[LineField], line: str) -> list[LineField]:
    """Join each bracket to the value before it, so that "52 (65.0)" is one field."""
    result: list[LineField] = []
    for field in fields:
        follows_a_value = bool(result) and result[-1].is_value and not field.is_apart
        if follows_a_value and field.is_value and field.text[0] in "([":
            result[-1] = joined([result[-1], field], line)
        else:
            result.append(field)
    return result


def chunks_of(line: str) -> list[LineField]:
    """Part a line at its wide gaps alone."""
    return [joined(run, line) for run in runs_between_gaps(words_of(line))]


def runs_between_gaps(fields: Sequence[LineField]) -> Iterator[list[LineField]]:
    run: list[LineField] = []
    for field in fields:
        if field.is_apart and run:
            yield run
            run = []
        run.append(field)
    if run:
        yield run


def values_at_end(fields: Sequence[LineField]) -> int:
    """Count the values that end a line."""
    words = (count for count, field in enumerate(reversed(fields)) if not field.is_value)
    return next(words, len(fields))


def longest_run_of_values(fields: Sequence[LineField]) -> range:
    """Return where most values stand side by side: the results of a row, between its labels."""
    longest, start = range(0), 0
    for index, field in enumerate(fields):
        if not field.is_value:
            start = index + 1
        elif index + 1 - start >= len(longest):
            longest = range(start, index + 1)
    return longest
