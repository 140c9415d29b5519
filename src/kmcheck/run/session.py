"""Send inputs to one implementation, in the terms that it takes, and remember the answers.

An input may have a column, an option or a choice that the implementation does not declare. It is
then sent without that option, or not at all, and its `Observation` says so. A check can therefore
never pass on something that was not asked.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import product

from kmcheck.adapters.protocol import Answer, Capabilities, Implementation, ProtocolRequest
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.input import Input
from kmcheck.model.validation import SHAPES
from kmcheck.run.suite.subjects import simplest_input

_NOT_YET_ASKED = Answer("unsupported")
_PAST_THE_RATION = Answer("unsupported", message="a quick run sends no more inputs")


@dataclass(frozen=True, eq=False)
class Observation:
    """An input as it was sent, and the answer to it."""

    input: Input
    answer: Answer
    unmet: dict[str, str] = field(default_factory=dict)  # Options that could not be sent, and why.
    # Choices, such as ci=log, that were wanted of a program which takes no such option. Its answer
    # counts only if that is the choice which it makes for itself.
    implied: dict[str, str] = field(default_factory=dict)
    is_repeat: bool = False  # It was asked again, or in another container.
    container: str | None = None  # Set in `Session.calls`.

    def why_blind_to(self, column_group: ColumnGroup) -> str | None:
        """Say why it shows nothing of these columns, if they rest on an option not sent."""
        return next((self.unmet[name] for name in column_group.options if name in self.unmet), None)


class Session:
    """The conversation with one implementation. Each distinct input is sent once."""

    def __init__(self, implementation: Implementation, *, hide_rows: bool = False) -> None:
        self.implementation, self._hide_rows = implementation, hide_rows
        self.history: list[Observation] = []  # All that was sent, each input once.
        self.calls: list[Observation] = []  # Every call, with repeats, in the order of sending.
        self.mishaps: list[Observation] = []  # Errors on requests that may belong to no check.
        self._answers: dict[str, Answer] = {}  # By the input's key.
        self._rations: dict[str, int] = {}  # By estimator; see `ration`.
        self._usual: dict[str, dict[str, str]] = {}  # By estimator; see `_usual_choices`.

    def ration(self, requests: Mapping[str, int]) -> None:
        """Send only so many more inputs of these estimators. The rest are `unsupported`."""
        self._rations = dict(requests)

    @property
    def has_run_out(self) -> set[str]:
        """The estimators for which an input was not sent, as their ration was used up."""
        return {name for name, left in self._rations.items() if left < 0}

    def take_over(self, other: "Session") -> None:
        """Start from all that another session has been answered by now."""
        self.history, self._answers = list(other.history), dict(other._answers)
        self.ration(other._rations)

    def offers(self, estimator: Estimator) -> bool:
        """Tell whether the implementation has this estimator."""
        return estimator.name in self.implementation.hello.estimators

    def choices(self, estimator: Estimator, option: str) -> tuple[str, ...]:
        """Return the choices that it claims for an option, in the catalogue's order."""
        capabilities = self.implementation.hello.estimators[estimator.name]
        known = estimator.options[option].choices
        listed = capabilities.choices.get(option, known if option in capabilities.accepts else ())
        return tuple(choice for choice in known if choice in listed)

    def asked_of(self, estimator: str) -> list[Observation]:
        """Return the part of the history that concerns one estimator."""
        return [seen for seen in self.history if seen.input.estimator.name == estimator]

    def observe(self, input: Input, column_groups: Iterable[ColumnGroup] = ()) -> Observation:
        """Get the answer to an input.

        If some of its options cannot be sent, it is sent without them only where one of
        `column_groups` does not depend on those.
        """
        ready = self._prepare(input, column_groups)
        if ready.answer is not _NOT_YET_ASKED:
            return ready
        return replace(ready, answer=self._ask_once(ready.input))

    def observe_again(self, input: Input, container: str | None = None) -> Observation:
        """Send an input anew, whatever it answered before, perhaps in arrays or the like."""
        offer = self.implementation.hello.estimators.get(input.estimator.name, Capabilities())
        if container and container not in offer.containers:
            reason = f"its adapter does not ask for {container} in CONTAINERS"
            return Observation(input, Answer("unsupported", message=reason))
        seen = self.observe(input)
        if seen.answer.table is None:
            return seen
        return replace(seen, answer=self.call(seen.input, container).answer, is_repeat=True)

    def as_sent(self, input: Input) -> Input | None:
        """Return the input in the terms that it takes, or None if some of it cannot be sent."""
        ready = self._prepare(input, ())
        return ready.input if ready.answer is _NOT_YET_ASKED else None

    def call(self, input: Input, container: str | None = None) -> Observation:
        """Send an input that is already in its terms, whether or not it was sent before."""
        self.calls.append(Observation(input, self._send(input, container), container=container))
        return self.calls[-1]

    def earlier_answer(self, input: Input) -> Answer | None:
        """Return the answer that it has already given to an input, without sending anything."""
        if input.estimator.name not in self._usual:
            return None
        ready = self._prepare(input, ())
        is_as_asked = ready.answer is _NOT_YET_ASKED and not ready.implied
        return self._answers.get(ready.input.key) if is_as_asked else None

    def obstacle(self, input: Input, column_groups: Iterable[ColumnGroup]) -> Observation | None:
        """Return the `unsupported` that `observe` would give without asking, or else None."""
        ready = self._prepare(input, column_groups)
        return None if ready.answer is _NOT_YET_ASKED else ready

    def could_take(self, input: Input, column_groups: Iterable[ColumnGroup]) -> Input | None:
        """Return the input as its `hello` suggests that it would be sent, without asking it."""
        ready = self._prepare(input, column_groups, may_ask=False)
        return ready.input if ready.answer is _NOT_YET_ASKED else None

    def _prepare(
        self, input: Input, column_groups: Iterable[ColumnGroup], *, may_ask: bool = True
    ) -> Observation:
        """Fit an input to what the implementation declares, or say why it cannot be sent."""
        name = input.estimator.name
        capabilities = self.implementation.hello.estimators.get(name)
        if capabilities is None:
            return Observation(input, Answer("unsupported", message=f"it does not offer {name}"))
        if "id" in input.data and "id" not in capabilities.accepts:
            input = input.with_data(id=None)
        for needed in optional_inputs(input):
            if needed not in capabilities.accepts:
                return Observation(input, Answer.lacking(f"its {name} does not take {needed}"))
        for option in sorted(input.left_out):
            if not self._has_default(input.estimator, option, capabilities):
                return Observation(input, _without_a_default(input, option))
        usual = self._usual_choices if may_ask else self._first_choices
        ready = self._with_options_it_takes(input, capabilities, usual(input.estimator))
        if ready.unmet and all(ready.why_blind_to(group) for group in column_groups):
            return Observation(input, Answer.lacking(next(iter(ready.unmet.values()))))
        return ready

    def _has_default(self, estimator: Estimator, name: str, capabilities: Capabilities) -> bool:
        """Tell whether leaving the option out asks something new of it, and something fair."""
        option, offered = estimator.options[name], self.choices(estimator, name)
        if option.default is None:  # A function that is handed None may know what that means.
            return True
        if name in capabilities.without_default:
            return False
        if not option.choices:
            return name in capabilities.accepts
        return bool(offered) if option.implicit else option.default in offered

    def _with_options_it_takes(
        self, input: Input, capabilities: Capabilities, usual: Mapping[str, str]
    ) -> Observation:
        """Spell out every option that it takes, so that its own defaults play no part."""
        estimator = input.estimator
        sent: dict[str, object] = dict(usual)
        unmet: dict[str, str] = {}
        implied: dict[str, str] = {}
        for name, option in estimator.options.items():
            asked, default = input.options.get(name), option.default_as_sent
            if name in input.left_out:
                sent.pop(name, None)
            elif option.choices and name in sent:
                if asked in self.choices(estimator, name):
                    sent[name] = asked
                elif asked is not None:
                    unmet[name] = f"its {estimator.name} does not offer {name}={asked}"
            elif option.implicit:
                if asked:
                    implied[name] = asked
            elif name in capabilities.accepts:
                if (value := default if asked is None else asked) is not None:
                    sent[name] = value
            elif asked not in (None, default) and not _includes_default_horizon(input, name):
                unmet[name] = f"its {estimator.name} does not take {name}"
        return Observation(replace(input, options=sent), _NOT_YET_ASKED, unmet, implied)

    def _first_choices(self, estimator: Estimator) -> dict[str, str]:
        claimed = {name: self.choices(estimator, name) for name in estimator.options}
        return {name: choices[0] for name, choices in claimed.items() if choices}

    def _usual_choices(self, estimator: Estimator) -> dict[str, str]:
        """Return the choices that are sent where an input names none: the first that it answers.

        A Python function without `Literal` claims every choice, and may then decline some.
        """
        if estimator.name not in self._usual:
            claimed = {name: self.choices(estimator, name) for name in estimator.options}
            claimed = {name: choices for name, choices in claimed.items() if choices}
            candidates = [
                dict(zip(claimed, own, strict=True)) for own in product(*claimed.values())
            ]
            is_declared = self.implementation.hello.estimators[estimator.name].columns is not None
            for candidate in [*candidates, candidates[0]]:
                self._usual[estimator.name] = candidate  # The request below reads it from here.
                if is_declared or len(candidates) == 1 or self._answers_simplest(estimator):
                    break
        return self._usual[estimator.name]

    def _answers_simplest(self, estimator: Estimator) -> bool:
        seen = self.observe(simplest_input(estimator))
        if seen.answer.kind == "error":
            self.mishaps.append(seen)
        return seen.answer.kind != "unsupported"

    def _ask_once(self, input: Input) -> Answer:
        name = input.estimator.name
        if input.key not in self._answers and name in self._rations:
            self._rations[name] -= 1
            if self._rations[name] < 0:
                return _PAST_THE_RATION
        if input.key not in self._answers:
            self._answers[input.key] = self.call(input).answer
            self.history.append(Observation(input, self._answers[input.key]))
        return self._answers[input.key]

    def _send(self, input: Input, container: str | None = None) -> Answer:
        request = ProtocolRequest(input.estimator.name, input.data, dict(input.options), container)
        answer = self.implementation.ask(request)
        required = self.implementation.hello.estimators[input.estimator.name].without_default
        if answer.kind in ("rejected", "error") and (not_sent := input.left_out & required):
            answer = _without_a_default(input, min(not_sent))
        is_its_own = not answer.timed_out and not answer.withheld
        if answer.kind == "unsupported" and self._hide_rows and is_its_own:
            answer = Answer("unsupported")  # Its reason may quote the data.
        if answer.kind == "broken":
            self.mishaps.append(Observation(input, answer))
        return answer


def optional_inputs(input: Input) -> list[str]:
    """List the columns and options that a program must accept for the input to be sent at all."""
    estimator = input.estimator
    assumed = set(SHAPES[estimator.shapes[0]])
    if estimator.compares_groups:
        assumed.add("group")
    # Times that are no key, such as look-ups and breaks, change the shape of the whole answer.
    times = [name for name in estimator.time_options if name not in estimator.key]
    columns = [column for column in input.data if column not in assumed]
    return [*columns, *(name for name in times if name in input.options)]


def _includes_default_horizon(input: Input, option: str) -> bool:
    """Tell whether a program that takes no `tau` can be judged: the largest time is among them."""
    if option not in input.estimator.key or not input.estimator.options[option].times:
        return False
    return max(input.data["time"]) in input.options[option]


def _without_a_default(input: Input, option: str) -> Answer:
    return Answer.lacking(f"its {input.estimator.name} has no default for {option}")
