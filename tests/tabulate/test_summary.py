"""The numbers of the trial table."""

import json
import subprocess

import pytest

from support.data_files import FREIREICH
from support.estimate_inputs import TRIAL, summary
from support.programs import need


def test_the_summary_agrees_with_r():
    need("Rscript")
    times = " ".join(FREIREICH.values()).split()
    script = f"""
        library(survival)
        t <- c({",".join(time.rstrip("+") for time in times)})
        e <- c({",".join(str(int("+" not in time)) for time in times)})
        g <- rep(1:2, each = 21)
        fit <- survfit(Surv(t, e) ~ g)
        at <- summary(fit, times = 12)
        cat(jsonlite::toJSON(digits = NA, na = "null", list(
          quantile = unname(sapply(quantile(fit, 0.25), c)),
          survival = cbind(at$surv, at$lower, at$upper), at_risk = at$n.risk,
          mean = unname(summary(fit, rmean = 20)$table[, "rmean"]),
          follow_up = unname(quantile(survfit(Surv(t, 1 - e) ~ g), 0.5)$quantile[, 1]),
          chi2 = survdiff(Surv(t, e) ~ g)$chisq)))"""
    theirs = json.loads(subprocess.check_output(["Rscript", "-e", script]))
    ours = summary(TRIAL, "--group", "group", "--like", "r", "--at", 12, "--tau", 20)
    for index, arm in enumerate(FREIREICH):
        assert ours[arm, "quantile", 0.25] == theirs["quantile"][index]
        assert ours[arm, "survival", 12] == pytest.approx(theirs["survival"][index], rel=1e-12)
        assert ours[arm, "at_risk", 12][0] == theirs["at_risk"][index]
        assert ours[arm, "restricted_mean", 20][0] == pytest.approx(theirs["mean"][index])
        assert ours[arm, "follow_up", 0.5][0] == theirs["follow_up"][index]
    assert ours[None, "log_rank_chi2", None][0] == pytest.approx(theirs["chi2"][0], rel=1e-12)


def test_the_summary_leaves_out_those_never_at_risk():
    rows = summary("entry,time,event\n0,2,1\n1,1,1\n0,3,0\n")
    assert (rows[None, "n", None][0], rows[None, "events", None][0]) == (2, 1)
