"""A fault that looks like another on a few inputs is still one finding."""

import pytest

from power.faults import FAULTS
from power.floats.offered import function_for
from power.judging import judge
from support.checking import PLAIN, findings
from support.running import product_limit


def test_a_wrong_formula_is_not_also_a_loss_of_precision_among_millions(monkeypatch):
    [fault] = [own for own in FAULTS if own.label == "kaplan_meier-greenwood-without-ties"]
    fault.seed(monkeypatch)
    only = (f"{PLAIN}/error", "combination/kaplan_meier/weight=huge")
    record = judge("kaplan_meier", function_for("kaplan_meier"), only=only, depth=3)
    [finding] = record["findings"]
    assert finding["cause"] is None
    assert len(finding["results"]) > 1


def test_a_loss_of_precision_is_named_where_it_is_the_only_fault():
    def six_digits(time, event):
        table = product_limit(time, event)
        return table | {"survival": [float(f"{value:.6g}") for value in table["survival"]]}

    [finding] = findings(six_digits)
    assert finding["cause"].startswith("precision is lost")


@pytest.mark.study
@pytest.mark.parametrize(
    "label",
    [
        "kaplan_meier-logit-error-not-scaled",
        "life_table-hazard-without-midpoint",
        "restricted_mean-trapezoids",
    ],
)
def test_a_whole_run_gives_one_finding_and_names_no_wrong_cause(label, monkeypatch):
    [fault] = [own for own in FAULTS if own.label == label]
    fault.seed(monkeypatch)
    record = judge(fault.estimator, function_for(fault.estimator))
    assert [finding["cause"] for finding in record["findings"]] == [None]
