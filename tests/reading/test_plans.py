"""A study's plan, as people write and save it."""

from pathlib import Path

import pytest

from kmcheck import KmcheckError
from kmcheck.reading.plans import plan_text, read_plan

PLAN = """format: 1
data: ..\\adam\\adtte.xpt
event-value: Died
arm: {Drug X: ACTIVE}
outputs:
  - {file: t_pfs.rtf, where: [PARAMCD=PFS, AGE>=65], level: 0.90, accept: {Fine–Gray: by hand}}
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("qc").mkdir()


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
def test_keys_are_flags_and_paths_are_relative_to_the_plan(encoding, newline):
    Path("qc/plan.yaml").write_text(PLAN, encoding=encoding, newline=newline)
    plan = read_plan(Path("qc/plan.yaml"))
    [output] = plan.outputs
    assert plan.flags == {
        "data": "adam/adtte.xpt",
        "event_value": ["Died"],
        "arm": ["Drug X=ACTIVE"],
    }
    assert (output.file, output.accept) == ("qc/t_pfs.rtf", {"Fine–Gray": "by hand"})
    assert output.flags == {"where": ["PARAMCD=PFS", "AGE>=65"], "level": "0.90"}


def test_a_plan_that_is_written_elsewhere_names_the_same_files():
    Path("qc/plan.yaml").write_text(PLAN, encoding="utf-8")
    plan, moved = read_plan(Path("qc/plan.yaml")), Path("plan.yaml")
    moved.write_text(plan_text(plan, moved), encoding="utf-8")
    again = read_plan(moved)
    assert again.flags == plan.flags
    assert [(output.file, output.flags, output.accept) for output in again.outputs] == [
        (output.file, output.flags, output.accept) for output in plan.outputs
    ]


def test_a_later_format_is_refused():
    Path("plan.yaml").write_text("format: 2\noutputs: []\n")
    with pytest.raises(KmcheckError, match="line 1, column 9: a plan starts with `format: 1`"):
        read_plan(Path("plan.yaml"))
