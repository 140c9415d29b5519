"""A sample of the study in against_r.py."""

import pytest

from r_studies.against_r import COMPARISONS, study
from support.programs import need


@pytest.fixture(scope="module", params=[3, pytest.param(100, marks=pytest.mark.study)])
def outcomes(request):
    return study(request.param, need("Rscript"))


@pytest.mark.parametrize("name", COMPARISONS)
def test_r_agrees(name, outcomes):
    assert outcomes[name].failures == []
