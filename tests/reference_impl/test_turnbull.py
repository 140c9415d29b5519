"""Turnbull's estimate against derivations, and against the likelihood written out afresh."""

import math
import random
from decimal import Decimal
from fractions import Fraction

import pytest
from kmcheck.reference_impl.records import Interval, Undefined
from kmcheck.reference_impl.solvers import ascent
from kmcheck.reference_impl.solvers.turnbull import accelerated
from kmcheck.reference_impl.turnbull import self_consistency_step, self_consistent, turnbull
from kmcheck.reference_impl.turnbull_support import SupportPattern, innermost

from support.sampling import sampled


def fit(*rows):
    return turnbull(Interval(*row) for row in rows)


def assert_rows(supports, expected):
    """`expected` has (left, time, jump); survival follows from the jumps."""
    assert [(row.left, row.time) for row in supports] == [row[:2] for row in expected]
    survival = 1
    for row, (_, _, jump) in zip(supports, expected, strict=True):
        survival -= jump
        assert row.jump == (pytest.approx(jump, abs=1e-10) if jump else 0)
        assert row.survival == pytest.approx(survival, abs=1e-10)


def test_web_table_1_has_its_closed_form():
    """Cole 2020. The hazard at 6 and at 9 is the root of 6h² − 13h + 3 below 1."""
    entries = [0, 1, 4, 0, 0, 7, 7, 0, 2, 11]
    lefts = [3, 5, 6, 8, 9, 11, 13, 14, 15, 16]
    rights = [3, 10, 6, None, 9, None, 13, None, 15, 16]
    h = (13 - math.sqrt(97)) / 12
    hazards = {3: 1 / 6, 6: h, 9: h, 13: 1 / 4, 15: 1 / 2, 16: 1}
    survival, expected = 1, []
    for time, hazard in hazards.items():
        expected.append((time, time, survival * hazard))
        survival *= 1 - hazard
    assert_rows(fit(*zip(lefts, rights, entries, strict=True)), expected)


def test_mass_goes_where_no_event_was_observed():
    """a c (a + b)² (b + c)² is largest at a = b = c, where it is 16/729. Rule TB-4."""
    supports = fit((1, 1), (4, 4), (0, 3, None, None, 2), (2, 5), (2, 5))
    assert_rows(supports, [(1, 1, 1 / 3), (2, 3, 1 / 3), (4, 4, 1 / 3)])


def test_a_support_with_no_mass_and_no_slope_is_reached_exactly():
    """a c (a + b) (b + c) = a c (1 − a) (1 − c), so a = c = 1/2. Plain EM nears it as 1/k."""
    assert_rows(fit((0, 2), (1, 3), (2, 4), (0, 1)), [(0, 1, 0.5), (1, 2, 0), (2, 3, 0.5)])


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([(None, 2), (3, None)], [(None, 2, 0.5)]),
        ([(None, 2), (0, 0), (0, 3), (0, 3)], [(0, 0, 1 / 3), (0, 2, 2 / 3)]),
        ([(None, 0), (0, None)], [(0, 0, 0.5)]),
        ([(None, 4, 1)], [(1, 4, 1)]),
        ([(2, None, None, 5)], [(2, 5, 1)]),
        ([(2, 9, None, 5)], [(2, 5, 1)]),
        ([(2, None)], []),
        ([(1, 2), (2, 2)], [(2, 2, 1)]),
        ([(2, 3), (2, 2)], [(2, 2, 0.5), (2, 3, 0.5)]),
    ],
)
def test_open_and_closed_ends(rows, expected):
    assert_rows(fit(*rows), expected)


def test_times_come_back_as_they_were_given():
    first, second = fit((Decimal("0.1"), Decimal("0.3")), (Fraction(1, 3), 7))
    assert [type(time) for time in (*first[:2], *second[:2])] == [Decimal, Decimal, int, Fraction]


def test_frydman_puts_mass_before_an_entry():
    """With hazards a on (0, 1] and b on (1, 2], the likelihood is (1 − (1 − a)(1 − b))
    × (1 − a) (1 − b)², largest at a = 1/2, b = 0. Turnbull's own support has only (0, 2]."""
    assert_rows(fit((0, 2), (3, None), (3, None, 1)), [(0, 1, 0.5)])


def test_frydman_puts_mass_after_a_latest():
    """The test above, with time running backwards from 4."""
    supports = fit((2, 4), (0, 1), (0, 1, None, 3))
    assert_rows(supports, [(0, 1, 0.5), (3, 4, 0.5)])


def test_a_gap_in_the_risk_set_has_a_row_and_no_mass():
    assert_rows(fit((1, None, 0), (3, 3, 2)), [(1, 2, 0), (3, 3, 1)])


