"""What lifelines' commands and summaries state."""

from kmcheck.model.claims import Stated
from kmcheck.reading.printed import dialects


def test_the_cumulative_density_is_one_minus_survival_until_the_next_command():
    _, stated = dialects.opened("In [3]: kmf.cumulative_density_", Stated())
    assert stated.of_failure
    assert not dialects.opened(">>> kmf.survival_function_", stated)[1].of_failure


def test_the_name_of_a_test():
    line = "<lifelines.StatisticalResult: multivariate_Wilcoxon_test>"
    assert dialects.opened(line, Stated())[1].test == "gehan"


def test_limits_are_named_after_their_curve():
    assert dialects.spelling("Drug_lower_0.95") == "survival lower 0.95"
    assert dialects.spelling("NA_estimate_upper_0.9") == "cumulative hazard upper 0.9"
