"""The quirks of the programs that print survival results: one file and one `Dialect` for each.

In: one line or heading. Out: what it is and what it states, in the vocabulary's plain words. The
functions here ask all the dialects at once, since a pasted text seldom says whose it is.

Read `dialect.py` first, and `spss.py` for a short example.
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from kmcheck.model.claims import Stated
from kmcheck.reading.printed.dialects.dialect import Dialect
from kmcheck.reading.printed.dialects.kmcheck import KMCHECK
from kmcheck.reading.printed.dialects.lifelines import LIFELINES
from kmcheck.reading.printed.dialects.r import R
from kmcheck.reading.printed.dialects.sas import SAS
from kmcheck.reading.printed.dialects.spss import SPSS
from kmcheck.reading.printed.dialects.stata import STATA

DIALECTS = (R, SAS, STATA, SPSS, LIFELINES, KMCHECK)
# No program prints a longer line, and patterns could take long over one.
LONGEST_LINE = 2000


class ResultInLine(NamedTuple):
    """A number that a program prints outside its table, with its span in its line."""

    heading: str
    start: int
    end: int


def opened(line: str, known: Stated) -> tuple[Dialect, Stated] | None:
    """If a line starts a printout, return its dialect and what is stated from there on."""
    line = _single_spaced(line)
    for dialect in DIALECTS:
        if stated := dialect.opens(line, known):
            return dialect, stated
    for dialect in DIALECTS:
        if dialect.command and re.fullmatch(dialect.command, line):
            return dialect, Stated()  # Any other command: what was stated no longer holds.
    return None


def group_heading(line: str) -> str | None:
    """Return the group that a line such as "Stratum 1: arm = A" opens."""
    group = _respelt(_single_spaced(line), _GROUP_HEADINGS)
    return None if group and results_in(line) else group  # "Chisq= 1.8 on 1 ..., p= 0.2" is none.


def ends_groups(line: str) -> bool:
    """Whether a title shows that the tables of single groups are over."""
    return line.startswith(_TITLES_OF_ALL_GROUPS)


def results_in(line: str) -> list[ResultInLine]:
    """Return the results of a line such as "n= 60, number of events= 43", if it holds no more."""
    results, rest = [], line if len(line) < LONGEST_LINE else ""
    for pattern, headings in _RESULT_LINES:
        for match in pattern.finditer(rest):
            results += [
                ResultInLine(heading, *match.span(group))
                for group, heading in enumerate(headings, 1)
            ]
            rest = rest[: match.start()] + " " * len(match[0]) + rest[match.end() :]
    return [] if re.search(r"\w", rest) else sorted(results, key=lambda result: result.start)


def is_remark(line: str) -> bool:
    return bool(_REMARK.fullmatch(_single_spaced(line)))


def horizon_below(line: str) -> str | None:
    """Return the time up to which a remark says that the means above it are restricted."""
    return _first_group((dialect.horizon_below for dialect in DIALECTS), line)


def name_below(line: str) -> str | None:
    """Return the heading that a line gives to the column above it."""
    return _first_group((dialect.name_below for dialect in DIALECTS), line)


def stands_alone(line: str) -> bool:
    """Whether a program's line is neither a row of a table nor part of a paragraph."""
    return bool(
        is_remark(line) or opened(line, Stated()) or results_in(line) or group_heading(line)
    )


@lru_cache(maxsize=2**12)
def spelling(heading: str) -> str | None:
    """Return the plain words for a heading that some program spells in its own way."""
    return _respelt(heading, _SPELLINGS)


def in_plain_words(headings: Sequence[str]) -> list[str]:
    """Return the headings of a table's columns, each in plain words or as it was."""
    plain = list(headings)
    for run, meant in _HEADING_RUNS:
        for start in range(len(plain) - len(run) + 1):
            own = plain[start : start + len(run)]
            pairs = zip(run, own, strict=True)
            if all(wanted.lower() in ("*", heading.lower()) for wanted, heading in pairs):
                plain[start : start + len(run)] = meant
    return [spelling(heading) or heading for heading in plain]


def shown_by(headings: set[str], known: Stated) -> Stated:
    """Add to what is stated what the headings of a table show of its program and method."""
    for dialect in DIALECTS:
        known = dialect.recognises(headings, known)
    return known


def _respelt(text: str, spellings: list[tuple[re.Pattern[str], str]]) -> str | None:
    matches = ((pattern.fullmatch(text), plain) for pattern, plain in spellings)
    return next((match.expand(plain) for match, plain in matches if match), None)


def _first_group(patterns: Iterable[str | None], line: str) -> str | None:
    matches = (re.fullmatch(pattern, _single_spaced(line)) for pattern in patterns if pattern)
    return next((match[1] for match in matches if match), None)


def _single_spaced(line: str) -> str:
    return " ".join(line.split()) if len(line) < LONGEST_LINE else ""


_GROUP_HEADINGS = [
    (re.compile(pattern), group)
    for dialect in DIALECTS
    for pattern, group in dialect.group_headings.items()
]
_SPELLINGS = [
    (re.compile(pattern), plain)
    for dialect in DIALECTS
    for pattern, plain in dialect.spellings.items()
]
_RESULT_LINES = [
    (re.compile(pattern.replace(" ", r"\s*")), headings)
    for dialect in DIALECTS
    for pattern, headings in dialect.result_lines.items()
]
_HEADING_RUNS = [pair for dialect in DIALECTS for pair in dialect.heading_runs.items()]
_TITLES_OF_ALL_GROUPS = tuple(
    title for dialect in DIALECTS for title in dialect.titles_of_all_groups
)
_REMARK = re.compile(
    "|".join(f"(?:{remark})" for dialect in DIALECTS for remark in dialect.remarks)
)
