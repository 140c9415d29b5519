"""Spread requests over several copies of one program, and ask each of them only once.

That is sound only while an answer depends on its request alone. When it may not, the pool raises
`OrderMatters`, and the run starts again with one copy. So no report depends on their number.
"""

import marshal
import math
import sys
import threading
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from hashlib import sha256
from queue import SimpleQueue
from typing import NamedTuple

from kmcheck.adapters.protocol import Answer, ProtocolRequest
from kmcheck.adapters.supervisor import Supervisor

_WAKE_SECONDS = 0.1  # On Windows, Ctrl-C does not interrupt a wait.
# While one thread computes, Python lets another run only every 5 ms. An answer passes through
# several threads, and its worker would stand idle all that time.
_SWITCH_SECONDS = 0.0002
_WITHOUT_REFERENCES = 2  # The last version of marshal that gives equal values equal bytes.


class OrderMatters(Exception):
    """A program has broken down or kept state, so its answers depend on which copy was asked."""


@contextmanager
def switching_threads_often() -> Iterator[None]:
    """Enclose the work of all pools, since the setting is the whole process's."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


class _Answered(NamedTuple):
    answer: Answer
    worker: Supervisor


class ProgramPool:
    """Up to `size` copies of a program. Any thread may put requests to them, through a `client`.

    Each request waits for one of the `turns`, which the pools of a run share.
    """

    def __init__(self, first: Supervisor, size: int, turns: threading.Semaphore) -> None:
        self.first, self.size, self._turns = first, size, turns
        self._seconds_alone, self._patience = 0.0, math.inf  # That the first has worked, and may.
        self.is_spread = threading.Event()  # Set once there are several copies.
        self._workers = [first]
        self._idle: SimpleQueue[Supervisor] = SimpleQueue()
        self._idle.put(first)
        self._senders = ThreadPoolExecutor(size)  # It serves requests in their order.
        self._answers: dict[tuple[bytes, int], Future[_Answered]] = {}
        self._lock = threading.Lock()
        self._order_matters = False

    def client(self) -> "PoolClient":
        """Return an implementation for one thread to ask."""
        return PoolClient(self)

    def spread_after(self, seconds: float) -> None:
        """Start the other copies once the first has been at work for so long in all."""
        self._patience = seconds
        self._answers.clear()  # What was asked until now was asked to see whether it keeps state.

    def keep_to_one(self) -> None:
        """Note that the order of requests matters. If they have been spread, that is too late."""
        self._order_matters = True
        self.require_sound()

    def require_sound(self) -> None:
        """Raise OrderMatters if one copy alone might have given other answers."""
        if self._order_matters and self.is_spread.is_set():
            raise OrderMatters

    def answer(self, request: ProtocolRequest, content: bytes, repeat: int) -> Answer:
        """Return the answer to a request that its client has made `repeat` times before."""
        self.require_sound()
        is_due = self._seconds_alone >= self._patience
        if is_due and not self._order_matters and not self.is_spread.is_set():
            self._spread()
        if not self.is_spread.is_set():
            return self._answer_by_the_first(request, (content, repeat))
        with self._lock:
            if (content, repeat) not in self._answers:
                earlier = self._answers.get((content, repeat - 1))
                self._answers[content, repeat] = self._senders.submit(self._send, request, earlier)
            pending = self._answers[content, repeat]
        while not pending.done():
            wait([pending], _WAKE_SECONDS)
        self.require_sound()
        return pending.result().answer

    def close(self) -> None:
        """End the copies, even those that are at work. The first stays if it was the only one."""
        self._order_matters = True
        if self.is_spread.is_set():
            for worker in self._workers:
                worker.retire()
        self._senders.shutdown()

    def _spread(self) -> None:
        for _ in range(self.size - 1):
            self._workers.append(self.first.fresh_copy())
            self._idle.put(self._workers[-1])
        self.is_spread.set()

    def _answer_by_the_first(self, request: ProtocolRequest, key: tuple[bytes, int]) -> Answer:
        started = time.perf_counter()
        self._answers[key] = Future()
        self._answers[key].set_result(self._send(request, None))
        self._seconds_alone += time.perf_counter() - started
        return self._answers[key].result().answer

    def _send(self, request: ProtocolRequest, earlier: Future[_Answered] | None) -> _Answered:
        """Ask an idle copy. A repeat is meant to show state, so it goes where the first went."""
        idle = self._idle.get()
        try:
            worker = earlier.result().worker if earlier else idle
            with self._turns:
                answer = worker.ask(request)
        finally:
            self._idle.put(idle)
        if answer.kind == "broken":  # Each copy counts its own restarts before it is given up.
            self._order_matters = True
        return _Answered(answer, worker)


class PoolClient:
    """The pool as an implementation. What another client has asked is answered from memory."""

    def __init__(self, pool: ProgramPool) -> None:
        self.hello, self._pool = pool.first.hello, pool
        self._asked: Counter[bytes] = Counter()

    def ask(self, request: ProtocolRequest) -> Answer:
        content = sha256(marshal.dumps(request.message(0), _WITHOUT_REFERENCES)).digest()
        self._asked[content] += 1
        return self._pool.answer(request, content, self._asked[content] - 1)

    def close(self) -> None:
        """The pool is closed by whoever made it."""
