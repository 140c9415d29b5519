"""Listings without raw data, held against their own counts. The listings were made by R."""

import pytest

from kmcheck.audit.evidence.own_counts import FULL, LANDMARKS, NOT_KAPLAN_MEIER
from support.listings import FOLDER, audit_text, blamed, cells, listing, mismatches, queries, spoilt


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


@pytest.mark.parametrize(
    ("name", "old", "new", "cell"),
    [
        ("r-full", "0.547", "0.549", ("arm=A, time 14", "survival")),
        ("r-full", "0.0798", "0.0796", ("arm=A, time 3", "se")),
        ("r-full", "0.0336", "0.0338", ("arm=B, time 16", "lower")),
        ("r-full", " 0.000     NaN", " 0.000   0.010", ("arm=B, time 19", "se")),
        ("r-full", "   8      8       1", "   8      9       1", ("arm=A, time 8", "at_risk")),
        ("r-full", "   4      9       2", "   4      9       1", ("arm=B, time 4", "events")),
        ("r-full", "  26      3       1", "  26      3       4", ("arm=A, time 26", "events")),
        ("r-life", "0.03532182", "0.03532184", ("start 14", "pdf")),
        ("r-life", "14     2  13.0      4", "14     2  13.0      3", ("start 7", "events")),
        ("sas-product-limit", "0.1537", "0.1539", ("arm = A, time 14.0000", "se")),
        ("sas-product-limit", "4       7\n", "4       6\n", ("arm = A, time 8.0000", "remaining")),
        ("sas-product-limit", "6.5000", "6.0000", ("arm = A, p 25", "quantile")),
        ("sas-product-limit", "2.9830", "2.7617", ("arm = A", "mean_se")),
        ("sas-product-limit", "2.7576", "2.7578", ("Log-Rank", "chi2")),
        ("sas-product-limit", "41.67", "41.69", ("A", "percent_censored")),
    ],
)
def test_the_wrong_cell_is_blamed(name, old, new, cell):
    assert blamed(audit_text(spoilt(listing(f"{name}.txt"), old, new))) == [cell]


def test_what_a_wrong_count_spoils_follows_from_it():
    text = spoilt(listing("r-full.txt"), "   8      8       1", "   8      9       1")
    wrong = cells(audit_text(text), "mismatch")
    assert (wrong[0].column, wrong[0].exact) == ("at_risk", 8)
    assert {cell.follows_from for cell in wrong[1:]} == {"at_risk at arm=A, time 8"}
    assert {cell.row[-2:] for cell in wrong} == {" 8", "14", "17", "26"}


# 9/10, then times 8/9, 6/7, 4/5, 3/4 and 1/2.
BY_HAND = "t n d S\n1 10 1 0.900\n2 9 1 0.800\n4 7 1 {}\n7 5 1 {}\n8 4 1 {}\n13 2 1 {}\n"


def test_a_slip_that_is_carried_forward():
    tables = audit_text(BY_HAND.format("0.656", "0.525", "0.394", "0.150"))
    assert blamed(tables) == [("time 4", "survival"), ("time 13", "survival")]
    carried = [cell.row for cell in cells(tables) if cell.follows_from == "survival at time 4"]
    assert carried == ["time 7", "time 8"]


def test_rounding_that_is_carried_forward():
    # 0.549 × 3/4 = 0.41175, where 72/175 = 0.41143.
    tables = audit_text(BY_HAND.format("0.686", "0.549", "0.412", "0.206"))
    assert [cell.row for cell in cells(tables, "rounding")] == ["time 8"]
    assert mismatches(tables) == []


def test_a_wrong_formula_throughout_is_not_taken_for_landmarks():
    naive = BY_HAND.format("0.700", "0.600", "0.500", "0.400")
    assert blamed(audit_text(naive))[0] == ("time 4", "survival")


def test_one_transform_must_explain_all_strata():
    # Arm B's first lower limit on the log-log scale: 0.9 ** exp(1.959964 × √(1/90) / −log 0.9).
    text = spoilt(listing("r-full.txt"), "0.7320", "0.4730")
    assert mismatches(audit_text(text)) == [("arm=B, time 2", "lower")]


def test_a_bare_digit_does_not_stand_for_half_the_range():
    text = "t n d S\n1 10 1 1\n2 9 1 0.8\n4 7 1 0.686\n7 5 1 0.549\n9 4 1 0.411"
    assert blamed(audit_text(text)) == [("time 1", "survival")]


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


def test_a_wrong_cell_is_not_taken_for_a_cox_prediction():
    text = spoilt(listing("r-full.txt"), "Surv(days, died) ~ arm", "formula")
    assert blamed(audit_text(spoilt(text, "0.917", "0.994"))) == [("arm=A, time 3", "survival")]
    [table] = audit_text(listing("r-cox.txt"))
    assert (table.kind, table.basis) == (NOT_KAPLAN_MEIER, "nothing")


def test_rows_left_out_are_bridged_but_a_page_number_hides_nothing():
    lines = listing("r-full.txt").split("\n")
    tables = audit_text("\n".join([*lines[:5], "...", *lines[7:]]))
    assert mismatches(tables) == []
    assert "arm=A, time 17" in {cell.row for cell in cells(tables, "reproduced")}
    paged = spoilt("\n".join([*lines[:7], "62", *lines[7:]]), "0.547", "0.549")
    assert mismatches(audit_text(paged)) == [("arm=A, time 14", "survival")]


def test_a_test_that_contradicts_itself_is_marked_whole():
    found = mismatches(audit_text(spoilt(listing("r-test.txt"), "p= 0.2", "p= 0.02")))
    assert {column for _, column in found} == {"chi2", "df", "p_value"}


def test_a_risk_set_that_grows_needs_late_entry():
    rows = "time n.risk n.event survival\n1 4 1 0.75\n2 5 1 0.60\n"
    assert queries(audit_text(rows)) == [("time 2", "at_risk")]
    call = "Call: survfit(formula = Surv({}) ~ 1)\n"
    assert mismatches(audit_text(call.format("t, s") + rows)) == [("time 2", "at_risk")]
    late = audit_text(call.format("e, t, s") + rows)
    assert mismatches(late) == queries(late) == []


def test_rows_out_of_order():
    header, *rows = BY_HAND.format("0.686", "0.549", "0.411", "0.206").splitlines()
    backwards = audit_text("\n".join([header, *reversed(rows)]))
    twice = audit_text("\n".join([header, *rows, *rows]))
    assert [len(cells([table], "reproduced")) for table in (*backwards, *twice)] == [6, 12]
    mistyped = spoilt(listing("r-full.txt"), "   14      6", "   41      6")
    assert mismatches(audit_text(mistyped)) == [("arm=A, time 17", "at_risk")]
