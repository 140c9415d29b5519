from support.documents import at, grids, paragraphs, pdf
from support.pdf_pages import column

LINE = "one and one and one and one"  # 133.4 points wide, and each of its words 16.7.


def test_a_justified_line_with_few_words_is_no_row():
    stretched = [at(50 + 58.4 * number, 124, "one") for number in range(3)]
    content = pdf([*column(50, 100, [LINE] * 2), *stretched, *column(50, 136, [LINE])])
    assert (grids(content), paragraphs(content)) == ([], [f"{LINE} {LINE} one one one {LINE}"])
