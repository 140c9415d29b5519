# Seeded faults by estimator. Each replaces `old` by `new` in one function under floats/.
# `cause` is a pattern that the cause named by kmcheck must match.

kaplan_meier:
  censorings-leave-first:
    function: risk.steps_of
    old: 'n, d, censored, n - d, n - d - censored'
    new: 'n - censored, d, censored, n - d - censored, n - d - censored'
    cause: 'censor.*before'
  entry-ignored:
    function: risk.subjects
    old: 'entry or [-math.inf] * len(time)'
    new: '[-math.inf] * len(time)'
    cause: 'entry.*ignored'
  entrants-at-risk-too-early:
    function: risk.steps_of
    old: 'waiting[-1][0] < t'
    new: 'waiting[-1][0] <= t'
    cause: 'entry.*too early'
  left-continuous-look-up:
    function: curves.look_up
    old: 'bisect_right(times, t)'
    new: 'int(np.searchsorted(times, t))'
    cause: 'wrong side'
  event-flag-flipped:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(t, 1 - e, start, k))'
    cause: 'flip'
  error-on-the-log-scale:
    function: limits.error
    old: 'survival * math.sqrt(greenwood)'
    new: 'math.sqrt(greenwood)'
    cause: 'scale'
  limits-swapped:
    function: curves.survival_cells
    old: 'lower, upper = '
    new: 'upper, lower = '
    cause: 'swap'
  log-for-log-log:
    function: limits.limit
    old: 'ci == "log":'
    new: 'ci in ("log", "log-log"):'
    cause: 'transform'
  one-sided-z:
    function: limits.normal_quantile
    old: '(1 - level) / 2'
    new: '1 - level'
    cause: 'one-sided'
  z-of-1.96:
    function: limits.normal_quantile
    old: 'return '
    new: 'return 1.96 if level == 0.95 else '
    cause: '1\.96'
  level-ignored:
    function: limits.normal_quantile
    old: '(1 - level) / 2'
    new: '0.025'
  level-rounded-to-a-percent:
    function: limits.normal_quantile
    old: '(1 - level) / 2'
    new: 'max(round(1 - level, 2), 0.001) / 2'
  z-kept-from-the-first-call:
    function: limits.normal_quantile
    old: '(1 - level) / 2'
    new: 'memory.setdefault("tail", (1 - level) / 2)'
  weights-ignored:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(t, e, start, 1))'
  weights-rounded-up:
    function: risk.frequencies
    old: 'Fraction(repr(k))'
    new: 'math.ceil(k)'
  weights-summed-in-floats:
    function: risk.frequencies
    old: 'Fraction(repr(k))'
    new: 'k'
  time-zero-dropped:
    function: risk.subjects
    old: 'k > 0 and start < t'
    new: 'k > 0 and start < t and (t > 0 or len(set(time)) == 1)'
  event-counted-without-its-subject:
    function: risk.subjects
    old: 'k > 0 and start < t'
    new: 'k > 0'
  tied-events-counted-once:
    function: risk.steps_of
    old: 'leaving[t][e] += k'
    new: 'leaving[t][e] = k if e else leaving[t][e] + k'
  rows-taken-as-sorted:
    function: risk.steps_of
    old: 'sorted({*leaving, *times})'
    new: 'list(leaving)'
  times-sorted-as-text:
    function: risk.steps_of
    old: 'sorted({*leaving, *times})'
    new: 'sorted(leaving, key=str)'
  near-ties-merged:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(float(f"{t:.15g}"), e, start, k))'
  times-rounded-to-eight-places:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(round(t, 8), e, start, k))'
  times-in-float32:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(float(np.float32(t)), e, start, k))'
  survival-in-float32:
    function: curves.product_limit
    old: 'survival *= survivors / n'
    new: 'survival = float(np.float32(survival * survivors / n))'
    cause: 'precision'
  survival-rounded-to-seven-places:
    function: curves.product_limit
    old: 'survival *= survivors / n'
    new: 'survival = round(survival * survivors / n, 7)'
  guard-added-to-the-divisor:
    function: curves.product_limit
    old: 'd / (n * survivors)'
    new: 'd / (n * survivors + 1e-7)'
  greenwood-with-n-squared:
    function: curves.product_limit
    old: 'd / (n * survivors)'
    new: 'd / (n * n)'
  greenwood-without-ties:
    function: curves.product_limit
    old: 'd / (n * survivors)'
    new: 'min(d, 1) / (n * survivors)'
  greenwood-overflows-32-bits:
    function: curves.product_limit
    old: 'd / (n * survivors)'
    new: 'd / (n * survivors % 2**31 or 1)'
  greenwood-overflows-64-bits:
    function: curves.product_limit
    old: 'd / (n * survivors)'
    new: 'd / (n * survivors % 2**63 or 1)'
  exponential-for-large-risk-sets:
    function: curves.product_limit
    old: 'survival *= survivors / n'
    new: 'survival *= survivors / n if n < 500 or d > 1 else np.exp(-d / n)'
  only-a-thousand-steps:
    function: curves.product_limit
    old: 'if d:'
    new: 'if d and step.time <= steps[:1000][-1].time:'
  small-survival-taken-as-zero:
    function: curves.product_limit
    old: 'survival *= survivors / n'
    new: 'survival *= survivors / n * (survival * survivors / n > 1e-6)'
  last-censored-taken-as-event:
    function: curves.product_limit
    old: 'yield step, survival,'
    new: 'yield step, survival * (step is not steps[-1]),'
  curve-restarts-after-zero:
    function: curves.product_limit
    old: 'survival *= survivors / n'
    new: 'survival = (survival or 1) * survivors / n'
  table-cached-by-times:
    function: risk.risk_table
    old: 'steps_of(rows)'
    new: 'memory.setdefault(tuple(time), steps_of(rows))'
  weights-kept-from-an-earlier-call:
    function: risk.frequencies
    old: 'weight or [1] * rows'
    new: 'memory[rows] = weight or memory.get(rows) or [1] * rows'
  upper-limit-forced-to-fall:
    function: curves.curve
    old: '    origin ='
    new: "    for a, b in zip(rows, rows[1:]):\n        b[\"upper\"] = b[\"upper\"] and min(a[\"upper\"], b[\"upper\"])\n    origin ="
  lower-limit-forced-to-fall:
    function: curves.curve
    old: '    origin ='
    new: "    for a, b in zip(rows, rows[1:]):\n        b[\"lower\"] = b[\"lower\"] and min(a[\"lower\"], b[\"lower\"])\n    origin ="
  only-the-upper-limit-clipped:
    function: limits.interval
    old: 'max(lower, 0)'
    new: 'lower'
  arcsine-angle-not-kept-in-range:
    function: limits.limit
    old: 'min(max(angle, 0), math.pi / 2)'
    new: 'angle'
  logit-error-not-scaled:
    function: limits.limit
    old: 's / (1 - value)'
    new: 's'
  error-at-zero-depends-on-history:
    function: limits.error
    old: 'risk.follows("error_at_zero", "zero")'
    new: 'greenwood > 0.6'
  limits-at-one-are-zero-and-one:
    function: limits.of_survival
    old: '(1, 1)'
    new: '(0, 1)'
  look-up-sorts-its-times:
    function: curves.look_up
    old: 'bisect_right(times, t)'
    new: 'bisect_right(times, sorted(at)[len(found)])'
  look-up-wraps-before-the-first:
    function: curves.look_up
    old: ' if index else origin'
    new: ''
  look-up-with-a-tolerance:
    function: curves.look_up
    old: '(times, t)'
    new: '(times, t + 1e-9)'
  look-up-undefined-at-the-last-time:
    function: curves.look_up
    old: 't <= times[-1]'
    new: 't < times[-1]'
  look-up-forgets-that-zero-stays:
    function: curves.look_up
    old: 'finished or '
    new: ''
  at-risk-counted-after-the-events:
    function: curves.curve
    old: '"at_risk": n,'
    new: '"at_risk": step.survivors,'
  groups-pooled:
    function: offered.members
    old: ' if own == label'
    new: ''
  entry-ignored-with-weights:
    function: risk.subjects
    old: 'entry or [-math.inf] * len(time)'
    new: '(not weight and entry) or [-math.inf] * len(time)'
  equal-rows-counted-once:
    function: risk.risk_table
    old: 'steps_of(rows)'
    new: 'steps_of(set(rows) if weight else rows)'
  large-weights-in-float32:
    function: risk.frequencies
    old: 'else k for'
    new: 'else int(np.float32(k)) for'
  small-weights-taken-as-zero:
    function: risk.subjects
    old: 'k > 0 and'
    new: 'k > 1e-3 and'
  entry-near-an-event-merged:
    function: risk.steps_of
    old: 'waiting[-1][0] < t'
    new: 'waiting[-1][0] < t * (1 - 1e-10 * (waiting[-1][0] > 0 and n > 0))'
  entry-rounded-down:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(t, e, np.floor(start), k))'
  third-group-joins-the-second:
    function: offered.members
    old: 'own == label'
    new: 'own == label or label == sorted(set(group))[:2][-1] < own'

