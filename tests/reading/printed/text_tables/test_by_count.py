"""Where positions are lost, a short row is placed only if it can stand nowhere else."""

import pytest

from support.pasting import table_of


@pytest.mark.parametrize(
    ("text", "last_row"),
    [
        ("Group Events Censored\nDrug 52 (65.0) 28 (35.0)", "Drug|52 (65.0)|28 (35.0)"),
        ("Group Median 95% CI\nDrug 5.2 (2.4, 6.7)", "Drug|5.2|(2.4, 6.7)"),
        ("Group n events\nStage 1 30 12\nStage 2 31 14", "Stage 2|31|14"),
        ("n events median\nStage 1 30 12 5\nStage 2 31 14 7", "Stage 2|31|14|7"),
        ("Stratum arm Total Failed\n1 A 6 4\nTotal 12 8", "|Total|12|8"),
        ("time Survival Failure Failed Left\n3 0.91 0.09 1 11\n5* 1 10", "5*|||1|10"),
        ("Group n events HR p\nDrug 30 19 0.48 0.02\nControl 30 24", "Control|30|24||"),
        ("Group\tA\tB\nMedian\t9.8\t6.4\nHazard ratio\t0.50", "Hazard ratio|0.50|<"),
        ("Group\tA\tPlacebo\tB\nMedian\t9\t6\t7\nHazard ratio\t0.5\t0.7", "Hazard ratio|0.5||0.7"),
    ],
)
def test_placed(text, last_row):
    assert table_of(text)[-1] == last_row


@pytest.mark.parametrize(
    ("text", "last_row"),
    [
        ("Group n events median\nDrug 30 19 16\nControl 30 6.5", "Control|?30 6.5|<|<"),
        ("time n.risk survival\n1 10 0.9\n2 9 0.8\n3 0.7", "3|?0.7|<"),
        ("time n.risk survival\n1 10 0.9\n2 9 0.8\n3 8 0 .7", "3|?8 0 .7|<"),
        ("Group\tA\tB\tC\nMedian\t9\t6\t7\nHazard ratio\t0.5\t0.7", "Hazard ratio|?0.5 0.7|<|<"),
    ],
)
def test_in_doubt(text, last_row):
    assert table_of(text)[-1] == last_row
