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


@pytest.mark.parametrize(
    ("title", "row", "measure"),
    [
        ("Table 3 Duration of follow-up for overall survival", "Median", "follow_up"),
        ("Table 3 Duration of follow-up for overall survival", "Median survival", "quantile"),
        ("Overall survival at 5 years of follow-up", "Median", "quantile"),
        ("Overall survival", "Median follow-up time", "follow_up"),
        ("Overall survival", "Observed follow-up time |\n  Median", "follow_up"),
    ],
)
def test_what_a_median_is_of(title, row, measure):
    assert claims(f"{title}\n| A\n{row} | 26.1")["26.1"].measure.name == measure


def test_a_title_names_the_cause():
    title = "Cumulative Incidence of Relapse with Death as a Competing Risk"
    found = claims(f"{title}\n| A\nDeaths | 49\nCumulative incidence at 1 year, % | 38.8")
    assert (found["38.8"].key.cause, found["49"].key.cause) == ("Relapse", "Deaths")
