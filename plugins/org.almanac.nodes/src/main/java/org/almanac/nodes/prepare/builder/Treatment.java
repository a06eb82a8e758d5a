package org.almanac.nodes.prepare.builder;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.almanac.core.gaps.GapFilling;
import org.almanac.nodes.table.ColumnType;
import org.almanac.nodes.time.Frequency;
import org.almanac.nodes.time.Moment;
import org.almanac.nodes.time.Spacing;

/**
 * What the settings, with "Automatic" resolved, do to one value column.
 *
 * @param aggregation never automatic
 * @param doubtful whether merged rows call for a look, as nothing shows that they were meant to be merged
 */
record Treatment(Aggregation aggregation, boolean automatic, boolean doubtful, Zeros zeros) {
    /** Below this share of points with a sale, a planner would look at longer periods. */
    private static final double LEAST_OCCUPANCY = 0.1;

    private static final Frequency HOURLY = new Frequency(Frequency.Scale.ELAPSED, Moment.HOUR);

    /** Where a point without any row means that nothing was sold. */
    enum Zeros {
        NOWHERE,
        /** In the series that look as if they had rows only when something was sold. */
        IN_SPARSE_SERIES,
        EVERYWHERE
    }

    /** Whether the column's rows are to be added up. */
    static boolean sums(Measure measure, Supplier<RowPattern> pattern, GridSettings grid) {
        if (grid.aggregation() != Aggregation.AUTOMATIC) {
            return grid.aggregation() == Aggregation.SUM;
        }
        return measure == Measure.FLOW
                || (measure == Measure.UNKNOWN
                        && pattern.get().isTransactions()
                        && pattern.get().holdsCounts());
    }

    /**
     * The frequency for sales whose times have none, or too fine a one; empty where the detected one serves.
     */
    static Optional<Frequency> planningFrequency(RowPattern pattern, Spacing spacing, ColumnType time) {
        Optional<Frequency> detected = spacing.frequency();
        if (detected.isPresent()) {
            Frequency own = detected.get();
            double least = (own.length() < Moment.HOUR ? 0.5 : LEAST_OCCUPANCY)
                    * spacing.closedTimes().openShare(own);
            if (own.scale() == Frequency.Scale.INDEX || own.length() > Moment.DAY || pattern.occupancy(own) >= least) {
                return Optional.empty();
            }
        }
        if (!(pattern.meanSpan() > 0)) {
            return Optional.empty();
        } else if (pattern.meanSpan() < Moment.WEEK && time != ColumnType.DATE) {
            return Optional.of(HOURLY);
        }
        return Stream.of(Frequency.DAILY, Frequency.WEEKLY)
                .filter(frequency -> pattern.occupancy(frequency) >= LEAST_OCCUPANCY)
                .findFirst()
                .or(() -> Optional.of(Frequency.MONTHLY));
    }

    static Treatment of(Measure measure, Supplier<RowPattern> pattern, BuilderSettings settings, Periods periods) {
        Aggregation chosen = settings.grid().aggregation();
        boolean automatic = chosen == Aggregation.AUTOMATIC;
        boolean fills = settings.gaps().fill() == GapFilling.Method.AUTOMATIC;
        if (!sums(measure, pattern, settings.grid()) || !(automatic || fills)) {
            Aggregation aggregation = automatic ? Aggregation.MEAN : chosen;
            boolean doubtful = aggregation == Aggregation.MEAN
                    && (!periods.calendar() || (automatic && measure == Measure.UNKNOWN));
            return new Treatment(aggregation, automatic, doubtful, Zeros.NOWHERE);
        }
        RowPattern rows = pattern.get();
        boolean events = rows.isTransactions() || periods.irregular();
        Zeros zeros = !fills
                ? Zeros.NOWHERE
                : events ? Zeros.EVERYWHERE : rows.writesZeros() ? Zeros.NOWHERE : Zeros.IN_SPARSE_SERIES;
        boolean stray = automatic && !events && !periods.calendar() && rows.hasRepeats();
        // A meter repeats an hour when summer time ends, and neither that nor a copied row is a second sale.
        boolean once = stray
                && rows.occupancy(periods.frequency()) > 0.5
                && (rows.repeatsAreCopies() || (!periods.frequency().isWholeDays() && rows.repeatsAreRare()));
        return new Treatment(once ? Aggregation.MEAN : Aggregation.SUM, automatic, stray, zeros);
    }
}
