# Compute and print the numbers of a trial table, as a second programmer would.
# Usage: Rscript second_programmer.R survival|incidence FILE
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[2])
arms <- sort(unique(data$arm))
landmarks <- c(6, 12, 18)

row <- function(label, cells) cat(paste0('"', c(label, cells), '"', collapse = ","), "\n", sep = "")
shown <- function(value, digits) ifelse(is.na(value), "NE", formatC(value, format = "f", digits = digits))
interval <- function(estimate, lower, upper, digits) {
  sprintf("%s (%s, %s)", shown(estimate, digits), shown(lower, digits), shown(upper, digits))
}

survival_table <- function() {
  library(survival)
  fit <- survfit(Surv(months, event) ~ arm, data, conf.type = "log-log")
  medians <- summary(fit)$table
  events <- medians[, "events"]
  row("Events, n (%)", sprintf("%d (%s)", events, shown(100 * events / medians[, "records"], 1)))
  row("Median, months (95% CI)",
      interval(medians[, "median"], medians[, "0.95LCL"], medians[, "0.95UCL"], 2))
  for (month in landmarks) {
    at <- summary(fit, times = month, extend = TRUE)
    row(sprintf("Survival at %d months, %% (95%% CI)", month),
        interval(100 * at$surv, 100 * at$lower, 100 * at$upper, 1))
  }
  ratios <- summary(coxph(Surv(months, event) ~ arm, data))$conf.int
  row("Hazard ratio (95% CI)", c("", interval(ratios[, 1], ratios[, 3], ratios[, 4], 2)))
  test <- survdiff(Surv(months, event) ~ arm, data)
  p_value <- pchisq(test$chisq, length(arms) - 1, lower.tail = FALSE)
  row("Log-rank p-value", c(shown(p_value, 4), rep("", length(arms) - 1)))
}

incidence_table <- function() {
  library(survival)
  data$outcome <- factor(data$outcome, c("Censored", "Relapse", "Death"))
  fit <- survfit(Surv(months, outcome) ~ arm, data, conf.type = "log-log")
  for (cause in c("Relapse", "Death")) {
    row(cause, rep("", length(arms)))
    state <- match(cause, fit$states)
    for (month in landmarks) {
      at <- summary(fit, times = month)
      row(sprintf("  Cumulative incidence at %d months, %% (SE)", month),
          sprintf("%s (%s)", shown(100 * at$pstate[, state], 1), shown(100 * at$std.err[, state], 1)))
    }
  }
}

cat("Table 14.2.1: Time to event, in months\n\n")
row("", sprintf("%s (N=%d)", arms, table(data$arm)))
if (arguments[1] == "survival") survival_table() else incidence_table()
