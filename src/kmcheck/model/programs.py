"""What well-known programs do by default, for `estimate --like` and for audits of their output.

This is the one place for a program's defaults. What is not known of a program is left out.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from kmcheck.model.conventions import checked

_CURVE = ("kaplan_meier", "quantiles", "reverse_kaplan_meier", "follow_up")
_EVERYWHERE = (*_CURVE, "log_rank", "hazard_ratio")
# No program has a reverse curve of its own: users give it 1 − event.
_FLIPPED = {"reverse_ties": "flipped"}


@dataclass(frozen=True)
class PrintoutHabits:
    """What a program's printouts mean where they do not say. The defaults suit most programs."""

    cox_convergence: float = 1e-7  # How far, relatively, its iteration may stop from the maximum.
    exact_ties_are_marginal: bool = False  # Otherwise its "exact" ties are the discrete ones.
    # Its robust variance of a Cox model is that of rule CR-8. Stata scales it, and lifelines
    # takes no account of ties.
    has_plain_sandwich: bool = True
    # A model term that is just a column's name, such as `arm`, is the ratio per unit of its codes.
    bare_term_is_per_unit: bool = True
    unnamed_test_is_log_rank: bool = False
    prints_one_rank_test: bool = False  # As R's survdiff does, where SAS prints several.
    peto_may_be_fleming_harrington: bool = False  # R's survdiff calls rho = 1 Peto's test.
    life_table_survival_at_end: bool = False  # Of each interval. Most print that at its start.
    at_risk_of_last_exit: bool = False  # At a chosen time it prints that of the last exit so far.
    censored_net_of_entries: bool = False
    lists_every_exit: bool = False  # Its listing has a row for censored times too.
    lists_single_subjects: bool = False  # Its listing has a row for each subject.
    prints_predictions_as_curves: bool = False  # A model's curve has a Kaplan–Meier table's header.
    prints_states_as_incidences: bool = False  # Also those that can be left again.


@dataclass(frozen=True)
class Program:
    """A program's default options and conventions, and where they were learnt."""

    title: str
    source: str
    ci: str | None  # Its transform for limits, if it gives any for survival.
    offers: tuple[str, ...]  # The estimators whose numbers are known to be the reference's.
    defaults: Mapping[str, Mapping[str, str]]  # By estimator, the options that it takes untold.
    conventions: Mapping[str, str]
    unconfirmed: tuple[str, ...] = ()  # Options and conventions that are known at second hand.
    caveats: Mapping[str, str] = field(default_factory=dict)  # By estimator.
    drops_time_zero: bool = False
    takes_entry: bool = True
    robust_for_fractional_weights: bool = False
    fractional_weights_in: tuple[str, ...] = ()  # The estimators that match with such weights.
    printouts: PrintoutHabits = PrintoutHabits()

    def options(self, estimator: str) -> dict[str, str]:
        return {**({"ci": self.ci} if self.ci else {}), **self.defaults.get(estimator, {})}


