"""Ask the implementation for the inputs of a group of checks, and give each check its verdict."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.model.estimator import ColumnGroup
from kmcheck.model.expected import DEFAULT_PROFILE, choice_of, expect
from kmcheck.model.input import Input
from kmcheck.model.text import counted
from kmcheck.run.comparing.differences import TableComparison
from kmcheck.run.judging.case_numbers import judge_case_numbers
from kmcheck.run.judging.outcome import CheckGap, CheckOutcome, Failure, GapKind
from kmcheck.run.judging.profile_inference import ProfileInference
from kmcheck.run.judging.properties import PropertyJudge
from kmcheck.run.judging.refusals import is_wrongly_unanswered, lacks_a_maximum
from kmcheck.run.judging.snapshots import against_snapshot, lost_since_snapshot, observe_groups
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.generated_checks import is_fair

_NOT_IDENTIFIED = CheckGap(
    GapKind.NO_RIGHT_ANSWER, "the estimate is not identified on these data (rule RISK-7)"
)
_NO_MAXIMUM = CheckGap(
    GapKind.NO_RIGHT_ANSWER,
    "a ratio is 0 or infinite on these data, so programs stop anywhere (rule HR-5)",
)
_ALL_REFUSED = CheckGap(GapKind.OTHER, "it refuses these inputs, as the specification allows")
_NEEDS_DOUBLES = CheckGap(GapKind.OTHER, "the invariants need double precision")
_OF_A_BATCH = CheckGap(GapKind.NEEDS_LIVE_PROGRAM, "an invariant cannot be asked of a batch")


class Judge:
    """Judges one implementation, under the conventions that have been inferred for it so far."""

    def __init__(
        self,
        session: Session,
        inference: ProfileInference,
        examples: int,
        stored_inputs: Mapping[str, Input],
    ) -> None:
        self.session, self.inference = session, inference
        self.properties = PropertyJudge(session, inference)
        self._examples = examples  # How many inputs each invariant is tried on.
        self._stored_inputs = stored_inputs  # By id, what broke an invariant in the baseline.

    def judge(self, check_group: CheckGroup) -> list[CheckOutcome]:
        """Return the outcome of each check in the group."""
        implementation = self.session.implementation
        if check_group.printed:
            # That a case's own numbers hold says nothing of any implementation but the reference.
            outcome = judge_case_numbers(check_group)
            is_of_note = outcome.failures or isinstance(implementation, ReferenceImplementation)
            return [outcome] if is_of_note else []
        if not self.session.offers(check_group.estimator):
            gap = CheckGap(GapKind.OTHER, f"it does not offer {check_group.estimator.name}")
            column_groups = check_group.column_groups or (None,)
            return [CheckOutcome(check_group, group).not_checked(gap) for group in column_groups]
        if check_group.invariant and implementation.hello.batch:
            return [CheckOutcome(check_group, None).not_checked(_OF_A_BATCH)]
        if check_group.invariant and self.inference.is_single_precision:
            return [CheckOutcome(check_group, None).not_checked(_NEEDS_DOUBLES)]
        if check_group.invariant:
            stored = self._stored_inputs.get(check_group.id)
            examples = check_group.examples or self._examples
            return [self.properties.invariant(check_group, examples, stored)]
        if check_group.invalid:
            return [self.properties.rejection(check_group)]
        observations = self.observe(check_group)
        return [
            self._judge_columns(check_group, column_group, observations)
            for column_group in check_group.column_groups
        ]

    def rehearse(self, check_group: CheckGroup) -> None:
        """Send what `judge` would send, and compare nothing with the reference."""
        if check_group.invariant:
            self.judge(check_group)
        elif not check_group.printed:
            self.observe(check_group)

    def observe(self, check_group: CheckGroup, most: int | None = None) -> list[Observation]:
        """Get the answers to the group's inputs, or to the first `most` of them."""
        column_groups = check_group.column_groups
        # Drawing the inputs is costly, and in vain if they could not be sent.
        if check_group.outline and (
            why := self.session.obstacle(check_group.outline(), column_groups)
        ):
            return [why]
        inputs = check_group.inputs()[:most]
        if check_group.recorded is not None:
            # A snapshot holds it to what it gave, whichever choices it made for itself then.
            return [replace(observe_groups(self.session, inputs[0], column_groups), implied={})]
        if check_group.estimator.spreads_mass:
            inputs = list(filter(is_fair, inputs))
        return [self.session.observe(input, column_groups) for input in inputs]

    def failure(self, seen: Observation, column_group: ColumnGroup) -> Failure | None:
        """Return what is wrong with one answer in these columns, or None if nothing is."""
        return self._failure(seen, column_group, self.inference.comparison(seen))

    def conventions_needed(self, seen: Observation, column_group: ColumnGroup) -> list[str]:
        """List the choices of its profile without which this right answer would be wrong."""
        profile = self.inference.profile
        reads = expect(seen.input, profile).reads
        unusual = [name for name, choice in reads.items() if choice != DEFAULT_PROFILE[name]]

        def is_wrong_without(names: Iterable[str]) -> bool:
            usual = {**profile, **{name: DEFAULT_PROFILE[name] for name in names}}
            comparison = self.inference.comparison(seen, usual)
            return comparison is None or bool(comparison.within(column_group.columns))

        if not unusual or not is_wrong_without(unusual):
            return []
        return [name for name in unusual if is_wrong_without([name])] or unusual

    def _failure(
        self, seen: Observation, column_group: ColumnGroup, comparison: TableComparison | None
    ) -> Failure | None:
        if seen.why_blind_to(column_group):
            return None
        if comparison is None:
            is_wrong = is_wrongly_unanswered(seen, self.inference.profile)
            return Failure(seen.input, seen.answer) if is_wrong else None
        differences = comparison.within(column_group.columns)
        if not differences or lacks_a_maximum(seen.input):
            return None
        return Failure(seen.input, seen.answer, tuple(differences))

    def _judge_columns(
        self, check_group: CheckGroup, column_group: ColumnGroup, observations: list[Observation]
    ) -> CheckOutcome:
        """Judge one group of columns in all the answers. Each is wrong, right, or leaves a gap."""
        outcome, gaps = CheckOutcome(check_group, column_group), []
        ever_given = {column for seen in observations for column in seen.answer.table or ()}
        for seen in observations:
            comparison = self._comparison(check_group, seen)
            failure = self._failure(seen, column_group, comparison)
            failure = failure or lost_since_snapshot(check_group, column_group, seen)
            if not failure and (gap := self._gap(seen, column_group, comparison, ever_given)):
                gaps.append(gap)
                continue
            outcome.judged.append(seen.input)
            if comparison:
                outcome.columns.update(set(column_group.columns).intersection(comparison.columns))
            if failure:
                outcome.failures.append(failure)
            elif comparison:
                self._count_as_right(outcome, column_group, seen, comparison)
            else:
                outcome.refused.append(seen.input)
        outcome.too_slow = any(seen.answer.timed_out for seen in observations)
        return _with_verdict(outcome, gaps)

    def _comparison(self, check_group: CheckGroup, seen: Observation) -> TableComparison | None:
        """Compare an answer with the reference's table, or with a snapshot's."""
        if check_group.recorded is None:
            return self.inference.comparison(seen)
        table = seen.answer.table
        return None if table is None else against_snapshot(seen.input, table, check_group.recorded)

    def _count_as_right(
        self,
        outcome: CheckOutcome,
        column_group: ColumnGroup,
        seen: Observation,
        comparison: TableComparison,
    ) -> None:
        digits = comparison.digits(column_group.columns)
        outcome.digits = min(digits, outcome.digits or digits)
        if not outcome.conventions and outcome.check_group.recorded is None:
            outcome.conventions = self.conventions_needed(seen, column_group)

    def _gap(
        self,
        seen: Observation,
        column_group: ColumnGroup,
        comparison: TableComparison | None,
        ever_given: set[str],
    ) -> CheckGap | None:
        """Say why an answer that is not wrong shows nothing of these columns, if that is so."""
        profile = self.inference.profile

        def lacking(what: str) -> CheckGap:
            return CheckGap(GapKind.LACKS_FEATURE, f"its {seen.input.estimator.name} {what}")

        if seen.answer.kind == "unsupported":
            return CheckGap.of_unsupported(seen.answer, "it answered unsupported")
        if why := seen.why_blind_to(column_group):
            return CheckGap(GapKind.LACKS_FEATURE, why)
        if lacks_a_maximum(seen.input):
            return _NO_MAXIMUM
        if comparison is None:
            why = expect(seen.input, profile).why_not
            return CheckGap(GapKind.OTHER, "the reference has no value", why) if why else None
        if not any(column in comparison.columns for column in column_group.columns):
            return lacking(f"gives no {' or '.join(column_group.columns)}")
        for option, asked in seen.implied.items():
            if option in column_group.options and asked != choice_of(seen.input, option, profile):
                return lacking(f"does not offer {option}={asked}")
        given = seen.answer.table or {}
        missing = [name for name in column_group.columns if name in ever_given - given.keys()]
        return lacking(f"does not always give {' or '.join(missing)}") if missing else None


