package org.almanac.core.internal.history;

/**
 * Numbers for consecutive points, which may come again in every later cycle.
 *
 * @param period 0 if they do not come again
 */
public record Stretch(int from, double[] values, double period) {

    /** NaN for a point outside it. */
    double at(int t) {
        if (t < from) {
            return Double.NaN;
        }
        int offset = period > 0 ? phase(t - from, period) : t - from;
        return offset < values.length ? values[offset] : Double.NaN;
    }

    /** The place in a cycle that begins at 0. The extra point of a long cycle counts as its last. */
    static int phase(int t, double period) {
        long start = Math.round(Math.floor((t + 0.499) / period) * period);
        return (int) Math.max(0, Math.min(t - start, Math.round(period) - 1));
    }
}
