"""Plant slips in the abstracts of whole papers, and count those that the audit flags.

Usage: python benchmarks/abstract_slips.py FOLDER...

Each paper gets one slip of each kind that its abstract allows, in a number drawn from those that
were read and not yet flagged. So this measures the checks, and not how much of an abstract is read.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from pathlib import Path
from random import Random

from kmcheck.audit.evidence.other_claims.checks import check_document
from kmcheck.audit.evidence.other_claims.results import INTERVAL, ReportedResult, results_of
from kmcheck.model import quantities
from kmcheck.model.claims import Claim
from kmcheck.model.errors import InputError
from kmcheck.model.place import Place
from kmcheck.model.printed import Printed
from kmcheck.reading.printed.claims import read_claims
from kmcheck.reading.printed.document import Document, Grid, Paragraph
from kmcheck.reading.printed.formats import read_documents
from kmcheck.reading.printed.passage import Passage
from kmcheck.reading.printed.prose import with_abstract_looked_up

PlantedSlip = dict[Claim, Printed]
_OF_ARMS = (quantities.QUANTILE, quantities.SURVIVAL, quantities.FAILURE)


def _moved(claims: Sequence[Claim], factor: Fraction) -> PlantedSlip:
    """Multiply rounded numbers, and round them as before. Each changes by a digit at least."""
    slip = {}
    for claim in claims:
        printed = claim.printed
        if printed.value and printed.unit:
            value = round(printed.value * factor / printed.unit) * printed.unit
            value += printed.unit if value == printed.value else 0
            slip[claim] = replace(printed, value=value, text=printed.like(value))
    return slip


def changed_estimate(results: Sequence[ReportedResult]) -> Iterator[PlantedSlip]:
    for result in results:
        if result.measure in _OF_ARMS:
            yield _moved(result.claims("estimate"), Fraction(93, 100))


def changed_limit(results: Sequence[ReportedResult]) -> Iterator[PlantedSlip]:
    for result in results:
        yield _moved(result.claims("lower"), Fraction(95, 100))


def changed_p_value(results: Sequence[ReportedResult]) -> Iterator[PlantedSlip]:
    for result in results:
        yield _moved(result.claims("p_value"), Fraction(7, 10))


def changed_size(results: Sequence[ReportedResult]) -> Iterator[PlantedSlip]:
    for result in results:
        if result.measure is quantities.SUBJECTS:
            yield _moved(result.claims("estimate"), Fraction(105, 100))


def other_data_cut(results: Sequence[ReportedResult]) -> Iterator[PlantedSlip]:
    for result in results:
        if result.measure is quantities.HAZARD_RATIO:
            yield _moved(result.claims(*INTERVAL), Fraction(93, 100))


def swapped_arms(results: Sequence[ReportedResult]) -> Iterator[PlantedSlip]:
    for first, second in pairwise(result for result in results if result.measure in _OF_ARMS):
        is_alike = (first.measure, first.key, first.curve.endpoint, first.parts.keys()) == (
            second.measure,
            second.key,
            second.curve.endpoint,
            second.parts.keys(),
        )
        if is_alike and first.curve.arm != second.curve.arm and first.spans != second.spans:
            pairs = ((first, second), (second, first))
            yield {
                own.parts[part]: other.parts[part].printed
                for own, other in pairs
                for part in own.parts
            }


KINDS: dict[str, Callable[[Sequence[ReportedResult]], Iterator[PlantedSlip]]] = {
    "A median or rate 7% lower": changed_estimate,
    "A lower limit 5% lower": changed_limit,
    "A p-value 30% lower": changed_p_value,
    "A number of subjects 5% higher": changed_size,
    "A ratio and its limits 7% lower": other_data_cut,
    "Two arms swapped": swapped_arms,
}


def _results(passages: Sequence[Passage]) -> list[ReportedResult]:
    return [
        result
        for index, passage in enumerate(passages)
        for result in results_of(passage.claims, index)
    ]


def flagged_places(
    document: Document, passages: Sequence[Passage], slip: PlantedSlip
) -> set[Place]:
    """Return where the numbers stand that draw a mismatch or a query, once the slip is made."""
    spoilt = [
        replace(
            passage,
            claims=tuple(
                replace(claim, printed=slip[claim]) if claim in slip else claim
                for claim in passage.claims
            ),
        )
        for passage in passages
    ]
    blocks = [block for block in document.blocks if isinstance(block, Grid | Paragraph)]
    spoilt = with_abstract_looked_up(spoilt, blocks, is_read_whole=not document.unopened)
    violations = check_document(_results(spoilt)).raised
    return {claim.place for violation in violations for claim in violation.claims}


def outcomes(document: Document, passages: Sequence[Passage]) -> Iterator[tuple[str, bool]]:
    """Yield each kind of slip that a paper allows, and whether it was flagged."""
    abstract = [result for result in _results(passages) if result.stated.in_body]
    before = flagged_places(document, passages, {}) if abstract else set()
    for kind, slips_in in KINDS.items():
        slips = [
            slip
            for slip in slips_in(abstract)
            if slip and before.isdisjoint(claim.place for claim in slip)
        ]
        if slips:
            slip = Random(document.file).choice(slips)
            flagged = flagged_places(document, passages, slip)
            yield kind, any(claim.place in flagged for claim in slip)


def main(folders: Sequence[str]) -> None:
    made, flagged = Counter[str](), Counter[str]()
    for path in sorted(path for folder in folders for path in Path(folder).iterdir()):
        try:
            documents = read_documents(path.read_bytes(), path.name)
        except InputError as error:
            print(error, file=sys.stderr)
            continue
        for document in documents:
            for kind, is_flagged in outcomes(document, read_claims(document).passages):
                made.update((kind, "All"))
                flagged.update(dict.fromkeys((kind, "All"), is_flagged))
    print("| Slip | Made | Flagged | Share |\n|---|---|---|---|")
    for kind in filter(made.get, (*KINDS, "All")):
        print(f"| {kind} | {made[kind]} | {flagged[kind]} | {flagged[kind] / made[kind]:.0%} |")


if __name__ == "__main__":
    main(sys.argv[1:])
