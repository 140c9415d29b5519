"""A curve may have any rows, so long as it is the right step function."""

import pytest

from support.checking import PLAIN, checked, on_one_case, reference
from support.running import product_limit, results, verdicts


def test_an_origin_row_may_stand_beside_an_event_at_zero():
    def with_origin(time, event):
        table = product_limit(time, event)
        return {"time": [0, *table["time"]], "survival": [1, *table["survival"]]}

    assert checked(with_origin, only="exhaustive/kaplan_meier/time-zero")["ok"]


def test_two_different_rows_for_one_time_fail():
    def doubled(time, event):
        table = product_limit(time, event)
        return {
            "time": table["time"] * 2,
            "survival": table["survival"] + [0.123] * len(table["time"]),
        }

    assert "two different rows" in results(checked(doubled))[f"{PLAIN}/estimate"]["message"]


def test_a_step_between_the_data_times_fails():
    def dipping(time, event):
        table = product_limit(time, event)
        return {"time": [*table["time"], max(time) + 0.5], "survival": [*table["survival"], 0]}

    assert (
        "survival at time 1.5: got 0" in results(checked(dipping))[f"{PLAIN}/estimate"]["message"]
    )


def test_a_further_row_may_lie_however_near_an_event():
    def with_rows_just_before(time, event):
        table = product_limit(time, event)
        return {
            "time": [*table["time"], *(one * (1 - 1e-14) for one in table["time"])],
            "survival": [*table["survival"], *[1, *table["survival"]][:-1]],
        }

    assert verdicts(checked(with_rows_just_before))[f"{PLAIN}/estimate"] == "pass"


def test_a_group_that_the_data_lack_fails(tmp_path):
    def log_rank(time, event, group):
        table = reference("log_rank", {"time": time, "event": event, "group": group})
        return {name: [*cells, cells[0]] for name, cells in table.items()} | {"group": list("abz")}

    data = {"time": [1, 2, 3], "event": [1, 1, 1], "group": list("aba")}
    result = results(on_one_case(tmp_path, log_rank, data))["one/log_rank/estimate"]
    assert result["message"] == "chi2 at group z: got a row, expected no row"


@pytest.mark.parametrize(
    ("table", "ok"),
    [
        ({"time": [1, 2, 3, 9], "survival": [0.7, 0.5, 0.5, 0.2]}, True),
        ({"time": [1, 2, 9], "survival": [None, 0.5, None]}, True),
        ({"time": [1, 2], "survival": [0.4, 0.5]}, False),
        ({"time": [2, 9], "survival": [0.5, 0.6]}, False),
        ({"time": [2], "left": [0], "survival": [0.5]}, True),
        ({"time": [2], "left": [1], "survival": [0.5]}, False),
    ],
)
def test_turnbull_is_free_only_within_its_bounds(tmp_path, table, ok):
    # Half of the mass lies somewhere in (0, 2], and half somewhere after 3.
    def turnbull(left, right):
        return table

    assert on_one_case(tmp_path, turnbull, {"left": [0, 3], "right": [2, None]})["ok"] is ok


@pytest.mark.parametrize(
    ("spoil", "passes"),
    [(lambda p: p * (1 + 1e-8), True), (lambda p: 1 - (1 - p), False), (lambda p: p / 2, False)],
)
def test_a_tiny_p_value_must_keep_its_digits(spoil, passes):
    def survival_difference(time, event, group, at):
        data = {"time": time, "event": event, "group": group}
        table = reference("survival_difference", data, at=at)
        return table | {"p_value": [spoil(p) if p and p < 1e-12 else p for p in table["p_value"]]}

    only = "combination/survival_difference/cohort=large"
    assert checked(survival_difference, only)["ok"] is passes
