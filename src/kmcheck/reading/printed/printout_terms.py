"""Give each row of a model's printout its term, where the row's label alone does not name it.

R and lifelines write variable and level as one label, "stageII", which the data's columns part.
SAS and Stata set them apart:

    SAS                     Stata
    stage   II    0.57        stage |
    age           0.05          II  |   1.77
                                age |   1.05
"""

from collections.abc import Iterator
from dataclasses import replace

from kmcheck.model.claims import Claim, Contrast, ModelTerm
from kmcheck.model.place import Place
from kmcheck.reading.printed.document import Cell, Grid
from kmcheck.reading.printed.passage import Passage


def with_model_terms(passage: Passage) -> Passage:
    """Return a model's table with a term for each ratio. Any other table is returned as it is."""
    of_terms = [claim for claim in passage.claims if _is_of_a_term(claim)]
    if not of_terms or not isinstance(passage.source, Grid):
        return passage
    stated = of_terms[0].stated
    if stated.program not in ("SAS", "Stata"):
        return passage
    taken = {replace(claim.place, span=None) for claim in passage.claims}
    terms = dict(_terms_by_cell(passage.source, taken, stated.covariates))
    revised = {
        claim: _with_term(claim, term)
        for claim in of_terms
        if (term := terms.get(replace(claim.place, span=None)))
    }
    return replace(passage, claims=tuple(revised.get(claim, claim) for claim in passage.claims))


def _is_of_a_term(claim: Claim) -> bool:
    return claim.stated.model and isinstance(claim.about, Contrast) and bool(claim.curve.arm)


def _terms_by_cell(
    grid: Grid, taken: set[Place], variables: tuple[str, ...]
) -> Iterator[tuple[Place, ModelTerm]]:
    """Yield the place of each result with the term of its row. `taken` are the cells of results."""
    factor: Cell | None = None  # The last row that holds only a variable's name.
    for row in grid.rows:
        first_result = next((at for at, cell in enumerate(row) if cell.place in taken), None)
        if first_result is None:
            factor = row[0] if len(row) == 1 and len(row[0].text.split()) == 1 else None
            continue
        labels = row[:first_result]
        if not labels:
            continue
        if factor and _is_level_of(factor, labels[0], variables):
            term = ModelTerm(factor.text, labels[0].text)
        else:  # A variable's name has no space, so what follows one is a level.
            factor = None
            variable, _, level = " ".join(cell.text for cell in labels).partition(" ")
            term = ModelTerm(variable, level or None)
        yield from ((cell.place, term) for cell in row[first_result:])


def _is_level_of(factor: Cell, label: Cell, variables: tuple[str, ...]) -> bool:
    """Stata ends a level one space before a variable. If that is lost, its command may tell."""
    has_indents = factor.indent != 0 or label.indent != 0
    ends_with_factor = label.indent + len(label.text) == factor.indent + len(factor.text)
    return label.text not in variables and not (has_indents and ends_with_factor)


def _with_term(claim: Claim, term: ModelTerm) -> Claim:
    if not isinstance(about := claim.about, Contrast):
        return claim
    if term.level is None:  # It may be the arm's variable, whose direction its program settles.
        curve = replace(about.curve, arm=term.variable, population=None)
        return replace(claim, about=replace(about, curve=curve))
    curve = replace(about.curve, arm=None, population=None)
    term = replace(term, reference=about.reference)
    return replace(claim, about=replace(about, curve=curve, reference=None, term=term))
