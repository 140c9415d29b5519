"""The grammar of a printed number. Each expected value is what the text says to a reader."""

import random
from decimal import Decimal
from fractions import Fraction

import pytest

from kmcheck.reading.printed.document import Raised
from kmcheck.reading.shared.numerals import (
    decimal_mark,
    decimal_values,
    find_numerals,
    read_numeral,
)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("0.570", "0.57", "0.001"),
        (".57", "0.57", "0.01"),
        ("0,57", "0.57", "0.01"),
        ("0·57", "0.57", "0.01"),
        ("１２．５", "12.5", "0.1"),
        ("1,130.5", "1130.5", "0.1"),
        ("1.130,5", "1130.5", "0.1"),
        ("1'130", "1130", "1"),
        ("1\u2009130", "1130", "1"),
        ("12 345", "12345", "1"),
        ("1,250", "1250", "1"),
        ("1.250", "1.25", "0.001"),
        ("−0.5", "-0.5", "0.1"),
        ("–.5", "-0.5", "0.1"),
        ("+0.5", "0.5", "0.1"),
        ("41.1%", "0.411", "0.001"),
        ("41,1 %", "0.411", "0.001"),
        ("3.0e-05", "3e-5", "1e-6"),
        ("3E−5", "3e-5", "1e-5"),
        ("3.0×10⁻⁵", "3e-5", "1e-6"),
        ("3.0 x 10-5", "3e-5", "1e-6"),
        ("3.0 × 10^(−5)", "3e-5", "1e-6"),
        ("3,0*10^-5", "3e-5", "1e-6"),
        ("1.2×10³", "1200", "100"),
    ],
)
def test_value_and_precision(text, value, unit):
    printed = read_numeral(text).printed()
    assert (printed.value, printed.unit, printed.text) == (Fraction(value), Fraction(unit), text)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("<.0001", "below", "0.0001"),
        ("≤ 0·05", "below", "0.05"),
        (">=0.99", "above", "0.99"),
        ("＜0.001", "below", "0.001"),
        ("<10⁻⁵", "below", "1e-5"),
        ("< 2e-16", "below", "2e-16"),
    ],
)
def test_bounds(text, kind, value):
    printed = read_numeral(text).printed()
    assert (printed.kind, printed.value) == (kind, Fraction(value))


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("0.38-0.86", ["0.38", "0.86"]),
        ("(0.38 –0.86)", ["0.38", "0.86"]),
        ("0.38--0.86", ["0.38", "0.86"]),
        ("-0.86--0.38", ["-0.86", "-0.38"]),
        ("(−0.86 to −0.38)", ["−0.86", "−0.38"]),
        ("0.38 -0.86", ["0.38", "-0.86"]),
        ("12%-15%", ["12%", "15%"]),
        ("0.5+-12.3+", ["0.5", "12.3"]),
        ("8.1+/-0.4", ["8.1", "0.4"]),
        ("(0.5,0.9)", ["0.5", "0.9"]),
        ("(-0.5,0.9)", ["-0.5", "0.9"]),
        ("[3,4,17]", ["3", "4", "17"]),
        ("850.0 to 1,130.5).", ["850.0", "1,130.5"]),
        ("CD4 and p53, HR0.57, 12 vs15", ["0.57", "12", "15"]),
        ("18.2-NE, not yet reached (NRa)", ["18.2", "NE", "not yet reached", "NR"]),
        ("NEJM, infection, nonetheless", []),
        ("It was 10. 85 patients died.", ["10", "85"]),
        ("2x100 mg", ["2"]),
    ],
)
def test_what_a_text_holds(text, found):
    assert [numeral.text for numeral in find_numerals(text)] == found


@pytest.mark.parametrize(
    "text",
    ["0.5a7", "O.57", "0.5l", "0..57", "0. 85", "0 .85", "1. 85", "1.2.3", "3.0×10", "1e999"],
)
def test_a_damaged_number_is_found_whole_and_has_no_value(text):
    _, numeral = find_numerals(f"(0.38-{text})")
    assert (numeral.text, numeral.printed().kind) == (text, "damaged")


def test_an_exponent_may_be_kept_apart_from_the_text():
    (numeral,) = find_numerals("p = 3.0×10.", [Raised(10, "−5")])
    assert (numeral.printed().value, numeral.printed().text) == (Fraction("3e-5"), "3.0×10⁻⁵")
    assert numeral.printed().like(0.000041) == "4.1e-5"


def test_a_citation_after_ten_is_no_exponent():
    (numeral,) = find_numerals("of 10", [Raised(5, "3")])
    assert numeral.printed().value == 10


def test_neighbours_settle_a_comma():
    numerals = find_numerals("1,250 and 0,58")
    assert [numeral.is_ambiguous for numeral in numerals] == [True, False]
    assert numerals[0].printed(decimal_mark(numerals)).value == Fraction("1.25")
    assert decimal_mark(find_numerals("1,250 and 12")) is None
    assert decimal_mark(find_numerals("0.5 and 0,58")) is None
    assert decimal_values("1,250") == {".": Decimal(1250), ",": Decimal("1.250")}


def test_halves_keep_their_places():
    (numeral,) = find_numerals("(12,15)")
    assert [(half.text, half.start) for half in numeral.halves()] == [("12", 1), ("15", 4)]


def test_any_text_gives_spans_in_order_and_never_an_error():
    chance = random.Random(1)
    pieces = [*"0123456789" * 2, *".,·-−+<%eEx× '()aN^⁻⁵\u2009，", "10", "NE", "×10"]
    for _ in range(3000):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 12)))
        end = 0
        for numeral in find_numerals(text):
            assert numeral.start >= end, text
            assert numeral.text == text[numeral.start : numeral.end], text
            assert all(half.printed().text == half.text for half in numeral.halves()), text
            end = numeral.end
