"""List every number of a paper's body, understood or not, with the company that it keeps.

A number's company is the words and numbers around it: those of its sentence, or those of its row,
its column's heading and its table's caption. An abstract repeats the body's results in much the
same company, so that tells which of the body's numbers one of the abstract stands for.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from kmcheck.model.place import Place
from kmcheck.model.printed import Printed
from kmcheck.reading.printed.document import Cell, Grid, PaperSection, Paragraph, UnopenedPart
from kmcheck.reading.shared.numerals import Numeral, find_numerals

_WORD = re.compile(r"[^\W\d_]\w*")
_END_OF_SENTENCE = re.compile(
    r"(?<!\bvs)(?<!\b[Ff]ig)\.(?= +[a-z]?[A-Z])"
    r"|(?:(?<=[)\]])|(?<=[a-z]{5}))\.(?= +[0-9])"  # "(figure 2). 35 died", and not "No. 35".
)
_OF_A_PART = re.compile(r" ?[(\[][0-9.·]+ ?%?[)\]]|/[0-9]")
_SUBJECTS = {"patie", "parti", "subje", "women", "men", "child"}  # As `stems` leaves them.
_SMALL_WORDS = {"the", "a", "of", "in", "to", "and", "for", "with", "was", "were"}
_STEM = 5  # Letters. "Randomised" and "randomly" are one word.
_REACH = 30  # Words and numbers on either side.
# A word that is so far from the two numbers, in all, counts half as much as one beside both.
_HALVING_DISTANCE = 10
_DISTANCE_OF_HEADING = 2  # A column's heading stands beside each of its cells,
_DISTANCE_OF_CAPTION = 8  # and a caption somewhat further off.
_MOST_HEADER_ROWS = 2  # Where the format does not say how many there are.
_EXCERPT = 60  # Characters on either side.


@dataclass(frozen=True)
class NumberedLine:
    """A sentence or a table's row, as its words and numbers in order."""

    text: str
    tokens: Sequence[str]
    section: PaperSection | None
    block: int  # The index of its paragraph, table or figure.
    is_sentence: bool


@dataclass(frozen=True, eq=False)
class SeenNumber:
    """A number wherever it is printed. Its meaning may not be known."""

    numeral: Numeral
    place: Place
    line: NumberedLine
    position: int  # Among the line's tokens.
    offset: int  # In the line's text.
    headings: Sequence[tuple[str, int]] = ()  # The words above a cell, with their distances.

    @cached_property
    def printed(self) -> Printed:
        return self.numeral.unsigned().printed()

    @cached_property
    def size(self) -> float:
        """Its value without a sign, and as it is written: 48.1 for 48.1%."""
        return abs(float(self.printed.value or 0)) * (100 if self.printed.percent else 1)

    @cached_property
    def unit(self) -> float:
        """One in its last digit, or 0 for a bound such as "<0.001"."""
        return float(self.printed.unit) * (100 if self.printed.percent else 1)

    @cached_property
    def words(self) -> dict[str, int]:
        """The words around it, each with its least distance, which is negative before it."""
        tokens, start = self.line.tokens, max(self.position - _REACH, 0)
        near = [
            (token, index - self.position)
            for index, token in enumerate(tokens[start : self.position + _REACH], start)
            if token[:1].isalpha()
        ]
        nearest_last = sorted([*self.headings, *near], key=lambda pair: -abs(pair[1]))
        return {word: distance for word, distance in nearest_last if word not in _SMALL_WORDS}

    @property
    def token(self) -> str:
        return self.line.tokens[self.position]

    @cached_property
    def numbers_before(self) -> list[str]:
        """Those of its line that are within reach, the nearest first."""
        start = max(self.position - _REACH, 0)
        return _numbers_among(self.line.tokens[start : self.position])[::-1]

    @cached_property
    def numbers_after(self) -> list[str]:
        return _numbers_among(self.line.tokens[self.position + 1 : self.position + _REACH])

    @property
    def next_token(self) -> str:
        return "".join(self.line.tokens[self.position + 1 :][:1])

    @property
    def has_a_percentage(self) -> bool:
        """Whether it counts some of the subjects, as 41 does in "41 (15%)" and "41/277"."""
        text = self.line.text
        is_the_whole = text.endswith(("/", " of "), 0, self.offset)
        return not is_the_whole and bool(
            _OF_A_PART.match(text, self.offset + len(self.numeral.text))
        )

    @property
    def follows_p(self) -> bool:
        """Whether it comes after "P" or "P value", or stands under such a heading."""
        return -3 <= self.words.get("p", 0) < 0

    @property
    def counts_subjects(self) -> bool:
        """Whether it is written as "598 patients" or "n = 598" is."""
        return self.words.get("n") == -1 or self.next_token in _SUBJECTS

    @property
    def excerpt(self) -> str:
        """The whole words around it."""
        text, end = self.line.text, self.offset + len(self.numeral.text) + _EXCERPT
        start = max(self.offset - _EXCERPT, 0)
        words = text[start:end].split()[bool(start) : -1 if end < len(text) else None]
        return " ".join([*(["…"] if start else []), *words, *(["…"] if end < len(text) else [])])


