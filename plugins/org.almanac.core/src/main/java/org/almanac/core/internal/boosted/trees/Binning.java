package org.almanac.core.internal.boosted.trees;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;

/**
 * Turns one feature's values into bins that hold about equally many rows. Bin 0 is for missing values.
 *
 * @param edges the upper ends of all bins but the last; for categories, only their number counts
 */
public record Binning(boolean categorical, double[] edges) {
    static final int MISSING = 0;
    private static final int MAX_SAMPLE = 16_384;

    static Binning of(Feature feature, float[] values) {
        if (feature.categorical()) {
            int highest = 0;
            for (float value : values) {
                highest = value > highest && value < Feature.MAX_BINS ? (int) value : highest;
            }
            return new Binning(true, new double[highest]);
        }
        double[] sorted = sortedSample(values);
        int distinct = 0;
        for (int i = 1; i < sorted.length; i++) {
            distinct += sorted[i] > sorted[i - 1] ? 1 : 0;
        }
        double[] edges = new double[feature.bins() - 1];
        int count = 0;
        int binStart = 0;
        for (int i = 1; i < sorted.length && count < edges.length; i++) {
            boolean full = (long) (i - binStart) * (feature.bins() - count) >= sorted.length - binStart;
            if (sorted[i] > sorted[i - 1] && (full || distinct <= edges.length)) {
                edges[count++] = (sorted[i - 1] + sorted[i]) / 2;
                binStart = i;
            }
        }
        return new Binning(false, Arrays.copyOf(edges, count));
    }

    private static double[] sortedSample(float[] values) {
        double[] sample = new double[Math.min(values.length, MAX_SAMPLE)];
        Arrays.setAll(sample, i -> values[(int) ((long) i * values.length / sample.length)]);
        return Descriptive.sorted(sample);
    }

    /** With the one for missing values. */
    int binCount() {
        return edges.length + 2;
    }

    byte[] bins(float[] values) {
        byte[] bins = new byte[values.length];
        for (int row = 0; row < bins.length; row++) {
            bins[row] = (byte) bin(values[row]);
        }
        return bins;
    }

    /** A category that training did not see counts as missing. */
    int bin(float value) {
        if (categorical) {
            return value >= 0 && value <= edges.length ? (int) value + 1 : MISSING;
        }
        if (Float.isNaN(value)) {
            return MISSING;
        }
        int below = 0;
        for (int span = edges.length + 1; span > 1; span -= span >>> 1) {
            int half = span >>> 1;
            below += edges[below + half - 1] < value ? half : 0;
        }
        return below + 1;
    }
}
