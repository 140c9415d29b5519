"""The parts of Turnbull's optimiser, whose faults cost speed and so escape a test of its result."""

import math

import pytest
from kmcheck.reference_impl import turnbull
from kmcheck.reference_impl.records import Interval, Undefined
from kmcheck.reference_impl.solvers import ascent
from kmcheck.reference_impl.solvers.ascent import AscentPoint, Objective
from kmcheck.reference_impl.solvers.conjugate_gradients import (
    _precondition,
    conjugate_gradients,
    tridiagonal_factors,
)
from kmcheck.reference_impl.solvers.turnbull import _converged, _spread
from kmcheck.reference_impl.turnbull_support import SupportPattern, innermost

# ½ log a − ¼ log(a + b) + log b − a − b, at a = b = 1.
MASSES = Objective([(0, 1), (0, 2), (1, 2)], [0.5, -0.25, 1.0], [1.0, 1.0], False)


def test_slopes_and_their_positive_terms():
    point = ascent._derivatives(MASSES, [1.0, 1.0])
    assert point.slopes == [0.5 - 0.125 - 1, 1 - 0.125 - 1]
    assert point.gains == [0.5, 1]


def test_the_rise_is_the_change_in_the_objective():
    point = ascent._derivatives(MASSES, [1.0, 1.0])
    rise = 0.5 * math.log(2) - 0.25 * math.log(3 / 2) - 1
    assert ascent._rise(MASSES, point, [1.0, 0.0]) == pytest.approx(rise)


def test_the_diagonal_leaves_out_the_convex_span_and_adds_a_ridge():
    point = ascent._derivatives(MASSES, [1.0, 1.0])
    ridge = ascent._ridge(MASSES, point)
    assert ridge == pytest.approx([1.5e-9, 2e-9], rel=1e-9, abs=0)
    assert ascent._node_curvatures(MASSES, point) == pytest.approx([1.5, 1])


def test_long_spans_that_share_a_node_both_add_to_its_pivot():
    hessian = {(1, 3): 2.0, (1, 4): 3.0, (2, 4): 4.0}
    factors = tridiagonal_factors(hessian, [0.0] * 4)
    assert [pivot for _, pivot in factors] == [5, 4, 2, 7]


def test_conjugate_gradients_go_uphill_where_the_curvature_is_convex():
    moves = conjugate_gradients({(0, 1): -1.0}, [0.0, 6.0], [(2.0, 2.0)])
    assert moves == [0, 3]


def test_conjugate_gradients_keep_their_progress_when_it_turns_convex():
    # The first direction (3, 1) has curvature 9 − 4 and slope 10, so the step is twice it.
    hessian, unit = {(0, 1): 1.0, (0, 2): -4.0}, [(0.0, 1.0)] * 2
    assert conjugate_gradients(hessian, [0.0, 3.0, 1.0], unit) == [0, 6, 2]


def test_a_step_that_overshoots_is_halved():
    # log x − x from x = 1/2: a step of 2 loses, and a step of 1 gains less than a quarter of 1.
    objective = Objective([(0, 1)], [1.0], [1.0], False)
    point = ascent._derivatives(objective, [0.5])
    assert ascent._climb(objective, point, [2.0], [1.0]).values == [1]
    # A step of 3/4 gains log 2.5 − 3/4, which is 0.22 of it.
    assert ascent._climb(objective, point, [0.75], [1.0]).values == [0.875]


def test_a_climb_with_no_top_ends_early_and_says_so():
    # −log x − x grows without bound as x goes to 0.
    point = ascent.maximise(Objective([(0, 1)], [-1.0], [1.0], False), [1e-3])
    assert not point.is_maximum()
    assert 1e-40 < point.values[0] < 1e-3


def test_the_first_guess_spreads_each_row_evenly():
    assert _spread({(1, 3): 1.0, (2, 3): 0.25}, 3) == [0, 0.5, 0.75]


def test_a_trace_of_mass_is_none():
    point = AscentPoint([1e-14, 1.0], [], [], [0.0, 0.0], [1.0, 1.0])
    assert _converged(point, {SupportPattern(0, 0, 2, 2): 1.0}).values == [0, 1]


def test_no_support_lies_where_no_row_has_its_event():
    # Between latest 3 and entry 4 there is an opening and a closing end, but no interval.
    rows = [Interval(1, 2, 0, 3), Interval(0, 2, 0, 3, 2), Interval(5, 6, 4), Interval(5, 7, 4)]
    supports, weights = innermost(rows)
    assert [(left, right) for (left, _), (right, _) in supports] == [(1, 2), (5, 6)]
    assert list(weights.values()) == [3, 2]


def test_a_refusal_names_the_whole_range():
    rows = [Interval(1, 2, 0, 2), Interval(4, 5, 3, 7), Interval(6, 7, 3, 7)]
    with pytest.raises(Undefined, match="events from 1 to 2 could not"):
        turnbull.turnbull(rows)


def test_pooling_gives_the_weighted_means_of_totals_out_of_order():
    """Totals 3, 1, 0, 4 with weights 1, 2, 1, 5 pool to 5/4, 5/4, 5/4, 4; none may go below 0."""
    pool = ascent._pool_adjacent_violators
    assert pool([3, -2, -1, 4], [1, 2, 1, 5]) == pytest.approx([1.25, 0, 0, 2.75])
    assert pool([1, -4, 5], [1, 1, 1]) == pytest.approx([0, 0, 2])


def test_conjugate_gradients_solve_a_small_system():
    """With curvatures 2, 1, 3 and 5, H turns 1, 3, 4 into the gradient given."""
    hessian = {(0, 1): 2.0, (1, 2): 1.0, (2, 3): 3.0, (1, 3): 5.0}
    factors = tridiagonal_factors(hessian, [0.0] * 3)
    # The three middle diagonals alone turn the same moves into 5, −1 and 23.
    assert _precondition(factors, [0, 5, -1, 23]) == pytest.approx([0, 1, 3, 4])
    moves = conjugate_gradients(hessian, [0, -15, -1, 18], factors)
    assert moves == pytest.approx([0, 1, 3, 4])
