import pytest

from support.document_files import (
    ROWS,
    RTF_BODY,
    RTF_HEAD,
    rtf,
    rtf_row,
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


def test_rtf_characters():
    text = r"1\'962, p\u8804?0.05, {\f1 \'b3}3, \{x\}{\*\bkmkstart b}{\pict\bin2 }}}\par"
    assert paragraphs(rtf(text)) == ["1–2, p≤0.05, ≥3, {x}"]


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (r"{\f1\plain Median}", "Median"),
        (r"\u8722\endash 7", "−7"),
        (r"\uc2\u8722\'96\'96 7", "− 7"),
        (r'{\field{\*\fldinst SYMBOL 163 \\f "Symbol"}{\fldrslt}}7', "≤7"),
        (r'{\field{\*\fldinst SYMBOL 163 \\f "Symbol"}{\fldrslt\f1\'a3}}7', "≤7"),
        (r"{\field{\*\fldinst REF median}{\fldrslt 6.4}}", "6.4"),
        (r"\mac\'d07", "–7"),
        (r"\ansicpg1251\'cc", "М"),
        (r"1–2", "1–2"),
        (r"{\strike 6.4}{\deleted\v0 6.5}6.9", "6.9"),
        (r"0.63{\up6 1} and {\up1 5}", "0.63{1} and 5"),
        (r"{\mmath{\*\moMath{\mr 10}{\msup{\mr 5}}}{\mmathPict x}}", "10{5}"),
        (r"\unknownword 6.4{\*\unknowngroup 9}", "6.4"),
    ],
)
def test_text_is_read_as_a_word_processor_shows_it(source, text):
    assert paragraphs(rtf(source + r"\par")) == [text]


def test_a_footnote_follows_its_paragraph_or_its_table():
    note = r"{\super\chftn}{\footnote\pard\plain{\super\chftn} In months.}"
    assert paragraphs(rtf(rf"It was{note} 6.4.\par")) == ["It was{1} 6.4.", "{1}In months."]
    table, below = blocks(rtf(RTF_HEAD + rtf_row("All", "50", f"14.2{note}")))
    assert (rows(table), shown(below), below.role) == (ROWS, "{1}In months.", "footnote")


def test_a_table_in_a_text_box_is_read_once():
    table = RTF_HEAD + RTF_BODY
    box = (
        rf"{{\shp{{\*\shpinst{{\sp{{\sn a}}{{\sv 202}}}}{{\shptxt {table}}}}}{{\shprslt {table}}}}}"
    )
    (found,) = blocks(rtf(rf"\pard {box}\par"))
    assert rows(found) == ROWS


def nested_row(*cells):
    edges = "".join(rf"\cellx{500 * number}" for number in range(1, len(cells) + 1))
    end = rf"{{\*\nesttableprops\trowd{edges}\nestrow}}{{\nonesttables\par}}"
    return "".join(rf"\pard\intbl\itap2 {cell}\nestcell" for cell in cells) + end + r"\pard\intbl "


def test_a_nested_table_is_a_cells_text_or_a_table_of_its_own():
    small = rtf(RTF_HEAD + rtf_row("All", nested_row("50") + nested_row("(9)"), "14.2"))
    assert rows(grid(small))[2] == ["All", "50\n(9)", "14.2"]
    whole = rtf(RTF_HEAD + rtf_row("All", "50", nested_row("a", "1") + nested_row("b", "2")))
    assert rows(grids(whole)[1]) == [["a", "1"], ["b", "2"]]


@pytest.mark.parametrize(
    ("part", "entries"),
    [
        (r"{\pict\emfblip\picwgoal9000\pichgoal6000 0102}", [("a picture", "Figure 1. Survival")]),
        (r"{\*\shppict{\pict\picwgoal9000\pichgoal6000\picscalex10 01}}{\nonshppict{\pict}}", []),
        (r"{\object\objemb{\*\objdata 01}{\result 6.4}}", [("an embedded document", None)]),
    ],
)
def test_what_is_not_opened_is_named(part, entries):
    content = rtf(rf"\pard Figure 1. Survival\par{part}\par")
    assert (paragraphs(content), unopened(content)) == (["Figure 1. Survival"], entries)
