"""`kmcheck list` shows each of its topics."""

import pytest

from support.running import kmcheck_command

pytestmark = pytest.mark.usefixtures("in_scratch_folder")


@pytest.mark.parametrize(
    ("topic", "line"),
    [
        ("cases", "documents/aids-figure-2"),
        ("invariants", "episode-splitting  (rule RISK-3)"),
        ("conventions", "after_last: undefined (default), carried"),
        ("estimators", "log_rank: Log-rank test"),
        ("causes", "limits-swapped: lower and upper"),
        ("checks", "exhaustive/kaplan_meier/entry/estimate"),
    ],
)
def test_list(topic, line):
    assert line in kmcheck_command("list", topic).stdout
