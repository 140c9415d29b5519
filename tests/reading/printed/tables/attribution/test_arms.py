"""The arms head the columns or the rows, and the other names are subgroups."""

import pytest

from support.tables import claims


@pytest.mark.parametrize(
    ("text", "arm", "population"),
    [
        ("| Drug | Placebo\nSex: Male | |\n  Median | 9.3 | 7.7", "Drug", "Sex: Male"),
        ("| Total | Placebo\nMedian | 9.3 | 7.7", None, None),
        ("| Median\nMale |\n  Drug | 9.3\nFemale |\n  Drug | 11.9", "Drug", "Male"),
        ("| Median\nTreatment given |\n  Drug | 9.3\n  Placebo | 7.7", "Drug", None),
        (
            "| Male | < | Female | <\n| Drug | Placebo | Drug | Placebo\nMedian | 9.3 | 7 | 11 | 4",
            "Drug",
            "Male",
        ),
        ("| X | < | W | <\n| Low | High | Low | High\nMedian | 9.3 | 7 | 11 | 4", "X Low", None),
    ],
)
def test_whose_a_median_is(text, arm, population):
    curve = claims(f"Overall survival\n{text}")["9.3"].curve
    assert (curve.endpoint, curve.arm, curve.population) == ("OS", arm, population)


def test_columns_with_sizes_are_arms_even_if_their_cells_are_not_read():
    found = claims("OS\n| Drug (n=110) | Placebo (n=102) | HR\nMutant | 13.0 | 16.2 | 1.45")
    assert (found["110"].curve.arm, found["1.45"].curve.population) == ("Drug", "Mutant")
