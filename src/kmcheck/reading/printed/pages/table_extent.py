"""Find where each table starts and ends in a run of lines. A row is a line with wide gaps in it."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from kmcheck.reading.printed.formats.building.text_builder import is_caption
from kmcheck.reading.printed.pages.lines import HALF_A_LINE, PageLine

_MOST_LABEL_LINES = 5  # Lines in a row that hold only a label, within one table.
_LONGEST_SPANNER = 30  # Characters of a heading that stands alone over some columns.
_LINES_AROUND = 6  # Of a narrow column, several in a row may be stretched.
_EVEN = 0.6  # Points by which the spaces of a justified line may differ.
# In the size of the type:
_WIDEST_ROW_GAP = 4.5
_HEADER_REACH = 2.2  # From the first row up to a heading.
_WRAPPED_LINE = 1.4  # From one line of a cell down to its next.
_WIDEST_SPACE = 3  # In a justified line that has few words.


def tables_among(lines: list[PageLine]) -> Iterator[tuple[int, int]]:
    """Give the start and end of each table, as indices. No two overlap."""
    groups = [rows for rows in _groups_of_rows(lines) if rows[1:] or has_figures(lines[rows[0]])]
    done = 0
    for rows, following in pairwise([*groups, [len(lines)]]):
        start, done = _top(lines, rows, done), _bottom(lines, rows, following[0])
        yield start, done


def has_figures(line: PageLine) -> bool:
    """Say whether every cell after the label starts with a number, or is NA, NE or NR."""
    return all(re.match(r"\W*(?:\d|N[AER]\b)", phrase.text) for phrase in line.phrases[1:])


def stub_of(lines: Sequence[PageLine]) -> float:
    """Give where the column of labels ends: at the leftmost of the other cells."""
    lefts = (phrase.left for line in lines for phrase in line.phrases[1:])
    return min(lefts, default=float("-inf"))


def _groups_of_rows(lines: list[PageLine]) -> Iterator[list[int]]:
    rows: list[int] = []
    for index, line in enumerate(lines):
        if rows and _ends_table(lines, rows, index):
            yield rows
            rows = []
        has_gaps = len(line.phrases) > 1 and not _is_stretched_text(lines, index)
        if has_gaps or (rows and _is_staggered(lines[index - 1], line)):
            rows.append(index)
    if rows:
        yield rows


def _is_stretched_text(lines: list[PageLine], index: int) -> bool:
    """Tell a line of a justified paragraph that has wide spaces, or starts with its heading.

    It ends just where a line of running text next to it does.
    """
    line = lines[index]

    def is_flush_with(others: list[PageLine]) -> bool:
        return any(
            len(other.phrases) == 1
            and other.whole.is_wordy
            and abs(other.whole.right - line.whole.right) < 1
            for other in others
        )

    if _is_evenly_spaced(line):
        return is_flush_with(lines[max(index - _LINES_AROUND, 0) : index + _LINES_AROUND + 1])
    gaps = (after.left - before.right for before, after in pairwise(line.phrases))
    below = lines[index + 1 : index + 2] if line.phrases[-1].is_wordy else []
    prose = [other for other in (*lines[max(index - 1, 0) : index], *below) if other.whole.is_prose]
    return max(gaps) < _WIDEST_SPACE * line.whole.size and is_flush_with(prose)


def _is_evenly_spaced(line: PageLine) -> bool:
    """Say whether all its words stand equally far apart. "Median   14.2" does not count."""
    words = line.whole.words
    gaps = [after.left - before.right for before, after in pairwise(words)]
    spaces = [gap for gap in gaps if gap > 0.15 * line.whole.size]
    is_label_and_value = len(spaces) == 1 and not re.search("[a-z]{2}", words[-1].text)
    return bool(spaces) and max(spaces) - min(spaces) < _EVEN and not is_label_and_value


def _is_staggered(above: PageLine, line: PageLine) -> bool:
    """Tell a cell that is centred on its neighbour, and so stands half a line below it."""
    is_beside = above.whole.upright_box.gap_across(line.whole.upright_box) > 0
    return line.below(above) < HALF_A_LINE and is_beside


def _ends_table(lines: list[PageLine], rows: list[int], index: int) -> bool:
    line = lines[index]
    if line.below(lines[index - 1]) > _WIDEST_ROW_GAP or is_caption(line.whole.text):
        return True
    if len(line.phrases) > 1:
        return False
    last = next(lines[row] for row in reversed(rows) if len(lines[row].phrases) > 1).whole
    near_right_edge = last.right - 0.1 * (last.right - last.left)
    is_text_across = line.whole.is_wordy and line.whole.right > near_right_edge
    return is_text_across or index - rows[-1] > _MOST_LABEL_LINES


def _top(lines: list[PageLine], rows: list[int], fence: int) -> int:
    """Take in the lines just above that are parts of the first cells, or head the columns."""
    start, stub = rows[0], stub_of([lines[row] for row in rows])
    spacing = lines[rows[1]].below(lines[start]) if rows[1:] else 0
    reach = min(max(_HEADER_REACH, 1.1 * spacing), _WIDEST_ROW_GAP)
    while start > fence and (drop := lines[start].below(lines[start - 1])) < reach:
        above = lines[start - 1].whole
        is_short = len(above.text) < _LONGEST_SPANNER and not above.is_wordy
        heads_columns = is_short and above.left >= stub and not is_caption(above.text)
        if not (drop < HALF_A_LINE or heads_columns):
            break
        start -= 1
    return start


def _bottom(lines: list[PageLine], rows: list[int], fence: int) -> int:
    """Take in the lines just below that finish the last cells, such as "(95% CI)"."""
    end, stub = rows[-1] + 1, stub_of([lines[row] for row in rows])
    while end < fence and (drop := lines[end].below(lines[end - 1])) < _WRAPPED_LINE:
        below = lines[end].whole
        goes_on = bool(re.match(r"[a-z(]\S|\w+\)$", below.text)) and not below.words[0].raised
        ends_label = below.right < stub and goes_on
        ends_figure = below.left >= stub and not below.is_wordy
        if not (drop < HALF_A_LINE or ends_label or ends_figure):
            break
        end += 1
    return end
