"""List the kinds of cohort that an estimator's features meet: large, far from 0, lopsided, ….

A fast path, a tolerance or a test such as `if label:` is wrong on one kind of data and right on all
others. Any program that takes some features can answer them on every kind, so one plan varies
several things at once. The diagnosis takes them apart again.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from kmcheck.model.estimator import Estimator

PLANS_SINCE = 3  # The first suite that has more than the two small cohorts.


class FeaturesMet(Enum):
    """Which of an estimator's features a plan meets, besides none at all."""

    EVERY_VALUE = auto()  # Each value of each dimension.
    EVERY_FORMULA = auto()  # Each choice of an option, and the main value of other dimensions.
    EVERY_DIMENSION = auto()  # Its main value.
    COLUMNS = auto()  # Optional columns and look-ups, which decide how the rows are counted.
    LABELS = auto()  # Groups and strata.


class OddGroup(Enum):
    """How one group, or one stratum, differs from the others."""

    NO_EVENTS = auto()
    ONE_SUBJECT = auto()
    DIES_OUT = auto()  # All of it have had the event while the others go on.


@dataclass(frozen=True)
class CohortPlan:
    """How to draw a cohort. The defaults give 18 subjects with ties, at the times 1 to 8."""

    name: str
    meets: FeaturesMet = FeaturesMet.EVERY_DIMENSION
    meets_pairs_of: FeaturesMet | None = None
    rows: int = 18  # In all, or more where that leaves a group in a stratum under three.
    steps: int | None = 8  # Of the grid on which subjects leave. None gives each a step of its own.
    unit: float = 1  # The time from one step to the next.
    origin: int = 0
    # The chance to leave at each step, for each group in turn. Without, all steps are as likely.
    hazards: tuple[float, ...] = ()
    events_in_ten: int = 7
    first_group_times: int = 1  # It has so many times the subjects of any other.
    labels: tuple[str | float, ...] = ()  # Of the strata, or without strata of the groups.
    labelled_parts: int = 0  # If set, so many groups or strata.
    needs_three_groups: bool = False  # Unless it has strata.
    odd_group: OddGroup | None = None
    # If set, each group or stratum first has an exit so many steps after the one before it ends.
    steps_between_parts: int | None = None
    has_idle_rows: bool = False  # Some weigh 0, the first and the last among them.
    order: int = 0  # The rows rise in time if 1, fall if −1, and are shuffled if 0.
    asks_at_every_step: bool = False  # Look-ups and breaks cover the grid, in order.
    asks_twice: bool = False  # For one of the times to look up, or one of the horizons.
    is_for_batches: bool = True  # False if too bulky for a file, or if CSV cannot hold it.


TIED = CohortPlan("tied")
UNTIED = CohortPlan("untied", steps=None, unit=0.37)

# Tenths are not exact in binary, so a program that finds an interval by division goes astray.
_MEDIUM = CohortPlan(
    "medium",
    FeaturesMet.EVERY_FORMULA,
    meets_pairs_of=FeaturesMet.EVERY_DIMENSION,
    rows=140,
    steps=24,
    unit=0.1,
    order=1,
    asks_at_every_step=True,
)
# Above 1,291 rows n³ passes 2³¹. Hundreds leave at one time, and a log-rank p is near 1e-40.
_LARGE = CohortPlan(
    "large",
    FeaturesMet.EVERY_VALUE,
    meets_pairs_of=FeaturesMet.COLUMNS,
    rows=1300,
    hazards=(0.35, 0.12, 0.22),
)
_VERY_LARGE = CohortPlan(
    "very-large", FeaturesMet.COLUMNS, rows=11_000, events_in_ten=1, is_for_batches=False
)
_LONG = replace(UNTIED, name="long", meets=FeaturesMet.COLUMNS, rows=1100, is_for_batches=False)
# Milliseconds since 1970, a second apart. No 32-bit number holds them, and t + 1e-9 is t.
_FAR = CohortPlan("far", FeaturesMet.EVERY_VALUE, origin=1_700_000_000_000, unit=1000)
_TINY = CohortPlan("tiny", unit=1e-10, order=-1, asks_twice=True)
_UNCENSORED = replace(UNTIED, name="uncensored", events_in_ten=10)
# A small arm with many times the hazard, where an undamped Newton step overshoots.
_STRONG = CohortPlan(
    "strong",
    FeaturesMet.EVERY_FORMULA,
    rows=50,
    steps=24,
    hazards=(0.02, 0.6, 0.1),
    events_in_ten=9,
    first_group_times=7,
)
_THREE_ARMS = replace(
    UNTIED, name="three-arms", meets=FeaturesMet.EVERY_VALUE, needs_three_groups=True
)
# The last label is the one that `reference` names, so 0 is not also the default.
_ZERO_LABEL = CohortPlan("zero-label", labels=(0.5, -1, 0), needs_three_groups=True)
_EMPTY_LABEL = CohortPlan(
    "empty-label",
    FeaturesMet.LABELS,
    labels=("NA", "None", ""),
    needs_three_groups=True,
    is_for_batches=False,
)
_PUNCTUATED_LABELS = replace(  # Programs join labels into names, and split those again.
    _EMPTY_LABEL, name="punctuated-labels", labels=("a=1, b:2", "a=1; b|3", "a=2 (b_1/c.d)")
)
_MANY_LABELS = CohortPlan(  # More than a signed byte can number.
    "many-labels", FeaturesMet.LABELS, labelled_parts=130, is_for_batches=False
)
_ODD_GROUPS = [
    CohortPlan(odd.name.lower().replace("_", "-"), odd_group=odd, needs_three_groups=True)
    for odd in OddGroup
]
# In one table of stacked curves, nothing but the label then marks where a curve begins.
_SUCCESSIVE = [
    CohortPlan(name, FeaturesMet.LABELS, steps_between_parts=steps, needs_three_groups=True)
    for name, steps in (("successive", 1), ("touching", 0))
]
_IDLE_ROWS = CohortPlan("idle-rows", has_idle_rows=True)

