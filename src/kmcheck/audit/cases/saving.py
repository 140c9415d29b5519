"""Turn what was read of a document into a case that gets the same verdicts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from kmcheck.audit.documents import AuditedDocument
from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.judge import TableOutcome
from kmcheck.audit.method import Method
from kmcheck.model.case import Case, Check, PrintedTable
from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.claims import Claim
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.quantity_columns import estimator_of
from kmcheck.reading.printed.document import UnopenedPart


def as_case(
    file: str, document: AuditedDocument, unopened: Sequence[UnopenedPart], sample: Sample | None
) -> Case:
    """Return the case. A part that was not opened stays in it as not read, to be typed in."""
    outcomes = document.outcomes
    parts = (PrintedTable(str(part.place) or file, (), (part.description,)) for part in unopened)
    methods = dict.fromkeys(method for outcome in outcomes for method in outcome.methods)
    case = Case(
        id=file,
        file=file,
        title=f"Numbers printed in {file}",
        source=file,
        data={},
        checks=(),
        note=f"The method that fits: {'; '.join(methods)}." if methods else "",
        printed=(*document.printed, *parts),
    )
    if sample is None:
        return case
    checks = {check.name: check for outcome in outcomes for check in _checks(outcome, sample)}
    return replace(case, data=sample.table, facts=sample.facts, checks=tuple(checks.values()))


def _checks(outcome: TableOutcome, sample: Sample) -> Iterator[Check]:
    """Yield checks without rows, by which `kmcheck run` asks an implementation the same."""
    recomputed = [
        claim for claim, verdict in outcome.verdicts.items() if verdict.state == "recomputed"
    ]
    conventions = {
        str(name): str(answer) for name, answer in outcome.answers.items() if name in CONVENTIONS
    }
    # A limit speaks for its measure, since it says most of the method.
    for claim in {claim.measure: claim for claim in sorted(recomputed, key=_is_limit)}.values():
        name = "turnbull" if sample.has_intervals else _estimator_to_run(claim)
        if name is None or (len(sample.causes) > 1 and not ESTIMATORS[name].causes):
            continue
        options: dict[str, Any] = {}
        if "ci" in ESTIMATORS[name].options:
            ci, level = Method(outcome.answers).interval(claim.stated)
            options = {"ci": ci, "level": Decimal(level.numerator) / level.denominator}
        yield Check(name, name, options, conventions)


def _estimator_to_run(claim: Claim) -> str | None:
    """Return the estimator behind an estimate, unless it needs the table's times to run."""
    name = None if claim.measure.scale == "count" else estimator_of(claim.measure)
    options = ESTIMATORS[name].options if name else {}
    needs_times = "breaks" in options or any(option.required for option in options.values())
    return None if needs_times else name


def _is_limit(claim: Claim) -> bool:
    return claim.part == "lower"
