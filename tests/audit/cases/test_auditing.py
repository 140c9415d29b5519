"""Expected values are worked from the rules, in the comments."""

import pytest

from kmcheck.audit.cases.auditing import audit_case
from kmcheck.model.errors import InputError
from kmcheck.reading.cases import read_case
from support.case_files import FOUR_SUBJECTS, one_check, written

THIRDS = "data: {time: [1, 2, 3], event: [1, 1, 1]}\n"  # S is 2/3, 1/3 and 0.
GROUPS = "data: {time: [1, 2, 3, 1, 4], event: [1, 1, 1, 0, 1], group: [1, 1, 1, B, B]}\n"


@pytest.fixture
def audit(tmp_path):
    def cells(rows, columns="time, survival", data=THIRDS, estimator="kaplan_meier"):
        check = f"estimator: {estimator}, columns: [{columns}], rows: [{rows}]"
        (table,) = audit_case(read_case(written(tmp_path, one_check(check, data))))
        return table.cells

    return cells


@pytest.mark.parametrize(
    ("cell", "verdict", "reason"),
    [
        ("0.667", "reproduced", ""),
        ("2/3", "reproduced", ""),
        ("66.7%", "reproduced", ""),
        ("0.666", "rounding", "cut off"),
        ("{printed: 0.666, rounding: cut off}", "rounding", "cut off"),
        ("{printed: 0.665, rounding: cut off}", "mismatch", "off by 1.7 in the last digit"),
        ("0.668", "mismatch", "off by 1.3 in the last digit"),
        ("0.467", "mismatch", "before the last two digits"),
        ("666666666666666667/1000000000000000000", "mismatch", "not the exact value"),
        ("NA", "mismatch", "is defined"),
        ("{printed: 0.676, erratum: 0.667, why: swapped}", "erratum", "should be 0.667: swapped"),
        ("{printed: 0.676, erratum: 0.666, why: x}", "mismatch", "0.666 does not reproduce"),
        ("{printed: 0.667, erratum: 2/3, why: x}", "mismatch", "the printed value reproduces"),
        ("{printed: 0.676, erratum: 1, why: x}", "mismatch", "less precise"),
    ],
)
def test_verdicts(audit, cell, verdict, reason):
    (audited,) = audit(f"[1.5, {cell}]")
    assert (audited.row, audited.column, audited.fraction) == ("time 1.5", "survival", "2/3")
    assert (audited.verdict, audited.exact) == (verdict, 2 / 3)
    assert reason in audited.reason


@pytest.mark.parametrize(
    ("first", "printed", "formula", "verdict", "reason"),
    [
        ("0.67", "0.335", "S / 2", "rounding", "S / 2 with S = 0.67"),
        ("0.666", "0.3330", "S / 2", "rounding", "S = 0.666"),
        ("0.67", "0.333", "S / 2", "reproduced", ""),
        ("0.67", "0.337", "S / 2", "mismatch", "from the printed inputs it gives 0.335"),
        ("0.67", "0.337", "S / 2 + 0.002", "mismatch", "from exact inputs"),
        ("0.67", "0.337", "1 / (S - S)", "mismatch", "from exact inputs it gives NA"),
        ("0.68", "0.340", "S / 2", "mismatch", "input S is neither"),
        ("0.68, erratum: 0.67, why: x", "0.340", "S / 2", "mismatch", "input S is neither"),
        ("0.66667", "0.3337", "1/3 + 100 * (S - 2/3)", "mismatch", "too large"),
        ("0.7", "0.350", "S / 2", "mismatch", "too large"),
        ("1", "0.500", "S / 2", "mismatch", "input S is neither"),  # A bare 1 is not 2/3.
    ],
)
def test_carried_rounding_is_computed(audit, first, printed, formula, verdict, reason):
    rows = f"[2, {{printed: {printed}, rounding: '{formula}'}}], [1, {{name: S, printed: {first}}}]"
    audited = audit(rows)[0]
    assert audited.verdict == verdict
    assert reason in audited.reason


def test_a_chain_of_formulas_cannot_compound_its_gains(audit):
    # Each step magnifies the error fourfold, which alone is allowed.
    cells = audit(
        "[1, {printed: 0.6667, name: A}], "
        "[1, {printed: 0.66680, name: B, rounding: '2/3 + 4 * (A - 2/3)'}], "
        "[1, {printed: 0.66720, rounding: '2/3 + 4 * (B - 2/3)'}]"
    )
    assert [cell.verdict for cell in cells] == ["reproduced", "rounding", "mismatch"]


def test_a_number_for_an_undefined_value_or_a_missing_row_is_a_mismatch(audit):
    cells = audit("[3, NA], [3, 0]", "time, se")
    assert [cell.verdict for cell in cells] == ["reproduced", "mismatch"]
    (cell,) = audit("[2, 1, NA]", "cause, time, incidence", estimator="aalen_johansen")
    assert (cell.verdict, cell.reason) == ("mismatch", "the reference's table has no such row")


def test_a_key_may_be_left_out_only_where_it_makes_no_difference(audit):
    assert audit("[0.5, 1/1]", data=GROUPS)[0].verdict == "reproduced"
    with pytest.raises(InputError, match=r"line 4, column \d+: survival differs.*give its group"):
        audit("[1, 2/3]", data=GROUPS)


def test_derived_columns_follow_each_groups_own_times(audit):
    rows = "[1, 1, 1/1, 2/1], [1, 3, 2/1, 0/1], [B, 2, 0/1, 1/1], [B, 4, 1/1, 0/1]"
    cells = audit(rows, "group, time, events_since, survivors", GROUPS)
    assert [cell.verdict for cell in cells] == ["reproduced"] * 8


def test_subjects_without_ids_are_numbered_and_the_tail_has_no_time(audit):
    # The last subject is censored, so all their mass is in the tail.
    data = "data: {time: [1, 2], event: [1, 0]}\n"
    cells = audit("[1, 1, 1/1], [2, NA, 1/1]", "id, time, mass", data, "imputations")
    assert [cell.verdict for cell in cells] == ["reproduced"] * 2


def test_nothing_passes_without_data_or_numbers(audit, tmp_path):
    assert [cell.verdict for cell in audit("[1, 0.5]", data="")] == ["unchecked"]
    (table,) = audit_case(read_case(written(tmp_path, one_check("estimator: kaplan_meier"))))
    assert not table.cells
    assert "no numbers to audit" in table.notes[0]


def test_an_estimator_that_is_undefined_on_the_data_is_refused(audit):
    with pytest.raises(InputError, match=r"line 4, column 5: log_rank: .*GR-1"):
        audit("[1]", "chi2", estimator="log_rank")


@pytest.mark.parametrize(
    ("data", "verdict"),
    [("data: {time: [-1], event: [1]}\n", "reproduced"), (FOUR_SUBJECTS, "mismatch")],
)
def test_an_invalid_check_holds_only_if_the_reference_rejects(tmp_path, data, verdict):
    path = written(tmp_path, one_check("estimator: kaplan_meier, invalid: true", data))
    (table,) = audit_case(read_case(path))
    assert [cell.verdict for cell in table.cells] == [verdict]


def test_conditional_survival(audit):
    columns = "time, given, conditional_survival"
    cells = audit("[2, 1, 1/2], [2, 1, 1/3], [3, 3, NA]", columns)
    assert [cell.verdict for cell in cells] == ["reproduced", "mismatch", "reproduced"]
    for row, cause in (("[2, ~, 1/2]", "a time and a given"), ("[1, 2, 1/2]", "after time")):
        with pytest.raises(InputError, match=cause):
            audit(row, columns)
