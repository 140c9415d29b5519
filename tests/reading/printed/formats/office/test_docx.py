import pytest

from support.document_files import (
    MARKUP_TABLE,
    ROWS,
    RTF_BODY,
    RTF_HEAD,
    rtf,
    word_file,
    word_markup,
)
from support.documents import (
    blocks,
    document,
    grid,
    grids,
    paragraphs,
    rows,
    shown,
    unopened,
)


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(*parts):
    return f"<w:p>{''.join(part if part.startswith('<') else run(part) for part in parts)}</w:p>"


def table(*lines):
    def cell(text):
        return f"<w:tc>{text if text.startswith('<') else paragraph(text)}</w:tc>"

    marked_up = "".join(f"<w:tr>{''.join(map(cell, line))}</w:tr>" for line in lines)
    return f"<w:tbl>{marked_up}</w:tbl>"


STYLES = """<w:styles>
<w:style w:styleId="Up"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>
<w:style w:styleId="Mark"><w:basedOn w:val="Up"/></w:style>
<w:style w:styleId="Old"><w:basedOn w:val="Old"/><w:rPr><w:vanish/></w:rPr></w:style>
<w:style w:styleId="Titel"><w:name w:val="Title"/></w:style></w:styles>"""
SMALL_TABLE = [["a", "1"], ["b", "2"]]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        (run("1", '<w:rStyle w:val="Mark"/>'), "0.63{1}"),
        (run("1", '<w:rStyle w:val="Mark"/><w:vertAlign w:val="baseline"/>'), "0.631"),
        (run("1", '<w:position w:val="6"/>'), "0.63{1}"),
        (run("1", '<w:position w:val="3pt"/>'), "0.63{1}"),
        (run("1", '<w:position w:val="1"/>'), "0.631"),
        ("<m:sSup><m:sup><m:r><m:t>1</m:t></m:r></m:sup></m:sSup>", "0.63{1}"),
        (run("1", '<w:rStyle w:val="Old"/>'), "0.63"),
        (run("1", "<w:dstrike/>"), "0.63"),
        (run("1", '<w:strike w:val="0"/>'), "0.631"),
        (run("£", '<w:rFonts w:ascii="Symbol"/>'), "0.63≤"),
        (r'<w:r><w:instrText>SYMBOL 177 \f "Symbol"</w:instrText></w:r>', "0.63±"),
        ("<w:r><w:instrText>REF 9</w:instrText></w:r>", "0.63"),
        (f"<x:new>{run('1')}</x:new><w:r><x:new>2</x:new></w:r>", "0.6312"),
    ],
)
def test_a_run_is_read_as_word_prints_it(markup, text):
    assert paragraphs(word_markup(paragraph("0.63", markup), styles=STYLES)) == [text]


def test_a_paragraph_that_is_lifted_as_a_whole_is_no_superscript():
    lifted = '<w:position w:val="8"/>'
    assert paragraphs(word_markup(paragraph(run("HR ", lifted), run("0.6", lifted)))) == ["HR 0.6"]


def test_a_style_is_known_by_its_name_in_any_language():
    title = paragraph('<w:pPr><w:pStyle w:val="Titel"/></w:pPr>', "A trial")
    assert document(word_markup(title, styles=STYLES)).title == "A trial"


@pytest.mark.parametrize("kind", ["footnote", "endnote"])
def test_the_note_of_a_title_follows_its_table(kind):
    title = paragraph("Table 1. OS", f'<w:r><w:{kind}Reference w:id="7"/></w:r>')
    note = paragraph(f"<w:r><w:{kind}Ref/></w:r>", " In months.")
    notes = {f"{kind}s": f'<w:notes><w:{kind} w:id="7">{note}</w:{kind}></w:notes>'}
    above, found, below = blocks(word_markup(title + table(*SMALL_TABLE), **notes))
    assert (shown(above), rows(found)) == ("Table 1. OS{1}", SMALL_TABLE)
    assert (shown(below), below.role) == ("{1}In months.", "footnote")


def test_a_text_box_is_read_once_even_in_a_cell():
    box = f"<w:drawing><w:txbxContent>{paragraph('HR 0.7')}</w:txbxContent></w:drawing>"
    both = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    cell = paragraph("2", f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>")
    content = word_markup(table(["a", "1"], ["b", cell]))
    assert (rows(grid(content)), paragraphs(content)) == (SMALL_TABLE, ["HR 0.7"])


def test_a_whole_table_in_a_cell_is_a_table_of_its_own():
    inner = table(*SMALL_TABLE)
    assert rows(grid(word_markup(table(["Title"], [inner])))) == SMALL_TABLE
    assert rows(grids(word_markup(table(*SMALL_TABLE, ["c", inner])))[1]) == SMALL_TABLE


def test_a_header_for_the_first_page_is_read_only_if_it_is_printed():
    def content(switch):
        section = f'<w:sectPr><w:headerReference w:type="first" r:id="header"/>{switch}</w:sectPr>'
        return word_markup(paragraph("Text") + section, header=f"<w:hdr>{paragraph('9')}</w:hdr>")

    assert paragraphs(content("")) == ["Text"]
    assert paragraphs(content("<w:titlePg/>")) == ["9", "Text"]


def test_an_inserted_file_is_read_or_named():
    def content(kind, inserted):
        return word_markup(f'{paragraph("Text")}<w:altChunk r:id="{kind}"/>', **{kind: inserted})

    assert rows(grid(content("html", MARKUP_TABLE))) == ROWS
    assert rows(grid(content("rtf", rtf(RTF_HEAD + RTF_BODY)))) == ROWS
    assert unopened(content("docx", word_file())) == [("an embedded document", None)]


@pytest.mark.parametrize(
    ("part", "entry"),
    [
        (
            '<w:object><o:OLEObject ProgID="Excel.Sheet.12"/></w:object>',
            ("an embedded document", None),
        ),
        ("<w:drawing><c:chart/></w:drawing>", ("a chart", "Figure 1. OS")),
        ("<w:pict><v:shape><v:imagedata/></v:shape></w:pict>", ("a picture", "Figure 1. OS")),
    ],
)
def test_what_is_not_opened_is_named(part, entry):
    content = word_markup(paragraph(f"<w:r>{part}</w:r>") + paragraph("Figure 1. OS"))
    assert unopened(content) == [entry]