# Rounding is 1e-16 of the origin. An area or a width is a difference of times, and keeps nine
# digits with room to spare only if a step is a thousandth of the origin. This is a month.
_UNIT_FOR_DISTANCES = 2_629_746_001
# A quantile is held to 1e-9 of its value, which must be well under a step.
_UNIT_FOR_QUANTILES = 10_000
# A quantile moves in jumps, so on a few times no feature would change it.
_STEPS_FOR_QUANTILES = 600
_ROWS_IF_QUADRATIC = 70
_ROWS_OF_A_MATRIX = 270
_EVENTS_IN_TEN_IF_QUADRATIC = 2  # Programs may break the ties of causes, with a time for each.


def plans_for(estimator: Estimator) -> Iterator[CohortPlan]:
    """Yield the plans of an estimator's suite, fitted to what the catalogue says of it."""
    if estimator.suite < PLANS_SINCE:
        return
    yield _medium(estimator)
    yield from (_large(estimator), _far(estimator), _TINY, _UNCENSORED)
    if estimator.spreads_mass or estimator.causes:  # Programs for these are often quadratic.
        yield replace(_LONG, rows=_ROWS_IF_QUADRATIC)
    else:
        yield from (_LONG, _for_quantiles(_VERY_LARGE) if "p" in estimator.options else _VERY_LARGE)
    if estimator.compares_groups:
        yield from (_STRONG, _THREE_ARMS)
    yield from (_ZERO_LABEL, _EMPTY_LABEL, _PUNCTUATED_LABELS, _MANY_LABELS)
    yield from (*_ODD_GROUPS, *_SUCCESSIVE, _IDLE_ROWS)


def _medium(estimator: Estimator) -> CohortPlan:
    if estimator.spreads_mass:  # Iteration takes ever more steps as the times grow in number.
        return replace(_MEDIUM, rows=_ROWS_IF_QUADRATIC, steps=TIED.steps)
    return _MEDIUM


def _large(estimator: Estimator) -> CohortPlan:
    if "p" in estimator.options:
        return _for_quantiles(_LARGE)
    if "id" in estimator.key:  # Its answer has a row for each subject and time.
        return replace(_LARGE, rows=_ROWS_OF_A_MATRIX)
    if estimator.causes and not estimator.compares_groups:
        return replace(_LARGE, events_in_ten=_EVENTS_IN_TEN_IF_QUADRATIC)
    return _LARGE


def _for_quantiles(plan: CohortPlan) -> CohortPlan:
    return replace(plan, steps=_STEPS_FOR_QUANTILES, hazards=(), events_in_ten=TIED.events_in_ten)


def _far(estimator: Estimator) -> CohortPlan:
    if estimator.order_only or estimator.spreads_mass:
        return _FAR
    is_quantile = "p" in estimator.options
    return replace(_FAR, unit=_UNIT_FOR_QUANTILES if is_quantile else _UNIT_FOR_DISTANCES)
