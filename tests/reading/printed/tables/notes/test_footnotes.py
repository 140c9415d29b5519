"""Notes are cut into sentences, each with its mark."""

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Paragraph, Raised
from kmcheck.reading.printed.tables.notes.footnotes import plain_marks, sentences_of

PLACE = Place("notes")


def read(text, **fields):
    found = sentences_of([Paragraph(text, PLACE, **fields)])
    return [(sentence.mark, sentence.text.strip(" ."), sentence.starts_line) for sentence in found]


def test_one_paragraph_may_hold_several_notes():
    assert read("NE, not estimable. [a] A vs. B. Cox. † Log-rank.") == [
        ("", "NE, not estimable", False),
        ("a", "A vs. B", False),
        ("a", "Cox", False),
        ("†", "Log-rank", False),
    ]


def test_a_raised_mark_and_a_new_line():
    found = read("Cox. Log-log.", raised=(Raised(0, "b"),), turns=((5, PLACE),))
    assert found == [("b", "Cox", False), ("b", "Log-log", True)]


def test_a_mark_may_list_several_notes():
    assert plain_marks(["[a, b]", "ᶜ"]) == {"a", "b", "c"}
