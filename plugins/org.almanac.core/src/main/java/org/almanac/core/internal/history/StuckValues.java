package org.almanac.core.internal.history;

import org.almanac.core.stats.Descriptive;

/** A value that an export or a meter carried forward, in a series that otherwise hardly ever repeats one. */
final class StuckValues {
    private static final int SHORTEST_RUN = 6;
    private static final int FEWEST_CHANGES = 12;
    private static final double MOST_REPEATS = 0.1;
    private static final double BY_CHANCE = 1e-6;

    private StuckValues() {}

    /** A run at the lowest or the highest value is a floor or a capacity, and real. */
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
                && values[last] > Descriptive.min(values)
                && values[last] < Descriptive.max(values)) {
            reading.take(Finding.Kind.STUCK, last - longest + 1, last, values[last], Finding.Action.LEFT_OUT);
        }
    }
}
