"""Name claims: by row and column for the JSON record, and in words for the reports.

Programs rely on the names of rows and columns, so those do not change between releases.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from kmcheck.audit.evidence.shared import life_tables
from kmcheck.model import quantities as q
from kmcheck.model.claims import MEDIAN, Claim, Contrast, Curve, Time
from kmcheck.model.programs import program_named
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
    """Give each claim of a table a row and a column, such as ("Placebo, time 12", "survival").

    A case names a median by its share, as it does other quantiles, and has one test in a check.
    """
    shares = {claim.key.share for claim in claims}
    holds_only_quantiles = {claim.measure for claim in claims} == {q.QUANTILE}
    has_rows_by_share = holds_only_quantiles and (of_case or len(shares) > 1)
    subjects = {(claim.curve.endpoint, claim.curve.population) for claim in claims}
    has_several_subjects = len(subjects - {(None, None)}) > 1
    has_several_units = len({claim.key.time.unit for claim in claims if claim.key.time}) > 1
    horizons = _horizons(claims)
    rows, columns = [], []
    for claim in claims:
        curve, key = claim.curve, claim.key
        is_median = key.share == MEDIAN and not has_rows_by_share
        words = [curve.endpoint, curve.population] if has_several_subjects else []
        words += [curve.arm, *_contrast_words(claim), None if of_case else _test_name(claim)]
        if key.cause:
            words.append(f"cause {key.cause}" if claim.measure is q.INCIDENCE else key.cause)
        if time := key.time or horizons.get(curve):
            words.append(_time_name(claim, time, has_several_units))
        if key.share is not None and not is_median:
            words.append(f"p {show(key.share if of_case else 100 * key.share)}")
        if key.given:
            words.append(f"given {key.given.printed.text}")
        rows.append(", ".join(filter(None, words)) or "all subjects")
        columns.append(_column(claim, is_median))
    return list(zip(_numbered(claims, rows), columns, strict=True))


def _numbered(claims: Sequence[Claim], rows: Sequence[str]) -> Iterator[str]:
    """Tell apart the rows of a listing that share a time: "time 6", "time 6 (2)", "time 6*".

    SAS prints a row for each subject, and marks the censored with a star.
    """
    names: dict[tuple[str, int], str] = {}
    uses = Counter[str]()
    for claim, row in zip(claims, rows, strict=True):
        if claim.key.row is None or not claim.key.time:
            yield row
            continue
        row += "*" if claim.censored else ""
        if (row, claim.key.row) not in names:
            uses[row] += 1
            names[row, claim.key.row] = row if uses[row] == 1 else f"{row} ({uses[row]})"
        yield names[row, claim.key.row]


def _contrast_words(claim: Claim) -> list[str | None]:
    """Name a comparison's term and analysis, as in "Sex", "Male", "Multivariable"."""
    if not isinstance(claim.about, Contrast):
        return []
    term = claim.about.term
    return [term.variable, term.level, claim.about.analysis] if term else [claim.about.analysis]


def _horizons(claims: Sequence[Claim]) -> dict[Curve, Time]:
    """Return each arm's horizon if those are the table's only times, so that an arm is one row.

    R prints n, events, rmean and median side by side. All are then in the row "Placebo, tau 24".
    """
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


def _test_name(claim: Claim) -> str | None:
    """Name a test in its row. The only test of a printout keeps the row "all subjects"."""
    stated = claim.stated
    is_alone = program_named(stated.program).printouts.prints_one_rank_test and not stated.model
    is_named = claim.measure is q.TEST and not is_alone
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
    """Say what a number is, as in "lower limit of survival at 12 months (Placebo)"."""
    key, measure, curve = claim.key, claim.measure, claim.curve
    what = _statistic(claim)
    if key.time:
        word = "from" if measure in life_tables.MEASURES else "to" if measure in _MEANS else "at"
        what += f" {word} {_time(key.time)}"
    if key.given:
        what += f" given {_time(key.given)}"
    whose = (curve.endpoint, curve.population, curve.arm, *_contrast_words(claim), key.cause)
    labels = ", ".join(filter(None, whose))
    return _PARTS[claim.part].format(what) + (f" ({labels})" if labels else "")


def _statistic(claim: Claim) -> str:
    measure, share = claim.measure, claim.key.share
    if measure is q.TEST and claim.stated.test:
        return f"{claim.stated.test} test"
    if share is None:
        return claim.label or measure.title
    quantile = _QUANTILES.get(share) or f"{show(100 * share)}% quantile"
    if measure is q.QUANTILE:
        return quantile
    return f"{quantile} follow-up" if measure is q.FOLLOW_UP else f"difference in {quantile}s"


def _time(time: Time) -> str:
    if time.unit is None:
        return f"time {time.printed.text}"
    return f"{time.printed.text} {time.unit.removesuffix('s') if time.value == 1 else time.unit}"


def kind_of(claims: Sequence[Claim], *, is_text: bool) -> str:
    """Say what kind of table these claims make, such as "life table"."""
    measures = {claim.measure for claim in claims}
    has_times_throughout = all(claim.key.time for claim in claims)
    if is_text:
        return "reported figures"
    if measures & life_tables.MEASURES:
        return "life table"
    if has_times_throughout and q.INCIDENCE in measures:
        return "cumulative incidence table"
    if has_times_throughout and measures.isdisjoint(_MEANS):
        return "survival curve"
    if measures <= {q.TEST} or q.EXPECTED in measures:
        return "log-rank test"
    has_ratios = not measures.isdisjoint((q.HAZARD_RATIO, q.LOG_HAZARD_RATIO))
    if has_ratios and any(claim.stated.model for claim in claims):
        return "Cox model"
    return "summary of groups"
