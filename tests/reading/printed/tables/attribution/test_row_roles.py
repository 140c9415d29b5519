"""The rows of a table of ratios are arms, subgroups or terms."""

import pytest

from support.tables import claims


def role(text):
    contrast = claims(f"Overall survival\n{text}")["0.61"].about
    return "term" if contrast.term else "arm" if contrast.curve.arm else "subgroup"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("| HR\nPlacebo | Ref\nLow | 0.80\nHigh | 0.61", "arm"),
        ("Variable | HR\nLow vs placebo | 0.80\nHigh vs placebo | 0.61", "arm"),
        ("Characteristic | HR\nTherapy |\n  Old | Ref\n  New | 0.61", "arm"),
        (
            "Subgroup | HR\nMale |\n  Old | Ref\n  New | 0.61\nFemale |\n  Old | Ref\n  New | 0.7",
            "arm",
        ),
        ("| HR\nAll patients | 0.49\nECOG 0 | 0.61\nECOG 1 | 0.38", "subgroup"),
        ("Subgroup | HR\nMale | 0.61\nFemale | 0.38", "subgroup"),
        (
            "| HR\nSex |\n  Male | 0.61\n  Female | 0.9\nStage |\n  Early | 0.6\n  Late | 0.7",
            "subgroup",
        ),
        ("Factor | HR\nDrug vs placebo | 0.61\nAge, per year | 1.02", "term"),
        (
            "| HR\nSex |\n  Female | Ref\n  Male | 0.61\nStage |\n  Early | Ref\n  Late | 1.7",
            "term",
        ),
        ("| HR\nUlcer |\n  No | 1\n  Yes | 0.61\nSmoker |\n  No | 1\n  Yes | 1.7", "term"),
        (
            "| | all | HR (univariable)\nSex | M | 79 (38) | 0.61\nUlcer | Yes | 90 (44) | 3.5",
            "term",
        ),
    ],
)
def test_roles(text, expected):
    assert role(text) == expected
