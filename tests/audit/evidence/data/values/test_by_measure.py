"""Listings recomputed from raw data, and the mistakes that explain them."""

from decimal import Decimal

import pytest

from kmcheck.model.errors import InputError
from support.listings import audit_text, cells, listing, mismatches, queries, spoilt, trial

WHOLE = "r-full r-hazard r-landmarks r-life r-medians r-quartiles r-test sas-product-limit"


@pytest.mark.parametrize("name", [*WHOLE.split(), "stata-at", "stata-life", "stata-list"])
def test_every_cell_is_reproduced(name):
    assert {cell.verdict for cell in cells(audit_text(listing(f"{name}.txt"), trial()))} == {
        "reproduced"
    }


@pytest.mark.parametrize("name", ["r-states", "r-cuminc"])
def test_cumulative_incidence(name):
    text = listing(f"{name}.txt")
    assert {cell.verdict for cell in cells(audit_text(text, trial("cause")))} == {"reproduced"}
    assert mismatches(audit_text(text, trial()))


@pytest.mark.parametrize(
    ("name", "old", "new", "column"),
    [
        ("r-landmarks", "0.656", "0.658", "survival"),
        ("stata-at", "10     12", "10     11", "at_risk"),
        ("sas-product-limit", "2.7576", "2.7578", "chi2"),
        ("sas-product-limit", "2      10\n", "2       9\n", "remaining"),
        ("sas-product-limit", "16.5990", "16.5992", "mean"),
    ],
)
def test_one_wrong_cell(name, old, new, column):
    [table] = [
        t for t in audit_text(spoilt(listing(f"{name}.txt"), old, new), trial()) if mismatches([t])
    ]
    assert ([name for _, name in mismatches([table])], table.diagnosis) == ([column], None)


def test_all_methods_that_fit_are_listed():
    [table] = audit_text(listing("lifelines.txt"), trial())
    zero = "limits_at_zero=zero (lifelines and scikit-survival)"
    assert table.methods == ("group B alone", zero, "log-log limits at 95%")
    # S = 3/4 of 400 has the error 0.0217, so every transform gives about 71% to 79%.
    data = {"time": [1, 2], "event": [1, 0], "weight": [100, 300]}
    [table] = audit_text("time,survival,95% CI\n1,0.8,0.7-0.8", data)
    assert table.methods == ("log-log, log, plain, logit or arcsine limits at 95%",)


def test_one_convention_for_the_whole_table():
    data = {"time": [10, 20, 10, 20], "event": [1] * 4, "group": list("aabb")}
    medians = "group,median\na,{}\nb,{}"
    assert audit_text(medians.format(10, 10), data)[0].methods == (
        "quantile_plateau=left (lifelines)",
    )
    assert len(mismatches(audit_text(medians.format(10, 15), data))) == 1


