"""State the invariants by which an implementation's estimators must agree with one another."""

import math
from collections import defaultdict

from kmcheck.model.input import Input
from kmcheck.model.reference import chi_square
from kmcheck.model.table import rows_of
from kmcheck.run.suite.invariants.asking import (
    NO_ENTRY,
    Asker,
    InvariantBroken,
    asked_of,
    equal,
    in_order,
    invariant,
    require,
)
from kmcheck.run.suite.invariants.survival import KM, exits, jumps, subjects_of, weight_after
from kmcheck.run.suite.subjects import PLAIN, WHOLE

IDENTIFIED = "nobody enters after the risk set has emptied"


def _defined(value: float | None) -> float:
    """Turn an undefined value into one that equals nothing."""
    return math.inf if value is None else float(value)


def _slack(input: Input) -> float:
    return input.estimator.iterated.absolute if input.estimator.iterated else 1e-9


def _as_subjects(input: Input) -> Input:
    if "left" not in input.data:
        return asked_of(KM, input)
    events = [int(right is not None) for right in input.data["right"]]
    return asked_of(
        KM, input.with_data(time=input.data["left"], event=events, left=None, right=None)
    )


@invariant("RD-5", of="redistribution", precondition=IDENTIFIED)
def redistribution_equals_kaplan_meier(ask: Asker, input: Input) -> None:
    """Redistribution, with its ghosts and its tail, gives the Kaplan–Meier curve."""
    _equals_kaplan_meier(ask, input)


@invariant("TB-3", of="turnbull", precondition=f"exact and right-censored rows; {IDENTIFIED}")
def turnbull_equals_kaplan_meier(ask: Asker, input: Input) -> None:
    """On exact and right-censored rows, Turnbull gives the Kaplan–Meier curve."""
    _equals_kaplan_meier(ask, input)


def _equals_kaplan_meier(ask: Asker, input: Input) -> None:
    subjects = _as_subjects(input)
    own, product_limit = ask.curve(input), ask.curve(subjects)
    for time in exits(subjects):
        equal(f"survival at {time}", own(time), product_limit(time), _slack(input))


@invariant("RD-5", of="imputations", precondition=IDENTIFIED)
def imputations_add_up_to_kaplan_meier(ask: Asker, input: Input) -> None:
    """The matrix's column totals, the tail's too, are in proportion to Kaplan–Meier's jumps."""
    totals: dict[float | None, float] = defaultdict(float)
    for row in rows_of(ask.table(input, "mass")):
        totals[row["time"]] += _defined(row["mass"])
    subjects = _as_subjects(input)
    for time, jump in jumps(subjects, ask.curve(subjects)).items():
        share = totals[time] / (sum(totals.values()) or 1)
        equal(
            f"share of mass at {'the tail' if time is None else time}", share, jump, _slack(input)
        )


@invariant("NA-1", of="nelson_aalen", precondition="an event")
def hazard_curve_above_kaplan_meier(ask: Asker, input: Input) -> None:
    """exp(−H) is above Kaplan–Meier from the first event on."""
    first = min((subject.time for subject in subjects_of(input) if subject.event), default=None)
    require(first is not None)
    input = input.with_options(ties="plain")
    cumhaz, survival = ask.curve(input, "cumhaz"), ask.curve(asked_of(KM, input))
    for time in exits(input):
        margin = 2e-9 if first is not None and time >= first else 0
        in_order(f"S < exp(−H) at {time}", survival(time) + margin, math.exp(-cumhaz(time)))


@invariant("NA-1", of="nelson_aalen")
def martingale_residuals(ask: Asker, input: Input) -> None:
    """Over all subjects, the hazard that they lived through adds up to their events."""
    cumhaz, subjects = ask.curve(input.with_options(ties="plain"), "cumhaz"), subjects_of(input)
    exposure = sum(
        subject.weight * (cumhaz(subject.time) - cumhaz(subject.entry)) for subject in subjects
    )
    equal("summed hazard", exposure, sum(subject.weight * subject.event for subject in subjects))


@invariant("NA-2", of="nelson_aalen", precondition="two variances on offer, and n ≥ 2 throughout")
def variances_in_order(ask: Asker, input: Input) -> None:
    """Binomial ≤ tie-corrected ≤ simple ≤ smoothed."""
    last = exits(input)[-1]
    rows = [*range(input.size), *[input.data["time"].index(last)] * 2]  # Two who stay to the end.
    stay = {"event": [*input.data["event"], 0, 0], "entry": None}
    if "entry" in input.data:
        stay["entry"] = [*input.data["entry"], 0, 0]
    input = input.with_rows(rows).with_data(**stay)
    choices = [("binomial", "plain"), ("tie-corrected", "plain"), ("simple", "plain")]
    choices += [] if "fractional-weights" in input.features else [("simple", "smoothed")]
    variants = [input.with_options(variance=variance, ties=ties) for variance, ties in choices]
    seen = [ask.session.observe(variant) for variant in variants]
    offered = [
        variant
        for variant, answer in zip(variants, seen, strict=True)
        if "cumhaz_se" in (answer.answer.table or ()) and "variance" not in answer.implied
    ]
    offered = [
        variant
        for variant in offered
        if variant.options["ties"] in ask.choices(variant.estimator, "ties")
    ]
    require(len(offered) > 1)
    in_order(f"errors at {last}", *(ask.curve(variant, "cumhaz_se")(last) for variant in offered))


