"""Guess what an implementation meant by a name that kmcheck does not know."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Literal, NamedTuple

# What libraries and their users call things, where the spelling is no guide.
_ALSO_CALLED = {
    "kaplan_meier": "km kmf survfit productlimit",
    "nelson_aalen": "na cumhaz",
    "aalen_johansen": "aj cif cuminc cumulativeincidence",
    "restricted_mean": "rmst rmean",
    "quantiles": "median percentiles",
    "log_rank": "survdiff",
    "hazard_ratio": "hr cox coxph",
    "time": "t duration durations quantile median",
    "event": "status observed",
    "entry": "start",
    "weight": "w",
    "level": "alpha conflevel",
    "ci": "conftype",
    "survival": "s km estimate",
    "at_risk": "n nrisk",
    "events": "d deaths observed",
    "se": "stderr stderror sd",
    "lower": "lo lcl",
    "upper": "hi ucl high",
    "mean": "rmst estimate",
    "incidence": "cif cuminc est estimate",
    "chi2": "chisq statistic teststatistic",
    "p_value": "p",
}


class IgnoredName(NamedTuple):
    """A function, parameter or column of the implementation that no check uses."""

    kind: Literal["function", "parameter", "column"]
    name: str
    estimator: str | None  # The one that has this parameter or column.
    nearest: str | None


def nearest(name: str, known: Iterable[str]) -> str | None:
    """Return the known name that this one most likely stands for, or None.

    "rmst" is another name for `restricted_mean`, "survivl" is spelt like `survival`, and
    "km_survival" contains it.
    """
    bare, by_bare = _bare(name), {_bare(word): word for word in known}
    called = [word for word in by_bare.values() if bare in _ALSO_CALLED.get(word, "").split()]
    alike = get_close_matches(bare, by_bare, n=1)
    within = [word for word in by_bare if len(word) > 3 and word in bare]
    return next(iter([*called, *map(by_bare.get, [*alike, *within])]), None)


def _bare(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())
