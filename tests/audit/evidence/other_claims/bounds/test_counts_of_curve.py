"""One curve's numbers. Each pair of values lies on the two sides of a bound worked beside it."""

from fractions import Fraction

import pytest

from kmcheck.audit.evidence.other_claims import hold_against_each_other
from kmcheck.model.place import Place
from kmcheck.report.audit.finding_words import conflict_message
from support.figures import hold, result, texts, verdict

LEVEL = Fraction(95, 100)


def subjects(count, **others):
    return result("subjects", count, **others)


def rate(texts, at=None, **others):
    return result("survival", texts, at, **others)


def at_risk(count, at, **others):
    return result("at_risk", count, at, **others)


def median(texts, **others):
    return result("median", texts, **others)


def events(count, **others):
    return result("events", count, **others)


IMPOSSIBLE = {
    "lower limit": (lambda x: [rate(f"34% {x}% 41%")], 27, 36),
    "upper limit": (lambda x: [rate(f"34% 27% {x}%")], 41, 32),
    "no rise": (lambda x: [rate("80%", "1"), rate(f"{x}%", "2")], 81, 82),
    "mortality": (
        lambda x: [result("failure", "30%", "1"), result("failure", f"{x}%", "2")],
        29,
        28,
    ),
    "above 100%": (lambda x: [rate(f"{x}%")], 100, 101),
    "negative median": (lambda x: [median(x)], 0, -1),
    # 45 to 55 is at most ±5.5, and z √(0.25 / N) ≤ 0.055 needs N ≥ 317.
    "too narrow": (lambda x: [subjects(x), rate("50% 45% 55%", level=LEVEL, ci="plain")], 320, 300),
    "too narrow by any method": (
        lambda x: [subjects(x), rate("50% 45% 55%", level=LEVEL)],
        320,
        240,
    ),
    "too narrow at any level": (lambda x: [subjects(x), rate("50% 45% 55%")], 320, 100),
    "too small an error": (lambda x: [subjects(x), rate("0.500", "1", se="0.0500")], 100, 99),
    # Of 30 events the 10 at risk can have only 10, so 20 of 100 came before.
    "events": (lambda x: [subjects(100), events(30), rate(f"{x}%", "2"), at_risk(10, "2")], 80, 81),
    # All 60 who are at risk at 3 were alive at 2.
    "at risk later": (lambda x: [subjects(100), rate(f"{x}%", "2"), at_risk(60, "3")], 60, 59),
    "at risk after the median": (lambda x: [subjects(100), median(2), at_risk(x, "3")], 50, 51),
    "more events than subjects": (lambda x: [subjects(50), events(x)], 50, 51),
    "more at risk than subjects": (lambda x: [subjects(50), at_risk(x, "1")], 50, 51),
    "median too early": (lambda x: [median(5.5), rate(f"{x}%", "6")], 50, 51),
    "median too late": (lambda x: [median(6.5), rate(f"{x}%", "6")], 50, 49),
    "in other units": (lambda x: [median(x, unit="months"), rate("58%", "1y")], 12, 11),
    # A month of 28 days makes 170 days more than 6 months.
    "in days": (lambda x: [median(x, unit="days"), rate("58%", "6m")], 170, 160),
    "not reached": (lambda x: [subjects(100), events(x), median("NE")], 50, 51),
    "reached without events": (lambda x: [events(x), median(4)], 1, 0),
    "quartiles": (lambda x: [median(9), result("quantile", x, share=Fraction(1, 4))], 10, 11),
    "range": (lambda x: [median(9.0), result("longest", x)], 9.0, 8.8),
    "follow-up": (
        lambda x: [result("follow_up", 9.0, share=LEVEL), result("follow_up", x, share=0)],
        9.0,
        9.2,
    ),
    "no censoring": (lambda x: [subjects(20), events(20), rate(f"{x}%", "1")], 35.0, 36.0),
    # 6.5 × 1 + 6 × 0.5 = 9.5 at most, and 5.5 × 0.5 = 2.75 at least.
    "mean too large": (lambda x: [median(6), result("restricted_mean", x, "12")], 9.5, 9.6),
    "mean too small": (lambda x: [median(6), result("restricted_mean", x, "12")], 2.8, 2.6),
    # S(4) ≥ S(5), so S(4 | 1) ≥ 59.5 / 90.5 = 0.657.
    "conditional": (
        lambda x: [
            rate("90%", "1"),
            rate("60%", "5"),
            result("conditional_survival", f"{x}%", "4", given="1"),
        ],
        66,
        65,
    ),
    "rising without late entry": (
        lambda x: [at_risk(9, "1", late_entry=False), at_risk(x, "2", late_entry=False)],
        9,
        10,
    ),
}
UNUSUAL = {
    "rising": (lambda x: [at_risk(9, "1"), at_risk(x, "2")], 9, 10),
    "NR": (lambda x: [subjects(100), events(x), median("NR")], 50, 51),
    "NR and a rate": (lambda x: [rate(f"{x}%", "1"), median("NR")], 50, 49),
    "an upper limit alone": (lambda x: [median(f"NE 12 {x}")], "NE", 30),
    "a little too narrow": (lambda x: [subjects(x), rate("50% 45% 55%", level=LEVEL)], 320, 290),
    # ±10 around 50% is the interval of 96 subjects, but 90 at risk later stand for 180.
    "too wide": (lambda x: [rate("50.0% 40.0% 60.0%", "1"), at_risk(x, "2")], 48, 90),
    # Times such as 7.3 show no visits. Then 3 + 15% may fail at 24: (0.85 x − 3) / 0.305 ≤ 100.
    "ties without visits": (
        lambda x: [subjects(100), median("7.31 5.17 9.43"), rate("30%", "24"), at_risk(x, "24")],
        39,
        40,
    ),
    # Eight visits in 2 years: 3 + 60 (1 − S^(3/8)) may fail at the last. That leaves 39.4 of the
    # 100 at S = 0.395, but 38.1 at S = 0.365, more than the 37.5 that 37% allows.
    "ties at quarterly visits": (
        lambda x: [subjects(100), rate(f"{x}%", "2y"), at_risk(60, "2y")],
        40,
        37,
    ),
    "the median's lower limit": (
        lambda x: [median(f"14 {x} 20"), rate("55% 41% 69%", "12")],
        11,
        13,
    ),
    "the median's upper limit": (lambda x: [median(f"9 5 {x}"), rate("45% 31% 59%", "12")], 13, 11),
}


