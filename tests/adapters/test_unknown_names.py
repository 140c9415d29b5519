"""A name that kmcheck does not know is pointed out, with what it may stand for."""

import pytest

from support.checking import FEW
from support.running import RIGHT, run

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


def test_a_misspelt_function_is_named_with_the_nearest_estimator():
    result = run(RIGHT + "\ndef nelson_alen(time, event): ...\n", *FEW)
    assert "nelson_alen" in result.output
    assert "nelson_aalen" in result.output
