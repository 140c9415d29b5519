"""The comparisons of groups against R's coxph, survdiff, survfit and cuminc, on seeded data sets.

Usage: python tests/r_studies/against_r.py [DATA_SETS [RSCRIPT]]

Where the reference has no value R seldom has a meaningful one, so such data are drawn again, and
counted. `existence` holds the reference's verdict on whether a ratio exists against R's behaviour.
"""

import json
import math
import random
import subprocess
import sys
from pathlib import Path
from statistics import NormalDist
from typing import NamedTuple

from kmcheck.model.compute import compute
from kmcheck.model.table import take, to_json

RATIO = ("ratio", "log_se", "lower", "upper", "p_value")
DIFFERENCE = ("difference", "se", "lower", "upper", "p_value")
COXPH_TIES = {"efron": "efron", "breslow": "breslow", "discrete": "exact"}
TOLERANCE = 1e-8


class Question(NamedTuple):
    witness: str
    data: dict
    options: dict
    ours: list


class Outcome(NamedTuple):
    redrawn: int
    worst: float  # The largest difference, relative to the value or to 0.001 if that is larger.
    failures: list


def subjects(source, *, entry=True, fractions=False, causes=1, most=60):
    """From 2 to 4 groups, in up to 3 strata, on whole times that tie often."""
    size, last = source.randint(8, most), source.choice([4, 12, 50])
    groups = "abcd"[: source.randint(2, 4)]
    time = source.choices(range(1, last + 1), k=size)
    weights = source.choice([[1], [1, 2, 3], *([[0.1, 0.7, 1, 2.3]] if fractions else [])])
    data = {
        "time": time,
        "event": [1, *source.choices([0, 1, *range(1, causes + 1)], k=size - 1)],
        "group": [*groups, *source.choices(groups, k=size - len(groups))],
        "stratum": source.choices("xyz"[: source.randint(1, 3)], k=size),
        "weight": source.choices(weights, k=size),
    }
    if entry and source.random() < 0.5:
        data["entry"] = [source.choice([0, source.randrange(t)]) for t in time]
    return data


def repeated(data):
    rows = [row for row, weight in enumerate(data["weight"]) for _ in range(weight)]
    return take({name: column for name, column in data.items() if name != "weight"}, rows)


def cells(table, *columns):
    return [cell for column in columns for cell in to_json(table[column])]


def cox_model(source, ties):
    """Data, our conventions, and the data as coxph must be given them to mean the same."""
    data = subjects(source, fractions=ties != "discrete", most=24 if ties == "discrete" else 60)
    is_whole = not any(weight % 1 for weight in data["weight"])
    if is_whole and (ties == "discrete" or source.random() < 0.5):
        return data, {}, repeated(data)
    return data, {"efron_weights": "averaged" if is_whole else "repeated"}, data


def cox(ties):
    def draw(source):
        data, conventions, for_r = cox_model(source, ties)
        table = compute("hazard_ratio", data, {"ties": ties}, conventions, details=True)
        tests = [table[f"{test}_chi2"][0] for test in ("score", "likelihood_ratio", "wald")]
        return Question("cox", for_r, {"ties": COXPH_TIES[ties]}, cells(table, *RATIO) + tests)

    return draw


def existence(source):
    data, ties = subjects(source, most=12), source.choice(["efron", "breslow"])
    table = compute("hazard_ratio", data, {"ties": ties}, details=True)
    has_ratio = None not in table["ratio"] if table["df"][0] else None  # coxph can fail at df 0.
    return Question("has_ratio", repeated(data), {"ties": ties}, [has_ratio])


def profile_limits(source):
    ties = source.choice(list(COXPH_TIES))
    data, conventions, for_r = cox_model(source, ties)
    table = compute("hazard_ratio", data, {"ties": ties, "limits": "profile"}, conventions)
    options = {"ties": COXPH_TIES[ties], "limits": [table["lower"][0], table["upper"][0]]}
    fall = None if None in table["ratio"] else NormalDist().inv_cdf(0.975) ** 2
    return Question("profile", for_r, options, [fall, fall])


def ratio_from_log_rank(method):
    def draw(source):
        data = subjects(source)
        ours = cells(compute("hazard_ratio", data, {"method": method}), *RATIO)
        return Question(method.replace("-", "_"), repeated(data), {"rho": 0}, ours)

    return draw


def weighted_test(source):
    """survdiff's weights follow a stratum's curve, which splitting at entries would lose."""
    data = subjects(source)
    rho = 0 if "entry" in data else source.choice([0, 0.5, 1])
    options = {"weights": "fleming-harrington", "rho": rho}
    is_regular = compute("log_rank", data, options)["df"][0] == len(set(data["group"])) - 1
    return (data, options) if is_regular else weighted_test(source)


