"""The running product, where rows are missing or counts are rounded."""

from fractions import Fraction

import pytest

from kmcheck.audit.evidence.own_counts.product_limit import ListedRiskSet, ProductLimit
from kmcheck.audit.evidence.shared.curve_rows import rows_by_curve
from support.listings import (
    audit_as_events,
    audit_text,
    cells,
    listing,
    mismatches,
    reading,
    spoilt,
)


def test_rows_left_out_are_bridged_but_a_page_number_hides_nothing():
    lines = listing("r-full.txt").split("\n")
    tables = audit_text("\n".join([*lines[:5], "...", *lines[7:]]))
    assert mismatches(tables) == []
    assert "arm=A, time 17" in {cell.row for cell in cells(tables, "reproduced")}
    paged = spoilt("\n".join([*lines[:7], "62", *lines[7:]]), "0.547", "0.549")
    assert mismatches(audit_text(paged)) == [("arm=A, time 14", "survival")]


@pytest.mark.parametrize(
    ("survival", "is_wrong"), [("0.853", False), ("0.848", False), ("0.858", True)]
)
def test_weighted_counts_stand_for_all_that_round_to_them(survival, is_wrong):
    # 1 − 1.55/9.95 = 0.844 and 1 − 1.45/10.05 = 0.856.
    call = "Call: survfit(formula = Surv(t, s) ~ 1, weights = w)"
    text = f"{call}\ntime n.risk n.event survival\n1 10.0 1.5 {survival}"
    assert bool(mismatches(audit_as_events(text))) == is_wrong


@pytest.mark.parametrize("at_risk", range(5, 30))
def test_without_its_only_event_the_curve_is_exactly_one(at_risk):
    # Floats need not give (1 − 1/n) / (1 − 1/n) = 1, and no limits exist above 1.
    (table,) = reading(f"time n.risk n.event survival\n1 {at_risk} 1 0.9").passages
    (rows,) = rows_by_curve(table.claims).values()
    product = ProductLimit(rows, [ListedRiskSet(Fraction(at_risk), Fraction(1))])
    point = product.at_row(0, {}, {0: ListedRiskSet(Fraction(at_risk), Fraction(0))})
    assert (point.survival.value, point.greenwood.value) == (1, 0)
