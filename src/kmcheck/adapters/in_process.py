"""Call Python functions in this process, where a debugger can reach them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from kmcheck.adapters.parsing import Malformed, parse_answer, parse_hello
from kmcheck.adapters.protocol import Answer, Implementation, ProtocolRequest
from kmcheck.adapters.python.exceptions import traceback_of
from kmcheck.adapters.python.line_coverage import LineMeter
from kmcheck.adapters.python.loading import Functions, load, why_not_loaded
from kmcheck.adapters.supervisor import StartFailure
from kmcheck.adapters.vocabulary import OFFERED, VOCABULARY
from kmcheck.model.errors import KmcheckError


class InProcess:
    """Functions as an implementation. Their answers are checked like those of any program."""

    serves_functions = True

    def __init__(self, label: str, find: Callable[[], Functions]) -> None:
        self.command = LineMeter().answer
        try:
            self._functions = find()
            self.hello = parse_hello(self._functions.hello)
        except Malformed as fault:
            raise StartFailure(label, str(fault)) from None
        except (Exception, SystemExit) as error:
            status, log = why_not_loaded(error)
            raise StartFailure.of_loading(label, log, status) from error

    def ask(self, request: ProtocolRequest) -> Answer:
        try:
            message = self._functions.answer(request.message(0))
        except SystemExit as error:
            return Answer("broken", None, "the function called sys.exit", traceback_of(error))
        answer = parse_answer(message, 0, request, self.hello, 0.0)
        return replace(answer, stderr=message["traceback"]) if "traceback" in message else answer

    def close(self) -> None:
        """Nothing was started."""


def connect_functions(name: str, functions: Mapping[str, Callable[..., Any]]) -> Implementation:
    """Make an implementation of functions, each given under its estimator's name."""
    for estimator in functions:
        if estimator not in OFFERED:
            raise KmcheckError(f"{name}: {estimator} is not one of {', '.join(OFFERED)}")
    return InProcess(name, lambda: Functions({"name": name}, functions, VOCABULARY))


def connect_module(label: str, text: str) -> Implementation:
    """Import the file or module that `text` names, and make an implementation of it."""
    return InProcess(label, partial(load, text, VOCABULARY))
