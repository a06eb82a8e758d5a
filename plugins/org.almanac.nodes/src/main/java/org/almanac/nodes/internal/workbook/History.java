package org.almanac.nodes.internal.workbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.almanac.core.DataException;
import org.almanac.core.stats.Sequences;
import org.almanac.nodes.api.Execution;
import org.almanac.nodes.internal.totals.Totals;
import org.almanac.nodes.series.KeyedSeries;
import org.almanac.nodes.series.SeriesTable;
import org.almanac.nodes.table.Row;
import org.almanac.nodes.time.TimeAxis;

/** The actual values behind each series of the forecasts. Those of a total are the sum of its members'. */
final class History {
    private final SeriesTable series;
    private final Totals totals;
    private final Periods periods;

    /** For each series of the forecasts, the series of the history that make it up. */
    private final int[][] members;

    private final BitSet unreadable = new BitSet();
    private double largest;

    /** Adds the history's periods. */
    History(SeriesTable series, Totals totals, Periods periods, int wanted, Book book) {
        this.series = series;
        this.totals = totals;
        this.periods = periods;
        List<IntStream.Builder> found =
                Stream.generate(IntStream::builder).limit(totals.count()).toList();
        for (int i = 0; i < series.count(); i++) {
            book.execution().checkCancelled();
            int member = i;
            OptionalInt own = totals.find(series.key(i));
            // A table that has totals of its own must not count twice.
            int[] over =
                    own.isPresent() && totals.isTotal(own.getAsInt()) ? new int[0] : totals.totalsOver(series.key(i));
            int[] users = IntStream.concat(own.stream().filter(one -> !totals.isTotal(one)), IntStream.of(over))
                    .toArray();
            IntStream.of(users).forEach(user -> found.get(user).add(member));
            if (users.length > 0) {
                survey(i, wanted, book);
            }
        }
        members = found.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
        if (Stream.of(members).allMatch(own -> own.length == 0)) {
            throw new DataException("The history has none of the series of the forecasts; its first is \""
                    + series.label(0) + "\". Connect the table that was forecast.");
        }
        if (wanted > 0 && unreadable.isEmpty() && !periods.hasHistory()) {
            book.warn("The history has no period before the forecasts. Connect the table that was forecast.");
        }
    }

    private void survey(int index, int wanted, Book book) {
        try {
            KeyedSeries one = series.get(index);
            double[] actuals = one.actuals();
            double own = 0;
            for (int t = 0; t < actuals.length; t++) {
                periods.addHistory(one.axis(), t, wanted);
                own = Math.abs(actuals[t]) > own ? Math.abs(actuals[t]) : own;
            }
            largest = totals.hasTotals() ? largest + own : Math.max(largest, own);
        } catch (DataException e) {
            if (unreadable.isEmpty()) {
                book.warn("The history is left empty where it cannot be read, first for " + series.label(index) + ". "
                        + e.getMessage());
            }
            unreadable.set(index);
        }
    }

    String valueName() {
        return series.layout().value().name();
    }

    /** No value is further from zero. */
    double largest() {
        return largest;
    }

    /** Refuses a history of days beside a forecast of months, and the like. */
    void checkSpacing(int forecastSeries, Row first, Row last, int steps) {
        if (totals.isTotal(forecastSeries)
                || members[forecastSeries].length == 0
                || unreadable.get(members[forecastSeries][0])) {
            return;
        }
        TimeAxis axis = series.get(members[forecastSeries][0]).axis();
        OptionalInt from = periods.pointOn(axis, first);
        OptionalInt to = periods.pointOn(axis, last);
        if (from.isEmpty() || to.isEmpty() || to.getAsInt() - from.getAsInt() > 2L * steps) {
            throw new DataException("The history (" + axis.describe() + ") does not have the periods of the forecasts."
                    + " Let Series Builder put it on the frequency that was forecast, and connect its output.");
        }
    }

    /** A value for each of the positions; NaN where none is known. */
    double[] values(int forecastSeries, double[] positions, Execution execution) {
        double[] sums = Sequences.constant(positions.length, Double.NaN);
        if (IntStream.of(members[forecastSeries]).anyMatch(unreadable::get)) {
            return sums;
        }
        for (int member : members[forecastSeries]) {
            execution.checkCancelled();
            KeyedSeries one = series.get(member);
            double[] actuals = one.actuals();
            for (int t = 0; t < actuals.length; t++) {
                int column = Arrays.binarySearch(positions, periods.position(one.axis(), t));
                if (column >= 0 && !Double.isNaN(actuals[t])) {
                    sums[column] = Double.isNaN(sums[column]) ? actuals[t] : sums[column] + actuals[t];
                }
            }
        }
        return sums;
    }
}
