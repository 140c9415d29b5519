"""Make the findings of a run tell of state, where state is what made a check fail.

A stale cache gives wrong numbers in many checks, and none of them is wrong when it is rerun alone.
So every finding's example is sent once more, to a fresh process, before it is reported.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from kmcheck.run.diagnosis.findings import RunFinding
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import CheckOutcome, StateKind
from kmcheck.run.session import Observation
from kmcheck.run.state.earlier_calls import Replay, explain
from kmcheck.run.state.judging import are_different

_ASKS_TWICE = "same-answer-twice"  # The invariant that nothing but state or chance can break.


def is_of_state(outcome: CheckOutcome) -> bool:
    """Tell whether a check has failed for state, and so needs no search among the mistakes."""
    return any(failure.state for failure in outcome.failures)


def answers_vary(outcomes: Iterable[CheckOutcome]) -> bool:
    """Tell whether some check has seen one call get two answers."""
    return any(
        outcome.failures and outcome.check_group.invariant == _ASKS_TWICE for outcome in outcomes
    ) or bool(_failed_as(StateKind.UNSTEADY, outcomes))


def unrepeatable(judge: Judge, findings: Sequence[RunFinding], replay: Replay) -> list[Observation]:
    """Send the findings' examples to one fresh process, and list those that it answers otherwise.

    The others take over what it logged. A library warns only once in a process, so what it logged
    in the run depends on what else that process was asked.
    """
    calls = [(finding, call) for finding in findings for call in _calls_of(judge, finding)]
    different = []
    for (finding, call), answer in zip(calls, replay([call for _, call in calls]), strict=True):
        if are_different(judge, call.input, call.answer, answer):
            different.append(call)
        elif finding.example.answer is call.answer:
            logged = replace(call.answer, stderr=answer.stderr)
            finding.example = replace(finding.example, answer=logged)
    return different


def with_state_findings(
    judge: Judge,
    outcomes: Sequence[CheckOutcome],
    findings: Sequence[RunFinding],
    suspects: Sequence[Observation],
    replay: Replay | None,
) -> list[RunFinding]:
    """Add the findings on state, which take in those that do not show in a fresh process.

    `suspects` are the calls that `unrepeatable` listed. Without `replay`, nothing can be restarted.
    """
    changing = _failed_as(StateKind.CHANGES_ARGUMENTS, outcomes)
    by_estimator = [_finding(outcome) for outcome in changing]
    unsteady = _failed_as(StateKind.UNSTEADY, outcomes)
    asked_twice = [finding for finding in findings if finding.invariant == _ASKS_TWICE]
    if not unsteady and not (replay and (suspects or asked_twice)):
        return [*by_estimator, *findings]
    echoes = [
        finding
        for finding in findings
        if finding in asked_twice or (replay and not _shows_alone(judge, finding, replay))
    ]
    merged = [*map(_finding, unsteady), *echoes]
    if not merged:  # The examples spoiled each other's answers, and each shows when it is alone.
        return [*by_estimator, *findings]
    whole = RunFinding(merged[0].example, merged[0].first)
    if replay and (lead_ups := _lead_ups(judge, merged[0], replay)):
        whole.example = explain(judge, replay, lead_ups)
    whole.outcomes = list({own.id: own for part in merged for own in part.outcomes}.values())
    whole.leads = {check_id for part in merged for check_id in part.leads}
    for outcome in whole.outcomes:
        if outcome.id in whole.leads:
            outcome.cause = whole.cause
    return [*by_estimator, whole, *(finding for finding in findings if finding not in echoes)]


def _failed_as(kind: StateKind, outcomes: Iterable[CheckOutcome]) -> list[CheckOutcome]:
    return [
        outcome
        for outcome in outcomes
        if any(failure.state and failure.state.kind is kind for failure in outcome.failures)
    ]


def _finding(outcome: CheckOutcome) -> RunFinding:
    finding = RunFinding(outcome.failures[0], outcome, outcomes=[outcome], leads={outcome.id})
    outcome.cause = finding.cause
    return finding


def _calls_of(judge: Judge, finding: RunFinding) -> list[Observation]:
    """Return the calls on which a finding rests. A hang is not worth waiting for again."""
    answers = [finding.example.answer, *(seen.answer for seen in finding.example.suspects)]
    own = {id(answer) for answer in answers if answer.kind != "broken"}
    return [call for call in judge.session.calls if id(call.answer) in own]


def _shows_alone(judge: Judge, finding: RunFinding, replay: Replay) -> bool:
    return not any(_differs_alone(judge, call, replay) for call in _calls_of(judge, finding))


def _differs_alone(judge: Judge, call: Observation, replay: Replay) -> bool:
    return are_different(judge, call.input, call.answer, replay([call])[0])


def _lead_ups(judge: Judge, finding: RunFinding, replay: Replay) -> Sequence[Sequence[Observation]]:
    """Return the calls up to one that got a changed answer, in each process that is known."""
    if finding.example.state:
        return finding.example.state.lead_ups
    calls, suspects = judge.session.calls, _calls_of(judge, finding)
    if finding.invariant == _ASKS_TWICE:
        sent = judge.session.as_sent(finding.example.input)
        suspects = [call for call in calls if sent and call.input.key == sent.key]
    changed = next((call for call in suspects if _differs_alone(judge, call, replay)), None)
    return [calls[: calls.index(changed) + 1]] if changed else []
