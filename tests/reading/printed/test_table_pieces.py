"""A table that is printed in pieces is read as one."""

from support.listings import listing, reading


def test_the_halves_of_a_wide_table():
    (table,) = reading(listing("lifelines.txt")).passages
    assert len(table.claims) == 10 * 8


def test_the_curves_of_all_strata_are_one_table_though_others_stand_between():
    first, *others = reading(listing("sas-product-limit.txt")).passages
    assert {claim.curve.arm for claim in first.claims} == {"arm = A", "arm = B"}
    assert len(others) == 4  # Quartiles, means, counts and the test.


def test_two_runs_stay_two_tables():
    assert len(reading(listing("r-full.txt") * 2).passages) == 2
