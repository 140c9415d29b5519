"""Put together the claim of each number of a panel, from what each stage has found."""

from dataclasses import dataclass, field, replace

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim, Contrast, Curve, Key, Stated, Time, Unit
from kmcheck.model.quantities import Quantity
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.passage import Unread
from kmcheck.reading.printed.tables.attribution.contrasts import ContrastFinder
from kmcheck.reading.printed.tables.attribution.row_roles import RowRole
from kmcheck.reading.printed.tables.meaning.headed_cells import HeadedCell, ResultNumber
from kmcheck.reading.printed.tables.meaning.measures import (
    NumberMeaning,
    names_interaction,
    uncomputed,
)
from kmcheck.reading.printed.tables.notes.footnotes import plain_marks
from kmcheck.reading.printed.tables.notes.statements import TableStatements
from kmcheck.reading.printed.tables.notes.study_facts import analysis_set_in
from kmcheck.reading.shared.numerals import DecimalMark

_TESTS_OF_A_RATIO = (None, "wald", "score", "likelihood-ratio")


@dataclass(frozen=True)
class ClaimMaker:
    """Adds to a number's meaning whose it is, how it was made, and its value."""

    contrasts: ContrastFinder
    statements: TableStatements
    decimal_mark: DecimalMark | None
    unit: Unit | None  # That of the titles.
    has_marked_rows: bool  # It is a listing that marks the times of censored subjects.
    _known_methods: dict[object, Stated] = field(default_factory=dict)

    def claim(self, number: ResultNumber, meaning: NumberMeaning) -> Claim:
        """Return the claim of one number."""
        cell, quantity = number.cell, meaning.quantity
        stated = self._stated(number, quantity)
        if quantity.measure is q.HAZARD_RATIO and stated.test not in _TESTS_OF_A_RATIO:
            quantity = Quantity(q.TEST, quantity.part)  # A log-rank p-value beside the ratio.
            stated = self._stated(number, quantity)
        about = self._about(cell, quantity.measure)
        if isinstance(about, Contrast) and about.term and stated.test in _TESTS_OF_A_RATIO:
            # The test of "Region" is of the same model as the ratios of its levels.
            stated = self._stated(number, Quantity(q.HAZARD_RATIO, quantity.part))
        if analysis_set := _analysis_set_of_row(cell):
            stated = replace(stated, analysis_set=analysis_set)
        if quantity.measure is q.TEST and self._tests_interaction(cell):
            if interaction := self.contrasts.interaction(cell):
                about, stated = interaction, replace(stated, test="interaction")
            else:
                meaning = uncomputed(cell)
                quantity, about = meaning.quantity, self._about(cell, q.OTHER)
        has_unit = quantity.measure.scale == "time" or stated.per
        return Claim(
            quantity,
            about,
            number.value.printed(self._decimal_mark_of(quantity, number)),
            number.place,
            self._with_unit(meaning.key, cell),
            stated,
            unit=self._unit_of(cell) if has_unit else None,
            censored=cell.row.is_marked if cell.row.is_listed and self.has_marked_rows else None,
            label=meaning.label,
            read_by=None if stated.program or _is_named(number) else _headings_read_by(cell),
        )

    def disputed(self, number: ResultNumber, claim: Claim) -> Unread | None:
        """Return why a claim cannot stand, if its heading and a note state different methods."""
        if not self.statements.general and not self.statements.by_mark:
            return None
        marks = sorted(plain_marks(number.marks_with_headings))
        what = self.statements.disputed(claim.quantity, number.cell.labels, marks)
        why = f"its heading and a title or note differ on {what}"
        return Unread(claim.printed.text, claim.place, why) if what else None

    def _tests_interaction(self, cell: HeadedCell) -> bool:
        """Whether it says so, or stands beside a variable whose levels each have a ratio."""
        heads_subgroups = (
            cell.row.heads_levels and self.contrasts.layout.row_role is RowRole.SUBGROUP
        )
        follows_ratios = bool(cell.meaning and cell.meaning.compares)
        is_unnamed = not any(label.named("tests") for label in cell.labels)
        return any(map(names_interaction, cell.labels)) or (
            heads_subgroups and follows_ratios and is_unnamed
        )

    def _about(self, cell: HeadedCell, measure: q.Measure) -> Curve | Contrast:
        if measure in q.OF_CONTRASTS:
            return self.contrasts.contrast(cell, measure)
        return self.contrasts.layout.curve_of_cell(cell)

    def _decimal_mark_of(self, quantity: Quantity, number: ResultNumber) -> DecimalMark | None:
        """A probability of 1,000 is 1, whatever mark the rest of the table shows. 1,243 is none.

        A table may mix the marks, so 1,009 is a decimal if its own column has 0,917.
        """
        if quantity.measure.scale == "probability":
            numeral = number.value.numeral
            is_thousands = numeral.is_ambiguous and (numeral.printed(",").value or 0) > 1
            return self.decimal_mark if is_thousands else ","
        return self.decimal_mark or (
            None if quantity.measure.scale == "count" else number.cell.column.mark
        )

    def _stated(self, number: ResultNumber, quantity: Quantity) -> Stated:
        """Return the number's method. A long listing has few, so each is worked out once."""
        labels = tuple(label for label in number.cell.labels if label.terms or label.marks)
        situation = (quantity, labels, number.marks, number.slot)
        if situation not in self._known_methods:
            marks = plain_marks(number.marks_with_headings)
            stated = self.statements.stated(quantity, labels, sorted(marks))
            self._known_methods[situation] = self._with_what_is_unsaid(stated, number, quantity)
        return self._known_methods[situation]

    def _with_what_is_unsaid(
        self, stated: Stated, number: ResultNumber, quantity: Quantity
    ) -> Stated:
        slot, labels, measure = number.slot, number.cell.labels, quantity.measure
        if slot is None:
            return stated
        if measure is q.EVENT_RATE:
            return replace(stated, per=next((label.per for label in labels if label.per), None))
        if measure in q.OF_CONTRASTS:
            stated = replace(stated, favours=self.contrasts.direction.favours or stated.favours)
        # Unannounced limits of the subjects' times may be their range. A comparison has none.
        may_be_a_range = slot.guessed and measure.scale == "time" and measure not in q.OF_CONTRASTS
        if may_be_a_range and not any("limits" in label.parts for label in labels):
            return replace(stated, bare_interval=True)
        if slot.statistic == "rate" and not any(label.endpoint for label in labels):
            return replace(stated, either_way=True)
        return stated

    def _unit_of(self, cell: HeadedCell) -> Unit | None:
        return next((label.unit for label in reversed(cell.labels) if label.unit), self.unit)

    def _with_unit(self, key: Key, cell: HeadedCell) -> Key:
        if key.time is None or key.time.unit or not (unit := self._unit_of(cell)):
            return key
        end = key.end and Time(key.end.printed, unit)
        return replace(key, time=Time(key.time.printed, unit), end=end)


def _analysis_set_of_row(cell: HeadedCell) -> str | None:
    """Return the words of a row "Full analysis set", which name no subgroup but choose subjects."""
    bare = [label.text for label in cell.row.path if not (label.name or label.items or label.time)]
    return analysis_set_in(bare) if bare else None


def _is_named(number: ResultNumber) -> bool:
    """Whether it stands beside its own label, as in "p = 0.03" and "HR 0.7"."""
    label = read_label(number.value.words)
    return label.parts == ["p_value"] or label.statistics == ["hazard_ratio"]


def _headings_read_by(cell: HeadedCell) -> str:
    """Name the reading of a cell by the headings that announce its numbers, without the arm."""
    announcing = [label for label in cell.labels if label.items and label is not cell.words]
    texts = (label.text.replace(label.name, "", 1).strip(" ,") for label in announcing)
    return " / ".join(dict.fromkeys(texts))
