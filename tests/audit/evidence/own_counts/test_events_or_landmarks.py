"""The numbers tell event times from chosen times."""

import pytest

from kmcheck.audit.evidence.own_counts import LANDMARKS
from support.listings import (
    BY_HAND,
    audit_text,
    blamed,
    listing,
    mismatches,
    queries,
)


def test_a_wrong_formula_throughout_is_not_taken_for_landmarks():
    naive = BY_HAND.format("0.700", "0.600", "0.500", "0.400")
    assert blamed(audit_text(naive))[0] == ("time 4", "survival")


@pytest.mark.parametrize(
    "row", ["3 12 1 0.919 0.0798 0.773 1.000", "3 12 1 0.917 0.0800 0.773 1.000"]
)
def test_a_wrong_cell_in_a_single_row_does_not_escape(row):
    header = listing("r-full.txt").split("\n")[3]
    assert len(mismatches(audit_text(f"{header}\n{row}"))) == 1


def test_landmarks_of_a_large_trial_nearly_follow_the_product_and_are_no_alarm():
    # 2,000 subjects, no censoring, and ten deaths between landmarks: S is binomial.
    rows = [(t, 2000 - 10 * t, 1 - t / 200) for t in range(1, 9)]
    lines = [f"{t} {n} 10 {s:.3f} {(s * (1 - s) / 2000) ** 0.5:.5f}" for t, n, s in rows]
    [table] = audit_text("\n".join(["time n.risk n.event survival std.err", *lines]))
    assert (table.kind, mismatches([table])) == (LANDMARKS, [])


def test_a_short_table_that_allows_both_readings_is_a_query():
    # As event times, the last row gives 0.9 × 4/6 = 0.6. As landmarks, 0.9 × 6/8 is possible.
    tables = audit_text("t n d S\n1 10 1 0.900\n2 6 2 0.675")
    assert (mismatches(tables), len(queries(tables))) == ([], 1)
