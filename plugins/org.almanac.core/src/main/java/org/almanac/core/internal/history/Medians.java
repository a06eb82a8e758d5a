package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;
import org.apache.commons.math3.util.KthSelector;

/** Medians of parts of a series, in which NaN marks a gap. */
final class Medians {
    private Medians() {}

    /** Of up to {@code count} values, from a point on in the direction of {@code step}; NaN if there is none. */
    static double beside(double[] values, int from, int step, int count) {
        double[] found = new double[count];
        int size = 0;
        for (int t = from; t >= 0 && t < values.length && size < count; t += step) {
            if (!Double.isNaN(values[t])) {
                size = insert(found, size, values[t]);
            }
        }
        return ofSorted(found, size);
    }

    /** From one point to another, both included. */
    static double within(double[] values, int from, int to) {
        return Descriptive.median(Arrays.copyOfRange(values, from, to + 1));
    }

    /** Over the {@code reach} values on either side of each point; near an end, over the first or last such window. */
    static double[] running(double[] values, int reach) {
        double[] observed = Descriptive.observed(values);
        int width = Math.min(2 * reach + 1, observed.length);
        double[] window = Arrays.copyOf(observed, width);
        Arrays.sort(window);
        double[] medians = new double[values.length];
        int next = width;
        int seen = 0;
        for (int t = 0; t < values.length; t++) {
            seen += Double.isNaN(values[t]) ? 0 : 1;
            if (next < observed.length && next < seen + reach) {
                replace(window, observed[next - width], observed[next]);
                next++;
            }
            medians[t] = ofSorted(window, width);
        }
        if (observed.length >= width + reach && reach > 1) {
            continueTrend(medians, values, 0, 1, reach);
            continueTrend(medians, values, values.length - 1, -1, reach);
        }
        return medians;
    }

    /** Tilts the flat end of a running median by the trend that leads up to it, if that is steady. */
    private static void continueTrend(double[] medians, double[] values, int end, int inwards, int reach) {
        int anchor = end;
        for (int seen = 0; seen < reach || Double.isNaN(values[anchor]); anchor += inwards) {
            seen += Double.isNaN(values[anchor]) ? 0 : 1;
        }
        int half = reach / 2;
        double near = medians[anchor] - medians[anchor + half * inwards];
        double far = medians[anchor + half * inwards] - medians[anchor + 2 * half * inwards];
        double slope = near * far > 0 ? Math.copySign(Math.min(Math.abs(near), Math.abs(far)), near) / half : 0;
        double base = medians[anchor];
        for (int t = end; t != anchor; t += inwards) {
            double change = slope * Math.min(reach, Math.abs(t - anchor));
            // A falling level slows down before it reaches zero.
            medians[t] = base > 0 && change < 0 ? base * Math.exp(change / base) : base + change;
        }
    }

    /** The standard deviation around 0 of the bulk: of the values within three of the median's estimate of it. */
    static double spread(double[] deviations) {
        double[] sizes = Descriptive.observed(deviations);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(sizes[i]);
        }
        if (sizes.length == 0) {
            return 0;
        }
        double limit = 3 * Descriptive.MAD_TO_SIGMA * select(sizes, sizes.length / 2);
        limit = limit > 0 ? limit : 2 * select(sizes, 3 * sizes.length / 4);
        double sum = 0;
        int count = 0;
        for (double size : sizes) {
            if (size <= limit && limit > 0) {
                sum += (size / limit) * (size / limit);
                count++;
            }
        }
        return count == 0 ? 0 : limit * Math.sqrt(sum / count);
    }

    private static double select(double[] values, int rank) {
        return new KthSelector().select(values, null, rank);
    }

    private static void replace(double[] sorted, double old, double value) {
        int at = Arrays.binarySearch(sorted, old);
        for (; at > 0 && Double.compare(sorted[at - 1], value) > 0; at--) {
            sorted[at] = sorted[at - 1];
        }
        for (; at + 1 < sorted.length && Double.compare(sorted[at + 1], value) < 0; at++) {
            sorted[at] = sorted[at + 1];
        }
        sorted[at] = value;
    }

    /** Adds a value to the sorted start of an array, and gives its new size. */
    static int insert(double[] sorted, int size, double value) {
        int at = size;
        for (; at > 0 && sorted[at - 1] > value; at--) {
            sorted[at] = sorted[at - 1];
        }
        sorted[at] = value;
        return size + 1;
    }

    static double ofSorted(double[] sorted, int size) {
        return size == 0 ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
    }
}
