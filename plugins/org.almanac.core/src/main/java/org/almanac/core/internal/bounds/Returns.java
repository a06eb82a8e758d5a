package org.almanac.core.internal.bounds;

import org.almanac.core.stats.Descriptive;

/** Tells sales with a few returns from a signed quantity, such as a profit or a temperature. */
public final class Returns {
    private static final double LARGEST_SHARE = 0.1;
    private static final int LONGEST_RUN = 2;
    private static final double LARGEST_VOLUME = 0.35;

    private Returns() {}

    /** Also true where no value is negative. Returns are rare, come singly, and take back little of what was sold. */
    public static boolean areFew(double[] values) {
        int negatives = 0;
        int run = 0;
        double sold = 0;
        double returned = 0;
        for (double value : values) {
            run = value < 0 ? run + 1 : 0;
            if (run > LONGEST_RUN) {
                return false;
            } else if (value < 0) {
                negatives++;
                returned -= value;
            } else if (value > 0) {
                sold += value;
            }
        }
        return negatives <= Math.max(1, LARGEST_SHARE * Descriptive.count(values)) && returned <= LARGEST_VOLUME * sold;
    }
}
