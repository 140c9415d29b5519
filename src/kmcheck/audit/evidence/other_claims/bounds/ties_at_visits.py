"""How many events may well fall at exactly one landmark. Any number can, so more is a query."""

import math
from collections.abc import Sequence

from kmcheck.audit.evidence.other_claims.results import Span
from kmcheck.model.claims import DAYS
from kmcheck.model.reference import bounds, identities

FEW_TIES = 3
TIED_SHARE = 0.15  # Of those at risk, so many may fail at a landmark without visits to explain it.
BUSY_VISIT = 3  # A visit may have so many times the average hazard of the visits up to it.
MOST_VISITS = 24  # Up to a landmark.
ON_VISITS = 0.6  # The share of printed times that must fall on visits to show that there are any.
USUAL_GAP = 3 * float(DAYS["months"])  # Between visits, where no printed time shows it.


def usual_ties(landmark: "bounds.Landmark", times: Sequence[Span], *, in_days: bool) -> float:
    """Where events are found at visits, the printed `times` of quantiles fall on those too.

    The fewer visits there are up to the landmark, the more events may be found at the last.
    """
    if not (landmark.at_risk and landmark.time > 0):
        return math.inf
    if times:
        counts = range(1, MOST_VISITS + 1)
        visits = next((one for one in counts if _fall_on(times, landmark.time / one)), math.inf)
    else:
        visits = max(landmark.time / USUAL_GAP, 1) if in_days else 1
    # Without a printed rate, the hazard up to the landmark is taken to be 1.
    survival = min(max(landmark.survival.span.low, 0), 1) if landmark.survival else 1 / math.e
    share = 1 - survival ** (BUSY_VISIT / visits)
    return FEW_TIES + landmark.at_risk.span.high * max(share, TIED_SHARE)


def _fall_on(times: Sequence[Span], step: float) -> bool:
    hits = sum(not identities.exceeds(low, high // step * step) for low, high in times)
    return hits >= ON_VISITS * len(times)
