"""The dialect of SAS: the procedures LIFETEST and PHREG, and the data sets that they write."""

import re
from dataclasses import replace

from kmcheck.model.claims import Stated
from kmcheck.reading.printed.dialects.dialect import VALUE, Dialect, first_group, last_words

_PHREG = Stated("SAS", model=True)


def _opens(line: str, known: Stated) -> Stated | None:
    """Read the title of a procedure, or one of the settings that it lists."""
    if re.fullmatch(r"(?i)The LIFETEST Procedure", line):
        return Stated("SAS")
    if re.fullmatch(r"(?i)The PHREG Procedure", line):  # The title stands on every page.
        return known if known.program == "SAS" and known.model else _PHREG
    if ties := first_group(r"^Ties Handling (BRESLOW|EFRON|DISCRETE|EXACT)$", line):
        return replace(_PHREG, ties=ties.lower())
    if tau := first_group(r"^Tau ([0-9]+\.?[0-9]*)$", line):
        return replace(known, horizon=tau)
    return None


def _recognises(headings: set[str], known: Stated) -> Stated:
    if "Timelist" in headings:
        return replace(known, program="SAS", rows="landmarks")
    if {"failed", "left"} <= last_words(headings):
        return replace(known, program="SAS", rows="events", late_entry=False)
    if {"Parameter", "DF"} <= headings and headings & {"Pr > ChiSq", "HazardRatio"}:
        return replace(known, program="SAS", model=True)
    return replace(known, program="SAS") if headings & {"Transform", "_CENSOR_"} else known


SAS = Dialect(
    opens=_opens,
    one_table=False,
    group_headings={r"Stratum [0-9]+: ?(.+)": r"\1"},
    titles_of_all_groups=(
        "Summary of the Number",
        "Testing Homogeneity",
        "Test of Equality",
        "Rank Stat",
    ),
    result_lines={
        rf"Number of Observations Read {VALUE}": ("observations read",),
        rf"Number of Observations Used {VALUE}": ("subjects",),
    },
    remarks=(
        r"NOTE: .*",
        r"The SAS System.*",
        r"Parameter Standard Hazard.*",
        r"Testing Global Null Hypothesis: BETA=0",
        r"Censoring Value\(s\) .*",
    ),
    spellings={
        "Score": "score test",
        r"-2Log\(LR\)\*?": "-2Log(LR)",
        "([0-9]+%) Hazard Ratio (?:Wald )?Confidence Limits": r"\1 CI",
        # The variables of its data sets.
        "Prob ChiSq": "p",
        "(Lower|Upper)Limit": r"\1 limit",
        "HR(Lower|Upper)CL": r"\1 limit",
        "PctCens": "Percent Censored",
    },
    heading_runs={
        ("[Lower,", "Upper)"): ("start", "end"),
        ("Timelist", "*"): ("time", "index"),  # The time asked for, then that of the last event.
        # The number of a stratum, and its level under the name of its variable.
        ("Stratum", "*", "Total"): ("index", "group", "Total"),
        ("Stratum", "*", "*", "Censor", "Survival"): (
            "index",
            "group",
            "time",
            "index",
            "Survival",
        ),
        ("*", "Censor", "Survival"): ("time", "index", "Survival"),
        ("*", "_CENSOR_"): ("time", "index"),
        ("SDF_UCL", "Stratum"): ("SDF_UCL", "index"),
        ("Stratum", "*", "Estimate"): ("index", "group", "Estimate"),
        ("Stratum", "*", "Mean"): ("index", "group", "Mean"),
        ("Stratum", "*", "Percent"): ("index", "group", "Percent"),
        # The lowest line of a header, where those above it were lost.
        ("Transform", "Limit", "Limit"): ("Transform", "lower", "upper"),
        ("DF", "ChiSq"): ("DF", "p"),
        ("Censored", "Censored"): ("Censored", "Percent Censored"),
        ("DF", "Chi-Square"): ("DF", "p"),
        ("Survival", "Survival", "Failure"): ("time", "Survival", "Failure"),
        ("SURV", "Survival"): ("time", "Survival"),
        ("DF", "Estimate"): ("DF", "coefficient"),
        ("Pr > ChiSq", "Ratio"): ("p", "hazard ratio"),
    },
    recognises=_recognises,
)
