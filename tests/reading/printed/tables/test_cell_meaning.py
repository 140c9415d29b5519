"""The headings over a cell combine into one meaning."""

import pytest

from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.tables.cell_meaning import meaning_of_cell, meaning_of_path


def meaning(*headings):
    return meaning_of_path(tuple(map(read_label, headings)))


def names(found):
    return [item.name for item in found.items]


@pytest.mark.parametrize(
    ("headings", "items"),
    [
        (["Kaplan-Meier median survival"], ["quantile"]),
        (["Patients with event, n (%)"], ["events", "percent"]),
        (["n/N"], ["events", "subjects"]),
        (["Rate of death"], ["failure"]),
        (["Progression or death"], ["events"]),
        (["Censored: lost to follow-up"], ["censoring_kind"]),
        (["Responders"], ["subjects"]),
        (["Event-free rate", "%"], ["survival"]),
        (["Quartiles (95% CI)", "Median"], ["quantile", "limits"]),
        (["no. (KM%)"], ["subjects", "percent"]),
        (["KM% (events)"], ["percent", "events"]),
        (["Kaplan-Meier estimate, % (no. at risk)"], ["survival", "percent", "at_risk"]),
    ],
)
def test_headings_of_one_axis(headings, items):
    assert names(meaning(*headings)) == items


def test_a_heading_passes_on_follow_up_and_a_kind_of_event():
    assert meaning("Follow-up", "Median").modifier == "follow_up"
    assert meaning("Censored, n (%)", "Moved away").cause == "Moved away"


def test_a_limit_in_the_column_of_values_is_still_a_limit():
    found, _ = meaning_of_cell(meaning("median", "lower"), meaning("value"))
    assert names(found) == ["quantile", "lower"]


def test_a_row_and_a_column():
    found, column_leads = meaning_of_cell(meaning("Median (months)"), meaning("95% CI"))
    assert (names(found), found.only_parts, column_leads) == (["quantile", "limits"], True, False)
    found, column_leads = meaning_of_cell(meaning("Median"), meaning("Hazard ratio"))
    assert (names(found), column_leads) == (["hazard_ratio"], True)
    assert meaning_of_cell(meaning("Median"), meaning("Events")) is None
