# The words in which survival results are printed: section, then term, then its phrases between bars.
#
# A phrase in lower case matches in any case, and one with a capital only as it is written.
# Spaces, hyphens, dots and underscores all part words alike: "n risk" is also n.risk and N_RISK.
# Brackets, commas, slashes and % must stand as written. The longest phrase wins.

# What a number is.
statistics:
  subjects: n | subjects | patients | participants | pts | sample size | total n
    | number assessed | number of assessments
    | n start | n max | n subjects | no of subjects | no of patients | number of subjects
    | number of patients | number of participants | number analyzed | number analysed | total number
    | overall number of participants analyzed | nobs
  records: records | number of obs | number of observations
  events: event | events | evt | evts | n event | n events | nevent | nevents | fail | failures | with event
    | with events | with an event | with subsequent event | had an event | number of events
    | no of events | n of events | total events | uncensored | observed events | events observed
    | no of failures | number of terminal events | deaths/events | earliest contributing event
    | type of event | with the event | any event | number of adverse events observed
  deaths: death | deaths | died | dead | number of deaths | no of deaths
  failed: failed | number failed | cumulative events | cum event | cum events | n of cumulative events
    | cumulative number of events
  censored: censored | censor | censoring | censorings | n censor | n censored | ncensor | nlost
    | net lost | withdrawals | number censored | without event | without events | without an event
    | without subsequent event | no event | with no event | number withdrawing during interval
  at_risk: at risk | n risk | n at risk | number at risk | numbers at risk | no at risk | atrisk
    | risk set | beg total | remaining at risk | number of subjects at risk | risk table
    | number of patients at risk
  remaining: number left | n of remaining cases | number remaining
  removed: removed
  entered: entrance | entered | n enter
  survival: survival | surv | s(t) | km | km estimate | km estimates | kaplan meier | survivor
    | kaplan meier estimate | kaplan meier estimates | survivor function | survival function
    | survival probability | survival probabilities | survival estimate | survival estimates
    | survival rate | survival rates | cumulative survival | cum survival | event free | km prob
    | event free rate | event free rates | event free probability | proportion surviving
    | cumulative proportion surviving | percent survival | surviving | alive | progression free
    | probability of survival | survival proportion | survival proportions | sdf | pr((s0)) | p((s0))
    | survival distribution function | product limit | free of event | disease free | relapse free
    | recurrence free | cumulative proportion surviving at the time
  failure: failure | failure function | cum failure | cumulative failure | failure probability
    | failure rate | 1 s | 1 s(t) | 1 km | event rate | event probability | cumulative event rate
    | cumulative mortality | mortality | cumulative risk | probability of event
  rate: rate | rates | probability | probabilities | proportion
  incidence: incidence | cumulative incidence | cif | cuminc
  cumulative_hazard: cumhaz | cum haz | cum hazard | cumulative hazard | na estimate | nelson aalen
  median: median | medians | median survival | median survival time | mst
  quantile: percentile | percentiles | ile | iles | quartile | quartiles | quantile | quantiles
    | centile
  first_quartile: q1 | first quartile | 1st quartile | lower quartile | p25 | 1st qu
  third_quartile: q3 | third quartile | 3rd quartile | upper quartile | p75 | 3rd qu
  quartiles: iqr | interquartile range | inter quartile range
  range: range | observed range
  minimum: min | minimum
  maximum: max | maximum
  mean: mean | means | mean survival | mean survival time
  restricted_mean: rmean | rmst | restricted mean | restricted mean survival
    | restricted mean survival time | restricted means
  follow_up: follow up | followup | duration of follow up | follow up duration
  hazard_ratio: hazard ratio | hazard ratios | hr | hrs | haz ratio | hazardratio | exp(coef) | exp(b)
    | ahr | relative hazard | cause specific hazard ratio | cause specific hr
    | subdistribution hazard ratio | subdistribution hr
  inverse_ratio: reciprocal | inverse hazard ratio
  coefficient: coef | coefficient | parameter estimate | log(hr) | log hr | log hazard ratio | beta
  difference: difference | differences | diff
  ratio: ratio
  expected: expected | events expected | expected events
  observed: observed
  chi2_share: (o e) 2/e
  chi2_alone: (o e) 2/v
  time_at_risk: time at risk | total time at risk
  rank_sum: sum of ranks | ranks
  entering: nsubs | entering | number entering | n entering | number entering interval
  effective: effective | effective size | effective sample size | effective n | nrisk
    | number exposed to risk
  conditional_failure: of failure | conditional probability of failure | conditional probability
    | proportion terminating
  density: pdf | density | probability density
  hazard: hazard | hazard rate
  median_residual: lifetime | median residual lifetime | median residual

