"""Part the label of each row of a model's printout into its variable and its level.

    R           lifelines       SAS             Stata
    stageII     stage[T.II]     stage   II        stage |
    age         age             age                 II  |
                                                    age |

A label that is not parted stays the claim's arm, and is matched to the data as a whole.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kmcheck.model.claims import Claim, Contrast, ModelTerm, Stated
from kmcheck.model.place import Place
from kmcheck.model.quantities import LOG_HAZARD_RATIO, Quantity
from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.passage import Passage

_LEVEL_IN_BRACKETS = re.compile(r"(?:C\()?(\w+)\)?\[T\.([^\]]+)\]")
_AS_FACTOR = re.compile(r"(?:as\.)?factor\((\w+)\)")


def with_model_terms(passage: Passage) -> Passage:
    """Return a model's table with the term of each row. Any other table is returned as it is."""
    stated = next((claim.stated for claim in passage.claims if claim.stated.model), None)
    if stated is None or not isinstance(passage.source, Grid):
        return passage
    results = {_cell_of(claim) for claim in passage.claims}
    terms = dict(_terms_by_cell(passage.source, results, stated))
    claims = [_with_term(claim, terms.get(_cell_of(claim))) for claim in passage.claims]
    claims = _with_both_errors_apart(claims)
    degrees = [claim for claim in claims if _counts_its_own_coefficient(claim)]
    return replace(
        passage,
        claims=tuple(claim for claim in claims if claim not in degrees),
        labels=(*passage.labels, *(claim.place for claim in degrees)),
    )


def _with_both_errors_apart(claims: list[Claim]) -> list[Claim]:
    """R prints `se(coef)` and then `robust se`, from which the rest of its row is made."""
    errors = [claim for claim in claims if claim.quantity == Quantity(LOG_HAZARD_RATIO, "se")]
    model_based = [
        first
        for first, second in pairwise(errors)
        if (first.about, first.place.line) == (second.about, second.place.line)
    ]
    if not model_based:
        return claims

    def restated(claim: Claim) -> Claim:
        about = claim.about
        if claim in model_based and isinstance(about, Contrast):
            about = replace(about, analysis="model-based")
        stated = replace(claim.stated, robust=claim not in model_based)
        return replace(claim, about=about, stated=stated)

    return list(map(restated, claims))


def _counts_its_own_coefficient(claim: Claim) -> bool:
    """Whether it is SAS's DF of 1 beside a level, which is not that of the level's variable."""
    has_level = isinstance(claim.about, Contrast) and claim.about.term is not None
    return has_level and claim.part == "df" and claim.printed.value == 1


def without_printed_covariates(passage: Passage) -> Passage:
    """Keep, of the variables that a call names, those that have no row of their own."""
    stated = next((claim.stated for claim in passage.claims if claim.stated.model), None)
    if stated is None or not stated.covariates:
        return passage
    printed = {_variable_of(claim) for claim in passage.claims}
    unprinted = tuple(name for name in map(_unwrapped, stated.covariates) if name not in printed)
    claims = (
        replace(claim, stated=replace(claim.stated, covariates=unprinted))
        for claim in passage.claims
    )
    return replace(passage, claims=tuple(claims))


def _variable_of(claim: Claim) -> str | None:
    term = claim.about.term if isinstance(claim.about, Contrast) else None
    return term.variable if term else claim.curve.arm


def _unwrapped(variable: str) -> str:
    factor = _AS_FACTOR.fullmatch(variable)
    return factor[1] if factor else variable


def _cell_of(claim: Claim) -> Place:
    return replace(claim.place, span=None)


def _terms_by_cell(
    grid: Grid, results: set[Place], stated: Stated
) -> Iterator[tuple[Place, ModelTerm]]:
    """Yield the place of each result, with the term that the labels before it name."""
    factor: Cell | None = None  # Stata's last row that holds only a variable's name.
    for row in grid.rows:
        first = next((at for at, cell in enumerate(row) if cell.place in results), None)
        if not first:
            is_a_name = first is None and len(row) == 1 and len(row[0].text.split()) == 1
            factor = row[0] if is_a_name and stated.program == "Stata" else None
            continue
        label = " ".join(cell.text for cell in row[:first])
        if factor and _is_level_of(factor, row[0], stated.covariates):
            term: ModelTerm | None = ModelTerm(factor.text, label)
        else:
            factor, term = None, _term_of(label, stated)
        if term:
            yield from ((cell.place, term) for cell in row[first:])


def _is_level_of(factor: Cell, label: Cell, variables: tuple[str, ...]) -> bool:
    """Stata ends a level one space before a variable. If that is lost, its command may tell."""
    has_indents = factor.indent != 0 or label.indent != 0
    ends_with_factor = label.indent + len(label.text) == factor.indent + len(factor.text)
    return label.text not in variables and not (has_indents and ends_with_factor)


def _term_of(label: str, stated: Stated) -> ModelTerm | None:
    if in_brackets := _LEVEL_IN_BRACKETS.fullmatch(label):
        return ModelTerm(in_brackets[1], in_brackets[2])
    if stated.program in ("SAS", "Stata"):  # The name of a variable has no space.
        variable, _, level = label.partition(" ")
        return ModelTerm(variable, level or None)
    # Only R's call shows where the variable ends. "armDrug:age" is an interaction.
    variables = [name for name in stated.covariates if label.startswith(name) and ":" not in label]
    if not variables or label in variables:
        return None
    variable = max(variables, key=len)
    return ModelTerm(_unwrapped(variable), label.removeprefix(variable))


def _with_term(claim: Claim, term: ModelTerm | None) -> Claim:
    about = claim.about
    if term is None or not isinstance(about, Contrast) or claim.stated.test:
        return claim  # A named test, as in SAS's row "Likelihood Ratio", is of the whole model.
    if term.level is None:  # It may be the arms' variable, whose direction its program settles.
        curve = replace(about.curve, arm=term.variable, population=None)
        return replace(claim, about=replace(about, curve=curve))
    curve = replace(about.curve, arm=None, population=None)
    term = replace(term, reference=about.reference)
    return replace(claim, about=replace(about, curve=curve, reference=None, term=term))
