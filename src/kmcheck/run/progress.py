"""Count the inputs that a run has judged, and those that are still to come."""

import time
from collections.abc import Callable, Sequence

from kmcheck.model.input import Input
from kmcheck.run.judging.profile_inference import CALIBRATING_INPUTS
from kmcheck.run.session import Session
from kmcheck.run.state.checks import STATE
from kmcheck.run.suite.check_group import CheckGroup

# Called with an implementation's name, the inputs that have been judged, their total, and the share
# of the work that is done. The total is 0 until it has been counted.
RunProgress = Callable[[str, int, int, float], None]

_REQUESTS_OF_AN_INVARIANT = 1.5  # For each example, about so many besides the example itself.
# To count the inputs they must be drawn, which a run that ends at its first failure never needs.
_SECONDS_BEFORE_COUNTING = 2


class InputCounter:
    """Tells how far a run has come. Its steps are the groups that calibrate, then all groups."""

    def __init__(
        self,
        session: Session,
        calibrating: Sequence[CheckGroup],
        check_groups: Sequence[CheckGroup],
        examples: int,
        tell: Callable[[int, int, float], None] | None,
    ) -> None:
        self._session, self._examples, self._tell = session, examples, tell
        self._calibrating, self._check_groups = calibrating, check_groups
        self._started, self._steps_done = time.monotonic(), 0
        self._up_to: list[tuple[int, float]] = []  # Inputs and requests, by the number of steps.

    def has_judged(self, position: int) -> bool:
        """Tell whether the run has passed the group at this place in its list."""
        return len(self._calibrating) + position < self._steps_done

    def after_judging(self, groups: int) -> None:
        self.after_steps(len(self._calibrating) + groups)

    def after_steps(self, steps: int) -> None:
        """Tell that so many steps are done. To start judging again is no step back."""
        self._steps_done = max(steps, self._steps_done)
        if self._tell is None:
            return
        if not self._up_to and time.monotonic() - self._started > _SECONDS_BEFORE_COUNTING:
            self._up_to = self._count()
        if not self._up_to:
            self._tell(0, 0, 0)
            return
        inputs, requests = self._up_to[self._steps_done]
        all_inputs, all_requests = self._up_to[-1]
        self._tell(inputs, all_inputs, requests / (all_requests or 1))

    def _count(self) -> list[tuple[int, float]]:
        """Count the valid inputs that can be sent. One that steps share counts in the first."""
        early = [self._inputs_of(group)[:CALIBRATING_INPUTS] for group in self._calibrating]
        judged = [self._inputs_of(group) for group in self._check_groups]
        to_judge = {input.key for inputs in judged for input in inputs}
        steps = zip((*self._calibrating, *self._check_groups), (*early, *judged), strict=True)
        sent: set[str] = set()
        counts = [(0, 0.0)]
        for group, inputs in steps:
            new = {input.key for input in inputs} - sent
            sent |= new
            further = _REQUESTS_OF_AN_INVARIANT * len(inputs) if group.invariant else 0
            done, requests = counts[-1]
            counts.append((done + len(new & to_judge), requests + len(new) + further))
        return counts

    def _inputs_of(self, group: CheckGroup) -> list[Input]:
        session, columns = self._session, group.column_groups
        is_counted = not (group.printed or group.invalid or group.family == STATE)
        if not is_counted or not session.offers(group.estimator):
            return []
        if group.outline and not session.could_take(group.outline(), columns):
            return []
        if group.invariant:
            return group.inputs()[: group.examples or self._examples]
        return list(filter(None, (session.could_take(input, columns) for input in group.inputs())))
