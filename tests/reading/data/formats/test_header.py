"""Which row is the header, where none has all the names that are needed."""

import pytest

from support.awkward_files import said


def test_the_first_subjects_may_have_only_words():
    message = said("header_lost.csv --time death_h", 2)
    assert "there is no event column; the columns are Box, Larva, death_h" in message
    assert "--last-contact" in message and "--all-events" not in message


@pytest.mark.parametrize("top", ["", "Larvae,,\n", "Larvae of 2020\n\n", "made by,us\n1\n"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_a_title_above_such_rows_is_still_no_header(files, top, delimiter):
    text = top + "box,larva,x\nA,a,NA\nA,b,none\nB,a,16\n"
    assert "the columns are box, larva, x" in files.refusal(text.replace(",", delimiter))
