"""Cut a grid from top to bottom into titles, panels and footnotes.

A panel is a header with the rows under it. Most tables are one panel. A second header among the
rows, as where two tables were pasted one after the other, starts another.
"""

from dataclasses import dataclass, field

from kmcheck.reading.printed.cells import SIZE
from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.result_cells import holds_results, is_axis, is_blank, is_result
from kmcheck.reading.printed.tables.structure.stacked_rows import unstacked


@dataclass
class TablePanel:
    """A header and the rows under it. Each row is a list of its cells that are not empty."""

    header: list[list[Cell]] = field(default_factory=list)
    body: list[list[Cell]] = field(default_factory=list)  # An empty row stands for a blank one.
    repeated_header: list[Cell] = field(default_factory=list)  # As at the top of a later page.
    kept_header: list[Cell] = field(default_factory=list)  # Those of the panel before.
    has_results: bool = False


@dataclass(frozen=True)
class TableBands:
    """A grid's rows of one cell at its top and at its bottom, and the panels between them."""

    titles: list[Cell]
    panels: list[TablePanel]
    footnotes: list[Cell]


def find_bands(grid: Grid) -> TableBands:
    """Cut a grid into its bands. One without results has no panels."""
    rows = [[cell for cell in row if cell.text] for row in grid.rows]
    left = min((row[0].column for row in rows if row), default=0)
    full = [index for index, row in enumerate(rows) if row and not _is_lone_text(row, left)]
    if not full:
        return TableBands([], [], [])
    first, end = full[0], full[-1] + 1
    label, others = _label_and_others(rows[first], left)
    if holds_results(label, others) and not is_axis(label, others):
        first = 0  # There is no header, so what stands above are headings of rows.
    titles = [cell for row in rows[:first] for cell in row]
    footnotes = [cell for row in rows[end:] for cell in row]
    return TableBands(titles, _panels(rows[first:end], left), footnotes)


def _is_lone_text(row: list[Cell], left: int) -> bool:
    return len(row) == 1 and row[0].column == left and not is_result(row[0].text)


def _label_and_others(row: list[Cell], left: int) -> tuple[str, list[str]]:
    texts = [cell.text for cell in row]
    has_label = row[0].column == left and not is_result(texts[0])
    return (texts[0], texts[1:]) if has_label else ("", texts)


def _panels(rows: list[list[Cell]], left: int) -> list[TablePanel]:
    panels = [TablePanel()]
    for row in rows:
        panel = panels[-1]
        if not row:
            if panel.body:
                panel.body.append(row)
        elif panel.has_results and _repeats_header(row, panel):
            panel.repeated_header += row
        elif not _is_header(row, left, panel):
            panel.body += unstacked(row)
            panel.has_results = panel.has_results or not _is_lone_text(row, left)
        elif not panel.has_results or _is_axis_below(row, left, panel):
            panel.header.append(row)
        else:
            panels.append(_next_panel(panel, row, left))
    return [panel for panel in panels if panel.has_results]


def _repeats_header(row: list[Cell], panel: TablePanel) -> bool:
    texts = [cell.text for cell in row]
    return any(texts == [cell.text for cell in header_row] for header_row in panel.header)


def _is_axis_below(row: list[Cell], left: int, panel: TablePanel) -> bool:
    """Whether it is the scale of times under a figure's numbers at risk."""
    return not panel.header and is_axis(*_label_and_others(row, left))


def _is_header(row: list[Cell], left: int, panel: TablePanel) -> bool:
    label, others = _label_and_others(row, left)
    if all(map(is_blank, others)):
        return False
    if _heads_columns_with_times(row, left, panel):
        return True
    if holds_results(label, others):
        return False
    if not panel.has_results:
        return True
    # Words among the results, such as a remark, make no header unless they fill the row or name
    # several statistics.
    width = len(panel.header[-1]) - 1 if panel.header else 0
    names_statistics = sum(bool(read_label(text).items) for text in others) > 1
    return not any(map(is_result, others)) and (names_statistics or len(others) >= max(2, width))


def _heads_columns_with_times(row: list[Cell], left: int, panel: TablePanel) -> bool:
    """Whether it is a row such as "Month 0 6 12", over columns that have no heading yet."""
    label, others = _label_and_others(row, left)
    if (panel.header and panel.has_results) or not is_axis(label, others):
        return False
    headed = {cell.column for above in panel.header for cell in above if cell.column_span == 1}
    unheaded = sum(cell.column not in headed for cell in row[-len(others) :])
    return 2 * unheaded > len(others) and (len(others) > 1 or not panel.body)


def _next_panel(panel: TablePanel, row: list[Cell], left: int) -> TablePanel:
    """Start the panel that `row` heads. A row of units or sizes keeps the arms above it."""
    label, others = _label_and_others(row, left)
    body = _take_last_headings(panel, left)
    if label:
        body.append(row[:1])
    has_arms = any(read_label(cell.text).name for above in panel.header for cell in above[1:])
    if not has_arms:
        return TablePanel([row], body)
    headings = row[1:] if label else row
    if any(read_label(text).name for text in others):
        return TablePanel([headings], body)
    # A new row "n = 25  n = 29" takes the place of the last one.
    kept = [above for above in panel.header if not all(SIZE.fullmatch(cell.text) for cell in above)]
    return TablePanel(
        [*kept, headings], body, kept_header=[cell for above in kept for cell in above]
    )


def _take_last_headings(panel: TablePanel, left: int) -> list[list[Cell]]:
    """Remove the headings at the end of a panel, since they belong to the next."""
    headings: list[list[Cell]] = []
    while panel.body and (not panel.body[-1] or _is_lone_text(panel.body[-1], left)):
        headings.insert(0, panel.body.pop())
    return headings
