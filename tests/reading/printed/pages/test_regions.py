import pytest

from kmcheck.reading.printed.document import Grid
from support.documents import at, blocks, grid, pdf, rows
from support.pdf_pages import BODY, HEADER, table


@pytest.mark.parametrize("header", [[HEADER], []])
@pytest.mark.parametrize("title", [[at(50, 60, "Table 1. Survival")], []])
def test_a_table_is_joined_over_its_pages(header, title):
    first = [*title, *table([HEADER, *BODY[:1]]), at(300, 770, "1")]
    second = [*(title if header else []), *table([*header, *BODY[1:]]), at(300, 770, "2")]
    found = grid(pdf(first, second))
    assert rows(found) == [HEADER, *BODY]
    assert [row[0].place.page for row in found.rows] == [1, 1, 2, 2]


def test_a_new_title_starts_a_new_table():
    pages = [
        [at(50, 60, title), *table([HEADER, *body])]
        for title, body in (("Table 1. Overall", BODY[:1]), ("Table 2. Progression", BODY[1:]))
    ]
    assert sum(isinstance(block, Grid) for block in blocks(pdf(*pages))) == 2
