"""Tell what a ratio, a difference or a test compares, and which way round.

The nearest statement decides: a heading such as "Drug vs placebo", then a note such as "a ratio
below 1 favours Drug", and then the layout, where a ratio in an arm's column is that arm's.
"""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from kmcheck.model import quantities as q
from kmcheck.model.claims import Contrast, Curve
from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.attribution.arms import ArmLayout
from kmcheck.reading.printed.tables.attribution.compared_names import (
    comparison_in,
    is_control,
    names_in,
    reference_in,
)
from kmcheck.reading.printed.tables.attribution.model_terms import term_of
from kmcheck.reading.printed.tables.attribution.row_roles import RowRole
from kmcheck.reading.printed.tables.cell_meaning import TEST_PARTS
from kmcheck.reading.printed.tables.meaning.headed_cells import HeadedCell, ResultNumber
from kmcheck.reading.printed.tables.notes.directions import StatedDirection

_ANALYSES = {"stratified", "unstratified", "adjusted", "unadjusted"}
_DIFFERENCES = (q.SURVIVAL_DIFFERENCE, q.QUANTILE_DIFFERENCE, q.RESTRICTED_MEAN_DIFFERENCE)
_CELLS_OF_A_RATIO = 3  # An estimate, its limits and its p-value.


@dataclass(frozen=True)
class ContrastFinder:
    """Gives each comparing cell of one panel its contrast."""

    layout: ArmLayout
    direction: StatedDirection  # That of the hazard ratios, as the notes state it.
    references: dict[object, Label | None]  # The label beside "Ref", in each family of cells.
    reference_arms: dict[object, str | None]
    tests_in_family: Counter[object]
    subtraction: tuple[str, str] | None = None  # The arms of a note on differences.

    def contrast(self, cell: HeadedCell, measure: q.Measure) -> Contrast:
        """Return what the cell's result of this measure compares."""
        curve, analysis = self.layout.curve_of_cell(cell), _analysis(cell)
        if self.layout.row_role is RowRole.TERM and (of_term := self._of_term(cell, curve)):
            return replace(of_term, analysis=analysis)
        arm = self._arm_by_layout(cell, curve, measure)
        reference = self.reference_arms.get(_family(cell, self.layout))
        if measure in (q.HAZARD_RATIO, q.LOG_HAZARD_RATIO, q.INVERSE_HAZARD_RATIO):
            arm, reference = self._as_the_notes_state(arm, reference)
        elif self.subtraction and measure in _DIFFERENCES and len(self.layout.arms) == 2:
            arm, reference = self.subtraction
        arm, reference = self._as_the_headings_state(cell, arm, reference)
        if arm == reference:  # A ratio "vs placebo" in the placebo column is the other arm's.
            arm = None
        if measure is q.TEST and arm is None:
            reference = None
        if curve.arm and curve.arm not in self.layout.arms and self.layout.arms_across and not arm:
            # A name over a column of ratios alone, such as "Investigator", is an analysis.
            analysis = ", ".join(filter(None, [curve.arm, analysis]))
        return Contrast(Curve(curve.endpoint, arm, curve.population), reference, analysis)

    def interaction(self, cell: HeadedCell) -> Contrast | None:
        """Return the contrast of a test of interaction, if a heading names its variable."""
        path = cell.row.path
        variables = names_in(path if cell.row.heads_levels else path[:-1])
        if not variables:
            return None
        endpoint = self.layout.curve_of_cell(cell).endpoint
        return Contrast(Curve(endpoint, None, ", ".join(variables)), analysis=_analysis(cell))

    def _of_term(self, cell: HeadedCell, curve: Curve) -> Contrast | None:
        named = [label for label in cell.row.path if label.name or comparison_in(label)]
        if not named:
            return None
        *outer, label = named
        heading = outer.pop() if outer and not cell.row.heads_levels else None
        marked = self.references.get(_family(cell, self.layout))
        term = term_of(label, heading, marked.text if marked else None)
        if heading and term.variable != term_of(heading, None, None).variable:
            outer.append(heading)  # The row names its own variable, so its heading is a subgroup.
        population = ", ".join([*names_in(tuple(outer)), *names_in(cell.column.path)])
        return Contrast(Curve(curve.endpoint, None, population or None), term=term)

    def _arm_by_layout(self, cell: HeadedCell, curve: Curve, measure: q.Measure) -> str | None:
        """Return the arm in whose column or row the cell stands, unless it stands for all."""
        layout = self.layout
        if layout.arms_across and (cell.is_spanning or curve.arm not in layout.arms):
            return None
        if not layout.arms_across and cell.pieces[0].row_span > 1:
            return None
        if measure is q.TEST and self.tests_in_family[_family(cell, layout), cell.meaning] == 1:
            return None
        # Nobody reports placebo against the drug: the ratio merely stands in the first column.
        controls = [arm for arm in layout.arms if is_control(arm)]
        is_misplaced = len(layout.arms) == 2 and controls == [curve.arm] == layout.arms[:1]
        if not is_misplaced or self.references:
            return curve.arm
        # A difference is taken either way, so that it is positive where the drug does better.
        return layout.arms[1] if measure.scale == "ratio" else None

    def _as_the_notes_state(
        self, arm: str | None, reference: str | None
    ) -> tuple[str | None, str | None]:
        stated_arm = self.layout.arm_called(self.direction.arm or "")
        stated_reference = self.layout.arm_called(self.direction.reference or "")
        if stated_arm and len(self.layout.arms) == 2:  # Among more, each ratio has its own arm.
            arm = stated_arm
        return arm, stated_reference or (None if reference == arm else reference)

    def _as_the_headings_state(
        self, cell: HeadedCell, arm: str | None, reference: str | None
    ) -> tuple[str | None, str | None]:
        for label in cell.labels:
            if names := comparison_in(label):
                arm = self._arm_or_name(names.arm) or arm
                reference = self._arm_or_name(names.reference)
            elif label.name and (named := reference_in(label.text)):
                reference = self._arm_or_name(named)
        return arm, reference

    def _arm_or_name(self, name: str) -> str | None:
        return self.layout.arm_called(name) or name or None


