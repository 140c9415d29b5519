"""The mark of a reference group, and a blank, are no results. Any other number is one."""

import pytest

from support.tables import claims, unread

ARMS = "OS\nArm | HR (95% CI) | p\nPlacebo | {} | {}\nDrug | 0.48 (0.26, 0.88) | 0.018"


@pytest.mark.parametrize("mark", ["Ref", "reference", "1", "1.00", "1.00 (ref)", "1 [Reference]"])
def test_a_reference_row_names_the_other_arm(mark):
    text = ARMS.format(mark, "")
    assert (list(claims(text)), unread(text)) == (["0.48", "0.26", "0.88", "0.018"], [])
    assert claims(text)["0.48"].about.reference == "Placebo"


@pytest.mark.parametrize("blank", ["NA", "NaN", ".", "N/A", "-"])
def test_a_blank_in_the_reference_row_is_no_claim(blank):
    assert list(claims(ARMS.format(blank, blank))) == ["0.48", "0.26", "0.88", "0.018"]


@pytest.mark.parametrize(
    ("rows", "ratio"),
    [
        ("Hazard ratio | | 9.99 vs ref", "9.99"),
        ("Hazard ratio | 1.20 (ref) | 0.5", "1.20"),
        ("Hazard ratio | | 1.00", "1.00"),
        ("Hazard ratio | | 1\n95% CI | | (0.5, 2)", "1"),
    ],
)
def test_a_ratio_is_not_lost_as_a_reference(rows, ratio):
    assert claims(f"OS\n| Placebo | Drug\n{rows}")[ratio].measure.name == "hazard_ratio"
