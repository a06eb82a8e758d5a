package org.almanac.core.ets;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Exact medians of one sample after another, quick where each lies near the last, as in a search. */
final class NearbyMedians {
    private static final double NEAR = 0.05;

    private final KthSelector selector = new KthSelector();
    private final double[] near;
    private double last;

    NearbyMedians(int capacity) {
        near = new double[capacity + 1];
    }

    /** Of the first values, none of which is negative. */
    double of(double[] values, int count) {
        double low = (1 - NEAR) * last;
        double high = (1 + NEAR) * last;
        int below = 0;
        int inside = 0;
        // Without branches, which the processor could only guess.
        for (int i = 0; i < count; i++) {
            int isBelow = isNegative(values[i] - low);
            near[inside] = values[i];
            inside += isNegative(values[i] - high) - isBelow;
            below += isBelow;
        }
        boolean found = below <= (count - 1) / 2 && count / 2 < below + inside;
        double[] some = found ? Arrays.copyOf(near, inside) : Arrays.copyOf(values, count);
        int skipped = found ? below : 0;
        double upper = selector.select(some, null, count / 2 - skipped);
        last = count % 2 == 1 ? upper : (selector.select(some, null, count / 2 - 1 - skipped) + upper) / 2;
        return last;
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1));
    }
}