# Ways in which follow-up ends, which tables count under the events and the censored.
kinds:
  event_kind: progression | disease progression | progressive disease | progressed | relapse
    | relapsed | recurrence | competing event | competing events | competing event (death)
  censoring_kind: lost to follow up | ongoing | withdrew consent | withdrawal of consent
    | alive at data cut off | alive at data cutoff | alive at cut off | alive at cutoff
    | alive at last contact | alive in follow up | still in follow up

# What stands beside an estimate.
parts:
  estimate: estimate | estimates | point estimate | est | value | function
  limits: ci | cis | c i | cl | conf int | conf interval | confidence interval | confidence intervals
    | confidence limits | confidence bounds | limits
  lower: lower | lower ci | ci lower | lower limit | lower cl | lower bound | lcl | lci | conf low
    | ci low | lower confidence limit | lower conf | lowercl
  upper: upper | upper ci | ci upper | upper limit | upper cl | upper bound | ucl | uci | conf high
    | ci high | upper confidence limit | upper conf | uppercl
  error: error | se | s e | std err | std error | stderr | standard error | greenwood se
  variance: variance | var
  deviation: sd | s d | std dev | st dev | stdev | standard deviation
  percent: '% | percent | percentage | pct | per cent'
  p_value: p | p value | p values | pvalue | p val | pval | pr chi square | pr chisq | pr chi2
    | prob chi2 | pr(z) | p z | sig | significance | probchisq
  chi2: chi square | chi squared | chisq | chi2 | chi sq | χ2 | χ 2 | χ | X squared | test statistic
  df: df | degrees of freedom
  z: z | z value | z score | z statistic

# Headings of columns that say where a row belongs.
keys:
  time: time | times | timeline | event at | follow up time | time point | timepoint
    | time points | landmark | aval | analysis value | timelist
  interval: interval | time interval
  start: start | interval start | interval start time
  end: end | interval end
  tau: tau | horizon
  group: group | groups | strata | stratum | arm | arms | treatment | trt | trta | trtp | cohort
    | treatment group | treatment arm
  cause: cause | state
  test: test | tests
  transform: transform
  index: obs | row | index | id

# Headings that mean this only alone, and among other headings of results. Elsewhere C is an arm.
terse:
  time: t | _t
  at_risk: risk | r
  subjects: total
  events: d
  censored: c | w | lost | withdrawn
  remaining: left | remaining
  effective: size
  survival: s
  conditional_failure: q
  coefficient: b
  lower: low | lo | ll
  upper: high | hi | ul
  rate: prob | probs

endpoints:
  OS: os | overall survival | time to death | all cause mortality | death from any cause
  PFS: pfs | progression free survival
  DFS: dfs | disease free survival
  EFS: efs | event free survival
  RFS: rfs | relapse free survival | recurrence free survival
  DSS: dss | disease specific survival
  CSS: css | cancer specific survival | cause specific survival
  FFS: ffs | failure free survival
  MFS: mfs | metastasis free survival | metastases free survival
  DMFS: dmfs | distant metastasis free survival
  DDFS: ddfs | distant disease free survival
  IDFS: idfs | invasive disease free survival
  TTP: ttp | time to progression | times to progression | time to disease progression | time to tumor progression
    | time to tumour progression
  TTF: ttf | time to treatment failure
  DOR: dor | duration of response | response duration | duration of objective response

