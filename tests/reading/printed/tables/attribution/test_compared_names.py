"""The two sides of a comparison are read from a heading."""

import pytest

from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.tables.attribution.compared_names import comparison_in, reference_in


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Hazard ratio, Drug vs Control (95% CI)", ("Drug", "Control")),
        ("HR vs. placebo", ("", "placebo")),
        ("Hazard ratio (Drug/Placebo)", ("Drug", "Placebo")),
        ("Difference (Drug - Placebo)", ("Drug", "Placebo")),
        ("Drug vs control (A: Old)", ("Drug", "A: Old")),
        ("Selenium (μmol/L)", None),
    ],
)
def test_comparisons(text, names):
    assert comparison_in(read_label(text)) == names


@pytest.mark.parametrize("text", ["Sex (reference = F)", "Sex (ref: F)", "Sex (F as reference)"])
def test_a_named_reference(text):
    assert reference_in(text) == "F"
