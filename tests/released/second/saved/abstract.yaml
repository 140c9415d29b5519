format: 1
title: Numbers printed in abstract.txt
source: abstract.txt
note: "The method that fits: log limits."
printed:
  - title: text at line 1
    text: true
    all: {scope: 1, rows: landmarks}
    numbers:
      - {measure: subjects, estimate: 120}
      - {measure: events, endpoint: OS, estimate: 71}
      - {measure: quantile, endpoint: OS, share: 0.5, unit: months, level: 0.95, estimate: 14.2, lower: 11.9, upper: 17.5}
      - {measure: survival, endpoint: OS, time: "12 months", estimate: 58.4%, lower: 49.4%, upper: 69.1%}
      - {measure: survival, endpoint: OS, time: "18 months", estimate: 52.0%, lower: 42.8%, upper: 63.2%}