class PaperBody:
    """All that a paper prints outside its abstract and references, the words of figures too."""

    def __init__(self, blocks: Sequence[Grid | Paragraph], figures: Sequence[UnopenedPart]) -> None:
        drawn = (Paragraph(part.caption, part.place) for part in figures if part.caption)
        self.numbers: list[SeenNumber] = []
        for index, block in enumerate([*blocks, *drawn]):
            if isinstance(block, Grid):
                self.numbers += _numbers_of_table(block, index)
            elif block.section != "abstract" and block.role != "reference":
                self.numbers += numbers_of_paragraph(block, index)
        lines = {id(number.line): number.line for number in self.numbers}
        self._counts = Counter(token for line in lines.values() for token in line.tokens)

    def times_printed(self, token: str) -> int:
        return self._counts[token] or 1

    def words_apart(self, seen: SeenNumber, number: SeenNumber) -> float:
        """Weigh the words near the first that are nowhere in the second's sentence."""
        apart = seen.words.keys() - set(number.line.tokens)
        return sum(
            _nearness(2 * abs(seen.words[word])) / math.sqrt(self.times_printed(word))
            for word in apart
        )

    def shared_words(self, first: SeenNumber, second: SeenNumber) -> float:
        """Weigh the words around both. A word counts more the rarer and the nearer it is.

        A neighbour that the paper prints just once counts about 1, and "months" about a tenth.
        """
        shared = 0.0
        for word in first.words.keys() & second.words.keys():
            left, right = first.words[word], second.words[word]
            side = 1 if left * right > 0 else 0.5
            shared += side * _nearness(abs(left) + abs(right)) / math.sqrt(self.times_printed(word))
        return shared


def _nearness(distance: int) -> float:
    return _HALVING_DISTANCE / (_HALVING_DISTANCE + distance)


def numbers_of_paragraph(paragraph: Paragraph, block: int) -> Iterator[SeenNumber]:
    text = paragraph.text
    numerals = _numerals(paragraph)[::-1]
    start = 0
    for end in [*(stop.end() for stop in _END_OF_SENTENCE.finditer(text)), len(text)]:
        own = []
        while numerals and numerals[-1].start < end:
            own.append(numerals.pop())
        if own:
            tokens, positions = _tokens(text, own, start, end)
            line = NumberedLine(text[start:end], tokens, paragraph.section, block, is_sentence=True)
            for numeral, position in zip(own, positions, strict=True):
                place = paragraph.place_of(numeral.start, numeral.end)
                yield SeenNumber(numeral, place, line, position, numeral.start - start)
        start = end


def stems(text: str) -> list[str]:
    """Cut each word short, but for one in capitals: FOLFOX is not FOLFOXIRI."""
    return [(word if word.isupper() else word[:_STEM]).casefold() for word in _WORD.findall(text)]


def _numbers_of_table(grid: Grid, block: int) -> Iterator[SeenNumber]:
    for note in (*grid.captions, *grid.footnotes):
        yield from numbers_of_paragraph(note, block)
    caption = [(word, -_DISTANCE_OF_CAPTION) for note in grid.captions for word in stems(note.text)]
    headings = [list(caption) for _ in range(grid.width)]
    for cell in grid.cells:
        if cell.row < (grid.header_rows or _MOST_HEADER_ROWS):
            for column in range(cell.column, cell.column + cell.column_span):
                headings[column] += [(word, -_DISTANCE_OF_HEADING) for word in stems(cell.text)]
    for row in grid.rows:
        tokens: list[str] = []
        line = NumberedLine("  ".join(cell.text for cell in row), tokens, None, block, False)
        offset = 0
        for cell in row:
            numerals = _numerals(cell)
            own, positions = _tokens(cell.text, numerals, 0, len(cell.text))
            for numeral, position in zip(numerals, positions, strict=True):
                place = cell.place.at(numeral.start, numeral.end)
                where = len(tokens) + position, offset + numeral.start
                yield SeenNumber(numeral, place, line, *where, headings[cell.column])
            tokens += own
            offset += len(cell.text) + 2


def _numbers_among(tokens: Sequence[str]) -> list[str]:
    """Leave out the words, and the 95 of "95% CI"."""
    return [token for token in tokens if not token[:1].isalpha() and token != "95"]


def _numerals(piece: Cell | Paragraph) -> list[Numeral]:
    return [found for found in find_numerals(piece.text, piece.raised) if found.kind == "number"]


def _tokens(
    text: str, numerals: Sequence[Numeral], start: int, end: int
) -> tuple[list[str], list[int]]:
    """Return the words and numbers of a slice of the text, and where the numbers are among them."""
    tokens: list[str] = []
    positions = []
    for numeral in numerals:
        tokens += stems(text[start : numeral.start])
        positions.append(len(tokens))
        tokens.append(numeral.digits.replace(",", "").lstrip("0") or "0")
        start = numeral.end
    return tokens + stems(text[start:end]), positions
