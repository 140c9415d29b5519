"""Name columns, options and kinds of data as a statistician does, for the reports of a run."""

from collections.abc import Iterable

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.column import ColumnRole
from kmcheck.model.conventions import CONVENTIONS
from kmcheck.model.estimator import Estimator
from kmcheck.model.table import Options, Table
from kmcheck.model.text import counted, show_in_full

_INPUTS = {
    "entry": "delayed entry",
    "weight": "weights",
    "weights": "weighted tests",
    "group": "groups",
    "stratum": "strata",
    "latest": "right truncation",
    "entering": "numbers entering",
    "among": "imputing within subsets",
    "id": "subjects' ids",
    "at": "given times",
    "tau": "given horizons",
    "p": "other quantiles",
    "level": "other confidence levels",
    "plain": "plain data",
    "intervals": "interval censoring",
    "whole-weights": "whole weights",
    "fractional-weights": "fractional weights",
    "look-up": "given times",
}
_ROLES = {
    ColumnRole.ERROR: "standard errors",
    ColumnRole.LOWER: "confidence limits",
    ColumnRole.UPPER: "confidence limits",
}
_RESULTS = {
    "failure": "1 − survival",
    "at_risk": "numbers at risk",
    "events": "event counts",
    "censored": "censored counts",
    "cumhaz": "cumulative hazard",
    "chi2": "χ²",
    "ratio": "estimates",
    "score_chi2": "score tests",
    "likelihood_ratio_chi2": "likelihood-ratio tests",
    "df": "degrees of freedom",
    "p_value": "p-values",
    "n": "group sizes",
    "observed": "observed events",
    "expected": "expected events",
    "time": "quantiles",
    "q": "risk in each interval",
    "pdf": "density",
    "jump": "jumps",
    "left": "support intervals",
}
_MOST_CELLS = 12


def input_words(name: str) -> str:
    """Name a column, an option or a feature: "entry" is "delayed entry"."""
    return " and ".join(_INPUTS.get(part, part) for part in name.split("+"))


def result_words(estimator: Estimator, columns: Iterable[str]) -> list[str]:
    """Name some columns of a result, each once: lower and upper are "confidence limits"."""
    words = (
        _ROLES.get(estimator.traits[name].role) or _RESULTS.get(name, name.replace("_", " "))
        for name in columns
    )
    return list(dict.fromkeys(words))


def convention_words(name: str, choice: str) -> str:
    """Put a question of the profile and its choice into words."""
    estimator, _, option = name.partition(".")
    if name in CONVENTIONS:
        question = CONVENTIONS[name].question.partition(";")[0]
        begins_with_a_name = question.split()[0].endswith("'s")  # As "Efron's ties" does.
        start = question[0] if begins_with_a_name else question[0].lower()
        return f"{start}{question[1:]}: {choice}"
    title = ESTIMATORS[estimator].title if estimator in ESTIMATORS else estimator
    return f"{title} with {option}={choice}"


def option_words(options: Options, left_out: Iterable[str] = ()) -> str:
    """List options, as in "ci=log, level not given"."""
    given = [f"{name}={value}" for name, value in options.items()]
    return ", ".join([*given, *(f"{name} not given" for name in left_out)])


def input_in_a_line(data: Table, rows: int, options: Options, left_out: Iterable[str]) -> str:
    """Show an input in one line, as in "time 1 2; event 1 0; tau=[3]"."""
    parts = []
    for name, cells in data.items():
        more = ["…"] if len(cells) > _MOST_CELLS else []
        parts.append(" ".join([name, *map(show_in_full, cells[:_MOST_CELLS]), *more]))
    if not data:
        parts.append(f"{counted(rows, 'row')}, not shown")
    elif rows > _MOST_CELLS:
        parts.append(counted(rows, "row"))
    return "; ".join(filter(None, [*parts, option_words(options, left_out)]))
