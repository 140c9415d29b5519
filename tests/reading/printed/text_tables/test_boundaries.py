"""Where a table starts and ends."""

import pytest

from support.fixtures import audit_text_file
from support.pasting import drawn, grids_of, paragraphs_of, table_of
from support.study import ADTTE


@pytest.mark.parametrize(
    "command",
    [
        "> medians(fit)   # one row per arm",
        "> x <- tidy(fit)     # by arm",
        ">>> medians.round(1)    # by arm",
        "In [4]: medians    # by arm",
        ". list arm   median   lower",
    ],
)
def test_a_command_is_no_heading(command):
    text = f"{command}\n      median lower\nDrug    16.0    13"
    assert table_of(text) == ["|median|lower", "Drug|16.0|13"]
    assert paragraphs_of(text) == [command]


def test_a_new_header_starts_a_new_table():
    text = "arm   n   events\nA    12        7\narm   median   lower\nA       17.0     8.0"
    assert [drawn(grid)[0] for grid in grids_of(text)] == ["arm|n|events", "arm|median|lower"]


def test_a_total_belongs_to_groups_that_are_numbers():
    rows = table_of(
        "arm | subjects  50%", "0 |  30   6", "1 |  30  16", "---+---", "total |  60  11"
    )
    assert rows[-1] == "total|60|11"


def test_a_listing_runs_on_past_a_page_title_which_is_kept_as_text():
    text = "time  survival\n   1     0.900\n\nTrial report, page 12\n\n   2     0.800"
    assert table_of(text) == ["time|survival", "1|0.900", "2|0.800"]
    assert paragraphs_of(text) == ["Trial report, page 12"]


def test_a_scale_of_times_is_a_header():
    rows = table_of("Time    0    6   12", "A      30   22   10", "B      30   24   19")
    assert rows == ["Time|0|6|12", "A|30|22|10", "B|30|24|19"]


def test_a_time_on_a_line_of_its_own_heads_rows():
    rows = "Month 6\n  At risk    69     60\nMonth 12\n  At risk    63     53"
    text = f"             Drug   Placebo\n{rows}"
    assert len(grids_of(text)) == 1
    assert table_of(text)[0] == "|Drug|Placebo"


@pytest.mark.parametrize("level", [">=65", "≥65", "65-74"])
def test_a_table_goes_on_after_a_level_that_is_a_number(level):
    lines = [
        "Subgroup   Drug    Placebo   p-value",
        "Age                          0.80",
        f"  {level:9}31/38   30/36",
        "Sex                          0.67",
        "  Female   32/40   20/30",
    ]
    assert len(grids_of("\n".join(lines))) == 1


def test_a_table_goes_on_after_a_level_that_is_a_code():
    lines = [
        "Subgroup    n   Events   Median",
        "All        90       40     12.5",
        "ECOG",
        "  0        50       21     14.0",
        "  1        40       19     10.1",
        "Region",
        "  Asia     30       12     13.2",
    ]
    assert table_of("\n".join(lines))[-1] == "Asia|30|12|13.2"


def test_a_long_heading_among_the_labels_starts_no_table(tmp_path):
    text = """\
Table 1 Follow-up for Progression-Free Survival

----------------------------------------------------------------------
                                           Maplecept       Control
----------------------------------------------------------------------
Censored, n (%)                            28 (35.0)       10 (12.5)
Follow-up, reverse Kaplan-Meier (months)
  Median                                   16.5            17.9
Log-rank p-value (2-sided)                 0.0001
----------------------------------------------------------------------
"""
    assert audit_text_file(tmp_path, text, f"{ADTTE} --strict").exit_code == 0