nelson_aalen:
  minus-log-of-kaplan-meier:
    function: curves.nelson_aalen
    old: 'hazard += d / n'
    new: 'hazard += math.log(n / survivors) if survivors else 1'
  entrants-at-risk-too-early:
    function: risk.steps_of
    old: 'waiting[-1][0] < t'
    new: 'waiting[-1][0] <= t'
    cause: 'entry.*too early'
  weights-ignored:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(t, e, start, 1))'
  greenwood-for-simple-variance:
    function: curves.hazard_variance
    old: 'd / n**2'
    new: 'd / (n * (survivors or n))'
  tie-correction-without-n-minus-one:
    function: curves.hazard_variance
    old: '(n**2 * (n - 1))'
    new: 'n**3'
  cube-overflows-32-bits:
    function: curves.hazard_variance
    old: '/ n**3'
    new: '/ (n**3 % 2**31 or 1)'
  smoothing-option-ignored:
    function: curves.hazard_steps
    old: 'ties == "plain"'
    new: 'True'
  smoothing-counts-upwards:
    function: curves.hazard_steps
    old: '(step.n - i, 1,'
    new: '(step.n + i, 1,'
  hazard-limits-swapped:
    function: curves.hazard_cells
    old: 'hazard / spread, hazard * spread'
    new: 'hazard * spread, hazard / spread'
  variance-given-as-error:
    function: curves.hazard_cells
    old: 'None else math.sqrt(total)'
    new: 'None else total'

