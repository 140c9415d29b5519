"""Start a program so that it can be ended with all that it starts, even if kmcheck is killed.

This is the only part of running a program that differs between systems. Windows has job objects
for it. Elsewhere the program gets a process group, and a watchdog to kill that.
"""

import os
import signal
import subprocess
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from subprocess import DEVNULL, PIPE

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _KILL_ON_JOB_CLOSE, _EXTENDED_LIMIT_INFORMATION = 0x2000, 9
    _SET_QUOTA_AND_TERMINATE = 0x0101
    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateJobObjectW.restype = _kernel.OpenProcess.restype = wintypes.HANDLE

    class _JobLimits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only the flags are set."""

        _fields_ = (
            ("time_limits", ctypes.c_int64 * 2),
            ("flags", wintypes.DWORD),
            ("other_limits", ctypes.c_size_t * 4),
            ("classes", wintypes.DWORD * 2),
            ("io_counts", ctypes.c_uint64 * 6),
            ("memory_limits", ctypes.c_size_t * 4),
        )

    class _JobObject:
        """A program in a job, whose processes Windows ends when kmcheck's handle to it closes."""

        def __init__(
            self, command: Sequence[str], environment: Mapping[str, str] | None, log: int
        ) -> None:
            self.parent = subprocess.Popen(
                command,
                stdin=PIPE,
                stdout=PIPE,
                stderr=log,
                env=environment,
                creationflags=subprocess.CREATE_NEW_PROCESS_GROUP,  # Ctrl-C is for kmcheck alone.
            )
            self._job = wintypes.HANDLE(_kernel.CreateJobObjectW(None, None))
            process = wintypes.HANDLE(
                _kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, self.parent.pid)
            )
            _kernel.AssignProcessToJobObject(self._job, process)
            _kernel.CloseHandle(process)
            limits = _JobLimits(flags=_KILL_ON_JOB_CLOSE)
            _kernel.SetInformationJobObject(
                self._job, _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits)
            )

        def note_members(self) -> None:
            """A job keeps its own list."""

        def kill(self) -> None:
            _kernel.TerminateJobObject(self._job, 1)
            self.parent.kill()  # In case it could not be put into the job.

        def release(self) -> None:
            _kernel.CloseHandle(self._job)

    ProcessFamily = _JobObject

else:
    # Its input ends when kmcheck does, however that comes about, even by SIGKILL.
    _WATCHDOG = 'read group || exit; read never; kill -s KILL -- "-$group"'

    class _ProcessGroup:
        """A program in a session of its own, with a watchdog that outlives kmcheck to end it."""

        def __init__(
            self, command: Sequence[str], environment: Mapping[str, str] | None, log: int
        ) -> None:
            self._watchdog = subprocess.Popen(
                ["/bin/sh", "-c", _WATCHDOG],
                stdin=PIPE,
                stdout=DEVNULL,
                stderr=DEVNULL,
                start_new_session=True,
            )
            try:
                self.parent = subprocess.Popen(
                    command,
                    stdin=PIPE,
                    stdout=PIPE,
                    stderr=log,
                    env=environment,
                    start_new_session=True,
                )
            except BaseException:
                self._watchdog.communicate()
                raise
            assert self._watchdog.stdin
            os.write(self._watchdog.stdin.fileno(), b"%d\n" % self.parent.pid)
            self._members: list[int] = []

        def note_members(self) -> None:
            """List those that have left the group, while their parent is still there to ask."""
            if self.parent.returncode is None:
                self._members += _descendants(self.parent.pid)

        def kill(self) -> None:
            for target in (-self.parent.pid, *self._members):
                with suppress(ProcessLookupError, PermissionError):
                    os.kill(target, signal.SIGKILL)

        def release(self) -> None:
            self._watchdog.kill()
            self._watchdog.communicate()

    def _descendants(process_id: int) -> list[int]:
        """List its children and theirs, even outside its process group. Only Linux tells them."""
        children: list[int] = []
        with suppress(OSError):
            for listing in Path(f"/proc/{process_id}/task").glob("*/children"):
                children += map(int, listing.read_text().split())
        return [member for child in children for member in (child, *_descendants(child))]

    ProcessFamily = _ProcessGroup
