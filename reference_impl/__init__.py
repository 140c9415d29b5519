"""The mathematics of survival analysis, as a textbook has it, in the standard library alone.

Records of subjects go in (`records.py`), and rows of estimates come out. Read `risk_table.py`
first, then `kaplan_meier.py`. Rule numbers refer to docs/specification.md, which cites each source.

Foundations
    records                 Subjects, intervals and counts; `Undefined`                 DATA
    arithmetic              Exact fractions, and the decimals that stand in for them
    risk_table              Who is at risk at each time                                 RISK
    numbers_at_risk         The counts at chosen times                                  RISK-9
    limits                  Confidence limits of a probability                          CI
    bands                   Simultaneous bands of a curve                               FG-8
    chi_square              From scores to a test                                       LR-3

One curve
    kaplan_meier            The product-limit estimate, with Greenwood's error          KM
    robust_variance         Its error under sampling weights                            KM-9
    empirical               The same without censoring                                  KM-6
    quantiles               The median and its kin                                      Q
    restricted_mean         The area under the curve                                    RM
    reverse_kaplan_meier    Follow-up                                                   FU
    nelson_aalen            The cumulative hazard                                       NA
    aalen_johansen          Cumulative incidence, among competing risks                 AJ
    life_table              The actuarial estimate                                      LT
    naive                   Three wrong estimates, so that they can be recognised       LT-9
    rates                   Events for each unit of person-time, and their ratios       PR

The same curve by other routes
    redistribute_right      Efron's redistribution to the right                         RD-1
    redistribution          Cole's imputations, with `self_consistency`                 RD
    turnbull                Interval censoring, with `turnbull_support`                 TB

Comparing groups
    group_table             The groups' risk sets side by side                          GR
    log_rank                The log-rank test, its weights and its trend                LR
    gray                    Gray's test of incidences                                   GT
    differences             Differences in survival and in restricted means             DF
    hazard_ratio            Ratios from `cox`, which maximises `partial_likelihood`     HR

Regression
    cox_regression          Ratios and tests for any covariates                         CR
    regression_terms        Numbers, factors and interactions as columns                CR-1
    regression_likelihood   What is maximised                                           CR-2
    concordance             How well the fit orders the events                          CR-7
    score_residuals         Each cluster's part in the robust variance                  CR-8

Folders
    bounds/                 What printed numbers prove of each other, without data      ID, BD
    solvers/                Numerical methods. They define nothing
"""
