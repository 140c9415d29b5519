"""What the headings over a cell say together, as "Median" does under "Follow-up"."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from kmcheck.reading.printed.labels import Item, Label

Path = tuple[Label, ...]  # Headings, from the outermost to the nearest.

TIMES = {"quantile", "quartiles", "range", "minimum", "maximum", "mean", "restricted_mean"}
PROBABILITIES = {"survival", "failure", "incidence", "rate"}
COUNTS = {"events", "deaths", "failed", "censored", "event_kind", "censoring_kind", "at_risk"}
RATIOS = {"hazard_ratio", "coefficient", "inverse_ratio"}
OF_TESTS = {"p_value", "chi2", "df", "z"}
_MODIFIERS = ("follow_up", "difference", "ratio")
_EVENTS = {"events", "deaths", "event_kind"}


@dataclass(frozen=True)
class Saying:
    """The things that a cell holds, in their order."""

    items: tuple[Item, ...] = ()
    modifier: str | None = None  # They are of follow-up, or a difference or ratio between arms.
    label: Label | None = None  # The heading that names the statistic.
    borrowed: bool = False  # The nearest heading names only parts, such as "95% CI".
    percent: bool = False
    cause: str | None = None  # The kind of event or of censoring that is counted.

    @cached_property
    def statistics(self) -> tuple[Item, ...]:
        return tuple(item for item in self.items if not item.is_part)

    @cached_property
    def parts(self) -> tuple[Item, ...]:
        return tuple(item for item in self.items if item.is_part)

    @property
    def main(self) -> str | None:
        return self.statistics[0].name if self.statistics else None

    @property
    def compares(self) -> bool:
        return self.main in RATIOS or self.modifier in ("difference", "ratio")

    @property
    def is_vague(self) -> bool:
        """Whether it would yield to the other axis, as the "n (%)" over a column does."""
        return self.main in (None, "subjects", "rate") and not self.modifier


@lru_cache(maxsize=2**14)
def said_by(path: Path) -> Saying:
    if not path:
        return Saying()
    outer, label = said_by(path[:-1]), path[-1]
    inner = own_saying(label)
    is_kind = inner.main in ("deaths", "event_kind", "censoring_kind")
    is_kind = is_kind or bool(label.name and (inner.is_vague or inner.main == outer.main))
    if outer.main in ("events", "censored") and is_kind and not outer.borrowed:
        return replace(outer, cause=label.name if inner.is_vague else label.text)
    return refined(replace(outer, modifier=None) if label.endpoint else outer, inner)


@lru_cache(maxsize=2**14)
def own_saying(label: Label) -> Saying:
    modifier = next((name for name in _MODIFIERS if name in label.statistics), None)
    items = _without_repeats([item for item in label.items if item.name not in _MODIFIERS])
    if label.named("populations") and not label.statistics:  # A row "Responders" counts them.
        items.insert(0, Item("subjects"))
    named = label if label.statistics else None
    return Saying(tuple(items), modifier, named, percent="percent" in label.parts)


def cause_in(label: Label) -> str | None:
    """That of "Cumulative incidence of relapse"."""
    cause = label.text.partition(" of ")[2].partition(" (")[0]
    return cause.partition(" at ")[0] or None if "incidence" in label.statistics else None


def _without_repeats(items: list[Item]) -> list[Item]:
    """Many words name one thing, as in "Kaplan–Meier median" and "Patients with event, n"."""
    names = {item.name for item in items}
    renamed = _renamed(names) | ({"limits": None} if names & {"lower", "upper"} else {})
    kept: dict[tuple[object, ...], Item] = {}
    for item in _without_spare_subjects(items):
        if name := renamed.get(item.name, item.name):
            kept.setdefault((name, item.share), replace(item, name=name))
    return list(kept.values())


def _renamed(names: set[str]) -> dict[str, str | None]:
    """What some of these terms mean beside the others. None is for those that add nothing."""
    if names & (TIMES | RATIOS):
        restricted = ["mean"] if "restricted_mean" in names else []
        return dict.fromkeys([*PROBABILITIES, *_EVENTS, "censored", *restricted])
    if names & {"failure", "incidence", "cumulative_hazard"}:
        return dict.fromkeys(["survival", "rate", *_EVENTS])
    if "survival" in names and "rate" not in names:
        return {"censored": None}
    if "rate" in names and names & {*_EVENTS, "censored", "survival"}:
        direction = "failure" if names & _EVENTS else "survival"
        return {**dict.fromkeys([*_EVENTS, "censored", "survival"]), "rate": direction}
    if len(names & _EVENTS) > 1:  # "Progression or death"
        return dict.fromkeys(_EVENTS, "events")
    return {"censored": None} if "censoring_kind" in names else {}


def _without_spare_subjects(items: list[Item]) -> Iterable[Item]:
    """N is a number of its own only in "Events/N", "N/events" and "N (events)"."""
    has_others = any(not item.is_part and item.name != "subjects" for item in items)
    for item, following in zip(items, [*items[1:], Item("")], strict=False):
        is_first_of_two = following.name in COUNTS and (following.below or following.aside)
        if item.name != "subjects" or item.below or is_first_of_two:
            yield item
        elif not has_others:
            is_fraction = following.name == "subjects" and following.below
            yield replace(item, name="events") if is_fraction else item


def refined(outer: Saying, inner: Saying) -> Saying:
    """What `inner` says, with what it leaves open filled in by `outer`."""
    if inner.main and not _only_repeats(inner.main, outer.main):
        return _replaced(outer, inner)
    if not inner.items and not inner.modifier:
        return outer
    only_parts = not inner.main and not inner.modifier
    if only_parts and _is_estimate_of_a_part(inner, outer):
        return outer
    if only_parts and _is_scale(inner, outer):
        return replace(outer, percent=True)
    main = tuple(replace(item, aside=False) for item in outer.statistics[:1])
    return Saying(
        (*main, *(inner.parts or outer.parts)),
        inner.modifier or outer.modifier,
        inner.label if inner.modifier else outer.label,
        only_parts,
        inner.percent or outer.percent,
        outer.cause,
    )


def _replaced(outer: Saying, inner: Saying) -> Saying:
    """A statistic under another keeps its asides, as "Median" does under "Quartiles (95% CI)"."""
    carried = outer.modifier if outer.modifier == "follow_up" or not outer.main else None
    alike = any({inner.main, outer.main} <= family for family in (TIMES, PROBABILITIES))
    is_bare = len(inner.items) == 1 and (not outer.main or (alike and not outer.borrowed))
    asides = [item for item in outer.items if item.aside or not outer.main] if is_bare else []
    return replace(
        inner,
        items=(*inner.items, *(replace(item, aside=True) for item in asides)),
        modifier=inner.modifier or (carried if inner.main in TIMES | PROBABILITIES else None),
        percent=inner.percent or (outer.percent and (alike or not outer.main)),
    )


def _only_repeats(inner: str, outer: str | None) -> bool:
    return (
        (inner == "subjects" and outer in COUNTS)
        or (inner == "rate" and outer in PROBABILITIES)
        or (inner == "mean" and outer == "restricted_mean")
    )


def _is_estimate_of_a_part(inner: Saying, outer: Saying) -> bool:
    """Whether a p-value, say, merely stands in the column of estimates."""
    is_of_a_test = bool(outer.parts) and all(item.name in OF_TESTS for item in outer.parts)
    is_bare = [item.name for item in inner.items] == ["estimate"]
    return is_bare and is_of_a_test and (outer.borrowed or not outer.main)


def _is_scale(inner: Saying, outer: Saying) -> bool:
    """Whether a bare % only says how a number is written, since there is no count."""
    is_bare = [item.name for item in inner.items] == ["percent"]
    return is_bare and outer.main is not None and outer.main not in {*COUNTS, "subjects"}


@lru_cache(maxsize=2**14)
def crossed(row: Saying, column: Saying) -> tuple[Saying, bool] | None:
    """What both axes say, and whether the column leads. None if they name different things."""
    if not row.items and not row.modifier:
        return column, bool(column.items or column.modifier)
    if column.compares and not row.compares:
        return (column if column.main else refined(row, column)), True
    if column.is_vague and not row.is_vague:
        is_spare = column.main is not None and not _only_repeats(column.main, row.main)
        return (row if is_spare or _are_asides(column, row) else refined(row, column)), False
    if column.is_vague and not column.main:
        return refined(row, column), False
    if row.is_vague:
        return (row, False) if row.main and column.is_vague else (refined(column, row), True)
    return (row, False) if row.main == column.main or row.compares else None


def _are_asides(column: Saying, row: Saying) -> bool:
    """Whether a column such as "Drug A (95% CI)" adds nothing to what the row announces."""
    return len(row.items) > 1 and not column.main and all(item.aside for item in column.items)
