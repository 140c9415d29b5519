"""List the groups of checks of a run, in the order of judging, and select some by pattern."""

import re
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import replace
from difflib import get_close_matches
from fnmatch import translate
from functools import cache, lru_cache

from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.errors import KmcheckError
from kmcheck.model.estimator import Estimator
from kmcheck.model.version import SUITE
from kmcheck.run.settings import RunSettings
from kmcheck.run.state.checks import state_check_groups
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.combinations.checks import combination_check_groups
from kmcheck.run.suite.exhaustive import exhaustive_check_groups
from kmcheck.run.suite.from_cases import case_check_groups, cases_of_the_suite
from kmcheck.run.suite.generated_checks import DESIGN_SINCE
from kmcheck.run.suite.invariants.checks import explored, invariant_check_groups
from kmcheck.run.suite.random_checks import random_check_groups

_GroupsOf = Callable[..., Iterator[CheckGroup]]
_FAMILIES_KEPT = 16 * len(OFFERED)  # Enough for three runs with other seeds.
_QUICK = ("documents", "edge", "random/*/plain", "random/*/large-counts")


def all_check_groups(settings: RunSettings, offered: Container[str] = OFFERED) -> list[CheckGroup]:
    """Return the groups of the user's cases, or else those of the shipped suite.

    Of an estimator that is not `offered`, the combinations and the checks on state are left out.
    Its other checks say often enough that it is lacking.
    """
    if not 1 <= settings.suite <= SUITE:
        raise KmcheckError(f"this kmcheck has suites 1 to {SUITE}, not {settings.suite}")
    if settings.cases is not None:
        return [
            check_group
            for case in settings.cases
            for check_group in case_check_groups(case, settings.suite, with_printed=True)
        ]
    shipped = _shipped(settings, offered)
    if settings.explore:
        shipped = [explored(group, settings.seed, settings.explore) for group in shipped]
    return [check_group for check_group in shipped if check_group.since <= settings.suite]


def checks_of_the_run(check_groups: list[CheckGroup], settings: RunSettings) -> list[CheckGroup]:
    """Return the checks that both --only and --quick leave in."""
    chosen = matching(matching(check_groups, _quick_patterns(settings)), settings.only)
    if settings.quick and not chosen:
        raise KmcheckError(f"--quick has no check of {' '.join(settings.only)}, so leave it out")
    return chosen


def belongs_to_the_run(result_id: str, settings: RunSettings) -> bool:
    """Tell by its id whether both --only and --quick leave a check in."""
    return all(is_selected(result_id, own) for own in (settings.only, _quick_patterns(settings)))


def selected(
    check_groups: list[CheckGroup], only: tuple[str, ...], flag: str = "--only"
) -> list[CheckGroup]:
    """Return the checks that some pattern matches. Every pattern must match something."""
    for pattern in only:
        if not any(_matching(check_groups, (pattern,))):
            near = get_close_matches(pattern, OFFERED, n=1) if pattern not in OFFERED else []
            hint = f"is it {near[0]}?" if near else "`kmcheck list checks` has the ids"
            raise KmcheckError(f"{flag} {pattern} matches no check; {hint}")
    return matching(check_groups, only)


def matching(check_groups: list[CheckGroup], only: tuple[str, ...]) -> list[CheckGroup]:
    """Return the checks that some pattern matches, or without patterns all of them."""
    return list(_matching(check_groups, only)) if only else check_groups


def is_selected(result_id: str, only: tuple[str, ...]) -> bool:
    """Tell whether an id begins with one of the patterns, or there are none."""
    return not only or bool(_as_one_pattern(tuple(only)).match(f"{_with_hyphens(result_id)}/"))


def _quick_patterns(settings: RunSettings) -> tuple[str, ...]:
    return _QUICK if settings.quick else ()


def _with_hyphens(text: str) -> str:
    """Make `nelson_aalen`, as ids have it, equal to `nelson-aalen`, as the names of files do."""
    return text.replace("_", "-")


@lru_cache
def _as_one_pattern(only: tuple[str, ...]) -> re.Pattern[str]:
    patterns = (_with_hyphens(pattern).rstrip("/") for pattern in only)
    return re.compile("|".join(translate(f"{pattern}/*") for pattern in patterns))


def _matching(check_groups: list[CheckGroup], only: tuple[str, ...]) -> Iterator[CheckGroup]:
    """Yield what matches. A pattern is an estimator's name, or the first parts of an id."""
    estimators = {pattern.replace("-", "_") for pattern in only}
    for check_group in check_groups:
        if check_group.estimator.name in estimators or is_selected(check_group.id, only):
            yield check_group
            continue
        column_groups = tuple(
            group
            for group in check_group.column_groups
            if is_selected(check_group.result_id(group), only)
        )
        if column_groups:
            yield replace(check_group, column_groups=column_groups)


def _shipped(settings: RunSettings, offered: Container[str]) -> list[CheckGroup]:
    """Build the shipped suite. The inputs themselves are drawn only when they are asked for."""
    suite, seed, examples = settings.suite, settings.seed, settings.examples
    every = [own.in_suite(suite) for own in OFFERED.values() if own.since <= suite]
    in_use = [estimator for estimator in every if estimator.name in offered]
    return [
        *_of_the_cases(suite),
        *_family(exhaustive_check_groups, every, settings.depth),
        *_family(random_check_groups, every, seed, examples),
        *_family(combination_check_groups, in_use if suite >= DESIGN_SINCE else (), seed, examples),
        *_family(invariant_check_groups, every, seed, examples),
        *_family(state_check_groups, in_use),
    ]


@cache
def _of_the_cases(suite: int) -> list[CheckGroup]:
    return [
        check_group
        for case in cases_of_the_suite()
        for check_group in case_check_groups(case, suite, with_printed=False)
    ]


def _family(
    groups_of: _GroupsOf, estimators: Iterable[Estimator], *settings: int
) -> Iterator[CheckGroup]:
    for estimator in estimators:
        yield from _kept(groups_of, estimator, *settings)


@lru_cache(maxsize=_FAMILIES_KEPT)
def _kept(groups_of: _GroupsOf, estimator: Estimator, *settings: int) -> list[CheckGroup]:
    """Build one family for one estimator. It is kept, with its inputs, for the next run."""
    return list(groups_of(estimator, *settings))
