"""Tables that a program prints in pieces: too wide for its page, or one for each group."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from kmcheck.model.claims import Claim
from kmcheck.model.quantities import TEST
from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.passage import Passage
from kmcheck.reading.printed.result_cells import is_result
from kmcheck.reading.printed.tables.setting import Setting
from kmcheck.reading.printed.tables.table import with_curve

Table = tuple[Grid, Setting]


def with_halves_joined(tables: Iterable[Table]) -> list[Table]:
    """A table that wraps repeats its first column, or goes on without one."""
    joined: list[Table] = []
    for grid, setting in tables:
        if joined and (whole := _side_by_side(joined[-1], (grid, setting))):
            first = joined[-1][1]
            first.notes += setting.notes
            first.results += setting.results
            joined[-1] = whole, first
        else:
            joined.append((grid, setting))
    return joined


def _side_by_side(left: Table, right: Table) -> Grid | None:
    (first, before), (second, setting) = left, right
    if setting.titles or setting.group != before.group or setting.stated != before.stated:
        return None
    if not first.place.line or setting.stated.model or before.results:
        return None
    ours, theirs = ([row for row in grid.rows if row] for grid in (first, second))
    if len(ours) != len(theirs) or {one.text for one in ours[0]} & {one.text for one in theirs[0]}:
        return None
    is_keyed = theirs[0][0].column > 0
    if is_keyed and [row[0].text for row in ours[1:]] != [row[0].text for row in theirs[1:]]:
        return None
    if not is_keyed and not (
        setting.stated.printout and all(is_result(row[0].text) for row in theirs[1:])
    ):
        return None
    shift = first.width - is_keyed
    cells = []
    for own, more in zip(ours, theirs, strict=True):
        moved = (one for one in more if one.column >= is_keyed)
        cells += [*own, *(replace(one, row=own[0].row, column=one.column + shift) for one in moved)]
    return replace(first, cells=tuple(cells))


def with_pieces_joined(read: Sequence[tuple[Passage, Setting]]) -> list[Passage]:
    """Each table with the later ones that hold its other groups, pages or parts."""
    runs: list[list[tuple[Passage, Setting]]] = []
    latest: dict[object, list[tuple[Passage, Setting]]] = {}
    for passage, setting in read:
        kind = _kind(passage, setting)
        run = latest.get(kind)
        if run is None or not _carries_on(run, passage, setting):
            run = latest[kind] = []
            runs.append(run)
        run.append((passage, setting))
    return [_with_terms_apart(_stacked([passage for passage, _ in run])) for run in runs]


def _kind(passage: Passage, setting: Setting) -> object:
    claims = passage.claims
    if setting.stated.model:
        return id(setting.stated)
    if any(claim.key.end for claim in claims):
        return setting.stated, "intervals"
    measures = {claim.measure for claim in claims}
    return setting.stated, frozenset(measures), any(claim.key.row is not None for claim in claims)


def _carries_on(run: list[tuple[Passage, Setting]], passage: Passage, setting: Setting) -> bool:
    last, before = run[-1]
    if setting.stated.model:
        return True
    if setting.group != before.group:
        return setting.group is not None and all(setting.group != one.group for _, one in run)
    ours, theirs = _timed(last.claims), _timed(passage.claims)
    if (
        not ours
        or not theirs
        or [one.text for one in setting.titles] not in ([], [one.text for one in before.titles])
    ):
        return False
    if theirs[0].key.end:
        return not {one.measure for one in ours} & {one.measure for one in theirs} or _is_later(
            theirs[0], ours[-1]
        )
    return theirs[0].key.row is not None and (
        _is_later(theirs[0], ours[-1])
        or (
            theirs[0].curve != ours[-1].curve and theirs[0].curve not in {one.curve for one in ours}
        )
    )


def _timed(claims: Sequence[Claim]) -> list[Claim]:
    return [claim for claim in claims if claim.key.time]


def _is_later(claim: Claim, other: Claim) -> bool:
    now, then = (one.key.time.value if one.key.time else 0 for one in (claim, other))
    return now > then or (now == then > 0 and claim.censored is not None)


def _stacked(passages: list[Passage]) -> Passage:
    first = passages[0]
    if len(passages) == 1 or not isinstance(first.source, Grid):
        return first
    return Passage(
        first.title,
        replace(first.source, cells=tuple(_cells(passages))),
        tuple(claim for one in passages for claim in one.claims),
        tuple(label for passage in passages for label in passage.labels),
        tuple(reason for passage in passages for reason in passage.reasons),
        tuple(dict.fromkeys(note for one in passages for note in one.notes)),
    )


def _with_terms_apart(passage: Passage) -> Passage:
    """Where a model gives one name different values, as for each transition, a row stands alone."""
    claims = [_apart(one, whole_rows=True) if _tests_a_term(one) else one for one in passage.claims]
    for whole_rows in (True, False):
        if not _has_rivals(one for one in claims if one.stated.model and one.key.time is None):
            break
        claims = [_apart(one, whole_rows=whole_rows) for one in claims]
    return replace(passage, claims=tuple(claims))


def _tests_a_term(claim: Claim) -> bool:
    return claim.stated.model and claim.measure is TEST and claim.stated.test is None


def _has_rivals(claims: Iterable[Claim]) -> bool:
    spans: dict[object, tuple[float, float]] = {}
    for claim in (one for one in claims if one.printed.value is not None and not one.label):
        low, high = claim.printed.span
        first = spans.setdefault((claim.about, claim.quantity, claim.stated.test), (low, high))
        if high < first[0] or first[1] < low:
            return True
    return False


def _apart(claim: Claim, *, whole_rows: bool) -> Claim:
    place = replace(claim.place, column=None, span=None) if whole_rows else claim.place
    return with_curve(claim, replace(claim.curve, unsure=place))


def _cells(passages: list[Passage]) -> Iterator[Cell]:
    shift = 0
    for grid in (one.source for one in passages if isinstance(one.source, Grid)):
        yield from (replace(cell, row=cell.row + shift) for cell in grid.cells)
        shift += grid.cells[-1].row + 1
