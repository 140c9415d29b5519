"""A sample of the study in against_r.py."""

import pytest

from r_studies.against_r import COMPARISONS, study
from support.programs import need


@pytest.fixture(scope="module")
def outcomes():
    return study(12, need("Rscript"))


@pytest.mark.parametrize("name", COMPARISONS)
def test_r_agrees(name, outcomes):
    assert outcomes[name].failures == []
