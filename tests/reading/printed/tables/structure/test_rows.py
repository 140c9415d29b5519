"""Each row gets the headings over it."""

import pytest

from support.tables import claims

HEADER = "Overall survival\nSubgroup | Drug events/N | Placebo events/N | HR (95% CI)\n"


@pytest.mark.parametrize("level", ["0", "No", "≤3 years", ">50%", "50–59 years", "Male"])
def test_any_level_is_a_subgroup(level):
    found = claims(f"{HEADER}Factor X | | |\n  {level} | 50/128 | 62/130 | 0.78 (0.54-1.13)")
    assert found["128"].measure.name == "subjects"
    assert found["0.78"].curve.population == f"Factor X, {level}"


def test_without_indents_an_endpoint_holds_subgroups():
    rows = "PFS | |\nMale | |\nMedian | 1 | 2\nFemale | |\nMedian | 3 | 4\nOS | |\nMedian | 5 | 6"
    found = claims(f"| A | B\n{rows}")
    assert [(found[text].curve.endpoint, found[text].curve.population) for text in "135"] == [
        ("PFS", "Male"),
        ("PFS", "Female"),
        ("OS", None),
    ]


def test_outcomes_beside_ratios_are_endpoints():
    found = claims(
        """
        Outcome | Drug, n (%) | Placebo, n (%) | HR
        Death from any cause | 193 (3.9) | 238 (4.8) | 0.81
        Stroke | 104 (2.1) | 129 (2.6) | 0.82
        """
    )
    assert (found["0.81"].curve.endpoint, found["0.82"].curve.endpoint) == ("OS", "Stroke")
    assert (found["193"].measure.name, found["104"].measure.name) == ("events", "events")


def test_in_a_table_of_ratios_a_row_names_no_statistic():
    found = claims("Cox model\nFactor | HR\nWaist-hip ratio | 1.4\nMedian income | 0.9")
    assert [claim.about.term.variable for claim in found.values()] == [
        "Waist-hip ratio",
        "Median income",
    ]


def test_limits_on_a_line_of_their_own():
    assert claims("OS\n| A\nMedian (95% CI) | 9.8\n| (8.2, 13.6)")["13.6"].part == "upper"


def test_a_block_headed_by_a_range_of_years_is_a_subgroup():
    claim = claims("OS\n| A | B\n50-59 years | |\n  Events | 5 | 6")["5"]
    assert (claim.measure.name, claim.curve.population) == ("events", "50-59 years")


def test_a_blank_row_ends_an_analysis_whose_rows_are_not_indented():
    found = claims("OS\n| A | B\nStratified analysis | |\nHR | 0.5 |\n | |\nLog-rank p | 0.01 |")
    assert (found["0.5"].stated.stratified, found["0.01"].stated.stratified) == (True, None)


def test_rows_that_are_left_out():
    assert claims("time | survival\n1 | 0.9\n... |\n9 | 0.4")["0.4"].key.after_gap
