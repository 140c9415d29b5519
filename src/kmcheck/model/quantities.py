"""What a printed number can be a number of."""

from dataclasses import dataclass
from typing import Literal

Scale = Literal["count", "probability", "time", "ratio", "difference", "number"]
# `percent` is a count as a share of the subjects. `difference` is one between probabilities.
Part = Literal[
    "estimate", "lower", "upper", "se", "variance", "percent", "z", "chi2", "df", "p_value"
]


@dataclass(frozen=True, eq=False)
class Measure:
    """Something that is counted or estimated. `keys` names the fields of `Key` that it needs."""

    name: str
    title: str
    scale: Scale
    keys: tuple[str, ...] = ()


@dataclass(frozen=True)
class Quantity:
    """Such as the lower limit of a hazard ratio: `Quantity(HAZARD_RATIO, "lower")`."""

    measure: Measure
    part: Part = "estimate"


MEASURES: dict[str, Measure] = {}


def _measure(name: str, title: str, scale: Scale, *keys: str) -> Measure:
    MEASURES[name] = Measure(name, title, scale, keys)
    return MEASURES[name]


# Of a curve as a whole. With a cause, events and censored are those of one kind, such as deaths.
SUBJECTS = _measure("subjects", "subjects", "count")
RECORDS = _measure("records", "records", "count")
EVENTS = _measure("events", "events", "count")
CENSORED = _measure("censored", "censored", "count")
SHORTEST = _measure("shortest", "shortest time", "time")
LONGEST = _measure("longest", "longest time", "time")
TIME_AT_RISK = _measure("time_at_risk", "time at risk", "time")
EVENT_RATE = _measure("event_rate", "events per unit of time", "number")
QUANTILE = _measure("quantile", "quantile", "time", "share")  # A median has the share 1/2.
FOLLOW_UP = _measure("follow_up", "follow-up", "time", "share")
MEAN_FOLLOW_UP = _measure("mean_follow_up", "mean follow-up", "time")
FOLLOW_UP_DEVIATION = _measure("follow_up_deviation", "standard deviation of follow-up", "time")
MEAN = _measure("mean", "mean", "time")
RESTRICTED_MEAN = _measure("restricted_mean", "restricted mean", "time", "time")

# Of a curve at a time. `_IN_ROW` is at that time or, between landmarks, since the row before.
AT_RISK = _measure("at_risk", "number at risk", "count", "time")
REMAINING = _measure("remaining", "number left", "count", "time")
EVENTS_IN_ROW = _measure("events_in_row", "events", "count", "time")
CENSORED_IN_ROW = _measure("censored_in_row", "censored", "count", "time")
REMOVED_IN_ROW = _measure("removed_in_row", "removed", "count", "time")
ENTERED_IN_ROW = _measure("entered_in_row", "entered", "count", "time")
EVENTS_SO_FAR = _measure("events_so_far", "events so far", "count", "time")
CENSORED_SO_FAR = _measure("censored_so_far", "censored so far", "count", "time")
SURVIVAL = _measure("survival", "survival", "probability", "time")
FAILURE = _measure("failure", "failure", "probability", "time")
CUMULATIVE_HAZARD = _measure("cumulative_hazard", "cumulative hazard", "number", "time")
INCIDENCE = _measure("incidence", "cumulative incidence", "probability", "time")
CONDITIONAL_SURVIVAL = _measure(
    "conditional_survival", "conditional survival", "probability", "time", "given"
)

# Of a figure. Each stands for all that is drawn of it, which `Claim.drawn` of the curve holds.
CURVE = _measure("curve", "curve", "number")
CENSORING_MARKS = _measure("censoring_marks", "censoring marks", "number")
DRAWN = (CURVE, CENSORING_MARKS)

# Of an interval of a life table, from `time` to `end`.
ENTERING = _measure("entering", "number entering", "count", "time")
EFFECTIVE = _measure("effective", "effective number at risk", "count", "time")
INTERVAL_EVENTS = _measure("interval_events", "events", "count", "time")
INTERVAL_CENSORED = _measure("interval_censored", "censored", "count", "time")
INTERVAL_RISK = _measure("interval_risk", "conditional failure", "probability", "time")
INTERVAL_SURVIVAL = _measure("interval_survival", "survival", "probability", "time")
INTERVAL_FAILURE = _measure("interval_failure", "failure", "probability", "time")
DENSITY = _measure("density", "density", "number", "time")
HAZARD = _measure("hazard", "hazard", "number", "time")
MEDIAN_RESIDUAL = _measure("median_residual", "median residual lifetime", "time", "time")

# Of one curve, in a test of all the arms of its table.
OBSERVED = _measure("observed", "observed events", "count")
EXPECTED = _measure("expected", "expected events", "number")
RANK_SUM = _measure("rank_sum", "sum of ranks", "number")
CHI2_BY_EXPECTED = _measure("chi2_by_expected", "(O − E)²/E", "number")
CHI2_BY_VARIANCE = _measure("chi2_by_variance", "(O − E)²/V", "number")

CONCORDANCE = _measure("concordance", "concordance", "number")  # Harrell's, of a Cox model.

# Of a contrast. A test has the parts `chi2`, `z`, `df` and `p_value`; `Stated.test` names it.
TEST = _measure("test", "test", "number")
HAZARD_RATIO = _measure("hazard_ratio", "hazard ratio", "ratio")
LOG_HAZARD_RATIO = _measure("log_hazard_ratio", "log hazard ratio", "number")
INVERSE_HAZARD_RATIO = _measure("inverse_hazard_ratio", "inverse hazard ratio", "ratio")
RATE_RATIO = _measure("rate_ratio", "ratio of event rates", "ratio")
SURVIVAL_DIFFERENCE = _measure("survival_difference", "difference in rates", "difference", "time")
QUANTILE_DIFFERENCE = _measure("quantile_difference", "difference in quantiles", "time", "share")
RESTRICTED_MEAN_DIFFERENCE = _measure(
    "restricted_mean_difference", "difference in restricted means", "time", "time"
)
RESTRICTED_MEAN_RATIO = _measure(
    "restricted_mean_ratio", "ratio of restricted means", "ratio", "time"
)

OF_CONTRASTS = (
    *(TEST, HAZARD_RATIO, LOG_HAZARD_RATIO, INVERSE_HAZARD_RATIO, SURVIVAL_DIFFERENCE),
    *(QUANTILE_DIFFERENCE, RESTRICTED_MEAN_DIFFERENCE, RESTRICTED_MEAN_RATIO, RATE_RATIO),
)

# Not of survival, so only held against their own limits and p-value. `Claim.label` names them.
OTHER_RATIO = _measure("other_ratio", "ratio", "ratio")  # Of odds, risks or rates.
PROPORTION = _measure("proportion", "proportion", "probability")

# Understood, yet nothing that kmcheck computes, such as a log likelihood. `Claim.label` names it.
OTHER = _measure("other", "number", "number")
