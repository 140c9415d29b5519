format: 1
title: Numbers printed in r-medians.txt
source: r-medians.txt
note: "The method that fits: log limits at 95%."
data:
  time: [3, 5, 5, 8, 11, 14, 17, 21, 26, 30, 34, 2, 4, 6, 7, 9, 12, 13, 16, 19]
  event: [1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1]
  group: [A, A, A, A, A, A, A, A, A, A, A, B, B, B, B, B, B, B, B, B]
  weight: [1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, 1]
about_data: {unit: days, group_column: arm}
checks:
  - estimator: restricted_mean
    name: restricted_mean
  - estimator: quantiles
    name: quantiles
    options: {ci: log, level: 0.95}
printed:
  - title: table at line 3
    all: {program: R, printout: "survfit(formula=Surv(days,died)~arm,data=d)", late_entry: false, weighted: false}
    numbers:
      - {measure: subjects, arm: "arm=A", estimate: 12}
      - {measure: events, arm: "arm=A", estimate: 7}
      - {measure: restricted_mean, arm: "arm=A", time: 18, estimate: 13.1, se: 1.72}
      - {measure: quantile, arm: "arm=A", share: 0.5, estimate: 17}
      - {measure: quantile, arm: "arm=A", share: 0.5, level: 0.95, lower: 8, upper: NA}
      - {measure: subjects, arm: "arm=B", estimate: 10}
      - {measure: events, arm: "arm=B", estimate: 8}
      - {measure: restricted_mean, arm: "arm=B", time: 18, estimate: 10.2, se: 1.87}
      - {measure: quantile, arm: "arm=B", share: 0.5, estimate: 9}
      - {measure: quantile, arm: "arm=B", share: 0.5, level: 0.95, lower: 4, upper: NA}
