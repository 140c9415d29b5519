"""A function that changes its arguments is caught, and its test shows that."""

import json
from pathlib import Path

import pytest

import kmcheck
from support.programs import need
from support.running import RIGHT, kmcheck_command, product_limit, run, verdicts
from support.state import passes_its_test

pytestmark = pytest.mark.usefixtures("in_scratch_folder")

CHANGING = """
inner = kaplan_meier
CONTAINERS = {containers}
def kaplan_meier(time, event):
    answer = inner([*time], [*event])
    {change}
    return answer
"""
CHANGES = {
    "sorts a list": ([], "time.sort()", "the caller's time"),
    "scales an array that needed no copy": (
        ["arrays"],
        "import numpy; days = numpy.asarray(time, dtype=float); days *= 7",
        "the caller's time, given as arrays",
    ),
    "only on many rows": ([], "len(time) > 40 and event.reverse()", "the caller's event"),
}


@pytest.mark.parametrize(("containers", "change", "said"), CHANGES.values(), ids=CHANGES)
def test_a_changed_argument_is_one_defect_with_a_test(containers, change, said):
    source = RIGHT + CHANGING.format(containers=containers, change=change)
    result = run(source, "--only", "state", "--only", "documents", "--out", "out")
    assert result.exit_code == 1
    assert "mine has 1 defect" in result.output
    assert "it changes its arguments  (rule RISK-11)" in result.output
    assert f"the call changed {said}\n" in result.output
    assert not passes_its_test(source)
    assert passes_its_test(RIGHT)


def test_a_list_of_options_is_an_argument_too():
    def kaplan_meier(time, event, at=None):
        if at:
            at.sort()
        return product_limit(time, event)

    (finding,) = kmcheck.run_checks(kaplan_meier, only="state")["implementations"][0]["findings"]
    assert finding["message"] == "the call changed the caller's at"


def test_the_javascript_starter_tells_what_a_call_changed():
    need("node")
    kmcheck_command("init", "javascript")
    adapter, ending = Path("kmcheck_adapter.mjs"), "  return table;"
    assert kmcheck.run_checks(cmd=f"node {adapter}", only="state", require="state/kaplan_meier")[
        "ok"
    ]
    adapter.write_text(adapter.read_text().replace(ending, f"data.time.sort();{ending}"))
    result = kmcheck_command("run", "--cmd", f"node {adapter}", "--only", "state")
    assert "the call changed the caller's time" in result.output


def test_released_suites_do_not_look_at_arguments():
    source = RIGHT + CHANGING.format(containers=[], change="time.reverse()")
    assert run(source, "--only", "documents", "--suite", 2).exit_code == 0


def test_a_right_function_passes_both_checks():
    result = run(RIGHT, "--only", "state", "--out", "out")
    assert "mine passes the checks on state, which compare no value." in result.output
    assert verdicts(json.loads(Path("out/report.json").read_text("utf-8"))) == {
        "state/kaplan_meier/arguments": "pass",
        "state/kaplan_meier/earlier-calls": "pass",
    }


def test_a_function_that_refuses_everything_passes_neither():
    result = run("def kaplan_meier(time, event): raise ValueError('no')", "--only", "state")
    assert result.exit_code == 2
    assert "nothing was checked" in result.output


def test_an_array_that_is_changed_only_where_a_row_is_repaired_is_caught():
    def kaplan_meier(time, event, entry=None):
        if hasattr(entry, "dtype") and entry.dtype == float:
            entry[entry == time] = -1
        return product_limit(list(time), list(event))

    kaplan_meier.containers = ["arrays"]
    (finding,) = kmcheck.run_checks(kaplan_meier, only="state")["implementations"][0]["findings"]
    assert finding["message"] == "the call changed the caller's entry, given as arrays"


@pytest.mark.parametrize(("key", "exit_code"), [("round(level, 2)", 1), ("level", 0)])
def test_a_cache_that_rounds_its_key_is_caught(key, exit_code):
    source = f"""{RIGHT}
right, kept = kaplan_meier, {{}}
def kaplan_meier(time, event, level=0.95):
    table = right(time, event)
    return dict(table, lower=[kept.setdefault({key}, level) * own for own in table["survival"]])
"""
    result = run(source, "--only", "state")
    assert result.exit_code == exit_code
    assert ("its answer depends on earlier calls" in result.output) == bool(exit_code)
