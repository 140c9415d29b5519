"""Whether a run compared enough for its verdict to mean something."""

from collections.abc import Iterator, Sequence
from typing import Any

from kmcheck.adapters.unknown_names import IgnoredName
from kmcheck.run.judging.outcome import CheckOutcome
from kmcheck.run.session import Session
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.plan import selected


def anything_checked(outcomes: Sequence[CheckOutcome]) -> bool:
    """Refusals count only where nothing else was asked: anything can refuse every input."""
    valid = [outcome for outcome in outcomes if not outcome.check_group.invalid] or outcomes
    judged = [outcome for outcome in valid if outcome.verdict != "unsupported"]
    has_values = any(outcome.columns or not outcome.column_group for outcome in judged)
    has_failures = any(outcome.failures for outcome in outcomes)
    return has_values or has_failures or 0 < len(judged) == len(valid)


def shortfall(
    session: Session, outcomes: Sequence[CheckOutcome], ignored: Sequence[IgnoredName]
) -> str | None:
    """Why there is no verdict, if there is none. It follows the implementation's name."""
    hello = session.implementation.hello
    if lacking := _without_an_estimate(session, outcomes, ignored):
        return f"nothing was checked that could be its estimate: {lacking}"
    if not anything_checked(outcomes):
        return hello.incomplete or "nothing was checked: it supports none of what was asked"
    return hello.incomplete


def _without_an_estimate(
    session: Session, outcomes: Sequence[CheckOutcome], ignored: Sequence[IgnoredName]
) -> str | None:
    """Counts alone are no survival analysis. One that never gave a table has failed instead."""
    asked = [one for one in outcomes if one.is_of_the_estimate and one.check_group.recorded is None]
    tables = {one.input.estimator.name for one in session.history if one.answer.table is not None}
    estimators = [
        one.check_group.estimator for one in asked if one.check_group.estimator.name in tables
    ]
    returned = {
        (one.input.estimator.name, n) for one in session.history for n in one.answer.table or ()
    }
    if not estimators or any(
        (one.name, n) in returned for one in estimators for n in one.estimates
    ):
        return None
    first = estimators[0]
    others = [one for one in ignored if (one.kind, one.estimator) == ("column", first.name)]
    meant = [one.name for one in others if one.nearest in first.estimates]
    instead = ", ".join(meant or [one.name for one in others])
    return f"its {first.name} returned {f'{instead}, and ' * bool(instead)}no {first.main.name}"


def not_run(
    check_groups: list[CheckGroup], outcomes: Sequence[CheckOutcome], required: Sequence[str]
) -> Iterator[dict[str, Any]]:
    """For each pattern of `--require`, the checks that it names and that did not run, by reason."""
    by_id = {outcome.id: outcome for outcome in outcomes}
    for pattern in required:
        reasons: dict[str, list[str]] = {}
        wanted = (
            check_group
            for check_group in selected(check_groups, (pattern,))
            if not check_group.printed
        )
        for name in (name for check_group in wanted for name in check_group.result_ids()):
            if name not in by_id:
                reasons.setdefault("the run left it out", []).append(name)
            elif by_id[name].verdict == "unsupported" and not by_id[name].has_no_answer:
                reasons.setdefault(by_id[name].discreet_message, []).append(name)
        for reason, names in reasons.items():
            yield {"pattern": pattern, "reason": reason, "results": names}
