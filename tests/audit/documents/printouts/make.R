# Writes trial.csv, what R prints of it, and R's values typed into the layouts of SAS, Stata and SPSS.
# make.py writes what lifelines prints. sas-rmst.txt was typed, with R's values.
library(survival)
set.seed(19)
n <- 70
d <- data.frame(
  arm = rep(c("Control", "Drug"), each = n / 2), sex = sample(c("F", "M"), n, TRUE),
  age = round(rnorm(n, 60, 9)), stage = sample(c("I", "II", "III"), n, TRUE)
)
death <- rexp(n, exp(-0.6 * (d$arm == "Drug") + 0.03 * (d$age - 60)) / 14)
loss <- runif(n, 6, 45)
d$time <- ceiling(pmin(death, loss))
d$event <- as.integer(death <= loss)
write.csv(d, "trial.csv", row.names = FALSE, quote = FALSE)

# A session at R's prompt: each command, then what it prints.
session <- function(file, ...) {
  lines <- lapply(c(...), function(command) {
    shown <- capture.output({
      result <- withVisible(eval(parse(text = command), globalenv()))
      if (result$visible) print(result$value)
    })
    c(paste(">", command), shown)
  })
  writeLines(unlist(lines), file)
}
session(
  "r-session.txt", "fit <- survfit(Surv(time, event) ~ arm, data = d)", "fit",
  "summary(fit, times = c(6, 12, 18))   # the landmarks of the protocol",
  "survdiff(Surv(time, event) ~ arm, data = d)", "coxph(Surv(time, event) ~ arm, data = d)"
)
session("r-summary-table.txt", "summary(fit, rmean = 24)$table")
session("r-rmean.txt", "print(fit, rmean = 20)")
session("r-quantile.txt", "quantile(fit, probs = c(0.25, 0.5))")
session("r-cox-summary.txt", "summary(coxph(Surv(time, event) ~ arm, data = d))")
session("r-cox-covariates.txt", "summary(coxph(Surv(time, event) ~ arm + age + stage, data = d))")
session("r-cox-strata.txt", "coxph(Surv(time, event) ~ arm + age + strata(sex), data = d, ties = 'breslow')")
session(
  "r-frame.txt", "s <- summary(fit, times = c(6, 12))",
  "with(s, data.frame(strata, time, n.risk, surv, std.err, lower, upper))"
)
session("r-confint.txt", "cox <- coxph(Surv(time, event) ~ arm, data = d)", "summary(cox)$coefficients", "summary(cox)$conf.int")
session("r-pooled.txt", "survfit(Surv(time, event) ~ 1, data = d, conf.type = 'log-log', conf.int = 0.9)")

typed <- function(file, ...) writeLines(c(...), file)
number <- function(x, format, width) formatC(ifelse(is.na(x), ".", sprintf(format, x)), width = width)
stata <- function(x, width = 10) formatC(sub("^(-?)0\\.", "\\1.", signif(x, 7 - (abs(x) < 0.1))), width = width)
arms <- c("Control", "Drug")
loglog <- survfit(Surv(time, event) ~ arm, data = d, conf.type = "log-log")
test <- survdiff(Surv(time, event) ~ arm, data = d)
events <- tapply(d$event, d$arm, sum)
quartiles <- quantile(loglog, c(0.25, 0.5, 0.75))
at <- summary(loglog, times = c(6, 12, 18))
at_arm <- sub("arm=", "", at$strata)
one <- summary(coxph(Surv(time, event) ~ arm, data = d, ties = "breslow"))
many <- summary(coxph(Surv(time, event) ~ arm + age + stage, data = d, ties = "breslow"))

