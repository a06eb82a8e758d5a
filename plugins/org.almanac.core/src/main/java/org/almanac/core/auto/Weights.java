package org.almanac.core.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.almanac.core.stats.Descriptive;

/** Turns backtest errors into shares of the forecast. */
final class Weights {
    /** A model with a smaller share changes too little to be worth fitting. */
    private static final double SMALLEST_SHARE = 0.03;

    private static final double POINTS_PER_SHARPNESS = 50;
    private static final double LEAST_SHARPNESS = 0.7;
    private static final double MOST_SHARPNESS = 2;

    private Weights() {}

    /**
     * A share falls off exponentially with the ratio of the error to the smallest. A short backtest ranks models mostly
     * by luck, so it leaves them more nearly equal.
     *
     * @param evidence how many times sharper than usual the errors rank these models
     */
    static double[] combining(double[] errors, double[] priors, int points, int evidence) {
        double sharpness =
                evidence * Math.max(LEAST_SHARPNESS, Math.min(MOST_SHARPNESS, points / POINTS_PER_SHARPNESS));
        double least = Descriptive.min(errors);
        double[] shares = normalised(IntStream.range(0, errors.length)
                .mapToDouble(i -> priors[i] * (errors[i] == least ? 1 : Math.exp(-sharpness * (errors[i] / least - 1))))
                .toArray());
        return normalised(Arrays.stream(shares)
                .map(share -> share < SMALLEST_SHARE ? 0 : share)
                .toArray());
    }

    /** All for the smallest error; of equal ones, the first. */
    static double[] best(double[] errors) {
        int best = 0;
        for (int i = 1; i < errors.length; i++) {
            best = errors[i] < errors[best] * (1 - 1e-9) ? i : best;
        }
        double[] shares = new double[errors.length];
        shares[best] = 1;
        return shares;
    }

    /** The smallest value that has half the weight at or below it. */
    static double median(double[] values, double[] weights) {
        double median = Double.POSITIVE_INFINITY;
        for (double candidate : values) {
            double covered = 0;
            for (int i = 0; i < values.length; i++) {
                covered += values[i] <= candidate ? weights[i] : 0;
            }
            median = covered >= 0.5 - 1e-9 ? Math.min(median, candidate) : median;
        }
        return median;
    }

    private static double[] normalised(double[] values) {
        double sum = Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> value / sum).toArray();
    }
}
