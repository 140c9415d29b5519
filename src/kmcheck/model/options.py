"""Describe the options that estimators take, and check their values by rule DATA-9."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import TypedDict, Unpack

from kmcheck.model.conventions import TRANSFORMS, unknown
from kmcheck.model.errors import InvalidData
from kmcheck.model.table import Number, Options, OptionValue, as_time, to_json
from kmcheck.model.text import show_in_full
from kmcheck.model.validation import number_fault


@dataclass(frozen=True)
class Option:
    """The traits of one option, from which its flag, its checks and its test inputs follow."""

    about: str
    default: OptionValue = None
    choices: tuple[str, ...] = ()  # Without choices, the value is a number or a group's label.
    many: bool = False  # A list of numbers.
    share: bool = False  # Strictly between 0 and 1.
    rising: bool = False
    most: int | None = None  # Larger values have no use, and exact powers of them never finish.
    signed: bool = False  # Its numbers may be negative.
    times: bool = False  # Its numbers are on the data's scale of time.
    names_group: bool = False
    per_group: bool = False  # A list with a number for each group, in the order of their labels.
    required: bool = False  # There is no result without it.
    rule: str = ""
    implicit: bool = False  # An implementation that is not told has made the choice for itself.
    # Values worth trying, where neither choices nor the data give them.
    tried: tuple[float | list[float], ...] = ()
    needs: Mapping[str, str] = field(default_factory=dict)  # The choices under which it counts.
    event_by_event: tuple[str, ...] = ()  # Choices that need whole counts of events, and not huge.
    whole_weights: tuple[str, ...] = ()  # Choices that need every weight whole.
    by_row: tuple[str, ...] = ()  # Choices under which a row of weight 2 is not two rows.
    since: int = 1  # The suite that added it.
    choices_since: Mapping[str, int] = field(default_factory=dict)  # For choices added later.

    @cached_property
    def default_as_sent(self) -> object:
        """Its default as JSON holds it, and so as an input does."""
        return to_json(self.default)

    def first_suite_with(self, value: object) -> int:
        return max(self.since, self.choices_since.get(str(value), 1))

    def in_suite(self, suite: int) -> "Option":
        kept = (choice for choice in self.choices if self.first_suite_with(choice) <= suite)
        return replace(self, choices=tuple(kept))


class _ChoiceTraits(TypedDict, total=False):
    """The fields of `Option` that one with named choices may set."""

    rule: str
    implicit: bool
    needs: Mapping[str, str]
    event_by_event: tuple[str, ...]
    whole_weights: tuple[str, ...]
    by_row: tuple[str, ...]
    since: int
    choices_since: Mapping[str, int]


def one_of(about: str, *choices: str, **traits: Unpack[_ChoiceTraits]) -> Option:
    """Describe an option with named choices, of which the first is the default."""
    return Option(about, choices[0], choices, **traits)


LEVEL = {
    "level": Option(
        "The confidence level", Decimal("0.95"), share=True, rule="CI-1", tried=(0.8, 0.99)
    ),
    "z": Option("A normal quantile to use in place of the level's exact one", rule="CI-1"),
}
LIMITS = {
    "ci": one_of("The transform behind the limits", *TRANSFORMS, rule="CI-1", implicit=True),
    **LEVEL,
}
AT = {"at": Option("Times to look up", many=True, times=True, rule="KM-3")}
TAU = {"tau": Option("Horizons; the largest time by default", many=True, times=True, rule="RM-1")}
QUANTILE_SHARES = {
    "p": Option(
        "Shares failed",
        [Decimal("0.25"), Decimal("0.5"), Decimal("0.75")],
        many=True,
        share=True,
        rule="Q-1",
        tried=([0.613, 0.137, 0.347], [0.047, 0.421, 0.953]),
    )
}


def checked_options(known: Mapping[str, Option], given: Options) -> dict[str, OptionValue]:
    """Return every known option with its value or default. Numbers come back exact."""
    values = {name: option.default for name, option in known.items()}
    for name, value in given.items():
        if name not in known:
            raise InvalidData(unknown("option", name, known))
        if value is not None:
            values[name] = _checked(name, known[name], value)
    for name, option in known.items():
        if option.required and values[name] is None:
            raise InvalidData(f"option {name} is needed: {option.about.lower()}")
    return values


def _checked(name: str, option: Option, value: object) -> OptionValue:
    if option.choices:
        if not isinstance(value, str) or value not in option.choices:
            raise InvalidData(f"option {name} is one of {', '.join(option.choices)}, not {value!r}")
        return value
    if option.names_group:
        if not isinstance(value, str | int | float | Decimal):
            raise InvalidData(f"option {name} is the label of one group, not {value!r}")
        return value
    if not option.many:
        return _number(name, option, value)
    listed = value if isinstance(value, list | tuple) else [value]
    numbers = [_number(name, option, item) for item in listed]
    if not numbers:
        raise InvalidData(f"option {name} needs at least one number")
    if option.rising and any(earlier >= later for earlier, later in pairwise(numbers)):
        raise InvalidData(f"option {name} must rise from each number to the next")
    return numbers


def _number(name: str, option: Option, value: object) -> Number:
    def refusal(fault: str | None) -> InvalidData:
        return InvalidData(f"option {name}: {fault} (rule DATA-9)")

    if not isinstance(value, Number):
        raise refusal(number_fault(value))
    if fault := number_fault(abs(value) if option.signed else value):
        raise refusal(fault)
    if option.share and not 0 < float(value) < 1:
        raise refusal(f"{show_in_full(value)} is not between 0 and 1")
    if option.most is not None and value > option.most:
        raise refusal(f"{show_in_full(value)} is over the limit of {option.most}")
    return as_time(value)