# Words that show times to an event, without saying to which.
time_to_event:
  unnamed: life table | time to event | times to event | survival times | survival time | survival analysis
    | failure time
  named: time to | time until | free survival | specific survival

units:
  day: day | days
  week: week | weeks | wk | wks
  month: month | months | mo | mos | mth | mths
  year: year | years | yr | yrs | y
  hour: hour | hours
  minute: minute | minutes

# The time at risk in each unit. After "per" or a slash, they make a rate of events.
person_time:
  day: person days | patient days | subject days | participant days
  week: person weeks | patient weeks | subject weeks | participant weeks
  month: person months | patient months | subject months | participant months
  year: person years | patient years | subject years | participant years | pyrs | PY | PYs

tests:
  log-rank: log rank | logrank | mantel cox
  wilcoxon: wilcoxon | gehan | gehan breslow | gehan breslow wilcoxon | generalized wilcoxon
    | wilcoxon (breslow) | breslow (generalized wilcoxon)
  tarone-ware: tarone | tarone ware
  peto: peto | peto peto | peto peto prentice
  modified-peto: modified peto | modpeto
  fleming-harrington: fleming | fleming harrington
  wald: wald
  score: score test | score (logrank) | score (log rank)
  likelihood: likelihood | likelihood ratio | lr | lrt
  exponential: 2log(lr)
  z: z test
  gray: gray | gray's
  other: interaction | pinteraction | heterogeneity | trend | fisher | fisher's | t test | cmh
    | cochran | mann whitney | kruskal | anova | non inferiority | noninferiority | schoenfeld
    | proportionality | non proportional | permutation

transforms:
  log-log: log log | loglog | log( log) | cloglog | log minus log
  log: log transformation | log transform | log transformed | log limits | log scale | LOG
  plain: plain | linear | untransformed
  logit: logit
  arcsine: arcsine | arcsin | asinsqrt

ties:
  efron: efron | efron's
  breslow: breslow | breslow's
  discrete: discrete
  exact: exact method | exact ties | exact marginal

qualifiers:
  stratified: stratified | stratification
  unstratified: unstratified | non stratified | nonstratified | not stratified | un stratified
  adjusted: adjusted | multivariable | multivariate | adjusting | covariates | adj
  unadjusted: unadjusted | not adjusted | univariable | univariate | crude
  one_sided: one sided | 1 sided | one tailed
  two_sided: two sided | 2 sided | two tailed
  cox: cox | proportional hazards | proportional hazard
  profile: profile | profile likelihood
  versus: vs | versus | v | compared with | compared to | relative to | against | comparison with | comparison to
  continued: continued | cont | cont'd | contd

# Other ways to a hazard ratio than a Cox model.
ratio_methods:
  mantel-haenszel: mantel haenszel
  observed-expected: o/e | observed/expected | observed to expected | pike

# Names of all the subjects together.
everyone:
  everyone: total | overall | all | all patients | all subjects | all participants | combined
    | pooled | overall population | total population | entire cohort | whole cohort | everyone

# Subjects who are only some of their arm.
populations:
  part: responders | evaluable | analysis set

# What a program prints of a model, and kmcheck does not compute.
uncomputed:
  fit: concordance | log likelihood | aic | partial aic | log2(p) | cmp to
  time_lost: rmtl

numerals:
  "1": one
  "2": two
  "3": three
  "4": four
  "5": five
  "6": six
  "7": seven
  "8": eight
  "9": nine
  "10": ten
  "12": twelve
  "15": fifteen
  "18": eighteen
  "20": twenty

# What else trials measure. A number under one of these is not about survival.
other_measures:
  measure: age | weight | height | bmi | body mass index | dose intensity | cycles | score | stay
    | exposure | duration of treatment | treatment duration | blood | pressure | concentration
    | baseline | demographics | demographic | cost | costs | quality of life | auc | ml/min
    | time since diagnosis | time from diagnosis | HR (bpm) | HR, bpm | HR status | HR positive
    | HR negative | disease free interval | progression free interval | treatment free interval
  response: response | response rate | orr | dcr | cbr | disease control | clinical benefit
  safety: adverse | toxicity | toxicities | toxic | AE | AEs | teae | teaes | SAE | SAEs | safety
    | side effects
  ratio: odds | odds ratio | OR | risk ratio | relative risk | RR | rate ratio | IRR
    | incidence rate ratio
  per_time: person years | patient years | per 100 | per 1000 | /year | incidence rate | per year

