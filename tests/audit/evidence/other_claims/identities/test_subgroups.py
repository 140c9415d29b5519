"""A table of subgroups against its own totals."""

import pytest

from support.figures import hold, result, texts, verdict
from support.fixtures import DOCUMENTS, run_audit


def ratios(overall, male, female):
    rows = {None: overall, "Sex, Male": male, "Sex, Female": female}
    return [result("hazard_ratio", printed, population=name) for name, printed in rows.items()]


@pytest.mark.parametrize(
    ("overall", "expected"),
    [
        # Each half has an error of 0.14, so the whole has 0.10. log(0.88 / 0.78) is 1.2 of those,
        # and log(0.88 / 0.72) is 2.0.
        ("0.90 0.74 1.09", "fits"),
        ("0.78 0.64 0.95", "fits"),
        ("0.72 0.59 0.87", "query"),
        ("0.72 0.66 0.79", "fits"),  # Four times the information: the split is not of all.
    ],
)
def test_the_overall_ratio_lies_near_those_of_a_split(overall, expected):
    assert verdict(hold(*ratios(overall, "0.88 0.68 1.14", "0.93 0.70 1.24"))) == expected


def test_only_the_split_that_misses_the_overall_ratio_is_queried():
    record = run_audit(DOCUMENTS / "papers", "m07-subgroups-vs-overall.html").record
    assert {cell["printed"] for cell in record["cells"] if cell["query"]} == {
        "0.62",
        "0.88",
        "0.93",
    }
    [finding] = record["findings"]
    assert all(f"hazard ratio {ratio}" in finding["message"] for ratio in ("0.62", "0.88", "0.93"))


def test_a_row_that_repeats_the_row_above():
    [query] = hold(*ratios("0.88 0.73 1.06", "0.88 0.68 1.14", "0.88 0.68 1.14")).queries
    assert sorted(set(texts(query))) == ["0.68", "0.88", "1.14"]


@pytest.mark.parametrize(("women", "expected"), [(40, "fits"), (38, "fits"), (46, "query")])
def test_subgroups_may_leave_some_out_but_do_not_count_more_than_all(women, expected):
    sizes = {None: 100, "Sex, Male": 60, "Sex, Female": women}
    sizes |= {"Age, <65": 70, "Age, ≥65": 30, "Stage, I": 55, "Stage, II": 45}
    rows = [result("subjects", size, arm="A", population=name) for name, size in sizes.items()]
    assert verdict(hold(*rows)) == expected