quantiles:
  float-noise-at-a-plateau:
    function: summaries.point
    old: 'survival < target - NOISE'
    new: 'survival < target'
    cause: 'float noise'
  float-noise-misses-a-plateau:
    function: summaries.point
    old: '<= target + NOISE'
    new: '<= target'
    cause: 'float noise'
  plateau-tolerance-too-wide:
    function: summaries.point
    old: '<= target + NOISE'
    new: '<= target + 1e-4'
  plateau-rule-depends-on-the-share:
    function: summaries.point
    old: '"quantile_plateau", "midpoint"'
    new: '"", "midpoint" if target == 0.5 else "left"'
  share-read-as-survival:
    function: summaries.quantile_table
    old: 'target = 1 - p'
    new: 'target = p'
  unreached-given-as-the-last-time:
    function: summaries.point
    old: 'return None'
    new: 'return end'
  plateau-ends-at-a-censoring:
    function: summaries.quantile_table
    old: 'if step.d]'
    new: 'if s < 1]'
  limits-always-log-log:
    function: summaries.bounds
    old: 'greenwood, ci, z'
    new: 'greenwood, "log-log", z'
  limits-ignore-the-level:
    function: summaries.quantile_table
    old: 'normal_quantile(level)'
    new: 'normal_quantile(0.95)'
  lower-limit-is-the-last-crossing:
    function: summaries.bounds
    old: 'low, _ in bands'
    new: 'low, _ in bands[::-1]'
  entry-ignored:
    function: risk.subjects
    old: 'entry or [-math.inf] * len(time)'
    new: '[-math.inf] * len(time)'
    cause: 'entry.*ignored'
  midpoint-in-whole-numbers:
    function: summaries.point
    old: '(time + later) / 2'
    new: '(time + later) // 2'

