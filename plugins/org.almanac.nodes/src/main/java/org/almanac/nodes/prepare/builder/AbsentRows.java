package org.almanac.nodes.prepare.builder;

import java.util.Arrays;
import java.util.BitSet;
import org.almanac.core.stats.Descriptive;

/** Tells whether the points of a series that have no row at all are times at which nothing was sold. */
final class AbsentRows {
    private static final double MANY = 0.3;
    private static final int SEVERAL_RUNS = 3;
    private static final int FEW_UNITS = 2;
    private static final double NEAR_ZERO = 0.05;

    private AbsentRows() {}

    /**
     * They are if they are many and scattered, or if the values come so near to zero that some zeros must be expected.
     * One lost month among sales of a thousand stays a gap.
     *
     * @param values from the series' first row to its last
     */
    static boolean meanZero(double[] values, BitSet present) {
        int absent = values.length - present.cardinality();
        int runs = 0;
        for (int t = 1; t < values.length; t++) {
            runs += present.get(t - 1) && !present.get(t) ? 1 : 0;
        }
        double[] observed = Descriptive.observed(values);
        if (runs < 2 || observed.length == 0) {
            return false;
        }
        boolean whole = Arrays.stream(observed).allMatch(value -> value == Math.rint(value));
        return absent >= (runs >= SEVERAL_RUNS ? MANY : 0.5) * values.length
                || Descriptive.min(observed) <= Math.max(whole ? FEW_UNITS : 0, NEAR_ZERO * Descriptive.mean(observed));
    }
}
