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


WHOLE_WEIGHTS, FRACTIONAL_WEIGHTS = tied_trial([1, 2, 3]), tied_trial([0.5, 1.5])
TWO_CAUSES = "time,event\n1,1\n2,2\n2,1\n3,0\n4,1\n5,2\n6,0\n"


@pytest.fixture(scope="module")
def from_r():
    script = """library(survival)
        files <- lapply(jsonlite::fromJSON(file("stdin")), function(text) read.csv(text = text))
        trial <- function(d, w) {
          d$w <- w
          cox <- coxph(Surv(time, event) ~ group + strata(site), d, weights = w)
          follow_up <- survfit(Surv(time, 1 - event) ~ group, d, weights = w)
          c(summary(cox)$conf.int[-2], quantile(follow_up, 0.5)$quantile)
        }
        cat(jsonlite::toJSON(digits = NA, na = "null", list(
          plain = trial(files[[1]], 1), weighted = trial(files[[1]], files[[1]]$w),
          robust = summary(survfit(Surv(time, event) ~ 1, files[[2]], weights = w))$std.err,
          aalen = with(files[[3]], c(sqrt(cmprsk::timepoints(cmprsk::cuminc(time, event), 4)$var)))
        )))"""
    texts = json.dumps([WHOLE_WEIGHTS, FRACTIONAL_WEIGHTS, TWO_CAUSES]).encode()
    return json.loads(subprocess.check_output([need("Rscript"), "-e", script], input=texts))


@pytest.mark.parametrize(("name", "weights"), [("plain", []), ("weighted", ["--weight", "w"])])
def test_like_r_with_ties_strata_and_equal_rows(from_r, name, weights):
    ours = summary(WHOLE_WEIGHTS, "--group", "group", "--stratum", "site", *weights, "--like", "r")
    assert ours["B", "hazard_ratio", None] == pytest.approx(from_r[name][:3], rel=1e-7)
    assert [ours[arm, "follow_up", 0.5][0] for arm in "AB"] == from_r[name][3:]


def test_like_r_takes_the_robust_variance_for_fractional_weights(from_r):
    flags = ["--weight", "w", "--like", "r"]
    assert estimated(FRACTIONAL_WEIGHTS, *flags)["se"] == pytest.approx(from_r["robust"], rel=1e-9)
    told = estimate(FRACTIONAL_WEIGHTS, *flags, "--group", "group", "--summary").stderr
    assert "cannot match R survival in hazard_ratio: it treats fractional weights" in told


def test_like_sas_takes_aalens_variance_of_an_incidence(from_r):
    """The CAMIS comparison finds SAS's default equal to that of cmprsk."""
    ours = estimated(TWO_CAUSES, "--estimator", "aalen_johansen", "--at", 4, "--like", "sas")
    assert ours["se"] == pytest.approx(from_r["aalen"], rel=1e-9)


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
