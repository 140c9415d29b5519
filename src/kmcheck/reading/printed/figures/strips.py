"""Read the strip of numbers at risk under a panel, in its usual forms."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise, product
from statistics import median
from typing import NamedTuple

from kmcheck.model import quantities
from kmcheck.model.quantities import Quantity
from kmcheck.reading.printed.drawings.drawing import WHITE, Colour, DrawnWord
from kmcheck.reading.printed.figures.axes import (
    ALIGNMENTS,
    PlotAxis,
    number_labels,
    ruled_lines,
    x_axes,
)
from kmcheck.reading.printed.figures.panels import PlotPanel
from kmcheck.reading.printed.figures.phrases import DrawnPhrase, lines_of, phrases_in, phrases_of
from kmcheck.reading.printed.figures.results import are_level, unit_in

AT_RISK = Quantity(quantities.AT_RISK)
_COUNTED = (
    (re.compile(r"(?i)at.?risk|^n\.risk"), AT_RISK),
    (re.compile(r"(?i)censor"), Quantity(quantities.CENSORED_SO_FAR)),
    (
        re.compile(r"(?i)\b(?:events?|deaths?|died)\W*$|^fail(?:ures?|ed)$"),
        Quantity(quantities.EVENTS_SO_FAR),
    ),
    (re.compile("%"), Quantity(quantities.AT_RISK, "percent")),
)
_ONLY_WHAT_IS_COUNTED = re.compile(
    r"(?i)(?:\W|no|n|number|numbers|of|patients|subjects|participants|cumulative|at|risk|censored"
    r"|censoring|events?|deaths?|died|fail(?:ures?|ed))*"
)
_LEADING_HEADING = re.compile(r"(?i)[^:]*?at.?risk\b(?: ?\([^)]*\))?[ :,]+(?=\w)")
_NO_COUNT = re.compile(r"[-−–—.·…]+|\(?N[AE]\)?")  # Where nobody is left.
_COUNT = re.compile(r"[0-9]{1,3}(?:,[0-9]{3})+|[0-9]{1,7}")
_BRACKETED = re.compile(r"[(\[][0-9,.]+%?[)\]]")
_CELL = re.compile(rf"(?:{_COUNT.pattern})(?:{_BRACKETED.pattern})?")
_PARTS_OF_A_TICK = (1, 2, 3, 4, 6)  # Columns stand at ticks, or evenly between them.
_MOST_WORDS_OF_A_HEADING = 10
# These are shares of the size of the type.
_WIDEST_GAP = 14
_INSIDE = 4  # How far a strip may reach up into the panel.
_THOUSANDS_GAP = 0.3
_OFF_ITS_COLUMN = 0.7
_LONGEST_LABEL = 25
_LABEL_GAP = 12  # The widest between a label and its first count.
_WRAPPED = 0.8  # A line that is nearer to a row than this can be no line by itself.


@dataclass(eq=False)
class StripRow:
    """One row of counts. `times` is empty if its columns stand at no times of the axis."""

    label: list[DrawnPhrase]
    cells: list[DrawnPhrase]
    heading: str = ""  # What the strip calls these counts, such as "No. at risk (censored)".
    arm: str = ""
    times: list[Fraction] = field(default_factory=list)

    @property
    def counted(self) -> tuple[Quantity | None, Quantity | None]:
        """Give what a cell's number is, and what a second one in brackets is."""
        first, _, second = self.heading.partition("(")
        return _counted(first), _counted(second)

    @property
    def start(self) -> DrawnPhrase:
        return (self.label or self.cells)[0]

    @property
    def colours(self) -> list[Colour]:
        return [phrase.colour for phrase in (*self.label, self.cells[0])]


@dataclass(frozen=True)
class RiskStrip:
    rows: list[StripRow]
    words: set[DrawnWord]  # With its headings and its own axis.


def _counted(text: str) -> Quantity | None:
    return next((quantity for pattern, quantity in _COUNTED if pattern.search(text)), None)


class _StripLine(NamedTuple):
    """A line below the panel, cut into the words before its counts and the counts."""

    words: list[DrawnWord]
    label: list[DrawnPhrase]
    cells: list[DrawnPhrase]


def strip_of(
    panel: PlotPanel, words: Sequence[DrawnWord], panels: Sequence[PlotPanel]
) -> RiskStrip:
    """Read down from the foot of the panel, until a wide gap, a caption or another panel."""
    reader = _StripReader(panel)
    lines = [_cut(line, panel.x_axis) for line in _lines_below(panel, words, panels)]
    for line in _with_wrapped_labels(lines):
        if reader.has_ended_at(line):
            break
        reader.read(line)
    return reader.strip()


