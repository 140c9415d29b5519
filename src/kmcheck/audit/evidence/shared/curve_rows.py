"""Group the claims of a curve or a life table into its rows, one for each time."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

from kmcheck.model.claims import Claim, Curve, Time
from kmcheck.model.quantities import Measure, Part


@dataclass(eq=False)
class CurveRow:
    """All that is said of one curve at one time. `first` speaks for the row."""

    first: Claim
    time: Time
    after_gap: bool
    claims: dict[tuple[Measure, Part], Claim] = field(default_factory=dict)

    def claim(self, measure: Measure, part: Part = "estimate") -> Claim | None:
        return self.claims.get((measure, part))

    def value(self, measure: Measure, part: Part = "estimate") -> Fraction | None:
        claim = self.claims.get((measure, part))
        return claim.printed.value if claim else None

    @property
    def is_censored(self) -> bool:
        """Whether it is the row of one subject, marked as censored."""
        return bool(self.first.censored)


def rows_by_curve(claims: Iterable[Claim]) -> dict[Curve, list[CurveRow]]:
    """Return the rows of each curve in the order of time, or as printed if it is a listing."""
    curves: dict[Curve, dict[object, CurveRow]] = {}
    about, rows = None, dict[object, CurveRow]()  # Those of the last claim, to save hashing.
    for claim in claims:
        key = claim.key
        if key.time is None or not isinstance(claim.about, Curve):
            continue
        if claim.about is not about:
            about, rows = claim.about, curves.setdefault(claim.about, {})
        name = (key.time, key.given) if key.row is None else key.row
        if name not in rows:
            rows[name] = CurveRow(claim, key.time, key.after_gap)
        rows[name].claims.setdefault((claim.measure, claim.part), claim)
    return {curve: _in_order(list(rows.values())) for curve, rows in curves.items()}


def _in_order(rows: list[CurveRow]) -> list[CurveRow]:
    """A listing keeps its order, in which a wrong time shows, unless all of it runs backwards."""
    times = [row.time.value for row in rows]
    if any(row.first.key.row is None for row in rows) or times == sorted(times, reverse=True):
        return sorted(rows, key=lambda row: row.time.value)
    return rows


def measures_of(rows: Iterable[CurveRow]) -> set[Measure]:
    return {measure for row in rows for measure, _ in row.claims}
