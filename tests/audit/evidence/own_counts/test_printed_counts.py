"""The size of a row follows from the row before it."""

from support.listings import (
    audit_as_events,
    blamed,
    mismatches,
)


def test_where_most_rows_are_linked_one_that_is_not_is_blamed():
    # 9/10, then times 7/8, 5/6 and 3/4.
    text = "t n d c S\n1 10 1 1 0.900\n2 8 1 {} 0.788\n3 6 1 1 0.656\n4 4 1 3 0.492"
    assert mismatches(audit_as_events(text.format(1))) == []
    assert blamed(audit_as_events(text.format(0))) == [("time 2", "censored")]
