"""A name over several columns spans them all."""

import pytest

from support.pasting import SHIFTING, table_of

CENTRED = """\
                        Control                     Drug
Group   Total     n   Events   Median        n   Events   Median     HR
All       160    80       70      6.4       80       52      9.8   0.49"""


@pytest.mark.parametrize("pasting", ["intact", "lost indents", "lost first indent", "tabs"])
def test_names_over_repeated_headings(pasting):
    assert table_of(SHIFTING.get(pasting, str)(CENTRED))[0] == "||Control|<|<|Drug|<|<|"


def test_repeated_headings_whose_names_are_lost_are_not_read():
    assert table_of(SHIFTING["lost alignment"](CENTRED))[-1].startswith("?All|?160|?80")


def test_a_rule_under_a_name_shows_its_columns():
    rows = table_of(
        "             Control                Drug",
        "        ---------------    ----------------------",
        "Group    n       Median     n     Median       HR",
        "All     80          6.4    80        9.8     0.49",
    )
    assert rows[0] == "|Control|<|Drug|<|<"


def test_the_first_word_of_two_headings_spans_nothing():
    rows = table_of(
        "                   Std.                Std.",
        "Group    Mean     Error      Mean     Error",
        "All       8.0       0.7       6.4       0.5",
    )
    assert rows[0] == "||Std.||Std."
