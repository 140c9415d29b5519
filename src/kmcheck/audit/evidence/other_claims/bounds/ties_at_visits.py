"""Estimate how many events may well fall at exactly one landmark, as when scans are due then.

Any number can fall there, so a table that needs more than this draws only a query.
"""

import math
from collections.abc import Sequence

from kmcheck.audit.evidence.other_claims.results import Span
from kmcheck.model.claims import DAYS
from kmcheck.model.reference import bounds, identities

_FEW_TIES = 3  # So many may always fall together.
_TIED_SHARE = 0.15  # Of those at risk, so many may fail at a landmark without visits to explain it.
_BUSY_VISIT = 3  # A visit may have so many times the average hazard of the visits up to it.
_MOST_VISITS = 24  # Up to a landmark.
_MOST_TIMES = 30  # That are looked at for a pattern of visits.
_ON_VISITS = 0.6  # The share of printed times that must fall on visits to show that there are any.
_USUAL_GAP = 3 * float(DAYS["months"])  # Between visits, where no printed time shows it.


def usual_ties(landmark: "bounds.Landmark", times: Sequence[Span], *, in_days: bool) -> float:
    """Return the most events that are usual at a landmark. `times` are the printed quantiles.

    The fewer visits there are up to the landmark, the more events may be found at the last.
    """
    if not (landmark.at_risk and landmark.time > 0):
        return math.inf
    visits = _visits_up_to(landmark.time, times[:_MOST_TIMES], in_days=in_days)
    # Without a printed rate, the hazard up to the landmark is taken to be 1.
    survival = min(max(landmark.survival.span.low, 0), 1) if landmark.survival else 1 / math.e
    share_at_last_visit = 1 - survival ** (_BUSY_VISIT / visits)
    return _FEW_TIES + landmark.at_risk.span.high * max(share_at_last_visit, _TIED_SHARE)


def _visits_up_to(landmark: float, times: Sequence[Span], *, in_days: bool) -> float:
    """Medians and limits of 6, 9 and 12 months show 4 visits in a year, and 7.31 shows none."""
    if not times:
        return max(landmark / _USUAL_GAP, 1) if in_days else 1
    counts = range(1, _MOST_VISITS + 1)
    return next((count for count in counts if _fall_on_visits(times, landmark / count)), math.inf)


def _fall_on_visits(times: Sequence[Span], gap: float) -> bool:
    hits = sum(not identities.exceeds(low, high // gap * gap) for low, high in times)
    return hits >= _ON_VISITS * len(times)
