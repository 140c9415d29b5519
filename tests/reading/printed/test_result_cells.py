"""Which cells and rows hold results."""

import pytest

from kmcheck.reading.printed.result_cells import holds_results, is_axis, is_result


@pytest.mark.parametrize("text", ["12 (9, 15)", "p = 0.3", "NE", "5.2 months", "NR months"])
def test_results(text):
    assert is_result(text)


@pytest.mark.parametrize(
    "text", ["Drug (N = 30)", "Month 6", "lower .95", "Dose 0.5", "[1,]", "95% CI"]
)
def test_headings(text):
    assert not is_result(text)


def test_quartiles_head_columns_unless_a_label_makes_them_results():
    assert not holds_results("", ["25%", "50%", "75%"])
    assert holds_results("Response", ["50%", "25%"])


def test_an_axis_rises_and_names_no_result():
    assert is_axis("Month", ["0", "6", "12"])
    assert not is_axis("Events", ["0", "6", "12"])
    assert not is_axis("", ["0", "1.00"])
