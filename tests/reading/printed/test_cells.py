"""A cell is split into its numbers, each with the punctuation and marks around it."""

from fractions import Fraction

import pytest

from kmcheck.reading.printed.cells import contents
from kmcheck.reading.printed.document import Raised


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("12.3 (9.1–NE)", ["12.3", "9.1", "NE"]),
        ("0.80 (95% CI, 0.33-1.96)", ["0.80", "0.33", "1.96"]),
        ("31.5 (-7.2, 70.1)", ["31.5", "-7.2", "70.1"]),
        ("— (18, —)", ["—", "18", "—"]),
        ("0.7 to 19.0 {1}", ["0.7", "19.0"]),
        ("5.2 [1]", ["5.2"]),
        ("3 [1]", ["3", "1"]),
        ("9.99 vs ref", ["9.99", "ref"]),
        ("1,130.5", ["1,130.5"]),
        ("226.", ["226"]),
        (".", ["."]),
    ],
)
def test_values(text, values):
    assert [value.text for value in contents(text).values] == values


def test_each_value_has_its_joint_bracket_marks_and_words():
    found = contents("12/30 (0.7+ to 19.2*); p=0.03a").values
    assert [(value.joint, value.bracket, value.marks, value.words) for value in found] == [
        ("", 0, (), ""),
        ("/", 0, (), ""),
        ("", 1, ("+",), ""),
        ("-", 1, ("*",), ""),
        (";", 0, ("a",), "p"),
    ]


def test_a_level_and_a_numbered_mark_are_labels():
    text = "0.80 (95% CI 0.33, 1.96) [2]"
    assert [text[start:end].strip() for start, end in contents(text).label_spans] == [
        "95% CI",
        "[2]",
    ]


def test_a_raised_exponent_belongs_to_its_number():
    [value] = contents("3.0×10", (Raised(6, "−5"),)).values
    assert value.printed().value == Fraction(3, 10**5)


def test_not_significant_is_a_p_value_above_5_percent():
    printed = contents("NS").values[0].printed()
    assert (printed.kind, printed.value) == ("above", Fraction(1, 20))
