"""Each N in a heading or title is the size of a curve."""

from support.tables import claims, unread


def whose(claim):
    return claim.curve.arm, claim.curve.population


def test_sizes_of_arms_subgroups_and_everyone():
    found = claims("OS (N=160)\n| A (N=81) | B (n = 79)\nMale (N=75) | |\n  Median | 9.3 | 7.7")
    assert [whose(found[text]) for text in ("160", "81", "75")] == [
        (None, None),
        ("A", None),
        (None, "Male"),
    ]
    assert found["160"].curve.scope is not None


def test_a_later_row_of_sizes_is_of_its_own_block():
    found = claims(
        """
        Overall survival
        | A | B
        | n = 361 | n = 362
        Median | 6.7 | 4.7
        Pretreated | n = 126 | n = 125
          Median | 12.1 | 6.5
        """
    )
    assert (whose(found["361"]), whose(found["126"])) == (("A", None), ("A", "Pretreated"))


def test_two_sizes_in_one_heading_are_not_read():
    assert unread("OS\n| A (n=10; n=12)\nMedian | 9.3") == ["10", "12"]


def test_sizes_beside_and_over_the_rows_of_arms():
    found = claims("OS\n| Median\nMale (N=75) |\n  A (n=36) | 9.3\nFemale |\n  A | 11.9")
    assert (whose(found["75"]), whose(found["36"])) == ((None, "Male"), ("A", "Male"))


def test_a_size_over_several_arms_is_a_subgroups():
    found = claims("OS\n| Japan (N=54) | <\n| New | Old\nMedian | 12.1 | 4.9")
    assert whose(found["54"]) == (None, "Japan")
