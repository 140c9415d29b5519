format: 1
title: Numbers printed in listing.txt
source: listing.txt
printed:
  - title: table at line 3
    all: {program: R, printout: "survfit(formula=Surv(days,died)~1,data=d)", late_entry: false, weighted: false}
    numbers:
      - {measure: at_risk, row: 4, time: 3, estimate: 12}
      - {measure: events_in_row, row: 4, time: 3, estimate: 1}
      - {measure: survival, row: 4, time: 3, estimate: 0.917, se: 0.0798}
      - {measure: survival, row: 4, time: 3, level: 0.95, lower: 0.773, upper: 1.000}
      - {measure: at_risk, row: 5, time: 5, estimate: 11}
      - {measure: events_in_row, row: 5, time: 5, estimate: 2}
      - {measure: survival, row: 5, time: 5, estimate: 0.750, se: 0.1250}
      - {measure: survival, row: 5, time: 5, level: 0.95, lower: 0.541, upper: 1.000}
      - {measure: at_risk, row: 6, time: 8, estimate: 8}
      - {measure: events_in_row, row: 6, time: 8, estimate: 1}
      - {measure: survival, row: 6, time: 8, estimate: 0.656, se: 0.1402}
      - {measure: survival, row: 6, time: 8, level: 0.95, lower: 0.432, upper: 0.997}
      - {measure: at_risk, row: 7, time: 14, estimate: 6}
      - {measure: events_in_row, row: 7, time: 14, estimate: 1}
      - {measure: survival, row: 7, time: 14, estimate: 0.574, se: 0.1537}
      - {measure: survival, row: 7, time: 14, level: 0.95, lower: 0.315, upper: 0.949}
      - {measure: at_risk, row: 8, time: 17, estimate: 5}
      - {measure: events_in_row, row: 8, time: 17, estimate: 1}
      - {measure: survival, row: 8, time: 17, estimate: 0.438, se: 0.1571}
      - {measure: survival, row: 8, time: 17, level: 0.95, lower: 0.216, upper: 0.884}
      - {measure: at_risk, row: 9, time: 26, estimate: 3}
      - {measure: events_in_row, row: 9, time: 26, estimate: 1}
      - {measure: survival, row: 9, time: 26, estimate: 0.292, se: 0.1586}
      - {measure: survival, row: 9, time: 26, level: 0.95, lower: 0.100, upper: 0.847}
