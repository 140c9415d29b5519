"""A cell is read by a shape that its headings announce, and that suits its column or row."""

import pytest

from support.tables import quantities, unread


def read(heading, *cells):
    arms = " | ".join("ABCD"[: len(cells)])
    return f"Overall survival\n| {arms}\n{heading} | {' | '.join(cells)}"


def parts(heading, *cells):
    return [found.lstrip("0123456789.%NE ") for found in quantities(read(heading, *cells))]


COUNT_FIRST, PERCENT_FIRST = ["events", "events percent"], ["events percent", "events"]
RATIO = ["hazard_ratio", "hazard_ratio lower", "hazard_ratio upper"]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Events, n (%)", "52 (65)", COUNT_FIRST),
        ("Events, % (n)", "65 (52)", PERCENT_FIRST),
        ("% (n) with event", "65 (52)", PERCENT_FIRST),
        ("Events", "52/80 (65%)", ["events", "subjects", "events percent"]),
        ("Events, n (%)", "96 918 (66.1)", COUNT_FIRST),
        ("HR (95% CI), P", "0.68 (0.55-0.84)", RATIO),
        ("HR (95% CI), P", "0.68 (0.55-0.84), .003", [*RATIO, "hazard_ratio p_value"]),
        ("P, HR (95% CI)", ".003 0.68 (0.55-0.84)", ["hazard_ratio p_value", *RATIO]),
        ("HR", "0.68 (0.55-0.84, p=0.003)", [*RATIO, "hazard_ratio p_value"]),
        ("Median (range)", "12 (3,15)", ["quantile", "shortest", "longest"]),
        ("Median (95% CI)", "NE", ["quantile"]),
        ("Median (IQR)", "12 (3-15)", ["quantile"] * 3),
        ("RMST ± SE", "14.5 ± 1.2", ["restricted_mean", "restricted_mean se"]),
        ("Min-Max", "3-15", ["shortest", "longest"]),
    ],
)
def test_shapes(heading, cell, expected):
    assert parts(heading, cell) == expected


def test_the_shape_that_is_plausible_for_most_cells_is_taken_for_all():
    assert parts("Events, n (%)", "2.1 (104)", "2.6 (129)", "3 (90)") == PERCENT_FIRST * 3


def test_a_lone_slip_does_not_change_the_shape():
    assert parts("Events, n (%)", "52 (65.0)", "70 (187)") == COUNT_FIRST * 2


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Events, n/N (%)", "375 (240–588)"),
        ("Events, n (%)", "50/128"),
        ("Median (95% CI)", "12.3 (9.1)"),
        ("HR (95% CI)", "4515 (54.8%)"),
        ("Median", "45%"),
        ("Maximum", "1.05 (1.00-1.10)"),
    ],
)
def test_a_cell_without_an_announced_shape_is_not_read(heading, cell):
    found = quantities(read(heading, cell))
    assert found in ([], ["50 events", "128 subjects"])
    assert bool(unread(read(heading, cell))) == (not found)


def test_an_estimate_under_95_ci_is_not_the_median_beside_it():
    text = "OS\n| Median | 95% CI\nHigh | 15.17 | 2.79 (2.23, 3.49)"
    assert (quantities(text), unread(text)) == (["15.17 quantile"], ["2.79", "2.23", "3.49"])
