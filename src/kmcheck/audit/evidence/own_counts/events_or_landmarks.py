"""Tell a listing of every event time from a table of chosen times, which has the same header.

In the first, survival is the running product of 1 − events / at risk. In the second it is not,
since subjects are censored between the rows. So where the product fails, either a number is wrong
or the rows are landmarks: a slip misses the product once, and landmarks miss it row after row.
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

# So many landmarks hardly each fall on the only event time since the one before.
_ROWS_BEYOND_CHANCE = 4
# Nobody prints so many landmarks that all but a few follow the product.
_MORE_ROWS_THAN_LANDMARKS = 40
# Slips spoil no more than this share of the rows with events.
_SHARE_OF_SLIPS = Fraction(1, 4)
# Where more than this share of all rows miss, the table may be no Kaplan–Meier table at all.
_WIDESPREAD_SHARE = Fraction(1, 3)
# Where a smaller share of those at risk has the event, the two readings of a row print alike.
_TELLING_HAZARD = Fraction(1, 50)
# In units of the last digit. Landmarks drift off the product by less at a time.
_CLEAR_MISS = 1.4


class MissesOfProduct:
    """The numbers of a table that miss the running product, and what they say of its rows."""

    def __init__(self, curves: Sequence[list[CurveRow]], verdicts: CellVerdicts) -> None:
        self._curves, self._verdicts = curves, verdicts
        self._rows = [row for rows in curves for row in rows]
        self._row_of = {claim: row for row in self._rows for claim in row.claims.values()}
        self._with_events = [row for row in self._rows if _events(row)]
        # Limits say nothing of what the rows are, and neither does a number that carries an error.
        self.numbers = [
            claim
            for claim in wrong(verdicts)
            if not verdicts[claim].follows_from and claim.part not in LIMITS
        ]
        self._missing = {self._row_of[claim] for claim in self.numbers}
        self._telling_hits = sum(
            _events(row) >= _TELLING_HAZARD * _at_risk(row)
            for row in self._with_events
            if row not in self._missing
        )

    @property
    def are_widespread(self) -> bool:
        missing = len(self._missing)
        return missing > 1 and missing > _WIDESPREAD_SHARE * len(self._rows)

    def are_slips(self, impossible_at_landmarks: Callable[[], list[Claim]]) -> bool:
        """Whether the rows are all the event times, so that each miss is an error."""
        missing = len(self._missing)
        if not missing or self._times_are_those_of_events():
            return True
        are_few = missing <= _SHARE_OF_SLIPS * len(self._with_events)
        if are_few and len(self._with_events) >= _MORE_ROWS_THAN_LANDMARKS:
            return True
        if impossible := impossible_at_landmarks():  # Wrong either way: take the fewer errors.
            return are_few or missing <= len({self._row_of.get(claim) for claim in impossible})
        if (missing > 1 and not are_few) or self._has_more_events_than_at_risk():
            return False
        has_many_hits = self._telling_hits >= _ROWS_BEYOND_CHANCE * missing
        return has_many_hits or all(map(self._stands_out_as_a_slip, self.numbers))

    @property
    def leave_doubt(self) -> bool:
        """Whether a table that passes as landmarks has one miss, and a row that fits as events."""
        could_be_events = self._telling_hits > 0 and not self._has_more_events_than_at_risk()
        return len(self._missing) == 1 and could_be_events

    def _has_more_events_than_at_risk(self) -> bool:
        """A late landmark may have, since its events are all those since the row before."""
        return any(_events(row) > _at_risk(row) for row in self._rows)

    def _times_are_those_of_events(self) -> bool:
        """Whether there are many times such as 3, 5, 8, 14, 17, most with just one event."""
        rows = len(self._with_events)
        each_has_events = sum(bool(row.time.value) for row in self._rows) <= rows
        most_have_one = 2 * sum(_events(row) == 1 for row in self._with_events) > rows
        if not (rows > _ROWS_BEYOND_CHANCE and each_has_events and most_have_one):
            return False
        return not any(_has_round_times(curve) for curve in self._curves if len(curve) > 2)

    def _stands_out_as_a_slip(self, claim: Claim) -> bool:
        """Whether a number is clearly off, while others that landmarks would move too are right."""
        printed, exact, row = claim.printed, self._verdicts[claim].exact, self._row_of[claim]
        if any(verdict.follows_from is claim for verdict in self._verdicts.values()):
            return False  # The miss goes on down the rows, as that of landmarks does.
        if exact is None or printed.value is None:
            return claim.measure.scale != "count"
        excess = float(printed.value) - float(exact)
        if abs(excess) < _CLEAR_MISS * printed.unit and self._telling_hits < 2:
            return False
        right = [
            other
            for other, verdict in self._verdicts.items()
            if verdict.agrees and verdict.exact != 0
        ]
        column = [c for c in right if (c.quantity, c.about) == (claim.quantity, claim.about)]
        if any(self._row_of[other].time.value > row.time.value for other in column):
            return True  # Its column is back on the product further down.
        if claim.part == "se":  # Landmarks lower the error before they show in anything else.
            return excess > 0 or self._telling_hits > 0
        return sum(self._row_of[other] is row for other in right) >= 2


def _events(row: CurveRow) -> Fraction:
    return row.value(EVENTS_IN_ROW) or Fraction(0)


def _at_risk(row: CurveRow) -> Fraction:
    return row.value(AT_RISK) or Fraction(0)


def _has_round_times(rows: list[CurveRow]) -> bool:
    """Whether the times are evenly spaced, as 30, 61, 91 are, or multiples, as 6, 12, 36 are."""
    unit = max(row.time.printed.unit for row in rows) or Fraction(1)
    times = [round(row.time.value / unit) for row in rows]
    gaps = [later - earlier for earlier, later in pairwise(times)]
    return max(gaps) - min(gaps) <= 1 or gcd(*times) > 2
