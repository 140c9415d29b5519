"""One result under different labels. The sentences are our own."""

import pytest

from support.sentences import objections

ABSTRACT = "Among randomised women given zorvatinib, median OS was 18.2 months (95% CI 14.1-22.5)."
TEXT = "By central review, median OS on the experimental regimen was {} months (95% CI {}-{})."


@pytest.mark.parametrize(
    ("printed", "queried"),
    [
        (("18.2", "14.1", "22.5"), []),
        (("18.24", "14.1", "22.5"), []),
        (("16.2", "14.1", "22.5"), [{"18.2", "16.2"}]),
        (("18.2", "14.1", "25.2"), [{"22.5", "25.2"}]),
        (("18.2", "12.0", "25.2"), []),
    ],
)
def test_two_numbers_that_recur_draw_a_query_on_the_third(printed, queried):
    assert objections(ABSTRACT, TEXT.format(*printed)) == ([], queried)


def test_a_subgroup_may_share_a_median_and_a_limit_with_a_result_that_is_borne_out():
    same, subgroup = TEXT.format("18.2", "14.1", "22.5"), TEXT.format("18.2", "14.1", "25.2")
    assert objections(ABSTRACT, same, subgroup) == ([], [])


def test_other_endpoints_and_short_numbers_are_no_twins():
    other = TEXT.replace("OS", "PFS").format("16.2", "14.1", "22.5")
    assert objections(ABSTRACT, other) == ([], [])
    assert objections(TEXT.format("2.8", "1.4", "4.1"), TEXT.format("1.5", "1.4", "4.1")) == (
        [],
        [],
    )
