"""The built-in adapters translate faithfully: right answers stay right, and wrong ones wrong."""

import math
from contextlib import ExitStack
from functools import cache
from itertools import product

import pytest

from kmcheck.adapters.protocol import ProtocolRequest
from kmcheck.adapters.targets import BUILT_IN, Target
from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.compute import compute
from kmcheck.model.table import to_json
from support.adapters import request, started, value
from support.programs import need

TIME, EVENT = [1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10], [1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0]
CAUSES = [1, 2, 2, 0, 1, 2, 0, 1, 2, 1, 0]
EXTRAS = {
    "entry": [0, 0, 0, 0, 0.5, 0, 1.5, 0, 0, 2.5, 0],
    "weight": [1, 2, 1, 3, 1, 2, 2, 1, 1, 1, 3],
    "group": [*"bébébébébéb"],
    "stratum": [1, 1, 2, 2, 1, 1, 2, 2, 1, 2, 2],
}
OPTIONS = {"level": 0.8, "p": [0.3], "tau": [6.5], "rho": 2}

# What these libraries get wrong even on ordinary data. Each is pinned by a test further down.
WRONG = {
    ("lifelines", "nelson_aalen"): {"lower", "upper", "survival"},
    ("lifelines", "aalen_johansen"): {"lower", "upper"},
}
WRONG_WITH = {
    ("lifelines", "log_rank", "weight"),
    ("lifelines", "aalen_johansen", "at"),
    ("lifelines", "survival_difference", "at"),
    ("statsmodels", "kaplan_meier", "weight"),
    ("statsmodels", "quantiles", "weight"),
    ("statsmodels", "log_rank", "entry"),
    ("r-survival", "aalen_johansen", "at", "arcsine"),
}


@pytest.fixture(scope="module")
def peer():
    with ExitStack() as stack:

        @cache
        def start(name):
            if name == "r-survival":
                need("Rscript")
            return stack.enter_context(started(Target(name)))

        yield start


def ordinary_requests(estimator, offered):
    """Every combination of choices, with each optional column and `at` in turn."""
    data = {"time": TIME, "event": CAUSES if estimator == "aalen_johansen" else EVENT}
    if OFFERED[estimator].compares_groups:
        data["group"] = EXTRAS["group"]
    options = {name: given for name, given in OPTIONS.items() if name in offered.accepts}
    if estimator == "survival_difference":
        options["at"] = [5]
    for choices in product(*offered.choices.values()):
        chosen = options | dict(zip(offered.choices, choices, strict=True))
        yield "", ProtocolRequest(estimator, data, chosen)
        for name in offered.accepts & EXTRAS.keys():
            yield name, ProtocolRequest(estimator, data | {name: EXTRAS[name]}, chosen)
        if "at" in offered.accepts:
            yield "at", ProtocolRequest(estimator, data, chosen | {"at": [5.5, 4]})


@pytest.mark.parametrize("name", BUILT_IN[1:])
def test_ordinary_answers_are_those_of_the_reference(peer, name):
    """This holds each column, choice and option to the right argument of the library."""
    compared = set()
    for estimator in peer(name).hello.estimators.keys() - {"turnbull"}:
        for extra, asked in ordinary_requests(estimator, peer(name).hello.estimators[estimator]):
            where = (name, estimator, extra)
            if WRONG_WITH & {where, (*where, asked.options.get("ci"))}:
                continue
            answer = peer(name).ask(asked)
            if answer.kind == "unsupported":
                continue
            assert answer.kind == "table", (asked, answer)
            conventions = {"efron_weights": "averaged"}
            right = to_json(compute(estimator, asked.data, asked.options, conventions))
            keys = {*OFFERED[estimator].key, "group"} & right.keys()
            for column in answer.table.keys() - keys - WRONG.get((name, estimator), set()):
                for row, cell in enumerate(right[column]):
                    key = {part: right[part][row] for part in keys}
                    is_event = "events" not in right or right["events"][row] or extra == "at"
                    if is_event and cell not in (0, 1):  # Conventions begin at 0 and 1.
                        got = value(answer, column, **key)
                        bound = 1e-3 if estimator == "hazard_ratio" else None
                        assert got == pytest.approx(cell, rel=bound), (asked, column, key)
                        compared.add(estimator)
    assert compared == peer(name).hello.estimators.keys() - {"turnbull"}


@pytest.mark.parametrize("name", ["lifelines", "r-survival"])
def test_intervals_are_open_on_the_left(peer, name):
    """(0,1], (1,2] and beyond 2 share no point, so each has its own weight: 1, 2 and 1 of 4."""
    data = {"left": [None, 1, 2], "right": [1, 2, None], "weight": [1, 2, 1]}
    table = peer(name).ask(ProtocolRequest("turnbull", data)).table
    steps = sorted(zip(table["time"], table["survival"], strict=True))
    found = [[survival for time, survival in steps if time <= end][-1] for end in (1, 2)]
    assert found == pytest.approx([3 / 4, 1 / 4], abs=1e-4)


def nelson_aalen(time, event, **columns):
    return request(time, event, "nelson_aalen", {"ties": "smoothed"}, **columns)


def incidence(time, event, options=(), **columns):
    return request(time, event, "aalen_johansen", options, **columns)


def harrington(**columns):
    options = {"weights": "fleming-harrington"}
    return request([1, 3, 2, 4], [1] * 4, "log_rank", options, group=[*"aabb"], **columns)


def turnbull(left, right):
    return ProtocolRequest("turnbull", {"left": left, "right": right})


