source("common.R")
put <- reference_file("demand.csv", "stats", "pnbinom, qnbinom, ppois, qpois and qgamma, by mean and variance")
probabilities <- c(0.025, 0.1, 0.3, 0.5, 0.7, 0.9, 0.975, 0.999)
for (moments in list(c(0.2, 0.2), c(4, 4), c(0.3, 2), c(2.5, 6), c(40, 900), c(150, 160))) {
  mu <- moments[1]
  size <- mu^2 / (moments[2] - mu)
  case <- paste("count", mu, moments[2])
  put(case, "moments", moments)
  put(case, "probabilities", probabilities)
  put(case, "quantiles", if (is.finite(size)) qnbinom(probabilities, size, mu = mu) else qpois(probabilities, mu))
  put(case, "upTo", if (is.finite(size)) pnbinom(0:200, size, mu = mu) else ppois(0:200, mu))
}
for (shape in c(1, 3, 20)) {
  case <- paste("amount", shape)
  put(case, "moments", c(100, 100^2 / shape))
  put(case, "probabilities", probabilities[2:7])
  put(case, "quantiles", qgamma(probabilities[2:7], shape, scale = 100 / shape))
}
