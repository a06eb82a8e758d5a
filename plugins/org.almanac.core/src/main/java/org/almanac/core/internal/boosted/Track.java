package org.almanac.core.internal.boosted;

import java.util.List;
import org.almanac.core.internal.effects.CalendarColumn;
import org.almanac.core.series.Regressors;

/** A stretch of one series, laid out for forecasts from any origin in it. Its regressors may reach beyond its values. */
final class Track {
    static final List<CalendarColumn> DATES =
            List.of(CalendarColumn.WEEKDAY, CalendarColumn.DATE, CalendarColumn.DAYS_TO_MONTH_END, CalendarColumn.DAYS);

    private final int[] dateColumns;
    private final double[] values;
    private final long start;
    private final int rows;
    private final Regressors all;
    private final double[][] own;
    private final Occasions occasions;
    private final Cycles cycles;

    Track(double[] values, long start, Regressors regressors, int rows, Cycles cycles) {
        this.values = values;
        this.start = start;
        this.rows = rows;
        this.all = regressors;
        this.cycles = cycles;
        List<String> names = regressors.names();
        this.own = CalendarColumn.usersOwn(names).stream()
                .map(name -> regressors.column(names.indexOf(name)))
                .toArray(double[][]::new);
        this.dateColumns =
                DATES.stream().mapToInt(column -> names.indexOf(column.name())).toArray();
        this.occasions = new Occasions(regressors, rows, cycles);
    }

    double[] values() {
        return values;
    }

    /** The row's time on the common clock. */
    long time(int row) {
        return start + row;
    }

    int rows() {
        return rows;
    }

    /** The user's own regressors, as {@code [regressor][row]}. */
    double[][] regressors() {
        return own;
    }

    /** The row's value in one of {@link #DATES}; NaN where the series has no calendar. */
    double date(int row, int index) {
        return dateColumns[index] < 0 ? Double.NaN : all.value(row, dateColumns[index]);
    }

    Occasions occasions() {
        return occasions;
    }

    Cycles cycles() {
        return cycles;
    }
}
