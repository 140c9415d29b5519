"""Rows selected by --where."""

import hashlib

import pytest

from kmcheck.model.errors import KmcheckError
from kmcheck.reading.data import Tally
from support.adam_rows import ADAM, AS_ADAM


def test_a_filter_and_what_it_left_out(files):
    data = files.read(ADAM, where="paramcd=os", group="arm", **AS_ADAM)
    assert data.tallies == {"1": Tally(2, 1, {1: 1}), "2": Tally(1, 0, {1: 1})}
    assert (data.rows, data.filtered) == (3, 2)
    assert data.checksum == hashlib.sha256(ADAM.encode()).hexdigest()
    assert files.rows(where=["PARAMCD!=PFS", "ARM=1"], **AS_ADAM) == [(9, 0, "a"), (5, 1, "c")]
    either = files.read(where=["PARAMCD=OS", "USUBJID=a", "USUBJID=b", "USUBJID=z"], **AS_ADAM)
    assert (either.rows, either.notes[0]) == (2, "no row has USUBJID=z")
    assert "PARAMCD holds OS, PFS" in files.refusal(where="PARAMCD=TTP", **AS_ADAM)


AGES = """time,event,AGE,ADT,AGEGR,Age>65
1,1,9,2020-01-31,<65,no
2,1,64.5,2020-02-01T23:59,<65,no
3,1,65,2020-02-02,>=65,no
4,1,100,02MAR2020,>=65,yes
5,1,NA,,,
"""


@pytest.mark.parametrize(
    ("where", "times"),
    [
        (["AGE>=65"], [3, 4]),
        (["age ≥ 65"], [3, 4]),
        (["AGE>65"], [4]),
        (["AGE<65"], [1, 2]),
        (["AGE<=64.5"], [1, 2]),
        (["AGE>9", "AGE<1e2"], [2, 3]),
        (["AGE>=65", "AGE!=100"], [3]),
        (["ADT<=2020-02-01"], [1, 2]),
        (["ADT>2020-02-01"], [3, 4]),
        (["AGEGR=>=65"], [3, 4]),
        (["AGEGR=<65"], [1, 2]),
        (["Age>65=yes"], [4]),
    ],
)
def test_comparisons_are_by_size_and_a_sign_in_a_name_or_value_stays_text(files, where, times):
    data = files.read(AGES, where=where)
    assert (data.table["time"], data.filtered) == (times, 5 - len(times))


def test_rows_that_a_comparison_loses_for_a_missing_value_are_counted(files):
    data = files.read(AGES + "5,1,NA,,,\n", where="AGE<200")
    assert data.notes == ("--where left out 2 rows in which AGE is missing",)


def test_a_comparison_follows_the_files_decimal_mark(files):
    assert files.read("time;event;x\n1;1;1,250\n2;1;2,5\n", where="x<2").table["time"] == [1]


def test_text_is_refused_unless_its_row_is_left_out_anyway(files):
    text = "time,event,kind,x\n1,1,a,3\n2,1,b,high\n"
    assert files.refusal(text, where="x>1").startswith("line 3, column x: --where cannot compare")
    assert files.read(where=["x>1", "kind=a"]).table["time"] == [1]


@pytest.mark.parametrize(
    ("where", "message"),
    [
        ("AGE>100", "no row passes --where; AGE runs from 9 to 100"),
        ("ADT<2020-01-01", "ADT runs from 2020-01-31 to 2020-03-02"),
        ("ADT>5", "cannot compare it with 5"),
        ("AGE>2020-01-01", "'9' is not a whole, valid date"),
        ("ADT>2020-02-30", "2020-02-30 is not a valid date"),
        ("AGE>=old", "a comparison with one number or date"),
        ("18<=AGE<65", "a comparison with one number or date"),
        ("AGE", "in quotes"),  # What a shell leaves of AGE>=65.
    ],
)
def test_a_comparison_that_cannot_be_made(files, where, message):
    with pytest.raises(KmcheckError, match=message):
        files.read(AGES, where=where)
