"""Make one estimator's table for a data file, with its title and its cautions."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.errors import InputError
from kmcheck.model.options import Option
from kmcheck.model.table import TableRow
from kmcheck.model.text import show
from kmcheck.tabulate.cautions import CurveWatch, on_request
from kmcheck.tabulate.request import EstimateRequest

USUAL_ESTIMATOR = {"subjects": "kaplan_meier", "intervals": "turnbull", "counts": "life_table"}
_WITH_CURVE_LIMITS = {"kaplan_meier", "quantiles"}


@dataclass(frozen=True)
class EstimateTable:
    """A result that is ready to be printed in any format."""

    title: str
    key: Sequence[str]
    columns: Sequence[str]
    rows: Iterable[TableRow]  # Computed as they are read, and read once.
    notes: Callable[[], Iterable[str]]  # To be called after the rows have been read.
    methods: Sequence[str] = ()  # Sentences for a footnote.
    remarks: Sequence[str] = ()  # Columns of words, which a table for reading has as footnotes.


def tabulate(request: EstimateRequest, estimator: str, *, details: bool = False) -> EstimateTable:
    """Compute the estimator's table. `details` adds the columns of the working."""
    check_shape(request, estimator)
    columns, rows = request.stream(estimator, details=details)
    watch = None
    if estimator == "kaplan_meier" and "at" not in request.options:
        watch = CurveWatch(request)  # The table shows all that it needs, which saves a second pass.
        rows = watch.watch(columns, rows)
    return EstimateTable(
        title(request, estimator),
        ESTIMATORS[estimator].key,
        columns,
        rows,
        lambda: notes(request, [estimator], watch),
        remarks=ESTIMATORS[estimator].remarks,
    )


def check_shape(request: EstimateRequest, estimator: str) -> None:
    """Refuse data of a shape that the estimator does not take, and name those that take it."""
    data = request.data
    if data.shape not in ESTIMATORS[estimator].shapes:
        fitting = [name for name, other in ESTIMATORS.items() if data.shape in other.shapes]
        cause = f"holds {data.shape}, which {estimator} does not take; try {', '.join(fitting)}"
        raise InputError(data.file, None, cause)


def title(request: EstimateRequest, estimator: str) -> str:
    """Name the estimator, with every choice that its numbers depend on."""
    known = ESTIMATORS[estimator].options
    parts = [ESTIMATORS[estimator].title]
    parts += [
        f"{name} {request.option(estimator, name)}"
        for name, option in known.items()
        if name != "ci" and _counts(request, estimator, name, option)
    ]
    if "level" in known:
        parts.append(limits_in_words(request, estimator))
    return ", ".join(parts)


def _counts(request: EstimateRequest, estimator: str, name: str, option: Option) -> bool:
    """Whether an option belongs in the title: it is a choice of method, and it has an effect."""
    if any(request.option(estimator, other) != choice for other, choice in option.needs.items()):
        return False
    if option.by_row:  # Greenwood's variance goes without saying.
        return request.option(estimator, name) in option.by_row
    return bool(option.choices) or name in {"rho", "gamma"} & request.options.keys()


def limits_in_words(request: EstimateRequest, estimator: str) -> str:
    """Describe the confidence limits, such as "95% log-log limits"."""
    kind = f"{request.option(estimator, 'ci')} " if "ci" in ESTIMATORS[estimator].options else ""
    if (z := request.option(estimator, "z")) is not None:
        return f"{kind}limits with z = {show(z)}"
    return f"{show(100 * request.option(estimator, 'level'))}% {kind}limits"


def notes(
    request: EstimateRequest, estimators: Sequence[str], watch: CurveWatch | None = None
) -> Iterator[str]:
    """Yield all cautions. `watch` has seen the Kaplan–Meier curve, or else it is computed here."""
    yield from on_request(request, estimators)
    table = request.data.table
    on_limits = not _WITH_CURVE_LIMITS.isdisjoint(estimators)
    if request.data.shape != "subjects" or not (on_limits or "entry" in table):
        return
    if watch is None:
        watch = CurveWatch(request)
        deque(watch.watch(*_all_cause_curve(request)), maxlen=0)
    if on_limits:
        yield from watch.on_limits()
    yield from watch.on_gaps()


def _all_cause_curve(request: EstimateRequest) -> tuple[Sequence[str], Iterator[TableRow]]:
    """Compute the whole Kaplan–Meier curve, with every cause as the event."""
    table = request.data.table | {"event": [min(code, 1) for code in request.data.table["event"]]}
    pooled = replace(request, data=replace(request.data, table=table))
    return pooled.stream("kaplan_meier", at=None)
