"""Read the names in a heading: those of arms or subgroups, and the two sides of a comparison."""

import re
from functools import lru_cache
from typing import NamedTuple

from kmcheck.reading.printed.labels import Label, read_label, terms_in
from kmcheck.reading.printed.tables.cell_meaning import HeadingPath, cause_in
from kmcheck.reading.printed.vocabulary import Lexicon

_CONTROLS = Lexicon("controls")
# "(reference = Female)", "(ref: Female)" or "(Female as reference)".
_REFERENCE = re.compile(
    r"(?i)[(\[,]? *(?:\bref(?:erence|\.)?(?: group| level| arm)? *[=:] *(?P<after>[^)\]]+)"
    r"|(?<=[(\[])(?P<before>[^()\[\]]+?) (?:as|is|=) (?:the )?ref(?:erence|\.)?)[)\]]?"
)

_FORMULA = re.compile(
    r"\(([^()/]+?)(?: ?/ ?| [-−–] | minus | over )([^()/]+)\)"
)  # "(Drug/Placebo)"
_NAMED_CONTROL = re.compile(r"control \((.+)\)")  # tern writes "Drug vs control (Placebo)".


class ComparedNames(NamedTuple):
    """The sides of "Drug vs placebo". The first is empty in "Hazard ratio vs placebo"."""

    arm: str
    reference: str


def names_in(path: HeadingPath) -> list[str]:
    """Return the names of arms or subgroups in some headings, from the outermost."""
    names = (
        without_reference(label.name)
        for label in path
        if label.name and not (label.is_cause or cause_in(label) or comparison_in(label))
    )
    return list(dict.fromkeys(filter(None, names)))


@lru_cache(maxsize=2**12)
def comparison_in(label: Label) -> ComparedNames | None:
    """Return the names on each side of "vs", without the words that name a statistic."""
    sides = sides_of_versus(label)
    compares = {"hazard_ratio", "difference"}.intersection(label.statistics)
    if sides is None and compares and (formula := _FORMULA.search(label.text)):
        sides = formula[1], formula[2]
    if sides is None:
        return None
    arm, reference = (read_label(side.strip(" (")).name for side in sides)
    return ComparedNames(arm, reference) if reference else None


def sides_of_versus(label: Label) -> tuple[str, str] | None:
    """Return the text before and after "vs", as it is printed."""
    if "versus" in label.named("qualifiers"):
        for term, word in terms_in(label.text):
            if term and term.name == "versus":
                reference = label.text[word.end :].lstrip(". ")
                named_control = _NAMED_CONTROL.fullmatch(reference)
                return label.text[: word.start].strip(), named_control[
                    1
                ] if named_control else reference
    return None


def is_control(arm: str) -> bool:
    """Whether an arm's name, such as "Placebo", shows that others are compared with it."""
    return bool(_CONTROLS.terms(arm))


def reference_in(text: str) -> str | None:
    """Return the level that a heading such as "Sex (reference = Female)" names."""
    found = _REFERENCE.search(text)
    return (found["after"] or found["before"]).strip() if found else None


@lru_cache(maxsize=2**12)
def without_reference(text: str) -> str:
    """Return "Sex" for "Sex (reference = Female)"."""
    return _REFERENCE.sub("", text).strip()
