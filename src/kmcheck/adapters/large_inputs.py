"""Keep large inputs from an implementation that is too slow for them, which is no fault."""

from dataclasses import replace

from kmcheck.adapters.protocol import Answer, Implementation, ProtocolRequest
from kmcheck.model.table import length, take

LARGE = 10_000  # Rows.
_TOO_SLOW = "it is too slow for large data"
_STEP = 4  # Each rehearsal has this many times the rows of the one before.
_REHEARSALS = 3


class LargeInputGuard:
    """Wraps an implementation, and answers `unsupported` where a large input is too much for it.

    It first times parts of the input. That spares the wait for a timeout, and a function in this
    process has no timeout at all.
    """

    def __init__(self, implementation: Implementation, timeout: float) -> None:
        self.hello = implementation.hello
        self._implementation, self._timeout = implementation, timeout
        self._too_many: dict[str, int] = {}  # Rows, by estimator.

    def ask(self, request: ProtocolRequest) -> Answer:
        rows = length(request.data)
        if rows < LARGE:
            return self._implementation.ask(request)
        request = replace(request, may_time_out=True)
        if rows < self._too_many.get(request.estimator, rows + 1) and self._is_in_reach(request):
            answer = self._implementation.ask(request)
            if not _is_overwhelmed(answer):
                return answer
        self._too_many[request.estimator] = min(rows, self._too_many.get(request.estimator, rows))
        return Answer("unsupported", message=_TOO_SLOW, timed_out=True)

    def close(self) -> None:
        self._implementation.close()

    def _is_in_reach(self, request: ProtocolRequest) -> bool:
        """Time 1/64, 1/16 and 1/4 of the rows, and tell whether the whole should end in time."""
        rows, before = range(length(request.data)), None
        for steps_left in range(_REHEARSALS, 0, -1):
            part = take(request.data, rows[:: _STEP**steps_left])
            answer = self._implementation.ask(replace(request, data=part))
            if _is_overwhelmed(answer):
                return False
            if answer.seconds * _STEP ** (2 * steps_left) < self._timeout:  # Even if quadratic.
                return True
            growth = min(answer.seconds / before, _STEP**2) if before else _STEP
            if answer.seconds * growth**steps_left > self._timeout:
                return False
            before = answer.seconds
        return True


def _is_overwhelmed(answer: Answer) -> bool:
    return answer.timed_out or answer.accident == "out of memory"
