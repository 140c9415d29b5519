format: 1
title: Numbers printed in r-cox.txt
source: r-cox.txt
data:
  time: [3, 5, 5, 8, 11, 14, 17, 21, 26, 30, 34, 2, 4, 6, 7, 9, 12, 13, 16, 19]
  event: [1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 1, 1]
  group: [A, A, A, A, A, A, A, A, A, A, A, B, B, B, B, B, B, B, B, B]
  weight: [1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, 1]
about_data: {unit: days, group_column: arm}
printed:
  - title: table at line 3
    all: {program: R, printout: "survfit(formula=model,newdata=data.frame(arm=\"A\"))", weighted: false, model: true, prediction: true}
    numbers:
      - {measure: at_risk, row: 4, time: 2, estimate: 22}
      - {measure: events_in_row, row: 4, time: 2, estimate: 1}
      - {measure: survival, row: 4, time: 2, estimate: 0.973, se: 0.0286}
      - {measure: survival, row: 4, time: 2, level: 0.95, lower: 0.918, upper: 1.000}
      - {measure: at_risk, row: 5, time: 3, estimate: 21}
      - {measure: events_in_row, row: 5, time: 3, estimate: 1}
      - {measure: survival, row: 5, time: 3, estimate: 0.944, se: 0.0429}
      - {measure: survival, row: 5, time: 3, level: 0.95, lower: 0.864, upper: 1.000}
      - {measure: at_risk, row: 6, time: 4, estimate: 20}
      - {measure: events_in_row, row: 6, time: 4, estimate: 2}
      - {measure: survival, row: 6, time: 4, estimate: 0.887, se: 0.0660}
      - {measure: survival, row: 6, time: 4, level: 0.95, lower: 0.766, upper: 1.000}
      - {measure: at_risk, row: 7, time: 5, estimate: 18}
      - {measure: events_in_row, row: 7, time: 5, estimate: 2}
      - {measure: survival, row: 7, time: 5, estimate: 0.824, se: 0.0864}
      - {measure: survival, row: 7, time: 5, level: 0.95, lower: 0.671, upper: 1.000}
      - {measure: at_risk, row: 8, time: 7, estimate: 14}
      - {measure: events_in_row, row: 8, time: 7, estimate: 1}
      - {measure: survival, row: 8, time: 7, estimate: 0.789, se: 0.0977}
      - {measure: survival, row: 8, time: 7, level: 0.95, lower: 0.619, upper: 1.000}
      - {measure: at_risk, row: 9, time: 8, estimate: 13}
      - {measure: events_in_row, row: 9, time: 8, estimate: 1}
      - {measure: survival, row: 9, time: 8, estimate: 0.750, se: 0.1085}
      - {measure: survival, row: 9, time: 8, level: 0.95, lower: 0.565, upper: 0.996}
      - {measure: at_risk, row: 10, time: 9, estimate: 12}
      - {measure: events_in_row, row: 10, time: 9, estimate: 1}
      - {measure: survival, row: 10, time: 9, estimate: 0.712, se: 0.1185}
      - {measure: survival, row: 10, time: 9, level: 0.95, lower: 0.514, upper: 0.987}
      - {measure: at_risk, row: 11, time: 12, estimate: 10}
      - {measure: events_in_row, row: 11, time: 12, estimate: 1}
      - {measure: survival, row: 11, time: 12, estimate: 0.668, se: 0.1292}
      - {measure: survival, row: 11, time: 12, level: 0.95, lower: 0.457, upper: 0.976}
      - {measure: at_risk, row: 12, time: 14, estimate: 8}
      - {measure: events_in_row, row: 12, time: 14, estimate: 1}
      - {measure: survival, row: 12, time: 14, estimate: 0.609, se: 0.1401}
      - {measure: survival, row: 12, time: 14, level: 0.95, lower: 0.388, upper: 0.956}
      - {measure: at_risk, row: 13, time: 16, estimate: 7}
      - {measure: events_in_row, row: 13, time: 16, estimate: 1}
      - {measure: survival, row: 13, time: 16, estimate: 0.551, se: 0.1487}
      - {measure: survival, row: 13, time: 16, level: 0.95, lower: 0.324, upper: 0.935}
      - {measure: at_risk, row: 14, time: 17, estimate: 6}
      - {measure: events_in_row, row: 14, time: 17, estimate: 1}
      - {measure: survival, row: 14, time: 17, estimate: 0.481, se: 0.1530}
      - {measure: survival, row: 14, time: 17, level: 0.95, lower: 0.258, upper: 0.897}
      - {measure: at_risk, row: 15, time: 19, estimate: 5}
      - {measure: events_in_row, row: 15, time: 19, estimate: 1}
      - {measure: survival, row: 15, time: 19, estimate: 0.412, se: 0.1543}
      - {measure: survival, row: 15, time: 19, level: 0.95, lower: 0.198, upper: 0.858}
      - {measure: at_risk, row: 16, time: 26, estimate: 3}
      - {measure: events_in_row, row: 16, time: 26, estimate: 1}
      - {measure: survival, row: 16, time: 26, estimate: 0.295, se: 0.1480}
      - {measure: survival, row: 16, time: 26, level: 0.95, lower: 0.110, upper: 0.789}
