format: 1
title: Numbers printed in table.txt
source: table.txt
note: "The method that fits: plain limits at 95%; hazard ratios with Placebo as the reference; Efron's, Breslow's or exact (discrete) ties; differences with Placebo as the reference."
data:
  columns: [time, event, group]
  rows:
    - [3200/487, 1, Active]
    - [2528/487, 1, Placebo]
    - [1840/487, 0, Active]
    - [320/487, 1, Placebo]
    - [5472/487, 1, Active]
    - [9232/487, 0, Placebo]
    - [1104/487, 1, Active]
    - [3264/487, 1, Placebo]
    - [2992/487, 1, Active]
    - [2784/487, 1, Placebo]
    - [2448/487, 1, Active]
    - [928/487, 1, Placebo]
    - [2320/487, 1, Active]
    - [1072/487, 1, Placebo]
    - [1248/487, 1, Active]
    - [9056/487, 1, Placebo]
    - [9344/487, 0, Active]
    - [2512/487, 1, Placebo]
    - [4064/487, 1, Active]
    - [1152/487, 1, Placebo]
    - [3120/487, 1, Active]
    - [1344/487, 1, Placebo]
    - [2736/487, 0, Active]
    - [6912/487, 1, Placebo]
about_data: {unit: months, group_column: TRTP, selected: [PFS]}
checks:
  - estimator: quantiles
    name: quantiles
    options: {ci: plain, level: 0.95}
  - estimator: log_rank
    name: log_rank
  - estimator: hazard_ratio
    name: hazard_ratio
  - estimator: kaplan_meier
    name: kaplan_meier
    options: {ci: plain, level: 0.95}
printed:
  - title: table at line 5
    all: {endpoint: PFS}
    numbers:
      - {measure: subjects, arm: Placebo, estimate: 12}
      - {measure: subjects, arm: Active, estimate: 12}
      - {measure: events, arm: Placebo, estimate: 11, percent: 91.7%}
      - {measure: events, arm: Active, estimate: 9, percent: 75%}
      - {measure: quantile, arm: Placebo, share: 0.5, unit: months, estimate: 5.2}
      - {measure: quantile, arm: Active, share: 0.5, unit: months, estimate: 6.4}
      - {measure: quantile, arm: Placebo, share: 0.5, unit: months, level: 0.95, lower: 2.4, upper: 6.7}
      - {measure: quantile, arm: Active, share: 0.5, unit: months, level: 0.95, lower: 4.8, upper: 8.3}
      - {measure: quantile, arm: Placebo, share: 0.25, unit: months, estimate: 2.3}
      - {measure: quantile, arm: Placebo, share: 0.75, unit: months, estimate: 10.4}
      - {measure: quantile, arm: Active, share: 0.25, unit: months, estimate: 4.8}
      - {measure: quantile, arm: Active, share: 0.75, unit: months, estimate: 8.3}
      - {measure: shortest, arm: Placebo, unit: months, censored: false, estimate: 0.7}
      - {measure: longest, arm: Placebo, unit: months, censored: true, estimate: 19.0}
      - {measure: shortest, arm: Active, unit: months, censored: false, estimate: 2.3}
      - {measure: longest, arm: Active, unit: months, censored: true, estimate: 19.2}
      - {measure: test, analysis: Unstratified Analysis, test: log-rank, stratified: false, p_value: 0.6271}
      - {measure: hazard_ratio, arm: Active, analysis: Unstratified Analysis, stratified: false, estimate: 0.80}
      - {measure: hazard_ratio, arm: Active, analysis: Unstratified Analysis, level: 0.95, stratified: false, lower: 0.33, upper: 1.96}
      - {measure: at_risk, arm: Placebo, time: "6 months", estimate: 4}
      - {measure: at_risk, arm: Active, time: "6 months", estimate: 6}
      - {measure: survival, arm: Placebo, time: "6 months", estimate: 33.33%}
      - {measure: survival, arm: Active, time: "6 months", estimate: 64.81%}
      - {measure: survival, arm: Placebo, time: "6 months", level: 0.95, lower: 6.66%, upper: 60.01%}
      - {measure: survival, arm: Active, time: "6 months", level: 0.95, lower: 36.86%, upper: 92.77%}
      - {measure: survival_difference, arm: Active, time: "6 months", estimate: 31.48%}
      - {measure: survival_difference, arm: Active, time: "6 months", level: 0.95, lower: -7.15%, upper: 70.12%, p_value: 0.1103}
