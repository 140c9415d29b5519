"""Join a page's words into phrases, which wide gaps keep apart, and its phrases into lines."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from statistics import median
from typing import TypeVar

from kmcheck.model.place import Place
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder, is_caption
from kmcheck.reading.printed.pages.page import PageBox, PageWord

# Gaps, in the size of the type. A space is about 0.3, and more in a justified line.
_TOUCHING, _WIDE, _NEVER_A_SPACE = 0.12, 0.62, 1.5
_SAME_GAP, _WIDEST_AFTER_CLAUSE = 0.04, 1.1
HALF_A_LINE = 0.9  # Below this drop, cells of one line and of two are centred on each other.
_FEWEST_LINES_OF_COLUMN = 6
_EVEN_PITCH = 0.88  # The narrowest character of a typewriter face, against its widest.
_FEWEST_WORDS, _FEWEST_SMALL_WORDS = 5, 4  # In a line of running text.
_LONGEST_CAPTION_LABEL = 3  # Words, as in "Supplementary Table 1."
_LIST_MARK = re.compile(r"[^\w\s]|[(\[]?(?:\d{1,3}|[a-z])[.)\]]")

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class PagePhrase:
    """Words with no more than a space between them: a line of a paragraph, or of a cell."""

    words: tuple[PageWord, ...]

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return self.words[-1].right

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @property
    def baseline(self) -> float:
        return self.words[0].baseline

    @property
    def turns(self) -> int:
        return self.words[0].turns

    @cached_property
    def upright_box(self) -> PageBox:
        """Where it lies when the page is turned to read it."""
        top, bottom = self.baseline - 0.75 * self.size, self.baseline + 0.15 * self.size
        return PageBox(self.left, top, self.right, bottom)

    @cached_property
    def box(self) -> PageBox:
        """Where it lies on the page."""
        return self.upright_box.turned(-self.turns)

    @cached_property
    def size(self) -> float:
        return median(word.size for word in self.words)

    @cached_property
    def text(self) -> str:
        return self.written_to(TextBuilder()).text

    @cached_property
    def is_wordy(self) -> bool:
        """Whether it could be a line of running text."""
        return len(self.words) >= _FEWEST_WORDS and len(re.findall(r"[^\W\d]{2,}", self.text)) >= 2

    @cached_property
    def is_prose(self) -> bool:
        """Whether it is wordy, and has the small words of a sentence."""
        return self.is_wordy and len(re.findall(r"\b[a-z]{2,}\b", self.text)) >= _FEWEST_SMALL_WORDS

    def written_to(self, text: TextBuilder) -> TextBuilder:
        """Add its words to a text, with a space where there is a gap."""
        plain, right = "", self.left
        for word in self.words:
            # A title may be set so tightly that only the file tells its spaces.
            least = _TOUCHING / 3 if word.follows_space else _TOUCHING
            plain += " " if word.left - right > least * word.size else ""
            if word.raised:
                text.add(plain)
                text.add(word.text, raised=True)
            plain, right = "" if word.raised else plain + word.text, word.right
        text.add(plain)
        return text


@dataclass(frozen=True)
class PageLine:
    """The phrases that stand level within one column of the page."""

    phrases: tuple[PagePhrase, ...]
    place: Place
    rules: Sequence[PageBox] = ()  # The ruled lines of its page.

    @cached_property
    def whole(self) -> PagePhrase:
        return PagePhrase(tuple(word for phrase in self.phrases for word in phrase.words))

    def below(self, other: "PageLine") -> float:
        """Give the drop from another line, in the size of the type. A new column is endless."""
        drop = (self.whole.baseline - other.whole.baseline) / self.whole.size
        return drop if drop > 0 and self.place.page == other.place.page else float("inf")

    @cached_property
    def pitch(self) -> float | None:
        """The width of each character of a typewriter face; 0 for another, None if unclear."""
        pitches = [word.pitch for word in self.whole.words if not word.raised] or [0]
        if min(pitches) <= _EVEN_PITCH * max(pitches):
            return 0
        # Digits are of one width in most faces, and so are a few letters.
        return median(pitches) if re.search(r"[.,:(iIlrt]", self.whole.text) else None


def phrases_of(words: Sequence[PageWord]) -> list[PagePhrase]:
    """Join the words that stand level, as far as only spaces part them."""
    phrases: list[PagePhrase] = []
    for turns in sorted({word.turns for word in words}):
        turned = [word for word in words if word.turns == turns]
        found = levels(turned, lambda word: (word.baseline, 0.15 * word.size))
        lines = [sorted(level, key=lambda word: word.left) for level in found]
        edges = _edges_of_columns(lines)
        phrases += [phrase for line in lines for phrase in _split(line, edges)]
    return phrases


def _edges_of_columns(lines: list[list[PageWord]]) -> set[int]:
    """Find where many lines start, or go on after a wide gap. A space seldom ends just there."""
    starts = Counter(round(line[0].left) for line in lines)
    starts.update(
        round(after.left)
        for line in lines
        for before, after in pairwise(line)
        if after.left - before.right > _WIDE * after.size
    )
    return {start for start, count in starts.items() if count >= _FEWEST_LINES_OF_COLUMN}


def lines_among(phrases: Sequence[PagePhrase]) -> list[list[PagePhrase]]:
    """Group the upright phrases that stand level, from the top down and from left to right."""
    return _level_phrases([phrase for phrase in phrases if not phrase.turns])


def lines_of(
    phrases: Sequence[PagePhrase], first: Place, rules: Sequence[PageBox]
) -> list[PageLine]:
    """Make the lines of one column, numbered on from the place of the first."""
    return [
        PageLine(_with_mark_joined(level), replace(first, line=number), rules)
        for number, level in enumerate(_level_phrases(phrases), first.line or 1)
    ]


def _level_phrases(phrases: Sequence[PagePhrase]) -> list[list[PagePhrase]]:
    found = levels(phrases, lambda phrase: (phrase.baseline, 0.3 * phrase.size))
    return [sorted(level, key=lambda phrase: phrase.left) for level in found]


def levels(items: Sequence[T], level: Callable[[T], tuple[float, float]]) -> Iterator[list[T]]:
    """Group things that stand level. `level` gives the place of each, and how far it may be off."""
    group: list[T] = []
    for item in sorted(items, key=level):
        baseline, slack = level(item)
        if group and baseline - level(group[0])[0] > slack:
            yield group
            group = []
        group.append(item)
    if group:
        yield group


def _split(words: list[PageWord], edges: set[int]) -> Iterator[PagePhrase]:
    gaps = [(after.left - before.right) / after.size for before, after in pairwise(words)]
    start = 0
    for index, gap in enumerate(gaps):
        starts_column = round(words[index + 1].left) in edges
        if gap > _WIDE and (starts_column or not _is_space(words, gaps, index)):
            yield PagePhrase(tuple(words[start : index + 1]))
            start = index + 1
    yield PagePhrase(tuple(words[start:]))


def _is_space(words: list[PageWord], gaps: list[float], index: int) -> bool:
    """Tell a wide space in a justified line from the gap between two cells.

    Justifying widens all the spaces of a line alike, and that after a sentence somewhat more.
    """
    gap, near = gaps[index], slice(max(index - 3, 0), index + 4)
    lettered = sum(bool(re.search(r"[^\W\d]{2}", word.text)) for word in words[near])
    if gap > _NEVER_A_SPACE or 2 * lettered < len(gaps[near]):
        return False
    is_like_others = sum(abs(other - gap) < _SAME_GAP for other in gaps[near]) >= 3
    ends_clause = bool(re.search(r"[^\W\d]{2}\)?[.:;,]$", words[index].text))
    return is_like_others or (ends_clause and gap < _WIDEST_AFTER_CLAUSE)


def _with_mark_joined(phrases: list[PagePhrase]) -> tuple[PagePhrase, ...]:
    """Join an item's bullet, a footnote's mark or "Table 1." to the text after it: it is no row."""
    if len(phrases) != 2:
        return tuple(phrases)
    mark, text = phrases
    is_item = text.is_wordy and _LIST_MARK.fullmatch(mark.text or "*")
    if is_item or (is_caption(mark.text) and len(mark.words) <= _LONGEST_CAPTION_LABEL):
        return (PagePhrase(mark.words + text.words),)
    return mark, text
