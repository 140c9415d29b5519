import pytest

from kmcheck.model.errors import InputError
from support.document_files import (
    MARKUP_TABLE,
    ROWS,
)
from support.documents import (
    blocks,
    grid,
    grids,
    paragraphs,
    rows,
    shown,
    unopened,
)


def test_html_keeps_merged_cells_indents_and_superscripts():
    head = "<style>#t .in { text-indent: 14px }</style><script>x = 1</script>"
    found = grid(f"{head}<div id='t'>{MARKUP_TABLE}</div>")
    assert rows(found) == ROWS
    assert (found.header_rows, found.cells[0].row_span, found.rows[2][0].indent) == (2, 2, 2)
    assert list(map(shown, found.footnotes)) == ["{a}Log-log limits"]


def test_a_table_that_only_lays_out_the_page_is_looked_through():
    content = f"<table><tr><td>Menu</td><td>{MARKUP_TABLE}<pre>a  1\nb  2</pre></td></tr></table>"
    assert rows(grid(content)) == ROWS
    assert [line.text for line in blocks(content)[-1].lines] == ["a  1", "b  2"]


def test_html_is_read_in_the_encoding_that_it_declares():
    content = '<meta charset="windows-1251"><p>Медиана 14–15</p>'.encode("cp1251")
    assert paragraphs(content) == ["Медиана 14–15"]


def test_html_is_parsed_as_a_browser_does():
    assert rows(grid("<table><tr><td>a<td>1<tr><td>b<td>2</table>")) == [["a", "1"], ["b", "2"]]
    assert paragraphs("<html><p>1</p></html><html><p>2<!-- 9 -->3") == ["1", "23"]


def test_an_element_that_is_not_known_gives_its_text():
    assert paragraphs("<p>HR <x-value>0.8</x-value><p><input value='0.7'>") == ["HR 0.8", "0.7"]


def test_an_exponent_in_mathml_is_raised():
    formula = "<math><mn>3</mn><mo>×</mo><msup><mn>10</mn><mn>5</mn></msup></math>"
    assert paragraphs(f"<p>{formula}</p>") == ["3×10{5}"]


def test_a_table_of_one_column_in_a_cell_is_the_text_of_the_cell():
    inner = "<table><tr><td>Dr<tr><td>ug</table>"
    assert rows(grid(MARKUP_TABLE.replace("Drug", inner)))[0] == ["Result", "Dr\nug", "<"]


def test_a_whole_table_in_a_cell_follows_the_table_that_holds_it():
    outer = f"<table><tr><td>a<td>1<tr><td>b<td>2<tr><td>c<td>{MARKUP_TABLE}</table>"
    assert list(map(rows, grids(outer))) == [[["a", "1"], ["b", "2"], ["c", ""]], ROWS]


def test_a_hidden_table_is_named_and_one_in_a_closed_tab_is_read():
    assert rows(grid(f"<div class='tab-pane' style='display:none'>{MARKUP_TABLE}</div>")) == ROWS
    page = f"<p>Text</p><div hidden>{MARKUP_TABLE}</div>"
    ((description, words),) = unopened(page)
    assert (grids(page), description, "Median" in words) == ([], "a hidden table", True)


@pytest.mark.parametrize(
    ("markup", "entries"),
    [
        ("<iframe src='table.html'></iframe>", [("an embedded document", None)]),
        ("<iframe src='counter.html' width=0 height=0></iframe>", []),
        ("<svg><text>At risk</text><text>20</text></svg>", [("a picture", "At risk 20")]),
        ("<h2>OS</h2><div class='html-widget'></div>", [("a part that a script draws", "OS")]),
    ],
)
def test_what_is_not_opened_is_named(markup, entries):
    assert unopened(f"<p>Text.</p>{markup}") == entries


def test_deep_nesting_is_refused():
    with pytest.raises(InputError, match="nested too deeply"):
        blocks("<div>" * 100_000)