def changed(**columns):
    data = trial()
    return data | {name: list(map(change, data[name])) for name, change in columns.items()}


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (changed(event=lambda event: 1 - event), "the event flag is flipped"),
        (changed(time=lambda time: time * 7), "its times are weeks and the data's are days"),
        (changed(time=lambda time: time * Decimal("365.25")), "its times are years and"),
        (changed(time=lambda time: time + 1), "every time is 1 less"),
        (changed(group={"A": "B", "B": "A"}.get), "the two groups are swapped"),
        (trial() | {"entry": [time // 2 for time in trial()["time"]]}, "entry is ignored"),
    ],
)
def test_the_mistake_is_named(data, words):
    [table] = audit_text(listing("r-full.txt"), data)
    assert mismatches([table])
    assert words in table.diagnosis
    assert "; or" not in table.diagnosis.replace("; or if its times are years of 365 days", "")


@pytest.mark.parametrize(
    ("survival", "words"),
    [
        # Arm A has 12 subjects, 3 deaths by day 5, 6 by day 17, and 7 in all.
        (("0.750", "0.500"), "naive proportion"),
        (("0.571", "0.143"), "censored rows are dropped"),
        (("0.667", "0.333"), "censorings are counted as events"),
        (("0.733", "0.428"), "censorings are removed before the events that tie with them"),
        (("0.767", "0.469"), "Nelson–Aalen"),
    ],
)
def test_a_wrong_formula_is_named(survival, words):
    [table] = audit_text("group,time,survival\nA,5,{}\nA,17,{}".format(*survival), trial())
    assert words in table.diagnosis


def test_limits_of_another_level_than_the_header_says():
    [table] = audit_text(listing("r-full.txt").replace("95%", "90%"), trial())
    assert "the level is not the stated one (log limits at 95%)" in table.diagnosis


def test_digits_cut_off_are_rounding():
    data = {"time": [1, 2], "event": [1, 0], "weight": [4, 17]}  # 17/21 = 0.80952
    verdicts = [
        audit_text(f"t,S\n1,0.{digits}", data)[0].cells[0].verdict for digits in (810, 809, 808)
    ]
    assert verdicts == ["reproduced", "rounding", "mismatch"]


def test_rounded_event_times_are_matched_but_landmarks_are_not_moved():
    data = {"time": [Decimal("1.04"), Decimal("2.03"), 3], "event": [1, 1, 0]}
    assert mismatches(audit_text("t,S\n1.0,0.667\n2.0,0.333", data)) == []
    landmarks = "> summary(fit, times = 1:2)\ntime survival\n1 0.667\n2 0.333"
    assert len(mismatches(audit_text(landmarks, data))) == 2


def test_median_follow_up_and_an_abstract():
    # Reversed, the curve is 4/5 at 2, 8/15 at 4 and 4/15 at 5.
    data = {"time": [1, 2, 3, 4, 5, 6], "event": [1, 0, 1, 0, 0, 0]}
    text = "Of 6 patients, 2 died. Median follow-up was {} months, and 3-month survival was 62.5%."
    assert len(cells(audit_text(text.format("5.0"), data), "reproduced")) == 4
    assert mismatches(audit_text(text.format("3.5"), data)) == [("all subjects", "follow_up")]


def test_not_estimable_is_a_claim_but_nr_may_mean_not_reported():
    assert mismatches(audit_text("arm,median\nB,NE", trial())) == [("B", "median")]
    assert queries(audit_text("arm,median\nB,NR", trial())) == [("B", "median")]


def test_groups_that_the_data_lack_are_refused():
    with pytest.raises(InputError, match="its group arm=A is none of the data's, which are a1, b1"):
        audit_text(listing("r-full.txt"), changed(group=lambda arm: f"{arm.lower()}1"))
    ungrouped = {name: cells for name, cells in trial().items() if name != "group"}
    with pytest.raises(InputError, match="--group"):
        audit_text(listing("r-full.txt"), ungrouped)


def test_sas_restricted_means_named_tests_and_incidence():
    # By hand, for times 1, 2+, 3 in arm a and 2, 4 in arm b. Areas to 3: 1 + 2 × 2/3, and 2 + 1/2.
    # Errors: (4/3) √(1/6) and (1/2) √(1/2). Gehan: U = 2 − 2 + 1 and V = 6 + 4 + 1.
    data = {"time": [1, 2, 3, 2, 4], "event": [1, 0, 1, 1, 1], "group": list("aaabb")}
    text = """The LIFETEST Procedure
        RMST Analysis Information
        Tau  3
        RMST Estimates
                                Standard
        Stratum  arm  Estimate     Error
              1  a    2.333333    0.5443
              2  b    2.500000    0.3536
        Test of Equality over Strata
        Test       Chi-Square  DF  Chi-Square
        Wilcoxon       0.0909   1      0.7630
        -2Log(LR)      0.0000   1      1.0000

        Stratum 1: arm = a
        Cumulative Incidence Function Estimates
              Cumulative
        days   Incidence
           1      0.3333
           3      1.0000
    """
    counts = [
        [cell.verdict == "reproduced" for cell in one.cells] for one in audit_text(text, data)
    ]
    assert counts == [[True] * 4, [True] * 3 + [False] * 3, [True] * 2]


def test_stata_test():
    # The same data: arm a expects 3/5 + 2/4 + 1/2 events, with variance 6/25 + 1/4 + 1/4.
    data = {"time": [1, 2, 3, 2, 4], "event": [1, 0, 1, 1, 1], "group": list("aaabb")}
    text = """. sts test arm
              |   Events         Events
        arm   |  observed       expected
        ------+-------------------------
        a     |         2           1.60
        b     |         2           2.40
        ------+-------------------------
        Total |         4           4.00

                    chi2(1) =       0.22
                    Pr>chi2 =     0.6419
    """
    assert [cell.verdict for cell in cells(audit_text(text, data))] == ["reproduced"] * 9
