"""What is a pass, what is not, and what is never allowed to look like one."""

import json
from typing import Literal

import pytest
from jsonschema import Draft202012Validator

import kmcheck
from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.mistakes import MISTAKES
from kmcheck.model.table import to_json
from kmcheck.reading.schema import shipped_schema
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.exhaustive import patterns, patterns_with_entry
from kmcheck.run.suite.plan import all_check_groups
from support.running import product_limit, results, verdicts

PLAIN = "exhaustive/kaplan_meier/plain"


def run(function, only=PLAIN, **settings):
    return kmcheck.run_checks(function, only=only, depth=3, **settings)


def reference(estimator, data, conventions=None, **options):
    return to_json(kmcheck.estimate(estimator, data, conventions=conventions, **options))


def test_what_has_no_answer_cannot_be_required():
    record = kmcheck.run_checks("reference", only="edge/ratio-*", require="edge/ratio-*")
    assert "unsupported" in verdicts(record).values()
    assert record["ok"]


def test_a_required_check_that_is_not_offered_fails_the_run():
    record = kmcheck.run_checks(
        lambda time, event: reference("kaplan_meier", {"time": time, "event": event}),
        only="documents",
        require="documents/aids-figure-2",
    )
    assert record["implementations"][0]["not_run"]
    assert not record["ok"]


def test_the_reference_passes_the_whole_suite():
    record = kmcheck.run_checks("reference", strict=True)
    Draft202012Validator(shipped_schema("report")).validate(record)
    assert record["ok"]
    unchecked = {name for name, verdict in verdicts(record).items() if verdict != "pass"}
    unchecked -= {name for name in unchecked if "/in-" in name}  # It takes no containers.
    assert {name.rpartition("/")[0] for name in unchecked} <= {
        "edge/entry-after-gap/redistribution",  # These have no answer to hold a program to.
        "edge/ratio-infinite/cox",
        "edge/ratio-infinite/profile",
    }
    cited = {rule for result in results(record).values() for rule in result["rules"]}
    assert cited <= set(record["rules"])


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


def test_ids_are_unique():
    ids = [
        name for check_group in all_check_groups(RunSettings()) for name in check_group.result_ids()
    ]
    assert len(ids) == len(set(ids))
    assert len({fault.name for fault in MISTAKES}) == len(MISTAKES)


def test_every_estimator_gets_every_family_of_check():
    found = {
        (check_group.estimator.name, check_group.family)
        for check_group in all_check_groups(RunSettings())
    }
    families = ("case", "exhaustive", "random", "invariant")
    assert found >= {(name, family) for name in OFFERED for family in families}
    assert ("log_rank", "combination") in found


def test_the_enumeration_misses_no_pattern():
    # Each time holds j subjects in j + 1 ways, so a(n) = ∑ (j + 1) a(n − j).
    assert [len(set(patterns(size))) for size in range(1, 6)] == [2, 7, 24, 82, 280]
    # Two subjects: 3 tied patterns, and 4 untied with the later entering in one of 3 places.
    assert len(patterns_with_entry(2)) == 3 + 4 * 3


def test_columns_and_features_that_it_lacks_are_not_passes():
    found = verdicts(run(product_limit, only="exhaustive/kaplan_meier"))
    assert found[f"{PLAIN}/estimate"] == "pass"
    assert found[f"{PLAIN}/limits"] == "unsupported"
    assert found["exhaustive/kaplan_meier/entry/estimate"] == "unsupported"


def test_a_column_that_is_given_for_some_inputs_only_is_not_a_pass():
    def forgetful(time, event):
        table = reference("kaplan_meier", {"time": time, "event": event})
        return {name: cells for name, cells in table.items() if name != "upper" or len(time) < 3}

    result = results(run(forgetful))[f"{PLAIN}/limits"]
    assert result["verdict"] == "unsupported"
    assert result["message"].endswith("does not always give upper")


def test_declining_some_inputs_is_not_a_pass_on_all():
    def picky(time, event):
        if len(set(time)) < len(time):
            raise NotImplementedError("no ties")
        return product_limit(time, event)

    result = results(run(picky, only=(PLAIN, "edge/one-subject")))[f"{PLAIN}/estimate"]
    assert result["verdict"] == "unsupported"
    assert result["message"] == "only 14 of 33 inputs were checked: no ties"


def test_rejecting_only_what_is_invalid_checks_nothing():
    def idle(time, event):
        raise ValueError if None in time else NotImplementedError

    with pytest.raises(kmcheck.KmcheckError, match="nothing was checked"):
        run(idle, only=(PLAIN, "invalid/time-missing"))


