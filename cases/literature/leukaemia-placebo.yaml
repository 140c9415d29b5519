format: 1
title: The placebo arm of the 6-MP leukaemia trial
source: >-
  Lecture 2, Estimating the survival function, one sample (course notes;
  dokumen.tips/documents/lecture-2-estimating-the-survival-function-one-sample-.html)
note: 17/21 is cut off to 0.809, although 19/21 is rounded.
data:
  time: [1, 1, 2, 2, 3, 4, 4, 5, 5, 8, 8, 8, 8, 11, 11, 12, 12, 15, 17, 22, 23]
  event: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
checks:
  - name: survival
    source: The worked example
    estimator: kaplan_meier
    rules: [KM-2, KM-6]
    columns: [time, survival, se]
    rows:
      - [1,  0.905, ~]
      - [2,  {printed: 0.809, rounding: cut off}, ~]
      - [10, 0.381, 0.106]
