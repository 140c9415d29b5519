"""Recompute differences between two arms: of rates, of quantiles and of restricted means."""

from kmcheck.audit.evidence.data.sample import OptionValues
from kmcheck.audit.evidence.data.table_data import NotRecomputed, TableData
from kmcheck.audit.evidence.data.values.compared_arms import (
    ComparedPair,
    pair_of,
    require_comparable,
)
from kmcheck.audit.evidence.data.values.durations import horizon, quantile_of
from kmcheck.audit.evidence.data.values.p_value_tails import as_sided, better_first
from kmcheck.audit.evidence.data.values.reference_options import (
    required,
    value_in,
    variance_option,
    z_for,
)
from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import Expectation, ExpectedValue
from kmcheck.audit.method import Method
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.table import Number, exact

_OF_MEANS = (q.RESTRICTED_MEAN_DIFFERENCE, q.RESTRICTED_MEAN_RATIO)


def difference(claim: Claim, table: TableData, method: Method) -> Expectation:
    """Recompute a difference of rates, or a difference or ratio of means, or the test of one."""
    require_comparable(claim, table)
    pair = pair_of(claim, table, method, "differences")
    row = _difference_row(pair, claim, table, method)
    measure = claim.measure if claim.measure in _OF_MEANS else q.SURVIVAL_DIFFERENCE
    gain, se = row.real("difference"), row.real("se")
    value: Number | None
    if claim.part in ("z", "chi2") and measure is not q.RESTRICTED_MEAN_RATIO:
        z = gain / se if gain is not None and se else None
        value = z**2 if z is not None and claim.part == "chi2" else z
    else:
        value = value_in(row, q.Quantity(measure, claim.part))
        if claim.part == "p_value":
            ranking = better_first(pair, None if gain is None else -gain)
            value = as_sided(None if value is None else float(value), ranking, claim, table, method)
        elif measure is q.RESTRICTED_MEAN_DIFFERENCE:
            return table.expected_time(claim, value, method)
    may_be_blank = row["reason"] is not None or _is_blank_after_exit(pair, claim, table, method)
    return ExpectedValue(value, may_be_undefined=may_be_blank)


def quantile_difference(claim: Claim, table: TableData, method: Method) -> Expectation:
    require_comparable(claim, table)
    if claim.part != "estimate":
        return NO_SUCH_PART
    pair = pair_of(claim, table, method, "differences")
    of_arm, of_reference = (quantile_of(claim, (group,), table, method) for group in pair)
    if of_arm is None or of_reference is None:
        return ExpectedValue(None)
    return table.expected_time(claim, exact(of_arm) - exact(of_reference), method)


def _difference_row(
    pair: ComparedPair, claim: Claim, table: TableData, method: Method
) -> ReferenceRow:
    groups = tuple(group for group in table.sample.groups if group in pair)
    options: OptionValues = {"reference": pair.reference, "z": z_for(claim, method)}
    if claim.measure in _OF_MEANS:
        estimator = "restricted_mean_difference"
        options["tau"] = horizon(claim, groups, table, method)
    elif claim.key.time is None:
        raise NotRecomputed("its time is not given")
    else:
        estimator = "survival_difference"
        options["at"] = table.in_data_unit(claim.key.time, method)
        options |= variance_option(claim, table, method)
    return required(table.sample.result(estimator, groups, method, options).row(group=pair.arm))


def _is_blank_after_exit(
    pair: ComparedPair, claim: Claim, table: TableData, method: Method
) -> bool:
    """Some programs print nothing for a time at which nobody of one arm is left."""
    if claim.printed.value is not None or claim.key.time is None:
        return False
    time = table.in_data_unit(claim.key.time, method)
    return any(time > table.sample.exits((group,)).last_time for group in pair)
