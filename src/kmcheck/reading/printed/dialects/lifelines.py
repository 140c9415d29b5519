"""The dialect of lifelines, whose tables and summaries pandas prints."""

import re
from dataclasses import replace

from kmcheck.model.claims import Stated, Test
from kmcheck.reading.printed.dialects.dialect import VALUE, Dialect, first_group

_TESTS: dict[str, Test] = {
    "logrank": "log-rank",
    "wilcoxon": "gehan",
    "tarone-ware": "tarone-ware",
    "peto": "peto",
    "flemington-harrington": "fleming-harrington",  # As lifelines spells it.
}
_COMMAND = r"(?:>>>|In ?\[[0-9]+\]:) .*"


def _opens(line: str, known: Stated) -> Stated | None:
    """Read a command, or a line of the settings with which a summary starts."""
    if re.fullmatch(_COMMAND, line) and "cumulative_density" in line:
        return Stated("lifelines", of_failure=True)  # Its headings are those of survival.
    if line.startswith("<lifelines.CoxPHFitter"):
        return Stated("lifelines", model=True, ties="efron", limits="wald", stratified=False)
    if strata := first_group(r"^strata = (.*)", line):
        return replace(known, stratified=True, strata=tuple(re.findall(r"'(.*?)'", strata)))
    if line.startswith("baseline estimation = "):
        return known  # Its "breslow" is no rule for ties, so it must not be read as a title.
    if line == "robust variance = True":
        return replace(known, robust=True)
    if name := first_group(r"^<lifelines\.StatisticalResult: (?:multivariate_)?(.*?)_test>", line):
        return Stated("lifelines", test=_TESTS.get(name.lower()))
    return Stated("lifelines") if line.startswith("<lifelines.") else None


def _recognises(headings: set[str], known: Stated) -> Stated:
    if "removed" in headings:  # event_table
        return replace(known, program="lifelines", rows="events")
    if "exp(coef) lower 95%" in headings:
        return replace(known, program="lifelines", model=True)
    return known


LIFELINES = Dialect(
    opens=_opens,
    command=_COMMAND,
    result_lines={
        rf"number of observations = {VALUE}": ("subjects",),
        rf"number of events observed = {VALUE}": ("events",),
        rf"partial log-likelihood = {VALUE}": ("log likelihood",),
        rf"Concordance = {VALUE}": ("concordance",),
        rf"Partial AIC = {VALUE}": ("AIC",),
        rf"log-likelihood ratio test = {VALUE} on {VALUE} df": ("likelihood ratio chi2", "df"),
        rf"-log2\(p\) of ll-ratio test = {VALUE}": ("-log2(p)",),
        rf"degrees_of_freedom = {VALUE}": ("df",),
    },
    remarks=(
        r"(?:duration|event|weights|cluster|entry) col = .*",
        r"(?:time fit was run|t_0|null_distribution|test_name) = .*",
        r"\[[0-9]+ rows x [0-9]+ columns\]",
        r"Name: .*, dtype: \w+",
        r"Out ?\[[0-9]+\]:",
    ),
    name_below=r"Name: (.*), dtype: \w+",
    spellings={
        r"NA_estimate_(lower|upper)_(0\.[0-9]+)": r"cumulative hazard \1 \2",
        r"\S*_(lower|upper)_(0\.[0-9]+)": r"survival \1 \2",
        r"(coef|exp\(coef\)) (lower|upper) ([0-9]+%)": r"\1 \2 \3",
    },
    recognises=_recognises,
)
