"""Where sentences end, and that their numbers are those of a table's cells."""

import pytest

from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.prose.phrases.tokens import sentences_of


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("It was 0.5. It fell.", ["It was 0.5", "It fell"]),
        ("It was 10. 85 patients died.", ["It was 10", "85 patients died"]),
        ("8 vs. 5, e.g. in Fig. 2", ["8 vs. 5 , e.g. in Fig. 2"]),
        ("It fell.12,14 It rose.", ["It fell .12,14", "It rose"]),
        ("Ki-67 was <5% on day-28", ["Ki-67 was < 5 % on day - 28"]),
        ("event-free for 0.78a (12,15)", ["event free for 0.78 ( 12 , 15 )"]),
    ],
)
def test_sentences_and_their_tokens(text, expected):
    sentences = sentences_of(Paragraph(text, Place("x")))
    assert [" ".join(token.text for token in tokens) for tokens in sentences] == expected
