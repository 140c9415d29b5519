"""The trial table in a terminal."""

from support.data_files import estimate
from support.estimate_inputs import TRIAL


def test_the_summary_in_a_terminal():
    """The medians are those R prints; 16.79 is the log-rank statistic of the textbooks."""
    out = estimate(TRIAL, "--group", "group", "--summary", "--ci", "log", "--digits", 2).stdout
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert {"6-MP Placebo", "Events 9 21", "Median 23 (16, NE) 8 (4, 12)"} <= set(lines)
    assert "Chi-square 16.79 on 1 df, p = 4e-05" in lines


def terminal(data, *arguments):
    result = estimate(data, "--group", "group", "--summary", *arguments)
    return [" ".join(line.split()) for line in result.stdout.splitlines()], result.stderr


def test_the_comparisons_of_freireichs_trial():
    """From R: coxph gives 4.816874 (2.146508, 10.809311), and survfit 0.752941 and 0.380952."""
    lines, _ = terminal(TRIAL, "--at", 10, "--digits", 3)
    assert "Hazard ratio Reference 4.817 (2.147, 10.809)" in lines
    assert "Difference in survival at 10 Reference -0.372 (-0.653, -0.091)" in lines
    method = "Hazard ratio: against 6-MP, Cox model, Efron ties, Wald limits, Wald test"
    assert f"{method}, unstratified." in lines
    lines, _ = terminal(TRIAL, "--reference", "Placebo", "--digits", 3)
    assert "Hazard ratio 0.208 (0.093, 0.466) Reference" in lines


def test_an_arm_without_events_has_no_ratio_and_the_reason_is_given():
    lines, told = terminal("A: 1 2 3\nB: 2+ 4+")
    assert "Hazard ratio Reference NE (NE, NE)" in lines
    assert "note: hazard ratio for B: " in told


def test_many_groups_are_summarised_without_a_model_of_them_all():
    data = "time,event,group\n" + "".join(f"{row + 1},1,g{row % 300}\n" for row in range(600))
    lines, told = terminal(data)
    assert "Subjects" + " 2" * 300 in lines
    assert "the log-rank test is left out" in told
