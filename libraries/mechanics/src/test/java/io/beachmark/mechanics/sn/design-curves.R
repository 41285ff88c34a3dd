# Gives the expected values of DesignCurveTest, CurveSelectionTest, LifeScatterTest and PooledParisFitTest,
# and those of alloy A in the analysis service's ConclusionsTest.
# Run: Rscript design-curves.R [folder of the reference data]. Written for R 4.2.2 and survival 3.5-3.
library(survival)
options(digits = 9)

lives <- function(text) {
  rows <- lapply(strsplit(strsplit(text, "; ")[[1]], ":? "), function(w)
    data.frame(s = as.numeric(w[1]), n = as.numeric(sub("R", "1e7", w[-1])), failed = w[-1] != "R"))
  logs(do.call(rbind, rows))
}
logs <- function(d) transform(d, x = log10(s), y = log10(n))
show <- function(name, values) cat(name, ":", format(unname(values)), "\n")
tolerance <- function(p, conf, h, df) qt(conf, df, qnorm(p) / sqrt(h)) * sqrt(h)

# The exact tolerance limit of the failures.
exact <- function(d, s, p, conf, form = y ~ x) {
  at <- predict(lm(form, d[d$failed, ]), data.frame(x = log10(s)), se.fit = TRUE)
  at$fit - tolerance(p, conf, (at$se.fit / at$residual.scale)^2, at$df) * at$residual.scale
}

# How far the log-likelihood falls if the life that a share p outlives at s is 10^q.
fall <- function(d, s, p, q, dist, form) {
  z <- if (dist == "gaussian") qnorm(1 - p) else log(-log(p))
  d$dx <- d$x - log10(s)
  sloped <- length(all.vars(form)) > 1
  at <- function(log.scale) {
    scale <- exp(log.scale)
    d$rest <- d$y - q + z * scale
    if (sloped) return(survreg(Surv(rest, failed) ~ dx - 1, d, dist = dist, scale = scale)$loglik[2])
    sum(ifelse(d$failed, dnorm(d$rest, 0, scale, log = TRUE), pnorm(d$rest, 0, scale, FALSE, TRUE)))
  }
  best <- survreg(update(form, Surv(y, failed) ~ .), d, dist = dist)
  best$loglik[2] - optimize(at, log(best$scale) + c(-0.7, 2), maximum = TRUE, tol = 1e-9)$objective
}

# The likelihood bound: as far a fall as the failures alone have at their exact limit.
bound <- function(d, s, p, conf, dist = "gaussian", form = y ~ x) {
  allowed <- fall(d[d$failed, ], s, p, exact(d, s, p, conf, form), "gaussian", form)
  fit <- survreg(update(form, Surv(y, failed) ~ .), d, dist = dist)
  top <- predict(fit, data.frame(x = log10(s)), type = "quantile", p = 1 - p)
  uniroot(function(q) fall(d, s, p, q, dist, form) - allowed, top - c(3 * fit$scale, 0), tol = 1e-10)$root
}

# A line with a lognormal limit: life at 300 MPa, slope, scatter, median limit, its scatter.
limited <- function(d, start) {
  ll <- function(t) {
    z <- (d$y - t[1] + t[2] * (d$x - log10(300))) / exp(t[3])
    below <- pnorm(d$x, t[4], exp(t[5]))
    sum(ifelse(d$failed, log(below) + dnorm(z, log = TRUE) - t[3], log(1 - below * pnorm(z))))
  }
  climb <- function(t, f) {
    for (i in 1:8) t <- optim(t, f, control = list(fnscale = -1, reltol = 1e-15, maxit = 9000))$par
    t
  }
  t <- climb(start, ll)
  show("  slope, scatter, limit, its scatter, log-likelihood", c(t[2], exp(t[3]), 10^t[4], exp(t[5]), ll(t)))
  profile <- function(q) optimize(function(v) ll(c(t[1:3], q + qnorm(0.9) * exp(v), v)),
                                  t[5] + c(-1, 2), maximum = TRUE, tol = 1e-10)$objective
  top <- t[4] - qnorm(0.9) * exp(t[5])
  least <- ll(t) - qt(0.9, sum(!d$failed))^2 / 2
  show("  limit at 90/90", 10^uniroot(function(q) profile(q) - least, top - c(0.08, 0), tol = 1e-10)$root)
}

