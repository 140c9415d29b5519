"""A whole file in memory, from which an audit selects rows."""

import pickle
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pandas
import pyreadstat
import pytest

from kmcheck.model.errors import InputError
from kmcheck.reading.data import DataChoices, load_data_file

ADTTE = """Study 1
USUBJID,PARAMCD,PARAM,ARM,AGE,ADT,AVAL,CNSR
1,OS,Overall Survival,Drug,65.5,25/02/2020,5,0
1,PFS,Progression,Drug,65.5,01/02/2020,2,0

2,OS,Overall Survival,DRUG,NA,,7,1
3,OS,Overall Survival,Placebo,50,03/03/2020,5,0
"""


def test_every_column_is_there_though_the_file_has_several_endpoints(files):
    data = load_data_file(files.write(ADTTE))
    assert [endpoint[1:] for endpoint in data.endpoints()] == [
        ("OS", "Overall Survival"),
        ("PFS", "Progression"),
    ]
    assert data.column("arm").texts == ["Drug", "Drug", "Drug", "Placebo"]
    assert data.column("AGE").numbers == [Decimal("65.5"), Decimal("65.5"), None, 50]
    assert data.column("ADT").days[1:3] == [date(2020, 2, 1).toordinal(), None]
    assert (data.column("ARM").numbers, data.column("AGE").days, data.column("SEX")) == (None,) * 3


def test_chosen_rows_are_read_as_the_same_where_would_read_them(files):
    data = pickle.loads(pickle.dumps(load_data_file(files.write(ADTTE))))
    rows = data.rows_where("PARAMCD=OS", "AGE>=50")
    chosen = data.read(rows, replace(data.choices, group="ARM", keep_rows=True))
    direct = files.read(where=["PARAMCD=OS", "AGE>=50"], group="ARM", keep_rows=True)
    assert (chosen.table, chosen.filtered, chosen.checksum) == (direct.table, 2, direct.checksum)
    assert data.rows_of(chosen) == rows == [0, 3]


def test_where_holds_for_all_that_follows(files):
    data = load_data_file(files.write(ADTTE), DataChoices(where=("PARAMCD=OS",)))
    assert (data.size, data.read().filtered, data.column("PARAM").levels) == (
        3,
        1,
        ["Overall Survival"],
    )


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda path: load_data_file(path).read(), "holds 2 endpoints"),
        (lambda path: load_data_file(path).read([]), "no subjects"),
        (lambda path: load_data_file(path).rows_where("SEX=F"), "there is no column SEX"),
        (lambda path: load_data_file(path, DataChoices(where=("AGE>70",))), "from 50 to 65.5"),
    ],
)
def test_refusals_name_the_file(files, attempt, message):
    with pytest.raises(InputError, match=f"data.csv: .*{message}"):
        attempt(files.write(ADTTE))


def test_the_labels_of_variables_and_of_values(files):
    frame, sexes = pandas.DataFrame({"sex": [1, 2], "x": [3, 4]}), {"sex": {1: "Male", 2: "Female"}}
    pyreadstat.write_dta(
        frame, files.path, column_labels=["Sex at birth", None], variable_value_labels=sexes
    )
    sex, other = load_data_file(files.path).columns
    assert (sex.label, sex.texts, sex.numbers, other.label) == (
        "Sex at birth",
        ["Male", "Female"],
        [1, 2],
        "",
    )
