"""What pasting adds is taken off, and nothing else."""

import pytest

from kmcheck.reading.printed.text_tables.pasted_lines import cleaned
from support.pasting import lines_of


def clean(text):
    return [line.text for line in cleaned(lines_of(text))]


@pytest.mark.parametrize("prefix", ["## ", "#> ", "> "])
def test_a_prefix_on_every_line(prefix):
    assert clean(f"{prefix}  n events\n{prefix}A 12 7") == ["  n events", "A 12 7"]


def test_a_heading_of_markdown_and_commands_at_a_prompt_are_no_pasted_output():
    title, _, *commands = cleaned(lines_of("## Results\n\n> x <- c(1, 2)\n> fit"))
    assert (title.text, title.is_title) == ("Results", True)
    assert [line.text for line in commands] == ["> x <- c(1, 2)", "> fit"]


def test_a_call_that_wraps_is_one_line():
    text = "Call:\ncoxph(formula = Surv(t, s) ~ arm,\n    data = d)\nnext"
    assert clean(text) == ["Call: coxph(formula = Surv(t, s) ~ arm, data = d)", "next"]


def test_a_series_gets_the_name_under_it_as_its_heading():
    lines = clean("6   0.77\n12  0.62\nName: KM_estimate, dtype: float64")
    assert lines[:2] == ["KM_estimate", "6   0.77"]
