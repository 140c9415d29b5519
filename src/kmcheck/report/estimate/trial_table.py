"""Print the summary as a trial table: a line for each statistic and a column for each group."""

from collections.abc import Callable
from typing import TextIO

from kmcheck.model.table import Number, Value
from kmcheck.model.text import show
from kmcheck.report.estimate.terminal import NumberStyle
from kmcheck.report.shared.columns import aligned, width
from kmcheck.report.shared.escape import one_line
from kmcheck.tabulate.estimate_table import EstimateTable
from kmcheck.tabulate.summary import CONTRASTS

# In the order of the table.
_LABELS = {
    "n": "Subjects",
    "events": "Events",
    "censored": "Censored",
    "quantile": "{}",
    "survival": "Survival at {}",
    "at_risk": "At risk at {}",
    "survival_difference": "Difference in survival at {}",
    "restricted_mean": "Restricted mean to {}",
    "restricted_mean_difference": "Difference in restricted mean to {}",
    "follow_up": "Median follow-up",
    "hazard_ratio": "Hazard ratio",
}
_COUNTS = ("n", "events", "censored", "at_risk")
_TIMES = ("quantile", "follow_up")
_P_VALUE = "_p_value"


def write_summary(result: EstimateTable, out: TextIO, style: NumberStyle) -> None:
    """Turn the summary's long rows into that table, and print its footnotes below."""
    lines: dict[tuple[str, Number | None], dict[str | None, str]] = {}
    test: dict[str, Value] = {}
    for group, statistic, at, estimate, *limits in result.rows:
        if statistic.startswith("log_rank_"):
            test[statistic.removeprefix("log_rank_")] = estimate
        elif statistic != "reference":
            lines.setdefault((statistic, at), {})[group] = _cell(statistic, estimate, limits, style)
    groups, order = list(lines["n", None]), list(_LABELS)
    rows = [["", *(one_line(group or "All") for group in groups)]]
    for statistic, at in sorted(
        lines, key=lambda line: order.index(line[0].removesuffix(_P_VALUE))
    ):
        cells, absent = lines[statistic, at], "Reference" if statistic in CONTRASTS else ""
        rows.append([_label(statistic, at, style), *(cells.get(group, absent) for group in groups)])
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    out.write(f"{result.title}\n\n")
    out.writelines(aligned(rows, widths, [True, *[False] * len(groups)]))
    if test:
        chi2, p_value = (_or_ne(test[name], style.fixed) for name in ("chi2", "p_value"))
        out.write(f"\nChi-square {chi2} on {show(test['df'])} df, p = {p_value}\n")
    out.write("\n")
    out.writelines(f"{one_line(sentence)}\n" for sentence in result.methods)
    if any("NE" in text for cells in lines.values() for text in cells.values()):
        out.write("NE: not estimable, as when the curve or its limit does not fall that far.\n")


def _cell(statistic: str, estimate: Value, limits: list[Value], style: NumberStyle) -> str:
    """Write an estimate, with its limits in brackets unless it is a count or a p-value."""
    form = style.short if statistic in (*_COUNTS, *_TIMES) else style.fixed
    text, lower, upper = (_or_ne(value, form) for value in (estimate, *limits))
    alone = statistic in _COUNTS or statistic.endswith(_P_VALUE)
    return text if alone else f"{text} ({lower}, {upper})"


def _or_ne(value: Value, form: Callable[[Value], str]) -> str:
    return "NE" if value is None else form(value)


def _label(statistic: str, at: Number | None, style: NumberStyle) -> str:
    """Return the heading of a line, such as "Median" or "Survival at 12"."""
    if statistic.endswith(_P_VALUE):
        return "  p-value"
    if statistic == "quantile" and at is not None:
        return "Median" if 2 * at == 1 else f"{show(100 * at, 12)}% quantile"
    return _LABELS[statistic].format(style.key(at))
