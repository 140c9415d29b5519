"""Verdicts on what needs no expected value: invariants, and the rejection of invalid input."""

from kmcheck.adapters.protocol import Answer
from kmcheck.model.expected import choice_of, expect
from kmcheck.model.input import Input
from kmcheck.run.judging.outcome import CheckOutcome, Failure
from kmcheck.run.judging.profile_inference import ProfileInference
from kmcheck.run.judging.refusals import is_wrongly_unanswered
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.generated_checks import is_fair
from kmcheck.run.suite.invariants import INVARIANTS
from kmcheck.run.suite.invariants.asking import Asker, InvariantBroken, NotExercised, Unanswered


class PropertyJudge:
    def __init__(self, session: Session, inference: ProfileInference) -> None:
        self._session, self._inference = session, inference

    def invariant(
        self, check_group: CheckGroup, name: str, examples: int, stored: Input | None
    ) -> CheckOutcome:
        """`stored` is a counterexample from a baseline, which is tried first."""
        if check_group.outline and (obstacle := self._session.obstacle(check_group.outline(), ())):
            return CheckOutcome(check_group, None, message=obstacle.answer.message)
        outcome = CheckOutcome(check_group, None, message="no example met its precondition")
        first = [stored] if stored else []
        for input in (*first, *check_group.inputs()):
            try:
                failure = self.violation(name, input)
            except NotExercised:
                continue
            except Unanswered as stop:
                return CheckOutcome(
                    check_group, None, message=stop.seen.answer.message or "unsupported"
                )
            outcome.judged.append(input)
            if failure:
                outcome.failures.append(failure)
                return outcome.failed()
            outcome.verdict, outcome.message = "pass", ""
            if outcome.inputs >= min(examples, INVARIANTS[name].most or examples) + len(first):
                break
        return outcome

    def violation(self, name: str, input: Input) -> Failure | None:
        """Raises NotExercised or Unanswered where the invariant could not be put to the test."""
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
        found = None if seen.is_repeat else self._inference.comparison(seen)
        return found is not None and not found.differences

    def rejection(self, check_group: CheckGroup) -> CheckOutcome:
        seen, profile = self._session.observe(check_group.inputs()[0]), self._inference.profile
        answer, outcome = seen.answer, CheckOutcome(check_group, None, judged=[seen.input])
        others = [n for n, one in seen.implied.items() if one != choice_of(seen.input, n, profile)]
        if answer.kind == "broken":
            outcome.failures.append(Failure(seen.input, answer))
            return outcome.failed()
        if answer.kind == "unsupported":
            return CheckOutcome(
                check_group, None, message=answer.message or "it answered unsupported"
            )
        if expect(seen.input, profile).table is not None:
            reason = f"it does not take {others[0]}" if others else "the input as sent is valid"
            return CheckOutcome(check_group, None, message=reason)
        outcome.verdict = "pass" if answer.kind == "rejected" else "warning"
        if answer.kind != "rejected":
            did = "gave numbers for" if answer.kind == "table" else f"raised {answer.message} on"
            outcome.message = f"{did} invalid input ({expect(seen.input, profile).why_not})"
        return outcome


def _suspects(seen: list[Observation]) -> tuple[Observation, ...]:
    """Where one request got two answers, no fault in the first explains why they differ."""
    return () if any(one.is_repeat for one in seen) else tuple(seen)
