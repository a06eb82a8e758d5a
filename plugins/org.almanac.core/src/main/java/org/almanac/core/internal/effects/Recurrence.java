package org.almanac.core.internal.effects;

import java.util.Arrays;
import java.util.Set;

/** Tells a yearly effect from one unusual spell, such as a heat wave, that happened to fall on its days. */
final class Recurrence {
    private static final Set<Family> CHECKED =
            Set.of(Family.AROUND_HOLIDAY, Family.WEEK_AROUND_HOLIDAY, Family.DATE, Family.RUN_OF_DATES);

    /** More than half of the occasions must show this share of the effect. */
    private static final double LEAST_SHARE = 0.25;

    /** Where the level's steps have this share of the noise's variance, spells are common and one proves nothing. */
    private static final double RESTLESS = 0.1;

    private static final double LEAST_SHARE_IF_RESTLESS = 0.7;

    private Recurrence() {}

    /** @param weighted P times the errors of the current fit */
    static boolean isDoubtful(Input input, LocalLevel level, double[] weighted) {
        if (!input.isUsed() || !CHECKED.contains(input.family)) {
            return false;
        }
        boolean restless = level.ratio() >= RESTLESS;
        double least = restless ? LEAST_SHARE_IF_RESTLESS : LEAST_SHARE;
        int[] rows = input.column.rows();
        int occasions = 0;
        int showing = 0;
        int start = 0;
        for (int end = 1; end <= rows.length; end++) {
            if (end == rows.length || rows[end] > rows[end - 1] + 1) {
                Column one = new Column(
                        Arrays.copyOfRange(rows, start, end), Arrays.copyOfRange(input.column.values(), start, end));
                double precision = level.roughPrecision(one);
                if (precision > 0) {
                    occasions++;
                    showing += 1 + one.dot(weighted) / precision / input.coefficient >= least ? 1 : 0;
                }
                start = end;
            }
        }
        return 2 * showing <= occasions || (occasions == 1 && restless);
    }
}
