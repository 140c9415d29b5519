"""The value labels of Stata and SPSS files."""

import pandas
import pyreadstat

from support.awkward_files import said, table


def test_two_codes_under_one_label_are_kept_apart():
    assert set(table("duplab.sav --group g")["group"]) == {"Dose (1)", "Dose (2)", "Placebo"}


def test_a_code_that_is_the_label_of_another():
    assert "write '3 (2)' for the one or '2 (1)' for the other" in said("numlab.dta --where g=2", 2)
    assert table("numlab.dta --where 'g=3 (2)'")["time"] == [3, 4]
    assert table("numlab.dta --where 'g=2 (1)'")["time"] == [1, 2]


def test_value_labels_name_groups_and_codes(files):
    frame = pandas.DataFrame({"time": [1, 2, 3], "status": [1, 2, None], "arm": [1, 2, 1]})
    labels = {"status": {1: "Alive", 2: "Dead"}, "arm": {1: "Old", 2: "New"}}
    pyreadstat.write_sav(frame, files.path, variable_value_labels=labels)
    assert "holds 1 (Alive) in 1 row, 2 (Dead) in 1 row" in files.refusal(event="status")
    data = files.read(event="status", event_value="dead", group="arm", drop_invalid=True)
    assert data.table == {"time": [1, 2], "event": [0, 1], "group": ["Old", "New"]}
    assert data.dropped == {"missing, first at row 3, column status": 1}
