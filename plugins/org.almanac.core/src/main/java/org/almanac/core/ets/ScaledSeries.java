package org.almanac.core.ets;

import java.util.stream.IntStream;
import org.almanac.core.stats.Descriptive;
import org.almanac.core.stats.Sequences;

/**
 * The values to which forms are fitted, divided by their mean size so that the unit does not matter.
 *
 * @param values from the first to the last observation
 * @param period 1 if the recursion carries no season
 * @param noise the typical change from one point to the next, which is the optimiser's unit for states
 */
record ScaledSeries(double[] values, int observed, int period, double scale, double noise) {
    /** An exact fit counts as this variance, which keeps its likelihood finite. */
    static final double SMALLEST_VARIANCE = 1e-21;

    private static final int BITS = 37;

    static ScaledSeries of(double[] raw, int period) {
        double[] values = Sequences.trim(raw);
        int observed = Descriptive.count(values);
        double size = 0;
        for (double value : values) {
            size += Double.isNaN(value) ? 0 : Math.abs(value) / observed;
        }
        double scale = size > 0 ? size : 1;
        for (int t = 0; t < values.length; t++) {
            values[t] /= scale;
        }
        // A change of unit alters the last bits, and on a rough likelihood that can lead the search to another peak.
        // Rounding far below the noise gives every unit the same numbers.
        int noiseExponent = Math.getExponent(noise(values, observed));
        for (int t = 0; t < values.length; t++) {
            int shift = BITS - Math.min(noiseExponent, Math.getExponent(values[t]));
            values[t] = Math.scalb(Math.rint(Math.scalb(values[t], shift)), -shift);
        }
        return new ScaledSeries(values, observed, period, scale, noise(values, observed));
    }

    /** The points of the cycle, counted from the first value, that were never observed. */
    int[] unseenPoints() {
        boolean[] seen = new boolean[period];
        for (int t = 0; t < values.length; t++) {
            seen[t % period] |= !Double.isNaN(values[t]);
        }
        return IntStream.range(0, period).filter(point -> !seen[point]).toArray();
    }

    private static double noise(double[] values, int observed) {
        double change = 0;
        double previous = values[0];
        for (double value : values) {
            if (!Double.isNaN(value)) {
                change += Math.abs(value - previous);
                previous = value;
            }
        }
        return Math.max(change / observed, 1e-12);
    }
}
