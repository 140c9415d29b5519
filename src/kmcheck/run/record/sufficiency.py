"""Decide whether a run compared enough for its verdict to mean something."""

from collections.abc import Sequence

from kmcheck.model.errors import KmcheckError
from kmcheck.run.judging.outcome import CheckOutcome, GapKind
from kmcheck.run.record.types import IgnoredNameRecord, NotRunRecord
from kmcheck.run.session import Session
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.plan import all_check_groups, selected
from kmcheck.run.suite.subjects import simplest_input


def anything_checked(outcomes: Sequence[CheckOutcome]) -> bool:
    """Tell whether any value was judged. Refusals count only if nothing else was asked for.

    Otherwise a program that refuses every input would pass on the invalid ones.
    """
    valid = [outcome for outcome in outcomes if not outcome.check_group.invalid] or outcomes
    judged = [outcome for outcome in valid if outcome.verdict != "unsupported"]
    has_values = any(outcome.columns or not outcome.column_group for outcome in judged)
    has_failures = any(outcome.failures for outcome in outcomes)
    return has_values or has_failures or 0 < len(judged) == len(valid)


def require_readable_answers(session: Session, name: str) -> None:
    """Raise if no table of the program can be read, not even on the simplest input.

    That is a mistake in its adapter, and says nothing of its numbers.
    """
    malformed = [seen for seen in session.history if seen.answer.malformed]
    if not malformed or any(seen.answer.table is not None for seen in session.history):
        return
    estimator = malformed[0].input.estimator
    answer = session.observe(simplest_input(estimator)).answer
    if answer.malformed:
        raise KmcheckError(f"{name}: no answer can be read. For {estimator.name}, {answer.message}")


def why_no_verdict(
    session: Session, outcomes: Sequence[CheckOutcome], ignored: Sequence[IgnoredNameRecord]
) -> str | None:
    """Say why too little was compared for a verdict, or return None if enough was."""
    incomplete_batch = session.implementation.hello.incomplete
    if lacking := _missing_estimate(session, outcomes, ignored):
        return f"nothing was checked that could be its estimate: {lacking}"
    if not anything_checked(outcomes):
        return incomplete_batch or "nothing was checked: it supports none of what was asked"
    return incomplete_batch


def _missing_estimate(
    session: Session, outcomes: Sequence[CheckOutcome], ignored: Sequence[IgnoredNameRecord]
) -> str | None:
    """Say what is missing if its tables never hold an estimate, as with `survivl` and `at_risk`.

    An implementation that never gave a table is not meant here. It has failed instead.
    """
    returned: dict[str, set[str]] = {}
    for seen in session.history:
        if seen.answer.table is not None:
            returned.setdefault(seen.input.estimator.name, set()).update(seen.answer.table)
    estimators = [
        outcome.check_group.estimator
        for outcome in outcomes
        if outcome.is_of_the_estimate and outcome.check_group.recorded is None
        if outcome.check_group.estimator.name in returned
    ]
    if not estimators:
        return None
    if any(returned[estimator.name].intersection(estimator.estimates) for estimator in estimators):
        return None
    first = estimators[0]
    unknown = [own for own in ignored if (own["kind"], own["estimator"]) == ("column", first.name)]
    misspelt = [column for column in unknown if column["nearest"] in first.estimates]
    if instead := ", ".join(column["name"] for column in misspelt or unknown):
        return f"its {first.name} returned {instead}, and no {first.main.name}"
    return f"its {first.name} returned no {first.main.name}"


def not_run(settings: RunSettings, outcomes: Sequence[CheckOutcome]) -> list[NotRunRecord]:
    """List, for each pattern of `--require`, the checks that it names and that did not run."""
    by_id = {outcome.id: outcome for outcome in outcomes}
    records: list[NotRunRecord] = []
    for pattern in settings.require:
        by_reason: dict[str, list[str]] = {}
        named = selected(all_check_groups(settings), (pattern,))
        wanted = (group for group in named if not group.printed)
        for check_id in (check_id for group in wanted for check_id in group.result_ids()):
            outcome = by_id.get(check_id)
            if outcome is None:
                by_reason.setdefault("the run left it out", []).append(check_id)
            elif outcome.verdict == "unsupported" and outcome.gap is not GapKind.NO_RIGHT_ANSWER:
                by_reason.setdefault(outcome.message_without_rows, []).append(check_id)
        for reason, check_ids in by_reason.items():
            records.append({"pattern": pattern, "reason": reason, "results": check_ids})
    return records