# What is printed in place of a number, besides the marks such as NE in shared/numerals.py.
undefined:
  not_significant: NS | N.S. | ns | n.s. | not significant
  reference: ref | ref. | reference | referent

# Words that leave open what a label means.
fillers:
  filler: the | a | an | at | of | in | to | by | up | and | or | for | with | from | on | per | as | is
    | was | were | who | no | number | numbers | count | estimated | analysis | analyses | summary
    | statistic | statistics | results | result | characteristic | characteristics | variable
    | parameter | endpoint | endpoints | end point | end points | outcome | outcomes | measure | method
    | model | regression | based | using | still | duration | th | st | nd | rd | cumulative | cum
    | std | standard | point | beg | net | unit | unit of measure | efficacy | primary | secondary
    | comparison | comparisons | pairwise | between | over | within | after | through | being | greenwood
    | brookmeyer | crowley | nominal | including censored | reverse | landmarks | milestone
    | included | itt | intention to treat | intent to treat | full analysis set | population | ties
    | having | experiencing | had | absolute | first | until | truncated | restricted | label | term
    | maximum likelihood | partial likelihood | level | category | covariate

# Words that show what the rows of a table of ratios are, in its title or over its first column.
row_roles:
  subgroups: subgroup | subgroups | sub group | sub groups | forest plot
  endpoints: outcome | outcomes | endpoint | endpoints | end point | end points | cause of death
  terms: variable | variables | factor | factors | covariate | covariates | term | terms | predictor
    | predictors | parameter | characteristic | characteristics | effect | cox | regression
    | univariable | univariate | multivariable | multivariate | prognostic

# Names of an arm with which others are compared.
controls:
  control: placebo | control | controls | observation | standard | usual care | SOC | BSC | sham
    | best supportive care | comparator | vehicle | no treatment

# The subjects of an analysis, as a title names them.
analysis_sets:
  set: itt | mitt | intention to treat | intent to treat | full analysis set | FAS | per protocol
    | PP | PPS | safety population | safety set | safety analysis | as treated | all treated
    | treated set | treated population
    | evaluable | randomized set | randomised set | all randomized | all randomised

# Who judged that the disease had progressed.
assessors:
  investigator: investigator | investigators | investigator's | INV | local review | local assessment
    | local radiology review | locally assessed
  independent review: irc | bicr | birc | icr | irf | iac | independent review | independent assessor
    | independent review committee | independent review facility | independent central review
    | blinded independent central review | blinded independent review committee | central review
    | blinded independent review | independent radiology review | independent radiological review
    | independent assessment | centrally reviewed | centrally assessed | central assessment

# Other words of titles. One that stands nowhere in this file may choose subjects: see restrictions.py.
title_words:
  people: patients | patient | subjects | subject | participants | pts | population | populations | set
    | subgroup | subset | subpopulation | cohort | only
  report: analysis | analyses | summary | overview | results | statistics | method | methods | model
    | models | regression | plot | plots | curve | curves | forest | table | figure | listing
    | sensitivity | supportive | supplementary | supplemental | exploratory | final | interim | updated
    | update | main | key | primary | secondary | draft | confidential | reason | reasons | type | types
    | factor | factors | prognostic | effect | effects | interactions | assessed | assessment
    | assessments | determined | recist | irecist | mrecist | rano | lugano | imwg | criteria | version
    | definition | rule | rules | landmark | landmarks | milestone | milestones | competing | risk
    | risks | subgroups | comparison | comparisons | efficacy | endpoint | endpoints | outcome
    | outcomes | data | date | assumption | assumptions | descriptive | selected | fixed | specified
    | prespecified | timepoints | points | timing | pattern | patterns | status at | brookmeyer
    | greenwood | aalen | johansen | poisson | fine | schemper | simulated | csr | report | estimand
    | estimands | treatment policy | strategy | database lock | dry run | generated | created
    | irt | ivrs | iwrs | ixrs | crf | ecrf | global
  idle: baseline | study | trial | treated | treatment | randomized | randomised | randomization
    | randomisation | enrolled | are | has | have | each | both | any | their | its | s | that | is
    | least | they | were

