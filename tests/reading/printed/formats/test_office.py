import io
import random
import zipfile
from contextlib import suppress

import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment

from kmcheck.model.errors import InputError
from kmcheck.reading.printed.document import Grid
from kmcheck.reading.printed.formats.office.xlsx_numbers import shown as shown_number
from support.documents import at, blocks, grid, paragraphs, pdf, rows, shown

ROWS = [["Result", "Drug", "<"], ["", "n", "Median"], ["All", "50", "14.2{1}"]]


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def word_file():
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Table 1. Survival"
    table = document.add_table(3, 3)
    table.cell(0, 0).merge(table.cell(1, 0)).text = "Result"
    table.cell(0, 1).merge(table.cell(0, 2)).text = "Drug"
    for place, text in {(1, 1): "n", (1, 2): "Median", (2, 0): "All", (2, 1): "50"}.items():
        table.cell(*place).text = text
    table.cell(2, 0).paragraphs[0].paragraph_format.left_indent = Pt(10)
    median = table.cell(2, 2).paragraphs[0]
    for change, text in (("del", "99"), ("ins", "14.2")):
        run = f"<w:{change} {nsdecls('w')}><w:r><w:t>{text}</w:t></w:r></w:{change}>"
        median._p.append(parse_xml(run))
    median.add_run("1").font.superscript = True
    return saved(document)


def workbook():
    book = openpyxl.Workbook()
    sheet = book.active
    marked = CellRichText("14.2", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    for row in (
        [],
        [None, "Result", "Drug"],
        [None, None, "n", "Median"],
        [None, "All", 50, marked],
    ):
        sheet.append(row)
    sheet.merge_cells("B2:B3")
    sheet.merge_cells("C2:D2")
    sheet["B4"].alignment = Alignment(indent=1)
    return saved(book)


def rtf_row(*cells, edges=(r"\cellx2000", r"\cellx3000", r"\cellx5000")):
    return rf"\trowd{''.join(edges)}" + "".join(rf"\pard\intbl {c}\cell" for c in cells) + r"\row"


RTF_HEAD = rtf_row("Result", "Drug", edges=(r"\clvmgf\cellx2100", r"\cellx5000")) + rtf_row(
    "", "n", "Median", edges=(r"\clvmrg\cellx2000", r"\cellx3000", r"\cellx5000")
)
RTF_BODY = rtf_row(r"\li200 All", "50", r"14.2{\super 1}{\v hidden}")


def rtf(body):
    return rf"{{\rtf1\ansi{{\fonttbl{{\f0 Times;}}{{\f1\fcharset2 Symbol;}}}}{body}}}".encode()


FILES = {"docx": word_file, "xlsx": workbook, "rtf": lambda: rtf(RTF_HEAD + RTF_BODY)}


@pytest.mark.parametrize("kind", FILES)
def test_merged_cells_indents_and_superscripts_are_kept(kind):
    found = grid(FILES[kind]())
    assert rows(found) == ROWS
    assert (found.cells[0].row_span, found.rows[2][0].indent) == (2, 2)
    assert len({cell.place for cell in found.cells}) == len(found.cells)


def test_a_title_in_the_header_of_the_page_comes_before_its_table():
    header = r"{\footer\pard In months.\par}{\header\pard Table 1. Survival\par}"
    title, _, note = blocks(rtf(header + RTF_HEAD + RTF_BODY))
    assert (title.text, title.role, note.text) == ("Table 1. Survival", "caption", "In months.")
    assert blocks(word_file())[0].text == "Table 1. Survival"


@pytest.mark.parametrize(
    ("title", "tables"), [("Table 1. OS", 1), ("Table 1 (continued)", 1), ("Table 2. PFS", 2)]
)
def test_pages_are_joined_unless_the_title_is_new(title, tables):
    second = RTF_HEAD + rtf_row("Women", "20", "15.0")
    content = rtf(rf"\pard Table 1. OS\par{RTF_HEAD}{RTF_BODY}\page\pard {title}\par{second}")
    found = [block for block in blocks(content) if isinstance(block, Grid)]
    assert len(found) == tables
    assert (found[-1].cells[-1].text, found[-1].cells[-1].place.page) == ("15.0", 2)


def test_rtf_characters():
    text = r"1\'962, p\u8804?0.05, {\f1 \'b3}3, \{x\}{\*\bkmkstart b}{\pict\bin2 }}}\par"
    assert paragraphs(rtf(text)) == ["1–2, p≤0.05, ≥3, {x}"]


def test_a_listing_pasted_into_word_keeps_its_lines():
    lines = ["arm=A", " time n.risk survival", "    5     20    0.950", "   12      9    0.844"]
    document = docx.Document()
    for line in ["This is a sentence.  So is this.  And this.", *lines]:
        document.add_paragraph(line)
    sentence, listing = blocks(saved(document))
    assert shown(sentence) == "This is a sentence. So is this. And this."
    assert [line.text.strip() for line in listing.lines] == [line.strip() for line in lines]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.5, "0.000", "0.500"),
        (0.5845, "0.0%", "58.5%"),
        (2.675, "0.00", "2.68"),
        (1200, "#,##0", "1200"),
        (0.25, "0.0##", "0.25"),
        (12.34, '0.0" mo"', "12.3 mo"),
        (0.00002, '[<0.001]"<0.001";0.000', "<0.001"),
        (0.0123, '[<0.001]"<0.001";0.000', "0.012"),
        (-1.5, "0.0_);\\-0.0", "-1.5"),
        (0.000123, "0.00E+00", "1.23E-04"),
        (6 / 11, "General", "0.5454545455"),
    ],
)
def test_a_number_has_the_digits_that_the_sheet_shows(value, number_format, text):
    assert shown_number(value, number_format) == text


def test_a_formula_without_a_saved_value_is_not_an_empty_cell():
    book = openpyxl.Workbook()
    book.active.append(["Median", "=1+1"])
    with pytest.raises(InputError, match="cell B1: a formula has no saved value"):
        blocks(saved(book))


def test_the_unpacked_size_is_limited():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("word/document.xml", bytes(65 * 2**20))
    with pytest.raises(InputError, match="larger than 64 MiB when unpacked"):
        blocks(stream.getvalue())


@pytest.mark.parametrize("kind", FILES)
def test_a_file_that_is_cut_short_is_refused(kind):
    with pytest.raises(InputError, match=r"cannot be read as|damaged"):
        blocks(FILES[kind]()[:-20])


@pytest.mark.parametrize("kind", ["rtf", "pdf"])
def test_changed_bytes_give_a_document_or_a_refusal(kind):
    page = [at(50 + 90 * (cell % 3), 100 + 14 * (cell // 3), f"{cell}.5") for cell in range(12)]
    whole, draw, read = pdf(page) if kind == "pdf" else FILES[kind](), random.Random(1), 0
    for _ in range(300):
        content = bytearray(whole)
        for _ in range(3):
            content[draw.randrange(8, len(content))] = draw.choice(b"0189-{}\\ x")
        with suppress(InputError):
            read += bool(blocks(bytes(content)))
    assert read > 100
