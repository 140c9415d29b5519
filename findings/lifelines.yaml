version: 0.30.3
language: python
defects:
  - title: Fractional weights can lose the last step of the curve
    findings: [kaplan-meier-last-step-lost, nelson-aalen-limits-fractional-weights, log-rank-estimate-fractional-weights]
    explanation: >-
      `survival_table_from_events` finds the risk set by subtracting running sums, so the last one
      can be a hair off the weight that dies there. If it is below, the logarithm of their
      difference is NaN, and `_additive_estimate` fills that with the value before. The same trace
      makes the unsmoothed Nelson–Aalen variance negative, decides whether the last error of an
      incidence is a number, and turns a log-rank test without variance into a ratio of rounding
      errors.
    documentation: >-
      `fit` takes any weights. Fractional ones raise a warning about the variance, which says
      nothing against the estimate.
    lines: |
      from lifelines import KaplanMeierFitter
      fit = KaplanMeierFitter().fit([1, 2, 3], [1, 1, 1], weights=[0.1, 0.2, 0.3])
      print(f"{fit.predict(3):.4f}")
    prints: "0.5000"
    right: "0"
    because: Everyone has died by time 3.

  - title: Confidence limits round a fractional risk set down
    findings: [kaplan-meier-risk-set-rounded-down]
    explanation: >-
      `KaplanMeierFitter._additive_var` casts the risk set to `uint64`. Greenwood's term is then too
      large, dropped or negative, and `_bounds` turns the resulting NaN into 1. The limits of
      quantiles are read from these.
    documentation: >-
      A warning says that the naive variance is biased with weights that are not whole. It does not
      say that the limits may exclude the estimate.
    lines: |
      from lifelines import KaplanMeierFitter
      fit = KaplanMeierFitter().fit([1, 2, 3], [1, 1, 0], weights=[0.25, 0.25, 0.25])
      print(*(f"{x:.4f}" for x in [fit.predict(1), *fit.confidence_interval_.loc[1]]))
    prints: 0.6667 1.0000 1.0000
    right: 0.6667 0.0000 0.9922
    because: S is 2/3 and G is 0.25 / (0.75 × 0.5) = 2/3, which rule CI-4 turns into these limits.

  - title: Fractional counts of the censored are rounded down
    findings: [kaplan-meier-counts-rounded-down]
    explanation: >-
      `survival_table_from_events` casts the `censored` column to `int`, though the others keep
      their fractions. The curve does not use that column.
    documentation: "`event_table` is \"a summary of the life table\". No rounding is mentioned."
    lines: |
      from lifelines import KaplanMeierFitter
      fit = KaplanMeierFitter().fit([1, 2], [1, 0], weights=[1, 1.5])
      print(fit.event_table.loc[2, "censored"])
    prints: "1.0"
    right: "1.5"
    because: That is the weight of the one censored row.

  - title: An event at its own entry time counts, but its subject is not at risk
    findings: [kaplan-meier-entry-equal-to-exit]
    explanation: >-
      `_additive_estimate` takes each time's entrants out of the risk set and leaves their events in.
      So one person's death is charged to the others.
    documentation: >-
      The error for a later entry reads "birth time must be less than time of death", but equal
      times pass the check. The docstring does not cover them.
    lines: |
      from lifelines import KaplanMeierFitter
      fit = KaplanMeierFitter().fit([1, 2], [1, 0], entry=[1, 0])
      print(f"{fit.predict(1):.4f}")
    prints: "0.0000"
    right: "0.5"
    because: >-
      One of two dies if the row counts. Dropping it gives 1, and refusing it is fair too (rule
      RISK-6). S cannot be 0 while the second subject lives.

  - title: Float noise moves a quantile, or loses it, where the curve equals its level
    findings: [quantiles-plateau-noise]
    explanation: >-
      The curve is the exponential of a sum of logarithms, and `qth_survival_time` compares it with
      the level exactly. A half that comes out as 0.5000000000000001 moves the median to the next
      event, or to infinity if there is none.
    documentation: "`qth_survival_time` \"solves q = S(t) for t\"; the median is infinite if it \"doesn't exist\"."
    lines: |
      from lifelines import KaplanMeierFitter
      fit = KaplanMeierFitter().fit([1, 2, 3, 4, 5, 6], [1, 1, 1, 0, 0, 0])
      print(fit.median_survival_time_)
    prints: inf
    right: "3"
    because: S(3) = 5/6 × 4/5 × 3/4 = 1/2. With four subjects and two events it does give 2.

  - title: Smoothed Nelson–Aalen adds hazard where people enter an empty risk set
    findings: [nelson-aalen-hazard-across-gap]
    explanation: >-
      `_additive_f_smooth` looks up a table of harmonic sums at the risk set less one. For an empty
      risk set that is index −1, the table's last and largest value. Smoothing is the default.
    documentation: >-
      Nothing is said of gaps. When `KaplanMeierFitter` refuses one, it recommends
      `BreslowFlemingHarringtonFitter`, which is built on this code.
    lines: |
      from lifelines import NelsonAalenFitter
      fit = NelsonAalenFitter().fit([1, 3, 4], [0, 1, 0], entry=[0, 2, 2])
      print(f"{fit.predict(2):.4f}")
    prints: "1.5000"
    right: "0"
    because: The first event is at time 3.

  - title: Smoothed Nelson–Aalen crashes on fractional weights
    findings: [nelson-aalen-crash-fractional-weights]
    explanation: "`_additive_f_smooth` uses the risk set as an array index, also where there are no ties."
    documentation: >-
      `fit` takes weights, and warns about the variance if they are not whole. It does not say that
      the default smoothing needs whole ones.
    lines: |
      import numpy as np
      from lifelines import NelsonAalenFitter
      fit = NelsonAalenFitter().fit([1, 2], [1, 0], weights=np.array([1, 1.5]))
      print(f"{fit.predict(1):.4f}")
    raises: IndexError
    right: "0.4"
    because: One event among a weight of 2.5.

  - title: Breslow–Fleming–Harrington ignores weights
    findings: [nelson-aalen-estimate-whole-weights]
    explanation: "`BreslowFlemingHarringtonFitter.fit` does not pass `weights` on to the Nelson–Aalen fit."
    documentation: "`weights` is in the signature and not in the docstring, which does mark another argument as not used."
    lines: |
      import numpy as np
      from lifelines import BreslowFlemingHarringtonFitter
      fit = BreslowFlemingHarringtonFitter().fit([1, 2], [1, 0], weights=np.array([1, 3]))
      print(f"{fit.predict(1):.4f}")
    prints: "0.6065"
    right: "0.7788"
    because: One event among four gives exp(−1/4).

  - title: Breslow–Fleming–Harrington swaps its lower and upper limits
    findings: [nelson-aalen-limits-swapped]
    explanation: It takes exp(−H) of the hazard's limits, which reverses their order, and keeps their labels.
    documentation: The columns are labelled lower and upper, and `ci_labels` is documented in that order.
    lines: |
      from lifelines import BreslowFlemingHarringtonFitter
      limits = BreslowFlemingHarringtonFitter().fit([1], [1]).confidence_interval_.loc[1]
      print(*(f"{limits[f'BFH_estimate_{side}_0.95']:.4f}" for side in ("lower", "upper")))
    prints: 0.8686 0.0008
    right: 0.0008 0.8686
    because: H and its error are 1, so the limits are exp(−exp(±1.96)) (rule NA-4).

  - title: Turnbull's curve drops one step late at an exact time
    findings: [turnbull-wrong-side-of-step]
    explanation: >-
      `reconstruct_survival_function` subtracts a support interval's mass at its right end only if
      the two ends differ. An exact time keeps the value from before it, in both columns.
    documentation: >-
      `fit_interval_censoring` is marked "new and experimental". It documents equal ends as an
      observed event.
    lines: |
      from lifelines import KaplanMeierFitter
      fit = KaplanMeierFitter().fit_interval_censoring([1, 2, 3], [1, 2, 3])
      print(*(f"{x:.4f}" for x in fit.predict([1.5, 99])["NPMLE_estimate_lower"]))
    prints: 1.0000 0.3333
    right: 0.6667 0
    because: One of three has died by 1.5, and all by 99.

  - title: Aalen–Johansen drops events at time 0
    findings: [aalen-johansen-incidence-at-zero-lost]
    explanation: "`fit` sets the incidence in the table's first row to 0, and events at time 0 share that row."
    documentation: Nothing excludes time 0, and `KaplanMeierFitter` counts such events.
    lines: |
      from lifelines import AalenJohansenFitter
      fit = AalenJohansenFitter().fit([0, 1, 2], [1, 2, 0], event_of_interest=1)
      print(f"{fit.predict(2):.4f}")
    prints: "0.0000"
    right: "0.3333"
    because: One of three fails from cause 1.

  - title: Aalen–Johansen swaps its lower and upper limits
    findings: [aalen-johansen-limits-swapped]
    explanation: "`_bounds` computes the lower limit first, and its default labels name the upper first."
    documentation: "`ci_labels` is documented as lower, then upper."
    lines: |
      from lifelines import AalenJohansenFitter
      fit = AalenJohansenFitter().fit([1, 2, 3, 4], [1, 2, 1, 0], event_of_interest=1)
      limits = fit.confidence_interval_.loc[1]
      print(*(f"{limits[f'AJ_estimate_{side}_0.95']:.4f}" for side in ("lower", "upper")))
    prints: 0.6653 0.0089
    right: 0.0089 0.6653
    because: The incidence is 1/4 with variance 3/64, which rule AJ-4 turns into these limits.

  - title: Aalen–Johansen counts an entrant as at risk at the entry time
    findings: [aalen-johansen-estimate-entry]
    explanation: >-
      It divides by the table's `at_risk`, which includes that time's entrants. The overall survival
      that it multiplies by leaves them out, so the incidences and survival no longer add up to 1.
    documentation: "`entry` is documented as for `KaplanMeierFitter`, which follows rule RISK-3."
    lines: |
      from lifelines import AalenJohansenFitter
      fit = AalenJohansenFitter().fit([1, 2, 2], [1, 0, 0], event_of_interest=1, entry=[0, 0, 1])
      print(f"{fit.predict(1):.4f}")
    prints: "0.3333"
    right: "0.5"
    because: One of the two at risk fails. With one cause this is 1 − S, and its own S is 0.5.

  - title: Aalen–Johansen loses the events that follow a time missing from `timeline`
    findings: [aalen-johansen-estimate-look-up]
    explanation: >-
      Overall survival is computed on the timeline alone and then joined to the event table. It is
      NaN at the other times, and the running sum skips the terms that need them.
    documentation: "`timeline` is to \"return the best estimate at the values in timelines\"."
    lines: |
      from lifelines import AalenJohansenFitter
      fit = AalenJohansenFitter().fit([1, 2, 3], [1, 1, 0], event_of_interest=1, timeline=[0, 3])
      print(f"{fit.predict(3):.4f}")
    prints: "0.3333"
    right: "0.6667"
    because: Two of three fail, which is also its answer without `timeline`.

  - title: The Fleming–Harrington test ignores weights in its pooled curve
    findings: [log-rank-pooled-curve-unweighted]
    explanation: "`multivariate_logrank_test` weights the counts, but fits the curve behind S^p (1 − S)^q without weights."
    documentation: "`weights` are \"case-weights\", with no exception for any weighting."
    lines: |
      import numpy as np
      from lifelines.statistics import multivariate_logrank_test
      weights = np.array([3, 1, 1, 1])
      test = multivariate_logrank_test(
          [1, 3, 2, 4], list("AABB"), weights=weights, weightings="fleming-harrington", p=1, q=0
      )
      print(f"{test.test_statistic:.4f}")
    prints: "1.7021"
    right: "2.0690"
    because: >-
      S before the times 1, 2 and 3 is 1, 1/2 and 1/3. Observed less expected is 1 − 1/6 + 1/6 and
      the variance 2/5 + 1/18 + 1/36, so the statistic is 60/29.

  - title: The Fleming–Harrington test crashes on a time of 0
    findings: [log-rank-crash]
    explanation: >-
      It shifts the pooled curve by dropping its last row, which relies on an extra first row for
      the origin. With an exit at time 0 there is none, and the lengths differ.
    documentation: Nothing excludes time 0, and the other weightings take it.
    lines: |
      from lifelines.statistics import multivariate_logrank_test
      test = multivariate_logrank_test([0, 1], ["A", "B"], weightings="fleming-harrington", p=1, q=0)
      print(f"{test.test_statistic:.4f}")
    raises: ValueError
    right: "1"
    because: At time 0 the weight is 1, observed less expected is 1/2 and the variance 1/4.

  - title: The restricted mean starts at the first entry, not at 0
    findings: [restricted-mean-area-from-first-entry, kaplan-meier-estimate-entry-look-up]
    explanation: >-
      Where everyone enters after 0, as on an age scale, the curve's first row is the first entry.
      The area is summed from there, and `predict` gives NaN for earlier times.
    documentation: >-
      `restricted_mean_survival_time` defines the mean as the integral of S from 0 to t.
    lines: |
      from lifelines import KaplanMeierFitter
      from lifelines.utils import restricted_mean_survival_time
      fit = KaplanMeierFitter().fit([7], [1], entry=[4])
      print(restricted_mean_survival_time(fit, t=7))
    prints: "3.0"
    right: "7"
    because: >-
      S is 1 from 0 until the only event, at 7 (rule RM-1).

  - title: The log-rank test gives weights to the wrong rows if their index is not in order
    findings: [log-rank-in-series-whole-weights]
    explanation: >-
      `multivariate_logrank_test` numbers the times, groups and events afresh, and leaves the
      weights their index. pandas then aligns the two, as it does after a data frame has been
      sorted.
    documentation: >-
      `weights` is an "iterable" of "case-weights".
    lines: |
      import pandas as pd
      from lifelines.statistics import multivariate_logrank_test
      data = pd.DataFrame({"t": [2, 3, 1], "g": list("ABA"), "w": [1, 3, 1]}).sort_values("t")
      print(f"{multivariate_logrank_test(data.t, data.g, weights=data.w).test_statistic:.4f}")
    prints: "2.5971"
    right: "4.2632"
    because: >-
      Observed less expected is 3/5 + 3/4 and the variance 6/25 + 3/16, which gives 81/19.

  - title: The test at a fixed time interpolates the variance, and not the curve
    findings: [survival-difference-variance-interpolated]
    explanation: >-
      `survival_difference_at_fixed_point_in_time_test` reads S as a step function, but interpolates
      Greenwood's sum linearly between exit times. Between two events it so uses part of the
      variance of the next.
    documentation: >-
      It is the test on the log(−log) scale, and says nothing of interpolation.
    lines: |
      from lifelines import KaplanMeierFitter
      from lifelines.statistics import survival_difference_at_fixed_point_in_time_test as test
      a = KaplanMeierFitter().fit([1, 3, 4, 4], [1, 1, 0, 0])
      b = KaplanMeierFitter().fit([1, 1, 3, 4], [1, 1, 1, 0])
      print(f"{test(2, a, b).test_statistic:.4f}")
    prints: "0.2532"
    right: "0.5063"
    because: >-
      S is 3/4 and 1/2, and G is 1/12 and 1/4 (rule DF-4). That is its own answer at time 1, and
      nothing happens from 1 to 2.

