"""Each kind of cohort has what it is there for, and finds the fault that needs it."""

from collections import Counter

import pytest

from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.plan import all_check_groups, selected
from support.checking import checked, findings, reference


def only_input(check_id):
    [check_group] = selected(all_check_groups(RunSettings()), (f"combination/{check_id}",))
    [input] = check_group.inputs()
    return input


def test_hundreds_of_events_are_tied_and_the_p_value_is_tiny():
    input = only_input("log_rank/cohort=large")
    events = zip(input.data["time"], input.data["event"], strict=True)
    assert max(Counter(time for time, event in events if event).values()) > 200
    assert 1e-200 < expect(input, DEFAULT_PROFILE).table["p_value"][0] < 1e-20


def test_steps_of_a_tenth_are_as_a_person_would_type_them():
    times = only_input("kaplan_meier/entry=staggered+cohort=medium").times()
    assert times[:4] == [0, 0.1, 0.2, 0.3]


def test_the_label_zero_is_named_as_the_reference_and_is_not_the_default():
    input = only_input("hazard_ratio/group=three+reference=given+cohort=zero-label")
    assert input.options["reference"] == 0 != min(input.data["group"])


@pytest.mark.parametrize("rows", [30, 50, 100])
def test_a_fast_path_that_counts_entrants_too_early_is_found_and_named(rows):
    def kaplan_meier(time, event, entry=None):
        if entry and len(time) > rows:
            entry = [max(start - 0.01, 0) for start in entry]
        data = {"time": time, "event": event, **({"entry": entry} if entry else {})}
        table = reference("kaplan_meier", data)
        return {"time": table["time"], "survival": table["survival"]}

    [finding] = findings(kaplan_meier, "combination/kaplan_meier/entry=staggered+cohort=[ml]?[dr]*")
    assert finding["cause"].startswith("entry is counted too early")
    assert finding["rows"] == rows + 1


@pytest.mark.parametrize("plan", ["zero-label", "empty-label"])
def test_a_group_that_is_dropped_for_a_false_label_is_found(plan):
    def kaplan_meier(time, event, group=None):
        data = {"time": time, "event": event, **({"group": group} if group else {})}
        kept = [row for row in range(len(time)) if not group or group[row]]
        return reference("kaplan_meier", {n: [own[row] for row in kept] for n, own in data.items()})

    [finding] = findings(kaplan_meier, f"combination/kaplan_meier/group=three+cohort={plan}")
    assert "label" in finding["subject"]


def test_a_default_horizon_that_overlooks_the_third_arm_is_found():
    def restricted_mean_difference(time, event, group, tau=None):
        arms = sorted(set(group))[:2]
        ends = [max(t for t, own in zip(time, group, strict=True) if own == arm) for arm in arms]
        data = {"time": time, "event": event, "group": group}
        return reference("restricted_mean_difference", data, tau=tau or [min(ends)])

    only = "combination/restricted_mean_difference/group=three+tau=left-out*"
    assert checked(restricted_mean_difference, only, suite=2)["ok"]
    assert not checked(restricted_mean_difference, only)["ok"]
