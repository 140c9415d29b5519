from kmcheck.reading.printed.document import Grid, Lines
from support.document_files import (
    MARKUP_TABLE,
)
from support.documents import (
    blocks,
    unopened,
)


def test_html_in_markdown_is_a_table_and_a_printout_in_brackets_is_text():
    assert [type(one) for one in blocks(f"# Results\n{MARKUP_TABLE}\nEnd")] == [Lines, Grid, Lines]
    assert [type(one) for one in blocks("<lifelines.StatisticalResult: test>\n p 0.1")] == [Lines]


def test_a_table_in_latex_and_a_picture_within_markdown_are_named():
    table = "\\begin{tabular}{lc}\nMedian & 6.4 \\\\\n\\end{tabular}"
    content = f"# Results\n{table}\n\n![Overall survival](km.png)\n\n\n![](logo.png)"
    assert unopened(content) == [("a table in LaTeX", table), ("a picture", "Overall survival")]
    assert not any("6.4" in line.text for block in blocks(content) for line in block.lines)
