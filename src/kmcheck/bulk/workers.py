"""Run tasks in worker processes, so that one that hangs or crashes costs only its own result."""

import multiprocessing
import os
import signal
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from typing import Generic, TypeVar

from kmcheck.model.text import show

TaskT = TypeVar("TaskT")
AnswerT = TypeVar("AnswerT")

DEFAULT_SECONDS = 120  # For one file. A paper of 12 pages takes about one.


@dataclass(frozen=True)
class Unfinished:
    """Stands for the answer of a task whose worker was stopped or died."""

    why: str


class WorkerPool(Generic[TaskT, AnswerT]):
    """Gives each task to the next free worker. `waiting` may be added to while answers come."""

    def __init__(
        self, work: Callable[[TaskT], AnswerT], tasks: Iterable[TaskT], seconds: float
    ) -> None:
        self.waiting = deque(tasks)
        self._work, self._seconds = work, seconds
        self._processes: dict[Connection, multiprocessing.Process] = {}
        self._running: dict[Connection, tuple[TaskT, float]] = {}  # Each with its deadline.

    def __enter__(self) -> "WorkerPool[TaskT, AnswerT]":
        return self

    def __exit__(self, *error: object) -> None:
        for worker in list(self._processes):
            self._stop(worker)

    @property
    def in_hand(self) -> list[TaskT]:
        return [task for task, _ in self._running.values()]

    def answers(self) -> Iterator[tuple[TaskT, AnswerT | Unfinished]]:
        """Yield each task with its answer, in the order in which they finish."""
        while self.waiting or self._running:
            self._hand_out()
            next_deadline = min(deadline for _, deadline in self._running.values())
            ready = wait(list(self._running), max(next_deadline - time.monotonic(), 0))
            for worker, (task, deadline) in list(self._running.items()):
                if worker in ready or (deadline <= time.monotonic() and not worker.poll()):
                    answer = self._answer(worker, is_ready=worker in ready)
                    del self._running[worker]
                    yield task, answer

    def _hand_out(self) -> None:
        while self.waiting and len(self._running) < processors():
            idle = (worker for worker in self._processes if worker not in self._running)
            worker, task = next(idle, None) or self._start(), self.waiting.popleft()
            worker.send(task)
            self._running[worker] = task, time.monotonic() + self._seconds

    def _answer(self, worker: Connection, *, is_ready: bool) -> AnswerT | Unfinished:
        why = f"was not finished in {show(self._seconds)} s; --timeout allows it longer"
        if is_ready:
            try:
                answer: AnswerT = worker.recv()
            except (EOFError, OSError):
                why = "crashed the process that read it"
            else:
                return answer
        self._stop(worker)
        return Unfinished(why)

    def _start(self) -> Connection:
        ours, theirs = multiprocessing.Pipe()
        process = multiprocessing.Process(target=_serve, args=(self._work, theirs, ours))
        process.start()
        theirs.close()
        self._processes[ours] = process
        return ours

    def _stop(self, worker: Connection) -> None:
        process = self._processes.pop(worker)
        process.kill()
        process.join()
        worker.close()


def processors() -> int:
    """Count the processors that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _serve(work: Callable[[TaskT], AnswerT], parent: Connection, other_end: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which ends us.
    other_end.close()  # So that we see the parent's death as the end of our input.
    with suppress(EOFError, OSError):
        while True:
            parent.send(work(parent.recv()))
