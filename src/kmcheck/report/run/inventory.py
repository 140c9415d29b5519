"""List what kmcheck knows, as lines of text: the work behind `kmcheck list`."""

from collections.abc import Callable, Iterator

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.conventions import by_question
from kmcheck.model.mistakes import MISTAKES
from kmcheck.reading.cases import shipped_cases
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.invariants import INVARIANTS
from kmcheck.run.suite.plan import all_check_groups


def _cases() -> Iterator[str]:
    cases = shipped_cases()
    width = max(len(case.id) for case in cases)
    return (f"{case.id:<{width}}  {case.title}" for case in cases)


def _invariants() -> Iterator[str]:
    for invariant in INVARIANTS.values():
        yield f"{invariant.name}  (rule {invariant.rule})"
        yield f"    {invariant.statement}"
        yield f"    Precondition: {invariant.precondition}."


def _conventions() -> Iterator[str]:
    for name, convention in by_question().items():
        default, *others = convention.choices
        yield f"{name}: {default} (default), {', '.join(others)}  (rule {convention.rule})"
        yield f"    {convention.question}."
        yield f"    {convention.source}."


def _estimators() -> Iterator[str]:
    for estimator in ESTIMATORS.values():
        yield f"{estimator.name}: {estimator.title}"
        yield f"    columns: {', '.join((*estimator.key, *estimator.columns))}"
        yield f"    options: {', '.join(estimator.options) or 'none'}"


def _causes() -> Iterator[str]:
    return (f"{fault.name}: {fault.cause}" for fault in MISTAKES)


def _checks() -> Iterator[str]:
    return (
        name for check_group in all_check_groups(RunSettings()) for name in check_group.result_ids()
    )


TOPICS: dict[str, Callable[[], Iterator[str]]] = {
    "cases": _cases,
    "invariants": _invariants,
    "conventions": _conventions,
    "estimators": _estimators,
    "causes": _causes,
    "checks": _checks,
}
