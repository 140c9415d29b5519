"""What no claim and no label took is not read, whatever a reader says."""

from dataclasses import replace

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.passage import NO_MEANING, Passage, Unread
from support.tables import table

PLACE = Place("text", line=1)
TEXT = Paragraph("At 12 months, 41% and 3.25; NE.", PLACE)


def test_the_numbers_left_over_are_not_read():
    passage = Passage("text", TEXT, (), labels=(PLACE.at(3, 5),))
    assert [(number.text, number.why) for number in passage.unread] == [
        ("41%", NO_MEANING),
        ("3.25", NO_MEANING),
    ]


def test_a_reason_explains_a_number_and_neither_adds_nor_hides_one():
    reasons = (Unread("", PLACE.at(14, 16), "a response rate"), Unread("", PLACE.at(6, 12), "idle"))
    passage = Passage("text", TEXT, (), reasons=reasons)
    assert [number.why for number in passage.unread] == [NO_MEANING, "a response rate", NO_MEANING]


def test_a_claim_that_a_reader_drops_is_counted():
    passage = table("| Drug | Placebo\nMedian OS (95% CI) | 9.8 (8.2, 13.6) | 6.4 (3.4, 7.9)")
    assert passage.unread == ()
    assert [number.text for number in replace(passage, claims=passage.claims[1:]).unread] == ["9.8"]
