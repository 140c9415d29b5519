"""What R's commands and calls state."""

from dataclasses import replace
from fractions import Fraction

import pytest

from kmcheck.model.claims import Stated
from kmcheck.reading.printed import dialects


def stated_by(*lines):
    stated = Stated()
    for line in lines:
        _, stated = dialects.opened(line, stated)
    return stated


@pytest.mark.parametrize(
    ("call", "fields"),
    [
        (
            'survfit(formula = Surv(t, s) ~ 1, conf.type = "log-log", conf.int = 0.9)',
            {"ci": "log-log", "level": Fraction(9, 10), "late_entry": False},
        ),
        (
            "survfit(formula = Surv(e, t, s) ~ 1, weights = w)",
            {"late_entry": True, "weighted": True},
        ),
        ("survfit(formula = fit, newdata = x)", {"model": True, "prediction": True}),
        ("survdiff(formula = Surv(t, s) ~ a, rho = 1)", {"test": "fleming-harrington", "rho": 1}),
        ("survdiff(formula = Surv(t, s) ~ a + strata(b, c))", {"strata": ("b", "c")}),
        (
            'coxph(formula = Surv(t, s) ~ a, ties = "exact")',
            {"ties": "discrete", "adjusted": False},
        ),
        ("coxph(formula = Surv(t, s) ~ a + age)", {"ties": "efron", "adjusted": True}),
    ],
)
def test_calls(call, fields):
    stated = stated_by(f"Call: {call}")
    assert replace(stated, **fields) == stated


def test_a_command_speaks_of_the_call_under_it_and_of_no_later_one():
    command, call = "> summary(fit, times = 12, rmean = 24)", "Call: survfit(formula = Surv(t) ~ 1)"
    first, second = stated_by(command, call), stated_by(command, call, call)
    assert (first.rows, first.horizon) == ("landmarks", "24")
    assert (second.rows, second.horizon) == (None, None)


@pytest.mark.parametrize(
    "line",
    [
        "The truncation time: tau = 24  was specified.",
        "The truncation time, tau, was not specified. Thus, the default tau  24  is used.",
        "Horizon: tau = 24",
        "> rmst2(time, status, arm, tau = 24)",
    ],
)
def test_a_stated_horizon(line):
    assert stated_by(line).horizon == "24"


@pytest.mark.parametrize("label", ["> 65 years", "> median", "Table 2. RMST at tau = 24", "p=0.2"])
def test_labels_and_titles_are_no_lines_of_r(label):
    assert not dialects.stands_alone(label)


def test_the_results_under_a_table_are_found_only_in_a_line_of_their_own():
    line = " Chisq= 1.8  on 1 degrees of freedom, p= 0.2"
    results = [
        (heading, line[start:end].strip()) for heading, start, end in dialects.results_in(line)
    ]
    assert results == [("chi2", "1.8"), ("df", "1"), ("p", "0.2")]
    assert dialects.results_in(f"We found {line}") == []