restricted_mean:
  area-from-the-first-time:
    function: summaries.area
    old: 'total + end,'
    new: 'total,'
  trapezoids:
    function: summaries.area
    old: 'total += survival *'
    new: 'total += (survival + survival * step.n / (step.survivors or 1)) / 2 *'
  horizon-moved-to-a-step:
    function: summaries.area
    old: '0.0, 0.0, tau'
    new: '0.0, 0.0, max((s.time for s in steps if s.time <= tau), default=tau)'
  variance-with-n-squared:
    function: summaries.area
    old: 'step.n * step.survivors'
    new: 'step.n**2'
  variance-overflows-32-bits:
    function: summaries.area
    old: 'step.n * step.survivors'
    new: 'step.n * step.survivors % 2**31 or 1'
  lower-limit-clipped:
    function: summaries.restricted_mean
    old: 'mean - z * se'
    new: 'max(mean - z * se, 0)'
  first-horizon-used-for-all:
    function: summaries.restricted_mean
    old: 'area(steps, horizon)'
    new: 'area(steps, tau[0] if tau else horizon)'
  default-horizon-is-the-last-event:
    function: summaries.restricted_mean
    old: 'tau=None, level=0.95):'
    new: "level=0.95):\n    tau = [max(np.compress(event, time), default=max(time))]"
  time-zero-dropped:
    function: risk.subjects
    old: 'k > 0 and start < t'
    new: 'k > 0 and start < t and (t > 0 or len(set(time)) == 1)'
  widths-in-float32:
    function: summaries.area
    old: '(end - step.time)'
    new: 'float(np.float32(end) - np.float32(step.time))'
    cause: 'precision'

mean_to_last_event:
  factor-left-out:
    function: summaries.mean_to_last_event
    old: ' * m / (m - 1)'
    new: ''
  factor-counts-event-times:
    function: summaries.mean_to_last_event
    old: 'fsum(step.d for'
    new: 'fsum(step.d > 0 for'
  runs-to-the-last-time:
    function: summaries.mean_to_last_event
    old: 'area(steps, tau)'
    new: 'area(steps, steps[-1].time)'

life_table:
  half-withdrawals-rounded-down:
    function: life_tables.actuarial
    old: 'size = alive + d'
    new: 'size = math.ceil(alive + d)'
  censoring-option-ignored:
    function: life_tables.actuarial
    old: 'WITHDRAWN[censoring]'
    new: '0.5'
  greenwood-with-entering:
    function: life_tables.actuarial
    old: 'q / (size * p)'
    new: 'q / (n * p)'
  density-without-width:
    function: life_tables.rates
    old: 'q / width'
    new: 'q'
  first-width-used-for-all:
    function: life_tables.actuarial
    old: 'b - a,'
    new: 'counts[0][1] - counts[0][0],'
  hazard-without-midpoint:
    function: life_tables.rates
    old: '2 * q / (width * (1 + p))'
    new: 'q / width'
  density-error-without-history:
    function: life_tables.rates
    old: 'greenwood + p'
    new: 'p'
  hazard-error-without-its-factor:
    function: life_tables.rates
    old: '4 * p / (1 + p) ** 2'
    new: '1'
  median-not-residual:
    function: life_tables.median_residual
    old: ' - first["start"]'
    new: ''
  median-error-from-the-wrong-row:
    function: life_tables.median_residual
    old: 'first["effective"]'
    new: 'row["effective"]'
  entering-ignored:
    function: life_tables.intervals
    old: 'entering or ['
    new: '['
  bins-closed-on-the-right:
    function: life_tables.binned
    old: 'bisect_right(breaks, t) - 1'
    new: 'max(int(np.searchsorted(breaks, t)) - 1, 0)'
  fractional-counts-rounded:
    function: life_tables.intervals
    old: 'float(d), float(w)'
    new: 'round(d), round(w)'

