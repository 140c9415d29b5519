"""Turn an exception of the user's function into the fields of an answer."""

from __future__ import annotations

import dis
import traceback
from typing import Any

# These know nothing of survival, so what they raise is no judgement of the input.
_GENERAL = ("numpy", "pandas", "polars", "pyarrow", "statistics", "fractions")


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
    """Format the traceback, without the frame that caught it."""
    frames = error.__traceback__.tb_next if error.__traceback__ else None
    return "".join(traceback.format_exception(type(error), error, frames))


def _is_deliberate(error: Exception) -> bool:
    """Tell whether the implementation's own `raise` made it, and not a failed operation."""
    last = error.__traceback__
    while last and last.tb_next:
        last = last.tb_next
    if last is None or isinstance(error, AssertionError):
        return False
    frame = last.tb_frame
    package = str(frame.f_globals.get("__name__")).partition(".")[0]
    operation = dis.opname[frame.f_code.co_code[last.tb_lasti]]
    return operation == "RAISE_VARARGS" and package not in _GENERAL
