"""Hold the claims of a table to what its printout states outside the table."""

from dataclasses import replace

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Time
from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.document import Grid, Paragraph
from kmcheck.reading.printed.passage import Passage, Unread
from kmcheck.reading.printed.tables.table import with_curve
from kmcheck.reading.shared.numerals import read_numeral

_RESTRICTED_MEANS = (q.RESTRICTED_MEAN, q.RESTRICTED_MEAN_DIFFERENCE, q.RESTRICTED_MEAN_RATIO)


def with_statements_applied(passage: Passage, notes: list[Paragraph]) -> Passage:
    """Return a table with its stated horizon, rows and direction, less its doubtful claims."""
    horizon = next(filter(None, (dialects.horizon_below(note.text) for note in notes)), None)
    is_failure = _is_lifelines_failure(passage)
    claims = tuple(_as_stated(claim, horizon, is_failure=is_failure) for claim in passage.claims)
    return _without_doubtful_claims(replace(passage, claims=claims))


def _as_stated(claim: Claim, horizon_below: str | None, *, is_failure: bool) -> Claim:
    stated, horizon = claim.stated, horizon_below or claim.stated.horizon
    tau = read_numeral(horizon) if horizon else None
    if tau and claim.measure in _RESTRICTED_MEANS and claim.key.time is None:
        claim = replace(claim, key=replace(claim.key, time=Time(tau.printed())))
    if (stated.of_failure or is_failure) and claim.measure is q.SURVIVAL:
        claim = replace(claim, quantity=replace(claim.quantity, measure=q.FAILURE))
    if stated.subset:
        population = ", ".join(filter(None, (stated.subset, claim.curve.population)))
        claim = with_curve(claim, replace(claim.curve, population=population))
    if stated.horizon or stated.subset or stated.of_failure:  # The claim itself now says so.
        claim = replace(claim, stated=replace(stated, horizon=None, subset=None, of_failure=False))
    return claim


def _is_lifelines_failure(passage: Passage) -> bool:
    """Whether it is lifelines' 1 − S, which is headed "KM_estimate" too, but starts at 0."""
    first = next((claim for claim in passage.claims if claim.measure is q.SURVIVAL), None)
    if first is None or not isinstance(passage.source, Grid):
        return False
    starts_at_zero = first.key.time and first.key.time.value == 0 == first.printed.value
    return bool(starts_at_zero) and any(
        cell.text.startswith("KM_estimate") for cell in passage.source.cells
    )


def _without_doubtful_claims(passage: Passage) -> Passage:
    """Leave every number not read whose column is only a guess, so that it accuses nobody."""
    cells = passage.source.cells if isinstance(passage.source, Grid) else ()
    doubts = {
        cell.place: Unread(cell.text, cell.place.at(0, len(cell.text)), cell.doubt)
        for cell in cells
        if cell.doubt
    }
    if not doubts:
        return passage
    return replace(
        passage,
        claims=tuple(c for c in passage.claims if replace(c.place, span=None) not in doubts),
        labels=tuple(place for place in passage.labels if replace(place, span=None) not in doubts),
        reasons=(*doubts.values(), *passage.reasons),
    )
