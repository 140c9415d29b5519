"""List the known mistakes in the log-rank test and in p-values."""

import math
from collections.abc import Callable, Iterator
from typing import Unpack

from kmcheck.model.estimator import Tolerance
from kmcheck.model.expected import Profile
from kmcheck.model.input import Input
from kmcheck.model.mistakes.float_log_rank import (
    EventTimeCounts,
    FloatLogRank,
    FloatLogRankSums,
    tested,
)
from kmcheck.model.mistakes.mistake import (
    Mistake,
    MistakeTraits,
    WrongCalculation,
    changing,
    curve_of,
    either,
    gives,
    instead,
    of,
    with_each,
    wrapped,
)
from kmcheck.model.mistakes.work import STEPS_FOR_AN_EVENT, reference_table, require_affordable
from kmcheck.model.table import Table


def _with_df(df: Callable[[int], int]) -> WrongCalculation:
    """Make a mistake in the degrees of freedom, which the column `df` may or may not show."""

    def change(table: Table, input: Input) -> Table:
        taken = df(len(table["group"]))
        return tested(table, table["chi2"][0], taken) | {"df": [taken] * len(table["group"])}

    shown = changing(change)
    return either(shown, changing(lambda table, input: change(table, input) | {"df": table["df"]}))


def _overflowing(bits: int) -> WrongCalculation:
    """Make the mistake of multiplying the counts as integers of so many bits."""

    def link(n: float, d: float, one: float, other: float) -> float:
        top = wrapped(int(one) * int(other) * int(d) * int(n - d), bits)
        return top / wrapped(int(n) ** 2 * int(n - 1), bits) if n > 1 else 0

    def test(input: Input, profile: Profile) -> Iterator[Table]:
        for table in FloatLogRank(link=link)(input, profile):
            yield table
            if (table["chi2"][0] or 0) < 0:  # As the square of a root.
                yield table | tested(table, None, 1)

    return test


def _as_if_untied(n: float, d: float, one: float, other: float) -> float:
    return one * other * d / n**2


def _one_by_one(moment: EventTimeCounts) -> list[EventTimeCounts]:
    """Untie as Efron does: each of d events takes 1/d of all of them out of the risk set."""
    count = sum(moment.events)
    if count % 1:
        return [moment]
    shares = [events / count for events in moment.events]
    return [
        EventTimeCounts(
            [n - gone * share for n, share in zip(moment.at_risk, shares, strict=True)], shares
        )
        for gone in range(int(count))
    ]


def _efron_score_test(input: Input, profile: Profile) -> Iterator[Table]:
    require_affordable(STEPS_FOR_AN_EVENT * sum(row["events"] for row in curve_of(input, profile)))
    return FloatLogRank(untied=_one_by_one, link=_as_if_untied)(input, profile)


def _pearson(sums: FloatLogRankSums) -> float:
    return sum(
        excess**2 / due for excess, due in zip(sums.excess, sums.expected, strict=True) if due
    )


def _own_terms(sums: FloatLogRankSums) -> list[float]:
    """Return (O − E)² / V for each group."""
    pairs = ((excess, sums.covariance[g][g]) for g, excess in enumerate(sums.excess))
    return [excess**2 / variance if variance else 0 for excess, variance in pairs]


def _with_yates(sums: FloatLogRankSums) -> float:
    return (abs(sums.excess[0]) - 0.5) ** 2 / sums.covariance[0][0]


def _unweighted_counts(input: Input, profile: Profile) -> Iterator[Table]:
    plain = reference_table(input.with_options(weights=None), profile) or {}
    yield (reference_table(input, profile) or {}) | {n: plain[n] for n in ("observed", "expected")}


def _first_two_groups(input: Input, profile: Profile) -> Iterator[Table]:
    right = reference_table(input, profile) or {}
    if pair := reference_table(input.with_groups(*right["group"][:2]), profile):
        yield right | tested(right, pair["chi2"][0], 1)


def _powers_swapped(input: Input) -> Input:
    return input.with_options(rho=input.options.get("gamma", 0), gamma=input.options.get("rho", 1))


def _one_minus_cdf(last_bits: int) -> WrongCalculation:
    """Compute p as 1 − cdf, where the cdf may be off in its last bit."""
    return with_each(lambda p: abs(1 - (1 - p) + last_bits * 2**-53), "p_value")


def _slip(
    name: str, rule: str, cause: str, recompute: WrongCalculation, **more: Unpack[MistakeTraits]
) -> Mistake:
    return Mistake(name, cause, rule, of("log_rank"), recompute, **more)


def _in_p(
    name: str, cause: str, recompute: WrongCalculation, **more: Unpack[MistakeTraits]
) -> Mistake:
    return Mistake(name, cause, "LR-3", gives("p_value"), recompute, **more)


