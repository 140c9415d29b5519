"""State the invariants of confidence limits. That they fall with time is false, and is not one."""

from itertools import pairwise
from zlib import crc32

from kmcheck.model.column import ColumnRole, ResultColumn
from kmcheck.model.estimator import Estimator
from kmcheck.model.expected import choice_of
from kmcheck.model.input import Input
from kmcheck.model.table import Table, rows_of
from kmcheck.run.comparing.series import SeriesRow, split_into_series
from kmcheck.run.suite.invariants.asking import Asker, in_order, invariant, require


def _has_pointwise_limits(estimator: Estimator) -> bool:
    return "level" in estimator.options and "p" not in estimator.options


def _with_a_transform(ask: Asker, input: Input, among: tuple[str, ...] = ()) -> Input:
    """Choose one of the offered transforms by the data, so that all get their turn."""
    if "ci" not in input.estimator.options or "ci" in input.options:
        return input
    offered = ask.choices(input.estimator, "ci")
    choices = [choice for choice in offered if not among or choice in among] or list(among)
    turn = crc32(repr(input.data["time"]).encode())
    tried = [input.with_options(ci=choices[(turn + n) % len(choices)]) for n in range(len(choices))]
    answered = (
        variant for variant in tried if ask.session.observe(variant).answer.kind != "unsupported"
    )
    return next(answered, tried[0])


def _bounded(ask: Asker, input: Input) -> tuple[Table, list[tuple[ResultColumn, str, str]]]:
    """Return the answer, and each estimate in it with the names of its limits."""
    estimator, table = input.estimator, ask.table(input)
    known = [
        (column, lower, upper)
        for column in estimator.results
        if (lower := estimator.beside(column.name, ColumnRole.LOWER))
        and (upper := estimator.beside(column.name, ColumnRole.UPPER))
    ]
    given = [names for names in known if {names[0].name, *names[1:]} <= table.keys()]
    if not given:
        estimate, lower, upper = known[0]
        ask.table(input, estimate.name, lower, upper)  # Stops, and says which is lacking.
    return table, given


def _is_clipped(ask: Asker) -> bool:
    """Tell whether the limits that were last asked for are held within [0, 1]."""
    sent = ask.seen[-1].input
    ci = choice_of(sent, "ci", ask.profile) if "ci" in sent.estimator.options else None
    return ask.profile.get(f"limits_range.{ci}") != "unclipped"


def _is_inside(estimate: ResultColumn, row: SeriesRow) -> bool:
    """Tell whether an estimate is clear of the ends of its range, where limits are noise."""
    value = row[estimate.name]
    return value is not None and (not estimate.probability or 1e-9 < value < 1 - 1e-9)


@invariant("CI-9", of=_has_pointwise_limits, precondition="an estimate between 0 and 1")
def limits_contain_estimate(ask: Asker, input: Input) -> None:
    """lower ≤ estimate ≤ upper, and clipped limits of a probability stay in [0, 1]."""
    table, bounded = _bounded(ask, _with_a_transform(ask, input))
    rows = [
        (row, *names) for row in rows_of(table) for names in bounded if _is_inside(names[0], row)
    ]
    require(rows)
    for row, estimate, lower, upper in rows:
        where = f"at {row[input.estimator.key[-1]]}"
        names = (lower, estimate.name, upper)
        in_order(f"{' ≤ '.join(names)} {where}", *(row[name] for name in names))
        if estimate.probability and _is_clipped(ask):
            in_order(f"0 ≤ lower ≤ upper ≤ 1 {where}", 0, row[lower], row[upper], 1)


@invariant("CI-9", of=_has_pointwise_limits, precondition="an estimate between 0 and 1")
def limits_nest(ask: Asker, input: Input) -> None:
    """The interval at 99% holds the one at 95%, and is wider unless that is [0, 1] or a point."""
    input = _with_a_transform(ask, input)
    narrow, bounded = _bounded(ask, input)
    wide = split_into_series(input.estimator, _bounded(ask, input.with_options(level=0.99))[0])
    pairs = [
        (key, row, wide[label].rows[key], *names)
        for label, series in split_into_series(input.estimator, narrow).items()
        for key, row in series.rows.items()
        for names in bounded
        if _is_inside(names[0], row) and label in wide and key in wide[label].rows
    ]
    require(pairs)
    for key, row, wider, _, lower, upper in pairs:
        ends = (wider[lower], row[lower], row[upper], wider[upper])
        in_order(f"99% lower ≤ 95% lower ≤ 95% upper ≤ 99% upper at {key}", *ends)
        if None not in ends and 0.001 < row[lower] < row[upper] - 0.001:
            in_order(f"99% lower < 95% lower at {key}", wider[lower] + 1e-8, row[lower])


@invariant(
    "CI-9",
    of="kaplan_meier",
    precondition="plain or log limits, clipped, at two times with 0 < S < 1",
)
def lower_limit_never_rises(ask: Asker, input: Input) -> None:
    """Plain and log lower limits never rise with time."""
    input = _with_a_transform(ask, input, among=("plain", "log"))
    require(input.options["ci"] in ("plain", "log"))
    rows = rows_of(ask.table(input, "survival", "lower"))
    inside = [row for row in rows if _is_inside(input.estimator.main, row) and row["lower"]]
    require(len(inside) > 1)
    for earlier, later in pairwise(sorted(inside, key=lambda row: row["time"])):
        what = f"lower at {later['time']} ≤ lower at {earlier['time']}"
        in_order(what, max(later["lower"], 0), max(earlier["lower"], 0))