typed(
  "stata-stsum.txt", ". stsum, by(arm)", "", "         failure _d:  event", "   analysis time _t:  time", "",
  "         |               incidence       no. of    |------ Survival time -----|",
  "arm      | time at risk     rate        subjects        25%       50%       75%",
  "---------+---------------------------------------------------------------------",
  sprintf("%8s | %12d %s %13d %10s%10s%10s", arms, tapply(d$time, d$arm, sum), stata(events / tapply(d$time, d$arm, sum)), 35,
          number(quartiles$quantile[, 1], "%g", 1), number(quartiles$quantile[, 2], "%g", 1), number(quartiles$quantile[, 3], "%g", 1)),
  "---------+---------------------------------------------------------------------",
  with(list(q = quantile(survfit(Surv(time, event) ~ 1, data = d))$quantile),
       sprintf("%8s | %12d %s %13d %10s%10s%10s", "total", sum(d$time), stata(sum(events) / sum(d$time)), n,
               number(q[1], "%g", 1), number(q[2], "%g", 1), number(q[3], "%g", 1)))
)
typed(
  "stata-test.txt", ". sts test arm", "", "        Failure _d: event", "  Analysis time _t: time", "",
  "Equality of survivor functions", "Log-rank test", "",
  "        |  Observed       Expected", "arm     |    events         events", "--------+-------------------------",
  sprintf("%7s | %9d %14.2f", arms, events, test$exp), "--------+-------------------------",
  sprintf("%7s | %9d %14.2f", "Total", sum(events), sum(events)), "",
  sprintf("                  chi2(1) = %6.2f", test$chisq), sprintf("                  Pr>chi2 = %6.4f", test$pvalue)
)
typed(
  "stata-compare.txt", ". sts list, by(arm) compare at(6 12 18)", "", "                 Survivor Function",
  "arm              Control       Drug", "-----------------------------------",
  sprintf("%-5s%7d%12.4f%11.4f", c("time", "", ""), c(6, 12, 18), at$surv[1:3], at$surv[4:6]),
  "-----------------------------------"
)
stcox <- function(file, command, fit, rows) {
  line <- function(label, i) sprintf("%12s | %s %s %8.2f %7.3f   %s  %s", label, stata(fit$coef[i, 2]), stata(fit$coef[i, 2] * fit$coef[i, 3]),
                                     fit$coef[i, 4], fit$coef[i, 5], stata(fit$conf.int[i, 3]), stata(fit$conf.int[i, 4]))
  typed(
    file, command, "", "Cox regression with Breslow method for ties", "",
    sprintf("No. of subjects = %6d                                Number of obs = %6d", n, n),
    sprintf("No. of failures = %6d", sum(events)), sprintf("Time at risk    = %6d", sum(d$time)),
    sprintf("%56sLR chi2(%d)    = %6.2f", "", nrow(fit$coef), fit$logtest[1]),
    sprintf("Log likelihood = %.5f                             Prob > chi2   = %6.4f", fit$loglik[2], fit$logtest[3]), "",
    strrep("-", 78), "          _t | Haz. ratio   Std. err.      z    P>|z|     [95% conf. interval]",
    paste0(strrep("-", 13), "+", strrep("-", 64)), rows(line), strrep("-", 78)
  )
}
stcox("stata-cox.txt", ". stcox i.arm", one, function(line) c("         arm |", line("Drug ", 1)))
stcox("stata-cox-covariates.txt", ". stcox i.arm age i.stage", many, function(line) {
  c("         arm |", line("Drug ", 1), line("age", 2), "             |", "       stage |", line("II ", 3), line("III ", 4))
})

