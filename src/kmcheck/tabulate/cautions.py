"""Find what a reader of the table should know, though no number changes."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from operator import itemgetter

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.reference import kaplan_meier
from kmcheck.model.table import TableRow, Value, length
from kmcheck.model.text import counted, show, show_in_full
from kmcheck.tabulate.like_program import on_likeness
from kmcheck.tabulate.request import EstimateRequest

_GROUPS_NAMED = 5
_FEWEST = kaplan_meier.FEWEST_FOR_NORMAL_APPROXIMATION


class CurveWatch:
    """Notices, as Kaplan–Meier's rows go by, the first time in each group that needs a caution."""

    def __init__(self, request: EstimateRequest) -> None:
        self._request = request
        self._doubtful: dict[Value, Value] = {}
        self._zero: dict[Value, Value] = {}
        self._gaps: dict[Value, Value] = {}

    def watch(self, columns: Sequence[str], rows: Iterable[TableRow]) -> Iterator[TableRow]:
        """Pass the curve's rows on unchanged, noting what needs a caution."""
        pick = itemgetter(*map(columns.index, ("time", "at_risk", "events", "censored")))
        grouped, delayed = "group" in columns, "entry" in self._request.data.table
        emptied = None
        for row in rows:
            group = row[0] if grouped else None
            time, at_risk, events, censored = pick(row)
            if events:
                if group not in self._doubtful and events * (at_risk - events) < _FEWEST * at_risk:
                    self._doubtful[group] = time
                if events == at_risk:
                    self._zero.setdefault(group, time)
            if delayed:
                if emptied and emptied[0] == group and emptied not in self._entries:
                    self._gaps.setdefault(*emptied)
                emptied = (group, time) if at_risk == events + censored else None
            yield row

    @cached_property
    def _entries(self) -> set[tuple[Value, Value]]:
        table = self._request.data.table
        groups = table.get("group") or [None] * length(table)
        rows = zip(groups, table["entry"], table["time"], strict=True)
        return {(group, entry) for group, entry, time in rows if entry < time}

    def on_limits(self) -> Iterator[str]:
        """Caution where the limits are doubtful, or do not exist."""
        if self._doubtful:
            yield (
                f"from {_times(self._doubtful)}, the limits rest on a doubtful normal "
                f"approximation: d (n − d) / n is below {_FEWEST} there (Dudley; rule KM-8)"
            )
        if self._zero and self._request.convention("limits_at_zero") == "undefined":
            yield (
                f"survival reaches 0 at {_times(self._zero)}, "
                "where it has no confidence interval (rule CI-8)"
            )

    def on_gaps(self) -> Iterator[str]:
        """Caution where nobody is at risk before others enter."""
        if self._gaps:
            yield (
                f"nobody is at risk just after {_times(self._gaps)}, and others enter later: "
                "from there on the data do not identify the estimate (rule RISK-7)"
            )


def _times(by_group: dict[Value, Value]) -> str:
    """List a time for each of the first few groups: "time 7 in Placebo, time 19 in Active"."""
    named = [
        f"time {show(time, 10)}" + ("" if group is None else f" in {group}")
        for group, time in list(by_group.items())[:_GROUPS_NAMED]
    ]
    others = len(by_group) - len(named)
    return ", ".join(named) + (f" and in {counted(others, 'more group')}" if others else "")


def on_request(request: EstimateRequest, estimators: Sequence[str]) -> Iterator[str]:
    """Yield the cautions that follow from the data and the flags, without any curve."""
    table = request.data.table
    if "naive_survival" in estimators:
        yield "these three estimates are all wrong under censoring; use life_table (rule LT-9)"
    if "stratum" in table and not any("stratum" in ESTIMATORS[e].honours for e in estimators):
        yield "the strata are pooled, as this estimator has no use for them; --group separates"
    yield from _on_entry_at_exit(request)
    if request.like:
        yield from on_likeness(request, request.like, estimators)


def _on_entry_at_exit(request: EstimateRequest) -> Iterator[str]:
    """Say how many rows enter as they leave, and whether they were counted."""
    fates = {False: "never at risk, so left out", True: "counted as at risk at that instant"}
    for is_counted, fate in fates.items():
        rows = request.entering_at_exit(request.data.table, counted=is_counted)
        total = sum(row.get("weight", 1) for row in rows)
        if not total:
            continue
        noun = "subject" if "weight" in request.data.columns else "row"
        have = f"{show_in_full(total)} {noun}" + (" has" if total == 1 else "s have")
        yield f"{have} entry equal to exit: {fate} (rule RISK-6)"
