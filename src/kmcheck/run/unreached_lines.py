"""Find the lines of a Python implementation that no input of the run has reached.

The inputs are sent a second time, while coverage.py watches. That slows a program down, so it is
kept away from the calls on which the verdicts rest.
"""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from itertools import groupby
from typing import NamedTuple

from kmcheck.adapters.in_process import InProcess
from kmcheck.adapters.protocol import Implementation
from kmcheck.adapters.supervisor import Supervisor
from kmcheck.model.errors import KmcheckError
from kmcheck.run.record.types import LineCoverageRecord, UnreachedRecord
from kmcheck.run.session import Observation, Session
from kmcheck.run.settings import RunSettings
from kmcheck.run.single_precision import SinglePrecisionGuard
from kmcheck.run.workers import usual_jobs

_SLOWED_BY = 20  # Tight loops of Python run up to about so many times as long while watched.


class _FunctionLines(NamedTuple):
    """One function of the implementation, and what some calls have left unreached in it."""

    file: str
    name: str
    lines: list[int]  # On which a statement begins.
    missed: dict[int, str]  # Those that were not reached, with their text.


def require_coverable(implementation: Implementation, modules: Sequence[str]) -> None:
    """Raise unless it is made of Python functions, and has coverage.py and these modules."""
    _with_lines_found(implementation, modules)


def line_coverage(
    implementation: Implementation, calls: Sequence[Observation], settings: RunSettings
) -> LineCoverageRecord:
    """Send the calls again, those of each estimator to a fresh process, and record the lines."""
    shares: dict[str, list[Observation]] = {}
    for call in calls:
        if call.answer.kind != "broken" and not call.answer.timed_out:
            shares.setdefault(call.input.estimator.name, []).append(call)
    if isinstance(implementation, Supervisor):
        threads = ThreadPoolExecutor(settings.jobs or usual_jobs())
        try:
            watching = partial(_watch_a_copy, implementation, settings)
            found = list(threads.map(watching, list(shares.values()) or [[]]))
        finally:
            threads.shutdown(wait=False, cancel_futures=True)  # After Ctrl-C, copies end later.
    else:
        found = [_watch(implementation, settings, [own for s in shares.values() for own in s])]
    functions = [_missed_by_all(alike) for alike in zip(*filter(None, found), strict=False)]
    return {
        "modules": list(settings.cover),
        "lines": sum(len(function.lines) for function in functions),
        "reached": sum(len(function.lines) - len(function.missed) for function in functions),
        "complete": None not in found,
        "unreached": [own for function in functions for own in _stretches(function)],
    }


def _with_lines_found(
    implementation: Implementation, modules: Sequence[str]
) -> InProcess | Supervisor:
    if (
        not isinstance(implementation, InProcess | Supervisor)
        or not implementation.serves_functions
    ):
        raise KmcheckError("--cover is for Python functions, given with --impl")
    if error := implementation.command({"cmd": "find lines", "modules": modules}).get("error"):
        raise KmcheckError(error)
    return implementation


def _watch_a_copy(
    program: Supervisor, settings: RunSettings, calls: Sequence[Observation]
) -> list[_FunctionLines] | None:
    with closing(program.fresh_copy(timeout=_SLOWED_BY * settings.timeout)) as copy:
        return _watch(copy, settings, calls)


def _watch(
    implementation: Implementation, settings: RunSettings, calls: Sequence[Observation]
) -> list[_FunctionLines] | None:
    """Return every function with what these calls missed, or None if the program broke down."""
    watched = _with_lines_found(implementation, settings.cover)
    session = Session(SinglePrecisionGuard(watched) if settings.precision == "single" else watched)
    watched.command({"cmd": "watch lines"})
    if any(session.call(call.input, call.container).answer.kind == "broken" for call in calls):
        if isinstance(watched, InProcess):  # It is still being watched.
            watched.command({"cmd": "tell lines"})
        return None
    return [
        _FunctionLines(own["file"], own["name"], own["lines"], dict(own["missed"]))
        for own in watched.command({"cmd": "tell lines"})["functions"]
    ]


def _missed_by_all(alike: Sequence[_FunctionLines]) -> _FunctionLines:
    first = alike[0]
    missed = (line for line in first.missed if all(line in other.missed for other in alike))
    return first._replace(missed={line: first.missed[line] for line in missed})


def _stretches(function: _FunctionLines) -> Iterator[UnreachedRecord]:
    """Yield each run of a function's statements that were all missed."""
    for is_missed, run in groupby(function.lines, key=lambda line: line in function.missed):
        lines = list(run)
        if is_missed:
            yield {
                "file": function.file,
                "function": function.name,
                "called": len(lines) < len(function.lines),
                "lines": lines,
                "text": function.missed[lines[0]],
            }
