"""Read the strip of numbers at risk under a panel, in its usual forms."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from statistics import median

from kmcheck.model import quantities
from kmcheck.model.quantities import Quantity
from kmcheck.reading.printed.drawings.drawing import Colour, DrawnWord
from kmcheck.reading.printed.figures.axes import ALIGNMENTS, PlotAxis, number_labels, x_axes
from kmcheck.reading.printed.figures.panels import PlotPanel
from kmcheck.reading.printed.figures.phrases import DrawnPhrase, lines_of, phrases_in
from kmcheck.reading.printed.figures.results import unit_in

AT_RISK = Quantity(quantities.AT_RISK)
_COUNTED = (
    (re.compile(r"(?i)at.?risk|^n\.risk"), AT_RISK),
    (re.compile(r"(?i)censor"), Quantity(quantities.CENSORED_SO_FAR)),
    (re.compile(r"(?i)\b(?:events?|deaths?|died)\W*$"), Quantity(quantities.EVENTS_SO_FAR)),
    (re.compile("%"), Quantity(quantities.AT_RISK, "percent")),
)
_ONLY_WHAT_IS_COUNTED = re.compile(
    r"(?i)(?:\W|no|n|number|numbers|of|patients|subjects|participants|cumulative|at|risk|censored"
    r"|censoring|events?|deaths?|died)*"
)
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
    def colours(self) -> list[Colour]:
        return [phrase.colour for phrase in (*self.label, self.cells[0])]


@dataclass(frozen=True)
class RiskStrip:
    rows: list[StripRow]
    words: set[DrawnWord]  # With its headings and its own axis.


def _counted(text: str) -> Quantity | None:
    return next((quantity for pattern, quantity in _COUNTED if pattern.search(text)), None)


def strip_of(
    panel: PlotPanel, words: Sequence[DrawnWord], panels: Sequence[PlotPanel]
) -> RiskStrip:
    """Read down from the foot of the panel, until a wide gap, a caption or another panel."""
    rows: list[StripRow] = []
    taken: set[DrawnWord] = set()
    heading = arm = ""
    waiting: list[DrawnWord] = []  # Headings, which are the strip's if a row follows them.
    scale = panel.x_axis
    reach = scale.extent.bottom + _WIDEST_GAP * scale.size
    for line in _lines_below(panel, words, panels):
        if line[0].extent.top > reach:
            break
        label, cells = _label_and_cells(line, panel.x_axis)
        text = " ".join(phrase.text for phrase in label)
        # The running text of another column may share the line.
        headings = [phrase for phrase in label if _counted(phrase.text)]
        is_among_curves = line[0].extent.top < panel.extent.bottom
        if is_among_curves and not (
            _times(cells, scale) if cells[2:] else _counted(text) == AT_RISK
        ):
            continue
        if axis := _axis_in(line):
            taken.update(line)
            # Tern gives its strip an axis of its own, which need not line up with the panel's.
            scale = axis
        elif cells and not _is_row_of(cells, rows, panel):
            break
        elif cells:
            row = StripRow(label, cells, heading, text or arm)
            if _counted(text):
                is_bare = _ONLY_WHAT_IS_COUNTED.fullmatch(text)
                row.heading, row.arm = text, arm if is_bare else _arm_before_heading(text)
            rows.append(row)
            taken.update(line, waiting)
            reach = line[0].extent.bottom + _WIDEST_GAP * line[0].size
        elif rows and any(_is_caption(phrase, panel) for phrase in label):
            break
        elif label and rows and _continues_label(label[0], rows[-1]):
            rows[-1].label.append(label[0])
            rows[-1].arm += f" {label[0].text}"
            taken.update(label[0].words)
        elif headings and _may_head_rows(headings[-1], panel):
            heading = headings[-1].text
            waiting += headings[-1].words
        elif label and _may_head_rows(label[-1], panel):
            arm = label[-1].text
            waiting += label[-1].words
    for row in rows:
        row.times = _times(row.cells, scale)
    return RiskStrip(_with_unheaded_rows(rows), taken)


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
    return lines_of(
        word
        for word in words
        if left < word.extent.centre[0] < right
        and area.bottom - _INSIDE * size < word.extent.top < bottom
        if word not in of_axes
    )


def _label_and_cells(
    line: list[DrawnWord], axis: PlotAxis
) -> tuple[list[DrawnPhrase], list[DrawnPhrase]]:
    """Cut a line before its run of counts. A count in brackets goes with the one before it."""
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
    return label[-1:] if cells else label, [DrawnPhrase(tuple(cell)) for cell in cells]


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
