"""Send each claim to the function that recomputes its measure. A new measure needs an entry."""

from collections.abc import Callable

from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values import (
    counts,
    cox_terms,
    curves,
    differences,
    durations,
    event_rates,
    hazard_ratios,
    plain_follow_up,
    significance_tests,
)
from kmcheck.audit.evidence.data.values.interval_censored import turnbull_survival
from kmcheck.audit.evidence.shared import life_tables
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.judge import Expect, Expectation
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.errors import InvalidData
from kmcheck.model.reference import records

Recompute = Callable[[Claim, TableData, Method], Expectation]

_MEASURES_OF: dict[Recompute, tuple[q.Measure, ...]] = {
    counts.subjects: (q.SUBJECTS, q.RECORDS),
    counts.events_or_censored: (q.EVENTS, q.CENSORED),
    counts.count_at_time: (
        *(q.AT_RISK, q.REMAINING, q.EVENTS_IN_ROW, q.CENSORED_IN_ROW, q.REMOVED_IN_ROW),
        *(q.ENTERED_IN_ROW, q.EVENTS_SO_FAR, q.CENSORED_SO_FAR),
    ),
    curves.survival: (q.SURVIVAL, q.FAILURE),
    curves.cumulative_hazard: (q.CUMULATIVE_HAZARD,),
    curves.conditional_survival: (q.CONDITIONAL_SURVIVAL,),
    curves.incidence: (q.INCIDENCE,),
    curves.life_table: tuple(life_tables.MEASURES),
    durations.quantile: (q.QUANTILE, q.FOLLOW_UP),
    durations.end_of_range: (q.SHORTEST, q.LONGEST),
    durations.mean: (q.MEAN, q.RESTRICTED_MEAN),
    event_rates.time_at_risk: (q.TIME_AT_RISK,),
    event_rates.event_rate: (q.EVENT_RATE,),
    event_rates.rate_ratio: (q.RATE_RATIO,),
    plain_follow_up.plain_statistic: (q.MEAN_FOLLOW_UP, q.FOLLOW_UP_DEVIATION),
    cox_terms.ratio_of_arms: hazard_ratios.MEASURES,
    cox_terms.regression_number: (q.CONCORDANCE,),
    significance_tests.comparison_test: (q.TEST,),
    significance_tests.term_of_one_arm: (
        *(q.OBSERVED, q.EXPECTED, q.RANK_SUM, q.CHI2_BY_EXPECTED, q.CHI2_BY_VARIANCE),
    ),
    differences.difference: (
        *(q.SURVIVAL_DIFFERENCE, q.RESTRICTED_MEAN_DIFFERENCE, q.RESTRICTED_MEAN_RATIO),
    ),
    differences.quantile_difference: (q.QUANTILE_DIFFERENCE,),
}
_FUNCTION_FOR = {
    measure: function for function, measures in _MEASURES_OF.items() for measure in measures
}


def expecting(table: TableData) -> Expect:
    """Return the function that gives what the data expect of any claim of this table."""

    def expect(claim: Claim, method: Method) -> Expectation:
        try:
            recompute, rows = _function_for(claim, table), table.for_claim(claim)
            rows = rows.with_arms_as_meant(claim, method)
            if table.may_be_of_one_cause(claim) and "event" in rows.sample.table:
                rows = curves.with_one_cause(claim, rows, method)
            return recompute(claim, rows, method)
        except NotRecomputed as reason:
            return str(reason)
        except records.Undefined as error:  # A fitted model computes some results only when asked.
            return f"the data do not give it: {error}"
        except InvalidData as error:
            return f"the data do not give it: {error.cause}"

    return expect


def _function_for(claim: Claim, table: TableData) -> Recompute:
    if claim.measure not in _FUNCTION_FOR:
        raise NotRecomputed(NO_SUCH_PART)
    if table.sample.has_intervals:
        return turnbull_survival
    if "time" not in table.sample.table and claim.measure not in life_tables.MEASURES:
        raise NotRecomputed("counts by interval give only a life table")
    if plain_follow_up.is_plain_quantile(claim, table):
        return plain_follow_up.plain_statistic
    if cox_terms.needs_regression(claim, table):
        return cox_terms.regression_number
    if claim.measure in hazard_ratios.MEASURES and claim.part == "p_value":
        return significance_tests.comparison_test  # It need not be the ratio's own Wald test.
    return _FUNCTION_FOR[claim.measure]
