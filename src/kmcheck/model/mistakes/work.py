"""Keep the search for a cause from preventing a verdict, in a run and in an audit alike.

Trying a mistake could break off or never end. Either way the mistake is taken not to fit.

Work is counted in steps and never in seconds, so the same causes are named on every machine. Most
mistakes take a few steps for each row, like the right calculation, and need no limit. One that
takes more says how many before it starts: a row of weight 10⁹ stands for a billion subjects.
"""

from contextlib import AbstractContextManager, suppress

from kmcheck.model.expected import Profile, expect
from kmcheck.model.input import Input
from kmcheck.model.table import Table

# About a tenth of a second of float arithmetic, and enough for every pair of 400 rows.
MOST_STEPS = 200_000
# What it costs to treat one event by itself, in exact arithmetic or with a matrix.
STEPS_FOR_AN_EVENT = 10


class TooMuchWork(Exception):
    """Trying this mistake on this input would pass the limit, so it is taken not to fit."""


def trying_a_mistake() -> AbstractContextManager[None]:
    """Enclose all work with a mistake's numbers. If it breaks off, the block just ends.

    Wrong calculations give numbers that right ones never do, such as a negative hazard ratio, of
    which a logarithm is then taken. So no kind of exception is singled out.
    """
    return suppress(Exception)


def require_affordable(steps: float) -> None:
    """Raise TooMuchWork if a calculation of so many steps would pass the limit."""
    if steps > MOST_STEPS:
        raise TooMuchWork


def reference_table(input: Input, profile: Profile) -> Table | None:
    """Return the reference's table, or None if it has none. Mistakes ask for it only through this.

    Smoothed and discrete ties take the events one by one, so they count towards the limit.
    """
    if _goes_event_by_event(input, profile):
        weights = zip(input.weights(), input.data["event"], strict=True)
        require_affordable(STEPS_FOR_AN_EVENT * sum(weight for weight, event in weights if event))
    return expect(input, profile).table


def _goes_event_by_event(input: Input, profile: Profile) -> bool:
    estimator = input.estimator
    return any(
        input.options.get(name, profile.get(f"{estimator.name}.{name}")) in option.event_by_event
        for name, option in estimator.options.items()
    )
