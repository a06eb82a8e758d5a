package org.almanac.core.internal.effects;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Products;

/** What the inputs leave unexplained: a wandering level, and noise in which outliers get Huber's (1964) weights. */
final class Noise {
    /** The variances of the level's steps that are tried, over that of the noise. */
    private static final double[] RATIOS = {1e-5, 3e-4, 2e-3, 0.01, 0.04, 0.15, 0.6, 3};

    private static final double HUBER = 1.5;

    /** Counts are skewed, so their large values are given more room. */
    private static final double HUBER_FOR_COUNTS = 2.5;

    /** The variance of a standard normal variable that is cut off at those bounds. */
    private static final double WINSORISED = 0.778;

    private static final double WINSORISED_FOR_COUNTS = 0.978;

    private static final double LOG_2 = StrictMath.log(2);

    private final double[] values;
    private final Link link;
    private final int count;
    private final double mean;
    private final double leastVariance;
    private final double[] response;
    private final double[] priorWeights;
    private final double[] surprises;
    private double[] weights;
    private double ratio = 0.01;
    private double variance;
    private double deviance;
    private LocalLevel level;

    Noise(double[] values, Link link) {
        this.values = values;
        this.link = link;
        count = Descriptive.count(values);
        mean = Descriptive.mean(values);
        response = link.apply(values);
        variance = Descriptive.variance(response);
        leastVariance = 1e-8 * variance;
        priorWeights = new double[values.length];
        surprises = new double[values.length];
        double centre = link == Link.COUNT ? 0 : Descriptive.mean(response);
        for (int t = 0; t < values.length; t++) {
            priorWeights[t] = Double.isNaN(values[t]) ? 0 : 1;
            response[t] = Double.isNaN(values[t]) ? 0 : response[t] - centre;
        }
        weights = priorWeights.clone();
        level = new LocalLevel(weights, ratio);
    }

    int count() {
        return count;
    }

    double variance() {
        return variance;
    }

    LocalLevel level() {
        return level;
    }

    /** The series on the scale of the regression, less the explained part. */
    double[] errors(double[] explained) {
        double[] errors = response.clone();
        Products.addMultiple(errors, -1, explained);
        return errors;
    }

    /** The square of a row's error when the level is estimated without it, scaled to the variance of the noise. */
    double surprise(int row) {
        return surprises[row];
    }

    /** Twice the negative log likelihood on the scale of the values, up to a constant, for comparing links. */
    double deviance() {
        double total = deviance;
        for (int t = 0; t < values.length; t++) {
            total -= weights[t] > 0 && weights[t] != 1 ? StrictMath.log(weights[t]) : 0;
        }
        double[] logs = link == Link.LOGARITHM ? Descriptive.observed(link.apply(values)) : new double[0];
        return total + 2 * Arrays.stream(logs).sum();
    }

    /** Keeps the level from following what a season could explain. */
    void stiffen(double most) {
        ratio = Math.min(ratio, most);
        level = new LocalLevel(weights, ratio);
    }

    /** @param freedom the degrees of freedom that the explained part has taken */
    void update(double[] explained, double freedom) {
        if (link == Link.COUNT) {
            linearise(explained);
        }
        double[] errors = errors(explained);
        double bound = link == Link.COUNT ? HUBER_FOR_COUNTS : HUBER;
        reweigh(errors, freedom, bound);
        // Squared, the weights cap what an outlier adds to the likelihood.
        double[] strict = new double[weights.length];
        Arrays.setAll(strict, t -> weights[t] == 0 ? 0 : weights[t] * weights[t] / priorWeights[t]);
        double[] deviances = LocalLevel.deviances(errors, strict, RATIOS);
        int best = 0;
        for (int k = 1; k < RATIOS.length; k++) {
            best = deviances[k] < deviances[best] ? k : best;
        }
        ratio = RATIOS[best];
        deviance = deviances[best];
        level = new LocalLevel(weights, ratio);
        reweigh(errors, freedom, bound);
        level = new LocalLevel(weights, ratio);
    }

    /** A step of iteratively reweighted least squares (McCullagh and Nelder, 1989). */
    private void linearise(double[] explained) {
        double[] smooth = level.smooth(errors(explained));
        double least = StrictMath.log(1e-3 * mean);
        double[] next = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                double predictor = Math.max(explained[t] + smooth[t], least);
                double expected = StrictMath.exp(predictor);
                double value = Math.max(0, values[t]);
                // The chord in place of the tangent has the same solution, and does not overshoot.
                double slope =
                        value > 2 * expected ? (value - expected) / StrictMath.log(value / expected) * LOG_2 : expected;
                response[t] = predictor + (value - expected) / slope;
                double weight = 2 * slope / (expected + mean);
                next[t] = weights[t] / priorWeights[t] * weight;
                priorWeights[t] = weight;
            }
        }
        weights = next;
        level = new LocalLevel(weights, ratio);
    }

    /** The level is then out of date. */
    private void reweigh(double[] errors, double freedom, double bound) {
        double[] smooth = level.smooth(errors);
        double sum = 0;
        for (int t = 0; t < errors.length; t++) {
            if (weights[t] > 0) {
                double left = Math.max(1e-9, 1 - weights[t] * level.variance(t));
                double error = (errors[t] - smooth[t]) / left;
                surprises[t] = error * error / (1 / priorWeights[t] + level.variance(t) / left);
                sum += surprises[t];
            }
        }
        double left = Math.max(count - freedom, count / 4.0);
        variance = Math.max(leastVariance, sum / left);
        for (int pass = 0; pass < 12; pass++) {
            double cap = bound * bound * variance;
            double within = 0;
            for (double surprise : surprises) {
                within += surprise < cap ? surprise : cap;
            }
            double before = variance;
            variance =
                    Math.max(leastVariance, within / left / (link == Link.COUNT ? WINSORISED_FOR_COUNTS : WINSORISED));
            if (variance > 0.97 * before) {
                break;
            }
        }
        double cap = bound * bound * variance;
        weights = priorWeights.clone();
        for (int t = 0; t < errors.length; t++) {
            weights[t] *= surprises[t] > cap ? Math.sqrt(cap / surprises[t]) : 1;
        }
    }
}
