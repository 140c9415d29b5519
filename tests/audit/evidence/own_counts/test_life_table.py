"""Life tables, whose values here are worked by hand."""

from support.listings import (
    audit_text,
    blamed,
    mismatches,
)

HEADER = "Interval  Entering  Deaths  Lost  Survival\n"


def test_an_interval_that_stata_leaves_out_is_put_back():
    # 1 − 2/10 = 0.8, nobody leaves from 1 to 2, and 0.8 × (1 − 1/7) = 0.6857.
    text = HEADER + "0-1   10   2   0   0.8000\n2-3   8   1   2   {}"
    assert mismatches(audit_text(text.format("0.6857"))) == []
    assert blamed(audit_text(text.format("0.6957"))) == [("start 2", "survival")]


def test_after_rows_that_were_left_out_the_printed_survival_carries_on():
    # 0.4 × (1 − 5/20) = 0.3.
    text = HEADER + "0-1   100   10   0   0.9000\n5-6   25   5   0   0.4000\n6-7   20   5   0   {}"
    assert mismatches(audit_text(text.format("0.3000"))) == []
    assert blamed(audit_text(text.format("0.3100"))) == [("start 6", "survival")]


def test_more_deaths_than_subjects():
    assert ("start 0", "events") in mismatches(audit_text(HEADER + "0-1   10   12   0   0.8000"))
