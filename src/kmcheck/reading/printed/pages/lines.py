"""Words in phrases, which wide gaps keep apart, and phrases in lines."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from statistics import median
from typing import TypeVar

from kmcheck.model.place import Place
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.pages.words import Word

# Gaps, in the size of the type. A space is about 0.3, and more in a justified line.
_TOUCHING, _WIDE, _NEVER_A_SPACE = 0.12, 0.62, 1.5
_LIST_MARK = re.compile(r"[^\w\s]|[(\[]?(?:\d{1,3}|[a-z])[.)\]]")

T = TypeVar("T")


@dataclass(frozen=True)
class Phrase:
    words: tuple[Word, ...]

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

    @cached_property
    def size(self) -> float:
        return median(word.size for word in self.words)

    @cached_property
    def text(self) -> str:
        return self.written_to(TextBuilder()).text

    @cached_property
    def is_wordy(self) -> bool:
        """Whether it could be a line of running text."""
        return len(self.words) >= 5 and len(re.findall(r"[^\W\d]{2,}", self.text)) >= 2

    def written_to(self, text: TextBuilder) -> TextBuilder:
        right = self.left
        for word in self.words:
            text.add(" " if word.left - right > _TOUCHING * word.size else "")
            text.add(word.text, raised=word.raised)
            right = word.right
        return text


@dataclass(frozen=True)
class TextLine:
    phrases: tuple[Phrase, ...]
    place: Place

    @cached_property
    def whole(self) -> Phrase:
        return Phrase(tuple(word for phrase in self.phrases for word in phrase.words))

    def below(self, other: "TextLine") -> float:
        """How far, in the size of its type. Infinite at the top of another page or column."""
        drop = (self.whole.baseline - other.whole.baseline) / self.whole.size
        return drop if drop > 0 and self.place.page == other.place.page else float("inf")

    @cached_property
    def pitch(self) -> float | None:
        """The width of each character of a typewriter face; 0 for another, None if unclear."""
        pitches = [word.pitch for word in self.whole.words if not word.raised] or [0]
        if min(pitches) <= 0.88 * max(pitches):
            return 0
        # Digits are of one width in most faces, and so are a few letters.
        return median(pitches) if re.search(r"[.,:(iIlrt]", self.whole.text) else None


def phrases_of(words: Sequence[Word]) -> list[Phrase]:
    levels = _levels(words, lambda word: (word.baseline, 0.15 * word.size))
    return [one for level in levels for one in _split(sorted(level, key=lambda word: word.left))]


def lines_of(phrases: Sequence[Phrase], page: Place, lines_before: int) -> list[TextLine]:
    levels = _levels(phrases, lambda phrase: (phrase.baseline, 0.3 * phrase.size))
    return [
        TextLine(_with_mark_joined(sorted(level, key=lambda one: one.left)), replace(page, line=at))
        for at, level in enumerate(levels, lines_before + 1)
    ]


def _levels(items: Sequence[T], level: Callable[[T], tuple[float, float]]) -> Iterator[list[T]]:
    """Groups from the top down. `level` gives the baseline, and how far it may be off."""
    group: list[T] = []
    for item in sorted(items, key=level):
        baseline, slack = level(item)
        if group and baseline - level(group[0])[0] > slack:
            yield group
            group = []
        group.append(item)
    if group:
        yield group


def _split(words: list[Word]) -> Iterator[Phrase]:
    gaps = [(after.left - before.right) / after.size for before, after in pairwise(words)]
    start = 0
    for index, gap in enumerate(gaps):
        if gap > _WIDE and not _is_space(words, gaps, index):
            yield Phrase(tuple(words[start : index + 1]))
            start = index + 1
    yield Phrase(tuple(words[start:]))


def _is_space(words: list[Word], gaps: list[float], index: int) -> bool:
    """Justifying widens all the spaces of a line alike, and that after a sentence somewhat more."""
    gap, near = gaps[index], slice(max(index - 3, 0), index + 4)
    if gap > _NEVER_A_SPACE:
        return False
    if 2 * sum(bool(re.search(r"[^\W\d]{2}", word.text)) for word in words[near]) < len(gaps[near]):
        return False
    alike = sum(abs(other - gap) < 0.04 for other in gaps[near])
    return alike >= 3 or (gap < 1.1 and bool(re.search(r"[^\W\d]{2}\)?[.:;,]$", words[index].text)))


def _with_mark_joined(phrases: list[Phrase]) -> tuple[Phrase, ...]:
    """An item of a list, or a footnote, is no row of a table."""
    if len(phrases) == 2 and phrases[1].is_wordy and _LIST_MARK.fullmatch(phrases[0].text or "*"):
        return (Phrase(phrases[0].words + phrases[1].words),)
    return tuple(phrases)
