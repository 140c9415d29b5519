"""Give the checks on state their verdicts. They rest on the program's own answers alone."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from kmcheck.adapters.protocol import Answer
from kmcheck.model.estimator import Tolerance
from kmcheck.model.input import Input, feature_of
from kmcheck.model.text import listed
from kmcheck.run.comparing.differences import CellDifference
from kmcheck.run.comparing.tables import TIGHT, compare
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import (
    CheckGap,
    CheckOutcome,
    Failure,
    GapKind,
    StateFault,
    StateKind,
)
from kmcheck.run.session import Observation, Session
from kmcheck.run.state.checks import ARGUMENTS, EARLIER_CALLS, STATE, STATE_RULE
from kmcheck.run.suite.check_group import CheckGroup

_CHANGEABLE_CONTAINERS = ("arrays", "series")  # Besides lists. The others differ only in type.
_OF_A_BATCH = CheckGap(GapKind.NEEDS_LIVE_PROGRAM, "state cannot be seen in a batch")
_UNANSWERED = CheckGap(GapKind.OTHER, "it gave no table for these inputs")
_UNWATCHED = CheckGap(GapKind.OTHER, 'its answers do not say which arguments were "changed"')


def judge_state(
    judge: Judge, check_groups: Sequence[CheckGroup], restart: Callable[[], None]
) -> list[CheckOutcome]:
    """Judge these checks of the family `state`. Nothing should have been sent before."""
    if judge.session.implementation.hello.batch:
        return [CheckOutcome(group, None).not_checked(_OF_A_BATCH) for group in check_groups]
    in_order = [group for group in check_groups if group.id.endswith(EARLIER_CALLS)]
    on_arguments = [group for group in check_groups if group.id.endswith(ARGUMENTS)]
    return [
        *_judge_both_orders(judge, in_order, restart),
        *(_judge_arguments(judge.session, group) for group in on_arguments),
    ]


def changes_outside_checks(
    session: Session, outcomes: Sequence[CheckOutcome]
) -> list[CheckOutcome]:
    """Make a check of arguments that were changed only on other inputs, such as large ones."""
    failed = {
        outcome.check_group.estimator.name
        for outcome in outcomes
        if outcome.failures and outcome.id.endswith(f"/{ARGUMENTS}")
    }
    smallest: dict[str, Observation] = {}
    for call in sorted(session.calls, key=lambda call: call.input.size):
        if call.answer.changed and call.input.estimator.name not in failed:
            smallest.setdefault(call.input.estimator.name, call)
    return [_as_a_check(call) for call in smallest.values()]


def wrong_cells(judge: Judge, input: Input, got: Answer, usual: Answer) -> list[CellDifference]:
    """List the cells in which two tables for one input differ by more than rounding."""
    if got.table is None or usual.table is None or got.table == usual.table:
        return []
    bound = judge.inference.wider_bound(input) or input.estimator.looser_bound(input.options)
    bound = bound or TIGHT
    both_may_be_off = Tolerance(2 * bound.relative, 2 * bound.absolute)
    return compare(input, got.table, usual.table, both_may_be_off).differences


def are_different(judge: Judge, input: Input, got: Answer, usual: Answer) -> bool:
    """Tell whether two answers to one input differ. An answer that never came shows nothing."""
    if any(answer.timed_out or answer.kind == "broken" for answer in (got, usual)):
        return False
    return got.kind != usual.kind or bool(wrong_cells(judge, input, got, usual))


def _judge_both_orders(
    judge: Judge, check_groups: Sequence[CheckGroup], restart: Callable[[], None]
) -> Iterator[CheckOutcome]:
    """Send all inputs forwards, and then each once more, backwards, to a fresh process."""
    session = judge.session
    sent = {group: list(_forwards(session, group)) for group in check_groups}
    forwards = list(session.calls)
    if any(sent.values()):
        restart()
        session.calls = []
    for calls in reversed(sent.values()):
        if all(call.answer.kind != "broken" for call in calls):
            distinct = {call.input.key: call.input for call in calls}
            calls.extend(session.call(input) for input in reversed(distinct.values()))
    for group, calls in sent.items():
        yield _with_verdict(group, calls, _disagreement(judge, calls, (forwards, session.calls)))


def _forwards(session: Session, check_group: CheckGroup) -> Iterator[Observation]:
    """Send the inputs that it takes, each unless it equals the one before, until one breaks it."""
    ready = filter(None, map(session.as_sent, check_group.inputs()))
    for _, (input, *_) in groupby(ready, key=lambda input: input.key):
        yield (call := session.call(input))
        if call.answer.kind == "broken":
            return


def _disagreement(
    judge: Judge, calls: Sequence[Observation], processes: Sequence[Sequence[Observation]]
) -> Failure | None:
    """Return the smallest input that got two answers, with the calls that led up to each."""
    first_calls: dict[str, Observation] = {}
    for call in sorted(calls, key=lambda call: call.input.size):
        first = first_calls.setdefault(call.input.key, call)
        if are_different(judge, call.input, call.answer, first.answer):
            lead_ups = tuple(
                tuple(process[: process.index(own) + 1])
                for own in (first, call)
                for process in processes
                if own in process
            )
            return Failure(
                call.input,
                Answer("table"),
                violation="the same call got two different answers",
                state=StateFault(StateKind.UNSTEADY, lead_ups=lead_ups),
            )
    return None


def _judge_arguments(session: Session, check_group: CheckGroup) -> CheckOutcome:
    offered = session.implementation.hello.estimators[check_group.estimator.name].containers
    containers = [None, *(name for name in _CHANGEABLE_CONTAINERS if name in offered)]
    calls: list[Observation] = []
    for input in filter(None, map(session.as_sent, check_group.inputs())):
        if all(call.answer.kind != "broken" for call in calls):
            calls += [session.call(input, container) for container in containers]
    failure = next((_changed_arguments(call) for call in calls if call.answer.changed), None)
    outcome = _with_verdict(check_group, calls, failure)
    if outcome.verdict == "pass" and all(call.answer.changed is None for call in calls):
        return CheckOutcome(check_group, None).not_checked(_UNWATCHED)
    return outcome


def _with_verdict(
    check_group: CheckGroup, calls: Sequence[Observation], failure: Failure | None
) -> CheckOutcome:
    answered = {call.input.key: call.input for call in calls if call.answer.table is not None}
    outcome = CheckOutcome(check_group, None, judged=list(answered.values()))
    broken = [Failure(call.input, call.answer) for call in calls if call.answer.kind == "broken"]
    outcome.failures = [failure] if failure else broken[:1]
    if outcome.failures:
        outcome.judged += [own.input for own in outcome.failures if own.input.key not in answered]
        return outcome.failed()
    if not answered:
        return outcome.not_checked(_UNANSWERED)
    outcome.verdict = "pass"
    return outcome


def _changed_arguments(call: Observation) -> Failure:
    changed = call.answer.changed or ()
    given_as = f", given as {call.container}" if call.container else ""
    return Failure(
        call.input,
        Answer("table"),
        violation=f"the call changed the caller's {listed(changed)}{given_as}",
        state=StateFault(StateKind.CHANGES_ARGUMENTS, changed=changed, container=call.container),
    )


def _as_a_check(call: Observation) -> CheckOutcome:
    input, estimator = call.input, call.input.estimator
    name = f"protocol/{estimator.name}/{ARGUMENTS}"
    group = CheckGroup(name, STATE, estimator, feature_of(input), [input].copy, rules=(STATE_RULE,))
    return CheckOutcome(group, None, judged=[input], failures=[_changed_arguments(call)]).failed()
