"""Describe the estimators that compare groups: tests, hazard ratios and differences."""

from dataclasses import replace

from kmcheck.model.catalogue import comparison_calls
from kmcheck.model.catalogue.shared import BOUNDS, VARIANCE
from kmcheck.model.column import ResultColumn, error_of, limits_of
from kmcheck.model.estimator import ColumnGroup, Estimator, Tolerance
from kmcheck.model.options import AT, LEVEL, TAU, Option, one_of

_P_VALUE = ResultColumn("p_value", probability=True, tail_since=3)
_WITH_STRATA = ("entry", "weight", "group", "stratum")
_REFERENCE = {
    "reference": Option(
        "The group that the others are compared with; the first in sorted order by default",
        names_group=True,
        rule="GR-2",
    )
}
_REMARKS = ("reference", "reason")


def _power(about: str, default: int, *tried: float) -> Option:
    """Describe a power in the Fleming–Harrington weight."""
    needs = {"weights": "fleming-harrington"}
    return Option(about, default, tried=tried, rule="LR-4", needs=needs, most=100)


_WEIGHTING = {
    "weights": one_of(
        "The weight of each event time",
        *("log-rank", "gehan", "tarone-ware", "peto", "fleming-harrington", "modified-peto"),
        rule="LR-4",
        choices_since={"modified-peto": 2},
    ),
    "rho": _power("Fleming–Harrington's power of S", 1, 0.5, 2),
    "gamma": _power("Fleming–Harrington's power of 1 − S", 0, 1, 0.5),
}

LOG_RANK = Estimator(
    "log_rank",
    "Log-rank test",
    key=("group",),
    results=(
        ResultColumn("n", counts_rows=True),
        *map(ResultColumn, ("observed", "expected", "chi2", "df")),
        _P_VALUE,
        ResultColumn("variance", since=2),
        ResultColumn("z", since=2),
    ),
    details=("pearson_chi2",),
    rows=comparison_calls.log_rank_rows,
    options=_WEIGHTING,
    honours=_WITH_STRATA,
    compares_groups=True,
    order_only=True,
    corrects_for_size=True,
    column_groups=(
        ColumnGroup("estimate", ("chi2", "df", "p_value"), rule="LR-3", options=(*_WEIGHTING,)),
        ColumnGroup("counts", ("n", "observed", "expected"), rule="LR-1", options=(*_WEIGHTING,)),
        ColumnGroup("signed", ("z", "variance"), rule="LR-7", options=(*_WEIGHTING,)),
    ),
)

LOG_RANK_TREND = replace(
    LOG_RANK,
    name="log_rank_trend",
    title="Log-rank test for trend",
    results=tuple(
        replace(column, by_label_order=True)
        for column in (*map(ResultColumn, ("score", "z", "chi2")), _P_VALUE)
    ),
    details=("statistic", "variance"),
    rows=comparison_calls.trend_rows,
    built_on="log_rank",
    options={
        "scores": Option(
            "The groups' scores for a trend, in sorted order; numeric labels or 1, 2, … by default",
            many=True,
            per_group=True,
            signed=True,
            rule="LR-8",
        ),
        **_WEIGHTING,
    },
    column_groups=(
        ColumnGroup(
            "estimate", ("chi2", "z", "p_value"), rule="LR-8", options=("scores", *_WEIGHTING)
        ),
    ),
    since=2,
)

GRAY_TEST = Estimator(
    "gray_test",
    "Gray's test",
    key=("cause", "group"),
    results=(*map(ResultColumn, ("score", "variance", "chi2", "df")), _P_VALUE),
    rows=comparison_calls.gray_rows,
    options={"rho": Option("Gray's power of 1 − F", 0, rule="GT-1", tried=(1, 0.5), most=100)},
    honours=("weight", "group", "stratum"),
    causes=True,
    compares_groups=True,
    order_only=True,
    corrects_for_size=True,
    column_groups=(
        ColumnGroup("estimate", ("chi2", "df", "p_value"), rule="GT-3", options=("rho",)),
        ColumnGroup("scores", ("score", "variance"), rule="GT-1", options=("rho",)),
    ),
    since=2,
)

_RATIO = ResultColumn("ratio", may_be_infinite=True)
_WITH_COX = {"method": "cox"}
# Programs stop Newton's method up to 0.0005 standard errors short: lifelines at a decrement of
# 1e-7, SAS at a relative gradient of 1e-8. On a few rows that moves a limit by up to 0.4%.
_NEWTON_BOUND = Tolerance(5e-3, 1e-5)
_MODEL = ("reference", "method", "ties")

