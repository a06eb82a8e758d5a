source("common.R")
library(quadprog)
put <- reference_file("totals.csv", "quadprog", c(
  "The dense formulas S (S' W^-1 S)^-1 S' W^-1 of Wickramasuriya and others (2019), and solve.QP within bounds.",
  "Regions 1-2, 3-5 and 6 lie in three states, crossed by two purposes. Series: bottom, grand total, states, purposes,",
  "regions, states by purpose. MinT's spreads leave out each time in turn. In \"late\", some series start later."))
region <- rep(1:6, each = 2); state <- c(1, 1, 2, 2, 2, 3)[region]; purpose <- rep(1:2, 6)
sums <- function(group) t(sapply(unique(group), function(g) as.numeric(group == g)))
S <- rbind(diag(12), 1, sums(state), sums(purpose), sums(region), sums(paste(state, purpose)))
n <- nrow(S)
set.seed(1)
for (case in c("long", "short", "late")) {
  times <- if (case == "short") 9 else 40
  size <- exp(rnorm(12, 2, 1.5))
  bottom <- size * (matrix(rnorm(12 * times), 12) + rep(rnorm(times), each = 12) / 2)
  errors <- round(S %*% bottom + sqrt(drop(S %*% size^2)) * matrix(rnorm(n * times), n) / 3, 3)
  if (case == "late") { errors[3, 1:25] <- NA; errors[c(11, 12), 1:10] <- NA; errors[20, 7] <- NA }
  base <- round(drop(S %*% size) * exp(rnorm(n, -0.5, 0.9)), 3)
  put(case, "errors", t(errors)); put(case, "base", base)

  scaled <- errors * sqrt(times / rowSums(!is.na(errors))); scaled[is.na(scaled)] <- 0
  sample <- tcrossprod(scaled) / times
  standard <- scaled / sqrt(diag(sample))
  noise <- (tcrossprod(standard^2) - tcrossprod(standard)^2 / times) / (times * (times - 1))
  off <- row(sample) != col(sample)
  lambda <- min(1, sum(noise[off]) / sum(cov2cor(sample)[off]^2))
  put(case, "shrinkage", lambda)
  weights <- list(OLS = diag(n), STRUCTURAL = diag(rowSums(S)), WLS = diag(diag(sample)),
                  MINT = lambda * diag(diag(sample)) + (1 - lambda) * sample)
  projection <- function(W) S %*% solve(t(S) %*% solve(W, S), t(solve(W, S)))
  for (method in names(weights)) {
    W <- weights[[method]]
    put(case, method, projection(W) %*% base)
    within <- function(A, b) S %*% solve.QP(t(S) %*% solve(W, S), t(S) %*% solve(W, base), A, b)$solution
    put(case, paste(method, "non-negative"), within(diag(12), rep(0, 12)))
    put(case, paste(method, "capped"), within(cbind(diag(12), -diag(12)), c(rep(0, 12), -1.05 * base[1:12])))
    reconciled <- sapply(1:times, function(t) {
      without <- if (method == "MINT") W - (1 - lambda) * tcrossprod(scaled[, t]) / times else W
      projection(without) %*% scaled[, t]
    })
    put(case, paste(method, "spreads"), sqrt(rowMeans(reconciled^2)))
  }
  put(case, "BOTTOM_UP", S %*% base[1:12])
  put(case, "BOTTOM_UP spreads", sqrt(diag(S %*% sample[1:12, 1:12] %*% t(S))))
  share <- function(values, parent) values / ave(values, parent, FUN = sum)
  put(case, "TOP_DOWN", S %*% (base[13] * share(base[14:16], rep(1, 3))[state] *
    share(base[19:24], c(1, 1, 2, 2, 2, 3))[region] * share(base[1:12], region)))
}
