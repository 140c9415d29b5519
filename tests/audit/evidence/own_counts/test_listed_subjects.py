"""SAS's summaries are recomputed from its listing of every subject."""

from support.listings import (
    audit_text,
    cells,
    listing,
    spoilt,
)


def states_of(column, text):
    return [cell.state for cell in cells(audit_text(text)) if cell.column == column]


def test_the_means_and_the_test_follow_from_the_listings():
    text = listing("sas-product-limit.txt")
    assert (states_of("mean", text), states_of("chi2", text)) == (
        ["recomputed"] * 2,
        ["recomputed"],
    )


def test_a_test_of_more_strata_than_are_listed_is_not_recomputed():
    text = spoilt(
        listing("sas-product-limit.txt"), "2.7576   1      0.0968", "2.7576   2      0.2519"
    )
    assert "recomputed" not in states_of("chi2", text)