# The words of sentences, by the part that they play in prose/phrases/grammar.py. A sentence with a word
# that stands nowhere in this file may be about a subgroup, so its results are checked alone.
sentence_measures:
  median: median | medians
  # A median of this kind is the time at which the analysis was made.
  elapsed: at a median | after a median | for a median | over a median | during a median
    | at median | after median | within a median
  restricted_mean: rmst | rmsts | restricted mean | restricted means | restricted mean survival time
    | restricted mean survival times | restricted mean survival
  hazard_ratio: hazard ratio | hazard ratios | hazards ratio | hazards ratios | hazard rate ratio
    | relative hazard | relative hazards | subhazard ratio | subhazard ratios | HR | HRs
  other_ratio: odds ratio | odds ratios | ORs | risk ratio | risk ratios | relative risk | RR | RRs
    | relative risks | rate ratio | rate ratios | IRR | IRRs | OR
  other_statistic: mean | means | average | ratio | coefficient | beta | β | correlation | kappa | auc
    | c index | c statistic | sensitivity and specificity | number needed | nnt | nnh | smd | MD
    | conditional | net survival | relative survival | life expectancy
  difference: difference | differences | absolute benefit | absolute gain | absolute improvement
  change: gain | benefit | improvement | improvements | reduction | increase | decrease | advantage
    | prolongation | margin | change
  rate: rate | rates | probability | probabilities | proportion | percentage
  survival: survival | survived | surviving | alive
  follow_up: follow up | followup | followed | followed up | observation period | observation time
  range: range | ranging | ranged | min max
  quartiles: iqr | interquartile range | inter quartile range | q1 q3
  at_risk: at risk
  censored: censored
  occurred: occurred in
  chi: chi
  free: free
  specific: specific | related
  time_to: time to | times to | time until | freedom from

sentence_events:
  OS: deaths | death | died
  PFS: progression or death | disease progression or death | progressed or died
    | progression events or deaths | had disease progression or died
  any: events | event | failures | had an event | had events | experienced an event

sentence_failures:
  mortality: mortality | all cause mortality | risk of death | death rate | death rates
    | death from any cause | cumulative mortality
  incidence: incidence | incidences | cumulative incidence | cumulative incidences
  other: risk of | risks of | cumulative risk | failure rate | failure rates | recurrence rate
    | recurrence rates | relapse rate | relapse rates | event rate | event rates | cumulative rate
    | cumulative rates | cumulative probability

