import pytest

from kmcheck.reading.printed.formats.office.xlsx_numbers import shown as shown_number


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.5, "0.000", "0.500"),
        (0.5845, "0.0%", "58.5%"),
        (2.675, "0.00", "2.68"),
        (1200, "#,##0", "1200"),
        (0.25, "0.0##", "0.25"),
        (12.34, '0.0" mo"', "12.3 mo"),
        (0.00002, '[<0.001]"<0.001";0.000', "<0.001"),
        (0.0123, '[<0.001]"<0.001";0.000', "0.012"),
        (-1.5, "0.0_);\\-0.0", "-1.5"),
        (0.000123, "0.00E+00", "1.23E-04"),
        (0.0271, "GENERAL", "0.0271"),
        (0.0271, "Standard", "0.0271"),
        (6 / 11, "General", "0.5454545455"),
    ],
)
def test_a_number_has_the_digits_that_the_sheet_shows(value, number_format, text):
    assert shown_number(value, number_format) == text