HAZARD_RATIO = Estimator(
    "hazard_ratio",
    "Hazard ratio",
    key=("group",),
    results=(
        *(_RATIO, error_of(_RATIO, "log_se"), *limits_of(_RATIO), _P_VALUE),
        *map(ResultColumn, ("score_chi2", "likelihood_ratio_chi2")),
    ),
    remarks=_REMARKS,
    details=(
        *("log_ratio", "z", "df", "score_p_value", "likelihood_ratio_p_value"),
        *("wald_chi2", "wald_p_value", "log_likelihood", "null_log_likelihood"),
    ),
    rows=comparison_calls.hazard_ratio_rows,
    options={
        **_REFERENCE,
        "method": one_of(
            "How the hazard ratio is estimated",
            *("cox", "mantel-haenszel", "observed-expected"),
            rule="HR-4",
        ),
        "ties": one_of(
            "How Cox's likelihood treats tied events",
            *("efron", "breslow", "discrete"),
            rule="HR-2",
            implicit=True,
            needs=_WITH_COX,
            event_by_event=("discrete",),
            whole_weights=("discrete",),
        ),
        "limits": one_of(
            "The limits of Cox's ratio", "wald", "profile", rule="HR-6", needs=_WITH_COX
        ),
        **LEVEL,
    },
    honours=_WITH_STRATA,
    compares_groups=True,
    order_only=True,
    corrects_for_size=True,
    iterated=_NEWTON_BOUND,
    iterates_under=_WITH_COX,
    column_groups=(
        ColumnGroup("estimate", ("ratio",), rule="HR-4", options=_MODEL),
        ColumnGroup("error", ("log_se", "p_value"), rule="HR-4", options=_MODEL),
        ColumnGroup("limits", BOUNDS, rule="HR-6", options=(*_MODEL, "limits", "level")),
        ColumnGroup("tests", ("score_chi2", "likelihood_ratio_chi2"), rule="HR-7", options=_MODEL),
    ),
    since=2,
)

_GAP = ResultColumn("difference", scale_free=True)

SURVIVAL_DIFFERENCE = Estimator(
    "survival_difference",
    "Difference in survival",
    key=("group", "time"),
    results=(_GAP, error_of(_GAP), *limits_of(_GAP), _P_VALUE),
    remarks=_REMARKS,
    rows=comparison_calls.survival_difference_rows,
    built_on="kaplan_meier",
    options={
        **_REFERENCE,
        "at": replace(AT["at"], required=True),
        "test": one_of(
            "The scale on which a difference in survival is tested",
            *("plain", "log-log"),
            rule="DF-4",
            implicit=True,
        ),
        **VARIANCE,
        **LEVEL,
    },
    compares_groups=True,
    order_only=True,
    column_groups=(
        ColumnGroup("estimate", ("difference",), rule="DF-1", options=("reference",)),
        ColumnGroup("error", ("se",), rule="DF-1", options=("reference", "variance")),
        ColumnGroup("test", ("p_value",), rule="DF-4", options=("reference", "variance", "test")),
        ColumnGroup("limits", BOUNDS, rule="DF-1", options=("reference", "variance", "level")),
    ),
    since=2,
)

_MEAN_GAP = replace(_GAP, time_power=1)
_MEAN_RATIO = ResultColumn("ratio", scale_free=True)
_HORIZON = ("reference", "tau")

RESTRICTED_MEAN_DIFFERENCE = Estimator(
    "restricted_mean_difference",
    "Difference in restricted means",
    key=("group", "tau"),
    results=(
        *(_MEAN_GAP, error_of(_MEAN_GAP), *limits_of(_MEAN_GAP), _P_VALUE),
        *(_MEAN_RATIO, *limits_of(_MEAN_RATIO, "ratio_")),
    ),
    remarks=_REMARKS,
    details=(
        *("ratio_p_value", "lost_ratio"),
        *("lost_ratio_lower", "lost_ratio_upper", "lost_ratio_p_value"),
    ),
    rows=comparison_calls.restricted_mean_difference_rows,
    built_on="restricted_mean",
    options={**_REFERENCE, **TAU, **LEVEL},
    compares_groups=True,
    column_groups=(
        ColumnGroup("estimate", ("difference", "ratio"), rule="DF-2", options=_HORIZON),
        ColumnGroup("error", ("se", "p_value"), rule="DF-2", options=_HORIZON),
        ColumnGroup(
            "limits",
            (*BOUNDS, "ratio_lower", "ratio_upper"),
            rule="DF-3",
            options=(*_HORIZON, "level"),
        ),
    ),
    since=2,
)
