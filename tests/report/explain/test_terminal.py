"""The matrix in a terminal."""

from support.explaining import AIDS, INTERVALS, explain, lines, prose


def test_a_wide_matrix_comes_in_blocks_that_lose_no_cell():
    text = explain(AIDS)
    assert max(map(len, text.splitlines())) <= 100
    assert [line for line in lines(text) if line.startswith("10 11 event")] == [
        "10 11 event at 16 0.5333 0.8750 0.3125 0.3125 0.2500 0",
        "10 11 event at 16 0.5333 0.8750 0 1.0000 1.8750",
    ]


def test_iterated_masses_are_never_shown_as_fractions():
    text = prose(explain(INTERVALS, "--fractions"))
    assert "0.5756 0.4244" in text
    assert "not exact" in text


def test_names_cannot_drive_the_terminal():
    text = explain("-", data="id,time,event\n\x1b[2Jx,1,1\n")
    assert "\\x1b[2Jx" in text
