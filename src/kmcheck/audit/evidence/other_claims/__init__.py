"""Hold printed numbers against each other. They can prove each other wrong, but never right.

`checks` applies the reference's identities and bounds. Here their violations become findings: each
slip is raised once, with the change that would mend it, and the gravest come first.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kmcheck.audit.evidence.other_claims.checks import check
from kmcheck.audit.evidence.other_claims.ledger import Violation
from kmcheck.audit.evidence.other_claims.mends import Changes, Recheck, likeliest_slips
from kmcheck.audit.evidence.other_claims.results import Result, results_of
from kmcheck.model.claims import Claim
from kmcheck.model.findings import Finding, FindingKind, Mend

MOST_MENDED = 20  # Findings of one document for which a slip is sought.
MOST_NEIGHBOURS = 60  # Results beside which a slip is tried.


@dataclass(frozen=True)
class Consistency:
    """What comes of holding the claims of a document against each other."""

    contradictions: tuple[Finding, ...] = ()  # Impossible, whatever the data.
    queries: tuple[Finding, ...] = ()  # Merely unusual.
    # The claims that took part in a check that could have failed. That a number is in its range, or
    # that survival falls, is no such check, since it lets nearly any wrong digit through.
    held: frozenset[Claim] = frozenset()
    # What was learnt of a claim's method, such as "fits log limits".
    methods: Mapping[Claim, str] = field(default_factory=dict)


def hold_against_each_other(passages: Sequence[Sequence[Claim]]) -> Consistency:
    """`passages` holds the claims of each table and paragraph of one document."""
    results = [one for index, claims in enumerate(passages) for one in results_of(claims, index)]
    ledger = check(results)
    findings = _distinct([one for one in ledger.findings if one.grade != "slight"])
    document = _Document(results)
    graded: dict[str, list[Finding]] = {"contradiction": [], "query": []}
    for rank, (finding, suspects) in enumerate(findings):
        slips = document.slips(finding, suspects) if rank < MOST_MENDED else []
        graded[finding.grade].append(_finding(finding, suspects, slips))
    return Consistency(
        tuple(graded["contradiction"]),
        tuple(graded["query"]),
        frozenset(ledger.held),
        ledger.methods,
    )


def _distinct(findings: list[Violation]) -> list[tuple[Violation, list[Claim]]]:
    """Each with its numbers, of which the one that is in most findings is the likeliest slip.

    A finding is left out if a graver one has marked all its numbers or, for a query, that one.
    """
    votes = Counter(claim for finding in findings for claim in finding.claims)
    kept: list[tuple[Violation, list[Claim]]] = []
    marked: set[Claim] = set()
    for finding in sorted(
        findings, key=lambda one: (one.grade == "query", not one.changes_conclusion)
    ):
        suspects = sorted(finding.claims, key=lambda claim: -votes[claim])
        if not marked.issuperset(suspects[:1] if finding.grade == "query" else suspects):
            kept.append((finding, suspects))
            marked.update(suspects)
    return kept


def _finding(violation: Violation, suspects: list[Claim], mends: list[Mend]) -> Finding:
    """The numbers that a mend would change come first, as the likeliest slips."""
    changed = {claim for mend in mends for claim in mend.changes}
    return Finding(
        FindingKind.QUERY if violation.grade == "query" else FindingKind.CONTRADICTION,
        tuple(sorted(suspects, key=lambda claim: claim not in changed)),
        violation.rule,
        violation.why,
        tuple(mends),
        changes_conclusion=violation.changes_conclusion,
    )


class _Document:
    def __init__(self, results: Sequence[Result]) -> None:
        self.result_of = {claim: one for one in results for claim in one.parts.values()}
        self.passages: dict[int, list[Result]] = defaultdict(list)
        for result in results:
            self.passages[result.passage].append(result)

    def slips(self, finding: Violation, suspects: Sequence[Claim]) -> list[Mend]:
        own = list(dict.fromkeys(self.result_of[claim] for claim in suspects))
        if len(own) > MOST_NEIGHBOURS:
            return []
        passages = [self.passages[index] for index in sorted({one.passage for one in own})]
        near = [one for passage in passages if len(passage) <= MOST_NEIGHBOURS for one in passage]
        if not finding.rule.startswith("ID"):  # A bound alone would let many a change through.
            suspects = [one for one in suspects if self._is_pinned(one)]
        thorough = _recheck(list(dict.fromkeys(near + own)))
        return likeliest_slips(finding, suspects, _recheck(own), thorough)

    def _is_pinned(self, claim: Claim) -> bool:
        result = self.result_of[claim]
        is_symmetric = result.interval is not None and result.measure.scale != "time"
        return is_symmetric or "percent" in result.spans


def _recheck(results: Sequence[Result]) -> Recheck:
    def findings(changes: Changes) -> list[Violation]:
        changed = [one.with_claims(changes) for one in results]
        pairs = zip(changed, results, strict=True)
        touched = {claim for new, old in pairs if new is not old for claim in new.parts.values()}
        return [one for one in check(changed).findings if not touched.isdisjoint(one.claims)]

    return findings
