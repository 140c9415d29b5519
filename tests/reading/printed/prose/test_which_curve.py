"""Whose result it is, and what follows from that. The sentences are our own."""

import pytest

from support.sentences import curves, objections

ARMS = (
    "Median OS was 18.2 months (95% CI 14.1-22.5) with drug and 12.4 months (9.9-15.0) with placebo"
)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{ARMS}.", ["18.2 OS drug", "12.4 OS placebo"]),
        (
            "Median PFS in the drug arm (n = 64) versus the placebo arm (n = 31) was 8.2 versus "
            "4.9 months.",
            ["64 drug", "31 placebo", "8.2 PFS drug", "4.9 PFS placebo"],
        ),
        (
            "Median PFS was 8, 7 and 5 months in arms A, B and C, respectively.",
            ["8 PFS A", "7 PFS B", "5 PFS C"],
        ),
        ("Median TTP and OS were 5.1 and 12.4 months, respectively.", ["5.1 TTP", "12.4 OS"]),
        (
            "The 1- and 3-year OS rates were 80% and 55%, respectively.",
            ["80% at 1 years OS", "55% at 3 years OS"],
        ),
        (
            "Five-year DFS was 71% and DSS was 84%.",
            ["71% at 5 years DFS", "84% at 5 years DSS"],
        ),
        (
            "HR (95% CI) was 0.71 (0.55, 0.92) for PFS and 0.88 (0.66, 1.17) for OS.",
            ["0.71 PFS", "0.88 OS"],
        ),
        (
            "We measured locoregional control survival (LCS). Median LCS was 30 months.",
            ["30 LCS"],
        ),
        ("Median OS was 14.1 vs 11.2 months.", ["14.1 OS first ?", "11.2 OS second ?"]),
        ("Among older smokers, median OS was 7 months.", ["7 OS older smokers"]),
        ("Once smokers are left out, median OS was 7 months.", ["7 OS ?"]),
        (
            "163 of 202 in the drug arm and 188 of 210 in the placebo arm had a PFS event.",
            ["163 PFS drug", "202 PFS drug", "188 PFS placebo", "210 PFS placebo"],
        ),
        (
            "For patients with bulky disease, median OS was 19.4 months with drug versus 12.7 "
            "months with control (HR 0.62).",
            ["19.4 OS drug ?", "12.7 OS control ?", "0.62 OS ?"],
        ),
    ],
)
def test_endpoints_times_and_arms_pair_with_their_figures(text, expected):
    assert curves(text) == expected


def test_the_second_arm_is_checked_too():
    text = "Median OS was 18 months (95% CI 14-22) with drug versus 61 months (12-19) with placebo."
    assert objections(text) == ([{"61", "12", "19"}], [])


def test_a_ratio_after_medians_is_held_against_its_p_value():
    text = f"{ARMS} (hazard ratio [HR], 0.86; 95% confidence interval [CI], 0.70-1.06; p = 0.002)."
    assert objections(text) == ([], [{"0.86", "0.70", "1.06", "0.002"}])


def test_sentences_about_one_curve_are_held_against_each_other():
    # With over half alive at 24 months, the median comes later.
    first = "Median OS was 14.2 months."
    assert objections(f"{first} The 24-month OS rate was 62%.") == ([{"14.2", "62%"}], [])
    assert objections(f"{first} The 24-month PFS rate was 62%.") == ([], [])
    assert objections(f"{first} In responders, the 24-month OS rate was 62%.") == ([], [])


def test_a_result_agrees_with_itself_from_the_abstract_to_the_text():
    abstract = "# Abstract", f"{ARMS}.", "# Results"
    assert objections(*abstract, f"{ARMS}.") == ([], [])
    assert objections(*abstract, ARMS.replace("18.2", "16.2")) == ([{"18.2", "16.2"}], [])


@pytest.mark.parametrize(
    "other",
    [
        ("# Discussion", "{}."),
        ("# Results", "# Older patients", "{}."),
        ("# Results", "We then turned to the PD-L1 subgroup. {}."),
        ("# Results", "In patients with anaemia, A. the curves crossed, and B. {} [12]."),
    ],
)
def test_other_studies_and_subgroups_are_not_held_against_the_main_result(other):
    changed = ARMS.replace("18.2", "16.2").replace("14.1", "13.0").replace("Median", "median")
    later = [text.format(changed) for text in other]
    assert objections("# Abstract", f"{ARMS}.", *later) == ([], [])