@pytest.mark.parametrize(("error", "verdict"), [(ValueError, "fail"), (KeyError, "error")])
def test_valid_input_must_be_answered(error, verdict):
    def fussy(time, event):
        if not any(event):
            raise error("no events")
        return product_limit(time, event)

    record = run(fussy)
    assert verdicts(record)[f"{PLAIN}/estimate"] == verdict
    [finding] = record["implementations"][0]["findings"]
    assert finding["data"] == {"time": [1], "event": [0]}


def test_refusing_what_is_not_identified_is_allowed():
    def careful(time, event, entry=None):
        if entry and any(one == other for one, other in zip(entry, time, strict=True)):
            raise ValueError("entry must be before exit")
        return reference("kaplan_meier", {"time": time, "event": event})

    found = results(run(careful, only=(PLAIN, "exhaustive/kaplan_meier/entry-at-exit")))
    result = found["exhaustive/kaplan_meier/entry-at-exit/estimate"]
    assert (result["ok"], result["verdict"]) == (True, "unsupported")
    assert result["message"] == "it refuses these inputs, as the specification allows"


def test_invalid_input_with_an_answer_is_a_warning_that_fails_a_strict_run():
    only = (PLAIN, "invalid/time-negative")
    assert verdicts(run(product_limit, only))["invalid/time-negative/kaplan_meier"] == "warning"
    assert run(product_limit, only)["ok"]
    assert not run(product_limit, only, strict=True)["ok"]


def test_an_error_counts_even_if_no_check_sees_it_again():
    calls = []

    def once_wrong(time, event, ci="log-log"):
        calls.append(ci)
        if len(calls) == 1:
            raise KeyError("not warmed up")
        return product_limit(time, event)

    assert verdicts(run(once_wrong))["protocol/kaplan_meier"] == "error"


def test_an_origin_row_may_stand_beside_an_event_at_zero():
    def with_origin(time, event):
        table = product_limit(time, event)
        return {"time": [0, *table["time"]], "survival": [1, *table["survival"]]}

    assert run(with_origin, only="exhaustive/kaplan_meier/time-zero")["ok"]


def test_two_different_rows_for_one_time_fail():
    def doubled(time, event):
        table = product_limit(time, event)
        return {
            "time": table["time"] * 2,
            "survival": table["survival"] + [0.123] * len(table["time"]),
        }

    assert "two different rows" in results(run(doubled))[f"{PLAIN}/estimate"]["message"]


def test_a_step_between_the_data_times_fails():
    def dipping(time, event):
        table = product_limit(time, event)
        return {"time": [*table["time"], max(time) + 0.5], "survival": [*table["survival"], 0]}

    assert "survival at time 1.5: got 0" in results(run(dipping))[f"{PLAIN}/estimate"]["message"]


def left_quantiles(time, event):
    return reference("quantiles", {"time": time, "event": event}, {"quantile_plateau": "left"})


def test_a_convention_is_inferred_and_fails_a_strict_run_until_declared():
    only = "random/quantiles/plateaus"
    record = run(as_quantiles(left_quantiles), only)
    [entry] = record["implementations"]
    assert entry["conventions"]["quantile_plateau"] == "left"
    assert entry["conventions"]["reverse_ties"] == "not exercised"
    assert results(record)[f"{only}/estimate"]["conventions"] == ["quantile_plateau"]
    assert record["ok"]
    assert not run(as_quantiles(left_quantiles), only, strict=True)["ok"]
    for choice, ok in (("left", True), ("right", False)):
        declared = {"quantile_plateau": choice}
        assert (
            run(as_quantiles(left_quantiles), only, strict=True, conventions=declared)["ok"] is ok
        )


def as_quantiles(function):
    def quantiles(time, event):
        return function(time, event)

    return quantiles


def test_one_profile_must_explain_every_answer():
    def wavering(time, event):
        choice = {"quantile_plateau": "right" if len(time) == 6 else "left"}
        return reference("quantiles", {"time": time, "event": event}, choice)

    [entry] = run(as_quantiles(wavering), "random/quantiles/plateaus")["implementations"]
    [finding] = entry["findings"]
    assert (finding["rows"], entry["conventions"]["quantile_plateau"]) == (6, "left")
    assert "float noise at a plateau" in finding["cause"]


def test_without_a_ci_parameter_it_is_judged_under_its_own_transform():
    def logarithmic(time, event):
        return reference("kaplan_meier", {"time": time, "event": event}, ci="log")

    record = run(logarithmic)
    assert record["implementations"][0]["conventions"]["kaplan_meier.ci"] == "log"
    assert verdicts(record)[f"{PLAIN}/limits"] == "convention"
    assert verdicts(record)[f"{PLAIN}/ci=logit/limits"] == "unsupported"


