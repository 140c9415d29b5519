# Draw the trials of trials.py with base R, survminer and tern.
#
#     Rscript benchmarks/figures/draw.R FOLDER
suppressMessages({library(survival); library(survminer); library(tern)})
setwd(commandArgs(TRUE)[1])

last_tick <- function(style) style$length - style$cut_short * style$tick
ticks <- function(style) seq(0, last_tick(style), style$tick)
y_title <- function(style) if (style$rising) "Cumulative incidence" else "Overall survival"
colours <- function(style) {
  if (style$black) rep("black", length(style$arms))
  else c("#0072B2", "#D55E00", "#009E73")[seq_along(style$arms)]
}

printed_results <- function(style, data, fit) {
  medians <- as.vector(quantile(fit, 0.5, conf.int = FALSE))
  lines <- sprintf("Median %s: %s", style$arms, ifelse(is.na(medians), "NR", sprintf("%.1f", medians)))
  if (length(style$arms) != 2) return(lines)
  ratio <- summary(coxph(Surv(time, event) ~ I(arm == style$arms[1]), data))$conf.int
  p <- pchisq(survdiff(Surv(time, event) ~ arm, data)$chisq, 1, lower.tail = FALSE)
  c(lines, sprintf("HR %.2f (95%% CI %.2f to %.2f)", ratio[1], ratio[3], ratio[4]),
    if (p < 0.001) "Log-rank p < 0.001" else sprintf("Log-rank p = %.3f", p))
}

draw_base <- function(style, data, fit) {
  arms <- seq_along(style$arms)
  types <- if (style$black) arms else rep(1, length(arms))
  par(mar = c(5 + style$strip * (length(arms) + 1), 8, 2, 2), cex = 0.8)
  plot(fit, col = colours(style), lty = types, lwd = 1 + style$variant %% 2,
       mark.time = style$marks, pch = c(3, 3, 124, 1)[1 + style$variant %% 4],
       conf.int = style$limits, fun = if (style$rising) "event" else "S",
       yscale = if (style$percent) 100 else 1, xlim = c(0, last_tick(style)), ylim = c(0, 1),
       xaxt = "n", las = style$variant %% 2, bty = c("o", "l", "n")[1 + style$variant %% 3],
       xlab = style$unit, ylab = y_title(style))
  axis(1, ticks(style))
  if (style$grid) grid()
  legend(if (style$rising) "bottomright" else "bottomleft", style$arms, col = colours(style),
         lty = types, lwd = 1 + style$variant %% 2, bty = c("n", "o")[1 + style$variant %% 2])
  if (style$results)
    legend(if (style$rising) "topleft" else "topright", printed_results(style, data, fit), bty = "n")
  if (!style$strip) return()
  mtext("Number at risk", 1, 4, at = -0.07 * style$length, adj = 1, cex = 0.7)
  for (arm in arms) {
    times <- data$time[data$arm == style$arms[arm]]
    counts <- sapply(ticks(style), function(tick) sum(times >= tick))
    mtext(counts, 1, 4 + arm, at = ticks(style), cex = 0.7)
    mtext(style$arms[arm], 1, 4 + arm, at = -0.07 * style$length, adj = 1, cex = 0.7)
  }
}

draw_survminer <- function(style, data, fit) {
  forms <- list(TRUE, TRUE, "nrisk_cumcensor", "nrisk_cumevents", "abs_pct", TRUE)
  figure <- ggsurvplot(
    fit, data = data, conf.int = style$limits, censor = style$marks,
    censor.shape = if (style$variant %% 4 == 3) "|" else "+",
    risk.table = if (style$strip) forms[[1 + style$variant %% 6]] else FALSE,
    tables.y.text = style$black || style$variant != 5, fontsize = 3, tables.height = 0.3,
    fun = if (style$rising) "event", surv.scale = if (style$percent) "percent" else "default",
    palette = if (style$black || style$variant %% 2) colours(style),
    linetype = if (style$black) "strata" else 1,
    legend.labs = if (style$variant %% 3) style$arms, legend = c("top", "right")[1 + (style$variant == 7)],
    pval = style$results && length(style$arms) > 1,
    surv.median.line = if (style$variant %% 5 == 0 && !style$rising) "hv" else "none",
    break.time.by = style$tick, xlim = c(0, last_tick(style)), xlab = style$unit,
    ggtheme = if (style$grid) theme_bw() else theme_survminer())
  print(figure, newpage = FALSE)
}

draw_tern <- function(style, data, fit) {
  data <- data.frame(AVAL = data$time, is_event = data$event == 1, ARM = data$arm, AVALU = style$unit)
  print(g_km(
    data, list(tte = "AVAL", is_event = "is_event", arm = "ARM"), xlab = "Time",
    col = colours(style), lty = if (style$black) seq_along(style$arms),
    censor_show = style$marks, ci_ribbon = style$limits, annot_at_risk = style$strip,
    yval = if (style$rising) "Failure" else "Survival", xticks = style$tick,
    annot_surv_med = style$results, font_size = 9,
    annot_coxph = style$results && length(style$arms) > 1 && style$variant %% 2 == 0))
}

for (style in jsonlite::fromJSON("trials.json", simplifyDataFrame = FALSE)) {
  file <- paste0(style$name, if (style$svg) ".svg" else ".pdf")
  if (style$program == "lifelines" || file.exists(file)) next
  data <- read.csv(paste0(style$name, ".csv"))
  data$arm <- factor(data$arm, style$arms)
  fit <- survfit(Surv(time, event) ~ arm, data)
  device <- if (style$svg) svglite::svglite else if (style$variant %% 4 == 1) cairo_pdf else pdf
  device(file, width = style$width, height = style$height)
  drawn <- try(suppressWarnings(suppressMessages(get(paste0("draw_", style$program))(style, data, fit))))
  dev.off()
  if (inherits(drawn, "try-error")) unlink(file)
}
