"""A panel's stages are put together."""

from support.tables import claims, quantities, unread


def test_a_row_of_totals_under_a_listing_is_no_curve():
    text = "arm | time | events\nA | 1 | 3\nB | 2 | 4\nTotal | 2 | 7\nLog-rank test."
    assert (quantities(text), unread(text)) == (["3 events_in_row", "4 events_in_row"], ["7"])


def test_a_decimal_comma_is_settled_by_the_whole_panel():
    assert float(claims("OS\n| A | B\nMedian | 1,250 | 6,4")["1,250"].printed.value) == 1.25
    assert claims("OS\n| A | B\nMedian | 1,250 | 6.4")["1,250"].printed.value == 1250
