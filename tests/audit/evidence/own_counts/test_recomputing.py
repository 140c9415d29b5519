"""Listings without raw data are recomputed from their own counts. R made the listings."""

import pytest

from kmcheck.audit.evidence.own_counts import FULL, LANDMARKS, NOT_KAPLAN_MEIER
from support.listings import (
    FOLDER,
    audit_text,
    blamed,
    cells,
    listing,
    mismatches,
    queries,
    spoilt,
)


@pytest.mark.parametrize("name", sorted(path.name for path in FOLDER.glob("*.txt")))
def test_no_false_alarm(name):
    tables = audit_text(listing(name))
    assert cells(tables)
    assert (mismatches(tables), queries(tables), cells(tables, "rounding")) == ([], [], [])


@pytest.mark.parametrize(
    ("name", "kind", "reproduced", "method"),
    [
        ("r-full", FULL, 13 * 4, "log limits at 95%"),
        ("r-hazard", FULL, 13 * 4, "log limits at 95%"),
        ("r-weighted", FULL, 13 * 4, "log limits at 95%"),
        ("r-robust", FULL, 13 * 3, "log limits at 95%"),
        ("stata-list", FULL, 19 * 5 - 1, "log-log limits at 95%"),
        ("stata-life", "life table", 4 * 5 - 1, "survival at the end of each interval"),
        ("r-landmarks", LANDMARKS, 0, "log limits at 95%"),
        ("stata-at", LANDMARKS, 0, "log-log limits at 95%"),
    ],
)
def test_kind_and_method(name, kind, reproduced, method):
    [table] = audit_text(listing(f"{name}.txt"))
    assert (table.kind, len(cells([table], "reproduced"))) == (kind, reproduced)
    assert method in table.methods


def test_a_wrong_cell_is_not_taken_for_a_cox_prediction():
    text = spoilt(listing("r-full.txt"), "Surv(days, died) ~ arm", "formula")
    assert blamed(audit_text(spoilt(text, "0.917", "0.994"))) == [("arm=A, time 3", "survival")]
    [table] = audit_text(listing("r-cox.txt"))
    assert (table.kind, table.basis) == (NOT_KAPLAN_MEIER, "nothing")


def test_a_test_that_contradicts_itself_is_marked_whole():
    found = mismatches(audit_text(spoilt(listing("r-test.txt"), "p= 0.2", "p= 0.02")))
    assert {column for _, column in found} == {"chi2", "df", "p_value"}
