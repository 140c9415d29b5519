"""What a printout states outside a table reaches its claims."""

import pytest

from support.listings import reading

MEANS = "       n events rmean* se(rmean)\narm=A 12      7   13.1      1.72"
CURVE = "     KM_estimate\n0.0     {}\n1.0     0.071429"


def claims(text):
    return [claim for passage in reading(text).passages for claim in passage.claims]


@pytest.mark.parametrize(
    "text",
    [
        f"> print(fit, rmean = 18)\n{MEANS}",
        f"{MEANS}\n    * restricted mean with upper limit =  18",
        f"Horizon: tau = 18\n\n{MEANS}",
    ],
)
def test_the_horizon(text):
    assert [claim.key.time and claim.key.time.value for claim in claims(text)] == [
        None,
        None,
        18,
        18,
    ]


@pytest.mark.parametrize(
    ("command", "start", "measure"),
    [
        (">>> kmf.cumulative_density_", "0.000000", "failure"),
        ("", "0.000000", "failure"),
        ("", "1.000000", "survival"),
    ],
)
def test_the_direction_of_a_curve_of_lifelines(command, start, measure):
    assert {claim.measure.name for claim in claims(f"{command}\n{CURVE.format(start)}")} == {
        measure
    }


@pytest.mark.parametrize(
    "line",
    [
        'Call: survfit(formula = Surv(t, s) ~ arm, subset = sex == "F")',
        '. stci if sex == "F", by(arm)',
    ],
)
def test_the_rows_that_a_command_is_restricted_to(line):
    assert {claim.curve.population for claim in claims(f"{line}\n{MEANS}")} == {"sex=F"}
