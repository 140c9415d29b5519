"""The map between printed quantities and the reference's columns."""

import pytest

from kmcheck.model import quantities as q
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.quantity_columns import column_of, estimator_of, quantities_of


@pytest.mark.parametrize("name", ESTIMATORS)
def test_each_column_is_the_catalogues_and_is_found_again(name):
    estimator = ESTIMATORS[name]
    for column, quantity in quantities_of(name).items():
        assert column in (*estimator.columns, *estimator.details)
        assert (estimator_of(quantity.measure), column_of(quantity)) == (name, column)
    assert len(set(quantities_of(name).values())) == len(quantities_of(name))


@pytest.mark.parametrize(
    ("measure", "part", "column"),
    [
        (q.QUANTILE, "lower", "lower"),
        (q.CUMULATIVE_HAZARD, "se", "cumhaz_se"),
        (q.RESTRICTED_MEAN_RATIO, "p_value", "ratio_p_value"),
        (q.LOG_HAZARD_RATIO, "se", "log_se"),
        (q.HAZARD_RATIO, "se", None),
    ],
)
def test_the_parts_follow_from_the_catalogue(measure, part, column):
    assert column_of(q.Quantity(measure, part)) == column
