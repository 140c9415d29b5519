"""Name the known mistakes that reproduce a table which the data do not."""

import math
from collections.abc import Iterator, Sequence

from kmcheck.audit.evidence.data.causes.mistaken_samples import mistaken
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.data.values.by_measure import expecting
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.judge import CellVerdict, Expect, TableOutcome, judge, wrong
from kmcheck.audit.method import Answers, Method
from kmcheck.audit.search import Search, spread
from kmcheck.model.claims import Claim
from kmcheck.model.mistakes import trying_a_mistake

_GLANCE = 4  # So many of the wrong numbers rule out most mistakes.
_FEW = 0.05  # A mistake spoils a larger share of a column than this. A slip does not.


def diagnosed(outcome: TableOutcome, claims: Sequence[Claim], scene: TableData) -> None:
    """Adds the causes, and judges the numbers under the method of whoever made the mistake."""
    verdicts = {claim: outcome.verdicts[claim] for claim in claims}
    failing = wrong(verdicts)
    tested = [claim for claim in claims if verdicts[claim].verdict != "unchecked"]
    if not all(map(_is_count, failing)):  # A wrong formula leaves the counts beside it right.
        tested = [claim for claim in tested if not _is_count(claim)]
        failing = [claim for claim in failing if not _is_count(claim)]
    if not failing:
        return
    causes = list(_unstated(tested, failing, scene, outcome))
    alike = {claim.quantity for claim in failing}
    is_widespread = len(failing) > _FEW * sum(claim.quantity in alike for claim in tested)
    measures = {claim.measure for claim in failing}
    of_their_kind = [claim for claim in tested if claim.measure in measures]
    for cause, sample in mistaken(scene.sample) if is_widespread else ():
        # A wrong formula may have been used for one kind of number alone.
        spoilt = tested if sample.table is not scene.sample.table else of_their_kind
        with trying_a_mistake():
            search = _reproducing(spoilt, failing, TableData(scene.claims, sample), outcome)
            if search and _suits_the_others(search, tested, scene, outcome):
                if not causes and search.answers != outcome.answers:
                    _judge_under(search, outcome, claims, scene)
                told = "; ".join(search.told())
                causes.append(f"{cause} ({told})" if told else cause)
    if causes:
        found = "; or if ".join(dict.fromkeys(causes))
        outcome.diagnosis = "; and ".join(
            filter(None, [outcome.diagnosis, f"it is reproduced if {found}"])
        )


def _is_count(claim: Claim) -> bool:
    return claim.measure.scale == "count"


def _unstated(
    tested: list[Claim], failing: list[Claim], scene: TableData, outcome: TableOutcome
) -> Iterator[str]:
    """Another method than the document states."""
    expect = expecting(scene)
    glance = Search(spread(failing, _GLANCE), expect, outcome.answers, with_faults=True)
    if glance.faults() and not wrong(glance.verdicts):
        search = Search(tested, expect, outcome.answers, with_faults=True)
        if search.faults() and not wrong(search.verdicts):
            yield " and ".join(dict.fromkeys(search.faults()))


def _reproducing(
    tested: list[Claim], failing: list[Claim], scene: TableData, outcome: TableOutcome
) -> Search | None:
    expect = expecting(scene)
    estimates = spread([claim for claim in failing if claim.part not in LIMITS] or failing, _GLANCE)
    if _leaves_alone(estimates, expect, outcome) or _spoils_the_rest(tested, expect, outcome):
        return None
    for claim in estimates:
        if not Search([claim], expect, outcome.answers).verdicts[claim].agrees:
            return None
    search = Search(tested, expect, outcome.answers)
    return search if all(verdict.agrees for verdict in search.verdicts.values()) else None


def _suits_the_others(
    search: Search, tested: list[Claim], scene: TableData, outcome: TableOutcome
) -> bool:
    """A table has one method, so that of a mistake must leave the other numbers right."""
    if search.answers == outcome.answers:
        return True
    expect, own = expecting(scene), search.verdicts
    right = (claim for claim in tested if claim not in own and outcome.verdicts[claim].agrees)
    return not any(_under(search.answers, claim, expect).is_wrong for claim in right)


def _leaves_alone(failing: Sequence[Claim], expect: Expect, outcome: TableOutcome) -> bool:
    """Most mistakes have no bearing on the wrong numbers, so no method need be sought for them."""
    for claim in failing:
        right, other = outcome.verdicts[claim].exact, _under(outcome.answers, claim, expect).exact
        if right is None or other is None or not math.isclose(right, other):
            return False
    return True


def _spoils_the_rest(tested: list[Claim], expect: Expect, outcome: TableOutcome) -> bool:
    """Where most estimates are right, that is no chance, and a cause must leave them so."""
    estimates = [claim for claim in tested if claim.part not in LIMITS]
    right = [claim for claim in estimates if outcome.verdicts[claim].agrees]
    return 2 * len(right) > len(estimates) + 2 and any(
        _under(outcome.answers, claim, expect).is_wrong for claim in spread(right, _GLANCE)
    )


def _judge_under(
    search: Search, outcome: TableOutcome, claims: Sequence[Claim], scene: TableData
) -> None:
    expect = expecting(scene)
    outcome.answers = search.answers
    outcome.notes = [note for note in outcome.notes if not note.startswith("judged under")]
    outcome.verdicts |= {claim: _under(search.answers, claim, expect) for claim in claims}


def _under(answers: Answers, claim: Claim, expect: Expect) -> CellVerdict:
    method = Method(answers)
    return judge(claim, expect(claim, method), method)
