"""Which numbers make a result. The sentences are our own."""

from fractions import Fraction

import pytest

from support.fixtures import DOCUMENTS, run_audit
from support.sentences import numbers, objections, results


@pytest.mark.parametrize(
    "written",
    [
        "(hazard ratio for death, 0.61; 95% confidence interval [CI], 0.48 to 0.78)",
        "(stratified hazard ratio [HR] 0·61 [95% CI 0·48–0·78])",
        "(HR=0.61, 95%CI=0.48~0.78)",
        "(HR: 0,61; IC 95%: 0,48-0,78)",
        "(HR 0.61, 0.48−0.78)",
        "(aHR 0.61 (0.48, 0.78))",
        "(HR [95% CI]: 0.61 [0.48; 0.78])",
        "(HR 0.61, CI 95: 0.48 - 0.78)",
        "(HR 0.61; 0.48-0.78, 95% CI)",
        "(HR 0.61*, 95%-CI 0.48†–0.78a)",
        "(HR 0.61; 95% (0.48-0.78))",
        "(HR 0.61; 95% Wald confidence interval 0.48-0.78)",
        "(HR 0.61 (0.48-0.78, 0.0001))",
        "(HR .61; 95% CI .48-.78)",
        "and the HR per 10-year increase in age was 0.61 (95% CI 0.48-0.78)",
        "and the HR (drug/placebo) was 0.61 with a 95% confidence interval of 0.48 to 0.78",
        "and the hazard ratio comparing arm 2 with arm 1 was 0.61 (95% CI, 0.48 to 0.78)",
    ],
)
def test_a_ratio_is_read_in_every_house_style(written):
    (ratio,) = results(f"The drug lowered the risk {written}.")
    assert ratio.measure.name == "hazard_ratio"
    values = {part: claim.printed.value * 100 for part, claim in ratio.parts.items()}
    assert values == {"estimate": 61, "lower": 48, "upper": 78}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Gout raised the risk of death (HR 1.52, 1.20-1.93) and of stroke (1.31, 1.02-1.68).",
            ["hazard_ratio 1.52 1.20 1.93", "hazard_ratio 1.31 1.02 1.68"],
        ),
        (
            "Nausea (OR 1.52, 1.20-1.93) and rash (1.31, 1.02-1.68) were commoner.",
            ["other_ratio 1.52 1.20 1.93", "other_ratio 1.31 1.02 1.68"],
        ),
        (
            "Low albumin foretold death (HR 1.9; P = 0.01; 95% CI 1.2-3.1).",
            ["hazard_ratio 1.9 0.01 1.2 3.1"],
        ),
        (
            "Median PFS and OS were 6.2 (CI 4.8-7.6) and 15.3 (11.9-18.7) months, respectively.",
            ["quantile 6.2 4.8 7.6", "quantile 15.3 11.9 18.7"],
        ),
        (
            "Median OS was 8 versus 5 months (95% CI 6-10 versus 3-7).",
            ["quantile 8 6 10", "quantile 5 3 7"],
        ),
        (
            "Median OS was not reached (95% CI, 31.2 to could not be estimated).",
            ["quantile not reached 31.2 could not be estimated"],
        ),
        ("mPFS was 16.4 mo (95% CI 13.1-NR).", ["quantile 16.4 13.1 NR"]),
        ("Median survival was 410 days (95% CI 350 to 1,020 days).", ["quantile 410 350 1,020"]),
        ("Median time to relief was 92 hours (95% CI 84-114).", ["quantile 92 84 114"]),
        (
            "Median OS was 12 months (range 1-40; 95% CI 9-15).",
            ["quantile 12 9 15"],
        ),
        ("Median OS was 12 months (range, 1-40).", ["quantile 12", "shortest 1", "longest 40"]),
        (
            "Median survival in those who had a partial response was 7.5 months (95% CI 5.1-9.9).",
            ["quantile 7.5 5.1 9.9"],
        ),
        (
            "Median survival from baseline was 7.4 months (95% CI 3.0-10.7).",
            ["quantile 7.4 3.0 10.7"],
        ),
        (
            "Median survival was 6.4 months (95% CI 2-11), and the 2-year survival rate was 13.2%.",
            ["quantile 6.4 2 11", "survival 13.2%"],
        ),
        (
            "Median follow-up was 14 months in 60 patients, with 47 deaths.",
            ["follow_up 14", "subjects 60", "events 47"],
        ),
        ("Median OS was not reached (95% CI, 31.2 to who knows).", ["quantile not reached"]),
        ("Median OS was 980.5 days (95% CI 850.0 to 1,130.5).", ["quantile 980.5 850.0 1,130.5"]),
        ("There were 83 deaths among 335 patients (24.8%).", ["events 83"]),
        ("OS differed (log-rank χ2 = 11.44, df = 1, p = 0.0007).", ["test 11.44 1 0.0007"]),
        ("Sex differed (χ2 = 11.44, df = 1, p = 0.0007).", []),
    ],
)
def test_each_estimate_gets_its_own_limits(text, expected):
    assert numbers(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Median age was 63 years (range 34-81).",
        "The response rate was 41% (95% CI 30-52).",
        "Mean HR was 72.5 (95% CI 70.1-74.9) beats per minute.",
        "Over 8 years, the mortality rate was 3.16 (95% CI 2.74-3.63) per 100 person-years.",
        "Strength rose to 104.7% (95% CI 97.6-111.8%) of its former level.",
        "The scan was accurate. The values in the test group were 90% (95% CI 80-96).",
        "Patients took 1.5 or 2.5 mg (1.0-3.0).",
        "Grade 3 adverse events occurred in 12% at 6 months.",
    ],
)
def test_other_results_are_not_taken_for_survival(text):
    assert numbers(text) == []


