package org.almanac.nodes.prepare.builder;

import org.almanac.core.stats.Sequences;

/** Combines the rows that fall on one point. */
final class Points {
    /** The value of the rows from one up to another. */
    interface Combination {
        double of(int from, int to);
    }

    private Points() {}

    /** @param points for each row, ascending */
    static double[] aggregate(double[] column, int[] points, int length, Aggregation aggregation) {
        return combine(points, length, aggregation.ofNothing(), (from, to) -> aggregation.of(column, from, to));
    }

    static double[] combine(int[] points, int length, double ofNothing, Combination combination) {
        double[] values = Sequences.constant(length, ofNothing);
        int from = 0;
        for (int to = 1; to <= points.length; to++) {
            if (to == points.length || points[to] != points[from]) {
                values[points[from]] = combination.of(from, to);
                from = to;
            }
        }
        return values;
    }
}
