"""Data that leave a comparison without a value get a reason, or one clear message."""

import pytest

from kmcheck.model.compute import compute
from kmcheck.model.errors import KmcheckError
from support.running import kmcheck_command

COMPARISONS = {
    "hazard_ratio": {},
    "survival_difference": {"at": [1]},
    "restricted_mean_difference": {},
    "log_rank_trend": {},
    "gray_test": {},
}
WITH_REFERENCE = [*COMPARISONS][:3]


def arms(event, group="abab"):
    return {"time": [1, 2, 3, 4], "event": event, "group": [*group]}


@pytest.mark.parametrize("estimator", COMPARISONS)
def test_one_group_is_refused(estimator):
    with pytest.raises(KmcheckError, match="at least two groups"):
        compute(estimator, arms([1, 1, 0, 0], "aaaa"), COMPARISONS[estimator])


@pytest.mark.parametrize("estimator", WITH_REFERENCE)
def test_an_unknown_reference_is_refused_with_the_groups_that_exist(estimator):
    with pytest.raises(KmcheckError, match=r"reference group.*\bc\b.*a, b"):
        compute(estimator, arms([1, 1, 0, 0]), COMPARISONS[estimator] | {"reference": "c"})


@pytest.mark.parametrize(
    "options",
    [
        *({"ties": ties} for ties in ("efron", "breslow", "discrete")),
        {"limits": "profile"},
        {"method": "observed-expected"},
    ],
    ids=str,
)
@pytest.mark.parametrize(
    ("event", "reason"),
    [
        ([0, 0, 0, 0], "undefined: neither group has an event"),
        ([1, 0, 1, 0], "0: this group has no events"),
        ([0, 1, 0, 0], "infinite: the reference group has no events"),
    ],
)
def test_a_ratio_without_events_in_an_arm_says_why(options, event, reason):
    table = compute("hazard_ratio", arms(event), options)
    assert (table["ratio"], table["p_value"]) == ([None], [None])
    assert table["reason"] == [f"the ratio is {reason}"]


def test_arms_that_fail_one_after_the_other_have_no_finite_ratio():
    table = compute("hazard_ratio", arms([1, 1, 1, 1], "bbaa"))
    assert table["ratio"] == [None]
    assert "no events while this group has anyone left at risk" in table["reason"][0]


@pytest.mark.parametrize("estimator", WITH_REFERENCE[1:])
def test_a_difference_without_events_is_0_and_has_no_test(estimator):
    table = compute(estimator, arms([0, 0, 0, 0]), COMPARISONS[estimator])
    assert (table["difference"], table["p_value"]) == ([0], [None])
    assert table["reason"] == ["there is no test: the error is 0"]


def test_a_difference_past_a_groups_follow_up_says_whose():
    table = compute("survival_difference", arms([1, 1, 0, 0]), {"at": [3.5]})
    assert table["difference"] == [None]
    assert "follow-up of the reference group ends earlier" in table["reason"][0]


@pytest.mark.parametrize(
    ("rows", "flags", "code", "words"),
    [
        ("1,1,a 2,0,a", [], 2, "two groups"),
        ("1,1,a 2,1,b", ["--reference", "c"], 2, "reference group"),
        ("1,0,a 2,0,b", [], 0, "neither group has an event"),
        ("1,1,a 2,0,b", [], 0, "this group has no events"),
    ],
)
def test_the_command_says_the_same(tmp_path, rows, flags, code, words):
    file = tmp_path / "arms.csv"
    file.write_text("\n".join(["time,event,arm", *rows.split()]))
    result = kmcheck_command("estimate", file, "--group=arm", "--estimator=hazard_ratio", *flags)
    assert result.exit_code == code, result.output
    assert words in " ".join(result.output.split())