@pytest.mark.parametrize(
    ("expected", "table", "fitting", "wrong"),
    [("contradiction", *one) for one in IMPOSSIBLE.values()]
    + [("query", *one) for one in UNUSUAL.values()],
    ids=[*IMPOSSIBLE, *UNUSUAL],
)
def test_bound(expected, table, fitting, wrong):
    assert verdict(hold(*table(fitting))) == "fits"
    found = hold(*table(wrong))
    assert verdict(found) == expected
    [objection] = found.contradictions + found.queries
    assert str(wrong) in [text.removesuffix("%") for text in texts(objection)]


def test_scans_may_fall_on_the_landmark():
    # All 100 come to the first scan, at which 70 are found to have progressed.
    table = [subjects(100), median("6 6 6"), rate("30%", "6"), at_risk(100, "6"), events(90)]
    assert verdict(hold(*table)) == "fits"


@pytest.mark.parametrize("method", ["late_entry", "weighted", "robust", "from_hazard", "adjusted"])
def test_counts_bound_only_plain_kaplan_meier(method):
    assert (
        verdict(hold(subjects(100), rate("20%", "2", **{method: True}), at_risk(60, "3"))) == "fits"
    )


@pytest.mark.parametrize(
    "other",
    [{"arm": "B"}, {"endpoint": "PFS"}, {"population": "men"}, {"unsure": Place("paper")}],
)
def test_other_curves_are_not_held_against_it(other):
    assert verdict(hold(median(5), rate("70%", "12", **other))) == "fits"


def test_a_time_without_a_unit_is_not_held_against_one_with():
    assert verdict(hold(median(14.2), rate("45%", "2y"))) == "fits"


def test_the_size_of_an_arm_bounds_each_of_its_endpoints():
    assert verdict(hold(subjects(50, endpoint=None), events(51))) == "contradiction"
    fewer = [events(20), result("censored", 25)]
    assert verdict(hold(subjects(50, endpoint=None), *fewer)) == "fits"


def landmarks(second, counts):
    rows = zip(("10", "20"), (12, 5), counts, ("0.5714", second), strict=True)
    return [
        claims
        for at, size, count, survival in rows
        for claims in (at_risk(size, at), result("events_in_row", count, at), rate(survival, at))
    ]


@pytest.mark.parametrize("counts", [(9, 5), (9, 14)], ids=["since the row before", "running"])
def test_events_between_landmarks(counts):
    # Five events among at most 12 leave at most 0.5714 × 7/12 = 0.3333.
    assert verdict(hold(*landmarks("0.3333", counts))) == "fits"
    assert "0.3571" in texts(hold(*landmarks("0.3571", counts)).contradictions[0])


def test_a_contradiction_names_and_marks_all_its_numbers():
    [objection] = hold(
        median(14.2, unit="months", arm="Active"), rate("52.0%", "18m", arm="Active")
    ).contradictions
    assert (texts(objection), objection.rule) == (["14.2", "52.0%"], "BD-2")
    assert conflict_message(objection).startswith(
        "These cannot both be right for Active: median 14.2 months, and 18-month survival 52.0%."
    )


def test_only_what_could_have_failed_is_held():
    assert not hold(rate("90%", "1"), rate("70%", "2"), subjects(100)).held
    assert len(hold(rate("90%", "1"), median(5)).held) == 2


def test_a_median_is_held_against_a_rate_in_another_passage():
    found = hold_against_each_other([median(5), rate("70%", "12")])
    assert verdict(found) == "query"
    unnamed = [median(5, endpoint=None), rate("70%", "12", endpoint=None)]
    assert verdict(hold_against_each_other(unnamed)) == "fits"


def test_the_tables_of_one_printout_describe_one_curve():
    listing = {"endpoint": None, "printout": "SAS"}
    found = hold_against_each_other([median(5, **listing), rate("70%", "12", **listing)])
    assert verdict(found) == "contradiction"
