"""A census counts those still alive at each time."""

import pytest

from support.awkward_files import said, summary, survival, table
from support.data_files import weights_in

# Of ten, two die at 2 and three at 5, when the other five are censored.
TEN = {(2, 1): 2, (5, 1): 3, (5, 0): 5}


def test_running_totals_of_the_dead_and_the_living():
    # 11 of the 20 are dead at time 4, and 5 at time 3.
    command = "census_running_totals.csv --events dead --censored alive"
    assert summary(command)["n"] == 20
    assert table(f"{command} --estimator quantiles --p 0.5")["time"] == [4]
    assert "read as a census" in said(command) and "WARNING" not in said(command)


def test_the_number_alive_alone():
    command = "census_number_alive.csv --time day --all-events"
    assert (summary(command)["n"], survival(command, 8)) == (24, ["19/24"])
    assert "WARNING" not in said(command)
    assert said("census_number_alive.csv", 2).endswith("add --time day --alive number_alive\n")


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("time,x\n0,10\n2,8\n5,5\n", {"alive": "x"}),
        ("time,x\n5,5\n0,10\n2,8\n", {"alive": "x"}),
        ("time,x,d\n2,8,2\n5,5,5\n", {"alive": "x", "events": "d"}),
        ("time,x,d\n0,10,\n2,8,2\n5,5,3\n", {"alive": "x", "events": "d"}),
        ("time,x,k\n0,10,a\n2,8,a\n2,99,b\n5,5,a\n", {"alive": "x", "where": "k=a"}),
        (
            "time,dead,survivors\n0,0,10\n2,2,8\n5,3,5\n",
            {"events": "dead", "censored": "survivors"},
        ),
        ("time,tank,n_alive\n0,a,4\n0,b,6\n2,a,4\n2,b,4\n5,a,1\n5,b,4\n", {"all_events": True}),
    ],
    ids=["plain", "unsorted", "totals", "each day", "filtered", "by its name", "two tanks"],
)
def test_each_way_of_keeping_one_census(files, text, choices):
    data = files.read(text, **choices)
    assert (weights_in(data.table, "time", "event"), data.warnings) == (TEN, ())


def test_those_who_go_missing_are_censored_and_groups_are_counted_apart(files):
    text = "time,arm,dead,left_over\n0,A,0,9\n3,A,1,6\n0,B,0,4\n3,B,4,0\n"
    data = files.read(text, alive="left_over", events="dead", group="arm")
    expected = {("A", 1): 1, ("A", 0): 8, ("B", 1): 4}
    assert weights_in(data.table, "group", "event") == expected


@pytest.mark.parametrize(
    "alive", [[4, 3, 2, 1, 0], [5, 5, 5, 5, 5], [2, 9, 4, 7, 3]], ids=["countdown", "fixed", "any"]
)
def test_a_row_for_each_death_stays_so_beside_such_a_column(files, alive):
    rows = "".join(f"{time},{number}\n" for time, number in enumerate(alive, start=1))
    assert files.read(f"time,n_alive\n{rows}", all_events=True).table["time"] == [1, 2, 3, 4, 5]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("0,5,0\n2,6,0", "line 3, column x: 6 are alive, which is more than the 5 at line 2"),
        ("0,5,0\n2,4,3", "line 3, column x: 3 dead and 4 alive are more than the 5 at line 2"),
        ("0,5,0\n0,4,0", "line 3, column x: time 0 is also at line 2; name the cage with --id"),
        ("0,5,0\n2,NA,0", "line 3, column x: the value is missing"),
        ("0,5,0\n2,-1,0", "line 3, column x: -1 is negative"),
    ],
)
def test_numbers_that_are_no_census(files, rows, message):
    assert files.refusal(f"time,x,d\n{rows}\n", alive="x", events="d").startswith(message)


@pytest.mark.parametrize("slip", ["NA", "11", "8 or 9"])
def test_a_census_with_a_slip_is_not_taken_for_subjects_in_silence(files, slip):
    data = files.read(f"time,n_alive\n0,10\n1,10\n2,{slip}\n5,5\n7,4\n", all_events=True)
    assert data.warnings[0].endswith("name it with --alive")
