package org.almanac.core.internal.effects;

import org.almanac.core.stats.Descriptive;

/** How effects act on a series, and so on which scale they are estimated. */
enum Link {
    ADDITIVE,
    /** Multiplicative, by least squares on logarithms. */
    LOGARITHM,
    /** Multiplicative with zeros, by quasi-likelihood with the variance of a negative binomial count. */
    COUNT;

    /** Up to this share, zeros or negative values are taken for accidents. */
    private static final double RARE = 0.02;

    /** The multiplicative link that suits the values, if any does. */
    static Link preferredFor(double[] values) {
        int count = 0;
        int notPositive = 0;
        int negative = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
            notPositive += value <= 0 ? 1 : 0;
            negative += value < 0 ? 1 : 0;
        }
        if (negative > RARE * count || (negative > 0 && -Descriptive.min(values) > Descriptive.mean(values))) {
            return ADDITIVE;
        }
        return notPositive > RARE * count ? COUNT : LOGARITHM;
    }

    boolean isMultiplicative() {
        return this != ADDITIVE;
    }

    /** The values on the scale of the regression; for counts only a start. */
    double[] apply(double[] values) {
        double floor = this == LOGARITHM ? RARE * Descriptive.median(values) : 0;
        double shift = this == COUNT ? Descriptive.mean(values) / 4 : 0;
        double[] mapped = values.clone();
        for (int t = 0; isMultiplicative() && t < mapped.length; t++) {
            mapped[t] = StrictMath.log((values[t] <= 0 ? floor : values[t]) + shift);
        }
        return mapped;
    }
}