def _with_verdict(outcome: CheckOutcome, gaps: list[CheckGap]) -> CheckOutcome:
    """Settle the verdict. A check passes only if none of its inputs left a gap."""
    judged = len(outcome.judged)
    if outcome.failures:
        return outcome.failed()
    if gaps and judged:
        some = f"only {judged} of {judged + len(gaps)} inputs were checked: {gaps[0].reason}"
        return outcome.not_checked(CheckGap(GapKind.OTHER, some, gaps[0].detail))
    if gaps:
        is_mixed = gaps[0] == _NO_MAXIMUM and set(gaps) != {_NO_MAXIMUM}
        return outcome.not_checked(gaps[0]._replace(kind=GapKind.OTHER) if is_mixed else gaps[0])
    if not judged:
        return outcome.not_checked(_NOT_IDENTIFIED)
    # Suite 1 counted allowed refusals as a pass, and its baselines rely on that.
    if not outcome.columns and outcome.check_group.estimator.suite > 1:
        return outcome.not_checked(_ALL_REFUSED)
    outcome.verdict = "convention" if outcome.conventions else "pass"
    if outcome.refused:
        refused = counted(len(outcome.refused), "input")
        outcome.message = f"refused {refused}, as the specification allows"
        outcome.message_without_rows = outcome.message
    return outcome
