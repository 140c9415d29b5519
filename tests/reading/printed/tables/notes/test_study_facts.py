"""Titles and notes name the analysis set, the cut-off date and the strata."""

import pytest

from kmcheck.reading.printed.tables.notes.study_facts import (
    analysis_set_in,
    cutoff_in,
    variables_after,
)


@pytest.mark.parametrize(
    ("title", "words"),
    [
        ("Table 1 Progression-Free Survival Full Analysis Set", "Full Analysis Set"),
        ("OS (modified intent-to-treat population)", "modified intent-to-treat population"),
        ("Per-Protocol Population (PP)", "Per-Protocol Population"),
        ("OS in the intent-to-treat and per-protocol populations", None),
        ("Efficacy and safety", None),
    ],
)
def test_analysis_sets(title, words):
    assert analysis_set_in([title]) == words


@pytest.mark.parametrize(
    "text",
    [
        "data cut-off 30SEP2023",
        "Cutoff date: 2023-09-30",
        "DCO 30 September 2023",
        "Clinical cutoff was September 30, 2023",
    ],
)
def test_cutoff_dates(text):
    assert cutoff_in([text]) == "2023-09-30"


@pytest.mark.parametrize("text", ["cut-off 03/04/2023", "cut-off 31FEB2023", "a cut-off of 5 ng"])
def test_what_is_no_certain_date(text):
    assert cutoff_in([text]) is None


@pytest.mark.parametrize(
    ("sentence", "names"),
    [
        (
            "Stratified by ECOG (0 vs 1), region and stage, with Efron's ties",
            ("ECOG", "region", "stage"),
        ),
        ("Stratified log-rank test by sex", ("sex",)),
        ("Stratification factors: sex and age group", ("sex", "age group")),
        ("Stratified by the randomisation factors", ()),
    ],
)
def test_strata(sentence, names):
    assert variables_after("stratified", sentence) == names
