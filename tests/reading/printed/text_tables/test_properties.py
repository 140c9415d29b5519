"""Seeded properties of the whole reader of plain text."""

import random
import re
from collections import Counter

import pytest

from kmcheck.reading.printed.document import Grid
from kmcheck.reading.printed.text_tables import blocks_page_by_page
from support.fixtures import FIXTURES
from support.pasting import PASTINGS, SHIFTING, grids_of, lines_of

TEXTS = [fixture.path for fixture in FIXTURES if fixture.path.suffix in (".txt", ".csv")]


def words_in(text):
    """Letters and digits, but for a tibble's types, which are drawn as its rule."""
    return Counter(re.findall(r"[^\W_]+", re.sub(r"<(?:dbl|chr|int|fct)>", "", text)))


def words_read(text):
    read = Counter()
    for block in blocks_page_by_page(lines_of(text)):
        for piece in block.cells if isinstance(block, Grid) else [block]:
            read += words_in(piece.text)
    return read


def mangled(lines, others, rng):
    """The lines with some dropped, doubled, cut short, or taken from another text."""
    lines = list(lines)
    for _ in range(rng.randint(0, 4)):
        at = rng.randrange(len(lines))
        changes = [[], [lines[at]] * 2, [lines[at][: rng.randint(0, 40)]], ["", lines[at]]]
        lines[at : at + 1] = rng.choice([*changes, [*rng.sample(others, 2), lines[at]]]) or [""]
    return "\n".join(lines)


@pytest.mark.parametrize("count", [150, pytest.param(5000, marks=pytest.mark.study)])
def test_no_word_is_lost_between_the_lines_and_the_blocks(count):
    rng = random.Random(19)
    texts = [path.read_text(encoding="utf-8-sig").splitlines()[:40] for path in TEXTS]
    others = [line for lines in texts for line in lines]
    for _ in range(count):
        paste = rng.choice([str, *SHIFTING.values(), PASTINGS["double spaced"]])
        text = paste(mangled(rng.choice(texts), others, rng))
        assert words_in(text) - words_read(text) == Counter(), text


def arms_in_rows(rng, number):
    headings = rng.sample(["N", "Events", "Censored", "Median", "Mean", "Std. Err."], 3)
    headings = [rng.choice(["", "Group", "Arm"]), *headings, *["HR", "p"][: rng.randint(0, 2)]]
    arms = rng.choice(
        [["Control", "Drug"], ["Stage 1", "Stage 2"], ["Placebo", "Low dose", "High"]]
    )
    rows = [[arm, *(number() for _ in headings[1:])] for arm in arms]
    rows[rng.choice([0, -1])][4:] = [""] * len(headings[4:])
    return headings, rows


def arms_in_columns(rng, number):
    arms = rng.sample(["Placebo", "Drug A", "Low Dose", "Surgery", "Total"], rng.randint(2, 4))
    rows = [["Events, n (%)", *(f"{number()} ({number()})" for _ in arms)]]
    rows += [["Median", *(number() for _ in arms)], ["Hazard ratio", *(number() for _ in arms)]]
    rows[-1][1 + (arms.index("Placebo") if "Placebo" in arms else 0)] = ""
    return ["", *arms], rows


def listing(rng, number):
    headings = ["time", "n.risk", "survival", "std.err", "lower 95% CI", "upper 95% CI"]
    return headings, [[number() for _ in headings] for _ in range(rng.randint(2, 5))]


def random_table(rng):
    """Headings and rows in which no number stands twice, and the text that prints them."""
    numbers = iter(rng.sample(range(1, 3000), 40))
    decimals = rng.choice([1, 2])
    headings, rows = rng.choice([arms_in_rows, arms_in_columns, listing])(
        rng, lambda: f"{next(numbers) / 10**decimals:.{decimals}f}"
    )
    if rng.random() < 0.3:  # A cell that was lost, or never printed.
        rng.choice(rows)[rng.randrange(1, len(headings))] = ""
    widths = [max(map(len, column)) for column in zip(headings, *rows, strict=True)]
    first, others = rng.choice("<>"), rng.choice("<^>")
    gap = " " * rng.randint(2, 6)
    lines = [
        gap.join(
            f"{text:{others if at else first}{width}}"
            for at, (text, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in (headings, *rows)
    ]
    return headings, rows, "\n".join(lines)


def headings_read(text):
    """The headings over each cell that is not in doubt."""
    for grid in grids_of(text):
        header = grid.rows[0] if grid.place.line == 1 else []
        for cell in grid.cells[len(header) :]:
            columns = range(cell.column, cell.column + cell.column_span)
            if not cell.doubt and header:
                yield cell.text, [heading.text for heading in header if heading.column in columns]


@pytest.mark.parametrize("count", [120, pytest.param(3000, marks=pytest.mark.study)])
@pytest.mark.parametrize(
    ("pasting", "least_share_read"),
    [
        ("intact", 0.99),
        ("lost first indent", 0.9),
        ("lost indents", 0.9),
        ("tabs", 0.8),
        ("lost alignment", 0.6),
    ],
)
def test_a_number_stands_under_its_own_heading_or_is_not_read(pasting, least_share_read, count):
    rng, printed, read = random.Random(20), 0, 0
    for _ in range(count):
        headings, rows, text = random_table(rng)
        text = SHIFTING.get(pasting, str)(text)
        own = {cell: headings[at] for row in rows for at, cell in enumerate(row) if at and cell}
        printed += len(own)
        for cell, over in headings_read(text):
            if cell in own:
                assert own[cell] in over, text
                read += 1
    assert read >= least_share_read * printed
