"""Define an invariant, and give it the means to question an implementation."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise

from kmcheck.adapters.protocol import Answer
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.estimator import Estimator, Tolerance
from kmcheck.model.expected import Profile, choice_of
from kmcheck.model.input import Input, feature_of
from kmcheck.model.table import Table
from kmcheck.model.text import show, show_in_full
from kmcheck.run.comparing.series import ResultSeries, split_into_series
from kmcheck.run.comparing.tables import TIGHT, compare
from kmcheck.run.session import Observation, Session
from kmcheck.run.suite.subjects import FEATURE_SETS, FeatureSet, in_first_shape


class InvariantBroken(Exception):
    """The invariant is broken. The message has both values."""


class NotExercised(Exception):
    """The example does not meet the precondition."""


class Unanswered(Exception):
    """The implementation gave no table for a request that the invariant needs."""

    def __init__(self, seen: Observation) -> None:
        self.seen = seen


def require(precondition: object) -> None:
    """Pass over this example, unless it meets a precondition."""
    if not precondition:
        raise NotExercised


def asked_of(name: str, input: Input, **options: object) -> Input:
    """Put the same data to another estimator."""
    return in_first_shape(
        Input(ESTIMATORS[name].in_suite(input.estimator.suite), input.data, options)
    )


class Asker:
    """Gets answers for one invariant on one example, and keeps them for the diagnosis."""

    def __init__(self, session: Session, profile: Profile) -> None:
        self.session, self.profile = session, profile
        self.seen: list[Observation] = []

    def table(
        self, input: Input, *columns: str, afresh: bool = False, container: str | None = None
    ) -> Table:
        """Return the answer, or raise Unanswered unless it is a table with these columns."""
        again = afresh or container
        seen = (
            self.session.observe_again(input, container) if again else self.session.observe(input)
        )
        self.seen.append(seen)
        table = seen.answer.table
        if table is None:
            raise Unanswered(seen)
        for name, asked in seen.implied.items():
            if asked != choice_of(seen.input, name, self.profile):
                raise _lacking(input, f"does not offer {name}={asked}")
        for name in columns:
            if name not in table:
                raise _lacking(input, f"gives no {name}")
        return table

    def choices(self, estimator: Estimator, option: str) -> tuple[str, ...]:
        """Return the choices that it offers for an option, or else the one that it makes itself."""
        offered = self.session.offers(estimator) and self.session.choices(estimator, option)
        return offered or (self.profile[f"{estimator.name}.{option}"],)

    def curve(
        self, input: Input, column: str = "survival", *label: str
    ) -> Callable[[float], float]:
        """Return a column as a step function, to be read only where it has to be defined."""
        estimator = input.estimator
        series = (
            split_into_series(estimator, self.table(input, column), input.times()).get(label)
            or ResultSeries()
        )

        def at(time: float) -> float:
            value = (series.step(time) or estimator.starts)[column]
            if value is None:
                raise InvariantBroken(f"{column} at time {show_in_full(time)} is undefined")
            return float(value)

        return at

    def same(
        self,
        input: Input,
        got: Table,
        expected: Table,
        but: Iterable[str] = (),
        bound: Tolerance | None = None,
    ) -> None:
        """Require two answers, both keyed as `input` is, to agree in all columns `but` some."""
        bound = input.estimator.looser_bound(input.options) or bound or TIGHT
        found = compare(input, got, expected, Tolerance(2 * bound.relative, 2 * bound.absolute))
        columns = set(found.columns).difference(but)
        if not columns:
            raise _lacking(input, "gives no column that this concerns")
        for difference in found.within(columns):
            raise InvariantBroken(difference.told(input))


def equal(what: str, got: float, expected: float, slack: float = 1e-9) -> None:
    """Require two numbers to agree."""
    if abs(got - expected) > slack * max(1, abs(expected)):
        raise InvariantBroken(f"{what}: got {show(got, 10)}, expected {show(expected, 10)}")


def in_order(what: str, *values: float | None) -> None:
    """Require that none of the defined values is above the next."""
    defined = [value for value in values if value is not None]
    if any(value > other + 1e-9 for value, other in pairwise(defined)):
        raise InvariantBroken(f"{what}: got {', '.join(show(value) for value in values)}")


def _lacking(input: Input, what: str) -> Unanswered:
    message = f"its {input.estimator.name} {what}"
    return Unanswered(Observation(input, Answer.lacking(message)))


@dataclass(frozen=True)
class Invariant:
    """A property of right answers, with the estimators and the data that it holds for."""

    name: str
    rule: str
    statement: str
    precondition: str
    applies_to: Callable[[Estimator], object]
    slices: tuple[FeatureSet, ...]
    check: Callable[[Asker, Input], None]
    since: int
    most: int | None  # Examples, where a few show all that many would.

    def admits(self, input: Input) -> bool:
        """Tell whether the input has features that the invariant holds for."""
        return any(features.name == feature_of(input) for features in self.slices)


INVARIANTS: dict[str, Invariant] = {}

NO_ENTRY = tuple(features for features in FEATURE_SETS if not features.entry)
NO_WEIGHTS = tuple(features for features in FEATURE_SETS if not features.weights)
WEIGHTED = tuple(features for features in FEATURE_SETS if features.weights)


def invariant(
    rule: str,
    of: str | Callable[[Estimator], object],
    slices: tuple[FeatureSet, ...] = FEATURE_SETS,
    precondition: str = "none",
    since: int = 1,
    most: int | None = None,
) -> Callable[[Callable[[Asker, Input], None]], None]:
    """Make a decorator that registers a function as an invariant, under its own name.

    `of` is an estimator's name, or a test of which estimators have it.
    """

    def register(check: Callable[[Asker, Input], None]) -> None:
        name = check.__name__.replace("_", "-")
        statement = " ".join((check.__doc__ or name).split())
        applies_to = (lambda estimator: estimator.name == of) if isinstance(of, str) else of
        INVARIANTS[name] = Invariant(
            name, rule, statement, precondition, applies_to, slices, check, since, most
        )

    return register
