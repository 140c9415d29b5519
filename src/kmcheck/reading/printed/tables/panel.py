"""The claims of one panel: a header, and the rows under it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Contrast, Curve, Key, Stated, Time, Unit
from kmcheck.model.printed import parse_printed
from kmcheck.model.quantities import Quantity
from kmcheck.reading.printed.cells import SIZE, DecimalMark
from kmcheck.reading.printed.document import Cell
from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.passage import Unread
from kmcheck.reading.printed.tables.columns import Column
from kmcheck.reading.printed.tables.entries import Crossing, Entry
from kmcheck.reading.printed.tables.measures import CONTRASTS, Meaning, meaning_of
from kmcheck.reading.printed.tables.methods import Methods
from kmcheck.reading.printed.tables.relevance import foreign_label
from kmcheck.reading.printed.tables.scales import Read, marks_of
from kmcheck.reading.printed.tables.sides import Sides, is_reference, names_in

_OF_COX = ("wald", "score", "likelihood-ratio")


@dataclass
class PanelReader:
    entries: Sequence[Entry]
    columns: Sequence[Column]
    sides: Sides
    methods: Methods
    mark: DecimalMark
    unit: Unit | None  # That of the titles.
    is_titled: bool  # They show a survival analysis.
    unread: list[Unread] = field(default_factory=list)
    _stated: dict[object, Stated] = field(default_factory=dict)

    def read(self) -> Iterator[Read]:
        for entry in self.entries:
            if is_reference(entry) or self._is_placeholder(entry):
                continue
            found = self._claim(entry)
            if isinstance(found, Claim):
                yield entry, found
            elif entry.value.kind in ("number", "damaged"):
                self.unread.append(Unread(entry.value.text, entry.place, found))

    @cached_property
    def _statistics(self) -> frozenset[str]:
        return frozenset(one.slot.statistic or "" for one in self.entries if one.slot)

    @cached_property
    def _has_marked_rows(self) -> bool:
        return "remaining" in self._statistics or any(one.at.line.is_marked for one in self.entries)

    def _is_placeholder(self, entry: Entry) -> bool:
        """The dots that SAS prints beside censored and tied subjects say nothing."""
        if entry.value.kind != "undefined":
            return False
        saying = entry.at.saying
        is_compared = saying is not None and (saying.compares or not saying.main)
        is_blank = entry.cell.text in (".", "NA", "N/A") and entry.at.line.is_listed
        is_blank = is_blank and not self._has_estimate(entry)
        return (is_blank and "remaining" in self._statistics) or (
            is_compared and entry.cell.text in ("N/A", "n/a")
        )

    def _has_estimate(self, entry: Entry) -> bool:
        first = entry.at.line.cells[0]
        return first is not entry.cell and "." in first.text and first.text != "."

    def _claim(self, entry: Entry) -> Claim | str:
        """Or else why the number is not read."""
        at, slot = entry.at, entry.slot
        uncomputed = [one.text for one in at.labels if one.named("uncomputed")]
        if uncomputed:
            meaning: Meaning | None = Meaning(Quantity(q.OTHER), label=uncomputed[-1])
        elif not self.methods.known.model and (  # Its terms may be anything, such as age.
            foreign := foreign_label(
                at, arms_across=self.sides.arms_across, is_titled=self.is_titled
            )
        ):
            return f"{foreign.text!r} is not known to be about survival"
        else:
            meaning = meaning_of(slot, at, self._statistics) if slot else None
        if meaning is None:
            return _why(entry)
        quantity, stated = meaning.quantity, self._stated_of(entry, meaning.quantity)
        if quantity.measure is q.HAZARD_RATIO and stated.test not in (None, *_OF_COX):
            quantity = Quantity(q.TEST, quantity.part)
            stated = self._stated_of(entry, quantity)
        if quantity.measure is q.EVENT_RATE:
            stated = replace(stated, per=next((one.per for one in at.labels if one.per), None))
        measure = quantity.measure
        about: Curve | Contrast = self.sides.curve(at)
        if measure in CONTRASTS:
            about = self.sides.contrast(at, is_test=measure is q.TEST)
        is_count = measure.scale == "count" and quantity.part == "estimate"
        mark = "," if measure.scale == "probability" else self.mark or ("." if is_count else None)
        return Claim(
            quantity,
            about,
            entry.value.printed(mark),
            entry.place,
            self._with_unit(meaning.key, at),
            stated,
            self._unit(at) if measure.scale == "time" or stated.per else None,
            at.line.is_marked if at.line.is_listed and self._has_marked_rows else None,
            meaning.label,
            None if stated.program else " / ".join(one.text for one in at.labels if one.items),
        )

    def _stated_of(self, entry: Entry, quantity: Quantity) -> Stated:
        at, marks = entry.at, tuple(marks_of(entry))
        labels = tuple(one for one in at.labels if one.terms or one.marks)
        is_guessed = bool(entry.slot and entry.slot.guessed and quantity.part in ("lower", "upper"))
        is_vague = bool(entry.slot and entry.slot.statistic == "rate") and not any(
            one.endpoint for one in labels
        )
        name = (quantity, labels, marks, is_guessed, is_vague)
        if name not in self._stated:
            stated = self.methods.stated(quantity, labels, marks)
            is_bare = is_guessed and not any("limits" in one.parts for one in labels)
            # Only the subjects' times have a range. A rate or a comparison has none.
            is_bare &= quantity.measure.scale == "time" and quantity.measure not in CONTRASTS
            self._stated[name] = replace(
                stated, bare_interval=is_bare, either_way=stated.either_way or is_vague
            )
        return self._stated[name]

    def _unit(self, at: Crossing) -> Unit | None:
        return next((one.unit for one in reversed(at.labels) if one.unit), self.unit)

    def _with_unit(self, key: Key, at: Crossing) -> Key:
        if key.time is None or key.time.unit or not (unit := self._unit(at)):
            return key
        return replace(
            key, time=Time(key.time.printed, unit), end=key.end and Time(key.end.printed, unit)
        )

    def sizes(self, claims: Sequence[Claim]) -> Iterator[Claim]:
        """Each N = 30 among the headings. It is an endpoint's only where there is no other."""
        curves = {(one.curve.endpoint, one.curve.population) for one in claims}
        only = next(iter(curves))[0] if len(curves) == 1 else None
        seen: set[Cell] = set()
        for column in self.columns:
            for cell in column.header if not column.key else ():
                if cell not in seen and (size := SIZE.search(cell.text)):
                    seen.add(cell)
                    path = _down_to(column, cell)
                    own = self.sides.curve_of(None, path, path)
                    endpoint = next((one.endpoint for one in path if one.endpoint), only)
                    if self.sides.arms_across or not names_in(path):
                        yield self._size(cell, *size.span(1), replace(own, endpoint=endpoint))
        for line in {id(entry.at.line): entry.at.line for entry in self.entries}.values():
            for cell in line.keys:
                if size := SIZE.search(cell.text):
                    yield self._size(cell, *size.span(1), self.sides.curve_of(line, (), line.path))

    def _size(self, cell: Cell, start: int, end: int, curve: Curve) -> Claim:
        text = cell.text[start:end]
        printed = parse_printed(text.replace(",", "").replace(" ", "")).shown_as(text)
        return Claim(
            Quantity(q.SUBJECTS),
            curve,
            printed,
            cell.place.at(start, end),
            stated=self.methods.known,
        )


def _down_to(column: Column, cell: Cell) -> tuple[Label, ...]:
    """The headings of a column as far as this cell of its header."""
    spans = list(dict.fromkeys((one.column, one.column_span) for one in column.header))
    own = column.path[-len(spans) :]
    return own[: spans.index((cell.column, cell.column_span)) + 1]


def _why(entry: Entry) -> str:
    at = entry.at
    if at.saying and at.saying.items and entry.slot is None:
        return "its cell does not hold the numbers that its headings announce"
    headings = [path[-1].text for path in (at.line.path, at.column.path) if path and path[-1].text]
    named = " under ".join(map(repr, headings))
    return f"{named} is no result that kmcheck knows" if named else "it has no heading"
