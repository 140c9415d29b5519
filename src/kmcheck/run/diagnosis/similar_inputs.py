"""Other inputs like a failing one. On two rows much agrees by chance that does not on these."""

from collections.abc import Iterator
from random import Random
from typing import Any

from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.run.diagnosis.conditions import InputCondition, of_the_data, unusual_options
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.generated_checks import is_fair

_FRESH = 6
_REMEMBERED = 12
_ROWS = 8
_MOST_ROWS = 40
_JUDGED = ("table", "error")
_COUNTS = ("events", "censored")


class SimilarInputs:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._earlier: dict[str, list[Observation]] = {}
        for seen in session.history:
            is_valid = None not in seen.input.weights()  # The others are sorted by their sum.
            if is_valid and seen.input.size <= _MOST_ROWS and seen.answer.kind in _JUDGED:
                self._earlier.setdefault(kind_of(seen.input), []).append(seen)

    def alike(self, input: Input) -> list[Observation]:
        """Answers on fresh data that have nothing which this input lacks, such as ties."""
        own = set(of_the_data(input))
        plainer = [_plainer(one, own) for one in _varied(input, "alike")]
        return self._answers([one for one in plainer if own <= set(of_the_data(one))][:_FRESH])

    def of_every_sort(self, input: Input) -> list[Observation]:
        """Those, and answers on richer data, on smaller counts and from earlier in the run."""
        earlier = self._earlier.get(kind_of(input), [])
        earlier = sorted(earlier, key=lambda seen: (sum(seen.input.weights()), seen.input.size))
        fresh = self._answers([*[*_varied(input, "rich")][:_FRESH], *_scaled_down(input)])
        return [*self.alike(input), *fresh, *earlier[:: -(len(earlier) // _REMEMBERED + 1)]]

    def _answers(self, inputs: list[Input]) -> list[Observation]:
        valid = (one for one in inputs if expect(one, DEFAULT_PROFILE).table and is_fair(one))
        answers = map(self._session.observe, valid)
        return [seen for seen in answers if seen.answer.kind != "unsupported"]


def kind_of(input: Input) -> str:
    """The same for inputs with the same columns and choices."""
    known = input.estimator.options
    options = {n: known[n].times or one for n, one in sorted(unusual_options(input).items())}
    columns = sorted(input.data)
    return repr((input.estimator.name, columns, input.features, options, sorted(input.left_out)))


def _plainer(input: Input, allowed: set[InputCondition]) -> Input:
    for _ in range(2):  # To remove one can bring another back.
        for condition in list(of_the_data(input)):
            if condition not in allowed and condition in of_the_data(input):
                input = condition.removed(input)
    return input


def _scaled_down(input: Input) -> Iterator[Input]:
    """An overflow shows from a size of its own, and so do its look-alikes."""
    for power in range(1, 8):
        if max(input.weights()) > 10 ** (power + 1):
            yield input.with_data(weight=[one // 10**power + 1 for one in input.weights()])
    for stride in (4, 16, 64):
        if input.size > stride * _MOST_ROWS:
            yield input.with_rows(range(0, input.size, stride))


def _varied(input: Input, seed: str) -> Iterator[Input]:
    random = Random(seed)
    for _ in range(3 * _FRESH):
        if "time" in input.data:
            yield _other_subjects(input, random)
        elif "events" in input.data:
            counts = {n: [_pick(random, range(9)) for _ in range(input.size)] for n in _COUNTS}
            yield input.with_data(**counts)
        else:
            yield input.with_rows(_pick(random, range(input.size)) for _ in range(_ROWS))


def _other_subjects(input: Input, random: Random) -> Input:
    """The input's own values are among those drawn, since its fault may need just those."""
    data, own = input.data, input.times()
    unit = 1 if 1 <= own[-1] <= 100 or not own[-1] else own[-1] / 4
    first = min(data.get("entry", [0]))
    grid = sorted({*data["time"][:_ROWS], *(first + unit * step for step in range(1, 8))})
    size = max(_ROWS, 2 * len(set(data.get("group", ()))))
    times = [_pick(random, grid) for _ in range(size)]
    codes = sorted({0, 1, 1 + input.estimator.causes, *data["event"]})
    drawn = {"time": times, "event": [_pick(random, [*codes, *codes[1:]]) for _ in times]}
    for name in sorted(data.keys() - drawn.keys()):
        values = list(dict.fromkeys(data[name]))
        if name == "entry":
            drawn[name] = [_pick(random, [first, *(t for t in grid if t < one)]) for one in times]
        elif name in ("group", "id"):  # Options may name them all.
            drawn[name] = [
                row if name == "id" else values[row % len(values)] for row in range(size)
            ]
        else:
            drawn[name] = [_pick(random, [*values, *(1, 2) * (name == "weight")]) for _ in times]
    asked = {
        name: sorted({*input.options[name], _pick(random, times), max(times)})
        for name in input.estimator.time_options
        if name in input.options
    }
    return input.with_data(**drawn).with_options(**asked)


def _pick(random: Random, choices: Any) -> Any:
    """By `random()` alone, as Python keeps just that stable."""
    return choices[int(random.random() * len(choices))]
