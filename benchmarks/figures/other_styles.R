# Draw one true trial in styles that the seeded figures do not have. other_styles.py runs this.
suppressMessages({library(survival); library(survminer); library(lattice)})
setwd(commandArgs(TRUE)[1])
data <- read.csv("trial.csv")
fit <- survfit(Surv(time, event) ~ arm, data)
arms <- sort(unique(data$arm))
steps <- with(summary(survfit0(fit), censored = TRUE),
              data.frame(time, surv, lower, upper, arm = sub("arm=", "", strata)))
draw <- function(name, figure, ...) { pdf(paste0(name, ".pdf"), ...); figure(); dev.off() }
shown <- function(...) function() print(ggsurvplot(fit, data, ...), newpage = FALSE)

draw("untitled", function() plot(fit))
draw("cropped-axis", function() {
  plot(fit, col = 2:3, ylim = c(0.4, 1), xlab = "Months", ylab = "Survival", xaxs = "i", yaxs = "i")
  legend("topright", arms, col = 2:3, lty = 1, title = "Treatment")
})
draw("named-at-the-end", function() {
  par(mar = c(4, 4, 1, 6), xpd = TRUE)
  ends <- plot(fit, col = c("navy", "darkred"), bty = "l", xlab = "Months", ylab = "Proportion alive")
  text(ends$x, ends$y, arms, pos = 4, col = c("navy", "darkred"))
})
draw("side-by-side", function() {
  par(mfrow = c(1, 2))
  for (arm in 1:2) plot(fit[arm], main = arms[arm], xlab = "Months", ylab = "Survival", mark.time = TRUE)
}, width = 10, height = 5)
draw("grey-and-thick", function() {
  plot(fit, col = c("grey60", "black"), lwd = c(3, 1), mark.time = TRUE, pch = 2, xlab = "Months",
       ylab = "Survival", family = "serif", tck = 0.02)
  legend("top", arms, col = c("grey60", "black"), lwd = c(3, 1), horiz = TRUE)
})
draw("lattice", function() print(xyplot(
  surv ~ time, steps, groups = arm, type = "s", xlab = "Months", ylab = "Survival",
  auto.key = list(lines = TRUE, points = FALSE))))
draw("ggplot-grey", function() print(
  ggplot(steps, aes(time, surv, colour = arm)) + geom_step() + labs(x = "Months", y = "Survival")))
draw("ggplot-facets", function() print(
  ggplot(steps, aes(time, surv)) + geom_step() + facet_wrap(~arm) + theme_minimal() +
    labs(x = "Months", y = "Survival")), width = 9, height = 4)
draw("three-strips", shown(risk.table = TRUE, cumevents = TRUE, cumcensor = TRUE, tables.height = 0.16,
                           xlab = "Months", break.time.by = 6), height = 10)
draw("strip-inside", shown(risk.table = TRUE, risk.table.pos = "in", xlab = "Months", break.time.by = 6))
draw("limits-as-steps", shown(conf.int = TRUE, conf.int.style = "step", risk.table = TRUE,
                              risk.table.col = "strata", tables.theme = theme_cleantable(),
                              fun = "pct", xlab = "Months", pval = TRUE, pval.method = TRUE))
draw("censoring-bars", shown(ncensor.plot = TRUE, risk.table = TRUE, xlab = "Months",
                             ggtheme = theme_dark()), height = 9)
