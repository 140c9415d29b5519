"""Judge the tables and paragraphs of one document, each by the best evidence that there is.

Raw data come first, then a listing's own counts, and the other claims for all that is left.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from kmcheck.audit.evidence.data.recomputing import from_data
from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.data.unknown_arms import require_groups
from kmcheck.audit.evidence.objections import Objection
from kmcheck.audit.evidence.other_claims import hold_against_each_other
from kmcheck.audit.evidence.own_counts import (
    FULL,
    INPUT,
    LANDMARKS,
    NOT_KAPLAN_MEIER,
    from_counts,
    from_listed_subjects,
    not_kaplan_meier,
)
from kmcheck.audit.judge import CellVerdict, TableOutcome, impossible, queried, untestable, wrong
from kmcheck.audit.preparing import with_rows
from kmcheck.model.case import PrintedTable
from kmcheck.model.claims import Claim, Rows

NOT_CONTRADICTED = CellVerdict("unchecked", reason="not contradicted", state="held_against_others")
_UNTESTED = untestable("nothing given could test it")
_DAMAGED = CellVerdict("mismatch", reason="it is not a number", state="not_read")
_A_PAPER = 3  # Tables and paragraphs with results.
_MOST_SLIPS = 2
_MISREAD = " So much in this table conflicts that it may have been misread."
_ROWS: dict[str | None, Rows] = {FULL: "events", LANDMARKS: "landmarks"}


def judged(file: str, tables: Sequence[PrintedTable], sample: Sample | None) -> list[TableOutcome]:
    """An outcome for each table, with a verdict for each of its claims."""
    readable = [[one for one in table.claims if one.printed.kind != "damaged"] for table in tables]
    if sample is None:
        outcomes = [from_counts(claims) for claims in readable]
        from_listed_subjects(readable, outcomes)
    else:
        outcomes = _with_data(file, tables, readable, sample)
    if any(
        _is_open(outcome, claim)
        for outcome, claims in zip(outcomes, readable, strict=True)
        for claim in claims
    ):
        _hold_against_each_other(readable, outcomes)
    for table, outcome in zip(tables, outcomes, strict=True):
        for claim in table.claims:
            is_damaged = claim.printed.kind == "damaged"
            outcome.verdicts.setdefault(claim, _DAMAGED if is_damaged else _UNTESTED)
        _settle_basis(outcome)
    return outcomes


def _with_data(
    file: str, tables: Sequence[PrintedTable], readable: list[list[Claim]], sample: Sample
) -> list[TableOutcome]:
    scenes = [
        TableData([claim for claim in claims if not claim.stated.prediction], sample)
        for claims in readable
    ]
    require_groups(file, [pair for pair in zip(tables, scenes, strict=True) if not pair[0].is_text])
    outcomes = from_data(scenes)
    for position, (claims, outcome) in enumerate(zip(readable, outcomes, strict=True)):
        if any(claim.stated.prediction for claim in claims):
            outcomes[position] = not_kaplan_meier(claims)
        elif _may_be_a_prediction(claims, outcome):
            alone = from_counts(claims)
            outcome.diagnosis = alone.diagnosis
            outcomes[position] = alone if alone.kind == NOT_KAPLAN_MEIER else outcome
    return outcomes


def _may_be_a_prediction(claims: list[Claim], outcome: TableOutcome) -> bool:
    is_widely_wrong = 4 * len(wrong(outcome.verdicts)) > len(claims)
    return is_widely_wrong and claims[0].stated.program == "R" and not outcome.diagnosis


def _is_open(outcome: TableOutcome, claim: Claim) -> bool:
    """Whether better evidence has left a claim to the others."""
    verdict = outcome.verdicts.get(claim)
    return outcome.kind != NOT_KAPLAN_MEIER and (
        verdict is None or (verdict.verdict == "unchecked" and verdict is not INPUT)
    )


def _hold_against_each_other(readable: list[list[Claim]], outcomes: list[TableOutcome]) -> None:
    passages = []
    owners: dict[Claim, tuple[Claim, TableOutcome]] = {}
    for claims, outcome in zip(readable, outcomes, strict=True):
        if outcome.kind != NOT_KAPLAN_MEIER:
            given = with_rows(claims, _ROWS.get(outcome.kind))
            owners |= {one: (claim, outcome) for one, claim in zip(given, claims, strict=True)}
            passages.append(given)
    found = hold_against_each_other(passages)
    misread = _misread(passages, found.contradictions) if len(passages) >= _A_PAPER else set()
    for objection in found.contradictions:
        is_misread = not misread.isdisjoint(objection.claims)
        verdict = (
            queried(objection.message + _MISREAD) if is_misread else impossible(objection.message)
        )
        _object(objection, verdict, owners)
    for objection in sorted(found.queries, key=lambda one: not one.changes_conclusion):
        _object(objection, queried(objection.message), owners)
    for held, (claim, outcome) in owners.items():
        if _is_open(outcome, claim):
            _note_held(claim, outcome, held in found.held, found.methods.get(held))


def _misread(passages: list[list[Claim]], contradictions: Sequence[Objection]) -> set[Claim]:
    """The claims of tables that no slip explains. In a paper, such a table is of something else."""
    table_of = {claim: at for at, claims in enumerate(passages) for claim in claims}
    involved: dict[int, set[Claim]] = defaultdict(set)
    slips: Counter[int] = Counter()
    for objection in contradictions:
        first = objection.claims[0]
        if first.place.column is not None and first.stated.program is None:
            slips[table_of[first]] += involved[table_of[first]].isdisjoint(objection.claims)
            involved[table_of[first]].update(objection.claims)
    doubted = (at for at, count in slips.items() if count > _MOST_SLIPS or len(passages[at]) < 3)
    return {claim for at in doubted for claim in involved[at]}


def _object(
    objection: Objection, verdict: CellVerdict, owners: dict[Claim, tuple[Claim, TableOutcome]]
) -> None:
    """Marks the numbers that better evidence has not cleared, unless it has found the slip."""
    members = [owners[claim] for claim in objection.claims]
    known = [outcome.verdicts.get(claim, _UNTESTED) for claim, outcome in members]
    if any(one.is_wrong and (one.state == "recomputed" or verdict.query) for one in known):
        return
    marked = [
        (claim, outcome)
        for (claim, outcome), one in zip(members, known, strict=True)
        if _is_open(outcome, claim) and not (one.query and verdict.query)
    ]
    for claim, outcome in marked:
        outcome.verdicts[claim] = verdict
    if marked:
        marked[0][1].for_authors.append(
            f"{objection.message} Could the authors check this, and state how it was calculated?"
        )


def _note_held(claim: Claim, outcome: TableOutcome, is_held: bool, method: str | None) -> None:
    known = outcome.verdicts.get(claim)
    if is_held and not (known and known.query):
        reason = f"not recomputed, as {known.reason}; not contradicted" if known else None
        outcome.verdicts[claim] = (
            replace(NOT_CONTRADICTED, reason=reason) if reason else NOT_CONTRADICTED
        )
    if method and (method := method.removeprefix("fits ")) not in outcome.methods:
        outcome.methods.append(method)


def _settle_basis(outcome: TableOutcome) -> None:
    states = {verdict.state for verdict in outcome.verdicts.values()}
    if "recomputed" not in states:
        outcome.basis = "consistency" if "held_against_others" in states else "nothing"
