package org.almanac.core.internal.history;

import java.util.Arrays;
import org.almanac.core.stats.Descriptive;

/** A value that an export or a meter carried forward, in a series that otherwise hardly ever repeats one. */
final class StuckValues {
    private static final int SHORTEST_RUN = 6;
    private static final int FEWEST_CHANGES = 12;
    private static final double MOST_REPEATS = 0.1;
    private static final double BY_CHANCE = 1e-6;

    /** In shares of the range of the other values. */
    private static final double NEAR = 0.15;

    private static final double BEYOND = 0.5;
    private static final int LEAD_UP = 5;

    private StuckValues() {}

    static void find(Reading reading) {
        double[] values = reading.values;
        int longest = 0;
        int last = 0;
        int repeats = 0;
        int changes = 0;
        for (int t = 1, run = 0; t < values.length; t++) {
            run = values[t] == values[t - 1] && values[t] != 0 ? run + 1 : 0;
            repeats += run > 0 ? 1 : 0;
            changes += Math.abs(values[t] - values[t - 1]) > 0 ? 1 : 0;
            if (run > longest) {
                longest = run;
                last = t;
            }
        }
        double chance = (repeats - longest + 1.0) / (repeats - longest + changes + 2);
        if (longest >= SHORTEST_RUN
                && changes >= FEWEST_CHANGES
                && chance <= MOST_REPEATS
                && values.length * Math.pow(chance, longest) < BY_CHANCE
                && isOrdinary(values, last - longest, last)) {
            reading.take(Finding.Kind.STUCK, last - longest + 1, last, values[last], Finding.Action.LEFT_OUT);
        }
    }

    /** An extreme that the series ran up against is a capacity or a floor, and one far from all else a new fixed level. */
    private static boolean isOrdinary(double[] values, int first, int last) {
        double[] others = values.clone();
        Arrays.fill(others, first, last + 1, Double.NaN);
        double low = Descriptive.min(others);
        double high = Descriptive.max(others);
        double outside = Math.max(low - values[last], values[last] - high);
        double approach = Math.abs(values[last] - Medians.beside(others, first - 1, -1, LEAD_UP));
        return outside < 0 || (outside < BEYOND * (high - low) && approach > NEAR * (high - low));
    }
}
