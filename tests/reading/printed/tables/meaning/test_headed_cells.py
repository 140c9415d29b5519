"""A cell has the meaning of its headings, and may be completed by a neighbour without any."""

from support.tables import claims, quantities, unread


def test_a_p_value_stacked_over_a_ratio():
    text = "OS\n| p-value (log rank)\n| HR (95% CI)\nDrug | 0.33\n| 1.45 (0.69-3.05)"
    assert quantities(text)[:2] == ["0.33 test p_value", "1.45 hazard_ratio"]


def test_a_p_value_in_a_column_without_a_heading():
    found = claims("OS\n| Control | Drug |\nHR (95% CI), P | Ref | 0.68 (0.55-0.84) | .0003")
    assert (found[".0003"].part, found[".0003"].about) == ("p_value", found["0.68"].about)


def test_an_endpoint_at_a_time_is_its_survival():
    assert quantities("| A\n1-year OS (95% CI) | 71 (60, 80)")[0] == "71 survival"


def test_numbers_among_unknown_words_are_not_read():
    text = "OS\n| A | B | C\nMedian | 6.4 | b0.01 | older than 9.8"
    assert unread(text) == ["0.01", "9.8"]


def test_a_number_spoilt_by_a_scan_is_damaged():
    assert claims("time | survival\n1 | 0.9\n2 | O.5l7")["O.5l7"].printed.kind == "damaged"
