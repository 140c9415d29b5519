"""Call one of the user's functions with a request, and turn what it returns into an answer."""

from __future__ import annotations

import inspect
import math
import numbers
import time
import typing
from bdb import BdbQuit
from collections.abc import Callable, Iterable, Mapping
from importlib.util import find_spec
from typing import Any

from .containers import LIBRARIES, contained
from .exceptions import answer_for

_BY_NAME = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)


class Unusable(Exception):
    """What was named cannot serve as an implementation."""


class Function:
    """One estimator's function.

    `vocabulary` has "required", the columns of the estimator's data shapes, and "optional", its
    other columns and its options. `containers` holds unless the function has an attribute so named.
    """

    def __init__(
        self, function: Callable[..., Any], vocabulary: Mapping[str, list[str]], containers: Any
    ) -> None:
        self._function = function
        self._containers = _containers(getattr(function, "containers", containers))
        self._parameters = parameters_of(function)
        self._columns = [name for name in vocabulary["required"] if name in self._parameters]
        if not self._columns:
            raise Unusable(
                f"the function {getattr(function, '__name__', function)} declares no data column; "
                f"name its parameters after the columns: {', '.join(vocabulary['required'])}"
            )
        self._defaults = {
            name: None for name, item in self._parameters.items() if item.default is item.empty
        }
        known = {*vocabulary["required"], *vocabulary["optional"]}
        self._hint = "".join(
            f" ({name} is neither a column nor an option, so it was None)"
            for name in self._defaults
            if name not in known
        )

    def capabilities(self) -> dict[str, Any]:
        """Return its entry in `hello`: its parameters, and the choices that `Literal` lists."""
        scope = getattr(inspect.unwrap(self._function), "__globals__", {})
        listed = {
            name: _literals(item.annotation, scope) for name, item in self._parameters.items()
        }
        choices = {name: values for name, values in listed.items() if values}
        return {
            **choices,
            "accepts": list(self._parameters),
            "containers": self._containers,
            "without_default": list(self._defaults),
        }

    def answer(self, request: Mapping[str, Any]) -> dict[str, Any]:
        """Call it, and return the fields of the answer, with a "traceback" if it raised."""
        data, container = request["data"], request.get("container")
        if not any(name in data for name in self._columns):
            return {"unsupported": f"the function takes {', '.join(self._columns)} only"}
        arguments: dict[str, Any] = dict(self._defaults)
        for name, value in (*data.items(), *request["options"].items()):
            if name in self._parameters and name in data and container:
                arguments[name] = contained(container, name, value)
            elif name in self._parameters:
                arguments[name] = list(value) if isinstance(value, list) else value
        before = {name: _contents(value) for name, value in arguments.items()}
        answer = self._call(arguments)
        changed = [name for name, value in arguments.items() if _contents(value) != before[name]]
        return {**answer, "changed": changed}

    def _call(self, arguments: Mapping[str, Any]) -> dict[str, Any]:
        started = time.perf_counter()
        try:
            result = self._function(**arguments)
            seconds = time.perf_counter() - started
        except BdbQuit:  # Leaving the debugger ends the run.
            raise
        except Exception as error:
            return {"seconds": time.perf_counter() - started, **answer_for(error, self._hint)}
        try:
            return {"table": _table(result), "seconds": seconds}
        except Exception as error:  # A lazy column, such as a generator, runs only now.
            return answer_for(error, self._hint)


def _contents(argument: Any) -> Any:
    """Copy all that its caller could see of a list, an array or a Series."""
    if isinstance(argument, list):
        return list(argument)
    if not hasattr(argument, "tolist"):
        return None
    return argument.tolist(), list(getattr(argument, "index", ()))


def parameters_of(function: Callable[..., Any]) -> dict[str, inspect.Parameter]:
    """Return the parameters that can be given by name."""
    try:
        parameters = inspect.signature(function).parameters
    except (TypeError, ValueError):  # Some compiled functions have no signature.
        return {}
    return {name: item for name, item in parameters.items() if item.kind in _BY_NAME}


def _containers(asked: Any) -> list[str]:
    """Check the adapter's CONTAINERS, and return those that it asks for."""
    names = list(LIBRARIES) if asked is True else [asked] if isinstance(asked, str) else asked or []
    if not isinstance(names, (list, tuple, set)) or not all(name in LIBRARIES for name in names):
        raise Unusable(f"CONTAINERS is True or a list of {', '.join(LIBRARIES)}, not {asked!r}")
    for name in names:
        if find_spec(LIBRARIES[name]) is None:
            raise Unusable(f"CONTAINERS has {name}, and {LIBRARIES[name]} is not installed")
    return [name for name in LIBRARIES if name in names]


def _literals(annotation: Any, scope: dict[str, Any]) -> list[str]:
    """Return the texts in `Literal[...]`, also inside `Optional` or a postponed annotation."""
    if isinstance(annotation, str):
        try:
            annotation = eval(annotation, {**vars(typing), **scope})
        except Exception:  # It names something that only a type checker sees.
            return []
    annotation = getattr(annotation, "__value__", annotation)  # Made by a `type` statement.
    parts = typing.get_args(annotation)
    if typing.get_origin(annotation) is typing.Literal:
        return [part for part in parts if isinstance(part, str)]
    return [text for part in parts if not isinstance(part, str) for text in _literals(part, scope)]


def _table(result: Any) -> Any:
    """Turn a dict or a data frame into JSON. Anything else is left for the harness to refuse."""
    if hasattr(result, "to_pydict"):
        result = result.to_pydict()
    elif hasattr(result, "columns"):
        levels = getattr(getattr(result, "index", None), "names", ())
        index = {name: result.index.get_level_values(name) for name in levels if name is not None}
        result = {**index, **{name: result[name] for name in result.columns}}
    if not isinstance(result, Mapping):
        return None if result is None else f"a Python {type(result).__name__}"
    columns = {str(name): _column(values) for name, values in result.items()}
    rows = next((len(cells) for cells in columns.values() if isinstance(cells, list)), 1)
    # A single value stands for a whole column, as it does in a data frame.
    return {
        name: cells if isinstance(cells, list) else [cells] * rows
        for name, cells in columns.items()
    }


def _column(values: Any) -> Any:
    if hasattr(values, "tolist"):
        values = values.tolist()
    if isinstance(values, Iterable) and not isinstance(values, (str, bytes, Mapping)):
        return [_cell(value) for value in values]
    return _cell(values)


def _cell(value: Any) -> Any:
    """Turn a number of any library into Python's own. NaN and infinity become None."""
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if value is None or type(value) in (int, str, bool):
        return value
    if isinstance(value, str):
        return str(value)
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Number) and not isinstance(value, complex):
        return _cell(float(typing.cast(Any, value)))
    if getattr(value, "shape", None) == ():  # Other numpy scalars, and arrays without an axis.
        return _cell(value.tolist())
    if type(value).__name__ == "NAType":
        return None
    return f"a Python {type(value).__name__}"
