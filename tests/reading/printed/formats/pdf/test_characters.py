import pytest

from support.documents import at, grid, paragraphs, pdf, rows
from support.pdf_pages import BODY, HEADER, TEXT, column, image, table


def test_a_superscript_stays_out_of_its_number():
    marked = grid(pdf([*table([HEADER, *BODY]), at(359.6, 144, "2", size=6)]))
    assert rows(marked)[3][2] == "0.42{2}"


@pytest.mark.parametrize("size", [6, 10])
def test_a_citation_is_raised_wherever_the_file_writes_it_and_whatever_its_size(size):
    page = [at(50, 100, "It was 0.42"), *column(50, 112, TEXT), at(98.5, 96.5, "12", size=size)]
    assert paragraphs(pdf(page))[0].startswith("It was 0.42{12}")


def test_invisible_text_counts_only_over_a_scan():
    page = [at(50, 100, "Shown 1."), "3 Tr\n", at(50, 300, "Unseen 2.")]
    assert paragraphs(pdf(page)) == ["Shown 1."]
    assert paragraphs(pdf([image(0, 0, 600, 800), *page])) == ["Shown 1.", "Unseen 2."]


def test_a_drop_capital_starts_its_first_line():
    page = [at(50, 112, "T", size=28), *column(68, 100, [TEXT[0][1:], *TEXT[1:]])]
    assert paragraphs(pdf(page)) == [" ".join(TEXT)]