bilinear <- function(d, from, to) {
  fit <- function(k) survreg(Surv(y, failed) ~ pmax(x - k, 0) + pmin(x - k, 0), d, dist = "gaussian")
  k <- optimize(function(k) fit(k)$loglik[2], log10(c(from, to)), maximum = TRUE, tol = 1e-10)$maximum
  show("  knee, slopes, log-likelihood", c(10^k, -coef(fit(k))[2:3], fit(k)$loglik[2]))
}

one.load <- function(d) {
  normal <- survreg(Surv(y, failed) ~ 1, d, dist = "gaussian")
  weibull <- survreg(Surv(n, failed) ~ 1, d, dist = "weibull")
  show("  median, scatter, Weibull shape and scale", c(10^coef(normal), normal$scale, 1 / weibull$scale, exp(coef(weibull))))
  show("  life at 90/90", 10^bound(d, 1, 0.9, 0.9, form = y ~ 1))
}

show("k", mapply(tolerance, c(.9, .977, .999, .5, .99), c(.9, .75, .99, .95, .95), c(.1, .25, 1, .2, .01), c(9, 8, 1, 3, 98)))
welds <- lives("200: 210e3 340e3; 160: 450e3 720e3; 140: 610e3 1050e3; 120: 1100e3 1900e3; 100: 1750e3 3100e3")
show("welds 90/90", 10^exact(welds, c(200, 140, 100), 0.9, 0.9))
show("welds 97.7/75", 10^exact(welds, c(200, 140, 100), 0.977, 0.75))
show("three 90/90", 10^exact(lives("200: 210e3; 160: 450e3; 100: 1750e3"), c(200, 160, 100), 0.9, 0.9))
censored <- lives("200: 900e3 1500e3; 160: 1700e3 3400e3; 120: 4100e3 7900e3 R; 100: 8200e3 R R")
for (dist in c("gaussian", "extreme"))
  show(paste("censored 90/90", dist), 10^sapply(c(200, 100), function(s) bound(censored, s, 0.9, 0.9, dist)))
cat("steel\n")
limited(lives("400: 5e4 8e4; 360: 1.3e5 2e5; 320: 4e5 6e5; 290: 9e5 1.5e6 R; 270: 2e6 R R; 250: R R"), c(6, 9, -2, 2.45, -3.5))
cat("bent\n")
bilinear(lives("400: 1e4 1.3e4 1.6e4; 300: 4.5e4 5e4 7e4; 200: 5e5 6e5 9e5; 180: 2.5e6 4e6 5e6; 170: 7e6 9e6 R"), 200, 300)
cat("one load\n")
one.load(lives("1: 3e6 4.5e6 5e6 7e6 9e6 R R"))

folder <- commandArgs(TRUE)[1]
if (!is.na(folder)) {
  table <- function(name) read.csv(file.path(folder, name))
  cat("pyLife\n")
  limited(with(table("sn-pylife/woehler.csv"), logs(data.frame(s = load, n = cycles, failed = fracture == "true"))), c(6, 7, -1.3, 2.52, -3.6))
  laminate <- with(table("sn-meeker-escobar/laminatepanel.csv"), logs(data.frame(s = mpa, n = kilocycles, failed = event == "Failed")))
  show("laminate 97.7/75", 10^sapply(c(380, 270), function(s) bound(laminate, s, 0.977, 0.75)))
  bilinear(laminate, 300, 340)
  cat("alloy A\n")
  alloy <- table("alloy-a/alloya.csv")
  reached <- sapply(split(alloy, alloy$specimen), function(a) approx(a$inches, a$megacycles * 1e6, 1.6, ties = min)$y)
  one.load(logs(data.frame(s = 1, n = ifelse(is.na(reached), 120000, reached), failed = !is.na(reached))))
  virkler <- table("virkler-2024-t3/crack-growth.csv")
  rates <- do.call(rbind, lapply(split(virkler, virkler$specimen), function(v) {
    a <- v$half_crack_length_mm / 1000
    mid <- head(a, -1) + diff(a) / 2
    data.frame(id = factor(v$specimen[1]), x = log10(48.28 * sqrt(pi * mid / cos(pi * mid / 0.1524))), y = log10(diff(a) / diff(v$cycles)))
  }))
  fit <- lm(y ~ x + id - 1, rates)
  show("Virkler m, log10 C, between, within", c(coef(fit)[1], mean(coef(fit)[-1]), sd(coef(fit)[-1]), sigma(fit)))
}
