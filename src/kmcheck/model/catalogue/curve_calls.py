"""Call the reference for the estimators of one sample, where that takes more than a line.

Each `…_rows` function is the `rows` of an estimator: it gives objects with an attribute for each
column.
"""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sized
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from kmcheck.model import reference
from kmcheck.model.reference import kaplan_meier, records, reverse_kaplan_meier, risk_table
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import exact

if TYPE_CHECKING:
    from reference_impl.turnbull_support import FittedMasses, SupportPattern

_PLAIN_STEPS = 500  # As many as lifelines is given.
_PLAINLY_SETTLED = 1e-6


def plain_steps(rows: "dict[SupportPattern, float]", supports: Sized) -> "FittedMasses":
    """Iterate Turnbull's masses only as far as a simple program would."""
    masses = [1 / len(supports)] * len(supports)
    for _ in range(_PLAIN_STEPS):
        before, masses = masses, reference.turnbull.self_consistency_step(rows, masses)
        if math.dist(before, masses) < _PLAINLY_SETTLED:
            break
    return reference.turnbull_support.FittedMasses(masses, set())


def kaplan_meier_rows(
    given: ReferenceArguments, table: risk_table.RiskTable
) -> Iterable[kaplan_meier.Estimate]:
    """Compute the curve with Greenwood's variance or the robust one."""
    if given.options.get("variance") == "robust":
        robust = reference.robust_variance.robust_kaplan_meier
        return robust(table, given.people(), given.confidence())
    return kaplan_meier.kaplan_meier(table, given.confidence())


def quantile_rows(given: ReferenceArguments, table: risk_table.RiskTable) -> Iterable[object]:
    """Read the asked quantiles off the curve of this risk table."""
    curve, shares = kaplan_meier_rows(given, table), map(exact, given.options["p"])
    is_defined = (given.options.get("variance"), given.options["ci"]) == ("robust", "plain")  # KM-9
    return reference.quantiles.quantiles(
        table, curve, shares, given.z(), zero_has_interval=is_defined
    )


def reversed_table(given: ReferenceArguments) -> reverse_kaplan_meier.ReversedTable:
    """Build the risk table in which censoring is the event."""
    build = reverse_kaplan_meier.ReversedTable
    return build(given.subjects(), given.conventions, given.look_ups())


def restricted_mean_rows(given: ReferenceArguments) -> Iterator[object]:
    """Compute the mean to each horizon, or else to the largest time."""
    table = given.risk_table()
    for tau in given.options["tau"] or [table.last_time]:
        yield reference.restricted_mean.restricted_mean(table, tau, given.z())


def imputation_rows(given: ReferenceArguments, first: int | None = None) -> Iterator[object]:
    """Yield the cells of the imputation matrix, each with its subject's id or row number."""
    records, ids = given.redistribution_records(), given.labels("id")
    for cell in reference.redistribution.imputations(records, first):
        row = given.rows[cell.row]
        label = given.numbers[row] + 1 if ids[row] is None else ids[row]
        yield SimpleNamespace(id=label, **cell._asdict())


def incidence_rows(given: ReferenceArguments) -> Iterator[object]:
    """Compute the cumulative incidence of each cause in turn."""
    subjects, table = given.counting_subjects(), given.risk_table()
    by_cause: dict[int, dict[records.ExactTime, records.Weight]] = defaultdict(
        lambda: defaultdict(int)
    )
    for subject in subjects:
        if subject.event:
            by_cause[subject.event][subject.time] += subject.weight
    for cause, events in sorted(by_cause.items()):
        for row in reference.aalen_johansen.aalen_johansen(
            table, events, given.options["variance"], given.confidence()
        ):
            yield SimpleNamespace(cause=cause, **row._asdict())


def with_look_ups(
    given: ReferenceArguments, rows: Iterable[Any], starts: Mapping[str, float | None]
) -> Iterator[object]:
    """Yield the rows of a curve without a risk table, and one for each look-up between them.

    The curve is unknown inside one of Turnbull's support intervals, and by default after the end.
    """
    steps = list(rows)
    yield from steps
    if not given.look_ups():
        return
    times = [step.time for step in steps]
    last = max(end for interval in given.intervals() for end in interval[:2] if end is not None)
    for time in set(given.look_ups()).difference(times):
        index = bisect_right(times, time)
        curve = {name: getattr(steps[index - 1], name) for name in starts} if index else starts
        following = steps[index] if index < len(steps) else None
        if following is None:
            unknown = curve["survival"] and time > last
            unknown = unknown and given.conventions["after_last"] == "undefined"  # KM-4
        else:  # TB-2
            left = getattr(following, "left", following.time)
            unknown = following.time != left and following.jump and (left is None or left < time)
        curve = dict.fromkeys(starts) if unknown else curve
        counts = dict.fromkeys(("events", "mass", "jump"), 0)
        others = dict.fromkeys(("left", "total", "imputed_share"))
        yield SimpleNamespace(time=time, **curve, **counts, **others)
