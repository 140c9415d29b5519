"""What is stated of the method reaches the numbers that it is about, wherever it stands."""

from fractions import Fraction

import pytest

from support.tables import claims, unread

TABLE = """
{title}
| Drug | Placebo
Median (95% CI) | 9.8 (8.2, 13.6) | 6.4 (3.4, 7.9)
Rate at 12 months, % (95% CI) | 42.2 (30.1, 53.8) | 20.1 (11.8, 30.0)
Hazard ratio (95% CI) [a] | 0.50 (0.35, 0.73) |
p-value [b] | 0.0002 |
{note}
"""
MEDIAN, RATE, RATIO, TEST = "8.2", "30.1", "0.50", "0.0002"


def stated(note, number, field, title="Overall survival"):
    return getattr(claims(TABLE.format(title=title, note=note))[number].stated, field)


@pytest.mark.parametrize(
    "before", ["", "Note: ", "[a] Stratified. ", "[c] ", "[b] Log-rank test; "]
)
def test_a_transform_binds_wherever_it_stands(before):
    note = f"{before}Confidence intervals use the log-log transformation."
    assert [stated(note, number, "ci") for number in (MEDIAN, RATE)] == ["log-log"] * 2


@pytest.mark.parametrize(
    ("note", "number", "field", "value"),
    [
        ("[a] Cox model with Efron's ties.", RATIO, "ties", "efron"),
        ("[a] Cox model with Efron's ties.", RATIO, "ratio_method", "cox"),
        ("Hazard ratio by the Mantel-Haenszel method.", RATIO, "ratio_method", "mantel-haenszel"),
        ("[a] O/E ratio.", RATIO, "ratio_method", "observed-expected"),
        ("[a] Pike estimator.", RATIO, "ratio_method", "observed-expected"),
        ("Response by the Cochran-Mantel-Haenszel test.", RATIO, "ratio_method", None),
        ("[a] Stratified by ECOG and region.", RATIO, "strata", ("ECOG", "region")),
        ("[a] Adjusted for age, sex and stage.", RATIO, "covariates", ("age", "sex", "stage")),
        ("[b] One-sided stratified log-rank test.", TEST, "one_sided", True),
        ("[b] One-sided stratified log-rank test.", RATIO, "stratified", None),
        ("[a] Cox model. P-value from the Wilcoxon test.", TEST, "test", "gehan"),
        ("[b] Fleming-Harrington (rho=0, gamma=1) test.", TEST, "gamma", Fraction(1)),
        ("[b] Not adjusted for multiplicity.", TEST, "adjusted", False),
        ("[a] Cox model with Wald CI.", TEST, "test", None),
        ("Hazard ratio and its Wald test from a Cox model.", TEST, "test", "wald"),
        ("Hazard ratio: Cox model, Wald test. Test: log-rank.", TEST, "test", "wald"),
        ("Two-sided 95% CI.", TEST, "one_sided", None),
        ("Linear interpolation was not used.", RATE, "ci", None),
        ("CIs for medians use log-log, and for rates Greenwood's formula.", RATE, "ci", None),
        ("CIs for medians use log-log, and for rates linear limits.", RATE, "ci", "plain"),
        ("CIs for medians and for rates use the log-log transform.", MEDIAN, "ci", "log-log"),
        ("Log-log limits. Logit limits.", RATE, "ci", None),
    ],
)
def test_statements(note, number, field, value):
    assert stated(note, number, field) == value


def test_a_title_states_too():
    assert stated("", RATIO, "stratified", "Overall survival: stratified Cox model") is True


@pytest.mark.parametrize(
    ("rows", "note", "left"),
    [
        ("HR (95% CI) | 0.5 (0.3, 0.8)", "90% CIs use the Wald method.", ["0.3", "0.8"]),
        ("Log-rank p | 0.01", "P-values are from the Wilcoxon test.", ["0.01"]),
        ("Two-sided p | 0.01", "The p-value is one-sided.", ["0.01"]),
        ("Unstratified HR | 0.5", "The hazard ratio is stratified by sex.", ["0.5"]),
        ("Unstratified HR | 0.5", "Randomisation was stratified by sex.", []),
        ("Unstratified HR | 0.5\nStratified HR | 0.6", "The Cox model is stratified by sex.", []),
        ("HR (97.5% CI) | 0.5 (0.3, 0.8)\nMedian (95% CI) | 9 (7, 12)", "95% CIs are exact.", []),
    ],
)
def test_a_number_whose_method_the_table_disputes_is_not_read(rows, note, left):
    assert unread(f"Overall survival\n| Drug | Placebo\n{rows}\n{note}") == left


def test_a_note_on_the_test_overrules_the_heading_of_the_ratio_above_it():
    rows = "OS\n| A | B\nUnstratified HR | 0.5 |\nLog-rank p | 0.01 |\n"
    assert claims(rows)["0.01"].stated.stratified is False
    found = claims(rows + "The log-rank test is stratified by sex.")
    assert (found["0.01"].stated.strata, found["0.5"].stated.stratified) == (("sex",), False)


def test_a_note_on_something_else_says_nothing_of_the_results():
    text = "OS\n| A | B\nHR | 0.5 |\nResponse [c] | 41 | 30\n[c] Stratified by region."
    assert claims(text)["0.5"].stated.stratified is None


def test_a_test_without_a_name_is_the_tables_own():
    note = "The hazard ratio and the test are stratified by sex."
    assert [stated(note, number, "strata") for number in (RATIO, TEST)] == [("sex",)] * 2
