"""A snapshot records results, and holds later runs to them.

Expected values are worked by hand on SUBJECTS. In arm a, S is 3/4 from 1 and 3/8 from 3.
"""

import pytest

import kmcheck
from kmcheck.adapters.targets import Target
from kmcheck.reading.cases import read_case
from kmcheck.reading.data import DataChoices, read_data
from kmcheck.run.settings import RunSettings
from kmcheck.run.snapshot import snapshot
from support.case_files import written
from support.running import ROOT, kmcheck_command, product_limit

SUBJECTS = (
    "id,time,event,arm\nAda,1,1,a\nBo,2,0,a\nCy,3,1,a\nDi,4,0,a\nEd,2,1,01\nFe,2,1,01\nGil,5,1,01\n"
)
ARM_A = "time,event\n1,1\n2,0\n3,1\n4,0\n"


def plain(time, event):
    return product_limit(time, event)


def late(time, event):
    return product_limit(time, event, lambda time, t: sum(one > t for one in time))


def recorded(folder, function, text=ARM_A, estimator="kaplan_meier", group=None, **options):
    data = read_data(written(folder, text, "data.csv"), DataChoices(group=group, keep_rows=True))
    target = Target(function.__name__, function=function)
    case, remarks = snapshot(data, [estimator], options, target, RunSettings())
    return written(folder, case), remarks


def verdicts(function, case):
    results = kmcheck.run_checks(function, cases=case)["implementations"][0]["results"]
    return {result["id"].rpartition("/")[2]: result["verdict"] for result in results}


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def exits(case, *more):
    return kmcheck_command("run", case, *more).exit_code, kmcheck_command("audit", case).exit_code


def test_the_reference_passes_run_and_audit_until_a_value_is_edited(tmp_path):
    data, case = written(tmp_path, SUBJECTS, "data.csv"), tmp_path / "case.yaml"
    kmcheck_command("snapshot", data, "--group", "arm", "--id", "id", "--out", case)
    read = read_case(case)
    assert read.recorded_from == "reference"
    assert [check.name for check in read.checks] == ["kaplan_meier", "quantiles", "log_rank"]
    assert list(read.data) == ["time", "event", "group"]
    assert len(read.data["time"]) == 7
    assert "Ada" not in case.read_text()
    assert exits(case) == (0, 0)
    assert kmcheck.run_checks(plain, cases=case)["ok"]
    edit(case, "3/8", "2/5")
    assert exits(case) == (1, 1)


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        (ARM_A, "--at 0.5,3,9 --ci log --convention after_last=carried"),
        (ARM_A, "--unit 3 --estimator nelson_aalen --estimator redistribution"),
        (ARM_A, "--estimator life_table --breaks 0,2,4 --estimator follow_up"),
        (SUBJECTS, "--group arm --estimator restricted_mean --estimator mean_to_last_event"),
        (SUBJECTS, "--id id --estimator imputations --estimator turnbull"),
        ("time,event\n1,1\n2,2\n3,0\n4,1\n", "--estimator aalen_johansen"),
        ("left,right\n,2\n1,3\n2,\n4,4\n5,\n", ""),
        ("start,end,events,censored\n0,1,2,1\n1,2,1,3\n", ""),
        ("time,event,weight,entry\n1,1,0.5,0\n2,0,2,0.5\n3,1,1,1\n", ""),
    ],
)
def test_every_kind_of_table_reads_back(tmp_path, text, flags):
    made = kmcheck_command("snapshot", written(tmp_path, text, "data.csv"), *flags.split())
    assert made.exit_code == 0, made.stderr
    assert exits(written(tmp_path, made.stdout)) == (0, 0)


def test_counted_subjects_need_no_weights(tmp_path):
    data = written(tmp_path, "time,events,censored\n1,2,1\n2,1,0\n", "data.csv")
    case = written(tmp_path, kmcheck_command("snapshot", data).stdout)
    assert sorted(zip(*read_case(case).data.values(), strict=True)) == [
        (1, 0),
        (1, 1),
        (1, 1),
        (2, 1),
    ]
    assert kmcheck.run_checks(plain, cases=case)["ok"]


