"""Turn the matched terms of a Cox model into its variables, and have the reference fit it."""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING

from kmcheck.audit.evidence.data.sample import Sample
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.selecting.columns import ColumnFilter, best_named, filter_for
from kmcheck.audit.selecting.model_terms import ARM, MatchedTerm
from kmcheck.audit.selecting.strata import StrataColumns
from kmcheck.model.claims import Claim
from kmcheck.model.errors import InvalidData
from kmcheck.model.reference import records, regression_terms
from kmcheck.model.table import length

if TYPE_CHECKING:
    from kmcheck.model.reference import cox_regression

_SUBGROUP = "subgroup"
ARM_BY_SUBGROUP = f"{ARM}:{_SUBGROUP}"  # As the reference names their interaction.
_THE_REST = "the rest"


@dataclass(frozen=True)
class ModelVariable:
    """A column as it enters a model: as a number, or as a factor."""

    column: str
    is_number: bool = False
    # The levels that the document makes of its values, such as "<65". Any other value is its own.
    levels: tuple[ColumnFilter, ...] = ()
    pools_the_rest: bool = False  # Other values are one level, as those below 65 beside "≥65".
    product: tuple[MatchedTerm, ...] = ()  # Of an interaction that a printout gives a row.

    @property
    def name(self) -> str:
        return f"{self.column} as a number" if self.is_number else self.column

    def level_of(self, cell: str) -> str | None:
        if not cell:
            return None
        named = (level.condition for level in self.levels if cell in level.values)
        return next(named, _THE_REST if self.pools_the_rest else cell)


@dataclass(frozen=True)
class CoxDesign:
    variables: tuple[ModelVariable, ...]
    subgroups: ModelVariable | None = None  # Enters with its interaction with the arm.
    is_robust: bool = False
    cluster: str | None = None  # Of a robust variance. By default it is the subject.

    @classmethod
    def of(
        cls,
        terms: Sequence[MatchedTerm],
        with_rows: Collection[MatchedTerm | None],
        table: TableData,
        codes_are_levels: Callable[[], bool],
    ) -> "CoxDesign":
        """Make one variable of the terms of each column.

        `with_rows` are the terms that have a row in the table. A covariate that only a footnote
        names, such as ECOG 0 to 2, may have been a number or a factor.
        """
        variables = []
        for column in dict.fromkeys(term.column for term in terms):
            own = [term for term in terms if term.column == column]
            own = [term for term in own if term in with_rows] or own
            numbers = [term for term in own if term.per is not None]
            is_open = numbers and numbers[0] not in with_rows and _has_few_codes(column, table)
            if is_open and codes_are_levels():
                numbers = []
            if numbers:
                variables.append(ModelVariable(column, is_number=True, product=numbers[0].product))
            if len(numbers) < len(own):
                variables.append(_factor(column, own, table))
        return cls(tuple(variables))

    def name_of(self, term: MatchedTerm) -> str:
        return ModelVariable(term.column, is_number=term.per is not None).name

    def levels_compared(self, term: MatchedTerm, table: TableData) -> tuple[str, str]:
        """Return a term's level and reference. Unless named, that is the level without a row."""
        variable = next(v for v in self.variables if v.name == term.column)
        cells = dict.fromkeys(_cells(term.column, table.sample))
        levels = {level for level in map(variable.level_of, cells) if level}
        level = term.level or _yes(term.column, table)
        if level is None:
            raise NotRecomputed(f"it does not say which levels of {term.column} it compares")
        own = variable.level_of(min(level.values, default=""))
        if term.reference:
            references = {term.reference.condition}
        else:
            references = levels - {own, *(level.condition for level in variable.levels)}
        if own is None or len(references) != 1 or not references <= levels:
            raise NotRecomputed(f"it is not certain which level of {term.column} is the reference")
        return own, references.pop()


def _factor(column: str, terms: Sequence[MatchedTerm], table: TableData) -> ModelVariable:
    named = (level for term in terms for level in (term.level, term.reference) if level)
    levels = tuple(dict.fromkeys(named))
    is_cut = any(len(level.values) > 1 for level in levels) and not _has_few_codes(column, table)
    return ModelVariable(column, levels=levels, pools_the_rest=is_cut)


def _has_few_codes(column: str, table: TableData) -> bool:
    return any(c.name == column and c.is_factor for c in table.sample.facts.columns)


def _yes(column: str, table: TableData) -> ColumnFilter | None:
    """A term that is just the name of a column of Yes and No compares the two."""
    return filter_for("yes", next(c for c in table.sample.facts.columns if c.name == column))


