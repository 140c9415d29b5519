"""Advice on the codes of a status."""

import re
import shlex

from support.awkward_files import said, survival


def test_failed_and_suspended():
    command = "failed_suspended.csv --time hours --event state"
    assert said(command, 2).endswith("add --event-value F\n")
    assert survival(f"{command} --event-value F", 310) == ["18/35"]  # 6/7 × 4/5 × 3/4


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


def test_codes_without_a_meaning_are_shown_with_their_counts(files):
    message = files.refusal("time,event\n1,1\n2,2\n3,2\n")
    assert "1 in 1 row, 2 in 2 rows. Which is the event?" in message
    assert not spelled_out(message)
