package org.almanac.core.internal.demand;

import org.almanac.core.stats.Distributions;

/** Nothing with some chance, and otherwise a gamma amount, in Wilson and Hilferty's (1931) cube-root form. */
final class AmountDistribution implements StepDistribution {
    /** Limits on the squared coefficient of variation: the cube-root form fails above about 4. */
    private static final double LEAST_SPREAD = 0.01;

    private static final double MOST_SPREAD = 4;

    private final double chanceOfNothing;
    private final double size;
    private final double rootVariance;

    AmountDistribution(double mean, double variance, double chanceOfNothing) {
        this.chanceOfNothing = mean > 0 ? chanceOfNothing : 1;
        size = mean / (1 - chanceOfNothing);
        double spread = (variance + mean * mean) / (mean * size) - 1;
        rootVariance = Math.max(LEAST_SPREAD, Math.min(MOST_SPREAD, spread)) / 9;
    }

    @Override
    public double below(double value) {
        return value > 0 ? upTo(value) : 0;
    }

    @Override
    public double upTo(double value) {
        if (chanceOfNothing == 1) {
            return 1;
        }
        double score = (Math.cbrt(Math.max(0, value) / size) - 1 + rootVariance) / Math.sqrt(rootVariance);
        return chanceOfNothing + (1 - chanceOfNothing) * Distributions.normalCdf(score);
    }

    @Override
    public double quantile(double probability) {
        if (probability <= chanceOfNothing) {
            return 0;
        }
        double score = Distributions.normalQuantile((probability - chanceOfNothing) / (1 - chanceOfNothing));
        double root = Math.max(0, 1 - rootVariance + score * Math.sqrt(rootVariance));
        return size * root * root * root;
    }
}
