"""Numerical methods. They find, or find sooner, what the files above define, and define nothing.

Each is tested against its definition, which is the file to read first.

    For partial_likelihood and cox   efron_ties, lone_events, long_sums, newton, elimination
    For regression_likelihood        running_sums, discrete_sets, regression_newton, sweep
    For turnbull                     turnbull, ascent, conjugate_gradients, spans, uniqueness
    For rates                        discrete_tails
"""
