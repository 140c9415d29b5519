"""Exchange lines with one child process, which can neither block its caller nor outlive it.

Windows cannot wait on several pipes at once, so each pipe has a thread, on every system.
"""

import os
import shutil
import signal
import subprocess
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from queue import Empty, Queue, SimpleQueue
from typing import IO

from kmcheck.adapters.process_family import ProcessFamily

TAIL_BYTES = 4000
LONGEST_ANSWER = 64 * 2**20  # Bytes, and ANSWER_GROWTH more for each byte of the request.
ANSWER_GROWTH = 64
_CHUNK = 2**16
_MOST_CHUNKS_AHEAD = 16  # A program that writes more than was asked for then has to wait.
_WAKE_SECONDS = 0.1  # A grandchild can hold the pipes open, so death is also looked for.
_GRACE_SECONDS = 1.0


class NoAnswer(Exception):
    """No line came. The message says why, in words that follow the program's name."""


class TimedOut(NoAnswer):
    """The program is still at work."""


class _ProgramLog:
    """Keeps the tail of a program's stderr, which a thread reads so that it never fills."""

    def __init__(self) -> None:
        self._reading, self.writing = os.pipe()
        self._bookmark = os.urandom(16)
        self._tails: SimpleQueue[bytes] = SimpleQueue()
        self._is_open = True
        self.tail = b""
        self._thread = threading.Thread(target=self._read, daemon=True)
        self._thread.start()

    def catch_up(self) -> None:
        """Add to `tail` all that the program has logged by now.

        A bookmark is sent down the same pipe, and whatever came before it has then been read.
        """
        if self._is_open:
            os.write(self.writing, self._bookmark)
            self.tail = (self.tail + self._tails.get())[-TAIL_BYTES:]

    def close(self) -> None:
        self.catch_up()
        self._is_open = False
        os.close(self.writing)
        self._thread.join(_GRACE_SECONDS)

    def _read(self) -> None:
        kept = b""
        while chunk := os.read(self._reading, _CHUNK):
            before, bookmark, after = (kept + chunk).partition(self._bookmark)
            if bookmark:
                self._tails.put(before)
            kept = (after if bookmark else before)[-TAIL_BYTES - len(self._bookmark) :]
        os.close(self._reading)


class Process:
    """A running program, which ends with its children when kmcheck does, however that happens."""

    def __init__(self, command: Sequence[str], environment: Mapping[str, str] | None) -> None:
        self._log = _ProgramLog()
        try:
            # Windows would not find npx.cmd by the name npx.
            found = [shutil.which(command[0]) or command[0], *command[1:]]
            self._family = ProcessFamily(found, environment, self._log.writing)
        except BaseException:
            self._log.close()
            raise
        self._child = child = self._family.parent
        self._unsent: SimpleQueue[bytes] = SimpleQueue()  # An empty line closes the input.
        self._chunks: Queue[bytes] = Queue(_MOST_CHUNKS_AHEAD)  # An empty one ends the output.
        self._received = bytearray()
        self._is_killed = self._is_released = False
        self._threads = [
            threading.Thread(target=self._write, args=(child.stdin,), daemon=True),
            threading.Thread(target=self._read, args=(child.stdout,), daemon=True),
        ]
        for thread in self._threads:
            thread.start()

    def exchange(self, line: bytes, timeout: float) -> bytes:
        """Send a line and return the next one that is not blank."""
        deadline = time.monotonic() + timeout
        longest = LONGEST_ANSWER + ANSWER_GROWTH * len(line)
        self._log.tail = b""
        self._unsent.put(line)
        searched = 0
        while (end := self._received.find(b"\n", searched)) < 0:
            searched = len(self._received)
            if searched > longest:
                raise NoAnswer(f"wrote more than {longest // 2**20} MiB without ending the line")
            left = deadline - time.monotonic()
            if left <= 0:
                unended = " (its last line has no newline)" if searched else ""
                raise TimedOut(f"gave no answer within {timeout:g} s{unended}")
            self._receive(min(left, _WAKE_SECONDS))
        answer = bytes(self._received[:end])
        self._received = self._received[end:].lstrip()
        return answer

    def stderr(self) -> str:
        """Return the tail of what was logged since the last line was sent."""
        self._log.catch_up()
        text = self._log.tail.decode(errors="replace").replace("\r\n", "\n").strip()
        return f"…{text}" if len(self._log.tail) == TAIL_BYTES else text

    def exit_status(self) -> int | None:
        """Return the status with which the program was seen to end, or None if it was not."""
        return self._child.returncode

    def kill(self, *, gently: bool = False) -> None:
        """End the program and all that it started. Any thread may call this, unless `gently`."""
        if self._is_killed:
            return
        self._family.note_members()
        if gently:
            self._unsent.put(b"")
            with suppress(subprocess.TimeoutExpired):
                self._child.wait(_GRACE_SECONDS)
        self._family.kill()
        self._is_killed = True

    def release(self) -> None:
        """Kill, keep the last of the log, and free the pipes. No `exchange` may be under way."""
        self.kill()
        self._family.release()
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(_GRACE_SECONDS)
        self._is_released = True
        self._unsent.put(b"")
        while not self._chunks.empty():  # The reader may be waiting for room.
            self._chunks.get()
        self._log.close()
        for thread in self._threads:
            thread.join(_GRACE_SECONDS)

    def _receive(self, seconds: float) -> None:
        """Wait so long for more output, and raise if the program has ended."""
        has_ended = self._child.poll() is not None
        try:
            chunk = self._chunks.get(timeout=_GRACE_SECONDS if has_ended else seconds)
        except Empty:
            if not has_ended:
                return
            chunk = b""
        if not chunk:
            raise NoAnswer(self._ending())
        self._received += chunk if self._received else chunk.lstrip()

    def _write(self, stream: IO[bytes]) -> None:
        # If the pipe breaks, it is the program's death or silence that gets reported.
        with suppress(OSError), stream:
            while line := self._unsent.get():
                stream.write(line)
                stream.flush()

    def _read(self, stream: IO[bytes]) -> None:
        with stream:
            while not self._is_released and (chunk := os.read(stream.fileno(), _CHUNK)):
                self._chunks.put(chunk)
        self._chunks.put(b"")

    def _ending(self) -> str:
        """Say how the program ended."""
        try:
            code = self._child.wait(_GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            return "closed its output"
        if code >= 0:
            return f"exited with code {code}"
        return f"was killed by signal {-code} ({signal.strsignal(-code)})"
