from decimal import Decimal
from fractions import Fraction

import pytest

from kmcheck.model.errors import InputError
from kmcheck.reading.cases import read_case, read_cases
from support.case_files import FOUR_SUBJECTS, one_check, written

PLAIN = "estimator: kaplan_meier"


def test_cells_stay_text_and_keys_are_exact(tmp_path):
    rows = "columns: [time, survival, se], rows: [[0.1, 0.500, ~], [1/3, '~', '41.1%']]"
    text = one_check(f"{PLAIN}, {rows}")
    (check,) = read_case(written(tmp_path, text)).checks
    assert [row.key for row in check.rows] == [{"time": Decimal("0.1")}, {"time": Fraction(1, 3)}]
    assert [{name: cell.text for name, cell in row.cells.items()} for row in check.rows] == [
        {"survival": "0.500"},
        {"se": "41.1%"},
    ]
    column = text.splitlines()[3].index("0.500") + 1
    assert check.rows[0].cells["survival"].place == f"line 4, column {column}"


def test_labels_are_text_and_repeat_is_expanded(tmp_path):
    data = (
        "data: {columns: [time, event, group, repeat], "
        "rows: [[1, 1, NO, 2], [2, 0, 01, 1], [3, 1, 'NA', 1]]}\n"
    )
    assert read_case(written(tmp_path, one_check(PLAIN, data))).data == {
        "time": [1, 1, 2, 3],
        "event": [1, 1, 0, 1],
        "group": ["NO", "NO", "01", "NA"],
    }


def test_na_and_null_are_open_ends(tmp_path):
    data = "data: {left: [NA, 1], right: [2, null]}\n"
    case = read_case(written(tmp_path, one_check("estimator: turnbull", data)))
    assert case.data == {"left": [None, 1], "right": [2, None]}


def test_invalid_checks_may_hold_what_the_specification_forbids(tmp_path):
    data = "data: {time: [-1, NA, inf], event: [1, 7, 1]}\n"
    check = f"{PLAIN}, invalid: true, options: {{level: 95}}"
    case = read_case(written(tmp_path, one_check(check, data)))
    assert case.data["time"] == [-1, None, float("inf")]
    assert case.checks[0].options == {"level": 95}


def test_default_names_and_options_asked_by_rows(tmp_path):
    quantile = "{estimator: quantiles, columns: [p, time], rows: [[0.1, 1]]}"
    text = f"format: 1\n{FOUR_SUBJECTS}checks: [{{{PLAIN}}}, {quantile}, {{{PLAIN}}}]"
    case = read_case(written(tmp_path, text))
    assert [check.name for check in case.checks] == ["kaplan_meier", "quantiles", "kaplan_meier-2"]
    assert case.checks[1].options == {"p": [Decimal("0.1")]}
    assert (case.id, case.title) == ("case", "case")


def test_a_transform_overrides_the_bare_convention(tmp_path):
    given = "conventions: {limits_at_one.log: one, limits_at_one: undefined}"
    (check,) = read_case(written(tmp_path, one_check(f"{PLAIN}, {given}"))).checks
    assert check.conventions["limits_at_one.log"] == "one"
    assert check.conventions["limits_at_one.plain"] == "undefined"


def test_a_case_without_data_may_give_totals(tmp_path):
    case = read_case(written(tmp_path, one_check(PLAIN, "subjects: {A: 50, B: 40}\nevents: 31\n")))
    assert (case.data, case.subjects, case.events) == ({}, {"A": 50, "B": 40}, {None: 31})


def test_a_data_file_is_found_beside_the_case_and_says_what_it_left_out(tmp_path):
    written(tmp_path, "AVAL,CNSR,P\n5,0,OS\n5,0,OS\n7,1,OS\n9,0,PFS\n", "study/trial.csv")
    data = "data: {file: trial.csv, time: AVAL, censor: CNSR, where: [P=OS]}\n"
    case = read_case(written(tmp_path, one_check(PLAIN, data), "study/case.yaml"))
    assert (case.data["time"], case.data["event"]) == ([5, 5, 7], [1, 1, 0])
    assert "Left out 1 row: not selected by where." in case.data_notes


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    text = one_check(PLAIN) + "title: Muñoz\n"
    expected = read_case(path := written(tmp_path, text))
    path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_case(path) == expected


def test_folders_give_each_file_once_under_its_own_id(tmp_path):
    for name in ("a/x.yaml", "a/deep/y.yml", "a/.hidden/z.yaml", "b/x.yaml"):
        written(tmp_path, one_check(PLAIN), name)
    (tmp_path / "a/loop").symlink_to(tmp_path / "a")
    assert [case.id for case in read_cases([tmp_path / "a", tmp_path / "a/x.yaml"])] == [
        "deep/y",
        "x",
    ]
    assert len({case.id for case in read_cases([tmp_path / "a", tmp_path / "b"])}) == 3


def test_an_empty_folder_and_a_missing_file_are_refused(tmp_path):
    with pytest.raises(InputError, match="holds no case file"):
        read_cases([tmp_path])
    with pytest.raises(InputError, match=r"none\.yaml: cannot be read"):
        read_cases([tmp_path / "none.yaml"])