class _StripReader:
    """Takes the lines from the top, and remembers the heading and the arm for the next."""

    def __init__(self, panel: PlotPanel) -> None:
        self._panel, self._scale = panel, panel.x_axis
        self._rows: list[StripRow] = []
        self._taken: set[DrawnWord] = set()
        self._waiting: list[DrawnWord] = []  # Headings, which are the strip's if a row follows.
        self._heading = self._arm = ""

    def strip(self) -> RiskStrip:
        for row in self._rows:
            row.times = _times(row.cells, self._scale)
        rows = _with_unheaded_rows(self._rows)
        said = Counter((row.heading, row.arm) for row in rows)
        for row in rows:  # Rows that are called alike differ by some words that were not read.
            is_a_count = _BRACKETED.fullmatch(row.arm.rstrip(";"))  # From the line above it.
            row.arm = row.arm if said[row.heading, row.arm] == 1 and not is_a_count else ""
        return RiskStrip(rows, self._taken)

    def has_ended_at(self, line: _StripLine) -> bool:
        last = self._rows[-1].cells[0] if self._rows else self._panel.x_axis
        if line.words[0].extent.top > last.extent.bottom + _WIDEST_GAP * last.size:
            return True
        if self._is_of_the_plot(line) or _axis_in(line.words):
            return False
        if line.cells:
            return not _is_row_of(line.cells, self._rows, self._panel)
        return bool(self._rows) and any(_is_caption(phrase, self._panel) for phrase in line.label)

    def _is_of_the_plot(self, line: _StripLine) -> bool:
        """Among the curves, only a whole row or the heading is the strip's."""
        if line.words[0].extent.top >= self._panel.extent.bottom:
            return False
        if line.cells[2:]:
            return not _times(line.cells, self._scale)
        return _counted(_text_of(line.label)) != AT_RISK

    def read(self, line: _StripLine) -> None:
        if self._is_of_the_plot(line):
            return
        if axis := _axis_in(line.words):
            self._taken.update(line.words)
            # Tern gives its strip an axis of its own, which need not line up with the panel's.
            self._scale = axis
        elif line.cells:
            self._add_row(line)
        elif line.label and self._rows and _continues_label(line.label[0], self._rows[-1]):
            self._rows[-1].label.append(line.label[0])
            self._rows[-1].arm += f" {line.label[0].text}"
            self._taken.update(line.label[0].words)
        elif line.label:
            self._add_heading(line.label)

    def _add_row(self, line: _StripLine) -> None:
        text = _text_of(line.label)
        row = StripRow(line.label, line.cells, self._heading, text or self._arm)
        if _ONLY_WHAT_IS_COUNTED.fullmatch(text) and _counted(text):
            row.heading, row.arm = text, self._arm
        elif (start := _LEADING_HEADING.match(text)) and not self._heading:
            self._heading = row.heading = start[0]
            row.arm = text[start.end() :]
        elif _counted(text) and not (self._heading and _counted(text) != AT_RISK):
            row.heading, row.arm = text, _arm_before_heading(text)
        self._rows.append(row)
        self._taken.update(line.words, self._waiting)

    def _add_heading(self, phrases: list[DrawnPhrase]) -> None:
        # The running text of another column may share the line.
        headings = [phrase for phrase in phrases if _counted(phrase.text)]
        if headings and _may_head_rows(headings[-1], self._panel):
            text = headings[-1].text  # "(censored)" goes on from "Number at risk" above it.
            self._heading = f"{self._heading} {text}" if text.startswith("(") else text
            self._waiting += headings[-1].words
        elif names := [phrase for phrase in phrases if _may_head_rows(phrase, self._panel)]:
            self._arm = names[-1].text
            self._waiting += names[-1].words


def _text_of(phrases: Sequence[DrawnPhrase]) -> str:
    return " ".join(phrase.text for phrase in phrases)


def _with_wrapped_labels(lines: list[_StripLine]) -> Iterator[_StripLine]:
    """Give a row the lines of a label that is wrapped, and centred on it."""
    rows = [line for line in lines if line.cells]
    wrapped = set()
    for line, row in product(lines, rows):
        first = row.cells[0]
        for phrase in () if line.cells else reversed(line.label):
            is_beside = (
                abs(phrase.extent.centre[1] - first.extent.centre[1]) < _WRAPPED * first.size
            )
            is_before = 0 < first.extent.left - phrase.extent.right < _LABEL_GAP * first.size
            if is_beside and is_before and phrase not in wrapped and not _counted(phrase.text):
                wrapped.add(phrase)
                row.label.append(phrase)
                row.label.sort(key=lambda phrase: phrase.extent.top)
                row.words.extend(phrase.words)
                break
    return (line for line in lines if line.cells or wrapped.isdisjoint(line.label))


