"""Make paragraphs and listings from their lines."""

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from kmcheck.reading.printed.document import Line, Lines, Paragraph
from kmcheck.reading.printed.formats.building.text_builder import TextBuilder
from kmcheck.reading.printed.pages.lines import PageLine, PagePhrase

_MOST_SPACES = 200  # In a row. A damaged file may set a word anywhere.
_EMPTY_LINE = 1.9  # The least drop that leaves room for one, in the size of the type.
_COURIER_PITCH = 0.6  # The width of a character, in the size of the type.
# After these, the hyphen at a line's end belongs to the word: "progression-free", "log-rank".
_SECOND_HALF = re.compile(r"(?:free|specific|rank|up|year|month|week|day|sided|related|to-)s?\b")


def paragraph(lines: Sequence[PageLine]) -> Paragraph:
    text = TextBuilder()
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        if line is not lines[0]:
            text.turn(line.place)
        write_line(line.whole, following.whole if following else None, text, " ")
    return text.paragraph(lines[0].place)


def write_line(
    line: PagePhrase, following: PagePhrase | None, text: TextBuilder, line_end: str
) -> None:
    """Add a line to the text, and put a word that was broken at its end together again."""
    last, after = line.words[-1], following.words[0].text if following else ""
    if _is_hyphenated(last.text, after):
        line = PagePhrase((*line.words[:-1], replace(last, text=last.text[:-1])))
    line.written_to(text)
    if not re.search(r"\w[-–/\u00ad]$", last.text):
        text.add(line_end)


def _is_hyphenated(end: str, start: str) -> bool:
    """Say whether a hyphen only breaks a word, as in "assess-" and "ment"."""
    is_within_word = bool(re.search(r"[a-z]{2}-$", end)) and start[:1].islower()
    return is_within_word and not _SECOND_HALF.match(start)


def listing(lines: Sequence[PageLine]) -> Lines:
    """Give text in a typewriter face, with its spaces and empty lines put back."""
    pitch = median(
        [line.pitch for line in lines if line.pitch] or [lines[0].whole.size * _COURIER_PITCH]
    )
    left = min(line.whole.left for line in lines)
    typed: list[Line] = []
    for before, line in zip([lines[0], *lines], lines, strict=False):
        if line is not before and line.below(before) > _EMPTY_LINE:
            typed.append(Line("", before.place))
        text, right = "", left
        for word in line.whole.words:
            spaces = round((word.left - left) / pitch) - len(text)
            text += " " * min(max(spaces, word.left - right > pitch / 2), _MOST_SPACES)
            text += "*" if word.raised else word.text
            right = word.right
        typed.append(Line(text, line.place))
    return Lines(tuple(typed))
