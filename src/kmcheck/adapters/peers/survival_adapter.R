# R's survival package, called as its users call it.

# The exit status tells kmcheck which package is missing.
if (!requireNamespace("survival", quietly = TRUE)) quit(status = 70)
if (!requireNamespace("jsonlite", quietly = TRUE)) quit(status = 71)
library(survival)
options(warn = 1)

TRANSFORMS <- c("log-log" = "log-log", log = "log", plain = "plain", logit = "logit",
                arcsine = "arcsin")
VARIANCES <- c("greenwood", "robust")
COX_TIES <- c(efron = "efron", breslow = "breslow", discrete = "exact")
DEFAULTS <- list(ci = "log-log", level = 0.95, ties = "plain", p = c(0.25, 0.5, 0.75),
                 weights = "log-rank", rho = 1, gamma = 0)

# No entry lists its columns, because some depend on the input.
offer <- function(accepts, ...) lapply(list(accepts = accepts, ...), I)
CURVE <- c("entry", "weight", "group", "level")
HELLO <- list(
  protocol = 1, name = "r-survival", version = packageDescription("survival")$Version,
  # As ?quantile.survfit and the "validate" vignette state them.
  conventions = list(quantile_plateau = "midpoint", quantile_limits = "crossing",
                     efron_weights = "averaged"),
  estimators = list(
    kaplan_meier = offer(c(CURVE, "at"), ci = names(TRANSFORMS), variance = VARIANCES),
    nelson_aalen = offer(c(CURVE, "at"), ci = names(TRANSFORMS), variance = "simple",
                         ties = c("plain", "smoothed")),
    quantiles = offer(c(CURVE, "p"), ci = names(TRANSFORMS), variance = VARIANCES),
    restricted_mean = offer(c("entry", "weight", "group", "tau")),
    aalen_johansen = offer(c(CURVE, "at"), ci = names(TRANSFORMS), variance = "delta"),
    turnbull = offer(c("weight", "group")),
    redistribution = offer("weight"),
    log_rank = offer(c("stratum", "rho", "gamma"), weights = c("log-rank", "fleming-harrington")),
    hazard_ratio = offer(c(CURVE, "stratum", "reference"), ties = names(COX_TIES))
  )
)

answer_with <- function(kind, reason, ...) {
  invokeRestart("answer", c(setNames(list(reason), kind), list(...)))
}
unsupported <- function(reason) answer_with("unsupported", reason)

outcome_of <- function(data, status = data$event) {
  if (is.null(data$entry)) Surv(data$time, status) else Surv(data$entry, data$time, status)
}

# Groups go in as their numbers, so that labels come back with their own type.
numbered <- function(labels) match(labels, unique(labels))

# timefix would merge times that nearly tie.
fit_curves <- function(outcome, data, options, ...) {
  arm <- numbered(data$group)
  formula <- if (is.null(data$group)) outcome ~ 1 else outcome ~ arm
  do.call(survfit, list(formula, weights = data$weight, timefix = FALSE, conf.int = options$level,
                        conf.type = TRANSFORMS[[options$ci]], ...))
}

# Left alone, it would choose the variance by whether any weight is fractional.
fit_survival <- function(data, options, ...) {
  robust <- identical(options$variance, "robust")
  fit_curves(outcome_of(data), data, options, robust = robust,
             cluster = if (robust) seq_along(data$time), ...)
}

# Adds the group column, from curve names such as "arm=2". A single curve has no name.
with_groups <- function(table, data, curves) {
  if (is.null(data$group)) return(table)
  numbers <- if (is.null(curves)) 1 else as.integer(sub("arm=", "", curves))
  c(table, list(group = unique(data$group)[rep_len(numbers, length(table[[1]]))]))
}

rows_of <- function(fit, options) {
  if (is.null(options$at)) summary(fit, censored = TRUE)
  else summary(fit, times = options$at, extend = TRUE)
}

curve_table <- function(fit, data, options, fields) {
  rows <- rows_of(fit, options)
  fields <- c(time = "time", fields, survival = "surv", se = "std.err", lower = "lower",
              upper = "upper", at_risk = "n.risk")
  # At chosen times, what these two count depends on the order of the times.
  if (is.null(options$at)) fields <- c(fields, events = "n.event", censored = "n.censor")
  with_groups(lapply(fields, function(field) rows[[field]]), data, rows$strata)
}

