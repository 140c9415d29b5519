"""State the invariants that tie comparisons of groups to each other and to the groups' curves."""

import math
from collections.abc import Iterator

from kmcheck.model.input import Input
from kmcheck.model.reference import chi_square, limits
from kmcheck.model.table import Table, exact, rows_of, take
from kmcheck.run.suite.generated_checks import is_fair
from kmcheck.run.suite.invariants.asking import (
    NO_WEIGHTS,
    Asker,
    InvariantBroken,
    asked_of,
    equal,
    invariant,
    require,
)
from kmcheck.run.suite.subjects import PLAIN, WHOLE

_RATIO = "hazard_ratio"
_TWO_GROUPS = "two groups"
_WITH_VARIANCE = "two groups, and a log-rank test with variance"


def _pair(input: Input) -> list[str]:
    """Return the reference group and the other one, or pass over an example with more."""
    names = sorted(set(input.data["group"]))
    require(len(names) == 2 and "reference" not in input.options)
    return names


def _row(table: Table, group: object, *columns: str, **key: float) -> list[float]:
    """Return one group's values in these columns, which have to be defined."""
    for row in rows_of(table):
        if str(row["group"]) == str(group) and all(row[name] == key[name] for name in key):
            if undefined := [name for name in columns if row[name] is None]:
                raise InvariantBroken(f"{undefined[0]} of group {group} is undefined")
            return [float(row[name]) for name in columns]
    raise InvariantBroken(f"there is no row for group {group}")


def _with_variance(input: Input) -> Input:
    """Put the data to the log-rank test, or pass over an example where it has no variance."""
    require(is_fair(asked_of(_RATIO, input, method="mantel-haenszel")))
    return asked_of("log_rank", input, weights="log-rank")


@invariant("HR-4", of=_RATIO, precondition=_TWO_GROUPS, since=2)
def swapped_arms_invert_the_ratio(ask: Asker, input: Input) -> None:
    """With the arms' names swapped, the ratio and its limits are inverted, and the tests stay."""
    first, second = _pair(input)
    swapped = input.with_data(group=[first if g == second else second for g in input.data["group"]])
    table = ask.table(input, "ratio")
    sides = {"ratio": "ratio", "lower": "upper", "upper": "lower"}
    inverted = {
        name: [1 / cell if cell else None for cell in table[side]]
        for name, side in sides.items()
        if name in table and side in table
    }
    lone = {"lower", "upper"}.difference(inverted)
    ask.same(swapped, ask.table(swapped), table | inverted, but=lone)


@invariant(
    "GR-1",
    of=lambda estimator: "stratum" in estimator.honours and estimator.compares_groups,
    since=2,
)
def one_stratum(ask: Asker, input: Input) -> None:
    """Putting everyone in one stratum changes nothing."""
    ask.same(input, ask.table(input.with_data(stratum=["all"] * input.size)), ask.table(input))


@invariant("HR-6", of=_RATIO, slices=(PLAIN, WHOLE), since=2)
def wald_limits_follow_from_the_error(ask: Asker, input: Input) -> None:
    """Wherever iteration stopped, the limits and p-value follow from its own ratio and error."""
    table = ask.table(input, "ratio", "log_se")
    require({"lower", "upper", "p_value"} & table.keys())
    require(input.options.get("limits", "wald") == "wald" and "limits" not in ask.seen[-1].implied)
    z = limits.normal_quantile(exact(input.options.get("level", 0.95)))
    for group in table["group"]:
        ratio, error = _row(table, group, "ratio", "log_se")
        require(ratio > 0 and 0 < error < 100)
        follows = {
            "lower": ratio * math.exp(-z * error),
            "upper": ratio * math.exp(z * error),
            "p_value": chi_square.two_sided_tail(math.log(ratio) / error),
        }
        for name in filter(table.__contains__, follows):
            equal(f"{name} of group {group}", _row(table, group, name)[0], follows[name])


