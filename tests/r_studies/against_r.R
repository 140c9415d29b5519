# Answers a JSON list of questions with a JSON list of vectors, for against_r.py.
suppressMessages({
  library(survival)
  library(cmprsk)
})

outcome <- function(d) if (is.null(d$entry)) Surv(d$time, d$event) else Surv(d$entry, d$time, d$event)

# Each risk set as a stratum of its own, for survdiff, which takes no entry, and for coxph's exact
# ties, which with entry would take hours.
without_entry <- function(d) {
  if (is.null(d$entry)) return(d)
  d <- survSplit(Surv(entry, time, event) ~ ., d, cut = unique(d$time))
  transform(d, stratum = paste(stratum, time), entry = NULL)
}

cox <- function(d, o, terms = "group") {
  if (o$ties == "exact") d <- without_entry(d)
  d$outcome <- outcome(d)
  control <- coxph.control(eps = 1e-13, toler.chol = 1e-14, iter.max = 25)
  model <- reformulate(c(terms, "strata(stratum)"), "outcome")
  coxph(model, d, weights = d$weight, ties = o$ties, robust = FALSE, control = control)
}

log_rank <- function(d, o) {
  test <- survdiff(Surv(time, event) ~ group + strata(stratum), without_entry(d), rho = o$rho)
  list(o = rowSums(as.matrix(test$obs)), e = rowSums(as.matrix(test$exp)), v = test$var)
}

by_group <- function(d, read) {
  sapply(split(d, d$group), function(one) {
    read(survfit(outcome(one) ~ 1, weights = one$weight, robust = FALSE))
  })
}

wald <- function(estimate, se) {
  z <- qnorm(0.975)
  list(estimate, se, estimate - z * se, estimate + z * se, 2 * pnorm(-abs(estimate / se)))
}
ratio <- function(log_ratio, se) Map(do.call, c(exp, c, exp, exp, c), lapply(wald(log_ratio, se), list))
difference <- function(x) wald(x[1, -1] - x[1, 1], sqrt(x[2, -1]^2 + x[2, 1]^2))

gray <- function(d, o) cuminc(d$time, d$event, d$group, d$stratum, rho = o$rho)$Tests[, c("stat", "pv")]

# Events after all groups but one have left a stratum add nothing, but cuminc can stop over them:
# its pooled incidence passes 1, and has no fractional power.
while_compared <- function(d) {
  for (rows in split(seq_len(nrow(d)), d$stratum)) {
    ends <- sort(tapply(d$time[rows], d$group[rows], max), decreasing = TRUE)
    d$event[rows[d$time[rows] > c(ends, 0)[2]]] <- 0
  }
  d
}

witnesses <- list(
  cox = function(d, o) {
    fit <- cox(d, o)
    c(ratio(coef(fit), sqrt(diag(fit$var))), fit$score, 2 * diff(fit$loglik), fit$wald.test)
  },
  # Where no ratio exists, coxph gives NA or stops with an enormous error.
  has_ratio = function(d, o) {
    fit <- cox(d, o)
    !anyNA(coef(fit)) && all(abs(coef(fit)) < 12 & diag(fit$var) < 1e4)
  },
  # Twice the fall of the log likelihood, with the second group's ratio held at each limit.
  profile = function(d, o) {
    others <- sprintf("I(group == '%s')", levels(d$group)[-(1:2)])
    sapply(o$limits, function(limit) {
      d$held <- log(limit) * (as.integer(d$group) == 2)
      2 * (cox(d, o)$loglik[2] - tail(cox(d, o, c(others, "offset(held)"))$loglik, 1))
    })
  },
  mantel_haenszel = function(d, o) with(log_rank(d, o), {
    inverse <- solve(v[-1, -1])
    ratio(inverse %*% (o - e)[-1], sqrt(diag(inverse)))
  }),
  observed_expected = function(d, o) with(log_rank(d, o), {
    ratio(log(o / e)[-1] - log(o / e)[1], sqrt(1 / e[-1] + 1 / e[1]))
  }),
  log_rank = function(d, o) with(log_rank(d, o), c(diag(v), (o - e) / sqrt(diag(v)))),
  trend = function(d, o) {
    test <- log_rank(d, o)
    sum(o$scores * (test$o - test$e)) / sqrt(o$scores %*% test$v %*% o$scores)
  },
  survival_difference = function(d, o) {
    difference(by_group(d, function(fit) unlist(summary(fit, o$at)[c("surv", "std.err")])))
  },
  mean_difference = function(d, o) {
    x <- by_group(d, function(fit) summary(fit, rmean = o$tau)$table[c("rmean", "se(rmean)")])
    log_ratio <- difference(rbind(log(x[1, ]), x[2, ] / x[1, ]))
    c(difference(x), lapply(log_ratio[c(1, 3, 4)], exp))
  },
  gray = function(d, o) tryCatch(gray(d, o), error = function(e) gray(while_compared(d), o)),
  robust = function(d, o) {
    fit <- survfit(outcome(d) ~ 1, weights = d$weight, cluster = d$id, robust = TRUE, conf.type = "log")
    summary(fit)[c("surv", "std.err", "lower", "upper")]
  }
)

answer <- function(question) {
  d <- data.frame(lapply(question$data, unlist))
  if (!is.null(d$group)) d$group <- factor(d$group)
  found <- suppressWarnings(witnesses[[question$witness]](d, lapply(question$options, unlist)))
  as.numeric(unlist(found))
}

questions <- jsonlite::fromJSON(file("stdin"), simplifyVector = FALSE)
cat(jsonlite::toJSON(lapply(questions, answer), digits = NA, na = "null"))