def log_rank(source):
    data, options = weighted_test(source)
    ours = cells(compute("log_rank", data, options, details=True), "variance", "z")
    return Question("log_rank", repeated(data), options, ours)


def trend(source):
    data, options = weighted_test(source)
    options["scores"] = source.sample(range(10), len(set(data["group"])))
    ours = compute("log_rank_trend", data, options)["z"][:1]
    return Question("trend", repeated(data), options, ours)


def while_followed(source, data):
    """A time between the groups' first exits and their last."""
    rows = list(zip(data["group"], data["time"], strict=True))
    times = [[time for label, time in rows if label == group] for group in set(data["group"])]
    first, last = max(map(min, times)), min(map(max, times))
    return source.randint(2 * first, 2 * last) / 2 if first <= last else None


def difference(estimator, witness, option, columns):
    def draw(source):
        data = subjects(source, fractions=True)
        time = while_followed(source, data)
        ours = cells(compute(estimator, data, {option: [time]}), *columns) if time else [None]
        return Question(witness, data, {option: time}, ours)

    return draw


def gray(source):
    data = subjects(source, entry=False, causes=source.randint(2, 3))
    options = {"rho": source.choice([0, 0, 0.5, 1])}
    table = compute("gray_test", data, options)
    groups = len(set(data["group"]))
    ours = cells(table, "chi2", "p_value")[::groups] if set(table["df"]) == {groups - 1} else [None]
    return Question("gray", repeated(data), options, ours)


def robust_variance(source):
    data = subjects(source, fractions=True)
    del data["group"], data["stratum"]
    size = len(data["time"])
    data["id"] = source.choice([list(range(size)), source.choices(range(size // 2), k=size)])
    at = sorted({time for time, event in zip(data["time"], data["event"], strict=True) if event})
    table = compute("kaplan_meier", data, {"variance": "robust", "ci": "log", "at": at})
    return Question("robust", data, {}, cells(table, "survival", "se", "lower", "upper"))


COMPARISONS = {
    **{f"hazard_ratio {ties}": cox(ties) for ties in COXPH_TIES},
    "hazard_ratio existence": existence,
    "hazard_ratio profile": profile_limits,
    "hazard_ratio mantel-haenszel": ratio_from_log_rank("mantel-haenszel"),
    "hazard_ratio observed-expected": ratio_from_log_rank("observed-expected"),
    "log_rank": log_rank,
    "log_rank_trend": trend,
    "survival_difference": difference(
        "survival_difference", "survival_difference", "at", DIFFERENCE
    ),
    "restricted_mean_difference": difference(
        "restricted_mean_difference",
        "mean_difference",
        "tau",
        (*DIFFERENCE, "ratio", "ratio_lower", "ratio_upper"),
    ),
    "gray_test": gray,
    "kaplan_meier robust": robust_variance,
}


def drawn(name, data_sets):
    questions, redrawn = [], 0
    while len(questions) < data_sets:
        question = COMPARISONS[name](random.Random(f"{name} {len(questions) + redrawn}"))
        if None in question.ours:
            redrawn += 1
        else:
            questions.append(question)
    return questions, redrawn


def distance(ours, theirs):
    if len(ours) != len(theirs) or None in theirs:
        return math.inf
    return max(abs(a - b) / max(abs(a), 1e-3) for a, b in zip(ours, theirs, strict=True))


def study(data_sets, rscript="Rscript", names=COMPARISONS):
    draws = {name: drawn(name, data_sets) for name in names}
    text = json.dumps([one._asdict() for questions, _ in draws.values() for one in questions])
    command = [rscript, Path(__file__).with_suffix(".R")]
    output = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    answers = iter(json.loads(output.stdout))
    outcomes = {}
    for name, (questions, redrawn) in draws.items():
        pairs = [(question, next(answers)) for question in questions]
        distances = [distance(question.ours, answer) for question, answer in pairs]
        failures = [pair for pair, far in zip(pairs, distances, strict=True) if far > TOLERANCE]
        outcomes[name] = Outcome(redrawn, max(distances), failures)
    return outcomes


def main(data_sets="1000", rscript="Rscript"):
    outcomes = study(int(data_sets), rscript)
    for name, (redrawn, worst, failures) in outcomes.items():
        agreeing = int(data_sets) - len(failures)
        print(f"{name:32} {agreeing:5} agree, at worst {worst:.0e}; {redrawn} drawn again")
        for question, answer in failures[:2]:
            print(f"  {question}\n  R: {answer}")
    return any(outcome.failures for outcome in outcomes.values())


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
