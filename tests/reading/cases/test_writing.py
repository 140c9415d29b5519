from dataclasses import replace
from fractions import Fraction

import yaml
from hypothesis import example, given, settings
from hypothesis import strategies as st

from kmcheck.model.case import Case, CaseCell, CaseRow, Check
from kmcheck.model.table import to_json
from kmcheck.reading.cases import case_text, read_case, shipped_cases
from kmcheck.reading.cases.case import build_case
from kmcheck.reading.nodes import parse_nodes
from support.case_files import written
from support.sampling import sampled


def read_back(case):
    return build_case(parse_nodes(case_text(case).encode(), case.file), case.id)


@sampled(4)
def test_every_shipped_case_reads_back_the_same(every):
    for case in shipped_cases()[::every]:
        again = read_back(case)
        assert repr(again.data) == repr(case.data)  # By text, since NaN is not equal to itself.
        assert replace(again, data={}, checks=()) == replace(case, data={}, checks=())
        assert [replace(check, options=to_json(check.options)) for check in again.checks] == [
            replace(check, options=to_json(check.options)) for check in case.checks
        ]


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(st.text(min_size=1) | st.text("a :#,[]{}'\"\\\n\t&*!|>-~%\x85\u2028\ufeff", min_size=1))
@example("NA")
@example("null")
@example("~")
@example("NO")
@example("x\nchecks: []")
def test_hostile_text_stays_text(text):
    row = CaseRow({"time": 1, "group": text}, {"survival": CaseCell("1", erratum="0", why=text)})
    check = Check(text, "kaplan_meier", rows=(row,), source=text, note=text)
    data = {"time": [1], "event": [1], "group": [text]}
    case = Case("x", "x.yaml", text, text, data, (check,), recorded_from=text, note=text)
    assert read_back(case) == case
    assert yaml.safe_load(case_text(case))["data"]["group"] == [text]


def test_numbers_keep_all_their_digits(tmp_path):
    times = [0.1 + 0.2, 5e-324, 1e300, Fraction(1, 3), *range(30)]
    check = Check("a", "kaplan_meier", options={"level": 0.1 + 0.7, "at": [1e-7]})
    case = Case("x", "x.yaml", "x", "", {"time": times, "event": [True] * 34}, (check,))
    again = read_case(written(tmp_path, case_text(case)))
    assert list(map(float, again.data["time"])) == list(map(float, times))
    assert again.data["time"][3] == Fraction(1, 3)
    assert to_json(again.checks[0].options) == check.options


def test_totals_read_back():
    checks = (Check("a", "kaplan_meier"),)
    case = Case("x", "x.yaml", "x", "", {}, checks, subjects={"1": 5, "B": 6}, events={None: 0})
    assert read_back(case) == case
