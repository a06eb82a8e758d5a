package org.almanac.nodes.prepare.builder;

import java.util.List;
import org.almanac.core.internal.table.StoredAs;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.parts.KeyHash;
import org.almanac.nodes.series.ObservationTable;
import org.almanac.nodes.series.Observations;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;

/** How the values of one column lie in time: one to each point, or as the events that they record fell. */
final class RowPattern {
    private static final int MOST_SERIES_SEEN = 2000;
    private static final double OFTEN = 0.05;
    private static final int FEWEST_REPEATS = 3;

    private long values;
    private long repeats;
    private long copies;
    private long zeros;
    private long times;
    private long mostAtOneTime;
    private double span;
    private long series;
    private boolean counts = true;

    private record Stored(
            long values,
            long repeats,
            long copies,
            long zeros,
            long times,
            long mostAtOneTime,
            double span,
            long series,
            boolean counts) {}

    static RowPattern of(ObservationTable table, int column, Execution execution) {
        return execution
                .pooling()
                .pool(
                        "Looking at the rows",
                        new StoredAs<RowPattern, Stored>(
                                Stored.class, RowPattern::stored, stored -> new RowPattern().merge(stored)),
                        () -> own(table, column, execution),
                        (some, more) -> some.merge(more.stored()));
    }

    private static RowPattern own(ObservationTable table, int column, Execution execution) {
        RowPattern pattern = new RowPattern();
        int oneIn = (int) (1 + table.wholeCount() / MOST_SERIES_SEEN);
        for (int i = 0; i < table.keys().count(); i++) {
            execution.checkCancelled();
            if (KeyHash.share(table.keys().key(i), oneIn) == 0) {
                Observations rows = table.get(i);
                pattern.add(rows.times(), rows.columns().get(column));
            }
        }
        return pattern;
    }

    private Stored stored() {
        return new Stored(values, repeats, copies, zeros, times, mostAtOneTime, span, series, counts);
    }

    private RowPattern merge(Stored other) {
        values += other.values();
        repeats += other.repeats();
        copies += other.copies();
        zeros += other.zeros();
        times += other.times();
        mostAtOneTime = Math.max(mostAtOneTime, other.mostAtOneTime());
        span += other.span();
        series += other.series();
        counts &= other.counts();
        return this;
    }

    private void add(List<Moment> moments, double[] column) {
        int first = -1;
        int previous = -1;
        int run = 0;
        for (int row = 0; row < column.length; row++) {
            double value = column[row];
            if (Double.isNaN(value)) {
                continue;
            }
            boolean repeated = previous >= 0
                    && moments.get(row).instant() == moments.get(previous).instant();
            values++;
            zeros += value == 0 ? 1 : 0;
            counts &= value >= 0 && value == Math.rint(value);
            repeats += repeated ? 1 : 0;
            copies += repeated && value == column[previous] ? 1 : 0;
            times += repeated ? 0 : 1;
            run = repeated ? run + 1 : 1;
            mostAtOneTime = Math.max(mostAtOneTime, run);
            first = first < 0 ? row : first;
            previous = row;
        }
        if (first >= 0) {
            series++;
            span += moments.get(previous).instant() - moments.get(first).instant();
        }
    }

    boolean hasRepeats() {
        return repeats > 0;
    }

    boolean repeatsAreRare() {
        return repeats < OFTEN * values;
    }

    /** Whether times have now more rows, now fewer, as order lines do. A forgotten key gives each the same number. */
    boolean isTransactions() {
        boolean overlap = repeatsAreCopies() && mostAtOneTime == 2;
        return repeats >= FEWEST_REPEATS && !overlap && !repeatsAreRare() && values < 0.9 * mostAtOneTime * times;
    }

    /** Whether every repeated time also repeats its value, as where two exports overlap. */
    boolean repeatsAreCopies() {
        return copies == repeats;
    }

    boolean holdsCounts() {
        return counts;
    }

    /** A table that writes its zeros down means something else by a missing row. */
    boolean writesZeros() {
        return zeros > 0;
    }

    /** The mean time from a series' first value to its last, in milliseconds. */
    double meanSpan() {
        return span / Math.max(1, series);
    }

    /** About the share of the points that would have a row. */
    double occupancy(Frequency frequency) {
        return times / (span / frequency.length() + series);
    }
}
