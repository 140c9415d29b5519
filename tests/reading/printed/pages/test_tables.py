import pytest

from support.documents import grid, pdf, rows
from support.pdf_pages import BODY, HEADER, table


@pytest.mark.parametrize("sideways", [False, True])
def test_a_table_needs_no_ruled_lines(sideways):
    assert rows(grid(pdf(table([HEADER, *BODY], sideways=sideways)))) == [HEADER, *BODY]


def test_the_lines_of_a_cell_are_joined_and_indents_kept():
    page = [
        *table([HEADER, ["Median (95%", "14.2 (9.9,", "9.1 (7.0,"]]),
        *table([["CI)", "18.0)", "11.5)"]], top=128),
        *table([["Deaths", "12", "20"]], top=144, columns=(65, 220, 340)),
    ]
    found = grid(pdf(page))
    assert rows(found)[1] == ["Median (95%\nCI)", "14.2 (9.9,\n18.0)", "9.1 (7.0,\n11.5)"]
    assert [row[0].indent for row in found.rows[1:]] == [0, 3]