def interaction_design(claim: Claim, table: TableData) -> CoxDesign:
    """Return the arm, and the subgroups that are printed under the same heading as the test."""
    heading = claim.curve.population or ""
    under_it = (c for c in table.claims if (c.curve.population or "").startswith(heading))
    subgroups = (table.selections[other].subgroup for other in under_it if other is not claim)
    levels = tuple(dict.fromkeys(filters[-1] for filters in subgroups if filters))
    factors = [column for column in table.sample.facts.columns if column.is_factor]
    columns = {level.column for level in levels} or {
        c.name for c in best_named(heading, factors)[0]
    }
    if not heading or len(columns) != 1:
        raise NotRecomputed("no column of the data was found for its subgroups")
    if len(table.sample.groups) < 2:
        raise NotRecomputed("it compares groups; name their column with --group")
    return CoxDesign((ModelVariable(ARM),), ModelVariable(columns.pop(), levels=levels))


def design_within_subgroups(own: ColumnFilter, table: TableData) -> CoxDesign:
    """Return the arm, and its interaction with the printed subgroups of one subgroup's column."""
    printed = (chosen.subgroup[-1] for chosen in table.selections.values() if chosen.subgroup)
    levels = tuple(dict.fromkeys(level for level in printed if level.column == own.column))
    return CoxDesign((ModelVariable(ARM),), ModelVariable(own.column, levels=levels))


def fitted_model(
    design: CoxDesign,
    ties: str,
    strata: StrataColumns,
    sample: Sample,
    conventions: Mapping[str, str] | None = None,
) -> "cox_regression.CoxRegression":
    """Fit the model, or raise InvalidData. Rows with a missing covariate are left out."""
    from kmcheck.model.regression import fit_cox  # Only here, since few tables need it.

    name = design, ties, strata, *(conventions or {}).values()
    if name not in sample.regressions:
        try:
            terms = [_term(variable, sample) for variable in design.variables]
            if design.subgroups:
                subgroups = _subgroups(design.subgroups, sample)
                terms += [subgroups, regression_terms.interaction(terms[0], subgroups)]
        except records.Undefined as error:
            raise InvalidData(str(error)) from None
        data = sample.input_for("hazard_ratio", (), strata)
        clusters = _clusters(design.cluster, sample) if design.is_robust else None
        sample.regressions[name] = fit_cox(data, terms, ties, conventions, clusters)
    return sample.regressions[name]


def _clusters(name: str | None, sample: Sample) -> Sequence[Hashable]:
    if name is None:
        ids = sample.table.get("id") or [""] * length(sample.table)
        return [subject or (row,) for row, subject in enumerate(ids)]
    for column in sample.facts.columns:
        if column.name.upper() == name.upper():
            return column.cells
    raise NotRecomputed(f"no column of the data was found for its clusters, {name}")


def level_weights(
    model: "cox_regression.CoxRegression", term: str, level: str, reference: str
) -> dict[tuple[str, str | None], float]:
    """Return the contrast of two levels. The model's own reference has no coefficient."""
    weights: dict[tuple[str, str | None], float] = {(term, level): 1.0, (term, reference): -1.0}
    return {name: weight for name, weight in weights.items() if name in model.names}


def _term(variable: ModelVariable, sample: Sample) -> "regression_terms.RegressionTerm":
    if variable.is_number:
        parts = [
            _number(part, sample) for part in variable.product or [MatchedTerm(variable.column)]
        ]
        return reduce(regression_terms.interaction, parts)._replace(name=variable.name)
    cells = _cells(variable.column, sample)
    levels = {cell: variable.level_of(cell) for cell in dict.fromkeys(cells)}
    return regression_terms.factor_term(variable.name, [levels[cell] for cell in cells])


def _number(term: MatchedTerm, sample: Sample) -> "regression_terms.RegressionTerm":
    """Return a column of numbers as it is, or 1 for a level and 0 for the others."""

    def number(cell: str) -> float:
        return float(cell in term.level.values if term.level else cell)

    numbers = [number(cell) if cell else None for cell in _cells(term.column, sample)]
    return regression_terms.numeric_term(term.column, numbers)


def _subgroups(variable: ModelVariable, sample: Sample) -> "regression_terms.RegressionTerm":
    """Subjects in none of the printed subgroups take no part in their comparison."""
    printed = {level.condition for level in variable.levels}
    levels = map(variable.level_of, _cells(variable.column, sample))
    kept = [level if level in printed or not printed else None for level in levels]
    return regression_terms.factor_term(_SUBGROUP, kept)


def _cells(column: str, sample: Sample) -> Sequence[str]:
    if column != ARM:
        return next(named.cells for named in sample.facts.columns if named.name == column)
    if "group" not in sample.table:
        raise NotRecomputed("it compares groups; name their column with --group")
    return [str(group) for group in sample.table["group"]]
