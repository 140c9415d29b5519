"""Match the factors that a document stratifies by to columns of the data, and to --stratum."""

import re
from dataclasses import dataclass

from kmcheck.audit.selecting.columns import best_named, name_likeness
from kmcheck.model.case import DataFacts, FileColumn

StrataColumns = tuple[str, ...]  # Names of columns. None at all is an unstratified analysis.
FLAGGED_STRATA: StrataColumns = ("--stratum",)  # Stands for all the columns of that flag.
_SAYS_NOTHING = re.compile(r"(?i)r?str(?:at|f|[0-9])")  # STRAT1 may hold any factor.


@dataclass(frozen=True)
class StrataMatch:
    allowed: tuple[StrataColumns, ...] = ()  # The likeliest first.
    contradicted: tuple[StrataColumns, ...] = ()  # Only tried as the cause of a wrong number.
    doubt: str | None = None  # Why the document may mean other strata than any of these.


def match_strata(names: tuple[str, ...], facts: DataFacts, *, has_strata: bool) -> StrataMatch:
    """Return the strata that `names`, the document's words for them, and --stratum allow."""
    stated = columns_of_strata(names, facts.columns)
    if not has_strata:
        return StrataMatch((stated,) if stated else (), _each_dropped(stated))
    flagged = [
        next((column for column in facts.columns if column.name == name), FileColumn(name))
        for name in re.split(", | / ", facts.stratum_column or "")
    ]
    in_file = tuple(column.name for column in flagged if column.cells)
    others = [name for name in names if not any(name_likeness(name, c) for c in flagged)]
    if not others or any(_SAYS_NOTHING.match(column.name) for column in flagged):
        # A footnote may name just some of the factors of --stratum.
        fewer = (stated,) if stated and {*stated} < {*in_file} else ()
        dropped = (strata for strata in _each_dropped(in_file) if strata not in fewer)
        return StrataMatch((FLAGGED_STRATA, *fewer), tuple(dropped))
    if stated:  # "Stratified by sex and region", which are columns, against --stratum ECOG.
        return StrataMatch((stated,), (FLAGGED_STRATA,))
    # "Hepatic involvement" may well describe LIVER, but "region" is no other word for `site`.
    may_describe_them = len(names) == len(flagged) and all(" " in name for name in others)
    doubt = f"its strata, {', '.join(names)}, are not those of --stratum"
    return StrataMatch(
        (FLAGGED_STRATA,), _each_dropped(in_file), None if may_describe_them else doubt
    )


def columns_of_strata(names: tuple[str, ...], columns: tuple[FileColumn, ...]) -> StrataColumns:
    """Return a column for each name, or none at all if any name has no single one."""
    factors = [column for column in columns if column.is_factor]
    found = [best_named(name, factors)[0] for name in names]
    if any(len(candidates) != 1 for candidates in found):
        return ()
    return tuple(dict.fromkeys(candidates[0].name for candidates in found))


def _each_dropped(strata: StrataColumns) -> tuple[StrataColumns, ...]:
    if len(strata) < 2:
        return ()
    return tuple(tuple(name for name in strata if name != dropped) for dropped in strata)