MISTAKES = [
    _slip(
        "no-tie-correction",
        "LR-2",
        "the variance has no tie correction (n − d) / (n − 1), as in the Cox score test with "
        "Breslow's ties",
        FloatLogRank(link=_as_if_untied),
        in_print=True,
    ),
    _slip(
        "efron-score-test",
        "LR-2",
        "it is the Cox score test with Efron's ties, as coxph prints it",
        _efron_score_test,
        in_print=True,
        in_programs=False,
    ),
    _slip(
        "binomial-variance",
        "LR-2",
        "the variance divides by n where it should by n − 1",
        FloatLogRank(link=lambda n, d, one, other: one * other * d * (n - d) / n**3),
    ),
    _slip(
        "weight-not-squared", "LR-2", "the variance has W where W² belongs", FloatLogRank(power=1)
    ),
    _slip(
        "variance-unweighted", "LR-2", "the variance leaves out the weight W", FloatLogRank(power=0)
    ),
    *(
        _slip(
            f"variance-overflow-{bits}",
            "LR-2",
            f"the product of counts in the variance overflows a {bits}-bit integer",
            _overflowing(bits),
        )
        for bits in (32, 64)
    ),
    _slip(
        "weight-from-wrong-side",
        "LR-4",
        "the weight is read on the wrong side of the pooled curve's step: S(t) for S(t−), or "
        "for Peto's the reverse",
        FloatLogRank(other_side=True),
    ),
    _slip(
        "curve-not-reset",
        "LR-5",
        "the pooled curve behind the weight is not reset in each stratum",
        FloatLogRank(restarts=False),
    ),
    _slip(
        "weight-across-strata",
        "LR-5",
        "the weight comes from all strata pooled, not from each on its own",
        FloatLogRank(pooled=lambda stratum, whole: whole),
    ),
    _slip(
        "pooled-curve-unweighted",
        "LR-4",
        "the pooled curve behind the weight W ignores the case weights",
        FloatLogRank(pooled=lambda stratum, whole: stratum.with_data(weight=None)),
    ),
    _slip(
        "pooled-curve-without-entry",
        "LR-4",
        "the pooled curve behind the weight W ignores delayed entry",
        FloatLogRank(pooled=lambda stratum, whole: stratum.with_data(entry=None)),
    ),
    _slip("powers-swapped", "LR-4", "rho and gamma are swapped", instead(_powers_swapped)),
    _slip("counts-unweighted", "LR-1", "observed and expected leave out W", _unweighted_counts),
    _slip(
        "pearson-statistic",
        "LR-3",
        "the statistic is the approximation ∑ (O − E)² / E",
        FloatLogRank(statistic=_pearson),
        in_print=True,
    ),
    _slip(
        "covariance-ignored",
        "LR-3",
        "the covariances are left out: the statistic adds (O − E)² / V over the groups",
        either(
            FloatLogRank(statistic=lambda sums: sum(_own_terms(sums))),
            FloatLogRank(statistic=lambda sums: sum(_own_terms(sums)[:-1])),
        ),
    ),
    _slip(
        "first-group-only",
        "LR-3",
        "the statistic compares the first group with the rest",
        FloatLogRank(statistic=lambda sums: _own_terms(sums)[0]),
    ),
    _slip("two-groups-only", "LR-3", "only the first two groups are compared", _first_two_groups),
    _slip(
        "continuity-correction",
        "LR-3",
        "the statistic has Yates's continuity correction",
        FloatLogRank(statistic=_with_yates),
        in_print=True,
    ),
    _slip(
        "strata-tested-apart",
        "LR-5",
        "the strata's statistics are added, where their sums should be",
        FloatLogRank(adds_strata=False),
    ),
    _slip("z-for-chi2", "LR-3", "it gives z, the root of chi2", with_each(math.sqrt, "chi2")),
    _slip("df-is-groups", "LR-3", "k groups get k degrees of freedom", _with_df(lambda k: k)),
    _slip("df-is-one", "LR-3", "there is always one degree of freedom", _with_df(lambda k: 1)),
    _in_p("p-halved", "p is one-sided", with_each(lambda p: p / 2, "p_value"), in_print=True),
    _in_p("p-doubled", "p is doubled", with_each(lambda p: 2 * p, "p_value")),
    _in_p("p-is-cdf", "p is the lower tail, not the upper", with_each(lambda p: 1 - p, "p_value")),
    _in_p(
        "one-minus-cdf",
        "p is computed as 1 − cdf, which loses the digits of a tiny value; use the upper tail",
        either(*map(_one_minus_cdf, (0, 1, -1))),
        tolerance=Tolerance(1e-7, 0),
    ),
]
