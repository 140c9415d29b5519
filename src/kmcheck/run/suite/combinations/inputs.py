"""Make an input of a cohort, with the columns and the options that its combination calls for."""

from collections.abc import Callable
from functools import cache

from kmcheck.model.input import Input
from kmcheck.model.options import Option
from kmcheck.model.table import Table, length
from kmcheck.run.suite.combinations.cohort import Cohort, CohortMember
from kmcheck.run.suite.combinations.cohort_plans import TIED
from kmcheck.run.suite.combinations.dimensions import LEFT_OUT, PAST_THE_END, choices_in
from kmcheck.run.suite.subjects import GeneratedSubject, counts_of, horizon_options, weight_for

_DataRow = dict[str, object]
_OptionalColumns = dict[str, Callable[[CohortMember], object]]
_QUARTERS = 4  # No time that is asked for is finer than a quarter of a step.
_INTERVALS = 3  # Interval-censored rows in each group and stratum of a small cohort.


def input_of(cohort: Cohort) -> Input:
    """Return the cohort as an input."""
    estimator, combination = cohort.source.estimator, cohort.combination
    shape = combination.get("data", estimator.shapes[0])
    data = _counts(cohort) if shape == "counts" else _subjects(cohort, shape)
    if "id" in combination:
        data["id"] = [f"P{100 - row}" for row in range(length(data))]
    options = {name: _option(cohort, name, option) for name, option in estimator.options.items()}
    left_out = frozenset(name for name, value in combination.items() if value == LEFT_OUT)
    input = Input(estimator, data, left_out=left_out).with_options(**options)
    return _with_fractional_exits(input) if cohort.plan.only_exits_are_fractional else input


def _with_fractional_exits(input: Input) -> Input:
    """Make every time an integer, and then put all exits but the first half a unit later."""
    whole = input.with_times(lambda time: round(time * _QUARTERS))
    first = min(whole.data["time"])
    return whole.with_data(
        time=[time + 0.5 if time > first else time for time in whole.data["time"]]
    )


def _subjects(cohort: Cohort, shape: str) -> Table:
    """Make a row for each member, and some interval-censored ones if those are called for."""
    columns = _optional_columns(cohort)
    data = _ends(cohort, shape)
    data |= {name: list(map(cell, cohort.members)) for name, cell in columns.items()}
    if cohort.combination.get("data") != "intervals":
        return data
    early = [member for member in cohort.members if member.event and member.exit < cohort.last]
    wanted = _INTERVALS * len({(member.group, member.stratum) for member in early})
    wanted *= cohort.plan.rows // TIED.rows
    rows = [_interval_around(cohort, member, columns) for member in early[:wanted]]
    return {name: [*cells, *(row[name] for row in rows)] for name, cells in data.items()}


def _ends(cohort: Cohort, shape: str) -> Table:
    """Return the members' times and events, or the two ends of their intervals."""
    time_at = cache(cohort.time)  # Many members share a few steps.
    times = [time_at(member.exit) for member in cohort.members]
    events = [member.event for member in cohort.members]
    if shape == "intervals":
        right = [time if event else None for time, event in zip(times, events, strict=True)]
        return {"left": times, "right": right}
    reverses = cohort.source.estimator.reverses
    return {"time": times, "event": [1 - event for event in events] if reverses else events}


def _optional_columns(cohort: Cohort) -> _OptionalColumns:
    """Return the optional columns that it has, each with the way to a member's cell."""
    estimator, combination = cohort.source.estimator, cohort.combination
    choices = choices_in(estimator, combination)

    @cache
    def weight(event: int, drawn: float) -> float:
        return weight_for(estimator, choices, GeneratedSubject(0, event, weight=drawn))

    columns: _OptionalColumns = {
        "entry": lambda member: cohort.time(member.entry),
        "latest": lambda member: _latest(cohort, member),
        "weight": lambda member: weight(member.event, member.weight),
        "group": lambda member: member.group,
        "stratum": lambda member: member.stratum,
        "among": lambda member: _among(cohort, member),
    }
    wanted = {*combination, *(["group"] if estimator.compares_groups else [])}
    return {name: cell for name, cell in columns.items() if name in wanted}