def test_a_wrong_implementation_is_warned_of_and_then_held_to_its_values(tmp_path):
    case, [warning] = recorded(tmp_path, late)
    assert "survival at time 1: got 0.666667, expected 0.75; likely cause" in warning
    assert read_case(case).recorded_from == "late"
    assert "disagrees with the reference" in read_case(case).checks[0].note
    assert verdicts(late, case) == {"estimate": "pass"}
    assert verdicts(plain, case) == {"estimate": "fail"}


def test_groups_are_asked_in_turn_of_one_that_takes_none(tmp_path):
    case, remarks = recorded(tmp_path, plain, SUBJECTS, group="arm")
    assert not remarks
    assert verdicts(plain, case) == {"estimate": "pass"}
    assert exits(case) == (0, 0)
    edit(case, "0.375", "0.376")
    assert verdicts(plain, case) == {"estimate": "fail"}


def test_a_look_up_that_only_a_convention_explains(tmp_path):
    def carried(time, event, at):
        table = product_limit(time, event)
        steps = [(0, 1), *zip(table["time"], table["survival"], strict=True)]
        return {"time": at, "survival": [[s for t, s in steps if t <= one][-1] for one in at]}

    case, [warning] = recorded(tmp_path, carried, at=[2, 9])
    assert warning.endswith("only by convention: after_last=carried")
    assert verdicts(carried, case) == {"estimate": "pass"}
    assert exits(case) == (1, 0)  # The reference has no value at 9.


def test_an_empty_table_stays_empty(tmp_path):
    case, _ = recorded(tmp_path, plain, "time,event\n1,0\n2,0\n")
    assert verdicts(plain, case)["estimate"] == "pass"
    assert (
        verdicts(lambda time, event: {"time": [1], "survival": [0.5]}, case)["estimate"] == "fail"
    )


def test_every_recorded_count_is_held_and_a_lost_column_fails(tmp_path):
    def counting(time, event):
        return {**product_limit(time, event), "at_risk": [4, 2]}

    case, _ = recorded(tmp_path, counting)
    assert verdicts(counting, case) == {"estimate": "pass", "counts": "pass"}
    assert verdicts(plain, case) == {"estimate": "pass", "counts": "fail"}
    edit(case, "4/1", "5/1")
    assert verdicts(counting, case)["counts"] == "fail"


def test_limits_of_one_that_takes_no_ci(tmp_path):
    def logged(time, event):
        table = kmcheck.estimate("kaplan_meier", {"time": time, "event": event}, ci="log")
        return {name: list(map(float, table[name])) for name in ("time", "survival", "lower")}

    case, [warning] = recorded(tmp_path, logged)
    assert warning.endswith("only by convention: kaplan_meier.ci=log")
    assert verdicts(logged, case) == {"estimate": "pass", "limits": "pass"}
    assert exits(case) == (0, 0)


def test_a_median_alone_is_asked_for_as_it_was(tmp_path):
    def quantiles(time, event):
        return {"p": [0.5], "time": [3]}

    case, remarks = recorded(tmp_path, quantiles, estimator="quantiles")
    assert not remarks
    assert verdicts(quantiles, case) == {"estimate": "pass"}


def test_a_file_is_replaced_only_with_force(tmp_path):
    case = written(tmp_path, "mine")
    arguments = ["snapshot", written(tmp_path, ARM_A, "data.csv"), "--out", case]
    assert (kmcheck_command(*arguments).exit_code, case.read_text()) == (2, "mine")
    made = kmcheck_command(*arguments, "--force", "--impl", ROOT / "examples" / "ten_lines.py")
    assert "left out quantiles" in made.stderr
    assert read_case(case).recorded_from == "ten_lines"


@pytest.mark.parametrize(
    ("flags", "told"),
    [
        (["--tau", "3"], "--tau is for restricted_mean"),
        (["--convention", "after_last"], "NAME=VALUE"),
        (["--impl", "a.py", "--cmd", "b"], "one implementation"),
        (["--estimator", "log_rank"], "group"),
        (["--impl", ROOT / "examples" / "ten_lines.py", "--at", "2"], "does not take at"),
    ],
)
def test_refusals(tmp_path, flags, told):
    result = kmcheck_command("snapshot", written(tmp_path, ARM_A, "data.csv"), *flags)
    assert (result.exit_code, result.stdout) == (2, "")
    assert told in result.stderr
