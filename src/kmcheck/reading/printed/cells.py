"""Split the text of a cell into its numbers, and note how each stands among the others.

In "12.3 (9.1–NE)*" there are three values. The last two share a bracket, a dash joins them, and
the last bears a mark. What a number is, and what it is worth, is up to `shared.numerals`.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Literal

from kmcheck.model.printed import Printed, parse_printed
from kmcheck.reading.printed.document import Raised
from kmcheck.reading.printed.vocabulary import phrases
from kmcheck.reading.shared.numerals import (
    DASHES,
    DecimalMark,
    Numeral,
    find_numerals,
    read_numeral,
)

ValueKind = Literal["number", "undefined", "damaged", "not_significant", "reference"]

LONGEST_CELL = 300  # A longer text is a paragraph in a box, and holds no result of the table.
# A footnote's mark, such as *, ᵃ, {1} or [a].
MARK = r"[*+†‡§¶#‖^]+|[⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉᶠ]+|\{[0-9a-z, ]{1,7}\}|\[[a-z](?:, ?[a-z])*\]|\(\*\)"
# The size of a group in a heading, such as "(N = 1,250)". The group of the pattern is its number.
SIZE = re.compile(
    r"[(\[]?\s?\b[Nn]\s?=\s*([0-9]{1,3}(?:[, ][0-9]{3})+\b|[0-9]{1,9}(?![0-9]|\.[0-9]))\s?[)\]]?"
)


@dataclass(frozen=True)
class CellValue:
    """One number of a cell, or what stands in its place."""

    numeral: Numeral
    kind: ValueKind
    joint: str = ""  # The sign that ties it to the value before: one of - / ± , ;
    bracket: int = 0  # Which of the cell's brackets it stands in, from 1.
    marks: tuple[str, ...] = ()
    words: str = ""  # Those between it and the value before, such as "95% CI" or "p".
    piece: int = 0  # Which cell it stands in, where several are read as one.

    @property
    def text(self) -> str:
        return self.numeral.text

    @property
    def start(self) -> int:
        return self.numeral.start

    @property
    def end(self) -> int:
        return self.numeral.end

    def printed(self, mark: DecimalMark | None = None) -> Printed:
        """Return its value and precision. "NS" stands for a p-value above 0.05."""
        if self.kind == "not_significant":
            return parse_printed(">0.05").shown_as(self.text)
        return self.numeral.printed(mark) if "," in self.text else self._printed_without_comma

    @cached_property
    def _printed_without_comma(self) -> Printed:
        return self.numeral.printed()

    def halves(self) -> tuple["CellValue", ...]:
        """Return the two numbers that 12,15 is where two are expected, or else itself alone."""
        first, *rest = self.numeral.halves()
        if not rest:
            return (self,)
        second = replace(self, numeral=rest[0], joint=",", words="")
        return replace(self, numeral=first, marks=()), second


@dataclass(frozen=True)
class CellContents:
    """All that a cell holds."""

    values: tuple[CellValue, ...]
    last_words: str = ""  # Those after the last value.
    # The spans with digits that are no values: the level of "95% CI", and a mark such as [1].
    label_spans: tuple[tuple[int, int], ...] = ()

    @property
    def words(self) -> str:
        """All its words, without the numbers."""
        return " ".join(filter(None, [*(value.words for value in self.values), self.last_words]))


def contents(text: str, raised: tuple[Raised, ...] = ()) -> CellContents:
    """Read the text of a cell. `raised` may hold the exponent of a number such as 3×10⁻⁵."""
    return _contents(text, raised) if len(text) <= LONGEST_CELL else CellContents((), text)


# The cells of a long listing are looked at several times, and most of them are one number.
@lru_cache(maxsize=2**16)
def _contents(text: str, raised: tuple[Raised, ...]) -> CellContents:
    if not raised and " " not in text and (numeral := read_numeral(text)):
        return CellContents((CellValue(numeral, numeral.kind),))
    labels = list(_LABEL_WITH_DIGITS.finditer(text))
    without_labels = _blanked(text, (label.span() for label in labels))
    numerals = find_numerals(without_labels, raised)
    without_numerals = _blanked(without_labels, ((found.start, found.end) for found in numerals))
    tokens: dict[int, Numeral | re.Match[str]] = {found.start: found for found in numerals}
    tokens |= {token.start(): token for token in (*labels, *_TOKEN.finditer(without_numerals))}
    scanner = _CellScanner(text)
    for start in sorted(tokens):
        scanner.take(tokens[start])
    spans = tuple(label.span() for label in labels)
    return CellContents(tuple(scanner.values), " ".join(scanner.words), spans)


def _blanked(text: str, spans: Iterable[tuple[int, int]]) -> str:
    for start, end in spans:
        text = text[:start] + " " * (end - start) + text[end:]
    return text


def _any_phrase_for(term: str) -> str:
    """As in the vocabulary, a phrase in lower case matches in any case."""
    longest_first = sorted(phrases("undefined")[term], key=len, reverse=True)
    return "|".join(
        f"(?i:{re.escape(phrase)})" if phrase.islower() else re.escape(phrase)
        for phrase in longest_first
    )


_LABEL_WITH_DIGITS = re.compile(
    r"""
      (?P<word> (?<![0-9.])[0-9]{2}(?:[.·][0-9]+)?\s?%\s?(?i:CI|CL|conf\w*) )
    | (?P<mark>
          \{[0-9a-z, ]{1,7}\}
        # [1] is a mark wherever it cannot be the percentage of a count, as it is in "3 [1]".
        | (?: (?<=[)\]A-Z]) | (?<=\.[0-9]) | (?<=\.[0-9]{2}) ) \ *\[[0-9]\]
        | \[[0-9]\](?=\ *\() | \ \ \[[0-9]\]
      )
    """,
    re.VERBOSE,
)
# What may stand between the numbers.
_TOKEN = re.compile(
    rf"""
      (?<!\w) (?: (?P<not_significant>{_any_phrase_for("not_significant")})
                | (?P<reference>{_any_phrase_for("reference")}) ) (?=[a-e]?(?!\w))
    | (?P<plus_minus> ± | \+/[{DASHES}] )
    | (?P<mark>(?-x:{MARK}))
    | (?P<letters> [a-h](?:,[a-h])*(?!\w) )
    | (?P<dot> (?<![^\s(\[,])\.(?![^\s)\],]) )
    | (?P<dash> [{DASHES}]+ | \bto\b | ~ )
    | (?P<joint> [/,;] ) | (?P<open> [(\[] ) | (?P<close> [)\]] )
    | (?P<word> [^\W\d][\w'’]* )
    """,
    re.VERBOSE,
)


@dataclass
class _CellScanner:
    """Goes through a cell from left to right, and gathers what stands before each value."""

    text: str
    values: list[CellValue] = field(default_factory=list)
    words: list[str] = field(default_factory=list)
    joint: str = ""
    brackets_opened: int = 0
    bracket: int = 0

    def take(self, token: Numeral | re.Match[str]) -> None:
        if isinstance(token, Numeral):
            self._add(token, token.kind)
            return
        stand_in = Numeral(token[0], token.start(), "undefined")
        match token.lastgroup:
            case "not_significant" | "reference" as kind:
                self._add(stand_in, kind)
            case "dot" if not self._touches_what_precedes(token):  # SAS's missing value.
                self._add(stand_in, "undefined")
            case "dash" if self._stands_for_a_number(token):
                self._add(stand_in, "undefined")
            case "mark":
                self._mark(token[0].strip())
            case "letters" if self._touches_what_precedes(token):  # The a of "0.03a".
                self._mark(token[0])
            case "letters" | "word":
                self.words.append(token[0])
            case "dash" | "plus_minus" | "joint" as kind:
                self.joint = {"dash": "-", "plus_minus": "±"}.get(kind, token[0])
            case "open":
                self.brackets_opened += 1
                self.bracket = self.brackets_opened
            case "close":
                self.bracket = 0

    def _touches_what_precedes(self, token: re.Match[str]) -> bool:
        previous = self.text[: token.start()][-1:]
        return bool(self.values) and (previous.isalnum() or previous in ")]%")

    def _stands_for_a_number(self, dash: re.Match[str]) -> bool:
        """Whether a dash is an estimate or a limit that is not defined, as in "— (18, —)"."""
        before, after = self.text[: dash.start()].rstrip(), self.text[dash.end() :].lstrip()
        if dash[0][0] not in DASHES or not (before or after):
            return False
        return before[-1:] in ("", "(", "[", ",") and after[:1] in ("", "(", "[", ",", ")", "]")

    def _add(self, numeral: Numeral, kind: ValueKind) -> None:
        words = " ".join(self.words)
        self.values.append(CellValue(numeral, kind, self.joint, self.bracket, words=words))
        self.words, self.joint = [], ""

    def _mark(self, mark: str) -> None:
        if self.values:
            self.values[-1] = replace(self.values[-1], marks=(*self.values[-1].marks, mark))
