package org.almanac.core.internal.demand;

/** Negative binomial counts, or Poisson ones where the variance does not exceed the mean. */
final class CountDistribution implements StepDistribution {
    /** Past this, rounding errors in the sum outweigh the terms. */
    private static final double SUREST = 1 - 1e-12;

    private final double mean;
    private final double first;
    private final double constant;
    private final double slope;

    /** Katz's (1965) form, in which P(k + 1) / P(k) = (constant + slope k) / (k + 1). */
    CountDistribution(double mean, double variance) {
        this.mean = mean;
        slope = variance > mean * (1 + 1e-6) && mean > 0 ? 1 - mean / variance : 0;
        constant = mean * (1 - slope);
        first = Math.exp(slope > 0 ? constant / slope * Math.log1p(-slope) : -mean);
    }

    @Override
    public double below(double value) {
        return upTo(Math.ceil(value) - 1);
    }

    @Override
    public double upTo(double value) {
        double sum = 0;
        double term = first;
        for (int count = 0; count <= value && !isSpent(count, term); count++) {
            sum += term;
            term *= ratio(count);
        }
        return Math.min(1, sum);
    }

    @Override
    public double quantile(double probability) {
        int count = 0;
        double term = first;
        for (double sum = first; sum < Math.min(probability, SUREST) && !isSpent(count, term); sum += term) {
            term *= ratio(count++);
        }
        return count;
    }

    private double ratio(int count) {
        return (constant + slope * count) / (count + 1);
    }

    private boolean isSpent(int count, double term) {
        return count > mean && term < 1 - SUREST;
    }
}