not_defects:
  - title: Aalen–Johansen jitters tied causes at random
    findings: [aalen-johansen-estimate, aalen-johansen-crash, aalen-johansen-in-series, aalen-johansen-refusal-entry]
    explanation: >-
      If two causes tie, every event time moves by up to 0.0001. That also moves events past the
      censorings that tie with them, so the incidence depends on the seed, and on the order of a
      Series' index. From times of about 1e12 on the shift is lost in rounding, and it recurses
      until a larger `jitter_level` is given. On times far below 0.0001 it can put an exit before
      its entry, which is then refused.
    documentation: The class's docstring says that it "cannot deal with tied times" and jitters them, and it warns when it does.
    lines: |
      from lifelines import AalenJohansenFitter
      fit = AalenJohansenFitter(seed=0).fit([1, 1, 1, 2], [1, 2, 0, 0], event_of_interest=1)
      print(f"{fit.predict(2):.4f}")
    prints: "0.3333"
    right: "0.25"
    because: One of the four at risk fails from cause 1 (rule AJ-1).

  - title: The variance of an incidence loses digits on a million subjects
    findings: [aalen-johansen-error-whole-weights]
    explanation: >-
      `_bounds` expands each square of rule AJ-2 into running sums, which cancel where nearly all
      fail at once. The error is still right to five digits here.
    documentation: It gives the formula, and promises no number of digits.
    lines: |
      from lifelines import AalenJohansenFitter
      fit = AalenJohansenFitter().fit([1, 2, 3], [1, 1, 1], weights=[1, 10**6, 1], event_of_interest=1)
      n = 10**6 + 2
      print(int(abs(fit.variance_.loc[2] / ((n - 1) / n**3) - 1) < 1e-9))  # 1 for nine right digits.
    prints: "0"
    right: "1"
    because: With one cause and no censoring the variance is F (1 − F) / n, and F is 1 − 1/n.

  - title: Aalen–Johansen is NaN at a last row of weight 0
    findings: [aalen-johansen-estimate-whole-weights]
    explanation: Nobody is at risk there, and the term is 0/0.
    documentation: >-
      Weights of 0 are neither mentioned nor refused, and a program may refuse them.
    lines: |
      from lifelines import AalenJohansenFitter
      fit = AalenJohansenFitter().fit([1, 2, 3], [1, 2, 0], event_of_interest=1, weights=[1, 1, 0])
      print(fit.cumulative_density_.iloc[-1, 0])
    prints: nan
    right: "0.5"
    because: One of the two rows that count fails from cause 1 (rule DATA-3).

  - title: Weighted log-rank tests fail an assertion on large counts
    findings: [log-rank-crash-whole-weights]
    explanation: >-
      It asserts that observed less expected sums to 0 within 1e-7, whatever their size. Rounding
      exceeds that once the weighted counts are large.
    documentation: >-
      No limit on the counts is given. It needs weights in the billions, and gives no wrong number.
    lines: |
      import numpy as np
      from lifelines.statistics import multivariate_logrank_test
      weights = np.array([5e9, 1])
      test = multivariate_logrank_test([1, 2], ["A", "B"], weights=weights, weightings="tarone-ware")
      print(f"{test.test_statistic:.4g}")
    raises: AssertionError
    right: "5e9"
    because: >-
      Only time 1 has a variance. With m = 5e9, observed less expected is m / (m + 1) and the
      variance m / (m + 1)², so the statistic is m.

  - title: The Cox model halts where Newton's first step overshoots
    findings: [hazard-ratio-refusal-whole-weights]
    explanation: >-
      With a small arm whose hazard is hundreds of times the other's, the first step goes so far that
      the next is NaN, and the fit stops with an error. The likelihood has a finite maximum.
    documentation: >-
      The error says that convergence halted, and points to a page of advice. `fit_options` takes a
      smaller `step_size`.
    lines: |
      import pandas as pd
      from lifelines import CoxPHFitter
      rows = pd.DataFrame({"time": [1, 2, 3, 4], "arm": [0, 1, 0, 0], "count": [1, 2, 1, 2985]})
      fit = CoxPHFitter().fit(rows, "time", weights_col="count")
      print(f"{fit.hazard_ratios_['arm']:.2f}")
    raises: ConvergenceError
    right: "2986.33"
    because: That is the maximum of the likelihood, as R's `coxph` finds it.
