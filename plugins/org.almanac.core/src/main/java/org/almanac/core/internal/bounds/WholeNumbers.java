package org.almanac.core.internal.bounds;

import java.util.SplittableRandom;

/** Rounds forecasts so that their sums stay right: plain rounding would turn 0.4 a month into nothing a year. */
public final class WholeNumbers {
    private WholeNumbers() {}

    /**
     * Systematic rounding: each step carries its remainder to the next, so the sum over any run of steps is off by less
     * than 1. The first remainder is drawn from the seed, which leaves sums over many series unbiased too.
     */
    public static double[] round(double[] points, long seed) {
        double carried = new SplittableRandom(seed).nextDouble();
        double[] rounded = new double[points.length];
        for (int step = 0; step < points.length; step++) {
            double whole = Math.floor(points[step]);
            carried += points[step] - whole;
            rounded[step] = whole + Math.floor(carried);
            carried -= Math.floor(carried);
        }
        return rounded;
    }
}
