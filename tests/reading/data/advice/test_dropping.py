"""Advice on rows that cannot be used."""

import pytest


def outcomes(lost_events, lost_censored):
    rows = [("" if n < lost_events else n + 1, 1) for n in range(40)]
    rows += [("" if n < lost_censored else n + 1, 0) for n in range(40)]
    return "time,event\n" + "".join(f"{time},{event}\n" for time, event in rows)


@pytest.mark.parametrize("lost", [(0, 40), (1, 12), (12, 1), (40, 0), (0, 6)])
def test_one_sided_dropping_is_not_advised_and_is_warned_of(files, lost):
    assert "--drop-invalid" not in files.refusal(outcomes(*lost))
    assert files.read(drop_invalid=True).warnings[0] == (
        "the curve is likely to be biased: --drop-invalid removed "
        f"{lost[1]} of the 40 censored rows and {lost[0]} of the 40 events"
    )


def test_dropping_a_few_of_each_outcome_is_advised(files):
    assert files.refusal(outcomes(2, 2)).endswith("add --drop-invalid")
    assert not files.read(drop_invalid=True).warnings