@pytest.mark.parametrize(
    "text",
    [
        "Five-year survival is about 60% [3-5].",
        "The classes had limits placed at 30%, 40% and 50% [23, 24].",
        "The risk was lower (HR: 0:51; 05%CI 0.27-0.98).",
        "Median OS was 1.2 years (95% CI 9 months to 2 years).",
        "Median OS was 14 versus 11 months (95% CI 0.5-5.5).",
        "Median OS was 14 versus 11 months (0.79; 95% CI 0.66-0.95).",
        "Survival at 24 hours was 90%, and 28-day survival was 70%.",
        "Taking the cut at 2 years = 730 days for the RMST, we get 410 for men, as tabulated.",
        "The drug gave a 17% (95% CI 0.73-0.93) fall in gout.",
        "The log of the hazard ratio was 0.16 (95% CI, -0.15 to 0.47).",
        "The 5-year differences in mortality were -6.5% (-11.1 to -2.0) and -3.9% (-7.8 to 0.1).",
        "Two-year survival was 45% (95% CI 0.35-0.55).",
        "Mortality at 2 years fell from 16.3% among those seen in 2001 to 14.6% among the rest.",
        "The hazard ratio was 0.80 (95% CI 0.55-1.16; P for interaction = 0.001).",
    ],
)
def test_a_true_sentence_that_invites_a_misreading_draws_no_objection(text):
    assert objections(text) == ([], [])


def test_a_mean_is_in_the_unit_of_its_horizon():
    assert objections("The RMST at 24 months was 27.1.") == ([{"27.1"}], [])


def test_the_level_is_that_which_is_printed():
    ratio, median = results("OS was longer (HR 0.66; 98.5% CI 0.47-0.93; median 9, 90% CI 7-12).")
    assert (ratio.level, median.level) == (Fraction(985, 1000), Fraction(9, 10))


@pytest.mark.parametrize(
    "text",
    [
        "Pain-free rates were 40%, 55% and 60% at 1, 2 and 3 years, respectively.",
        "The log-OR of admission was - 0.52 (95% CI, - 1.20 to 0.16).",
        "The log hazard ratio was -0.52 (95% CI, -0.90 to -0.14).",
    ],
)
def test_a_state_or_a_logarithm_is_not_held_to_the_rules_of_a_curve_or_a_ratio(text):
    assert results(text) == []


def test_a_rate_free_of_relapse_cannot_rise():
    mismatches, _ = objections("The relapse-free rate was 40% at 1 year and 55% at 2 years.")
    assert mismatches == [{"40%", "55%"}]


@pytest.mark.parametrize(
    ("folder", "arguments", "expected"),
    [
        # R's survfit counts 122 events.
        (
            "study",
            "text_events.txt --data adtte.csv --group TRT01P --unit months --where PARAMCD=PFS",
            {"131": "122"},
        ),
        # R's survdiff gives a chi-square of 5.99, and p = 0.0144.
        (
            "listings",
            "log_rank_sentence.txt --data two_arms.csv --group arm",
            {"11.44": "5.99", "0.0007": "0.0144"},
        ),
    ],
)
def test_a_count_or_a_test_alone_in_its_sentence_is_recomputed(folder, arguments, expected):
    assert run_audit(DOCUMENTS / folder, arguments).blamed == expected
