"""The dialect of SPSS: the procedures KM and COXREG."""

from dataclasses import replace

from kmcheck.model.claims import Stated
from kmcheck.reading.printed.dialects.dialect import Dialect

_TITLES = (
    "Means and Medians for Survival Time",
    "Overall Comparisons",
    "Survival Table",
    "Cox Regression",
)


def _opens(line: str, known: Stated) -> Stated | None:
    return Stated("SPSS") if line in _TITLES else None


def _recognises(headings: set[str], known: Stated) -> Stated:
    if "Exp(B)" in headings and known.program == "SPSS":  # Logistic regression prints it too.
        return replace(known, model=True, ties="breslow", limits="wald")
    return known


SPSS = Dialect(
    opens=_opens,
    one_table=False,
    remarks=(r"a\. Estimation is limited to the largest survival time.*",),
    spellings={r"(Mean|Median) ?a": r"\1"},
    heading_runs={("SE", "Wald", "df"): ("SE", "Wald chi2", "df")},
    recognises=_recognises,
)
