"""Whether a table holds counts that it can be recomputed from, and what comes of that."""

from collections.abc import Sequence
from functools import cache

from kmcheck.audit.evidence.data.recomputing import from_data
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.other_claims import hold_against_each_other
from kmcheck.audit.evidence.own_counts.blaming import from_own_counts
from kmcheck.audit.evidence.own_counts.events_or_landmarks import RowsMeant
from kmcheck.audit.evidence.own_counts.full_listing import RiskSets, has_risk_sets
from kmcheck.audit.evidence.own_counts.life_table import Periods, has_periods
from kmcheck.audit.evidence.own_counts.listed_subjects import as_sample, lists_every_subject
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, rows_by_curve
from kmcheck.audit.judge import TableOutcome, queried, untestable
from kmcheck.audit.preparing import with_rows
from kmcheck.model.claims import Claim, Contrast

FULL = "full Kaplan–Meier table"
LANDMARKS = "Kaplan–Meier table at landmarks"
NOT_KAPLAN_MEIER = "not a Kaplan–Meier table"
_LIKE_A_PREDICTION = (
    "it may be no Kaplan–Meier table but a model's prediction, such as Cox's: its limits suit its "
    "errors, yet its survival does not follow from its counts. R's Call: line would tell"
)


def from_counts(claims: Sequence[Claim]) -> TableOutcome:
    """Without verdicts, if the table has no such counts."""
    if any(claim.stated.prediction for claim in claims):
        return not_kaplan_meier(claims)
    curves = list(rows_by_curve(claims).values())
    if periods := [rows for rows in curves if has_periods(rows)]:
        return from_own_counts(periods, Periods)
    curves = [rows for rows in curves if has_risk_sets(rows)]
    if not curves:
        return TableOutcome("nothing")
    if curves[0][0].first.stated.rows == "landmarks":
        return TableOutcome("nothing", kind=LANDMARKS)
    outcome = from_own_counts(curves, RiskSets)
    outcome.kind = FULL
    return (
        outcome if curves[0][0].first.stated.rows else _full_or_landmarks(claims, curves, outcome)
    )


def not_kaplan_meier(claims: Sequence[Claim]) -> TableOutcome:
    note = "it is a prediction from a fitted model, such as Cox's, which kmcheck cannot judge"
    verdicts = dict.fromkeys(claims, untestable("it is a model's prediction"))
    return TableOutcome("nothing", verdicts, NOT_KAPLAN_MEIER, notes=[note])


def _full_or_landmarks(
    claims: Sequence[Claim], curves: list[list[CurveRow]], full: TableOutcome
) -> TableOutcome:
    meant, stated = RowsMeant(curves, full.verdicts), curves[0][0].first.stated

    @cache
    def contradicted() -> list[Claim]:
        given = with_rows(claims, "landmarks")
        own = dict(zip(given, claims, strict=True))
        return [own[one.claims[0]] for one in hold_against_each_other([given]).contradictions]

    landmarks = TableOutcome("nothing", kind=LANDMARKS)
    if meant.is_widely_wrong and contradicted():
        if stated.model:
            return not_kaplan_meier(claims)
        if stated.program == "R" and not stated.printout and _limits_follow(full):
            full.diagnosis = landmarks.diagnosis = _LIKE_A_PREDICTION
    if meant.is_full(contradicted):
        return full
    landmarks.notes.append(
        "the rows were taken for landmarks; if they are all the event times, add --rows events"
    )
    if meant.is_in_doubt and not contradicted():
        doubt = (
            "it is wrong if the rows are all the event times, but possible if they are landmarks"
        )
        landmarks.verdicts[meant.errors[0]] = queried(doubt)
    return landmarks


def _limits_follow(outcome: TableOutcome) -> bool:
    """Whether each interval suits the survival and error printed beside it."""
    limits = [one for claim, one in outcome.verdicts.items() if claim.part in LIMITS]
    return bool(limits) and all(not one.is_wrong or one.follows_from for one in limits)


def from_listed_subjects(tables: Sequence[Sequence[Claim]], outcomes: list[TableOutcome]) -> None:
    """Recomputes the summaries that follow SAS's listing of every subject."""
    listed: dict[str | None, list[CurveRow]] = {}
    summarised: set[object] = set()
    for position, claims in enumerate(tables):
        if not claims or claims[0].stated.program != "SAS":
            continue
        if outcomes[position].kind == FULL:
            curves = {curve.arm: rows for curve, rows in rows_by_curve(claims).items()}
            if curves.keys() & listed.keys():  # Another run has begun.
                listed, summarised = {}, set()
            if not any(verdict.is_wrong for verdict in outcomes[position].verdicts.values()):
                listed |= {arm: rows for arm, rows in curves.items() if lists_every_subject(rows)}
        elif listed and not outcomes[position].verdicts:
            subjects = {(claim.quantity, claim.about, claim.key) for claim in claims}
            if subjects <= summarised:  # The summary of a run whose listing is not shown.
                listed = {}
            elif outcome := _from_subjects(claims, list(listed.values())):
                outcomes[position] = outcome
            summarised |= subjects


def _from_subjects(claims: Sequence[Claim], curves: list[list[CurveRow]]) -> TableOutcome | None:
    sample = as_sample(curves)
    scene = TableData(claims, sample)
    if len(scene.group_of) < len(scene.labels) and sample.groups:
        return None
    # A test of more strata than are listed, or a table that does not show how many it has.
    degrees = {claim.printed.value for claim in claims if claim.part == "df"}
    if any(isinstance(claim.about, Contrast) for claim in claims) and degrees != {
        len(sample.groups) - 1
    }:
        return None
    [outcome] = from_data([scene])
    outcome.basis = "risk sets"
    return outcome
