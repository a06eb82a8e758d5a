package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;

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
        return medians;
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