kaplan_meier <- function(data, options) {
  curve_table(fit_survival(data, options), data, options, NULL)
}

nelson_aalen <- function(data, options) {
  smoothed <- options$ties == "smoothed"
  if (smoothed && any(data$weight != 1, na.rm = TRUE)) {
    unsupported("its tie correction counts tied rows, not their weights")
  }
  fit <- fit_survival(data, options, stype = 2, ctype = if (smoothed) 2 else 1)
  table <- curve_table(fit, data, options, c(cumhaz = "cumhaz", cumhaz_se = "std.chaz"))
  table[names(table) != "censored"]
}

quantiles <- function(data, options) {
  fit <- fit_survival(data, options)
  found <- quantile(fit, probs = options$p)
  table <- list(p = rep(options$p, each = max(1, length(fit$strata))), time = found$quantile,
                lower = found$lower, upper = found$upper)
  with_groups(table, data, names(fit$strata))
}

restricted_mean <- function(data, options) {
  fit <- fit_survival(data, options)
  last <- if (is.null(data$group)) max(fit$time) else tapply(data$time, numbered(data$group), max)
  horizons <- if (is.null(options$tau)) list("individual") else options$tau
  means <- do.call(rbind, lapply(horizons, function(tau) summary(fit, rmean = tau)$table))
  table <- list(tau = if (is.null(options$tau)) last else rep(options$tau, each = length(last)),
                mean = means[, "rmean"], se = means[, "se(rmean)"])
  with_groups(table, data, names(fit$strata))
}

aalen_johansen <- function(data, options) {
  causes <- sort(setdiff(data$event, 0))
  # A factor's first level means censored, and it needs another.
  status <- factor(data$event, c(0, if (length(causes)) causes else 1))
  fit <- fit_curves(outcome_of(data, status), data, options, id = seq_along(data$time))
  rows <- rows_of(fit, options)
  fields <- c(incidence = "pstate")
  # Its error is an infinitesimal jackknife, which is the delta method's only without these.
  if (is.null(data$entry) && is.null(data$weight)) {
    fields <- c(fields, se = "std.err", lower = "lower", upper = "upper")
    if (length(rows$lower) != length(rows$pstate)) {
      answer_with("error", "summary() gives limits that do not line up with the states")
    }
  }
  states <- match(causes, fit$states)
  table <- lapply(fields, function(field) matrix(rows[[field]], length(rows$time))[, states])
  key <- list(cause = rep(causes, each = length(rows$time)), time = rep(rows$time, length(causes)))
  table <- with_groups(c(key, table), data, rows$strata)
  if (is.null(data$group)) return(table)
  # Every group gets every state, but the table has rows only for the causes that occur in it.
  occurs <- paste(table$group, table$cause) %in% paste(data$group, data$event)
  lapply(table, function(column) column[occurs])
}

turnbull <- function(data, options) {
  fit <- fit_curves(Surv(data$left, data$right, type = "interval2"), data, options)
  with_groups(list(time = fit$time, survival = fit$surv), data, rep(names(fit$strata), fit$strata))
}

# The recipe of ?rttright. Later releases rescale the weights unless told not to.
redistribution <- function(data, options) {
  arguments <- list(outcome_of(data) ~ 1, weights = data$weight, timefix = FALSE)
  if ("renorm" %in% names(formals(rttright))) arguments$renorm <- FALSE
  time <- sort(unique(data$time))
  mass <- rowsum(as.vector(do.call(rttright, arguments)), match(data$time, time))
  total <- if (is.null(data$weight)) length(data$time) else sum(data$weight)
  list(time = time, mass = mass, survival = 1 - cumsum(mass) / total)
}

log_rank <- function(data, options) {
  weighted <- options$weights == "fleming-harrington"
  if (weighted && options$gamma != 0) unsupported("its Fleming-Harrington weights have no gamma")
  outcome <- outcome_of(data)
  if (!anyNA(outcome) && any(aeqSurv(outcome)[, "time"] != data$time)) {
    unsupported("survdiff merges times that nearly tie")
  }
  arm <- numbered(data$group)
  stratum <- data$stratum
  formula <- if (is.null(stratum)) outcome ~ arm else outcome ~ arm + strata(stratum)
  test <- survdiff(formula, rho = if (weighted) options$rho else 0)
  table <- list(n = test$n, observed = rowSums(as.matrix(test$obs)),
                expected = rowSums(as.matrix(test$exp)), chi2 = rep(test$chisq, length(test$n)),
                p_value = rep(test$pvalue, length(test$n)), variance = diag(test$var))
  with_groups(table, data, names(test$n))
}

