package org.almanac.core.auto;

import java.util.Arrays;
import java.util.List;
import org.almanac.core.internal.pooling.PooledSums;
import org.almanac.core.internal.pooling.StepKnots;
import org.almanac.core.stats.Distributions;

/**
 * The backtest errors of any number of series, as a histogram for each knot of a {@link Calibration}. Its size does not
 * grow with the series. The order in which they come changes no bit.
 */
public final class ErrorPool {
    private static final int BINS = 240;
    private static final double SMALLEST_LOG = -4;
    private static final double BIN_WIDTH = 1.0 / 30;

    /** What is expected before any backtest: a narrower middle and heavier tails than the normal's. */
    private static final double[] PRIOR = prior(0.8, 6);

    /** The prior counts as this many errors. */
    private static final double PRIOR_ERRORS = 12;

    /** The evidence at which a series' own mean error counts as much as the usual one. */
    private static final double HALF_TRUST = 100;

    private static final double USUAL_SIZE = 0.75;
    private static final double SMALLEST_SIZE = 0.05;

    private final StepKnots histograms = new StepKnots(BINS);
    private int seriesCount;

    public void add(List<BacktestError> errors) {
        if (errors.isEmpty()) {
            return;
        }
        seriesCount++;
        double scale = ownScale(errors);
        for (BacktestError error : errors) {
            int bin =
                    (int) Math.max(0, Math.min(BINS - 1, (Math.log(error.size() / scale) - SMALLEST_LOG) / BIN_WIDTH));
            histograms.add(error.step(), bin, error.weight());
        }
    }

    PooledSums sums() {
        return new PooledSums(histograms.knots(), seriesCount);
    }

    void merge(PooledSums other) {
        seriesCount += other.series();
        histograms.merge(other.knots());
    }

    /** How much wider one series' intervals should be than others', as far as its own few errors can be trusted. */
    static double ownScale(List<BacktestError> errors) {
        double size = errors.stream().mapToDouble(BacktestError::size).average().orElse(USUAL_SIZE);
        double evidence = errors.stream().mapToDouble(BacktestError::weight).sum();
        return Math.pow(Math.max(SMALLEST_SIZE, size) / USUAL_SIZE, evidence / (evidence + HALF_TRUST));
    }

    public Calibration calibration() {
        int knots = histograms.knots().size();
        Calibration pooled = new Calibration(new double[knots], new double[knots], 1, seriesCount);
        for (int knot = 0; knot < knots; knot++) {
            double[] histogram = histograms.knots().get(knot);
            pooled.inner()[knot] = quantile(histogram, 0.8);
            pooled.outer()[knot] = quantile(histogram, 0.95);
        }
        return pooled;
    }

    private static double quantile(double[] histogram, double probability) {
        double total = Arrays.stream(histogram).sum();
        double left = probability * (total + PRIOR_ERRORS);
        for (int bin = 0; bin < BINS; bin++) {
            double mass = histogram[bin] + PRIOR_ERRORS * PRIOR[bin];
            if (mass >= left) {
                return edge(bin + left / mass);
            }
            left -= mass;
        }
        return edge(BINS);
    }

    private static double edge(double bin) {
        return Math.exp(SMALLEST_LOG + bin * BIN_WIDTH);
    }

    /** The share in each bin of a scaled Student's t. */
    private static double[] prior(double scale, double degrees) {
        double[] shares = new double[BINS];
        double beyond = 1;
        for (int bin = 0; bin < BINS; bin++) {
            double next = bin == BINS - 1 ? 0 : Distributions.studentTwoSided(edge(bin + 1) / scale, degrees);
            shares[bin] = beyond - next;
            beyond = next;
        }
        return shares;
    }
}
