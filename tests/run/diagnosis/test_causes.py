"""A cause is named where the answers bear it out, and only there."""

import numpy
import pytest

from support.checking import checked, findings, on_one_case, reference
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


@pytest.mark.parametrize("origin", [[0], []])
def test_interpolation_between_steps_is_named(origin):
    def sloping(time, event, at=None):
        steps = reference("kaplan_meier", {"time": time, "event": event})
        kept = [row for row, events in enumerate(steps["events"]) if events]
        times, values = ([steps[name][row] for row in kept] for name in ("time", "survival"))
        if at is None:
            return {"time": times, "survival": values}
        corners = [*origin, *times], [1] * len(origin) + values
        return {"time": at, "survival": numpy.interp(at, *corners, left=1) if times else 1}

    [finding] = findings(sloping, "random/kaplan_meier/look-ups")
    assert "interpolated between its steps" in finding["cause"]


def test_swapped_limits_of_a_ratio_of_means_are_named():
    def restricted_mean_difference(time, event, group, tau=None):
        data = {"time": time, "event": event, "group": group}
        table = reference("restricted_mean_difference", data, **({"tau": tau} if tau else {}))
        return table | {"ratio_lower": table["ratio_upper"], "ratio_upper": table["ratio_lower"]}

    [finding] = findings(restricted_mean_difference, "exhaustive/restricted_mean_difference/plain")
    assert finding["cause"] == "lower and upper limits are swapped"


def test_times_rounded_to_many_places_are_not_said_to_be_cut_to_whole_numbers(tmp_path):
    def kaplan_meier(time, event):
        return product_limit([round(own, 8) for own in time], event)

    record = on_one_case(tmp_path, kaplan_meier, {"time": [1e-12, 2e-12], "event": [1, 1]})
    [finding] = record["implementations"][0]["findings"]
    assert "whole numbers" not in (finding["cause"] or "")


def test_a_number_where_the_value_is_undefined_hides_no_cause():
    def kaplan_meier(time, event):
        table = reference("kaplan_meier", {"time": time, "event": event})
        variances = [0.25 if error is None else error**2 for error in table["se"]]
        return {"time": table["time"], "survival": table["survival"], "se": variances}

    found = findings(kaplan_meier)
    [defect] = [finding for finding in found if finding["class"] == "wrong number"]
    assert "se is not its square root" in defect["cause"]