def test_a_convention_never_overrides_an_option_that_was_asked_for():
    def deaf(time, event, ci: Literal["plain"] = "plain"):
        return reference("kaplan_meier", {"time": time, "event": event}, ci="log")

    [finding] = run(deaf)["implementations"][0]["findings"]
    assert finding["cause"] == "the wrong transform: it gives the answer for ci=log"


def test_a_cause_that_fits_only_by_chance_is_not_named():
    def odd(time, event):
        table = product_limit(time, event)
        return table | {
            "survival": [1 - (1 - value) * (len(time) - 1) / 7 for value in table["survival"]]
        }

    assert [one["cause"] for one in run(odd)["implementations"][0]["findings"]] == [None]


def causes(function, only):
    return [one["cause"] for one in run(function, only)["implementations"][0]["findings"]]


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


def test_a_further_row_may_lie_however_near_an_event():
    def with_rows_just_before(time, event):
        table = product_limit(time, event)
        return {
            "time": [*table["time"], *(one * (1 - 1e-14) for one in table["time"])],
            "survival": [*table["survival"], *[1, *table["survival"]][:-1]],
        }

    assert verdicts(run(with_rows_just_before))[f"{PLAIN}/estimate"] == "pass"


def on_one_case(folder, function, data):
    checks = [{"estimator": function.__name__}]
    case = {"format": 1, "title": "One", "source": "Made up", "data": data, "checks": checks}
    (folder / "one.yaml").write_text(json.dumps(case))
    return kmcheck.run_checks(function, cases=folder / "one.yaml")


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


def test_a_result_beyond_floats_is_not_checked(tmp_path):
    def kaplan_meier(time, event, weight):
        return product_limit(time, event)

    data = {"time": [1, 2], "event": [1, 1], "weight": [1e308, 1e308]}
    with pytest.raises(kmcheck.KmcheckError, match="nothing was checked"):
        on_one_case(tmp_path, kaplan_meier, data)


def test_a_failure_of_many_thousand_rows_is_shrunk():
    def overwhelmed(time, event):
        return product_limit(time, event if len(time) < 900 else [0] * len(time))

    record = run(overwhelmed, only="edge/sixty-thousand-rows")
    assert record["implementations"][0]["findings"][0]["rows"] < 2000


def test_a_large_failure_is_shrunk():
    def forgetful(time, event):
        return product_limit(time[:40], event[:40])

    [finding] = run(forgetful, only="random/kaplan_meier/many-rows")["implementations"][0][
        "findings"
    ]
    assert finding["rows"] == 41


def test_state_kept_between_calls_breaks_an_invariant():
    seen = set()

    def caching(time, event):
        key = repr((time, event))
        table = product_limit(time, event)
        if key in seen:
            table["survival"] = [value / 2 for value in table["survival"]]
        seen.add(key)
        return table

    name = "invariant/kaplan_meier/same-answer-twice/plain"
    assert verdicts(run(caching, only=name)) == {name: "fail"}


def test_an_invariant_that_nothing_exercised_is_not_a_pass():
    def nelson_aalen(time, event):
        return reference("nelson_aalen", {"time": time, "event": event})

    name = "invariant/nelson_aalen/variances-in-order/plain"
    result = results(run(nelson_aalen, only=(name, "exhaustive/nelson_aalen/plain")))[name]
    assert (result["verdict"], result["message"]) == (
        "unsupported",
        "no example met its precondition",
    )


def test_the_seed_decides_the_inputs():
    def sent(seed):
        inputs = []

        def recording(time, event):
            inputs.append((time, event))
            return product_limit(time, event)

        run(
            recording,
            only=("random/kaplan_meier/plain", "invariant/kaplan_meier/row-order"),
            seed=seed,
        )
        return json.dumps(inputs)

    assert sent(1) == sent(1) != sent(2)


def test_a_named_fault_does_not_swallow_an_unknown_one():
    def twice_wrong(time, event):
        kept = [row for row, one in enumerate(time) if one or len(time) == 1]
        table = product_limit([time[row] for row in kept], [event[row] for row in kept])
        skew = 0.9 if len(time) == 3 else 1
        return table | {"survival": [value * skew for value in table["survival"]]}

    only = ("edge/time-zero", "exhaustive/kaplan_meier/plain")
    [entry] = run(twice_wrong, only)["implementations"]
    [plain] = [one for one in entry["results"] if one["id"] == f"{PLAIN}/estimate"]
    causes = {finding["id"]: finding["cause"] for finding in entry["findings"]}
    assert [causes[name] for name in plain["findings"]] == [None]
