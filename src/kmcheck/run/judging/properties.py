"""Judge what needs no expected value: invariants, and the rejection of invalid input."""

from kmcheck.adapters.protocol import Answer
from kmcheck.model.expected import choice_of, expect
from kmcheck.model.input import Input
from kmcheck.run.judging.outcome import CheckGap, CheckOutcome, Failure, GapKind
from kmcheck.run.judging.profile_inference import ProfileInference
from kmcheck.run.judging.refusals import is_wrongly_unanswered
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.generated_checks import is_fair
from kmcheck.run.suite.invariants import INVARIANTS
from kmcheck.run.suite.invariants.asking import Asker, InvariantBroken, NotExercised, Unanswered


class PropertyJudge:
    """Judges the checks of one implementation that compare with no table of the reference."""

    def __init__(self, session: Session, inference: ProfileInference) -> None:
        self._session, self._inference = session, inference

    def invariant(
        self, check_group: CheckGroup, examples: int, stored: Input | None
    ) -> CheckOutcome:
        """Try the group's invariant until it breaks, or has held on so many examples.

        `stored` is the input that broke it in a baseline. That is tried first, and besides.
        """
        name = check_group.invariant
        assert name
        if check_group.outline and (why := self._session.obstacle(check_group.outline(), ())):
            return _unsupported(check_group, why.answer)
        outcome = CheckOutcome(check_group, None)
        first = [stored] if stored else []
        enough = min(examples, INVARIANTS[name].most or examples) + len(first)
        for input in (*first, *check_group.inputs()):
            try:
                failure = self.violation(name, input)
            except NotExercised:
                continue
            except Unanswered as stop:
                return _unsupported(check_group, stop.seen.answer)
            outcome.judged.append(input)
            if failure:
                outcome.failures.append(failure)
                return outcome.failed()
            if len(outcome.judged) >= enough:
                break
        if not outcome.judged:
            return outcome.not_checked(CheckGap(GapKind.OTHER, "no example met its precondition"))
        outcome.verdict = "pass"
        return outcome

    def violation(self, name: str, input: Input) -> Failure | None:
        """Try one invariant on one input, and return the failure if it breaks.

        Raise NotExercised or Unanswered where it could not be put to the test.
        """
        if not INVARIANTS[name].admits(input) or not is_fair(input):
            raise NotExercised
        ask = Asker(self._session, self._inference.profile)
        try:
            INVARIANTS[name].check(ask, input)
        except InvariantBroken as broken:
            return Failure(input, Answer("table"), (), str(broken), _suspects(ask.seen))
        except Unanswered as stop:
            if stop.seen.answer.kind == "unsupported":
                raise
            if not is_wrongly_unanswered(stop.seen, self._inference.profile):
                raise NotExercised from None
            return Failure(input, stop.seen.answer, suspects=_suspects([stop.seen]))
        except (ArithmeticError, LookupError, TypeError, ValueError) as error:
            if all(map(self._is_right, ask.seen)):
                raise  # Then the invariant's own arithmetic is at fault.
            message = f"the answers do not allow the calculation ({error})"
            return Failure(input, Answer("table"), (), message, _suspects(ask.seen))
        return None

    def _is_right(self, seen: Observation) -> bool:
        comparison = None if seen.is_repeat else self._inference.comparison(seen)
        return comparison is not None and not comparison.differences

    def rejection(self, check_group: CheckGroup) -> CheckOutcome:
        """Send an invalid input. To reject it is a pass, and any other answer is a warning."""
        seen, profile = self._session.observe(check_group.inputs()[0]), self._inference.profile
        answer, outcome = seen.answer, CheckOutcome(check_group, None, judged=[seen.input])
        if answer.kind == "broken":
            outcome.failures.append(Failure(seen.input, answer))
            return outcome.failed()
        if answer.kind == "unsupported":
            return _unsupported(check_group, answer, "it answered unsupported")
        expected = expect(seen.input, profile)
        if expected.table is not None:
            return CheckOutcome(check_group, None).not_checked(self._why_valid_as_sent(seen))
        if answer.kind == "rejected":
            outcome.verdict = "pass"
            return outcome
        did = "gave numbers for" if answer.kind == "table" else f"raised {answer.message} on"
        outcome.verdict, outcome.message = "warning", f"{did} invalid input ({expected.why_not})"
        outcome.message_without_rows = "did not reject invalid input"
        return outcome

    def _why_valid_as_sent(self, seen: Observation) -> CheckGap:
        """The fault of an invalid input may lie in an option that could not be sent."""
        for option, asked in seen.implied.items():
            if asked != choice_of(seen.input, option, self._inference.profile):
                return CheckGap(GapKind.OTHER, f"it does not take {option}")
        return CheckGap(GapKind.OTHER, "the input as sent is valid")


def _unsupported(
    check_group: CheckGroup, answer: Answer, otherwise: str = "unsupported"
) -> CheckOutcome:
    return CheckOutcome(check_group, None).not_checked(CheckGap.of_unsupported(answer, otherwise))


def _suspects(observations: list[Observation]) -> tuple[Observation, ...]:
    """Return the answers that the diagnosis should compare with the reference's.

    Where one request got two answers, no fault in the first explains why they differ.
    """
    return () if any(seen.is_repeat for seen in observations) else tuple(observations)
