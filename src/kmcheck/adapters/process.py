"""Exchange lines with one child process, which can neither block its caller nor outlive it."""

import os
import select
import signal
import subprocess
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

TAIL_BYTES = 4000
LONGEST_ANSWER = 64 * 2**20  # Bytes, and ANSWER_GROWTH more for each byte of the request.
ANSWER_GROWTH = 64
_CHUNK = 2**16
_WAKE_SECONDS = 0.1  # A grandchild can hold the pipes open, so death is also looked for.
_GRACE_SECONDS = 1.0

# Its input ends when kmcheck does, however that comes about, even by SIGKILL.
_WATCHDOG = 'read group || exit; read never; kill -s KILL -- "-$group"'


class NoAnswer(Exception):
    """No line came. The message says why, in words that follow the program's name."""


class TimedOut(NoAnswer):
    """The program is still at work."""


class Process:
    """A running program, with a watchdog that ends it and its children if kmcheck is killed."""

    def __init__(self, command: Sequence[str], environment: Mapping[str, str] | None) -> None:
        pipe, nothing = subprocess.PIPE, subprocess.DEVNULL
        self._watchdog = subprocess.Popen(
            ["/bin/sh", "-c", _WATCHDOG],
            stdin=pipe,
            stdout=nothing,
            stderr=nothing,
            start_new_session=True,
        )
        try:
            self._child = subprocess.Popen(
                command,
                stdin=pipe,
                stdout=pipe,
                stderr=pipe,
                env=environment,
                start_new_session=True,
            )
        except BaseException:
            self._watchdog.communicate()
            raise
        child = self._child
        assert self._watchdog.stdin and child.stdin and child.stdout and child.stderr
        os.write(self._watchdog.stdin.fileno(), b"%d\n" % child.pid)
        self._streams = (child.stdin, child.stdout, child.stderr, self._watchdog.stdin)
        self._input, self._output, self._log = (stream.fileno() for stream in self._streams[:3])
        for descriptor in (self._input, self._output, self._log):
            os.set_blocking(descriptor, False)
        self._poll = select.poll()
        self._poll.register(self._output, select.POLLIN)
        self._poll.register(self._log, select.POLLIN)
        self._unsent, self._received, self._tail = bytearray(), bytearray(), b""
        self._is_killed = False

    def exchange(self, line: bytes, timeout: float) -> bytes:
        """Send a line and return the next one that is not blank."""
        deadline = time.monotonic() + timeout
        longest = LONGEST_ANSWER + ANSWER_GROWTH * len(line)
        self._tail = b""
        self._unsent += line
        self._write()
        searched = 0
        while (end := self._received.find(b"\n", searched)) < 0:
            searched = len(self._received)
            if searched > longest:
                raise NoAnswer(f"wrote more than {longest // 2**20} MiB without ending the line")
            left = deadline - time.monotonic()
            if left <= 0:
                unended = " (its last line has no newline)" if searched else ""
                raise TimedOut(f"gave no answer within {timeout:g} s{unended}")
            self._wait(min(left, _WAKE_SECONDS))
        answer = bytes(self._received[:end])
        self._received = self._received[end:].lstrip()
        return answer

    def stderr(self) -> str:
        """Return the tail of what was logged since the last line was sent."""
        text = self._tail.decode(errors="replace").strip()
        return f"…{text}" if len(self._tail) == TAIL_BYTES else text

    def exit_status(self) -> int | None:
        """Return the status with which the program was seen to end, or None if it was not."""
        return self._child.returncode

    def kill(self, *, gently: bool = False) -> None:
        """End the program and all that it started. Any thread may call this, unless `gently`."""
        if self._is_killed:
            return
        family = _descendants(self._child.pid) if self._child.returncode is None else []
        if gently:
            self._streams[0].close()
            with suppress(subprocess.TimeoutExpired):
                self._child.wait(_GRACE_SECONDS)
        for target in (-self._child.pid, *family):
            with suppress(ProcessLookupError, PermissionError):
                os.kill(target, signal.SIGKILL)
        self._is_killed = True

    def release(self) -> None:
        """Kill, keep the last of the log, and free the pipes. No `exchange` may be under way."""
        self.kill()
        self._watchdog.kill()
        self._watchdog.wait()
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(_GRACE_SECONDS)
        self._read_log()
        for stream in self._streams:
            stream.close()

    def _wait(self, seconds: float) -> None:
        """Wait so long for the pipes, move what they allow, and raise if the program has ended."""
        has_ended = False
        ready = dict(self._poll.poll(seconds * 1000))
        if self._output not in ready and self._child.poll() is not None:
            has_ended, ready = True, dict(self._poll.poll(0))
        if self._log in ready and not self._read_log():
            self._poll.unregister(self._log)
        if self._input in ready:
            self._poll.unregister(self._input)
            self._write()
        if self._output in ready:
            chunk = os.read(self._output, _CHUNK)
            self._received += chunk if self._received else chunk.lstrip()
            has_ended = not chunk
        if has_ended:
            raise NoAnswer(self._ending())

    def _write(self) -> None:
        """Send as much as the pipe takes now. A program may not read until it has written."""
        try:
            del self._unsent[: os.write(self._input, self._unsent)]
        except BlockingIOError:
            pass
        except BrokenPipeError:  # Its death, or its silence, is what gets reported.
            self._unsent.clear()
        if self._unsent:
            self._poll.register(self._input, select.POLLOUT)

    def _read_log(self) -> bool:
        """Read some of the log, keep its tail, and tell whether it is still open."""
        try:
            chunk = os.read(self._log, _CHUNK)
        except BlockingIOError:
            return True
        self._tail = (self._tail + chunk)[-TAIL_BYTES:]
        return bool(chunk)

    def _ending(self) -> str:
        """Say how the program ended."""
        try:
            code = self._child.wait(_GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            return "closed its output"
        if code >= 0:
            return f"exited with code {code}"
        return f"was killed by signal {-code} ({signal.strsignal(-code)})"


def _descendants(process_id: int) -> list[int]:
    """List its children and theirs, even outside its process group. Only Linux tells them."""
    children: list[int] = []
    with suppress(OSError):
        for listing in Path(f"/proc/{process_id}/task").glob("*/children"):
            children += map(int, listing.read_text().split())
    return [member for child in children for member in (child, *_descendants(child))]
