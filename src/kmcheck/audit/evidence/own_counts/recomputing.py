"""Decide whether a table holds counts that it can be recomputed from, and recompute it."""

from collections.abc import Sequence
from functools import cache

from kmcheck.audit.evidence.other_claims import hold_against_each_other
from kmcheck.audit.evidence.own_counts.blaming import judged_by_counts
from kmcheck.audit.evidence.own_counts.events_or_landmarks import MissesOfProduct
from kmcheck.audit.evidence.own_counts.full_listing import FullListing, has_risk_sets
from kmcheck.audit.evidence.own_counts.life_table import PrintedLifeTable, is_life_table
from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.evidence.shared.curve_rows import CurveRow, rows_by_curve
from kmcheck.audit.judge import TableOutcome, queried, untestable
from kmcheck.audit.preparing import with_rows
from kmcheck.model.claims import Claim
from kmcheck.model.programs import program_named

# The kinds of table, as the record names them.
FULL = "full Kaplan–Meier table"
LANDMARKS = "Kaplan–Meier table at landmarks"
NOT_KAPLAN_MEIER = "not a Kaplan–Meier table"

_LIKE_A_PREDICTION = (
    "it may be no Kaplan–Meier table but a model's prediction, such as Cox's: its limits suit its "
    "errors, yet its survival does not follow from its counts. R's Call: line would tell"
)
_TAKEN_FOR_LANDMARKS = (
    "the rows were taken for landmarks; if they are all the event times, add --rows events"
)
_WRONG_UNLESS_LANDMARKS = (
    "it is wrong if the rows are all the event times, but possible if they are landmarks"
)


def from_counts(claims: Sequence[Claim]) -> TableOutcome:
    """Recompute a table from its own counts. If it has none, the outcome has no verdicts."""
    if any(claim.stated.prediction for claim in claims):
        return not_kaplan_meier(claims)
    curves = list(rows_by_curve(claims).values())
    if life_tables := list(filter(is_life_table, curves)):
        return judged_by_counts(life_tables, PrintedLifeTable)
    listings = list(filter(has_risk_sets, curves))
    if not listings:
        return TableOutcome("nothing")
    stated_rows = listings[0][0].first.stated.rows
    if stated_rows == "landmarks":
        return TableOutcome("nothing", kind=LANDMARKS)
    as_full = judged_by_counts(listings, FullListing)
    as_full.kind = FULL
    return as_full if stated_rows == "events" else _full_or_landmarks(claims, listings, as_full)


def not_kaplan_meier(claims: Sequence[Claim]) -> TableOutcome:
    """Return the outcome of a model's prediction, which is printed as a curve is."""
    note = "it is a prediction from a fitted model, such as Cox's, which kmcheck cannot judge"
    verdicts = dict.fromkeys(claims, untestable("it is a model's prediction"))
    return TableOutcome("nothing", verdicts, NOT_KAPLAN_MEIER, notes=[note])


def _full_or_landmarks(
    claims: Sequence[Claim], listings: list[list[CurveRow]], as_full: TableOutcome
) -> TableOutcome:
    """Let the numbers say what the rows are, given how the table fares as a full listing."""
    misses, stated = MissesOfProduct(listings, as_full.verdicts), listings[0][0].first.stated
    as_landmarks = TableOutcome("nothing", kind=LANDMARKS)
    impossible_at_landmarks = cache(lambda: _impossible_at_landmarks(claims))
    if misses.are_widespread and impossible_at_landmarks():  # It is neither.
        if stated.model:
            return not_kaplan_meier(claims)
        may_be_one = program_named(stated.program).printouts.prints_predictions_as_curves
        if may_be_one and not stated.printout and _limits_suit_their_errors(as_full):
            as_full.diagnosis = as_landmarks.diagnosis = _LIKE_A_PREDICTION
    if misses.are_slips(impossible_at_landmarks):
        return as_full
    as_landmarks.notes.append(_TAKEN_FOR_LANDMARKS)
    if misses.leave_doubt and not impossible_at_landmarks():
        as_landmarks.verdicts[misses.numbers[0]] = queried(_WRONG_UNLESS_LANDMARKS)
    return as_landmarks


def _impossible_at_landmarks(claims: Sequence[Claim]) -> list[Claim]:
    """Return the likeliest slip of each contradiction that the table has even as landmarks."""
    as_landmarks = with_rows(claims, "landmarks")
    printed = dict(zip(as_landmarks, claims, strict=True))
    contradictions = hold_against_each_other([as_landmarks]).contradictions
    return [printed[contradiction.claims[0]] for contradiction in contradictions]


def _limits_suit_their_errors(outcome: TableOutcome) -> bool:
    limits = [verdict for claim, verdict in outcome.verdicts.items() if claim.part in LIMITS]
    return bool(limits) and all(not limit.is_wrong or limit.follows_from for limit in limits)
