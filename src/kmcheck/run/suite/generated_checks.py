"""Make checks from generated inputs, and keep out any input that no program could be held to."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache

from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.run.judging.refusals import has_gap, lacks_a_maximum
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.subjects import FEATURE_SETS, PLAIN, FeatureSet

DESIGN_SINCE = 2  # The first suite whose features meet by a covering design.


def generated_check_group(
    family: str,
    estimator: Estimator,
    name: str,
    feature: str,
    inputs: Callable[[], Iterable[Input]],
    *,
    option: str | None = None,
    rules: tuple[str, ...] = (),
    calibrates: bool = False,
    bulky: bool = False,
) -> CheckGroup:
    """Make a group of checks. With `option`, only for columns that depend on it."""
    column_groups = tuple(
        group for group in estimator.column_groups if option is None or option in group.options
    )
    return CheckGroup(
        f"{family}/{estimator.name}/{name}",
        family,
        estimator,
        feature,
        cache(lambda: list(filter(is_fair, inputs()))),
        look_up_column_groups(estimator) if option == "at" else column_groups,
        rules,
        calibrates=calibrates,
        bulky=bulky,
    )


def is_direct_curve(estimator: Estimator) -> bool:
    """Tell whether it gives a curve for each group, straight from the risk table."""
    return bool(estimator.starts) and not (estimator.spreads_mass or estimator.compares_groups)


def is_fair(input: Input) -> bool:
    """Tell whether the input has one right answer, which floats can reach."""
    estimator = input.estimator
    if estimator.spreads_mass and has_gap(input):
        return False
    if estimator.spreads_mass or estimator.compares_groups:
        return expect(input, DEFAULT_PROFILE).table is not None and not lacks_a_maximum(input)
    if "p" in estimator.options and "fractional-weights" in input.features:
        # 0.1 + 0.2 is half of 0.6 in decimals, and not in the floats that are sent.
        return not any("plateau" in name for name in expect(input, DEFAULT_PROFILE).reads)
    return True


def look_up_column_groups(estimator: Estimator) -> tuple[ColumnGroup, ...]:
    """Return the columns to judge at looked-up times. Suite 1 had only the curves."""
    return estimator.curve_column_groups if estimator.suite == 1 else estimator.column_groups


def variants(estimator: Estimator) -> Iterator[tuple[str, str, FeatureSet]]:
    """Yield each choice of each option, with each feature set to try it on."""
    for name, option in estimator.options.items():
        for choice in option.choices:
            for features in (PLAIN,) if name == "ci" else FEATURE_SETS[:4]:
                if features.suits(estimator):
                    yield name, choice, features


def rules_of(features: FeatureSet) -> tuple[str, ...]:
    """Return the rules on risk sets that inputs with these features put to the test."""
    rules = ["RISK-1", "RISK-2"]
    if features.entry:
        rules.append("RISK-3")
    if features.weights:
        rules.append("RISK-5")
    return tuple(rules)
