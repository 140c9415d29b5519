"""List the known mistakes in standard errors and confidence limits."""

import math
from collections.abc import Callable, Iterator
from itertools import accumulate

from kmcheck.model.expected import Profile, choice_of
from kmcheck.model.input import Input
from kmcheck.model.mistakes.mistake import (
    Mistake,
    WrongCalculation,
    changing,
    gives,
    has_fractional_weights,
    with_each,
    wrapped,
    z_of,
)
from kmcheck.model.mistakes.work import reference_table
from kmcheck.model.reference import limits
from kmcheck.model.table import Table, from_rows, rows_of


def _greenwood_with(
    term: Callable[[float, float], float], *, summed: bool = True
) -> WrongCalculation:
    """Make errors and limits from another term in place of d / (n (n − d))."""

    def tables(input: Input, profile: Profile) -> Iterator[Table | None]:
        table = reference_table(input, profile) or {}
        confidence = limits.Confidence(choice_of(input, "ci", profile), z_of(input), profile)
        rows, greenwood = list(rows_of(table)), 0.0
        for row in rows:
            survival = row["survival"]
            if row["events"] and survival:
                greenwood = greenwood * summed + term(row["at_risk"], row["events"])
            if survival and survival < 1:
                row["se"] = row["lower"] = row["upper"] = None
                if greenwood >= 0:
                    row["se"] = survival * math.sqrt(greenwood)
                    bounds = confidence.around(survival, 1 - survival, math.sqrt(greenwood))
                    row["lower"], row["upper"] = bounds
        yield from_rows(list(table), (list(row.values()) for row in rows))

    return tables


def _wrapped(bits: int) -> Callable[[float, float], float]:
    """Make Greenwood's term with n (n − d) as an integer of so many bits."""
    return lambda n, d: d / wrapped(int(n) * int(n - d), bits)


def _rounded_down(input: Input, profile: Profile) -> Iterator[Table | None]:
    """Round each risk set down in Greenwood's sum.

    The sum turns negative once the events outnumber the whole part, and limits may then read 1.
    """

    def term(n: float, d: float) -> float:
        whole = math.floor(n)
        return d / (whole * (whole - d)) if whole > d else -math.inf if whole < d else 0

    for table in filter(None, _greenwood_with(term)(input, profile)):
        yield table
        sums = list(accumulate(map(term, table["at_risk"], table["events"])))
        yield table | {
            name: [1 if total < 0 else cell for total, cell in zip(sums, table[name], strict=True)]
            for name in ("lower", "upper")
        }


def _swapped(table: Table, input: Input) -> Table:
    ends = {"lower": "upper", "upper": "lower"}
    pairs = [
        (pre + end, pre + other) for pre in ("", "cumhaz_", "ratio_") for end, other in ends.items()
    ]
    return {end: table[other] for end, other in pairs if end in table}


def _forced_to_fall(table: Table, input: Input) -> Table:
    def least(earlier: float | None, limit: float | None) -> float | None:
        return limit if earlier is None or limit is None else min(earlier, limit)

    return {name: list(accumulate(table[name], least)) for name in ("lower", "upper")}


def _error_of_log(table: Table, input: Input) -> Table:
    pairs = zip(table["se"], table["survival"], strict=True)
    return {"se": [se / survival if se is not None and survival else se for se, survival in pairs]}


def _error_of_hazard(table: Table, input: Input) -> Table:
    terms = (d / n**2 for n, d in zip(table["at_risk"], table["events"], strict=True))
    return {"se": list(map(math.sqrt, accumulate(terms)))}


def _has_greenwood(input: Input) -> bool:
    return input.estimator.name == "kaplan_meier" and "at" not in input.options


def _variance_slip(
    name: str, cause: str, term: Callable[[float, float], float], **more: bool
) -> Mistake:
    def applies(input: Input) -> bool:
        # Asked for the robust variance, to give Greenwood's sum at all is the mistake.
        return _has_greenwood(input) and input.options.get("variance") != "robust"

    return Mistake(name, cause, "KM-2", applies, _greenwood_with(term, **more))


MISTAKES = [
    Mistake(
        "limits-swapped",
        "lower and upper limits are swapped",
        "CI-9",
        gives("lower"),
        changing(_swapped),
        in_print=True,
    ),
    Mistake(
        "limits-forced-to-fall",
        "limits are forced to fall with time",
        "CI-9",
        _has_greenwood,
        changing(_forced_to_fall),
    ),
    Mistake(
        "error-on-log-scale",
        "the variance is on the wrong scale: se is that of log S",
        "KM-2",
        gives("survival", "se"),
        changing(_error_of_log),
    ),
    Mistake(
        "error-of-hazard",
        "the variance is on the wrong scale: se is √∑ d/n², that of the cumulative hazard",
        "KM-2",
        _has_greenwood,
        changing(_error_of_hazard),
    ),
    Mistake(
        "variance-for-error",
        "the variance is on the wrong scale: se is not its square root",
        "KM-2",
        gives("se"),
        with_each(lambda error: error**2, "se", "cumhaz_se"),
    ),
    _variance_slip("simple-variance", "Greenwood's sum uses d / n²", lambda n, d: d / n**2),
    _variance_slip(
        "last-term-only",
        "Greenwood's sum keeps its last term alone",
        lambda n, d: d / (n * (n - d)),
        summed=False,
    ),
    _variance_slip("overflow-32", "n (n − d) overflows a 32-bit integer", _wrapped(32)),
    _variance_slip("overflow-64", "n (n − d) overflows a 64-bit integer", _wrapped(64)),
    Mistake(
        "risk-set-rounded-down",
        "the variance rounds a fractional risk set down to a whole number",
        "KM-7",
        lambda input: _has_greenwood(input) and has_fractional_weights(input),
        _rounded_down,
        intermittent=True,
    ),
]
