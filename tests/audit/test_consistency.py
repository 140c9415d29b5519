"""Each pair of texts lies on the two sides of a bound worked out beside it."""

import random
from decimal import Decimal

import pytest

from kmcheck.model.compute import compute
from support.listings import audit_text, cells, listing, mismatches, queries, spoilt

BOUNDS = {
    "A: the lower limit": ("34% ({}–41)", "34", "36", "lower"),
    "A: the upper limit": ("34% (27–{})", "34", "32", "upper"),
    "A: no rise": ("1-year survival 80% (70–87), 2-year survival {}%", "81", "82", "survival"),
    # 45 to 55 is at most ±5.5: z √(0.25 / N) ≤ 0.055 needs N ≥ 317, or 224 with z for 90%.
    "C: too narrow": ("N = {}. 50% (95% CI 45–55)", "320", "200", "lower"),
    # 100 subjects, 30 events, and 10 left who could have one: at least 20 so far.
    "D: events": ("N = 100, 30 deaths. 2-year survival {}%, 10 at risk", "80", "81", "survival"),
    "D: more events than subjects": ("N = 50, {} deaths. 34% (20–48)", "49", "51", "total_events"),
    "E: median too early": ("Median 5.5 months; 6-month survival {}%", "50", "51", "median"),
    "E: median too late": ("Median 6.5 months; 6-month survival {}%", "50", "49", "median"),
    "E: not reached": ("N = 100, {} deaths. Median not reached", "50", "51", "median"),
    "F: no censoring": ("N = 20, 20 deaths. 1-year survival {}%", "35.0", "36.0", "survival"),
    # 6.5 × 1 + 6 × 0.5 = 9.5 at most, and 5.5 × 0.5 = 2.75 at least.
    "G: too large": ("Median 6 months. RMST to 12 months {} months", "9.5", "9.6", "rmean"),
    "G: too small": ("Median 6 months. RMST to 12 months {} months", "2.8", "2.6", "rmean"),
    # S(4) ≥ S(5), so S(4 | 1) ≥ 59.5 / 90.5 = 0.657.
    "H": ("S(1) = 90%, S(5) = 60%, S(4 | 1) = {}%", "66", "65", "conditional_survival"),
}


@pytest.mark.parametrize(("text", "possible", "impossible", "column"), BOUNDS.values(), ids=BOUNDS)
def test_bound(text, possible, impossible, column):
    [table] = audit_text(text.format(possible))
    assert {cell.verdict for cell in table.cells} == {"unchecked"}
    assert "held_against_others" in {cell.state for cell in table.cells}
    [table] = audit_text(text.format(impossible))
    assert column in {cell.column for cell in cells([table], "mismatch")}
    assert table.findings[0].kind == "contradiction"


def test_the_transform_is_identified_and_no_fit_is_only_a_query():
    # 49.4 × 69.1 = 58.43², so the interval is symmetric in log S.
    assert audit_text("58.4% (49.4–69.1)")[0].methods == ("log limits",)
    tables = audit_text("58.4% (55.0–75.0)")
    assert (mismatches(tables), len(queries(tables))) == ([], 3)


def test_a_rate_below_the_share_at_risk_is_a_query_since_many_may_fail_at_the_landmark():
    text = "N = 100. 2-year survival {}%, 60 at risk"
    assert queries(audit_text(text.format(60))) == []
    tables = audit_text(text.format(30))
    assert (mismatches(tables), ("time 2", "survival") in queries(tables)) == ([], True)


def test_a_clipped_limit_still_fits():
    [table] = audit_text("90.9% (75.4–100)")
    assert "log" in table.methods[0].replace(",", "").split()


def test_mortality_is_turned_into_survival():
    assert (
        mismatches(audit_text("1-year mortality 20% (12–30), 2-year mortality 30% (21–41)")) == []
    )
    assert mismatches(audit_text("1-year mortality 30% (21–41), 2-year mortality 20% (12–30)"))


def test_times_in_several_units():
    assert mismatches(audit_text("Median survival 14 months; 1-year survival 58%")) == []
    assert mismatches(audit_text("Median survival 10 months; 1-year survival 58%"))


def test_two_arms_in_a_paragraph_are_not_held_against_each_other():
    [table] = audit_text("Median survival was 5 months vs 20 months; 12-month survival 70% (60–78)")
    assert mismatches([table]) == []


def test_a_second_rate_without_a_time_is_of_another_curve():
    text = "The 5-year survival was 45% (95% CI 35-55) in women and 30% (22-39) in men, n = 40."
    assert mismatches(audit_text(text)) == []


def test_a_negative_median_is_impossible():
    tables = audit_text("tau,rmean,median\n0,0,-1\n")
    assert ("tau 0", "median") in mismatches(tables)


def test_a_bare_falling_column_is_not_reproduced():
    [table] = audit_text("KM_estimate\n0 1.00\n4 0.90\n9 0.70")
    assert cells([table], "reproduced") == []
    assert ("time 9", "survival") in mismatches(audit_text("KM_estimate\n0 1.00\n4 0.70\n9 0.90"))


def test_landmark_tables_get_bounds_and_not_the_product():
    text = listing("stata-at.txt")
    # Five events among at most 12 leave at most 0.5714 × 7/12 = 0.3333.
    assert ("time 20", "survival") in mismatches(audit_text(spoilt(text, "0.2571", "0.3571")))
    assert ("time 20", "lower") in queries(audit_text(spoilt(text, "0.0843", "0.0863")))


def test_true_abstracts_are_never_contradicted():
    chance, tested = random.Random(1), 0
    for _ in range(150):
        size = chance.choice([15, 40, 120])
        times = [Decimal(f"{chance.expovariate(1 / 20):.2f}") for _ in range(size)]
        data = {"time": times, "event": [int(chance.random() < 0.7) for _ in times]}
        ci, digits = {"ci": chance.choice(["log", "log-log", "plain"])}, chance.choice([0, 1])
        curve = compute("kaplan_meier", data, {"at": [6, 12, 24], **ci})
        median = compute("quantiles", data, {"p": [0.5]})["time"][0]
        mean = compute("restricted_mean", data, {"tau": [24]})["mean"][0]
        if None in (*curve["lower"], median, mean):
            continue
        text = f"N = {size}, {sum(data['event'])} events. Median {float(median):.1f} months. "
        for row, time in enumerate(curve["time"]):
            rate, low, high = (
                f"{100 * float(curve[name][row]):.{digits}f}"
                for name in ("survival", "lower", "upper")
            )
            text += f"{time}-month survival {rate}% (95% CI {low}–{high}), "
            text += f"{curve['at_risk'][row]} at risk. "
        [table] = audit_text(f"{text}RMST to 24 months {float(mean):.1f}.")
        assert mismatches([table]) == queries([table]) == [], text
        assert len(table.cells) == 16
        tested += all(cell.state == "held_against_others" for cell in table.cells)
    assert tested > 100
