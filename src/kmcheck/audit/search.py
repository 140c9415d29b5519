"""Find the one method that explains a whole table, among those that its author left unsaid."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from kmcheck.audit.judge import CellVerdict, CellVerdicts, Expect, TableOutcome, judge, wrong
from kmcheck.audit.method import Answers, Method, Question
from kmcheck.model.claims import Claim

Change = dict[Question[Any], Any]
Cost = tuple[int, int]  # Mismatches, and numbers that agree only after a fashion.
# How many of the wrong numbers are asked what would put them right, by one change and by two.
_SAMPLED = (12, 4)


class _Judged(NamedTuple):
    verdict: CellVerdict
    asked: dict[Hashable, Question[Any]]


class Search:
    """From the usual answers, takes the change that puts most numbers right, while there is one.

    Only the numbers that asked a question are judged again when its answer changes.
    """

    def __init__(
        self,
        claims: Sequence[Claim],
        expect: Expect,
        start: Answers | None = None,
        *,
        with_faults: bool = False,
        most_changes: int = 2,
    ) -> None:
        self._expect, self._with_faults = expect, with_faults
        self.answers = dict(start or {})
        self._judged = {claim: self._judge(claim, self.answers) for claim in claims}
        while any(self._improve(changes) for changes in range(1, most_changes + 1)):
            pass
        self._drop_idle_answers()

    @property
    def verdicts(self) -> CellVerdicts:
        return {claim: judged.verdict for claim, judged in self._judged.items()}

    def outcome(self, outcome: TableOutcome) -> TableOutcome:
        """`outcome` with the verdicts of the best method, and what is to be said of that method."""
        if self.answers and is_mostly_wrong(self.verdicts.values()):
            self.answers = {}  # An unusual method would only have hit some numbers by chance.
            self._judged = {claim: self._judge(claim, {}) for claim in self._judged}
        verdicts = self.verdicts
        outcome.verdicts |= verdicts
        outcome.answers = {**outcome.answers, **self.answers}
        if not wrong(verdicts):
            outcome.methods += [one for one in self.told() if one not in outcome.methods]
        elif told := self.told():
            outcome.notes.append(f"judged under the closest method: {'; '.join(told)}")
        return outcome

    def told(self) -> list[str]:
        """For each question that matters, every answer that does as well as the best."""
        told = []
        for question in self._asked():
            if question.always_told or question.name in self.answers:
                if self._answer(question) not in question.answers:
                    continue
                fitting = [
                    words
                    for answer, words in question.answers.items()
                    if answer == self._answer(question) or self._does_as_well({question: answer})
                ]
                told.append(either(fitting))
        return list(dict.fromkeys(told))

    def faults(self) -> list[str]:
        """The faults among the answers, in words."""
        answers = ((question, self._answer(question)) for question in self._asked())
        return [question.faults[one] for question, one in answers if one in question.faults]

    def _asked(self) -> Iterable[Question[Any]]:
        asked: dict[Hashable, Question[Any]] = {}
        for judged in self._judged.values():
            if judged.verdict.verdict != "unchecked":
                asked |= judged.asked
        return asked.values()

    def _answer(self, question: Question[Any]) -> Any:
        return self.answers.get(question.name, question.usual)

    def _judge(self, claim: Claim, answers: Answers) -> _Judged:
        method = Method(answers)
        return _Judged(judge(claim, self._expect(claim, method), method), method.asked)

    def _with(self, change: Change) -> dict[Hashable, Any]:
        answers = self.answers | {question.name: answer for question, answer in change.items()}
        for question, answer in change.items():
            if answer == question.usual:
                del answers[question.name]
        return answers

    def _improve(self, changes: int) -> bool:
        failing = [claim for claim, judged in self._judged.items() if any(_cost(judged.verdict))]
        if len(failing) < changes:  # Two changes at once would excuse many a single slip.
            return False
        mended: dict[frozenset[Any], tuple[Change, list[Claim]]] = {}
        for claim in spread(failing, _SAMPLED[changes - 1]):
            for change in self._mending(claim, {}, self._judged[claim], changes):
                name = frozenset((question.name, one) for question, one in change.items())
                mended.setdefault(name, (change, []))[1].append(claim)
        best: tuple[Cost, Change, dict[Claim, _Judged]] | None = None
        for change, _ in sorted(mended.values(), key=lambda found: -len(found[1])):
            support = max(changes, *(question.support for question in change))
            least = best[0] if best else (0, 0) if support == 1 else (support - 1, len(failing))
            if (tried := self._try(change, least)) and tried[0] > least:
                best = tried[0], change, tried[1]
        if best:
            self.answers = self._with(best[1])
            self._judged |= best[2]
        return best is not None

    def _mending(self, claim: Claim, made: Change, now: _Judged, more: int) -> Iterator[Change]:
        """Each way in which so many more changes make one number agree."""
        changed = {question.name for question in made}
        for question in now.asked.values():
            answers = [*question.answers, *(question.faults if self._with_faults else ())]
            for answer in answers if question.name not in changed else ():
                if answer != self._answer(question):
                    change = made | {question: answer}
                    judged = self._judge(claim, self._with(change))
                    if more > 1:
                        yield from self._mending(claim, change, judged, more - 1)
                    elif judged.verdict.agrees:
                        yield change

    def _try(self, change: Change, least: Cost) -> tuple[Cost, dict[Claim, _Judged]] | None:
        """What a change gains and the numbers that it bears on, or None if it gains too little."""
        answers, names = self._with(change), {question.name for question in change}
        touched = [
            claim for claim, judged in self._judged.items() if not names.isdisjoint(judged.asked)
        ]
        touched.sort(key=lambda claim: not self._judged[claim].verdict.is_wrong)
        before = [_cost(self._judged[claim].verdict) for claim in touched]
        mismatches, others = (sum(costs) for costs in zip((0, 0), *before, strict=True))
        found = {}
        for claim in touched:
            found[claim] = judged = self._judge(claim, answers)
            lost = judged.verdict.verdict == "unchecked" != self._judged[claim].verdict.verdict
            cost = (1, 0) if lost else _cost(judged.verdict)  # What is not tested is not mended.
            mismatches, others = mismatches - cost[0], others - cost[1]
            if (mismatches, others) < least:
                return None
        return (mismatches, others), found

    def _does_as_well(self, change: Change) -> bool:
        return self._try(change, (0, 0)) is not None

    def _drop_idle_answers(self) -> None:
        """An early change may have been made needless by a later one."""
        for question in list(self._asked()) if len(self.answers) > 1 else ():
            change = {question: question.usual}
            if question.name in self.answers and (tried := self._try(change, (0, 0))):
                self.answers = self._with(change)
                self._judged |= tried[1]


def _cost(verdict: CellVerdict) -> Cost:
    return verdict.is_wrong, verdict.verdict == "rounding" or verdict.query


def is_mostly_wrong(verdicts: Iterable[CellVerdict]) -> bool:
    verdicts = [verdict.is_wrong for verdict in verdicts if verdict.verdict != "unchecked"]
    return 2 * sum(verdicts) > len(verdicts)


def spread(claims: Sequence[Claim], most: int) -> Sequence[Claim]:
    """So many of them, from the first to the last."""
    if len(claims) <= most:
        return claims
    return [claims[round(step * (len(claims) - 1) / (most - 1))] for step in range(most)]


def either(answers: list[str]) -> str:
    """`log or plain limits at 95%`: alternatives, with the words that they all end in said once."""
    words = [answer.split() for answer in answers]
    endings = zip(*(one[:0:-1] for one in words), strict=False)
    shared = len(list(takewhile(lambda column: len(set(column)) == 1, endings)))
    *others, last = [" ".join(one[: len(one) - shared]) for one in words]
    ending = words[0][len(words[0]) - shared :]
    return " ".join([f"{', '.join(others)} or {last}" if others else last, *ending])
