"""What the counts of a listing allow."""

from support.listings import (
    audit_text,
    blamed,
    mismatches,
    queries,
)


def test_a_bare_digit_does_not_stand_for_half_the_range():
    text = "t n d S\n1 10 1 1\n2 9 1 0.8\n4 7 1 0.686\n7 5 1 0.549\n9 4 1 0.411"
    assert blamed(audit_text(text)) == [("time 1", "survival")]


def test_a_risk_set_that_grows_needs_late_entry():
    rows = "time n.risk n.event survival\n1 4 1 0.75\n2 5 1 0.60\n"
    assert queries(audit_text(rows)) == [("time 2", "at_risk")]
    call = "Call: survfit(formula = Surv({}) ~ 1)\n"
    assert mismatches(audit_text(call.format("t, s") + rows)) == [("time 2", "at_risk")]
    late = audit_text(call.format("e, t, s") + rows)
    assert mismatches(late) == queries(late) == []
