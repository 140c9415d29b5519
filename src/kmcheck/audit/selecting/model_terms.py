"""Match a term of a Cox model, such as "Male vs Female" or `age`, to a column and its values."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from kmcheck.audit.selecting.arms import (
    GroupLabel,
    is_a_name,
    is_term_of,
    match_arms,
    names_the_group_column,
)
from kmcheck.audit.selecting.columns import (
    ColumnFilter,
    NameLikeness,
    best_named,
    filter_for,
    folded,
    is_numeric,
)
from kmcheck.audit.selecting.populations import subgroup_matches
from kmcheck.model.case import DataFacts, FileColumn
from kmcheck.model.claims import Claim, Contrast, ModelTerm

ARM = "--group"  # Stands for the column of the arms.
_NAMES_FOR_THE_ARM = ("arm", "treatment", "treatment arm", "treatment group", "group")
_PRODUCT = re.compile(r"[^:]*[^:\s](?::[^:\s][^:]*)+")  # "Sex: Male" has a space, and is none.
_COMMON_VALUE = re.compile(r"(?i)y|n|yes|no|true|false|[\W\d]+")


@dataclass(frozen=True)
class MatchedTerm:
    """A column as a whole or, with a `level`, that level against a reference."""

    column: str
    level: ColumnFilter | None = None
    reference: ColumnFilter | None = None  # None where the document does not name it.
    per: Fraction | None = None  # Set where the column is a number: the ratio is for so many units.
    is_sure: bool = True
    product: tuple["MatchedTerm", ...] = ()  # The parts of an interaction, which `column` names.

    @property
    def in_words(self) -> str:
        if self.level is None:
            return self.column
        against = f" against {self.reference.condition}" if self.reference else ""
        return self.level.condition + against


def term_of(claim: Claim) -> ModelTerm | None:
    """Return the term that a number is of. A program's printout may give it as the arm's label."""
    if not isinstance(claim.about, Contrast):
        return None
    if claim.about.term is None and claim.stated.model and claim.curve.arm:
        return ModelTerm(claim.curve.arm)
    return claim.about.term


def term_in_words(term: ModelTerm) -> str:
    name = ", ".join(filter(None, (term.variable, term.level)))
    return f"{name} vs {term.reference}" if term.reference else name


def match_term(
    term: ModelTerm, groups: Sequence[GroupLabel], facts: DataFacts
) -> MatchedTerm | None:
    if term.level is None and _PRODUCT.fullmatch(label := term.variable or ""):
        return _product(label, groups, facts)
    matched = _match_as_read(term, groups, facts)
    if matched is None and term.variable and term.level and not term.reference:
        # Where indents are lost, "Age" seems a level of the heading above it.
        alone = _whole_column(ModelTerm(term.level, per=term.per), facts.columns)
        return alone if alone and alone.is_sure else None
    return matched


def _product(label: str, groups: Sequence[GroupLabel], facts: DataFacts) -> MatchedTerm | None:
    """Match a printout's `armDrug:sexMale` or `armDrug:age`."""
    arms = FileColumn(facts.group_column or ARM, "", tuple(map(str, groups)))
    columns, parts = (*facts.columns, arms), []
    for name in label.split(":"):
        numbers = (c for c in columns if folded(c.name) == folded(name) and is_numeric(c))
        part = next((MatchedTerm(c.name) for c in numbers), _as_programs_write(name, columns))
        if part is None:
            return None
        parts.append(replace(part, column=ARM) if part.column == arms.name else part)
    in_words = " × ".join(part.in_words for part in parts)
    return MatchedTerm(in_words, per=Fraction(1), product=tuple(parts))


def _match_as_read(
    term: ModelTerm, groups: Sequence[GroupLabel], facts: DataFacts
) -> MatchedTerm | None:
    if _is_the_arm(term, groups, facts):
        return MatchedTerm(ARM)
    if term.level is None and (whole := _whole_column(term, facts.columns)):
        return whole
    label = ", ".join(filter(None, (term.variable, term.level)))
    return _as_programs_write(label, facts.columns) or _level(label, term.reference, facts.columns)