def test_supports_that_the_data_cannot_tell_apart_make_one_row():
    """One row leaves at 2 as another enters at 1, so the likelihood is (1 − s) s² with s = S(3),
    wherever in (0, 1] and (2, 3] the mass lies, and on (1, 2] it would cost more."""
    rows = [(0, 3), (4, None), (2, None), (4, None, 1)]
    assert_rows(fit(*rows), [(0, 3, 1 / 3)])
    mirrored = [(2, 5), (0, 1), (0, 3), (0, 1, None, 4)]
    assert_rows(fit(*mirrored), [(0, 1, 2 / 3), (2, 5, 1 / 3)])


def product_limit(rows):
    """{time: S} from (entry, time, event, weight), in fractions."""
    survival, curve = Fraction(1), {}
    for time in sorted({t for _, t, event, _ in rows if event}):
        at_risk = sum(weight for entry, t, _, weight in rows if entry < time <= t)
        events = sum(weight for _, t, event, weight in rows if event and t == time)
        curve[time] = survival = survival * (1 - Fraction(events) / at_risk)
    return curve


@pytest.mark.parametrize("weights", [[1], [2, Fraction(1, 10)], [Fraction(1, 10**6), 10**9]])
def test_exact_and_right_censored_rows_give_kaplan_meier(weights):
    """Rule TB-3, with entries and gaps."""
    chance, outcomes = random.Random(1), set()
    for _ in range(150):
        times = [chance.randint(1, 7) for _ in range(chance.randint(1, 8))]
        rows = [
            (chance.randrange(t), t, chance.random() < 0.5, chance.choice(weights)) for t in times
        ]
        curve = product_limit(rows)
        intervals = [(t, t if event else None, entry, None, w) for entry, t, event, w in rows]
        stranded = any(not s and entry >= time for time, s in curve.items() for entry, *_ in rows)
        outcomes.add(stranded)
        if stranded:
            with pytest.raises(Undefined, match="no maximum"):
                fit(*intervals)
        else:
            found = {row.time: row.survival for row in fit(*intervals) if row.jump}
            assert found == pytest.approx(curve, rel=1e-9, abs=0)
    assert outcomes == {True, False}


def test_right_truncation_gives_the_product_limit_in_reversed_time():
    """Lagakos 1988: F(t−) / F(t) = 1 − d/n, where n counts time ≤ t ≤ latest.

    At 4, n = 3 and d = 1. At 3, n = 4 and d = 2. At 2, n = 2 and d = 1.
    """
    rows = [(1, 3), (2, 5), (3, 3), (3, 4), (4, 6)]
    supports = fit(*[(time, time, None, latest) for time, latest in rows])
    assert_rows(supports, [(1, 1, 1 / 6), (2, 2, 1 / 6), (3, 3, 1 / 3), (4, 4, 1 / 3)])


def test_truncation_on_both_sides():
    """a/(a + b) × b × c/(b + c) with a = c is a² (1 − 2a) / (1 − a)², so a² − 3a + 1 = 0."""
    a = (3 - math.sqrt(5)) / 2
    supports = fit((1, 1, 0, 2), (2, 2, 0, 3), (3, 3, 1, 3))
    assert_rows(supports, [(1, 1, a), (2, 2, 1 - 2 * a), (3, 3, a)])


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ([(0, 1), (3, 3, 2)], "no maximum: survival reaches 0 at 1, before others enter"),
        ([(1, 1, None, 2), (3, 4)], "no maximum: no mass is left before 3, where other rows are"),
        # The first two rows could only have been seen up to 2, so their share goes to 0.
        (
            [(1, 1, 0, 2), (2, 2, 0, 2), (3, 3, 1, 4), (4, 4, 0, 4)],
            "no single maximum: the rows with events from 1 to 2 could not have been seen at",
        ),
        ([(1, 1, 0, 1), (3, 3, 2, 4), (4, 4, 2, 4)], "no single maximum"),
    ],
)
def test_no_maximum_is_refused_with_the_reason(rows, reason):
    with pytest.raises(Undefined, match=reason):
        fit(*rows)


def test_no_convergence_is_refused(monkeypatch):
    monkeypatch.setattr(ascent, "MOST_ROUNDS", 1)
    with pytest.raises(Undefined, match=r"^no convergence: .* did not hold to 1e-11"):
        turnbull(sample(random.Random(1), 50, entry=False, latest=False))


