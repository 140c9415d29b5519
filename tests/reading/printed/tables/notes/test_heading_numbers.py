"""The numbers of a panel's headings are labels, unless they are plainly results."""

import pytest

from support.tables import unread


@pytest.mark.parametrize(
    ("rows", "left"),
    [
        ("| Drug 2.5 mg | Placebo\nMedian at cycle 2 OS | 9.8 | 6.4\nMedian | 9.8 | 6.4", []),
        ("| Drug | Placebo\nAll (HR 0.71, p=0.03) | |\n  Median | 9.8 | 6.4", ["0.71", "0.03"]),
        ("Test | Mystery | df | p\nLog-rank | 15.99 | 1 | 0.014", ["15.99"]),
        ("| median\n1 Control | 6.5\n2 Drug | 16", []),
    ],
)
def test_what_is_left_of_the_headings(rows, left):
    found = unread("Overall survival\n" + rows)
    assert [text for text in found if text not in ("9.8", "6.4")] == left
