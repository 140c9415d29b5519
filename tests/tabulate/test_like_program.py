"""The numbers that --like gives, against each program's own."""

import json
import random
import subprocess

import pytest

from support.data_files import estimate, estimated
from support.estimate_inputs import FOUR, TRIAL, summary
from support.programs import need


@pytest.mark.parametrize(
    ("program", "plateau", "last_plateau", "upper"),
    [("r", 2.5, 2, None), ("sas", 2.5, None, None), ("lifelines", 2, 2, 3), ("stata", 2, 2, None)],
)
def test_like_a_program(program, plateau, last_plateau, upper):
    median = ["--estimator", "quantiles", "--p", "0.5", "--like", program]
    assert estimated("1 2 3 4", *median)["time"] == [plateau]
    assert estimated("1 2 3+ 9+", *median)["time"] == [last_plateau]
    assert estimated("1 2 3", *median, "--ci", "log-log")["upper"] == [upper]
    assert estimated("1 2 3 4", *median, "--convention", "quantile_plateau=right")["time"] == [3]


def test_what_is_not_known_of_a_program_is_said():
    told = estimate(FOUR, "--estimator", "quantiles", "--like", "stata").stderr
    assert "not known of Stata, so left at the default: quantile_zero_crossing" in told
    assert "95% log limits" in estimate(FOUR, "--like", "r").stdout


@pytest.mark.parametrize(
    ("program", "ratio"),
    # R's Efron and Breslow fits, and (21 / 10.749499) / (9 / 19.250501) from its survdiff.
    [("r", 4.816874), *((one, 4.523072) for one in ("sas", "stata", "spss")), ("prism", 4.178598)],
)
def test_each_programs_hazard_ratio(program, ratio):
    rows = summary(TRIAL, "--group", "group", "--like", program)
    assert rows["Placebo", "hazard_ratio", None][0] == pytest.approx(ratio, abs=1e-6)


def tied_trial(weights):
    draw = random.Random(3)
    rows = [
        (draw.randint(1, 8), draw.choice([0, 1, 1]), *map(draw.choice, ("AB", "xy", weights)))
        for _ in range(120)
    ]
    return "time,event,group,site,w\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)


def from_r(data, values):
    need("Rscript")
    script = f"""library(survival); d <- read.csv(file("stdin"))
        cat(jsonlite::toJSON(digits = NA, na = "null", unname(c({values}))))"""
    return json.loads(subprocess.check_output(["Rscript", "-e", script], input=data.encode()))


@pytest.mark.parametrize("weighted", [False, True])
def test_like_r_with_ties_strata_and_equal_rows(weighted):
    data, weights = tied_trial([1, 2, 3]), ", weights = w" * weighted
    theirs = from_r(
        data,
        f"""summary(coxph(Surv(time, event) ~ group + strata(site), d{weights}))$conf.int[-2],
        quantile(survfit(Surv(time, 1 - event) ~ group, d{weights}), 0.5)$quantile""",
    )
    flags = ["--group", "group", "--stratum", "site", *["--weight", "w"] * weighted]
    ours = summary(data, *flags, "--like", "r")
    assert ours["B", "hazard_ratio", None] == pytest.approx(theirs[:3], rel=1e-7)
    assert [ours[arm, "follow_up", 0.5][0] for arm in "AB"] == theirs[3:]


def test_like_r_takes_the_robust_variance_for_fractional_weights():
    data = tied_trial([0.5, 1.5])
    theirs = from_r(data, "summary(survfit(Surv(time, event) ~ 1, d, weights = w))$std.err")
    flags = ["--weight", "w", "--like", "r"]
    assert estimated(data, *flags)["se"] == pytest.approx(theirs, rel=1e-9)
    told = estimate(data, *flags, "--group", "group", "--summary").stderr
    assert "cannot match R survival in hazard_ratio: it treats fractional weights" in told


def test_like_sas_takes_aalens_variance_of_an_incidence():
    """The CAMIS comparison finds SAS's default equal to that of cmprsk."""
    data = "time,event\n1,1\n2,2\n2,1\n3,0\n4,1\n5,2\n6,0\n"
    theirs = from_r(data, "sqrt(cmprsk::timepoints(cmprsk::cuminc(d$time, d$event), 4)$var)")
    ours = estimated(data, "--estimator", "aalen_johansen", "--at", 4, "--like", "sas")
    assert ours["se"] == pytest.approx(theirs, rel=1e-9)


def test_like_stata_leaves_out_time_zero():
    assert estimated("0 2 3+ 5 7+", "--like", "stata")["survival"] == [0.75, 0.75, 0.375, 0.375]
    assert summary("0 2 3+ 5 7+", "--like", "stata")[None, "n", None][0] == 4
    assert "left out 1 at time 0" in estimate("0 2", "--like", "stata").stderr


@pytest.mark.parametrize(
    ("data", "arguments", "note"),
    [
        (FOUR, ["--like", "prism", "--estimator", "nelson_aalen"], "cannot match Prism"),
        ("entry,time,event\n1,2,1\n", ["--like", "spss"], "it takes no delayed entry"),
        (FOUR, ["--like", "spss"], "SPSS gives no limits for survival"),
        (FOUR, ["--like", "spss", "--summary"], "second hand only: quantile_plateau, quantile_lim"),
    ],
)
def test_what_cannot_be_matched_is_said(data, arguments, note):
    assert note in estimate(data, *arguments).stderr
