"""Dates as people write them."""

from decimal import Decimal
from fractions import Fraction

import pytest

from support.adam_rows import DATES
from support.awkward_files import said, table


def test_calendar_years_are_not_days():
    command = "years_as_dates.csv --start-date start --end-date end --unit years"
    assert said(command, 2).endswith("add --dates-in years\n")
    assert table(f"{command} --dates-in years")["time"] == [2, 3]


# From 25 February to 3 March of a leap year is 7 days.
@pytest.mark.parametrize(
    "dates",
    [
        "2020-02-25,2020-03-03",
        "2020/2/25,2020/3/3",
        "20200225,20200303",
        "25/02/2020,03/03/2020",
        "2/25/2020,3/3/2020",
        "25.02.2020,3.3.2020",
        "25FEB2020,03MAR2020",
        "25-Feb-20,3-Mar-20",
        '"February 25th, 2020","Mar 3, 2020"',
        "2020-02-25T00:00:00,2020-03-03 00:00",
        "25FEB2020:13:30:00,3/3/2020 1:30 PM",
        "2020-02-25T12:00:00Z,2020-03-03T14:00:00+02:00",
        "43886,43893.0",
    ],
)
def test_times_from_dates(files, dates):
    assert files.rows(f"a,b,event\n{dates},1\n", **DATES) == [(7, 1)]


def test_dates_that_could_be_read_two_ways(files):
    message = files.refusal("a,b,event\n01/02/2020,01/03/2020,1\n", drop_invalid=True, **DATES)
    assert "line 2, column a: '01/02/2020' is 2020-02-01 or 2020-01-02" in message
    assert "--date-order dmy or mdy" in message
    assert files.rows(date_order="dmy", **DATES) == [(29, 1)]
    assert files.rows(date_order="mdy", **DATES) == [(1, 1)]


def test_one_date_settles_the_order_of_all(files):
    text = "a,b,event\n01/02/2020,01/03/2020,1\n01/02/2020,13/02/2020,0\n"
    assert files.rows(text, **DATES) == [(29, 1), (12, 0)]
    assert "not a date in the order mdy" in files.refusal(date_order="mdy", **DATES)


@pytest.mark.parametrize(
    ("dates", "message"),
    [
        ("13/02/2020,02/14/2020", "no one order of day and month fits"),
        ("2020-02-30,2020-03-03", "column a: '2020-02-30' is not a whole, valid date"),
        ("2020-02-01,2020-03", "column b: '2020-03' is not a whole, valid date"),
        ("2020-02-02,2020-02-01", "line 2, column b: the date is before a"),
        ("2020-02-25,43893", "mix dates with plain numbers"),
        ("25/02/20,26/02/20", "--date-order dmy or ymd"),
    ],
)
def test_dates_that_are_refused(files, dates, message):
    assert message in files.refusal(f"a,b,event\n{dates},1\n", add_day=True, **DATES)


def test_added_day_unit_rounding_and_entry_date(files):
    files.write("a,b,c,event\n2020-01-01,2020-12-31,2020-01-08,1\n")
    assert files.rows(add_day=True, entry_date="c", **DATES) == [(366, 1, 7)]
    assert files.rows(unit="weeks", entry_date="c", **DATES) == [(Fraction(365, 7), 1, 1)]
    assert files.rows(unit="years", **DATES) == [(Fraction(1460, 1461), 1)]
    assert files.rows(unit="365", **DATES) == [(1, 1)]
    assert files.rows(unit="months", round_times=2, **DATES) == [(Decimal("11.99"), 1)]
    assert files.rows("time,event\n0.125,1\n", round_times=2) == [(Decimal("0.13"), 1)]
    assert "negative" in files.refusal("time,event\n-0.001,1\n", round_times=2)


def test_a_cut_off_must_be_of_the_kind_of_the_dates(files):
    dates = {"start_date": "from", "end_date": "to"}
    message = files.refusal("from,to\n45000,45030\n45010,\n", **dates, cutoff_date="2023-12-31")
    assert "give 2023-12-31 as such a number" in message
    assert files.rows(**dates, cutoff_date="45100") == [(30, 1), (90, 0)]