PROGRAMS = {
    "r": Program(
        "R survival",
        "survival 3.5-3 and cmprsk, by running them",
        ci="log",
        offers=(
            *_EVERYWHERE,
            *("nelson_aalen", "restricted_mean", "aalen_johansen", "gray_test", "empirical"),
            *("survival_difference", "restricted_mean_difference"),
        ),
        defaults={"nelson_aalen": {"ties": "plain"}, "hazard_ratio": {"ties": "efron"}},
        conventions=checked(
            {
                "quantile_plateau": "midpoint",
                "quantile_last_plateau": "left",  # As in print(); quantile() takes the midpoint.
                "quantile_limits": "crossing",
                "quantile_zero_crossing": "ignored",
                "error_at_zero": "undefined",
                "limits_at_zero": "undefined",
                "limits_at_one": "one-then-undefined",
                "limits_at_one.log": "one",
                "limits_at_one.plain": "one",
                "limits_range": "clipped",
                "after_last": "undefined",
                "entry_at_exit": "dropped",
                "entry_zero": "like-any-other",
                "log_rank_no_variance": "zero",
                "log_rank_df": "expecting",
                "efron_weights": "averaged",
                "aalen_variance": "cmprsk",
                "incidence_error_at_end": "given",
                "incidence_limits_at_zero": "zero-then-undefined",
                "incidence_limits_at_zero.plain": "zero",
                "incidence_limits_at_one": "undefined",
                "incidence_limits_at_one.plain": "one",
                "incidence_limits_at_one.log": "one",
                **_FLIPPED,
            }
        ),
        robust_for_fractional_weights=True,
        fractional_weights_in=("kaplan_meier", "quantiles", "survival_difference"),
        printouts=PrintoutHabits(
            prints_one_rank_test=True,
            unnamed_test_is_log_rank=True,
            peto_may_be_fleming_harrington=True,
            prints_predictions_as_curves=True,
            prints_states_as_incidences=True,
        ),
    ),
    "sas": Program(
        "SAS",
        "the SAS/STAT manual, the CAMIS comparison and published listings; SAS was not run",
        ci="log-log",
        offers=(
            *_EVERYWHERE,
            *("nelson_aalen", "life_table", "restricted_mean", "mean_to_last_event"),
            *("aalen_johansen", "gray_test", "log_rank_trend", "turnbull"),
            *("survival_difference", "restricted_mean_difference"),
        ),
        defaults={"aalen_johansen": {"variance": "aalen"}, "hazard_ratio": {"ties": "breslow"}},
        conventions=checked(
            {
                "quantile_plateau": "midpoint",
                "quantile_last_plateau": "undefined",
                "quantile_limits": "inversion",
                "quantile_zero_crossing": "ignored",
                "error_at_zero": "undefined",  # SAS/STAT 15.4. Older listings print 0.
                "after_last": "undefined",
                "aalen_variance": "cmprsk",
                **_FLIPPED,
            }
        ),
        caveats={"hazard_ratio": "PHREG stops iterating sooner, so its last digits can differ"},
        printouts=PrintoutHabits(
            cox_convergence=1e-4, exact_ties_are_marginal=True, lists_single_subjects=True
        ),
    ),
    "stata": Program(
        "Stata",
        "Stata's manual, FAQ and stci.ado, and published listings; Stata was not run",
        ci="log-log",
        offers=(
            *_EVERYWHERE,
            *("nelson_aalen", "life_table", "restricted_mean", "log_rank_trend"),
            *("survival_difference", "restricted_mean_difference"),
        ),
        defaults={"hazard_ratio": {"ties": "breslow"}},
        conventions=checked(
            {
                "quantile_plateau": "left",
                "quantile_last_plateau": "left",
                "quantile_limits": "crossing",
                "error_at_zero": "undefined",
                "limits_at_zero": "undefined",
                "limits_at_one.log-log": "undefined",
                "after_last": "undefined",
                "entry_at_exit": "dropped",
                "entry_zero": "like-any-other",
                **_FLIPPED,
            }
        ),
        caveats={"life_table": "ltable prints survival at the end of each interval"},
        drops_time_zero=True,
        printouts=PrintoutHabits(
            has_plain_sandwich=False,
            exact_ties_are_marginal=True,
            life_table_survival_at_end=True,
            at_risk_of_last_exit=True,
            censored_net_of_entries=True,
            lists_every_exit=True,
        ),
    ),
    "spss": Program(
        "SPSS",
        "its syntax reference, IBM's notes and an account of its algorithms; SPSS was not run",
        ci=None,
        offers=(*_EVERYWHERE, "life_table", "log_rank_trend", "survival_difference"),
        defaults={"hazard_ratio": {"ties": "breslow"}},
        conventions=checked({"quantile_plateau": "left", "quantile_limits": "density", **_FLIPPED}),
        unconfirmed=("ties", "quantile_plateau", "quantile_limits"),
        caveats={"kaplan_meier": "SPSS gives no limits for survival; these are kmcheck's own"},
        takes_entry=False,
        printouts=PrintoutHabits(bare_term_is_per_unit=False),  # It may be a category's contrast.
    ),
    "prism": Program(
        "Prism",
        "GraphPad's guides and FAQ; Prism was not run",
        ci="log-log",
        offers=(*_EVERYWHERE, "log_rank_trend", "survival_difference"),
        defaults={"hazard_ratio": {"method": "observed-expected"}},
        conventions=checked(
            {"quantile_plateau": "midpoint", "quantile_last_plateau": "midpoint", **_FLIPPED}
        ),
        unconfirmed=("method",),
        caveats={
            "hazard_ratio": "this is Prism's logrank ratio; --method mantel-haenszel gives its "
            "other one. It compares two groups only, and may round z to 1.96 (--z 1.96)",
            "log_rank_trend": "Prism takes the groups as equally spaced: see --scores",
        },
        takes_entry=False,
    ),
    "lifelines": Program(
        "lifelines",
        "lifelines 0.30.3, by running it",
        ci="log-log",
        offers=(
            *_EVERYWHERE,
            *("nelson_aalen", "restricted_mean", "aalen_johansen", "turnbull", "empirical"),
        ),
        defaults={"nelson_aalen": {"ties": "smoothed"}, "hazard_ratio": {"ties": "efron"}},
        conventions=checked(
            {
                "quantile_plateau": "left",
                "quantile_last_plateau": "left",
                "quantile_limits": "crossing",
                "quantile_zero_crossing": "counted",
                "limits_at_zero": "zero",
                "limits_at_one.log-log": "one",
                "after_last": "carried",
                "entry_zero": "from-start",
                "log_rank_no_variance": "zero",
                "log_rank_df": "groups",
                "efron_weights": "averaged",
                "incidence_error_at_end": "undefined",
                **_FLIPPED,
            }
        ),
        caveats={
            "aalen_johansen": "lifelines moves tied event times at random, so with ties it has no "
            "one answer",
            "restricted_mean": "lifelines gives no error of the mean; this one is kmcheck's own",
        },
        fractional_weights_in=(*_CURVE, "log_rank", "hazard_ratio", "restricted_mean"),
        printouts=PrintoutHabits(has_plain_sandwich=False, lists_every_exit=True),
    ),
}

_UNKNOWN_PROGRAM = Program(
    "an unknown program",
    "nothing is known of it",
    ci=None,
    offers=(),
    defaults={},
    conventions={},
    printouts=PrintoutHabits(bare_term_is_per_unit=False, peto_may_be_fleming_harrington=True),
)


def program_named(name: str | None) -> Program:
    """Return the program that a document names, such as "SAS", or else one without defaults."""
    return PROGRAMS.get((name or "").lower(), _UNKNOWN_PROGRAM)
