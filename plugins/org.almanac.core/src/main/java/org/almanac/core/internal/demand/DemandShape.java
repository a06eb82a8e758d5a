package org.almanac.core.internal.demand;

import java.util.Arrays;
import org.almanac.core.model.Forecast;

/**
 * How one series' demand scatters around its expected value.
 *
 * @param whole whether it comes in whole units
 * @param dispersion the variance over the mean to the power 1.5, which lies between counts' 1 and amounts' 2
 * @param zeroShare how often nothing was demanded
 * @param usualMean the mean demand at which that share was seen
 * @param variation the typical error over the typical demand
 */
public record DemandShape(boolean whole, double dispersion, double zeroShare, double usualMean, double variation) {
    private static final double MEMORY = 0.99;

    /** From here on a symmetric interval would reach below zero at about 99.9%, and visibly misplace the median. */
    private static final double SKEWED_VARIATION = 0.3;

    /** Larger demands come in packs or amounts, whose zeros a count distribution would miss. */
    private static final double LARGEST_COUNT = 30;

    private static final double LARGEST_COUNT_MEAN = 200;

    /** From the values and their one-step forecasts; recent points count most. Returns count as no demand. */
    public static DemandShape of(double[] values, double[] expected) {
        double squaredErrors = 0;
        double powers = 0;
        double squaredMeans = 0;
        double sum = 0;
        double zeros = 0;
        double count = 0;
        boolean whole = true;
        for (int t = 0; t < values.length; t++) {
            double value = Math.max(0, values[t]);
            double mean = expected[t];
            if (mean > 0 && !Double.isNaN(value)) {
                whole &= value == Math.rint(value);
                squaredErrors = MEMORY * squaredErrors + (value - mean) * (value - mean);
                powers = MEMORY * powers + mean * Math.sqrt(mean);
                squaredMeans = MEMORY * squaredMeans + mean * mean;
                sum = MEMORY * sum + value;
                zeros = MEMORY * zeros + (value == 0 ? 1 : 0);
                count = MEMORY * count + 1;
            }
        }
        return sum > 0
                ? new DemandShape(
                        whole,
                        squaredErrors / powers,
                        zeros / count,
                        sum / count,
                        Math.sqrt(squaredErrors / squaredMeans))
                : new DemandShape(whole, 0, 1, 0, 0);
    }

    /** Whether the demand scatters too much for a symmetric distribution. */
    public boolean isSkewed() {
        return variation > SKEWED_VARIATION;
    }

    /**
     * @param claimedSpread the models' own standard deviation, which knows how uncertainty grows with the step; 0 if
     *     they have none to offer
     */
    StepDistribution at(double expected, double claimedSpread) {
        double mean = Math.max(0, expected);
        double variance = dispersion * mean * Math.sqrt(mean);
        variance = claimedSpread > 0 ? Math.sqrt(variance) * claimedSpread : variance;
        if (whole && usualMean <= LARGEST_COUNT * (1 - zeroShare) && mean <= LARGEST_COUNT_MEAN) {
            return new CountDistribution(mean, variance);
        }
        // Orders arrive at random, so twice the demand squares the chance of none.
        return new AmountDistribution(
                mean, variance, mean > 0 && usualMean > 0 ? Math.pow(zeroShare, mean / usualMean) : 0);
    }

    /** Where an actual value fell in the distribution that was forecast for it. */
    public DemandError error(int step, double expected, double claimedSpread, double actual, double weight) {
        StepDistribution distribution = at(expected, claimedSpread);
        double value = Math.max(0, actual);
        return new DemandError(step, distribution.below(value), distribution.upTo(value), weight);
    }

    /** The quantiles of every step. */
    public Forecast.Quantiles quantiles(double[] expected, double[] claimedSpreads, DemandCalibration calibration) {
        StepDistribution[] steps = new StepDistribution[expected.length];
        Arrays.setAll(steps, step -> at(expected[step], claimedSpreads[step]));
        return (step, probability) -> rounded(steps[step].quantile(calibration.claimed(step, probability)));
    }

    /** The nearest value that the demand can take. */
    public double rounded(double value) {
        return whole ? Math.rint(value) : value;
    }
}
