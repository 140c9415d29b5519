"""Recompute the tables of one document, and set aside what is plainly about other data."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from kmcheck.audit.evidence.data.causes.diagnosis import diagnosed
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.data.values.by_measure import expecting
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.judge import CellVerdict, TableOutcome, untestable
from kmcheck.audit.search import Search, is_mostly_wrong
from kmcheck.model.claims import Claim, Contrast
from kmcheck.model.quantities import SUBJECTS

Subject = tuple[str | None, str | None]  # An endpoint and a population.
_MOSTLY_WRONG = (
    "most of its numbers disagree, so it may be about other rows or columns of the data than were "
    "chosen, or have been misread"
)


@dataclass
class _Part:
    """Claims that one method explains. With a `doubt`, they count only if most of them agree."""

    subject: Subject
    doubt: str | None
    claims: list[Claim]
    search: Search


def from_data(scenes: Sequence[TableData]) -> list[TableOutcome]:
    """An outcome for each table of a document."""
    parts = [_parts(scene) for scene in scenes]
    others = _other_subjects([part for found in parts for part in found], scenes)
    return [_outcome(scene, found, others) for scene, found in zip(scenes, parts, strict=True)]


def _parts(scene: TableData) -> list[_Part]:
    members: dict[tuple[Subject, str | None, Hashable], list[Claim]] = defaultdict(list)
    for claim in scene.claims:
        subject = claim.curve.endpoint, claim.curve.population
        members[subject, *_doubt(claim, scene)].append(claim)
    expect = expecting(scene)
    return [
        _Part(subject, doubt, claims, Search(claims, expect))
        for (subject, doubt, _), claims in members.items()
    ]


def _doubt(claim: Claim, scene: TableData) -> tuple[str | None, Hashable]:
    """Why the data may not be meant, and what tells apart the numbers that share this doubt."""
    stated = claim.stated
    if stated.bare_interval and claim.part in LIMITS:
        return "nothing says that these are confidence limits", (claim.about, claim.key)
    if claim.curve.unsure:
        return "it is not certain which curve it describes", claim.curve
    column = (scene.sample.facts.stratum_column or "").casefold()
    if isinstance(claim.about, Contrast) and not all(
        name.casefold() in column for name in stated.strata
    ):
        return f"its strata, {', '.join(stated.strata)}, are not those of --stratum", None
    return None, None


def _other_subjects(parts: list[_Part], scenes: Sequence[TableData]) -> dict[Subject, str]:
    """The endpoints and subgroups that the data do not hold, since they hold another."""
    verdicts: dict[Subject, list[CellVerdict]] = defaultdict(list)
    for part in parts:
        if not part.doubt:
            found = part.search.verdicts.items()
            verdicts[part.subject] += [one for claim, one in found if claim.measure is not SUBJECTS]
    selected = {value.casefold() for scene in scenes[:1] for value in scene.sample.facts.selected}
    named = [one for one in verdicts if (one[0] or "").casefold() in selected and not one[1]]
    held = named + [
        subject
        for subject, found in verdicts.items()
        if any(one.agrees for one in found) and not is_mostly_wrong(found)
    ]
    others = {}
    for subject in {part.subject for part in parts}.difference(held):
        endpoint, population = subject
        if endpoint and any(other not in (None, endpoint) for other, _ in held):
            others[subject] = f"the data are of another endpoint than {endpoint}"
        elif population and any(other != population for _, other in held):
            others[subject] = f"the data are not those of {population}; select them with --where"
    return others


def _outcome(scene: TableData, parts: list[_Part], others: dict[Subject, str]) -> TableOutcome:
    outcome = TableOutcome("data")
    if scene.sample.has_intervals:
        outcome.notes.append("the data are interval-censored, so the curve is Turnbull's")
    for part in parts:
        verdicts = list(part.search.verdicts.values())
        agreeing, failing = (sum(map(test, verdicts)) for test in (_agrees, _is_wrong))
        reason = others.get(part.subject) or (part.doubt if failing >= agreeing else None)
        if reason and failing:
            outcome.verdicts |= dict.fromkeys(part.claims, untestable(reason))
            continue
        part.search.outcome(outcome)
        if failing:
            diagnosed(outcome, part.claims, scene)
        if failing > max(agreeing, 3) and not outcome.diagnosis:
            outcome.notes.append(_MOSTLY_WRONG)
    return outcome


def _agrees(verdict: CellVerdict) -> bool:
    return verdict.agrees


def _is_wrong(verdict: CellVerdict) -> bool:
    return verdict.is_wrong
