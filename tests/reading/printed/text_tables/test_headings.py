"""A header is parted by what its words mean."""

import pytest

from kmcheck.reading.printed.text_tables.headings import (
    headings_by_count,
    headings_of,
    is_known_header,
)


@pytest.mark.parametrize(
    "headings",
    [
        "std.err¦lower 95% CI¦upper 95% CI",
        "exp(-coef)¦lower .95¦upper .95",
        "coef lower 95%¦exp(coef) upper 95%",
        "Std. Err.¦[95% Conf. Interval]",
        "DF¦Pr > ChiSq",
        "n¦events¦Median (months)",
    ],
)
def test_single_spaces_part_words_and_headings_alike(headings):
    assert "¦".join(field.text for field in headings_of(headings.replace("¦", " "))) == headings


def test_known_headers():
    assert is_known_header("t n d S")
    assert not is_known_header("Low Dose Total")
    assert not is_known_header("Events and median survival follow:")


def test_labels_may_lack_a_heading_and_limits_may_share_one():
    def columns(width):
        return [
            [text.columns for text in way] for way in headings_by_count("Median 95% CI", width)
        ][:1]

    assert columns(2) == [[range(1), range(1, 2)]]
    assert columns(4) == [[range(1, 2), range(2, 4)]]
    assert columns(5) == []
