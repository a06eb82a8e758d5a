package org.almanac.core.internal.totals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.almanac.core.Cancellation;
import org.almanac.core.stats.Products;

/**
 * The one-step errors of all series at the same times, as a root Z of their covariance Z Z'. A series has its own mean
 * square as its variance. Times that two series do not share count as no sign of correlation.
 */
final class PastErrors {
    /** Fewer errors say nothing of how good a forecast is. */
    static final int LEAST = 3;

    /** Keeps the covariance invertible where errors are copies of each other. */
    private static final double LEAST_SHRINKAGE = 1e-4;

    private final double[][] root;
    private final double[] variances;
    private final BitSet known = new BitSet();
    private final int times;

    /** @param errors as {@code [series][time]}; NaN where there is none */
    PastErrors(double[][] errors) {
        int[] used = IntStream.range(0, errors.length == 0 ? 0 : errors[0].length)
                .filter(t -> Arrays.stream(errors).anyMatch(own -> Double.isFinite(own[t])))
                .toArray();
        times = used.length;
        root = new double[errors.length][times];
        variances = new double[errors.length];
        for (int series = 0; series < errors.length; series++) {
            long count = Arrays.stream(errors[series]).filter(Double::isFinite).count();
            known.set(series, count >= LEAST);
            for (int t = 0; t < times && count >= LEAST; t++) {
                double error = errors[series][used[t]];
                root[series][t] = Double.isFinite(error) ? error / Math.sqrt((double) count) : 0;
            }
            variances[series] = Products.dot(root[series], root[series]);
        }
    }

    int times() {
        return times;
    }

    boolean areKnown(int series) {
        return known.get(series);
    }

    double variance(int series) {
        return variances[series];
    }

    /** Shared, and not to be changed. */
    double[][] root() {
        return root;
    }

    double[] column(int time) {
        return Arrays.stream(root).mapToDouble(own -> own[time]).toArray();
    }

    /**
     * How far the correlations are drawn towards zero (Schäfer and Strimmer 2005, target D). The sums over all pairs of
     * series are rearranged into sums over pairs of times.
     */
    double shrinkage() {
        double[][] gram = new double[times][times];
        double[] unit = new double[times];
        double fourthPowers = 0;
        int varying = 0;
        for (int series = 0; series < root.length; series++) {
            if (variances[series] > 0) {
                Cancellation.check();
                varying++;
                double length = Math.sqrt(variances[series]);
                for (int t = 0; t < times; t++) {
                    unit[t] = root[series][t] / length;
                    fourthPowers += unit[t] * unit[t] * unit[t] * unit[t];
                    for (int s = 0; s <= t; s++) {
                        gram[t][s] += unit[t] * unit[s];
                    }
                }
            }
        }
        double squaredCorrelations = -varying;
        double squaredProducts = -fourthPowers;
        for (int t = 0; t < times; t++) {
            squaredCorrelations += 2 * Products.dot(gram[t], gram[t]) - gram[t][t] * gram[t][t];
            squaredProducts += gram[t][t] * gram[t][t];
        }
        if (varying < 2 || squaredCorrelations <= 0) {
            return 1;
        }
        double noise = (times * squaredProducts - squaredCorrelations) / (times - 1);
        return Math.max(LEAST_SHRINKAGE, Math.min(1, noise / squaredCorrelations));
    }
}
