"""List the questions on which correct programs differ, each with its choices and their users."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches

from kmcheck.model.errors import KmcheckError
from kmcheck.model.reference import limits

TRANSFORMS = tuple(limits.TRANSFORMS)


@dataclass(frozen=True)
class Convention:
    """One such question. `source` says which programs make which choice."""

    choices: tuple[str, ...]  # The default comes first.
    rule: str
    question: str
    source: str
    since: int = 1  # The suite that added it.
    choices_since: Mapping[str, int] = field(default_factory=dict)  # For choices added later.


def _per_transform(
    name: str, convention: Convention, transforms: tuple[str, ...] = TRANSFORMS
) -> dict[str, Convention]:
    """Repeat a question for each transform, as a program may answer it anew for each."""
    return {f"{name}.{transform}": convention for transform in transforms}


CONVENTIONS: dict[str, Convention] = {
    "quantile_plateau": Convention(
        ("midpoint", "left", "right"),
        "Q-2",
        "Quantile where S equals 1 − p until a later event",
        "midpoint: R and SAS; left: lifelines; right: statsmodels",
    ),
    "quantile_last_plateau": Convention(
        ("left", "midpoint", "undefined"),
        "Q-3",
        "The same, where the plateau lasts to the end of follow-up",
        "left: R's print and lifelines; midpoint: R's quantile; undefined: SAS and statsmodels",
    ),
    "quantile_limits": Convention(
        ("crossing", "inversion", "density"),
        "Q-4",
        "Limits of a quantile",
        "crossing: R and lifelines; inversion: SAS and statsmodels; density: SPSS",
    ),
    "quantile_zero_crossing": Convention(
        ("ignored", "counted"),
        "Q-5",
        "The drop to S = 0, as a limit of a quantile",
        "ignored: R and SAS; counted: lifelines and statsmodels",
    ),
    "error_at_zero": Convention(
        ("undefined", "zero"),
        "KM-5",
        "Standard error at S = 0",
        "undefined: R, Stata and SAS/STAT 15.4; zero: older SAS",
    ),
    "limits_at_zero": Convention(
        ("undefined", "zero"),
        "CI-8",
        "Limits at S = 0",
        "undefined: R and scipy; zero: lifelines and scikit-survival",
    ),
    **_per_transform(
        "limits_at_one",
        Convention(
            ("one", "undefined", "one-then-undefined"),
            "CI-8",
            "Limits at S = 1; the last choice gives 1 only before the first exit",
            "one: lifelines; undefined: Stata; one-then-undefined: R and scipy, with log-log",
        ),
    ),
    **_per_transform(
        "limits_range",
        Convention(
            ("clipped", "unclipped"),
            "CI-7",
            "Limits outside [0, 1], which only log and plain can give",
            "clipped: R and scipy; unclipped: the formulas of Dudley and the Chapter 2 notes",
        ),
        ("log", "plain"),
    ),
    "after_last": Convention(
        ("undefined", "carried"),
        "KM-4",
        "The curve after a censored last time",
        "undefined: Emerson, SAS and Stata; carried: Dudley, lifelines and scipy",
    ),
    "entry_at_exit": Convention(
        ("dropped", "counted"),
        "RISK-6",
        "A row with entry equal to exit; counted means at risk at that instant",
        "dropped: R and Stata; counted: the closed interval from entry to exit, for that row",
    ),
    "entry_zero": Convention(
        ("like-any-other", "from-start"),
        "RISK-4",
        "Whether someone who enters at 0 is at risk for an exit at 0",
        "like-any-other: R and Stata; from-start: lifelines",
    ),
    "at_risk_counted": Convention(
        ("before", "after"),
        "RISK-9",
        "Number at risk at a chosen time: just before it, or just after it",
        "before: R's summary; after: the table under lifelines' plots",
        since=2,
    ),
    "exits_counted": Convention(
        ("at-the-time", "since-previous", "cumulative"),
        "RISK-9",
        "Events and censorings shown at a chosen time",
        "at-the-time: as in a whole curve; since-previous: R's summary; "
        "cumulative: the table under lifelines' plots",
        since=2,
    ),
    "empty_interval": Convention(
        ("undefined", "carried"),
        "LT-7",
        "Survival after a life-table interval with nobody in it",
        "undefined: Dudley's product, which needs n > 0; carried: Kaplan–Meier across a gap",
    ),
    "last_interval": Convention(
        ("given", "undefined"),
        "LT-5",
        "Density and hazard in a finite last interval",
        "given: the formulas of the SAS manual; undefined: KMsurv's lifetab",
    ),
    "error_without_events": Convention(
        ("undefined", "zero"),
        "LT-5",
        "Errors of density and hazard in an interval without events",
        "undefined: KMsurv's lifetab; zero: the limit of the formulas as d goes to 0",
    ),
    "log_rank_no_variance": Convention(
        ("undefined", "zero"),
        "LR-6",
        "Log-rank statistic with no variance; zero comes with a p-value of 1",
        "undefined: scipy; zero: R and lifelines",
    ),
    "log_rank_df": Convention(
        ("rank", "groups", "expecting"),
        "LR-3",
        "Degrees of freedom: the covariance's rank, or one less than all groups or than those "
        "expecting an event",
        "rank: the generalised inverse; groups: lifelines; expecting: R",
    ),
    "efron_weights": Convention(
        ("repeated", "averaged"),
        "HR-2",
        "Efron's ties with whole weights: a step for each subject, or for each row",
        "repeated: any program given the rows one by one; averaged: R and lifelines",
    ),
    "aalen_variance": Convention(
        ("pintilie", "cmprsk"),
        "AJ-3",
        "Aalen's variance with tied causes or one at risk; cmprsk takes causes as independent",
        "pintilie: scikit-survival, after Pintilie (2006); cmprsk: R's cmprsk",
    ),
    "incidence_error_at_end": Convention(
        ("given", "undefined"),
        "AJ-3",
        "Error and limits of an incidence once all-cause survival is 0, where a term is 0/0",
        "given: R and cmprsk; undefined: lifelines and statsmodels, like Greenwood's at S = 0",
    ),
    **_per_transform(
        "incidence_limits_at_zero",
        Convention(
            ("zero", "undefined", "zero-then-undefined"),
            "AJ-4",
            "Limits of an incidence of 0; the last choice gives 0 only before the first exit",
            "zero: R with plain limits; undefined: the transforms at 0; "
            "zero-then-undefined: R with the others",
        ),
    ),
    **_per_transform(
        "incidence_limits_at_one",
        Convention(
            ("one", "undefined"),
            "AJ-4",
            "Limits of an incidence of 1",
            "one: R with plain and log limits; undefined: R with the others",
        ),
    ),
    "reverse_ties": Convention(
        ("events-first", "flipped"),
        "FU-2",
        "Reverse Kaplan–Meier where events and censorings tie",
        "events-first: scikit-survival; flipped: any program given 1 − event",
    ),
}

DEFAULTS = {name: convention.choices[0] for name, convention in CONVENTIONS.items()}


def by_question() -> dict[str, Convention]:
    """Return the list with each per-transform family as one entry, such as `limits_at_one.<ci>`."""
    return {re.sub(r"\..*", ".<ci>", name): convention for name, convention in CONVENTIONS.items()}


def checked(given: Mapping[str, object]) -> dict[str, str]:
    """Validate a user's choices. A per-transform name without its suffix stands for them all."""
    choices = {}
    for name, choice in sorted(given.items()):  # So that a suffix overrides the bare name.
        meant = [known for known in CONVENTIONS if name in (known, known.partition(".")[0])]
        if not meant:
            raise KmcheckError(unknown("convention", name, CONVENTIONS))
        for known in meant:
            if choice not in CONVENTIONS[known].choices:
                listed = ", ".join(CONVENTIONS[known].choices)
                raise KmcheckError(f"convention {name} is one of {listed}, not {choice!r}")
            choices[known] = str(choice)
    return choices


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """Word a message about a name that does not exist, with the nearest that does."""
    names = list(known)
    near = get_close_matches(str(name), names, n=1)
    hint = f"did you mean {near[0]}?" if near else f"the choices are {', '.join(names) or 'none'}"
    return f"unknown {kind} {name!r}; {hint}"
