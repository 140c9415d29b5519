import pytest

from support.documents import at, grid, pdf, rows
from support.pdf_pages import stroke, table


def test_a_header_spans_the_columns_that_repeat_below_it():
    cells = [["", "n", "Median", "n", "Median"], ["All", "50", "14.2", "48", "9.1"]]
    page = [at(270, 84, "Drug"), at(470, 84, "Placebo"), *table(cells)]
    assert rows(grid(pdf(page)))[0] == ["", "Drug", "<", "Placebo", "<"]


@pytest.mark.parametrize(
    "rules",
    [[stroke((218, 88), (480, 88))], [stroke((x, 74), (x, 88)) for x in (215, 500)]],
    ids=["underline", "borders"],
)
def test_a_heading_spans_what_its_rules_enclose(rules):
    cells = [["", "n", "Median", "Rate", "p"], ["All", "50", "14.2", "0.61", "0.03"]]
    page = [at(220, 84, "Drug"), *rules, *table(cells)]
    assert rows(grid(pdf(page)))[0] == ["", "Drug", "<", "<", ""]
