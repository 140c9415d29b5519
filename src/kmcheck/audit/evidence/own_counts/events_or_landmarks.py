"""Are a table's rows its event times, or landmarks? Both print the same header.

The row-by-row product is right for the one and wrong for the other. So a product that fails must
be told from a wrong cell: landmarks miss it row after row, and a slip misses it once.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise
from math import gcd

from kmcheck.audit.evidence.shared.curve_estimates import LIMITS
from kmcheck.audit.evidence.shared.curve_rows import CurveRow
from kmcheck.audit.judge import CellVerdicts, wrong
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import AT_RISK, EVENTS_IN_ROW

FEWEST_ROWS = 4  # So many landmarks hardly each fall on the only event time since the last.
MANY_ROWS = 40  # Nobody prints so many landmarks that all but a few follow the product.
TELLING_HAZARD = Fraction(1, 50)  # Below this the two readings of a row print nearly alike.
CLEAR_UNITS = 1.4  # A landmark table that drifts off the product does so a little at a time.


class RowsMeant:
    """`verdicts` are those of the product."""

    def __init__(self, curves: Sequence[list[CurveRow]], verdicts: CellVerdicts) -> None:
        self._curves, self._findings = curves, verdicts
        self._rows = [row for rows in curves for row in rows]
        self._row_of = {claim: row for row in self._rows for claim in row.claims.values()}
        self._stepping = [row for row in self._rows if row.value(EVENTS_IN_ROW)]
        # Limits say nothing of what the rows are. Rival counts are one error between them.
        self.errors = [
            claim
            for claim in wrong(verdicts)
            if not verdicts[claim].follows_from and claim.part not in LIMITS
        ]
        self.bad = {self._row_of[claim] for claim in self.errors}

    @property
    def is_widely_wrong(self) -> bool:
        return len(self.bad) > max(1, len(self._rows) // 3)

    def is_full(self, contradicted_as_landmarks: Callable[[], list[Claim]]) -> bool:
        bad, stepping = self.bad, self._stepping
        if not bad or self._has_event_times():
            return True
        if len(stepping) >= MANY_ROWS and 4 * len(bad) <= len(stepping):
            return True
        if objections := contradicted_as_landmarks():
            objected = {self._row_of.get(claim) for claim in objections}
            return len(bad) <= len(objected) or 4 * len(bad) <= len(stepping)
        if len(bad) > max(1, len(stepping) // 4) or self._has_more_events_than_at_risk():
            return False
        telling = sum(_is_telling(row) for row in stepping if row not in bad)
        return telling >= FEWEST_ROWS * len(bad) or all(
            self._is_slip(claim, telling) for claim in self.errors
        )

    @property
    def is_in_doubt(self) -> bool:
        """Whether a table that passes as landmarks has a row that looks like an event time."""
        telling = any(_is_telling(row) for row in self._stepping if row not in self.bad)
        return len(self.bad) == 1 and telling and not self._has_more_events_than_at_risk()

    def _has_more_events_than_at_risk(self) -> bool:
        """As happens at a late landmark, whose events are those since the one before."""
        return any(
            (row.value(EVENTS_IN_ROW) or 0) > (row.value(AT_RISK) or 0) for row in self._rows
        )

    def _has_event_times(self) -> bool:
        """Many rows at uneven times, each with events and most with one, are no landmarks."""
        stepping = self._stepping
        single = sum(row.value(EVENTS_IN_ROW) == 1 for row in stepping)
        idle = sum(bool(row.time.value) for row in self._rows) - len(stepping)
        if len(stepping) <= FEWEST_ROWS or idle > 0 or 2 * single <= len(stepping):
            return False
        return not any(_is_grid(rows) for rows in self._curves if len(rows) > 2)

    def _is_slip(self, claim: Claim, telling: int) -> bool:
        """Whether a number is clearly off, while others that landmarks would move too are not."""
        verdicts, printed, row = self._findings, claim.printed, self._row_of[claim]
        exact = verdicts[claim].exact
        if any(one.follows_from is claim for one in verdicts.values()):
            return False
        if exact is None or printed.value is None:
            return claim.measure.scale != "count"
        excess = float(printed.value) - float(exact)
        if abs(excess) < CLEAR_UNITS * printed.unit and telling < 2:
            return False
        fine = [one for one, found in verdicts.items() if found.agrees and found.exact != 0]
        if any(
            (one.quantity, one.about) == (claim.quantity, claim.about)
            and self._row_of[one].time.value > row.time.value
            for one in fine
        ):
            return True
        if claim.part == "se":  # Landmarks lower the error before they show in anything else.
            return excess > 0 or telling > 0
        return sum(self._row_of[one] is row for one in fine) >= 2


def _is_telling(row: CurveRow) -> bool:
    return (row.value(EVENTS_IN_ROW) or 0) >= TELLING_HAZARD * (row.value(AT_RISK) or 0)


def _is_grid(rows: list[CurveRow]) -> bool:
    unit = max(row.time.printed.unit for row in rows) or Fraction(1)
    steps = [round(row.time.value / unit) for row in rows]
    gaps = [later - earlier for earlier, later in pairwise(steps)]
    return max(gaps) - min(gaps) <= 1 or gcd(*steps) > 2
