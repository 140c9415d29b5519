"""One small table in each format, and the means to write other files by hand."""

import io
import zipfile

import docx
import openpyxl
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment

MARKUP_TABLE = """<table><thead>
<tr><th rowspan="2">Result</th><th colspan="2">Drug</th></tr><tr><th>n</th><th>Median</th></tr>
</thead><tfoot><tr><td colspan="3"><sup>a</sup>Log-log limits</td></tr></tfoot><tbody>
<tr><td class="in">All</td><td>50</td><td>14.2<sup>1</sup></td></tr></tbody></table>"""


ROWS = [["Result", "Drug", "<"], ["", "n", "Median"], ["All", "50", "14.2{1}"]]


def article(body, doctype=""):
    title = "<title-group><article-title>A trial</article-title></title-group>"
    return (
        f"{doctype}<article><front>{title}<volume>12</volume></front><body>{body}</body></article>"
    )


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def word_file():
    word = docx.Document()
    word.sections[0].header.paragraphs[0].text = "Table 1. Survival"
    table = word.add_table(3, 3)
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
    return saved(word)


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


def archive(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return stream.getvalue()


def word_markup(body, **linked):
    """A .docx file. Each other part is named for its kind, which is also the id of its link."""

    def links(targets):
        each = (f'<Relationship Id="{k}" Type="t/{k}" Target="{v}"/>' for k, v in targets.items())
        return f"<Relationships>{''.join(each)}</Relationships>"

    names = {kind: f"part.{kind}" for kind in linked}
    return archive(
        {
            "_rels/.rels": links({"officeDocument": "word/document.xml"}),
            "word/document.xml": f"<w:document><w:body>{body}</w:body></w:document>",
            "word/_rels/document.xml.rels": links(names),
            **{f"word/{names[kind]}": content for kind, content in linked.items()},
        }
    )
