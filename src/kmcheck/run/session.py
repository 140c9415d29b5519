"""Puts inputs to one implementation, in the terms that it takes, and remembers the answers."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from kmcheck.adapters.protocol import Answer, Capabilities, Implementation, ProtocolRequest
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.input import Input
from kmcheck.model.table import to_json
from kmcheck.model.validation import SHAPES
from kmcheck.run.suite.subjects import simplest_input

_UNASKED = Answer("unsupported")


@dataclass(frozen=True, eq=False)
class Observation:
    input: Input  # As it was sent.
    answer: Answer
    unmet: dict[str, str] = field(default_factory=dict)  # Options that could not be sent, and why.
    implied: dict[str, str] = field(default_factory=dict)  # Choices asked of one that takes none.
    is_repeat: bool = False  # It was asked again, or in another container.

    def blind_to(self, column_group: ColumnGroup) -> str | None:
        return next((self.unmet[name] for name in column_group.options if name in self.unmet), None)


class Session:
    def __init__(self, implementation: Implementation, *, hide_rows: bool = False) -> None:
        self.implementation, self._hide_rows = implementation, hide_rows
        self.history: list[Observation] = []  # All that was sent, each input once.
        self.mishaps: list[Observation] = []  # Errors that no result may have asked for.
        self._answers: dict[str, Answer] = {}
        self._usual: dict[str, dict[str, str]] = {}

    def offers(self, estimator: Estimator) -> bool:
        return estimator.name in self.implementation.hello.estimators

    def choices(self, estimator: Estimator, option: str) -> tuple[str, ...]:
        """The choices it claims for an option, in the catalogue's order."""
        capabilities = self.implementation.hello.estimators[estimator.name]
        known = estimator.options[option].choices
        listed = capabilities.choices.get(option, known if option in capabilities.accepts else ())
        return tuple(choice for choice in known if choice in listed)

    def asked_of(self, estimator: str) -> list[Observation]:
        return [seen for seen in self.history if seen.input.estimator.name == estimator]

    def observe_again(self, input: Input, container: str | None = None) -> Observation:
        """Asked anew, whatever it answered before."""
        offer = self.implementation.hello.estimators.get(input.estimator.name, Capabilities())
        if container and container not in offer.containers:
            return _unsupported(input, f"its adapter does not ask for {container} in CONTAINERS")
        seen = self.observe(input)
        if seen.answer.table is None:
            return seen
        return replace(seen, answer=self._send(seen.input, container), is_repeat=True)

    def observe(self, input: Input, column_groups: Iterable[ColumnGroup] = ()) -> Observation:
        """Nothing is sent if it could show none of `column_groups`."""
        ready = self._prepared(input, column_groups)
        if ready.answer is not _UNASKED:
            return ready
        return replace(ready, answer=self._ask(ready.input))

    def obstacle(self, input: Input, column_groups: Iterable[ColumnGroup]) -> Observation | None:
        """What `observe` would give, if that is known without asking."""
        ready = self._prepared(input, column_groups)
        return None if ready.answer is _UNASKED else ready

    def _prepared(self, input: Input, column_groups: Iterable[ColumnGroup]) -> Observation:
        name = input.estimator.name
        capabilities = self.implementation.hello.estimators.get(name)
        if capabilities is None:
            return _unsupported(input, f"it does not offer {name}")
        if "id" in input.data and "id" not in capabilities.accepts:
            input = input.with_data(id=None)
        untaken = [one for one in optional_inputs(input) if one not in capabilities.accepts]
        if untaken:
            return _unsupported(input, f"its {name} does not take {untaken[0]}")
        for option in sorted(input.left_out):
            if not self._has_default(input.estimator, option, capabilities):
                return _unsupported(input, _no_default(input, option))
        options, unmet, implied = self._options(input, capabilities)
        if unmet and all(
            unmet.keys() & set(column_group.options) for column_group in column_groups
        ):
            return _unsupported(input, next(iter(unmet.values())))
        return Observation(replace(input, options=options), _UNASKED, unmet, implied)

    def _has_default(self, estimator: Estimator, name: str, capabilities: Capabilities) -> bool:
        """Whether leaving the option out asks something new of it, and something fair."""
        option, offered = estimator.options[name], self.choices(estimator, name)
        if option.default is None:  # A function that is handed None may know what that means.
            return True
        if name in capabilities.without_default:
            return False
        if not option.choices:
            return name in capabilities.accepts
        return bool(offered) if option.implicit else option.default in offered

    def _options(
        self, input: Input, capabilities: Capabilities
    ) -> tuple[dict[str, Any], dict[str, str], dict[str, str]]:
        estimator = input.estimator
        sent: dict[str, Any] = dict(self._usual_choices(estimator))
        unmet: dict[str, str] = {}
        implied: dict[str, str] = {}
        for name, option in estimator.options.items():
            default = to_json(option.default)
            asked = input.options.get(name)
            if name in input.left_out:
                sent.pop(name, None)
            elif option.choices and name in sent:
                if asked in self.choices(estimator, name):
                    sent[name] = asked
                elif asked is not None:
                    unmet[name] = f"its {estimator.name} does not offer {name}={asked}"
            elif option.implicit:
                implied |= {name: asked} if asked else {}
            elif name in capabilities.accepts:
                value = default if asked is None else asked
                sent |= {} if value is None else {name: value}
            elif asked not in (None, default) and not _holds_default_horizon(input, name):
                unmet[name] = f"its {estimator.name} does not take {name}"
        return sent, unmet, implied

    def _usual_choices(self, estimator: Estimator) -> dict[str, str]:
        """The first choices that it answers. A Python function claims all, and may then decline."""
        if estimator.name not in self._usual:
            claimed = {name: self.choices(estimator, name) for name in estimator.options}
            claimed = {name: choices for name, choices in claimed.items() if choices}
            candidates = [
                dict(zip(claimed, one, strict=True)) for one in product(*claimed.values())
            ]
            certain = self.implementation.hello.estimators[estimator.name].columns is not None
            for candidate in [*candidates, candidates[0]]:
                self._usual[estimator.name] = candidate
                if certain or len(candidates) == 1 or self._answers_simplest(estimator):
                    break
        return self._usual[estimator.name]

    def _answers_simplest(self, estimator: Estimator) -> bool:
        seen = self.observe(simplest_input(estimator))
        if seen.answer.kind == "error":
            self.mishaps.append(seen)
        return seen.answer.kind != "unsupported"

    def _ask(self, input: Input) -> Answer:
        if input.key not in self._answers:
            self._answers[input.key] = self._send(input)
            self.history.append(Observation(input, self._answers[input.key]))
        return self._answers[input.key]

    def _send(self, input: Input, container: str | None = None) -> Answer:
        request = ProtocolRequest(input.estimator.name, input.data, dict(input.options), container)
        answer = self.implementation.ask(request)
        required = self.implementation.hello.estimators[input.estimator.name].without_default
        if answer.kind in ("rejected", "error") and (lacking := input.left_out & required):
            answer = Answer("unsupported", message=_no_default(input, min(lacking)))
        if answer.kind == "unsupported" and self._hide_rows and not answer.timed_out:
            answer = Answer("unsupported")  # Its reason may quote the data.
        if answer.kind == "broken":
            self.mishaps.append(Observation(input, answer))
        return answer


def _holds_default_horizon(input: Input, option: str) -> bool:
    """One that takes no horizon is judged at its default, wherever that is among those asked."""
    if option not in input.estimator.key or not input.estimator.options[option].times:
        return False
    return max(input.data["time"]) in input.options[option]


def optional_inputs(input: Input) -> list[str]:
    """What must be accepted for the input to be sent at all."""
    estimator = input.estimator
    assumed = (*SHAPES[estimator.shapes[0]], *(("group",) if estimator.compares_groups else ()))
    # Times that are no key, such as look-ups and breaks, change the shape of the whole answer.
    options = [n for n in estimator.time_options if n in input.options and n not in estimator.key]
    return [*(name for name in input.data if name not in assumed), *options]


def _no_default(input: Input, option: str) -> str:
    return f"its {input.estimator.name} has no default for {option}"


def _unsupported(input: Input, reason: str) -> Observation:
    return Observation(input, Answer("unsupported", message=reason))