sentence_words:
  and: and | whereas | while | but | as well as
  or: or
  versus: vs | versus | v | compared with | compared to | as compared with | as compared to | than
    | against | relative to | in comparison with | in comparison to | as opposed to
  in: in | for | with | among | amongst | between | under
  at: at | after | up to | over | within | through | beyond | truncated at | restricted to
    | at a horizon of | horizon of | horizon | tau | τ
  by: by
  to: to
  from: from
  of: of | out of
  the: the | a | an
  is: is | are | was | were | had | has | have | been | be | being | became | remained | reached
    | there was | there were | estimated at | similar at | longer at | shorter at | reached at
  respectively: respectively | resp
  group: group | groups | arm | arms
  subjects: patients | patient | subjects | participants | women | men and women | individuals | pts
    | people | persons | adults | children | those
  given: on | receiving | received | receive | who received | treated with | given | who were given
    | who were treated with | taking
  enrolled: randomized | randomised | randomly assigned | randomly allocated | assigned | allocated
    | enrolled | included | recruited | underwent randomization | underwent randomisation
    | who underwent randomization | who underwent randomisation
  we: we
  ties: ties | tied
  whole: all patients | all subjects | all participants | overall population | total population
    | entire cohort | whole cohort | entire population | whole population | all randomized patients
    | all randomised patients | intention to treat population | intent to treat population
    | itt population | full analysis set | overall cohort | study population | full population
  overall: overall
  percent: percentage points | percentage point
  n: n
  curve: S
  dose: mg | g | kg | µg | μg | ml | gy | iu | cm | mm | ng | mmol | mmhg | bpm | µm | μm | fold
    | cycles | dose | doses | fractions | points
  numbered: grade | grades | stage | stages | phase | type | cycle | level | version | ecog
  qualifier: aged | older than | younger than | per | every | for each
  confidence: CrI | IC
  test: superiority
  pointer: fig | figs | figure | figures | table | tables | appendix
  # The results that follow one of these are of part of the subjects, or of another analysis.
  narrowing: subgroup | subgroups | subset | subsets | subpopulation | per protocol | as treated
    | sensitivity analysis | sensitivity analyses | exploratory | post hoc | landmark analysis
    | stratum | responders | assumed | assuming
  # These do so once results have been given. Before that, they describe the whole study.
  turning: cohort | cohorts | updated | interim | propensity | matched | crossover | previous
    | previously | historical | meta analysis | et al | expected
  less: less than | fewer than | below
  more: more than | greater than | at least | above
  calendar: january | february | march | april | May | june | july | august | september | october
    | november | december | Jan | Feb | Mar | Apr | Jun | Jul | Aug | Sep | Sept | Oct | Nov | Dec
  vague: this | these | each | either | other | others | former | latter | same | none | not
    | both groups | both arms | neither | nor | who | whose | which
  aside: interaction | pinteraction | pint | ptrend | phet | equivalence | homogeneity
    | threshold | boundary | alpha
  resampled: bootstrap | bootstrapped | credible | repeated | profile likelihood | exact
  filler: significantly | significant | statistically | longer | shorter | higher | lower | better
    | worse | similar | improved | prolonged | increased | decreased | reduced | estimated | estimate
    | estimates | kaplan meier | KM | actuarial | cumulative | corresponding | respective | time
    | times | duration | length | also | still | only | all | total | a total of | in total | number
    | it | that | did not differ | observed | occurred | reported | recorded | seen | noted | test
    | absolute | favoring | favouring | in favor of | in favour of | based on
    | in this study | in our study | at the time of analysis | at the time of the analysis
    | at data cutoff | at the data cutoff | at data cut off | at the data cut off
    | at the cut off | at the cutoff | at cut off | at cutoff | not significant | NS | ns | during | primary endpoint | value
    | values | primary end point | supplementary | approximately | about | eligible | nominal | cox
    | model | regression | showed | resulted in | yielding | giving | associated with | as | both
    | between groups | between arms | between the groups | between the arms | again
    | between the two groups | between the two arms | intention to treat analysis
    | no difference | no differences | no significant difference | no significant differences
    | no statistically significant difference | not significantly different | not different
    | did not differ significantly | differed | differ | differs | comparable | superior | inferior

sentence_units:
  hour: h | hr | hrs
  minute: min | mins | minute | minutes
  day: d

sentence_numbers:
  "1": one
  "2": two
  "3": three
  "4": four
  "5": five
  "6": six
  "7": seven
  "8": eight
  "9": nine
  "10": ten
  "12": twelve
  "15": fifteen
  "18": eighteen
  "20": twenty

# Headings of the parts of a paper. The `background` quotes other studies, and what was planned.
paper_parts:
  results: abstract | summary | results | findings | efficacy | outcomes | main results
    | results and limitations | methods and results | measurements and main results
  methods: methods | materials and methods | patients and methods | method | design
    | statistical analysis | statistical methods | statistical analyses
  background: background | introduction | discussion | conclusion | conclusions | interpretation
    | purpose | objective | objectives | importance | research in context | references

# Known words that may also be the whole name of an arm, as in "the test group".
plain_arms:
  arm: test | standard | treatment | treated | study