log_rank:
  no-tie-correction:
    function: comparisons.add_stratum
    old: 'step.survivors / (n - 1)'
    new: '1'
  binomial-variance:
    function: comparisons.add_stratum
    old: 'step.survivors / (n - 1)'
    new: 'step.survivors / n'
  weight-not-squared:
    function: comparisons.add_stratum
    old: 'w**2'
    new: 'w'
  variance-overflows-64-bits:
    function: comparisons.add_stratum
    old: 'w**2 * d * step.survivors'
    new: '(w**2 * d * step.survivors % 2**63)'
  covariances-ignored:
    function: comparisons.quadratic_form
    old: 'excess[h] += u * links[g, h] / pivot'
    new: 'pass'
  one-degree-of-freedom:
    function: comparisons.log_rank
    old: 'chdtrc(df, chi2)'
    new: 'chdtrc(1, chi2)'
  tiny-p-lost:
    function: comparisons.log_rank
    old: 'chdtrc(df, chi2)'
    new: '1 - (1 - chdtrc(df, chi2))'
  strata-ignored:
    function: comparisons.strata_of
    old: 'stratum or [0]'
    new: '[0]'
  variance-of-the-last-stratum:
    function: comparisons.tallied
    old: '        add_stratum('
    new: "        links = dict.fromkeys(links, 0.0)\n        add_stratum("
  peto-without-plus-one:
    function: comparisons.weights_of
    old: '(step.survivors + 1) / (step.n + 1)'
    new: 'step.survivors / step.n'
  tarone-ware-without-root:
    function: comparisons.weights_of
    old: 'math.sqrt(step.n)'
    new: 'step.n'
  curve-taken-after-the-time:
    function: comparisons.weights_of
    old: 'survival**rho'
    new: '(survival * step.survivors / step.n) ** rho'
  gamma-ignored:
    function: comparisons.weights_of
    old: ' * failure**gamma'
    new: ''
  rho-taken-as-whole:
    function: comparisons.weights_of
    old: 'survival**rho'
    new: 'survival ** int(rho)'
  censorings-leave-first:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(t if e or t - start < 1e-6 else t - 1e-7, e, start, k))'
  entrants-at-risk-too-early:
    function: risk.steps_of
    old: 'waiting[-1][0] < t'
    new: 'waiting[-1][0] <= t'
  three-groups-at-most:
    function: comparisons.quadratic_form
    old: 'while excess:'
    new: 'while excess and rank < 2:'

aalen_johansen:
  one-minus-kaplan-meier:
    function: incidence.one_cause
    old: 'gain = before * e'
    new: 'gain = (1 - incidence) * e'
  survival-taken-after-the-time:
    function: incidence.one_cause
    old: 'gain = before * e'
    new: 'gain = survival * e'
  tied-causes-in-turn:
    function: incidence.one_cause
    old: 'e / step.n'
    new: 'e / (step.survivors + e or 1)'
  cross-term-left-out:
    function: incidence.one_cause
    old: 'slope - cross'
    new: 'slope'
  variance-option-ignored:
    function: incidence.terms
    old: 'variance == "delta"'
    new: 'True'
  cube-overflows-64-bits:
    function: incidence.terms
    old: '/ n**3'
    new: '/ (n**3 % 2**63 or 1)'
  limits-of-the-complement:
    function: incidence.incidence_cells
    old: 'limits.interval(incidence, total / incidence**2, ci, z)'
    new: '[1 - x for x in limits.interval(1 - incidence, total / (1 - incidence) ** 2, ci, z)][::-1]'
  third-cause-merged:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(t, min(e, 2), start, k))'
  time-zero-dropped:
    function: risk.subjects
    old: 'k > 0 and start < t'
    new: 'k > 0 and start < t and (t > 0 or len(set(time)) == 1)'
  entry-ignored:
    function: risk.subjects
    old: 'entry or [-math.inf] * len(time)'
    new: '[-math.inf] * len(time)'
    cause: 'entry.*ignored'
  variance-wrong-with-entry:
    function: incidence.one_cause
    old: 'terms(step, e, before, variance)'
    new: 'terms(step._replace(n=min(step.n, steps[0].n)), e, before, variance)'

reverse_kaplan_meier:
  not-reversed:
    function: curves.reverse_kaplan_meier
    old: 'reversed_step(step)'
    new: 'step'
  tie-rule-depends-on-the-count:
    function: curves.reversed_step
    old: 'risk.follows("reverse_ties", "flipped")'
    new: 'step.censored > 1'
  variance-follows-the-other-tie-rule:
    function: curves.product_limit
    old: 'd / (n * survivors)'
    new: 'd / ((n + step.censored) * (survivors + step.censored))'
  weights-ignored:
    function: risk.subjects
    old: '(t, e, start, k))'
    new: '(t, e, start, 1))'
  entrants-at-risk-too-early:
    function: risk.steps_of
    old: 'waiting[-1][0] < t'
    new: 'waiting[-1][0] <= t'

