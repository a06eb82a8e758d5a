package org.almanac.core.internal.pooling;

/** Makes floating-point sums independent of their order, by rounding each term so that no addition has to. */
public final class ExactSum {
    /** Leaves room for sums of up to eight billion. */
    private static final double GRAIN = 0x1p-20;

    private ExactSum() {}

    public static double term(double value) {
        return Math.rint(value / GRAIN) * GRAIN;
    }

    /** Adds sums of such terms. */
    public static void addTo(double[] sums, double[] others) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += others[i];
        }
    }
}
