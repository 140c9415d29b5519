"""Judge the tables of one document against raw data, and set aside what is about other data.

The numbers of a table whose rows are certainly known are judged together, under one method. Where
it is in doubt whether the data are meant at all, the numbers count only if most of them agree.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

from kmcheck.audit import policy
from kmcheck.audit.cause import causes_in_words
from kmcheck.audit.evidence.data.contradicted_titles import check_title
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.data.unknown_arms import require_reference
from kmcheck.audit.evidence.data.values.by_measure import expecting
from kmcheck.audit.evidence.data.values.cox_terms import doubt_about_model, terms_in_words
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.judge import CellVerdict, TableOutcome, untestable, wrong
from kmcheck.audit.search import Search, is_mostly_wrong
from kmcheck.audit.selecting.strata import columns_of_strata, match_strata
from kmcheck.model.claims import Claim, Contrast
from kmcheck.model.quantities import SUBJECTS

_MOSTLY_WRONG = (
    "most of its numbers disagree, so it may be about other rows or columns of the data than were "
    "chosen, or have been misread"
)


@dataclass(frozen=True)
class _Uncertainty:
    """All that is uncertain about what some numbers describe. For most numbers, nothing is."""

    doubt: str | None = None
    doubted: Hashable = None  # What tells apart the numbers that have the same doubt.
    endpoint: str | None = None  # The document's, where the data do not show that it is theirs.
    population: str | None = None  # Likewise.


@dataclass
class _JudgedBlock:
    """Numbers of one table that are uncertain in the same way, judged under one method."""

    table: TableData
    uncertainty: _Uncertainty
    claims: list[Claim]
    search: Search

    @property
    def results(self) -> list[CellVerdict]:
        """The verdicts but those on N, which is the same for every endpoint."""
        verdicts = self.search.verdicts
        return [verdict for claim, verdict in verdicts.items() if claim.measure is not SUBJECTS]

    @property
    def sizes(self) -> list[CellVerdict]:
        verdicts = self.search.verdicts
        return [verdict for claim, verdict in verdicts.items() if claim.measure is SUBJECTS]


def from_data(tables: Sequence[TableData]) -> list[TableOutcome]:
    """Return an outcome for each table of one document."""
    for table in tables:
        require_reference(table)
    blocks = [block for table in tables for block in _judged_blocks(table)]
    by_table = defaultdict(list)
    for block in blocks:
        by_table[block.table].append(block)
    document = _DocumentSubjects(blocks)
    return [_outcome(table, by_table[table], document) for table in tables]


def _judged_blocks(table: TableData) -> list[_JudgedBlock]:
    members = defaultdict(list)
    for claim in table.claims:
        members[_uncertainty(claim, table)].append(claim)
    expect = expecting(table)
    return [
        _JudgedBlock(table, uncertainty, claims, Search(claims, expect))
        for uncertainty, claims in members.items()
    ]


def _uncertainty(claim: Claim, table: TableData) -> _Uncertainty:
    selection = table.selections[claim]
    endpoint = claim.curve.endpoint if selection.other_endpoint else selection.unmatched_endpoint
    return _Uncertainty(*_doubt(claim, table), endpoint, selection.unmatched_population)


def _doubt(claim: Claim, table: TableData) -> tuple[str | None, Hashable]:
    if claim.stated.bare_interval and claim.part in LIMITS:  # "9.8 (0.3, 35.1)" may be a range.
        return "nothing says that these are confidence limits", (claim.about, claim.key)
    if claim.curve.unsure:
        return "it is not certain which curve it describes", claim.curve
    if doubt := table.selections[claim].doubt:
        return doubt, None
    if not isinstance(claim.about, Contrast):
        return None, None
    has_strata = "stratum" in table.sample.table
    strata = match_strata(claim.stated.strata, table.sample.facts, has_strata=has_strata)
    return strata.doubt or doubt_about_model(claim, table), None


class _DocumentSubjects:
    """The endpoints and populations of a document, as far as they tell what the data hold.

    Data that do not name their endpoint can hold only one. If the numbers of PFS agree with them
    and those of OS do not, they are the data of PFS. If no numbers agree, all are wrong.
    """

    def __init__(self, blocks: Sequence[_JudgedBlock]) -> None:
        certain = [block for block in blocks if not block.uncertainty.doubt]
        self._populations = {claim.curve.population for b in blocks for claim in b.claims}
        results: dict[str | None, list[CellVerdict]] = defaultdict(list)
        for block in certain:
            if not block.uncertainty.population:
                results[block.uncertainty.endpoint] += block.results
        self._held_endpoints = {
            endpoint
            for endpoint, verdicts in results.items()
            if any(verdict.agrees for verdict in verdicts) and not is_mostly_wrong(verdicts)
        }
        selected = {value.casefold() for b in blocks[:1] for value in b.table.sample.facts.selected}
        self._held_endpoints |= {name for name in results if (name or "").casefold() in selected}
        self._held_endpoints |= {  # Those that were found in the data by name.
            claim.curve.endpoint
            for b in certain
            if not b.uncertainty.endpoint
            for claim in b.claims
        }
        self._failing_populations = {
            block.table for block in certain if block.uncertainty.population and _fails(block)
        }
        self._overall_results = {
            (block.table, claim.quantity, claim.curve.endpoint, claim.curve.arm)
            for block in certain
            for claim in block.claims
            if claim.curve.population is None and claim.measure is not SUBJECTS
        }

    def why_not_of_the_data(self, block: _JudgedBlock) -> str | None:
        """Return why a block is not to be held against the data, or None if it is."""
        uncertainty, verdicts = block.uncertainty, block.search.verdicts
        if uncertainty.population and self._is_other_population(block):
            return f"no column of the data was found to mark {uncertainty.population}"
        if not wrong(verdicts):
            return None
        if uncertainty.endpoint and self._is_other_endpoint(block):
            return f"the data are of another endpoint than {uncertainty.endpoint}"
        return None if _most_agree(verdicts.values()) else uncertainty.doubt

    def _is_other_endpoint(self, block: _JudgedBlock) -> bool:
        if block.table.selections[block.claims[0]].other_endpoint:
            return not _most_agree(block.results)
        endpoint = block.uncertainty.endpoint
        return endpoint not in self._held_endpoints and bool(self._held_endpoints - {None})

    def _is_other_population(self, block: _JudgedBlock) -> bool:
        """A label that matches no column is taken for all the data only if the numbers say so."""
        if _fails(block):
            return len(self._populations) > 1 or any(size.is_wrong for size in block.sizes)
        # In a table of subgroups, a row that repeats the overall result must not pass as it.
        return block.table in self._failing_populations and any(
            (block.table, claim.quantity, claim.curve.endpoint, claim.curve.arm)
            in self._overall_results
            for claim in block.claims
        )


def _fails(block: _JudgedBlock) -> bool:
    verdicts = block.search.verdicts
    return bool(wrong(verdicts)) and not _most_agree(block.results or block.sizes)


def _most_agree(verdicts: Iterable[CellVerdict]) -> bool:
    tested = [verdict.agrees for verdict in verdicts if verdict.verdict != "unchecked"]
    return sum(tested) > policy.SHARE_THAT_IS_MOST * len(tested)


def _outcome(
    table: TableData, blocks: list[_JudgedBlock], document: _DocumentSubjects
) -> TableOutcome:
    outcome = TableOutcome("data")
    if table.sample.has_intervals:
        outcome.notes.append("the data are interval-censored, so the curve is Turnbull's")
    matches: list[str] = []
    for block in blocks:
        if reason := document.why_not_of_the_data(block):
            outcome.verdicts |= dict.fromkeys(block.claims, untestable(reason))
            continue
        block.search.outcome(outcome)
        verdicts = block.search.verdicts
        matches += (words for claim in block.claims for words in table.selections[claim].matches)
        matches += terms_in_words(block.claims, table)
        if wrong(verdicts):
            # The known mistakes are slow to import, and a right table has no use for them.
            from kmcheck.audit.evidence.data.causes.diagnosis import find_causes

            causes = find_causes(verdicts, block.search.answers, table)
            outcome.causes += causes
            if is_mostly_wrong(verdicts.values()) and len(wrong(verdicts)) > 1 and not causes:
                outcome.notes.append(_MOSTLY_WRONG)
        outcome.verdicts |= check_title(verdicts, table)
        for flag, values in block.search.as_flags().items():
            outcome.inferred[flag] = tuple(
                v for v in values if v in outcome.inferred.get(flag, values)
            )
    matches = list(dict.fromkeys(matches))
    if matches and wrong(outcome.verdicts):
        outcome.notes.append(f"matched to the data: {'; '.join(matches)}")
    else:
        outcome.methods += matches
    outcome.inferred |= _rows_as_flags(table)
    outcome.diagnosis = causes_in_words(outcome.causes)
    return outcome


def _rows_as_flags(table: TableData) -> dict[str, tuple[str, ...]]:
    """Return the values of --where and --stratum that would say what the table's words do."""
    flags = {}
    chosen = {(own.endpoint, own.analysis_set) for own in table.selections.values()}
    if len(chosen) == 1:
        flags["where"] = tuple(kept.condition for kept in chosen.pop() if kept)
    names = {claim.stated.strata for claim in table.claims if claim.stated.strata}
    if len(names) == 1 and "stratum" not in table.sample.table:
        flags["stratum"] = columns_of_strata(names.pop(), table.sample.facts.columns)
    return {flag: values for flag, values in flags.items() if values}