def _is_the_arm(term: ModelTerm, groups: Sequence[GroupLabel], facts: DataFacts) -> bool:
    variable = term.variable or ""
    if names_the_group_column(variable, facts) or folded(variable) in _NAMES_FOR_THE_ARM:
        return term.level is None or not _is_a_column(term.level, groups, facts)
    if term.level is None:
        return bool(match_arms([variable], groups, facts))
    # Under "ECOG", the level 1 is no arm, even if the arms are coded 0 and 1.
    has_telling_level = not variable or is_a_name(term.level)
    return has_telling_level and bool(match_arms([term.level], groups, facts))


def levels_of_the_arm(
    claims: Sequence[Claim], groups: Sequence[GroupLabel], facts: DataFacts
) -> dict[str, GroupLabel]:
    """Return the subgroups of a Cox table that are arms, as "Treatment, Placebo" is.

    Such a table counts the subjects at each level of each variable, and the arm is one of these.
    """
    if not any(map(term_of, claims)):
        return {}
    found = {}
    of_ratios = {claim.curve.population for claim in claims if isinstance(claim.about, Contrast)}
    for label in filter(None, {claim.curve.population for claim in claims} - of_ratios):
        variable, _, level = label.rpartition(", ")
        is_of_the_arm = not variable or _is_the_arm(ModelTerm(variable), groups, facts)
        named = [group for group in groups if folded(str(group)) == folded(level)]
        if is_of_the_arm and named and (variable or not _COMMON_VALUE.fullmatch(level)):
            found[label] = named[0]
    return found


def _is_a_column(level: str, groups: Sequence[GroupLabel], facts: DataFacts) -> bool:
    likeness = best_named(level, facts.columns)[1]
    return likeness >= NameLikeness.SURE and not match_arms([level], groups, facts)


def _whole_column(term: ModelTerm, columns: Sequence[FileColumn]) -> MatchedTerm | None:
    """Match "Age, per 10 years" to AGE, and the covariate "region" to all levels of REGION."""
    label = term.variable or ""
    named, likeness = best_named(label, columns)
    if likeness < NameLikeness.SURE and subgroup_matches(label, columns):
        return None  # It holds a level too, as "Age ≥ 65" does.
    numbers = [column for column in named if is_numeric(column)]
    if len(numbers or named) != 1:
        return None
    per = (term.per or Fraction(1)) if numbers and not term.reference else None
    return MatchedTerm((numbers or named)[0].name, per=per, is_sure=likeness >= NameLikeness.SURE)


def _as_programs_write(label: str, columns: Sequence[FileColumn]) -> MatchedTerm | None:
    """Match `sexMale`, `factor(ecog)1`, `sex[T.Male]` and `1.ecog`."""
    found = [
        filter_for(level, column)
        for column in columns
        if column.is_factor and ", " not in label
        for level in column.levels
        if is_term_of(label, level, [column.name])
    ]
    return MatchedTerm(found[0].column, found[0]) if len(found) == 1 and found[0] else None


def _level(label: str, reference: str | None, columns: Sequence[FileColumn]) -> MatchedTerm | None:
    by_name = {column.name: column for column in columns}
    for match in subgroup_matches(label, columns):
        level, *others = match.filters
        against = filter_for(reference, by_name[level.column]) if reference else None
        if others or (reference and not against):
            continue
        # Two values of one column, as in "Male vs Female" or "III vs I", need no exact heading,
        # unless they are such as any column has.
        values = level.values | against.values if against else set()
        are_telling = bool(values) and not any(map(_COMMON_VALUE.fullmatch, values))
        is_sure = match.likeness >= NameLikeness.SURE or are_telling
        return MatchedTerm(level.column, level, against, is_sure=is_sure)
    return None


def terms_of_model(claim: Claim, claims: Sequence[Claim]) -> list[ModelTerm]:
    """List the terms printed in the same column as a number, and the covariates that it states."""
    model = _model_name(claim)
    printed = (term_of(other) for other in claims if _model_name(other) == model)
    stated = (ModelTerm(name) for name in claim.stated.covariates)
    return list(dict.fromkeys([*filter(None, printed), *stated]))


def _model_name(claim: Claim) -> tuple[str | bool | None, ...]:
    analysis = claim.about.analysis if isinstance(claim.about, Contrast) else None
    return claim.curve.endpoint, claim.curve.population, analysis, claim.stated.adjusted
