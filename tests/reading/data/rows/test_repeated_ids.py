"""Subjects who have several rows."""

import shlex

from click.testing import CliRunner

from kmcheck.cli import main
from kmcheck.reading.data import Tally
from support.adam_rows import ADAM, AS_ADAM
from support.awkward_files import FILES, said, summary, table


def test_only_the_last_row_of_a_subject_ends_follow_up():
    # Five are censored, at 30, 40, 45, 50 and 60, after the two events: the middle one is 45.
    command = "split_rows.csv --time stop --entry start"
    found = summary(command)
    assert [found[name] for name in ("n", "events", "censored", "follow_up")] == [7, 2, 5, 45]
    assert table(f"{command} --estimator follow_up --p 0.5")["time"] == [45]


def test_a_snapshot_has_the_follow_up_of_whole_subjects():
    flags = shlex.split("--time stop --entry start --p 0.5 --estimator follow_up")
    command = ["snapshot", str(FILES / "split_rows.csv"), *flags]
    assert "- [1/2, 45/1, " in CliRunner().invoke(main, command).stdout
    mixed = CliRunner().invoke(main, [*command, "--estimator", "quantiles"])
    assert mixed.exit_code == 2 and "follow_up needs a snapshot of its own" in mixed.stderr


def test_a_patient_who_stands_twice():
    command = "repeated_patient.tsv --time _OS --event _OS_IND"
    assert "column _PATIENT: subject P1 is also at line 2" in said(command)
    assert summary(f"{command} --drop-duplicates")["n"] == 4


def test_a_subject_who_is_counted_twice_is_refused(files):
    message = files.refusal(ADAM, drop_invalid=True, **AS_ADAM)
    assert message.startswith("line 3, column USUBJID: subject a is also at line 2")
    assert files.read(drop_invalid=True, allow_repeated_ids=True, **AS_ADAM).rows == 4


def test_spells_of_one_subject_may_follow_but_not_overlap(files):
    text = "id,entry,time,event\n7,3,5,1\n8,0,9,0\n7,0,3,0\n,0,1,0\n,0,1,0\n"
    assert files.read(text).tallies == {None: Tally(4, 3, {1: 1})}
    assert "line 7, column id: subject 7 is also at line 2" in files.refusal(text + " 7,4,6,1\n")


def test_the_ids_of_pooled_studies_are_not_taken_for_subjects(files):
    rows = "".join(f"{'AB'[n % 2]},{n},1\n" for n in range(20))
    assert not files.read("STUDYID,time,event\n" + rows).warnings
