"""From an implementation's answers to verdicts."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.expected import DEFAULT_PROFILE, choice_of, expect
from kmcheck.model.input import Input
from kmcheck.model.text import counted
from kmcheck.run.comparing.differences import TableComparison
from kmcheck.run.judging.case_numbers import judge_printed
from kmcheck.run.judging.outcome import NO_VALUE, CheckOutcome, Failure
from kmcheck.run.judging.profile_inference import ProfileInference
from kmcheck.run.judging.properties import PropertyJudge
from kmcheck.run.judging.refusals import is_wrongly_unanswered, lacks_a_maximum
from kmcheck.run.judging.snapshots import against_record, observe_groups, short_of_record
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.generated_checks import is_fair

_NOT_IDENTIFIED = "the estimate is not identified on these data (rule RISK-7)"
_NO_MAXIMUM = "a ratio is 0 or infinite on these data, so programs stop anywhere (rule HR-5)"
_ALL_REFUSED = "it refuses these inputs, as the specification allows"

NOT_OF_A_BATCH = "an invariant cannot be asked of a batch"


class Judge:
    def __init__(
        self,
        session: Session,
        inference: ProfileInference,
        examples: int,
        replays: Mapping[str, Input],
    ) -> None:
        self.session, self.inference = session, inference
        self.properties = PropertyJudge(session, inference)
        self._examples = examples
        self._replays = replays  # By id, the counterexamples that a baseline has stored.

    def judge(self, check_group: CheckGroup) -> list[CheckOutcome]:
        if check_group.printed:
            # That they hold says nothing of any implementation but the reference.
            outcome, implementation = judge_printed(check_group), self.session.implementation
            return (
                [outcome]
                if outcome.failures or isinstance(implementation, ReferenceImplementation)
                else []
            )
        if not self.session.offers(check_group.estimator):
            reason = f"it does not offer {check_group.estimator.name}"
            return [
                CheckOutcome(check_group, column_group, message=reason)
                for column_group in check_group.column_groups or (None,)
            ]
        if check_group.invariant and self.session.implementation.hello.batch:
            return [CheckOutcome(check_group, None, message=NOT_OF_A_BATCH)]
        if check_group.invariant:
            stored = self._replays.get(check_group.id)
            return [
                self.properties.invariant(
                    check_group, check_group.invariant, self._examples, stored
                )
            ]
        if check_group.invalid:
            return [self.properties.rejection(check_group)]
        seen = self.observe(check_group)
        return [
            self._column_group(check_group, column_group, seen)
            for column_group in check_group.column_groups
        ]

    def observe(self, check_group: CheckGroup, most: int | None = None) -> list[Observation]:
        if check_group.outline and (
            obstacle := self.session.obstacle(check_group.outline(), check_group.column_groups)
        ):
            return [obstacle]
        inputs = check_group.inputs()[:most]
        if check_group.recorded is not None:
            # It is held to what it gave, whichever choices it made for itself then.
            return [
                replace(
                    observe_groups(self.session, inputs[0], check_group.column_groups), implied={}
                )
            ]
        if check_group.estimator.spreads_mass:
            inputs = list(filter(is_fair, inputs))
        return [self.session.observe(input, check_group.column_groups) for input in inputs]

    def failure(self, seen: Observation, column_group: ColumnGroup) -> Failure | None:
        """What is wrong with one answer in one column group, if anything is."""
        return self._failure(seen, column_group, self.inference.comparison(seen))

    def conventions_needed(self, seen: Observation, column_group: ColumnGroup) -> list[str]:
        """The choices of its profile without which a right answer would be wrong."""
        profile = self.inference.profile
        reads = expect(seen.input, profile).reads
        unusual = [name for name, choice in reads.items() if choice != DEFAULT_PROFILE[name]]

        def is_wrong_without(names: Iterable[str]) -> bool:
            usual = {**profile, **{name: DEFAULT_PROFILE[name] for name in names}}
            found = self.inference.comparison(seen, usual)
            return found is None or bool(found.within(column_group.columns))

        if not unusual or not is_wrong_without(unusual):
            return []
        return [name for name in unusual if is_wrong_without([name])] or unusual

    def _failure(
        self, seen: Observation, column_group: ColumnGroup, found: TableComparison | None
    ) -> Failure | None:
        if seen.blind_to(column_group):
            return None
        if found is None:
            is_wrong = is_wrongly_unanswered(seen, self.inference.profile)
            return Failure(seen.input, seen.answer) if is_wrong else None
        is_judged = found.differences and not lacks_a_maximum(seen.input)
        differences = found.within(column_group.columns) if is_judged else ()
        return Failure(seen.input, seen.answer, tuple(differences)) if differences else None

    def _column_group(
        self, check_group: CheckGroup, column_group: ColumnGroup, observations: list[Observation]
    ) -> CheckOutcome:
        outcome, gaps = CheckOutcome(check_group, column_group), []
        given = {name for seen in observations for name in seen.answer.table or ()}
        for seen in observations:
            found = self._comparison(check_group, seen)
            failure = self._failure(seen, column_group, found) or short_of_record(
                check_group, column_group, seen
            )
            gap = not failure and (
                self._gap(seen, column_group, found) or _left_out(seen, column_group, given)
            )
            if gap:
                gaps.append(gap)
            else:
                self._count(outcome, column_group, seen, found, failure)
        outcome.too_slow = any(seen.answer.timed_out for seen in observations)
        return _concluded(outcome, gaps)

    def _comparison(self, check_group: CheckGroup, seen: Observation) -> TableComparison | None:
        if check_group.recorded is None:
            return self.inference.comparison(seen)
        table = seen.answer.table
        return None if table is None else against_record(seen.input, table, check_group.recorded)

    def _count(
        self,
        outcome: CheckOutcome,
        column_group: ColumnGroup,
        seen: Observation,
        found: TableComparison | None,
        failure: Failure | None,
    ) -> None:
        outcome.judged.append(seen.input)
        outcome.columns.update(
            name for name in column_group.columns if found and name in found.columns
        )
        if failure:
            outcome.failures.append(failure)
        elif found is None:
            outcome.refused.append(seen.input)
        else:
            outcome.digits = min(found.digits(column_group.columns), outcome.digits or 99)
            if not outcome.conventions and outcome.check_group.recorded is None:
                outcome.conventions = self.conventions_needed(seen, column_group)

    def _gap(
        self, seen: Observation, column_group: ColumnGroup, found: TableComparison | None
    ) -> str | None:
        """Why an answer that is not wrong shows nothing of this column group, if that is so."""
        name, profile = seen.input.estimator.name, self.inference.profile
        if seen.answer.kind == "unsupported":
            return seen.answer.message or "it answered unsupported"
        if seen.blind_to(column_group):
            return seen.blind_to(column_group)
        if lacks_a_maximum(seen.input):
            return _NO_MAXIMUM
        if found is None:
            why_not = expect(seen.input, profile).why_not
            return why_not and f"{NO_VALUE}: {why_not}"
        if not any(column in found.columns for column in column_group.columns):
            return f"its {name} gives no {' or '.join(column_group.columns)}"
        for option, asked in seen.implied.items():
            if option in column_group.options and asked != choice_of(seen.input, option, profile):
                return f"its {name} does not offer {option}={asked}"
        return None


def _concluded(outcome: CheckOutcome, gaps: list[str]) -> CheckOutcome:
    if outcome.failures:
        return outcome.failed()
    if gaps or not outcome.inputs:
        some = f"only {outcome.inputs} of {outcome.inputs + len(gaps)} inputs were checked: "
        outcome.message = some * bool(outcome.inputs) + (gaps[0] if gaps else _NOT_IDENTIFIED)
        outcome.has_no_answer = not outcome.inputs and {*gaps} <= {_NO_MAXIMUM}
    elif not outcome.columns and outcome.check_group.estimator.suite > 1:
        outcome.message = _ALL_REFUSED
    else:
        outcome.verdict = "convention" if outcome.conventions else "pass"
        if outcome.refused:
            refused = counted(len(outcome.refused), "input")
            outcome.message = f"refused {refused}, as the specification allows"
    return outcome


def _left_out(seen: Observation, column_group: ColumnGroup, given: set[str]) -> str | None:
    """A column that it gives for some inputs has not been checked on all."""
    table = seen.answer.table or {}
    lacking = [name for name in column_group.columns if name in given and name not in table]
    if not lacking or not table:
        return None
    return f"its {seen.input.estimator.name} does not always give {' or '.join(lacking)}"
