"""Find what a heading such as "95% CI" or "p-value" is of: a row or column that comes before it."""

from dataclasses import dataclass, field

from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.cell_meaning import (
    COUNTS,
    PROBABILITIES,
    TEST_PARTS,
    HeadingPath,
    meaning_of_heading,
    meaning_of_path,
)

_WITHOUT_LIMITS = {*COUNTS, "subjects", "remaining", "inverse_ratio", "range", "minimum", "maximum"}
_FOLLOW_FROM_SURVIVAL = {"failure", "cumulative_hazard"}
_FARTHEST_OWNER = 8  # Rows or columns. No program prints more between an estimate and its limits.
_FARTHEST_COMPARISON = 2  # Between a ratio and its p-value, one other may stand.


@dataclass
class HeadingOwners:
    """Remembers the rows, or the columns, so far: each as its parents and its whole path."""

    earlier: list[tuple[HeadingPath, HeadingPath]] = field(default_factory=list)

    def path_of(self, parents: HeadingPath, label: Label) -> HeadingPath:
        """Return the next row's or column's headings, with its owner's if it names no statistic."""
        meaning = meaning_of_heading(label)
        compares = meaning.modifier in ("difference", "ratio")
        needs_owner = not meaning.main and not label.time and (compares or bool(meaning.items))
        owner = self._owner(parents, label) if needs_owner else None
        path = (*parents, label)
        if compares and meaning.main in PROBABILITIES:
            path = self._with_time_of_rates_above(path)
        if owner:
            path = (*owner, *(parent for parent in parents if parent not in owner), label)
        is_lone_test = needs_owner and {*label.parts} <= TEST_PARTS
        if compares or not (owner or is_lone_test):
            self.earlier.append((parents, path))
        return path

    def _with_time_of_rates_above(self, path: HeadingPath) -> HeadingPath:
        """A row "Difference in rates" has the time of the rates, though not indented with them."""
        if any(heading.time for heading in path):
            return path
        nearest = reversed(self.earlier[-_FARTHEST_COMPARISON:])
        timed = [heading for _, above in nearest for heading in above if heading.time]
        return (*timed[:1], *path)

    def _owner(self, parents: HeadingPath, label: Label) -> HeadingPath | None:
        siblings, parts = self._siblings(parents), set(label.parts)
        if meaning_of_heading(label).modifier:  # "Difference (95% CI)" is of the last estimate.
            if label.endpoint:
                return None
            estimates = [path for path in _with_limits(siblings) if meaning_of_path(path).main]
            return _nearest([path for path in estimates if not _compares(path)])
        if parts and parts <= TEST_PARTS:
            return next(filter(_compares, siblings[:_FARTHEST_COMPARISON]), None)
        if not siblings or label.endpoint or label.name or "estimate" in parts:
            return None
        return siblings[0] if parts == {"percent"} else _nearest(_with_limits(siblings))

    def _siblings(self, parents: HeadingPath) -> list[HeadingPath]:
        """Return the earlier paths under the same parents, the nearest first."""
        siblings = []
        for others, path in reversed(self.earlier[-_FARTHEST_OWNER:]):
            unshared = set(parents) ^ set(others)
            # A spanner such as "95% Confidence Interval" does not part them.
            if any(
                heading.statistics or heading.name or heading.time or heading.endpoint
                for heading in unshared
            ):
                break
            siblings.append(path)
        return siblings


def _with_limits(paths: list[HeadingPath]) -> list[HeadingPath]:
    """Pass over counts and ranges, but not over "Response, n (%)", which may have limits."""
    return [
        path for path in paths if meaning_of_path(path).main not in _WITHOUT_LIMITS or path[-1].name
    ]


def _nearest(owners: list[HeadingPath]) -> HeadingPath | None:
    """SAS prints "Survival", then "Failure", and then the "Standard Error" of survival."""
    mains = [meaning_of_path(path).main for path in owners[:2]]
    if mains[1:] == ["survival"] and mains[0] in _FOLLOW_FROM_SURVIVAL:
        return owners[1]
    return owners[0] if owners else None


def _compares(path: HeadingPath) -> bool:
    meaning = meaning_of_path(path)
    return meaning.compares and meaning.main != "inverse_ratio"
