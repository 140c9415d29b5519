"""A number of a survival sentence is a claim, a label or not read. The sentences are our own."""

import pytest

from support.sentences import reading


def unread(*texts):
    return [number.text for passage in reading(*texts).passages for number in passage.unread]


def test_each_number_has_its_place():
    text = "Median OS was 9·5 months (95% CI 7–12), the response rate 41% and the score 3.25."
    (passage,) = reading(text).passages
    assert [text[slice(*claim.place.span)] for claim in passage.claims] == ["9·5", "7", "12"]
    assert [text[slice(*number.place.span)] for number in passage.unread] == ["41%", "3.25"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Median OS was not reached (95% CI, 31.2 to who knows).", ["31.2"]),
        ("Median OS was 14 months, with 131 relapses.", ["131"]),
        ("Median OS was 14 months, with some deaths (131).", ["131"]),
        ("Median OS was 14.0 ± 1.2 months.", ["1.2"]),
        ("Relapse was rarer (HR = 0.57, 95% CI = 0.38-0. 86).", ["0.38", "0. 86"]),
        ("Relapse was rarer (HR = 0.5a7).", ["0.5a7"]),
        ("Relapse was rarer (HR, 0.55; 95% CI, 0.45 to 0.67; P , .001).", [".001"]),
        ("OS was longer by 2.4 months (HR 0.7).", ["2.4"]),
        ("OS did not depend on the dose (p = 0.41).", ["0.41"]),
    ],
)
def test_a_number_that_nothing_took_is_not_read(text, expected):
    assert unread(text) == expected


def test_a_number_that_is_not_read_has_its_reason():
    (passage,) = reading("OS did not depend on the dose (p = 0.41).").passages
    assert passage.unread[0].why == "it is not certain what was tested"


@pytest.mark.parametrize(
    "text",
    [
        "In 2019, 5-year OS with 75 mg of 5-FU was 61% (two-sided 95% CI 52-69; Figure 2A) [3].",
        "On March 30, 2021, median OS in stage 3 Ki-67 tumours of ≥20 mm was 14 months.12,14",
        "Median OS was 14 months. Rash was seen in 12 of them.",
    ],
)
def test_times_levels_doses_dates_pointers_and_other_sentences_are_labels(text):
    assert reading(text).passages and unread(text) == []


def test_other_sentences_with_numbers_are_listed_as_elsewhere():
    found = reading("Median OS was 14 months. Median age was 63 years. NR, not reached.")
    assert [sentence.text for sentence in found.elsewhere] == ["Median age was 63 years"]
