"""A claim has its unit, its method and the headings by which it was read."""

from kmcheck.model import quantities as q
from support.tables import claims


def test_cells_that_were_read_alike_share_a_reading_whatever_their_arm():
    found = claims(
        "PFS\n| Drug events/N | Placebo events/N | HR\nAll | 52/80 | 70/81 | 0.49; p=0.01"
    )
    assert found["52"].read_by == found["70"].read_by == "events/N"
    assert (found["0.49"].read_by, found["0.01"].read_by) == ("HR", None)


def test_a_log_rank_p_beside_a_ratio_is_a_test():
    found = claims("OS\n| HR | Log-rank p | Wald p\nDrug | 0.49 | 0.002 | 0.003")
    assert (found["0.002"].measure, found["0.003"].measure) == (q.TEST, q.HAZARD_RATIO)


def test_the_statistic_of_a_log_rank_test_under_a_ratio_is_a_test():
    found = claims("OS\n| A | B\nHR adjusted for age | 0.49 |\nLog-rank χ² (df) | 9.6 (1) |")
    assert (found["9.6"].measure, found["0.49"].curve.population) == (q.TEST, None)


def test_a_time_takes_the_unit_of_the_title():
    found = claims("Overall survival (weeks)\n| A | B\nMedian | 6.4 | 9.8\nRate at 12, % | 41 | 52")
    assert (found["6.4"].unit, found["41"].key.time.unit) == ("weeks", "weeks")


def test_limits_that_no_heading_announces_may_be_a_range():
    found = claims("Overall survival\n| A | B\nMedian | 6.4 (3.4, 7.9) | 9.8 (8.2, 13.6)")
    assert (found["6.4"].stated.bare_interval, found["3.4"].stated.bare_interval) == (False, True)
