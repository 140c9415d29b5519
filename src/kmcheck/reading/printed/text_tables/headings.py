"""Part a line of a header into its headings, and set them over the columns."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from kmcheck.reading.printed.dialects import spelling
from kmcheck.reading.printed.labels import phrase_spans, read_label
from kmcheck.reading.printed.text_tables.by_position import columns_under
from kmcheck.reading.printed.text_tables.fields import (
    LineField,
    chunks_of,
    joined,
    runs_between_gaps,
    words_of,
)
from kmcheck.reading.printed.text_tables.placing import ColumnExtent, PlacedText

_LEVEL = re.compile(r"\[?[0-9]{2}(?:\.[0-9])?%")  # "95%", and Stata's "[95%".
_LEVEL_AS_A_FRACTION = re.compile(r"\.[0-9]+")  # R's "lower .95".
_SIDE = re.compile(r"(?i)lower|upper")
_LONGEST_HEADER = 400
# Of a header's headings, so many must be known. The others may name a group's variable.
_LEAST_SHARE_KNOWN = 0.6


@lru_cache(maxsize=2**10)
def headings_of(line: str) -> tuple[LineField, ...]:
    """Part a line by its meaning: "std.err lower 95% CI upper 95% CI" is three headings."""
    phrases = phrase_spans(line)
    runs: list[list[LineField]] = []
    for word in words_of(line):
        is_in_a_phrase = any(start < word.start - 1 < end for start, end in phrases)
        may_join = bool(runs) and not word.is_apart and not _names_a_second_side(runs[-1], word)
        if may_join and (is_in_a_phrase or _completes(runs[-1], word.text)):
            runs[-1].append(word)
        else:
            runs.append([word])
    return tuple(joined(run, line) for run in runs)


def _names_a_second_side(run: list[LineField], word: LineField) -> bool:
    """In "lower CI upper CI", the phrase "CI upper" is no heading."""
    sides = [side for other in (*run, word) for side in _SIDE.findall(other.text)]
    return len(sides) > 1 and bool(_SIDE.search(word.text))


def _completes(run: list[LineField], word: str) -> bool:
    """Whether a word belongs to the heading before it, though the two are no known phrase."""
    begun = " ".join(other.text for other in run)
    is_bracket_open = begun.count("[") > begun.count("]") and "," not in begun  # "[95% Conf."
    is_aside = word[0] == "(" and word[-1] == ")"  # "Median (months)"
    if spelling(f"{begun} {word}") or is_bracket_open or is_aside:
        return True
    begun_parts, parts = read_label(begun).parts, read_label(word).parts
    is_level = bool(_LEVEL.fullmatch(word) or _LEVEL_AS_A_FRACTION.fullmatch(word))
    if {"lower", "upper"} & {*begun_parts} and (is_level or parts == ["limits"]):  # "lower 95% CI"
        return True
    if parts in (["lower"], ["upper"]):  # "95% lower", and lifelines' "coef lower 95%"
        return bool(_LEVEL.fullmatch(begun)) or begun in ("coef", "exp(coef)")
    if parts == ["limits"] or word.lower().startswith("conf"):  # "95% CI"
        return bool(_LEVEL.fullmatch(begun))
    return word in ("%", ">") or begun == "Pr >"  # "Survival %", "Pr > ChiSq"


@lru_cache(maxsize=2**10)
def is_known_header(line: str) -> bool:
    """Whether a line is mostly headings of results, whatever its spaces."""
    if len(line) > _LONGEST_HEADER or line.endswith((".", ":")):
        return False
    texts = [spelling(heading.text) or heading.text for heading in headings_of(line)]
    # "Low" and "Total" name results only beside a word that can be nothing else.
    is_terse = any(label.items or label.named("keys") for label in map(read_label, texts))
    labels = [read_label(text, terse=is_terse or texts[:1] == ["t"]) for text in texts]
    known = sum(
        not label.name
        and bool(label.items or label.named("keys") or label.named("uncomputed") or label.unit)
        for label in labels
    )
    return known > 1 and known >= _LEAST_SHARE_KNOWN * len(labels)


def heads_two_columns(text: str) -> bool:
    """Whether it is such as "95% CI" or "Interval", whose two ends may each have a column."""
    label = read_label(text)
    is_interval = label.named("keys") == ["interval"] and not label.items
    return is_interval or (label.parts == ["limits"] and not label.statistics)


def headings_by_count(line: str, width: int) -> Iterator[list[PlacedText]]:
    """Yield each way in which a line has a heading for every column, the plainest first.

    The labels of the rows may have none, and a pair of limits may share one.
    """
    chunks, headings = chunks_of(line), headings_of(line)
    partings: list[Sequence[LineField]] = [chunks]
    if is_known_header(line):
        partings = [headings, chunks]
    elif len(chunks) == 1:  # Between wide gaps, unknown words are one name: "Drug A    Drug B".
        partings = [chunks, headings]
    for fields in partings:
        for first in (0, 1):
            for has_pairs in (False, True):
                placed, column = [], first
                for field in fields:
                    span = 2 if has_pairs and heads_two_columns(field.text) else 1
                    placed.append(PlacedText(field.text, column, span))
                    column += span
                if column == width:
                    yield placed


def headings_by_position(
    line: str, extents: Sequence[ColumnExtent], *, is_lowest: bool
) -> list[PlacedText]:
    """Set each heading over the columns that it stands over. Two may come to share one."""
    placed: list[PlacedText] = []
    for run in runs_between_gaps(words_of(line)):
        for heading in _parted_at_columns(run, line, extents):
            columns = columns_under(heading, extents)
            if not is_lowest:
                columns = _columns_around(heading, extents) or columns
            taken = placed[-1].columns.stop if placed else 0
            columns = [column for column in columns if column >= taken] or [taken - 1]
            placed.append(PlacedText(heading.text, columns[0], len(columns)))
    return placed


def _columns_around(spanner: LineField, extents: Sequence[ColumnExtent]) -> list[int]:
    """Return the two columns of results over whose gap a short spanner stands."""
    for column, (left, right) in enumerate(pairwise(extents)):
        if column and left.end <= spanner.start and spanner.end <= right.start:
            return [column, column + 1]
    return []


def _parted_at_columns(
    run: list[LineField], line: str, extents: Sequence[ColumnExtent]
) -> list[LineField]:
    """Part words that stand over several columns, where they are several headings.

    R ends each heading where its column ends, and may leave but one space before the next.
    """
    whole = joined(run, line)
    columns = columns_under(whole, extents)
    # SAS's "95% Hazard Ratio", above "Confidence Limits".
    heads_limits = len(columns) == 2 and len(run) > 2 and _LEVEL.fullmatch(run[0].text)
    if len(columns) < 2 or heads_two_columns(whole.text) or heads_limits:
        return [whole]
    word_ends = {word.end for word in run}
    column_ends = {extents[column].end for column in columns}
    if all(extents[column].end in word_ends for column in columns if column > 0):
        cuts = {index + 1 for index, word in enumerate(run) if word.end in column_ends}
        if columns[0] == 0 and extents[0].end not in word_ends:  # Labels are set flush left.
            cuts.add(sum(word.start < extents[0].end for word in run))
        return [
            joined(run[start:end], line) for start, end in pairwise(sorted({0, *cuts, len(run)}))
        ]
    headings = [field for field in headings_of(line) if whole.start <= field.start < whole.end]
    return headings if len(headings) == len(columns) and is_known_header(line) else [whole]


def without_shared_columns(headings: Sequence[PlacedText]) -> list[PlacedText]:
    """Join the headings that stand over one column, as "lower  95%" may."""
    result: list[PlacedText] = []
    for heading in headings:
        if result and heading.column in result[-1].columns:
            result[-1] = result[-1]._replace(text=f"{result[-1].text} {heading.text}")
        else:
            result.append(heading)
    return result
