"""Read the row of a Cox table as a term: its variable, its level and what that is compared with."""

import re

from kmcheck.model.claims import ModelTerm
from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.attribution.compared_names import (
    reference_in,
    sides_of_versus,
    without_reference,
)
from kmcheck.reading.shared.numerals import find_numerals

_PER = re.compile(r"(?i)[ ,(]+(?:per|for each|each)\b(.*)")
_VARIABLE_AND_LEVEL = re.compile(r"(.+?) *[(:,] *([^(]*)")  # "Sex (male" of "Sex (male vs female)".


def term_of(label: Label, heading: Label | None, marked_reference: str | None) -> ModelTerm:
    """Read a row's label. `heading` is the variable over it, and a row "Ref" marks a level."""
    variable = without_reference(heading.text) if heading else None
    if sides := sides_of_versus(label):
        level, reference = sides
        if named := _VARIABLE_AND_LEVEL.fullmatch(level):
            variable, level = named.groups()
        if reference.count(")") > reference.count("("):
            reference = reference.rpartition(")")[0]
        return ModelTerm(variable, level or None, reference)
    if per := _PER.search(label.text):
        steps = [numeral.printed().value for numeral in find_numerals(per[1])]
        return ModelTerm(label.text[: per.start()], per=steps[0] if steps else None)
    text, stated = without_reference(label.text), reference_in(label.text)
    if heading is None:
        return ModelTerm(text, reference=stated)
    return ModelTerm(variable, text, stated or reference_in(heading.text) or marked_reference)
