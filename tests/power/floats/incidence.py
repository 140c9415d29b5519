"""Aalen–Johansen in floats."""

import math

from power.floats import curves, limits, risk


def ratio(numerator, divisor):
    return numerator / divisor if divisor > 0 else 0


def terms(step, e, s, variance):
    """The factors of Δ², of 1 and of −2 Δ in one time's share of the variance."""
    n, d, left = step.n, step.d, step.survivors
    rest = left + (d - e)
    if variance == "delta":
        return ratio(d, n * left), s**2 * e * rest / n**3, s * e / n**2
    if not risk.follows("aalen_variance", "cmprsk"):
        own = ratio(e * rest, n - 1)
        return ratio(d, (n - 1) * left), s**2 * own / n**2, s * ratio(own, n * left)
    own, other = (k * (ratio(n - k, n - 1) if k != 1 else 1) for k in (e, d - e))
    return ratio(own + other, left**2), s**2 * own / n**2, s * ratio(own, n * left)


def incidence_cells(incidence, total, ci, z):
    total = max(total, 0)
    if incidence in (0, 1):
        convention = f"incidence_limits_at_{'one' if incidence else 'zero'}.{ci}"
        lower = upper = None if risk.follows(convention, "undefined") else incidence
    else:
        lower, upper = limits.interval(incidence, total / incidence**2, ci, z)
    return {"incidence": incidence, "se": math.sqrt(total), "lower": lower, "upper": upper}


def one_cause(steps, cause, variance, ci, z):
    before, incidence, total, alone = 1.0, 0.0, 0.0, True
    curvature = slope = 0.0  # Of the variance so far, as a function of incidence gained later.
    for step, survival, _ in curves.product_limit(steps):
        e = float(step.causes[cause])
        gain = before * e / step.n
        alone = alone and (e == step.d or not before)
        incidence = 1 - survival if alone else incidence + gain
        total += gain * (2 * slope + gain * curvature)
        slope += gain * curvature
        square, constant, cross = terms(step, e, before, variance)
        curvature, total, slope = curvature + square, total + constant, slope - cross
        before = survival
        cells = incidence_cells(incidence, total, ci, z)
        if not survival and risk.follows("incidence_error_at_end", "undefined"):
            cells |= dict.fromkeys(["se", "lower", "upper"])
        yield {"time": step.time, "at_risk": step.n, "events": e, "censored": step.censored} | cells


def aalen_johansen(
    time, event, entry=None, weight=None, variance="delta", ci="log-log", level=0.95, at=None
):
    z = limits.normal_quantile(level)
    steps = risk.risk_table(time, event, entry, weight, causes=True)
    finished = any(not step.survivors for step in steps)
    rows = []
    for cause in sorted({cause for step in steps for cause in step.causes}):
        own = list(one_cause(steps, cause, variance, ci, z))
        found = curves.look_up(own, at, incidence_cells(0, 0, ci, z), finished)
        curves.add_counts(found, own, at and risk.subjects(time, event, entry, weight, True), at)
        rows += [{"cause": cause} | row for row in found]
    names = ("cause", "time", "incidence", "se", "lower", "upper", "at_risk", "events", "censored")
    return {name: [row[name] for row in rows] for name in names}
