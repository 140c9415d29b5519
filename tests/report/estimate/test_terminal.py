"""The table in a terminal."""

from support.data_files import estimate
from support.estimate_inputs import FOUR


def test_the_table_and_what_was_read():
    result = estimate(FOUR, "--fractions", "--ci", "plain")
    # se(6) = √(3/64) = 0.2165, and se(7) = 3/8 × √(1/12 + 1/2) = 0.2864.
    assert result.stdout.splitlines() == [
        "Kaplan–Meier, 95% plain limits",
        "",
        "time  at_risk  events  censored  survival  failure      se   lower   upper",
        "   6        4       1         1       3/4      1/4  0.2165  0.3257  1.0000",
        "   7        2       1         0       3/8      5/8  0.2864  0.0000  0.9364",
        "   9        1       0         1       3/8      5/8  0.2864  0.0000  0.9364",
    ]
    assert "  4 subjects, 2 events, 2 censored" in result.stderr.splitlines()


def test_an_exact_half_is_rounded_up():
    assert " 0.63 " in estimate(FOUR, "--digits", "2", "--at", "7").stdout  # 5/8


def test_a_huge_number_is_shown():
    assert "1.00e+300" in estimate(FOUR, "--estimator", "life_table", "--breaks", "0,1e300").stdout
