"""A title names the endpoint, and may say what the cells hold."""

import pytest

from support.tables import claims, quantities


@pytest.mark.parametrize(
    ("title", "endpoint"), [("Table 2. Overall survival", "OS"), ("OS and PFS", None)]
)
def test_endpoint(title, endpoint):
    assert claims(f"{title}\n| A\nMedian | 9.8")["9.8"].curve.endpoint == endpoint


def test_a_title_names_the_statistic_under_a_row_of_times():
    assert quantities("Number at risk\nMonth | 0 | 6\nDrug | 30 | 17") == [
        "30 at_risk",
        "17 at_risk",
    ]


def test_the_analysis_set_and_the_cutoff_reach_each_claim():
    text = "Cut-off 31JUL2023\nTable 7: PFS\nPer-Protocol Population\n| A (N=80)\nMedian | 9.8"
    assert {
        (claim.stated.analysis_set, claim.stated.cutoff) for claim in claims(text).values()
    } == {("Per-Protocol Population", "2023-07-31")}


def test_a_title_with_a_median_does_not_make_every_number_one():
    assert quantities("Median OS\n| A\nEvents | 52\nLength | 9.8") == ["52 events"]
