"""Whose a number is: its endpoint, arm and subgroup, and for a comparison the other arm."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from kmcheck.model.claims import Contrast, Curve
from kmcheck.reading.printed.labels import Label, read_label, terms_in
from kmcheck.reading.printed.tables.columns import Column
from kmcheck.reading.printed.tables.entries import Crossing, Entry
from kmcheck.reading.printed.tables.rows import Line
from kmcheck.reading.printed.tables.saying import OF_TESTS, Path, cause_in

_ANALYSES = {"stratified", "unstratified", "adjusted", "unadjusted"}


@dataclass
class Sides:
    """`arms_across` says that the arms head the columns, so that names of rows are subgroups."""

    endpoint: str | None
    group: str | None
    arms_across: bool
    arms: list[str]
    has_sections: bool
    references: dict[object, str] = field(default_factory=dict)
    tests: Counter[object] = field(default_factory=Counter)
    reference: str | None = None

    def curve(self, at: Crossing) -> Curve:
        return self.curve_of(at.line, at.column.path, at.labels)

    def curve_of(self, line: Line | None, column: Path, labels: Path) -> Curve:
        endpoint = next((one.endpoint for one in reversed(labels) if one.endpoint), self.endpoint)
        across, down = names_in(column), names_in(line.path) if line else []
        groups = [self.group] if self.group else []
        if self.arms_across:
            # Of two levels of names, the upper may be the arm and the lower its dose.
            arm = None if column and _is_everyone(column) else " ".join(across) or None
            others = [*groups, *down, *(across if arm is None else [])]
        elif line and line.own and line.own.is_everyone and not line.own.items:
            arm, others = None, [*groups, *across, *(down if self.has_sections else [])]
        else:
            names: list[str | None] = [None, *groups, *down]
            *headings, arm = names
            is_variable = line is not None and line.heads_levels
            headings += [arm] if is_variable else []
            arm = None if is_variable else arm
            others = [*(filter(None, headings) if self.has_sections else []), *across]
        return Curve(endpoint, arm, ", ".join(others) or None)

    def contrast(self, at: Crossing, *, is_test: bool) -> Contrast:
        curve = self.curve(at)
        arm, reference = curve.arm, self.references.get(self._family(at), self.reference)
        is_one_for_all = is_test and self.tests[self._family(at), at.saying] == 1
        is_own_column = self.arms_across and arm not in self.arms
        if is_one_for_all or is_own_column or (at.is_spanning and self.arms_across):
            arm = None
        for one, other in filter(None, map(compared, at.labels)):
            arm, reference = self._known(one) or arm, self._known(other)
        if is_test and arm is None:
            reference = None
        analyses = [
            one.text
            for one in at.labels
            if _ANALYSES & {*one.named("qualifiers")} and not one.items
        ]
        kinds = [name for one in at.labels for name in one.named("qualifiers") if name in _ANALYSES]
        analysis = analyses[-1] if analyses else kinds[-1] if kinds else None
        if is_own_column and curve.arm and arm is None:
            analysis = f"{curve.arm}, {analysis}" if analysis else curve.arm
        reference = None if reference == arm else reference
        return Contrast(Curve(curve.endpoint, arm, curve.population), reference, analysis)

    def _known(self, name: str) -> str | None:
        """The arm that a comparison names, perhaps in short."""
        found = [arm for arm in self.arms if arm.casefold() == name.casefold()]
        within = re.compile(rf"(?i)(?<!\w){re.escape(name)}(?!\w)")
        found = found or [arm for arm in self.arms if name and within.search(arm)]
        return found[0] if len(found) == 1 else name or None

    def _family(self, at: Crossing) -> object:
        """The cells that compare the same arms in the same way."""
        return at.line.number if self.arms_across else (at.line.section, at.column.indices[0])


def sides_of(
    entries: Sequence[Entry], columns: Sequence[Column], endpoint: str | None, group: str | None
) -> Sides:
    crossings = list(dict.fromkeys(entry.at for entry in entries if entry.slot))
    of_curves = [at for at in crossings if at.saying and at.saying.main and not at.saying.compares]
    own = dict.fromkeys(
        at.column for at in of_curves or crossings if not at.saying or at.saying.main
    )
    across = list(
        dict.fromkeys(" ".join(names_in(one.path)) for one in own if not _is_foreign(one))
    )
    has_total = any(_is_everyone(one.path) and not one.heading.items for one in own)
    arms_across = (
        len([name for name in across if name]) > 1
        or has_total
        or (across != [""] and "" not in across and bool(across))
    )
    paths = dict.fromkeys(
        (*names_in(at.line.path), *([""] if at.line.heads_levels else [])) for at in crossings
    )
    down = list(dict.fromkeys(path[-1] for path in paths if path and path[-1]))
    has_sections = len({path[:-1] for path in paths if path}) > 1 or bool(group and down)
    arms = [name for name in across if name] if arms_across else down
    sides = Sides(endpoint, group, arms_across, arms, has_sections)
    for entry in entries:
        if is_reference(entry) and (arm := sides.curve(entry.at).arm):
            sides.references[sides._family(entry.at)] = arm
    sides.tests = Counter(
        (sides._family(at), at.saying)
        for at in {entry.at for entry in entries if entry.slot and entry.slot.part in OF_TESTS}
        if sides.arms_across or len(at.line.cells) > 3 or not at.saying or not at.saying.compares
    )
    return sides


def is_reference(entry: Entry) -> bool:
    """Whether the cell only marks the arm with which the others are compared."""
    saying = entry.at.saying
    if entry.value.kind == "reference" or re.search(r"(?i)\bref", entry.cell.text):
        return True
    is_ratio = saying is not None and saying.main == "hazard_ratio" and not saying.borrowed
    is_alone = len(entry.at.line.cells) == 1 or (saying is not None and bool(saying.parts))
    return is_ratio and (
        entry.cell.text == "1"
        or (
            is_alone
            and bool(saying and saying.parts)
            and entry.cell.text in ("1.0", "1.00", "1.000")
        )
    )


def _is_foreign(column: Column) -> bool:
    return any(one.named("other_measures") and not one.numbers for one in column.path)


def _is_everyone(path: Path) -> bool:
    named = [one for one in path if one.name or one.is_everyone]
    return bool(named) and named[-1].is_everyone


def names_in(path: Path) -> list[str]:
    return list(
        dict.fromkeys(
            one.name
            for one in path
            if one.name and not (one.is_cause or cause_in(one) or compared(one))
        )
    )


@lru_cache(maxsize=2**12)
def compared(label: Label) -> tuple[str, str] | None:
    """The arms of "Drug vs placebo". The first is empty in "Hazard ratio vs placebo"."""
    if "versus" not in label.named("qualifiers"):
        return None
    word = next(
        (word for term, word in terms_in(label.text) if term and term.name == "versus"), None
    )
    if word is None:
        return None
    sides = label.text[: word.start], label.text[word.end :].lstrip(". ")
    one, other = (read_label(text.strip(" (")).name for text in sides)
    return (one, other) if other else None