def share_labels(rows: Sequence[StripRow]) -> None:
    """Give the rows of a panel on the right the labels that are printed only on the left."""
    for row in sorted(rows, key=lambda row: row.start.extent.left):
        first = row.cells[0]
        level = (other for other in rows if other.label and are_level(other.cells[0], first))
        left = [other for other in level if other.cells[0].extent.left < first.extent.left]
        if left and not row.label and not row.arm:
            nearest = max(left, key=lambda other: other.cells[0].extent.left)
            row.heading, row.arm = nearest.heading, nearest.arm


def _axis_in(line: list[DrawnWord]) -> PlotAxis | None:
    """Give the axis that a line repeats, as "Month 0 6 12" does. "Censored 0 1 2" is none."""
    labels = number_labels(line)
    axis = next(x_axes(labels, ()), None)
    text = " ".join(word.text for word in line if any(map(str.isalpha, word.text)))
    is_timed = not text or unit_in(text) or "time" in text.lower()
    return axis if axis and is_timed and len(axis.labels) >= len(labels) - 1 else None


def _is_row_of(cells: list[DrawnPhrase], rows: list[StripRow], panel: PlotPanel) -> bool:
    """Tell a further row from other numbers below: its second column is that of the first row.

    The first column may stray, as lifelines sets it with the label.
    """
    first = rows[0].cells if rows else cells
    is_aligned = abs(cells[1].extent.right - first[1].extent.right) < panel.extent.width / 8
    return is_aligned and (not rows or len(cells) > 2 or bool(_times(cells, panel.x_axis)))


def _is_caption(phrase: DrawnPhrase, panel: PlotPanel) -> bool:
    return len(phrase.words) > _MOST_WORDS_OF_A_HEADING and phrase.extent.right > panel.extent.left


def _lines_below(
    panel: PlotPanel, words: Sequence[DrawnWord], panels: Sequence[PlotPanel]
) -> list[list[DrawnWord]]:
    area, size = panel.extent, panel.x_axis.size
    left, right, bottom = area.left - _LONGEST_LABEL * size, area.right + 2 * size, float("inf")
    for rule in ruled_lines(panel.drawing.shapes)[1]:  # The side of a frame around the figure.
        is_long = rule.start < area.top and rule.end > panel.x_axis.extent.bottom + 3 * size
        is_seen = rule.shape.paint.colour != WHITE
        if is_long and is_seen and rule.position < panel.y_axis.extent.left - size:
            left = max(left, rule.position)
    # Counts that happen to grow evenly look like axes, but have no ticks.
    panels = [other for other in panels if other is panel or other.y_axis.ticks]
    for other in panels:
        is_level = other.extent.top < area.bottom and area.top < other.extent.bottom
        if is_level and other.extent.right < area.left:
            left = max(left, other.extent.right + 2 * size)
        elif (
            other.extent.top > area.bottom
            and other.extent.left < area.right
            and area.left < other.extent.right
        ):
            bottom = min(bottom, other.extent.top - size)
    of_axes = {
        label.word for other in panels for label in (*other.y_axis.labels, *other.x_axis.labels)
    }
    below = [
        word
        for word in words
        if area.bottom - _INSIDE * size < word.extent.top < bottom and word not in of_axes
    ]
    # What starts further off than any label is the running text of the next column.
    return lines_of(
        word
        for phrase in phrases_of(below)
        if phrase.extent.left > area.left - _LONGEST_LABEL * size or len(phrase.words) < 4
        for word in phrase.words
        if left < word.extent.centre[0] < right
    )


def _cut(words: list[DrawnWord], axis: PlotAxis) -> _StripLine:
    """Cut a line before its run of counts. A count in brackets goes with the one before it."""
    line = [
        word
        for word in words
        if not (_NO_COUNT.fullmatch(word.text) and word.extent.left > axis.ends[0])
    ]
    cells: list[list[DrawnWord]] = []
    start = len(line)
    while start and (
        _CELL.fullmatch(line[start - 1].text) or _BRACKETED.fullmatch(line[start - 1].text)
    ):
        start -= 1
    for word in line[start:]:
        gap = cells[-1][-1].extent.distance_to(word.extent) / word.size if cells else 1
        # "12 345" is one count, set with a thin space.
        is_thousands = gap < _THOUSANDS_GAP and len(word.text) == 3 and len(cells[-1][0].text) < 3
        if cells and (is_thousands or _BRACKETED.fullmatch(word.text)):
            cells[-1].append(word)
        else:
            cells.append([word])
    # A label may end in a number, as "Arm 1" does. The first count is the one nearest to time 0.
    zero = min(axis.position(0), axis.ends[0])
    while len(cells) > 1 and abs(_centre(cells[1]) - zero) < abs(_centre(cells[0]) - zero):
        start += len(cells.pop(0))
    if len(cells) < 2 or not all(_CELL.fullmatch(cell[0].text) for cell in cells):
        start, cells = len(line), []
    label = list(phrases_in(line[:start]))
    if cells and label:  # The heading may stand on the line of the first row.
        label = [*(phrase for phrase in label[:-1] if _counted(phrase.text) == AT_RISK), label[-1]]
    return _StripLine(words, label, [DrawnPhrase(tuple(cell)) for cell in cells])


