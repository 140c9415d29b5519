"""Key columns are told from columns of results."""

import pytest

from kmcheck import KmcheckError
from support.tables import columns, table


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("strata | time | survival\nA | 1 | 0.9", ["group", "time", None]),
        ("tenure | survival\n3 | 0.9\n5 | 0.8", ["time", None]),
        ("| time | survival\n0 | 3 | 0.9\n1 | 5 | 0.8", ["index", "time", None]),
        ("Percent | Estimate\n75 | 16\n50 | 8.5", ["share", None]),
        ("Variable | ECOG | HR\nStatus | 1 | 0.5", ["label", "label", None]),
        ("Variable | Mystery | HR\nStatus | 15.99 | 0.5", ["label", None, None]),
    ],
)
def test_keys(text, keys):
    assert [column.key for column in columns(text)] == keys


def test_a_time_whose_comma_may_be_decimal_is_refused():
    with pytest.raises(KmcheckError, match=r"1,250 could be 1250 or 1\.250"):
        table("time | n.risk\n1,250 | 9")


def test_an_interval_may_have_a_column_for_each_end():
    [claim] = table("start | end | survival\n0 | 6 | 0.9").claims
    assert (claim.key.time.value, claim.key.end.value) == (0, 6)


def test_after_percentiles_a_time_is_the_quantile():
    [claim] = table("Overall survival\nPercentile | Time\n25 | 4.5").claims
    assert (claim.measure.name, claim.key.share) == ("quantile", 0.25)


@pytest.mark.parametrize(
    ("numbers", "are_times"),
    [
        ("3 5 9 12", True),
        ("12 9 5 3", True),
        ("6 12 6 12 6 12", True),
        ("4 2 11 12 2 12 1 10", False),
    ],
)
def test_numbers_under_an_unknown_heading_are_times_only_if_in_order(numbers, are_times):
    rows = "".join(f"\n{number} | 0.9" for number in numbers.split())
    assert (columns(f"Power | Survival{rows}")[0].key == "time") == are_times
