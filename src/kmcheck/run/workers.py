"""Hold the processes of one implementation: the first, those that help it, and fresh ones.

One thread judges and diagnoses, in the same order however many workers there are. To keep several
busy, other threads rehearse what it will do next. Their results are thrown away, but the pool then
has the answers when that thread asks.
"""

import os
import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from queue import SimpleQueue

from kmcheck.adapters.program_pool import ProgramPool
from kmcheck.adapters.protocol import Answer, Implementation
from kmcheck.adapters.supervisor import Supervisor
from kmcheck.model.input import Input
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.check_group import CheckGroup

# kmcheck's own part of a run is done in one process, and keeps no more workers busy.
_MOST_JOBS_UNASKED = 4
# Unasked, the others start once the first has worked for so long, or as long as it took to start.
_WORTH_SHARING_SECONDS = 1.5
_WAKE_SECONDS = 0.05

_drawing = threading.RLock()


def usual_jobs() -> int:
    """Return the number of workers for each implementation, unless the user says otherwise."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_JOBS_UNASKED)


def safe_for_threads(check_group: CheckGroup) -> CheckGroup:
    """Let one thread at a time draw inputs. Two would share one stream of random numbers."""

    def inputs() -> list[Input]:
        with _drawing:
            return check_group.inputs()

    return replace(check_group, inputs=inputs)


class Workers:
    """The workers of one implementation. One that runs in this process is its own only worker."""

    def __init__(
        self,
        first: Implementation,
        jobs: int | None = 1,
        turns: threading.Semaphore | None = None,
    ) -> None:
        """`turns` limits the requests that are under way at one time, in the whole run."""
        self.first, self._pool = first, None
        self._program = first if isinstance(first, Supervisor) else None
        self._steps: SimpleQueue[Callable[[], object] | None] = SimpleQueue()
        self._is_over = threading.Event()
        self._threads: list[threading.Thread] = []
        size = jobs or usual_jobs()
        if self._program and size > 1:
            self._pool = ProgramPool(self._program, size, turns or threading.Semaphore(size))
            self._patience = (
                0 if jobs else max(self._program.startup_seconds, _WORTH_SHARING_SECONDS)
            )

    @property
    def can_restart(self) -> bool:
        return self._program is not None

    def client(self) -> Implementation:
        """Return the implementation for one thread to ask."""
        return self._pool.client() if self._pool else self.first

    def restart(self) -> None:
        """Start the first worker anew, if it is a process of its own."""
        if self._program:
            self._program.restart()

    def share_the_work(self) -> None:
        """Let the others start. Until now, every request has gone to the first."""
        if pool := self._pool:
            pool.spread_after(self._patience)
            # One more than the workers, so that a request is waiting whenever one becomes idle.
            for _ in range(pool.size + 1):
                self._threads.append(threading.Thread(target=self._rehearse, daemon=True))
                self._threads[-1].start()

    def rehearse(self, steps: Iterable[Callable[[], object]]) -> None:
        """Have other threads take these steps, if and when there are several workers."""
        for step in steps if self._threads else ():
            self._steps.put(step)

    def require_one(self) -> None:
        """Raise OrderMatters if the answers so far have come from several workers."""
        if self._pool:
            self._pool.keep_to_one()

    def replay(self, calls: Sequence[Observation]) -> list[Answer]:
        """End the workers, and send these calls to a fresh one."""
        if not calls:
            return []
        self.finish()
        fresh = self.fresh_copy()
        try:
            session = Session(fresh)
            return [session.call(call.input, call.container).answer for call in calls]
        finally:
            fresh.close()

    def fresh_copy(self) -> Supervisor:
        """Return a worker that has had no request, in place of the first."""
        assert self._program
        self.retire()
        return self._program.fresh_copy()

    def retire(self) -> None:
        """End the first worker, so that no copy of it runs beside it."""
        if self._program:
            self._program.retire()

    def finish(self) -> None:
        """End the rehearsals and the helpers. Raise OrderMatters if one of them broke down."""
        if self._pool and not self._is_over.is_set():
            self._pool.require_sound()
        self.close()

    def close(self) -> None:
        """End the rehearsals and the helpers, whatever they are doing."""
        if self._pool and not self._is_over.is_set():
            self._is_over.set()
            self._pool.close()
            for _ in self._threads:
                self._steps.put(None)

    def _rehearse(self) -> None:
        assert self._pool
        while not self._pool.is_spread.wait(_WAKE_SECONDS):
            if self._is_over.is_set():
                return
        while (step := self._steps.get()) and not self._is_over.is_set():
            with suppress(Exception):  # If it matters, the run itself will meet it.
                step()
