"""Advice on columns without the usual names."""

import re
import shlex

from support.awkward_files import said, survival, table


def test_deaths_and_censorings_for_each_day():
    assert said("counts_per_day.csv", 2).endswith("add --time day --events dead\n")
    assert survival("counts_per_day.csv --time day --events dead", 8) == ["1/2"]  # 8/10 × 5/8


def test_no_status_column():
    command = "no_event_column.csv --time lifespan"
    assert "--all-events" in said(command, 2)
    assert table(f"{command} --all-events --estimator quantiles --p 0.5")["time"] == [25]


def spelled_out(message):
    """The flags that come with their values, as choices."""
    choices = {}
    flag = r"--[a-z-]+(?: (?:'[^']*'|(?!--)[^ ]*[^ .,;]))?"
    for flags in re.findall(rf"(?:add|the rest is|In all:) ((?:{flag} ?)+)(?=$|\. )", message):
        for one in re.findall(flag, flags):
            name, *value = shlex.split(one)
            if value not in (["COLUMN"], ["CODE"]):
                choices[name[2:].replace("-", "_")] = value[0] if value else True
    return choices


def test_a_status_is_not_paired_with_one_of_several_times(files):
    text = "TIME,DEATH,TIMEDTH\n0,1,900\n20,0,800\n30,1,70\n"
    assert "Which is the time, TIME, TIMEDTH or another?" in files.refusal(text)
    assert files.read(event="DEATH").notes == (
        "TIME is taken as the time, not TIMEDTH; see --time",
    )
    assert not files.read(event="DEATH", time="TIME").notes


def test_the_ends_of_intervals_are_not_passed_over_for_a_time(files):
    text = "L,U,T\n" + "".join(f"{n + n % 3},{n + 5},{n}\n" for n in range(20))
    message = files.refusal(text)
    assert "If each event lies between L and U" in message
    assert not spelled_out(message)
    assert "column T is not used" in files.read(left="L", right="U").notes[0]
    assert not files.read(left="L", right="U", entry="T").notes
