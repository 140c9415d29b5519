"""Warnings about a file that was read."""

import pytest

from support.awkward_files import said, survival, table


def test_a_column_of_counts():
    assert "WARNING: column n_events is not used" in said("count_column.csv")
    assert survival("count_column.csv --weight n_events", 300) == ["9/14"]  # 13/14 × 9/13


def test_what_might_be_a_misunderstanding_is_noted(files):
    data = files.read("time,CNSR,weight,censored\n1,1,70,0\n", event="cnsr")
    assert data.table == {"time": [1], "event": [1]}
    assert data.warnings == ("1 in CNSR is read as an event; if censored, use --censor",)
    assert data.notes == (
        "column weight is not used; if it holds case weights, not body weights, "
        "name it with --weight",
        "column censored looks like a status, but only CNSR is used",
    )


@pytest.mark.parametrize("header", ["ptime,pstat,futime,death", "death,futime,pstat,ptime"])
def test_the_time_of_one_endpoint_with_the_status_of_another(files, header):
    rows = {"ptime": "4 9 12", "pstat": "1 0 0", "futime": "7 9 12", "death": "1 1 0"}
    columns = [[name, *rows[name].split()] for name in header.split(",")]
    text = "\n".join(map(",".join, zip(*columns, strict=True)))
    [warning] = files.read(text, time="ptime", event="death").warnings
    assert "ptime goes with pstat, and death with futime" in warning
    assert files.read(text, time="futime", event="death").warnings == ()


def test_a_row_number_is_not_offered_as_a_weight():
    # S(44) = 6/10 × 4/5 is the first below one half.
    command = "row_number_sign.csv --time jours --event deces"
    assert "--weight" not in said(command)
    assert table(f"{command} --estimator quantiles --p 0.5")["time"] == [44]


@pytest.mark.parametrize(
    ("name", "values", "is_offered"),
    [
        ("n", [4, 2, 6, 1, 3, 5], False),
        ("nr", [101, 102, 104, 105, 106, 107], False),
        ("n", [3, -1, 2, 2, 8, 1], False),
        ("age_at_entry", [61, 48, 55, 70, 66, 59], False),
        ("n", [1, 2, 2, 3, 5, 1], True),
        ("n", [1, 3, 9, 20, 14, 2], True),
        ("age_at_entry", [1, 2, 2, 3, 5, 1], True),
    ],
)
def test_no_flag_is_offered_that_the_columns_values_contradict(files, name, values, is_offered):
    rows = "".join(f"{10 + row},1,{value}\n" for row, value in enumerate(values))
    assert bool(files.read(f"time,event,{name}\n{rows}").warnings) == is_offered


def test_without_a_status_no_other_column_is_taken_for_one(files):
    assert files.read("time,alive_cells\n1,7\n2,9\n", all_events=True).warnings == ()


def test_counts_that_always_add_up_to_one_number_may_be_a_census(files):
    [warning] = files.read("time,events,censored\n1,0,9\n2,2,7\n3,3,6\n4,8,1\n").warnings
    assert "name the column with --alive" in warning


def test_an_entry_on_another_scale_than_the_time_is_noted(files):
    [note] = files.read("time,event,ageentry\n4,1,61\n9,0,70\n").notes
    assert note.endswith("it would need a --time on its own scale")
