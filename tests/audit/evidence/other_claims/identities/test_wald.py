"""Ratios, rates, counts and differences against the numbers that they follow from."""

from fractions import Fraction

import pytest

from kmcheck.report.audit.finding_words import conflict_message
from support.figures import hold, result, texts, verdict


def ratio(texts, **others):
    return result("hazard_ratio", texts, **others)


@pytest.mark.parametrize(
    ("printed", "stated", "expected"),
    [
        # √(0.70 × 1.06) = 0.861, and z = 0.149 / 0.106 = 1.41 gives p = 0.16.
        ("0.86 0.70 1.06 0.16", {}, "fits"),
        ("1.16 0.70 1.06", {}, "contradiction"),
        ("0.86 1.06 0.70", {}, "contradiction"),
        ("0.99 0.70 1.06", {}, "query"),
        ("0.73 0.70 1.06", {}, "query"),
        ("0.88 0.70 1.06", {}, "fits"),
        ("0.86 0.70 1.06 0.002", {}, "query"),
        ("0.86 0.70 1.06 <0.001", {}, "query"),
        ("0.86 0.70 1.06 0.61", {}, "query"),
        ("0.86 0.70 1.06 >0.05", {}, "fits"),
        ("0.86 0.70 1.06 0.27", {}, "fits"),
        ("0.86 0.70 1.06 0.27", {"test": "wald"}, "query"),
        ("0.86 0.70 1.06 0.08", {"one_sided": True}, "fits"),
        ("0.86 0.70 1.06 0.92", {"one_sided": True}, "fits"),
        ("0.86 0.70 1.06 1.6", {}, "contradiction"),
        # z = 0.357 / 0.172 = 2.08 at 95%, but 0.357 / 0.131 = 2.73 at 99%.
        ("0.70 0.50 0.98 0.004", {"level": Fraction(99, 100)}, "fits"),
        ("0.70 0.50 0.98 0.004", {"one_sided": False}, "query"),
        # Gehan's data in R: profile limits, and the log-rank test beside Breslow's Wald limits.
        ("4.817 2.215 11.368", {}, "fits"),
        ("4.523 2.027 10.094 0.000042", {}, "fits"),
        ("0.00 0.00 >999", {}, "fits"),
    ],
)
def test_a_ratio_against_its_interval_and_p_value(printed, stated, expected):
    assert verdict(hold(ratio(printed, **stated))) == expected


def test_a_query_gives_its_size():
    # √(0.695 × 1.055) = 0.856 and √(0.705 × 1.065) = 0.867, which 0.985 exceeds by 14%.
    [query] = hold(ratio("0.99 0.70 1.06")).queries
    assert "centred on 0.86 to 0.87" in conflict_message(query) and "by 14%" in conflict_message(
        query
    )


def test_a_query_says_where_a_profile_interval_would_explain_it():
    # Both are centred on 0.133, but a profile interval leans away from 1.
    [outwards] = hold(ratio("0.170 0.025 0.710")).queries
    [inwards] = hold(ratio("0.100 0.025 0.710")).queries
    assert "profile" in conflict_message(outwards) and not outwards.changes_conclusion
    assert "profile" not in conflict_message(inwards)


def test_a_query_that_changes_the_conclusion_comes_first():
    found = hold(ratio("0.50 0.40 0.62 0.01", arm="A"), ratio("0.86 0.70 1.06 0.002", arm="B"))
    assert [query.changes_conclusion for query in found.queries] == [True, False]
    assert "0.002" in texts(found.queries[0])


@pytest.mark.parametrize(
    ("test", "expected"),
    [({}, "query"), ({"test": "gehan"}, "fits"), ({"analysis": "Stratified"}, "fits")],
)
def test_a_ratio_against_the_test_of_the_same_arms(test, expected):
    assert (
        verdict(hold(ratio("0.86 0.70 1.06"), result("test", p_value="0.002", **test))) == expected
    )


@pytest.mark.parametrize(("count", "expected"), [(180, "fits"), (140, "fits"), (100, "query")])
def test_an_interval_too_narrow_for_its_events(count, expected):
    # The error is at most 0.109. √(2/180) = 0.105, √(2/140) = 0.120 and √(2/100) = 0.141.
    arms = [result("events", count, arm=arm) for arm in "AB"]
    assert verdict(hold(ratio("0.86 0.70 1.06"), *arms)) == expected
    assert verdict(hold(ratio("0.86 0.70 1.06"), result("events", 2 * count))) == expected


def rate(texts, at=None, **others):
    return result("survival", texts, at, **others)


def test_the_transform_is_named_and_no_fit_is_only_a_query():
    # 49.4 × 69.1 = 58.43², so the interval is symmetric in log S.
    assert set(hold(rate("58.4% 49.4% 69.1%")).methods.values()) == {"log limits"}
    assert verdict(hold(rate("58.4% 55.0% 75.0%"))) == "query"
    assert verdict(hold(rate("58.4% 49.4% 69.1%", ci="log-log"))) == "query"


def test_a_clipped_limit_still_fits():
    [method] = set(hold(rate("90.9% 75.4% 100%")).methods.values())
    assert "log" in method.replace(",", "").split()


def test_limits_of_one_minus_survival_fit_either_way():
    # 1 − S from the interval above, and an interval that is symmetric in log (1 − S).
    assert verdict(hold(result("failure", "41.6% 30.9% 50.6%"))) == "fits"
    assert set(hold(result("failure", "20.0% 10.0% 40.0%")).methods.values()) == {
        "log limits of 1 − S"
    }