hazard_ratio <- function(data, options) {
  ties <- if (options$ties %in% names(COX_TIES)) COX_TIES[[options$ties]] else "efron"
  if (ties == "exact" && !(is.null(data$weight) && is.null(data$entry))) {
    unsupported("its exact ties take no weights, and with entry can take hours")
  }
  labels <- sort(unique(data$group), method = "radix")
  if (!is.null(options$reference)) {
    if (!options$reference %in% labels) unsupported("its reference is a factor's first level")
    labels <- labels[order(labels != options$reference)]
  }
  outcome <- outcome_of(data)
  arm <- factor(match(data$group, labels))
  stratum <- data$stratum
  formula <- if (is.null(stratum)) outcome ~ arm else outcome ~ arm + strata(stratum)
  fit <- coxph(formula, weights = data$weight, ties = ties, robust = FALSE,
               control = coxph.control(timefix = FALSE))
  shown <- summary(fit, conf.int = options$level)
  list(group = labels[-1], ratio = shown$conf.int[, 1], log_se = shown$coefficients[, "se(coef)"],
       lower = shown$conf.int[, 3], upper = shown$conf.int[, 4],
       p_value = shown$coefficients[, "Pr(>|z|)"],
       score_chi2 = rep(shown$sctest[["test"]], length(labels) - 1),
       likelihood_ratio_chi2 = rep(shown$logtest[["test"]], length(labels) - 1))
}

# JSON null becomes NA, and whole numbers become doubles, which do not overflow.
as_vector <- function(cells) {
  cells <- unlist(lapply(cells, function(cell) if (is.null(cell)) NA else cell))
  if (is.character(cells)) cells else as.numeric(cells)
}

# jsonlite would keep 15 digits, too few to give a time back as it came.
as_json <- function(column) {
  if (is.character(column)) return(I(column))
  cells <- ifelse(is.finite(column), sprintf("%.17g", as.numeric(column)), "null")
  structure(paste0("[", paste(cells, collapse = ","), "]"), class = "json")
}

# An error raised by stop(), or over a singular matrix, is a rejection. It is deliberate only if
# survival itself called stop(). The call and the traceback go to the log.
refusal <- function(error) {
  callers <- vapply(sys.calls(), function(call) deparse(call[[1]], nlines = 1), "")
  in_survival <- vapply(seq_along(callers), function(frame) {
    identical(topenv(environment(sys.function(frame))), asNamespace("survival"))
  }, NA)
  shown <- callers[cumsum(in_survival) > 0 & grepl("^[[:alpha:]][[:alnum:]._:]*$", callers)]
  message("Calls: ", paste(setdiff(shown, c("refusal", "h")), collapse = " -> "))
  message("Error in ", deparse(conditionCall(error), nlines = 1), ": ", conditionMessage(error))
  kind <- if (any(c("stop", "solve.default") %in% callers)) "rejected" else "error"
  stopped_by <- which(callers == "stop")[1] - 1
  answer_with(kind, conditionMessage(error), deliberate = isTRUE(in_survival[stopped_by]))
}

estimate <- function(request) {
  data <- lapply(request$data, as_vector)
  options <- modifyList(DEFAULTS, lapply(Filter(Negate(is.null), request$options), as_vector))
  started <- Sys.time()
  answer <- withRestarts(answer = identity, withCallingHandlers(error = refusal, {
    if (!request$estimator %in% names(HELLO$estimators)) unsupported("it has no such estimator")
    table <- match.fun(request$estimator)(data, options)
    list(table = lapply(Filter(Negate(is.null), table), as_json))
  }))
  c(list(id = request$id, seconds = as.numeric(Sys.time()) - as.numeric(started)), answer)
}

input <- file("stdin", open = "r")
while (length(line <- readLines(input, n = 1))) {
  request <- jsonlite::parse_json(line)
  answer <- if (request$cmd == "hello") HELLO else estimate(request)
  text <- jsonlite::toJSON(answer, auto_unbox = TRUE, digits = NA, json_verbatim = TRUE)
  writeLines(text, useBytes = TRUE)
  flush(stdout())
}