def _centre(words: list[DrawnWord]) -> float:
    return (words[0].extent.left + words[-1].extent.right) / 2


def _times(cells: list[DrawnPhrase], axis: PlotAxis) -> list[Fraction]:
    """Give the round times at which the cells stand, whether they are centred or set flush."""
    values = [label.value for label in axis.labels]
    tick = min(after - before for before, after in pairwise(values))
    for parts in _PARTS_OF_A_TICK:
        step = tick / parts
        for alignment in ALIGNMENTS:
            edges = [_count_edge(cell, alignment) for cell in cells]
            times = [_nearest_time(axis.value(edge), values, step) for edge in edges]
            times[0] = max(times[0], Fraction(0))
            offsets = [edge - axis.position(time) for edge, time in zip(edges, times, strict=True)]
            usual = median(offsets)
            # The first count shares its text with the label in lifelines, so it may stray.
            is_even = all(
                abs(offset - usual) < _OFF_ITS_COLUMN * cells[0].size for offset in offsets[1:]
            )
            is_near = abs(usual) < min(axis.slope * float(step) / 3, 2 * cells[0].size)
            gaps = {later - time for time, later in pairwise(times)}
            is_regular = min(gaps) > 0 if parts == 1 else min(gaps) == step
            if is_even and is_near and is_regular:
                return times
    return []


def _count_edge(cell: DrawnPhrase, alignment: float) -> float:
    """Give the place by which a cell is aligned, if that is its middle or one of its ends.

    Stata's "(12)" between two columns is left out, as it stands far from the count before it.
    """
    first, last = cell.words[0].extent, cell.words[-1].extent
    right = last.right if first.distance_to(last) < cell.size else first.right
    return first.left + alignment * (right - first.left)


def _nearest_time(time: float, ticks: list[Fraction], step: Fraction) -> Fraction:
    tick = min(ticks, key=lambda tick: abs(tick - time))
    return tick + step * round((time - tick) / step)


def _arm_before_heading(text: str) -> str:
    """Give "Placebo" for "Placebo, no. at risk"."""
    words = text.split()
    while words and _ONLY_WHAT_IS_COUNTED.fullmatch(words[-1]):
        words.pop()
    return " ".join(words).rstrip(",:")


def _continues_label(phrase: DrawnPhrase, row: StripRow) -> bool:
    if (
        not row.label
        or row.arm != " ".join(line.text for line in row.label)
        or _counted(phrase.text)
    ):
        return False
    above = row.label[-1].extent
    is_close = phrase.extent.top - above.bottom < 0.7 * phrase.size
    is_close &= len(phrase.text) > 1  # One letter names the panel.
    is_aligned = phrase.extent.left > row.label[0].extent.left - 4 * phrase.size
    return is_close and is_aligned and phrase.extent.right < row.cells[0].extent.left


def _may_head_rows(phrase: DrawnPhrase, panel: PlotPanel) -> bool:
    """Tell "No. at risk" or an arm's name from the title of the axis, which is centred."""
    is_at_left = phrase.extent.left < panel.extent.left + panel.extent.width / 10
    return is_at_left or bool(AT_RISK is _counted(phrase.text))


def _with_unheaded_rows(rows: list[StripRow]) -> list[StripRow]:
    """Take rows without any heading as numbers at risk if they all fall, as those of SAS do."""
    if not any(row.heading for row in rows) and all(_falls(row) and row.times for row in rows):
        for row in rows:
            row.heading = "at risk"
    return [row for row in rows if row.counted[0]]


def _falls(row: StripRow) -> bool:
    counts = [count for count, _ in counts_in(row)]
    return len(counts) > 2 and counts == sorted(counts, reverse=True) and counts[0] > counts[-1]


def counts_in(row: StripRow) -> Iterator[tuple[int, str]]:
    """Yield each cell's count, and the text in its brackets."""
    for cell in row.cells:
        count, _, bracketed = cell.text.replace("[", "(").partition("(")
        yield int(re.sub("[^0-9]", "", count)), bracketed.rstrip(")]")