def contrast_finder(
    numbers: Sequence[ResultNumber],
    references: Collection[HeadedCell],
    layout: ArmLayout,
    direction: StatedDirection,
) -> ContrastFinder:
    """Gather what the cells of a panel show of each other's comparisons."""
    tests = {number.cell for number in numbers if number.slot and number.slot.part in TEST_PARTS}
    return ContrastFinder(
        layout,
        direction,
        references={_family(cell, layout): cell.row.own for cell in references},
        reference_arms={
            _family(cell, layout): layout.curve_of_cell(cell).arm for cell in references
        },
        tests_in_family=Counter(
            (_family(cell, layout), cell.meaning)
            for cell in tests
            if layout.arms_across or not _is_p_of_its_rows_ratio(cell)
        ),
    )


def _family(cell: HeadedCell, layout: ArmLayout) -> object:
    """Name the cells that compare the same arms in the same way."""
    if layout.arms_across:
        subgroups = layout.subgroups_across.intersection(names_in(cell.column.path))
        return cell.row.section, subgroups, cell.meaning and cell.meaning.label
    outer = tuple(names_in(cell.row.path[:-1]))
    return cell.row.section, outer, tuple(names_in(cell.column.path))


def _is_p_of_its_rows_ratio(cell: HeadedCell) -> bool:
    """Whether its row holds only a ratio, so that even a lone p-value is not that of all arms."""
    compares = bool(cell.meaning and cell.meaning.compares)
    return compares and len(cell.row.cells) <= _CELLS_OF_A_RATIO


def _analysis(cell: HeadedCell) -> str | None:
    """Return what keeps two results for the same arms apart: "Stratified analysis", "Model 2"."""
    kinds, headings = [], []
    for label in cell.labels:
        own = [name for name in label.named("qualifiers") if name in _ANALYSES]
        kinds += own
        if not label.items and (own or label.text.lower().startswith("model ")):
            headings.append(label.text)
    return next(reversed(headings or kinds), None)
