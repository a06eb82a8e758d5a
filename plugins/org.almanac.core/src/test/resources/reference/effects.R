source("common.R")
add <- reference_file("effects.csv", c("nlme", "MASS"), "gls with MA(1) errors on differences, lm.ridge, rlm and glm")
set.seed(17)
n <- 150
promotion <- as.numeric(runif(n) < 0.2)
price <- round(runif(n, 3, 5), 2)
add("inputs", "promotion", promotion)
add("inputs", "price", price)

# A random walk plus noise, differenced, is an MA(1) process.
ratio <- 0.25
y <- cumsum(rnorm(n, sd = sqrt(ratio))) + rnorm(n) + 4 * promotion - 2 * price
theta <- (sqrt(ratio^2 + 4 * ratio) - 2 - ratio) / 2
changes <- data.frame(y = diff(y), promotion = diff(promotion), price = diff(price))
fit <- nlme::gls(y ~ 0 + promotion + price, changes, nlme::corARMA(theta, q = 1, fixed = TRUE))
add("wandering", "values", y)
add("wandering", "ratio", ratio)
add("wandering", "coefficients", coef(fit))
add("wandering", "smoothed", KalmanSmooth(y, list(T = matrix(1), Z = 1, h = 1, V = matrix(ratio), a = y[1],
                                                  P = matrix(1e8), Pn = matrix(1e8)))$smooth)

ridge <- MASS::lm.ridge(y ~ promotion + price, lambda = 40)
add("ridge", "prior variances", 1 / (40 * ridge$scales^2))
add("ridge", "coefficients", coef(ridge)[-1])

y <- 200 * exp(0.5 * promotion - 0.3 * price + rnorm(n, sd = 0.03))
y[c(20, 90)] <- y[c(20, 90)] * 8
add("outliers", "values", y)
add("outliers", "coefficients", coef(MASS::rlm(log(y) ~ promotion + price, k = 1.5, scale.est = "Huber"))[-1])

y <- rpois(n, 1.5 * exp(1.4 * promotion))
add("counts", "values", y)
add("counts", "coefficient", coef(glm(y ~ promotion, family = poisson))[2])
