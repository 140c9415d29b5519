"""Write the footnotes of the trial table, which say how each of its numbers was computed."""

from collections.abc import Iterator, Mapping

from kmcheck.model.table import Table
from kmcheck.model.text import show
from kmcheck.tabulate.estimate_table import limits_in_words
from kmcheck.tabulate.request import EstimateRequest

_QUANTILE_LIMITS = {
    "crossing": "where those of survival cross the quantile",
    "inversion": "by Brookmeyer and Crowley's inversion",
    "density": "from their standard error",
}
_RATIOS = {
    "mantel-haenszel": "Mantel–Haenszel",
    "observed-expected": "the ratio of observed to expected events",
}


def methods_in_words(request: EstimateRequest, compared: Mapping[str, Table]) -> Iterator[str]:
    """Yield a sentence for each method. `compared` holds the comparisons, by estimator."""
    robust = request.option("kaplan_meier", "variance") == "robust"
    variance = "the robust variance" if robust else "Greenwood's variance"
    yield f"Survival: Kaplan–Meier, with {variance} and {limits_in_words(request, 'quantiles')}."
    yield f"Quantiles: limits {_QUANTILE_LIMITS[request.convention('quantile_limits')]}."
    yield "Follow-up: reverse Kaplan–Meier."
    stratified = "stratum" in request.data.table
    strata = (
        f"stratified by {request.data.columns.get('stratum')}" if stratified else "unstratified"
    )
    if table := next((table for table in compared.values() if "difference" in table), {}):
        pooled = ", unstratified" if stratified else ""
        yield f"Differences: against {table['reference'][0]}, with Wald limits and test{pooled}."
    if table := compared.get("hazard_ratio", {}):
        yield f"Hazard ratio: against {table['reference'][0]}, {_ratio(request)}, {strata}."
    if "log_rank" in compared:
        yield f"Test: {_test(request)}, of all groups, {strata}."


def _ratio(request: EstimateRequest) -> str:
    """Name the method of the hazard ratio, such as "Cox model, Efron ties, Wald limits"."""
    method, ties, limits = (request.option("hazard_ratio", o) for o in ("method", "ties", "limits"))
    if method != "cox":
        return _RATIOS[method]
    ties = ties if ties == "discrete" else ties.title()
    limits = "profile likelihood limits" if limits == "profile" else "Wald limits"
    return f"Cox model, {ties} ties, {limits}, Wald test"


def _test(request: EstimateRequest) -> str:
    """Name the test, such as "log-rank" or "Fleming–Harrington (1, 0)"."""
    weights = str(request.option("log_rank", "weights"))
    if weights == "fleming-harrington":
        rho, gamma = (show(request.option("log_rank", name)) for name in ("rho", "gamma"))
        return f"Fleming–Harrington ({rho}, {gamma})"
    return weights if weights == "log-rank" else weights.title().replace("Modified-", "modified ")
