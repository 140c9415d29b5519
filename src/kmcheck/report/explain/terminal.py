"""The hidden imputations as plain text."""

import textwrap
from collections.abc import Collection, Iterable, Iterator, Sequence

from kmcheck.explain.explanation import Explanation, ImputedRow, imputed_for
from kmcheck.explain.group_data import GroupData, rows_named
from kmcheck.report.explain import words
from kmcheck.report.shared.columns import aligned, width
from kmcheck.report.shared.escape import one_line

_WIDTH = 100


def figure_lines(
    figures: Sequence[Explanation], title: str, number: words.Notation
) -> Iterator[str]:
    yield one_line(title)
    for figure in figures:
        yield ""
        yield from _figure(figure, number)


def subject_lines(groups: Sequence[GroupData], name: str, number: words.Notation) -> Iterator[str]:
    """A paragraph for each row with this id. Follow-up in episodes has several."""
    for index, (sample, row) in enumerate(rows_named(groups, name)):
        sentences = words.story(sample.subject(row), imputed_for(sample, row), number)
        group = [] if sample.group is None else [f"Group {sample.group}:"]
        yield "\n" * bool(index) + _paragraph([*group, *sentences])


def _figure(figure: Explanation, number: words.Notation) -> Iterator[str]:
    yield one_line(words.heading(figure))
    yield _paragraph([words.conclusion(figure, number)])
    yield ""
    if figure.matrix is None:
        yield from _aligned(words.summary_rows(figure, number), texts=())
    else:
        yield from _matrix(figure, figure.matrix, number)
    if notes := list(words.notes(figure)):
        yield ""
        yield from (_paragraph([note]) for note in notes)


def _paragraph(sentences: Iterable[str]) -> str:
    return textwrap.fill(one_line(" ".join(sentences)), 88, break_on_hyphens=False)


def _matrix(figure: Explanation, matrix: list[ImputedRow], number: words.Notation) -> Iterator[str]:
    subjects = [words.subject_cells(figure, row, number) for row in matrix]
    headings = list(subjects[0])
    blank = [""] * len(headings)
    header = [*words.time_names(figure), "total"]
    upper, lower = words.upper_lines(figure, number), words.lower_lines(figure, number)
    rows = [
        [*blank, *header],
        *([*blank, *cells, total] for _, cells, total in upper),
        [*headings, *header],
        *(
            [*cells.values(), *map(number, [*map(row.mass_at, figure.columns["time"]), row.total])]
            for cells, row in zip(subjects, matrix, strict=True)
        ),
        *([*blank, *cells, total] for _, cells, total in lower),
    ]
    texts = [headings.index(name) for name in ("id", "stratum", "outcome") if name in headings]
    labels = ["event time", *(line[0] for line in upper), *[""] * (len(matrix) + 1)]
    labels += [line[0] for line in lower]
    sizes = [2 + max(map(width, column)) for column in zip(*rows, strict=True)]
    first = len(headings)
    most = max((_WIDTH - sum(sizes[:first])) // max(sizes[first:]), 1)
    for block in words.blocks(len(header), most):
        part = _aligned([[*row[:first], *row[first:][block]] for row in rows], texts)
        for index, (label, line) in enumerate(zip(labels, part, strict=True)):
            if index in (len(upper) + 1, len(rows) - len(lower)) or (block.start and not index):
                yield ""
            yield label + line[len(label) :]  # It lies over the empty cells that start its line.


def _aligned(rows: list[list[str]], texts: Collection[int]) -> Iterator[str]:
    """Columns of numbers to the right, and the columns `texts` to the left."""
    rows = [[*map(one_line, row)] for row in rows]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    left = [column in texts for column in range(len(widths))]
    return (line.rstrip() for line in aligned(rows, widths, left))
