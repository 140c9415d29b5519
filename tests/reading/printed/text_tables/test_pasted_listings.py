"""Pasted output is read the same however the pasting treated it."""

import re

import pytest

from kmcheck.model.errors import InputError
from support import pasting
from support.listings import audit_text, cells, listing, reading, spoilt, unread


def claims(text):
    return [claim for passage in reading(text).passages for claim in passage.claims]


def content(text):
    return [
        (one.curve.arm, one.key.time and one.key.time.value, one.quantity, one.printed.value)
        for one in claims(text)
    ]


def texts(text):
    rows = {}
    for cell in cells(audit_text(text)):
        rows.setdefault(cell.row, {})[cell.column] = cell.printed
    return rows


PASTINGS = pasting.PASTINGS | {
    "windows": lambda text: text.replace("\n", "\r\n"),
    "old mac": lambda text: text.replace("\n", "\r"),
}
LISTINGS = "r-full r-medians r-life r-test sas-product-limit stata-list stata-life lifelines"


@pytest.mark.parametrize("way", PASTINGS)
@pytest.mark.parametrize("name", LISTINGS.split())
def test_pasting_changes_nothing(name, way):
    text = listing(f"{name}.txt")
    pasted = PASTINGS[way](text)
    assert content(pasted) == content(text) != []
    assert [text for _, text in unread(pasted)] == []


def test_a_wrapped_table_is_put_together():
    row = texts(listing("r-life.txt"))["start 7"]
    assert (row["se"], row["hazard_se"]) == ("0.09858079", "0.02554110")


@pytest.mark.parametrize("repeats_header", [False, True])
def test_a_page_break_is_bridged_and_its_numbers_are_listed(repeats_header):
    text = listing("stata-list.txt")
    lines = text.split("\n")
    page = ["\f", "Trial report, page 12", "", *(lines[2:5] if repeats_header else [])]
    broken = "\n".join([*lines[:9], *page, *lines[9:]])
    assert content(broken) == content(text)
    assert unread(broken) == [(11, "Trial report, page 12")]


def test_a_row_with_a_number_too_few_or_too_many_does_not_pass():
    for damage in ("0.656  ", "0 .656  0.1402"):
        text = spoilt(listing("r-full.txt"), "0.656  0.1402", damage)
        wrong = {cell.place for cell in cells(audit_text(text), "mismatch")}
        assert wrong | {f"line {line}" for line, _ in unread(text)} == {"line 7"}


def test_sas_rows_whose_dots_were_lost():
    text = listing("sas-product-limit.txt")
    bare = re.sub(r"(?m)^( *[0-9.]+\*?) +\. +\. +\.", r"\1", text)
    assert bare != text
    assert content(bare) == content(text)


def test_stata_groups_named_between_rows():
    text = "Time Total Fail Lost Function\ndrug\n1 2 1 0 0.5\nplacebo\n1 4 1 0 0.75\n"
    assert list(texts(text)) == ["drug, time 1", "placebo, time 1"]


@pytest.mark.parametrize(
    "text",
    [
        "time,survival,lower,upper\n12,0.584,0.494,0.691",
        '"Months";"S(t)";"Lower 95% CI";"Upper 95% CI"\n12;0,584;0,494;0,691',
        "| Time (months) | Survival (95% CI) |\n|--|--|\n| 12 | 0.584 (0.494–0.691) |",
        "Month\tSurvival, % (95% CI)\n12\t58·4 (49·4 to 69·1)",
        "time,estimate,conf.high,conf.low\n12,58.4,69.1,49.4",
        ",timeline,KM_estimate,KM_estimate_lower_0.95,KM_estimate_upper_0.95\n0,12,.584,.494,.691",
        "time survival 95% CI\n12 58.4% (49.4%, 69.1%)",
        "Time | Survival | 95% CI\n12 | **0.584** | [0.494, 0.691]",
    ],
)
def test_one_row_in_many_spellings(text):
    found = {
        (time, quantity.measure.name, quantity.part, float(value))
        for _, time, quantity, value in content(text)
    }
    parts = {"estimate": 0.584, "lower": 0.494, "upper": 0.691}
    assert found == {(12, "survival", *pair) for pair in parts.items()}


def test_a_comma_is_read_by_its_column_or_refused():
    assert [value for *_, value in content("time;n.risk;survival\n1;1,234;1,000")] == [1234, 1]
    with pytest.raises(InputError, match=r"line 2: 1,250 could be 1250 or 1\.250"):
        texts("time;survival\n1,250;1")


def test_an_unknown_column_is_reported():
    assert unread("time,survival,cost\n1,0.5,17") == [(2, "17")]


def test_a_row_without_a_time_is_not_read():
    text = "time,survival\n1,0.9\n-2,0.5"
    assert (list(texts(text)), (3, "0.5") in unread(text)) == (["time 1"], True)


def test_other_numbers_after_a_summary_are_not_taken_for_its_rows():
    text = (
        "The LIFETEST Procedure\n\nMean Error\n16.5 2.9\n\nRank Statistics\narm Log-Rank\nA 2.1 300"
    )
    assert texts(text)["all subjects"] == {"mean": "16.5", "mean_se": "2.9"}
    assert "A" not in texts(text) or "mean" not in texts(text)["A"]


@pytest.mark.parametrize(
    "text",
    [
        "58.4% (49.4–69.1)",
        "58,4% (49,4 – 69,1)",
        "58·4% (95% CI 49·4-69·1)",
        "58.4% [95% CI, 49.4% to 69.1%]",
        "58.4%; 95% CI: 49.4–69.1",
        "58.4% (95% confidence interval [CI], 49.4 to 69.1)",
    ],
)
def test_a_rate_in_a_sentence(text):
    found = {one.part: float(one.printed.value) for one in claims(text)}
    assert found == {"estimate": 0.584, "lower": 0.494, "upper": 0.691}


def test_an_abstract_is_read_but_for_its_ages():
    text = (
        "Of 1,204 patients, 300 died. Median survival was not reached (95% CI 31.5–NE).\n"
        "The 1-, 3- and 5-year survival rates were 90%, 72% and 61%.\n"
        "Median age was 61 years, and the hazard ratio was 0.70 (0.55–0.89)."
    )
    assert [(cell.column, cell.printed) for cell in cells(audit_text(text))] == [
        *(("n", "1,204"), ("total_events", "300")),
        *(("median", "not reached"), ("median_lower", "31.5"), ("median_upper", "NE")),
        *(("survival", "90%"), ("survival", "72%"), ("survival", "61%")),
        *(("hazard_ratio", "0.70"), ("hazard_ratio_lower", "0.55"), ("hazard_ratio_upper", "0.89")),
    ]