@pytest.mark.parametrize(
    ("third", "expected"), [("40.0% 32.0% 50.0%", []), ("40.0% 30.0% 50.0%", ["C"])]
)
def test_one_transform_fits_a_whole_table(third, expected):
    # Each has lower × upper = S², but 30 to 50 is plain.
    rates = {"A": "80.0% 71.1% 90.0%", "B": "60.0% 50.0% 72.0%", "C": third}
    found = hold(*(rate(printed, arm=arm) for arm, printed in rates.items()))
    assert [query.claims[0].curve.arm for query in found.queries] == expected


@pytest.mark.parametrize(("error", "expected"), [("0.0500", "fits"), ("0.0600", "query")])
def test_limits_follow_from_a_printed_error(error, expected):
    assert verdict(hold(rate("0.600 0.502 0.698", se=error, level=Fraction(95, 100)))) == expected


@pytest.mark.parametrize(
    ("events", "percent", "others", "expected"),
    [
        (29, "33.7%", {}, "fits"),
        (29, "33.9%", {}, "contradiction"),
        (28, "32.5%", {}, "fits"),  # 32.56, cut off.
        (29, "38.0%", {"column": None}, "query"),  # In a sentence, it may be 1 − S.
        (29, "31.0%", {"column": None}, "contradiction"),
    ],
)
def test_a_percentage_is_its_count_over_the_subjects(events, percent, others, expected):
    found = hold(result("subjects", 86), result("events", events, percent=percent, **others))
    assert verdict(found) == expected


def test_a_kind_of_event_may_be_a_share_of_the_events():
    deaths = result("events", 10, percent="25%", cause="Death")
    assert verdict(hold(result("subjects", 86), result("events", 40), deaths)) == "fits"


@pytest.mark.parametrize(("censored", "expected"), [(57, "fits"), (58, "contradiction")])
def test_events_and_censored_make_the_subjects(censored, expected):
    found = hold(result("subjects", 86), result("events", 29), result("censored", censored))
    assert verdict(found) == expected


@pytest.mark.parametrize(
    ("subjects", "events", "expected"), [(100, 50, "fits"), (100, 53, "query"), (60, 30, "fits")]
)
def test_a_total_column(subjects, events, expected):
    counts = {"A": (40, 20), "B": (60, 30), None: (subjects, events)}
    table = [
        result(name, count, arm=arm)
        for arm, both in counts.items()
        for name, count in zip(("subjects", "events"), both, strict=True)
    ]
    assert verdict(hold(*table)) == expected


@pytest.mark.parametrize(
    ("printed", "stated", "expected"),
    [
        # Margins of 6 and 8 make one of 10, and z = 1.96 × 20 / 10.
        ("20.0% 10.0% 30.0% <0.001", {}, "fits"),
        ("-20.0% -30.0% -10.0%", {}, "fits"),
        ("30.0% 20.0% 40.0%", {}, "contradiction"),
        ("30.0% 20.0% 40.0%", {"adjusted": True}, "fits"),
        ("21.0% 11.0% 31.0%", {}, "query"),
        ("20.0% 15.0% 25.0%", {}, "query"),
        ("20.0% 10.0% 40.0%", {}, "query"),
        ("20.0% 10.0% 30.0% 0.04", {}, "query"),
        ("20.0% _ _ <0.001", {}, "fits"),
        ("20.0% _ _ 0.04", {}, "query"),
        ("_ _ _ 0.04", {}, "query"),
        ("20.0% _ _ 0.04", {"test": "log-rank"}, "fits"),
        ("20.0% _ _ 0.04", {"column": None}, "fits"),  # In a sentence it may be log-rank's.
    ],
)
def test_a_difference_follows_from_its_two_rates(printed, stated, expected):
    arms = rate("60.0% 54.0% 66.0%", "12m", arm="A"), rate("40.0% 32.0% 48.0%", "12m", arm="B")
    assert verdict(hold(*arms, result("survival_difference", printed, "1y", **stated))) == expected


@pytest.mark.parametrize(
    ("name", "printed", "expected"),
    [
        ("restricted_mean_difference", "3.0 2.0 4.0", "fits"),
        ("restricted_mean_difference", "3.0 1.0 5.0", "query"),
        ("restricted_mean_ratio", "1.25", "fits"),
        ("restricted_mean_ratio", "1.95", "contradiction"),
    ],
)
def test_restricted_means_of_two_arms(name, printed, expected):
    means = {"A": "15.0 14.4 15.6", "B": "12.0 11.2 12.8"}
    arms = [result("restricted_mean", mean, "24", arm=arm) for arm, mean in means.items()]
    assert verdict(hold(*arms, result(name, printed, "24"))) == expected


DERIVED = {
    # With 2 degrees of freedom the tail is exp(−x / 2).
    "p": (lambda x: [result("test", chi2="2.00", df="2", p_value=x)], "0.368", "0.378"),
    "(O − E)²/E": (
        lambda x: [
            result("observed", 9),
            result("expected", "5.00"),
            result("chi2_by_expected", x),
        ],
        "3.2",
        "3.4",
    ),
    "failure": (lambda x: [rate("0.70", "1"), result("failure", x, "1")], "0.30", "0.32"),
    "log": (lambda x: [ratio("2.000"), result("log_hazard_ratio", x)], "0.693", "0.695"),
    "inverse": (lambda x: [ratio("2.000"), result("inverse_hazard_ratio", x)], "0.500", "0.502"),
    "z": (lambda x: [result("log_hazard_ratio", "-0.600", se="0.300", z=x)], "-2.00", "-2.10"),
}


@pytest.mark.parametrize(("table", "right", "wrong"), DERIVED.values(), ids=DERIVED)
def test_a_function_of_its_neighbours(table, right, wrong):
    assert verdict(hold(*table(right))) == "fits"
    found = hold(*table(wrong))
    [objection] = found.contradictions + found.queries
    assert wrong in texts(objection)
