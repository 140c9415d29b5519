"""Match a document's endpoint, such as "Overall Survival", to a parameter of an ADaM file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from kmcheck.audit.selecting.columns import ColumnFilter
from kmcheck.model.case import FileColumn
from kmcheck.reading.printed.vocabulary import phrases

ENDPOINT_COLUMNS = ("PARAMCD", "PARAM")


@dataclass(frozen=True)
class AdamParameter:
    column: str  # That of its code.
    code: str
    name: str

    @property
    def rows(self) -> ColumnFilter:
        return ColumnFilter(self.column, frozenset([self.code]), f"{self.column}={self.code}")

    @property
    def standard_code(self) -> str | None:
        """The vocabulary's code, such as PFS for "PFS by central review" and for `PFSS1`."""
        prefixes = (code for code in phrases("endpoints") if self.code.upper().startswith(code))
        return _standard_code(self.name) or next(prefixes, None)


def parameters_in(columns: Sequence[FileColumn]) -> list[AdamParameter]:
    found = [c for name in ENDPOINT_COLUMNS for c in columns if c.name.upper() == name]
    if not found:
        return []
    codes, names = found[0], found[-1]
    name_of = dict(zip(codes.cells, names.cells, strict=True))
    return [AdamParameter(codes.name, code, name_of[code] or code) for code in codes.levels]


def parameters_meant(
    endpoint: str, parameters: Sequence[AdamParameter], chosen: AdamParameter | None
) -> list[AdamParameter]:
    """Return the parameters that an endpoint may mean. The match is sure if there is just one.

    `chosen` is that of --where. It holds if it fits at all, so that the user can pick a
    sensitivity analysis of the endpoint in the title.
    """
    fitting = [parameter for parameter in parameters if _fits(endpoint, parameter)]
    if chosen is not None and chosen in fitting:
        return [chosen]
    names = {_words(name) for name in (endpoint, *phrases("endpoints").get(endpoint, ()))}
    return [p for p in fitting if names & {_words(p.code), _words(p.name)}] or fitting


def is_another_endpoint(endpoint: str, parameter: AdamParameter) -> bool:
    """Tell whether both are well-known endpoints, and not the same."""
    return endpoint in phrases("endpoints") and parameter.standard_code not in (None, endpoint)


def _fits(endpoint: str, parameter: AdamParameter) -> bool:
    said = _words(endpoint)
    if said == _words(parameter.code):
        return True
    if endpoint in phrases("endpoints"):
        return parameter.standard_code == endpoint
    return said in _words(parameter.name) or _words(parameter.name) in said


@cache
def _standard_code(name: str) -> str | None:
    """The longest phrase decides: "invasive disease-free survival" is IDFS, and not DFS."""
    found = [
        (len(phrase), code)
        for code, written in phrases("endpoints").items()
        for phrase in written
        if _words(phrase) in _words(name)
    ]
    return max(found)[1] if found else None


def _words(text: str) -> str:
    """Return the words between spaces, so that `in` finds only whole ones."""
    return f" {' '.join(re.findall(r'[a-z0-9]+', text.casefold()))} "
