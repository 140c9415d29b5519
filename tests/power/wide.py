"""Random requests that owe nothing to the suite's generators, and a comparison of two answers.

They decide whether a fault changes any answer. A request is the keyword arguments of a function.
"""

import math
from itertools import pairwise

from kmcheck.adapters.protocol import ProtocolRequest
from kmcheck.adapters.targets import connect_functions
from kmcheck.run.suite.combinations.dimensions import completed, dimensions

LABELS = {
    "three": ["b", "a", "c"],
    "numbered": [10, 9, 2],
    "dozen": [f"g{number}" for number in range(12)],
}
CAUSES = {"one": [1], "six": [1, 2, 3, 4, 7, 12]}


def any_features(estimator, source):
    """Each dimension departs from the plain input in three requests of ten."""
    while True:
        chosen = {
            name: source.choice(values)
            for name, values in dimensions(estimator).items()
            if source.random() < 0.3
        }
        if (features := completed(estimator, chosen)) is not None:
            return features


def request(estimator, features, source):
    usual = ["b", "a"] if estimator.compares_groups else [None]
    groups = LABELS.get(features.get("group"), usual)
    shape = features.get("data", estimator.shapes[0])
    unit = source.choice([1, 1, 1, 0.5, 0.013, 30.4375])
    steps = source.choice([2, 4, 8, 12] if estimator.spreads_mass else [2, 4, 8, 25, 100])
    origin = 0 if "start" in features else 50 if features.get("entry") == "all-late" else 1
    grid = [round((origin + step) * unit, 6) for step in range(steps + 1)]
    rows = []
    for group in groups:
        draw = _counts if shape == "counts" else _subjects
        own = draw(estimator, features, source, grid, 6 if len(groups) > 3 else 30)
        rows += [row if group is None else row | {"group": group} for row in own]
    if shape != "counts":
        source.shuffle(rows)
    data = {name: [row[name] for row in rows] for name in rows[0]}
    if "id" in features:
        data["id"] = [f"s{row}" for row in range(len(rows))]
    if "among" in features:
        data["among"] = [_among(data, row, source) for row in range(len(rows))]
    if shape == "intervals":
        data = _as_intervals(data, features, source, grid)
    options = {
        name: _option(estimator, name, features.get(name), source, grid, groups)
        for name in estimator.options
    }
    if shape == "subjects" and "breaks" in options:
        options["breaks"] = [0, *sorted(source.sample(grid[1:], source.randint(1, min(steps, 5))))]
    return data | {name: value for name, value in options.items() if value is not None}


def _subjects(estimator, features, source, grid, most):
    causes = CAUSES.get(features.get("causes"), [1, 2] if estimator.causes else [1])
    censoring, rows = source.choice([0, 0.2, 0.5, 0.8]), []
    for _ in range(source.choice([source.randint(1, 5), source.randint(1, most)])):
        time = source.choice(grid)
        row = {"time": time, "event": source.choice(causes) * (source.random() >= censoring)}
        if "entry" in features:
            first = round(grid[0] * 0.99, 6) if features["entry"] == "all-late" else 0
            between = [round((a + b) / 2, 7) for a, b in pairwise(grid)]
            earlier = [one for one in (*grid, *between) if one < time]
            row["entry"] = source.choice([first, source.choice([first, *earlier])])
        if "weight" in features:
            row["weight"] = {
                "whole": source.randint(1, 9),
                "fractional": round(source.uniform(0.02, 4), 4),
                "huge": source.randint(1, 10**10),
            }[features["weight"]]
        if "stratum" in features:
            row["stratum"] = source.choice(LABELS[features["stratum"]])
        rows.append(row)
    return rows


def _counts(estimator, features, source, grid, most):
    ends = [*sorted({grid[0], *source.sample(grid, min(source.randint(2, 9), len(grid)))}), None]
    rows = []
    for start, end in pairwise(ends[: len(ends) - source.randint(0, 1)]):
        events, censored = (source.choice([0, source.randint(1, most)]) for _ in range(2))
        rows.append({"start": start, "end": end, "events": events, "censored": censored})
        if "entering" in features:
            rows[-1]["entering"] = events + censored + source.randint(0, 40)
    return rows


def _among(data, row, source):
    def cell(row):
        return [data[name][row] for name in ("group", "stratum") if name in data]

    pairs = enumerate(zip(data["time"], data["event"], strict=True))
    later = {t for one, (t, e) in pairs if e and t > data["time"][row] and cell(one) == cell(row)}
    listed = [str(time) for time in sorted(later) if source.random() < 0.5]
    return None if data["event"][row] else " ".join(listed) or None


def _as_intervals(data, features, source, grid):
    ends = {"left": [], "right": []}
    for row, (time, event) in enumerate(zip(data.pop("time"), data.pop("event"), strict=True)):
        left, entry = time, data["entry"][row] if "entry" in data else -1
        if event and "data" in features and source.random() < 0.4:
            left = source.choice([None, *(one for one in grid if entry <= one < time)])
        ends["left"].append(left)
        ends["right"].append(time if event else None)
    if "latest" in features:
        ends["latest"] = [
            right and source.choice([None, source.choice([one for one in grid if one >= right])])
            for right in ends["right"]
        ]
    return ends | data


def _option(estimator, name, value, source, grid, groups):
    option = estimator.options[name]
    if value == "left-out" or option.rising:
        return None
    if option.times and (value or option.required):
        end = grid[-1] * (2 if value == "past-the-end" else 1)
        times = [0, *grid, *(round(source.uniform(0, end), 6) for _ in grid)]
        return list(dict.fromkeys([*source.sample(times, 4), end]))
    if value is None or option.choices:
        return value
    if option.names_group:
        return source.choice(groups)
    if option.per_group:
        return [source.randint(-5, 20) / 2 for _ in groups]
    if option.many:
        return sorted({source.choice([0.25, 0.5, source.randint(1, 99) / 100]) for _ in range(3)})
    return source.randint(1, 999) / 1000 if option.share else source.choice([0, 0.3, 1, 1.5, 3])


def differ(estimator, one, other):
    """Whether two tables have other rows, or a value that is clearly another."""
    bound = estimator.iterated
    relative, absolute = (2 * bound.relative, 2 * bound.absolute) if bound else (1e-6, 1e-7)

    def is_close(a, b):
        if isinstance(a, int | float) and isinstance(b, int | float):
            return math.isclose(a, b, rel_tol=relative, abs_tol=absolute)
        return a == b

    if one.keys() != other.keys() or any(len(one[name]) != len(other[name]) for name in one):
        return True
    ours, theirs = _by_key(estimator, one), _by_key(estimator, other)
    return ours.keys() != theirs.keys() or not all(
        is_close(row[name], theirs[key][name]) for key, row in ours.items() for name in row
    )


def _by_key(estimator, table):
    keys = [name for name in ("group", *estimator.key) if name in table]
    rows = (dict(zip(table, cells, strict=True)) for cells in zip(*table.values(), strict=True))
    return {tuple(row[name] for name in keys): row for row in rows}


def answers(estimator, function):
    """A function from a request to its table as JSON holds it, or to None if there is none."""
    implementation = connect_functions("wide", {estimator.name: function})

    def answer(asked):
        data = {name: cells for name, cells in asked.items() if name not in estimator.options}
        options = {name: one for name, one in asked.items() if name not in data}
        return implementation.ask(ProtocolRequest(estimator.name, data, options)).table

    return answer
