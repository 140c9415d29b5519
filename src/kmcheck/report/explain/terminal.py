"""Print the hidden imputations as plain text: the matrix, or one subject's story."""

import textwrap
from collections.abc import Collection, Iterable, Iterator, Sequence

from kmcheck.explain.explanation import Explanation, ImputedRow, imputed_for
from kmcheck.explain.group_data import GroupData, rows_named
from kmcheck.report.explain import words
from kmcheck.report.shared.columns import aligned, width
from kmcheck.report.shared.escape import one_line

_WIDTH = 100


def figure_lines(
    explanations: Sequence[Explanation], title: str, number: words.Notation
) -> Iterator[str]:
    """Yield the title, and then each group's matrix or summary with its notes."""
    yield one_line(title)
    for explanation in explanations:
        yield ""
        yield from _group_lines(explanation, number)


def subject_lines(groups: Sequence[GroupData], name: str, number: words.Notation) -> Iterator[str]:
    """Yield a paragraph for each row with this id. Follow-up in episodes has several."""
    for index, (sample, row) in enumerate(rows_named(groups, name)):
        sentences = words.story(sample.subject(row), imputed_for(sample, row), number)
        group = [] if sample.group is None else [f"Group {sample.group}:"]
        if index:
            yield ""
        yield _paragraph([*group, *sentences])


def _group_lines(explanation: Explanation, number: words.Notation) -> Iterator[str]:
    yield one_line(words.heading(explanation))
    yield _paragraph([words.conclusion(explanation, number)])
    yield ""
    if explanation.matrix is None:
        yield from _aligned(words.summary_rows(explanation, number), texts=())
    else:
        yield from _matrix(explanation, explanation.matrix, number)
    if notes := list(words.notes(explanation)):
        yield ""
        yield from (_paragraph([note]) for note in notes)


def _paragraph(sentences: Iterable[str]) -> str:
    return textwrap.fill(one_line(" ".join(sentences)), 88, break_on_hyphens=False)


def _matrix(
    explanation: Explanation, matrix: list[ImputedRow], number: words.Notation
) -> Iterator[str]:
    """Yield the matrix between its upper and lower rows, in blocks that fit the terminal."""
    subjects = [words.subject_cells(explanation, row, number) for row in matrix]
    headings = list(subjects[0])
    blank = [""] * len(headings)
    header = [*words.time_names(explanation), "total"]
    upper, lower = words.upper_lines(explanation, number), words.lower_lines(explanation, number)
    rows = [
        [*blank, *header],
        *([*blank, *cells, total] for _, cells, total in upper),
        [*headings, *header],
        *(
            [
                *cells.values(),
                *map(number, [*map(row.mass_at, explanation.columns["time"]), row.total]),
            ]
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
    """Align the columns of numbers to the right, and the columns `texts` to the left."""
    rows = [[*map(one_line, row)] for row in rows]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    left = [column in texts for column in range(len(widths))]
    return (line.rstrip() for line in aligned(rows, widths, left))
