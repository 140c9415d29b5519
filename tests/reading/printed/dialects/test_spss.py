"""What SPSS's titles state."""

from kmcheck.model.claims import Stated
from kmcheck.reading.printed import dialects


def test_exp_b_is_a_hazard_ratio_of_spss_only_under_one_of_its_survival_titles():
    _, stated = dialects.opened("Cox Regression", Stated())
    assert dialects.shown_by({"B", "Exp(B)"}, stated).ties == "breslow"
    assert not dialects.shown_by({"B", "Exp(B)"}, Stated()).model
