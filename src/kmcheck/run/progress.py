"""Count the inputs that a run has judged, and those that are still to come."""

import time
from collections.abc import Callable, Sequence

from kmcheck.model.input import Input
from kmcheck.run.session import Session
from kmcheck.run.suite.check_group import CheckGroup

# Called with an implementation's name, the inputs that have been judged, their total, and the share
# of the work that is done. The total is 0 until it has been counted.
RunProgress = Callable[[str, int, int, float], None]

_REQUESTS_OF_AN_INVARIANT = 1.5  # For each example, about so many besides the example itself.
# To count the inputs they must be drawn, which a run that ends at its first failure never needs.
_SECONDS_BEFORE_COUNTING = 2


class InputCounter:
    """Tells how far a run has come through its groups of checks."""

    def __init__(
        self,
        session: Session,
        check_groups: Sequence[CheckGroup],
        examples: int,
        name: str,
        progress: RunProgress | None,
    ) -> None:
        self._session, self._check_groups, self._examples = session, check_groups, examples
        self._name, self._progress, self._started = name, progress, time.monotonic()
        self._up_to: list[tuple[int, float]] = []  # Inputs and requests, by the number of groups.
        self.groups_done = 0

    def after(self, groups: int) -> None:
        """Tell that so many groups have been judged. To start again is no step back."""
        self.groups_done = max(groups, self.groups_done)
        if self._progress is None:
            return
        if not self._up_to and time.monotonic() - self._started > _SECONDS_BEFORE_COUNTING:
            self._up_to = self._count()
        if not self._up_to:
            self._progress(self._name, 0, 0, 0)
            return
        (inputs, requests), (all_inputs, all_requests) = (
            self._up_to[self.groups_done],
            self._up_to[-1],
        )
        self._progress(self._name, inputs, all_inputs, requests / (all_requests or 1))

    def _count(self) -> list[tuple[int, float]]:
        """Count the valid inputs that can be sent. One that groups share counts in the first."""
        keys: set[str] = set()
        further_requests = 0.0
        counts = [(0, 0.0)]
        for group in self._check_groups:
            inputs = self._inputs_of(group)
            keys.update(input.key for input in inputs)
            if group.invariant:
                further_requests += _REQUESTS_OF_AN_INVARIANT * len(inputs)
            counts.append((len(keys), len(keys) + further_requests))
        return counts

    def _inputs_of(self, group: CheckGroup) -> list[Input]:
        session, columns = self._session, group.column_groups
        if group.printed or group.invalid or not session.offers(group.estimator):
            return []
        if group.outline and not session.could_take(group.outline(), columns):
            return []
        if group.invariant:
            return group.inputs()[: group.examples or self._examples]
        return list(filter(None, (session.could_take(input, columns) for input in group.inputs())))