phreg <- function(file, fit, variables, levels, classes) typed(
  file, "                              The PHREG Procedure", "", "                               Model Information", "",
  "                      Data Set                 WORK.TRIAL", "                      Dependent Variable       time",
  "                      Censoring Variable       event", "                      Censoring Value(s)       0",
  "                      Ties Handling            BRESLOW", "",
  sprintf("                    Number of Observations Read %11d", n), sprintf("                    Number of Observations Used %11d", n), "",
  "               Summary of the Number of Event and Censored Values", "",
  "                                                      Percent", "                     Total       Event    Censored    Censored", "",
  sprintf("%26d%12d%12d%12.2f", n, sum(events), n - sum(events), 100 - 100 * sum(events) / n), "",
  "                     Testing Global Null Hypothesis: BETA=0", "", "             Test                 Chi-Square       DF     Pr > ChiSq", "",
  sprintf("             %-20s%11.4f%9d%15.4f", c("Likelihood Ratio", "Score", "Wald"),
          c(fit$logtest[1], fit$sctest[1], fit$wald), nrow(fit$coef), pchisq(c(fit$logtest[1], fit$sctest[1], fit$wald), nrow(fit$coef), lower.tail = FALSE)), "",
  "                    Analysis of Maximum Likelihood Estimates", "",
  "                        Parameter    Standard                            Hazard   95% Hazard Ratio",
  "Parameter         DF     Estimate       Error  Chi-Square  Pr > ChiSq     Ratio   Confidence Limits   Label", "",
  trimws(sprintf("%-10s%-7s%3d%13.5f%12.5f%12.4f%12.4f%10.3f%10.3f%10.3f   %s", variables, levels, 1, fit$coef[, 1], fit$coef[, 3], fit$coef[, 4]^2,
          fit$coef[, 5], fit$coef[, 2], fit$conf.int[, 3], fit$conf.int[, 4], ifelse(levels == "", "", paste(variables, levels))), "right")
)
one$wald <- coxph(Surv(time, event) ~ arm, data = d, ties = "breslow")$wald.test
many$wald <- coxph(Surv(time, event) ~ arm + age + stage, data = d, ties = "breslow")$wald.test
phreg("sas-phreg.txt", one, "arm", "Drug")
phreg("sas-phreg-covariates.txt", many, c("arm", "age", "stage", "stage"), c("Drug", "", "II", "III"))
typed(
  "sas-ods-quartiles.txt", "                                                                 Lower      Upper",
  "Obs    STRATUM      arm      Percent    Estimate    Transform    Limit      Limit", "",
  sprintf("%2d%10d       %-8s%7d%14s     LOGLOG%13s%11s", 1:6, rep(1:2, each = 3), rep(arms, each = 3), c(75, 50, 25),
          number(t(quartiles$quantile)[3:1, ], "%.4f", 1), number(t(quartiles$lower)[3:1, ], "%.4f", 1), number(t(quartiles$upper)[3:1, ], "%.4f", 1))[1:6]
)
typed(
  "sas-ods-tests.txt", "                                    Prob", "Obs    Test         ChiSq    DF    ChiSq", "",
  sprintf(" 1     Log-Rank    %.4f     1    %.4f", test$chisq, test$pvalue)
)
typed(
  "sas-ods-parameters.csv", "Parameter,ClassVal0,DF,Estimate,StdErr,ChiSq,ProbChiSq,HazardRatio,HRLowerCL,HRUpperCL,Label",
  sprintf("arm,Drug,1,%.5f,%.5f,%.4f,%.4f,%.3f,%.3f,%.3f,arm Drug", one$coef[1], one$coef[3], one$coef[4]^2, one$coef[5], one$coef[2], one$conf.int[3], one$conf.int[4])
)
typed(
  "sas-ods-censored.csv", "control_var,Stratum,arm,Total,Failed,Censored,PctCens",
  sprintf(",%d,%s,35,%d,%d,%.2f", 1:2, arms, events, 35 - events, 100 - 100 * events / 35),
  sprintf("-,T,,70,%d,%d,%.2f", sum(events), n - sum(events), 100 - 100 * sum(events) / n)
)
spss <- function(x) sub("^(-?)0\\.", "\\1.", sprintf("%.3f", x))
typed(
  "spss-km.txt", "Case Processing Summary", "arm\tTotal N\tN of Events\tCensored\t", "\t\t\tN\tPercent",
  sprintf("%s\t%d\t%d\t%d\t%.1f%%", c(arms, "Overall"), c(35, 35, n), c(events, sum(events)), c(35 - events, n - sum(events)), 100 - 100 * c(events / 35, sum(events) / n)),
  "", "Overall Comparisons", "\tChi-Square\tdf\tSig.", sprintf("Log Rank (Mantel-Cox)\t%s\t1\t%s", spss(test$chisq), spss(test$pvalue)),
  "Test of equality of survival distributions for the different levels of arm."
)
typed(
  "spss-cox.txt", "Cox Regression", "", "Variables in the Equation", "\tB\tSE\tWald\tdf\tSig.\tExp(B)\t95.0% CI for Exp(B)\t", "\t\t\t\t\t\t\tLower\tUpper",
  paste("arm", spss(one$coef[1]), spss(one$coef[3]), spss(one$coef[4]^2), 1, spss(one$coef[5]), spss(one$coef[2]), spss(one$conf.int[3]), spss(one$conf.int[4]), sep = "\t")
)
typed(
  "tibble.txt", "# A tibble: 6 x 6", "   time n.risk estimate conf.high conf.low strata     ", "  <dbl>  <dbl>    <dbl>     <dbl>    <dbl> <chr>      ",
  sprintf("%d %5d %6d %8.3f %9.3f %8.3f %s", 1:6, at$time, at$n.risk, at$surv, at$upper, at$lower, at$strata)
)
typed(
  "listing-of-subjects.txt", "Listing 7. Overall survival", "", "Subject    Arm        Time (months)    Event    Censored",
  sprintf("%-11s%-11s%13d%9d%12d", sprintf("01-%03d", 1:8), d$arm[32:39], d$time[32:39], d$event[32:39], 1 - d$event[32:39])
)
every <- summary(survfit(Surv(time, event) ~ arm, data = d, conf.type = "log-log"), censored = TRUE)
exits <- with(every, rbind(
  data.frame(arm = arms, time = 0, flag = ".", surv = 1, lower = 1, upper = 1),
  data.frame(arm = sub("arm=", "", strata), time, flag = "0", surv, lower, upper)[n.event > 0, ],
  data.frame(arm = sub("arm=", "", strata), time, flag = "1", surv, lower = NA, upper = NA)[n.censor > 0, ]
))
exits <- exits[exits$time <= 11, ]
exits <- exits[order(exits$arm, exits$time, exits$flag), ]
typed(
  "sas-ods-outsurv.txt", "Obs      arm      time    _CENSOR_    SURVIVAL    SDF_LCL    SDF_UCL    STRATUM", "",
  with(exits, sprintf("%2d     %-8s%6d%9s%15.5f%11s%11s%8d", seq_along(arm), arm, time, flag, surv,
                      number(lower, "%.5f", 1), number(upper, "%.5f", 1), match(arm, arms)))
)
first <- d[order(d$arm, d$time, -d$event), ]
first <- do.call(rbind, lapply(split(first, first$arm), function(rows) {
  curve <- summary(survfit(Surv(time, event) ~ 1, data = rows), times = unique(rows$time))
  ends_its_ties <- rows$event == 1 & !duplicated(rows[c("time", "event")], fromLast = TRUE)
  shown <- function(x) ifelse(ends_its_ties, sprintf("%.4f", x[match(rows$time, curve$time)]), ".")
  c(
    sprintf("%d,%s,0,0,1.0000,0,0,0,35", match(rows$arm[1], arms), rows$arm[1]),
    paste(match(rows$arm, arms), rows$arm, rows$time, 1 - rows$event, shown(curve$surv), shown(1 - curve$surv),
          shown(curve$std.err), cumsum(rows$event), 34:0, sep = ",")[1:14]
  )
}))
typed("sas-ods-estimates.csv", "STRATUM,arm,time,Censor,Survival,Failure,StdErr,Failed,Left", t(first))
typed(
  "long-results.csv", "arm,statistic,value",
  sprintf("%s,%s,%s", rep(arms, each = 5), c("n", "events", "median", "lower", "upper"),
          t(summary(loglog)$table[, c("records", "events", "median", "0.95LCL", "0.95UCL")]))
)
session("r-cox-interaction.txt", "coxph(Surv(time, event) ~ arm * age + log(age), data = d)")
