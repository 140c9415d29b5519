"""Run an implementation in another process, and start it again when it breaks."""

import json
import threading
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from kmcheck.adapters.parsing import Malformed, parse_answer, parse_hello, parse_line
from kmcheck.adapters.process import NoAnswer, Process, TimedOut
from kmcheck.adapters.protocol import PROTOCOL, Answer, Hello, ProtocolRequest
from kmcheck.adapters.python.loading import IMPORT_FAILED, MISSING_LIBRARY, NOT_LOADED
from kmcheck.model.errors import KmcheckError

RESTARTS = 5  # Each may cost a timeout and a start-up.
GIVEN_UP = "not asked: the program was given up"


class StartFailure(KmcheckError):
    """The program never said a valid `hello`."""

    def __init__(self, label: str, cause: str, stderr: str = "", status: int | None = None) -> None:
        super().__init__(f"{label}: {cause}" + (f"\n{stderr}" if stderr else ""))
        self.cause, self.stderr = cause, stderr
        self.status = status  # Its exit status, which may say what is not installed.

    @classmethod
    def of_loading(cls, label: str, log: str, status: int) -> "StartFailure":
        """Make the error for Python functions that could not be loaded, from what was logged."""
        if status in (MISSING_LIBRARY, IMPORT_FAILED):
            return cls(label, "cannot be imported", log.strip(), status)
        return cls(label, log.strip().rpartition("\n")[2], status=status)


@dataclass(frozen=True)
class ProgramCommand:
    """How to start a program."""

    label: str  # What the user called it.
    command: Sequence[str]
    environment: Mapping[str, str] | None = None
    serves_functions: bool = False  # It is kmcheck's own worker for Python functions.


class Supervisor:
    """A program as an implementation.

    A hang, a crash or a malformed line becomes a "broken" answer, and the program is restarted.
    After a few restarts it is given up, so that a run always ends.
    """

    def __init__(
        self,
        program: ProgramCommand,
        *,
        timeout: float,
        startup_timeout: float,
        hello: Hello | None = None,
    ) -> None:
        """Start the program now, or at the first request if its `hello` is known."""
        self._program, self._timeout, self._startup_timeout = program, timeout, startup_timeout
        self.serves_functions = program.serves_functions
        self._lock = threading.Lock()
        self._process: Process | None = None
        self._asked = self._losses = self._bad_tables = 0
        self._final: Answer | None = None  # Once set, the answer to everything.
        self._copies: list[Supervisor] = []
        self._is_closed = False
        started = time.perf_counter()
        self.hello: Hello = hello or self._start()
        self.startup_seconds = time.perf_counter() - started

    def fresh_copy(self, timeout: float | None = None) -> "Supervisor":
        """Return the same program in a process of its own. To close this one closes that too."""
        copy = Supervisor(
            self._program,
            timeout=timeout or self._timeout,
            startup_timeout=self._startup_timeout,
            hello=self.hello,
        )
        self._copies.append(copy)
        if self._is_closed:
            copy.close()
        return copy

    def ask(self, request: ProtocolRequest) -> Answer:
        with self._lock:
            if self._final:
                return self._final
            try:
                return self._ask(request)
            except StartFailure as failure:
                return self._lose(f"could not be restarted: {failure.cause}", failure.stderr)
            except (NoAnswer, Malformed) as fault:
                stderr = self._stop()
                if request.may_time_out and isinstance(fault, TimedOut):
                    return Answer("unsupported", message=f"it {fault}", timed_out=True)
                return self._lose(str(fault), stderr)
            except BaseException:  # After Ctrl-C its next line would answer the wrong request.
                self._stop()
                raise

    def command(self, message: Mapping[str, object]) -> dict[str, Any]:
        """Send kmcheck's own worker a command that is no part of the protocol."""
        with self._lock:
            if self._process is None:
                self._start()
            assert self._process
            try:
                return parse_line(self._process.exchange(_encode(message), self._startup_timeout))
            except (NoAnswer, Malformed) as fault:
                raise StartFailure(self._program.label, f"it {fault}", self._stop()) from None

    def restart(self) -> None:
        """Let the process end, so that the next request goes to a new one."""
        with self._lock:
            if self._process:
                self._process.kill(gently=True)
            self._stop()

    def close(self) -> None:
        self._is_closed = True
        for copy in self._copies:
            copy.close()
        self.retire()

    def retire(self) -> None:
        """End this process for good, and leave its copies running."""
        self._final = Answer("broken", message="the program was closed")
        if process := self._process:
            if self._lock.acquire(blocking=False):
                try:
                    process.kill(gently=True)
                finally:
                    self._lock.release()
            process.kill()
        with self._lock:
            self._stop()

    def _ask(self, request: ProtocolRequest) -> Answer:
        if self._process is None:
            self._start()
        assert self._process
        self._asked += 1
        line = _encode(request.message(self._asked))
        started = time.perf_counter()
        line = self._process.exchange(line, self._timeout)
        seconds = time.perf_counter() - started
        answer = parse_answer(parse_line(line), self._asked, request, self.hello, seconds)
        if answer.kind == "broken" and self._bad_tables < RESTARTS:
            # The two sides are still in step, so once restarts have not helped it may go on.
            self._bad_tables += 1
            return replace(answer, stderr=self._stop())
        stderr = self._process.stderr()
        return replace(answer, stderr=stderr) if stderr else answer

    def _start(self) -> Hello:
        """Start the program and return its `hello`, or raise StartFailure."""
        program = self._program
        try:
            process = self._process = Process(program.command, program.environment)
        except OSError as error:
            cause = f"cannot run {program.command[0]}: {error.strerror}"
            raise StartFailure(program.label, cause) from None
        try:
            if self._final:  # Closed by another thread, which could not yet see this process.
                raise NoAnswer("was closed")
            greeting = _encode({"cmd": "hello", "protocol": PROTOCOL})
            hello = parse_hello(parse_line(process.exchange(greeting, self._startup_timeout)))
            process.stderr()  # What it logged as it started belongs to no answer.
            return hello
        except (NoAnswer, Malformed) as fault:
            status = process.exit_status()
            if program.serves_functions and status is not None and status in NOT_LOADED:
                raise StartFailure.of_loading(program.label, self._stop(), status) from None
            cause = f"at start-up the program {fault}"
            raise StartFailure(program.label, cause, self._stop(), status) from None
        except BaseException:
            self._stop()
            raise

    def _stop(self) -> str:
        """End the process, if there is one, and return the tail of its stderr."""
        process, self._process = self._process, None
        if process is None:
            return ""
        process.release()
        return process.stderr()

    def _lose(self, cause: str, stderr: str) -> Answer:
        """Make the answer for a program that has died or hung, and give up if that is too often."""
        if self._final:
            return self._final
        self._losses += 1
        if self._losses > RESTARTS:
            message = f"{GIVEN_UP} after {RESTARTS} restarts; it {cause}"
            self._final = Answer("broken", message=message, stderr=stderr, given_up=True)
        return Answer("broken", message=f"the program {cause}", stderr=stderr)


def _encode(message: Mapping[str, object]) -> bytes:
    return json.dumps(message, allow_nan=False).encode() + b"\n"
