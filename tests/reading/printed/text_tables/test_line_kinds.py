"""What one line may be."""

import pytest

from kmcheck.reading.printed.text_tables.line_kinds import is_plainly_a_row, is_scale, may_be_row
from kmcheck.reading.printed.text_tables.pasted_lines import cleaned
from support.pasting import lines_of


@pytest.mark.parametrize(
    ("text", "kinds"),
    [
        ("Median    5.2    6.4", {may_be_row, is_plainly_a_row}),
        ("arm=A 12 7 17", {may_be_row}),
        ("arm Drug 1 -0.45 0.30 2.18 0.14 arm Drug", {may_be_row}),
        ("Month 0 6 12", {may_be_row, is_scale}),
        ("11 (91.7)", set()),
        ("The hazard ratio was 0.70.", set()),
        ("Table 2", set()),
        ("n= 60, number of events= 43", set()),
    ],
)
def test_kinds(text, kinds):
    (line,) = cleaned(lines_of(text))
    assert {kind for kind in (may_be_row, is_plainly_a_row, is_scale) if kind(line)} == kinds
