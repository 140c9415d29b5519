"""The known mistakes that a wrong number can be traced to, in a run and in an audit alike.

In goes an input. Out come the tables that someone who made each mistake would have got. A mistake
is named only where it gives what was found. Read `mistake.py` first, and `work.py` for why trying
one can never prevent a verdict. Each `in_….py` lists the mistakes of one step of a calculation.
"""

from collections.abc import Iterator

from kmcheck.model.expected import Profile
from kmcheck.model.input import Input
from kmcheck.model.mistakes import (
    in_comparisons,
    in_counts,
    in_data,
    in_incidences,
    in_iterations,
    in_means,
    in_medians,
    in_options,
    in_results,
    in_tests,
    in_variances,
)
from kmcheck.model.mistakes.mistake import Mistake
from kmcheck.model.mistakes.work import trying_a_mistake

MISTAKES = (
    *in_counts.MISTAKES,
    *in_data.MISTAKES,
    *in_options.MISTAKES,
    *in_variances.MISTAKES,
    *in_medians.MISTAKES,
    *in_means.MISTAKES,
    *in_incidences.MISTAKES,
    *in_tests.MISTAKES,
    *in_comparisons.MISTAKES,
    *in_iterations.MISTAKES,
    *in_results.MISTAKES,
)

__all__ = ["MISTAKES", "Mistake", "mistakes_for", "trying_a_mistake"]


def mistakes_for(input: Input, profile: Profile) -> Iterator[Mistake]:
    """Yield the mistakes that a program could have made on this input."""
    yield from in_options.other_choices(input)
    yield from (mistake for mistake in MISTAKES if mistake.in_programs and mistake.applies(input))
    yield from in_options.other_conventions(input, profile)
