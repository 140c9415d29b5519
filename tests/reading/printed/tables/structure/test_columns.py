"""Each column gets the headings over it."""

from support.tables import columns


def paths(text):
    return [[label.text for label in column.path] for column in columns(text)[1:]]


def test_a_spanner_reaches_the_columns_that_need_it():
    assert paths("| Drug | | Placebo |\n| n | Median | n | Median\nAll | 8 | 9.8 | 7 | 6.4") == [
        ["Drug", "n"],
        ["Drug", "Median"],
        ["Placebo", "n"],
        ["Placebo", "Median"],
    ]


def test_lines_of_one_width_are_one_heading():
    assert paths("| Standard\n| Error\nDrug | 0.1") == [["Standard Error"]]


def test_limits_without_a_heading_join_their_estimate():
    found = columns("| Median | | Events\nDrug | 9.8 | (8.2, 13.6) | 52")
    assert [column.indices for column in found] == [[0], [1, 2], [3]]


def test_levels_such_as_4_or_more_are_words():
    assert columns("| | HR\nSurgery | Open | 0.6\nNodes | ≥4 | 3.1")[1].holds_words
    assert not columns("| p\nDrug | <1")[1].holds_words


def test_announced_limits_may_fill_columns_without_a_heading():
    found = columns("| HR | 95% CI |\nDrug | 0.5 | 0.3 | 0.8")
    assert [column.indices for column in found] == [[0], [1], [2, 3]]


def test_an_arm_may_be_called_obs():
    found = columns("| Obs events/n | Lev events/n\nAll | 5/9 | 4/8")
    assert [column.heading.name for column in found[1:]] == ["Obs", "Lev"]