@invariant("HR-8", of=_RATIO, precondition=_WITH_VARIANCE, since=2)
def mantel_haenszel_from_the_log_rank_table(ask: Asker, input: Input) -> None:
    """The Mantel–Haenszel ratio is exp((O − E) / V), from its own log-rank table."""
    _, group = _pair(input)
    columns = ("observed", "expected", "variance")
    test = _with_variance(input)
    ratios = ask.table(input.with_options(method="mantel-haenszel"), "ratio")
    observed, expected, variance = _row(ask.table(test, *columns), group, *columns)
    require(variance > 0.01)  # Or the exponential would magnify rounding.
    equal("ratio", _row(ratios, group, "ratio")[0], math.exp((observed - expected) / variance))


@invariant("HR-7", of=_RATIO, slices=NO_WEIGHTS, precondition=_WITH_VARIANCE, since=2)
def score_test_is_the_log_rank_test(ask: Asker, input: Input) -> None:
    """Once the ties are broken, Cox's score test is its own log-rank test."""
    _, group = _pair(input)
    times = enumerate(input.data["time"], 1)
    untied = input.with_data(time=[time + row / (input.size + 1) for row, time in times])
    require(is_fair(untied))
    score = _row(ask.table(untied, "score_chi2"), group, "score_chi2")
    equal("score_chi2", score[0], _row(ask.table(_with_variance(untied), "chi2"), group, "chi2")[0])


@invariant("LR-8", of="log_rank_trend", precondition=_WITH_VARIANCE, since=2)
def trend_of_two_is_the_log_rank_test(ask: Asker, input: Input) -> None:
    """With two groups, the test for trend is its own log-rank test."""
    _, group = _pair(input)
    test = _with_variance(input)
    trend = _row(ask.table(input.with_options(weights="log-rank"), "chi2"), group, "chi2")
    equal("chi2", trend[0], _row(ask.table(test, "chi2"), group, "chi2")[0])


@invariant("GT-1", of="gray_test", precondition=_WITH_VARIANCE, since=2)
def one_cause_scores_as_the_log_rank_test(ask: Asker, input: Input) -> None:
    """With one cause, Gray's score is observed less expected in its own log-rank table."""
    _, group = _pair(input)
    input = input.with_data(event=[min(event, 1) for event in input.data["event"]])
    require(is_fair(input) and not input.options.get("rho"))
    test = ask.table(_with_variance(input), "observed", "expected")
    observed, expected = _row(test, group, "observed", "expected")
    equal("score", _row(ask.table(input, "score"), group, "score")[0], observed - expected)


def _apart(name: str, input: Input, **options: object) -> Iterator[Input]:
    """Put each group's own data to another estimator, the reference group's first."""
    for group in _pair(input):
        rows = [row for row, label in enumerate(input.data["group"]) if label == group]
        own = take({key: cells for key, cells in input.data.items() if key != "group"}, rows)
        yield asked_of(name, Input(input.estimator, own), **options)


@invariant("DF-1", of="survival_difference", precondition=_TWO_GROUPS, since=2)
def difference_of_its_own_curves(ask: Asker, input: Input) -> None:
    """The difference in survival is that of its own two curves."""
    group, table = _pair(input)[1], ask.table(input, "difference")
    base, other = (ask.curve(own) for own in _apart("kaplan_meier", input))
    for time in input.options["at"]:
        got = _row(table, group, "difference", time=time)
        equal(f"difference at {time}", got[0], other(time) - base(time))


@invariant("DF-2", of="restricted_mean_difference", precondition=_TWO_GROUPS, since=2)
def difference_of_its_own_means(ask: Asker, input: Input) -> None:
    """The difference in restricted means is that of its own two means."""
    group, table = _pair(input)[1], ask.table(input, "difference")
    for tau in input.options.get("tau") or table["tau"]:
        means = [
            ask.table(own, "mean")["mean"] for own in _apart("restricted_mean", input, tau=[tau])
        ]
        require(all(len(mean) == 1 and mean[0] is not None for mean in means))
        got = _row(table, group, "difference", tau=tau)
        equal(f"difference to {tau}", got[0], means[1][0] - means[0][0])
