"""A cause is named where the answers bear it out, and only there."""

import pytest

from support.checking import checked
from support.running import product_limit


def test_a_cause_that_fits_only_by_chance_is_not_named():
    def odd(time, event):
        table = product_limit(time, event)
        return table | {
            "survival": [1 - (1 - value) * (len(time) - 1) / 7 for value in table["survival"]]
        }

    assert [one["cause"] for one in checked(odd)["implementations"][0]["findings"]] == [None]


def causes(function, only):
    return [one["cause"] for one in checked(function, only)["implementations"][0]["findings"]]


def keeping(rows, time, event):
    return product_limit([time[row] for row in rows], [event[row] for row in rows])


def test_time_zero_is_blamed_only_if_other_data_with_it_agree():
    def short(time, event):
        return {name: cells[:-1] for name, cells in product_limit(time, event).items()}

    def positive(time, event):
        return keeping([row for row, one in enumerate(time) if one], time, event)

    only = ("exhaustive/kaplan_meier/time-zero", "edge/time-zero")
    assert set(causes(short, only)) == {None}
    assert causes(positive, only) == ["rows at time 0 are dropped"]


@pytest.mark.parametrize(
    ("slip", "cause"),
    [
        (lambda time, event: (sorted(time), event), "the times are sorted, but"),
        (lambda time, event: ([int(one) for one in time], event), "times are cut to whole"),
        (lambda *data: zip(*set(zip(*data, strict=True)), strict=True), "equal rows count as one"),
    ],
)
def test_slips_in_preparing_the_data_are_named(slip, cause):
    def slipping(time, event):
        return product_limit(*slip(time, event))

    [found] = causes(slipping, ("random/kaplan_meier/plain", "documents/ten-subjects"))
    assert found.startswith(cause)
