"""Compute the trial table of --summary: counts, quartiles, rates and comparisons of groups."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.errors import InputError
from kmcheck.model.spells import whole_subjects
from kmcheck.model.table import Table, TableRow, exact, length, rows_of
from kmcheck.model.text import show
from kmcheck.tabulate.estimate_table import EstimateTable, check_shape, limits_in_words, notes
from kmcheck.tabulate.footnotes import methods_in_words
from kmcheck.tabulate.request import EstimateRequest

COLUMNS = ("group", "statistic", "at", "estimate", "lower", "upper")
# A model of all groups at once takes groups² × (times + groups) steps. These take a few seconds.
_MOST_STEPS = {"hazard_ratio": 1_500_000, "log_rank": 6_000_000}
_FEW_GROUPS = 20  # Always compared.


@dataclass(frozen=True)
class _ComparisonRow:
    """Where a comparison's table has its estimate, and the time to which that belongs."""

    column: str
    key: str | None = None
    option: str | None = None  # Without it, the contrast is not asked for.


CONTRASTS = {
    "survival_difference": _ComparisonRow("difference", "time", "at"),
    "restricted_mean_difference": _ComparisonRow("difference", "tau", "tau"),
    "hazard_ratio": _ComparisonRow("ratio"),
}
_OF_EACH_GROUP = ("quantiles", "kaplan_meier", "restricted_mean", "follow_up")
SUMMARY_OPTIONS = {
    name: option
    for part in (*CONTRASTS, "log_rank", *_OF_EACH_GROUP)
    for name, option in ESTIMATORS[part].options.items()
}


def summarise(request: EstimateRequest) -> EstimateTable:
    """Return the trial table in long form, with a row for each group and statistic.

    `at` holds a quantile's p, a landmark's time or a mean's tau. Tests have no group.
    """
    check_shape(request, "kaplan_meier")
    present = set(request.data.table.get("group", [None]))
    order = {group: at for at, group in enumerate(request.data.tallies) if group in present}
    if len(order) < 2 and "reference" in request.options:
        raise InputError(
            request.data.file, None, "--reference needs two groups or more; see --group"
        )
    asked = _comparisons(request) if len(order) > 1 else []
    compared = [name for name in asked if _is_quick(name, len(order), request.data.table)]
    tables = {name: request.table(name, details=True) for name in compared}
    rows = [*_by_group(request, list(order)), *_contrasts(tables)]
    rows.sort(key=lambda row: order[row[0]])
    title = f"Kaplan–Meier summary, {limits_in_words(request, 'quantiles')}"
    if test := tables.get("log_rank"):
        names = ("chi2", "df", "p_value")
        rows += [(None, f"log_rank_{name}", None, test[name][0], None, None) for name in names]
        title += f", {request.option('log_rank', 'weights')} test"
        if "stratum" in request.data.table:
            title += " by stratum"
    used = [
        name for name in _OF_EACH_GROUP if name != "restricted_mean" or "tau" in request.options
    ]
    left_out = [_too_many(name) for name in asked if name not in compared]
    return EstimateTable(
        title,
        ("at",),
        COLUMNS,
        rows,
        lambda: [*_reasons(tables), *left_out, *notes(request, [*used, *compared])],
        tuple(methods_in_words(request, tables)),
    )


def _comparisons(request: EstimateRequest) -> list[str]:
    """List the estimators that compare the groups, as far as the options ask for them."""
    asked = [name for name, row in CONTRASTS.items() if row.option in (None, *request.options)]
    return [*asked, "log_rank"]


def _is_quick(name: str, groups: int, table: Table) -> bool:
    """Whether this comparison takes no more than a few seconds with so many groups."""
    if groups <= _FEW_GROUPS or name not in _MOST_STEPS:
        return True
    return groups**2 * (len(set(table["time"])) + groups) <= _MOST_STEPS[name]


def _too_many(name: str) -> str:
    title = ESTIMATORS[name].title.lower()
    return f"the {title} is left out, as it takes long with so many groups; see --estimator {name}"


def _by_group(request: EstimateRequest, groups: list[str | None]) -> Iterator[TableRow]:
    """Yield the rows that describe each group alone."""
    rows = _at_risk_at_some_time(request, request.data.table)
    subjects = _at_risk_at_some_time(request, whole_subjects(request.data.table))
    for group in groups:
        yield group, "n", None, subjects[group, 1] + subjects[group, 0], None, None
        yield group, "events", None, rows[group, 1], None, None
        yield group, "censored", None, subjects[group, 0], None, None
    yield from _with_limits("quantile", request.table("quantiles"), "p", "time")
    if "at" in request.options:
        landmarks = request.table("kaplan_meier")
        yield from _with_limits("survival", landmarks, "time", "survival")
        for row in rows_of(landmarks):
            yield row.get("group"), "at_risk", row["time"], row["at_risk"], None, None
    if "tau" in request.options:
        yield from _with_limits("restricted_mean", request.table("restricted_mean"), "tau", "mean")
    yield from _with_limits("follow_up", request.table("follow_up", p=[exact(0.5)]), "p", "time")


def _at_risk_at_some_time(
    request: EstimateRequest, table: Table
) -> Counter[tuple[str | None, int]]:
    """Sum the weights by group and event, less the rows that are never at risk (RISK-6)."""
    weights: Counter[tuple[str | None, int]] = Counter()
    groups, counts = table.get("group", [None] * length(table)), [1] * length(table)
    for group, event, weight in zip(
        groups, table["event"], table.get("weight", counts), strict=True
    ):
        weights[group, event] += weight
    for row in request.entering_at_exit(table, counted=False):
        weights[row.get("group"), row["event"]] -= row.get("weight", 1)
    return weights


def _with_limits(statistic: str, table: Table, key: str, column: str) -> Iterator[TableRow]:
    for row in rows_of(table):
        yield row.get("group"), statistic, row[key], row[column], row["lower"], row["upper"]


def _contrasts(tables: dict[str, Table]) -> Iterator[TableRow]:
    """Yield the rows that compare each group with the reference group."""
    contrasts = {name: table for name, table in tables.items() if name in CONTRASTS}
    for reference in {table["reference"][0] for table in contrasts.values()}:
        yield reference, "reference", None, None, None, None
    for name, table in contrasts.items():
        column, key = CONTRASTS[name].column, CONTRASTS[name].key
        for row in rows_of(table):
            group, at = row["group"], row[key] if key else None
            yield group, name, at, row[column], row["lower"], row["upper"]
            yield group, f"{name}_p_value", at, row["p_value"], None, None


def _reasons(tables: dict[str, Table]) -> Iterator[str]:
    """Say why each undefined comparison is so."""
    for name, contrast in CONTRASTS.items():
        for row in rows_of(tables.get(name, {})):
            if row["reason"]:
                at = f" at {show(row[contrast.key])}" if contrast.key else ""
                yield f"{ESTIMATORS[name].title.lower()} for {row['group']}{at}: {row['reason']}"
