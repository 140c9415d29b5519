"""What holds alike for DOCX, RTF and xlsx."""

import random
from contextlib import suppress

import pytest

from kmcheck.model.errors import InputError
from support.document_files import (
    ROWS,
    RTF_BODY,
    RTF_HEAD,
    rtf,
    word_file,
    workbook,
)
from support.documents import (
    at,
    blocks,
    grid,
    pdf,
    rows,
)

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
