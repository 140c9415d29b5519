"""Kaplan–Meier, its reverse and Nelson–Aalen in floats."""

import math
from bisect import bisect_right

import numpy as np

from power.floats import limits, risk


def product_limit(steps):
    survival, greenwood = 1.0, 0.0
    for step in steps:
        n, d, survivors = step.n, step.d, step.survivors
        if d:
            survival *= survivors / n
        if d and survivors:
            greenwood += d / (n * survivors)
        yield step, survival, greenwood


def with_variance(steps, rows, variance):
    """The product limit, with the variance of log S that is asked for."""
    if variance == "greenwood":
        yield from product_limit(steps)
        return
    time, event, start, weight = np.array(rows, float).T
    influence = np.zeros(len(rows))
    for step, survival, _ in product_limit(steps):
        if step.survivors:
            exposed, fails = (start < step.time) & (step.time <= time), event * (time == step.time)
            slope = np.where(fails, -1 / step.n, exposed * step.d / (step.n * step.survivors))
            influence += weight * slope
        yield step, survival, float(influence @ influence)


def survival_cells(survival, greenwood, ci, z, started=True):
    lower, upper = limits.of_survival(survival, greenwood, ci, z, started)
    se = limits.error(survival, greenwood)
    return {"survival": survival, "failure": 1 - survival, "se": se, "lower": lower, "upper": upper}


def look_up(rows, at, origin, finished):
    if at is None:
        return rows
    times = [row["time"] for row in rows]
    carried = finished or risk.follows("after_last", "carried")
    found = []
    for t in at:
        index = bisect_right(times, t)
        row = rows[index - 1] if index else origin
        known = carried or t <= times[-1]
        found.append({name: row[name] if known else None for name in origin} | {"time": t})
    return found


def number_at_risk(subjects, t):
    if risk.follows("at_risk_counted", "after"):
        return float(sum(k for time, _, start, k in subjects if start <= t < time))
    return float(sum(k for time, _, start, k in subjects if start < t <= time))


def counted_at(rows, t, at):
    if risk.follows("exits_counted", "cumulative"):
        return [one for one in rows if one["time"] <= t]
    if risk.follows("exits_counted", "since-previous"):
        previous = max((one for one in at if one < t), default=-math.inf)
        return [one for one in rows if previous < one["time"] <= t]
    return [one for one in rows if one["time"] == t]


def add_counts(found, rows, subjects, at):
    for row in found if at else ():
        counted = counted_at(rows, row["time"], at)
        for name in rows[0].keys() & {"events", "censored"}:
            row[name] = math.fsum(one[name] for one in counted)
        row["at_risk"] = number_at_risk(subjects, row["time"])


def with_counts(found, rows, subjects, at):
    add_counts(found, rows, subjects, at)
    return risk.table(found)


def curve(steps, at_risk, subjects, ci, level, at, variance="greenwood"):
    z = limits.normal_quantile(level)
    estimates = with_variance(steps, subjects, variance)
    rows = [
        {"time": step.time, "at_risk": n, "events": step.d, "censored": step.censored}
        | survival_cells(survival, greenwood, ci, z)
        | ({"se": 0} if variance == "robust" and not survival else {})
        | ({"lower": 0, "upper": 0} if (variance, ci, survival) == ("robust", "plain", 0) else {})
        for n, (step, survival, greenwood) in zip(at_risk, estimates, strict=True)
    ]
    origin = survival_cells(1.0, 0.0, ci, z, started=False)
    return with_counts(look_up(rows, at, origin, rows[-1]["survival"] == 0), rows, subjects, at)


def kaplan_meier(
    time, event, entry=None, weight=None, ci="log-log", level=0.95, at=None, variance="greenwood"
):
    steps = risk.risk_table(time, event, entry, weight)
    subjects = (at or variance == "robust") and risk.subjects(time, event, entry, weight)
    return curve(steps, [step.n for step in steps], subjects, ci, level, at, variance)


def reversed_step(step):
    step = step._replace(d=step.censored, censored=step.d)
    if risk.follows("reverse_ties", "flipped"):
        return step._replace(survivors=step.staying + step.censored)
    return step._replace(n=step.survivors, survivors=step.staying)


def reverse_kaplan_meier(time, event, entry=None, weight=None, ci="log-log", level=0.95, at=None):
    steps = risk.risk_table(time, event, entry, weight)
    at_risk, subjects = [step.n for step in steps], at and risk.subjects(time, event, entry, weight)
    return curve([reversed_step(step) for step in steps], at_risk, subjects, ci, level, at)


def hazard_variance(n, d, survivors, variance):
    if variance == "simple":
        return d / n**2
    if variance == "binomial":
        return d * survivors / n**3
    return d * survivors / (n**2 * (n - 1)) if n > 1 else math.nan


def hazard_steps(step, ties):
    if ties == "plain":
        return [(step.n, step.d, step.survivors)] if step.d else []
    risk.require(step.d.is_integer() and step.d <= 1e6, "count of events to smooth")
    return [(step.n - i, 1, step.n - i - 1) for i in range(int(step.d))]


def hazard_cells(hazard, total, ci, z, started=True):
    total = None if math.isnan(total) else total
    cells = survival_cells(math.exp(-hazard), total, ci, z, started)
    del cells["failure"]
    lower, upper = (-math.log(x) if x and x > 0 else None for x in (cells["upper"], cells["lower"]))
    if ci == "log-log" and hazard and total is not None:
        # Directly, since the limit of survival underflows long before its logarithm does.
        spread = limits.exp(z * math.sqrt(total) / hazard)
        lower, upper = hazard / spread, hazard * spread
    se = None if total is None else math.sqrt(total)
    return cells | {"cumhaz": hazard, "cumhaz_se": se, "cumhaz_lower": lower, "cumhaz_upper": upper}


def nelson_aalen(
    time,
    event,
    entry=None,
    weight=None,
    variance="simple",
    ties="plain",
    ci="log-log",
    level=0.95,
    at=None,
):
    z = limits.normal_quantile(level)
    steps = risk.risk_table(time, event, entry, weight)
    rows, hazard, total = [], 0.0, 0.0
    for step in steps:
        for n, d, survivors in hazard_steps(step, ties):
            hazard += d / n
            total += hazard_variance(n, d, survivors, variance)
        counts = {"time": step.time, "at_risk": step.n, "events": step.d}
        rows.append(counts | hazard_cells(hazard, total, ci, z))
    origin = hazard_cells(0.0, 0.0, ci, z, started=False)
    subjects = at and risk.subjects(time, event, entry, weight)
    return with_counts(look_up(rows, at, origin, not steps[-1].censored), rows, subjects, at)
