"""How Python functions are called, and what they may return."""

from bdb import BdbQuit
from decimal import Decimal
from fractions import Fraction
from typing import Literal

import numpy as np
import pandas as pd
import pyarrow
import pytest

from kmcheck.adapters.protocol import ProtocolRequest
from kmcheck.adapters.targets import connect_functions
from kmcheck.model.errors import KmcheckError
from support.adapters import request

TABLE = {"time": [1, 3], "survival": [0.75, None]}


def ask(function, asked=None):
    asked = asked or request()
    return connect_functions("mine", {asked.estimator: function}).ask(asked)


def test_what_a_function_declares_is_what_it_accepts():
    def function(
        time,
        event,
        ties: Literal["smoothed"],
        variance: "Literal['binomial', 'simple'] | None" = None,
        ci: "OnlyForTypeCheckers" = "log",  # noqa: F821
        *,
        entry=None,
        **others,
    ): ...

    found = connect_functions("mine", {"nelson_aalen": function}).hello.estimators["nelson_aalen"]
    assert found.columns is None
    assert found.accepts == {"time", "event", "entry"}
    assert found.choices == {
        "ties": ("smoothed",),
        "variance": ("binomial", "simple"),
        "ci": ("log-log", "log", "plain", "logit", "arcsine"),
    }


def test_it_gets_fresh_lists_of_what_it_declares_and_none_for_what_is_lacking():
    calls = []

    def function(time, entry, at, level=0.9, **others):
        calls.append((list(time), entry, list(at), level, others))
        time.clear()
        at.clear()
        return TABLE

    asked = request([1], [1], options={"at": [2], "ci": "log"})
    ask(function, asked)
    ask(function, asked)
    assert calls == [([1], None, [2], 0.9, {})] * 2


@pytest.mark.parametrize(
    "result",
    [
        {"time": range(1, 4, 2), "survival": (0.75, float("inf"))},
        {"time": iter([1, 3]), "survival": [Fraction(3, 4), Decimal("NaN")], "model": object()},
        {"time": np.array([1, 3]), "survival": np.array([0.75, np.nan], dtype=np.float32)},
        {"time": [np.int8(1), np.array(3)], "survival": [np.float32(0.75), np.float64("nan")]},
        {"time": pd.Index([1, 3]), "survival": pd.array([0.75, pd.NA])},
        {"time": [1, 3], "survival": np.ma.array([0.75, 0], mask=[False, True])},
        pd.DataFrame(TABLE),
        pd.DataFrame(TABLE).set_index("time"),
        pyarrow.table(TABLE),
    ],
    ids=range(9),
)
def test_results(result):
    assert ask(lambda time: result).table == TABLE


def test_a_single_value_fills_its_column_and_keys_may_be_in_a_multiple_index():
    asked = request(estimator="log_rank", group=list("aabb"))
    answer = ask(lambda time: {"chi2": np.float64(2), "group": np.array(["a", "b"])}, asked)
    assert answer.table == {"group": ["a", "b"], "chi2": [2, 2]}
    table = {"group": ["a", "b"], "time": [1, 3], "survival": [0.5, 0.5]}
    frame = pd.DataFrame(table).set_index(["group", "time"])
    assert ask(lambda time: frame, request(group=list("aabb"))).table == table


@pytest.mark.parametrize(
    ("result", "message"),
    [
        (None, "no table"),
        (([1], [0.5]), "a Python tuple"),
        ({"time": [1], "survival": np.array([True])}, "true for survival"),
        ({"time": [1], "survival": [np.True_]}, "true for survival"),
        ({"time": [1], "survival": np.ones((1, 1))}, "a Python list"),
        ({"time": [1], "survival": [1j]}, "a Python complex"),
        (pd.Series([0.5]), "a Python Series"),
    ],
    ids=range(7),
)
def test_results_that_are_not_tables(result, message):
    answer = ask(lambda time: result)
    assert answer.kind == "broken"
    assert message in answer.message


@pytest.mark.parametrize(
    ("error", "kind", "message"),
    [
        (NotImplementedError("no ties"), "unsupported", "no ties"),
        (ValueError("negative"), "rejected", "negative"),
        (KeyError(3), "error", "KeyError: 3"),
        (SystemExit(0), "broken", "the function called sys.exit"),
    ],
)
def test_exceptions(error, kind, message):
    def failing(time):
        raise error

    answer = ask(failing)
    assert (answer.kind, answer.message) == (kind, message)
    assert ("in failing" in answer.stderr) == (kind != "unsupported")


@pytest.mark.parametrize("error", [KeyboardInterrupt, BdbQuit])
def test_the_user_can_stop_a_function(error):
    def stopped(time):
        raise error

    with pytest.raises(error):
        ask(stopped)


def test_a_misnamed_parameter_is_pointed_out():
    answer = ask(lambda time, status: len(status))
    assert "status is neither a column nor an option" in answer.message


def test_a_function_for_one_shape_of_data_is_not_called_with_another():
    intervals = ProtocolRequest("turnbull", {"left": [1], "right": [2]})
    assert ask(lambda time, event: TABLE, intervals).kind == "unsupported"


def test_seconds_are_those_inside_the_function(monkeypatch):
    clock = [10.0]
    monkeypatch.setattr("time.perf_counter", lambda: clock[0])
    assert ask(lambda time: clock.insert(0, 12.0) or TABLE).seconds == 2


@pytest.mark.parametrize(
    ("functions", "message"),
    [
        ({"kaplan_meier": lambda durations, observed: 0}, "declares no data column.*time, event"),
        ({"efron": lambda time: 0}, "efron is not one of kaplan_meier"),
    ],
)
def test_unusable_functions(functions, message):
    with pytest.raises(KmcheckError, match=message):
        connect_functions("mine", functions)
