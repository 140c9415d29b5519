"""Abbreviations that a paper defines. The sentences are our own."""

import pytest

from support.sentences import curves, numbers


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We measured limb salvage survival (LSS). Median LSS was 30 months.", ["30 LSS"]),
        ("We measured disease-free survival (DDFS). Median DDFS was 9 months.", ["9 DDFS"]),
        ("MST was 14 months.", ["14 OS"]),
        ("We measured oxygen saturation (OS). Median OS was 95%.", []),
    ],
)
def test_an_abbreviation_means_what_it_was_defined_as(text, expected):
    assert curves(text) == expected


def test_hr_before_a_small_decimal_is_a_ratio_though_it_was_defined_otherwise():
    text = "All were hormone receptor (HR) positive. Relapse was rarer (HR 0.61, 0.48-0.78)."
    assert numbers(text) == ["hazard_ratio 0.61 0.48 0.78"]
