"""What Stata's commands state."""

from dataclasses import replace
from fractions import Fraction

import pytest

from kmcheck.model.claims import Stated
from kmcheck.reading.printed import dialects


@pytest.mark.parametrize(
    ("line", "fields"),
    [
        (". sts list, at(6 12) level(90)", {"rows": "landmarks", "level": Fraction(9, 10)}),
        (". sts test arm, wilcoxon strata(sex)", {"test": "gehan", "strata": ("sex",)}),
        (". sts test arm, fh(0 1)", {"test": "fleming-harrington", "rho": 0, "gamma": 1}),
        (". stcox arm, vce(robust)", {"model": True, "robust": True}),
        ("Cox regression -- Efron method for ties", {"ties": "efron", "stratified": False}),
    ],
)
def test_commands_and_titles(line, fields):
    _, stated = dialects.opened(line, Stated())
    assert replace(stated, program="Stata", **fields) == stated


def test_another_command_ends_what_was_stated():
    assert dialects.opened(". tabulate arm", Stated("Stata", model=True))[1] == Stated()
