"""Each slip is blamed on the number at which it starts."""

import pytest

from support.listings import (
    BY_HAND,
    audit_text,
    blamed,
    cells,
    listing,
    mismatches,
    spoilt,
)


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


def test_one_transform_must_explain_all_strata():
    # Arm B's first lower limit on the log-log scale: 0.9 ** exp(1.959964 × √(1/90) / −log 0.9).
    text = spoilt(listing("r-full.txt"), "0.7320", "0.4730")
    assert mismatches(audit_text(text)) == [("arm=B, time 2", "lower")]


def test_rows_out_of_order():
    header, *rows = BY_HAND.format("0.686", "0.549", "0.411", "0.206").splitlines()
    backwards = audit_text("\n".join([header, *reversed(rows)]))
    twice = audit_text("\n".join([header, *rows, *rows]))
    assert [len(cells([table], "reproduced")) for table in (*backwards, *twice)] == [6, 12]
    mistyped = spoilt(listing("r-full.txt"), "   14      6", "   41      6")
    assert mismatches(audit_text(mistyped)) == [("arm=A, time 17", "at_risk")]