@invariant("Q-1", of="quantiles", precondition="S is not within rounding of 1 − p")
def quantiles_lie_on_the_curve(ask: Asker, input: Input) -> None:
    """A quantile is the first time at which the implementation's own curve is below 1 − p."""
    rows, survival = rows_of(ask.table(input, "time")), ask.curve(asked_of(KM, input))
    values = {time: survival(time) for time in exits(input)}
    clear = [row for row in rows if all(abs(s + row["p"] - 1) > 1e-6 for s in values.values())]
    require(clear)
    for row in clear:
        first = next((time for time, value in values.items() if value < 1 - row["p"]), None)
        if row["time"] != first:
            raise InvariantBroken(f"time at p {row['p']}: got {row['time']}, expected {first}")


@invariant("RM-1", of="restricted_mean")
def area_under_the_curve(ask: Asker, input: Input) -> None:
    """The restricted mean is ∑ min(t, tau) × jump, the tail included."""
    rows, mass = rows_of(ask.table(input, "mean")), jumps(input, ask.curve(asked_of(KM, input)))
    for row in rows:
        tau = row["tau"]
        area = sum(jump * (tau if time is None else min(time, tau)) for time, jump in mass.items())
        equal(f"mean to {tau}", _defined(row["mean"]), area)


@invariant("LT-2", of="life_table", slices=(PLAIN, WHOLE), precondition="n′ > 0 in every row")
def censoring_rules_in_order(ask: Asker, input: Input) -> None:
    """Survival by the `start` rule ≤ `middle` ≤ `end`."""
    input = input.with_data(events=[*input.data["events"][:-1], input.data["events"][-1] + 1])
    for by_rule in zip(
        *(_life_curve(ask, input, rule) for rule in ("start", "middle", "end")), strict=True
    ):
        in_order("survival by the start, middle and end rules", *by_rule)


@invariant("LT-2", of="life_table", slices=(PLAIN, WHOLE), precondition="no entry")
def end_rule_equals_kaplan_meier(ask: Asker, input: Input) -> None:
    """With the censored leaving after each interval's events, the life table is Kaplan–Meier."""
    counts = input.data
    rows = [
        (start, event)
        for event, column in ((1, "events"), (0, "censored"))
        for start, count in zip(counts["start"], counts[column], strict=True)
        for _ in range(min(int(count), 1000))
    ]
    require(len(rows) == sum(counts["events"]) + sum(counts["censored"]))
    subjects = Input(input.estimator, {"time": [t for t, _ in rows], "event": [e for _, e in rows]})
    life, survival = _life_curve(ask, input, "end"), ask.curve(asked_of(KM, subjects))
    for before, value in zip([-1, *counts["start"]], life, strict=False):
        equal(f"survival after the interval at {before}", value, survival(before))


def _life_curve(ask: Asker, input: Input, censoring: str) -> list[float]:
    table = ask.table(input.with_options(censoring=censoring), "survival")
    at_start = dict(zip(table["start"], table["survival"], strict=True))
    return [_defined(at_start.get(start)) for start in input.data["start"]]


@invariant("AJ-1", of="aalen_johansen")
def incidences_add_up(ask: Asker, input: Input) -> None:
    """The incidences of all causes, and survival from any, add up to 1."""
    causes = sorted(set(input.data["event"]) - {0})
    require(causes)
    curves = [ask.curve(input, "incidence", str(cause)) for cause in causes]
    any_cause = input.with_data(event=[min(event, 1) for event in input.data["event"]])
    survival = ask.curve(asked_of(KM, any_cause))
    for time in exits(input):
        equal(f"incidences at {time}", sum(curve(time) for curve in curves), 1 - survival(time))


@invariant("FU-2", of="reverse_kaplan_meier", slices=NO_ENTRY, precondition="no entry; see FU-2")
def reverse_times_forward(ask: Asker, input: Input) -> None:
    """S(t) times the reverse curve is the share followed beyond t, if events leave first."""
    if ask.profile["reverse_ties"] == "flipped":
        pairs = zip(input.data["time"], input.data["event"], strict=True)
        input = input.with_data(time=[time if event else time + 0.5 for time, event in pairs])
    reverse, survival = ask.curve(input), ask.curve(asked_of(KM, input))
    for time in exits(input):
        share = weight_after(input, time) / sum(input.weights())
        equal(f"product at {time}", reverse(time) * survival(time), share)


@invariant("LR-1", of="log_rank")
def observed_equals_expected(ask: Asker, input: Input) -> None:
    """Over all groups, as many events are expected as are observed."""
    table = ask.table(input, "observed", "expected")
    equal("expected", *(sum(map(_defined, table[name])) for name in ("expected", "observed")))


@invariant(
    "LR-3", of="log_rank", slices=(PLAIN,), precondition="a positive chi2, made 50 times as large"
)
def tiny_p_values(ask: Asker, input: Input) -> None:
    """The p-value is the tail of the implementation's own chi2, to six digits however small."""
    table = ask.table(input.with_rows([*range(input.size)] * 50), "chi2", "p_value")
    require(table["chi2"] and table["chi2"][0])
    df = table["df"][0] if "df" in table else 1
    require(df and ("df" in table or len(set(input.data["group"])) == 2))
    tail = chi_square.chi_square_tail(abs(table["chi2"][0]), int(df))
    require(tail > 1e-290)
    if abs(_defined(table["p_value"][0]) - tail) > 1e-6 * tail:
        got = table["p_value"][0]
        raise InvariantBroken(f"with each row 50 times, p_value: got {got}, expected {tail:.6g}")
