import docx

from support.document_files import (
    saved,
)
from support.documents import (
    blocks,
    shown,
)


def test_a_listing_pasted_into_word_keeps_its_lines():
    lines = ["arm=A", " time n.risk survival", "    5     20    0.950", "   12      9    0.844"]
    word = docx.Document()
    for line in ["This is a sentence.  So is this.  And this.", *lines]:
        word.add_paragraph(line)
    sentence, listing = blocks(saved(word))
    assert shown(sentence) == "This is a sentence. So is this. And this."
    assert [line.text.strip() for line in listing.lines] == [line.strip() for line in lines]
