"""The share of a random sample of mutants that a default run catches. See docs/evidence.md.

PYTHONPATH=tests python -m power.mutants SEED [SIZE]
"""

import random
import signal
import sys
import warnings
from collections import Counter
from contextlib import contextmanager
from functools import cache, wraps
from itertools import count

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.input import Input
from kmcheck.run.suite.generated_checks import is_fair
from power import wide
from power.floats import risk
from power.floats.offered import MODULES, function_for
from power.judging import outcomes
from power.mutations import all_mutants, reached_from

REQUESTS = 1000  # For each estimator, in the wide comparison.
MOST_SECONDS = 5  # Of the processor, for one answer.
CAUGHT = ("wrong value", "crash or refusal", "hang")
MISSED, ALIKE, CONVENTION = "missed", "like the original", "another convention"


class Hang(BaseException):
    """It passes through the harness, which has no timeout for a function in its own process."""


def impatient(function):
    def give_up(*_):
        raise Hang

    @wraps(function)
    def timed(**request):
        signal.signal(signal.SIGVTALRM, give_up)
        signal.setitimer(signal.ITIMER_VIRTUAL, MOST_SECONDS)
        try:
            return function(**request)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)

    return timed


@contextmanager
def following(profile):
    risk.PROFILE, before = profile, risk.PROFILE
    try:
        yield
    finally:
        risk.PROFILE = before


@cache
def answerer(name):
    return wide.answers(ESTIMATORS[name], impatient(function_for(name)))


@cache
def right_answers(name, requests):
    """Requests that the original answers and that have one right answer, each with that answer."""
    estimator, source, found = ESTIMATORS[name], random.Random(name), []
    while len(found) < requests:
        request = wide.request(estimator, wide.any_features(estimator, source), source)
        data = {key: cells for key, cells in request.items() if key not in estimator.options}
        if estimator.spreads_mass and not is_fair(Input(estimator, data)):
            continue
        if table := answerer(name)(request):
            found.append((request, table))
    return found


def witness(mutant, name, answered):
    """The first request on which the mutant gives another answer."""
    with mutant.applied():
        for request, right in answered:
            try:
                table = answerer(name)(request)
            except Hang:
                return request
            if table is None or wide.differ(ESTIMATORS[name], table, right):
                return request
    return None


def fate_in(mutant, name, requests):
    answered = right_answers(name, requests)
    if not (request := witness(mutant, name, answered)):
        return ALIKE, None
    try:
        with mutant.applied():
            function = impatient(function_for(name))
            found, profile = outcomes(name, function, only=(name,), fail_fast=True)
    except Hang:
        return "hang", None
    if kinds := {failure.kind for one in found for failure in one.failures}:
        return "wrong value" if "wrong value" in kinds else "crash or refusal", None
    if any(one.verdict == "convention" for one in found):
        # It is right if it is the original under the conventions that the run reported.
        with following(profile):
            answered = [(one, table) for one, _ in answered if (table := answerer(name)(one))]
        request = witness(mutant, name, answered)
    return (MISSED, (name, request)) if request else (CONVENTION, None)


def fate(mutant, requests=REQUESTS):
    """What becomes of it, and for one that is missed an input that shows it to be wrong."""
    fates = {}
    for name, module in MODULES.items():
        if mutant[:2] in reached_from(module.__name__.rpartition(".")[2], name):
            found, evidence = fate_in(mutant, name, requests)
            if found in CAUGHT:
                return found, None
            fates.setdefault(found, evidence)
    worst = next(one for one in (MISSED, CONVENTION, ALIKE) if one in fates)
    return worst, fates[worst]


def study(seed, size):
    """Draws without replacement until `size` mutants are wrong."""
    population, fates = all_mutants(), Counter()
    random.Random(seed).shuffle(population)
    for drawn in count():
        if fates.total() - fates[ALIKE] - fates[CONVENTION] == size:
            break
        found, evidence = fate(population[drawn])
        fates[found] += 1
        print(f"{found}: {population[drawn]}", *(evidence or ()), sep="\n    ", flush=True)
    print(f"Of {len(population)} mutants {drawn} were drawn: {dict(fates)}")
    print(f"Caught: {size - fates[MISSED]} of {size}")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    study(int(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 300)
