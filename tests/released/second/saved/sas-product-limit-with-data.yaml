format: 1
title: Numbers printed in sas-product-limit.txt
source: sas-product-limit.txt
note: "The method that fits: log-log limits at 95%; the mean up to the last event, as in SAS."
data:
  time: [3, 5, 5, 8, 11, 14, 17, 21, 26, 30, 34, 2, 4, 6, 7, 9, 12, 13, 16, 19]
  event: [1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1]
  group: [A, A, A, A, A, A, A, A, A, A, A, B, B, B, B, B, B, B, B, B]
  weight: [1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, 1]
about_data: {unit: days, group_column: arm}
checks:
  - estimator: kaplan_meier
    name: kaplan_meier
    options: {ci: log-log, level: 0.95}
  - estimator: quantiles
    name: quantiles
    options: {ci: log-log, level: 0.95}
  - estimator: log_rank
    name: log_rank
printed:
  - title: table at line 9
    all: {program: SAS, rows: events, late_entry: false}
    numbers:
      - {measure: survival, arm: "arm = A", row: 11, time: "0.0000 days", censored: false, estimate: 1.0000}
      - {measure: failure, arm: "arm = A", row: 11, time: "0.0000 days", censored: false, estimate: 0}
      - {measure: survival, arm: "arm = A", row: 11, time: "0.0000 days", censored: false, se: 0}
      - {measure: events_so_far, arm: "arm = A", row: 11, time: "0.0000 days", censored: false, estimate: 0}
      - {measure: remaining, arm: "arm = A", row: 11, time: "0.0000 days", censored: false, estimate: 12}
      - {measure: survival, arm: "arm = A", row: 12, time: "3.0000 days", censored: false, estimate: 0.9167}
      - {measure: failure, arm: "arm = A", row: 12, time: "3.0000 days", censored: false, estimate: 0.0833}
      - {measure: survival, arm: "arm = A", row: 12, time: "3.0000 days", censored: false, se: 0.0798}
      - {measure: events_so_far, arm: "arm = A", row: 12, time: "3.0000 days", censored: false, estimate: 1}
      - {measure: remaining, arm: "arm = A", row: 12, time: "3.0000 days", censored: false, estimate: 11}
      - {measure: events_so_far, arm: "arm = A", row: 13, time: "5.0000 days", censored: false, estimate: 2}
      - {measure: remaining, arm: "arm = A", row: 13, time: "5.0000 days", censored: false, estimate: 10}
      - {measure: survival, arm: "arm = A", row: 14, time: "5.0000 days", censored: false, estimate: 0.7500}
      - {measure: failure, arm: "arm = A", row: 14, time: "5.0000 days", censored: false, estimate: 0.2500}
      - {measure: survival, arm: "arm = A", row: 14, time: "5.0000 days", censored: false, se: 0.1250}
      - {measure: events_so_far, arm: "arm = A", row: 14, time: "5.0000 days", censored: false, estimate: 3}
      - {measure: remaining, arm: "arm = A", row: 14, time: "5.0000 days", censored: false, estimate: 9}
      - {measure: events_so_far, arm: "arm = A", row: 15, time: "5.0000 days", censored: true, estimate: 3}
      - {measure: remaining, arm: "arm = A", row: 15, time: "5.0000 days", censored: true, estimate: 8}
      - {measure: survival, arm: "arm = A", row: 16, time: "8.0000 days", censored: false, estimate: 0.6562}
      - {measure: failure, arm: "arm = A", row: 16, time: "8.0000 days", censored: false, estimate: 0.3438}
      - {measure: survival, arm: "arm = A", row: 16, time: "8.0000 days", censored: false, se: 0.1402}
      - {measure: events_so_far, arm: "arm = A", row: 16, time: "8.0000 days", censored: false, estimate: 4}
      - {measure: remaining, arm: "arm = A", row: 16, time: "8.0000 days", censored: false, estimate: 7}
      - {measure: events_so_far, arm: "arm = A", row: 17, time: "11.0000 days", censored: true, estimate: 4}
      - {measure: remaining, arm: "arm = A", row: 17, time: "11.0000 days", censored: true, estimate: 6}
      - {measure: survival, arm: "arm = A", row: 18, time: "14.0000 days", censored: false, estimate: 0.5469}
      - {measure: failure, arm: "arm = A", row: 18, time: "14.0000 days", censored: false, estimate: 0.4531}
      - {measure: survival, arm: "arm = A", row: 18, time: "14.0000 days", censored: false, se: 0.1537}
      - {measure: events_so_far, arm: "arm = A", row: 18, time: "14.0000 days", censored: false, estimate: 5}
      - {measure: remaining, arm: "arm = A", row: 18, time: "14.0000 days", censored: false, estimate: 5}
      - {measure: survival, arm: "arm = A", row: 19, time: "17.0000 days", censored: false, estimate: 0.4375}
      - {measure: failure, arm: "arm = A", row: 19, time: "17.0000 days", censored: false, estimate: 0.5625}
      - {measure: survival, arm: "arm = A", row: 19, time: "17.0000 days", censored: false, se: 0.1571}
      - {measure: events_so_far, arm: "arm = A", row: 19, time: "17.0000 days", censored: false, estimate: 6}
      - {measure: remaining, arm: "arm = A", row: 19, time: "17.0000 days", censored: false, estimate: 4}
      - {measure: events_so_far, arm: "arm = A", row: 20, time: "21.0000 days", censored: true, estimate: 6}
      - {measure: remaining, arm: "arm = A", row: 20, time: "21.0000 days", censored: true, estimate: 3}
      - {measure: survival, arm: "arm = A", row: 21, time: "26.0000 days", censored: false, estimate: 0.2917}
      - {measure: failure, arm: "arm = A", row: 21, time: "26.0000 days", censored: false, estimate: 0.7083}
      - {measure: survival, arm: "arm = A", row: 21, time: "26.0000 days", censored: false, se: 0.1586}
      - {measure: events_so_far, arm: "arm = A", row: 21, time: "26.0000 days", censored: false, estimate: 7}
      - {measure: remaining, arm: "arm = A", row: 21, time: "26.0000 days", censored: false, estimate: 2}
      - {measure: events_so_far, arm: "arm = A", row: 22, time: "30.0000 days", censored: true, estimate: 7}
      - {measure: remaining, arm: "arm = A", row: 22, time: "30.0000 days", censored: true, estimate: 1}
      - {measure: events_so_far, arm: "arm = A", row: 23, time: "34.0000 days", censored: true, estimate: 7}
      - {measure: remaining, arm: "arm = A", row: 23, time: "34.0000 days", censored: true, estimate: 0}
      - {measure: survival, arm: "arm = B", row: 49, time: "0.0000 days", censored: false, estimate: 1.0000}
      - {measure: failure, arm: "arm = B", row: 49, time: "0.0000 days", censored: false, estimate: 0}
      - {measure: survival, arm: "arm = B", row: 49, time: "0.0000 days", censored: false, se: 0}
      - {measure: events_so_far, arm: "arm = B", row: 49, time: "0.0000 days", censored: false, estimate: 0}
      - {measure: remaining, arm: "arm = B", row: 49, time: "0.0000 days", censored: false, estimate: 10}
      - {measure: survival, arm: "arm = B", row: 50, time: "2.0000 days", censored: false, estimate: 0.9000}
      - {measure: failure, arm: "arm = B", row: 50, time: "2.0000 days", censored: false, estimate: 0.1000}
      - {measure: survival, arm: "arm = B", row: 50, time: "2.0000 days", censored: false, se: 0.0949}
      - {measure: events_so_far, arm: "arm = B", row: 50, time: "2.0000 days", censored: false, estimate: 1}
      - {measure: remaining, arm: "arm = B", row: 50, time: "2.0000 days", censored: false, estimate: 9}
      - {measure: events_so_far, arm: "arm = B", row: 51, time: "4.0000 days", censored: false, estimate: 2}
      - {measure: remaining, arm: "arm = B", row: 51, time: "4.0000 days", censored: false, estimate: 8}
      - {measure: survival, arm: "arm = B", row: 52, time: "4.0000 days", censored: false, estimate: 0.7000}
      - {measure: failure, arm: "arm = B", row: 52, time: "4.0000 days", censored: false, estimate: 0.3000}
      - {measure: survival, arm: "arm = B", row: 52, time: "4.0000 days", censored: false, se: 0.1449}
      - {measure: events_so_far, arm: "arm = B", row: 52, time: "4.0000 days", censored: false, estimate: 3}
      - {measure: remaining, arm: "arm = B", row: 52, time: "4.0000 days", censored: false, estimate: 7}
      - {measure: events_so_far, arm: "arm = B", row: 53, time: "6.0000 days", censored: true, estimate: 3}
      - {measure: remaining, arm: "arm = B", row: 53, time: "6.0000 days", censored: true, estimate: 6}
      - {measure: survival, arm: "arm = B", row: 54, time: "7.0000 days", censored: false, estimate: 0.5833}
      - {measure: failure, arm: "arm = B", row: 54, time: "7.0000 days", censored: false, estimate: 0.4167}
      - {measure: survival, arm: "arm = B", row: 54, time: "7.0000 days", censored: false, se: 0.1610}
      - {measure: events_so_far, arm: "arm = B", row: 54, time: "7.0000 days", censored: false, estimate: 4}
      - {measure: remaining, arm: "arm = B", row: 54, time: "7.0000 days", censored: false, estimate: 5}
      - {measure: survival, arm: "arm = B", row: 55, time: "9.0000 days", censored: false, estimate: 0.4667}
      - {measure: failure, arm: "arm = B", row: 55, time: "9.0000 days", censored: false, estimate: 0.5333}
      - {measure: survival, arm: "arm = B", row: 55, time: "9.0000 days", censored: false, se: 0.1658}
      - {measure: events_so_far, arm: "arm = B", row: 55, time: "9.0000 days", censored: false, estimate: 5}
      - {measure: remaining, arm: "arm = B", row: 55, time: "9.0000 days", censored: false, estimate: 4}
      - {measure: survival, arm: "arm = B", row: 56, time: "12.0000 days", censored: false, estimate: 0.3500}
      - {measure: failure, arm: "arm = B", row: 56, time: "12.0000 days", censored: false, estimate: 0.6500}
      - {measure: survival, arm: "arm = B", row: 56, time: "12.0000 days", censored: false, se: 0.1602}
      - {measure: events_so_far, arm: "arm = B", row: 56, time: "12.0000 days", censored: false, estimate: 6}
      - {measure: remaining, arm: "arm = B", row: 56, time: "12.0000 days", censored: false, estimate: 3}
      - {measure: events_so_far, arm: "arm = B", row: 57, time: "13.0000 days", censored: true, estimate: 6}
      - {measure: remaining, arm: "arm = B", row: 57, time: "13.0000 days", censored: true, estimate: 2}
      - {measure: survival, arm: "arm = B", row: 58, time: "16.0000 days", censored: false, estimate: 0.1750}
      - {measure: failure, arm: "arm = B", row: 58, time: "16.0000 days", censored: false, estimate: 0.8250}
      - {measure: survival, arm: "arm = B", row: 58, time: "16.0000 days", censored: false, se: 0.1474}
      - {measure: events_so_far, arm: "arm = B", row: 58, time: "16.0000 days", censored: false, estimate: 7}
      - {measure: remaining, arm: "arm = B", row: 58, time: "16.0000 days", censored: false, estimate: 1}
      - {measure: survival, arm: "arm = B", row: 59, time: "19.0000 days", censored: false, estimate: 0.0000}
      - {measure: failure, arm: "arm = B", row: 59, time: "19.0000 days", censored: false, estimate: 1.0000}
      - {measure: survival, arm: "arm = B", row: 59, time: "19.0000 days", censored: false, se: NE}
      - {measure: events_so_far, arm: "arm = B", row: 59, time: "19.0000 days", censored: false, estimate: 8}
      - {measure: remaining, arm: "arm = B", row: 59, time: "19.0000 days", censored: false, estimate: 0}
  - title: table at line 28
    all: {program: SAS}
    numbers:
      - {measure: quantile, arm: "arm = A", share: 0.75, estimate: NE}
      - {measure: quantile, arm: "arm = A", share: 0.75, level: 0.95, lower: 14.0000, upper: NE}
      - {measure: quantile, arm: "arm = A", share: 0.5, estimate: 17.0000}
      - {measure: quantile, arm: "arm = A", share: 0.5, level: 0.95, lower: 5.0000, upper: NE}
      - {measure: quantile, arm: "arm = A", share: 0.25, estimate: 6.5000}
      - {measure: quantile, arm: "arm = A", share: 0.25, level: 0.95, lower: 3.0000, upper: 17.0000}
      - {measure: quantile, arm: "arm = B", share: 0.75, estimate: 16.0000}
      - {measure: quantile, arm: "arm = B", share: 0.75, level: 0.95, lower: 7.0000, upper: NE}
      - {measure: quantile, arm: "arm = B", share: 0.5, estimate: 9.0000}
      - {measure: quantile, arm: "arm = B", share: 0.5, level: 0.95, lower: 2.0000, upper: NE}
      - {measure: quantile, arm: "arm = B", share: 0.25, estimate: 4.0000}
      - {measure: quantile, arm: "arm = B", share: 0.25, level: 0.95, lower: 2.0000, upper: 9.0000}
  - title: table at line 35
    all: {program: SAS}
    numbers:
      - {measure: mean, arm: "arm = A", estimate: 16.5990, se: 2.9830}
      - {measure: mean, arm: "arm = B", estimate: 10.3917, se: 2.0932}
  - title: table at line 78
    all: {program: SAS}
    numbers:
      - {measure: subjects, arm: A, estimate: 12}
      - {measure: events, arm: A, estimate: 7}
      - {measure: censored, arm: A, estimate: 5, percent: 41.67%}
      - {measure: subjects, arm: B, estimate: 10}
      - {measure: events, arm: B, estimate: 8}
      - {measure: censored, arm: B, estimate: 2, percent: 20.00%}
      - {measure: subjects, estimate: 22}
      - {measure: events, estimate: 15}
      - {measure: censored, estimate: 7, percent: 31.82%}
  - title: table at line 87
    numbers:
      - {measure: test, program: SAS, test: log-rank, chi2: 2.7576, df: 1, p_value: 0.0968}
