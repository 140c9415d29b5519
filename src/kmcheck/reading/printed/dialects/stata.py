"""The dialect of Stata: the commands sts list, sts test, ltable, stsum, stci and stcox."""

import re
from dataclasses import replace
from fractions import Fraction

from kmcheck.model.claims import Rows, Stated, Test
from kmcheck.reading.printed.dialects.dialect import VALUE, Dialect, first_group, last_words

_COMMAND = re.compile(r"[-.]? ?(sts list|sts test|ltable|stsum|stci|stcox)\b([^,]*),?(.*)")
_COX_TITLE = re.compile(r"(Stratified )?Cox regr(?:ession|\.) (?:--|with) (.*) ties")
# The options of sts test, by their shortest forms.
_TESTS: dict[str, Test] = {
    "w": "gehan",
    "tw": "tarone-ware",
    "p": "peto",
    "f": "fleming-harrington",
    "c": "likelihood-ratio",
}
_TIES = {"Efron": "efron", "exact partial": "discrete", "exact marginal": "exact"}


def _opens(line: str, known: Stated) -> Stated | None:
    """Read a command with its options, or the title in which stcox states its ties."""
    if title := _COX_TITLE.fullmatch(line):
        ties = next((name for words, name in _TIES.items() if words in title[2]), "breslow")
        known = known if known.program == "Stata" and known.model else Stated("Stata", model=True)
        return replace(known, ties=ties, stratified=bool(title[1]))
    command = _COMMAND.fullmatch(line)
    if not command:
        return None
    name, options = command[1], command[3]
    level, strata = (
        first_group(r"level\(([0-9]{2})\)", options),
        first_group(r"strata\((.*?)\)", options),
    )
    stated = Stated("Stata", level=Fraction(int(level), 100) if level else None)
    if condition := first_group(r" if (.+)", command[2]):
        stated = replace(stated, subset=re.sub('[" ]', "", condition).replace("==", "="))
    if name in ("sts test", "stcox"):
        stated = replace(stated, stratified=bool(strata), strata=tuple((strata or "").split()))
    if name == "stcox":
        robust = bool(re.search(r"robust|vce\(r|cluster", options))
        # "i.stage" and "ib2.stage" are the variable stage.
        variables = re.sub(r"\b(?:i|c|ib?[0-9]+)\.", "", re.split(r" (?:if|in) ", command[2])[0])
        covariates = tuple(variables.split())
        return replace(stated, model=True, limits="wald", robust=robust, covariates=covariates)
    if name == "sts test":
        return _with_test(stated, options)
    return replace(stated, rows="landmarks" if "at(" in options else None)


def _with_test(stated: Stated, options: str) -> Stated:
    option = first_group(
        r"\b(w|tw|p|f|c)(?:ilcoxon|are|eto|h|ox)?\b", re.sub(r"\(.*?\)", "", options)
    )
    stated = replace(stated, test=_TESTS.get(option or "", "log-rank"))
    if powers := re.search(r"fh\(([0-9]\.?[0-9]*) ([0-9]\.?[0-9]*)\)", options):
        return replace(stated, rho=Fraction(powers[1]), gamma=Fraction(powers[2]))
    return stated


def _recognises(headings: set[str], known: Stated) -> Stated:
    if {"function", "fail"} <= last_words(headings):
        # The column of losses is left out where certain times were asked for.
        rows: Rows = "events" if "lost" in last_words(headings) else "landmarks"
        return replace(known, program="Stata", rows=known.rows or rows)
    return replace(known, program="Stata", model=True) if "P>|z|" in headings else known


STATA = Dialect(
    opens=_opens,
    command=r"\. [a-z]{2,}\b.*",
    group_headings={r"-> ?([\w.]+ ?= ?.+)": r"\1"},
    result_lines={
        rf"LR chi2\({VALUE}\) = {VALUE}": ("likelihood ratio df", "chi2"),
        rf"Wald chi2\({VALUE}\) = {VALUE}": ("Wald df", "chi2"),
        rf"chi2\({VALUE}\) = {VALUE}": ("df", "chi2"),
        rf"Pr(?:ob)? > chi2 = {VALUE}": ("p",),
        r"No\. of subjects = ([0-9,]+)": ("subjects",),
        r"No\. of failures = ([0-9,]+)": ("events",),
        r"Number of obs = ([0-9,]+)": ("records",),
        r"Time at risk = ([0-9,.]+)": ("time at risk",),
        rf"Log (?:pseudo)?likelihood = {VALUE}": ("log likelihood",),
    },
    remarks=(
        r"(?i:failure _d|analysis time _t|enter on or after|id variable): .*",
        r"Iteration [0-9]+: .*",
        r"Refining estimates:",
        r"\(\*\) largest observed analysis time is censored.*",
    ),
    spellings={r"P>\|z\|": "p", "_t": "Variable"},
    heading_runs={("time at risk", "incidence rate"): ("time at risk", "rate")},
    recognises=_recognises,
)
