"""Match the name of a competing cause, or of a kind of event or censoring, to the data."""

import re
from collections.abc import Collection, Sequence

from kmcheck.audit.selecting.arms import match_arms
from kmcheck.audit.selecting.columns import ColumnFilter, filter_for, number_in
from kmcheck.model import quantities as q
from kmcheck.model.case import DataFacts, FileColumn
from kmcheck.model.claims import Claim

KIND_OF_EXIT = "EVNTDESC"  # ADaM's description of the event or censoring.


def match_cause(
    name: str, claims: Sequence[Claim], facts: DataFacts, *, by_place: bool = True
) -> int | None:
    """Return the number of a cause in the data: by its code, its number, or else its place.

    Where --event-value gives the causes names, a cause that bears none of them has no match.
    """
    causes = (claim.key.cause for claim in claims if claim.measure is q.INCIDENCE)
    names = list(dict.fromkeys([*filter(None, causes), name]))
    codes = match_arms(names, facts.causes, DataFacts())  # They are spelt as variously as arms.
    if name in codes:
        return facts.causes.index(str(codes[name])) + 1
    if name.isdecimal() and len(name) < 10:
        return int(name)
    if not by_place or any(number_in(code) is None for code in facts.causes):
        return None
    return names.index(name) + 1


def kinds_named(claims: Sequence[Claim]) -> set[str]:
    """Return the kinds that events and the censored are split into, such as "Death"."""
    totals = (claim for claim in claims if claim.measure in (q.EVENTS, q.CENSORED))
    return {claim.key.cause for claim in totals if claim.key.cause}


def rows_of_kind(kind: str, column: FileColumn) -> ColumnFilter | None:
    """Match a row's label to a value. "Death without progression, n (%)" may be just Death."""
    label = re.sub(r"(?i)[,:]? *\b(?:n|no\.) ?\(%\)$", "", kind)
    first_event = re.sub(r"(?i) (?:without|before|in (?:the )?absence of) .+", "", label)
    return filter_for(label, column) or filter_for(first_event, column)


def column_of_kinds(kinds: Collection[str], columns: Sequence[FileColumn]) -> FileColumn | None:
    """Return the one column that holds most of these kinds, such as ADaM's EVNTDESC."""
    columns = [column for column in columns if not column.name.upper().startswith("PARAM")]
    held = [sum(rows_of_kind(kind, column) is not None for kind in kinds) for column in columns]
    most = max(held, default=0)
    return columns[held.index(most)] if most and held.count(most) == 1 else None
