"""One grid as a passage, in which each number is a claim, a label or unread."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Contrast, Curve
from kmcheck.model.place import Place
from kmcheck.reading.printed import dialects
from kmcheck.reading.printed.cells import DecimalMark, contents, decimal_mark
from kmcheck.reading.printed.document import Cell, Grid, Paragraph
from kmcheck.reading.printed.labels import Item, Label, read_label, terms_in
from kmcheck.reading.printed.passage import Passage, Unread
from kmcheck.reading.printed.tables.bands import Panel, bands
from kmcheck.reading.printed.tables.columns import columns_of
from kmcheck.reading.printed.tables.entries import entries_of
from kmcheck.reading.printed.tables.keys import find_keys, with_lineage
from kmcheck.reading.printed.tables.methods import Methods, bare, methods_of
from kmcheck.reading.printed.tables.outside import outside_claims
from kmcheck.reading.printed.tables.panel import PanelReader
from kmcheck.reading.printed.tables.relevance import has_own_shape, is_telling
from kmcheck.reading.printed.tables.rows import Line, lines_of
from kmcheck.reading.printed.tables.saying import Saying, own_saying
from kmcheck.reading.printed.tables.scales import marks_of, with_censored_ends, with_percentages
from kmcheck.reading.printed.tables.setting import Setting
from kmcheck.reading.printed.tables.sides import sides_of

_FROM_TITLE = ("at_risk", "survival", "failure", "incidence", "quantile", "restricted_mean")
_TOTALS = "it stands in a row of totals"
_TWICE = "a result that stands twice under the same headings was checked alone"


@dataclass
class _Part:
    claims: list[Claim]
    unread: list[Unread]
    is_telling: bool
    names_survival: bool  # Its own headings do, so it counts even if none of it can be read.
    methods: Methods


def read_table(grid: Grid, setting: Setting) -> Passage | None:
    """None if it is not about survival."""
    found = bands(grid)
    above, below = (
        [Paragraph(one.text, one.place, raised=one.raised) for one in cells]
        for cells in (found.titles, found.footnotes)
    )
    setting = replace(
        setting,
        titles=[*setting.titles, *grid.captions, *above],
        notes=[*below, *grid.footnotes, *setting.notes],
    )
    parts = [_read_panel(panel, setting) for panel in found.panels]
    claims = [claim for part in parts for claim in part.claims]
    is_lost = any(part.names_survival and part.unread for part in parts)
    if all(one.measure in (q.SUBJECTS, q.OTHER) for one in claims) and not is_lost:
        return None
    if all(one.measure is q.EVENTS and (one.printed.value or 0) % 1 for one in claims) and claims:
        return None  # "Death" then names something else than a count.
    if not (setting.is_alone or any(part.is_telling for part in parts) or has_own_shape(claims)):
        return None
    grid, lines = _with_lines(grid, setting.results)
    endpoints = {claim.curve.endpoint for claim in claims}
    everyone = Curve(endpoints.pop() if len(endpoints) == 1 else None)
    claims, notes = _with_repeats_apart(claims)
    claims += outside_claims([*found.titles, *found.footnotes, *lines], everyone, parts[-1].methods)
    order = {cell.place: index for index, cell in enumerate(grid.cells)}
    claims.sort(key=lambda one: (order[replace(one.place, span=None)], one.place.span))
    unread = [one for part in parts for one in part.unread]
    title = f"table at {grid.place}" if grid.place.line or not grid.place.part else str(grid.place)
    left = {replace(one.place, span=None) for one in unread}
    labels = tuple(
        cell.place.at(0, len(cell.text)) for cell in grid.cells if cell.place not in left
    )
    return Passage(title, grid, tuple(claims), labels, tuple(unread), notes)


def _read_panel(panel: Panel, setting: Setting) -> _Part:
    titles = [read_label(one.text) for one in setting.titles]
    group = read_label(setting.group) if setting.group else None
    is_part = group is not None and bool(group.statistics) and not group.name
    default = own_saying(group) if group and is_part else _default(titles)
    headings = {" ".join(cell.text.strip("*").split()) for row in panel.header for cell in row}
    known = dialects.shown_by(headings, setting.stated)
    columns, mark = columns_of(panel), _decimal_mark(panel)
    find_keys(columns)
    with_lineage(columns, counts_in_shares=default.main == "quantile")
    lines = list(lines_of(panel.body, columns, mark))
    if group and is_part and "cause" in group.named("keys"):
        lines = [_with_cause(line) for line in lines]
    if known.model:
        lines = [_as_term(line) for line in lines]
    if known.either_way and not default.main:
        default = Saying((Item("rate"),))
    entries = list(entries_of(lines, columns, default))
    labels = {label for line in lines for label in line.path}
    labels |= {label for column in columns for label in column.path}
    used = {bare(mark) for label in labels for mark in label.marks}
    used |= {bare(mark) for entry in entries for mark in marks_of(entry)}
    methods = methods_of(known, [*setting.titles, *setting.notes], used)
    is_titled = any(map(is_telling, titles)) or bool(setting.stated.program or is_part)
    sides = sides_of(entries, columns, _endpoint(titles), None if is_part else setting.group)
    units = {one.unit for one in (*titles, *(one.heading for one in columns if one.key))} - {None}
    unit = units.pop() if len(units) == 1 else None
    reader = PanelReader(entries, columns, sides, methods, mark, unit, is_titled)
    read = with_censored_ends(with_percentages(list(reader.read())), methods.marked)
    claims = [claim for _, claim in read]
    totals = _totals_of_listing(claims)
    claims = [claim for claim in claims if claim not in totals]
    reader.unread += [Unread(one.printed.text, one.place, _TOTALS) for one in totals]
    claims += reader.sizes(claims) if claims else ()
    telling = is_titled or known.either_way or any(map(is_telling, labels))
    is_named = any(is_telling(label) and label.statistics for label in labels)
    return _Part(claims, reader.unread, telling, is_named, methods)


def _totals_of_listing(claims: list[Claim]) -> list[Claim]:
    """One last row "Total" under the rows of arms is no pooled curve."""
    listed = [claim for claim in claims if claim.key.row is not None]
    pooled = [claim for claim in listed if claim.curve.arm is None]
    rows = {claim.key.row for claim in pooled}
    is_total = len(rows) == 1 and len({claim.key.time for claim in listed}) > 1
    return pooled if is_total and len(pooled) < len(listed) and listed[-1] in pooled else []


def _with_cause(line: Line) -> Line:
    """The last word of its label is the cause, and the rest the arm."""
    arm, _, cause = line.path[-1].text.rpartition(" ") if line.path else ("", "", "")
    path = (Label(arm, name=arm), Label(cause, name=cause, is_cause=True))
    return replace(line, path=path, own=path[0])


def _as_term(line: Line) -> Line:
    """In a model, a row called "trt" or "year" is a term like any other."""
    own = line.own
    if own is None or own.name or own.items or not (own.named("keys") or own.unit) or own.time:
        return line
    term = Label(own.text, name=own.text)
    return replace(line, path=tuple(term if one is own else one for one in line.path), own=term)


def _default(titles: Sequence[Label]) -> Saying:
    """What a title such as "Number at risk" says of cells whose headings say nothing."""
    for title in reversed(titles):
        saying = own_saying(title)
        if len(saying.statistics) == 1 and saying.main in _FROM_TITLE and not saying.modifier:
            is_open = saying.main != "quantile" or not saying.statistics[0].share
            return Saying(saying.statistics, percent=saying.percent) if is_open else Saying()
    return Saying()


def _endpoint(titles: Sequence[Label]) -> str | None:
    """That of the nearest title with one, unless it names several."""
    for title in reversed(titles):
        named = {
            term.name for term, _ in terms_in(title.text) if term and term.section == "endpoints"
        }
        if title.endpoint:
            return title.endpoint if len(named) < 2 else None
    return None


def _decimal_mark(panel: Panel) -> DecimalMark:
    cells = (cell for row in panel.body[:200] for cell in row)
    return decimal_mark(value for cell in cells for value in contents(cell.text).values)


def _with_lines(grid: Grid, results: Sequence[Paragraph]) -> tuple[Grid, list[Cell]]:
    """The grid with each line of results as a row of its own, above or below."""
    if not results:
        return grid, []
    first = grid.place.line or 0
    above = [one for one in results if (one.place.line or first) < first]
    below, last, width = results[len(above) :], grid.cells[-1].row + len(above) + 1, grid.width
    rows = [*enumerate(above), *enumerate(below, last)]
    lines = [Cell(one.text, one.place, row, 0, 1, width) for row, one in rows]
    moved = [replace(cell, row=cell.row + len(above)) for cell in grid.cells]
    return replace(grid, cells=(*lines[: len(above)], *moved, *lines[len(above) :])), lines


def _with_repeats_apart(claims: list[Claim]) -> tuple[list[Claim], tuple[str, ...]]:
    """Different numbers under the same headings differ in a way that was not understood."""
    versions: dict[object, set[str]] = defaultdict(set)
    results = {
        claim: (claim.about, claim.key, claim.measure, claim.stated.test, claim.label)
        for claim in claims
        if claim.key.row is None and claim.measure not in (q.SUBJECTS, q.OTHER)
    }
    for claim, result in results.items():
        if claim.part in ("estimate", "p_value") and not claim.stated.model:
            versions[result, claim.part].add(claim.printed.text)
    repeated = {name[0] for name, texts in versions.items() if len(texts) > 1}  # type: ignore[index]
    if not repeated:
        return claims, ()
    seen: Counter[object] = Counter()
    places: dict[object, Place] = {}
    apart = []
    for claim in claims:
        if claim in results and (result := results[claim]) in repeated:
            seen[result, claim.part] += 1
            place = places.setdefault((result, seen[result, claim.part]), claim.place)
            apart.append(with_curve(claim, replace(claim.curve, unsure=place)))
        else:
            apart.append(claim)
    return apart, (_TWICE,)


def with_curve(claim: Claim, curve: Curve) -> Claim:
    about = claim.about
    return replace(
        claim, about=replace(about, curve=curve) if isinstance(about, Contrast) else curve
    )
