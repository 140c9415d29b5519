import pytest

from support.document_files import (
    MARKUP_TABLE,
    ROWS,
    article,
)
from support.documents import (
    blocks,
    grid,
    paragraphs,
    rows,
    shown,
    unopened,
)


def test_jats_ties_caption_and_footnotes_to_their_table():
    content = article(
        "<p>It was 9.1<sup><xref>12</xref></sup>.<table-wrap><label>Table 2</label>"
        f"<caption><p>Survival</p></caption>{MARKUP_TABLE}<table-wrap-foot><fn><label>1</label>"
        "<p>In months</p></fn></table-wrap-foot></table-wrap></p>"
    )
    found = grid(content)
    assert paragraphs(content) == ["A trial", "It was 9.1{12}."]
    assert list(map(shown, found.captions)) == ["Table 2", "Survival"]
    assert list(map(shown, found.footnotes)) == ["{a}Log-log limits", "{1}In months"]


OASIS = """<o:table><o:tgroup cols="3">
<o:colspec colname="a"/><o:colspec colname="b"/><o:colspec colname="c"/><o:thead>
<o:row><o:entry morerows="1">Result</o:entry><o:entry namest="b" nameend="c">Drug</o:entry></o:row>
<o:row><o:entry>n</o:entry><o:entry colname="c">Median</o:entry></o:row></o:thead><o:tbody>
<o:row><o:entry>All</o:entry><o:entry>50</o:entry><o:entry>14.2<sup>1</sup></o:entry></o:row>
</o:tbody></o:tgroup></o:table>"""


def test_an_oasis_table_is_read_with_its_merged_cells():
    found = grid(article(f"<table-wrap>{OASIS}</table-wrap>"))
    assert (rows(found), found.header_rows, found.cells[0].row_span) == (ROWS, 2, 2)


@pytest.mark.parametrize(
    "content",
    [
        f"<OAI-PMH><record><metadata>{article(MARKUP_TABLE)}</metadata></record></OAI-PMH>",
        article(MARKUP_TABLE).replace("<front>", "<?properties open?><!-- made by --><front>"),
    ],
    ids=["envelope", "comment"],
)
def test_an_article_is_found_behind_what_stands_before_it(content):
    assert (rows(grid(content)), paragraphs(content)) == (ROWS, ["A trial"])


def test_markup_that_is_not_known_gives_its_text_and_joins_no_digits():
    content = article(
        "<new><a>1</a><a>2</a></new><table><tr><td>3</td><td>4</td></tr><x>5</x></table>"
    )
    assert (paragraphs(content)[1:], rows(grid(content))) == (["1 2", "5"], [["3", "4"]])


def test_a_graphic_is_named_with_its_caption_unless_its_table_is_typed_too():
    def wrapped(inner):
        caption = "<label>Table 1</label><caption><p>Survival</p></caption>"
        return article(f"<table-wrap>{caption}{inner}</table-wrap>")

    assert unopened(wrapped("<graphic/>")) == [("a table that is a picture", "Table 1 Survival")]
    assert unopened(wrapped(f"<alternatives><graphic/>{MARKUP_TABLE}</alternatives>")) == []


def test_a_formula_is_read_once():
    tex = r"<tex-math>\documentclass[12pt]{a}\begin{document}$$p=0.03$$\end{document}</tex-math>"
    mathml = "<m:math><m:mi>p</m:mi><m:mo>=</m:mo><m:mn>0.03</m:mn></m:math>"
    content = article(f"<p>{tex}</p><p><alternatives>{tex}{mathml}</alternatives></p>")
    assert paragraphs(content)[1:] == ["p=0.03", "p=0.03"]


def test_sections_come_from_the_tags():
    content = article(
        "<p>a</p><sec sec-type='materials|methods'><title>Trial</title><p>b</p></sec>"
        "<sec><title>3. Results</title><sec><title>Background</title><p>c</p></sec></sec>"
    ).replace("</front>", "<abstract><sec><title>Results</title><p>d</p></sec></abstract></front>")
    found = {block.text: block.section for block in blocks(content) if block.role == "body"}
    assert found == {"d": "abstract", "a": "introduction", "b": "methods", "c": "results"}