follow_up:
  not-reversed:
    function: summaries.follow_up
    old: 'curves.reversed_step(step)'
    new: 'step'
  events-dropped:
    function: risk.subjects
    old: 'k > 0 and start < t'
    new: 'k > 0 and start < t and (not e or all(event))'
  limits-ignore-the-transform:
    function: summaries.follow_up
    old: 'steps, p, ci, level)'
    new: 'steps, p, "log-log", level)'

redistribution:
  no-ghosts:
    function: masses.redistribution
    old: '(own + ghosts)'
    new: 'own'
  ghosts-strictly-before-entry:
    function: masses.memberships
    old: 'start < times'
    new: 'start <= times'
  mass-to-a-tied-event:
    function: masses.memberships
    old: 'a < times'
    new: 'a <= times'
  variance-from-imputed-counts:
    function: masses.redistribution
    old: 'later[j] * d)'
    new: 'later[j] * mass[j])'
  iteration-stopped-early:
    function: masses.self_consistent
    old: '1e-14'
    new: '1e-3'
  among-ignored:
    function: masses.imputed
    old: 'if text:'
    new: 'if False:'

imputations:
  ghosts-left-out-of-mass:
    function: masses.imputations
    old: '"mass": mass['
    new: '"mass": own['
  ghosts-not-weighted:
    function: masses.spread
    old: 'k / visible'
    new: '1 / visible'
  tail-left-out:
    function: masses.imputations
    old: 'np.nonzero(mass)'
    new: 'np.nonzero(mass[:, :-1])'
  rows-numbered-from-zero:
    function: masses.imputations
    old: 'index + 1'
    new: 'index'

turnbull:
  intervals-closed-on-the-left:
    function: masses.memberships
    old: 'a < times'
    new: 'a <= times'
  right-truncation-ignored:
    function: masses.turnbull
    old: "entry, latest, weight)\n"
    new: "entry, None, weight)\n"
  entry-ignored:
    function: masses.turnbull
    old: "entry, latest, weight)\n"
    new: "None, latest, weight)\n"
  three-iterations:
    function: masses.self_consistent
    old: '20_000'
    new: '3'
  curve-drops-one-step-late:
    function: masses.turnbull
    old: 'np.append(np.cumsum(jumps[::-1])[::-1][1:], 0)'
    new: 'np.cumsum(jumps[::-1])[::-1]'
  weights-ignored:
    function: masses.turnbull
    old: "latest, weight)\n"
    new: "latest, None)\n"

hazard_ratio:
  breslow-for-efron:
    function: hazards.cox_likelihood
    old: 'draws if ties == "efron" else np.ones(len(n), int)'
    new: 'np.ones(len(n), int)'
  variance-for-error:
    function: hazards.wald
    old: 'math.sqrt(variance)'
    new: 'variance'
  likelihood-ratio-not-doubled:
    function: hazards.cox
    old: '2 * (log - null)'
    new: 'log - null'

log_rank_trend:
  scores-ignored:
    function: comparisons.log_rank_trend
    old: 'if scores is None:'
    new: 'if True:'
  sign-turned:
    function: comparisons.log_rank_trend
    old: '{"z": z,'
    new: '{"z": -z,'

gray_test:
  no-correction-for-ties:
    function: gray.for_ties
    old: 'divided(n - d, n - 1)'
    new: '1.0'
  competing-events-leave-the-risk-set:
    function: gray.add_stratum
    old: 'h * (1 - failed)'
    new: 'n'

survival_difference:
  early-landmark-reads-the-last-value:
    function: differences.survival_difference
    old: 'curves.kaplan_meier(*own, at=at, variance=variance)'
    new: 'curves.kaplan_meier(*own, at=[t if any(e and u <= t for u, e in zip(*own[:2])) else max(own[0]) for t in at], variance=variance) | {"time": at}'
  errors-added:
    function: differences.difference
    old: 'math.hypot(se, base_se)'
    new: 'se + base_se'
  sign-turned:
    function: differences.difference
    old: 'value - base'
    new: 'base - value'

restricted_mean_difference:
  horizon-of-the-longest-arm:
    function: differences.restricted_mean_difference
    old: '[min('
    new: '[max('
  errors-not-relative:
    function: differences.ratio
    old: 'se / value, base_se / base'
    new: 'se, base_se'
