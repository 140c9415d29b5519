"""Describe the estimators that give a step curve from the risk table, such as Kaplan–Meier."""

from dataclasses import replace

from kmcheck.model import reference
from kmcheck.model.catalogue import curve_calls
from kmcheck.model.catalogue.shared import (
    AT_RISK,
    BOUNDS,
    EVENTS,
    FAILURE,
    SURVIVAL,
    SURVIVAL_SPREAD,
    VARIANCE,
    of_follow_up,
)
from kmcheck.model.column import ColumnKind, ResultColumn, curve, error_of, limits_of
from kmcheck.model.estimator import ColumnGroup, Estimator
from kmcheck.model.options import AT, LIMITS, one_of

_CENSORED = ResultColumn("censored", ColumnKind.INSTANT, counts_rows=True)
_CUMHAZ = curve("cumhaz", start=0, probability=False)
_INCIDENCE = curve("incidence", start=0)

KAPLAN_MEIER = Estimator(
    "kaplan_meier",
    "Kaplan–Meier",
    key=("time",),
    results=(AT_RISK, EVENTS, _CENSORED, SURVIVAL, FAILURE, *SURVIVAL_SPREAD),
    details=(
        *("greenwood", "variance", "log_se", "conditional"),
        *("failed", "remaining", "binomial_variance"),
    ),
    rows=lambda given: curve_calls.kaplan_meier_rows(given, given.risk_table()),
    options=LIMITS | AT | VARIANCE,
    order_only=True,
    column_groups=(
        ColumnGroup("estimate", ("survival", "failure"), rule="KM-1"),
        ColumnGroup("counts", ("at_risk", "events", "censored"), rule="RISK-1"),
        ColumnGroup("error", ("se",), rule="KM-2", options=("variance",)),
        ColumnGroup("limits", BOUNDS, rule="CI-1", options=("ci", "level", "variance")),
    ),
)

REVERSE_KAPLAN_MEIER = replace(
    KAPLAN_MEIER,
    name="reverse_kaplan_meier",
    title="Reverse Kaplan–Meier",
    rows=lambda given: reference.reverse_kaplan_meier.reverse_kaplan_meier(
        curve_calls.reversed_table(given), given.confidence()
    ),
    options=LIMITS | AT,
    reverses=True,
    built_on="kaplan_meier",
    column_groups=of_follow_up(KAPLAN_MEIER.column_groups),
)

NELSON_AALEN = Estimator(
    "nelson_aalen",
    "Nelson–Aalen",
    key=("time",),
    results=(
        *(AT_RISK, EVENTS, _CUMHAZ, error_of(_CUMHAZ, "cumhaz_se"), *limits_of(_CUMHAZ, "cumhaz_")),
        *(SURVIVAL, *SURVIVAL_SPREAD),
    ),
    details=("cumhaz_variance",),
    rows=lambda given: reference.nelson_aalen.nelson_aalen(
        given.risk_table(), given.options["variance"], given.options["ties"], given.confidence()
    ),
    options={
        "variance": one_of(
            "The variance's formula",
            *("simple", "tie-corrected", "binomial"),
            rule="NA-2",
            implicit=True,
        ),
        "ties": one_of(
            "How tied events add to the hazard",
            *("plain", "smoothed"),
            rule="NA-3",
            implicit=True,
            event_by_event=("smoothed",),
        ),
        **LIMITS,
        **AT,
    },
    order_only=True,
    corrects_for_size=True,
    column_groups=(
        ColumnGroup("estimate", ("cumhaz", "survival"), rule="NA-1", options=("ties",)),
        ColumnGroup("counts", ("at_risk", "events"), rule="RISK-1"),
        ColumnGroup("error", ("cumhaz_se", "se"), rule="NA-2", options=("ties", "variance")),
        ColumnGroup(
            "limits",
            ("cumhaz_lower", "cumhaz_upper", *BOUNDS),
            rule="NA-4",
            options=("ties", "variance", "ci", "level"),
        ),
    ),
)

AALEN_JOHANSEN = Estimator(
    "aalen_johansen",
    "Aalen–Johansen",
    key=("cause", "time"),
    results=(
        *(_INCIDENCE, error_of(_INCIDENCE), *limits_of(_INCIDENCE)),
        *(replace(count, since=3) for count in (AT_RISK, EVENTS, _CENSORED)),
    ),
    details=("variance",),
    rows=curve_calls.incidence_rows,
    options={
        "variance": one_of("The variance's formula", "delta", "aalen", rule="AJ-2", implicit=True),
        **LIMITS,
        **AT,
    },
    causes=True,
    order_only=True,
    corrects_for_size=True,
    column_groups=(
        ColumnGroup("estimate", ("incidence",), rule="AJ-1"),
        ColumnGroup("counts", ("at_risk", "events", "censored"), rule="AJ-1"),
        ColumnGroup("error", ("se",), rule="AJ-2", options=("variance",)),
        ColumnGroup("limits", BOUNDS, rule="AJ-4", options=("variance", "ci", "level")),
    ),
)

EMPIRICAL: Estimator = Estimator(
    "empirical",
    "Empirical distribution",
    key=("time",),
    results=(EVENTS, FAILURE, SURVIVAL),
    rows=lambda given: curve_calls.with_look_ups(
        given, reference.empirical.empirical(given.counting_subjects()), EMPIRICAL.starts
    ),
    options=AT,
    honours=("weight", "group"),
    order_only=True,
)
