"""Find the earlier calls that change an answer, by replaying calls in fresh processes."""

from collections.abc import Callable, Iterator, Sequence

from kmcheck.adapters.protocol import Answer
from kmcheck.model.expected import expect
from kmcheck.run.comparing.tables import compare_with_exact
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import Failure, StateFault, StateKind
from kmcheck.run.session import Observation
from kmcheck.run.state.judging import are_different, wrong_cells

# Sends these calls to a process that has had no others, and returns the answers.
Replay = Callable[[Sequence[Observation]], list[Answer]]

_TRIES_ALONE = 3  # Chance is ruled out only if so many fresh processes agree.
_LIKELIEST = 3  # So many calls are tried by themselves, before all of them are halved.
_MOST_TO_DROP_SINGLY = 6


def explain(judge: Judge, replay: Replay, lead_ups: Sequence[Sequence[Observation]]) -> Failure:
    """Say why one call got different answers. Each lead-up is the calls of a process, up to it."""
    call = lead_ups[0][-1]
    alone, *again = (replay([call])[0] for _ in range(_TRIES_ALONE))

    def differs(answer: Answer) -> bool:
        return are_different(judge, call.input, answer, alone)

    if other := next(filter(differs, again), None):
        told = _both_answers(judge, call, other, alone, "in one process", "in another")
        return Failure(call.input, Answer("table"), (), told, state=StateFault(StateKind.CHANCE))
    *before, last = next((own for own in lead_ups if differs(own[-1].answer)), lead_ups[0])
    earlier = _fewest(before, call, lambda calls: differs(replay([*calls, call])[-1]))
    got = replay([*earlier, call])[-1] if earlier else last.answer
    if not earlier or not differs(got):
        told = _both_answers(judge, call, last.answer, alone, "in the run", "as the first call")
        return Failure(call.input, Answer("table"), (), told, state=StateFault(StateKind.UNSTEADY))
    after = "after the earlier call" + "s" * (len(earlier) > 1)
    told = _both_answers(judge, call, got, alone, after, "as the first call")
    # Its test is to fail on a cell that the earlier calls have spoiled, and to ask for the truth.
    spoiled = {cell[:3] for cell in wrong_cells(judge, call.input, got, alone)}
    right = expect(call.input, judge.inference.profile).table
    wrong = (
        compare_with_exact(call.input, got.table, right).differences
        if spoiled and got.table and right
        else []
    )
    fault = StateFault(StateKind.EARLIER_CALLS, earlier=tuple(earlier))
    shown = tuple(cell for cell in wrong if cell[:3] in spoiled)
    return Failure(call.input, got, shown, told, state=fault)


def _fewest(
    before: list[Observation], call: Observation, shows: Callable[[list[Observation]], bool]
) -> list[Observation]:
    """Return as few of the calls before as still change the answer. Empty if even all do not."""
    by_likeness = sorted(before, key=lambda earlier: -_likeness(earlier, call))
    likeliest = dict.fromkeys([*by_likeness[:_LIKELIEST], *before[-1:]])
    if single := next(filter(shows, ([earlier] for earlier in likeliest)), None):
        return single
    if not before or not shows(before):
        return []
    while fewer := next(filter(shows, _parts(before)), None):
        before = fewer
    return before


def _parts(calls: list[Observation]) -> Iterator[list[Observation]]:
    """Yield each half of the calls, and of a few calls also all but one."""
    if len(calls) > 1:
        yield calls[len(calls) // 2 :]
        yield calls[: len(calls) // 2]
    if 2 < len(calls) <= _MOST_TO_DROP_SINGLY:
        yield from ([*calls[:index], *calls[index + 1 :]] for index in range(len(calls)))


def _likeness(earlier: Observation, call: Observation) -> int:
    """Count the columns and options that two different calls share, as a cache's key would."""
    if earlier.input.key == call.input.key:
        return 0
    own, theirs = ({**seen.input.data, **seen.input.options} for seen in (call, earlier))
    return sum(theirs.get(name) == value for name, value in own.items())


def _both_answers(
    judge: Judge, call: Observation, got: Answer, usual: Answer, when: str, when_usual: str
) -> str:
    """Such as "survival at time 5: 0.6 after the earlier call, and 0.5 as the first call"."""
    if cells := wrong_cells(judge, call.input, got, usual):
        value, usual_value = cells[0].values()
        where = f"{cells[0].column} at {cells[0].where(call.input)}"
        return f"{where}: {value} {when}, and {usual_value} {when_usual}"
    return f"{_in_words(got)} {when}, and {_in_words(usual)} {when_usual}"


def _in_words(answer: Answer) -> str:
    return "a table" if answer.table is not None else f"{answer.kind} ({answer.message})"
