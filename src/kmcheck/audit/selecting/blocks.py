"""Find the rows of the data behind each number of a table, from the table's own words.

A title gives the endpoint and the analysis set, and a row's headings give the subgroup. What they
say binds, even against --where, which holds only where the document is silent.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from kmcheck.audit.selecting.arms import GroupLabel
from kmcheck.audit.selecting.columns import ColumnFilter, NameLikeness, filter_for, rows_passing
from kmcheck.audit.selecting.endpoints import (
    AdamParameter,
    is_another_endpoint,
    parameters_in,
    parameters_meant,
)
from kmcheck.audit.selecting.populations import (
    ANALYSIS_SET_FLAGS,
    arms_as_treated,
    is_analysis_set,
    match_analysis_set,
    subgroup_matches,
)
from kmcheck.model.case import DataFacts
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import SUBJECTS, Quantity
from kmcheck.model.table import Table, exact

_RESPONDERS = re.compile(r"(?i)(?:(?:all|number of) )?responders")
PrintedSizes = dict[GroupLabel | None, Fraction]  # By group. None stands for all of them together.


@dataclass(frozen=True)
class RowSelection:
    """The rows that a block of numbers is about, and how far its words were found in the data."""

    endpoint: ColumnFilter | None = None
    analysis_set: ColumnFilter | None = None
    subgroup: tuple[ColumnFilter, ...] = ()
    matches: tuple[str, ...] = ()  # Each in words, such as "Sex, Female is SEX=Female".
    arms_as_treated: Literal["stated", "possible"] | None = None
    unmatched_endpoint: str | None = None  # The data do not say whether they are of it.
    unmatched_population: str | None = None
    other_endpoint: AdamParameter | None = None  # The data's, where it is not the document's.
    doubt: str | None = None  # Why the match may be wrong.
    obstacle: str | None = None  # Why no rows can be chosen.

    @property
    def filters(self) -> tuple[ColumnFilter, ...]:
        return tuple(filter(None, (self.endpoint, self.analysis_set, *self.subgroup)))


def select_rows(
    claims: Sequence[Claim],
    data: Table,
    facts: DataFacts,
    group_of: Mapping[str, GroupLabel],
    arm_levels: Collection[str],
) -> dict[Claim, RowSelection]:
    """Return the selection for each claim of one table.

    `group_of` gives the arms' groups. `arm_levels` were read as subgroups, but name arms.
    """

    def block_of(claim: Claim) -> tuple[str | None, str | None, str | None]:
        label = subgroup_label(claim)
        subgroup = None if label in arm_levels else label
        return claim.curve.endpoint, claim.stated.analysis_set, subgroup

    selector = _TableSelector(claims, data, facts, group_of)
    blocks = {block: selector.select(*block) for block in dict.fromkeys(map(block_of, claims))}
    return {claim: blocks[block_of(claim)] for claim in claims}


def subgroup_label(claim: Claim) -> str | None:
    """A test of interaction stands under the heading of its subgroups, yet is of all rows."""
    return None if claim.stated.test == "interaction" else claim.curve.population


def default_filters(facts: DataFacts) -> Iterator[ColumnFilter]:
    """Yield those conditions of --where that the words of some document overrule."""
    for condition in facts.default_rows:
        name, _, value = condition.partition("=")
        named = (column for column in facts.columns if column.name == name)
        yield from filter(None, (filter_for(value, column) for column in named))


class _TableSelector:
    def __init__(
        self,
        claims: Sequence[Claim],
        data: Table,
        facts: DataFacts,
        group_of: Mapping[str, GroupLabel],
    ) -> None:
        self._claims, self._data, self._group_of = claims, data, group_of
        self._columns = facts.columns
        self._parameters = parameters_in(facts.columns)
        self._defaults = list(default_filters(facts))
        labels = filter(None, dict.fromkeys(map(subgroup_label, claims)))
        self._subgroups = {label: subgroup_matches(label, facts.columns) for label in labels}

    def select(
        self, endpoint: str | None, analysis_set: str | None, population: str | None
    ) -> RowSelection:
        selection = self._of_endpoint(endpoint or self._endpoint_of_sizes())
        if endpoint is None and (selection.obstacle or selection.doubt):
            selection = self._of_only_endpoint() or selection
        if population and _RESPONDERS.fullmatch(population) and self._is_of_responders(selection):
            population = None
        if population and is_analysis_set(population):
            flag = match_analysis_set(population, self._columns)
            analysis_set, population = (population, None) if flag else (None, population)
        selection = self._with_analysis_set(selection, analysis_set)
        selection = replace(selection, arms_as_treated=arms_as_treated(analysis_set or ""))
        selection = replace(selection, subgroup=tuple(self._default_subgroups()))
        return self._with_subgroup(selection, endpoint, population) if population else selection

    def _of_endpoint(self, endpoint: str | None) -> RowSelection:
        if not self._parameters:
            return RowSelection(unmatched_endpoint=endpoint)
        chosen = self._chosen_parameter()
        meant = parameters_meant(endpoint, self._parameters, chosen) if endpoint else []
        if len(meant) == 1:
            return RowSelection(
                meant[0].rows, matches=(f"{endpoint} is {meant[0].rows.condition}",)
            )
        if chosen is None and endpoint is None and len(self._parameters) == 1:
            rows = self._parameters[0].rows  # The only one that any table of the audit names.
            words = f"its endpoint is {rows.condition}"
            return RowSelection(rows, doubt=f"it is not certain that {words}; add --where")
        if meant or chosen is None:
            choices = " or ".join(p.rows.condition for p in meant or self._parameters)
            return RowSelection(obstacle=f"its endpoint is not certain; add --where {choices}")
        if endpoint and is_another_endpoint(endpoint, chosen):
            return RowSelection(chosen.rows, other_endpoint=chosen)
        return RowSelection(chosen.rows, unmatched_endpoint=endpoint)

    def _of_only_endpoint(self) -> RowSelection | None:
        """A median follow-up in a paragraph on overall survival is likely to be that of OS."""
        named = {claim.curve.endpoint for claim in self._claims} - {None}
        selection = self._of_endpoint(named.pop()) if len(named) == 1 else None
        if selection is None or selection.endpoint is None:
            return None
        doubt = (
            f"it is not certain that its endpoint is {selection.endpoint.condition}; add --where"
        )
        return replace(selection, doubt=doubt)

    def _is_of_responders(self, selection: RowSelection) -> bool:
        """Only responders have a duration of response, so its rows need no column for them."""
        own = (parameter for parameter in self._parameters if parameter.rows == selection.endpoint)
        return any(parameter.standard_code == "DOR" for parameter in own)

    def _endpoint_of_sizes(self) -> str | None:
        """Return the endpoint that gives the N in the header of a table of several endpoints.

        It must be the same for all of them. Beside "Duration of response" it could be either.
        """
        unnamed = {claim.measure for claim in self._claims if claim.curve.endpoint is None}
        if unnamed != {SUBJECTS} or self._chosen_parameter() or not self._parameters:
            return None
        endpoints = list(filter(None, dict.fromkeys(c.curve.endpoint for c in self._claims)))
        groups = self._data.get("group")
        arms_of_rows = []
        for endpoint in endpoints:
            rows = rows_passing(self._of_endpoint(endpoint).filters, self._columns)
            arms_of_rows.append(Counter(groups[row] if groups else None for row in rows))
        are_alike = all(arms == arms_of_rows[0] for arms in arms_of_rows)
        return endpoints[0] if endpoints and are_alike else None

    def _chosen_parameter(self) -> AdamParameter | None:
        """Return the endpoint of --where, or the only one of the file."""
        return next((p for p in self._parameters if p.rows in self._defaults), None)

    def _with_analysis_set(self, selection: RowSelection, words: str | None) -> RowSelection:
        if flag := match_analysis_set(words or "", self._columns):
            matches = (*selection.matches, f"{words} is {flag.condition}")
            return replace(selection, analysis_set=flag, matches=matches)
        flags = (kept for kept in self._defaults if kept.column.upper() in ANALYSIS_SET_FLAGS)
        return replace(selection, analysis_set=next(flags, None))

    def _default_subgroups(self) -> Iterator[ColumnFilter]:
        """`--where SEX=F` holds for a table by age, but not for one that has a row for men."""
        not_subgroups = {*ANALYSIS_SET_FLAGS, *(p.column.upper() for p in self._parameters)}
        named = [kept for found in self._subgroups.values() if found for kept in found[0].filters]
        for default in self._defaults:
            is_overruled = any(
                kept.column == default.column and kept.values != default.values for kept in named
            )
            if default.column.upper() not in not_subgroups and not is_overruled:
                yield default

    def _with_subgroup(
        self, selection: RowSelection, endpoint: str | None, label: str
    ) -> RowSelection:
        """Take the likeliest match that the printed N confirms, or else just the likeliest."""
        candidates = self._subgroups[label]
        if not candidates:
            return replace(selection, unmatched_population=label)
        sizes = self._printed_sizes(endpoint, label)
        confirmed = (m for m in candidates if self._has_sizes(selection, m.filters, sizes))
        match = next(confirmed, None)
        is_sure = match is not None or self._is_sure_unconfirmed(selection, endpoint, label)
        if not is_sure and (len(self._subgroups) == 1 or self._has_sizes(selection, (), sizes)):
            # The data may hold just this population, and its words resemble a column by chance.
            return replace(selection, unmatched_population=label)
        match = match or candidates[0]
        words = f"{label} is {' and '.join(kept.condition for kept in match.filters)}"
        return replace(
            selection,
            subgroup=selection.subgroup + match.filters,
            matches=(*selection.matches, words),
            doubt=selection.doubt if is_sure else f"it is not certain that {words}",
        )

    def _is_sure_unconfirmed(
        self, selection: RowSelection, endpoint: str | None, label: str
    ) -> bool:
        """Tell whether the likeliest match holds, although no printed N is that of its rows."""
        best, *others = self._subgroups[label]
        rivals = [m for m in others if m.likeness >= min(best.likeness, NameLikeness.SURE)]
        rows = rows_passing(best.filters, self._columns)
        if any(rows_passing(rival.filters, self._columns) != rows for rival in rivals):
            return False
        if best.likeness >= NameLikeness.SURE:
            return True
        # The row "Europe" bears out "Asia" if its own N is right, or if the two were exchanged.
        siblings = [
            (found[0].filters, self._printed_sizes(endpoint, other))
            for other, found in self._subgroups.items()
            if found and found[0] != best and found[0].filters[-1].column == best.filters[-1].column
        ]
        sizes = self._printed_sizes(endpoint, label)
        return any(
            not sizes
            or self._has_sizes(selection, filters, own_sizes)
            or self._has_sizes(selection, filters, sizes)
            for filters, own_sizes in siblings
        )

    def _printed_sizes(self, endpoint: str | None, label: str) -> PrintedSizes:
        sizes: PrintedSizes = {}
        for claim in self._claims:
            curve = claim.curve
            is_size = claim.quantity == Quantity(SUBJECTS) and claim.printed.value is not None
            if is_size and (curve.endpoint, curve.population) == (endpoint, label):
                size = claim.printed.value or Fraction(0)
                if sizes.setdefault(self._group_of.get(curve.arm or ""), size) != size:
                    return {}  # The label stands for several rows.
        return sizes

    def _has_sizes(
        self, selection: RowSelection, filters: tuple[ColumnFilter, ...], sizes: PrintedSizes
    ) -> bool:
        rows = rows_passing((*selection.filters, *filters), self._columns)
        groups, weights = self._data.get("group"), self._data.get("weight")

        def size_of(group: GroupLabel | None) -> Fraction:
            own = [row for row in rows if group is None or (groups and groups[row] == group)]
            return exact(sum(weights[row] for row in own) if weights else len(own))

        return bool(sizes) and all(size_of(group) == size for group, size in sizes.items())
