"""Turn an exception of the user's function into the fields of an answer."""

from __future__ import annotations

import ast
import dis
import linecache
import re
import sys
import traceback
from contextlib import suppress
from functools import reduce
from types import TracebackType
from typing import Any

# These know nothing of survival, so what they raise is no judgement of the input.
_GENERAL = ("numpy", "pandas", "polars", "pyarrow", "statistics", "fractions")
_GENERAL_IN_SCIPY = ("linalg", "optimize", "interpolate", "integrate", "sparse", "special", "_lib")


def answer_for(error: Exception, hint: str = "") -> dict[str, Any]:
    """Answer `unsupported` for NotImplementedError, `rejected` for ValueError, or else `error`."""
    if isinstance(error, NotImplementedError):
        return {"unsupported": str(error) or "not implemented"}
    name = type(error).__name__
    about = {"traceback": traceback_of(error), "deliberate": _is_deliberate(error)}
    if isinstance(error, ValueError):
        return {"rejected": (str(error) or name) + hint, **about}
    return {"error": (f"{name}: {error}" if str(error) else name) + hint, **about}


def traceback_of(error: BaseException) -> str:
    """Format the traceback, from the first frame that is the user's own."""
    frames = error.__traceback__.tb_next if error.__traceback__ else None
    while frames and frames.tb_frame.f_globals.get("__package__") in (__package__, "importlib"):
        frames = frames.tb_next
    return "".join(traceback.format_exception(type(error), error, frames))


def is_in_general_library(place: str) -> bool:
    """Tell whether a line of a traceback, as `File "…/numpy/core.py", line 3`, is in such code."""
    installed = re.search(r'(?:site|dist)-packages[/\\](.*?)\.pyx?"', place)
    return installed is not None and _is_general(re.sub(r"[/\\]", ".", installed[1]))


def _is_deliberate(error: Exception) -> bool:
    """Tell whether the implementation raised it on purpose, and no failed operation did.

    In Python that takes a `raise`. Compiled code shows none, so any ValueError from it counts.
    """
    last = error.__traceback__
    while last and last.tb_next:
        last = last.tb_next
    if last is None or isinstance(error, AssertionError):
        return False
    code, module = last.tb_frame.f_code, str(last.tb_frame.f_globals.get("__name__"))
    if code.co_filename.endswith(".pyx"):  # Cython adds frames of its own, without instructions.
        return isinstance(error, ValueError) and not _is_general(module)
    if code.co_code and dis.opname[code.co_code[last.tb_lasti]] == "RAISE_VARARGS":
        return not _is_general(module)
    compiled = _module_called_at(last) if isinstance(error, ValueError) else None
    if compiled is None or _is_general(module) or _is_general(compiled):
        return False
    return compiled.partition(".")[0] not in sys.stdlib_module_names


def _is_general(module: str) -> bool:
    package, part, *_ = *module.split("."), ""
    return package in _GENERAL or (package == "scipy" and part in _GENERAL_IN_SCIPY)


def _module_called_at(place: TracebackType) -> str | None:
    """Name the module of the function whose call failed here, as in `engine.fit(time)`.

    Return None if that cannot be told: it was no call by name, or Python is older than 3.11.
    """
    frame, code = place.tb_frame, place.tb_frame.f_code
    with suppress(Exception):
        _, line, _, column = list(code.co_positions())[place.tb_lasti // 2]
        tree = ast.parse("".join(linecache.getlines(code.co_filename)))
        calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
        call = next(own for own in calls if (own.end_lineno, own.end_col_offset) == (line, column))
        first, *attributes = ast.unparse(call.func).split(".")
        called = reduce(getattr, attributes, {**frame.f_globals, **frame.f_locals}[first])
        return str(getattr(called, "__module__", None) or type(called.__self__).__module__)
    return None
