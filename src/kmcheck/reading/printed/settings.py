"""Each table of a document with what stands around it, and the text that is left for prose."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from kmcheck.model.claims import Stated
from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.cells import MARK
from kmcheck.reading.printed.document import Grid, Paragraph
from kmcheck.reading.printed.tables.setting import Setting

_TITLE = re.compile(r"(?i)(?:table|figure|listing|output) +\w*[0-9IVX]")
_NOTE = re.compile(
    rf"{MARK}|\[[0-9]\]|(?i:notes?|source|program|abbreviations?)\b|[A-Z]{{2,4}} ?[:=]"
)
_MOST_TITLES = 6
_MOST_NOTES = 12
_LONGEST_TITLE = 250
_LONGEST_NOTE = 1200


@dataclass
class Surroundings:
    tables: list[tuple[Grid, Setting]] = field(default_factory=list)
    text: list[Paragraph] = field(default_factory=list)
    results: list[Paragraph] = field(default_factory=list)  # Those that wait for their table.
    _between: list[Paragraph] = field(default_factory=list)
    _open: Setting | None = None  # The last table, while what follows may still be about it.
    _stated: Stated = field(default_factory=Stated)
    _group: str | None = None
    _is_lasting: bool = False  # The program's line speaks of all the tables that follow.

    def take(self, block: Grid | Paragraph) -> None:
        if isinstance(block, Paragraph):
            self._paragraph(block)
            return
        lines = _as_lines(block)
        for line in lines:
            self._paragraph(line)
        if not lines:
            self._table(block)

    def _paragraph(self, paragraph: Paragraph) -> None:
        text = paragraph.text
        if found := dialects.opened(text, self._stated):
            dialect, stated = found
            if stated != self._stated or dialect.one_table:
                self.close()
                self._group = None
            self._stated, self._is_lasting = stated, not dialect.one_table
        elif dialects.results_in(text):
            (self._open.results if self._open else self.results).append(paragraph)
        elif group := dialects.group_heading(text):
            self._group = group
        elif dialects.is_remark(text):
            (self._open.notes if self._open else self._between).append(paragraph)
        else:
            self._group = None if dialects.ends_groups(text) else self._group
            self._between.append(paragraph)
            self.text.append(paragraph)
            if self._ends_printout(paragraph):
                self._stated, self._group = Stated(), None

    def _ends_printout(self, paragraph: Paragraph) -> bool:
        is_new = paragraph.role in ("heading", "caption") or len(paragraph.text) > _LONGEST_TITLE
        return (
            not self._is_lasting
            and bool(self._open)
            and (is_new or bool(_TITLE.match(paragraph.text)))
        )

    def _table(self, grid: Grid) -> None:
        start = len(self._between) if grid.captions else _first_title(self._between, grid)
        titles, self._between = self._between[start:], self._between[:start]
        if not titles and not grid.captions:  # A short caption may be read with a column of text.
            captions = [one for one in self._between if one.role == "caption"]
            titles = [one for one in captions[-1:] if one.place.page == grid.place.page is not None]
        self.close()
        self._open = Setting(titles, [], self.results, self._group, self._stated)
        self.tables.append((grid, self._open))
        self.results = []

    def close(self) -> None:
        """The paragraphs after a table are its notes, unless its format has given it others."""
        if self._open and not (self.tables[-1][0].footnotes or self._is_in_article()):
            for paragraph in self._between[:_MOST_NOTES]:
                if (
                    paragraph.role not in ("body", "footnote")
                    or len(paragraph.text) > _LONGEST_NOTE
                ):
                    break
                self._open.notes.append(paragraph)
        self._between, self._open = [], None

    def _is_in_article(self) -> bool:
        return bool(self.tables[-1][0].captions) and any(
            len(one.text) > 600 for one in self._between[:2]
        )


def surroundings(blocks: Iterable[Grid | Paragraph]) -> Surroundings:
    found = Surroundings()
    for block in blocks:
        found.take(block)
    found.close()
    return found


def _as_lines(grid: Grid) -> list[Paragraph]:
    """A program's settings and single results may come as a table of names and values."""
    rows = [row for row in grid.rows if row] if len(grid.cells) < 40 and grid.width == 2 else []
    lines = [Paragraph(" ".join(cell.text for cell in row), row[0].place) for row in rows]
    return lines if any(dialects.stands_alone(line.text) for line in lines) else []


def _first_title(paragraphs: list[Paragraph], grid: Grid) -> int:
    """Titles are short, and run back to a heading, a numbered caption or the top of the page."""
    start = len(paragraphs)
    while start > max(len(paragraphs) - _MOST_TITLES, 0):
        one = paragraphs[start - 1]
        is_first = one.role in ("heading", "caption") or bool(_TITLE.match(one.text))
        is_note = one.role == "footnote" or _NOTE.match(one.text) or one.text.endswith(".")
        is_far = one.place.page != grid.place.page or len(one.text) > _LONGEST_TITLE
        if is_far or (is_note and not is_first):
            break
        start -= 1
        if is_first:
            break
    return start
