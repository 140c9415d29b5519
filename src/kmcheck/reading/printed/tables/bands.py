"""A grid from top to bottom: title, header, body and footnotes. A new header starts a new panel."""

from dataclasses import dataclass, field

from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import holds_results, is_axis, is_blank, is_result

Row = list[Cell]


@dataclass
class Panel:
    header: list[Row] = field(default_factory=list)
    body: list[Row] = field(default_factory=list)  # An empty row stands for a blank one.
    has_results: bool = False


@dataclass(frozen=True)
class Bands:
    titles: list[Cell]
    panels: list[Panel]
    footnotes: list[Cell]


def bands(grid: Grid) -> Bands:
    rows = [[cell for cell in row if cell.text] for row in grid.rows]
    left = min((row[0].column for row in rows if row), default=0)
    full = [index for index, row in enumerate(rows) if row and not _is_lone(row, left)]
    if not full:
        return Bands([], [], [])
    first, last = full[0], full[-1] + 1
    label, others = _texts(rows[first], left)
    if holds_results(label, others) and not is_axis(label, others):
        first = 0  # There is no header, so what stands above are headings.
    titles, footnotes = (
        [cell for row in part for cell in row] for part in (rows[:first], rows[last:])
    )
    return Bands(titles, _panels(rows[first:last], left), footnotes)


def _is_lone(row: Row, left: int) -> bool:
    return len(row) == 1 and row[0].column == left and not is_result(row[0].text)


def _texts(row: Row, left: int) -> tuple[str, list[str]]:
    """The label of the row, if it has one, and the other cells."""
    texts = [cell.text for cell in row]
    has_label = row[0].column == left and not is_result(texts[0])
    return (texts[0], texts[1:]) if has_label else ("", texts)


def _panels(rows: list[Row], left: int) -> list[Panel]:
    panels = [Panel()]
    for row in rows:
        panel = panels[-1]
        if panel.has_results and _repeats_header(row, panel):
            continue
        if not row or not _is_header(row, left, panel):
            panel.body += [row] if row or panel.body else []
            panel.has_results = panel.has_results or bool(row and not _is_lone(row, left))
        elif not panel.has_results or (not panel.header and is_axis(*_texts(row, left))):
            panel.header.append(row)
        else:
            panels.append(_next_panel(panel, row, left))
    return [panel for panel in panels if panel.has_results]


def _repeats_header(row: Row, panel: Panel) -> bool:
    texts = [cell.text for cell in row]
    return any(texts == [cell.text for cell in line] for line in panel.header)


def _is_header(row: Row, left: int, panel: Panel) -> bool:
    label, others = _texts(row, left)
    if all(map(is_blank, others)):
        return False
    if not (panel.header and panel.has_results) and is_axis(label, others):
        headed = {cell.column for line in panel.header for cell in line if cell.column_span == 1}
        unheaded = sum(cell.column not in headed for cell in row[-len(others) :])
        if 2 * unheaded > len(others) and (len(others) > 1 or not panel.body):
            return True
    if holds_results(label, others) or (panel.has_results and any(map(is_result, others))):
        return False
    # Words among the results, such as a note, make no header unless they fill the row, or
    # name several statistics.
    width = len(panel.header[-1]) - 1 if panel.header else 0
    are_statistics = sum(bool(read_label(text).items) for text in others) > 1
    return not panel.has_results or are_statistics or len(others) >= max(2, width)


def _next_panel(panel: Panel, row: Row, left: int) -> Panel:
    """Headings at the end of a panel open the next. A row of units or sizes keeps the arms."""
    label, others = _texts(row, left)
    headings = _open_headings(panel, left) + ([row[:1]] if label else [])
    has_arms = any(read_label(cell.text).name for line in panel.header for cell in line[1:])
    if has_arms and not any(read_label(text).name for text in others):
        return Panel([*panel.header, row[bool(label) :]], headings)
    return Panel([row[bool(label) :]] if has_arms else [row], headings)


def _open_headings(panel: Panel, left: int) -> list[Row]:
    headings: list[Row] = []
    while panel.body and (not panel.body[-1] or _is_lone(panel.body[-1], left)):
        headings.insert(0, panel.body.pop())
    return headings