def sample(chance, size, *, entry, latest, whole=False):
    rows = [Interval(14, 14)]  # One row that is not truncated, so that a maximum exists.
    while len(rows) < size:
        time, start = chance.uniform(4, 24), chance.uniform(-16, 16)
        ends = [time - 3 * chance.random(), time + 3 * chance.random(), start, start + 24]
        left, right, start, stop = (round(Fraction(end), 0 if whole else 4) for end in ends)
        start = start if entry and start > 0 else None
        stop = stop if latest else None
        kind = chance.random()
        left, right = (right, right) if kind < 0.2 else (left, None if kind < 0.3 else right)
        if (start is None or start < left) and (stop is None or (right or left + 1) <= stop):
            rows.append(Interval(left, right, start, stop, chance.randint(1, 3)))
    return rows


def assert_is_a_maximum(rows, supports):
    """Mass added at any time must not raise ∑ log P(left, right] / P(entry, latest].

    The times tried are every end and a time just after it, so Frydman's support is not assumed.
    """

    def holds(low, high, time):
        return low == time == high or (
            (low is None or low < time) and (high is None or time <= high)
        )

    rows = [[end if end is None else float(end) for end in row] for row in rows]
    masses = {float(row.time): row.jump for row in supports if row.jump}
    masses[math.inf] = supports[-1].survival
    assert sum(masses.values()) == pytest.approx(1)
    terms = []
    for left, right, entry, latest, weight in rows:
        for low, high, sign in [(left, latest if right is None else right, 1), (entry, latest, -1)]:
            probability = sum(mass for time, mass in masses.items() if holds(low, high, time))
            terms.append((low, high, sign * weight / probability))
    for time in {end + nudge for row in rows for end in row[:4] if end for nudge in (0, 1e-6)}:
        slope = sum(term for low, high, term in terms if holds(low, high, time))
        assert (abs(slope) if time in masses else slope) < 1e-7


@pytest.mark.parametrize("whole", [True, False])
@pytest.mark.parametrize("latest", [False, True])
@pytest.mark.parametrize("entry", [False, True])
def test_conditions_for_a_maximum_hold_within_a_dozen_rounds(entry, latest, whole, monkeypatch):
    """The limit on rounds fails an optimiser that has lost its speed, without timing it."""
    monkeypatch.setattr(ascent, "MOST_ROUNDS", 12)
    for seed in range(2):
        rows = sample(random.Random(seed), 120, entry=entry, latest=latest, whole=whole)
        assert_is_a_maximum(rows, turnbull(rows))


@sampled(5)
def test_small_tied_data_reach_the_maximum(every):
    chance = random.Random(2)
    for _ in range(300 // every):
        lefts = [chance.randint(1, 5) for _ in range(chance.randint(1, 8))]
        rows = [Interval(left, left + chance.randint(0, 3)) for left in lefts]
        assert_is_a_maximum(rows, turnbull(rows))


def test_one_self_consistency_step_by_hand():
    """From thirds. Row one shares its event between 1 and 2. Row two, seen only in 2 or 3, has its
    event in 3, and stands for (1/3)/(2/3) of an event in 1. So M is 1, 1/2 and 1."""
    rows = {SupportPattern(0, 0, 2, 3): 1, SupportPattern(1, 2, 3, 3): 1}
    assert self_consistency_step(rows, [Fraction(1, 3)] * 3) == [Fraction(k, 5) for k in (2, 1, 2)]


@pytest.mark.parametrize(
    ("entry", "latest"),
    [
        (False, False),
        (False, True),
        (True, False),
        pytest.param(True, True, marks=pytest.mark.study),
    ],
)
@sampled(3)
def test_the_solver_finds_what_plain_self_consistency_tends_to(entry, latest, every):
    for seed in range(3 // every):
        rows = sample(random.Random(seed), 30, entry=entry, latest=latest, whole=True)
        plain = {row.time: row.survival for row in turnbull(rows, self_consistent)}
        fast = {row.time: row.survival for row in turnbull(rows)}
        assert len(fast) > 5
        assert fast == pytest.approx({time: plain[time] for time in fast}, abs=1e-8)


@pytest.mark.parametrize("latest", [False, True])
@pytest.mark.parametrize("entry", [False, True])
def test_a_plain_step_leaves_the_solvers_masses_where_they_are(entry, latest):
    supports, rows = innermost(sample(random.Random(3), 200, entry=entry, latest=latest))
    shares = {row: weight / sum(rows.values()) for row, weight in rows.items()}
    masses = accelerated(shares, supports).masses
    assert self_consistency_step(shares, masses) == pytest.approx(masses, abs=1e-10)


def test_plain_steps_give_up_where_a_mass_creeps_to_zero(monkeypatch):
    monkeypatch.setattr("kmcheck.reference_impl.turnbull.MOST_STEPS", 1000)
    with pytest.raises(Undefined, match="still move after 1,000 steps"):
        turnbull([Interval(0, 2), Interval(1, 3), Interval(2, 4), Interval(0, 1)], self_consistent)
