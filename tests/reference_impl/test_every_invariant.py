"""The invariants that `kmcheck run` applies, on the reference, under Hypothesis's own search."""

from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import HealthCheck, given, settings

import kmcheck
from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.expected import DEFAULT_PROFILE
from kmcheck.run.session import Session
from kmcheck.run.suite.exhaustive import patterns, patterns_with_entry
from kmcheck.run.suite.generated_checks import is_fair
from kmcheck.run.suite.invariants import INVARIANTS
from kmcheck.run.suite.invariants.asking import Asker, NotExercised, Unanswered
from kmcheck.run.suite.invariants.checks import subject_lists
from kmcheck.run.suite.subjects import FEATURE_SETS, build_input
from support.sampling import sampled


@pytest.mark.parametrize("features", FEATURE_SETS, ids=lambda one: one.name)
@sampled(3)
def test_the_reference_keeps_every_invariant(features, every):
    wanted = {
        (invariant, estimator)
        for invariant in INVARIANTS.values()
        for estimator in OFFERED.values()
        if features in invariant.slices
        and not invariant.name.startswith("in-")  # The reference takes no containers.
        and invariant.applies_to(estimator)
        and features.suits(estimator)
    }
    wanted = set(sorted(wanted, key=lambda pair: (pair[0].name, pair[1].name))[::every])
    exercised = set()
    session = Session(ReferenceImplementation())

    @settings(
        max_examples=40 if every == 1 else 5,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(subject_lists(features))
    def holds(subjects):
        for invariant, estimator in wanted:
            input = build_input(estimator, subjects, features)
            with suppress(NotExercised, Unanswered):
                if is_fair(input):
                    invariant.check(Asker(session, DEFAULT_PROFILE), input)
                    exercised.add((invariant, estimator))

    holds()
    assert exercised
    if every == 1:
        assert {(one.name, other.name) for one, other in wanted - exercised} == set()


def columns(pattern, *names):
    return {name: [getattr(subject, name) for subject in pattern] for name in names}


def steps(table):
    rows = zip(table["time"], table["survival"], table["events"], strict=True)
    return [(time, survival) for time, survival, events in rows if events]


def test_efron_equals_kaplan_meier_exactly():
    for pattern in (one for size in range(1, 6) for one in patterns(size)):
        data = columns(pattern, "time", "event")
        curves = [kmcheck.estimate(name, data)["survival"] for name in ("efron", "kaplan_meier")]
        assert curves[0] == curves[1]


def test_cole_equals_kaplan_meier_exactly_unless_someone_enters_at_zero():
    undefined = 0
    for pattern in (one for size in range(1, 4) for one in patterns_with_entry(size)):
        data = columns(pattern, "time", "event", "entry")
        carried = {"after_last": "carried"}
        at_entry = kmcheck.estimate("kaplan_meier", data, at=data["entry"], conventions=carried)
        if 0 in at_entry["survival"]:
            undefined += 1
            with pytest.raises(kmcheck.InvalidData, match="RD-6") as refusal:
                kmcheck.estimate("redistribution", data)
            assert at_entry["survival"][refusal.value.row] == 0
            continue
        table = kmcheck.estimate("redistribution", data)
        assert steps(table) == steps(kmcheck.estimate("kaplan_meier", data))
        assert all(isinstance(jump, Fraction) for jump in table["jump"])
    assert undefined