# Each wrong value is what the pinned release gives when called directly. The right one follows.
DEFECTS = {
    "lifelines": [
        (request([1, 2, 3], [1, 1, 1], weight=[0.1, 0.2, 0.3]), "survival", {"time": 3}, 0.5),  # 0
        (request([1, 2, 3], [1, 1, 0], weight=[0.25] * 3), "lower", {"time": 1}, 1),  # Below 2/3.
        (request([1, 2], [1, 0], entry=[1, 0]), "survival", {"time": 1}, 0),  # 1 or 1/2.
        (nelson_aalen([1, 2], [1, 0], weight=[1, 3]), "survival", {"time": 1}, math.exp(-1 / 2)),
        (nelson_aalen([1, 2], [1, 0]), "lower", {"time": 1}, 0.932),  # That is the upper limit.
        (nelson_aalen([1, 3, 4], [0, 1, 0], entry=[0, 2, 2]), "cumhaz", {"time": 2}, 1.5),  # 0
        (request(range(1, 7), [1] * 6, "quantiles"), "time", {"p": 0.5}, 4),  # 3, by its own rule.
        (incidence([1, 2, 3], [1, 1, 0], {"at": [0, 3]}), "incidence", {"time": 3}, 1 / 3),  # 2/3
        (incidence([0, 1, 2], [1, 2, 0]), "incidence", {"cause": 1, "time": 2}, 0),  # 1/3
        (incidence([1, 2, 3, 4], [1, 2, 1, 0]), "lower", {"cause": 1, "time": 1}, 0.6653),  # 0.009
        (turnbull([1, 2, 3], [1, 2, 3]), "survival", {"time": 3}, 1 / 3),  # 0
        (harrington(weight=[3, 1, 1, 1]), "chi2", {"group": "a"}, 1.702),  # 60/29
    ],
    "scikit-survival": [(request([1, 2], [1, 0], entry=[1, 0]), "survival", {"time": 1}, 0)],
    "statsmodels": [
        (request(weight=[1] * 4), "se", {"time": 1}, 1 / 4),  # √(3/64), as without weights.
        (request(range(1, 13), [1] * 12, "quantiles"), "time", {"p": 0.5}, 6),  # 7, by its rule.
        (
            incidence([1, 2, 3], [1, 2, 0], weight=[1, 1, 0]),
            "incidence",
            {"cause": 1, "time": 3},
            None,
        ),
        (harrington(entry=[0] * 4), "chi2", {"group": "a"}, None),  # 4/7
        (request([3, 4], [1, 1], entry=[0, 5]), "events", {"time": 3}, 1),  # A refusal.
        (request(event=[2, 1, 2, 1]), "survival", {"time": 1}, 1 / 2),  # A refusal.
    ],
    "r-survival": [(turnbull([1, 2, 3, 4], [1, None, 3, None]), "survival", {"time": 1}, 0.7236)],
}


@pytest.mark.parametrize("name", DEFECTS)
def test_defects_come_through(peer, name):
    for asked, column, key, wrong in DEFECTS[name]:
        assert value(peer(name).ask(asked), column, **key) == pytest.approx(wrong, abs=5e-4), asked


WITH_ENTRY = ProtocolRequest("turnbull", {"left": [1], "right": [2], "entry": [0.5]})
NEAR_TIE = request([0.3, 0.1 + 0.2], [1, 1], "log_rank", group=[1, 2])


@pytest.mark.parametrize(
    ("name", "asked", "kind", "message"),
    [
        ("lifelines", WITH_ENTRY, "unsupported", "entry with interval censoring"),
        ("lifelines", nelson_aalen([1], [1], weight=[6 * 10**9]), "unsupported", "memory"),
        ("lifelines", nelson_aalen([1, 2], [1, 0], weight=[1, 0.5]), "error", "IndexError"),
        ("lifelines", request([1, None], [1, 1]), "rejected", "NaNs"),
        ("lifelines", request([1, 3, 4], [0, 1, 0], entry=[0, 2, 2]), "rejected", "too few"),
        ("scikit-survival", incidence([1, 2], [1, 0]), "error", "IndexError"),
        ("scikit-survival", incidence([1, 2], [1, 3]), "unsupported", "each cause"),
        ("scikit-survival", request([1, 2], [1, 2]), "rejected", "boolean"),
        ("scipy", request([1, 2], [1, 2]), "unsupported", "flag"),
        ("r-survival", nelson_aalen([1], [1], weight=[2]), "unsupported", "tied rows"),
        ("r-survival", incidence([1, 2], [1, 2], {"at": [1], "ci": "arcsine"}), "error", "line up"),
        ("r-survival", NEAR_TIE, "unsupported", "nearly tie"),
        ("r-survival", request([1], [1], weight=[-1]), "rejected", "non-negative"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_answers_without_a_table(peer, name, asked, kind, message):
    answer = peer(name).ask(asked)
    assert answer.kind == kind
    assert message in answer.message


def test_jittered_answers_repeat(peer):
    tied = incidence([1, 1, 1, 2], [1, 2, 0, 0])
    first = peer("lifelines").ask(tied).table
    assert len(set(first["time"])) > 3
    assert peer("lifelines").ask(tied).table == first


def test_r_keeps_every_digit(peer):
    times = [1e-300, 0.3, 0.1 + 0.2, 1_700_000_000, 1_700_000_001]
    assert peer("r-survival").ask(request(times, [1] * 5)).table["time"] == times
