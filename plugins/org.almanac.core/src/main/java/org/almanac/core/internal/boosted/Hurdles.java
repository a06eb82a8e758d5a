package org.almanac.core.internal.boosted;

import java.util.List;
import java.util.function.ToLongFunction;
import org.almanac.core.internal.boosted.Sampler.Row;

/**
 * How far a split on each input must beat chance. Rows that share an outcome, a date, or a series and a stretch of time
 * err alike, and so say less than their number: the design effect of a clustered sample (Kish 1965).
 */
final class Hurdles {
    /** The correlation of the errors of two series at one time. */
    private static final double DATE_LIKENESS = 0.02;

    /** That of two errors of one series within a horizon. */
    private static final double STRETCH_LIKENESS = 0.5;

    private Hurdles() {}

    /**
     * @param rowShare the share of the rows that one tree sees
     * @param height the hurdle for independent rows
     */
    static double[] of(Inputs inputs, List<Row> rows, int horizon, double rowShare, double height) {
        double outcome = 1 + rowShare * sharing(rows, row -> Hashes.mix(row.series(), row.time()));
        double date = outcome + DATE_LIKENESS * rowShare * sharing(rows, Row::time);
        double stretch = outcome
                + STRETCH_LIKENESS
                        * rowShare
                        * sharing(rows, row -> Hashes.mix(row.series(), Math.floorDiv(row.time(), horizon)));
        return inputs.reaches().stream()
                .mapToDouble(reach -> switch (reach) {
                    case ROW -> height * outcome;
                    case DATE -> height * date;
                    case STRETCH -> height * stretch;
                })
                .toArray();
    }

    /** With how many others the average row shares its group. */
    private static double sharing(List<Row> rows, ToLongFunction<Row> group) {
        long[] groups = rows.stream().mapToLong(group).sorted().toArray();
        double pairs = 0;
        int run = 0;
        for (int i = 1; i < groups.length; i++) {
            run = groups[i] == groups[i - 1] ? run + 1 : 0;
            pairs += run;
        }
        return 2 * pairs / groups.length;
    }
}
