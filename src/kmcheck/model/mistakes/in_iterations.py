"""List the known mistake of an estimator that is found by iteration: to stop too early."""

from collections.abc import Callable, Iterable, Iterator, Sized
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from kmcheck.model import reference
from kmcheck.model.catalogue.comparison_calls import ComparedGroups
from kmcheck.model.catalogue.curve_calls import with_look_ups
from kmcheck.model.expected import Profile, recompute
from kmcheck.model.input import Input
from kmcheck.model.mistakes.mistake import Mistake, of
from kmcheck.model.mistakes.work import require_affordable
from kmcheck.model.reference_arguments import ReferenceArguments
from kmcheck.model.table import Table

if TYPE_CHECKING:
    from reference_impl.turnbull_support import FittedMasses, SupportPattern

_NEWTON_STEPS = (1, 2, 3)
# The usual ways to stop Turnbull's iteration: after so many steps, or once no mass moves so much.
_TURNBULL_STOPS = (*((steps, 0.0) for steps in (1, 2, 3, 5, 10, 20)), (100, 1e-2), (100, 1e-3))


def _computed_by(
    rows: Callable[[ReferenceArguments], Iterable[object]], input: Input, profile: Profile
) -> Table | None:
    """Return the table of the input's estimator, with its rows from another calculation."""
    return recompute(replace(input, estimator=replace(input.estimator, rows=rows)), profile).table


def _turnbull_stopped_early(input: Input, profile: Profile) -> Iterator[Table | None]:
    def rows(given: ReferenceArguments, stop: tuple[int, float]) -> Iterable[object]:
        solver = partial(_masses_after, most_steps=stop[0], settled=stop[1])
        supports = reference.turnbull.turnbull(given.intervals(), solver)
        return with_look_ups(given, supports, input.estimator.starts)

    for stop in _TURNBULL_STOPS:
        yield _computed_by(partial(rows, stop=stop), input, profile)


def _masses_after(
    rows: "dict[SupportPattern, float]", supports: Sized, most_steps: int, settled: float
) -> "FittedMasses":
    """Take steps of self-consistency from equal masses."""
    require_affordable(most_steps * len(rows) * len(supports))
    masses = [1 / len(supports)] * len(supports)
    for _ in range(most_steps):
        before, masses = masses, reference.turnbull.self_consistency_step(rows, masses)
        if all(abs(new - old) < settled for new, old in zip(masses, before, strict=True)):
            break
    return reference.turnbull_support.FittedMasses(masses, set())


def _cox_stopped_early(input: Input, profile: Profile) -> Iterator[Table | None]:
    for steps in _NEWTON_STEPS:
        for is_stale in (False, True):
            yield _computed_by(
                partial(_ratios_after, steps=steps, is_stale=is_stale), input, profile
            )


def _ratios_after(given: ReferenceArguments, steps: int, *, is_stale: bool) -> Iterator[object]:
    """Take Newton's steps from β = 0. A stale error is that from before the last of them."""
    groups, cox = ComparedGroups(given), reference.cox
    model, base = cox.CoxModel(groups.table(), given.options["ties"]), groups.reference()
    likelihood_at = partial(
        reference.partial_likelihood.partial_likelihood, model.times, cox.TIES[model.ties]
    )
    beta = [0.0] * len(model.groups)
    now = before = likelihood_at(beta)
    for _ in range(steps):
        changes, _rank = reference.elimination.solve(now.information, now.score)
        beta = [value + change for value, change in zip(beta, changes, strict=True)]
        before, now = now, likelihood_at(beta)
    information = (before if is_stale else now).information
    for group in groups.others():
        contrast = [float((other == group) - (other == base)) for other in model.groups]
        variance, _rank = reference.chi_square.quadratic_form(contrast, information)
        ratio = reference.hazard_ratio.wald(beta[group] - beta[base], variance, given.z())
        yield groups.against_reference(group, ratio, **model.tests()._asdict())


_CAUSE = "the iteration is stopped before it has converged"
MISTAKES = [
    Mistake(
        "self-consistency-stopped-early", _CAUSE, "TB-1", of("turnbull"), _turnbull_stopped_early
    ),
    Mistake(
        "newton-stopped-early",
        _CAUSE,
        "HR-4",
        lambda input: of("hazard_ratio")(input) and input.options.get("method", "cox") == "cox",
        _cox_stopped_early,
    ),
]
