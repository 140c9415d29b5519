"""The value that raw data give for a claim. A new measure needs one entry here."""

from collections.abc import Callable

from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values import counts, curves
from kmcheck.audit.evidence.data.values import durations as times
from kmcheck.audit.evidence.data.values import hazard_ratios as contrasts
from kmcheck.audit.evidence.data.values import significance_tests as tests
from kmcheck.audit.evidence.data.values.interval_censored import from_intervals
from kmcheck.audit.evidence.shared import life_tables
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.judge import Expect, Expectation
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.errors import InvalidData

Recompute = Callable[[Claim, TableData, Method], Expectation]

_BY_FUNCTION: dict[Recompute, tuple[q.Measure, ...]] = {
    counts.subjects: (q.SUBJECTS, q.RECORDS),
    counts.total: (q.EVENTS, q.CENSORED),
    counts.in_row: (
        *(q.AT_RISK, q.REMAINING, q.EVENTS_IN_ROW, q.CENSORED_IN_ROW, q.REMOVED_IN_ROW),
        *(q.ENTERED_IN_ROW, q.EVENTS_SO_FAR, q.CENSORED_SO_FAR),
    ),
    curves.survival: (q.SURVIVAL, q.FAILURE),
    curves.cumulative_hazard: (q.CUMULATIVE_HAZARD,),
    curves.conditional_survival: (q.CONDITIONAL_SURVIVAL,),
    curves.incidence: (q.INCIDENCE,),
    curves.life_table: tuple(life_tables.MEASURES),
    times.quantile: (q.QUANTILE, q.FOLLOW_UP),
    times.end_of_range: (q.SHORTEST, q.LONGEST),
    times.mean: (q.MEAN, q.RESTRICTED_MEAN),
    times.time_at_risk: (q.TIME_AT_RISK, q.EVENT_RATE),
    tests.test: (q.TEST,),
    tests.of_one_arm: (q.OBSERVED, q.EXPECTED, q.RANK_SUM, q.CHI2_BY_EXPECTED, q.CHI2_BY_VARIANCE),
    tests.beside_hazard_ratio: (q.HAZARD_RATIO, q.LOG_HAZARD_RATIO, q.INVERSE_HAZARD_RATIO),
    contrasts.difference: (
        *(q.SURVIVAL_DIFFERENCE, q.RESTRICTED_MEAN_DIFFERENCE, q.RESTRICTED_MEAN_RATIO),
    ),
    contrasts.quantile_difference: (q.QUANTILE_DIFFERENCE,),
}
_RECOMPUTE = {measure: one for one, measures in _BY_FUNCTION.items() for measure in measures}


def expecting(scene: TableData) -> Expect:
    def expect(claim: Claim, method: Method) -> Expectation:
        recompute = _RECOMPUTE.get(claim.measure)
        if recompute is None:
            return NO_SUCH_PART
        if scene.sample.has_intervals:
            recompute = from_intervals
        elif "time" not in scene.sample.table and recompute is not curves.life_table:
            return "counts by interval give only a life table"
        try:
            return recompute(claim, scene, method)
        except NotRecomputed as reason:
            return str(reason)
        except InvalidData as error:
            return f"the data do not give it: {error.cause}"

    return expect
