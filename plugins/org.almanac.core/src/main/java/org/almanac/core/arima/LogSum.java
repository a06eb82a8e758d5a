package org.almanac.core.arima;

/** A sum of logarithms, taken of whole runs of factors, as one logarithm costs more than the rest of a filter's step. */
final class LogSum {
    private static final double LARGE = 1e150;

    private double logs;
    private double product = 1;

    void add(double factor) {
        product *= factor;
        if (product > LARGE || product < 1 / LARGE) {
            logs += Math.log(product);
            product = 1;
        }
    }

    double value() {
        return logs + Math.log(product);
    }
}
