"""One subject's story."""

import pytest

from support.explaining import AIDS, explain, prose


def test_the_story_of_participant_6():
    text = prose(explain(AIDS, "--subject", 6, "--fractions"))
    assert "entered at 7 and was censored at 11" in text
    assert "1/4 at 13, 3/8 at 15 and 3/8 at 16" in text
    assert "entry was 2/3, so they stand for 1/2 ghosts" in text
    assert "1/4 at 3 and 1/4 at 6. In all they count for 3/2 events" in text


@pytest.mark.parametrize(
    ("data", "subject", "words"),
    [
        ("time,event\n1,1\n2,0\n", 2, "all their mass lies beyond the last one"),
        ("time,event\n1,0\n2,1\n3,0\n", 1, "1/2 at 2 and 1/2 beyond the last event"),
        ("time,event\n1,0\n1,0\n2,1\n", 2, "jumps: 1 at 2."),
        ("time,event,weight\n1,0,3\n2,1,1\n3,1,2\n", 1, "jumps: 1 at 2 and 2 at 3."),
        ("time,event,weight\n1,0,0\n2,1,1\n", 1, "weight is 0, so they count for nothing"),
        ("entry,time,event\n1,1,1\n0,2,1\n", 1, "never at risk"),
        ("entry,time,event\n1,3,1\n0,2,1\n", 1, "bring no ghosts"),
        ("left,right\nNA,2\n1,1\n3,3\n", 1, "had the event by 2"),
        (
            "time,event\n0,0\n" + "".join(f"{t},1\n" for t in range(1, 11)),
            1,
            "1/5 at 2 other times",
        ),
    ],
)
def test_stories(data, subject, words):
    flags = ["--weight", "weight"] if "weight" in data else []
    assert words in prose(explain("-", "--subject", subject, "--fractions", *flags, data=data))
