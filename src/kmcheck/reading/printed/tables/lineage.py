"""A heading such as "95% CI" says of what only through a heading before it."""

from dataclasses import dataclass, field
from itertools import islice

from kmcheck.reading.printed.labels import Label
from kmcheck.reading.printed.tables.saying import (
    COUNTS,
    OF_TESTS,
    PROBABILITIES,
    Path,
    own_saying,
    said_by,
)

_NO_ESTIMATES = {*COUNTS, "subjects", "remaining", "inverse_ratio", "range", "minimum", "maximum"}
_FROM_SURVIVAL = {"failure", "cumulative_hazard"}
_LOOK_BACK = 8


@dataclass
class Lineage:
    """The rows or the columns so far, each as its parents and its whole path."""

    earlier: list[tuple[Path, Path]] = field(default_factory=list)

    def path(self, parents: Path, label: Label) -> Path:
        """The headings of the next one, with that which it leans on if it names no statistic."""
        own = own_saying(label)
        compares = own.modifier in ("difference", "ratio")
        leans = not own.main and not label.time and (compares or bool(own.items))
        owner = self._owner(parents, label) if leans else None
        path = (*parents, label)
        if compares and own.main in PROBABILITIES and not any(one.time for one in path):
            # The difference of the rates above, even if it is not indented with them.
            timed = (one for _, other in self.earlier[:-3:-1] for one in other if one.time)
            path = (*islice(timed, 1), *path)
        if owner:
            path = (*owner, *(one for one in path if one is label or one not in owner))
        elif leans and {*label.parts} <= OF_TESTS and not compares:
            return path
        if not owner or compares:
            self.earlier.append((parents, path))
        return path

    def _owner(self, parents: Path, label: Label) -> Path | None:
        siblings, parts = self._siblings(parents), set(label.parts)
        if parts and parts <= OF_TESTS and not own_saying(label).modifier:
            return next((path for path in siblings[:2] if _compares(path)), None)
        if not siblings or label.endpoint or (label.name and not own_saying(label).modifier):
            return None
        if parts == {"percent"} and not own_saying(label).modifier:
            return siblings[0]
        owners = [path for path in siblings if said_by(path).main not in _NO_ESTIMATES]
        if own_saying(label).modifier:
            owners = [path for path in owners if said_by(path).main and not _compares(path)]
        elif "estimate" in parts:
            return None
        mains = [said_by(path).main for path in owners[:2]]
        # Programs print survival, then what follows from it, then the error of survival.
        follows = len(mains) == 2 and mains[0] in _FROM_SURVIVAL and mains[1] == "survival"
        return owners[follows] if owners else None

    def _siblings(self, parents: Path) -> list[Path]:
        """The nearest first."""
        siblings = []
        for others, path in reversed(self.earlier[-_LOOK_BACK:]):
            apart = [one for one in (*parents, *others) if (one in parents) != (one in others)]
            # A spanner such as "95% Confidence Interval" does not part them.
            if any(one.statistics or one.name or one.time or one.endpoint for one in apart):
                break
            siblings.append(path)
        return siblings


def _compares(path: Path) -> bool:
    said = said_by(path)
    return said.compares and said.main != "inverse_ratio"
