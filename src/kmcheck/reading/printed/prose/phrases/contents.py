"""What the grammar's phrases hold: numbers with their units, lists of times, lists of arms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import groupby
from typing import Literal

from kmcheck.model.claims import DAYS, Time, Unit
from kmcheck.model.printed import Printed, parse_printed
from kmcheck.reading.printed.prose.phrases.tokens import Token

NUMBERS = ("integer", "decimal")
ONE_SIDED = ("one_sided", "1")
_UNITS: dict[str, Unit] = {unit.removesuffix("s"): unit for unit in DAYS}
_NOT_OF_A_NAME = {"the", "group", "subjects", "given", "enrolled", "to", "in", "count", "size"}
_NOT_OF_A_NAME |= {"open", "close", "comma"}

Form = Literal["time", "percent", "count", "plain"]


@dataclass(frozen=True)
class Number:
    token: Token
    percent: bool = False
    unit: str | None = None  # A term of the vocabulary, such as "month".
    sign: Token | None = None  # A dash before it, which may be a minus, or < or >.

    @property
    def size(self) -> float | None:
        return float(self.token.name) if self.token.kind in NUMBERS else None

    def printed(self, *, signed: bool = False) -> Printed:
        if self.size is None:
            return parse_printed("NA").shown_as(self.token.text)
        prefixes = {"less": "<", "more": ">", "dash": "-" * signed}
        prefix = prefixes[self.sign.kind] if self.sign else ""
        percent = "%" * self.percent
        written = self.sign.text if self.sign and prefix else ""
        return parse_printed(prefix + self.token.name + percent).shown_as(
            written + self.token.text + percent
        )


@dataclass(frozen=True)
class Spread:
    """What a pair of limits is said to be."""

    kind: str  # "level" for a confidence interval, "range" or "quartiles".
    level: Fraction | None = None
    method: str | None = None  # Such as "bootstrap".


@dataclass(frozen=True)
class Interval:
    lower: Number
    upper: Number
    spread: Spread | None
    token: Token

    def holds(self, value: float | None) -> bool:
        lower, upper = self.lower.size, self.upper.size
        if value is None or lower is None:
            return value is None and upper is None
        return (-lower if self.lower.sign else lower) <= value and (upper is None or value <= upper)


@dataclass(eq=False)
class Figure:
    """A number that may be a result, with what follows it as the sentence is read."""

    number: Number
    token: Token
    total: Number | None = None  # As in "29 of 86 (34%)".
    share: Number | None = None
    interval: Interval | None = None
    error: Number | None = None
    p_value: Token | None = None
    before: str = ""  # The kind of the token before it.
    after: str = ""

    @property
    def form(self) -> Form:
        if self.token.kind in ("count", "tally"):
            return "count"
        if self.number.unit or self.number.size is None:
            return "time"
        return "percent" if self.number.percent else "plain"

    def measure_as(self, other: Number) -> None:
        """Take the unit of a neighbour, as 2.8 does in "2.8 versus 4.2 months"."""
        if self.form != "count" and not (self.number.percent or self.number.unit):
            self.number = replace(self.number, percent=other.percent, unit=other.unit)


@dataclass(frozen=True)
class Label:
    """The name of an arm, or of any other part of the subjects."""

    key: str
    text: str = field(compare=False)
    size: Token | None = field(default=None, compare=False)
    is_arm: bool = field(default=False, compare=False)  # It is called a group, or is given to one.


def unit_of(token: Token | None) -> str | None:
    return token.name if token else None


def claimed_unit(unit: str | None) -> Unit | None:
    """Claims have none for hours and minutes."""
    return _UNITS.get(unit or "")


def is_within_a_day(phrase: Token) -> bool:
    """Whether it gives a time in hours or minutes."""
    if phrase.kind == "unit":
        return phrase.name not in _UNITS
    return any(is_within_a_day(token) for part in phrase.parts.values() for token in part)


def figure_of(phrase: Token) -> Figure:
    if plain := phrase.part("plain"):
        return figure_of(plain._replace(kind=phrase.kind))
    part = phrase.part
    number = Number(
        phrase.parts["value"][0],
        bool(part("percent") or part("late_percent")),
        unit_of(part("unit") or part("late_unit")),
        part("bound") or part("sign"),
    )
    total, share = part("total"), part("share") or part("late_share")
    return Figure(
        number, phrase, Number(total) if total else None, Number(share, True) if share else None
    )


def spread_of(token: Token) -> Spread:
    level, method = token.part("level"), token.part("method")
    if (sided := token.part("sided")) and sided.name in ONE_SIDED:
        return Spread(token.kind, method="one-sided")
    return Spread(
        token.kind, Fraction(level.name) / 100 if level else None, method.text if method else None
    )


def interval_of(phrase: Token) -> Interval:
    lower, upper = _limit(phrase.parts["lower"]), _limit(phrase.parts["upper"])
    lower = replace(lower, percent=lower.percent or upper.percent, unit=lower.unit or upper.unit)
    upper = replace(upper, percent=lower.percent, unit=upper.unit or lower.unit)
    spread = phrase.part("spread")
    return Interval(lower, upper, spread_of(spread) if spread else None, phrase)


def _limit(tokens: Sequence[Token]) -> Number:
    kinds = {token.kind: token for token in tokens}
    value = next(kinds[kind] for kind in (*NUMBERS, "undefined") if kind in kinds)
    sign = kinds.get("less") or kinds.get("more") or kinds.get("dash")
    if sign and sign.kind == "dash" and sign.end < value.start:
        sign = None  # It only parts the limits from their label.
    return Number(value, "percent" in kinds, unit_of(kinds.get("unit")), sign)


def p_of(phrase: Token) -> Number:
    bounds = [one for one in phrase.parts.get("relation", ()) if one.kind in ("less", "more")]
    return Number(phrase.parts["value"][0], sign=bounds[0] if bounds else None)


def words_about(p_value: Token) -> list[Token]:
    """Such as "one-sided", "log-rank" and "for interaction"."""
    return [one for name in ("before", "within", "after") for one in p_value.parts.get(name, ())]


def times_of(phrase: Token, part: str = "times") -> tuple[Time, ...]:
    """Each takes the next unit, as in "1, 3 and 5 years", or the first, as in "days 7 and 28"."""
    tokens = list(_flat(phrase.parts.get(part, ())))
    unit = unit_of(tokens[0]) if tokens and tokens[0].kind == "unit" else None
    times = []
    for token in reversed(tokens):
        if token.kind == "unit":
            unit = unit_of(token)
        elif token.kind in NUMBERS:
            times.append(Time(parse_printed(token.name), claimed_unit(unit)))
    return tuple(reversed(times))


def _flat(tokens: Sequence[Token]) -> Iterator[Token]:
    for token in tokens:
        yield from token.parts["times"] if token.kind == "time" else [token]


def labels_of(phrase: Token, text: str) -> tuple[Label, ...]:
    tokens = phrase.parts["arms"]
    following = [*(token.kind for token in tokens[1:]), ""]
    joins = {
        token
        for token, after in zip((one.start for one in tokens), following, strict=True)
        if after != "size"
    }
    members = groupby(
        tokens, lambda one: one.kind in ("and", "or", "versus", "comma") and one.start in joins
    )
    is_arm = phrase.kind == "labels" and (
        "in" not in phrase.parts
        or any(one.kind in ("group", "given", "enrolled") for one in tokens)
    )
    return tuple(_label(list(member), text, is_arm) for is_join, member in members if not is_join)


def _label(tokens: Sequence[Token], text: str, is_arm: bool) -> Label:
    name = [token for token in tokens if token.kind not in _NOT_OF_A_NAME]
    words = (one.name if one.kind == "word" else one.text for one in name if one.kind != "plus")
    # The arms AA, Aa and aa differ, while a longer word may just open its sentence.
    key = " ".join(word.lower() if len(word) > 3 else word for word in " ".join(words).split())
    sizes = [one.parts["value"][0] for one in tokens if one.kind in ("count", "size")]
    return Label(key, text[name[0].start : name[-1].end], sizes[0] if sizes else None, is_arm)
