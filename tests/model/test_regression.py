"""What the regression refuses, and why."""

import math

import pytest

from kmcheck.model.regression import factor_term, fit_cox, numeric_term

TABLE = {"time": [1, 2, 3], "event": [1, 1, 0]}
X = numeric_term("x", [0, 1, 0])


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: fit_cox(TABLE, []), "from 1 to 60 coefficients"),
        (lambda: fit_cox(TABLE, [X], "exact"), "efron, breslow or discrete ties, not exact"),
        (lambda: fit_cox(TABLE, [X, X]), "two terms of the model have one name"),
        (lambda: fit_cox(TABLE, [numeric_term("x", [1])]), "column x: the term needs a value"),
        (lambda: fit_cox(TABLE, [numeric_term("x", [1, math.inf, 0])]), "row 2: a covariate"),
        (lambda: fit_cox(TABLE, [numeric_term("x", [None, None, 0])]), "no row with all its"),
        (lambda: fit_cox(TABLE | {"event": [1, 2, 0]}, [X]), "event code 2"),
        (lambda: fit_cox(TABLE, [X]).ratio("y", None, 2), "no coefficient"),
        (lambda: fit_cox(TABLE, [X]).tests_of("y"), "no term y"),
        (lambda: factor_term("g", ["a", None, "a"]), "needs two levels"),
        (lambda: factor_term("g", ["a", "b"], "c"), "has no level c"),
        (lambda: factor_term("id", [str(row) for row in range(61)]), "over 60 levels"),
    ],
)
def test_the_message(attempt, message):
    with pytest.raises(ValueError, match=message):
        attempt()
