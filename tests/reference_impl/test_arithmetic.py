"""Above 500 distinct times the same functions run on decimals, and must say the same."""

import random
from decimal import Decimal, getcontext
from fractions import Fraction
from random import Random

import pytest
from kmcheck.reference_impl import arithmetic, quantiles

import kmcheck
from kmcheck.model.compute import compute
from kmcheck.model.conventions import TRANSFORMS


def subjects(size, causes=1):
    random = Random(1)
    return {
        "time": [1 + row // 2 + Fraction(1, 3) for row in range(size)],
        "event": [random.randint(0, causes) for _ in range(size - 1)] + [1],
        "weight": [Fraction(random.randint(4, 30), 3) for _ in range(size)],
    }


REQUESTS = {
    "kaplan_meier": (subjects(40), {}),
    "reverse_kaplan_meier": (subjects(40), {}),
    "nelson_aalen": (subjects(40), {"variance": "tie-corrected"}),
    "quantiles": (subjects(40), {}),
    "restricted_mean": (subjects(40), {"tau": [7]}),
    "mean_to_last_event": (subjects(40), {}),
    "aalen_johansen": (subjects(40, causes=2), {}),
    "life_table": (subjects(40), {"breaks": list(range(25))}),
    "efron": (subjects(40), {}),
    "redistribution": (subjects(40), {}),
    "imputations": (subjects(20), {}),
    "log_rank": (subjects(42) | {"group": list("abc") * 14}, {"weights": "peto"}),
}


@pytest.mark.parametrize("estimator", REQUESTS)
def test_decimals_agree_with_fractions(estimator, monkeypatch):
    exact = compute(estimator, *REQUESTS[estimator], details=True)
    monkeypatch.setattr(arithmetic, "LARGEST_EXACT_TABLE", 2)
    rounded = compute(estimator, *REQUESTS[estimator], details=True)
    cells = [pair for name in exact for pair in zip(exact[name], rounded[name], strict=True)]
    assert estimator == "quantiles" or any(isinstance(got, Decimal) for _, got in cells)
    for wanted, got in cells:
        if isinstance(got, Decimal):
            assert abs(Fraction(got) - wanted) < Fraction(1, 10**30)
        else:
            assert got == (pytest.approx(wanted, rel=1e-13) if isinstance(got, float) else wanted)


@pytest.mark.parametrize(("size", "kind"), [(500, Fraction), (501, Decimal)])
def test_the_stated_size_is_where_decimals_begin(size, kind):
    table = kmcheck.estimate("kaplan_meier", {"time": range(size), "event": [1] * size})
    assert type(table["survival"][0]) is kind


@pytest.mark.parametrize("size", [502, 504, 600, 1002, 1400])
def test_a_plateau_is_found_exactly_in_decimals(size):
    data = {"time": range(1, size + 1), "event": [1] * size}
    assert kmcheck.estimate("quantiles", data, p=[0.5])["time"] == [Fraction(size + 1, 2)]


@pytest.mark.parametrize(("extra", "median"), [(-1, 1), (0, Fraction(3, 2)), (1, 2)])
def test_a_hair_from_a_plateau_is_not_one(extra, median):
    data = {"time": [1, 2], "event": [1, 1], "weight": [10**30, 10**30 + extra]}
    assert kmcheck.estimate("quantiles", data, p=[0.5])["time"] == [median]


def test_the_callers_decimal_precision_is_left_alone():
    before = getcontext().prec
    kmcheck.estimate("kaplan_meier", {"time": range(600), "event": [1] * 600})
    assert getcontext().prec == before


def test_the_costly_exact_product_is_kept_for_near_equalities(monkeypatch):
    monkeypatch.delattr(quantiles, "_exact_survival")
    assert kmcheck.estimate("quantiles", {"time": [1, 2, 3], "event": [1] * 3})["time"] == [1, 2, 3]


def test_large_results_agree_with_exact_fractions_to_25_places():
    source, size = random.Random(1), 4000
    events = [int(source.random() < 0.7) for _ in range(size - 1)] + [0]
    weights = [source.randint(1, 5) for _ in range(size)]
    data = {"time": list(range(1, size + 1)), "event": events, "weight": weights}
    table = compute("kaplan_meier", data, details=True)
    assert isinstance(table["survival"][-1], Decimal)

    survival, greenwood, at_risk = Fraction(1), Fraction(0), sum(weights)
    for row, (event, weight) in enumerate(zip(events, weights, strict=True)):
        if event:
            survival *= Fraction(at_risk - weight, at_risk)
            greenwood += Fraction(weight, at_risk * (at_risk - weight))
        at_risk -= weight
        if row % 40 == 39:
            assert abs(Fraction(table["survival"][row]) - survival) < survival / 10**25
            assert abs(Fraction(table["greenwood"][row]) - greenwood) < greenwood / 10**25


@pytest.mark.parametrize("ci", TRANSFORMS)
def test_survival_too_small_for_a_float_still_has_limits(ci):
    # One of two entrants dies on each day, so S(1100) = 2^-1100.
    days = [day for day in range(1100) for _ in range(2)]
    data = {"entry": days, "time": [day + 1 for day in days], "event": [1, 0] * 1100}
    table = compute("kaplan_meier", data, {"ci": ci, "at": [1100]})
    assert abs(Fraction(table["survival"][0]) * 2**1100 - 1) < Fraction(1, 10**25)
    assert 0 <= table["lower"][0] <= table["upper"][0] < 1e-250
    assert table["se"][0] < 1e-300
