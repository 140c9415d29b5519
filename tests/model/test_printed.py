import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kmcheck.model.printed import as_printed, parse_printed

HAIR = Fraction(1, 10**30)


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        ("0.900", "0.8995", "0.9005"),
        (".9", "0.85", "0.95"),
        ("3", "2.5", "3.5"),
        ("41.1%", "0.4105", "0.4115"),
        ("1.5e-3", "0.00145", "0.00155"),
        ("−0.20", "-0.205", "-0.195"),
        ("72/175", "72/175", "72/175"),
        ("3/1", "3", "3"),
    ],
)
def test_an_exact_value_reproduces_up_to_the_ends_and_no_further(text, low, high):
    printed, low, high = parse_printed(text), Fraction(low), Fraction(high)
    assert printed.interval == (low, high)
    assert printed.reproduced_by(low)
    assert printed.reproduced_by(high)
    assert not printed.reproduced_by(low - HAIR)
    assert not printed.reproduced_by(high + HAIR)
    assert not printed.reproduced_by(None)


@pytest.mark.parametrize(
    ("text", "fits", "misses"),
    [
        ("NA", None, 0),
        ("NA", math.nan, 1.0),
        ("<.0001", 1e-30, 0.00011),
        (">0.99", 1, 0.98),
        ("sqrt(3/64)", math.sqrt(3) / 8, 0.2165063509),
        ("1/3", 1 / 3, 0.3333333333),
        ("1/3", Decimal(1) / 3, Decimal("0.3333333333")),
        ("0/1", 0.0, 1e-300),
        ("0.30000000000000004", Fraction(3, 10), Fraction("0.30000000001")),
        ("1.1102230246251565e-16", 0, 1e-16),
    ],
)
def test_other_forms(text, fits, misses):
    assert parse_printed(text).reproduced_by(fits)
    assert not parse_printed(text).reproduced_by(misses)


@pytest.mark.parametrize(
    ("text", "value", "cut"),
    [
        ("0.809", Fraction(17, 21), True),
        ("0.808", Fraction(17, 21), False),
        ("0.811", Fraction(17, 21), False),
        ("-1.2", -1.29, True),
        ("0", 0.9, False),
        ("1/2", 0.51, False),
    ],
)
def test_digits_cut_off(text, value, cut):
    assert parse_printed(text).cut_from(value) is cut


@pytest.mark.parametrize(
    "text", ["", "~", "abc", "1/0", "0,5", "1_000", "inf", "1e9999", "1e999", "sqrt(-1)", "9" * 401]
)
def test_text_that_is_no_number_is_refused(text):
    with pytest.raises(ValueError, match=r"number|fraction"):
        parse_printed(text)


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(st.floats(1e-300, 1e300) | st.fractions(Fraction(1, 100), 100) | st.integers(1, 10**20))
def test_as_printed_pins_its_value(value):
    printed = parse_printed(as_printed(value))
    assert printed.reproduced_by(value)
    assert not printed.reproduced_by(float(value) * (1 + 1e-10))
