# The usual tables of one endpoint, computed by survival and printed as text. Each is a matrix whose
# first row is its header.
SUMMARY_NOTES <- "The hazard ratio and the test are stratified by ECOG performance status and region."
VARIABLES <- c(AGEGR1 = "Age group", SEX = "Sex", STAGE = "Disease stage")

save_text <- function(file, titles, table, footnotes = character()) {
  lines <- apply(apply(table, 2, format), 1, paste, collapse = "   ")
  rule <- strrep("-", nchar(lines[1]))
  writeLines(trimws(c(titles, "", lines[1], rule, lines[-1], rule, footnotes), "right"), file)
}
model_of <- function(terms) as.formula(paste("Surv(months, is_event) ~", terms))
curves_of <- function(rows) survfit(model_of("TRT01P"), rows, conf.type = "log-log")
p_text <- function(p) ifelse(p < 0.0001, "<0.0001", sprintf("%.4f", p))
with_limits <- function(estimate, lower, upper, digits = 1) {
  shown <- function(value) ifelse(is.na(value), "NE", formatC(value, digits = digits, format = "f"))
  sprintf("%s (%s, %s)", shown(estimate), shown(lower), shown(upper))
}
ratio_texts <- function(fit) {
  ratios <- summary(fit)$conf.int
  with_limits(ratios[, 1], ratios[, 3], ratios[, 4], 2)
}
arm_header <- function(rows) c("", sprintf("%s (N=%d)", ARMS, table(rows$TRT01P)))

summary_table <- function(rows) {
  counts <- function(holds) {
    sprintf("%d (%.1f)", tapply(holds, rows$TRT01P, sum), 100 * tapply(holds, rows$TRT01P, mean))
  }
  medians <- quantile(curves_of(rows), 0.5)
  stratified <- model_of("TRT01P + strata(ECOG, REGION)")
  rbind(
    arm_header(rows),
    c("Events, n (%)", counts(rows$is_event)),
    c("Censored, n (%)", counts(!rows$is_event)),
    c("Median, months (95% CI)", with_limits(medians$quantile, medians$lower, medians$upper)),
    c("Hazard ratio (95% CI)", "", ratio_texts(coxph(stratified, rows))),
    c("Log-rank p-value", "", p_text(survdiff(stratified, rows)$pvalue))
  )
}

landmark_table <- function(rows) {
  curves <- curves_of(rows)
  do.call(rbind, c(list(arm_header(rows)), lapply(c(6, 12, 18), function(month) {
    at <- summary(curves, times = month, extend = TRUE)
    rbind(
      c(paste("Month", month), "", ""),
      c("  Number at risk", at$n.risk),
      c("  Event-free rate, % (95% CI)", with_limits(100 * at$surv, 100 * at$lower, 100 * at$upper))
    )
  })))
}

subgroup_table <- function(rows) {
  header <- c("Subgroup", paste(ARMS, "Events/N"), "Hazard ratio (95% CI)", "Interaction p-value")
  do.call(rbind, c(list(header), lapply(names(VARIABLES), function(name) {
    interaction <- summary(coxph(model_of(paste("TRT01P *", name)), rows))$coefficients[3, 5]
    levels <- sapply(split(rows, rows[[name]]), function(part) c(
      sprintf("%d/%d", tapply(part$is_event, part$TRT01P, sum), table(part$TRT01P)),
      ratio_texts(coxph(model_of("TRT01P"), part)), ""
    ))
    rbind(c(VARIABLES[[name]], "", "", "", p_text(interaction)), cbind(paste0("  ", colnames(levels)), t(levels)))
  })))
}

cox_table <- function(rows) {
  fit <- coxph(model_of("TRT01P + AGE + SEX + STAGE"), rows)
  terms <- c("Treatment, Larotinib vs Placebo", "Age, per year", "Sex, Male vs Female", "Disease stage, IV vs III")
  rbind(
    c("Variable", "Multivariable hazard ratio (95% CI)", "p-value"),
    cbind(terms, ratio_texts(fit), p_text(summary(fit)$coefficients[, 5]))
  )
}
