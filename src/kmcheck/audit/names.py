"""What a claim is called: by row and column in the record, and in words in the reports."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from kmcheck.audit.evidence.shared import life_tables
from kmcheck.model import quantities as q
from kmcheck.model.claims import MEDIAN, Claim, Contrast, Curve, Time
from kmcheck.model.text import show

_COLUMNS = life_tables.COLUMNS | {
    q.SUBJECTS: "n",
    q.EVENTS: "total_events",
    q.CENSORED: "total_censored",
    q.RESTRICTED_MEAN: "rmean",
    q.EVENTS_IN_ROW: "events",
    q.CENSORED_IN_ROW: "censored",
    q.REMOVED_IN_ROW: "removed",
    q.ENTERED_IN_ROW: "entered",
    q.EVENTS_SO_FAR: "failed",
    q.CUMULATIVE_HAZARD: "cumhaz",
    q.INTERVAL_SURVIVAL: "survival",
    q.INTERVAL_FAILURE: "failure",
    q.CHI2_BY_EXPECTED: "chi2_share",
    q.CHI2_BY_VARIANCE: "chi2_alone",
}
_BARE = (q.SURVIVAL, q.FAILURE, q.INCIDENCE, q.TEST, *life_tables.CURVES)  # `se`, `lower`, ….
_MEANS = (q.RESTRICTED_MEAN, q.RESTRICTED_MEAN_DIFFERENCE, q.RESTRICTED_MEAN_RATIO)
_PARTS = {
    "estimate": "{}",
    "lower": "lower limit of {}",
    "upper": "upper limit of {}",
    "se": "standard error of {}",
    "variance": "variance of {}",
    "percent": "percentage of {}",
    "z": "z of {}",
    "chi2": "χ² of {}",
    "df": "degrees of freedom of {}",
    "p_value": "p-value of {}",
}
_QUANTILES = {MEDIAN: "median", Fraction(0): "shortest", Fraction(1): "longest"}


def rows_and_columns(claims: Sequence[Claim], *, of_case: bool = False) -> list[tuple[str, str]]:
    """Rows are numbered where SAS lists one time for several subjects.

    A case names a median as its other quantiles, by their share, and has one test in a check.
    """
    by_share = {claim.measure for claim in claims} == {q.QUANTILE}
    by_share = by_share and (of_case or len({claim.key.share for claim in claims}) > 1)
    several = (
        len({(claim.curve.endpoint, claim.curve.population) for claim in claims} - {(None, None)})
        > 1
    )
    horizons = _horizons(claims)
    has_units = len({claim.key.time.unit for claim in claims if claim.key.time}) > 1
    listed: dict[tuple[str, int], str] = {}
    uses, named = Counter[str](), []
    for claim in claims:
        is_median = claim.key.share == MEDIAN and not by_share
        time = claim.key.time or horizons.get(claim.curve)
        share = None if is_median else claim.key.share
        row = _row(
            claim,
            several,
            None if of_case else _test_name(claim),
            _time_name(claim, time, has_units) if time else None,
            None if share is None else f"p {show(share if of_case else 100 * share)}",
        )
        if claim.key.row is not None and claim.key.time:
            row += "*" if claim.censored else ""
            if (row, claim.key.row) not in listed:
                uses[row] += 1
                listed[row, claim.key.row] = row if uses[row] == 1 else f"{row} ({uses[row]})"
            row = listed[row, claim.key.row]
        named.append((row, _column(claim, is_median)))
    return named


def _horizons(claims: Sequence[Claim]) -> dict[Curve, Time]:
    """Where the horizon of its mean is the only time of an arm, it names the arm's whole row."""
    timed = [(claim, claim.key.time) for claim in claims if claim.key.time]
    horizons = {claim.curve: time for claim, time in timed}
    is_plain = all(
        claim.measure in _MEANS and horizons[claim.curve] == time for claim, time in timed
    )
    return horizons if is_plain and len({claim.key.share for claim in claims} - {None}) < 2 else {}


def _time_name(claim: Claim, time: Time, with_unit: bool) -> str:
    is_horizon = claim.measure in _MEANS or claim.key.time is None
    word = "start" if claim.measure in life_tables.MEASURES else "tau" if is_horizon else "time"
    return f"{word} {_time(time) if with_unit and time.unit else time.printed.text}"


def _row(claim: Claim, several: bool, test: str | None, *where: str | None) -> str:
    curve, key, measure = claim.curve, claim.key, claim.measure
    words = [curve.endpoint, curve.population] if several else []
    words += [curve.arm, claim.about.analysis if isinstance(claim.about, Contrast) else None]
    words += [test]
    words += [f"cause {key.cause}" if key.cause and measure is q.INCIDENCE else key.cause]
    words += where
    words += [(key.given and f"given {key.given.printed.text}") or None]
    return ", ".join(filter(None, words)) or "all subjects"


def _test_name(claim: Claim) -> str | None:
    """R's survdiff prints one test, and does not name it."""
    stated = claim.stated
    is_named = claim.measure is q.TEST and (stated.program != "R" or stated.model)
    return stated.test.title() if stated.test and is_named else None


def _column(claim: Claim, is_median: bool) -> str:
    measure, part = claim.measure, claim.part
    name = "median" if is_median and measure is q.QUANTILE else _COLUMNS.get(measure, measure.name)
    if part == "estimate":
        return claim.label or name
    if part == "percent":
        return f"percent_{name.removeprefix('total_')}"
    return part if measure in _BARE else f"{name}_{part}"


def in_words(claim: Claim) -> str:
    """Such as "lower limit of survival at 12 months (Placebo)"."""
    key, measure = claim.key, claim.measure
    what = claim.label or measure.title
    if key.share is not None:
        share = _QUANTILES.get(key.share) or f"{show(100 * key.share)}% quantile"
        what = {q.QUANTILE: share, q.FOLLOW_UP: f"{share} follow-up"}.get(
            measure, f"difference in {share}s"
        )
    if measure is q.TEST and claim.stated.test:
        what = f"{claim.stated.test} test"
    if key.time:
        word = "from" if measure in life_tables.MEASURES else "to" if measure in _MEANS else "at"
        what += f" {word} {_time(key.time)}"
    what += f" given {_time(key.given)}" if key.given else ""
    analysis = claim.about.analysis if isinstance(claim.about, Contrast) else None
    whose = (claim.curve.endpoint, claim.curve.population, claim.curve.arm, analysis, key.cause)
    labels = ", ".join(filter(None, whose))
    return _PARTS[claim.part].format(what) + (f" ({labels})" if labels else "")


def _time(time: Time) -> str:
    if time.unit is None:
        return f"time {time.printed.text}"
    return f"{time.printed.text} {time.unit.removesuffix('s') if time.value == 1 else time.unit}"


def kind_of(claims: Sequence[Claim], *, is_text: bool) -> str:
    measures = {claim.measure for claim in claims}
    is_listed = all(claim.key.time for claim in claims)
    kinds = {
        "reported figures": is_text,
        "life table": measures & life_tables.MEASURES,
        "cumulative incidence table": q.INCIDENCE in measures and is_listed,
        "survival curve": is_listed and not measures & {*_MEANS},
        "log-rank test": measures <= {q.TEST} or q.EXPECTED in measures,
        "Cox model": any(claim.stated.model for claim in claims)
        and measures & {q.HAZARD_RATIO, q.LOG_HAZARD_RATIO},
    }
    return next((kind for kind, holds in kinds.items() if holds), "summary of groups")
