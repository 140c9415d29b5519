"""Settings out of range are refused."""

import pytest

import kmcheck


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        ({"impl": ""}, "not a .py file"),
        ({"python": "python3"}, "python needs an impl"),
        ({"depth": 0}, "depth is a whole number, 1 to 8, not 0"),
        ({"examples": "3"}, "examples is a whole number"),
        ({"timeout": -1}, "timeout is above 0"),
    ],
)
def test_bad_arguments_from_python_are_refused(arguments, told):
    with pytest.raises(kmcheck.KmcheckError, match=told):
        kmcheck.run_checks(only="edge/one-subject", **arguments)