def _interval_around(cohort: Cohort, member: CohortMember, columns: _OptionalColumns) -> _DataRow:
    """Make another subject like it, whose interval ends at an event time.

    Its mass then has a place.
    """
    below = cohort.source.below
    later = [step for step in cohort.events_beside(member) if step >= member.exit]
    left, right = member.exit - 1 - below(3), later[below(min(len(later), 3))]
    alike = CohortMember(member.group, member.stratum, right, member.event, weight=member.weight)
    ends = {"left": cohort.time(left) if left > 0 else None, "right": cohort.time(right)}
    return ends | {name: cell(alike) for name, cell in columns.items()}


def _latest(cohort: Cohort, member: CohortMember) -> float | None:
    """Draw a truncation time. The censored and outermost events get none, to aid iteration."""
    events = cohort.events_beside(member)
    if not member.event or member.exit in (events[0], events[-1]):
        return None
    return cohort.time(member.exit + cohort.source.below(4))


def _among(cohort: Cohort, member: CohortMember) -> str | None:
    """Name the next two event times, as those over which a censored member is to be spread."""
    later = [step for step in cohort.events_beside(member) if step > member.exit]
    return None if member.event else " ".join(str(cohort.time(step)) for step in later[:2]) or None


def _counts(cohort: Cohort) -> Table:
    """Count each group into the rows of a life table."""
    rows = []
    for group in cohort.groups:
        own = [member for member in cohort.members if member.group == group]
        counts = counts_of(
            [GeneratedSubject(cohort.time(member.exit), member.event) for member in own]
        )
        for cells in zip(*counts.values(), strict=True):
            row: _DataRow = dict(zip(counts, cells, strict=True))
            if "entering" in cohort.combination:
                *_, events, censored = cells
                row["entering"] = events + censored + 1 + cohort.source.below(30)
            rows.append(row if group is None else row | {"group": group})
    return {name: [row[name] for row in rows] for name in rows[0]}


def _option(cohort: Cohort, name: str, option: Option) -> object:
    """Return an option's value in this input. None leaves it as is usual."""
    source, value = cohort.source, cohort.combination.get(name)
    if value == LEFT_OUT:
        return None
    if option.times:
        return _times(cohort, name, option)
    if value is None or option.choices:
        return value or _needed_choice(cohort, name)
    if option.names_group:
        return cohort.groups[-1]
    if option.per_group:
        return source.shuffled([place * place for place in range(len(cohort.groups))])
    return source.pick(option.tried)


def _needed_choice(cohort: Cohort, name: str) -> str | None:
    """Return a default choice that another option needs, which a program may not make."""
    options = cohort.source.estimator.options
    needs = (options[other].needs for other in cohort.combination if other in options)
    return next((needed[name] for needed in needs if name in needed), None)


def _times(cohort: Cohort, name: str, option: Option) -> list[float] | None:
    """Return the times for an option such as `at`, `tau` or `breaks`."""
    estimator, value, last = cohort.source.estimator, cohort.combination.get(name), cohort.last
    is_horizon, middle = name in horizon_options(estimator), last // 2 + 0.5
    if option.rising:
        steps = [2, last // 2 + 1, last - 1 if cohort.tied else last + 1]
        steps = list(range(1, last + 2)) if cohort.plan.asks_at_every_step else steps
        return [0, *map(cohort.time, steps)] if "data" in cohort.combination else None
    if value is None:
        return [cohort.time(middle), cohort.time(last)] if is_horizon else None
    if value == PAST_THE_END:
        return [cohort.time(2 * last), cohort.time(middle)]
    if cohort.plan.asks_at_every_step and not is_horizon:
        return [cohort.time(half / 2) for half in range(2 * last + 1)]
    # Unsorted: the end, between two times, at a time, and for a look-up the very start.
    times = [cohort.time(step) for step in (last, 2.5, last - 2, middle + 0.25, 3)]
    distinct = list(dict.fromkeys(times if is_horizon else [*times, 0]))
    return [*distinct, distinct[1]] if cohort.plan.asks_twice else distinct
