"""Run a long test on a sample in the quick suite, and whole among the studies."""

import pytest


def sampled(step):
    """Give the test `every`: it takes every so manyth of its inputs, and as a study all."""
    return pytest.mark.parametrize("every", [step, pytest.param(1, marks=pytest.mark.study)])
