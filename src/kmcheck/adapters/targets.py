"""Turn what the user names with --impl or --cmd into a running implementation."""

import json
import os
import shutil
import sys
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from kmcheck.adapters.in_process import connect_functions, connect_module
from kmcheck.adapters.protocol import Implementation
from kmcheck.adapters.python.loading import MISSING_LIBRARY, NO_SUCH_MODULE, split
from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.adapters.supervisor import ProgramCommand, StartFailure, Supervisor
from kmcheck.adapters.vocabulary import OFFERED, VOCABULARY
from kmcheck.model.commands import command_line, command_words
from kmcheck.model.errors import InputError, KmcheckError

__all__ = ["BUILT_IN", "MissingImplementation", "Target", "connect", "connect_functions"]

_FOLDER = Path(__file__).resolve().parent

# Each is named as pip names it.
_PYTHON_PEERS = {
    "lifelines": "lifelines_adapter.py",
    "scikit-survival": "scikit_survival_adapter.py",
    "scipy": "scipy_adapter.py",
    "statsmodels": "statsmodels_adapter.py",
}
BUILT_IN = ("reference", *_PYTHON_PEERS, "r-survival")

_MISSING_R_PACKAGE = {70: "survival", 71: "jsonlite"}  # By the exit status of survival_adapter.R.
_INSTALL_R = "sudo apt-get install r-base-core r-cran-survival r-cran-jsonlite"

# The data are tiny and implementations run side by side, so pools of threads only cost time.
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)


class MissingImplementation(KmcheckError):
    """A built-in library is not installed. `command` installs it."""

    def __init__(self, name: str, missing: str, command: str) -> None:
        super().__init__(f"{name}: {missing} is not installed. Install it with: {command}")
        self.command = command


@dataclass(frozen=True)
class Target:
    """An implementation, named by `--impl`, perhaps with `--python`, or by `--cmd`."""

    impl: str | None = None
    python: str | None = None
    cmd: str | None = None
    function: Callable[..., Any] | None = None  # The one that `impl` names, already imported.
    answers: Implementation | None = None  # Those in the file that `impl` names, already read.

    def __post_init__(self) -> None:
        if (self.impl is None) == (self.cmd is None):
            raise ValueError("a target has either impl or cmd")

    @property
    def label(self) -> str:
        return self.impl or self.cmd or '""'

    @property
    def arguments(self) -> list[str]:
        """The flags that name it again."""
        if self.impl is None:
            return ["--cmd", self.cmd or ""]
        if self.answers:
            return ["--answers", self.impl]
        uses_python = self.impl not in ("reference", "r-survival")
        python = ["--python", self.python] if self.python and uses_python else []
        return ["--impl", self.impl, *python]


def connect(
    target: Target, *, timeout: float, startup_timeout: float, in_process: bool = False
) -> Implementation:
    """Start the target and read its `hello`. `in_process` concerns Python functions alone."""
    if target.answers:
        return target.answers
    if target.impl == "reference":
        return ReferenceImplementation()
    if target.function:
        name = target.label.rpartition(":")[2]
        return connect_functions(
            name, {name if name in OFFERED else "kaplan_meier": target.function}
        )
    try:
        if target.impl is None:
            program = ProgramCommand(target.label, _words(target.cmd or ""))
        elif target.impl == "r-survival":
            program = _r_survival()
        elif not in_process:
            program = _worker(target, _source(target.impl))
        elif target.python:
            raise KmcheckError(f"{target.label}: another Python cannot run in this process")
        else:
            return connect_module(target.label, _source(target.impl))
        return Supervisor(program, timeout=timeout, startup_timeout=startup_timeout)
    except StartFailure as failure:
        raise _explained(target, failure) from failure.__cause__


def _words(command: str) -> list[str]:
    try:
        words = command_words(command)
    except ValueError as error:
        raise KmcheckError(f"--cmd {command}: {str(error).lower()}") from None
    if not words:
        raise KmcheckError("--cmd is empty; give the program to run")
    return words


def _r_survival() -> ProgramCommand:
    if shutil.which("Rscript") is None:
        raise MissingImplementation("r-survival", "R", _INSTALL_R)
    script = adapter_file("r-survival")
    return ProgramCommand("r-survival", ["Rscript", str(script)], _ONE_THREAD | dict(os.environ))


def adapter_file(impl: str) -> Path | None:
    """Return the adapter of a built-in library, or None for any other name."""
    name = "survival_adapter.R" if impl == "r-survival" else _PYTHON_PEERS.get(impl)
    return _FOLDER / "peers" / name if name else None


def _source(impl: str) -> str:
    """Return the file or module that holds the functions, or refuse a name that is neither."""
    if impl in _PYTHON_PEERS:
        return str(adapter_file(impl))
    place, _ = split(impl)
    if place.endswith(".py"):
        if not Path(place).is_file():
            raise InputError(place, None, "there is no such file")
    elif not all(part.isidentifier() for part in place.split(".")):
        raise _unknown(impl)
    return impl


def _worker(target: Target, source: str) -> ProgramCommand:
    """Make the command that serves Python functions over the protocol."""
    start = _FOLDER / "python" / "start.py"
    command = [target.python or sys.executable, str(start), source, json.dumps(VOCABULARY)]
    return ProgramCommand(
        target.label, command, _ONE_THREAD | dict(os.environ), serves_functions=True
    )


def _explained(target: Target, failure: StartFailure) -> KmcheckError:
    """Give a better error where the cause is something that is not installed."""
    if target.impl in _PYTHON_PEERS and failure.status == MISSING_LIBRARY:
        words = [target.python or sys.executable, "-m", "pip", "install", target.label]
        return MissingImplementation(target.label, "the library", command_line(words))
    package = _MISSING_R_PACKAGE.get(failure.status or 0)
    if target.impl == "r-survival" and package:
        code = '{ chooseCRANmirror(ind = 1); install.packages(c("survival", "jsonlite")) }'
        command = command_line(["Rscript", "-e", code])
        return MissingImplementation(target.label, f"the R package {package}", command)
    if target.impl and failure.status == NO_SUCH_MODULE:
        return _unknown(target.impl)
    return failure


def _unknown(impl: str) -> KmcheckError:
    """Make the error for an --impl that names nothing, with a guess at what was meant."""
    if Path(impl).is_file():
        return KmcheckError(f"{impl}: --impl takes Python files; run other programs with --cmd")
    guess = "".join(f" Did you mean {name}?" for name in get_close_matches(impl, BUILT_IN, n=1))
    return KmcheckError(
        f"{impl}: not a .py file, a module that can be imported, "
        f"or one of {', '.join(BUILT_IN)}.{guess}"
    )
