"""A table is read from its title to its last note, and no number of it vanishes."""

import random
import re

import pytest

from support.fixtures import DOCUMENTS, shared_audit
from support.tables import claims, reading, table, unread

SUMMARY = """
Table 14.2.1 Overall survival (N=160)
| Placebo (N=80) | Drug 2.5 mg (N=80)
Events, n (%) | 70 (87.5) | 52 (65.0)
Median, months (95% CI) | 6.4 (3.4, 7.9) | 9.8 (8.2, 13.6)
Hazard ratio (95% CI) [1] | Ref | 0.50 (0.35, 0.73)
Quality of life | 61.5 | 66.0
[1] Cox model stratified by ECOG (0 vs 1). HR < 1 favours Drug.
Sensitivity: 0.71 (0.52, 0.97)
"""


def test_each_number_is_a_claim_a_label_or_not_read():
    passage = table(SUMMARY)
    numbers = re.findall(r"[0-9]+(?:\.[0-9]+)*", SUMMARY)
    for claim in passage.claims:
        numbers.remove(claim.printed.text)
    for text in unread(SUMMARY):
        numbers.remove(text)
    assert unread(SUMMARY) == ["61.5", "66.0", "0.71", "0.52", "0.97"]
    assert numbers == ["14.2.1", "2.5", "95", "95", "1", "1", "0", "1", "1"]


def test_titles_and_notes_are_rows_of_the_source():
    rows = table(SUMMARY).source.rows
    assert (rows[0][0].text[:12], rows[-1][0].text[:11]) == ("Table 14.2.1", "Sensitivity")


def test_rows_of_numbers_that_adjoin_a_table_belong_to_it():
    text = "Overall survival\n| A | B\nMedian | 6.4 | 9.8\n\nOther | 0.31 | 0.47"
    assert unread(text) == ["0.31", "0.47"]


def test_a_table_under_an_endpoint_counts_even_if_none_of_it_is_understood():
    assert unread("Overall survival\n| A | B\nLength | 6.4 | 9.8") == ["6.4", "9.8"]


def test_a_note_can_show_that_a_table_is_about_survival():
    rows = "Results\n| A | B\nMedian | 6.4 | 9.8\n"
    assert reading(rows).passages == ()
    assert list(claims(rows + "Kaplan-Meier estimates.")) == ["6.4", "9.8"]


def test_different_results_under_the_same_headings_are_kept_apart():
    found = claims("Overall survival\n| A | B\nMedian | 6.4 | 9.8\nMedian | 7.1 | 9.9")
    assert found["6.4"].curve != found["7.1"].curve


TRIAL = "--data trial.csv --where PARAMCD=PFS --group TRTP --unit months --strict"
STUDY = "--data adtte.csv --group TRT01P --unit months --where PARAMCD=PFS"
STUDY += " --stratum ECOG --stratum LIVER --strict"


# The right values are those of R's survival 3.5-3.
@pytest.mark.parametrize(
    ("folder", "arguments", "wrong", "right"),
    [
        ("judge", f"tref.txt {TRIAL}", "9.99", "0.80"),
        (
            "listings",
            "chi_superscript.txt --data two_arms.csv --group arm --strict",
            "15.99",
            "5.99",
        ),
        ("study", f"foot_transform.txt {STUDY}", "30.2", "30.1"),
        ("study", f"foot_transform3.txt {STUDY}", "8.3", "8.2"),
        ("study", f"foot_transform5.txt {STUDY}", "56.1", "53.8"),
    ],
)
def test_a_wrong_number_that_is_easy_to_overlook_is_blamed(folder, arguments, wrong, right):
    assert shared_audit(DOCUMENTS / folder, arguments).blamed[wrong] == right


@pytest.mark.parametrize(
    "name",
    [
        "f05-percent-then-n.html",
        "f06-n-then-km.html",
        "f08-pharmacokinetics.html",
        "f09-years-in-a-subgroup-label.html",
        "f10-reference-row.html",
        "f11-ratio-row-with-p.html",
        "f12-events-over-n.pdf",
    ],
)
def test_a_true_journal_table_passes_with_every_result_read(name):
    result = shared_audit(DOCUMENTS / "papers", name)
    assert (result.exit_code, result.record["findings"]) == (0, [])
    assert result.record["coverage"]["not_read"] == 0


def test_48_hours_are_two_days():
    result = shared_audit(DOCUMENTS / "judge", "hours.md --data sepsis.csv --unit days")
    assert (result.exit_code, result.record["coverage"]["recomputed"]) == (0, 3)


def test_events_that_are_never_whole_are_something_else():
    assert reading("Cox model\n| A | B\nDeath | 1.11 | 0.93").passages == ()


WORDS = [
    *(
        "",
        "",
        "<",
        "Drug",
        "Placebo (N=80)",
        "Total",
        "time",
        "Months",
        "Median (95% CI)",
        "95% CI",
    ),
    *(
        "n (%)",
        "% (n)",
        "n/N",
        "HR",
        "p",
        "Events",
        "OS",
        "Sex",
        "  Male",
        "Ref",
        "≥6 months",
        "χ²",
    ),
    *("Cumulative incidence", "Death", "Difference", "A vs B", "Age¶Sex", "Subgroup", "Outcome"),
    *("P for interaction", "6 months", "Follow-up", "Range", "n = 12", "1 A", "...", "—", "NE"),
]
NUMBERS = ["1", "12", "0.5", "1.00", "3 (25)", "3/12", "0.5 (0.3, 0.8)", "(1,2)", "4¶5", "p<0.01"]


def test_any_grid_is_read_without_an_error_and_takes_no_number_twice():
    chance = random.Random(19)
    for _ in range(400):
        width, header_rows = chance.randint(1, 4), chance.randint(0, 2)
        rows = [
            [
                chance.choice(WORDS[3:]),
                *chance.choices(WORDS if row < header_rows else [*NUMBERS, ""], k=width),
            ]
            for row in range(chance.randint(1, 6))
        ]
        text = "\n".join(["Overall survival", *("|".join(row) for row in rows)])
        for passage in reading(text).passages:
            places = [claim.place for claim in passage.claims]
            places += [number.place for number in passage.unread]
            assert len(places) == len(set(places)), text
