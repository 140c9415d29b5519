"""Marks, last contacts and cut-off dates. Each value is derived beside it."""

import pytest

from support.awkward_files import said, summary, survival, table


def test_an_open_end_date_asks_for_the_cut_off():
    command = "churn_open_end.csv --start-date start_date --end-date end_date --event churned"
    assert "--cutoff-date" in said(command, 2)
    assert "--drop-invalid" not in said(command, 2)
    assert "removed 5 of the 5 censored rows" in said(f"{command} --drop-invalid")
    assert survival(f"{command} --cutoff-date 2023-12-31", 60) == ["3/4"]  # 7/8 × 6/7


def test_the_censored_have_their_time_in_another_column():
    command = "two_time_columns.tsv --time days_to_death --event vital_status --event-value Dead"
    advice = "--last-contact days_to_last_follow_up"
    assert said(command, 2).endswith(f"add {advice}\n")
    assert survival(f"{command} {advice}", 250) == ["2/3"]  # 5/6 × 4/5


def test_marks_that_agree_with_the_status():
    assert survival("plus_with_event.csv", 5) == ["1/2"]  # 3/4 × 2/3
    assert "WARNING" not in said("plus_with_event.csv")


def test_marks_do_not_hide_the_status():
    assert table("plus_hides_status.csv")["censored"] == [1, 1, 0]
    assert "WARNING: line 2" in said("plus_hides_status.csv")


def test_seeds_that_never_germinate_stay_at_risk():
    # 14 of 40 germinate by day 8, so 26/40 do not.
    command = "seeds_inf.csv --time by_day --all-events --weight seeds"
    assert (summary(command)["n"], survival(command, 8)) == (40, ["13/20"])
    assert table(f"{command} --estimator quantiles --p 0.5")["time"] == [None]
    assert "Inf is read as censored at the last time, 8" in said(command)


@pytest.mark.parametrize("never", ["Inf", "inf", "Infinity", "∞"])
def test_never_beside_a_status_or_a_last_contact(files, never):
    text = f"time,event,seen\n{never},0,5\n14,1,\n"
    assert files.rows(text, unit="weeks") == [(2, 0), (2, 1)]
    assert files.rows(text, last_contact="seen") == [(5, 0), (14, 1)]
    for faulty in (text.replace(",0,", ",1,"), f"time,event\n{never},0\n"):
        message = files.refusal(faulty)
        assert message.startswith("line 2, column time: the time is infinite")
        assert "--drop-invalid" not in message
